"""Holds each verdict on the endpoint at BLOBSPEC_ENDPOINT to what the client does there.

usage: scripts/with-azurite 3.37.0 python .ci/verdicts/check.py BLOBSPEC
"""

import json
import os
import subprocess
import sys
from pathlib import Path
from tempfile import TemporaryDirectory


def main(blobspec: str) -> str | None:
    with TemporaryDirectory() as out:
        command = [blobspec, "run", "--tag", "essential", "--out", out]
        subprocess.run(command, stdout=subprocess.DEVNULL, check=False)
        clients = json.loads(Path(out, "report.json").read_text())["clients"]
    wrong = []
    for client in clients:
        name, verdict = client["name"], client["verdict"]
        done = subprocess.run(
            [".ci/clients/run", name],
            input=os.environ["BLOBSPEC_ENDPOINT"] + "\n",
            stdout=subprocess.PIPE,
            text=True,
            check=False,
        )
        print(f"{name:15} {verdict:7} {done.stdout.strip() or 'aborted':.110}")
        if verdict != ("works" if done.returncode == 0 else "breaks"):
            wrong.append(f"{name} is said to be `{verdict}` by {client['cases']}")
    return "\n".join(wrong) or (None if clients else "The report has no clients")


if __name__ == "__main__":
    sys.exit(main(sys.argv[1]))

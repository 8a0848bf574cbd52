"""Times the embedded suite, one case of it, and its largest cases.

usage: python3 benches/suite.py BLOBSPEC
"""

import sys
import tempfile
from pathlib import Path

from measure import HEADING, at, free_port, server, typical

HERE = Path(__file__).resolve().parent


def main(blobspec: str) -> None:
    port, slow_port = free_port(), free_port()
    serve = [blobspec, "serve", "--port", str(port)]
    proxy = [sys.executable, str(HERE / "delay_proxy.py"), str(slow_port), str(port)]
    slow = [*at(port), "--include", "slow"]
    runs = {
        "Default suite, `--builtin`": ["--builtin"],
        "Default suite, 30 ms added to each request": at(slow_port),
        "One case, `--builtin`": [
            "--builtin",
            "--exact",
            "snapshot-blob/if-none-match-current",
        ],
        "100 MiB cases, runner alone": [*slow, "*100-mib*"],
        "50,000-block cases, runner alone": [*slow, "append-block*/block-limit"],
    }
    with (
        tempfile.TemporaryDirectory() as out,
        server(serve, port),
        server(proxy, slow_port),
    ):
        print(HEADING)
        for label, arguments in runs.items():
            cost = typical([blobspec, "run", "--out", out, *arguments])
            print(cost.row(label), flush=True)


if __name__ == "__main__":
    if len(sys.argv) != 2:
        raise SystemExit(__doc__)
    main(sys.argv[1])

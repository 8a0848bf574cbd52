"""Records real clients on the built-in endpoint, and replays them there and at BLOBSPEC_ENDPOINT.

Where a client works at BLOBSPEC_ENDPOINT, its case may differ there only in lesser ways.
usage: scripts/with-azurite 3.37.0 python .ci/recordings/check.py BLOBSPEC
"""

import json
import os
import subprocess
import sys
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path
from tempfile import TemporaryDirectory
from typing import Any

from recorder import recording

HERE = Path(__file__).parent
CLIENTS = ("rclone", "opendal", "adlfs")
# Up to here, a cause damages data, opens a guard or refuses a valid request.
GRAVE = 3
MAX_CASE_BYTES = 100_000


@contextmanager
def serving(blobspec: str) -> Iterator[str]:
    command = [blobspec, "serve", "--port", "0"]
    with subprocess.Popen(command, stdout=subprocess.PIPE, text=True) as server:
        try:
            yield server.stdout.readline().strip() if server.stdout else ""
        finally:
            server.terminate()


def trouble(client: str, url: str) -> str | None:
    """The client gets no proxy, account or credential from the environment."""
    done = subprocess.run(
        [sys.executable, HERE / "work.py", client, url],
        env={"PYTHONPATH": str(HERE.parent / "clients")},
        stderr=subprocess.PIPE,
        text=True,
        timeout=120,
        check=False,
    )
    return (
        f"status {done.returncode}: {done.stderr[-400:]}" if done.returncode else None
    )


def replay(blobspec: str, folder: Path, *flags: str) -> dict[str, Any]:
    out = folder / f"report{''.join(flags)}"
    command = [blobspec, "run", *flags, f"--cases={folder}/case", f"--out={out}"]
    subprocess.run(command, stdout=subprocess.DEVNULL, check=False)
    report: dict[str, Any] = json.loads((out / "report.json").read_text())
    return report


def requests(result: dict[str, Any]) -> int:
    """But for HEAD, with which a case polls as often as it needs to."""
    return sum(own["request"]["method"] != "HEAD" for own in result["exchanges"])


def complaint(blobspec: str, client: str, folder: Path) -> str | None:
    har = folder / f"{client}.har"
    with serving(blobspec) as builtin, recording(builtin, har) as url:
        if broken := trouble(client, url):
            return f"it is broken on the built-in endpoint: {broken}"
    command = [blobspec, "import", str(har), f"--out={folder}/case"]
    if subprocess.run(command, stdout=subprocess.DEVNULL, check=False).returncode:
        return (folder / "case/left-out.txt").read_text()
    case = (folder / f"case/{client}.yaml").read_text()
    if len(case) > MAX_CASE_BYTES or "not checked" in case:
        return f"its case is large, or leaves a body unchecked:\n{case:.1000}"
    own = replay(blobspec, folder, "--builtin")["cases"][0]
    if own["outcome"] != "pass":
        return f"its case does not pass on the built-in endpoint: {own['mismatches']}"

    broken = trouble(client, os.environ["BLOBSPEC_ENDPOINT"])
    report = replay(blobspec, folder)
    outcome = report["cases"][0]["outcome"]
    causes = [(cause["severity"], cause["title"]) for cause in report["causes"]]
    print(
        f"{client:8} {har.stat().st_size >> 20} MiB of HAR, {len(case) >> 10} KiB of case;",
        f"the client {'breaks' if broken else 'works'}; {outcome} {causes}",
    )
    is_lesser = outcome in ("pass", "fail") and all(rank > GRAVE for rank, _ in causes)
    if is_lesser == bool(broken):
        return f"its case is ranked {causes}, but the client {broken or 'works'}"
    if not broken and requests(report["cases"][0]) < requests(own):
        return "its case does not reach its end"
    return None


def main(blobspec: str) -> str | None:
    complaints = []
    for client in CLIENTS:
        with TemporaryDirectory() as folder:
            if found := complaint(blobspec, client, Path(folder)):
                complaints.append(f"{client}: {found}")
    return "\n".join(complaints) or None


if __name__ == "__main__":
    sys.exit(main(sys.argv[1]))

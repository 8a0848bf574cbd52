"""Measures how fast `explore` runs sequences, and how much of the time is its own.

usage: python3 benches/explore.py BLOBSPEC
It also measures the endpoint in BLOBSPEC_ENDPOINT, if that is set.
"""

import json
import os
import sys
import tempfile
from pathlib import Path

from measure import at, free_port, measure, server


def row(label: str, blobspec: str, arguments: list[str], exit_status: int = 0) -> str:
    with tempfile.TemporaryDirectory() as out:
        command = [blobspec, "explore", "--seed", "1", "--out", out, *arguments]
        cost = measure(command, exit_status)
        report = json.loads(Path(out, "report.json").read_text())
    sequences = report["run"]["exploration"]["sequences"]
    # On loopback one request is in flight at a time, so the rest is the endpoint's.
    limit = sequences / (cost.wall_seconds - cost.cpu_seconds)
    return (
        f"| {label} | {sequences / cost.wall_seconds:.1f} | {limit:.1f}"
        f" | {cost.cpu_seconds / cost.wall_seconds:.0%} | {cost.peak_mib:.0f} MiB |"
    )


def main(blobspec: str) -> None:
    print("| Endpoint | Sequences a second | Its limit | Own share | Peak memory |")
    print("|---|--:|--:|--:|--:|")
    endpoint = os.environ.pop("BLOBSPEC_ENDPOINT", None)
    port = free_port()
    with server([blobspec, "serve", "--port", str(port)], port):
        for time in ["30s", "2m"]:
            label = f"`blobspec serve`, {time}"
            print(row(label, blobspec, [*at(port), "--time", time]), flush=True)
    if endpoint:
        print(row(endpoint, blobspec, ["--endpoint", endpoint], exit_status=1))


if __name__ == "__main__":
    if len(sys.argv) != 2:
        raise SystemExit(__doc__)
    main(sys.argv[1])

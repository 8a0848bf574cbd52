"""Shows how memory grows with the number of cases, and what the largest reports cost to read.

usage: python3 benches/memory.py BLOBSPEC
"""

import re
import sys
import tempfile
from pathlib import Path

from measure import HEADING, at, free_port, measure, server

CASES = Path(__file__).resolve().parent.parent / "cases"
# These are new enough that each runs nearly every case.
VERSIONS = ["2023-11-03", "2024-05-04", "2024-08-04", "2024-11-04", "2025-01-05"]


def write_copies(folder: Path, count: int) -> list[str]:
    """Copies of every case, each with ids of its own. Returns the arguments that run them."""
    folder.mkdir()
    for copy in range(count):
        for number, path in enumerate(CASES.rglob("*.yaml")):
            head, cases = re.split(r"(?m)^cases:\n", path.read_text())
            cases = re.sub(r"(?m)^(  [- ] id: \"?)", rf"\g<1>c{copy}-", cases)
            # A case that starts with its title has only its rows' ids.
            cases = re.sub(r"(?m)^  - title:", f"  - id: c{copy}\n    title:", cases)
            (folder / f"{copy}-{number}.yaml").write_text(f"{head}cases:\n{cases}")
    return ["--cases", str(folder)]


def main(blobspec: str) -> None:
    port, other_port = free_port(), free_port()
    serve = [blobspec, "serve", "--port"]
    with (
        tempfile.TemporaryDirectory() as name,
        server([*serve, str(port)], port),
        server([*serve, str(other_port), "--profile", "block-blob"], other_port),
    ):
        folder = Path(name)
        out = folder / "out"
        sizes = [
            [],
            [f"--api-version={version}" for version in VERSIONS],
            write_copies(folder / "fivefold", 5),
        ]
        # The last is not the kind of account that the run is told, so many cases fail.
        targets = {
            "`--builtin`": (["--builtin"], 0),
            "Runner alone": (at(port), 0),
            "Runner alone, many failures": ([*at(other_port), "--profile=standard"], 1),
        }
        print(
            "| Peak memory | The suite | At five API versions | Five times the cases |"
        )
        print("|---|--:|--:|--:|")
        for label, (target, status) in targets.items():
            run = [blobspec, "run", "--out", str(out), *target]
            first, *others = [measure([*run, *size], status).peak_mib for size in sizes]
            cells = [f"{peak:.0f} MiB ({peak / first:.2f})" for peak in others]
            print(f"| {label} | {first:.0f} MiB | {' | '.join(cells)} |", flush=True)

        copies = [*write_copies(folder / "tenfold", 10), *sizes[1][:2]]
        commands: dict[str, list[str | Path]] = {
            "Ten times the cases at two API versions": [
                "run",
                *at(port),
                *copies,
                "--out",
                out,
            ],
            "`merge` of its report": ["merge", out, "--out", folder / "merged"],
            "`diff` of the two reports": ["diff", out, folder / "merged"],
        }
        print(f"\n{HEADING}")
        for label, arguments in commands.items():
            print(measure([blobspec, *arguments]).row(label), flush=True)
        print(
            f"\nThat report.json has {(out / 'report.json').stat().st_size >> 20} MiB."
        )


if __name__ == "__main__":
    if len(sys.argv) != 2:
        raise SystemExit(__doc__)
    main(sys.argv[1])

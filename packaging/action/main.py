"""The one step of action.yml: installs blobspec, runs it, and hands the result to the runner."""

import glob
import json
import os
import shlex
import signal
import subprocess
import sys
import tempfile
import uuid
from pathlib import Path

from install import install

COULD_NOT_START = 2


def given(name: str) -> str:
    """Takes an input out of the environment, so that blobspec never sees the token."""
    return os.environ.pop(f"INPUT_{name.upper()}", "").strip()


def append(variable: str, text: str) -> None:
    with open(os.environ[variable], "a", encoding="utf-8") as file:
        file.write(f"{text}\n")


def set_output(name: str, value: object) -> None:
    end = uuid.uuid4()
    append("GITHUB_OUTPUT", f"{name}<<{end}\n{value}\n{end}")


def command_line(out: Path) -> list[str]:
    try:
        more = shlex.split(given("args"))
    except ValueError as error:
        raise ValueError(f"cannot split `args`: {error}") from error
    if any(word.partition("=")[0] == "--out" for word in more):
        raise ValueError("give the reports' folder as `out`, and not in `args`")
    values = {name: given(name) for name in ("endpoint", "baseline", "shard")}
    flags = [f"--{name}={value}" for name, value in values.items() if value]
    patterns = [line.strip() for line in given("merge").splitlines() if line.strip()]
    if not patterns:
        return ["run", f"--out={out}", *flags, *more]
    if flags:
        raise ValueError(
            "`merge` runs no case, so it takes no `endpoint`, `baseline` or `shard`"
        )
    # A pattern that matches nothing stays, so that blobspec names it.
    reports = [
        path for pattern in patterns for path in sorted(glob.glob(pattern)) or [pattern]
    ]
    return ["merge", f"--out={out}", *more, "--", *reports]


def pass_on(number: int, child: subprocess.Popen[bytes]) -> None:
    """To cancel a job, the runner signals only the step. On Windows the console tells blobspec."""
    if os.name != "nt":
        child.send_signal(number)


def run(command: list[str]) -> int:
    # The output quotes the endpoint's answers, which must not be taken for workflow commands.
    resume = uuid.uuid4()
    print(f"::stop-commands::{resume}")
    try:
        with subprocess.Popen(command) as child:
            for number in (signal.SIGINT, signal.SIGTERM):
                signal.signal(number, lambda got, _: pass_on(got, child))
    finally:
        print(f"::{resume}::")
    return child.returncode if child.returncode >= 0 else 128 - child.returncode


def last_written(path: Path) -> int | None:
    return path.stat().st_mtime_ns if path.exists() else None


def publish(out: Path, wants_summary: bool) -> None:
    if wants_summary:
        append("GITHUB_STEP_SUMMARY", (out / "report.md").read_text(encoding="utf-8"))
    scores = json.loads((out / "report.json").read_bytes())["scores"]
    set_output("report", out.resolve())
    set_output("passed", scores["all"]["passed"])
    set_output("applicable", scores["all"]["applicable"])
    set_output("scores", json.dumps(scores))


def main() -> int:
    out, summary = Path(given("out")), given("summary")
    if summary not in ("true", "false"):
        raise ValueError(f"`summary` must be true or false, and not {summary!r}")
    arguments = command_line(out)
    home = Path(tempfile.mkdtemp(prefix="blobspec-", dir=os.environ["RUNNER_TEMP"]))
    binary = install(home, given("package"), given("release"), given("token"))
    append("GITHUB_PATH", str(binary.parent))

    earlier = last_written(out / "report.md")
    status = run([str(binary), *arguments])
    if last_written(out / "report.md") != earlier:
        publish(out, wants_summary=summary == "true")
    return status


if __name__ == "__main__":
    try:
        exit_status = main()
    except (OSError, ValueError, subprocess.CalledProcessError) as failure:
        print("::error::blobspec:", *str(failure).replace("%", "%25").splitlines())
        exit_status = COULD_NOT_START
    set_output("status", exit_status)
    sys.exit(exit_status)

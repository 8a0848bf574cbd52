"""Each interrupt reaches blobspec once: the first starts its clean-up, and a second abandons it."""

import os
import subprocess
import time
from collections.abc import Callable, Iterator
from contextlib import suppress
from pathlib import Path
from signal import SIGHUP, SIGINT, SIGKILL, SIGTERM

import pytest

from support import PATIENCE_SECONDS, Command, Endpoint, write_waiting_case

# Longer than the launcher takes to pass on a signal, and than it waits for npm's copy of one.
SETTLE_SECONDS = 0.8
# Makes standard input the controlling terminal, and then becomes the command.
TAKE_TERMINAL = "import fcntl, os, sys, termios; fcntl.ioctl(0, termios.TIOCSCTTY, 0); os.execvp(sys.argv[1], sys.argv[1:])"


class Job:
    """A command in a session of its own."""

    def __init__(
        self, command: Command, environment: dict[str, str], has_terminal: bool
    ) -> None:
        self.keyboard, terminal = os.openpty()
        self.process = subprocess.Popen(
            ["python3", "-c", TAKE_TERMINAL, *command] if has_terminal else command,
            env=environment,
            stdin=terminal if has_terminal else subprocess.DEVNULL,
            stdout=subprocess.PIPE,
            start_new_session=True,
        )
        os.close(terminal)

    def interrupt(self, how: str) -> None:
        if how == "ctrl-c":
            os.write(self.keyboard, b"\x03")
        elif how == "term-group":
            os.killpg(self.process.pid, SIGTERM)
        else:
            self.process.send_signal({"int": SIGINT, "term": SIGTERM}[how])

    def finish(self) -> int:
        """Its output ends only when no orphan is left to hold it open."""
        self.process.communicate(timeout=PATIENCE_SECONDS)
        return self.process.returncode


Start = Callable[..., Job]


@pytest.fixture
def start(
    commands: dict[str, Command],
    bare: dict[str, str],
    endpoint: Endpoint,
    tmp_path: Path,
) -> Iterator[Start]:
    """Starts a run, and waits until it is in the middle of a case."""
    jobs: list[Job] = []

    def start_job(way: str, has_terminal: bool = False) -> Job:
        arguments: Command = [
            "run",
            "--endpoint",
            endpoint.url,
            "--cases",
            write_waiting_case(tmp_path),
        ]
        jobs.append(Job([*commands[way], *arguments], bare, has_terminal))
        endpoint.wait_for_a_case()
        return jobs[-1]

    yield start_job
    for job in jobs:
        with suppress(ProcessLookupError):
            os.killpg(job.process.pid, SIGKILL)
        os.close(job.keyboard)


@pytest.mark.parametrize(
    ("way", "how"),
    [
        ("pip", "ctrl-c"),
        ("uvx", "ctrl-c"),
        ("uvx", "term"),
        ("npm", "ctrl-c"),
        ("npm", "int"),
        ("npm", "term"),
        ("npm", "term-group"),
        ("npx", "ctrl-c"),
        ("npx-bash", "ctrl-c"),
        ("npx-bash", "term"),
    ],
)
def test_one_interrupt_cleans_up(
    start: Start, endpoint: Endpoint, way: str, how: str
) -> None:
    job = start(way, has_terminal=how == "ctrl-c")
    with endpoint.frozen():
        job.interrupt(how)
        time.sleep(SETTLE_SECONDS)
        assert job.process.poll() is None
    # A shell between npx and the launcher reports the interrupt by dying of it.
    assert job.finish() in ((130, -SIGINT) if way == "npx" else (130,))
    assert not endpoint.containers()


@pytest.mark.parametrize(
    ("first", "second"), [("ctrl-c", "ctrl-c"), ("ctrl-c", "term"), ("int", "int")]
)
def test_a_second_abandons_the_clean_up(
    start: Start, endpoint: Endpoint, first: str, second: str
) -> None:
    job = start("npm", has_terminal=True)
    with endpoint.frozen():
        job.interrupt(first)
        time.sleep(SETTLE_SECONDS)
        job.interrupt(second)
        assert job.finish() == 130


def test_the_launcher_dies_of_the_signal_that_blobspec_died_of(start: Start) -> None:
    job = start("npm")
    job.process.send_signal(SIGHUP)
    assert job.finish() == -SIGHUP
    assert not Path("reports/latest/report.json").exists()


@pytest.mark.parametrize(("way", "signal"), [("npm", SIGKILL), ("npx", SIGTERM)])
def test_an_orphan_cleans_up_and_ends(
    start: Start, endpoint: Endpoint, way: str, signal: int
) -> None:
    job = start(way)
    job.process.send_signal(signal)
    job.finish()
    assert not endpoint.containers()

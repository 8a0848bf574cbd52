"""Measures commands, and starts the servers that they are measured against."""

import os
import socket
import statistics
import subprocess
import tempfile
import time
from collections.abc import Iterator, Sequence
from contextlib import contextmanager
from dataclasses import dataclass
from pathlib import Path


@dataclass(frozen=True)
class Cost:
    wall_seconds: float
    cpu_seconds: float
    peak_mib: float

    def row(self, label: str) -> str:
        return (
            f"| {label} | {self.wall_seconds:.2f} s | {self.cpu_seconds:.3f} s"
            f" | {self.peak_mib:.0f} MiB |"
        )


HEADING = "| Run | Wall | CPU | Peak memory |\n|---|--:|--:|--:|"


def measure(command: Sequence[str | Path], exit_status: int = 0) -> Cost:
    """Runs a command that must end with that status."""
    # A child's peak counts its parent's memory at the fork, so a small parent reads it.
    with tempfile.NamedTemporaryFile("r") as peak, tempfile.TemporaryFile("w+") as log:
        timed = [
            "time",
            "--quiet",
            "--format=%M",
            f"--output={peak.name}",
            *map(str, command),
        ]
        started = time.perf_counter()
        process = subprocess.Popen(timed, stdout=log, stderr=log)
        _, status, usage = os.wait4(process.pid, 0)
        wall = time.perf_counter() - started
        process.returncode = os.waitstatus_to_exitcode(status)
        if process.returncode != exit_status:
            log.seek(0)
            raise SystemExit(f"{command[0]} failed:\n{log.read()[-3000:]}")
        return Cost(wall, usage.ru_utime + usage.ru_stime, int(peak.read()) / 1024)


def median(costs: Sequence[Cost]) -> Cost:
    return Cost(
        statistics.median(cost.wall_seconds for cost in costs),
        statistics.median(cost.cpu_seconds for cost in costs),
        statistics.median(cost.peak_mib for cost in costs),
    )


def typical(
    command: Sequence[str | Path], exit_status: int = 0, rounds: int = 3
) -> Cost:
    return median([measure(command, exit_status) for _ in range(rounds)])


def at(port: int) -> list[str]:
    return ["--endpoint", f"http://127.0.0.1:{port}/devstoreaccount1"]


def free_port() -> int:
    with socket.create_server(("127.0.0.1", 0)) as listener:
        return int(listener.getsockname()[1])


@contextmanager
def server(command: Sequence[str | Path], port: int) -> Iterator[None]:
    """Runs a server for as long as the block, which starts once it listens."""
    with subprocess.Popen(command, stdout=subprocess.DEVNULL) as process:
        try:
            wait_for(port)
            yield
        finally:
            process.terminate()


def wait_for(port: int) -> None:
    for _ in range(100):
        try:
            socket.create_connection(("127.0.0.1", port)).close()
        except ConnectionRefusedError:
            time.sleep(0.1)
        else:
            return
    raise SystemExit(f"nothing listens on port {port}")

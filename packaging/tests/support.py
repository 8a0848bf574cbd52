"""What the tests share. They try the packages that packaging/build left in target/dist/."""

import os
import signal
import subprocess
import time
import tomllib
from collections.abc import Callable, Iterator, Sequence
from contextlib import contextmanager
from dataclasses import dataclass
from pathlib import Path
from typing import Any

from azure.storage.blob import BlobServiceClient

ROOT = Path(__file__).resolve().parents[2]
BINARY = ROOT / "target/release/blobspec"
CRATE = tomllib.loads((ROOT / "Cargo.toml").read_text())["package"]
(WHEEL,) = ROOT.glob("target/dist/*.whl")
(TARBALL,) = ROOT.glob("target/dist/*.tgz")
PATIENCE_SECONDS = 30
DEVELOPMENT_KEY = (
    "Eby8vdM02xNOcqFlqUwJPLlmEtlCDXJ1OUzFT50uSRZ6IFsuFq2UVErCz4I6tq"
    "/K1SZFPTOtr/KBHBeksoGMGw=="
)

Command = Sequence[str | Path]
Result = subprocess.CompletedProcess[str]


def run(command: Command, status: int = 0, **options: Any) -> Result:
    result = subprocess.run(
        command, capture_output=True, text=True, check=False, **options
    )
    assert result.returncode == status, result.stdout + result.stderr
    return result


def write_case(folder: Path, step: str) -> Path:
    path = folder / "case.yaml"
    path.write_text(f"cases:\n- id: mine\n  title: Mine\n  steps:\n  - {step}\n")
    return path


def write_failing_case(folder: Path) -> Path:
    return write_case(
        folder, "{request: 'GET /${container}/missing', expect: {status: 200}}"
    )


def write_waiting_case(folder: Path) -> Path:
    request = "{request: 'GET /${container}/missing', expect: {status: 404}}"
    return write_case(folder, f"wait: 50s\n  - {request}")


def wait_until(condition: Callable[[], bool]) -> None:
    deadline = time.monotonic() + PATIENCE_SECONDS
    while not condition():
        assert time.monotonic() < deadline
        time.sleep(0.05)


@dataclass
class Endpoint:
    """`blobspec serve`."""

    pid: int
    url: str

    def containers(self) -> set[str]:
        credential = {
            "account_name": "devstoreaccount1",
            "account_key": DEVELOPMENT_KEY,
        }
        with BlobServiceClient(self.url, credential) as service:
            return {container.name for container in service.list_containers()}

    def wait_for_a_case(self) -> None:
        """The run's heartbeat is a container too, and so for a moment is the preflight's."""

        def one_lasts() -> bool:
            first = self.containers()
            time.sleep(0.2)
            return len(first & self.containers()) > 1

        wait_until(one_lasts)

    @contextmanager
    def frozen(self) -> Iterator[None]:
        """Holds up a run's clean-up."""
        os.kill(self.pid, signal.SIGSTOP)
        try:
            yield
        finally:
            os.kill(self.pid, signal.SIGCONT)

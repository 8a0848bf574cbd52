"""What the Python clients share: the data, a round's container, and the verdicts."""

import faulthandler
import logging
import os
import random
import re
import signal
import sys
import uuid
from collections.abc import Callable, Iterator
from contextlib import contextmanager, suppress
from datetime import UTC, datetime, timedelta
from http.client import HTTPConnection
from types import TracebackType
from urllib.parse import urlsplit

from azure.storage.blob import ContainerClient

ACCOUNT = "devstoreaccount1"
# Published by Microsoft for emulators, so it is no secret.
KEY = (
    "Eby8vdM02xNOcqFlqUwJPLlmEtlCDXJ1OUzFT50uSRZ6IFsuFq2UVErCz4I6tq"
    "/K1SZFPTOtr/KBHBeksoGMGw=="
)
CREDENTIAL = {"account_name": ACCOUNT, "account_key": KEY}
STEP_SECONDS = 5

CHUNK = 1024
LARGE = random.Random(1).randbytes(2 * CHUNK + 500)
FIRST, SECOND, THIRD = b"the first draft", b"the second", b"the third and last"
ODD_NAME = "docs/menu du café.txt"
# As a partitioned table and a download folder have them.
PUNCTUATED_NAME = "year=2024/a&b, (c)+d 5%.txt"
SIZES = [
    ("docs/empty", 0),
    (ODD_NAME, len(FIRST)),
    ("docs/old/large", len(LARGE)),
    ("lock", len(FIRST)),
    ("note", len(THIRD)),
]
DOCS_SIZES = SIZES[:3]


class Broken(BaseException):
    """Says `STEP: reason`. Not an `Exception`, which a client might catch and carry on."""


class Step:
    """Names any failure in its block, and ends a client's own endless loops.

    A class, because after a long call into Rust the alarm may go off only as the block
    is left, where a generator would not see it.
    """

    def __init__(self, name: str) -> None:
        self.name = name

    def __enter__(self) -> None:
        signal.signal(signal.SIGALRM, self.give_up)
        signal.alarm(STEP_SECONDS)
        # Native code does not heed the alarm.
        faulthandler.dump_traceback_later(STEP_SECONDS + 1, exit=True)

    def __exit__(
        self,
        kind: type[BaseException] | None,
        error: BaseException | None,
        traceback: TracebackType | None,
    ) -> None:
        signal.alarm(0)
        faulthandler.cancel_dump_traceback_later()
        # All else counts, since a panic in Rust is not an `Exception` either.
        if kind in (None, Broken, KeyboardInterrupt):
            return
        label = "" if kind is AssertionError else f"{type(error).__name__}: "
        reason = re.sub(r"[\s\x00-\x1f]+", " ", f"{label}{error}").strip()
        raise Broken(f"{self.name}: {reason:.240}") from error

    def give_up(self, *_: object) -> None:
        raise Broken(f"{self.name}: not done in {STEP_SECONDS} s")


def equal(actual: object, expected: object) -> None:
    if actual != expected:
        raise AssertionError(f"expected {expected!r:.100}, got {actual!r:.100}")


def require(condition: object, complaint: str) -> None:
    if not condition:
        raise AssertionError(complaint)


def recent(time: datetime) -> None:
    require(abs(datetime.now(UTC) - time) < timedelta(days=1), f"modified at {time}")


@contextmanager
def refused(expected: type[Exception]) -> Iterator[None]:
    with suppress(expected):
        yield
        raise AssertionError(f"expected {expected.__name__}, but the call succeeded")


def fetch(url: str) -> bytes:
    """Follows a signed URL as a browser does, with no header of Azure's."""
    parts = urlsplit(url)
    connection = HTTPConnection(parts.netloc, timeout=STEP_SECONDS)
    try:
        connection.request("GET", f"{parts.path}?{parts.query}")
        answer = connection.getresponse()
        equal(answer.status, 200)
        return answer.read()
    finally:
        connection.close()


def provide_container(url: str, name: str) -> None:
    """For a client that cannot create one. Injected faults spare this user agent."""
    with (
        Step("provide a container"),
        ContainerClient(
            url,
            name,
            CREDENTIAL,
            api_version="2023-11-03",
            user_agent="scaffold",
            retry_total=0,
            use_env_settings=False,
        ) as container,
    ):
        container.create_container()


def run_rounds(work: Callable[[str, str], None]) -> None:
    """Does `work` for each account URL on standard input, with a new container's name."""
    # The clients' warnings would only repeat a verdict.
    logging.disable()
    status = 0
    for line in sys.stdin:
        verdict = "ok"
        try:
            work(line.strip(), f"client-{uuid.uuid4()}")
        except Broken as broken:
            status, verdict = 1, f"broken: {broken}"
        # A reason may quote an answer that no encoding can print.
        print(verdict.encode("ascii", "backslashreplace").decode(), flush=True)
    # A client's own threads may still be at a step that was given up.
    os._exit(status)

"""A backup's ordinary work, done with rclone, and so with Microsoft's SDK for Go.

One rclone process serves a whole round, since starting one for each command is slow.
"""

import json
import os
import socket
import subprocess
import time
from collections.abc import Iterator
from contextlib import contextmanager
from functools import partial
from http.client import HTTPConnection
from pathlib import Path
from tempfile import TemporaryDirectory
from typing import Any

from rounds import (
    ACCOUNT,
    FIRST,
    KEY,
    LARGE,
    ODD_NAME,
    PUNCTUATED_NAME,
    SECOND,
    Step,
    equal,
    run_rounds,
)

PROGRAM = Path(__file__).parents[2] / "target/clients/rclone/bin/rclone"
FLAGS = [
    "--config=",
    "--retries=1",
    "--low-level-retries=1",
    "--timeout=5s",
    # One request at a time, so that a fault gives the same verdict on every run.
    "--transfers=1",
    "--checkers=1",
    "--azureblob-upload-concurrency=1",
    "--azureblob-chunk-size=1Ki",
    "--azureblob-list-chunk=3",
    "--multi-thread-cutoff=2Ki",
    "--multi-thread-chunk-size=1Ki",
    "--multi-thread-streams=2",
    "--azureblob-env-auth=false",
    "--azureblob-use-msi=false",
    f"--azureblob-account={ACCOUNT}",
    f"--azureblob-key={KEY}",
]
FILES = {
    "note": FIRST,
    "docs/empty": b"",
    ODD_NAME: FIRST,
    "docs/old/large": LARGE,
    PUNCTUATED_NAME: SECOND,
}
MODIFIED = 1_700_000_000


class Rclone:
    """rclone's remote control, on a socket in a private folder."""

    def __init__(self, address: Path) -> None:
        self.address = address

    def __call__(self, command: str, **arguments: object) -> dict[str, Any]:
        connection = HTTPConnection("localhost")
        with socket.socket(socket.AF_UNIX) as connection.sock:
            connection.sock.connect(str(self.address))
            headers = {"Content-Type": "application/json"}
            connection.request("POST", f"/{command}", json.dumps(arguments), headers)
            answer: dict[str, Any] = json.load(connection.getresponse())
        if answer.get("error"):
            raise OSError(answer["error"])
        return answer

    def sizes(self, remote: str, recurse: bool, **settings: object) -> dict[str, int]:
        """A directory's is -1."""
        options = {"recurse": recurse, "filesOnly": recurse}
        listed = self("operations/list", fs=remote, remote="", opt=options, **settings)
        return {e["Path"]: -1 if e["IsDir"] else e["Size"] for e in listed["list"]}


def is_listening(address: Path) -> bool:
    with socket.socket(socket.AF_UNIX) as probe:
        return probe.connect_ex(str(address)) == 0


@contextmanager
def started() -> Iterator[Rclone]:
    with TemporaryDirectory() as folder:
        address = Path(folder, "socket")
        # It must not outlive this process, however that ends.
        command = ["setpriv", "--pdeathsig=KILL", str(PROGRAM), "rcd", *FLAGS]
        command += ["--rc-no-auth", f"--rc-addr=unix://{address}"]
        with subprocess.Popen(command, stderr=subprocess.DEVNULL) as process:
            try:
                while not is_listening(address) and process.poll() is None:
                    time.sleep(0.01)
                yield Rclone(address)
            finally:
                process.kill()


def fill(folder: Path, files: dict[str, bytes], modified: int) -> None:
    for name, content in files.items():
        (folder / name).parent.mkdir(parents=True, exist_ok=True)
        (folder / name).write_bytes(content)
        os.utime(folder / name, (modified, modified))


def contents(folder: Path) -> dict[str, tuple[bytes, float]]:
    files = (path for path in folder.rglob("*") if path.is_file())
    return {
        str(path.relative_to(folder)): (path.read_bytes(), path.stat().st_mtime)
        for path in files
    }


def back_up(rclone: Rclone, remote: str, folder: Path) -> None:
    source, restored = folder / "source", folder / "restored"
    fill(source, FILES, MODIFIED)
    sync = partial(rclone, "sync/sync", srcFs=str(source), dstFs=remote)
    with Step("create container"):
        rclone("operations/mkdir", fs=remote, remote="")
    with Step("sync"):
        sync()
    with Step("list"):
        top = {"docs": -1, "note": len(FIRST), "year=2024": -1}
        equal(rclone.sizes(remote, False), top)
        sizes = {name: len(content) for name, content in FILES.items()}
        equal(rclone.sizes(remote, True, _config={"UseListR": True}), sizes)
    with Step("sync changes"):
        fill(source, {"note": SECOND, ODD_NAME: FIRST}, MODIFIED + 60)
        (source / "docs/empty").unlink()
        sync()
    with Step("check"):
        checked = rclone("operations/check", srcFs=str(source), dstFs=remote)
        equal(checked["status"], "OK")
    with Step("rename"):
        old, new = PUNCTUATED_NAME, "docs/moved"
        (source / old).rename(source / new)
        places = {"srcFs": remote, "dstFs": remote, "srcRemote": old, "dstRemote": new}
        rclone("operations/movefile", **places)
    with Step("restore"):
        rclone("sync/copy", srcFs=remote, dstFs=str(restored))
        equal(contents(restored), contents(source))
    with Step("not found"):
        equal(rclone("operations/stat", fs=remote, remote="missing")["item"], None)
    with Step("delete a directory"):
        rclone("operations/purge", fs=remote, remote="docs")
        equal(rclone.sizes(remote, True), {"note": len(SECOND)})
    with Step("delete container"):
        rclone("operations/purge", fs=remote, remote="")


def work(url: str, container: str) -> None:
    with started() as rclone, TemporaryDirectory() as folder:
        back_up(rclone, f":azureblob,endpoint='{url}':{container}", Path(folder))


if __name__ == "__main__":
    run_rounds(work)

"""Has a client store, read, copy and delete files, with its default sizes of chunks.

usage: python work.py CLIENT ACCOUNT_URL
"""

import random
import subprocess
import sys
import uuid
from pathlib import Path
from tempfile import TemporaryDirectory

from rounds import ACCOUNT, KEY, equal, provide_container

MIB = 1 << 20
NOTES = {f"notes/{name}": f"note {name}".encode() for name in "abc"}
RCLONE = Path(__file__).parents[2] / "target/clients/rclone/bin/rclone"


def noise(length: int) -> bytes:
    return random.Random(1).randbytes(length)


def with_rclone(url: str, container: str) -> None:
    """It uploads in chunks of 4 MiB."""
    remote = f":azureblob,endpoint='{url}':{container}"
    flags = ["--config=", "--retries=1", "--low-level-retries=1", "--quiet"]
    flags += [f"--azureblob-account={ACCOUNT}", f"--azureblob-key={KEY}"]

    def rclone(*arguments: str) -> bytes:
        return subprocess.check_output([RCLONE, *flags, *arguments])

    large = noise(9 * MIB + 5)
    with TemporaryDirectory() as folder:
        Path(folder, "notes").mkdir()
        for name, content in {"large": large, **NOTES}.items():
            Path(folder, name).write_bytes(content)
        rclone("sync", folder, remote)
        rclone("check", folder, remote)
    rclone("copyto", f"{remote}/large", f"{remote}/copy")
    equal(rclone("cat", f"{remote}/copy"), large)
    rclone("delete", f"{remote}/notes")
    equal(rclone("lsf", "--recursive", remote).split(), [b"copy", b"large"])


def with_opendal(url: str, container: str) -> None:
    """It uploads a stream in chunks of 256 KiB, and deletes with Blob Batch."""
    from opendal import Operator

    provide_container(url, container)
    store = Operator(
        "azblob",
        endpoint=url,
        container=container,
        account_name=ACCOUNT,
        account_key=KEY,
    )
    large = noise(20 * MIB + 5)
    with store.open("large", "wb") as file:
        file.write(large)
    equal(store.read("large"), large)
    equal(store.read("large", offset=MIB - 50, size=100), large[MIB - 50 : MIB + 50])
    for name, content in NOTES.items():
        store.write(name, content)
    store.delete("notes/", recursive=True)
    equal([entry.path for entry in store.list("/", recursive=True)], ["large"])


def with_adlfs(url: str, container: str) -> None:
    """It uploads in chunks of 50 MiB."""
    from adlfs import AzureBlobFileSystem  # type: ignore[import-untyped]

    files = AzureBlobFileSystem(
        connection_string=f"AccountName={ACCOUNT};AccountKey={KEY};BlobEndpoint={url}"
    )
    files.mkdir(container)
    large = noise(53 * MIB + 5)
    with files.open(f"{container}/large", "wb") as file:
        file.write(large)
    equal(files.cat_file(f"{container}/large"), large)
    for name, content in NOTES.items():
        files.pipe_file(f"{container}/{name}", content)
    files.rm(f"{container}/notes", recursive=True)
    equal(files.find(container), [f"{container}/large"])


if __name__ == "__main__":
    clients = {"rclone": with_rclone, "opendal": with_opendal, "adlfs": with_adlfs}
    clients[sys.argv[1]](sys.argv[2], f"recorded-{uuid.uuid4()}")

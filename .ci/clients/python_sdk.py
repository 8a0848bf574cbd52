"""An application's ordinary work, done with Microsoft's SDK for Python."""

from collections.abc import Iterable
from itertools import islice
from typing import TypeVar

from azure.core import MatchConditions
from azure.core.exceptions import (
    HttpResponseError,
    ResourceExistsError,
    ResourceModifiedError,
    ResourceNotFoundError,
)
from azure.storage.blob import (
    BlobClient,
    BlobPrefix,
    BlobProperties,
    ContainerClient,
    ContentSettings,
)
from rounds import (
    CHUNK,
    CREDENTIAL,
    DOCS_SIZES,
    FIRST,
    LARGE,
    ODD_NAME,
    SECOND,
    SIZES,
    THIRD,
    Step,
    equal,
    recent,
    refused,
    require,
    run_rounds,
)

MOST_PARTS = 10
PAGE_SIZE = 2

Part = TypeVar("Part")


def bounded(parts: Iterable[Part]) -> list[Part]:
    """Collects the pages of a listing or the chunks of a download."""
    taken = list(islice(parts, MOST_PARTS + 1))
    require(len(taken) <= MOST_PARTS, f"no end after {MOST_PARTS} parts")
    return taken


def holds(blob: BlobClient, expected: bytes) -> None:
    download = blob.download_blob()
    equal(download.size, len(expected))
    equal(download.readall(), expected)


def sizes(pages: Iterable[Iterable[BlobProperties]]) -> list[tuple[str, int]]:
    return sorted((blob.name, blob.size) for page in pages for blob in page)


def edit_a_note(container: ContainerClient) -> None:
    note = container.get_blob_client("note")
    with Step("upload"):
        uploaded = note.upload_blob(
            FIRST,
            overwrite=True,
            content_settings=ContentSettings(content_type="text/plain"),
            metadata={"owner": "ada"},
        )
    with Step("download"):
        holds(note, FIRST)
    with Step("properties"):
        found = note.get_blob_properties()
        equal(found.size, len(FIRST))
        equal(found.content_settings.content_type, "text/plain")
        equal(found.metadata, {"owner": "ada"})
        require(found.etag, "no ETag")
        equal(found.etag, uploaded["etag"])
        recent(found.last_modified)
    with Step("set metadata"):
        note.set_blob_metadata({"state": "read"})
        equal(note.get_blob_properties().metadata, {"state": "read"})
    with Step("overwrite"):
        etag = note.upload_blob(SECOND, overwrite=True)["etag"]
        holds(note, SECOND)

    unchanged = MatchConditions.IfNotModified
    with Step("conditional update"):
        note.upload_blob(THIRD, overwrite=True, etag=etag, match_condition=unchanged)
    with Step("stale update"):
        with refused(ResourceModifiedError):
            note.upload_blob(
                FIRST, overwrite=True, etag=etag, match_condition=unchanged
            )
        holds(note, THIRD)


def take_a_lock(container: ContainerClient) -> None:
    lock = container.get_blob_client("lock")
    with Step("conditional create"):
        lock.upload_blob(FIRST)
    with Step("conditional create again"):
        with refused(ResourceExistsError):
            lock.upload_blob(SECOND)
        holds(lock, FIRST)


def hold_a_lease(container: ContainerClient) -> None:
    lock = container.get_blob_client("lock")
    with Step("acquire a lease"):
        lease = lock.acquire_lease(15)
    with Step("keep a rival out"):
        with refused(ResourceExistsError):
            lock.acquire_lease(15)
        with refused(HttpResponseError):
            lock.upload_blob(SECOND, overwrite=True)
        holds(lock, FIRST)
    with Step("write under the lease"):
        lease.renew()
        lock.upload_blob(THIRD, overwrite=True, lease=lease)
        holds(lock, THIRD)
    with Step("hand the lease over"):
        lease.release()
        lock.upload_blob(FIRST, overwrite=True, lease=lock.acquire_lease(15))
        holds(lock, FIRST)


def store_documents(container: ContainerClient) -> None:
    with Step("empty blob"):
        holds(container.upload_blob("docs/empty", b"", overwrite=True), b"")
    with Step("odd name"):
        holds(container.upload_blob(ODD_NAME, FIRST, overwrite=True), FIRST)
    with Step("chunked upload"):
        large = container.upload_blob("docs/old/large", LARGE, overwrite=True)
    with Step("chunked download"):
        equal(b"".join(bounded(large.download_blob().chunks())), LARGE)
    with Step("ranged download"):
        equal(large.download_blob(1000, 100).readall(), LARGE[1000:1100])


def browse(container: ContainerClient) -> None:
    with Step("list with prefix"):
        equal(sizes(bounded(container.list_blobs("docs/").by_page())), DOCS_SIZES)
    with Step("list with delimiter"):
        folder = bounded(container.walk_blobs("docs/").by_page())
        equal(
            sorted(
                (item.name, None if isinstance(item, BlobPrefix) else item.size)
                for page in folder
                for item in page
            ),
            [*DOCS_SIZES[:2], ("docs/old/", None)],
        )
    with Step("list in pages"):
        listing = container.list_blobs(results_per_page=PAGE_SIZE)
        pages = bounded(list(page) for page in listing.by_page())
        equal(sizes(pages), SIZES)
        require(max(map(len, pages)) <= PAGE_SIZE, "a page is longer than asked for")


def delete_the_note(container: ContainerClient) -> None:
    note, missing = map(container.get_blob_client, ("note", "missing"))
    with Step("exists"):
        equal((note.exists(), missing.exists()), (True, False))
    with Step("not found"), refused(ResourceNotFoundError):
        missing.download_blob()
    with Step("delete"):
        note.delete_blob()
        equal(note.exists(), False)


def work(url: str, name: str) -> None:
    with ContainerClient(
        url,
        name,
        CREDENTIAL,
        retry_total=0,
        use_env_settings=False,
        max_single_put_size=CHUNK,
        max_block_size=CHUNK,
        max_single_get_size=CHUNK,
        max_chunk_get_size=CHUNK,
    ) as container:
        with Step("create container"):
            container.create_container()
        with Step("create container again"), refused(ResourceExistsError):
            container.create_container()
        edit_a_note(container)
        take_a_lock(container)
        hold_a_lease(container)
        store_documents(container)
        browse(container)
        delete_the_note(container)
        with Step("delete container"):
            container.delete_container()
            equal(container.exists(), False)


if __name__ == "__main__":
    run_rounds(work)

"""An application's ordinary work, done with Rust's object_store crate through obstore.

The crate cannot create a container, so it is given one. Nor can it set
metadata apart from an upload, and obstore has no setting for the size of a page.
"""

import asyncio
from collections.abc import Awaitable, Callable, Iterable
from datetime import timedelta
from typing import TYPE_CHECKING, TypeVar

from obstore.exceptions import AlreadyExistsError, PreconditionError
from obstore.store import AzureStore
from rounds import (
    ACCOUNT,
    CHUNK,
    DOCS_SIZES,
    FIRST,
    KEY,
    LARGE,
    ODD_NAME,
    SECOND,
    SIZES,
    STEP_SECONDS,
    THIRD,
    Step,
    equal,
    provide_container,
    recent,
    refused,
    require,
    run_rounds,
)

if TYPE_CHECKING:
    from obstore import Attributes, ObjectMeta

Result = TypeVar("Result")


def interruptibly(call: Callable[[], Awaitable[Result]]) -> Result:
    """For listings: the crate follows markers without bound, and a step's alarm
    cannot end a blocking call into Rust."""

    async def wait() -> Result:
        return await call()

    return asyncio.run(wait())


def holds(store: AzureStore, name: str, expected: bytes) -> None:
    download = store.get(name)
    # Checked first, as Rust would abort if it could not allocate this much.
    equal(download.meta["size"], len(expected))
    equal(bytes(download.bytes()), expected)


def exists(store: AzureStore, name: str) -> bool:
    try:
        store.head(name)
    except FileNotFoundError:
        return False
    return True


def sizes(blobs: Iterable["ObjectMeta"]) -> list[tuple[str, int]]:
    return sorted((blob["path"], blob["size"]) for blob in blobs)


def edit_a_note(store: AzureStore) -> None:
    attributes: Attributes = {"Content-Type": "text/plain", "owner": "ada"}
    with Step("upload"):
        uploaded = store.put("note", FIRST, attributes=attributes)
    with Step("download"):
        holds(store, "note", FIRST)
    with Step("properties"):
        # Unlike `head`, this gives the attributes too.
        found = store.get("note", options={"head": True})
        equal(found.meta["size"], len(FIRST))
        equal({name: found.attributes.get(name) for name in attributes}, attributes)
        require(found.meta["e_tag"], "no ETag")
        equal(found.meta["e_tag"], uploaded["e_tag"])
        recent(found.meta["last_modified"])
    with Step("overwrite"):
        etag = store.put("note", SECOND)["e_tag"]
        holds(store, "note", SECOND)
    with Step("conditional update"):
        store.put("note", THIRD, mode={"e_tag": etag})
    with Step("stale update"):
        with refused(PreconditionError):
            store.put("note", FIRST, mode={"e_tag": etag})
        holds(store, "note", THIRD)


def take_a_lock(store: AzureStore) -> None:
    with Step("conditional create"):
        store.put("lock", FIRST, mode="create")
    with Step("conditional create again"):
        with refused(AlreadyExistsError):
            store.put("lock", SECOND, mode="create")
        holds(store, "lock", FIRST)


def store_documents(store: AzureStore) -> None:
    with Step("empty blob"):
        store.put("docs/empty", b"")
        holds(store, "docs/empty", b"")
    with Step("odd name"):
        store.put(ODD_NAME, FIRST)
        holds(store, ODD_NAME, FIRST)
    large = "docs/old/large"
    with Step("chunked upload"):
        # One block at a time, so that a fault gives the same verdict on every run.
        store.put(large, LARGE, chunk_size=CHUNK, max_concurrency=1)
    with Step("chunked download"):
        starts = range(0, len(LARGE), CHUNK)
        chunks = (store.get_range(large, start=at, length=CHUNK) for at in starts)
        equal(b"".join(map(bytes, chunks)), LARGE)
    with Step("ranged download"):
        equal(bytes(store.get_range(large, start=1000, length=100)), LARGE[1000:1100])


def browse(store: AzureStore) -> None:
    with Step("list with prefix"):
        equal(sizes(interruptibly(store.list("docs").collect_async)), DOCS_SIZES)
    with Step("list with delimiter"):
        folder = interruptibly(lambda: store.list_with_delimiter_async("docs"))
        equal(sizes(folder["objects"]), DOCS_SIZES[:2])
        equal(folder["common_prefixes"], ["docs/old"])
    with Step("list"):
        equal(sizes(interruptibly(store.list().collect_async)), SIZES)


def delete_the_note(store: AzureStore) -> None:
    with Step("exists"):
        equal((exists(store, "note"), exists(store, "missing")), (True, False))
    with Step("not found"), refused(FileNotFoundError):
        store.get("missing")
    with Step("delete"):
        # It deletes even one blob through Blob Batch.
        store.delete("note")
        equal(exists(store, "note"), False)


def work(url: str, container: str) -> None:
    provide_container(url, container)
    with Step("read the URL"):
        store = AzureStore(
            container,
            endpoint=url,
            account_name=ACCOUNT,
            account_key=KEY,
            client_options={
                "allow_http": True,
                "timeout": timedelta(seconds=STEP_SECONDS),
            },
            retry_config={"max_retries": 0},
        )
    for job in (edit_a_note, take_a_lock, store_documents, browse, delete_the_note):
        job(store)


if __name__ == "__main__":
    run_rounds(work)

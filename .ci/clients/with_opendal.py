"""An application's ordinary work, done with Apache OpenDAL through its Python package.

It cannot create a container, rename, or sign a URL with a key.
"""

from itertools import islice

from opendal import Operator
from opendal.exceptions import ConditionNotMatch, NotFound
from rounds import (
    ACCOUNT,
    CHUNK,
    FIRST,
    KEY,
    LARGE,
    ODD_NAME,
    PUNCTUATED_NAME,
    SECOND,
    THIRD,
    Step,
    equal,
    provide_container,
    refused,
    require,
    run_rounds,
)

MOST_ENTRIES = 20


def files(store: Operator, path: str, recursive: bool) -> list[tuple[str, int]]:
    entries = islice(store.list(path, recursive=recursive, limit=2), MOST_ENTRIES)
    return sorted((entry.path, entry.metadata.content_length) for entry in entries)


def edit_a_note(store: Operator) -> None:
    with Step("upload"):
        metadata = {"owner": "ada"}
        store.write("note", FIRST, content_type="text/plain", user_metadata=metadata)
        equal(store.read("note"), FIRST)
    with Step("properties"):
        found = store.stat("note")
        equal((found.content_length, found.content_type), (len(FIRST), "text/plain"))
        equal(found.user_metadata, metadata)
        require(found.etag, "no ETag")
    with Step("conditional read"):
        equal(store.read("note", if_match=found.etag), FIRST)
        with refused(ConditionNotMatch):
            store.read("note", if_none_match=found.etag)
    with Step("overwrite"):
        store.write("note", SECOND)
        with refused(ConditionNotMatch):
            store.read("note", if_match=found.etag)
    with Step("conditional create"):
        store.write("lock", FIRST, if_not_exists=True)
        with refused(ConditionNotMatch):
            store.write("lock", THIRD, if_not_exists=True)
        equal(store.read("lock"), FIRST)
    with Step("append"):
        store.write("log", FIRST, append=True)
        store.write("log", SECOND, append=True)
        equal(store.read("log"), FIRST + SECOND)


def store_documents(store: Operator) -> None:
    with Step("create a directory"):
        store.create_dir("docs/new/")
        require(store.stat("docs/new/").is_dir, "not a directory")
    with Step("odd names"):
        store.write(ODD_NAME, FIRST)
        equal(store.read(ODD_NAME), FIRST)
    with Step("copy"):
        store.copy(ODD_NAME, PUNCTUATED_NAME)
        equal(store.read(PUNCTUATED_NAME), FIRST)
    large = "docs/old/large"
    with Step("chunked upload"), store.open(large, "wb", chunk=CHUNK) as file:
        for start in range(0, len(LARGE), CHUNK):
            file.write(LARGE[start : start + CHUNK])
    with Step("chunked download"):
        equal(store.read(large, chunk=CHUNK), LARGE)
    with Step("ranged download"):
        equal(store.read(large, offset=1000, size=100), LARGE[1000:1100])
    with Step("list"):
        near = [(ODD_NAME, len(FIRST)), ("docs/new/", 0)]
        equal(files(store, "docs/", False), [*near, ("docs/old/", 0)])
        equal(files(store, "docs/", True), [*near, (large, len(LARGE))])


def tidy_up(store: Operator) -> None:
    with Step("not found"), refused(NotFound):
        store.read("missing")
    with Step("delete"):
        store.delete("note")
        store.delete("missing")
        equal((store.exists("note"), store.exists("lock")), (False, True))
    with Step("delete a directory"):
        store.delete("docs/", recursive=True)
        left = [name for name, _ in files(store, "/", True)]
        equal(left, ["lock", "log", PUNCTUATED_NAME])


def work(url: str, container: str) -> None:
    provide_container(url, container)
    store = Operator(
        "azblob",
        endpoint=url,
        container=container,
        account_name=ACCOUNT,
        account_key=KEY,
    )
    for job in (edit_a_note, store_documents, tidy_up):
        job(store)


if __name__ == "__main__":
    run_rounds(work)

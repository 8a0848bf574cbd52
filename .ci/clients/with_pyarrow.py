"""An application's ordinary work, done with pyarrow, and so with Microsoft's SDK for C++."""

from urllib.parse import urlsplit

import pyarrow  # type: ignore[import-untyped]
from pyarrow import parquet
from pyarrow.fs import AzureFileSystem, FileSelector, FileType  # type: ignore[import-untyped]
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
    recent,
    refused,
    run_rounds,
)


def write(files: AzureFileSystem, path: str, content: bytes) -> None:
    with files.open_output_stream(path) as stream:
        stream.write(content)


def holds(files: AzureFileSystem, path: str, expected: bytes) -> None:
    with files.open_input_file(path) as file:
        equal(file.size(), len(expected))
        equal(file.read(), expected)


def tree(files: AzureFileSystem, path: str, recursive: bool) -> dict[str, int | None]:
    """A directory has no size."""
    found = files.get_file_info(FileSelector(path, recursive=recursive))
    return {entry.path.removeprefix(f"{path}/"): entry.size for entry in found}


def edit_a_note(files: AzureFileSystem, root: str) -> None:
    note = f"{root}/note"
    with Step("upload"):
        with files.open_output_stream(note, metadata={"owner": "ada"}) as stream:
            stream.write(FIRST)
        holds(files, note, FIRST)
    with Step("properties"):
        found = files.get_file_info(note)
        equal((found.type, found.size), (FileType.File, len(FIRST)))
        recent(found.mtime)
    with Step("append"):
        with files.open_append_stream(note) as stream:
            stream.write(SECOND)
        holds(files, note, FIRST + SECOND)
    with Step("overwrite"):
        write(files, note, LARGE)
        holds(files, note, LARGE)
    with Step("ranged download"), files.open_input_file(note) as file:
        equal(file.read_at(100, 1000), LARGE[1000:1100])
    with Step("overwrite with less"):
        write(files, note, SECOND)
        holds(files, note, SECOND)


def store_documents(files: AzureFileSystem, root: str) -> None:
    with Step("create directories"):
        files.create_dir(f"{root}/docs/old")
        equal(files.get_file_info(f"{root}/docs/old").type, FileType.Directory)
    with Step("odd names"):
        write(files, f"{root}/{ODD_NAME}", FIRST)
        holds(files, f"{root}/{ODD_NAME}", FIRST)
    with Step("copy"):
        files.copy_file(f"{root}/{ODD_NAME}", f"{root}/{PUNCTUATED_NAME}")
        holds(files, f"{root}/{PUNCTUATED_NAME}", FIRST)
    with Step("list"):
        top = {"docs": None, "note": len(SECOND), "year=2024": None}
        equal(tree(files, root, recursive=False), top)
        below = {"docs/old": None, ODD_NAME: len(FIRST), PUNCTUATED_NAME: len(FIRST)}
        equal(tree(files, root, recursive=True), top | below)
    with Step("parquet"):
        table, path = pyarrow.table({"n": range(100)}), f"{root}/docs/old/table"
        parquet.write_table(table, path, filesystem=files)
        with files.open_input_file(path) as file:
            equal(parquet.ParquetFile(file).read(), table)


def tidy_up(files: AzureFileSystem, root: str) -> None:
    with Step("not found"):
        equal(files.get_file_info(f"{root}/missing").type, FileType.NotFound)
        with refused(FileNotFoundError):
            files.open_input_file(f"{root}/missing")
    with Step("delete"):
        files.delete_file(f"{root}/note")
    with Step("delete a directory"):
        files.delete_dir(f"{root}/docs")
        equal(tree(files, root, recursive=False), {"year=2024": None})
    with Step("delete container"):
        files.delete_dir(root)
        equal(files.get_file_info(root).type, FileType.NotFound)


def work(url: str, container: str) -> None:
    address = urlsplit(url)
    files = AzureFileSystem(
        ACCOUNT,
        account_key=KEY,
        blob_storage_authority=address.netloc,
        blob_storage_scheme=address.scheme,
        dfs_storage_authority=address.netloc,
        dfs_storage_scheme=address.scheme,
    )
    with Step("create container"):
        files.create_dir(container)
    for job in (edit_a_note, store_documents, tidy_up):
        job(files, container)


if __name__ == "__main__":
    run_rounds(work)

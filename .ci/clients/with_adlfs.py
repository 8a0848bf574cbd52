"""An application's ordinary work, done with adlfs, the fsspec file system that pandas and Dask use."""

from adlfs import AzureBlobFileSystem  # type: ignore[import-untyped]
from rounds import (
    ACCOUNT,
    CHUNK,
    FIRST,
    KEY,
    LARGE,
    ODD_NAME,
    PUNCTUATED_NAME,
    SECOND,
    Step,
    equal,
    fetch,
    recent,
    refused,
    run_rounds,
)


def edit_a_note(files: AzureBlobFileSystem, root: str) -> None:
    note, log = f"{root}/note", f"{root}/log"
    with Step("upload"):
        files.pipe_file(note, FIRST)
        equal(files.cat_file(note), FIRST)
    with Step("properties"):
        found = files.info(note)
        equal((found["type"], found["size"]), ("file", len(FIRST)))
        recent(found["last_modified"])
    with Step("set metadata"):
        files.setxattrs(note, owner="ada")
        equal(files.getxattr(note, "owner"), "ada")
    with Step("conditional create"):
        with refused(FileExistsError):
            files.pipe_file(note, SECOND, overwrite=False)
        equal(files.cat_file(note), FIRST)
    with Step("signed URL"):
        equal(fetch(files.url(note)), FIRST)
    with Step("append"):
        for line in (FIRST, SECOND):
            with files.open(log, "ab") as file:
                file.write(line)
        equal(files.cat_file(log), FIRST + SECOND)


def store_documents(files: AzureBlobFileSystem, root: str) -> None:
    large = f"{root}/docs/old/large"
    with Step("chunked upload"), files.open(large, "wb", block_size=CHUNK) as file:
        file.write(LARGE)
    with Step("chunked download"), files.open(large, block_size=CHUNK) as file:
        equal(file.read(CHUNK) + file.read(), LARGE)
    with Step("ranged download"):
        equal(files.cat_file(large, 1000, 1100), LARGE[1000:1100])
    with Step("odd names"):
        files.pipe_file(f"{root}/{ODD_NAME}", FIRST)
    with Step("copy"):
        files.cp_file(f"{root}/{ODD_NAME}", f"{root}/{PUNCTUATED_NAME}")
        equal(files.cat_file(f"{root}/{PUNCTUATED_NAME}"), FIRST)
    with Step("list"):
        entries = files.ls(f"{root}/docs", detail=True)
        equal(
            sorted((entry["name"], entry["type"]) for entry in entries),
            [(f"{root}/{ODD_NAME}", "file"), (f"{root}/docs/old", "directory")],
        )
        equal(files.du(f"{root}/docs"), len(FIRST) + len(LARGE))


def tidy_up(files: AzureBlobFileSystem, root: str) -> None:
    with Step("not found"), refused(FileNotFoundError):
        files.cat_file(f"{root}/missing")
    with Step("rename"):
        files.mv(f"{root}/note", f"{root}/moved")
        equal(files.cat_file(f"{root}/moved"), FIRST)
    with Step("delete a directory"):
        files.rm(f"{root}/docs", recursive=True)
        left = [f"{root}/{name}" for name in ("log", "moved", PUNCTUATED_NAME)]
        equal(files.find(root), left)


def work(url: str, container: str) -> None:
    files = AzureBlobFileSystem(
        connection_string=f"AccountName={ACCOUNT};AccountKey={KEY};BlobEndpoint={url}",
        skip_instance_cache=True,
        use_listings_cache=False,
        max_concurrency=1,
    )
    # adlfs has no setting for this, and the SDK would wait 15 s to try again.
    files.service_client._config.retry_policy.total_retries = 0
    with Step("create container"):
        files.mkdir(container)
    for job in (edit_a_note, store_documents, tidy_up):
        job(files, container)


if __name__ == "__main__":
    run_rounds(work)

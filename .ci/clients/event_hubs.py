"""Two Event Hubs consumers share a partition through the checkpoint store. No hub takes part."""

from datetime import UTC, datetime
from typing import Any

from azure.core.credentials import AzureNamedKeyCredential
from azure.eventhub.extensions.checkpointstoreblob import BlobCheckpointStore
from rounds import ACCOUNT, KEY, Step, equal, provide_container, recent, run_rounds

# They only make up the names of blobs.
GROUP = {
    "fully_qualified_namespace": "shop.example",
    "eventhub_name": "orders",
    "consumer_group": "$Default",
}
PARTITION = GROUP | {"partition_id": "0"}


def claim(store: BlobCheckpointStore, owner: str, etag: str | None) -> str | None:
    """The new ETag, if the consumer now takes the partition for its own."""
    won = list(store.claim_ownership([PARTITION | {"owner_id": owner, "etag": etag}]))
    if not won:
        return None
    # After an error that it does not know, the store keeps the claim as it was.
    equal(won[0]["etag"] in (None, etag), False)
    return str(won[0]["etag"])


def ownership(store: BlobCheckpointStore, owner: str) -> dict[str, Any]:
    owned = list(store.list_ownership(**GROUP))
    equal([(own["partition_id"], own["owner_id"]) for own in owned], [("0", owner)])
    recent(datetime.fromtimestamp(owned[0]["last_modified_time"], UTC))
    return owned[0]


def share_a_partition(store: BlobCheckpointStore) -> None:
    with Step("claim"):
        equal(list(store.list_ownership(**GROUP)), [])
        first = claim(store, "ada", None)
        equal(first is None, False)
    with Step("a rival's first claim"):
        equal(claim(store, "bob", None), None)
        ownership(store, "ada")
    with Step("renew"):
        equal(claim(store, "ada", first) is None, False)
    with Step("a rival's stale claim"):
        equal(claim(store, "bob", first), None)
    with Step("take over"):
        equal(claim(store, "bob", ownership(store, "ada")["etag"]) is None, False)
        ownership(store, "bob")


def keep_checkpoints(store: BlobCheckpointStore) -> None:
    for number in (1, 2):
        with Step(f"checkpoint {number}"):
            checkpoint: dict[str, str | int] = {
                **PARTITION,
                "offset": f"{number}00",
                "sequence_number": number,
            }
            store.update_checkpoint(checkpoint)
            equal(list(store.list_checkpoints(**GROUP)), [checkpoint])


def work(url: str, container: str) -> None:
    provide_container(url, container)
    credential = AzureNamedKeyCredential(ACCOUNT, KEY)
    with BlobCheckpointStore(url, container, credential, retry_total=0) as store:
        share_a_partition(store)
        keep_checkpoints(store)


if __name__ == "__main__":
    run_rounds(work)

topic: What a deletion takes with it
docs: https://learn.microsoft.com/rest/api/storageservices/delete-blob
rules:
  - id: contents-go-with-container
    rule: All that a container holds is deleted with it. A new container of the same name starts with none of it, and with no lease.
    operations: [delete-container]
    docs: https://learn.microsoft.com/rest/api/storageservices/delete-container
    documented: Introduction

  - id: parts-go-with-blob
    rule: A blob's blocks, pages and tags are deleted with it, as are the snapshots that the request includes. A new blob of the same name has none of them.
    operations: [delete-blob]
    documented: Remarks

  - id: rest-of-blob-stays
    rule: Deleting a snapshot or an earlier version leaves the blob's lease, its staged blocks, and its other snapshots and versions.
    operations: [delete-blob]
    documented: URI parameters

  - id: blocks-outlive-lease
    rule: Blocks that were staged under a lease stay when the lease is released or broken.
    operations: [lease-blob]
    docs: https://learn.microsoft.com/rest/api/storageservices/put-block
    documented: Remarks

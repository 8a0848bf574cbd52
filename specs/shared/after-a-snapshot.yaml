topic: Writing to a blob that has a snapshot
docs: https://learn.microsoft.com/rest/api/storageservices/snapshot-blob
rules:
  - id: lease-outlives-snapshot
    rule: A snapshot leaves the base blob's lease in force, so a later write needs its id and goes ahead with it.
    operations:
      [put-page-from-url, append-block-from-url, put-blob, set-blob-properties, set-blob-metadata, set-blob-tags,
       set-blob-tier, delete-blob, copy-blob, copy-blob-from-url, put-blob-from-url, put-block, put-block-from-url,
       put-block-list, put-page, append-block, append-blob-seal]
    documented: Remarks

  - id: snapshot-untouched
    rule: A write to the base blob does not reach its snapshot.
    operations: [put-page-from-url, append-block-from-url, copy-blob-from-url, put-blob-from-url]
    documented: Remarks

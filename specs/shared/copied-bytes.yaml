topic: The bytes that a copy takes
docs: https://learn.microsoft.com/rest/api/storageservices/copy-blob
rules:
  - id: source-as-stored
    rule: The source's bytes are copied as they are stored, whatever its Content-Encoding says.
    operations:
      [put-page-from-url, append-block-from-url, incremental-copy-blob, put-block-from-url, put-blob-from-url,
       copy-blob-from-url, copy-blob]
    documented: Remarks

  - id: source-range-malformed
    rule: >-
      A malformed x-ms-source-range is either refused, with no change, or read as the bytes that it plainly means, or ignored
      as a malformed range is in Get Blob.
    operations: [append-block-from-url, put-block-from-url]
    docs: https://learn.microsoft.com/rest/api/storageservices/specifying-the-range-header-for-blob-service-operations
    documented: Range header formats

  - id: copy-is-independent
    rule: Once the bytes are copied, a write to the source or to the destination does not reach the other, and nor does a deletion.
    operations: [put-page-from-url, append-block-from-url, put-blob-from-url, copy-blob-from-url, copy-blob]
    documented: Remarks

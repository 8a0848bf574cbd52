operation: Append Blob Seal
docs: https://learn.microsoft.com/rest/api/storageservices/append-blob-seal
since: 2019-12-12
example:
  given:
    blob: {append_blob: {content: abc}}
  request: PUT ${blob.path}?comp=seal
  status: 200
  effect:
    - request: GET ${blob.path}
      expect: {status: 200, headers: {x-ms-blob-sealed: "true"}, body: {of: blob}}
rules:
  - id: seal
    rule: Sealing makes an append blob read-only, and leaves its content as it is. The answer is 200.
    documented: Status code
    observed:
      - answer: 200
        version: 2020-02-10
        recording: Azure/azure-sdk-for-cpp:sdk/storage/azure-storage-blobs/test/ut/recordings/AppendBlobClientTest.Seal.json
  - id: first-version
    rule: Version 2019-12-12 has the operation.
    observed:
      - answer: 200
        version: 2019-12-12
        recording: jbeauregardb/azure-sdk-for-python:sdk/storage/azure-storage-blob/tests/recordings/test_append_blob.test_seal_append_blob.yaml
  - id: idempotent
    rule: Sealing a sealed blob succeeds.
    documented: Status code
  - id: blob-type
    rule: On a block or page blob the answer is 409 InvalidBlobType.
    documented: Status code
  - id: never-creates
    rule: The operation never creates a blob, whatever conditions the request has.
    documented: Status code
    observed:
      - answer: 404 BlobNotFound
        version: 2019-12-12
        recording: kasobol-msft/azure-sdk-for-java:sdk/storage/azure-storage-blob/src/test/resources/session-records/AppendBlobAPITestsealerror.json
  - id: append-position
    rule: With x-ms-blob-condition-appendpos, the blob is sealed only if it has that length. Otherwise the answer is 412 AppendPositionConditionNotMet.
    observed:
      - answer: 412 AppendPositionConditionNotMet
        version: 2019-12-12
        recording: jbeauregardb/azure-sdk-for-python:sdk/storage/azure-storage-blob/tests/recordings/test_append_blob.test_seal_append_blob_with_append_condition.yaml
      - answer: 200
        version: 2021-04-10
        recording: Azure/azure-sdk-for-cpp:sdk/storage/azure-storage-blobs/test/ut/recordings/AppendBlobClientTest.Seal.json
  - id: sealed-header
    rule: "The response has x-ms-blob-sealed: true."
    documented: Headers
    observed:
      - answer: 200
        version: 2021-12-02
        recording: HarshaNalluru/azure-sdk-for-js:sdk/storage/storage-blob/recordings/node/appendblobclient/recording_seal_append_blob.json
  - id: etag
    rule: The blob gets a new ETag, which the response has in quotes.
    documented: Headers
    observed:
      - answer: 200
        version: 2021-12-02
        recording: HarshaNalluru/azure-sdk-for-js:sdk/storage/storage-blob/recordings/node/appendblobclient/recording_seal_append_blob.json
    differs: The page says that the ETag stays. Azure changed it.
  - id: last-modified
    rule: The response has the blob's new Last-Modified, in RFC 1123 form.
    documented: Headers
    observed:
      - answer: 200
        version: 2019-12-12
        recording: kasobol-msft/azure-sdk-for-java:sdk/storage/azure-storage-blob/src/test/resources/session-records/AppendBlobAPITestsealdefaults.json
    differs: The page says that Last-Modified stays. Azure moved it to the time of the seal.
  - id: reported
    rule: Get Blob, Get Blob Properties and List Blobs show that a blob is sealed.
    documented: Headers
    observed:
      - answer: 200
        version: 2021-12-02
        recording: HarshaNalluru/azure-sdk-for-js:sdk/storage/storage-blob/recordings/node/appendblobclient/recording_seal_append_blob.json
  - id: refuses-appends
    rule: A sealed blob refuses appends with 409 BlobIsSealed.
    documented: Remarks
    observed:
      - operation: append-block
        answer: 409 BlobIsSealed
        version: 2019-12-12
        recording: jbeauregardb/azure-sdk-for-python:sdk/storage/azure-storage-blob/tests/recordings/test_append_blob.test_seal_append_blob.yaml
  - id: still-updatable
    rule: The properties, metadata and tags of a sealed blob can be changed, and it stays sealed.
    documented: Remarks
    observed:
      - operation: set-blob-metadata
        answer: 200
        version: 2019-12-12
        recording: jbeauregardb/azure-sdk-for-python:sdk/storage/azure-storage-blob/tests/recordings/test_append_blob.test_seal_append_blob.yaml
  - id: replaceable
    rule: A sealed blob can be overwritten, or deleted and created again. The new blob is not sealed.
    documented: Remarks
  - id: snapshots
    rule: A snapshot is sealed if the blob was when it was taken.
    documented: Remarks
  - id: copies
    rule: A copy of a sealed blob is sealed, unless x-ms-seal-blob says otherwise.
    documented: Remarks
    observed:
      - operation: copy-blob
        answer: 202
        version: 2021-12-02
        recording: HarshaNalluru/azure-sdk-for-js:sdk/storage/storage-blob/recordings/node/appendblobclient/recording_copy_seal_blob.json
  - id: effect-on-lease
    rule: Sealing leaves an active lease in place.
    docs: https://learn.microsoft.com/rest/api/storageservices/lease-blob
    documented: Outcomes of use attempts on blobs by lease state
  - id: soft-delete
    rule: A sealed blob that is soft-deleted and restored is still sealed.
    documented: Remarks

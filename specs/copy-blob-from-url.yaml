operation: Copy Blob From URL
docs: https://learn.microsoft.com/rest/api/storageservices/copy-blob-from-url
since: 2018-03-28
example:
  given:
    source: {block_blob: {content: {pattern: 1KiB}}}
    blob: {block_blob: {content: old}}
  request: PUT ${blob.path}
  headers:
    x-ms-copy-source: ${source.sas_url}
    x-ms-requires-sync: true
  status: 202
  effect:
    - request: GET ${blob.path}
      expect: {status: 200, body: {of: source}}
rules:
  - id: copy
    rule: The answer is 202, and the destination, new or not, already holds the whole source. The source stays as it was.
    documented: Remarks
    observed:
      answer: 202
      version: 2021-12-02
      recording: HarshaNalluru/azure-sdk-for-js:sdk/storage/storage-blob/recordings/node/blobclient_nodejs_only/recording_synccopyfromurl.json
    differs: In 2019 a user got CannotVerifyCopySource for a source of no bytes (Azure/azure-sdk-for-js, issue 6577), so the case for that is disputed.
  - id: synchronous
    rule: With x-ms-requires-sync the copy status is always success, and the response has a copy id of its own.
    documented: Response headers
    observed:
      answer: 202
      version: 2020-02-10
      recording: Azure/azure-sdk-for-cpp:sdk/storage/azure-storage-blobs/test/ut/recordings/BlockBlobClientTest.SyncCopyFromUri.json
  - id: etag
    rule: The response has the destination's new quoted ETag and its Last-Modified.
    documented: Response headers
    observed:
      answer: 202
      version: 2021-12-02
      recording: HarshaNalluru/azure-sdk-for-js:sdk/storage/storage-blob/recordings/node/blobclient_nodejs_only/recording_synccopyfromurl.json
  - id: content-hash
    rule: The response has the CRC64 of the content, or before version 2019-02-02 its MD5.
    observed:
      - answer: 202
        version: 2021-12-02
        recording: HarshaNalluru/azure-sdk-for-js:sdk/storage/storage-blob/recordings/node/blobclient_nodejs_only/recording_synccopyfromurl.json
      - answer: 202
        version: 2019-12-12
        recording: jbeauregardb/azure-sdk-for-python:sdk/storage/azure-storage-blob/tests/recordings/test_block_blob_sync_copy.test_copy_blob_sync.yaml
  - id: server-encrypted
    rule: The response has x-ms-request-server-encrypted.
    documented: Response headers
    observed:
      answer: 202
      version: 2021-12-02
      recording: HarshaNalluru/azure-sdk-for-js:sdk/storage/storage-blob/recordings/node/blobclient_nodejs_only/recording_synccopyfromurl.json
    differs: Azure did not send it at versions up to 2020-08-04, and did from 2021-04-10.
  - id: new-version
    rule: Where the account keeps versions, the response names the destination's new version.
    observed:
      answer: 202
      version: 2021-12-02
      recording: HarshaNalluru/azure-sdk-for-js:sdk/storage/storage-blob/recordings/node/blobclient_nodejs_only/recording_synccopyfromurl.json
  - id: copy-properties
    rule: Afterwards the destination's properties give the copy's id, source, progress, outcome and completion time.
    observed:
      answer: 202
      version: 2020-02-10
      recording: Azure/azure-sdk-for-cpp:sdk/storage/azure-storage-blobs/test/ut/recordings/BlockBlobClientTest.SyncCopyFromUri.json
  - id: blocks
    rule: Committed blocks are copied with their ids, and uncommitted blocks are not.
    documented: Remarks
  - id: block-blobs-only
    rule: The source and any existing destination must be block blobs. Another source gets 409 CannotVerifyCopySource.
    documented: Remarks
    reported:
      - answer: 409 CannotVerifyCopySource
        source: https://github.com/Azure/azure-sdk-for-go/issues/20942
  - id: size-limit
    rule: The source may be up to 256 MiB. A larger one gets 409.
    documented: Request headers
  - id: leased-source
    rule: A lease on the source neither hinders the copy nor passes to it.
    documented: Copying a leased blob
  - id: properties
    rule: The content type, encoding, language, disposition, MD5 and cache control are copied.
    documented: Copying blob properties and metadata
    observed:
      answer: 202
      version: 2020-02-10
      recording: Azure/azure-sdk-for-cpp:sdk/storage/azure-storage-blobs/test/ut/recordings/BlockBlobClientTest.SyncCopyFromUri.json
  - id: metadata
    rule: The destination gets the request's metadata if there is any, and otherwise the source's.
    documented: Request headers
    observed:
      answer: 202
      version: 2020-02-10
      recording: Azure/azure-sdk-for-cpp:sdk/storage/azure-storage-blobs/test/ut/recordings/BlockBlobClientTest.SyncCopyFromUri.json
  - id: tags
    rule: The destination gets the tags in x-ms-tags, and by default none of the source's.
    documented: Request headers
    observed:
      answer: 202
      version: 2021-12-02
      recording: HarshaNalluru/azure-sdk-for-js:sdk/storage/storage-blob/recordings/node/blobclient_nodejs_only/recording_synccopyfromurl__with_replace_tags.json
  - id: tags-permission
    rule: A request with x-ms-tags also needs the permission to set tags.
    documented: Authorization
  - id: tag-option
    rule: With x-ms-copy-source-tag-option set to COPY, the destination gets the source's tags. That needs the right to read them, and gets 409 together with x-ms-tags.
    documented: Request headers
    observed:
      answer: 202
      version: 2021-12-02
      recording: HarshaNalluru/azure-sdk-for-js:sdk/storage/storage-blob/recordings/node/blobclient_nodejs_only/recording_synccopyfromurl__with_copy_tags.json
  - id: tier
    rule: x-ms-access-tier sets the destination's tier.
    observed:
      answer: 202
      version: 2021-12-02
      recording: HarshaNalluru/azure-sdk-for-js:sdk/storage/storage-blob/recordings/node/blobclient/recording_sync_copy_with_cold_tier.json
  - id: encryption-scope
    rule: With x-ms-encryption-scope the destination is encrypted in that scope, and the response names it.
    documented: Request headers
    observed:
      answer: 202
      version: 2021-04-10
      recording: Azure/azure-sdk-for-cpp:sdk/storage/azure-storage-blobs/test/ut/recordings/BlockBlobClientTest.SyncCopyFromUriEncryptionScope.json
  - id: overwrite
    rule: With If-None-Match set to *, the copy is made only if the destination does not exist.
    documented: Request headers
    differs: The page gives 412. Azure answers 409 BlobAlreadyExists to the other operations that create a blob, so either is accepted.
  - id: new-blob-conditions
    rule: If-Match or a lease id on a destination that does not exist gets 412.
    documented: Request headers
  - id: infinite-lease
    rule: A destination keeps its infinite lease.
    documented: Request headers
  - id: fixed-lease
    rule: The id of a fixed lease is accepted too, and the destination keeps that lease.
    observed:
      answer: 202
      version: 2021-04-10
      recording: Azure/azure-sdk-for-cpp:sdk/storage/azure-storage-blobs/test/ut/recordings/BlobContainerClientTest.SourceBlobAccessConditions.json
    differs: The page asks for an infinite lease, and gives 412 for a fixed one.
  - id: creation-time
    rule: A destination that is overwritten gets a new creation time.
    observed:
      - answer: 202
        version: 2021-08-06
        recording: QianqianNie/azure-sdk-for-python:sdk/storage/azure-storage-blob/tests/recordings/test_block_blob_sync_copy.pyTestStorageBlockBlobtest_copy_blob_sync.json
      - answer: 202
        version: 2021-04-10
        recording: Azure/azure-sdk-for-cpp:sdk/storage/azure-storage-blobs/test/ut/recordings/BlockBlobClientTest.CopyWithTagsMetadataTier.json
  - id: billing
    rule: Both accounts pay for their transactions, the destination for storage and the source for egress.
    documented: Billing
    untestable: Charges are not visible through the API.
  - id: first-version
    rule: The operation exists from version 2018-03-28.
    documented: Copy Blob From URL

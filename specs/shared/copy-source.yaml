topic: Copy sources
docs: https://learn.microsoft.com/rest/api/storageservices/append-block-from-url
rules:
  - id: source-url-required
    rule: x-ms-copy-source must be the URL of a blob.
    operations: &all [put-page-from-url, append-block-from-url, put-block-from-url, put-blob-from-url, copy-blob-from-url]
    documented: Request headers
  - id: source-url-length
    rule: The source's URL may be up to 2 KiB long.
    operations: *all
    documented: Request headers
  - id: source-url-encoding
    rule: The source's URL is percent-encoded, as it would be in a request.
    operations: *all
    documented: Request headers
    observed:
      - operation: put-page-from-url
        answer: 201
        version: 2019-12-12
        recording: jbeauregardb/azure-sdk-for-python:sdk/storage/azure-storage-blob/tests/recordings/test_page_blob.test_upload_pages_from_url.yaml
  - id: source-sas
    rule: A private source is read with the SAS in its URL. That is all it takes, and the source is left as it is.
    guard: true
    operations: *all
    documented: Request headers
    observed:
      - operation: put-page-from-url
        answer: 201
        version: 2019-12-12
        recording: jbeauregardb/azure-sdk-for-python:sdk/storage/azure-storage-blob/tests/recordings/test_page_blob.test_upload_pages_from_url.yaml
      - operation: append-block-from-url
        answer: 201
        version: 2019-12-12
        recording: jbeauregardb/azure-sdk-for-python:sdk/storage/azure-storage-blob/tests/recordings/test_append_blob.test_append_block_from_url.yaml
      - operation: put-block-from-url
        answer: 201
        version: 2021-04-10
        recording: Azure/azure-sdk-for-cpp:sdk/storage/azure-storage-blobs/test/ut/recordings/BlockBlobClientTest.ContentHash.json
      - operation: put-blob-from-url
        answer: 201
        version: 2021-04-10
        recording: Azure/azure-sdk-for-cpp:sdk/storage/azure-storage-blobs/test/ut/recordings/BlockBlobClientTest.ContentHash.json
      - operation: copy-blob-from-url
        answer: 202
        version: 2021-04-10
        recording: Azure/azure-sdk-for-cpp:sdk/storage/azure-storage-blobs/test/ut/recordings/BlockBlobClientTest.ContentHash.json
  - id: source-public
    rule: A public source needs no authorization.
    operations: *all
    documented: Request headers
    observed:
      - operation: put-page-from-url
        answer: 201
        version: 2019-07-07
        recording: ctstone/azure-sdk-for-net:sdk/storage/Azure.Storage.Blobs/tests/SessionRecords/PageBlobClientTests/UploadPagesFromUriAsync_Range.json
      - operation: append-block-from-url
        answer: 201
        version: 2019-07-07
        recording: ctstone/azure-sdk-for-net:sdk/storage/Azure.Storage.Blobs/tests/SessionRecords/AppendBlobClientTests/AppendBlockFromUriAsync_Range.json
      - operation: put-blob-from-url
        answer: 201
        version: 2021-12-02
        recording: HarshaNalluru/azure-sdk-for-js:sdk/storage/storage-blob/recordings/node/blockblobclient/recording_syncuploadfromurl_with_public_source_should_work.json
  - id: source-bearer
    rule: From version 2020-10-02, a bearer token in x-ms-copy-source-authorization authorizes the read of the source. No other scheme does.
    guard: true
    operations: *all
    documented: Request headers
    observed:
      - operation: copy-blob-from-url
        answer: 202
        version: 2021-12-02
        recording: HarshaNalluru/azure-sdk-for-js:sdk/storage/storage-blob/recordings/node/blobclient_nodejs_only/recording_synccopyfromurl__source_bearer_token_and_destination_account_key.json
      - operation: put-page-from-url
        answer: 201
        version: 2021-08-06
        recording: QianqianNie/azure-sdk-for-python:sdk/storage/azure-storage-blob/tests/recordings/test_page_blob_async.pyTestStoragePageBlobAsynctest_upload_pages_from_url_with_oauth.json
      - operation: append-block-from-url
        answer: 201
        version: 2021-08-06
        recording: QianqianNie/azure-sdk-for-python:sdk/storage/azure-storage-blob/tests/recordings/test_append_blob_async.pyTestStorageAppendBlobAsynctest_append_block_from_url_with_oauth.json
      - operation: put-block-from-url
        answer: 201
        version: 2021-08-06
        recording: QianqianNie/azure-sdk-for-python:sdk/storage/azure-storage-blob/tests/recordings/test_block_blob_sync_copy_async.pyTestStorageBlockBlobAsynctest_put_block_from_url_with_oauth.json
      - operation: put-blob-from-url
        answer: 201
        version: 2021-08-06
        recording: QianqianNie/azure-sdk-for-python:sdk/storage/azure-storage-blob/tests/recordings/test_block_blob_async.pyTestStorageBlockBlobAsynctest_upload_blob_from_url_with_oauth.json
    reported:
      - operation: put-page-from-url
        answer: 201
        version: 2023-11-03
        source: monk-eee/azuifer:tests/contracts/cassettes/blob-write-from-url.json
      - operation: append-block-from-url
        answer: 201
        version: 2023-11-03
        source: monk-eee/azuifer:tests/contracts/cassettes/blob-write-from-url.json
      - operation: put-block-from-url
        answer: 201
        version: 2023-11-03
        source: monk-eee/azuifer:tests/contracts/cassettes/blob-write-from-url.json
      - operation: put-blob-from-url
        answer: 201
        version: 2023-11-03
        source: monk-eee/azuifer:tests/contracts/cassettes/blob-write-from-url.json
  - id: source-unauthorized
    rule: A source that the request may not read gets CannotVerifyCopySource. The account's key on the request does not extend to the source.
    guard: true
    operations: *all
    documented: Request headers
    observed:
      - operation: copy-blob-from-url
        answer: 404 CannotVerifyCopySource
        version: 2019-10-10
        recording: jbeauregardb/azure-sdk-for-python:sdk/storage/azure-storage-blob/tests/recordings/test_common_blob.test_sync_copy_blob_returns_vid.yaml
      - operation: put-block-from-url
        answer: 404 CannotVerifyCopySource
        version: 2019-10-10
        recording: kasobol-msft/azure-sdk-for-java:sdk/storage/azure-storage-blob/src/test/resources/session-records/BlockBlobAPITeststageblockfromurlerror.json
      - operation: put-page-from-url
        answer: 401 CannotVerifyCopySource
        version: 2021-08-06
        recording: QianqianNie/azure-sdk-for-python:sdk/storage/azure-storage-blob/tests/recordings/test_page_blob_async.pyTestStoragePageBlobAsynctest_upload_pages_from_url_with_oauth.json
      - operation: append-block-from-url
        answer: 401 CannotVerifyCopySource
        version: 2021-08-06
        recording: QianqianNie/azure-sdk-for-python:sdk/storage/azure-storage-blob/tests/recordings/test_append_blob_async.pyTestStorageAppendBlobAsynctest_append_block_from_url_with_oauth.json
      - operation: put-block-from-url
        answer: 401 CannotVerifyCopySource
        version: 2021-08-06
        recording: QianqianNie/azure-sdk-for-python:sdk/storage/azure-storage-blob/tests/recordings/test_block_blob_sync_copy_async.pyTestStorageBlockBlobAsynctest_put_block_from_url_with_oauth.json
      - operation: put-blob-from-url
        answer: 401 CannotVerifyCopySource
        version: 2021-08-06
        recording: QianqianNie/azure-sdk-for-python:sdk/storage/azure-storage-blob/tests/recordings/test_block_blob_async.pyTestStorageBlockBlobAsynctest_upload_blob_from_url_with_oauth.json
      - operation: copy-blob-from-url
        answer: 401 CannotVerifyCopySource
        version: 2021-08-06
        recording: QianqianNie/azure-sdk-for-python:sdk/storage/azure-storage-blob/tests/recordings/test_common_blob_async.pyTestStorageCommonBlobAsynctest_start_copy_from_url_with_oauth.json
    differs: The table of error codes gives CannotVerifyCopySource the status 500. Azure answers with a status that tells why the read failed.
    reported:
      - operation: put-page-from-url
        answer: 400 CannotVerifyCopySource
        version: 2024-08-04
        source: Azure/azure-sdk-assets:net/sdk/storage/Azure.Storage.Blobs/tests/SessionRecords/PageBlobClientTests/UploadPagesFromUriAsync_SourceBearerTokenFail.json
      - operation: copy-blob-from-url
        answer: 404 CannotVerifyCopySource
        source: https://github.com/Azure/azure-storage-python/issues/604
      - operation: copy-blob-from-url
        answer: 401 CannotVerifyCopySource
        source: https://github.com/Azure/azure-sdk-for-net/issues/32028
  - id: source-missing
    rule: A source that does not exist gets 404 CannotVerifyCopySource.
    operations: *all
    docs: https://learn.microsoft.com/rest/api/storageservices/blob-service-error-codes
    documented: CannotVerifyCopySource
    observed:
      - operation: incremental-copy-blob
        answer: 404 CannotVerifyCopySource
        version: 2019-07-07
        recording: ctstone/azure-sdk-for-net:sdk/storage/Azure.Storage.Blobs/tests/SessionRecords/PageBlobClientTests/StartCopyIncrementalAsync_Error.json
    differs: The table of error codes gives CannotVerifyCopySource the status 500. Azure answers with a status that tells why the read failed.
  - id: source-error-details
    rule: >-
      From version 2024-08-04, x-ms-copy-source-status-code and x-ms-copy-source-error-code tell how the read of the source failed.
      The body repeats them in CopySourceStatusCode and CopySourceErrorCode, and adds CopySourceErrorMessage.
    operations:
      [put-page-from-url, append-block-from-url, incremental-copy-blob, put-block-from-url, put-blob-from-url,
       copy-blob-from-url, copy-blob]
    docs: https://github.com/Azure/azure-rest-api-specs/blob/02397a6a121817fb1e3ba59a1c5fe1f2feeb6c4f/specification/storage/Microsoft.BlobStorage/models.tsp
    documented: StorageError
    reported:
      - operation: put-page-from-url
        answer: 409 CannotVerifyCopySource
        version: 2026-04-06
        source: Azure/azure-sdk-assets:rust/sdk/storage/azure_storage_blob/tests/data/page_blob_client_encryption/test_upload_pages_from_url_source_cpk_mismatch_fails.json
      - operation: append-block-from-url
        answer: 409 CannotVerifyCopySource
        version: 2026-04-06
        source: Azure/azure-sdk-assets:rust/sdk/storage/azure_storage_blob/tests/data/append_blob_client_encryption/test_append_block_from_url_source_cpk_mismatch_fails.json
      - operation: append-block-from-url
        answer: 401 CannotVerifyCopySource
        version: 2025-11-05
        source: Azure/azure-sdk-assets:python/sdk/storage/azure-storage-blob/tests/recordings/test_append_blob.pyTestStorageAppendBlobtest_append_blob_copy_source_error_and_status_code.json
      - operation: incremental-copy-blob
        answer: 404 CannotVerifyCopySource
        version: 2024-08-04
        source: Azure/azure-sdk-assets:net/sdk/storage/Azure.Storage.Blobs/tests/SessionRecords/PageBlobClientTests/StartCopyIncrementalAsync_Error.json
      - operation: copy-blob
        answer: 404 CannotVerifyCopySource
        version: 2024-08-04
        source: Azure/azure-sdk-assets:net/sdk/storage/Azure.Storage.Blobs/tests/SessionRecords/BlobBaseClientTests/StartCopyFromUriAsync_SourceErrorAndStatusCode.json
      - operation: copy-blob-from-url
        answer: 409 CannotVerifyCopySource
        version: 2024-08-04
        source: Azure/azure-sdk-assets:net/sdk/storage/Azure.Storage.Blobs/tests/SessionRecords/BlobBaseClientTests/SyncCopyFromUriAsync_SourceErrorAndStatusCode.json
      - operation: put-blob-from-url
        answer: 409 CannotVerifyCopySource
        version: 2024-08-04
        source: Azure/azure-sdk-assets:net/sdk/storage/Azure.Storage.Blobs/tests/SessionRecords/BlockBlobClientTests/SyncUploadFromUriAsync_SourceErrorAndStatusCode.json
  - id: source-customer-key
    rule: >-
      From version 2026-04-06, a source that was written with a customer-provided key is read with that key in the
      x-ms-source-encryption- headers. Another key gets 409 CannotVerifyCopySource.
    operations: [put-page-from-url, append-block-from-url, put-block-from-url, put-blob-from-url]
    docs: https://github.com/Azure/typespec-rust/tree/f129097
    documented: The Blob service's API description, x-ms-source-encryption-key
    reported:
      - operation: put-page-from-url
        answer: 409 CannotVerifyCopySource
        version: 2026-04-06
        source: Azure/azure-sdk-assets:rust/sdk/storage/azure_storage_blob/tests/data/page_blob_client_encryption/test_upload_pages_from_url_source_cpk_mismatch_fails.json
      - operation: append-block-from-url
        answer: 409 CannotVerifyCopySource
        version: 2026-04-06
        source: Azure/azure-sdk-assets:rust/sdk/storage/azure_storage_blob/tests/data/append_blob_client_encryption/test_append_block_from_url_source_cpk_mismatch_fails.json
  - id: source-customer-key-apart
    rule: The source's key and the destination's are apart. Each is needed for its own blob, and neither stands in for the other.
    operations: [put-page-from-url, append-block-from-url, put-blob-from-url]
    docs: https://github.com/Azure/azure-rest-api-specs/tree/main/specification/storage/data-plane/BlobStorage
    documented: x-ms-source-encryption-key and x-ms-encryption-key
  - id: file-request-intent
    rule: From version 2025-07-05, a token reads a source in a file share only with x-ms-file-request-intent set to backup.
    operations: *all
    docs: https://pypi.org/project/azure-storage-blob/12.31.1/
    documented: source_token_intent
    untestable: A file share cannot be created through this API.
  - id: file-request-intent-ignored
    rule: Where no token reads the source, x-ms-file-request-intent is ignored.
    operations: &core [put-page-from-url, append-block-from-url]
    docs: https://pypi.org/project/azure-storage-blob/12.31.1/
    documented: source_token_intent
  - id: source-snapshot
    rule: A URL with a snapshot parameter reads that snapshot.
    operations: *all
    documented: Request headers
  - id: source-version
    rule: A URL with a versionid parameter reads that version.
    operations: [append-block-from-url, put-block-from-url, put-blob-from-url, copy-blob-from-url]
    documented: Request headers
  - id: source-type
    rule: The source may be a blob of any type.
    operations: &ranged [put-page-from-url, append-block-from-url, put-block-from-url]
    documented: Request headers
    observed:
      - operation: put-page-from-url
        answer: 201
        version: 2021-04-10
        recording: Azure/azure-sdk-for-cpp:sdk/storage/azure-storage-blobs/test/ut/recordings/BlobContainerClientTest.AccessConditionTags.json
    reported:
      - operation: put-page-from-url
        answer: 201
        version: 2023-11-03
        source: monk-eee/azuifer:tests/contracts/cassettes/blob-write-from-url.json
      - operation: append-block-from-url
        answer: 201
        version: 2023-11-03
        source: monk-eee/azuifer:tests/contracts/cassettes/blob-write-from-url.json
  - id: source-archived
    rule: An archived blob cannot be read, so it cannot be a source.
    operations: *all
    docs: https://learn.microsoft.com/rest/api/storageservices/blob-service-error-codes
    documented: BlobArchived
  - id: source-empty-body
    rule: Content-Length is required and must be 0. A request with a body gets 400.
    operations: [put-page-from-url, append-block-from-url, put-block-from-url, put-blob-from-url]
    documented: Request headers
  - id: source-md5
    rule: With x-ms-source-content-md5, the bytes read must have that hash. Otherwise the answer is 400 Md5Mismatch.
    operations: *all
    documented: Request headers
    observed:
      - operation: put-page-from-url
        answer: 400 Md5Mismatch
        version: 2019-07-07
        recording: ctstone/azure-sdk-for-net:sdk/storage/Azure.Storage.Blobs/tests/SessionRecords/PageBlobClientTests/UploadPagesFromUriAsync_MD5_Fail.json
      - operation: append-block-from-url
        answer: 400 Md5Mismatch
        version: 2019-07-07
        recording: ctstone/azure-sdk-for-net:sdk/storage/Azure.Storage.Blobs/tests/SessionRecords/AppendBlobClientTests/AppendBlockFromUriAsync_MD5_Fail.json
      - operation: put-block-from-url
        answer: 400 Md5Mismatch
        version: 2019-07-07
        recording: ctstone/azure-sdk-for-net:sdk/storage/Azure.Storage.Blobs/tests/SessionRecords/BlockBlobClientTests/StageBlockFromUriAsync_MD5_Fail.json
      - operation: put-blob-from-url
        answer: 400 Md5Mismatch
        version: 2021-12-02
        recording: HarshaNalluru/azure-sdk-for-js:sdk/storage/storage-blob/recordings/node/syncuploadfromurl/recording_sourcecontentmd5.json
      - operation: copy-blob-from-url
        answer: 400 Md5Mismatch
        version: 2021-04-10
        recording: Azure/azure-sdk-for-cpp:sdk/storage/azure-storage-blobs/test/ut/recordings/BlockBlobClientTest.ContentHash.json
      - operation: put-page-from-url
        answer: 201
        version: 2021-04-10
        recording: Azure/azure-sdk-for-cpp:sdk/storage/azure-storage-blobs/test/ut/recordings/PageBlobClientTest.ContentHash.json
  - id: source-md5-format
    rule: A source MD5 that is not 128 bits in base64 gets 400 InvalidMd5.
    operations: *all
    docs: https://learn.microsoft.com/rest/api/storageservices/common-rest-api-error-codes
    documented: InvalidMd5
    observed:
      - operation: put-block-from-url
        answer: 400 InvalidMd5
        version: 2019-10-10
        recording: kasobol-msft/azure-sdk-for-java:sdk/storage/azure-storage-blob/src/test/resources/session-records/BlockBlobAPITeststageblockfromurlmd5fail.json
  - id: source-crc64
    rule: From version 2019-02-02, with x-ms-source-content-crc64, the bytes read must have that checksum. Otherwise the answer is 400 Crc64Mismatch.
    guard: true
    operations: *all
    documented: Request headers
    observed:
      - operation: put-page-from-url
        answer: 201
        version: 2021-04-10
        recording: Azure/azure-sdk-for-cpp:sdk/storage/azure-storage-blobs/test/ut/recordings/PageBlobClientTest.ContentHash.json
      - operation: append-block-from-url
        answer: 201
        version: 2021-04-10
        recording: Azure/azure-sdk-for-cpp:sdk/storage/azure-storage-blobs/test/ut/recordings/AppendBlobClientTest.ContentHash.json
      - operation: put-block-from-url
        answer: 400 Crc64Mismatch
        version: 2021-04-10
        recording: Azure/azure-sdk-for-cpp:sdk/storage/azure-storage-blobs/test/ut/recordings/BlockBlobClientTest.ContentHash.json
      - operation: put-blob-from-url
        answer: 400 Crc64Mismatch
        version: 2021-04-10
        recording: Azure/azure-sdk-for-cpp:sdk/storage/azure-storage-blobs/test/ut/recordings/BlockBlobClientTest.ContentHash.json
      - operation: copy-blob-from-url
        answer: 400 Crc64Mismatch
        version: 2021-04-10
        recording: Azure/azure-sdk-for-cpp:sdk/storage/azure-storage-blobs/test/ut/recordings/BlockBlobClientTest.ContentHash.json
      - operation: copy-blob-from-url
        answer: 202
        version: 2021-04-10
        recording: Azure/azure-sdk-for-cpp:sdk/storage/azure-storage-blobs/test/ut/recordings/BlockBlobClientTest.ContentHash.json
      - operation: put-blob-from-url
        answer: 201
        version: 2021-04-10
        recording: Azure/azure-sdk-for-cpp:sdk/storage/azure-storage-blobs/test/ut/recordings/BlockBlobClientTest.ContentHash.json
    differs: >-
      Put Page From URL and Append Block From URL may accept a wrong checksum. No recording shows them one, and in 2023 Microsoft's Go SDK switched those tests off,
      calling it a fault of the service (Azure/azure-sdk-for-go, pull requests 20616 and 20648).
      So the cases of these two are disputed.
  - id: source-both-checksums
    rule: A request with both a source MD5 and a source CRC64 gets 400.
    operations: *ranged
    documented: Request headers

  # The recordings named "synccopy" are of Copy Blob From URL. They lack request headers, so they are filed under Put Blob.
  - id: source-if-match
    rule: With x-ms-source-if-match, the source must have that ETag. Otherwise the answer is 412 CannotVerifyCopySource.
    operations: *core
    observed:
      - operation: put-page-from-url
        answer: 412 CannotVerifyCopySource
        version: 2019-02-02
        recording: jbeauregardb/azure-sdk-for-python:sdk/storage/azure-storage-blob/tests/recordings/test_page_blob.test_upload_pages_from_url_with_source_if_match.yaml
      - operation: append-block-from-url
        answer: 412 CannotVerifyCopySource
        version: 2019-02-02
        recording: jbeauregardb/azure-sdk-for-python:sdk/storage/azure-storage-blob/tests/recordings/test_append_blob.test_append_block_from_url_with_source_if_match.yaml
      - operation: put-page-from-url
        answer: 412 CannotVerifyCopySource
        version: 2021-04-10
        recording: Azure/azure-sdk-for-cpp:sdk/storage/azure-storage-blobs/test/ut/recordings/PageBlobClientTest.SourceBlobAccessConditions.json
      - operation: put-page-from-url
        answer: 201
        version: 2021-08-06
        recording: QianqianNie/azure-sdk-for-python:sdk/storage/azure-storage-blob/tests/recordings/test_page_blob.pyTestStoragePageBlobtest_upload_pages_from_url_with_source_if_match.json
  - id: source-if-match-block-blob
    rule: >-
      With x-ms-source-if-match, the source must have that ETag. Otherwise the answer is 412. Copy Blob From URL gives
      CannotVerifyCopySource for a stale ETag, and a malformed one gets SourceConditionNotMet.
    operations: [put-block-from-url, put-blob-from-url, copy-blob-from-url]
    docs: https://learn.microsoft.com/rest/api/storageservices/blob-service-error-codes
    documented: SourceConditionNotMet
    observed:
      - operation: put-block-from-url
        answer: 412 SourceConditionNotMet
        version: 2019-07-07
        recording: ctstone/azure-sdk-for-net:sdk/storage/Azure.Storage.Blobs/tests/SessionRecords/BlockBlobClientTests/StageBlockFromUriAsync_SourceAccessConditions_Fail.json
      - operation: put-blob-from-url
        answer: 412 SourceConditionNotMet
        version: 2021-12-02
        recording: HarshaNalluru/azure-sdk-for-js:sdk/storage/storage-blob/recordings/node/syncuploadfromurl/recording_source_conditon.json
      - operation: copy-blob-from-url
        answer: 412 CannotVerifyCopySource
        version: 2021-04-10
        recording: Azure/azure-sdk-for-cpp:sdk/storage/azure-storage-blobs/test/ut/recordings/BlobContainerClientTest.SourceBlobAccessConditions.json
      - operation: copy-blob-from-url
        answer: 202
        version: 2021-04-10
        recording: Azure/azure-sdk-for-cpp:sdk/storage/azure-storage-blobs/test/ut/recordings/BlobContainerClientTest.SourceBlobAccessConditions.json
  - id: source-if-none-match
    rule: With x-ms-source-if-none-match, the source must have another ETag. Otherwise the answer is 304 CannotVerifyCopySource, with no body.
    operations: *all
    observed:
      - operation: put-page-from-url
        answer: 304 CannotVerifyCopySource
        version: 2019-02-02
        recording: jbeauregardb/azure-sdk-for-python:sdk/storage/azure-storage-blob/tests/recordings/test_page_blob.test_upload_pages_from_url_with_source_if_none_match.yaml
      - operation: append-block-from-url
        answer: 304 CannotVerifyCopySource
        version: 2019-02-02
        recording: jbeauregardb/azure-sdk-for-python:sdk/storage/azure-storage-blob/tests/recordings/test_append_blob.test_append_block_from_url_with_source_if_none_match.yaml
      - operation: put-block-from-url
        answer: 304 CannotVerifyCopySource
        version: 2019-07-07
        recording: ctstone/azure-sdk-for-net:sdk/storage/Azure.Storage.Blobs/tests/SessionRecords/BlockBlobClientTests/StageBlockFromUriAsync_SourceAccessConditions_Fail.json
      - operation: put-blob
        answer: 304 CannotVerifyCopySource
        version: 2019-10-10
        recording: kasobol-msft/azure-sdk-for-java:sdk/storage/azure-storage-blob/src/test/resources/session-records/BlobAPITestsynccopysourceacfail[3].json
      - operation: copy-blob-from-url
        answer: 304 CannotVerifyCopySource
        version: 2021-04-10
        recording: Azure/azure-sdk-for-cpp:sdk/storage/azure-storage-blobs/test/ut/recordings/BlobContainerClientTest.SourceBlobAccessConditions.json
    differs: The pages that list the header promise 412. Azure answers 304, although the request is a PUT.
  - id: source-if-modified-since
    rule: With x-ms-source-if-modified-since, the source must have changed after that time. Otherwise the answer is 304 CannotVerifyCopySource, with no body.
    operations: *all
    observed:
      - operation: put-page-from-url
        answer: 304 CannotVerifyCopySource
        version: 2019-02-02
        recording: jbeauregardb/azure-sdk-for-python:sdk/storage/azure-storage-blob/tests/recordings/test_page_blob.test_upload_pages_from_url_with_source_if_modified.yaml
      - operation: append-block-from-url
        answer: 304 CannotVerifyCopySource
        version: 2019-02-02
        recording: jbeauregardb/azure-sdk-for-python:sdk/storage/azure-storage-blob/tests/recordings/test_append_blob.test_append_block_from_url_with_source_if_modified.yaml
      - operation: put-block-from-url
        answer: 304 CannotVerifyCopySource
        version: 2019-07-07
        recording: ctstone/azure-sdk-for-net:sdk/storage/Azure.Storage.Blobs/tests/SessionRecords/BlockBlobClientTests/StageBlockFromUriAsync_SourceAccessConditions_Fail.json
      - operation: put-blob-from-url
        answer: 304 CannotVerifyCopySource
        version: 2020-04-08
        recording: jbeauregardb/azure-sdk-for-python:sdk/storage/azure-storage-blob/tests/recordings/test_block_blob.test_upload_blob_from_url_if_match_condition.yaml
      - operation: put-blob
        answer: 304 CannotVerifyCopySource
        version: 2019-10-10
        recording: kasobol-msft/azure-sdk-for-java:sdk/storage/azure-storage-blob/src/test/resources/session-records/BlobAPITestsynccopysourceacfail[0].json
      - operation: copy-blob-from-url
        answer: 304 CannotVerifyCopySource
        version: 2021-04-10
        recording: Azure/azure-sdk-for-cpp:sdk/storage/azure-storage-blobs/test/ut/recordings/BlobContainerClientTest.SourceBlobAccessConditions.json
    differs: The pages that list the header promise 412. Azure answers 304, although the request is a PUT.
  - id: source-if-unmodified-since
    rule: With x-ms-source-if-unmodified-since, the source must not have changed after that time. Otherwise the answer is 412 CannotVerifyCopySource.
    operations: *all
    observed:
      - operation: put-page-from-url
        answer: 412 CannotVerifyCopySource
        version: 2019-07-07
        recording: ctstone/azure-sdk-for-net:sdk/storage/Azure.Storage.Blobs/tests/SessionRecords/PageBlobClientTests/UploadPagesFromUriAsync_AccessConditionsFail.json
      - operation: append-block-from-url
        answer: 412 CannotVerifyCopySource
        version: 2019-07-07
        recording: ctstone/azure-sdk-for-net:sdk/storage/Azure.Storage.Blobs/tests/SessionRecords/AppendBlobClientTests/AppendBlockFromUriAsync_AccessConditionsFail.json
      - operation: put-block-from-url
        answer: 412 CannotVerifyCopySource
        version: 2019-07-07
        recording: ctstone/azure-sdk-for-net:sdk/storage/Azure.Storage.Blobs/tests/SessionRecords/BlockBlobClientTests/StageBlockFromUriAsync_SourceAccessConditions_Fail.json
      - operation: put-blob-from-url
        answer: 412 CannotVerifyCopySource
        version: 2020-04-08
        recording: jbeauregardb/azure-sdk-for-python:sdk/storage/azure-storage-blob/tests/recordings/test_block_blob.test_upload_blob_from_url_if_match_condition.yaml
      - operation: put-blob
        answer: 412 CannotVerifyCopySource
        version: 2019-10-10
        recording: kasobol-msft/azure-sdk-for-java:sdk/storage/azure-storage-blob/src/test/resources/session-records/BlobAPITestsynccopysourceacfail[1].json
      - operation: copy-blob-from-url
        answer: 412 CannotVerifyCopySource
        version: 2021-04-10
        recording: Azure/azure-sdk-for-cpp:sdk/storage/azure-storage-blobs/test/ut/recordings/BlobContainerClientTest.SourceBlobAccessConditions.json

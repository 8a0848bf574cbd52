operation: Put Page
docs: https://learn.microsoft.com/rest/api/storageservices/put-page
example:
  given:
    blob: {page_blob: {content: {pattern: 2KiB}}}
    data: {bytes: {pattern: 1KiB}}
  request: PUT ${blob.path}?comp=page
  headers:
    x-ms-page-write: update
    x-ms-range: bytes=512-1535
  body: {of: data}
  status: 201
  effect:
    - request: GET ${blob.path}
      expect:
        status: 200
        body: [{of: blob, range: 0-511}, {of: data}, {of: blob, range: 1536-2047}]
rules:
  - id: update
    rule: An update writes the body over the given range, leaves all other bytes and the blob's size alone, and is answered with 201.
    documented: Remarks
    observed:
      answer: 201
      version: 2021-12-02
      recording: HarshaNalluru/azure-sdk-for-js:sdk/storage/storage-blob/recordings/node/blobclient_conditional_tags/recording_pageblobclientgetpagerangesdiff.json
  - id: clear
    rule: A clear makes the range read as zeros and takes it out of the blob's page ranges.
    documented: Remarks
    observed:
      answer: 201
      version: 2019-07-07
      recording: ctstone/azure-sdk-for-net:sdk/storage/Azure.Storage.Blobs/tests/SessionRecords/PageBlobClientTests/GetPageRangesAsync_Clear.json
  - id: clear-has-no-body
    rule: A clear must have a Content-Length of 0.
    documented: Request headers
  - id: write-mode
    rule: x-ms-page-write is required, and is update or clear.
    documented: Request headers
  - id: range-header
    rule: The range is required, in Range or x-ms-range. With both, x-ms-range counts.
    documented: Request headers
    observed:
      answer: 400 MissingRequiredHeader
      version: 2020-10-02
      recording: gracewilcox/azure-sdk-for-go:sdk/storage/azblob/testdata/recordings/Test/TestBlobPutPagesEmptyBody.json
  - id: range-form
    rule: There is one range, with a start and an end, and it covers whole pages of 512 bytes.
    documented: Request headers
    reported:
      - answer: 400 InvalidHeaderValue
        version: 2023-11-03
        source: Azure/azure-sdk-assets:go/sdk/storage/azblob/testdata/recordings/Test/TestBlobClearPagesInvalidRange.json
  - id: range-matches-body
    rule: An update's body is exactly as long as its range.
    documented: Request headers
  - id: range-in-blob
    rule: A range that is not wholly inside the blob is refused with 416 InvalidPageRange.
    documented: Blob Storage error codes
    docs: https://learn.microsoft.com/rest/api/storageservices/blob-service-error-codes
    observed:
      answer: 416 InvalidPageRange
      version: 2019-07-07
      recording: ctstone/azure-sdk-for-net:sdk/storage/Azure.Storage.Blobs/tests/SessionRecords/PageBlobClientTests/ClearPagesAsync_Error.json
    reported:
      - answer: 416 InvalidPageRange
        source: https://github.com/Azure/azure-sdk-for-js/issues/13196
  - id: update-size
    rule: An update is at most 4 MiB. A larger one is refused with 413.
    documented: Remarks
  - id: clear-size
    rule: A clear may span the whole blob, whatever its size.
    documented: Request headers
  - id: large-offsets
    rule: Pages can be written anywhere in a blob of up to 8 TiB.
    documented: Remarks
  - id: page-blobs-only
    rule: Pages cannot be written to a block blob or an append blob. The answer is 409 InvalidBlobType.
    documented: Remarks
  - id: snapshots-unchanged
    rule: A write does not reach the blob's snapshots, and a snapshot cannot be written to.
    guard: true
    documented: Introduction
    docs: https://learn.microsoft.com/rest/api/storageservices/creating-a-snapshot-of-a-blob
  - id: sequence-number-conditions
    rule: With x-ms-if-sequence-number-le, -lt or -eq, the write happens only if the blob's sequence number compares so. Otherwise the answer is 412 SequenceNumberConditionNotMet.
    documented: Request headers
    observed:
      - answer: 412 SequenceNumberConditionNotMet
        version: 2019-02-02
        recording: jbeauregardb/azure-sdk-for-python:sdk/storage/azure-storage-blob/tests/recordings/test_page_blob.test_update_page_if_sequence_number_lte_failure.yaml
      - answer: 412 SequenceNumberConditionNotMet
        version: 2019-02-02
        recording: jbeauregardb/azure-sdk-for-python:sdk/storage/azure-storage-blob/tests/recordings/test_page_blob.test_update_page_if_sequence_number_lt_failure.yaml
      - answer: 412 SequenceNumberConditionNotMet
        version: 2019-07-07
        recording: ctstone/azure-sdk-for-net:sdk/storage/Azure.Storage.Blobs/tests/SessionRecords/PageBlobClientTests/ClearAsync_AccessConditionsFail.json
  - id: negative-sequence-number
    rule: A negative number in a sequence number condition is refused with 400.
    observed:
      - answer: 400 InvalidHeaderValue
        version: 2019-07-07
        recording: ctstone/azure-sdk-for-net:sdk/storage/Azure.Storage.Blobs/tests/SessionRecords/PageBlobClientTests/ClearAsync_AccessConditionsFail.json
      - answer: 400 InvalidInput
        version: 2019-12-12
        recording: kasobol-msft/azure-sdk-for-java:sdk/storage/azure-storage-blob/src/test/resources/session-records/PageBlobAPITestuploadpageacfail[5].json
    reported:
      - answer: 400 InvalidInput
        version: 2023-11-03
        source: Azure/azure-sdk-assets:go/sdk/storage/azblob/testdata/recordings/Test/TestBlobClearPagesIfSequenceNumberLessThanNegOne.json
  - id: sequence-number
    rule: The response has the blob's sequence number, which the write does not change.
    documented: Response headers
    observed:
      - answer: 201
        version: 2021-12-02
        recording: HarshaNalluru/azure-sdk-for-js:sdk/storage/storage-blob/recordings/node/blobclient_conditional_tags/recording_pageblobclientgetpagerangesdiff.json
      - answer: 201
        version: 2021-12-02
        recording: HarshaNalluru/azure-sdk-for-js:sdk/storage/storage-blob/recordings/node/blobclient_conditional_tags/recording_pageblobclientclearpages.json
  - id: concurrent-writes
    rule: Concurrent writes to the same pages are applied one after another, and the last one stays.
    documented: Remarks
  - id: md5
    rule: A Content-MD5 that matches the body is returned, and not stored. One that does not match is refused with 400 Md5Mismatch.
    documented: Request headers
    observed:
      - answer: 201
        version: 2020-08-04
        recording: Azure/azure-sdk-for-cpp:sdk/storage/azure-storage-blobs/test/ut/recordings/PageBlobClientTest.ContentHash.json
      - answer: 400 Md5Mismatch
        version: 2020-08-04
        recording: Azure/azure-sdk-for-cpp:sdk/storage/azure-storage-blobs/test/ut/recordings/PageBlobClientTest.ContentHash.json
  - id: crc64
    rule: From version 2019-02-02, an x-ms-content-crc64 that matches the body is accepted. One that does not is refused with 400 Crc64Mismatch.
    guard: true
    documented: Request headers
    observed:
      - answer: 201
        version: 2020-08-04
        recording: Azure/azure-sdk-for-cpp:sdk/storage/azure-storage-blobs/test/ut/recordings/PageBlobClientTest.ContentHash.json
      - answer: 400 Crc64Mismatch
        version: 2021-12-02
        recording: HarshaNalluru/azure-sdk-for-js:sdk/storage/storage-blob/recordings/node/pageblobclient/recording_uploadpages_with_invalid_crc64_should_fail.json
  - id: both-checksums
    rule: A request with both Content-MD5 and x-ms-content-crc64 is refused with 400.
    documented: Request headers
  - id: response-checksum
    rule: With no checksum in an update, the response has the body's CRC64, or its MD5 before version 2019-02-02.
    documented: Response headers
    observed:
      - answer: 201
        version: 2021-12-02
        recording: HarshaNalluru/azure-sdk-for-js:sdk/storage/storage-blob/recordings/node/blobclient_conditional_tags/recording_pageblobclientgetpagerangesdiff.json
      - answer: 201
        version: 2019-12-12
        recording: jbeauregardb/azure-sdk-for-python:sdk/storage/azure-storage-blob/tests/recordings/test_page_blob.test_put_page_with_lease_id_and_if_tags.yaml
    differs: Many responses up to version 2019-12-12 have the MD5 instead.
  - id: etag
    rule: The response has the blob's new ETag, in quotes, and its new Last-Modified.
    documented: Response headers
    observed:
      - answer: 201
        version: 2021-12-02
        recording: HarshaNalluru/azure-sdk-for-js:sdk/storage/storage-blob/recordings/node/blobclient_conditional_tags/recording_pageblobclientgetpagerangesdiff.json
      - answer: 201
        version: 2021-12-02
        recording: HarshaNalluru/azure-sdk-for-js:sdk/storage/storage-blob/recordings/node/blobclient_conditional_tags/recording_pageblobclientclearpages.json
  - id: server-encrypted
    rule: After an update, x-ms-request-server-encrypted says whether the pages were encrypted.
    documented: Response headers
    observed:
      answer: 201
      version: 2021-12-02
      recording: HarshaNalluru/azure-sdk-for-js:sdk/storage/storage-blob/recordings/node/blobclient_conditional_tags/recording_pageblobclientgetpagerangesdiff.json
  - id: customer-key
    rule: A blob encrypted with the client's key is written with that key, and an update's response repeats its SHA-256. Without it the answer is 409 BlobUsesCustomerSpecifiedEncryption.
    documented: Request headers (customer-provided encryption keys)
    observed:
      - answer: 201
        version: 2021-12-02
        recording: HarshaNalluru/azure-sdk-for-js:sdk/storage/storage-blob/recordings/node/pageblobclient_nodejs_only/recording_create_uploadpages_uploadpagesfromurl_download_clearpages_and_resize_with_cpk.json
      - answer: 409 BlobUsesCustomerSpecifiedEncryption
        version: 2021-12-02
        recording: HarshaNalluru/azure-sdk-for-js:sdk/storage/storage-blob/recordings/node/pageblobclient_nodejs_only/recording_create_uploadpages_uploadpagesfromurl_download_clearpages_and_resize_with_cpk.json
  - id: encryption-scope
    rule: x-ms-encryption-scope encrypts the pages with that scope, and the response names it.
    documented: Request headers
    observed:
      answer: 201
      version: 2019-07-07
      recording: jbeauregardb/azure-sdk-for-python:sdk/storage/azure-storage-blob/tests/recordings/test_cpk_n.test_create_page_blob_with_chunks.yaml
  - id: billing
    rule: Cleared pages are no longer charged for, unless a snapshot still holds them.
    documented: Remarks
    untestable: Charges are not visible through the API.

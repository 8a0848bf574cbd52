operation: Put Page From URL
docs: https://learn.microsoft.com/rest/api/storageservices/put-page-from-url
since: 2018-11-09
tags: [core]
example:
  given:
    source: {page_blob: {content: {pattern: 1KiB}}}
    blob: {page_blob: {content: {pattern: 2KiB}}}
  request: PUT ${blob.path}?comp=page
  headers:
    x-ms-page-write: update
    x-ms-range: bytes=512-1535
    x-ms-copy-source: ${source.sas_url}
    x-ms-source-range: bytes=0-1023
  status: 201
  effect:
    - request: GET ${blob.path}
      expect:
        status: 200
        body: [{of: blob, range: 0-511}, {of: source}, {of: blob, range: 1536-2047}]
rules:
  - id: write
    rule: The source's bytes replace the pages in the range, and no others. The answer is 201, with no body.
    documented: Remarks
    observed:
      - answer: 201
        version: 2019-12-12
        recording: jbeauregardb/azure-sdk-for-python:sdk/storage/azure-storage-blob/tests/recordings/test_page_blob.test_upload_pages_from_url.yaml
  - id: written-ranges
    rule: The pages that were written count as valid in Get Page Ranges, and the rest of a new blob still reads as zeros.
    docs: https://learn.microsoft.com/rest/api/storageservices/get-page-ranges
    documented: Response body
    observed:
      - answer: 201
        version: 2019-12-12
        recording: jbeauregardb/azure-sdk-for-python:sdk/storage/azure-storage-blob/tests/recordings/test_page_blob.test_upload_pages_from_url.yaml
  - id: in-place
    rule: The write is made in place. The blob keeps its size, properties, metadata and tags, and its snapshots keep their bytes.
    documented: Remarks
    reported:
      - answer: 201
        version: 2026-04-06
        source: Azure/azure-sdk-assets:rust/sdk/storage/azure_storage_blob/tests/data/page_blob_client/test_upload_page_from_url.json
  - id: first-version
    rule: The operation exists from version 2018-11-09.
    documented: Introduction
    observed:
      - answer: 201
        version: 2018-11-09
        recording: Azure/azure-storage-python:tests/recordings/test_page_blob.test_update_page_from_url.yaml
  - id: blob-type
    rule: Only a page blob takes pages. On a block or append blob the answer is 409 InvalidBlobType.
    documented: Remarks
  - id: never-creates
    rule: The operation never creates a blob, whatever conditions the request has.
    documented: Remarks
  - id: largest-blob
    rule: A page blob holds up to 8 TiB, and any of its pages can be written.
    documented: Remarks
  - id: page-write-header
    rule: "The request must have x-ms-page-write: update."
    docs: https://github.com/Azure/typespec-rust/tree/f129097
    documented: The Blob service's API description, uploadPagesFromUrl
    differs: >-
      The API description requires the header, and every recorded request has it. But the page does not list it and its sample request
      goes without, so Azure may take a request that lacks it. The case for that is disputed.
  - id: range-required
    rule: The pages to write are named in Range or x-ms-range, and one of the two must be there.
    documented: Request headers
  - id: range-precedence
    rule: When a request has both Range and x-ms-range, x-ms-range counts.
    documented: Request headers
  - id: range-format
    rule: The range is a single one with both ends, written as bytes=START-END.
    documented: Request headers
  - id: range-alignment
    rule: The range starts at a multiple of 512, and ends one byte before a multiple of 512.
    documented: Request headers
  - id: range-inside-blob
    rule: The range must lie inside the blob. Otherwise the answer is 416 InvalidPageRange.
    docs: https://learn.microsoft.com/rest/api/storageservices/blob-service-error-codes
    documented: InvalidPageRange
    observed:
      - operation: put-page
        answer: 416 InvalidPageRange
        version: 2019-07-07
        recording: ctstone/azure-sdk-for-net:sdk/storage/Azure.Storage.Blobs/tests/SessionRecords/PageBlobClientTests/UploadPagesAsync_Error.json
  - id: size-limit
    rule: One request writes up to 4 MiB, at every version. For more the answer is 413.
    documented: Remarks
  - id: source-range
    rule: x-ms-source-range picks the bytes of the source to write. They need not be at the same offset as in the blob.
    documented: Request headers
    observed:
      - answer: 201
        version: 2019-07-07
        recording: ctstone/azure-sdk-for-net:sdk/storage/Azure.Storage.Blobs/tests/SessionRecords/PageBlobClientTests/UploadPagesFromUriAsync_Range.json
  - id: source-range-inside-source
    rule: A source range that starts past the source's end gets 416 CannotVerifyCopySource.
    reported:
      - answer: 416 CannotVerifyCopySource
        version: 2023-11-03
        source: monk-eee/azuifer:tests/contracts/cassettes/blob-write-from-url.json
  - id: source-incremental-copy
    rule: The destination of an incremental copy cannot be the source, but its snapshots can. The answer is 409.
    docs: https://learn.microsoft.com/rest/api/storageservices/incremental-copy-blob
    documented: Remarks
    reported:
      - answer: 409
        source: https://github.com/Azure/azure-storage-azcopy/issues/2573
      - answer: 409 CopySourceCannotBeIncrementalCopyBlob
        version: 2020-08-04
        source: https://github.com/Azure/azure-sdk-for-net/issues/23031
  - id: source-range-format
    rule: The source range is a single one with both ends, written as bytes=START-END.
    documented: Request headers
  - id: source-range-required
    rule: The request must have x-ms-source-range, of the same length as the range to write.
    docs: https://github.com/Azure/typespec-rust/tree/f129097
    documented: The Blob service's API description, uploadPagesFromUrl
    differs: The page says neither. Every recorded request whose headers were kept agrees with the API description, and none shows a refusal.
  - id: sequence-number-le
    rule: With x-ms-if-sequence-number-le, the blob's sequence number must be at most that. Otherwise the answer is 412 SequenceNumberConditionNotMet.
    documented: Request headers
    observed:
      - answer: 412 SequenceNumberConditionNotMet
        version: 2019-02-02
        recording: jbeauregardb/azure-sdk-for-python:sdk/storage/azure-storage-blob/tests/recordings/test_page_blob.test_upload_pages_from_url_with_sequence_number_lte.yaml
  - id: sequence-number-lt
    rule: With x-ms-if-sequence-number-lt, the blob's sequence number must be below that. Otherwise the answer is 412 SequenceNumberConditionNotMet.
    documented: Request headers
    observed:
      - answer: 412 SequenceNumberConditionNotMet
        version: 2019-02-02
        recording: jbeauregardb/azure-sdk-for-python:sdk/storage/azure-storage-blob/tests/recordings/test_page_blob.test_upload_pages_from_url_with_sequence_number_lt.yaml
  - id: sequence-number-eq
    rule: With x-ms-if-sequence-number-eq, the blob's sequence number must be just that. Otherwise the answer is 412 SequenceNumberConditionNotMet.
    documented: Request headers
    observed:
      - answer: 412 SequenceNumberConditionNotMet
        version: 2019-02-02
        recording: jbeauregardb/azure-sdk-for-python:sdk/storage/azure-storage-blob/tests/recordings/test_page_blob.test_upload_pages_from_url_with_sequence_number_eq.yaml
  - id: sequence-number-negative
    rule: A negative number in x-ms-if-sequence-number-le or -lt gets 400. It was recorded with InvalidHeaderValue. Put Page has also given InvalidInput, so either is accepted.
    observed:
      - answer: 400 InvalidHeaderValue
        version: 2019-07-07
        recording: ctstone/azure-sdk-for-net:sdk/storage/Azure.Storage.Blobs/tests/SessionRecords/PageBlobClientTests/UploadPagesFromUriAsync_AccessConditionsFail.json
    reported:
      - operation: put-page
        answer: 400 InvalidInput
        version: 2023-11-03
        source: Azure/azure-sdk-assets:go/sdk/storage/azblob/testdata/recordings/Test/TestBlobClearPagesIfSequenceNumberLessThanNegOne.json
  - id: delayed-retry
    rule: Raising the sequence number before a retry keeps the delayed first attempt from overwriting later writes.
    documented: Remarks
  - id: repeatable
    rule: A write can be sent again until it is known to have succeeded, and a repeat of an old write overwrites newer ones.
    documented: Remarks
  - id: unknown-outcome
    rule: After a time-out or a lost connection, the pages may or may not have been written.
    documented: Remarks
    untestable: Both outcomes are allowed.
  - id: concurrent-writes
    rule: Concurrent writes to overlapping pages are applied one after the other, and the last decides the content.
    documented: Remarks
  - id: optimistic-concurrency
    rule: Of several writers that name the same ETag in If-Match, only one succeeds.
    documented: Remarks
  - id: effect-on-lease
    rule: A write leaves an active lease in place. A write to a blob whose lease is broken makes the lease state available.
    docs: https://learn.microsoft.com/rest/api/storageservices/lease-blob
    documented: Outcomes of use attempts on blobs by lease state
  - id: etag
    rule: The response has the blob's new ETag, in quotes, which a later request can use as a condition.
    documented: Response headers
    observed:
      - answer: 201
        version: 2019-12-12
        recording: jbeauregardb/azure-sdk-for-python:sdk/storage/azure-storage-blob/tests/recordings/test_page_blob.test_upload_pages_from_url.yaml
  - id: last-modified
    rule: The response has the blob's new Last-Modified, in RFC 1123 form. Its values follow the order of the writes.
    documented: Response headers
    observed:
      - answer: 201
        version: 2019-12-12
        recording: jbeauregardb/azure-sdk-for-python:sdk/storage/azure-storage-blob/tests/recordings/test_page_blob.test_upload_pages_from_url.yaml
  - id: sequence-number-header
    rule: x-ms-blob-sequence-number has the blob's sequence number, which the write leaves as it is.
    documented: Response headers
    observed:
      - answer: 201
        version: 2019-12-12
        recording: jbeauregardb/azure-sdk-for-python:sdk/storage/azure-storage-blob/tests/recordings/test_page_blob.test_upload_pages_from_url.yaml
  - id: response-checksum
    rule: Without a source MD5, the response has the CRC64 or the MD5 of the bytes written. Before version 2019-02-02 it is the MD5.
    documented: Response headers
    observed:
      - answer: 201
        version: 2021-12-02
        recording: HarshaNalluru/azure-sdk-for-js:sdk/storage/storage-blob/recordings/node/pageblobclient_nodejs_only/recording_uploadpagesfromurl.json
      - answer: 201
        version: 2019-02-02
        recording: jbeauregardb/azure-sdk-for-python:sdk/storage/azure-storage-blob/tests/recordings/test_page_blob.test_upload_pages_from_url_with_if_match.yaml
    differs: From version 2019-02-02 the page promises x-ms-content-crc64. In most recordings Azure sent Content-MD5 in its place.
  - id: response-md5
    rule: With a source MD5, the response has it in Content-MD5. Before version 2026-10-06 there is then no x-ms-content-crc64.
    documented: Response headers
    observed:
      - answer: 201
        version: 2019-07-07
        recording: ctstone/azure-sdk-for-net:sdk/storage/Azure.Storage.Blobs/tests/SessionRecords/PageBlobClientTests/UploadPagesFromUriAsync_MD5.json
  - id: checksum-not-stored
    rule: The checksum of the source's bytes is not stored with the blob.
    documented: Request headers
  - id: server-encrypted
    rule: x-ms-request-server-encrypted is true when the bytes were stored encrypted, as they are on every current account.
    documented: Response headers
    observed:
      - answer: 201
        version: 2019-07-07
        recording: ctstone/azure-sdk-for-net:sdk/storage/Azure.Storage.Blobs/tests/SessionRecords/PageBlobClientTests/UploadPagesFromUriAsync_CPK.json
  - id: customer-key
    rule: With a customer-provided key, the bytes are encrypted with it, and the response has the key's SHA-256.
    documented: Request headers (customer-provided encryption keys)
    observed:
      - answer: 201
        version: 2019-07-07
        recording: ctstone/azure-sdk-for-net:sdk/storage/Azure.Storage.Blobs/tests/SessionRecords/PageBlobClientTests/UploadPagesFromUriAsync_CPK.json
  - id: customer-key-headers
    rule: A customer-provided key comes with its SHA-256 and the algorithm AES256. All three headers are required.
    documented: Request headers (customer-provided encryption keys)
    reported:
      - operation: append-block
        answer: 400 MissingRequiredHeader
        version: 2026-04-06
        source: Azure/azure-sdk-assets:rust/sdk/storage/azure_storage_blob/tests/data/append_blob_client_encryption/test_append_blob_partial_cpk_options_fail.json
  - id: customer-key-must-match
    rule: >-
      A write must have the key that the blob was created with. The answer is 409 BlobUsesCustomerSpecifiedEncryption without a key,
      and 409 BlobCustomerSpecifiedEncryptionMismatch with another.
    docs: https://learn.microsoft.com/azure/storage/blobs/encryption-customer-provided-keys
    documented: Encrypting read and write operations
    observed:
      - operation: put-page
        answer: 409 BlobUsesCustomerSpecifiedEncryption
        version: 2021-12-02
        recording: HarshaNalluru/azure-sdk-for-js:sdk/storage/storage-blob/recordings/node/pageblobclient_nodejs_only/recording_create_uploadpages_uploadpagesfromurl_download_clearpages_and_resize_with_cpk.json
    reported:
      - answer: 409 BlobCustomerSpecifiedEncryptionMismatch
        version: 2026-04-06
        source: Azure/azure-sdk-assets:rust/sdk/storage/azure_storage_blob/tests/data/page_blob_client_encryption/test_upload_pages_from_url_destination_cpk_mismatch_fails.json
  - id: customer-key-unexpected
    rule: A write with a customer-provided key, to a blob that was created without one, gets 409.
    observed:
      - operation: set-blob-metadata
        answer: 409 BlobDoesNotUseCustomerSpecifiedEncryption
        version: 2021-12-02
        recording: HarshaNalluru/azure-sdk-for-js:sdk/storage/storage-blob/recordings/node/blobclient/recording_setmetadata_with_cpk_on_a_blob_uploaded_without_cpk_should_fail.json
  - id: customer-key-https
    rule: A customer-provided key is accepted only over HTTPS.
    guard: true
    docs: https://learn.microsoft.com/azure/storage/blobs/encryption-customer-provided-keys
    documented: Encrypting read and write operations
  - id: encryption-scope
    rule: With x-ms-encryption-scope, the bytes are encrypted in that scope, and the response names it.
    observed:
      - answer: 201
        version: 2019-07-07
        recording: jbeauregardb/azure-sdk-for-python:sdk/storage/azure-storage-blob/tests/recordings/test_cpk_n.test_update_page_from_url.yaml
  - id: encryption-scope-must-match
    rule: A write to a blob that was created with an encryption scope must name it. Otherwise the answer is 409 BlobUsesCustomerSpecifiedEncryption.
    guard: true
    observed:
      - operation: append-block
        answer: 409 BlobUsesCustomerSpecifiedEncryption
        version: 2021-04-10
        recording: Azure/azure-sdk-for-cpp:sdk/storage/azure-storage-blobs/test/ut/recordings/BlobContainerClientTest.EncryptionScope.json

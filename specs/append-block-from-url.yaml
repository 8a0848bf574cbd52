operation: Append Block From URL
docs: https://learn.microsoft.com/rest/api/storageservices/append-block-from-url
since: 2018-11-09
tags: [core]
example:
  given:
    source: {block_blob: {content: {pattern: 1KiB}}}
    blob: {append_blob: {content: abc}}
  request: PUT ${blob.path}?comp=appendblock
  headers:
    x-ms-copy-source: ${source.sas_url}
  status: 201
  effect:
    - request: GET ${blob.path}
      expect: {status: 200, body: [{of: blob}, {of: source}]}
rules:
  - id: append
    rule: The bytes become one new block at the end of the blob, and can be read at once. The answer is 201.
    documented: Remarks
    observed:
      - answer: 201
        version: 2019-12-12
        recording: jbeauregardb/azure-sdk-for-python:sdk/storage/azure-storage-blob/tests/recordings/test_append_blob.test_append_block_from_url.yaml
  - id: keeps-the-rest
    rule: An append only adds to the blob, which keeps its properties, metadata and tags. Its snapshots keep their bytes.
    documented: Remarks
  - id: blob-type
    rule: Only an append blob takes appends. On a block or page blob the answer is 409 InvalidBlobType.
    documented: Remarks
  - id: never-creates
    rule: The operation never creates a blob, whatever conditions the request has.
    documented: Remarks
  - id: no-block-list
    rule: Appended blocks have no ids, and Get Block List on the blob gets InvalidBlobType. The status is 409 on Append Block's page, and 400 for a wrong type on Get Block List's.
    docs: https://learn.microsoft.com/rest/api/storageservices/append-block
    documented: Remarks
  - id: append-position
    rule: With x-ms-blob-condition-appendpos, the block is appended only at that offset. Otherwise the answer is 412 AppendPositionConditionNotMet.
    documented: Request headers
    observed:
      - answer: 412 AppendPositionConditionNotMet
        version: 2019-07-07
        recording: ctstone/azure-sdk-for-net:sdk/storage/Azure.Storage.Blobs/tests/SessionRecords/AppendBlobClientTests/AppendBlockFromUriAsync_AccessConditionsFail.json
  - id: append-position-negative
    rule: A negative x-ms-blob-condition-appendpos is refused as invalid, with 400, and not as unmet.
    reported:
      - operation: append-block
        answer: 400 InvalidHeaderValue
        version: 2023-11-03
        source: Azure/azure-sdk-assets:go/sdk/storage/azblob/testdata/recordings/Test/TestBlobAppendBlockIfAppendPositionMatchFalseNegOne.json
  - id: max-size
    rule: With x-ms-blob-condition-maxsize, the blob may be no longer than that after the append. Otherwise the answer is 412 MaxBlobSizeConditionNotMet.
    documented: Request headers
    observed:
      - answer: 412 MaxBlobSizeConditionNotMet
        version: 2019-07-07
        recording: ctstone/azure-sdk-for-net:sdk/storage/Azure.Storage.Blobs/tests/SessionRecords/AppendBlobClientTests/AppendBlockFromUriAsync_AccessConditionsFail.json
  - id: duplicate-appends
    rule: A request that is sent twice appends twice, unless it names the append position or the ETag.
    documented: Avoid duplicate or delayed appends
  - id: concurrent-appends
    rule: Several writers may append at once. Each block lands whole, at an offset of its own.
    documented: Avoid duplicate or delayed appends
  - id: size-limit
    rule: A block holds up to 4 MiB, or up to 100 MiB from version 2022-11-02. For more the answer is 413.
    documented: Remarks
    differs: >-
      No recording shows this. Users report CannotVerifyCopySource, with 409, when other From URL operations find a whole source
      too large, so that answer is accepted too where the request has no source range.
  - id: size-limit-reported
    rule: The answer to a block that is too large gives the limit in bytes.
    documented: Remarks
  - id: block-limit
    rule: A blob takes up to 50,000 appends. The answer to one more is 409 BlockCountExceedsLimit.
    documented: Remarks
  - id: largest-blob
    rule: A blob can grow to 50,000 blocks of the largest size.
    documented: Remarks
    untestable: It takes at least 195 GiB of writes. The two limits that it follows from have cases.
  - id: sealed
    rule: A sealed blob refuses appends with 409 BlobIsSealed, also at versions from before sealing.
    docs: https://learn.microsoft.com/rest/api/storageservices/append-blob-seal
    documented: Remarks
    observed:
      - operation: append-block
        answer: 409 BlobIsSealed
        version: 2019-12-12
        recording: jbeauregardb/azure-sdk-for-python:sdk/storage/azure-storage-blob/tests/recordings/test_append_blob.test_seal_append_blob.yaml
  - id: effect-on-lease
    rule: An append leaves an active lease in place. An append to a blob whose lease is broken makes the lease state available.
    docs: https://learn.microsoft.com/rest/api/storageservices/lease-blob
    documented: Outcomes of use attempts on blobs by lease state
  - id: etag
    rule: The response has the blob's new ETag, in quotes, which a later request can use as a condition.
    documented: Response headers
    observed:
      - answer: 201
        version: 2019-12-12
        recording: jbeauregardb/azure-sdk-for-python:sdk/storage/azure-storage-blob/tests/recordings/test_append_blob.test_append_block_from_url.yaml
  - id: last-modified
    rule: The response has the blob's new Last-Modified, in RFC 1123 form.
    documented: Response headers
    observed:
      - answer: 201
        version: 2019-12-12
        recording: jbeauregardb/azure-sdk-for-python:sdk/storage/azure-storage-blob/tests/recordings/test_append_blob.test_append_block_from_url.yaml
  - id: append-offset
    rule: x-ms-blob-append-offset is the offset at which the block starts.
    documented: Response headers
    observed:
      - answer: 201
        version: 2019-12-12
        recording: jbeauregardb/azure-sdk-for-python:sdk/storage/azure-storage-blob/tests/recordings/test_append_blob.test_append_block_from_url.yaml
  - id: block-count
    rule: x-ms-blob-committed-block-count is the number of blocks in the blob, the new one included.
    documented: Response headers
    observed:
      - answer: 201
        version: 2019-12-12
        recording: jbeauregardb/azure-sdk-for-python:sdk/storage/azure-storage-blob/tests/recordings/test_append_blob.test_append_block_from_url.yaml
  - id: checksum-not-stored
    rule: The checksum of a block is not stored with the blob.
    documented: Request headers
  - id: first-version
    rule: The operation exists from version 2018-11-09.
    documented: Introduction
  - id: whole-source
    rule: Without x-ms-source-range, the whole source is appended, as a single block.
    documented: Request headers
    reported:
      - answer: 201
        version: 2026-04-06
        source: Azure/azure-sdk-assets:rust/sdk/storage/azure_storage_blob/tests/data/append_blob_client/test_append_block_from_url.json
  - id: source-range
    rule: With x-ms-source-range, only those bytes of the source are appended.
    documented: Request headers
    observed:
      - answer: 201
        version: 2019-07-07
        recording: ctstone/azure-sdk-for-net:sdk/storage/Azure.Storage.Blobs/tests/SessionRecords/AppendBlobClientTests/AppendBlockFromUriAsync_Range.json
  - id: source-range-open
    rule: A source range with no end reaches to the end of the source.
    docs: https://learn.microsoft.com/rest/api/storageservices/specifying-the-range-header-for-blob-service-operations
    documented: "Format 1: bytes=startByte-"
    observed:
      - answer: 201
        version: 2019-07-07
        recording: ctstone/azure-sdk-for-net:sdk/storage/Azure.Storage.Blobs/tests/SessionRecords/AppendBlobClientTests/AppendBlockFromUriAsync_MD5.json
  - id: copy-source-required
    rule: The request must have x-ms-copy-source. Without it, it is an Append Block with an empty body, which gets 400.
    documented: Request headers
    observed:
      - operation: append-block
        answer: 400 InvalidHeaderValue
        version: 2019-10-10
        recording: kasobol-msft/azure-sdk-for-java:sdk/storage/azure-storage-blob/src/test/resources/session-records/AppendBlobAPITestappendblockemptybody.json
  - id: response-checksum
    rule: Without a source MD5, the response has the CRC64 or the MD5 of the block. Before version 2019-02-02 it is the MD5.
    documented: Response headers
    observed:
      - answer: 201
        version: 2021-12-02
        recording: HarshaNalluru/azure-sdk-for-js:sdk/storage/storage-blob/recordings/node/appendblobclient_nodejs_only/recording_appendblockfromurl.json
      - answer: 201
        version: 2019-02-02
        recording: jbeauregardb/azure-sdk-for-python:sdk/storage/azure-storage-blob/tests/recordings/test_append_blob_async.test_append_block_from_url_with_if_match_async.yaml
    differs: From version 2019-02-02 the page promises x-ms-content-crc64. In most recordings Azure sent Content-MD5 in its place.
  - id: response-md5
    rule: With a source MD5, the response has it in Content-MD5. Before version 2026-10-06 there is then no x-ms-content-crc64.
    documented: Response headers
    observed:
      - answer: 201
        version: 2019-07-07
        recording: ctstone/azure-sdk-for-net:sdk/storage/Azure.Storage.Blobs/tests/SessionRecords/AppendBlobClientTests/AppendBlockFromUriAsync_MD5.json
  - id: server-encrypted
    rule: x-ms-request-server-encrypted is true when the bytes were stored encrypted, as they are on every current account.
    documented: Response headers
    observed:
      - answer: 201
        version: 2019-07-07
        recording: ctstone/azure-sdk-for-net:sdk/storage/Azure.Storage.Blobs/tests/SessionRecords/AppendBlobClientTests/AppendBlockFromUriAsync_CPK.json
  - id: customer-key
    rule: With a customer-provided key, the bytes are encrypted with it, and the response has the key's SHA-256.
    documented: Request headers (customer-provided encryption keys)
    observed:
      - answer: 201
        version: 2019-07-07
        recording: ctstone/azure-sdk-for-net:sdk/storage/Azure.Storage.Blobs/tests/SessionRecords/AppendBlobClientTests/AppendBlockFromUriAsync_CPK.json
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
        source: Azure/azure-sdk-assets:rust/sdk/storage/azure_storage_blob/tests/data/append_blob_client_encryption/test_append_block_from_url_destination_cpk_mismatch_fails.json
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
    documented: Request headers
    observed:
      - answer: 201
        version: 2019-07-07
        recording: jbeauregardb/azure-sdk-for-python:sdk/storage/azure-storage-blob/tests/recordings/test_cpk_n.test_append_block_from_url.yaml
  - id: encryption-scope-must-match
    rule: A write to a blob that was created with an encryption scope must name it. Otherwise the answer is 409 BlobUsesCustomerSpecifiedEncryption.
    guard: true
    observed:
      - operation: append-block
        answer: 409 BlobUsesCustomerSpecifiedEncryption
        version: 2021-04-10
        recording: Azure/azure-sdk-for-cpp:sdk/storage/azure-storage-blobs/test/ut/recordings/BlobContainerClientTest.EncryptionScope.json
  - id: role
    rule: An Entra ID principal needs a role that lets it add to blobs or write them.
    documented: Authorization
    untestable: Roles are assigned outside the Blob service, and a run has one principal.
  - id: billing
    rule: The blob's account is charged for a write, and the source's for its reads.
    documented: Billing
    untestable: No response shows a charge.

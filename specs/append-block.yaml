operation: Append Block
docs: https://learn.microsoft.com/rest/api/storageservices/append-block
since: 2015-02-21
example:
  # The body is called `source` so that a case can serve Append Block From URL as well.
  given:
    source: {bytes: {pattern: 1KiB}}
    blob: {append_blob: {content: abc}}
  request: PUT ${blob.path}?comp=appendblock
  body: {of: source}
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
        version: 2019-02-02
        recording: jbeauregardb/azure-sdk-for-python:sdk/storage/azure-storage-blob/tests/recordings/test_append_blob.test_append_block.yaml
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
    documented: Remarks
  - id: append-position
    rule: With x-ms-blob-condition-appendpos, the block is appended only at that offset. Otherwise the answer is 412 AppendPositionConditionNotMet.
    documented: Request headers
    observed:
      - answer: 412 AppendPositionConditionNotMet
        version: 2019-07-07
        recording: ctstone/azure-sdk-for-net:sdk/storage/Azure.Storage.Blobs/tests/SessionRecords/AppendBlobClientTests/AppendBlockAsync_AccessConditionsFail.json
  - id: append-position-negative
    rule: A negative x-ms-blob-condition-appendpos is refused as invalid, with 400, and not as unmet.
    observed:
      - answer: 400 InvalidHeaderValue
        version: 2020-10-02
        recording: gracewilcox/azure-sdk-for-go:sdk/storage/azblob/testdata/recordings/Test/TestBlobAppendBlockIfAppendPositionMatchFalseNegOne.json
    reported:
      - answer: 400 InvalidHeaderValue
        version: 2023-11-03
        source: Azure/azure-sdk-assets:go/sdk/storage/azblob/testdata/recordings/Test/TestBlobAppendBlockIfAppendPositionMatchFalseNegOne.json
  - id: max-size
    rule: With x-ms-blob-condition-maxsize, the blob may be no longer than that after the append. Otherwise the answer is 412 MaxBlobSizeConditionNotMet.
    documented: Request headers
    observed:
      - answer: 412 MaxBlobSizeConditionNotMet
        version: 2019-07-07
        recording: ctstone/azure-sdk-for-net:sdk/storage/Azure.Storage.Blobs/tests/SessionRecords/AppendBlobClientTests/AppendBlockAsync_AccessConditionsFail.json
      - answer: 201
        version: 2021-04-10
        recording: Azure/azure-sdk-for-cpp:sdk/storage/azure-storage-blobs/test/ut/recordings/AppendBlobClientTest.CreateAppendDelete.json
  - id: duplicate-appends
    rule: A request that is sent twice appends twice, unless it names the append position or the ETag.
    documented: Avoiding duplicate or delayed appends
  - id: concurrent-appends
    rule: Several writers may append at once. Each block lands whole, at an offset of its own.
    documented: Avoiding duplicate or delayed appends
  - id: size-limit
    rule: A block holds up to 4 MiB, or up to 100 MiB from version 2022-11-02. For more the answer is 413.
    documented: Remarks
  - id: size-limit-reported
    rule: The answer to a block that is too large gives the limit in bytes.
    documented: Remarks
  - id: block-limit
    rule: A blob takes up to 50,000 appends. The answer to one more is 409 BlockCountExceedsLimit.
    documented: Remarks
    reported:
      - answer: 409 BlockCountExceedsLimit
        source: https://github.com/fluent/fluent-bit/issues/2692
  - id: largest-blob
    rule: A blob can grow to 50,000 blocks of the largest size.
    documented: Remarks
    untestable: It takes at least 195 GiB of writes. The two limits that it follows from have cases.
  - id: sealed
    rule: A sealed blob refuses appends with 409 BlobIsSealed, also at versions from before sealing.
    docs: https://learn.microsoft.com/rest/api/storageservices/append-blob-seal
    documented: Remarks
    observed:
      - answer: 409 BlobIsSealed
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
        version: 2019-02-02
        recording: jbeauregardb/azure-sdk-for-python:sdk/storage/azure-storage-blob/tests/recordings/test_append_blob.test_append_block.yaml
  - id: last-modified
    rule: The response has the blob's new Last-Modified, in RFC 1123 form.
    documented: Response headers
    observed:
      - answer: 201
        version: 2019-02-02
        recording: jbeauregardb/azure-sdk-for-python:sdk/storage/azure-storage-blob/tests/recordings/test_append_blob.test_append_block.yaml
  - id: append-offset
    rule: x-ms-blob-append-offset is the offset at which the block starts.
    documented: Response headers
    observed:
      - answer: 201
        version: 2019-02-02
        recording: jbeauregardb/azure-sdk-for-python:sdk/storage/azure-storage-blob/tests/recordings/test_append_blob.test_append_block.yaml
  - id: block-count
    rule: x-ms-blob-committed-block-count is the number of blocks in the blob, the new one included.
    documented: Response headers
    observed:
      - answer: 201
        version: 2019-02-02
        recording: jbeauregardb/azure-sdk-for-python:sdk/storage/azure-storage-blob/tests/recordings/test_append_blob.test_append_block.yaml
  - id: checksum-not-stored
    rule: The checksum of a block is not stored with the blob.
    documented: Request headers
  - id: first-version
    rule: The operation exists from version 2015-02-21.
    documented: Introduction
  - id: content-length
    rule: The request must have Content-Length. Otherwise the answer is 411.
    documented: Request headers
  - id: empty-block
    rule: An empty block gets 400 InvalidHeaderValue.
    observed:
      - answer: 400 InvalidHeaderValue
        version: 2019-10-10
        recording: kasobol-msft/azure-sdk-for-java:sdk/storage/azure-storage-blob/src/test/resources/session-records/AppendBlobAPITestappendblockemptybody.json
  - id: invented-etag
    rule: If-Match with an ETag that no blob could have is refused, with 412 ConditionNotMet or 400 OutOfRangeInput.
    observed:
      - answer: 400 OutOfRangeInput
        version: 2019-02-02
        recording: jbeauregardb/azure-sdk-for-python:sdk/storage/azure-storage-blob/tests/recordings/test_blob_access_conditions.test_append_block_with_if_match_fail.yaml
      - answer: 412 ConditionNotMet
        version: 2019-07-07
        recording: ctstone/azure-sdk-for-net:sdk/storage/Azure.Storage.Blobs/tests/SessionRecords/AppendBlobClientTests/AppendBlockAsync_AccessConditionsFail.json
    differs: The docs promise 412 for every ETag that does not match. For 0x111111111111111 Azure answered 400.
  - id: md5
    rule: With Content-MD5, the block is appended only if it has that hash. Otherwise the answer is 400 Md5Mismatch.
    documented: Request headers
    observed:
      - answer: 400 Md5Mismatch
        version: 2019-07-07
        recording: ctstone/azure-sdk-for-net:sdk/storage/Azure.Storage.Blobs/tests/SessionRecords/AppendBlobClientTests/AppendBlockAsync_MD5Fail.json
      - answer: 201
        version: 2021-04-10
        recording: Azure/azure-sdk-for-cpp:sdk/storage/azure-storage-blobs/test/ut/recordings/AppendBlobClientTest.ContentHash.json
  - id: md5-format
    rule: A Content-MD5 that is not 128 bits in base64 gets 400 InvalidMd5.
    docs: https://learn.microsoft.com/rest/api/storageservices/common-rest-api-error-codes
    documented: InvalidMd5
  - id: crc64
    rule: With x-ms-content-crc64, the block is appended only if it has that checksum. Otherwise the answer is 400 Crc64Mismatch.
    documented: Request headers
    observed:
      - answer: 400 Crc64Mismatch
        version: 2021-12-02
        recording: HarshaNalluru/azure-sdk-for-js:sdk/storage/storage-blob/recordings/node/appendblobclient/recording_appendblock_with_invalid_crc64_should_fail.json
      - answer: 201
        version: 2021-04-10
        recording: Azure/azure-sdk-for-cpp:sdk/storage/azure-storage-blobs/test/ut/recordings/AppendBlobClientTest.ContentHash.json
  - id: both-checksums
    rule: A request with both Content-MD5 and x-ms-content-crc64 gets 400.
    documented: Request headers
  - id: response-checksum
    rule: Without Content-MD5 in the request, the response has the block's CRC64. Before version 2019-02-02 it has the MD5.
    documented: Response headers
    observed:
      - answer: 201
        version: 2021-12-02
        recording: HarshaNalluru/azure-sdk-for-js:sdk/storage/storage-blob/recordings/node/appendblobclient/recording_appendblock.json
  - id: response-md5
    rule: With Content-MD5 in the request, the response has it too. Before version 2026-10-06 there is then no x-ms-content-crc64.
    documented: Response headers
    observed:
      - answer: 201
        version: 2019-12-12
        recording: jbeauregardb/azure-sdk-for-python:sdk/storage/azure-storage-blob/tests/recordings/test_append_blob.test_append_block_with_md5.yaml
  - id: server-encrypted
    rule: x-ms-request-server-encrypted is true when the bytes were stored encrypted, as they are on every current account.
    documented: Response headers
    observed:
      - answer: 201
        version: 2019-07-07
        recording: ctstone/azure-sdk-for-net:sdk/storage/Azure.Storage.Blobs/tests/SessionRecords/AppendBlobClientTests/AppendBlockAsync_CPK.json
  - id: customer-key
    rule: With a customer-provided key, the bytes are encrypted with it, and the response has the key's SHA-256.
    documented: Request headers (customer-provided encryption keys)
    observed:
      - answer: 201
        version: 2019-07-07
        recording: ctstone/azure-sdk-for-net:sdk/storage/Azure.Storage.Blobs/tests/SessionRecords/AppendBlobClientTests/AppendBlockAsync_CPK.json
  - id: customer-key-headers
    rule: A customer-provided key comes with its SHA-256 and the algorithm AES256. All three headers are required.
    documented: Request headers (customer-provided encryption keys)
    reported:
      - answer: 400 MissingRequiredHeader
        version: 2026-04-06
        source: Azure/azure-sdk-assets:rust/sdk/storage/azure_storage_blob/tests/data/append_blob_client_encryption/test_append_blob_partial_cpk_options_fail.json
  - id: customer-key-must-match
    rule: A write must have the key that the blob was created with. Without a key the answer is 409 BlobUsesCustomerSpecifiedEncryption.
    docs: https://learn.microsoft.com/azure/storage/blobs/encryption-customer-provided-keys
    documented: Encrypting read and write operations
    observed:
      - operation: put-page
        answer: 409 BlobUsesCustomerSpecifiedEncryption
        version: 2021-12-02
        recording: HarshaNalluru/azure-sdk-for-js:sdk/storage/storage-blob/recordings/node/pageblobclient_nodejs_only/recording_create_uploadpages_uploadpagesfromurl_download_clearpages_and_resize_with_cpk.json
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
        recording: jbeauregardb/azure-sdk-for-python:sdk/storage/azure-storage-blob/tests/recordings/test_cpk_n.test_append_block.yaml
  - id: encryption-scope-must-match
    rule: A write to a blob that was created with an encryption scope must name it. Otherwise the answer is 409 BlobUsesCustomerSpecifiedEncryption.
    guard: true
    observed:
      - answer: 409 BlobUsesCustomerSpecifiedEncryption
        version: 2021-04-10
        recording: Azure/azure-sdk-for-cpp:sdk/storage/azure-storage-blobs/test/ut/recordings/BlobContainerClientTest.EncryptionScope.json
  - id: container-scope
    rule: In a container with a default encryption scope, an append uses that scope and the response names it.
    observed:
      - answer: 201
        version: 2019-02-02
        recording: jbeauregardb/azure-sdk-for-python:sdk/storage/azure-storage-blob/tests/recordings/test_cpk_n.test_create_container_with_default_cpk_n_deny_override.yaml
  - id: container-scope-enforced
    rule: Where a container forbids other scopes than its own, an append with another gets 403 RequestForbiddenByContainerEncryptionPolicy.
    observed:
      - answer: 403 RequestForbiddenByContainerEncryptionPolicy
        version: 2019-02-02
        recording: jbeauregardb/azure-sdk-for-python:sdk/storage/azure-storage-blob/tests/recordings/test_cpk_n.test_create_container_with_default_cpk_n_deny_override.yaml
    untestable: It takes two encryption scopes, and a run is given one.

operation: Put Block List
docs: https://learn.microsoft.com/rest/api/storageservices/put-block-list
example:
  given:
    blob: {block_blob: {blocks: [committed.], uncommitted: [staged.]}}
    # The ids are block-000 and stage-000.
    list: {bytes: <BlockList><Latest>YmxvY2stMDAw</Latest><Latest>c3RhZ2UtMDAw</Latest></BlockList>}
    trial_box: {container: {}}
    trial: {block_blob: {container: trial_box, blocks: [x]}}
  prepare:
    # The list reuses a committed block, which no upload needs. Where a trial shows that the endpoint cannot, it is staged again.
    - request: PUT ${trial.path}?comp=blocklist
      body: <BlockList><Latest>YmxvY2stMDAw</Latest></BlockList>
      expect: {status: [201, 4xx, 500, 501]}
      capture: {reuse_status: status}
    - when: {reuse_status: {not: 201}}
      request: PUT ${blob.path}?comp=block&blockid=YmxvY2stMDAw
      body: committed.
      expect: {status: [201, 4xx]}
  request: PUT ${blob.path}?comp=blocklist
  body: {of: list}
  status: 201
  effect:
    - request: GET ${blob.path}
      expect: {status: 200, body: committed.staged.}
rules:
  - id: commit
    rule: The blob becomes the listed blocks in the listed order, and the answer is 201. A name with only uncommitted blocks becomes a block blob.
    documented: Remarks
    observed:
      answer: 201
      version: 2021-12-02
      recording: HarshaNalluru/azure-sdk-for-js:sdk/storage/storage-blob/recordings/node/blobclient_conditional_tags/recording_blockblobclientcommitblocklist.json
  - id: block-lookup
    rule: Committed takes a block from the committed list, and Uncommitted from the uncommitted list. Latest tries the uncommitted list, then the committed one.
    documented: Request body
  - id: unknown-block
    rule: An id that is not in the list named for it is refused with 400 InvalidBlockList.
    documented: Request body
    observed:
      answer: 400 InvalidBlockList
      version: 2019-07-07
      recording: ctstone/azure-sdk-for-net:sdk/storage/Azure.Storage.Blobs/tests/SessionRecords/BlockBlobClientTests/CommitBlockListAsync_Error.json
  - id: repeated-block
    rule: An id may be listed more than once, and its bytes appear at each place. All its entries must use the same element.
    documented: Remarks
  - id: unlisted-blocks
    rule: Blocks that the list leaves out are discarded, whether committed or not.
    documented: Remarks
  - id: malformed-list
    rule: A body that is not well-formed XML is refused with 400 InvalidXmlDocument.
    documented: Common REST API error codes
    docs: https://learn.microsoft.com/rest/api/storageservices/common-rest-api-error-codes
  - id: block-count
    rule: A list has at most 50,000 blocks. A longer one is refused with 400 BlockListTooLong.
    documented: Remarks
  - id: properties
    rule: The x-ms-blob- headers set the content type, encoding, language, disposition, cache control and MD5. The MD5 is stored unchecked.
    documented: Request headers
    observed:
      answer: 201
      version: 2019-07-07
      recording: ctstone/azure-sdk-for-net:sdk/storage/Azure.Storage.Blobs/tests/SessionRecords/BlockBlobClientTests/CommitBlockListAsync_Headers.json
  - id: properties-reset
    rule: A property that the request leaves out is cleared, and the content type becomes application/octet-stream.
    documented: Request headers
  - id: metadata
    rule: The request's metadata replaces all of the blob's.
    documented: Remarks
    observed:
      answer: 201
      version: 2019-07-07
      recording: ctstone/azure-sdk-for-net:sdk/storage/Azure.Storage.Blobs/tests/SessionRecords/BlockBlobClientTests/CommitBlockListAsync_Metadata.json
  - id: tags
    rule: From version 2019-12-12, x-ms-tags sets the blob's tags.
    observed:
      answer: 201
      version: 2021-12-02
      recording: HarshaNalluru/azure-sdk-for-js:sdk/storage/storage-blob/recordings/node/blobclient_conditional_tags/recording_blockblobclientgetblocklist.json
  - id: tags-permission
    rule: A request with x-ms-tags, even an empty one, also needs the permission to set tags. Otherwise the answer is 403 AuthorizationPermissionMismatch.
    reported:
      - operation: put-blob
        answer: 403 AuthorizationPermissionMismatch
        source: https://github.com/kahing/goofys/pull/816
  - id: tier
    rule: From version 2018-11-09, x-ms-access-tier sets the blob's tier. Without the header, the blob keeps the tier it had.
    documented: Request headers
    observed:
      - answer: 201
        version: 2019-07-07
        recording: ctstone/azure-sdk-for-net:sdk/storage/Azure.Storage.Blobs/tests/SessionRecords/BlockBlobClientTests/CommitBlockListAsync_AccessTier.json
      - answer: 201
        version: 2021-12-02
        recording: HarshaNalluru/azure-sdk-for-js:sdk/storage/storage-blob/recordings/node/blockblobclient/recording_commitblocklist_with_cold_tier.json
  - id: invalid-tier
    rule: A tier that block blobs do not have is refused with 400 InvalidHeaderValue.
    observed:
      answer: 400 InvalidHeaderValue
      version: 2019-07-07
      recording: ctstone/azure-sdk-for-net:sdk/storage/Azure.Storage.Blobs/tests/SessionRecords/BlockBlobClientTests/CommitBlockListAsync_AccessTierFail.json
  - id: archived
    rule: A list cannot be committed on an archived blob.
    documented: Remarks
  - id: block-blobs-only
    rule: A list cannot be committed on a page blob or an append blob. The error is InvalidBlobType.
    documented: Remarks
  - id: keeps-snapshots
    rule: The blob's snapshots stay as they are.
    documented: Remarks
  - id: keeps-lease
    rule: An active lease stays on the blob.
    documented: Remarks
  - id: new-blob-lease
    rule: From version 2013-08-15, a lease id for a blob that does not exist yet is refused with 412.
    documented: Remarks
    observed:
      answer: 412 LeaseNotPresentWithBlobOperation
      version: 2019-07-07
      recording: ctstone/azure-sdk-for-net:sdk/storage/Azure.Storage.Blobs/tests/SessionRecords/BlockBlobClientTests/CommitBlockListAsync_LeaseFail.json
  - id: overwrite-guard
    rule: "With If-None-Match: *, a new blob is committed, and an existing one is refused with 409 BlobAlreadyExists."
    documented: Request headers
    observed:
      - answer: 201
        version: 2019-02-02
        recording: jbeauregardb/azure-sdk-for-python:sdk/storage/azure-storage-blob/tests/recordings/test_block_blob.test_create_blob_with_md5_chunked.yaml
      - answer: 409 BlobAlreadyExists
        version: 2019-02-02
        recording: jbeauregardb/azure-sdk-for-python:sdk/storage/azure-storage-blob/tests/recordings/test_block_blob.test_create_large_block_blob_with_no_overwrite.yaml
    differs: The page on conditional headers gives 412 for every unmet condition of a write.
  - id: new-blob-if-match
    rule: If-Match cannot be met by a blob that does not exist yet, so the answer is 412.
    documented: Supported conditional headers
    docs: https://learn.microsoft.com/rest/api/storageservices/specifying-conditional-headers-for-blob-service-operations
  - id: staged-if-modified-since
    rule: A name that has only uncommitted blocks does not meet an If-Modified-Since in the future. The answer is 412 ConditionNotMet.
    reported:
      - answer: 412 ConditionNotMet
        version: 2023-11-03
        source: Azure/azure-sdk-assets:go/sdk/storage/azblob/testdata/recordings/Test/TestBlobPutBlockListIfModifiedSinceFalse.json
  - id: clears-copy-properties
    rule: A commit removes the x-ms-copy- properties that a finished copy left on the blob.
    documented: Response headers
    docs: https://learn.microsoft.com/rest/api/storageservices/get-blob-properties
  - id: md5
    rule: Content-MD5 is checked against the list, not the blob. A mismatch is refused with 400.
    documented: Request headers
    observed:
      answer: 201
      version: 2018-11-09
      recording: Azure/azure-storage-python:tests/recordings/test_block_blob.test_put_block_list_with_md5.yaml
  - id: crc64
    rule: From version 2019-02-02, x-ms-content-crc64 is checked against the list. A mismatch is refused with 400.
    guard: true
    documented: Request headers
  - id: both-checksums
    rule: A request with both Content-MD5 and x-ms-content-crc64 is refused with 400.
    documented: Request headers
  - id: response-checksum
    rule: The response has the list's CRC64. It has the MD5 instead if the request had one, or before version 2019-02-02.
    documented: Response headers
    observed:
      - answer: 201
        version: 2021-12-02
        recording: HarshaNalluru/azure-sdk-for-js:sdk/storage/storage-blob/recordings/node/blobclient_conditional_tags/recording_blockblobclientcommitblocklist.json
      - answer: 201
        version: 2018-11-09
        recording: Azure/azure-storage-python:tests/recordings/test_blob_access_conditions.test_put_block_list_with_if_match.yaml
      - answer: 201
        version: 2019-02-02
        recording: jbeauregardb/azure-sdk-for-python:sdk/storage/azure-storage-blob/tests/recordings/test_block_blob.test_create_blob_with_md5_chunked.yaml
      - answer: 201
        version: 2021-08-06
        recording: QianqianNie/azure-sdk-for-python:sdk/storage/azure-storage-blob/tests/recordings/test_block_blob.pyTestStorageBlockBlobtest_put_block_list_with_md5.json
    differs: At version 2019-02-02, Azure also answered a Content-MD5 with the CRC64, and no checksum with the MD5.
  - id: etag
    rule: The response has the blob's new ETag, in quotes, and its new Last-Modified.
    documented: Response headers
    observed:
      answer: 201
      version: 2021-12-02
      recording: HarshaNalluru/azure-sdk-for-js:sdk/storage/storage-blob/recordings/node/blobclient_conditional_tags/recording_blockblobclientcommitblocklist.json
  - id: new-version
    rule: Where the account keeps versions, a commit makes a new one and x-ms-version-id names it.
    observed:
      answer: 201
      version: 2021-12-02
      recording: HarshaNalluru/azure-sdk-for-js:sdk/storage/storage-blob/recordings/node/blobclient_conditional_tags/recording_blockblobclientcommitblocklist.json
  - id: server-encrypted
    rule: x-ms-request-server-encrypted says whether the request's content was encrypted.
    documented: Response headers
    observed:
      answer: 201
      version: 2021-12-02
      recording: HarshaNalluru/azure-sdk-for-js:sdk/storage/storage-blob/recordings/node/blobclient_conditional_tags/recording_blockblobclientcommitblocklist.json
  - id: customer-key
    rule: Blocks staged with the client's key are committed with it, and the response repeats its SHA-256. Without it the answer is 409 BlobUsesCustomerSpecifiedEncryption.
    documented: Request headers (customer-provided encryption keys)
    observed:
      - answer: 201
        version: 2019-02-02
        recording: jbeauregardb/azure-sdk-for-python:sdk/storage/azure-storage-blob/tests/recordings/test_cpk.test_put_block_from_url_and_commit_with_cpk.yaml
      - answer: 409 BlobUsesCustomerSpecifiedEncryption
        version: 2019-02-02
        recording: jbeauregardb/azure-sdk-for-python:sdk/storage/azure-storage-blob/tests/recordings/test_cpk.test_put_block_from_url_and_commit_with_cpk.yaml
  - id: encryption-scope
    rule: Blocks staged with an encryption scope are committed with it, and the response names it. Without it the answer is 409 BlobUsesCustomerSpecifiedEncryption.
    observed:
      - answer: 201
        version: 2019-07-07
        recording: jbeauregardb/azure-sdk-for-python:sdk/storage/azure-storage-blob/tests/recordings/test_cpk_n.test_put_block_from_url_and_commit_with_cpk.yaml
      - answer: 409 BlobUsesCustomerSpecifiedEncryption
        version: 2019-07-07
        recording: jbeauregardb/azure-sdk-for-python:sdk/storage/azure-storage-blob/tests/recordings/test_cpk_n.test_put_block_from_url_and_commit_with_cpk.yaml

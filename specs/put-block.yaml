operation: Put Block
docs: https://learn.microsoft.com/rest/api/storageservices/put-block
example:
  given:
    blob: {block_blob: {blocks: [committed]}}
    data: {bytes: {pattern: 1KiB}}
  request: PUT ${blob.path}?comp=block
  query:
    blockid: ${base64('added-000')}
  body: {of: data}
  status: 201
  effect:
    - request: &list-staged GET ${blob.path}?comp=blocklist&blocklisttype=uncommitted
      expect: {status: [200, 4xx, 500, 501]}
      capture: {block_list_status: status}
    - when: {block_list_status: 200}
      request: *list-staged
      expect:
        status: 200
        xml:
          BlockList/UncommittedBlocks/Block/Name: ["${base64('added-000')}"]
          BlockList/UncommittedBlocks/Block/Size: ["${data.size}"]
    # Without Get Block List, the block is committed and read. Then it is staged again, for a case's later steps.
    - when: {block_list_status: {not: 200}}
      request: PUT ${blob.path}?comp=block&blockid=${base64('block-000')}
      body: committed
      setup: true
      # 412 shows that the case has leased the blob.
      expect: {status: [201, 412]}
      capture: {without_lease_id: status}
    - when: &leased {block_list_status: {not: 200}, without_lease_id: 412}
      request: PUT ${blob.path}?comp=block&blockid=${base64('block-000')}
      headers: &lease-id {x-ms-lease-id: "${blob.lease_id}"}
      body: committed
      setup: true
    - &commit
      when: &not-leased {block_list_status: {not: 200}, without_lease_id: 201}
      request: PUT ${blob.path}?comp=blocklist
      body: <BlockList><Latest>${base64('added-000')}</Latest><Latest>${base64('block-000')}</Latest></BlockList>
      expect: {status: 201}
    - {<<: *commit, when: *leased, headers: *lease-id}
    - when: {block_list_status: {not: 200}}
      request: GET ${blob.path}
      expect: {status: 200, body: [{of: data}, committed]}
    - &stage-again
      when: *not-leased
      request: PUT ${blob.path}?comp=block&blockid=${base64('added-000')}
      body: {of: data}
      setup: true
    - {<<: *stage-again, when: *leased, headers: *lease-id}
rules:
  - id: stage
    rule: The body is stored as an uncommitted block under the given id, and the answer is 201.
    documented: Remarks
    observed:
      answer: 201
      version: 2021-12-02
      recording: HarshaNalluru/azure-sdk-for-js:sdk/storage/storage-blob/recordings/node/blobclient_conditional_tags/recording_blockblobclientcommitblocklist.json
  - id: invisible-until-commit
    rule: A staged block is no part of the blob's content until a block list commits it. Staging changes neither the ETag nor Last-Modified.
    documented: Remarks
  - id: new-blob
    rule: Staging on an unused name makes an empty block blob, which is listed only with include=uncommittedblobs.
    documented: Remarks
  - id: restage
    rule: Staging an id again replaces the uncommitted block of that id.
    documented: Remarks
  - id: ids-per-blob
    rule: A block id belongs to one blob. Another blob may use the same id for other bytes.
    documented: Remarks
  - id: id-size
    rule: A block id is at most 64 bytes before it is encoded.
    documented: URI parameters
  - id: id-same-length
    rule: An id whose length differs from that of the blob's uncommitted blocks is refused with 400 InvalidBlobOrBlock.
    documented: Remarks
    reported:
      - answer: 400 InvalidBlobOrBlock
        source: https://github.com/Azure/azure-sdk-for-net/issues/47370
      - answer: 400
        source: https://github.com/Azure/Azurite/issues/401
  - id: block-blobs-only
    rule: A block cannot be staged on a page blob or an append blob. The answer is 409 InvalidBlobType.
    documented: Remarks
  - id: archived
    rule: A block cannot be staged on an archived blob.
    documented: Remarks
    reported:
      - answer: 409
        source: https://github.com/Azure/azure-storage-azcopy/issues/993
  - id: keeps-tier
    rule: Staging leaves the blob's access tier as it is.
    documented: Remarks
  - id: uncommitted-limit
    rule: A blob holds at most 100,000 uncommitted blocks. One more is refused with 409.
    documented: Remarks
  - id: garbage-collection
    rule: Uncommitted blocks are discarded a week after the last block was staged or committed.
    documented: Remarks
    untestable: It takes a week, and no deadline is given for the removal.
  - id: id-required
    rule: Without blockid the answer is 400 MissingRequiredQueryParameter.
    documented: URI parameters
    observed:
      answer: 400 MissingRequiredQueryParameter
      version: 2019-10-10
      recording: kasobol-msft/azure-sdk-for-java:sdk/storage/azure-storage-blob/src/test/resources/session-records/BlockBlobAPITeststageblockfromurlia[0].json
  - id: id-base64
    rule: A block id is base64, percent-encoded in the URL. Anything else is refused with 400 InvalidQueryParameterValue.
    documented: URI parameters
    observed:
      - answer: 400 InvalidQueryParameterValue
        version: 2019-07-07
        recording: ctstone/azure-sdk-for-net:sdk/storage/Azure.Storage.Blobs/tests/SessionRecords/BlockBlobClientTests/StageBlockAsync_Error.json
      - answer: 400 InvalidQueryParameterValue
        version: 2019-10-10
        recording: kasobol-msft/azure-sdk-for-java:sdk/storage/azure-storage-blob/src/test/resources/session-records/BlockBlobAPITeststageblockerror.json
    differs: The table of error codes gives InvalidBlockId for this fault.
  - id: empty-block
    rule: A block of no bytes is refused with 400 InvalidHeaderValue.
    observed:
      answer: 400 InvalidHeaderValue
      version: 2019-10-10
      recording: kasobol-msft/azure-sdk-for-java:sdk/storage/azure-storage-blob/src/test/resources/session-records/BlockBlobAPITeststageblockemptybody.json
  - id: length-required
    rule: Without Content-Length the answer is 411.
    documented: Request headers
    reported:
      - answer: 411
        source: https://github.com/Azure/Azurite/issues/2043
  - id: block-size
    rule: A block is at most 4 MiB before version 2016-05-31, 100 MiB before 2019-12-12, and 4,000 MiB from then on. A larger one is refused with 413, and the error gives the limit.
    documented: Remarks
  - id: md5
    rule: A Content-MD5 that matches the body is returned. One that does not is refused with 400 Md5Mismatch, or InvalidMd5 if it is no MD5 at all.
    documented: Request headers
    observed:
      - answer: 201
        version: 2019-02-02
        recording: jbeauregardb/azure-sdk-for-python:sdk/storage/azure-storage-blob/tests/recordings/test_block_blob.test_create_blob_with_md5_chunked.yaml
      - answer: 400 Md5Mismatch
        version: 2020-08-04
        recording: Azure/azure-sdk-for-cpp:sdk/storage/azure-storage-blobs/test/ut/recordings/BlockBlobClientTest.ContentHash.json
  - id: crc64
    rule: From version 2019-02-02, an x-ms-content-crc64 that matches the body is returned. One that does not is refused with 400 Crc64Mismatch.
    guard: true
    documented: Request headers
    observed:
      - answer: 201
        version: 2020-08-04
        recording: Azure/azure-sdk-for-cpp:sdk/storage/azure-storage-blobs/test/ut/recordings/BlockBlobClientTest.ContentHash.json
      - answer: 400 Crc64Mismatch
        version: 2021-12-02
        recording: HarshaNalluru/azure-sdk-for-js:sdk/storage/storage-blob/recordings/node/blockblobclient/recording_stageblock_with_invalid_crc64_should_fail.json
  - id: both-checksums
    rule: A request with both Content-MD5 and x-ms-content-crc64 is refused with 400.
    documented: Request headers
  - id: response-checksum
    rule: With no checksum in the request, the response has the block's CRC64, or its MD5 before version 2019-02-02.
    documented: Response headers
    observed:
      - answer: 201
        version: 2021-12-02
        recording: HarshaNalluru/azure-sdk-for-js:sdk/storage/storage-blob/recordings/node/blobclient_conditional_tags/recording_blockblobclientcommitblocklist.json
      - answer: 201
        version: 2019-02-02
        recording: Azure/azure-storage-python:tests/recordings/test_block_blob.test_put_block_list_with_blob_tier_specified.yaml
    differs: A few responses at version 2019-02-02 have the MD5 instead.
  - id: server-encrypted
    rule: x-ms-request-server-encrypted says whether the block was encrypted.
    documented: Response headers
    observed:
      answer: 201
      version: 2021-12-02
      recording: HarshaNalluru/azure-sdk-for-js:sdk/storage/storage-blob/recordings/node/blobclient_conditional_tags/recording_blockblobclientcommitblocklist.json
  - id: customer-key
    rule: From version 2019-02-02, a block can be encrypted with the client's key. The response repeats the key's SHA-256.
    documented: Request headers (customer-provided encryption keys)
    observed:
      answer: 201
      version: 2019-07-07
      recording: ctstone/azure-sdk-for-net:sdk/storage/Azure.Storage.Blobs/tests/SessionRecords/BlockBlobClientTests/CommitBlockListAsync_CPK.json
  - id: encryption-scope
    rule: x-ms-encryption-scope encrypts the block with that scope, and the response names it.
    documented: Request headers
    observed:
      answer: 201
      version: 2019-07-07
      recording: jbeauregardb/azure-sdk-for-python:sdk/storage/azure-storage-blob/tests/recordings/test_cpk_n.test_create_block_blob_with_chunks.yaml

operation: Blob Batch
docs: https://learn.microsoft.com/rest/api/storageservices/blob-batch
since: 2018-11-09
example:
  given:
    blob: {block_blob: {content: abc}}
    second: {block_blob: {content: def}}
  request: POST /?comp=batch
  batch:
    - request: DELETE ${blob.path}
    - request: DELETE ${second.path}
  status: 202
  expect:
    parts:
      0-1: {status: 202}
  effect:
    - {request: "HEAD ${blob.path}", expect: {status: 404}}
    - {request: "HEAD ${second.path}", expect: {status: 404}}
rules:
  - id: deletes
    rule: The answer is 202 with a multipart/mixed body. Each Delete Blob part is carried out as it would be alone, and answered in a part with its Content-ID.
    documented: Response body
    observed:
      - {answer: 202, version: 2018-11-09, recording: "Azure/azure-storage-python:tests/recordings/test_common_blob.test_batch_delete_one_existing_blob.yaml"}
      - {answer: 202, version: 2020-06-12, recording: "jbeauregardb/azure-sdk-for-python:sdk/storage/azure-storage-blob/tests/recordings/test_container.test_delete_blobs_snapshot.yaml"}
  - id: sets-tiers
    rule: A Set Blob Tier part for a block blob is carried out and answered as it would be alone.
    documented: Remarks
    observed: {answer: 202, version: 2018-11-09, recording: "Azure/azure-storage-python:tests/recordings/test_blob_storage_account.test_batch_set_three_blob_tier.yaml"}
  - id: container-form
    rule: From version 2020-04-08, a batch may be sent to a container, with restype=container.
    documented: URI parameters
    observed: {answer: 202, version: 2020-06-12, recording: "jbeauregardb/azure-sdk-for-python:sdk/storage/azure-storage-blob/tests/recordings/test_container.test_delete_blobs_simple.yaml"}
  - id: same-container
    rule: A batch that is sent to a container does nothing to a blob in another. No source shows how it is refused.
    guard: true
    documented: URI parameters
  - id: across-containers
    rule: A batch that is sent to the account may have parts for several containers.
    documented: Sample request
  - id: independent-parts
    rule: A part that fails has its own status, x-ms-error-code and error body, and the other parts go ahead. The batch gets 202 even if all fail.
    documented: Remarks
    observed:
      - {answer: 202, version: 2018-11-09, recording: "Azure/azure-storage-python:tests/recordings/test_blob_storage_account.test_batch_set_nine_standard_blob_tier.yaml"}
      - {answer: 202, version: 2018-11-09, recording: "Azure/azure-storage-python:tests/recordings/test_common_blob.test_batch_delete_two_non_existing_blobs.yaml"}
  - id: part-headers
    rule: Each part of the answer has an x-ms-request-id, the batch's x-ms-version, and the x-ms-client-request-id of its sub-request.
    documented: Sample response
    observed: {answer: 202, version: 2020-06-12, recording: "jbeauregardb/azure-sdk-for-python:sdk/storage/azure-storage-blob/tests/recordings/test_container.test_delete_blobs_snapshot.yaml"}
  - id: boundary
    rule: The boundary is the one that Content-Type names. It may hold equals signs, without quotes.
    documented: Request headers
    observed: {answer: 202, version: 2020-06-12, recording: "jbeauregardb/azure-sdk-for-python:sdk/storage/azure-storage-blob/tests/recordings/test_container.test_delete_blobs_snapshot.yaml"}
  - id: starts-with-boundary
    rule: A body with anything before its first boundary is refused, and no part is carried out. The authors of pgBackRest met this with a line break (pull request 2786), and do not quote the answer.
    documented: Request body
  - id: not-empty
    rule: A batch with no parts gets 202, with one part that has no Content-ID and says 400 InvalidInput.
    documented: Remarks
    differs: The page gives 400 as the status of the batch.
    observed: {answer: 202, version: 2020-10-02, recording: "Azure/azure-sdk-for-cpp:sdk/storage/azure-storage-blobs/test/ut/recordings/BlobBatchClientTest.exceptions.json"}
  - id: one-operation
    rule: A batch that mixes operations gets 202, with one part that has no Content-ID and says 400 AllBatchSubRequestsShouldBeSameApi. No part is carried out.
    documented: Request body
    observed: {answer: 202, version: 2020-10-02, recording: "Azure/azure-sdk-for-cpp:sdk/storage/azure-storage-blobs/test/ut/recordings/BlobBatchClientTest.exceptions.json"}
  - id: supported-operations
    rule: No operation but Delete Blob and Set Blob Tier is carried out. No source shows how another is refused.
    documented: Remarks
  - id: part-limit
    rule: >-
      A batch has up to 256 parts. One with more gets 202, with a single part that says 400 ExceedsMaxBatchRequestCount, and no part is carried out.
      The report shows the single part, and the tests of Microsoft's .NET SDK give the code.
    documented: Remarks
    reported: {answer: 202, version: 2020-04-08, source: "https://github.com/Azure/azure-sdk-for-net/issues/20196"}
  - id: no-part-version
    rule: A sub-request may not have x-ms-version. The answer then has a part with no Content-ID that says 400 SubRequestCannotHaveVersionHeader.
    documented: Request body
    differs: The refusal is known only for the name in lower case. object_store, which is in wide use, sends X-Ms-Version in its parts.
    reported: {answer: 202, source: "https://github.com/redpanda-data/redpanda/pull/30092"}
  - id: part-authorization
    rule: Each part is authorized by its own credential, whatever the batch's allows.
    documented: Authorization
  - id: batch-authorization
    rule: The batch needs a valid credential of its own, whatever its parts have.
    documented: Authorization
  - id: container-sas
    rule: A container's SAS authorizes a batch that is sent to the container. One that is sent to the account gets 403 AuthenticationFailed.
    observed:
      answer: 403 AuthenticationFailed
      version: 2019-07-07
      recording: ctstone/azure-sdk-for-net:sdk/storage/Azure.Storage.Blobs.Batch/tests/SessionRecords/BlobBatchClientTests/Batch_SasUri_NotOwner.json
    reported:
      - {answer: 202, version: 2024-08-04, source: "Azure/azure-sdk-assets:net/sdk/storage/Azure.Storage.Blobs.Batch/tests/SessionRecords/BlobBatchClientTests/Delete_ContainerScoped_Basic_ContainerSas.json"}
      - {answer: 403 AuthenticationFailed, version: 2024-08-04, source: "Azure/azure-sdk-assets:net/sdk/storage/Azure.Storage.Blobs.Batch/tests/SessionRecords/BlobBatchClientTests/Batch_SasUri_NotOwner.json"}
  - id: bearer-token
    rule: A bearer token authorizes a batch and its parts.
    observed: {answer: 202, version: 2019-07-07, recording: "jbeauregardb/azure-sdk-for-python:sdk/storage/azure-storage-blob/tests/recordings/test_common_blob.test_token_credential_with_batch_operation.yaml"}

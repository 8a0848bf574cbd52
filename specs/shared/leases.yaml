topic: Lease ids on other operations
docs: https://learn.microsoft.com/rest/api/storageservices/lease-blob
rules:
  - id: lease-required
    rule: While a blob is leased, changing or deleting it without a lease id gets 412 LeaseIdMissing.
    operations:
      [put-page-from-url, append-block-from-url, put-blob, set-blob-properties, set-blob-metadata, set-blob-tags,
       set-blob-tier, delete-blob, copy-blob, abort-copy-blob, copy-blob-from-url, put-blob-from-url, put-block,
       put-block-from-url, put-block-list, put-page, append-block, append-blob-seal]
    documented: Outcomes of use attempts on blobs by lease state
    differs: Delete Blob's page says 403. Azure answers 412.
    observed:
      - operation: set-blob-tags
        answer: 412 LeaseIdMissing
        version: 2021-12-02
        recording: HarshaNalluru/azure-sdk-for-js:sdk/storage/storage-blob/recordings/node/blobclient/recording_set_and_get_blob_tags_should_work_with_lease_condition.json
      - operation: set-blob-tier
        answer: 412 LeaseIdMissing
        version: 2020-02-10
        recording: Azure/azure-sdk-for-cpp:sdk/storage/azure-storage-blobs/test/ut/recordings/BlockBlobClientTest.SetTierWithLeaseId.json
      - operation: delete-blob
        answer: 412 LeaseIdMissing
        version: 2020-02-10
        recording: Azure/azure-sdk-for-cpp:sdk/storage/azure-storage-blobs/test/ut/recordings/AppendBlobClientTest.AccessConditionLeaseId.json
      - operation: put-blob-from-url
        answer: 412 LeaseIdMissing
        version: 2020-04-08
        recording: jbeauregardb/azure-sdk-for-python:sdk/storage/azure-storage-blob/tests/recordings/test_block_blob.test_upload_blob_with_destination_lease.yaml
    reported:
      - operation: put-blob
        answer: 412 LeaseIdMissing
        source: https://github.com/aloneguid/storage/issues/188

  - id: lease-before-overwrite-guard
    rule: "A write with If-None-Match: * and no lease id, to a leased blob, gets 412 LeaseIdMissing and not 409."
    operations: [put-blob, put-blob-from-url]
    observed:
      - operation: put-blob-from-url
        answer: 412 LeaseIdMissing
        version: 2020-04-08
        recording: jbeauregardb/azure-sdk-for-python:sdk/storage/azure-storage-blob/tests/recordings/test_block_blob.test_upload_blob_with_destination_lease.yaml
    reported:
      - operation: put-blob
        answer: 412 LeaseIdMissing
        version: 2025-11-05
        source: https://github.com/Azure/Azurite/issues/2637

  - id: lease-lifts-overwrite-guard
    rule: "With the id of its lease, a blob is overwritten in spite of If-None-Match: *."
    operations: [put-blob, put-block-list, put-blob-from-url]
    differs: The page on conditional headers makes no exception for a leased blob.
    observed:
      - operation: put-blob
        answer: 201
        version: 2019-02-02
        recording: jbeauregardb/azure-sdk-for-python:sdk/storage/azure-storage-blob/tests/recordings/test_common_blob.test_create_blob_with_lease_id.yaml
      - operation: put-block-list
        answer: 201
        version: 2019-02-02
        recording: jbeauregardb/azure-sdk-for-python:sdk/storage/azure-storage-blob/tests/recordings/test_block_blob.test_create_from_bytes_blob_with_lease_id.yaml
      - operation: put-blob-from-url
        answer: 201
        version: 2020-04-08
        recording: jbeauregardb/azure-sdk-for-python:sdk/storage/azure-storage-blob/tests/recordings/test_block_blob.test_upload_blob_with_destination_lease.yaml
    reported:
      - operation: put-blob
        answer: 201
        source: https://github.com/Azure/azure-storage-net/issues/38

  - id: lease-optional
    rule: A leased blob can be read, or snapshotted, without a lease id.
    operations: [snapshot-blob, get-blob, get-blob-properties, get-blob-metadata, get-block-list, get-page-ranges]
    documented: Outcomes of use attempts on blobs by lease state

  - id: lease-match
    rule: >-
      With the id of the active lease, the request goes ahead. Another id gets 412 LeaseIdMismatchWithBlobOperation.
    operations:
      [snapshot-blob, put-page-from-url, append-block-from-url, put-blob, get-blob, get-blob-properties,
       set-blob-properties, get-blob-metadata, set-blob-metadata, get-blob-tags, set-blob-tags, set-blob-tier,
       delete-blob, copy-blob, abort-copy-blob, copy-blob-from-url, put-blob-from-url, put-block, put-block-from-url,
       put-block-list, get-block-list, put-page, get-page-ranges, append-block, append-blob-seal]
    documented: Outcomes of use attempts on blobs by lease state
    differs: Lease Blob's table says 409 for another id. Azure answers 412, as the operations' own pages say.
    observed:
      - operation: snapshot-blob
        answer: 412 LeaseIdMismatchWithBlobOperation
        version: 2019-12-12
        recording: kasobol-msft/azure-sdk-for-java:sdk/storage/azure-storage-blob/src/test/resources/session-records/BlobAPITestsnapshotacfail[4].json
      - operation: append-block-from-url
        answer: 412 LeaseIdMismatchWithBlobOperation
        version: 2019-12-12
        recording: kasobol-msft/azure-sdk-for-java:sdk/storage/azure-storage-blob/src/test/resources/session-records/AppendBlobAPITestappendblockfromurlacdestinationfail[4].json
      - operation: put-blob
        answer: 412 LeaseIdMismatchWithBlobOperation
        version: 2020-08-04
        recording: Azure/azure-sdk-for-cpp:sdk/storage/azure-storage-blobs/test/ut/recordings/BlobContainerClientTest.SourceBlobAccessConditions.json
      - operation: get-blob
        answer: 412 LeaseIdMismatchWithBlobOperation
        version: 2019-12-12
        recording: kasobol-msft/azure-sdk-for-java:sdk/storage/azure-storage-blob/src/test/resources/session-records/BlobAPITestdownloadacfail[4].json
      - operation: get-blob-properties
        answer: 412 LeaseIdMismatchWithBlobOperation
        version: 2021-12-02
        recording: HarshaNalluru/azure-sdk-for-js:sdk/storage/storage-blob/recordings/node/blobclient/recording_exists_with_condition.json
      - operation: set-blob-properties
        answer: 412 LeaseIdMismatchWithBlobOperation
        version: 2019-12-12
        recording: kasobol-msft/azure-sdk-for-java:sdk/storage/azure-storage-blob/src/test/resources/session-records/PageBlobAPITestresizeacfail[4].json
      - operation: set-blob-metadata
        answer: 412 LeaseIdMismatchWithBlobOperation
        version: 2019-12-12
        recording: kasobol-msft/azure-sdk-for-java:sdk/storage/azure-storage-blob/src/test/resources/session-records/BlobAPITestsetmetadataacfail[4].json
      - operation: get-blob-tags
        answer: 412 LeaseIdMismatchWithBlobOperation
        version: 2021-12-02
        recording: HarshaNalluru/azure-sdk-for-js:sdk/storage/storage-blob/recordings/node/blobclient/recording_set_and_get_blob_tags_should_work_with_lease_condition.json
      - operation: set-blob-tags
        answer: 412 LeaseIdMismatchWithBlobOperation
        version: 2020-08-04
        recording: Azure/azure-sdk-for-cpp:sdk/storage/azure-storage-blobs/test/ut/recordings/BlockBlobClientTest.SetGetTagsWithLeaseId.json
      - operation: delete-blob
        answer: 412 LeaseIdMismatchWithBlobOperation
        version: 2019-12-12
        recording: kasobol-msft/azure-sdk-for-java:sdk/storage/azure-storage-blob/src/test/resources/session-records/BlobAPITestdeleteacfail[4].json
      - operation: abort-copy-blob
        answer: 412 LeaseIdMismatchWithBlobOperation
        version: 2019-10-10
        recording: kasobol-msft/azure-sdk-for-java:sdk/storage/azure-storage-blob/src/test/resources/session-records/BlobAPITestabortcopyleasefail.json
      - operation: put-blob-from-url
        answer: 412 LeaseIdMismatchWithBlobOperation
        version: 2020-04-08
        recording: jbeauregardb/azure-sdk-for-python:sdk/storage/azure-storage-blob/tests/recordings/test_block_blob.test_upload_blob_with_destination_lease.yaml
      - operation: put-block
        answer: 412 LeaseIdMismatchWithBlobOperation
        version: 2019-10-10
        recording: kasobol-msft/azure-sdk-for-java:sdk/storage/azure-storage-blob/src/test/resources/session-records/BlockBlobAPITeststageblockleasefail.json
      - operation: put-block-list
        answer: 412 LeaseIdMismatchWithBlobOperation
        version: 2019-12-12
        recording: kasobol-msft/azure-sdk-for-java:sdk/storage/azure-storage-blob/src/test/resources/session-records/BlockBlobAPITestcommitblocklistacfail[4].json
      - operation: get-block-list
        answer: 412 LeaseIdMismatchWithBlobOperation
        version: 2019-10-10
        recording: kasobol-msft/azure-sdk-for-java:sdk/storage/azure-storage-blob/src/test/resources/session-records/BlockBlobAPITestgetblocklistleasefail.json
      - operation: put-page
        answer: 412 LeaseIdMismatchWithBlobOperation
        version: 2019-12-12
        recording: kasobol-msft/azure-sdk-for-java:sdk/storage/azure-storage-blob/src/test/resources/session-records/PageBlobAPITestclearpagesacfail[4].json
      - operation: get-page-ranges
        answer: 412 LeaseIdMismatchWithBlobOperation
        version: 2019-12-12
        recording: kasobol-msft/azure-sdk-for-java:sdk/storage/azure-storage-blob/src/test/resources/session-records/PageBlobAPITestgetpagerangesacfail[4].json
      - operation: append-block
        answer: 412 LeaseIdMismatchWithBlobOperation
        version: 2019-12-12
        recording: kasobol-msft/azure-sdk-for-java:sdk/storage/azure-storage-blob/src/test/resources/session-records/AppendBlobAPITestappendblockacfail[4].json
      - operation: append-blob-seal
        answer: 412 LeaseIdMismatchWithBlobOperation
        version: 2019-12-12
        recording: kasobol-msft/azure-sdk-for-java:sdk/storage/azure-storage-blob/src/test/resources/session-records/AppendBlobAPITestsealacfail[4].json
      - operation: copy-blob-from-url
        answer: 412 LeaseIdMismatchWithBlobOperation
        version: 2021-04-10
        recording: Azure/azure-sdk-for-cpp:sdk/storage/azure-storage-blobs/test/ut/recordings/BlobContainerClientTest.SourceBlobAccessConditions.json
      - operation: put-page-from-url
        answer: 201
        version: 2019-07-07
        recording: ctstone/azure-sdk-for-net:sdk/storage/Azure.Storage.Blobs/tests/SessionRecords/PageBlobClientTests/UploadPagesFromUriAsync_AccessConditions.json

  - id: lease-absent
    rule: A lease id for a blob that has no lease gets 412 LeaseNotPresentWithBlobOperation.
    operations:
      [snapshot-blob, put-page-from-url, append-block-from-url, put-blob, get-blob, get-blob-properties,
       set-blob-properties, get-blob-metadata, set-blob-metadata, get-blob-tags, set-blob-tags, set-blob-tier,
       delete-blob, copy-blob, copy-blob-from-url, put-blob-from-url, put-block, put-block-from-url, put-block-list,
       get-block-list, put-page, get-page-ranges, append-block, append-blob-seal]
    documented: Outcomes of use attempts on blobs by lease state
    observed:
      - operation: snapshot-blob
        answer: 412 LeaseNotPresentWithBlobOperation
        version: 2019-07-07
        recording: ctstone/azure-sdk-for-net:sdk/storage/Azure.Storage.Blobs/tests/SessionRecords/BlobBaseClientTests/CreateSnapshotAsync_AccessConditionsFail.json
      - operation: put-page-from-url
        answer: 412 LeaseNotPresentWithBlobOperation
        version: 2019-07-07
        recording: ctstone/azure-sdk-for-net:sdk/storage/Azure.Storage.Blobs/tests/SessionRecords/PageBlobClientTests/UploadPagesFromUriAsync_AccessConditionsFail.json
      - operation: append-block-from-url
        answer: 412 LeaseNotPresentWithBlobOperation
        version: 2019-07-07
        recording: ctstone/azure-sdk-for-net:sdk/storage/Azure.Storage.Blobs/tests/SessionRecords/AppendBlobClientTests/AppendBlockFromUriAsync_AccessConditionsFail.json
      - operation: put-blob
        answer: 412 LeaseNotPresentWithBlobOperation
        version: 2019-12-12
        recording: kasobol-msft/azure-sdk-for-java:sdk/storage/azure-storage-blob/src/test/resources/session-records/PageBlobAPITestcreateacfail[4].json
      - operation: get-blob
        answer: 412 LeaseNotPresentWithBlobOperation
        version: 2019-07-07
        recording: ctstone/azure-sdk-for-net:sdk/storage/Azure.Storage.Blobs/tests/SessionRecords/BlobBaseClientTests/DownloadAsync_AccessConditionsFail.json
      - operation: get-blob-properties
        answer: 412 LeaseNotPresentWithBlobOperation
        version: 2019-07-07
        recording: ctstone/azure-sdk-for-net:sdk/storage/Azure.Storage.Blobs/tests/SessionRecords/BlobBaseClientTests/GetPropertiesAsync_AccessConditionsFail.json
      - operation: set-blob-properties
        answer: 412 LeaseNotPresentWithBlobOperation
        version: 2019-07-07
        recording: ctstone/azure-sdk-for-net:sdk/storage/Azure.Storage.Blobs/tests/SessionRecords/BlobBaseClientTests/SetHttpHeadersAsync_AccessConditionsFail.json
      - operation: set-blob-metadata
        answer: 412 LeaseNotPresentWithBlobOperation
        version: 2019-07-07
        recording: ctstone/azure-sdk-for-net:sdk/storage/Azure.Storage.Blobs/tests/SessionRecords/BlobBaseClientTests/SetMetadataAsync_AccessConditionsFail.json
      - operation: get-blob-tags
        answer: 412 LeaseNotPresentWithBlobOperation
        version: 2020-04-08
        recording: kasobol-msft/azure-sdk-for-java:sdk/storage/azure-storage-blob/src/test/resources/session-records/BlobAPITestgettagsleasefail.json
      - operation: set-blob-tags
        answer: 412 LeaseNotPresentWithBlobOperation
        version: 2020-04-08
        recording: kasobol-msft/azure-sdk-for-java:sdk/storage/azure-storage-blob/src/test/resources/session-records/BlobAPITestsettagsleasefail.json
      - operation: set-blob-tier
        answer: 412 LeaseNotPresentWithBlobOperation
        version: 2019-07-07
        recording: ctstone/azure-sdk-for-net:sdk/storage/Azure.Storage.Blobs/tests/SessionRecords/BlobBaseClientTests/SetTierAsync_LeaseFail.json
      - operation: delete-blob
        answer: 412 LeaseNotPresentWithBlobOperation
        version: 2019-07-07
        recording: ctstone/azure-sdk-for-net:sdk/storage/Azure.Storage.Blobs/tests/SessionRecords/BlobBaseClientTests/DeleteAsync_AccessConditionsFail.json
      - operation: copy-blob
        answer: 412 LeaseNotPresentWithBlobOperation
        version: 2019-07-07
        recording: ctstone/azure-sdk-for-net:sdk/storage/Azure.Storage.Blobs/tests/SessionRecords/BlobBaseClientTests/StartCopyFromUriAsync_Destination_AccessConditionsFail.json
      - operation: put-block
        answer: 412 LeaseNotPresentWithBlobOperation
        version: 2019-07-07
        recording: ctstone/azure-sdk-for-net:sdk/storage/Azure.Storage.Blobs/tests/SessionRecords/BlockBlobClientTests/StageBlockAsync_LeaseFail.json
      - operation: put-block-from-url
        answer: 412 LeaseNotPresentWithBlobOperation
        version: 2019-07-07
        recording: ctstone/azure-sdk-for-net:sdk/storage/Azure.Storage.Blobs/tests/SessionRecords/BlockBlobClientTests/StageBlockFromUriAsync_Lease_Fail.json
      - operation: put-block-list
        answer: 412 LeaseNotPresentWithBlobOperation
        version: 2019-07-07
        recording: ctstone/azure-sdk-for-net:sdk/storage/Azure.Storage.Blobs/tests/SessionRecords/BlockBlobClientTests/CommitBlockListAsync_LeaseFail.json
      - operation: get-block-list
        answer: 412 LeaseNotPresentWithBlobOperation
        version: 2019-07-07
        recording: ctstone/azure-sdk-for-net:sdk/storage/Azure.Storage.Blobs/tests/SessionRecords/BlockBlobClientTests/GetBlockListAsync_LeaseFail.json
      - operation: append-block
        answer: 412 LeaseNotPresentWithBlobOperation
        version: 2019-07-07
        recording: ctstone/azure-sdk-for-net:sdk/storage/Azure.Storage.Blobs/tests/SessionRecords/AppendBlobClientTests/AppendBlockAsync_AccessConditionsFail.json

  - id: lease-id-format
    rule: A lease id that is not a GUID gets 400 InvalidHeaderValue.
    operations: [snapshot-blob, put-page-from-url, append-block-from-url, get-blob-tags, put-block-from-url, put-page]
    docs: https://learn.microsoft.com/rest/api/storageservices/common-rest-api-error-codes
    documented: InvalidHeaderValue
    observed:
      - operation: snapshot-blob
        answer: 400 InvalidHeaderValue
        version: 2018-03-28
        recording: gracewilcox/azure-sdk-for-go:storage/recordings/StorageBlobSuite/TestSnapshotBlobWithInvalidLease.yaml
      - operation: get-blob-tags
        answer: 400 InvalidHeaderValue
        version: 2020-04-08
        recording: jbeauregardb/azure-sdk-for-python:sdk/storage/azure-storage-blob/tests/recordings/test_blob_tags.test_set_blob_tags_with_lease.yaml
      - operation: put-page
        answer: 400 InvalidHeaderValue
        version: 2019-10-10
        recording: kasobol-msft/azure-sdk-for-java:sdk/storage/azure-storage-blob/src/test/resources/session-records/PageBlobAPITestuploadpageerror.json
      - operation: put-block-from-url
        answer: 400 InvalidHeaderValue
        version: 2019-10-10
        recording: kasobol-msft/azure-sdk-for-java:sdk/storage/azure-storage-blob/src/test/resources/session-records/BlockBlobAPITeststageblockfromurlleasefail.json

  - id: lease-ended
    rule: Once a lease is released or broken, a request with its id gets 412, and one with no id goes ahead.
    operations: [snapshot-blob, put-page-from-url, append-block-from-url, put-blob, get-page-ranges]
    documented: Outcomes of use attempts on blobs by lease state

  - id: write-ends-broken-lease
    rule: A write with no lease id to a blob whose lease is broken leaves the blob available.
    operations: [set-blob-properties, set-blob-metadata, copy-blob, copy-blob-from-url, put-blob-from-url, put-block-list]
    documented: Outcomes of use attempts on blobs by lease state

  - id: lease-breaking
    rule: Until its break period is over, a lease still demands its id for a write, and accepts it.
    operations: [put-page-from-url, append-block-from-url, put-block]
    documented: Outcomes of use attempts on blobs by lease state

  - id: lease-lost
    rule: >-
      The id of a lease that has run out, by its duration or its break period, gets 412 LeaseLost. A request with no id
      goes ahead.
    operations: [snapshot-blob, put-page-from-url, append-block-from-url, put-blob, get-page-ranges]
    docs: https://learn.microsoft.com/rest/api/storageservices/blob-service-error-codes
    documented: LeaseLost
    observed:
      - operation: put-blob
        answer: 412 LeaseLost
        version: 2019-02-02
        recording: jbeauregardb/azure-sdk-for-python:sdk/storage/azure-storage-blob/tests/recordings/test_common_blob.test_lease_blob_break_period.yaml

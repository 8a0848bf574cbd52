operation: Set Blob Tier
docs: https://learn.microsoft.com/rest/api/storageservices/set-blob-tier
since: 2017-04-17
example:
  given:
    blob: {block_blob: {content: hello}}
  request: PUT ${blob.path}?comp=tier
  headers:
    x-ms-access-tier: Cool
  status: 200
  effect:
    - request: HEAD ${blob.path}
      expect: {status: 200, headers: {x-ms-access-tier: Cool}}
rules:
  - id: online-tiers
    rule: A block blob moves between Hot and Cool at once, with 200, and stays readable.
    documented: Status code
    observed:
      answer: 200
      version: 2021-12-02
      recording: HarshaNalluru/azure-sdk-for-js:sdk/storage/storage-blob/recordings/node/blobclient/recording_setaccesstier_set_tofrom_cold.json
  - id: cold
    rule: At version 2021-12-02 and later, Cold is a further tier that takes effect at once.
    documented: Introduction
    observed:
      answer: 200
      version: 2021-12-02
      recording: HarshaNalluru/azure-sdk-for-js:sdk/storage/storage-blob/recordings/node/blobclient/recording_setaccesstier_set_tofrom_cold.json
  - id: archive
    rule: A block blob moves to Archive at once, with 200, also when it is there already. Its content can then not be read.
    documented: Status code
    observed:
      answer: 200
      version: 2021-12-02
      recording: HarshaNalluru/azure-sdk-for-js:sdk/storage/storage-blob/recordings/node/blobclient/recording_getproperties_and_listblob_rehydratepriority_eq_high.json
  - id: rehydrate
    rule: Moving an archived blob to Hot or Cool is answered with 202. The blob stays in Archive for now, and x-ms-archive-status names where it is going.
    documented: Status code
    observed:
      - answer: 202
        version: 2021-12-02
        recording: HarshaNalluru/azure-sdk-for-js:sdk/storage/storage-blob/recordings/node/blobclient/recording_getproperties_and_listblob_rehydratepriority_eq_high.json
      - answer: 202
        version: 2019-12-12
        recording: jsntcy/azure-cli:src/azure-cli/azure/cli/command_modules/storage/tests/latest/recordings/test_storage_block_blob_set_tier_oauth.yaml
  - id: while-rehydrating
    rule: During rehydration, the pending tier is accepted again with 202. Any other is refused with 409 BlobBeingRehydrated.
    documented: Status code
    observed:
      - answer: 202
        version: 2017-04-17
        recording: Azure/azure-storage-node:test/recordings/blob-archive-blockblob-tests.nock.js
      - answer: 409 BlobBeingRehydrated
        version: 2017-04-17
        recording: Azure/azure-storage-node:test/recordings/blob-archive-blockblob-tests.nock.js
  - id: priority
    rule: From version 2019-02-02, x-ms-rehydrate-priority is High or Standard, the default. Another value is refused with 400 InvalidHeaderValue.
    documented: Request headers
    observed:
      - answer: 202
        version: 2021-12-02
        recording: HarshaNalluru/azure-sdk-for-js:sdk/storage/storage-blob/recordings/node/blobclient/recording_getproperties_and_listblob_rehydratepriority_eq_high.json
      - answer: 202
        version: 2020-02-10
        recording: Azure/azure-sdk-for-cpp:sdk/storage/azure-storage-blobs/test/ut/recordings/BlockBlobClientTest.SetTier.json
      - answer: 400 InvalidHeaderValue
        version: 2019-02-02
        recording: ctstone/azure-sdk-for-net:sdk/storage/Azure.Storage.Blobs/tests/SessionRecords/BlobBaseClientTests/SetTierAsync_RehydrateFail.json
  - id: priority-change
    rule: From version 2020-06-12, a second request can raise the priority but not lower it. Before that version the first priority stays.
    documented: Request headers
  - id: keeps-etag
    rule: The blob's ETag does not change.
    documented: Introduction
    observed:
      answer: 200
      version: 2020-02-10
      recording: Azure/azure-sdk-for-cpp:sdk/storage/azure-storage-blobs/test/ut/recordings/BlockBlobClientTest.SetTier.json
  - id: explicit-tier
    rule: Once a tier is set, the blob reports when that was, and no longer reports its tier as inferred.
    documented: Response headers
    docs: https://learn.microsoft.com/rest/api/storageservices/get-blob-properties
    observed:
      answer: 200
      version: 2020-02-10
      recording: Azure/azure-sdk-for-cpp:sdk/storage/azure-storage-blobs/test/ut/recordings/BlockBlobClientTest.SetTier.json
  - id: tier-required
    rule: x-ms-access-tier is required. A value that is no block blob tier is refused with 400 InvalidHeaderValue.
    documented: Request headers
    observed:
      - answer: 400 InvalidHeaderValue
        version: 2019-10-10
        recording: kasobol-msft/azure-sdk-for-java:sdk/storage/azure-storage-blob/src/test/resources/session-records/BlobAPITestsettiererror.json
      - answer: 400 InvalidHeaderValue
        version: 2017-04-17
        recording: Azure/azure-storage-node:test/recordings/blob-archive-blockblob-tests.nock.js
  - id: blob-types
    rule: In a standard account, only block blobs have a tier.
    documented: Introduction
  - id: snapshot
    rule: From version 2019-12-12, snapshot sets the tier of that snapshot alone, which older versions do not allow. One that does not exist is 404 BlobNotFound.
    documented: Remarks
    observed:
      - answer: 200
        version: 2021-12-02
        recording: HarshaNalluru/azure-sdk-for-js:sdk/storage/storage-blob/recordings/node/blobclient/recording_setaccesstier_with_snapshot.json
      - answer: 404 BlobNotFound
        version: 2019-12-12
        recording: kasobol-msft/azure-sdk-for-java:sdk/storage/azure-storage-blob/src/test/resources/session-records/BlobAPITestsettiersnapshoterror.json
  - id: archived-snapshot
    rule: An archived snapshot cannot be rehydrated. The answer is 409 BlobOperationNotSupported.
    documented: Remarks
    observed:
      answer: 409 BlobOperationNotSupported
      version: 2020-10-02
      recording: gracewilcox/azure-sdk-for-go:sdk/storage/azblob/testdata/recordings/Test/TestBlockBlobSetTierOnSnapshots.json
  - id: archived-version
    rule: An archived version that is not the current one cannot be rehydrated. The answer is 409 BlobOperationNotSupported.
    observed:
      answer: 409 BlobOperationNotSupported
      version: 2020-10-02
      recording: gracewilcox/azure-sdk-for-go:sdk/storage/azblob/testdata/recordings/Test/TestBlockBlobSetTierOnVersions.json
  - id: blob-version
    rule: From version 2019-12-12, versionid sets the tier of that version alone. One that does not exist is 404 BlobNotFound.
    documented: URI parameters
    observed:
      - answer: 200
        version: 2021-12-02
        recording: HarshaNalluru/azure-sdk-for-js:sdk/storage/storage-blob/recordings/node/blobclient/recording_setaccesstier_with_versioning.json
      - answer: 404 BlobNotFound
        version: 2019-12-12
        recording: kasobol-msft/azure-sdk-for-java:sdk/storage/azure-storage-blob/src/test/resources/session-records/VersioningTestsettierwithversionerror.json
  - id: premium-tier
    rule: A premium page blob takes a premium tier at once, with 200. A block blob tier is refused with 400 InvalidBlobTier.
    documented: Status code
    observed:
      - answer: 200
        version: 2019-12-12
        recording: jsntcy/azure-cli:src/azure-cli/azure/cli/command_modules/storage/tests/latest/recordings/test_storage_page_blob_set_tier_oauth.yaml
      - answer: 400 InvalidBlobTier
        version: 2019-07-07
        recording: ctstone/azure-sdk-for-net:sdk/storage/Azure.Storage.Blobs/tests/SessionRecords/PageBlobClientTests/SetTierAsync_AccessTierFail.json
  - id: premium-no-lower
    rule: A premium page blob cannot go below a tier that was set for it. The answer is 409 CannotChangeToLowerTier.
    documented: Remarks
  - id: premium-fits-size
    rule: A premium tier too small for the blob is refused with 409 BlobTierInadequateForContentLength.
    documented: Remarks
  - id: first-version
    rule: The operation is there from version 2017-04-17. What an older version answers is left open.
    documented: Version 2017-04-17
    docs: https://learn.microsoft.com/rest/api/storageservices/version-2017-04-17

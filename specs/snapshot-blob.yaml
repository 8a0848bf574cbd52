operation: Snapshot Blob
docs: https://learn.microsoft.com/rest/api/storageservices/snapshot-blob
since: 2009-09-19
tags: [core]
example:
  given:
    blob: {block_blob: {content: {pattern: 1KiB}}}
  request: PUT ${blob.path}?comp=snapshot
  status: 201
  capture: {snapshot: x-ms-snapshot}
  effect:
    - request: GET ${blob.path}?snapshot=${snapshot}
      expect: {status: 200, body: {of: blob}}
rules:
  # Taking a snapshot
  - id: first-version
    rule: Version 2009-09-19 has the operation.
    docs: https://learn.microsoft.com/rest/api/storageservices/version-2009-09-19
    documented: Introduction
  - id: created
    rule: A snapshot of a blob of any type is answered with 201 and no body, and holds the bytes that the blob has.
    documented: Response
    observed:
      answer: 201
      version: 2020-02-10
      recording: Azure/azure-sdk-for-cpp:sdk/storage/azure-storage-blobs/test/ut/recordings/BlockBlobClientTest.SnapShotVersions.json
  - id: point-in-time
    rule: Later writes to the base blob change neither a snapshot's bytes nor its properties, metadata, ETag or Last-Modified.
    documented: Remarks
    reported:
      - operation: get-blob
        answer: 200
        version: 2025-11-05
        source: Azure/azure-sdk-assets:rust/sdk/storage/azure_storage_blob/tests/data/blob_client/test_blob_snapshot_basic_operations.json
  - id: base-untouched
    rule: Taking a snapshot leaves the base blob's bytes, metadata, ETag and Last-Modified as they were.
    observed:
      answer: 201
      version: 2020-02-10
      recording: Azure/azure-sdk-for-cpp:sdk/storage/azure-storage-blobs/test/ut/recordings/BlockBlobClientTest.SnapShotVersions.json
  - id: snapshot-id
    rule: x-ms-snapshot holds a date and time that names the snapshot among those of its base blob.
    documented: Response headers
    observed:
      answer: 201
      version: 2021-12-02
      recording: HarshaNalluru/azure-sdk-for-js:sdk/storage/storage-blob/recordings/node/blob_versioning/recording_delete_a_snapshot.json
  - id: unique-ids
    rule: Every call makes a new snapshot with an id of its own, and replaces none. A standard account sets no limit on their number.
    documented: Remarks
    observed:
      answer: 201
      version: 2019-12-12
      recording: jbeauregardb/azure-sdk-for-python:sdk/storage/azure-storage-blob/tests/recordings/test_common_blob.test_soft_delete_only_snapshots_of_blob.yaml
  - id: etag-quoted
    rule: The ETag is in quotes from version 2011-08-18 on, and bare before it.
    documented: Response headers
  - id: same-etag
    rule: Without new metadata, the snapshot has the base blob's ETag.
    documented: Response headers
    observed:
      answer: 201
      version: 2021-12-02
      recording: HarshaNalluru/azure-sdk-for-js:sdk/storage/storage-blob/recordings/node/blob_versioning/recording_delete_a_snapshot.json
  - id: same-last-modified
    rule: Without new metadata, the snapshot has the base blob's Last-Modified, as an RFC 1123 date.
    documented: Response headers
    observed:
      answer: 201
      version: 2021-12-02
      recording: HarshaNalluru/azure-sdk-for-js:sdk/storage/storage-blob/recordings/node/pageblobclient_nodejs_only_conditional_tags/recording_pageblobstartcopyincremental.json
  - id: new-etag
    rule: With new metadata, the snapshot's ETag is not the base blob's.
    documented: Response headers
    observed:
      answer: 201
      version: 2018-03-28
      recording: gracewilcox/azure-sdk-for-go:storage/recordings/ContainerSuite/TestListBlobsWithMetadata.yaml
  - id: new-last-modified
    rule: With new metadata, the snapshot's Last-Modified is not the base blob's.
    documented: Response headers
    observed:
      answer: 201
      version: 2020-02-10
      recording: Azure/azure-sdk-for-cpp:sdk/storage/azure-storage-blobs/test/ut/recordings/BlockBlobClientTest.SnapShotVersions.json
  - id: server-encrypted
    rule: x-ms-request-server-encrypted is true when the request brings metadata, and false when it does not.
    observed:
      - answer: 201
        version: 2019-10-10
        recording: kasobol-msft/azure-sdk-for-java:sdk/storage/azure-storage-blob/src/test/resources/session-records/BlobAPITestsnapshotmetadata[1].json
      - answer: 201
        version: 2021-12-02
        recording: HarshaNalluru/azure-sdk-for-js:sdk/storage/storage-blob/recordings/node/blob_versioning/recording_delete_a_snapshot.json
  - id: new-version
    rule: Where the account keeps versions, a snapshot also makes a new current version, which x-ms-version-id names.
    observed:
      answer: 201
      version: 2020-02-10
      recording: Azure/azure-sdk-for-cpp:sdk/storage/azure-storage-blobs/test/ut/recordings/BlockBlobClientTest.SnapShotVersions.json
  - id: archived
    rule: A blob in the archive tier cannot be snapshotted. The answer is 409 BlobArchived.
    documented: Remarks
  - id: pending-copy
    rule: While a copy to a blob is pending, a snapshot of it is refused with 409.
    docs: https://learn.microsoft.com/rest/api/storageservices/copy-blob
    documented: Remarks

  # Metadata
  - id: metadata-copied
    rule: With no x-ms-meta- header, the snapshot gets the base blob's metadata.
    documented: Request headers
    observed:
      operation: get-blob-properties
      answer: 200
      version: 2020-02-10
      recording: Azure/azure-sdk-for-cpp:sdk/storage/azure-storage-blobs/test/ut/recordings/BlockBlobClientTest.SnapShotVersions.json
  - id: metadata-replaced
    rule: With any x-ms-meta- header, the snapshot gets the request's metadata and none of the base blob's.
    documented: Request headers
    observed:
      answer: 201
      version: 2020-02-10
      recording: Azure/azure-sdk-for-cpp:sdk/storage/azure-storage-blobs/test/ut/recordings/BlockBlobClientTest.SnapShotVersions.json

  # What a snapshot inherits
  - id: content-properties
    rule: The snapshot has the base blob's Content-Type, Content-Encoding, Content-Language, Cache-Control and Content-MD5.
    documented: Remarks
    observed:
      operation: get-blob-properties
      answer: 200
      version: 2020-02-10
      recording: Azure/azure-sdk-for-cpp:sdk/storage/azure-storage-blobs/test/ut/recordings/BlockBlobClientTest.SnapShotVersions.json
  - id: content-disposition
    rule: The snapshot has the base blob's Content-Disposition.
    differs: The page's list of copied properties leaves it out.
    observed:
      operation: get-blob-properties
      answer: 200
      version: 2020-02-10
      recording: Azure/azure-sdk-for-cpp:sdk/storage/azure-storage-blobs/test/ut/recordings/BlockBlobClientTest.SnapShotVersions.json
  - id: size
    rule: The snapshot's Content-Length is the size that the base blob had.
    documented: Remarks
    reported:
      - operation: get-blob-properties
        answer: 200
        version: 2025-11-05
        source: Azure/azure-sdk-assets:rust/sdk/storage/azure_storage_blob/tests/data/blob_client/test_blob_snapshot_basic_operations.json
  - id: sequence-number
    rule: A page blob's snapshot has its sequence number.
    documented: Remarks
  - id: block-count
    rule: An append blob's snapshot has its committed block count.
    documented: Remarks
  - id: copy-properties
    rule: The snapshot has the id, status, source, progress and completion time of the last copy to the base blob.
    documented: Remarks
  - id: copy-status-description
    rule: The snapshot has the base blob's x-ms-copy-status-description.
    documented: Remarks
  - id: committed-blocks
    rule: A block blob's snapshot has its committed block list, and none of its uncommitted blocks.
    documented: Remarks
  - id: tags
    rule: The snapshot has the base blob's tags.
    observed:
      operation: get-blob-tags
      answer: 200
      version: 2021-12-02
      recording: HarshaNalluru/azure-sdk-for-js:sdk/storage/storage-blob/recordings/node/blobclient/recording_get_blob_tags_should_work_with_a_snapshot.json
  - id: tier
    rule: The snapshot has the base blob's access tier.
    documented: Remarks
    observed:
      operation: get-blob-properties
      answer: 200
      version: 2020-02-10
      recording: Azure/azure-sdk-for-cpp:sdk/storage/azure-storage-blobs/test/ut/recordings/BlockBlobClientTest.SnapShotVersions.json
  - id: leased-base
    rule: A leased blob can be snapshotted with its lease id or with none. The lease stays on the blob and does not pass to the snapshot.
    documented: Remarks
    observed:
      answer: 201
      version: 2018-03-28
      recording: gracewilcox/azure-sdk-for-go:storage/recordings/StorageBlobSuite/TestSnapshotBlobWithValidLease.yaml

  # Encryption
  - id: customer-key
    rule: A blob written with a customer-provided key is snapshotted only with that key. With none, the answer is 409 BlobUsesCustomerSpecifiedEncryption.
    observed:
      - answer: 409 BlobUsesCustomerSpecifiedEncryption
        version: 2019-02-02
        recording: jbeauregardb/azure-sdk-for-python:sdk/storage/azure-storage-blob/tests/recordings/test_cpk.test_snapshot_blob.yaml
      - answer: 201
        version: 2019-02-02
        recording: jbeauregardb/azure-sdk-for-python:sdk/storage/azure-storage-blob/tests/recordings/test_cpk.test_snapshot_blob.yaml
  - id: customer-key-kept
    rule: The snapshot of a blob with a customer-provided key is read only with that key.
    observed:
      operation: get-blob-properties
      answer: 409 BlobUsesCustomerSpecifiedEncryption
      version: 2021-12-02
      recording: HarshaNalluru/azure-sdk-for-js:sdk/storage/storage-blob/recordings/node/blobclient/recording_setmetadata_sethttpheaders_getproperties_and_createsnapshot_with_cpk.json
  - id: encryption-scope
    rule: A blob written in an encryption scope is snapshotted only with that scope. With none, the answer is 409 BlobUsesCustomerSpecifiedEncryption.
    observed:
      - answer: 409 BlobUsesCustomerSpecifiedEncryption
        version: 2019-07-07
        recording: jbeauregardb/azure-sdk-for-python:sdk/storage/azure-storage-blob/tests/recordings/test_cpk_n.test_snapshot_blob.yaml
      - answer: 201
        version: 2019-07-07
        recording: jbeauregardb/azure-sdk-for-python:sdk/storage/azure-storage-blob/tests/recordings/test_cpk_n.test_snapshot_blob.yaml

  # Using a snapshot
  - id: read-only
    rule: A write that is addressed to a snapshot is refused, and changes neither the snapshot nor the base blob.
    guard: true
    documented: Remarks
    differs: The error table has 400 InvalidOperation for this. Azure was recorded answering 400 InvalidQueryParameterValue.
    observed:
      - operation: put-blob
        answer: 400 InvalidQueryParameterValue
        version: 2020-02-10
        recording: Azure/azure-sdk-for-cpp:sdk/storage/azure-storage-blobs/test/ut/recordings/BlockBlobClientTest.SnapShotVersions.json
      - operation: set-blob-metadata
        answer: 400 InvalidQueryParameterValue
        version: 2020-02-10
        recording: Azure/azure-sdk-for-cpp:sdk/storage/azure-storage-blobs/test/ut/recordings/BlockBlobClientTest.SnapShotVersions.json
      - operation: set-blob-properties
        answer: 400 InvalidQueryParameterValue
        version: 2020-02-10
        recording: Azure/azure-sdk-for-cpp:sdk/storage/azure-storage-blobs/test/ut/recordings/BlockBlobClientTest.SnapShotVersions.json
  - id: not-leasable
    rule: A request to lease a snapshot is refused with 400.
    docs: https://learn.microsoft.com/rest/api/storageservices/lease-blob
    documented: Remarks
  - id: read
    rule: With ?snapshot= and an id, a read answers from that snapshot.
    documented: Remarks
    observed:
      operation: get-blob
      answer: 206
      version: 2019-02-02
      recording: jbeauregardb/azure-sdk-for-python:sdk/storage/azure-storage-blob/tests/recordings/test_get_blob_async.test_get_blob_to_bytes_snapshot_async.yaml
  - id: unknown-id
    rule: An id that names no snapshot of the blob is answered with 404 BlobNotFound.
    observed:
      operation: get-blob-properties
      answer: 404 BlobNotFound
      version: 2021-12-02
      recording: HarshaNalluru/azure-sdk-for-js:sdk/storage/storage-blob/recordings/node/blob_versioning/recording_delete_a_snapshot.json
  - id: malformed-id
    rule: An id that is not a date and time is answered with 400 InvalidQueryParameterValue.
    observed:
      operation: get-blob-metadata
      answer: 400 InvalidQueryParameterValue
      recording: Azure/azure-storage-python:tests/recordings/test_common_blob.test_get_blob_metadata_fail.yaml
  - id: listed
    rule: List Blobs shows snapshots only with include=snapshots, oldest first, under the base blob's name and with no lease status.
    docs: https://learn.microsoft.com/rest/api/storageservices/list-blobs
    documented: Remarks
    observed:
      operation: list-blobs
      answer: 200
      version: 2021-12-02
      recording: HarshaNalluru/azure-sdk-for-js:sdk/storage/storage-blob/recordings/node/pageblobclient_nodejs_only/recording_startcopyincremental.json
  - id: read-with-base-sas
    rule: A SAS for the base blob (sr=b) also lets its snapshots be read.
    docs: https://learn.microsoft.com/rest/api/storageservices/incremental-copy-blob
    documented: Request headers
    observed:
      operation: incremental-copy-blob
      answer: 202
      version: 2018-11-09
      recording: jsntcy/azure-cli:src/azure-cli/azure/cli/command_modules/storage/tests/latest/recordings/test_storage_blob_incremental_copy.yaml
  - id: read-with-snapshot-sas
    rule: A SAS for a snapshot (sr=bs) lets that snapshot be read, but not the base blob.
    observed:
      operation: get-blob
      answer: 200
      version: 2020-06-12
      recording: kasobol-msft/azure-sdk-for-java:sdk/storage/azure-storage-blob/src/test/resources/session-records/SasClientTestsblobsassnapshot.json
  - id: copy-out
    rule: A snapshot can be copied to another name, which gives an ordinary, writable blob.
    docs: https://learn.microsoft.com/rest/api/storageservices/creating-a-snapshot-of-a-blob
    documented: Copying snapshots
  - id: restore
    rule: Copying a snapshot over its base blob restores the blob, which stays writable. The snapshot remains.
    documented: Remarks
  - id: restore-is-free
    rule: A restored blob shares its blocks or pages with the snapshot, so it adds no storage charge.
    documented: Remarks
    untestable: Charges are not visible through the Blob API.
  - id: not-copied-with-base
    rule: A copy of the base blob does not get its snapshots.
    documented: Remarks
  - id: survive-overwrite
    rule: A blob keeps its snapshots when a copy overwrites it.
    documented: Remarks
  - id: delete-one
    rule: Delete Blob with ?snapshot= removes that snapshot alone. It takes no x-ms-delete-snapshots (400).
    docs: https://learn.microsoft.com/rest/api/storageservices/delete-blob
    documented: Request headers
    observed:
      operation: delete-blob
      answer: 202
      version: 2021-12-02
      recording: HarshaNalluru/azure-sdk-for-js:sdk/storage/storage-blob/recordings/node/blob_versioning/recording_delete_a_snapshot.json
  - id: delete-all
    rule: x-ms-delete-snapshots removes all of a blob's snapshots, with the blob (include) or without it (only).
    documented: Remarks
    differs: The page calls the header x-ms-include-snapshots.
    observed:
      operation: delete-blob
      answer: 202
      version: 2019-12-12
      recording: jbeauregardb/azure-sdk-for-python:sdk/storage/azure-storage-blob/tests/recordings/test_common_blob.test_soft_delete_only_snapshots_of_blob.yaml
  - id: delete-base
    rule: A blob that has snapshots cannot be deleted without them. The answer is 409 SnapshotsPresent.
    docs: https://learn.microsoft.com/rest/api/storageservices/creating-a-snapshot-of-a-blob
    documented: Deleting snapshots
    observed:
      operation: delete-blob
      answer: 409 SnapshotsPresent
      version: 2021-12-02
      recording: HarshaNalluru/azure-sdk-for-js:sdk/storage/storage-blob/recordings/node/blob_versioning/recording_deleting_a_blob_that_has_snapshots_needs_deletesnapshots_option.json

  # Premium page blob accounts
  - id: premium-count
    rule: In a premium account a blob has at most 100 snapshots. One more is refused with 409 SnapshotCountExceeded.
    documented: Remarks
  - id: premium-rate
    rule: In a premium account a blob can be snapshotted once in ten minutes. Sooner, the answer is 409 SnapshotOperationRateExceeded, also spelled SnaphotOperationRateExceeded.
    documented: Remarks
  - id: premium-read
    rule: In a premium account Get Blob on a snapshot is refused with 400 InvalidOperation, but its properties and metadata can be read.
    documented: Remarks
  - id: premium-copy
    rule: In a premium account a snapshot can be copied to a page blob that has no snapshots. If it has any, the answer is 409 SnapshotsPresent.
    documented: Remarks
  - id: premium-api-version
    rule: A premium account takes requests of version 2014-02-14 and later only.
    docs: https://learn.microsoft.com/rest/api/storageservices/using-blob-service-operations-with-azure-premium-storage
    documented: REST API restrictions on premium storage

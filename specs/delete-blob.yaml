operation: Delete Blob
docs: https://learn.microsoft.com/rest/api/storageservices/delete-blob
example:
  given:
    blob: {block_blob: {content: abc}}
  request: DELETE ${blob.path}
  status: 202
  effect:
    - request: HEAD ${blob.path}
      expect: {status: 404}
rules:
  - id: deletes
    rule: The answer is 202, and at once the blob can no longer be read or listed. Its name is free for a new blob.
    documented: Remarks
    observed:
      answer: 202
      version: 2021-12-02
      recording: HarshaNalluru/azure-sdk-for-js:sdk/storage/storage-blob/recordings/node/blobclient/recording_delete.json
  - id: snapshots-present
    rule: A blob with snapshots needs x-ms-delete-snapshots. Without it the answer is 409 SnapshotsPresent.
    documented: Request headers
    observed:
      answer: 409 SnapshotsPresent
      version: 2021-12-02
      recording: HarshaNalluru/azure-sdk-for-js:sdk/storage/storage-blob/recordings/node/blob_versioning/recording_deleting_a_blob_that_has_snapshots_needs_deletesnapshots_option.json
  - id: delete-snapshots
    rule: x-ms-delete-snapshots is include, to delete the blob with its snapshots, or only, to delete just the snapshots.
    documented: Request headers
    observed:
      - answer: 202
        version: 2021-12-02
        recording: HarshaNalluru/azure-sdk-for-js:sdk/storage/storage-blob/recordings/node/blob_versioning/recording_deleting_a_blob_that_has_snapshots_needs_deletesnapshots_option.json
      - answer: 202
        version: 2019-12-12
        recording: jbeauregardb/azure-sdk-for-python:sdk/storage/azure-storage-blob/tests/recordings/test_common_blob.test_soft_delete_only_snapshots_of_blob.yaml
  - id: only-without-snapshots
    rule: With x-ms-delete-snapshots only, a blob that has no snapshot gets 404 BlobNotFound, and stays. That was recorded for parts of a batch.
    observed:
      operation: blob-batch
      answer: 202
      version: 2020-06-12
      recording: jbeauregardb/azure-sdk-for-python:sdk/storage/azure-storage-blob/tests/recordings/test_container.test_delete_blobs_snapshot.yaml
  - id: one-snapshot
    rule: With the snapshot parameter, only that snapshot is deleted. One that does not exist gets 404.
    documented: URI parameters
    observed:
      - answer: 202
        version: 2021-12-02
        recording: HarshaNalluru/azure-sdk-for-js:sdk/storage/storage-blob/recordings/node/blobclient/recording_delete_snapshot.json
      - answer: 404 BlobNotFound
        version: 2021-12-02
        recording: HarshaNalluru/azure-sdk-for-js:sdk/storage/storage-blob/recordings/node/blobclient/recording_delete_snapshot.json
  - id: delete-snapshots-on-base-only
    rule: x-ms-delete-snapshots on a request for a snapshot or a version gets 400.
    documented: Request headers
    observed:
      answer: 400 InvalidQueryParameterValue
      version: 2021-12-02
      recording: HarshaNalluru/azure-sdk-for-js:sdk/storage/storage-blob/recordings/node/blob_versioning/recording_deleting_a_blob_with_both_deletesnapshots_and_versionid_option_should_fail.json
  - id: one-version
    rule: With the versionid parameter, only that version is deleted. The current version cannot be deleted that way (403).
    observed:
      - answer: 202
        version: 2021-12-02
        recording: HarshaNalluru/azure-sdk-for-js:sdk/storage/storage-blob/recordings/node/blob_versioning/recording_delete_a_version.json
      - answer: 403 OperationNotAllowedOnRootBlob
        version: 2021-12-02
        recording: HarshaNalluru/azure-sdk-for-js:sdk/storage/storage-blob/recordings/node/blob_versioning/recording_deleting_root_blob_with_versionid_should_fail.json
  - id: uncommitted
    rule: From version 2013-08-15, a blob that has only uncommitted blocks can be deleted.
    documented: Remarks
  - id: ignores-none-match-wildcard
    rule: "If-None-Match: * does not keep a blob from being deleted."
    differs: >-
      By the page on conditional headers, no blob that exists meets that condition. The one report, of 2026, takes the 202 for a
      fault of the service. So the case is disputed.
    reported:
      - answer: 202
        version: 2022-11-02
        source: https://github.com/apache/opendal/issues/8176
  - id: delete-type
    rule: From version 2017-07-29, x-ms-delete-type-permanent is true, or false where the account keeps deleted blobs.
    documented: Response headers
    observed:
      - answer: 202
        version: 2021-04-10
        recording: Azure/azure-sdk-for-cpp:sdk/storage/azure-storage-blobs/test/ut/recordings/BlobBatchClientTest.snapshotversion.json
      - answer: 202
        version: 2021-12-02
        recording: HarshaNalluru/azure-sdk-for-js:sdk/storage/storage-blob/recordings/node/blobclient/recording_delete.json
  - id: soft-delete
    rule: With soft delete on, a deleted blob, snapshot or version is kept for the retention period and can be restored.
    documented: Remarks
    observed:
      - answer: 202
        version: 2019-02-02
        recording: jbeauregardb/azure-sdk-for-python:sdk/storage/azure-storage-blob/tests/recordings/test_common_blob.test_soft_delete_single_blob_snapshot.yaml
      - answer: 202
        version: 2021-12-02
        recording: HarshaNalluru/azure-sdk-for-js:sdk/storage/storage-blob/recordings/node/blob_versioning/recording_undelete_a_softdeleted_version.json
  - id: directory
    rule: On a hierarchical account, a directory can be deleted only once it is empty.
    docs: https://learn.microsoft.com/azure/storage/blobs/data-lake-storage-known-issues
    documented: Blob storage APIs
  - id: garbage-collection
    rule: A deleted blob's data is removed later.
    documented: Remarks
    untestable: No request shows whether the data is still stored.
  - id: name-characters
    rule: A blob is addressed by its exact name, with reserved characters percent-encoded. Case matters.
    docs: https://learn.microsoft.com/rest/api/storageservices/naming-and-referencing-containers--blobs--and-metadata
    documented: Blob names

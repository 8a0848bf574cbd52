topic: Version-level immutability
docs: https://learn.microsoft.com/azure/storage/blobs/immutable-version-level-worm-policies
rules:
  - id: protected-from-the-start
    rule: >-
      x-ms-immutability-policy-until-date with x-ms-immutability-policy-mode gives the new blob a policy,
      and x-ms-legal-hold gives it a hold.
    operations: [put-blob, put-block-list, copy-blob, copy-blob-from-url]
    documented: Configure a policy on the current version
    reported:
      - operation: put-block-list
        answer: 201
        version: 2020-10-02
        source: Azure/azure-sdk-for-python:sdk/storage/azure-storage-blob/tests/recordings/test_block_blob.test_put_block_with_immutability_policy.yaml
      - operation: copy-blob
        answer: 202
        version: 2026-10-06
        source: Azure/azure-sdk-assets:net/sdk/storage/Azure.Storage.Blobs/tests/SessionRecords/ImmutableStorageWithVersioningTests/StartCopyFromUri_ImmutableStorageWithVersioning.json
      - operation: copy-blob-from-url
        answer: 202
        version: 2026-10-06
        source: Azure/azure-sdk-assets:net/sdk/storage/Azure.Storage.Blobs/tests/SessionRecords/ImmutableStorageWithVersioningTests/SyncCopyFromUri_ImmutableStorageWithVersioning.json
  - id: overwrites-protected
    rule: A protected blob can be overwritten. Its policy stays with the earlier version, and the new one does not inherit it.
    operations: [put-blob, put-block-list, copy-blob]
    documented: Scenarios; Configure a policy on a previous version
  - id: refused-under-hold
    rule: A blob or version under a legal hold can be neither changed nor deleted. The answer is 409 BlobImmutableDueToLegalHold.
    operations: [delete-blob, set-blob-metadata, put-page]
    documented: Scenarios
    observed:
      operation: delete-blob
      answer: 409 BlobImmutableDueToLegalHold
      version: 2020-10-02
      recording: gracewilcox/azure-sdk-for-go:sdk/storage/azblob/testdata/recordings/Test/TestAppendSetLegalHold.json
    reported:
      operation: delete-blob
      answer: 409 BlobImmutableDueToLegalHold
      version: 2020-10-02
      source: Azure/azure-sdk-for-python:sdk/storage/azure-storage-blob/tests/recordings/test_common_blob.test_blob_legal_hold.yaml
  - id: refused-under-policy
    rule: A blob or version under a policy can be neither changed nor deleted. The answer is 409 BlobImmutableDueToPolicy.
    operations: [delete-blob, set-blob-metadata, put-page]
    documented: Scenarios
    observed:
      operation: delete-blob
      answer: 409 BlobImmutableDueToPolicy
      version: 2020-10-02
      recording: gracewilcox/azure-sdk-for-go:sdk/storage/azblob/testdata/recordings/Test/TestAppendSetImmutabilityPolicy.json
    reported:
      operation: delete-blob
      answer: 409 BlobImmutableDueToPolicy
      version: 2023-08-03
      source: Azure/azure-sdk-assets:go/sdk/storage/azblob/testdata/recordings/Test/TestSetImmutabilityPolicy.json
  - id: policy-run-out
    rule: Once the policy's date has passed the blob can be deleted, but still not changed.
    operations: [delete-blob, set-blob-metadata]
    documented: Scenarios
  - id: immutable-storage
    rule: A container with version-level immutability cannot be deleted while it holds a blob, protected or not.
    operations: [delete-container]
    documented: Deletion
    differs: >-
      Users report that an empty one is refused too, with ContainerImmutableStorageWithVersioningEnabled, and Microsoft answers that only
      the management API deletes it (https://github.com/Azure/azure-sdk-for-python/issues/22255).

topic: Deleting by tier, and for good
docs: https://learn.microsoft.com/rest/api/storageservices/delete-blob
rules:
  - id: tier-conditions
    rule: >-
      From version 2026-04-06, x-ms-access-tier-if-modified-since and x-ms-access-tier-if-unmodified-since compare a date with the time
      when the blob's tier last changed. If one is unmet, the answer is 412 AccessTierChangeTimeConditionNotMet.
    operations: [delete-blob]
    documented: Delete Blob in the 2026-06-06 API description
    reported:
      operation: delete-blob
      answer: 412 AccessTierChangeTimeConditionNotMet
      version: 2026-04-06
      source: Azure/azure-sdk-assets:python/sdk/storage/azure-storage-blob/tests/recordings/test_common_blob.pyTestStorageCommonBlobtest_delete_blob_access_tier_conditionals.json
  - id: permanent-needs-deleted
    rule: From version 2020-02-10, deletetype=permanent gets 409 unless it names a snapshot or version that is soft-deleted already.
    operations: [delete-blob]
    documented: Permanent delete
  - id: permanent
    rule: >-
      Where the account allows it, deletetype=permanent removes a soft-deleted snapshot or version for good, with 202 and
      x-ms-delete-type-permanent true. Elsewhere the answer is 409 PermanentDeleteIsOff.
    operations: [delete-blob]
    documented: Permanent delete
    observed:
      - operation: delete-blob
        answer: 202
        version: 2020-10-02
        recording: gracewilcox/azure-sdk-for-go:sdk/storage/azblob/testdata/recordings/Test/TestPermanentDelete.json
      - operation: delete-blob
        answer: 409 PermanentDeleteIsOff
        version: 2020-10-02
        recording: gracewilcox/azure-sdk-for-go:sdk/storage/azblob/testdata/recordings/Test/TestPermanentDeleteWithoutPermission.json
    reported:
      operation: delete-blob
      answer: 202
      version: 2023-11-03
      source: Azure/azure-sdk-assets:go/sdk/storage/azblob/testdata/recordings/Test/TestPermanentDelete.json

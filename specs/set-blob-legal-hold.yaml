operation: Set Blob Legal Hold
docs: https://learn.microsoft.com/rest/api/storageservices/set-blob-legal-hold
since: 2020-04-08
# Opt-in, because only Azure's management API can delete a container with version-level immutability.
tags: [account-settings, immutable-storage]
example:
  given:
    blob: {block_blob: {content: abc}}
  prepare:
    # Naming a version skips the case where the account keeps none, and so cannot have the feature.
    - {request: "HEAD ${blob.path}", query: {versionid: "${blob.version_id}"}, setup: true}
    - request: HEAD /${container}?restype=container
      headers: {x-ms-version: 2020-10-02}
      setup: true
      capture: {is_enabled: x-ms-immutable-storage-with-versioning-enabled}
    - {skip: needs an account with version-level immutability, when: {is_enabled: {not: true}}}
  request: PUT ${blob.path}?comp=legalhold
  headers: {x-ms-legal-hold: true}
  status: 200
  effect:
    - request: HEAD ${blob.path}
      headers: {x-ms-version: 2020-10-02}
      expect: {status: 200, headers: {x-ms-legal-hold: true}}
rules:
  - id: sets-hold
    rule: x-ms-legal-hold is true to set the hold, or false to lift it. The answer is 200 and repeats the value. The ETag stays, and no version is made.
    documented: Response headers
    observed:
      answer: 200
      version: 2020-10-02
      recording: gracewilcox/azure-sdk-for-go:sdk/storage/azblob/testdata/recordings/Test/TestAppendSetLegalHold.json
    reported:
      answer: 200
      version: 2020-10-02
      source: Azure/azure-sdk-for-python:sdk/storage/azure-storage-blob/tests/recordings/test_common_blob.test_blob_legal_hold.yaml
  - id: shown
    rule: Get Blob and Get Blob Properties show the hold, and so does List Blobs with include=legalhold.
    reported:
      answer: 200
      version: 2024-08-04
      source: Azure/azure-sdk-assets:net/sdk/storage/Azure.Storage.Blobs/tests/SessionRecords/ImmutableStorageWithVersioningTests/SetLegalHoldAsync.json
  - id: valid-hold
    rule: The only values are true and false.
    documented: Request headers
  - id: one-version
    rule: From version 2020-06-12, with snapshot or versionid only that snapshot or version is held.
    documented: Remarks
    reported:
      answer: 200
      version: 2024-11-04
      source: Azure/azure-sdk-assets:net/sdk/storage/Azure.Storage.Blobs/tests/SessionRecords/ImmutableStorageWithVersioningTests/SetLegalHoldAsync_Snapshot.json
  - id: existing-blob
    rule: A blob that does not exist gets 404 BlobNotFound.
    reported:
      answer: 404 BlobNotFound
      version: 2024-08-04
      source: Azure/azure-sdk-assets:net/sdk/storage/Azure.Storage.Blobs/tests/SessionRecords/ImmutableStorageWithVersioningTests/SetLegalHoldAsync_Error.json
  - id: immutability-permission
    rule: A SAS needs the permission i.
    documented: Authorization
  - id: first-version
    rule: The operation exists from version 2020-04-08.
    documented: Introduction

operation: Delete Blob Immutability Policy
docs: https://learn.microsoft.com/rest/api/storageservices/delete-blob-immutability-policy
since: 2020-06-12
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
    - request: PUT ${blob.path}?comp=immutabilityPolicies
      headers:
        x-ms-immutability-policy-until-date: ${date(blob.last_modified, 10m)}
        x-ms-immutability-policy-mode: Unlocked
      setup: true
  request: DELETE ${blob.path}?comp=immutabilityPolicies
  status: 200
  effect:
    - request: HEAD ${blob.path}
      expect:
        status: 200
        headers:
          x-ms-immutability-policy-until-date: {absent: true}
          x-ms-immutability-policy-mode: {absent: true}
rules:
  - id: removes-policy
    rule: The answer is 200, and the blob has no policy any more. Its ETag stays, and no version is made.
    documented: Introduction
    observed:
      answer: 200
      version: 2020-10-02
      recording: gracewilcox/azure-sdk-for-go:sdk/storage/azblob/testdata/recordings/Test/TestAppendDeleteImmutabilityPolicy.json
    reported:
      answer: 200
      version: 2026-10-06
      source: Azure/azure-sdk-assets:net/sdk/storage/Azure.Storage.Blobs/tests/SessionRecords/ImmutableStorageWithVersioningTests/DeleteImmutibilityPolicyAsync.json
  - id: locked
    rule: A locked policy cannot be deleted.
    documented: Remarks
    untestable: A case would have to set a lock that nobody can remove.
  - id: one-version
    rule: With snapshot or versionid, only that snapshot or version loses its policy.
    documented: URI parameters
    reported:
      answer: 200
      version: 2026-10-06
      source: Azure/azure-sdk-assets:net/sdk/storage/Azure.Storage.Blobs/tests/SessionRecords/ImmutableStorageWithVersioningTests/SetDeleteImmutibilityPolicyAsync_BlobVersion.json
  - id: existing-blob
    rule: A blob that does not exist gets 404 BlobNotFound.
    reported:
      answer: 404 BlobNotFound
      version: 2024-08-04
      source: Azure/azure-sdk-assets:net/sdk/storage/Azure.Storage.Blobs/tests/SessionRecords/ImmutableStorageWithVersioningTests/DeleteImmutibilityPolicyAsync_Error.json
  - id: immutability-permission
    rule: A SAS needs the permission i.
    documented: Authorization
  - id: first-version
    rule: The operation exists from version 2020-06-12.
    documented: Introduction

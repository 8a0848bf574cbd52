operation: Set Blob Immutability Policy
docs: https://learn.microsoft.com/rest/api/storageservices/set-blob-immutability-policy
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
  request: PUT ${blob.path}?comp=immutabilityPolicies
  headers:
    x-ms-immutability-policy-until-date: ${date(blob.last_modified, 10m)}
    x-ms-immutability-policy-mode: Unlocked
  status: 200
  effect:
    - request: HEAD ${blob.path}
      expect:
        status: 200
        headers:
          x-ms-immutability-policy-until-date: ${date(blob.last_modified, 10m)}
          x-ms-immutability-policy-mode: unlocked
rules:
  - id: sets-policy
    rule: The answer is 200 and repeats the date and, in lower case, the mode. The ETag stays, and no version is made.
    documented: Response headers
    observed:
      answer: 200
      version: 2020-10-02
      recording: gracewilcox/azure-sdk-for-go:sdk/storage/azblob/testdata/recordings/Test/TestAppendSetImmutabilityPolicy.json
    reported: &set
      answer: 200
      version: 2026-10-06
      source: Azure/azure-sdk-assets:net/sdk/storage/Azure.Storage.Blobs/tests/SessionRecords/ImmutableStorageWithVersioningTests/SetImmutibilityPolicyAsync.json
  - id: shown
    rule: Get Blob and Get Blob Properties give the date and the mode, and so does List Blobs with include=immutabilitypolicy.
    reported: *set
  - id: unlocked
    rule: The mode is Unlocked by default. The date of an unlocked policy can be moved either way.
    documented: Request headers
    reported:
      answer: 200
      version: 2023-08-03
      source: Azure/azure-sdk-assets:go/sdk/storage/azblob/testdata/recordings/Test/TestSetImmutabilityPolicy.json
  - id: valid-policy
    rule: The date is required, and is an HTTP date that is not in the past. The mode is Unlocked or Locked.
    documented: Request headers
  - id: locked
    rule: A locked policy can be extended, but neither shortened nor unlocked.
    documented: Remarks
    untestable: A case would have to set a lock that nobody can remove.
  - id: one-version
    rule: With snapshot or versionid, only that snapshot or version gets the policy.
    documented: URI parameters
    reported:
      answer: 200
      version: 2026-10-06
      source: Azure/azure-sdk-assets:net/sdk/storage/Azure.Storage.Blobs/tests/SessionRecords/ImmutableStorageWithVersioningTests/SetDeleteImmutibilityPolicyAsync_BlobVersion.json
  - id: unmodified-since
    rule: An unmet If-Unmodified-Since gets 412 ConditionNotMet.
    documented: Request headers
    reported:
      answer: 412 ConditionNotMet
      version: 2026-10-06
      source: Azure/azure-sdk-assets:net/sdk/storage/Azure.Storage.Blobs/tests/SessionRecords/ImmutableStorageWithVersioningTests/SetImmutibilityPolicyAsync_IfModifiedSince_Failed.json
  - id: existing-blob
    rule: A blob that does not exist gets 404 BlobNotFound.
    reported:
      answer: 404 BlobNotFound
      version: 2026-10-06
      source: Azure/azure-sdk-assets:net/sdk/storage/Azure.Storage.Blobs/tests/SessionRecords/ImmutableStorageWithVersioningTests/SetImmutibilityPolicyAsync_Error.json
  - id: immutability-permission
    rule: A SAS needs the permission i.
    documented: Authorization
  - id: first-version
    rule: The operation exists from version 2020-06-12.
    documented: Introduction

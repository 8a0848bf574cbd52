operation: Set Blob Expiry
docs: https://learn.microsoft.com/rest/api/storageservices/set-blob-expiry
since: 2020-02-10
example:
  given:
    blob: {block_blob: {content: abc}}
  request: PUT ${blob.path}?comp=expiry
  headers:
    x-ms-expiry-option: Absolute
    x-ms-expiry-time: ${date(blob.last_modified, 1d)}
  status: 200
  effect:
    - request: HEAD ${blob.path}
      expect: {status: 200, headers: {x-ms-expiry-time: "${date(blob.last_modified, 1d)}"}}
rules:
  - id: absolute
    rule: With x-ms-expiry-option Absolute, x-ms-expiry-time is an HTTP date. The answer is 200.
    documented: ExpiryOption
    reported: &set-and-removed
      answer: 200
      version: 2024-08-04
      source: Azure/azure-sdk-assets:net/sdk/storage/Azure.Storage.Files.DataLake/tests/SessionRecords/FileClientTests/ScheduleDeletionAsync_RemoveExpiry.json
  - id: relative
    rule: With RelativeToCreation or RelativeToNow, x-ms-expiry-time counts milliseconds from the blob's creation or from the request.
    documented: ExpiryOption
    observed:
      answer: 200
      version: 2020-10-02
      recording: gracewilcox/azure-sdk-for-go:sdk/storage/azblob/testdata/recordings/Test/TestBlockBlobSetExpiryRelativeToNow.json
    reported: &expired
      answer: 200
      version: 2023-11-03
      source: Azure/azure-sdk-assets:go/sdk/storage/azblob/testdata/recordings/Test/TestBlockBlobSetExpiryRelativeToNow.json
  - id: never
    rule: NeverExpire removes the expiry time.
    documented: ExpiryOption
    observed:
      answer: 200
      version: 2020-10-02
      recording: gracewilcox/azure-sdk-for-go:sdk/storage/azblob/testdata/recordings/Test/TestBlockBlobSetExpiryToNeverExpire.json
    reported: *set-and-removed
  - id: option-case
    rule: The option may be in any letter case.
    documented: ExpiryOption
  - id: shown
    rule: Get Blob Properties gives the time in x-ms-expiry-time, and List Blobs in Expiry-Time.
    documented: Get Blob Properties and List Blobs in the 2026-06-06 API description
    reported: *expired
  - id: same-etag
    rule: The answer has the blob's ETag and Last-Modified, and neither changes.
    documented: Response headers
    reported: *set-and-removed
  - id: expires
    rule: Once the time has passed, the blob is deleted.
    documented: Request headers
    reported: *expired
  - id: valid-time
    rule: The option is required. NeverExpire takes no time, and each other option needs one in its format. A date must not be in the past.
    documented: Request headers; ExpiryOption; Remarks
  - id: files-only
    rule: A directory cannot be given an expiry time.
    documented: Remarks
  - id: hierarchical-only
    rule: An account with a flat namespace answers 400 HierarchicalNamespaceNotEnabled.
    documented: Introduction
    observed:
      answer: 400 HierarchicalNamespaceNotEnabled
      version: 2020-10-02
      recording: gracewilcox/azure-sdk-for-go:sdk/storage/azblob/testdata/recordings/Test/TestBlockBlobSetExpiryOnHnsDisabledAccount.json
    reported:
      answer: 400 HierarchicalNamespaceNotEnabled
      version: 2023-11-03
      source: Azure/azure-sdk-assets:go/sdk/storage/azblob/testdata/recordings/Test/TestBlockBlobSetExpiryOnHnsDisabledAccount.json
  - id: existing-blob
    rule: A blob that does not exist gets 404 BlobNotFound.
    reported:
      answer: 404 BlobNotFound
      version: 2024-08-04
      source: Azure/azure-sdk-assets:net/sdk/storage/Azure.Storage.Files.DataLake/tests/SessionRecords/FileClientTests/ScheduleDeletionAsync_Error.json
  - id: needs-lease-id
    rule: A leased blob needs the id of its lease.
    documented: Request headers
  - id: write-permission
    rule: A SAS needs the permission w.
    documented: Authorization
  - id: first-version
    rule: The operation exists from version 2020-02-10.
    documented: Introduction

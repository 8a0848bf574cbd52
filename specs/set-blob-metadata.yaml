operation: Set Blob Metadata
docs: https://learn.microsoft.com/rest/api/storageservices/set-blob-metadata
example:
  given:
    blob: {block_blob: {content: abc}}
  request: PUT ${blob.path}?comp=metadata
  headers: {x-ms-meta-colour: blue}
  status: 200
  effect:
    - request: HEAD ${blob.path}
      expect: {status: 200, headers: {x-ms-meta-colour: blue}}
rules:
  - id: replaces
    rule: The x-ms-meta- headers replace all of the blob's metadata. The answer is 200 with no body.
    documented: Request headers
    observed:
      answer: 200
      version: 2021-12-02
      recording: HarshaNalluru/azure-sdk-for-js:sdk/storage/storage-blob/recordings/node/blobclient/recording_setmetadata_with_new_metadata_set.json
  - id: clears
    rule: A request with no x-ms-meta- header removes all metadata.
    documented: Request headers
    observed:
      answer: 200
      version: 2021-12-02
      recording: HarshaNalluru/azure-sdk-for-js:sdk/storage/storage-blob/recordings/node/blobclient/recording_setmetadata_with_cleaning_up_metadata.json
  - id: empty-value
    rule: A value may be empty. The name is then kept, and read back with no value.
    reported:
      - answer: 200
        source: https://github.com/microsoft/AzureStorageExplorer/issues/3258
  - id: metadata-only
    rule: The blob's content, properties, lease and snapshots stay as they were.
    docs: https://learn.microsoft.com/rest/api/storageservices/setting-and-retrieving-properties-and-metadata-for-blob-resources
    documented: Operations on metadata
  # No recording has this request, and Azure is reported to ignore the wildcard in Delete Blob and Set Blob Properties.
  - id: none-match-wildcard
    rule: "If-None-Match: * keeps the metadata of a blob that exists from being set. A blob that does not exist still gets 404."
    docs: https://learn.microsoft.com/rest/api/storageservices/specifying-conditional-headers-for-blob-service-operations
    documented: Supported conditional headers
    relied_on_by: azure-eventhub-checkpointstoreblob 1.2.0
    guard: true
  - id: etag
    rule: The response has the blob's new ETag, in quotes from version 2011-08-18.
    documented: Response headers
  - id: last-modified
    rule: The response has the time of the write in Last-Modified.
    documented: Response headers
  - id: server-encrypted
    rule: x-ms-request-server-encrypted says whether the metadata was stored encrypted.
    documented: Response headers
    observed:
      answer: 200
      version: 2021-12-02
      recording: HarshaNalluru/azure-sdk-for-js:sdk/storage/storage-blob/recordings/node/blob_versioning/recording_setmetadata.json
  - id: base-blob-only
    rule: A snapshot or version cannot be the target. The answer is 400.
    guard: true
    observed:
      answer: 400 InvalidQueryParameterValue
      version: 2020-02-10
      recording: Azure/azure-sdk-for-cpp:sdk/storage/azure-storage-blobs/test/ut/recordings/BlockBlobClientTest.SnapShotVersions.json
  - id: archived
    rule: An archived blob's metadata cannot be changed. The answer is 409 BlobArchived.
    docs: https://learn.microsoft.com/azure/storage/blobs/access-tiers-overview
    documented: Archive access tier
  - id: new-version
    rule: On an account with versioning, the write makes a version, named in x-ms-version-id.
    observed:
      answer: 200
      version: 2021-12-02
      recording: HarshaNalluru/azure-sdk-for-js:sdk/storage/storage-blob/recordings/node/blob_versioning/recording_setmetadata.json
  - id: customer-key
    rule: A blob written with a customer-provided key needs that key, and the response repeats its SHA-256. Leaving it out, or giving one for another blob, gets 409.
    observed:
      - answer: 200
        version: 2021-12-02
        recording: HarshaNalluru/azure-sdk-for-js:sdk/storage/storage-blob/recordings/node/blobclient/recording_exists_works_with_customer_provided_key.json
      - answer: 409 BlobUsesCustomerSpecifiedEncryption
        version: 2019-02-02
        recording: Azure/azure-storage-python:tests/recordings/test_cpk.test_get_set_blob_metadata.yaml
      - answer: 409 BlobDoesNotUseCustomerSpecifiedEncryption
        version: 2021-12-02
        recording: HarshaNalluru/azure-sdk-for-js:sdk/storage/storage-blob/recordings/node/blobclient/recording_setmetadata_with_cpk_on_a_blob_uploaded_without_cpk_should_fail.json
  - id: encryption-scope
    rule: A blob written under an encryption scope needs that scope, and the response names it. Leaving it out gets 409.
    observed:
      - answer: 200
        version: 2019-07-07
        recording: jbeauregardb/azure-sdk-for-python:sdk/storage/azure-storage-blob/tests/recordings/test_cpk_n.test_get_set_blob_metadata.yaml
      - answer: 409 BlobUsesCustomerSpecifiedEncryption
        version: 2019-07-07
        recording: jbeauregardb/azure-sdk-for-python:sdk/storage/azure-storage-blob/tests/recordings/test_cpk_n.test_get_set_blob_metadata.yaml
  - id: name-characters
    rule: A blob is addressed by its exact name, with reserved characters percent-encoded. Case matters.
    docs: https://learn.microsoft.com/rest/api/storageservices/naming-and-referencing-containers--blobs--and-metadata
    documented: Blob names

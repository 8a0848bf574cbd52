topic: Metadata
docs: https://learn.microsoft.com/rest/api/storageservices/setting-and-retrieving-properties-and-metadata-for-blob-resources
rules:
  - id: metadata-name
    rule: A metadata name is a C# identifier, made of letters, digits and underscores and not starting with a digit. Any other gets 400 InvalidMetadata.
    operations: &all
      - put-blob
      - set-blob-metadata
      - snapshot-blob
      - put-block-list
      - copy-blob
      - copy-blob-from-url
      - put-blob-from-url
      - create-container
    documented: Metadata header format
    observed:
      operation: put-blob
      answer: 400 InvalidMetadata
      version: 2021-08-06
      recording: QianqianNie/azure-sdk-for-python:sdk/storage/azure-storage-blob/tests/recordings/test_blob_access_conditions.pyTestStorageBlobAccessConditionstest_header_metadata_sort_in_upload_blob_fails.json
  - id: metadata-name-empty
    rule: An empty metadata name gets 400 EmptyMetadataKey.
    operations: [set-blob-metadata]
    docs: https://learn.microsoft.com/rest/api/storageservices/common-rest-api-error-codes
    documented: Common REST API error codes
  - id: metadata-name-twice
    rule: A name that is sent twice gets 400, or has its values joined with a comma. The REST pages say the first and the SDK guides the second, and no recording decides.
    operations: [set-blob-metadata]
    documented: Metadata header format
  - id: metadata-size-limit
    rule: Names and values together may take up to 8 KiB. More gets 400 MetadataTooLarge.
    operations: *all
    documented: Metadata header format

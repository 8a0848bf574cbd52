topic: Owners in a hierarchical namespace
docs: https://learn.microsoft.com/rest/api/storageservices/get-blob-properties
rules:
  - id: owner-headers
    rule: In a hierarchical namespace, a read gives the blob's owner, group and permissions in x-ms-owner, x-ms-group and x-ms-permissions. Its x-ms-resource-type is file.
    operations: [get-blob, get-blob-properties]
    observed:
      - operation: get-blob-properties
        answer: 200
        version: 2020-10-02
        recording: gracewilcox/azure-sdk-for-go:sdk/storage/azblob/testdata/recordings/Test/TestBlockBlobSetExpiryToNeverExpire.json
      - operation: get-blob
        answer: 206
        version: 2021-08-06
        recording: QianqianNie/azure-sdk-for-python:sdk/storage/azure-storage-blob/tests/recordings/test_container.pyTestStorageContainertest_create_container_with_public_access_blob.json

topic: Keys and encryption scopes that do not fit
docs: https://learn.microsoft.com/azure/storage/blobs/encryption-scope-overview
rules:
  - id: unknown-scope
    rule: An encryption scope that the account lacks gets 409 EncryptionScopeNotAvailable.
    operations: [snapshot-blob]
    observed:
      operation: snapshot-blob
      answer: 409 EncryptionScopeNotAvailable
      version: 2020-10-02
      recording: gracewilcox/azure-sdk-for-go:sdk/storage/azblob/testdata/recordings/Test/TestBlobSnapshotWithCPKScope.json

  - id: key-for-scope
    rule: A customer-provided key gets 409 BlobCustomerSpecifiedEncryptionMismatch from a blob that is under an encryption scope.
    operations: [get-blob]
    observed:
      operation: get-blob
      answer: 409 BlobCustomerSpecifiedEncryptionMismatch
      version: 2020-10-02
      recording: gracewilcox/azure-sdk-for-go:sdk/storage/azblob/testdata/recordings/Test/TestPutBlockAndPutBlockListWithCPKByScope.json

  - id: malformed-key
    rule: A malformed customer-provided key gets 400 InvalidHeaderValue.
    operations: [get-blob]
    observed:
      operation: get-blob
      answer: 400 InvalidHeaderValue
      version: 2020-10-02
      recording: gracewilcox/azure-sdk-for-go:sdk/storage/azblob/testdata/recordings/Test/TestUploadBlobWithMD5WithCPK.json

  - id: scope-of-sas
    rule: From version 2020-12-06, what a SAS with ses writes is under that encryption scope. A request that names another is refused.
    operations: [put-block]
    docs: https://learn.microsoft.com/rest/api/storageservices/create-service-sas
    observed:
      - operation: put-block
        answer: 201
        version: 2021-08-06
        recording: QianqianNie/azure-sdk-for-python:sdk/storage/azure-storage-blob/tests/recordings/test_cpk_n.pyTestStorageCPKNtest_put_block_and_put_block_list_with_blob_sas.json
      - operation: put-block
        answer: 400 InvalidHeaderValue
        version: 2021-08-06
        recording: QianqianNie/azure-sdk-for-python:sdk/storage/azure-storage-blob/tests/recordings/test_cpk_n.pyTestStorageCPKNtest_put_block_and_put_block_list_with_blob_sas_fails.json

topic: The headers that a refusal lacks
docs: https://learn.microsoft.com/rest/api/storageservices/status-and-error-codes2
rules:
  - id: head-refusal
    rule: A refusal of HEAD has no Content-Type, since it has no body.
    operations: [get-blob-properties, get-container-properties]
    observed:
      - operation: get-blob-properties
        answer: 404 BlobNotFound
        version: 2021-12-02
        recording: HarshaNalluru/azure-sdk-for-js:sdk/storage/storage-blob/recordings/node/blob_versioning/recording_delete_a_version.json
      - operation: get-blob-properties
        answer: 412 LeaseIdMismatchWithBlobOperation
        version: 2021-12-02
        recording: HarshaNalluru/azure-sdk-for-js:sdk/storage/storage-blob/recordings/node/blobclient/recording_exists_with_condition.json
      - operation: get-container-properties
        answer: 404 ContainerNotFound
        version: 2018-03-28
        recording: gracewilcox/azure-sdk-for-go:storage/recordings/StorageClientSuite/Test_doRetry.yaml
    relied_on_by: pyarrow 27.0.0

  - id: refusal-describes-nothing
    rule: A refusal has none of the headers that describe a blob, such as its ETag, times, type and metadata.
    operations: [get-blob, get-blob-properties, put-blob]
    observed:
      - operation: get-blob
        answer: 412 ConditionNotMet
        version: 2021-12-02
        recording: HarshaNalluru/azure-sdk-for-js:sdk/storage/storage-blob/recordings/node/blobclient_conditional_tags/recording_download.json
      - operation: get-blob-properties
        answer: 412 LeaseIdMismatchWithBlobOperation
        version: 2021-12-02
        recording: HarshaNalluru/azure-sdk-for-js:sdk/storage/storage-blob/recordings/node/blobclient/recording_exists_with_condition.json
      - operation: put-blob
        answer: 412 ConditionNotMet
        version: 2021-12-02
        recording: HarshaNalluru/azure-sdk-for-js:sdk/storage/storage-blob/recordings/node/blobclient_conditional_tags/recording_pageblobclientcreate.json

topic: What an error says beside its code
docs: https://learn.microsoft.com/rest/api/storageservices/status-and-error-codes2
rules:
  - id: error-names-checksums
    rule: The body of Crc64Mismatch has the request's checksum in UserSpecifiedCrc, and that of the bytes in ServerCalculatedCrc.
    operations: [put-block]
    observed:
      operation: put-block
      answer: 400 Crc64Mismatch
      version: 2021-04-10
      recording: Azure/azure-sdk-for-cpp:sdk/storage/azure-storage-blobs/test/ut/recordings/BlockBlobClientTest.ContentHash.json

  - id: error-names-parameter
    rule: A snapshot parameter that is no time gets 400 InvalidQueryParameterValue, whose body names the parameter and repeats its value.
    operations: [snapshot-blob]
    observed:
      operation: snapshot-blob
      answer: 400 InvalidQueryParameterValue
      recording: gracewilcox/azure-sdk-for-go:sdk/storage/azblob/testdata/recordings/Test/TestBlobSnapshotOfSnapshot.json

  - id: error-says-soft-deleted
    rule: From version 2020-02-10, the 404 for a soft-deleted snapshot or version has x-ms-is-soft-deleted true.
    operations: [get-blob-properties]
    observed:
      - operation: get-blob-properties
        answer: 404 BlobNotFound
        version: 2021-12-02
        recording: HarshaNalluru/azure-sdk-for-js:sdk/storage/storage-blob/recordings/node/blob_versioning/recording_delete_a_snapshot.json
      - operation: get-blob-properties
        answer: 404 BlobNotFound
        version: 2021-12-02
        recording: HarshaNalluru/azure-sdk-for-js:sdk/storage/storage-blob/recordings/node/blob_versioning/recording_delete_a_version.json

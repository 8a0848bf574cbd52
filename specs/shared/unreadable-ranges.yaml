topic: A range that cannot be read
docs: https://learn.microsoft.com/rest/api/storageservices/specifying-the-range-header-for-blob-service-operations
rules:
  - id: negative-range
    rule: A read ignores an x-ms-range that starts at a negative offset, and answers for the whole blob.
    operations: [get-blob, get-page-ranges]
    observed:
      - operation: get-blob
        answer: 200
        version: 2020-10-02
        recording: gracewilcox/azure-sdk-for-go:sdk/storage/azblob/testdata/recordings/Test/TestBlobDownloadDataNegativeOffset.json
      - operation: get-page-ranges
        answer: 200
        version: 2020-10-02
        recording: gracewilcox/azure-sdk-for-go:sdk/storage/azblob/testdata/recordings/Test/TestBlobGetPageRangesInvalidRange.json

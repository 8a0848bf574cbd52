topic: Conditions on the ETag
docs: https://learn.microsoft.com/rest/api/storageservices/specifying-conditional-headers-for-blob-service-operations
rules:
  - id: if-match
    rule: >-
      With If-Match, the request goes ahead only if the blob has that ETag. Otherwise the answer is 412 ConditionNotMet,
      or TargetConditionNotMet where a whole blob is copied. Put Page From URL gives either code.
    operations:
      [snapshot-blob, incremental-copy-blob, put-page-from-url, append-block-from-url, put-blob, get-blob,
       get-blob-properties, set-blob-properties, get-blob-metadata, set-blob-metadata, delete-blob, lease-blob,
       copy-blob, copy-blob-from-url, put-blob-from-url, put-block-list, put-page, get-page-ranges, append-block,
       append-blob-seal]
    documented: HTTP response codes for operations supporting conditional headers
    observed:
      - operation: snapshot-blob
        answer: 412 ConditionNotMet
        version: 2019-07-07
        recording: ctstone/azure-sdk-for-net:sdk/storage/Azure.Storage.Blobs/tests/SessionRecords/BlobBaseClientTests/CreateSnapshotAsync_AccessConditionsFail.json
      - operation: incremental-copy-blob
        answer: 412 TargetConditionNotMet
        version: 2019-07-07
        recording: ctstone/azure-sdk-for-net:sdk/storage/Azure.Storage.Blobs/tests/SessionRecords/PageBlobClientTests/StartCopyIncrementalAsync_AccessConditionsFail.json
      - operation: put-page-from-url
        answer: 412 ConditionNotMet
        version: 2019-02-02
        recording: jbeauregardb/azure-sdk-for-python:sdk/storage/azure-storage-blob/tests/recordings/test_page_blob.test_upload_pages_from_url_with_if_match.yaml
      - operation: put-page-from-url
        answer: 412 TargetConditionNotMet
        version: 2019-07-07
        recording: ctstone/azure-sdk-for-net:sdk/storage/Azure.Storage.Blobs/tests/SessionRecords/PageBlobClientTests/UploadPagesFromUriAsync_AccessConditionsFail.json
      - operation: append-block-from-url
        answer: 412 ConditionNotMet
        version: 2019-07-07
        recording: ctstone/azure-sdk-for-net:sdk/storage/Azure.Storage.Blobs/tests/SessionRecords/AppendBlobClientTests/AppendBlockFromUriAsync_AccessConditionsFail.json
      - operation: put-blob
        answer: 412 ConditionNotMet
        version: 2019-07-07
        recording: ctstone/azure-sdk-for-net:sdk/storage/Azure.Storage.Blobs/tests/SessionRecords/PageBlobClientTests/CreateAsync_AccessConditionsFail.json
      - operation: get-blob
        answer: 412 ConditionNotMet
        version: 2019-07-07
        recording: ctstone/azure-sdk-for-net:sdk/storage/Azure.Storage.Blobs/tests/SessionRecords/BlobBaseClientTests/DownloadTo_ReplacedDuringDownload.json
      - operation: get-blob-properties
        answer: 412 ConditionNotMet
        version: 2019-07-07
        recording: ctstone/azure-sdk-for-net:sdk/storage/Azure.Storage.Blobs/tests/SessionRecords/BlobBaseClientTests/GetPropertiesAsync_AccessConditionsFail.json
      - operation: set-blob-properties
        answer: 412 ConditionNotMet
        version: 2019-07-07
        recording: ctstone/azure-sdk-for-net:sdk/storage/Azure.Storage.Blobs/tests/SessionRecords/PageBlobClientTests/ResizeAsync_AccessConditionsFail.json
      - operation: get-blob-metadata
        answer: 412 ConditionNotMet
        version: 2018-11-09
        recording: Azure/azure-storage-python:tests/recordings/test_blob_access_conditions.test_get_blob_metadata_with_if_match_fail.yaml
      - operation: set-blob-metadata
        answer: 412 ConditionNotMet
        version: 2019-07-07
        recording: ctstone/azure-sdk-for-net:sdk/storage/Azure.Storage.Blobs/tests/SessionRecords/BlobBaseClientTests/SetMetadataAsync_AccessConditionsFail.json
      - operation: delete-blob
        answer: 412 ConditionNotMet
        version: 2019-07-07
        recording: ctstone/azure-sdk-for-net:sdk/storage/Azure.Storage.Blobs/tests/SessionRecords/BlobBaseClientTests/DeleteAsync_AccessConditionsFail.json
      - operation: lease-blob
        answer: 412 ConditionNotMet
        version: 2019-07-07
        recording: ctstone/azure-sdk-for-net:sdk/storage/Azure.Storage.Blobs/tests/SessionRecords/BlobBaseClientTests/BreakLeaseAsync_AccessConditionsFail.json
      - operation: copy-blob
        answer: 412 TargetConditionNotMet
        version: 2019-07-07
        recording: ctstone/azure-sdk-for-net:sdk/storage/Azure.Storage.Blobs/tests/SessionRecords/BlobBaseClientTests/StartCopyFromUriAsync_Destination_AccessConditionsFail.json
      - operation: put-blob-from-url
        answer: 412 TargetConditionNotMet
        version: 2021-12-02
        recording: HarshaNalluru/azure-sdk-for-js:sdk/storage/storage-blob/recordings/node/syncuploadfromurl/recording_destination_conditon.json
      - operation: put-block-list
        answer: 412 ConditionNotMet
        version: 2019-07-07
        recording: ctstone/azure-sdk-for-net:sdk/storage/Azure.Storage.Blobs/tests/SessionRecords/BlockBlobClientTests/CommitBlockListAsync_AccessConditionsFail.json
      - operation: put-page
        answer: 412 ConditionNotMet
        version: 2019-07-07
        recording: ctstone/azure-sdk-for-net:sdk/storage/Azure.Storage.Blobs/tests/SessionRecords/PageBlobClientTests/ClearAsync_AccessConditionsFail.json
      - operation: get-page-ranges
        answer: 412 ConditionNotMet
        version: 2019-07-07
        recording: ctstone/azure-sdk-for-net:sdk/storage/Azure.Storage.Blobs/tests/SessionRecords/PageBlobClientTests/GetPageRangesAsync_AccessConditionsFail.json
      - operation: append-block
        answer: 412 ConditionNotMet
        version: 2019-07-07
        recording: ctstone/azure-sdk-for-net:sdk/storage/Azure.Storage.Blobs/tests/SessionRecords/AppendBlobClientTests/AppendBlockAsync_AccessConditionsFail.json
      - operation: append-blob-seal
        answer: 412 ConditionNotMet
        version: 2019-12-12
        recording: kasobol-msft/azure-sdk-for-java:sdk/storage/azure-storage-blob/src/test/resources/session-records/AppendBlobAPITestsealacfail[2].json
      - operation: put-page-from-url
        answer: 201
        version: 2021-08-06
        recording: QianqianNie/azure-sdk-for-python:sdk/storage/azure-storage-blob/tests/recordings/test_page_blob.pyTestStoragePageBlobtest_upload_pages_from_url_with_if_match.json
      - operation: snapshot-blob
        answer: 201
        version: 2018-11-09
        recording: Azure/azure-storage-python:tests/recordings/test_blob_access_conditions.test_snapshot_blob_with_if_match.yaml

  - id: if-none-match
    rule: >-
      With an ETag in If-None-Match, the request goes ahead only if the blob has another. Otherwise a GET or HEAD gets
      304 and anything else 412, with the code ConditionNotMet. Copy Blob may say TargetConditionNotMet.
    operations:
      [snapshot-blob, incremental-copy-blob, put-page-from-url, append-block-from-url, put-blob, get-blob,
       get-blob-properties, set-blob-properties, get-blob-metadata, set-blob-metadata, delete-blob, lease-blob,
       copy-blob, copy-blob-from-url, put-blob-from-url, put-block-list, put-page, get-page-ranges, append-block,
       append-blob-seal]
    documented: HTTP response codes for operations supporting conditional headers
    observed:
      - operation: snapshot-blob
        answer: 412 ConditionNotMet
        version: 2019-07-07
        recording: ctstone/azure-sdk-for-net:sdk/storage/Azure.Storage.Blobs/tests/SessionRecords/BlobBaseClientTests/CreateSnapshotAsync_AccessConditionsFail.json
      - operation: incremental-copy-blob
        answer: 412 ConditionNotMet
        version: 2019-07-07
        recording: ctstone/azure-sdk-for-net:sdk/storage/Azure.Storage.Blobs/tests/SessionRecords/PageBlobClientTests/StartCopyIncrementalAsync_AccessConditionsFail.json
      - operation: put-page-from-url
        answer: 412 ConditionNotMet
        version: 2019-07-07
        recording: ctstone/azure-sdk-for-net:sdk/storage/Azure.Storage.Blobs/tests/SessionRecords/PageBlobClientTests/UploadPagesFromUriAsync_AccessConditionsFail.json
      - operation: append-block-from-url
        answer: 412 ConditionNotMet
        version: 2019-07-07
        recording: ctstone/azure-sdk-for-net:sdk/storage/Azure.Storage.Blobs/tests/SessionRecords/AppendBlobClientTests/AppendBlockFromUriAsync_AccessConditionsFail.json
      - operation: put-blob
        answer: 412 ConditionNotMet
        version: 2019-07-07
        recording: ctstone/azure-sdk-for-net:sdk/storage/Azure.Storage.Blobs/tests/SessionRecords/PageBlobClientTests/CreateAsync_AccessConditionsFail.json
      - operation: get-blob
        answer: 304 ConditionNotMet
        version: 2019-07-07
        recording: ctstone/azure-sdk-for-net:sdk/storage/Azure.Storage.Blobs/tests/SessionRecords/BlobBaseClientTests/DownloadAsync_AccessConditionsFail.json
      - operation: get-blob-properties
        answer: 304 ConditionNotMet
        version: 2019-12-12
        recording: jsntcy/azure-cli:src/azure-cli/azure/cli/command_modules/storage/tests/latest/recordings/test_storage_blob_show_oauth.yaml
      - operation: set-blob-properties
        answer: 412 ConditionNotMet
        version: 2019-07-07
        recording: ctstone/azure-sdk-for-net:sdk/storage/Azure.Storage.Blobs/tests/SessionRecords/PageBlobClientTests/ResizeAsync_AccessConditionsFail.json
      - operation: get-blob-metadata
        answer: 304 ConditionNotMet
        version: 2018-11-09
        recording: Azure/azure-storage-python:tests/recordings/test_blob_access_conditions.test_get_blob_metadata_with_if_none_match_fail.yaml
      - operation: set-blob-metadata
        answer: 412 ConditionNotMet
        version: 2019-07-07
        recording: ctstone/azure-sdk-for-net:sdk/storage/Azure.Storage.Blobs/tests/SessionRecords/BlobBaseClientTests/SetMetadataAsync_AccessConditionsFail.json
      - operation: delete-blob
        answer: 412 ConditionNotMet
        version: 2019-07-07
        recording: ctstone/azure-sdk-for-net:sdk/storage/Azure.Storage.Blobs/tests/SessionRecords/BlobBaseClientTests/DeleteAsync_AccessConditionsFail.json
      - operation: lease-blob
        answer: 412 ConditionNotMet
        version: 2019-07-07
        recording: ctstone/azure-sdk-for-net:sdk/storage/Azure.Storage.Blobs/tests/SessionRecords/BlobBaseClientTests/BreakLeaseAsync_AccessConditionsFail.json
      - operation: copy-blob
        answer: 412 TargetConditionNotMet
        version: 2019-07-07
        recording: ctstone/azure-sdk-for-net:sdk/storage/Azure.Storage.Blobs/tests/SessionRecords/BlobBaseClientTests/StartCopyFromUriAsync_Destination_AccessConditionsFail.json
      - operation: put-block-list
        answer: 412 ConditionNotMet
        version: 2019-07-07
        recording: ctstone/azure-sdk-for-net:sdk/storage/Azure.Storage.Blobs/tests/SessionRecords/BlockBlobClientTests/CommitBlockListAsync_AccessConditionsFail.json
      - operation: put-page
        answer: 412 ConditionNotMet
        version: 2019-07-07
        recording: ctstone/azure-sdk-for-net:sdk/storage/Azure.Storage.Blobs/tests/SessionRecords/PageBlobClientTests/ClearAsync_AccessConditionsFail.json
      - operation: get-page-ranges
        answer: 304 ConditionNotMet
        version: 2019-07-07
        recording: ctstone/azure-sdk-for-net:sdk/storage/Azure.Storage.Blobs/tests/SessionRecords/PageBlobClientTests/GetPageRangesAsync_AccessConditionsFail.json
      - operation: append-block
        answer: 412 ConditionNotMet
        version: 2019-07-07
        recording: ctstone/azure-sdk-for-net:sdk/storage/Azure.Storage.Blobs/tests/SessionRecords/AppendBlobClientTests/AppendBlockAsync_AccessConditionsFail.json
      - operation: append-blob-seal
        answer: 412 ConditionNotMet
        version: 2019-12-12
        recording: kasobol-msft/azure-sdk-for-java:sdk/storage/azure-storage-blob/src/test/resources/session-records/AppendBlobAPITestsealacfail[3].json

  - id: if-match-wildcard
    rule: An asterisk in If-Match is met by any blob that exists, as in HTTP/1.1.
    operations: [snapshot-blob, put-page-from-url, append-block-from-url, put-blob, get-blob-properties, delete-blob]
    documented: Introduction
    observed:
      - operation: get-blob-properties
        answer: 200
        version: 2019-12-12
        recording: jsntcy/azure-cli:src/azure-cli/azure/cli/command_modules/storage/tests/latest/recordings/test_storage_blob_show_oauth.yaml

  - id: if-etag-quotes
    rule: An ETag in a condition may come with or without its quotes.
    operations: [put-blob, get-blob, get-blob-properties, set-blob-metadata]
    documented: Supported conditional headers
    observed:
      - operation: get-blob-properties
        answer: 200
        version: 2019-12-12
        recording: jsntcy/azure-cli:src/azure-cli/azure/cli/command_modules/storage/tests/latest/recordings/test_storage_blob_show_oauth.yaml

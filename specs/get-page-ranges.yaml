operation: Get Page Ranges
docs: https://learn.microsoft.com/rest/api/storageservices/get-page-ranges
example:
  given:
    blob: {page_blob: {size: 4KiB, content: {pattern: 1KiB}}}
  request: GET ${blob.path}?comp=pagelist
  status: 200
  expect:
    xml:
      PageList/PageRange/Start: [0]
      PageList/PageRange/End: [1023]
rules:
  - id: ranges
    rule: The response lists the written ranges in rising order, without overlap. Start and End are inclusive.
    documented: Response body
    observed:
      answer: 200
      version: 2019-07-07
      recording: ctstone/azure-sdk-for-net:sdk/storage/Azure.Storage.Blobs/tests/SessionRecords/PageBlobClientTests/GetPageRangesAsync.json
  - id: cleared-pages
    rule: Pages that were cleared or never written are not listed.
    documented: Response body
    observed:
      - answer: 200
        version: 2019-07-07
        recording: ctstone/azure-sdk-for-net:sdk/storage/Azure.Storage.Blobs/tests/SessionRecords/PageBlobClientTests/GetPageRangesAsync_Clear.json
      - answer: 200
        version: 2019-12-12
        recording: jsntcy/azure-cli:src/azure-cli/azure/cli/command_modules/storage/tests/latest/recordings/test_storage_page_blob_set_tier_oauth.yaml
  - id: size-zero
    rule: A page blob of size 0 has an empty list.
    observed:
      answer: 200
      version: 2021-08-06
      recording: QianqianNie/azure-sdk-for-python:sdk/storage/azure-storage-blob/tests/recordings/test_page_blob.pyTestStoragePageBlobtest_create_blob_from_0_bytes.json
  - id: range-header
    rule: Range or x-ms-range limits the listing to those bytes. With both, x-ms-range counts.
    documented: Request headers
    observed:
      answer: 200
      version: 2021-12-02
      recording: HarshaNalluru/azure-sdk-for-js:sdk/storage/storage-blob/recordings/node/pageblobclient/recording_getpageranges.json
  - id: range-past-end
    rule: A range that starts past the blob's end is refused with 416 InvalidRange.
    observed:
      answer: 416 InvalidRange
      version: 2019-07-07
      recording: ctstone/azure-sdk-for-net:sdk/storage/Azure.Storage.Blobs/tests/SessionRecords/PageBlobClientTests/GetPageRangesAsync_Error.json
  - id: snapshot
    rule: With snapshot, the ranges are the snapshot's.
    documented: URI parameters
  - id: invalid-snapshot
    rule: A snapshot or prevsnapshot value that is not a time is refused with 400 InvalidQueryParameterValue. A snapshot that does not exist is 404.
    documented: URI parameters
    observed:
      answer: 400 InvalidQueryParameterValue
      version: 2019-10-10
      recording: kasobol-msft/azure-sdk-for-java:sdk/storage/azure-storage-blob/src/test/resources/session-records/PageBlobAPITestgetpagerangesdifferror.json
  - id: diff
    rule: From version 2015-07-08, prevsnapshot lists only what changed since that snapshot. Written pages are PageRange and cleared ones ClearRange, in one rising order.
    documented: Response body
    observed:
      - answer: 200
        version: 2019-07-07
        recording: ctstone/azure-sdk-for-net:sdk/storage/Azure.Storage.Blobs/tests/SessionRecords/PageBlobClientTests/GetPageRangesAsync_Clear.json
      - answer: 200
        version: 2021-12-02
        recording: HarshaNalluru/azure-sdk-for-js:sdk/storage/storage-blob/recordings/node/pageblobclient/recording_verify_pagedasynciterableiteratorbypage__continuationtoken_for_listpagerangesdiff.json
      - answer: 200
        version: 2020-02-10
        recording: kasobol-msft/azure-sdk-for-java:sdk/storage/azure-storage-blob/src/test/resources/session-records/PageBlobAPITestgetpagerangesdiff[0].json
  - id: diff-snapshots
    rule: With snapshot and prevsnapshot, the changes are those between the two snapshots.
    documented: URI parameters
    observed:
      answer: 200
      version: 2019-07-07
      recording: ctstone/azure-sdk-for-net:sdk/storage/Azure.Storage.Blobs/tests/SessionRecords/PageBlobClientTests/GetPageRangesDiffAsync.json
  - id: diff-order
    rule: A prevsnapshot that is newer than snapshot is refused with 400 PreviousSnapshotCannotBeNewer.
    documented: Blob Storage error codes
    docs: https://learn.microsoft.com/rest/api/storageservices/blob-service-error-codes
  - id: diff-unknown-snapshot
    rule: A prevsnapshot that does not exist is refused with 409 PreviousSnapshotNotFound.
    documented: Blob Storage error codes
    docs: https://learn.microsoft.com/rest/api/storageservices/blob-service-error-codes
  - id: diff-overwritten
    rule: A diff across a Put Blob or Copy Blob onto the blob is refused with 409 BlobOverwritten. Two snapshots from before it can still be compared.
    documented: Remarks
  - id: diff-old-blobs
    rule: Blobs created before 2016 cannot be diffed.
    documented: Remarks
    untestable: No such blob can be created.
  - id: diff-by-url
    rule: For a managed disk, x-ms-previous-snapshot-url names the earlier snapshot.
    observed:
      answer: 200
      version: 2019-07-07
      recording: jbeauregardb/azure-sdk-for-python:sdk/storage/azure-storage-blob/tests/recordings/test_page_blob.test_get_page_managed_disk_diff.yaml
    untestable: Managed disks and their snapshots cannot be created through this API.
  - id: paging
    rule: From version 2020-10-02, maxresults limits the ranges in a response, and NextMarker, sent as marker, continues the listing. On the last page it is empty.
    observed:
      - answer: 200
        version: 2020-10-02
        recording: Azure/azure-sdk-for-cpp:sdk/storage/azure-storage-blobs/test/ut/recordings/PageBlobClientTest.GetPageRangesContinuation.json
      - answer: 200
        version: 2021-12-02
        recording: HarshaNalluru/azure-sdk-for-js:sdk/storage/storage-blob/recordings/node/pageblobclient/recording_verify_pagedasynciterableiteratorbypage__continuationtoken_for_listpageranges.json
      - answer: 200
        version: 2021-12-02
        recording: HarshaNalluru/azure-sdk-for-js:sdk/storage/storage-blob/recordings/node/pageblobclient/recording_verify_pagedasynciterableiteratorbypage__continuationtoken_for_listpagerangesdiff.json
  - id: etag
    rule: The response has the blob's ETag, in quotes, and its Last-Modified.
    documented: Response headers
    observed:
      answer: 200
      version: 2021-12-02
      recording: HarshaNalluru/azure-sdk-for-js:sdk/storage/storage-blob/recordings/node/blobclient_conditional_tags/recording_pageblobclientgetpageranges.json
  - id: blob-length
    rule: x-ms-blob-content-length is the blob's size, written or not.
    documented: Response headers
    observed:
      answer: 200
      version: 2021-12-02
      recording: HarshaNalluru/azure-sdk-for-js:sdk/storage/storage-blob/recordings/node/pageblobclient/recording_getpageranges.json
  - id: content-type
    rule: The response's Content-Type is application/xml.
    observed:
      answer: 200
      version: 2021-12-02
      recording: HarshaNalluru/azure-sdk-for-js:sdk/storage/storage-blob/recordings/node/blobclient_conditional_tags/recording_pageblobclientgetpageranges.json
  - id: page-blobs-only
    rule: A block blob or an append blob has no page ranges, and the request is refused with InvalidBlobType.
    documented: Introduction
  - id: fragmented-blobs
    rule: Listing a heavily fragmented blob may time out.
    documented: Remarks
    untestable: No threshold is given.

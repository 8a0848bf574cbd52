topic: What makes a request valid, and which operation it is
docs: https://learn.microsoft.com/rest/api/storageservices/blob-service-rest-api
rules:
  - id: stray-blob-type
    rule: x-ms-blob-type does not turn the request into Put Blob. The operation that comp names is carried out.
    operations: [set-blob-metadata, put-block, put-page]
    observed:
      - operation: put-page
        answer: 201
        version: 2018-03-28
        recording: gracewilcox/azure-sdk-for-go:storage/recordings/PageBlobSuite/TestPutPagesUpdate.yaml
    reported:
      - {operation: set-blob-metadata, answer: 200, source: "https://github.com/Azure/Azurite/issues/1668"}
      - {operation: put-block, answer: 201, source: "https://github.com/Azure/Azurite/issues/1668"}

  - id: stray-header
    rule: >-
      The comp parameter names the operation. With a header of Put Blob or Copy Blob, the request is either carried out as that
      operation or refused. It never replaces the blob.
    operations:
      [snapshot-blob, put-page-from-url, append-block-from-url, set-blob-metadata, set-blob-properties, set-blob-tags,
       set-blob-tier, lease-blob, put-block-from-url, put-block-list, append-block, append-blob-seal, undelete-blob]
    documented: The request URI on each operation's page

  - id: length-required
    rule: A PUT needs Content-Length even when it has no body. Without it the answer is 411.
    operations:
      [snapshot-blob, incremental-copy-blob, set-blob-metadata, set-blob-properties, set-blob-tier, lease-blob, copy-blob,
       copy-blob-from-url, append-blob-seal, undelete-blob, create-container, set-container-metadata, lease-container]
    docs: https://learn.microsoft.com/rest/api/storageservices/common-rest-api-error-codes
    documented: MissingContentLengthHeader
    reported:
      - {operation: set-blob-metadata, answer: 411, source: "https://github.com/Azure/Azurite/issues/1668"}
      - {operation: create-container, answer: 411, source: "https://github.com/Azure/azure-rest-api-specs/issues/39255"}
      - {operation: copy-blob, answer: 411, source: "https://github.com/apache/opendal/issues/1999"}

  - id: version-released
    rule: An x-ms-version that is a date, but names no released version, gets 400 InvalidHeaderValue.
    operations:
      [snapshot-blob, incremental-copy-blob, put-page-from-url, append-block-from-url, lease-blob, list-blobs, put-blob,
       create-container]
    docs: https://learn.microsoft.com/rest/api/storageservices/versioning-for-the-azure-storage-services
    documented: Specifying storage service versions in requests
    reported:
      - {operation: create-container, answer: 400 InvalidHeaderValue, source: "https://github.com/Azure/azure-sdk-for-js/issues/23624"}
      - {operation: put-blob, answer: 400 InvalidHeaderValue, source: "https://github.com/Azure/azure-sdk-for-net/issues/45302"}

# A blob or container that is not there, and the form of an error.
anchors:
  - &nowhere {nowhere: {container: {exists: false}}}
  - &some [snapshot-blob, incremental-copy-blob, put-page-from-url, append-block-from-url, put-block, {id: get-blob, level: essential}]

cases:
  - id: missing-blob
    title: A blob that does not exist gets 404, and is not created
    operations:
      [{id: get-blob, level: essential}, {id: get-blob-properties, level: essential},
       {id: set-blob-metadata, level: essential}, {id: delete-blob, level: essential},
       snapshot-blob, put-page-from-url, append-block-from-url, set-blob-properties,
       get-blob-metadata, get-blob-tags, set-blob-tags, set-blob-tier, lease-blob,
       abort-copy-blob, get-block-list, put-page, get-page-ranges, append-block, append-blob-seal]
    covers: [missing-blob]
    tags: ["${op.level}"]
    given: {missing: {absent: {}}}
    steps:
      - request: example
        path: ${missing.path}
        expect: {status: 404, error_code: BlobNotFound, unchanged: [missing]}
        control: example

  - id: missing-blob-if-match
    title: A read of a blob that does not exist gets 404, also with If-Match
    operations: [get-blob, get-blob-properties]
    covers: [missing-blob]
    given: {missing: {absent: {}}}
    steps:
      # An ETag that the service did not issue may be refused for its own sake.
      - request: example
        path: ${missing.path}
        headers: {if-match: "${blob.etag}"}
        expect: {status: 404, error_code: BlobNotFound}
        control: {path: "${blob.path}"}

  - id: missing-container
    title: A blob in a container that does not exist gets 404, and the container is not created
    operations:
      [{id: put-blob, level: essential},
       snapshot-blob, incremental-copy-blob, put-page-from-url, append-block-from-url, get-blob,
       {id: get-blob-properties, level: essential}, set-blob-properties, get-blob-metadata, set-blob-metadata, get-blob-tags, set-blob-tags,
       set-blob-tier, delete-blob, lease-blob, copy-blob, abort-copy-blob, copy-blob-from-url, put-blob-from-url,
       put-block, put-block-from-url, put-block-list, get-block-list, put-page, get-page-ranges, append-block,
       append-blob-seal]
    covers: [missing-container]
    tags: ["${op.level}"]
    given: *nowhere
    steps:
      - request: example
        path: ${nowhere.path}/blob
        expect: {status: 404, error_code: ContainerNotFound, unchanged: [nowhere]}
        control: example

  - id: missing-container
    title: A container that does not exist gets 404
    operations: [delete-container, list-blobs]
    covers: [missing-container]
    tags: [essential]
    given: *nowhere
    steps:
      - request: example
        path: ${nowhere.path}
        expect: {status: 404, error_code: ContainerNotFound}
        control: example

  - id: error-body
    title: An error has an XML body with its code and a message
    operations: *some
    covers: [error-body]
    tags: ["${op.level}"]
    given: *nowhere
    steps:
      - request: example
        path: ${nowhere.path}/blob
        expect:
          status: 404
          headers: {content-type: {matches: "application/xml(;.*)?"}}
          xml:
            Error/Code: ContainerNotFound
            Error/Message: {matches: '(?s)\s*\S.*'}
        control: example

  - id: error-headers
    title: An error has its code, a request id, a date and the client's request id in headers
    operations:
      [snapshot-blob, incremental-copy-blob, put-page-from-url, append-block-from-url, get-blob, get-blob-properties]
    since: 2019-02-02
    covers: [error-code-header, request-id, date-returned, client-request-id]
    given: *nowhere
    steps:
      - request: example
        path: ${nowhere.path}/blob
        headers: {x-ms-client-request-id: lost-and-found}
        expect:
          status: 404
          headers:
            x-ms-error-code: ContainerNotFound
            x-ms-request-id: {format: uuid}
            date: {format: http-date}
            x-ms-client-request-id: lost-and-found
        control: example

  - id: error-version
    title: An error names the version that the request asked for
    operation: get-blob
    covers: [version-returned]
    steps:
      - request: example
        path: /${container}/missing
        expect: {status: 404, headers: {x-ms-version: "${api_version}"}}
        control: example

  - id: error-names-missing-header
    title: The refusal of a request that lacks a header names it
    operation: put-blob
    covers: [error-names-header]
    steps:
      - request: example
        omit: [x-ms-blob-type]
        expect: {status: 400, xml: {Error/HeaderName: x-ms-blob-type}, unchanged: [blob]}
        control: example

  - id: error-names-invalid-header
    title: The refusal of a page blob's size names the header and its value
    operation: put-blob
    covers: [error-names-header]
    given: {blob: {absent: {}}}
    steps:
      - request: PUT ${blob.path}
        headers: {x-ms-blob-type: PageBlob, x-ms-blob-content-length: 1680}
        expect: {status: 400, xml: {Error/HeaderName: x-ms-blob-content-length, Error/HeaderValue: 1680}, unchanged: [blob]}
        control: {headers: {x-ms-blob-content-length: 1536}}

  - id: error-names-invalid-header
    title: The refusal of a proposed lease id names the header and its value
    operation: lease-blob
    covers: [error-names-header]
    steps:
      - request: example
        headers: {x-ms-proposed-lease-id: nonsense}
        expect: {status: 400, xml: {Error/HeaderName: x-ms-proposed-lease-id, Error/HeaderValue: nonsense}, unchanged: [blob]}
        control: example

# What Azure sends with every success, and with no refusal. Clients need different ones, so each has its own case.
tags: [essential]
anchors:
  - &service {date: {format: http-date}, x-ms-request-id: {format: uuid}, x-ms-version: {matches: '\d{4}-\d\d-\d\d'}}
  - &part {x-ms-range: bytes=1-2}
  - &both-uploads {whole: {block_blob: {content: hello}}, parts: {block_blob: {blocks: [hel, lo]}}}
  - &absent {absent: true}
  - &no-type {content-type: *absent}
cases:
  - id: service-headers
    title: A success has a date, a request id and a version
    operations:
      [create-container, get-container-properties, delete-container, list-containers, list-blobs,
       put-blob, get-blob-properties, set-blob-properties, set-blob-metadata, delete-blob, put-block, put-block-list,
       get-block-list, append-block, copy-blob]
    covers: [date-returned, request-id, version-returned]
    steps:
      - request: example
        expect: {headers: *service}

  - id: service-headers
    title: A whole read and a ranged one have a date, a request id and a version
    operation: get-blob
    covers: [date-returned, request-id, version-returned]
    steps:
      - request: example
        expect: {headers: *service}
      - request: example
        headers: *part
        expect: {status: 206, headers: *service, body: {of: blob, range: 1-2}}

  - id: service-headers
    title: Acquiring, renewing and breaking a lease each give a date, a request id and a version
    operation: lease-blob
    covers: [date-returned, request-id, version-returned]
    steps:
      - request: example
        expect: {headers: *service}
        capture: {id: x-ms-lease-id}
      - request: PUT ${blob.path}?comp=lease
        headers: {x-ms-lease-action: renew, x-ms-lease-id: "${id}"}
        expect: {status: 200, headers: *service}
      - request: PUT ${blob.path}?comp=lease
        headers: {x-ms-lease-action: break}
        expect: {status: 202, headers: *service}

  - title: A block blob comes with ${row.what}, however it was uploaded
    operations: [{id: get-blob, method: GET}, {id: get-blob-properties, method: HEAD}]
    covers: ["${row.rule}"]
    since: ${row.since}
    table:
      - &created {id: has-creation-time, what: its creation time, rule: creation-time, since: 2017-11-09,
         headers: {x-ms-creation-time: {format: http-date}}}
      - &encrypted {id: has-server-encrypted, what: x-ms-server-encrypted, rule: server-encrypted, since: 2015-12-11,
         headers: {x-ms-server-encrypted: {format: boolean}}}
      - &lease {id: has-lease-state, what: the state and status of its lease, rule: reports-lease, since: 2012-02-12,
         headers: {x-ms-lease-state: available, x-ms-lease-status: unlocked}}
    given: *both-uploads
    steps:
      - request: ${op.method} ${whole.path}
        expect: {status: 200, headers: "${row.headers}"}
      - request: ${op.method} ${parts.path}
        expect: {status: 200, headers: "${row.headers}"}

  - id: range
    title: A ranged read comes with ${row.what}
    operation: get-blob
    covers: ["${row.rule}"]
    since: ${row.since}
    table:
      - *created
      - *encrypted
      - *lease
      - {id: has-accept-ranges, what: Accept-Ranges, rule: accept-ranges, since: 2011-08-18, headers: {accept-ranges: bytes}}
    steps:
      - request: example
        headers: *part
        expect: {status: 206, headers: "${row.headers}", body: {of: blob, range: 1-2}}

  - id: refusal-has-no-type
    title: The refusal of HEAD for ${row.what} has no Content-Type
    operation: get-blob-properties
    covers: [head-refusal]
    table:
      - {id: missing-blob, what: a missing blob, path: "/${container}/missing", status: 404}
      - {id: missing-container, what: a blob in a missing container, path: "/${container}-nowhere/blob", status: 404}
      - {id: unmet-condition, what: an unmet condition, etag: "${blob.stale_etag}", status: 412}
    steps:
      - request: example
        path: ${row.path}
        headers: {if-match: "${row.etag}"}
        expect: {status: "${row.status}", headers: *no-type}
        control: example

  - id: refusal-has-no-type
    title: The refusal of HEAD for a missing container has no Content-Type
    operation: get-container-properties
    covers: [head-refusal]
    steps:
      - request: HEAD /${container}-nowhere?restype=container
        expect: {status: 404, headers: *no-type}
        control: {path: "/${container}"}

  - id: refusal-describes-nothing
    title: The refusal of an unmet If-Match says nothing about the blob
    operations: [get-blob, get-blob-properties, put-blob]
    covers: [refusal-describes-nothing]
    given: {blob: {metadata: {colour: blue}}}
    steps:
      - request: example
        headers: {if-match: "${blob.stale_etag}"}
        expect:
          status: 412
          headers:
            {etag: *absent, last-modified: *absent, content-md5: *absent, accept-ranges: *absent, x-ms-blob-type: *absent,
             x-ms-creation-time: *absent, x-ms-lease-state: *absent, x-ms-meta-colour: *absent}
        control: example

  - id: refusal-has-code-header
    title: A refusal has its code in x-ms-error-code, though it has a body too
    operation: get-blob
    covers: [error-code-header]
    since: 2017-07-29
    steps:
      - request: example
        path: /${container}/missing
        expect: {status: 404, headers: {x-ms-error-code: BlobNotFound}}
        control: example

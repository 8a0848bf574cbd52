operation: put-block-list
anchors:
  key: &key
    x-ms-encryption-key: ${base64('0123456789abcdef0123456789abcdef')}
    x-ms-encryption-key-sha256: &key-sha256 ${sha256('0123456789abcdef0123456789abcdef')}
    x-ms-encryption-algorithm: AES256
cases:
  - id: etag
    title: The response has the blob's new ETag
    since: 2011-08-18
    covers: [etag]
    tags: [essential]
    steps:
      - request: example
        expect: {headers: {etag: {format: etag, not: "${blob.etag}"}}}
        capture: {etag: etag}
      - request: HEAD ${blob.path}
        expect: {status: 200, headers: {etag: "${etag}"}}

  - id: last-modified
    title: The response has the blob's new Last-Modified
    covers: [etag]
    tags: [essential]
    steps:
      - wait: next-second
      - request: example
        expect: {headers: {last-modified: {format: http-date, after: "${blob.last_modified}"}}}
        capture: {modified: last-modified}
      - request: HEAD ${blob.path}
        expect: {status: 200, headers: {last-modified: "${modified}"}}

  - id: server-encrypted
    title: The response says that the request's content was encrypted
    covers: [server-encrypted]
    tags: [essential]
    since: 2015-12-11
    steps:
      - request: example
        expect: {headers: {x-ms-request-server-encrypted: true}}

  - id: customer-key
    title: Blocks staged with the client's key are committed only with that key
    covers: [customer-key]
    given: {blob: {headers: *key}}
    steps:
      - request: example
        expect: {status: 409, error_code: BlobUsesCustomerSpecifiedEncryption, unchanged: [blob]}
      - request: example
        headers: *key
        expect: {headers: {x-ms-encryption-key-sha256: *key-sha256}}
        effect: false
      - request: GET ${blob.path}
        headers: *key
        expect: {status: 200, body: committed.staged.}

  - id: encryption-scope
    title: Blocks staged in an encryption scope are committed only in that scope
    covers: [encryption-scope]
    since: 2019-07-07
    given:
      blob: {headers: &scope {x-ms-encryption-scope: "${encryption_scope}"}}
    steps:
      - request: example
        expect: {status: 409, error_code: BlobUsesCustomerSpecifiedEncryption, unchanged: [blob]}
      - request: example
        headers: *scope
        expect: {headers: *scope}
      - request: HEAD ${blob.path}
        expect: {status: 200, headers: *scope}

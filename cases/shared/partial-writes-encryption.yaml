operations:
  - id: put-page-from-url
    content: [{of: blob, range: 0-511}, {of: source}, {of: blob, range: 1536-2047}]
    other_key_status: 409
    other_key_code: BlobCustomerSpecifiedEncryptionMismatch
  - id: append-block-from-url
    content: [{of: blob}, {of: source}]
    other_key_status: 409
    other_key_code: BlobCustomerSpecifiedEncryptionMismatch
  - id: append-block
    level: essential
    content: [{of: blob}, {of: source}]
    other_key_status: 4xx
since: 2019-02-02
anchors:
  - &key
    x-ms-encryption-key: ${base64('a 256-bit key that is only text.')}
    x-ms-encryption-key-sha256: ${sha256('a 256-bit key that is only text.')}
    x-ms-encryption-algorithm: AES256
  - &with-key {headers: *key, effect: false}
  - &read-with-key
    request: GET ${blob.path}
    headers: *key
    expect: {status: 200, body: "${op.content}"}
  - &scope
    x-ms-encryption-scope: ${encryption_scope}
cases:
  - id: server-encrypted
    title: The response says that the bytes were stored encrypted
    covers: [server-encrypted]
    tags: ["${op.level}"]
    steps:
      - request: example
        expect:
          headers:
            x-ms-request-server-encrypted: "true"
            x-ms-encryption-key-sha256: {absent: true}

  - id: customer-key
    title: Bytes written with the blob's key are read back with it, and not without
    covers: [customer-key]
    given: {blob: {headers: *key}}
    steps:
      - request: example
        <<: *with-key
      - *read-with-key
      - request: GET ${blob.path}
        expect: {status: 409}

  - id: customer-key-response
    title: The response has the SHA-256 of the key, and not the key
    covers: [customer-key, server-encrypted]
    given: {blob: {headers: *key}}
    steps:
      - request: example
        <<: *with-key
        expect:
          headers:
            x-ms-encryption-key-sha256: ${sha256('a 256-bit key that is only text.')}
            x-ms-encryption-key: {absent: true}
            x-ms-request-server-encrypted: "true"
      - *read-with-key

  - id: customer-key-missing
    title: A write without a key, to a blob that has one, is refused
    covers: [customer-key-must-match]
    given: {blob: {headers: *key}}
    steps:
      - request: example
        expect: {status: 409, error_code: BlobUsesCustomerSpecifiedEncryption, unchanged: [blob]}
        control: *with-key
      - *read-with-key

  - id: customer-key-other
    title: A write with another key than the blob's is refused
    covers: [customer-key-must-match]
    given: {blob: {headers: *key}}
    steps:
      - request: example
        headers:
          <<: *key
          x-ms-encryption-key: ${base64('another key, also 32 bytes long.')}
          x-ms-encryption-key-sha256: ${sha256('another key, also 32 bytes long.')}
        expect: {status: "${op.other_key_status}", error_code: "${op.other_key_code}", unchanged: [blob]}
        control: *with-key
      - *read-with-key

  - id: customer-key-unexpected
    title: A write with a key, to a blob that has none, is refused
    covers: [customer-key-unexpected]
    steps:
      - request: example
        headers: *key
        expect: {status: 409, unchanged: [blob]}
        control: example

  - title: The three headers of a key come together, so a request without ${row.header} is refused
    covers: [customer-key-headers]
    table:
      # With no key, the request also lacks what the blob requires, which is a 409.
      - {id: customer-key-incomplete-no-key, header: x-ms-encryption-key, status: [400, 409]}
      - {id: customer-key-incomplete-no-hash, header: x-ms-encryption-key-sha256, status: 400, code: MissingRequiredHeader}
      - {id: customer-key-incomplete-no-algorithm, header: x-ms-encryption-algorithm, status: 400, code: MissingRequiredHeader}
    given: {blob: {headers: *key}}
    steps:
      - request: example
        headers: *key
        omit: ["${row.header}"]
        expect: {status: "${row.status}", error_code: "${row.code}", unchanged: [blob]}
        control: *with-key
      - *read-with-key

  - id: customer-key-invalid
    title: A key with the wrong ${row.id} is refused
    covers: [customer-key-headers]
    table:
      - {id: hash, hash: "${sha256('other text')}", algorithm: AES256}
      - {id: algorithm, hash: "${sha256('a 256-bit key that is only text.')}", algorithm: AES128}
    given: {blob: {headers: *key}}
    steps:
      - request: example
        headers:
          <<: *key
          x-ms-encryption-key-sha256: ${row.hash}
          x-ms-encryption-algorithm: ${row.algorithm}
        expect: {status: 4xx, unchanged: [blob]}
        control: *with-key
      - *read-with-key

  - id: customer-key-over-http
    title: A key that is sent over plain HTTP is refused
    covers: [customer-key-https]
    requires: [http]
    steps:
      - request: example
        headers: *key
        # Over HTTP no blob can be given a key, so the 409 for a blob without one would show nothing.
        expect: {status: [400, 403], unchanged: [blob]}
        control: example

  - id: encryption-scope
    title: A write in the blob's encryption scope succeeds, and the response names the scope
    covers: [encryption-scope]
    given: {blob: {headers: *scope}}
    steps:
      - request: example
        headers: *scope
        expect: {headers: *scope}

  - id: encryption-scope-missing
    title: A write that does not name the blob's encryption scope is refused
    covers: [encryption-scope-must-match]
    given: {blob: {headers: *scope}}
    steps:
      - request: example
        expect: {status: 409, error_code: BlobUsesCustomerSpecifiedEncryption, unchanged: [blob]}
        control: {headers: *scope}

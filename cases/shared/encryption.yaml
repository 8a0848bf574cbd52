since: 2019-07-07
anchors:
  - &scope {x-ms-encryption-scope: "${encryption_scope}"}
  - &key
    x-ms-encryption-key: ${base64('0123456789abcdef0123456789abcdef')}
    x-ms-encryption-key-sha256: ${sha256('0123456789abcdef0123456789abcdef')}
    x-ms-encryption-algorithm: AES256
cases:
  - id: encryption-scope-unknown
    title: An encryption scope that the account lacks is refused
    operation: snapshot-blob
    covers: [unknown-scope]
    given: {blob: {headers: *scope}}
    steps:
      - request: example
        headers: {x-ms-encryption-scope: blobspecnosuchscope}
        expect: {status: 409, error_code: EncryptionScopeNotAvailable, unchanged: [blob]}
        control: {headers: *scope}

  - id: customer-key-for-scope
    title: A blob under an encryption scope is not read with a customer key
    operation: get-blob
    covers: [key-for-scope]
    given: {blob: {headers: *scope}}
    steps:
      - request: example
        headers: *key
        expect: {status: 409, error_code: BlobCustomerSpecifiedEncryptionMismatch}
        control: example

  - id: customer-key-malformed
    title: A customer key that is not 256 bits in base64 is refused
    operation: get-blob
    covers: [malformed-key]
    given: {blob: {headers: *key}}
    steps:
      - request: example
        headers: {<<: *key, x-ms-encryption-key: not-a-key, x-ms-encryption-key-sha256: not-a-hash}
        expect: {status: 400, error_code: InvalidHeaderValue}
        control: {headers: *key}

  - id: encryption-scope-of-sas
    title: A SAS puts a block under its encryption scope, and under no other
    operation: put-block
    covers: [scope-of-sas]
    since: 2020-12-06
    given: {blob: {absent: {}}}
    steps:
      - request: example
        auth: {sas: w, fields: {ses: "${encryption_scope}"}}
        headers: {x-ms-encryption-scope: blobspecnosuchscope}
        # The other scope of the recording exists, but a run has only one.
        expect:
          any_of:
            - {status: 400, error_code: InvalidHeaderValue}
            - {status: 409, error_code: EncryptionScopeNotAvailable}
          unchanged: [blob]
        control: {omit: [x-ms-encryption-scope], effect: false, expect: {headers: *scope}}
      - {request: "HEAD ${blob.path}", expect: {status: 404}}

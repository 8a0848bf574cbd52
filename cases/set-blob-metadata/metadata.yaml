operation: set-blob-metadata
anchors:
  - &key
    x-ms-encryption-key: ${base64('0123456789abcdef0123456789abcdef')}
    x-ms-encryption-key-sha256: &key-hash ${sha256('0123456789abcdef0123456789abcdef')}
    x-ms-encryption-algorithm: AES256
  - &other-key
    x-ms-encryption-key: ${base64('fedcba9876543210fedcba9876543210')}
    x-ms-encryption-key-sha256: ${sha256('fedcba9876543210fedcba9876543210')}
    x-ms-encryption-algorithm: AES256
  - &old {colour: red, shape: round}
  - &read-with-key
    request: HEAD ${blob.path}
    headers: *key
    expect: {status: 200, headers: {x-ms-meta-colour: blue}}
cases:
  - title: The new pairs replace all the old ones of ${row.what}
    covers: [replaces]
    tags: ["${row.level}"]
    table:
      - {id: replaces-block-blob, what: a block blob, blob: {block_blob: {content: abc, metadata: *old}}, level: essential}
      - {id: replaces-page-blob, what: a page blob, blob: {page_blob: {size: 512, metadata: *old}}}
      - {id: replaces-append-blob, what: an append blob, blob: {append_blob: {content: abc, metadata: *old}}}
    given: {blob: "${row.blob}"}
    steps:
      - request: example
        headers: {x-ms-meta-weight: 3}
        expect: {body: ""}
      - request: HEAD ${blob.path}
        expect: {status: 200, headers: {x-ms-meta-weight: 3, x-ms-meta-shape: {absent: true}}}

  - id: clears
    title: A request with no pairs removes all metadata
    covers: [clears]
    tags: [essential]
    given: {blob: {metadata: *old}}
    steps:
      - request: example
        omit: [x-ms-meta-colour]
        effect: false
      - request: HEAD ${blob.path}
        expect: {status: 200, headers: {x-ms-meta-colour: {absent: true}, x-ms-meta-shape: {absent: true}}}

  - id: keeps-the-rest
    title: Content, properties, lease and snapshots stay as they were
    since: 2012-02-12
    covers: [metadata-only]
    tags: [essential]
    given:
      blob:
        metadata: *old
        headers: {x-ms-blob-content-type: text/csv, x-ms-blob-content-language: nl}
        snapshot: true
        lease: active
    steps:
      - request: example
        headers: {x-ms-lease-id: "${blob.lease_id}"}
      - request: GET ${blob.path}
        expect:
          status: 200
          headers: {content-type: text/csv, content-language: nl, content-md5: "${md5(blob)}", x-ms-lease-state: leased}
          body: {of: blob}
      - request: HEAD ${blob.snapshot_path}
        expect: {status: 200, headers: {x-ms-meta-colour: red}}

  - id: customer-key
    title: A blob with a customer key takes new metadata with that key
    covers: [customer-key]
    given: {blob: {headers: *key}}
    steps:
      - request: example
        headers: *key
        expect: {headers: {x-ms-encryption-key-sha256: *key-hash, x-ms-request-server-encrypted: true}}
        effect: false
      - *read-with-key

  - title: A blob with a customer key refuses new metadata with ${row.what}
    covers: [customer-key]
    table:
      - {id: customer-key-missing, what: no key, status: 409, code: BlobUsesCustomerSpecifiedEncryption}
      - {id: customer-key-wrong, what: another key, headers: *other-key, status: 4xx}
    given: {blob: {headers: *key}}
    steps:
      - request: example
        headers: ${row.headers}
        expect: {status: "${row.status}", error_code: "${row.code}", unchanged: [blob]}
        control: {headers: *key, effect: false}
      - *read-with-key

  - id: customer-key-unexpected
    title: A blob without a customer key refuses one
    covers: [customer-key]
    steps:
      - request: example
        headers: *key
        expect: {status: 409, error_code: BlobDoesNotUseCustomerSpecifiedEncryption, unchanged: [blob]}
        control: example

  - id: encryption-scope
    title: A blob under an encryption scope takes new metadata only with that scope
    covers: [encryption-scope]
    since: 2019-07-07
    given: {blob: {headers: &scope {x-ms-encryption-scope: "${encryption_scope}"}}}
    steps:
      - request: example
        expect: {status: 409, error_code: BlobUsesCustomerSpecifiedEncryption, unchanged: [blob]}
      - request: example
        headers: *scope
        expect: {headers: *scope}

  - id: empty-value
    title: A name with an empty value is kept
    covers: [empty-value]
    steps:
      - request: example
        headers: {x-ms-meta-blank: ""}
      - request: HEAD ${blob.path}
        expect: {status: 200, headers: {x-ms-meta-blank: ""}}

operation: set-blob-properties
anchors:
  - &key
    x-ms-encryption-key: ${base64('0123456789abcdef0123456789abcdef')}
    x-ms-encryption-key-sha256: ${sha256('0123456789abcdef0123456789abcdef')}
    x-ms-encryption-algorithm: AES256
  - &all
    x-ms-blob-content-type: text/csv; charset=utf-8
    x-ms-blob-content-encoding: gzip
    x-ms-blob-content-language: nl-BE
    x-ms-blob-content-disposition: attachment; filename="a b.csv"
    x-ms-blob-cache-control: max-age=60
    x-ms-blob-content-md5: ${md5('abc')}
  - &none
    content-encoding: {absent: true}
    content-language: {absent: true}
    content-disposition: {absent: true}
    cache-control: {absent: true}
    content-md5: {absent: true}
cases:
  - title: All six properties are set on ${row.what}
    since: 2013-08-15
    covers: [sets]
    tags: ["${row.level}"]
    table:
      - {id: sets-block-blob, level: essential, what: a block blob, blob: {block_blob: {content: other}}}
      - {id: sets-page-blob, what: a page blob, blob: {page_blob: {size: 512}}}
      - {id: sets-append-blob, what: an append blob, blob: {append_blob: {content: other}}}
    given: {blob: "${row.blob}"}
    steps:
      - request: PUT ${blob.path}?comp=properties
        headers: *all
        expect: {status: 200, body: ""}
      - request: HEAD ${blob.path}
        expect:
          status: 200
          headers:
            content-type: text/csv; charset=utf-8
            content-encoding: gzip
            content-language: nl-BE
            content-disposition: attachment; filename="a b.csv"
            cache-control: max-age=60
            content-md5: ${md5('abc')}

  - id: clears-the-others
    title: Setting the content type clears the other five properties
    covers: [clears]
    given:
      blob: {block_blob: {content: abc, headers: *all}}
    steps:
      - request: PUT ${blob.path}?comp=properties
        headers: {x-ms-blob-content-type: text/html}
        expect: {status: 200}
      - request: HEAD ${blob.path}
        expect: {status: 200, headers: {<<: *none, content-type: text/html}}

  - id: clears-content-type
    title: A content type that is left out is cleared, not set to the default
    covers: [clears]
    given: {blob: {headers: {x-ms-blob-content-type: text/csv}}}
    steps:
      - request: example
      - request: HEAD ${blob.path}
        expect: {status: 200, headers: {content-type: {absent: true}}}

  - id: clears-all
    title: A request with no properties clears them
    covers: [clears]
    given:
      blob: {block_blob: {content: abc, headers: *all}}
    steps:
      - request: PUT ${blob.path}?comp=properties
        expect: {status: 200}
      - request: HEAD ${blob.path}
        expect: {status: 200, headers: *none}

  - id: keeps-the-rest
    title: A page blob's content, size, sequence number, metadata, lease and snapshots stay as they were
    since: 2012-02-12
    covers: [properties-only]
    given:
      blob:
        page_blob:
          content: {pattern: 1KiB}
          sequence_number: 5
          metadata: {colour: red}
          headers: {x-ms-blob-content-language: fr}
          snapshot: true
          lease: active
    steps:
      - request: example
        headers: {x-ms-lease-id: "${blob.lease_id}"}
      - request: GET ${blob.path}
        expect:
          status: 200
          headers: {x-ms-blob-sequence-number: 5, x-ms-meta-colour: red, x-ms-lease-state: leased}
          body: {of: blob}
      - request: HEAD ${blob.snapshot_path}
        expect: {status: 200, headers: {content-language: fr}}

  - id: no-sequence-number
    title: The response for a block blob has no sequence number
    covers: [sequence-number-response]
    steps:
      - request: example
        expect: {headers: {x-ms-blob-sequence-number: {absent: true}}}

  - id: customer-key-not-needed
    title: The properties of a blob with a customer key are set without it
    covers: [customer-key]
    given: {blob: {headers: *key}}
    steps:
      - request: example
        effect: false
      - request: HEAD ${blob.path}
        headers: *key
        expect: {status: 200, headers: {content-language: nl}}

  - id: md5-of-any-length
    title: An MD5 of four bytes is stored
    covers: [md5-unchecked]
    steps:
      - request: example
        headers: {x-ms-blob-content-md5: AQIDBA==}
      - request: HEAD ${blob.path}
        expect: {status: 200, headers: {content-md5: AQIDBA==}}

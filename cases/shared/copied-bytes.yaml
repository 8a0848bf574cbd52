anchors:
  # 3,600 bytes of text in gzip, padded to two pages with the zeros that gzip allows.
  - &gzip [{base64: H4sIAAAAAAAC/+3GwQkAIAwEsFWc7cRfQaH7QwcxeSV10+/sFREREREREfkpAyK13VIQDgAA}, {zeros: 970}]
  - &gzip-header {x-ms-blob-content-encoding: gzip}
  - &pages {page_blob: {content: {pattern: 1KiB}}}
  - &put-page {comp: page, headers: {x-ms-page-write: update, x-ms-range: bytes=512-1023}, body: {pattern: 512, seed: later}}
  - &append-block {comp: appendblock, body: later}
  - &write
    request: PUT ${row.written}
    query: {comp: "${row.comp}"}
    headers: ${row.headers}
    body: ${row.body}
    setup: true
  - &to-source {written: "${source.path}", other: "${blob.path}", what: its source}
  - &to-copy {written: "${blob.path}", other: "${source.path}", what: the copy}
cases:
  - id: source-gzip
    title: A source with Content-Encoding gzip is copied as it is stored
    operations: [put-page-from-url, append-block-from-url, put-block-from-url, put-blob-from-url, copy-blob-from-url, copy-blob]
    covers: [source-as-stored]
    given:
      source: {block_blob: {content: *gzip, headers: *gzip-header}}
    steps:
      - request: example

  - id: source-gzip
    title: A source with Content-Encoding gzip is copied as it is stored
    operation: incremental-copy-blob
    covers: [source-as-stored]
    given:
      source: {page_blob: {size: 1536, content: *gzip, headers: *gzip-header, snapshot: true}}
    steps:
      - request: example

  # Azure's answer is unknown, and it was recorded ignoring a malformed range in Get Blob.
  - title: The source range ${row.range} is refused or ignored, or else gives the bytes that it means
    operations:
      - {id: append-block-from-url, before: {of: blob}}
      - id: put-block-from-url
        before: ""
        commit:
          when: {answer: 201}
          request: PUT ${blob.path}?comp=blocklist
          body: <BlockList><Uncommitted>${base64('added-000')}</Uncommitted></BlockList>
          expect: {status: 201}
    covers: [source-range-malformed]
    table:
      - {id: source-range-malformed-reversed, range: bytes=511-0}
      - {id: source-range-malformed-two-ranges, range: "bytes=0-255,256-511"}
      - {id: source-range-malformed-no-unit, range: 0-511}
    steps:
      - request: example
        headers: {x-ms-source-range: "${row.range}"}
        expect: {status: [201, 4xx]}
        capture: {answer: status}
      - ${op.commit}
      - when: {answer: 201}
        request: GET ${blob.path}
        expect:
          status: 200
          body: {one_of: [["${op.before}", {of: source}], ["${op.before}", {of: source, range: 0-511}]]}
      - when: {answer: {not: 201}}
        request: example

  - title: After ${row.write} on ${row.what}, the other blob is as it was
    operation: copy-blob
    covers: [copy-is-independent]
    table:
      - {<<: [*to-source, *put-page], id: independent-of-source-put-page, write: Put Page, source: *pages}
      - {<<: [*to-copy, *put-page], id: source-independent-of-put-page, write: Put Page, source: *pages}
      - {<<: [*to-source, *append-block], id: independent-of-source-append-block, write: Append Block, source: &log {append_blob: {content: one}}}
      - {<<: [*to-copy, *append-block], id: source-independent-of-append-block, write: Append Block, source: *log}
      - <<: *to-source
        id: independent-of-source-clear-pages
        write: a clearing of pages
        source: *pages
        comp: page
        headers: {x-ms-page-write: clear, x-ms-range: bytes=0-511}
      - <<: *to-source
        id: independent-of-source-shrink
        write: a resizing
        source: *pages
        comp: properties
        headers: {x-ms-blob-content-length: 512}
      - <<: *to-source
        id: independent-of-source-put-block-list
        write: Put Block List
        source: &blocks {block_blob: {blocks: [one, two]}}
        comp: blocklist
        body: &second-block <BlockList><Committed>${base64('block-001')}</Committed></BlockList>
      - {<<: *to-copy, id: source-independent-of-put-block-list, write: Put Block List, source: *blocks, comp: blocklist, body: *second-block}
    given: {source: "${row.source}", blob: {absent: {}}}
    steps:
      - request: example
      - *write
      - request: GET ${row.other}
        expect: {status: 200, body: {of: source}}

  - title: After ${row.write} on ${row.what}, the other blob is as it was
    operations: [copy-blob, copy-blob-from-url, put-blob-from-url]
    covers: [copy-is-independent]
    table:
      - {<<: *to-source, id: independent-of-source-properties, write: Set Blob Properties}
      - {<<: *to-copy, id: source-independent-of-properties, write: Set Blob Properties}
    given: {source: {headers: {x-ms-blob-content-language: nl}}}
    steps:
      - request: example
      - request: PUT ${row.written}?comp=properties
        headers: {x-ms-blob-content-language: fr}
        setup: true
      - request: HEAD ${row.other}
        expect: {status: 200, headers: {content-language: nl}}

  - title: After ${row.what} is deleted, the other blob is as it was
    operations: [copy-blob, copy-blob-from-url, put-blob-from-url]
    covers: [copy-is-independent]
    table:
      - {<<: *to-source, id: outlives-source}
      - {<<: *to-copy, id: source-outlives-copy}
    steps:
      - request: example
      - request: DELETE ${row.written}
        setup: true
      - request: GET ${row.other}
        expect: {status: 200, body: {of: source}}

  - title: After a write to ${row.what}, the other blob is as it was
    operations:
      - {<<: *put-page, id: put-page-from-url, source: *pages}
      - {<<: *append-block, id: append-block-from-url, source: {append_blob: {content: {pattern: 1KiB}}}}
    covers: [copy-is-independent]
    table:
      - {<<: *to-source, id: independent-of-source, kept: blob}
      - {<<: *to-copy, id: source-independent, kept: source}
    given: {source: "${op.source}"}
    steps:
      - request: example
      - request: PUT ${row.written}
        query: {comp: "${op.comp}"}
        headers: ${op.headers}
        body: ${op.body}
        expect: {status: 201, unchanged: ["${row.kept}"]}

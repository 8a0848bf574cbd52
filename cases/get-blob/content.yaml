operation: get-blob
cases:
  - title: ${row.what} is read whole
    covers: [content]
    tags: ["${row.level}"]
    table:
      - {id: content-block-blob, what: A block blob, blob: {block_blob: {content: {pattern: 1000}}}, level: essential}
      - {id: content-blocks, what: A blob made of blocks, blob: {block_blob: {blocks: [one, two, three]}}, level: essential}
      - {id: content-page-blob, what: A page blob, blob: {page_blob: {content: {pattern: 1KiB}}}}
      - {id: content-append-blob, level: essential, what: An append blob, blob: {append_blob: {blocks: [one, two, three]}}}
      - {id: content-empty, what: An empty blob, blob: {block_blob: {content: ""}}, level: essential}
    given: {blob: "${row.blob}"}
    steps:
      - request: GET ${blob.path}
        expect:
          status: 200
          headers: {content-range: {absent: true}}
          body: {of: blob}

  - id: stored-encoding
    title: A stored Content-Encoding does not change the bytes
    covers: [content, properties]
    given: {blob: {headers: {x-ms-blob-content-encoding: gzip}}}
    steps:
      - request: example
        expect: {headers: {content-encoding: gzip}}

  - id: unwritten-pages
    title: Cleared and unwritten pages read as zeros
    covers: [unwritten-pages]
    given:
      blob: {page_blob: {size: 2KiB, content: {pattern: 1KiB}}}
    steps:
      - request: PUT ${blob.path}?comp=page
        headers: {x-ms-page-write: clear, x-ms-range: bytes=0-511}
        setup: true
      - request: GET ${blob.path}
        expect: {status: 200, body: [{zeros: 512}, {of: blob, range: 512-1023}, {zeros: 1KiB}]}
      - request: GET ${blob.path}
        headers: {x-ms-range: bytes=1000-1099}
        expect: {status: 206, body: [{of: blob, range: 1000-1023}, {zeros: 76}]}

  - id: uncommitted-blocks
    title: Staged blocks are not read
    covers: [uncommitted-blocks]
    tags: [essential]
    given:
      blob: {block_blob: {blocks: [one, two], uncommitted: [three]}}
    steps:
      - request: GET ${blob.path}
        expect: {status: 200, body: onetwo}

  - id: only-uncommitted-blocks
    title: A name that has only staged blocks gets 404
    covers: [uncommitted-blocks]
    given: {staged: {absent: {uncommitted: [part]}}}
    steps:
      - request: example
        path: ${staged.path}
        expect: {status: 404}
        control: example

  - id: snapshot-content
    title: A snapshot's bytes are read whole and by range after the blob is overwritten
    covers: [snapshot, range]
    given:
      blob: {block_blob: {content: {pattern: 1KiB}, snapshot: true}}
    steps:
      - request: PUT ${blob.path}
        headers: {x-ms-blob-type: BlockBlob}
        body: new content
        setup: true
      - request: GET ${blob.snapshot_path}
        expect: {status: 200, body: {of: blob}}
      - request: GET ${blob.snapshot_path}
        headers: {x-ms-range: bytes=500-599}
        expect: {status: 206, headers: {content-range: bytes 500-599/1024}, body: {of: blob, range: 500-599}}
      - request: GET ${blob.path}
        expect: {status: 200, body: new content}

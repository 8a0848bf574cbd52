cases:
  - id: lease-outlives-snapshot
    title: After a snapshot, a write to a leased blob is refused without the lease id, and goes ahead with it
    operations:
      [put-page-from-url, append-block-from-url, put-blob, set-blob-properties, set-blob-metadata, set-blob-tags,
       set-blob-tier, {id: delete-blob, headers: {x-ms-delete-snapshots: include}}, copy-blob, copy-blob-from-url,
       put-blob-from-url, put-block, put-block-from-url, put-block-list, put-page, append-block, append-blob-seal]
    covers: [lease-outlives-snapshot]
    given: {blob: {lease: active}}
    steps:
      - request: PUT ${blob.path}?comp=snapshot
        setup: true
      - request: example
        headers: ${op.headers}
        expect: {status: 412, error_code: LeaseIdMissing, unchanged: [blob]}
        control: {headers: {x-ms-lease-id: "${blob.lease_id}"}}

  - id: snapshot-untouched
    title: A snapshot of the destination keeps its bytes
    operations: [put-page-from-url, append-block-from-url, copy-blob-from-url, put-blob-from-url]
    covers: [snapshot-untouched]
    given: {blob: {snapshot: true}}
    steps:
      - request: example
      - request: GET ${blob.snapshot_path}
        expect: {status: 200, body: {of: blob}}

  - title: A snapshot keeps its bytes when ${row.what} that was restored from it is written
    operation: snapshot-blob
    covers: [restore, point-in-time]
    table:
      - id: outlives-restore-page-blob
        what: a page blob
        blob: {page_blob: {content: {pattern: 1KiB}}}
        comp: page
        headers: {x-ms-page-write: update, x-ms-range: bytes=0-511}
        body: {pattern: 512, seed: later}
      - {id: outlives-restore-append-blob, what: an append blob, blob: {append_blob: {content: one}}, comp: appendblock, body: two}
      - id: outlives-restore-block-blob
        what: a block blob
        blob: {block_blob: {blocks: [one, two]}}
        comp: blocklist
        body: <BlockList><Committed>${base64('block-001')}</Committed></BlockList>
    given: {blob: "${row.blob}"}
    steps:
      - request: example
      - request: PUT ${blob.path}
        auth: key
        headers: {x-ms-copy-source: "${blob.url}?snapshot=${snapshot}"}
        setup: true
      - request: HEAD ${blob.path}
        until: {headers: {x-ms-copy-status: {optional: true, not: pending}}}
        setup: true
      - request: PUT ${blob.path}?comp=${row.comp}
        headers: ${row.headers}
        body: ${row.body}
        setup: true
      - request: GET ${blob.path}?snapshot=${snapshot}
        expect: {status: 200, body: {of: blob}}

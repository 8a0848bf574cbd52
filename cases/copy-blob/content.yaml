operation: copy-blob
anchors:
  - &finished
    request: HEAD ${blob.path}
    until: {headers: {x-ms-copy-status: {optional: true, not: pending}}}
    expect: {status: 200, headers: {x-ms-copy-status: success}}
  - &rewrite
    request: PUT ${blob.path}
    headers: {x-ms-blob-type: BlockBlob}
    body: changed since
    setup: true
  - &block {block_blob: {content: hello}}
  - &page {page_blob: {size: 512, content: {pattern: 512}}}
  - &append {append_blob: {content: abc}}
cases:
  - id: etag
    title: The response has a new ETag and Last-Modified, which are the destination's if the copy is complete
    covers: [etag]
    tags: [essential]
    steps:
      - wait: next-second
      - request: example
        expect:
          headers:
            etag: {format: etag, not: "${blob.etag}"}
            last-modified: {format: http-date, after: "${blob.last_modified}"}
        capture: {etag: etag, modified: last-modified, copy_status: x-ms-copy-status}
      - when: {copy_status: success}
        request: HEAD ${blob.path}
        expect: {status: 200, headers: {etag: "${etag}", last-modified: "${modified}"}}

  - title: A page blob is copied to ${row.what} with its length, written pages and sequence number
    covers: [page-blob]
    table:
      - {id: page-blob-new, what: a new name, blob: {absent: {}}}
      - {id: page-blob-existing, what: a larger page blob,
         blob: {page_blob: {size: 4KiB, content: {pattern: 4KiB}, sequence_number: 3}}}
    given:
      source: {page_blob: {size: 2KiB, content: {pattern: 512}, sequence_number: 7}}
      blob: ${row.blob}
    steps:
      - request: example
      - request: HEAD ${blob.path}
        expect: {status: 200, headers: {x-ms-blob-type: PageBlob, content-length: 2048, x-ms-blob-sequence-number: 7}}

  - id: page-ranges
    title: Only the written pages of a page blob are written in its copy
    covers: [page-blob]
    requires: [standard]
    given:
      source: {page_blob: {size: 2KiB, content: {pattern: 512}}}
      blob: {absent: {}}
    steps:
      - request: example
      - request: GET ${blob.path}?comp=pagelist
        expect: {status: 200, xml: {PageList/PageRange/Start: [0], PageList/PageRange/End: [511]}}

  - title: An append blob is copied to ${row.what} in no more blocks than it has, and can be appended to
    covers: [append-blob]
    table:
      - {id: append-blob-new, what: a new name, blob: {absent: {}}}
      - {id: append-blob-existing, what: another append blob, blob: *append}
    given:
      source: {append_blob: {blocks: [one, two]}}
      blob: ${row.blob}
    steps:
      - request: example
      - request: HEAD ${blob.path}
        expect: {status: 200, headers: {x-ms-blob-type: AppendBlob, x-ms-blob-committed-block-count: {one_of: [1, 2]}}}
      - request: PUT ${blob.path}?comp=appendblock
        body: three
        expect: {status: 201, headers: {x-ms-blob-append-offset: 6}, unchanged: [source]}

  - title: A copy of ${row.what} is refused
    covers: [same-type]
    table:
      - {id: other-type-block-onto-page, what: a block blob onto a page blob, source: *block, other: *page}
      - {id: other-type-block-onto-append, what: a block blob onto an append blob, source: *block, other: *append}
      - {id: other-type-page-onto-block, what: a page blob onto a block blob, source: *page, other: *block}
      - {id: other-type-page-onto-append, what: a page blob onto an append blob, source: *page, other: *append}
      - {id: other-type-append-onto-block, what: an append blob onto a block blob, source: *append, other: *block}
      - {id: other-type-append-onto-page, what: an append blob onto a page blob, source: *append, other: *page}
    given: {source: "${row.source}", other: "${row.other}", blob: {absent: {}}}
    steps:
      - request: example
        path: ${other.path}
        expect: {status: 409, error_code: [InvalidBlobType, InvalidSourceBlobType], unchanged: [other]}
        control: example

  - title: ${row.title}
    covers: [seal]
    since: 2019-12-12
    table:
      - {id: seal-inherited, title: The copy of a sealed blob is sealed, sealed: true, shown: true, append: 409}
      - {id: seal-removed, title: With x-ms-seal-blob false the copy of a sealed blob is open,
         sealed: true, header: false, shown: {optional: true, equals: false}, append: 201}
      - {id: seal-added, title: With x-ms-seal-blob true the copy of an open blob is sealed,
         header: true, shown: true, append: 409}
    given:
      source: {append_blob: {content: abc, sealed: "${row.sealed}"}}
      blob: {absent: {}}
    steps:
      - request: example
        headers: {x-ms-seal-blob: "${row.header}"}
      - request: HEAD ${blob.path}
        expect: {status: 200, headers: {x-ms-blob-sealed: "${row.shown}"}}
      - request: PUT ${blob.path}?comp=appendblock
        body: more
        expect: {status: "${row.append}"}

  - id: onto-itself
    title: A copy onto itself keeps the bytes, drops uncommitted blocks and replaces the metadata
    covers: [onto-itself]
    given: {blob: {block_blob: {blocks: [one, two], uncommitted: [staged], metadata: {earlier: one}}}}
    steps:
      - request: example
        headers: {x-ms-copy-source: "${blob.sas_url}", x-ms-meta-later: two}
        effect: false
      - *finished
      - request: GET ${blob.path}
        expect: {status: 200, headers: {x-ms-meta-later: two, x-ms-meta-earlier: {absent: true}}, body: onetwo}
      - request: GET ${blob.path}?comp=blocklist&blocklisttype=all
        expect: {status: 200, xml: {BlockList/CommittedBlocks/Block: {count: 2}, BlockList/UncommittedBlocks/Block: []}}

  - title: Copying ${row.what} over its base blob restores it, and the source stays
    covers: ["${row.rule}"]
    table:
      - {id: restore-snapshot, rule: from-snapshot, what: a snapshot, snapshot: true, query: "snapshot=${blob.snapshot}"}
      - {id: restore-version, rule: from-version, what: a version, query: "versionid=${blob.version_id}", since: 2019-12-12}
    since: ${row.since}
    given: {blob: {block_blob: {content: original, metadata: {step: one}, snapshot: "${row.snapshot}"}}}
    steps:
      - *rewrite
      - request: example
        auth: key
        headers: {x-ms-copy-source: "${blob.url}?${row.query}"}
        effect: false
      - *finished
      - request: GET ${blob.path}
        expect: {status: 200, headers: {x-ms-meta-step: one}, body: original}
      - *rewrite
      - request: GET ${blob.path}?${row.query}
        expect: {status: 200, body: original}

  - id: snapshots-stay
    title: The destination keeps its own snapshot and gets none of the source's
    covers: [snapshots-stay]
    given: {source: {snapshot: true}, blob: {snapshot: true}}
    steps:
      - request: example
      - request: GET ${blob.snapshot_path}
        expect: {status: 200, body: {of: blob}}
      - request: GET /${container}?restype=container&comp=list&include=snapshots
        # Soft delete adds a snapshot of what was overwritten, but lists it only on request.
        expect: {status: 200, xml: {"EnumerationResults/Blobs/Blob[Name=blob]/Snapshot": ["${blob.snapshot}"]}}

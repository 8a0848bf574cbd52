# What the operations that write a part of an existing blob have in common.
operations:
  - {id: put-page-from-url, keeps: in-place, type: PageBlob, length: 2048, md5: x-ms-source-content-md5}
  - {id: append-block-from-url, keeps: keeps-the-rest, type: AppendBlob, length: 1027, md5: x-ms-source-content-md5}
  - {id: append-block, level: essential, keeps: keeps-the-rest, type: AppendBlob, length: 1027, md5: Content-MD5}
cases:
  - id: etag
    title: The response has the blob's new ETag, in quotes
    covers: [etag]
    tags: ["${op.level}"]
    steps:
      - request: example
        expect: {headers: {ETag: {format: etag, not: "${blob.etag}"}}}
        capture: {written: ETag}
      - request: HEAD ${blob.path}
        expect: {status: 200, headers: {ETag: "${written}"}}

  - id: etag-as-condition
    title: The response's ETag serves as the condition of the next write
    covers: [etag]
    steps:
      - request: example
        capture: {written: ETag}
      - request: example
        headers: {If-Match: "${written}"}
        expect: {headers: {ETag: {not: "${written}"}}}
        effect: false

  - id: last-modified
    title: The response has the blob's new Last-Modified
    covers: [last-modified]
    tags: ["${op.level}"]
    steps:
      - wait: next-second
      - request: example
        expect: {headers: {Last-Modified: {format: http-date, after: "${blob.last_modified}"}}}
        capture: {written: Last-Modified}
      - request: HEAD ${blob.path}
        expect: {status: 200, headers: {Last-Modified: "${written}"}}

  - id: keeps-properties
    title: The blob keeps its type, properties and metadata
    covers: ["${op.keeps}"]
    given:
      blob:
        metadata: {owner: blob}
        headers: {x-ms-blob-content-type: text/x-kept, x-ms-blob-cache-control: no-cache}
    steps:
      - request: example
      - request: HEAD ${blob.path}
        expect:
          status: 200
          headers:
            x-ms-blob-type: ${op.type}
            Content-Length: ${op.length}
            Content-Type: text/x-kept
            Cache-Control: no-cache
            x-ms-meta-owner: blob

  - id: keeps-tags
    title: The blob keeps its tags
    covers: ["${op.keeps}"]
    given: {blob: {tags: {owner: blob}}}
    steps:
      - request: example
      - request: GET ${blob.path}?comp=tags
        expect: {status: 200, xml: {Tags/TagSet/Tag/Key: [owner], Tags/TagSet/Tag/Value: [blob]}}

  - id: keeps-snapshot
    title: An earlier snapshot keeps its bytes
    covers: ["${op.keeps}"]
    given: {blob: {snapshot: true}}
    steps:
      - request: example
      - request: GET ${blob.snapshot_path}
        expect: {status: 200, body: {of: blob}}

  - id: checksum-not-stored
    title: The MD5 that was checked does not become the blob's
    covers: [checksum-not-stored]
    steps:
      - request: example
        headers: {"${op.md5}": "${md5(source)}"}
      - request: HEAD ${blob.path}
        expect: {status: 200, headers: {Content-MD5: {absent: true}}}

  - id: keeps-active-lease
    title: The blob is still leased after a write with the lease's id
    covers: [effect-on-lease]
    given: {blob: {lease: active}}
    steps:
      - request: example
        headers: {x-ms-lease-id: "${blob.lease_id}"}
      - request: HEAD ${blob.path}
        expect: {status: 200, headers: {x-ms-lease-state: leased, x-ms-lease-status: locked}}

  - id: clears-broken-lease
    title: A write makes a broken lease available
    covers: [effect-on-lease]
    given: {blob: {lease: broken}}
    steps:
      - request: example
      - request: HEAD ${blob.path}
        expect: {status: 200, headers: {x-ms-lease-state: available}}

  - title: A wildcard in ${row.header} does not make the write create a blob
    covers: [never-creates]
    table:
      - {id: new-blob-if-none-match-any, header: If-None-Match, status: 404}
      - {id: new-blob-if-match-any, header: If-Match, status: [404, 412]}
    given:
      unused: {absent: {}}
    steps:
      - request: example
        path: ${unused.path}
        headers: {"${row.header}": "*"}
        expect: {status: "${row.status}", unchanged: [unused]}
        control: example

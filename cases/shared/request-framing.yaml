anchors:
  - &carried-out {answer: {matches: "2.."}}
  - &head {when: *carried-out, request: "HEAD ${blob.path}"}
  # Each has the blob's content after its example, and a step that shows any other work of it.
  - &kept {body: {of: blob}}
  - &snapshot-blob
    <<: *kept
    id: snapshot-blob
    check:
      when: *carried-out
      request: GET /${container}?restype=container&comp=list&include=snapshots
      expect: {xml: {"EnumerationResults/Blobs/Blob[Snapshot]": {count: 1}}}
  - &set-blob-properties {<<: *kept, id: set-blob-properties, check: {<<: *head, expect: {headers: {content-language: nl}}}}
  - &set-blob-tags {<<: *kept, id: set-blob-tags, check: {<<: *head, expect: {headers: {x-ms-tag-count: 1}}}}
  - &set-blob-tier {<<: *kept, id: set-blob-tier, check: {<<: *head, expect: {headers: {x-ms-access-tier: Cool}}}}
  - &lease-blob {<<: *kept, id: lease-blob, check: {<<: *head, expect: {headers: {x-ms-lease-state: leased}}}}
  - &append-blob-seal {<<: *kept, id: append-blob-seal, check: {<<: *head, expect: {headers: {x-ms-blob-sealed: true}}}}
  - &undelete-blob {<<: *kept, id: undelete-blob, needs: flat}
  - &put-block-list {id: put-block-list, body: committed.staged.}
  # No source shows whether Azure ignores such a header or refuses it.
  - &carried-out-or-refused
    - request: example
      headers: ${row.headers}
      expect: {status: [2xx, 4xx]}
      capture: {answer: status}
    - when: *carried-out
      request: GET ${blob.path}
      expect: {status: 200, body: "${op.body}"}
    - ${op.check}
    - when: &refused {answer: {matches: "4.."}}
      request: GET ${blob.path}
      expect: {status: 200, headers: {etag: "${blob.etag}"}, body: {of: blob}}
    - when: *refused
      request: example
cases:
  - id: stray-blob-type
    title: A request that also has x-ms-blob-type does not replace the blob
    operations:
      # Only this one's effect does not show the content.
      - {id: set-blob-metadata, type: BlockBlob, check: {request: "GET ${blob.path}", expect: {status: 200, body: {of: blob}}}}
      - {id: put-block, type: BlockBlob}
      - {id: put-page, type: PageBlob}
    covers: [stray-blob-type]
    steps:
      - request: example
        headers: {x-ms-blob-type: "${op.type}", content-type: text/plain}
      - ${op.check}

  - title: A request that also has x-ms-blob-type is carried out or refused, and does not replace the blob
    table: [{id: stray-blob-type, headers: {x-ms-blob-type: BlockBlob}}]
    operations:
      - *snapshot-blob
      - *set-blob-properties
      - *set-blob-tags
      - *set-blob-tier
      - *lease-blob
      - *append-blob-seal
      - *undelete-blob
      - *put-block-list
      - {id: append-block, body: [{of: blob}, {of: source}]}
      - {id: append-block-from-url, body: [{of: blob}, {of: source}]}
      - {id: put-page-from-url, body: [{of: blob, range: 0-511}, {of: source}, {of: blob, range: 1536-2047}]}
      - <<: *kept
        id: put-block-from-url
        check:
          when: *carried-out
          request: PUT ${blob.path}?comp=blocklist
          body: <BlockList><Uncommitted>${base64('added-000')}</Uncommitted></BlockList>
          expect: {status: 201}
    covers: [stray-header]
    requires: ["${op.needs}"]
    steps: *carried-out-or-refused

  - title: A request that also has x-ms-copy-source is carried out or refused, and copies nothing
    table: [{id: stray-copy-source, headers: {x-ms-copy-source: "${other.url}"}}]
    operations:
      - {<<: *kept, id: set-blob-metadata, check: {<<: *head, expect: {headers: {x-ms-meta-colour: blue}}}}
      - *snapshot-blob
      - *set-blob-properties
      - *set-blob-tags
      - *set-blob-tier
      - *lease-blob
      - *append-blob-seal
      - *undelete-blob
      - *put-block-list
    covers: [stray-header]
    requires: ["${op.needs}"]
    given: {other: {block_blob: {content: not to be copied}}}
    steps: *carried-out-or-refused

  - id: no-content-length
    title: A request without Content-Length is refused
    operations:
      [{id: snapshot-blob, target: blob}, {id: incremental-copy-blob, target: blob}, {id: set-blob-metadata, target: blob},
       {id: set-blob-properties, target: blob}, {id: set-blob-tier, target: blob}, {id: lease-blob, target: blob},
       {id: copy-blob, target: blob}, {id: copy-blob-from-url, target: blob}, {id: append-blob-seal, target: blob},
       {id: undelete-blob, target: blob, needs: flat}, {id: create-container, target: box},
       {id: set-container-metadata, target: box}, {id: lease-container, target: box}]
    covers: [length-required]
    requires: ["${op.needs}"]
    steps:
      - request: example
        omit: [content-length]
        expect: {status: 411, unchanged: ["${op.target}"]}
        control: example

  - title: A request at ${row.version}, which ${row.what}, is refused
    operations:
      [{id: snapshot-blob, target: blob}, {id: incremental-copy-blob, target: blob}, {id: put-page-from-url, target: blob},
       {id: append-block-from-url, target: blob}, {id: lease-blob, target: blob}, {id: list-blobs, target: blob},
       {id: put-blob, target: blob}, {id: create-container, target: box}]
    covers: [version-released]
    table:
      - {id: version-never-released, version: 2017-01-19, what: lies between two versions}
      - {id: version-in-the-future, version: 2099-11-05, what: is after the newest version}
    steps:
      - request: example
        auth: key
        headers: {x-ms-version: "${row.version}"}
        expect: {status: 400, error_code: InvalidHeaderValue, unchanged: ["${op.target}"]}
        control: {headers: {x-ms-version: "${api_version}"}}

# Copy Blob and Copy Blob From URL leave a record of the copy on the destination, and treat blocks and leases alike.
operations: [copy-blob, copy-blob-from-url]
anchors:
  - &fixed-id aaaaaaaa-0000-4000-8000-00000000000a
cases:
  - id: copy-id
    title: Each copy has an id of its own, and a status
    covers: ["${op.rule}"]
    tags: ["${op.level}"]
    operations:
      - {id: copy-blob, level: essential, rule: copy-id, state: {one_of: [success, pending]}}
      - {id: copy-blob-from-url, rule: synchronous, state: success}
    given: {source: {block_blob: {content: {pattern: 2MiB}}}}
    steps:
      - request: example
        expect: {headers: {x-ms-copy-id: {format: uuid}, x-ms-copy-status: "${op.state}"}}
        capture: {first: x-ms-copy-id}
      - request: example
        expect: {headers: {x-ms-copy-id: {format: uuid, not: "${first}"}}}

  - id: copy-properties
    title: The destination's properties describe the finished copy
    covers: [copy-properties]
    steps:
      - request: example
        capture: {copy_id: x-ms-copy-id}
      - request: HEAD ${blob.path}
        expect:
          status: 200
          headers:
            x-ms-copy-id: ${copy_id}
            x-ms-copy-status: success
            # Azure reports an http source as https.
            x-ms-copy-source: {contains: "${source.path}"}
            x-ms-copy-progress: 1024/1024
            x-ms-copy-completion-time: {format: http-date, not_before: "${source.last_modified}"}

  - id: blocks
    title: Get Block List shows the source's committed blocks on the copy, with their ids, and no uncommitted ones
    covers: ["${op.rule}"]
    operations:
      - {id: copy-blob, rule: block-blob}
      - {id: copy-blob-from-url, rule: blocks}
    given: {source: {block_blob: {blocks: [one, three], uncommitted: [staged]}}}
    steps:
      - request: example
      - request: GET ${blob.path}?comp=blocklist&blocklisttype=all
        expect:
          status: 200
          xml:
            BlockList/CommittedBlocks/Block/Name: ["${base64('block-000')}", "${base64('block-001')}"]
            BlockList/CommittedBlocks/Block/Size: [3, 5]
            BlockList/UncommittedBlocks/Block: []

  - id: leased-source
    title: A leased source is copied without its id, and the copy is not leased
    covers: [leased-source]
    given: {source: {lease: active}}
    steps:
      - request: example
        expect: {unchanged: [source]}
      - request: HEAD ${blob.path}
        expect: {status: 200, headers: {x-ms-lease-state: available, x-ms-lease-status: unlocked}}

  - id: keeps-lease
    title: A destination keeps its infinite lease
    covers: [infinite-lease]
    given: {blob: {lease: active}}
    steps:
      - request: example
        headers: {x-ms-lease-id: "${blob.lease_id}"}
      - request: HEAD ${blob.path}
        headers: {x-ms-lease-id: "${blob.lease_id}"}
        expect: {status: 200, headers: {x-ms-lease-state: leased, x-ms-lease-duration: infinite}}

  - id: creation-time
    title: A destination that is overwritten gets a new creation time
    operations: [copy-blob-from-url]
    covers: [creation-time]
    given: {blob: {block_blob: {content: old}}}
    steps:
      - wait: next-second
      - request: example
      - request: HEAD ${blob.path}
        expect: {status: 200, headers: {x-ms-creation-time: {after: "${blob.last_modified}"}}}

  - id: fixed-lease
    title: The id of a fixed lease is refused, and accepted once the lease is infinite
    operations: [copy-blob]
    covers: [infinite-lease]
    steps:
      - &lease-for-a-minute
        request: PUT ${blob.path}?comp=lease
        headers: {x-ms-lease-action: acquire, x-ms-lease-duration: 60, x-ms-proposed-lease-id: *fixed-id}
        setup: true
      - request: example
        headers: {x-ms-lease-id: *fixed-id}
        expect: {status: 412, error_code: InfiniteLeaseDurationRequired, unchanged: [blob]}
      - request: PUT ${blob.path}?comp=lease
        headers: {x-ms-lease-action: acquire, x-ms-lease-duration: -1, x-ms-proposed-lease-id: *fixed-id}
        setup: true
      - request: example
        headers: {x-ms-lease-id: *fixed-id}

  - id: fixed-lease
    title: The id of a fixed lease is accepted, and the lease stays
    operations: [copy-blob-from-url]
    covers: [fixed-lease]
    steps:
      - *lease-for-a-minute
      - request: example
        headers: {x-ms-lease-id: *fixed-id}
      - request: HEAD ${blob.path}
        headers: {x-ms-lease-id: *fixed-id}
        expect: {status: 200, headers: {x-ms-lease-state: leased, x-ms-lease-duration: fixed}}

  - id: new-blob-lease-id
    title: A lease id for a destination that does not exist is refused
    covers: [new-blob-conditions]
    since: 2013-08-15
    given: {blob: {absent: {}}}
    steps:
      - request: example
        headers: {x-ms-lease-id: *fixed-id}
        expect: {status: 412, unchanged: [blob]}
        control: example

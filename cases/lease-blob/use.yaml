# What each lease state means for reads and writes. In row ids, A is the blob's lease id and B is another.
operation: lease-blob
anchors:
  - &a ${blob.lease_id}
  - &b bbbbbbbb-0000-4000-8000-00000000000b
  - &given {blob: {block_blob: {content: hello, lease: "${row.state}"}}}
  - &write
    request: PUT ${blob.path}
    headers: {x-ms-blob-type: BlockBlob, x-ms-lease-id: "${row.lease}"}
    body: new
  - &read
    request: GET ${blob.path}
    headers: {x-ms-lease-id: "${row.lease}"}
  # The last step shows that the lease still has its id, or that the blob is free.
  - &release
    request: PUT ${blob.path}?comp=lease
    headers: {x-ms-lease-action: release, x-ms-lease-id: *a}
    expect: {status: 200}
  - &acquire
    request: PUT ${blob.path}?comp=lease
    headers: {x-ms-lease-action: acquire, x-ms-lease-duration: -1}
    expect: {status: 201}
cases:
  - title: A write with ${row.what} leaves the lease ${row.to}
    covers: [guards-writes]
    tags: ["${row.level}"]
    table:
      - {id: write-allowed-leased-a, level: essential, what: the held lease's id, state: active, lease: *a, to: leased, last: *release}
      - {id: write-allowed-breaking-a, what: the breaking lease's id, state: breaking, lease: *a, to: breaking, last: *release}
      - {id: write-allowed-released-none, what: no id after a release, state: released, to: available, last: *acquire}
      - {id: write-allowed-broken-none, what: no id after a break, state: broken, to: available, last: *acquire}
    given: *given
    steps:
      - {<<: *write, expect: {status: 201}}
      - request: GET ${blob.path}
        expect: {status: 200, headers: {x-ms-lease-state: "${row.to}"}, body: new}
      - ${row.last}

  - title: A write with ${row.what} is refused
    covers: [guards-writes]
    table:
      - {id: write-refused-released-a, what: a released lease's id, state: released, lease: *a, last: *acquire}
      - {id: write-refused-available-b, what: an id for a blob with no lease, lease: *b,
         code: LeaseNotPresentWithBlobOperation, last: *acquire}
      - {id: write-refused-leased-b, what: the wrong id for a held lease, state: active, lease: *b,
         code: LeaseIdMismatchWithBlobOperation, last: *release}
      - {id: write-refused-leased-none, what: no id for a held lease, state: active, code: LeaseIdMissing, last: *release}
      - {id: write-refused-breaking-b, what: the wrong id for a breaking lease, state: breaking, lease: *b, last: *release}
      - {id: write-refused-breaking-none, what: no id for a breaking lease, state: breaking, code: LeaseIdMissing, last: *release}
      - {id: write-refused-broken-a, what: a broken lease's id, state: broken, lease: *a, last: *release}
      - {id: write-refused-broken-b, what: the wrong id for a broken lease, state: broken, lease: *b, last: *release}
    given: *given
    steps:
      - {<<: *write, expect: {status: 412, error_code: "${row.code}", unchanged: [blob]}}
      - ${row.last}

  - title: A read with ${row.what} leaves the lease ${row.to}
    covers: [guards-reads]
    table:
      - {id: read-allowed-leased-a, what: the held lease's id, state: active, lease: *a, to: leased}
      - {id: read-allowed-leased-none, what: no id, state: active, to: leased}
      - {id: read-allowed-breaking-a, what: the breaking lease's id, state: breaking, lease: *a, to: breaking}
      - {id: read-allowed-breaking-none, what: no id, state: breaking, to: breaking}
      - {id: read-allowed-broken-none, what: no id, state: broken, to: broken}
    given: *given
    steps:
      - {<<: *read, expect: {status: 200, headers: {x-ms-lease-state: "${row.to}"}, body: hello, unchanged: [blob]}}
      - *release

  - title: A read with ${row.what} is refused
    covers: [guards-reads]
    table:
      - {id: read-refused-released-a, what: a released lease's id, state: released, lease: *a, status: 412, last: *acquire}
      - {id: read-refused-available-b, what: an id for a blob with no lease, lease: *b, status: 412, last: *acquire}
      - {id: read-refused-leased-b, what: the wrong id for a held lease, state: active, lease: *b, status: 412, last: *release}
      - {id: read-refused-breaking-b, what: the wrong id for a breaking lease, state: breaking,
         lease: *b, status: [409, 412], last: *release}
      - {id: read-refused-broken-a, what: a broken lease's id, state: broken, lease: *a, status: 412, last: *release}
      - {id: read-refused-broken-b, what: the wrong id for a broken lease, state: broken, lease: *b, status: 412, last: *release}
    given: *given
    steps:
      - {<<: *read, expect: {status: "${row.status}"}, control: {omit: [x-ms-lease-id]}}
      - ${row.last}

  - id: break-period-ends
    title: When the break period is over, the lease is broken and a write with its id gets LeaseLost
    covers: [break, guards-writes]
    given: {blob: {block_blob: {content: hello, lease: active}}}
    steps:
      - request: PUT ${blob.path}?comp=lease
        headers: {x-ms-lease-action: break, x-ms-lease-break-period: 1}
        expect: {status: 202}
      - request: HEAD ${blob.path}
        until: {headers: {x-ms-lease-state: broken}}
        within: 10s
        expect: {status: 200, headers: {x-ms-lease-status: unlocked}}
      - request: PUT ${blob.path}
        headers: {x-ms-blob-type: BlockBlob, x-ms-lease-id: *a}
        body: new
        expect: {status: 412, error_code: LeaseLost, unchanged: [blob]}
        control: {omit: [x-ms-lease-id]}

  - title: A lease on ${row.what} keeps it from being deleted
    covers: [blob-types, guards-writes]
    table:
      - {id: blob-type-block, what: a block blob, blob: {block_blob: {content: hello}}}
      - {id: blob-type-page, what: a page blob, blob: {page_blob: {size: 512}}}
      - {id: blob-type-append, what: an append blob, blob: {append_blob: {content: hello}}}
    given: {blob: "${row.blob}"}
    steps:
      - request: example
        capture: {granted: x-ms-lease-id}
      - request: DELETE ${blob.path}
        expect: {status: 412, error_code: LeaseIdMissing, unchanged: [blob]}
        control: {headers: {x-ms-lease-id: "${granted}"}}

  - id: snapshot
    title: A snapshot cannot be leased
    covers: [snapshot]
    given: {blob: {snapshot: true}}
    steps:
      - request: example
        query: {snapshot: "${blob.snapshot}"}
        expect: {status: 400, unchanged: [blob]}
        control: example

  - id: uncommitted
    title: A name that has only staged blocks is leased, and committed with the lease's id
    covers: [uncommitted]
    given: {blob: {absent: {uncommitted: [staged]}}}
    steps:
      - request: example
        effect: false
        capture: {lease: x-ms-lease-id}
      - request: PUT ${blob.path}?comp=blocklist
        headers: {x-ms-lease-id: "${lease}"}
        body: <BlockList><Latest>${base64('stage-000')}</Latest></BlockList>
        expect: {status: 201}
      - request: GET ${blob.path}
        expect: {status: 200, headers: {x-ms-lease-state: leased}, body: staged}

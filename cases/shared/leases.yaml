# x-ms-lease-id on the blob that a request acts on.
anchors:
  - &leased {blob: {lease: active}}
  - &own-id {x-ms-lease-id: "${blob.lease_id}"}
  - &some [snapshot-blob, put-page-from-url, append-block-from-url, put-blob, get-page-ranges]

cases:
  - id: lease-id-missing
    title: A write to a leased blob without the lease id is refused
    operations:
      [put-page-from-url, append-block-from-url, {id: put-blob, level: essential}, set-blob-properties, set-blob-metadata, set-blob-tags,
       set-blob-tier, delete-blob, copy-blob, copy-blob-from-url, put-blob-from-url, put-block, put-block-from-url,
       put-block-list, put-page, append-block, append-blob-seal]
    covers: [lease-required]
    tags: ["${op.level}"]
    given: *leased
    steps:
      - request: example
        expect: {status: 412, error_code: LeaseIdMissing, unchanged: [blob]}
        control: {headers: *own-id}

  - id: lease-id-optional
    title: A leased blob needs no lease id for this operation
    operations: [snapshot-blob, get-blob, get-blob-properties, get-blob-metadata, get-block-list, get-page-ranges]
    covers: [lease-optional]
    given: *leased
    steps:
      - request: example

  - id: lease-id-right
    title: A request with the id of the blob's lease goes ahead
    operations: [snapshot-blob, put-page-from-url, append-block-from-url]
    covers: [lease-match]
    given: *leased
    steps:
      - request: example
        headers: *own-id

  - id: lease-id-wrong
    title: A request with another id than that of the blob's lease is refused
    operations:
      [snapshot-blob, put-page-from-url, append-block-from-url, put-blob, get-blob, get-blob-properties,
       set-blob-properties, get-blob-metadata, set-blob-metadata, get-blob-tags, set-blob-tags, set-blob-tier,
       delete-blob, copy-blob, copy-blob-from-url, put-blob-from-url, put-block, put-block-from-url, put-block-list,
       get-block-list, put-page, get-page-ranges, append-block, append-blob-seal]
    covers: [lease-match]
    given: *leased
    steps:
      - request: example
        headers: {x-ms-lease-id: "${uuid()}"}
        expect: {status: 412, error_code: LeaseIdMismatchWithBlobOperation, unchanged: [blob]}
        control: {headers: *own-id}

  # A pending copy changes its destination by itself, so the control stands in for `unchanged`: it needs the copy still pending.
  - title: A copy to a leased blob is not aborted with ${row.what}
    operation: abort-copy-blob
    covers: ["${row.rule}"]
    given: *leased
    table:
      - {id: lease-id-missing, what: no lease id, rule: lease-required, code: LeaseIdMissing}
      - {id: lease-id-wrong, what: another lease id, rule: lease-match,
         code: LeaseIdMismatchWithBlobOperation, lease: "${uuid()}"}
    steps:
      - request: example
        headers: {x-ms-lease-id: "${row.lease}"}
        expect: {status: 412, error_code: "${row.code}"}
        control: {headers: *own-id}

  - id: lease-id-without-lease
    title: A request with a lease id for a blob that has no lease is refused
    operations:
      [snapshot-blob, put-page-from-url, append-block-from-url, put-blob, get-blob, get-blob-properties,
       set-blob-properties, get-blob-metadata, set-blob-metadata, get-blob-tags, set-blob-tags, set-blob-tier,
       delete-blob, copy-blob, copy-blob-from-url, put-blob-from-url, put-block, put-block-from-url, put-block-list,
       get-block-list, put-page, get-page-ranges, append-block, append-blob-seal]
    covers: [lease-absent]
    steps:
      - request: example
        headers: {x-ms-lease-id: "${uuid()}"}
        expect: {status: 412, error_code: LeaseNotPresentWithBlobOperation, unchanged: [blob]}
        control: example

  - id: lease-id-malformed
    title: A lease id that is not a GUID is refused
    operations: [snapshot-blob, put-page-from-url, append-block-from-url, get-blob-tags, put-block-from-url, put-page]
    covers: [lease-id-format]
    given: *leased
    steps:
      - request: example
        headers: {x-ms-lease-id: not-a-guid}
        expect: {status: 400, error_code: InvalidHeaderValue, unchanged: [blob]}
        control: {headers: *own-id}

  - title: The id of a lease that was ${row.state} is refused, and none is needed
    operations: *some
    covers: [lease-ended]
    table: [{id: lease-id-released, state: released}, {id: lease-id-broken, state: broken}]
    given: {blob: {lease: "${row.state}"}}
    steps:
      - request: example
        headers: *own-id
        expect: {status: 412, unchanged: [blob]}
        control: example

  - id: clears-broken-lease
    title: A write makes a broken lease available
    operations: [set-blob-properties, set-blob-metadata, copy-blob, copy-blob-from-url, put-blob-from-url, put-block-list]
    covers: [write-ends-broken-lease]
    given: {blob: {lease: broken}}
    steps:
      - request: example
      - request: HEAD ${blob.path}
        expect: {status: 200, headers: {x-ms-lease-state: available}}

  - id: lease-id-breaking
    title: A lease that is being broken still guards the blob, and its id still works
    operations: [put-page-from-url, append-block-from-url, put-block]
    covers: [lease-breaking]
    given: {blob: {lease: breaking}}
    steps:
      - request: example
        expect: {status: 412, error_code: LeaseIdMissing, unchanged: [blob]}
      - request: example
        headers: *own-id

  - id: lease-id-expired
    title: The id of a lease that has expired is refused as lost
    operations: *some
    tags: [slow]
    covers: [lease-lost]
    given: {blob: {lease: expired}}
    steps:
      - request: example
        headers: *own-id
        expect: {status: 412, error_code: LeaseLost, unchanged: [blob]}
        control: example

  - id: lease-id-after-break-period
    title: The id of a lease whose break period has run out is refused as lost
    operation: put-blob
    covers: [lease-lost]
    steps:
      - request: PUT ${blob.path}?comp=lease
        setup: true
        headers: {x-ms-lease-action: acquire, x-ms-lease-duration: 15, x-ms-proposed-lease-id: "${uuid()}"}
        capture: {lost_lease: x-ms-lease-id}
      - request: PUT ${blob.path}?comp=lease
        setup: true
        headers: {x-ms-lease-action: break, x-ms-lease-break-period: 1}
      - request: HEAD ${blob.path}
        setup: true
        until: {headers: {x-ms-lease-state: {not: breaking}}}
      - request: example
        headers: {x-ms-lease-id: "${lost_lease}"}
        expect: {status: 412, error_code: LeaseLost, unchanged: [blob]}
        control: example

  - id: lease-before-overwrite-guard
    title: "With If-None-Match: * and no lease id, a leased blob is refused for its lease"
    operations: [put-blob, put-blob-from-url]
    covers: [lease-before-overwrite-guard]
    given: {blob: {lease: active}}
    steps:
      - request: example
        headers: {if-none-match: "*"}
        expect: {status: 412, error_code: LeaseIdMissing, unchanged: [blob]}
        control: {omit: [if-none-match], headers: {x-ms-lease-id: "${blob.lease_id}"}}

  - id: lease-lifts-overwrite-guard
    title: "With the id of its lease, a blob is overwritten in spite of If-None-Match: *"
    operations: [put-blob, put-block-list, put-blob-from-url]
    covers: [lease-lifts-overwrite-guard]
    given: {blob: {lease: active}}
    steps:
      - request: example
        headers: {if-none-match: "*", x-ms-lease-id: "${blob.lease_id}"}

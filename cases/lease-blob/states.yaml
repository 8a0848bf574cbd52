# The state table, for the states that need no wait. In row ids, A is the blob's lease id, and B and C are others.
operation: lease-blob
anchors:
  - &a ${blob.lease_id}
  - &b bbbbbbbb-0000-4000-8000-00000000000b
  - &c cccccccc-0000-4000-8000-00000000000c
  - &action
    request: PUT ${blob.path}?comp=lease
    headers:
      x-ms-lease-action: ${row.action}
      x-ms-lease-id: ${row.lease}
      x-ms-proposed-lease-id: ${row.proposed}
      x-ms-lease-duration: ${row.duration}
  - &action-or-break
    request: PUT ${blob.path}?comp=lease
    headers:
      x-ms-lease-action: ${row.action}
      x-ms-lease-id: ${row.lease}
      x-ms-proposed-lease-id: ${row.proposed}
      x-ms-lease-break-period: ${row.period}
  - &release-a
    request: PUT ${blob.path}?comp=lease
    headers: {x-ms-lease-action: release, x-ms-lease-id: *a}
    expect: {status: 200}
  - &refused {status: 409, error_code: "${row.code}", unchanged: [blob]}
cases:
  - id: acquire-new-id
    title: Acquiring with no proposed id leases a blob that is ${row.id} under a new one
    covers: [acquire]
    tags: ["${row.level}"]
    table:
      - {id: available, level: essential}
      - {id: released, state: released}
      - {id: broken, state: broken}
    given: {blob: {block_blob: {content: hello, lease: "${row.state}"}}}
    steps:
      - request: example
        expect: {headers: {x-ms-lease-id: {format: uuid, not: *a}}}
        capture: {granted: x-ms-lease-id}
      - request: PUT ${blob.path}?comp=lease
        headers: {x-ms-lease-action: renew, x-ms-lease-id: "${granted}"}
        expect: {status: 200}

  - title: ${row.title}
    covers: ["${row.rule}"]
    tags: ["${row.level}"]
    table:
      - {id: ends-leased-available-acquire-a, title: An available blob is leased under the proposed id,
         rule: acquire, action: acquire, proposed: *a, duration: -1, status: 201, holder: *a, kind: infinite}
      - {id: ends-leased-leased-acquire-a, title: Acquiring a held lease with its own id sets a new duration,
         rule: acquire-held, state: active, action: acquire, proposed: *a, duration: 60, status: 201, holder: *a, kind: fixed}
      - {id: ends-leased-leased-change-a-to-b, title: Changing a held lease gives it the proposed id,
         rule: change, state: active, action: change, lease: *a, proposed: *b, status: 200, holder: *b, kind: infinite}
      - {id: ends-leased-leased-change-b-to-a, title: Changing a held lease to the id that it already has succeeds,
         rule: change, state: active, action: change, lease: *b, proposed: *a, status: 200, holder: *a, kind: infinite}
      - {id: ends-leased-leased-renew-a, level: essential, title: A held lease is renewed with its id,
         rule: renew, state: active, action: renew, lease: *a, status: 200, holder: *a, kind: infinite}
      - {id: ends-leased-broken-acquire-a, title: A broken lease is acquired again under its old id,
         rule: acquire, state: broken, action: acquire, proposed: *a, duration: -1, status: 201, holder: *a, kind: infinite}
      - {id: ends-leased-broken-acquire-b, title: A broken lease is acquired under another id,
         rule: acquire, state: broken, action: acquire, proposed: *b, duration: -1, status: 201, holder: *b, kind: infinite}
    given: {blob: {block_blob: {content: hello, lease: "${row.state}"}}}
    steps:
      - <<: *action
        expect: {status: "${row.status}", headers: {x-ms-lease-id: "${row.holder}"}}
      - request: HEAD ${blob.path}
        headers: {x-ms-lease-id: "${row.holder}"}
        expect:
          status: 200
          headers: {x-ms-lease-state: leased, x-ms-lease-status: locked, x-ms-lease-duration: "${row.kind}"}

  - title: Breaking a ${row.from} lease with a period of ${row.period} leaves it ${row.to}
    covers: [break, break-period]
    table:
      - {id: break-leased-now, state: active, from: held, period: 0, to: broken, lock: unlocked, time: 0}
      - {id: break-leased-later, state: active, from: held, period: 60, to: breaking, lock: locked, time: {one_of: [59, 60]}}
      - {id: break-breaking-now, state: breaking, from: breaking, period: 0, to: broken, lock: unlocked, time: 0}
      - {id: break-breaking-sooner, state: breaking, from: breaking, period: 30, to: breaking,
         lock: locked, time: {one_of: [29, 30]}}
      - {id: break-broken-now, state: broken, from: broken, period: 0, to: broken, lock: unlocked, time: 0}
      - {id: break-broken-later, state: broken, from: broken, period: 30, to: broken, lock: unlocked, time: 0}
    given: {blob: {block_blob: {content: hello, lease: "${row.state}"}}}
    steps:
      - request: PUT ${blob.path}?comp=lease
        headers: {x-ms-lease-action: break, x-ms-lease-break-period: "${row.period}"}
        expect: {status: 202, headers: {x-ms-lease-time: "${row.time}"}}
      - request: HEAD ${blob.path}
        expect: {status: 200, headers: {x-ms-lease-state: "${row.to}", x-ms-lease-status: "${row.lock}"}}
      - *release-a

  - title: Releasing a lease that is ${row.what} makes the blob available at once
    covers: [release]
    tags: ["${row.level}"]
    table:
      - {id: release-leased, level: essential, what: held, state: active}
      - {id: release-breaking, what: breaking, state: breaking}
      - {id: release-broken, what: broken, state: broken}
    given: {blob: {block_blob: {content: hello, lease: "${row.state}"}}}
    steps:
      - *release-a
      - request: HEAD ${blob.path}
        expect: {status: 200, headers: {x-ms-lease-state: available, x-ms-lease-status: unlocked}}
      - request: example

  - id: available-refuses
    title: A blob that was never leased refuses ${row.id}
    covers: ["${row.rule}"]
    table:
      - {id: break-now, rule: break, action: break, period: 0, code: LeaseNotPresentWithLeaseOperation}
      - {id: break-later, rule: break, action: break, period: 30, code: LeaseNotPresentWithLeaseOperation}
      - {id: change, rule: change, action: change, lease: *a, proposed: *b}
      - {id: renew, rule: renew, action: renew, lease: *a}
      - {id: release, rule: release, action: release, lease: *a}
    steps:
      - {<<: *action-or-break, expect: *refused, control: example}

  - id: released-refuses
    title: A released lease refuses ${row.id}
    covers: ["${row.rule}"]
    table:
      - {id: break, rule: released, action: break, period: 0, code: LeaseNotPresentWithLeaseOperation}
      - {id: renew-a, rule: released, action: renew, lease: *a, code: LeaseIdMismatchWithLeaseOperation}
      - {id: change-a-to-b, rule: change, action: change, lease: *a, proposed: *b}
      - {id: change-b-to-a, rule: change, action: change, lease: *b, proposed: *a}
      - {id: release-a, rule: release, action: release, lease: *a}
    given: {blob: {lease: released}}
    steps:
      - {<<: *action-or-break, expect: *refused, control: example}

  - id: leased-refuses
    title: A held lease refuses ${row.id}
    covers: ["${row.rule}"]
    tags: ["${row.level}"]
    table:
      - {id: acquire, rule: acquire-held, action: acquire, duration: -1, code: LeaseAlreadyPresent, fix: {x-ms-proposed-lease-id: *a}}
      - {id: acquire-b, level: essential, rule: acquire-held, action: acquire, proposed: *b, duration: -1, code: LeaseAlreadyPresent,
         fix: {x-ms-proposed-lease-id: *a}}
      - {id: change-b-to-c, rule: change, action: change, lease: *b, proposed: *c, code: LeaseIdMismatchWithLeaseOperation,
         fix: {x-ms-lease-id: *a}}
      - {id: renew-b, rule: renew, action: renew, lease: *b, code: LeaseIdMismatchWithLeaseOperation, fix: {x-ms-lease-id: *a}}
      - {id: release-b, rule: release, action: release, lease: *b, code: LeaseIdMismatchWithLeaseOperation, fix: {x-ms-lease-id: *a}}
    given: {blob: {block_blob: {content: hello, lease: active}}}
    steps:
      - {<<: *action, expect: *refused, control: {headers: "${row.fix}"}}

  - id: breaking-refuses
    title: A breaking lease refuses ${row.id}, and keeps its id
    covers: ["${row.rule}"]
    table:
      - {id: acquire, rule: acquire-held, action: acquire, duration: -1}
      - {id: acquire-a, rule: acquire-held, action: acquire, proposed: *a, duration: -1, code: LeaseIsBreakingAndCannotBeAcquired}
      - {id: acquire-b, rule: acquire-held, action: acquire, proposed: *b, duration: -1}
      - {id: change-a-to-b, rule: change, action: change, lease: *a, proposed: *b, code: LeaseIsBreakingAndCannotBeChanged}
      - {id: change-b-to-a, rule: change, action: change, lease: *b, proposed: *a}
      - {id: change-b-to-c, rule: change, action: change, lease: *b, proposed: *c}
      - {id: renew-a, rule: renew, action: renew, lease: *a}
      - {id: renew-b, rule: renew, action: renew, lease: *b}
      - {id: release-b, rule: release, action: release, lease: *b, code: LeaseIdMismatchWithLeaseOperation}
    given: {blob: {block_blob: {content: hello, lease: breaking}}}
    steps:
      - {<<: *action, expect: *refused}
      - *release-a

  - id: broken-refuses
    title: A broken lease refuses ${row.id}, and keeps its id
    covers: ["${row.rule}"]
    table:
      - {id: change-a-to-b, rule: change, action: change, lease: *a, proposed: *b}
      - {id: change-b-to-a, rule: change, action: change, lease: *b, proposed: *a}
      - {id: change-b-to-c, rule: change, action: change, lease: *b, proposed: *c}
      - {id: renew-a, rule: renew, action: renew, lease: *a, code: LeaseIsBrokenAndCannotBeRenewed}
      - {id: renew-b, rule: renew, action: renew, lease: *b}
      - {id: release-b, rule: release, action: release, lease: *b, code: LeaseIdMismatchWithLeaseOperation}
    given: {blob: {block_blob: {content: hello, lease: broken}}}
    steps:
      - request: PUT ${blob.path}?comp=lease
        headers: {x-ms-lease-action: "${row.action}", x-ms-lease-id: "${row.lease}", x-ms-proposed-lease-id: "${row.proposed}"}
        expect: *refused
      - *release-a

  - id: old-id-after-change
    title: After a change the old id no longer renews the lease
    covers: [change]
    given: {blob: {block_blob: {content: hello, lease: active}}}
    steps:
      - request: PUT ${blob.path}?comp=lease
        headers: {x-ms-lease-action: change, x-ms-lease-id: *a, x-ms-proposed-lease-id: *b}
        expect: {status: 200}
      - request: PUT ${blob.path}?comp=lease
        headers: {x-ms-lease-action: renew, x-ms-lease-id: *a}
        expect: {status: 409, error_code: LeaseIdMismatchWithLeaseOperation, unchanged: [blob]}
        control: {headers: {x-ms-lease-id: *b}}

  - id: concurrent-acquire
    title: Of eight clients that acquire at once, exactly one gets the lease
    covers: [acquire, acquire-held]
    tags: [essential]
    steps:
      - request: example
        repeat: 8
        parallel: 8
        tally: {201: 1, 409: 7}
        expect: {status: [201, 409]}
      - request: HEAD ${blob.path}
        expect: {status: 200, headers: {x-ms-lease-state: leased}}

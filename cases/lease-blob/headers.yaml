operation: lease-blob
anchors:
  - &a ${blob.lease_id}
  - &b bbbbbbbb-0000-4000-8000-00000000000b
  - &leased {blob: {block_blob: {content: hello, lease: active}}}
cases:
  - title: A duration of ${row.seconds} gives a lease that is ${row.kind}
    covers: [duration]
    tags: ["${row.level}"]
    table:
      - {id: duration-infinite, seconds: -1, kind: infinite}
      - {id: duration-shortest, level: essential, seconds: 15, kind: fixed}
      - {id: duration-longest, seconds: 60, kind: fixed}
    steps:
      - request: example
        headers: {x-ms-lease-duration: "${row.seconds}"}
        effect: false
      - request: HEAD ${blob.path}
        expect: {status: 200, headers: {x-ms-lease-state: leased, x-ms-lease-duration: "${row.kind}"}}

  - title: A duration of ${row.seconds} is refused
    covers: [duration]
    table:
      - {id: bad-duration-negative, seconds: -2}
      - {id: bad-duration-zero, seconds: 0}
      - {id: bad-duration-too-short, seconds: 14}
      - {id: bad-duration-too-long, seconds: 61}
      - {id: bad-duration-not-a-number, seconds: forever}
    steps:
      - request: example
        headers: {x-ms-lease-duration: "${row.seconds}"}
        expect: {status: 400, error_code: InvalidHeaderValue, unchanged: [blob]}
        control: example

  - id: no-duration
    title: Acquiring without a duration is refused
    covers: [duration]
    steps:
      - request: example
        omit: [x-ms-lease-duration]
        expect: {status: 400, error_code: MissingRequiredHeader, unchanged: [blob]}
        control: example

  - id: duration-kept
    title: A duration sent with ${row.id} does not make an infinite lease fixed
    covers: [duration-fixed-at-acquire]
    table:
      - {id: renew}
      - {id: change, proposed: *a}
    given: *leased
    steps:
      - request: PUT ${blob.path}?comp=lease
        headers: {x-ms-lease-action: "${row.id}", x-ms-lease-id: *a, x-ms-proposed-lease-id: "${row.proposed}", x-ms-lease-duration: 30}
        expect: {status: [200, 400], unchanged: [blob]}
        control: {omit: [x-ms-lease-duration]}
      - request: HEAD ${blob.path}
        expect: {status: 200, headers: {x-ms-lease-duration: infinite}}

  - id: no-action
    title: A request with no action is refused
    covers: [required-headers]
    steps:
      - request: example
        omit: [x-ms-lease-action]
        expect: {status: 400, unchanged: [blob]}
        control: example

  - id: unknown-action
    title: An unknown action is refused
    covers: [required-headers]
    steps:
      - request: example
        headers: {x-ms-lease-action: borrow}
        expect: {status: 400, unchanged: [blob]}
        control: example

  - title: A ${row.action} without ${row.header} is refused
    covers: [required-headers]
    table:
      - {id: without-id-to-renew, action: renew, header: x-ms-lease-id, value: *a}
      - {id: without-id-to-release, action: release, header: x-ms-lease-id, value: *a}
      - {id: without-id-to-change, action: change, proposed: *b, header: x-ms-lease-id, value: *a}
      - {id: without-proposed-id-to-change, action: change, lease: *a, header: x-ms-proposed-lease-id, value: *b}
    given: *leased
    steps:
      - request: PUT ${blob.path}?comp=lease
        headers: {x-ms-lease-action: "${row.action}", x-ms-lease-id: "${row.lease}", x-ms-proposed-lease-id: "${row.proposed}"}
        expect: {status: 400, unchanged: [blob]}
        control: {headers: {"${row.header}": "${row.value}"}}

  - title: To ${row.action}, ${row.header} has to be a GUID
    covers: [id-is-guid]
    table:
      - {id: not-a-guid-acquire, action: acquire, duration: -1, proposed: nonsense, header: x-ms-proposed-lease-id}
      - {id: not-a-guid-renew, action: renew, state: active, lease: nonsense, header: x-ms-lease-id}
      - {id: not-a-guid-release, action: release, state: active, lease: nonsense, header: x-ms-lease-id}
      - {id: not-a-guid-change-from, action: change, state: active, lease: nonsense, proposed: *b, header: x-ms-lease-id}
      - {id: not-a-guid-change-to, action: change, state: active, lease: *a,
         proposed: bbbbbbbb-0000-4000-8000-0000000, header: x-ms-proposed-lease-id}
    given: {blob: {block_blob: {content: hello, lease: "${row.state}"}}}
    steps:
      - request: PUT ${blob.path}?comp=lease
        headers:
          x-ms-lease-action: ${row.action}
          x-ms-lease-id: ${row.lease}
          x-ms-proposed-lease-id: ${row.proposed}
          x-ms-lease-duration: ${row.duration}
        expect: {status: 400, error_code: InvalidHeaderValue, unchanged: [blob]}
        control: {headers: {"${row.header}": *a}}

  - title: A GUID written ${row.how} names the same lease
    covers: [guid-forms]
    table:
      - {id: guid-form-no-hyphens, how: without hyphens, guid: bbbbbbbb00004000800000000000000b}
      - {id: guid-form-upper-case, how: in upper case, guid: BBBBBBBB-0000-4000-8000-00000000000B}
      - {id: guid-form-braces, how: in braces, guid: "{bbbbbbbb-0000-4000-8000-00000000000b}"}
      - {id: guid-form-parentheses, how: in parentheses, guid: (bbbbbbbb-0000-4000-8000-00000000000b)}
    steps:
      - request: example
        headers: {x-ms-proposed-lease-id: *b}
      - request: PUT ${blob.path}?comp=lease
        headers: {x-ms-lease-action: release, x-ms-lease-id: "${row.guid}"}
        expect: {status: 200}
      - request: HEAD ${blob.path}
        expect: {status: 200, headers: {x-ms-lease-state: available}}

  - id: guid-returned-with-hyphens
    title: A proposed id without hyphens comes back with them
    covers: [guid-forms]
    steps:
      - request: example
        headers: {x-ms-proposed-lease-id: bbbbbbbb00004000800000000000000b}
        expect: {headers: {x-ms-lease-id: *b}}

  - title: ${row.title}
    covers: [break-period]
    table:
      - {id: break-time-infinite-no-period, title: With no period an infinite lease breaks at once,
         seconds: -1, time: 0, to: broken}
      - {id: break-time-fixed-no-period, title: With no period a fixed lease breaks when its time is over,
         seconds: 60, time: {matches: "[45][0-9]|60"}, to: breaking}
      - {id: break-time-shorter-period, title: A period shorter than the time left is used,
         seconds: 60, period: 30, time: {one_of: [29, 30]}, to: breaking}
      - {id: break-time-longer-period, title: A period longer than the time left does not extend the lease,
         seconds: 30, period: 60, time: {matches: "[12][0-9]|30"}, to: breaking}
    steps:
      - request: example
        headers: {x-ms-lease-duration: "${row.seconds}"}
      - request: PUT ${blob.path}?comp=lease
        headers: {x-ms-lease-action: break, x-ms-lease-break-period: "${row.period}"}
        expect: {status: 202, headers: {x-ms-lease-time: "${row.time}"}}
      - request: HEAD ${blob.path}
        expect: {status: 200, headers: {x-ms-lease-state: "${row.to}"}}

  - id: break-not-extended
    title: A second break with a longer period does not extend the first
    covers: [break-period]
    given: *leased
    steps:
      - request: PUT ${blob.path}?comp=lease
        headers: {x-ms-lease-action: break, x-ms-lease-break-period: 30}
        expect: {status: 202}
      - request: PUT ${blob.path}?comp=lease
        headers: {x-ms-lease-action: break, x-ms-lease-break-period: 60}
        expect: {status: 202, headers: {x-ms-lease-time: {matches: "[12][0-9]|30"}}}

  - title: A break period of ${row.period} is refused
    covers: [break-period]
    table:
      - {id: bad-break-period-negative, period: -1}
      - {id: bad-break-period-too-long, period: 61}
    given: *leased
    steps:
      - request: PUT ${blob.path}?comp=lease
        headers: {x-ms-lease-action: break, x-ms-lease-break-period: "${row.period}"}
        expect: {status: 400, unchanged: [blob]}
        control: {headers: {x-ms-lease-break-period: 60}}

  - id: etag-kept
    title: The ${row.id} action returns the blob's ETag and Last-Modified, and changes neither
    covers: [etag-unchanged, time-only-on-break]
    tags: ["${row.level}"]
    since: 2013-08-15
    table:
      - {id: acquire, level: essential, duration: -1, status: 201, to: leased, time: {absent: true}}
      - {id: renew, level: essential, state: active, lease: *a, status: 200, to: leased, time: {absent: true}}
      - {id: change, state: active, lease: *a, proposed: *b, status: 200, to: leased, time: {absent: true}}
      - {id: release, level: essential, state: active, lease: *a, status: 200, to: available, time: {absent: true}}
      - {id: break, level: essential, state: active, status: 202, to: broken, time: 0}
    given: {blob: {block_blob: {content: hello, lease: "${row.state}"}}}
    steps:
      - wait: next-second
      - request: PUT ${blob.path}?comp=lease
        headers:
          x-ms-lease-action: ${row.id}
          x-ms-lease-id: ${row.lease}
          x-ms-proposed-lease-id: ${row.proposed}
          x-ms-lease-duration: ${row.duration}
        expect:
          status: ${row.status}
          headers: {etag: "${blob.etag}", last-modified: "${blob.last_modified}", x-ms-lease-time: "${row.time}"}
          body: ""
      - request: HEAD ${blob.path}
        expect:
          status: 200
          headers: {etag: "${blob.etag}", last-modified: "${blob.last_modified}", x-ms-lease-state: "${row.to}"}

operation: set-blob-tier
anchors:
  archived: &archived {blob: {tier: Archive}}
  rehydrate: &rehydrate
    request: example
    expect: {status: 202}
cases:
  - title: A blob in ${row.from} set to Archive is there at once, and cannot be read
    covers: [archive]
    table:
      - {id: archive-from-hot, from: Hot}
      - {id: archive-from-cool, from: Cool}
      - {id: archive-again, from: Archive}
    given: {blob: {tier: "${row.from}"}}
    steps:
      - request: example
        headers: {x-ms-access-tier: Archive}
        effect: false
      - request: HEAD ${blob.path}
        expect: {status: 200, headers: {x-ms-access-tier: Archive, x-ms-archive-status: {absent: true}}}
      - request: GET ${blob.path}
        expect: {status: 409, error_code: BlobArchived}

  - title: An archived blob set to ${row.tier} stays archived for now, and may be set so again
    covers: [rehydrate, while-rehydrating]
    table:
      - {id: rehydrate-to-hot, tier: Hot, status: rehydrate-pending-to-hot}
      - {id: rehydrate-to-cool, tier: Cool, status: rehydrate-pending-to-cool}
    given: *archived
    steps:
      - <<: *rehydrate
        headers: {x-ms-access-tier: "${row.tier}"}
      - request: HEAD ${blob.path}
        expect: {status: 200, headers: {x-ms-access-tier: Archive, x-ms-archive-status: "${row.status}"}}
      - request: GET ${blob.path}
        expect: {status: 409}
      - <<: *rehydrate
        headers: {x-ms-access-tier: "${row.tier}"}

  - title: A blob on its way to ${row.pending} cannot be set to ${row.tier}
    covers: [while-rehydrating]
    table:
      - {id: rehydrating-to-hot-set-cool, pending: Hot, tier: Cool, status: rehydrate-pending-to-hot}
      - {id: rehydrating-to-hot-set-archive, pending: Hot, tier: Archive, status: rehydrate-pending-to-hot}
      - {id: rehydrating-to-cool-set-hot, pending: Cool, tier: Hot, status: rehydrate-pending-to-cool}
      - {id: rehydrating-to-cool-set-archive, pending: Cool, tier: Archive, status: rehydrate-pending-to-cool}
    given: *archived
    steps:
      - <<: *rehydrate
        headers: {x-ms-access-tier: "${row.pending}"}
      - request: example
        headers: {x-ms-access-tier: "${row.tier}"}
        expect: {status: 409, error_code: BlobBeingRehydrated, unchanged: [blob]}
        control: {headers: {x-ms-access-tier: "${row.pending}"}, expect: {status: 202}}
      - request: HEAD ${blob.path}
        expect: {status: 200, headers: {x-ms-archive-status: "${row.status}"}}

  - title: A rehydration with ${row.what} has the priority ${row.reported}
    covers: [priority]
    # The version from which Get Blob Properties reports the priority.
    since: 2019-12-12
    table:
      - {id: priority-high, what: "x-ms-rehydrate-priority: High", priority: High, reported: High}
      - {id: priority-standard, what: "x-ms-rehydrate-priority: Standard", priority: Standard, reported: Standard}
      - {id: priority-default, what: no x-ms-rehydrate-priority, reported: Standard}
    given: *archived
    steps:
      - <<: *rehydrate
        headers: {x-ms-rehydrate-priority: "${row.priority}"}
      - request: HEAD ${blob.path}
        expect: {status: 200, headers: {x-ms-rehydrate-priority: "${row.reported}"}}

  - id: priority-invalid
    title: An unknown priority is refused
    covers: [priority]
    since: 2019-02-02
    given: *archived
    steps:
      - request: example
        headers: {x-ms-rehydrate-priority: None}
        expect: {status: 400, error_code: InvalidHeaderValue, unchanged: [blob]}
        control: {headers: {x-ms-rehydrate-priority: High}, expect: {status: 202}}

  - title: ${row.title}
    covers: [priority-change]
    since: 2019-12-12
    requires: [shared-key]
    table:
      - {id: priority-change-raised, title: At version 2020-06-12 the priority can be raised, version: 2020-06-12, reported: High}
      - {id: priority-change-ignored, title: At version 2020-04-08 the first priority stays,
         version: 2020-04-08, reported: Standard}
    given: *archived
    steps:
      - <<: *rehydrate
        headers: {x-ms-version: "${row.version}", x-ms-rehydrate-priority: Standard}
      - <<: *rehydrate
        headers: {x-ms-version: "${row.version}", x-ms-rehydrate-priority: High}
      - request: HEAD ${blob.path}
        expect: {status: 200, headers: {x-ms-rehydrate-priority: "${row.reported}"}}

  - id: priority-not-lowered
    title: The priority cannot be lowered
    covers: [priority-change]
    since: 2019-12-12
    given: *archived
    steps:
      - <<: *rehydrate
        headers: {x-ms-rehydrate-priority: High}
      # The page does not say whether the attempt is ignored or refused.
      - request: example
        headers: {x-ms-rehydrate-priority: Standard}
        expect: {status: [202, 400, 409]}
      - request: HEAD ${blob.path}
        expect: {status: 200, headers: {x-ms-rehydrate-priority: High}}

  - id: archived-snapshot
    title: An archived snapshot cannot be rehydrated
    covers: [archived-snapshot]
    since: 2019-12-12
    given: {blob: {snapshot: true}}
    steps:
      - request: example
        query: {snapshot: "${blob.snapshot}"}
        headers: {x-ms-access-tier: Archive}
        effect: false
      - request: example
        query: {snapshot: "${blob.snapshot}"}
        expect: {status: 409, error_code: BlobOperationNotSupported}
      - request: HEAD ${blob.snapshot_path}
        expect: {status: 200, headers: {x-ms-access-tier: Archive, x-ms-archive-status: {absent: true}}}

  - id: archived-version
    title: An archived earlier version cannot be rehydrated
    covers: [archived-version]
    since: 2019-12-12
    steps:
      - {request: "PUT ${blob.path}", headers: {x-ms-blob-type: BlockBlob}, body: later, setup: true}
      - request: example
        query: &earlier {versionid: "${blob.version_id}"}
        headers: {x-ms-access-tier: Archive}
        effect: false
      - request: example
        query: *earlier
        expect: {status: 409, error_code: BlobOperationNotSupported, unchanged: [blob]}
      - request: HEAD ${blob.path}
        query: *earlier
        expect: {status: 200, headers: {x-ms-access-tier: Archive, x-ms-archive-status: {absent: true}}}

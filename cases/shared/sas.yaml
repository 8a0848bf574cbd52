anchors:
  - &some [snapshot-blob, incremental-copy-blob, put-page-from-url, append-block-from-url, put-block-list, get-block-list]
  # `enough` is one permission that allows the operation, and `others` are some that do not.
  - &read {enough: r, others: acwd, target: [blob]}
  - &write {enough: w, others: racd, target: [blob]}
  # For operations that `c` allows at least in some cases.
  - &create {enough: w, others: rad, target: [blob]}
  - &append {enough: w, others: rcd, target: [blob]}
  - &tags {enough: t, others: racwd, target: [blob]}
  - &blob-operations
    - {<<: *create, id: snapshot-blob}
    - {<<: *create, id: incremental-copy-blob}
    - {<<: *write, id: put-page-from-url}
    - {<<: *append, id: append-block-from-url}
    - {<<: *create, id: put-blob}
    - {<<: *read, id: get-blob, level: essential}
    - {<<: *read, id: get-blob-properties}
    - {<<: *write, id: set-blob-properties}
    - {<<: *read, id: get-blob-metadata}
    - {<<: *write, id: set-blob-metadata}
    - {<<: *tags, id: get-blob-tags}
    - {<<: *tags, id: set-blob-tags}
    - {<<: *write, id: set-blob-tier}
    - {id: delete-blob, enough: d, others: racw, target: [blob]}
    - {<<: *write, id: lease-blob}
    - {<<: *create, id: copy-blob}
    - {id: abort-copy-blob, enough: w, others: rad}
    - {<<: *create, id: copy-blob-from-url}
    - {<<: *create, id: put-blob-from-url}
    - {<<: *create, id: put-block}
    - {<<: *create, id: put-block-from-url}
    - {<<: *create, id: put-block-list}
    - {<<: *read, id: get-block-list}
    - {<<: *write, id: put-page}
    - {<<: *read, id: get-page-ranges}
    - {<<: *append, id: append-block}
    - {id: append-blob-seal, enough: w, others: rd, target: [blob]}
    - {id: list-blobs, enough: l, others: racwd}

cases:
  - id: sas-permission
    title: A service SAS is refused with the permissions ${op.others}, and works with ${op.enough}
    operations: *blob-operations
    since: 2015-04-05
    covers: [sas-permission]
    tags: ["${op.level}"]
    steps:
      - request: example
        auth: {sas: "${op.others}"}
        expect: {status: 403, error_code: AuthorizationPermissionMismatch, unchanged: "${op.target}"}
      - request: example
        auth: {sas: "${op.enough}"}

  - id: sas-account-permission
    title: An account SAS is refused with the permissions ${op.others}, and works with ${op.enough}
    operations: *blob-operations
    since: 2015-04-05
    covers: [sas-account-permission]
    steps:
      - request: example
        auth: {account_sas: "${op.others}"}
        expect: {status: 403, error_code: AuthorizationPermissionMismatch, unchanged: "${op.target}"}
      - request: example
        auth: {account_sas: "${op.enough}"}

  - id: sas-account-permission
    title: An account SAS is refused with the permissions ${op.others}, and works with ${op.enough}
    operations:
      - {id: create-container, enough: w, others: rdla, target: [box]}
      - {id: delete-container, enough: d, others: rwlac, target: [box]}
    since: 2015-04-05
    covers: [sas-account-permission]
    steps:
      - request: example
        auth: {account_sas: "${op.others}"}
        expect: {status: 403, error_code: AuthorizationPermissionMismatch, unchanged: "${op.target}"}
      - request: example
        auth: {account_sas: "${op.enough}"}

  - id: sas-add
    title: A SAS with only the add permission may append
    operations: [append-block-from-url, append-block]
    since: 2015-04-05
    covers: [sas-permission]
    steps:
      - request: example
        auth: {sas: a}

  - id: sas-create
    title: A SAS with only the create permission is enough
    operations:
      - {id: snapshot-blob, auth: {sas: c}, rule: sas-permission}
      - {id: create-container, auth: {account_sas: c}, rule: sas-account-permission}
    since: 2015-04-05
    covers: ["${op.rule}"]
    steps:
      - request: example
        auth: ${op.auth}

  - id: sas-create-new-blob
    title: A SAS with only the create permission may write a new blob, but not overwrite it
    operations: [put-blob, copy-blob]
    since: 2015-04-05
    covers: [sas-create]
    given: {blob: {absent: {}}}
    steps:
      - request: example
        auth: {sas: c}
      - request: example
        auth: {sas: c}
        # Both codes are documented. put-blob/create-permission demands the one that is reported.
        expect:
          status: 403
          error_code: [UnauthorizedBlobOverwrite, AuthorizationPermissionMismatch]
          unchanged: [blob]
        control: {auth: {sas: w}}

  - id: sas-container
    title: A container's SAS works for a blob in it
    operations: *some
    covers: [sas-resource]
    steps:
      - request: example
        auth: {sas: rw, resource: container}

  - title: A SAS ${row.what} is refused
    operations: *some
    covers: ["${row.rule}"]
    given: {other: {absent: {}}}
    table:
      - {id: sas-expired, what: past its expiry, rule: sas-validity, auth: {sas: rw, expired: true}}
      - {id: sas-wrong-signature, what: with a wrong signature, rule: sas-signature, auth: {sas: rw, tampered: true}}
      - {id: sas-other-blob, what: for another blob, rule: sas-resource, auth: {sas: rw, for: other}}
    steps:
      - request: example
        auth: ${row.auth}
        expect: {status: 403, unchanged: [blob]}
        control: {auth: {sas: rw}}

  # Apart from the statuses, so that one wrong code is not counted for every operation.
  - id: sas-wrong-signature-code
    title: A SAS whose signature does not fit the request is refused as AuthenticationFailed
    operation: get-blob
    covers: [sas-signature]
    steps:
      - request: example
        auth: {sas: r, tampered: true}
        expect: {status: 403, error_code: AuthenticationFailed}
        control: {auth: {sas: r}}

  - id: sas-not-yet-valid
    title: A SAS whose start lies ahead is refused
    operation: get-blob
    covers: [sas-validity]
    steps:
      - request: example
        auth: {sas: r, fields: {st: "2099-01-01T00:00:00Z"}}
        expect: {status: 403}
        control: {auth: {sas: r}}

  - id: sas-https-only
    title: A SAS limited to HTTPS is refused over HTTP
    operation: get-blob
    since: 2015-04-05
    requires: [http]
    covers: [sas-protocol]
    steps:
      - request: example
        auth: {sas: r, fields: {spr: https}}
        expect: {status: 403, error_code: AuthorizationProtocolMismatch}
        control: {auth: {sas: r, fields: {spr: "https,http"}}}

  # 192.0.2.1 is reserved for documentation, so no client has it.
  - id: sas-other-address
    title: A SAS limited to another client address is refused
    operation: get-blob
    since: 2015-04-05
    covers: [sas-address]
    steps:
      - request: example
        auth: {sas: r, fields: {sip: 192.0.2.1}}
        expect: {status: 403, error_code: AuthorizationSourceIPMismatch}
        control: {auth: {sas: r}}

  - id: sas-account-resource-type
    title: An account SAS for other resource types is refused
    operations:
      - {id: put-blob, enough: o, others: sc, target: [blob]}
      - {id: create-container, enough: c, others: so, target: [box]}
      - {id: list-blobs, enough: c, others: so}
    since: 2015-04-05
    covers: [sas-account-scope]
    steps:
      - request: example
        auth: {account_sas: rwl, resource_types: "${op.others}"}
        expect: {status: 403, error_code: AuthorizationResourceTypeMismatch, unchanged: "${op.target}"}
        control: {auth: {account_sas: rwl, resource_types: "${op.enough}"}}

  - id: sas-account-service
    title: An account SAS for another service is refused
    operation: get-blob
    since: 2015-04-05
    covers: [sas-account-scope]
    steps:
      - request: example
        auth: {account_sas: r, services: q}
        expect: {status: 403, error_code: AuthorizationServiceMismatch}
        control: {auth: {account_sas: r, services: bq}}

  - id: sas-service-refused
    title: A service SAS cannot create or delete its container
    operations: [create-container, delete-container]
    since: 2015-04-05
    covers: [sas-service-limits]
    steps:
      - request: example
        auth: {sas: racwdl, resource: container}
        expect: {status: 403, error_code: AuthorizationFailure, unchanged: [box]}
        control: {auth: default}

# What the reads, changes and leases of one container share.
anchors:
  - &properties {id: get-container-properties, level: essential}
  - &get-metadata {id: get-container-metadata}
  - &set-metadata {id: set-container-metadata, level: essential}
  - &get-acl {id: get-container-acl}
  - &set-acl {id: set-container-acl}
  - &lease {id: lease-container}
  - &leasable [*properties, *get-metadata, *set-metadata, *get-acl, *set-acl]
  - &a aaaaaaaa-0000-4000-8000-00000000000a
  - &b bbbbbbbb-0000-4000-8000-00000000000b
  - &lease-box
    request: PUT ${box.path}?restype=container&comp=lease
    headers: {x-ms-lease-action: acquire, x-ms-lease-duration: -1, x-ms-proposed-lease-id: *a}
    setup: true
  # Which of these comes depends on the version and the account.
  - &refused
    status: [401, 403, 404]
    any_of: [{status: 401, error_code: NoAuthenticationInformation}, {status: [403, 404]}]
cases:
  - id: missing-container
    title: A container that does not exist gets 404, and is not created
    operations:
      [{<<: *properties, level: essential}, *get-metadata, *set-metadata, *get-acl, *set-acl, *lease,
       {id: find-blobs-by-tags-in-container}]
    tags: ["${op.level}"]
    covers: [container-missing]
    given: {nowhere: {container: {exists: false}}}
    steps:
      - request: example
        path: ${nowhere.path}
        expect: {status: 404, error_code: ContainerNotFound, unchanged: [nowhere]}
        control: example

  - title: On a leased container a request with ${row.what} goes ahead, and the lease stays
    operations: *leasable
    covers: [container-leased]
    table:
      - {id: leased-no-id, what: no id}
      - {id: leased-own-id, what: the lease's id, lease: *a}
    steps:
      - *lease-box
      - request: example
        headers: {x-ms-lease-id: "${row.lease}"}
      - request: DELETE ${box.path}?restype=container
        expect: {status: 412}

  - id: leased-wrong-id
    title: Another id than that of the container's lease is refused
    operations: *leasable
    covers: [container-lease-mismatch]
    steps:
      - *lease-box
      - request: example
        headers: {x-ms-lease-id: *b}
        expect: {status: 412, error_code: LeaseIdMismatchWithContainerOperation, unchanged: [box]}
        control: {headers: {x-ms-lease-id: *a}}

  - id: not-leased
    title: A lease id for a container with no lease is refused
    operations: *leasable
    since: 2012-02-12
    covers: [container-not-leased]
    steps:
      - request: example
        headers: {x-ms-lease-id: *a}
        expect: {status: 412, error_code: LeaseNotPresentWithContainerOperation, unchanged: [box]}
        control: example

  - id: lease-id-not-a-guid
    title: A lease id that is not a GUID is refused
    operations: [*properties, *set-acl]
    since: 2012-02-12
    covers: [container-lease-id-is-guid]
    steps:
      - request: example
        headers: {x-ms-lease-id: nonsense}
        expect: {status: 400, error_code: InvalidHeaderValue, unchanged: [box]}
        control: example

  - id: if-modified-since
    title: If-Modified-Since refuses at the container's Last-Modified, and goes ahead a second before it
    operations: [*set-metadata, *set-acl, *lease]
    covers: [container-modified-since]
    steps:
      - request: example
        headers: {if-modified-since: "${box.last_modified}"}
        expect: {status: 412, error_code: ConditionNotMet, unchanged: [box]}
      - request: example
        headers: {if-modified-since: "${date(box.last_modified, -1s)}"}

  - id: if-unmodified-since
    title: If-Unmodified-Since refuses a second before the container's Last-Modified, and goes ahead at it
    operations: [*set-acl, *lease]
    covers: [container-unmodified-since]
    steps:
      - request: example
        headers: {if-unmodified-since: "${date(box.last_modified, -1s)}"}
        expect: {status: 412, error_code: ConditionNotMet, unchanged: [box]}
      - request: example
        headers: {if-unmodified-since: "${box.last_modified}"}

  - id: etag
    title: The response has the ETag and Last-Modified of the container's last change
    operations: [*properties, *get-metadata, *get-acl]
    since: 2011-08-18
    covers: [container-etag-read]
    tags: ["${op.level}"]
    steps:
      - wait: next-second
      - request: PUT ${box.path}?restype=container&comp=metadata
        headers: {x-ms-meta-colour: blue}
        capture: {etag: etag, modified: last-modified}
        setup: true
      - wait: next-second
      - request: example
        expect:
          headers: {etag: {format: etag, equals: "${etag}"}, last-modified: {format: http-date, equals: "${modified}"}}
          unchanged: [box]

  - id: etag
    title: The container gets a new ETag and Last-Modified, and its blob keeps its own
    operations: [*set-metadata, *set-acl]
    since: 2011-08-18
    covers: [container-etag-written]
    tags: ["${op.level}"]
    given: {inside: {block_blob: {content: hello, container: box}}}
    steps:
      - wait: next-second
      - request: example
        expect:
          headers: {etag: {format: etag, not: "${box.etag}"}, last-modified: {format: http-date, after: "${box.last_modified}"}}
          body: ""
          unchanged: [inside]
        capture: {etag: etag, modified: last-modified}
      - request: GET ${box.path}?restype=container
        expect: {status: 200, headers: {etag: "${etag}", last-modified: "${modified}"}}

  - id: anonymous-public-container
    title: With public access container, anyone may read it
    operations: [*properties, *get-metadata]
    covers: [container-anonymous-read]
    given: {box: {container: {public: container, metadata: {colour: blue}}}}
    steps:
      - request: example
        auth: none

  - id: anonymous-public-blobs
    title: With public access blob, an anonymous read of the container is refused
    operations: [*properties, *get-metadata]
    covers: [container-anonymous-read]
    given: {box: {container: {public: blob, metadata: {colour: blue}}}}
    steps:
      - request: example
        auth: none
        expect: {<<: *refused, headers: {x-ms-meta-colour: {absent: true}}}
        control: example

  - id: anonymous-public-container
    title: An anonymous request is refused even with public access container
    operations: [*set-metadata, *get-acl, *set-acl, *lease]
    covers: [container-owner-only]
    given: {box: {container: {public: container}}}
    steps:
      - request: example
        auth: none
        expect: {<<: *refused, unchanged: [box]}
        control: example

  - id: account-sas
    title: An account SAS needs the permission ${op.enough} and the resource type ${op.type}
    operations:
      - {<<: *properties, enough: r, others: wdlac, type: c, other_types: so}
      - {<<: *get-metadata, enough: r, others: wdlac, type: c, other_types: so}
      - {<<: *set-metadata, enough: w, others: rdla, type: c, other_types: so}
      - {<<: *lease, enough: w, others: rla, type: c, other_types: so}
      - {id: list-containers, enough: l, others: rwdac, type: s, other_types: co}
    covers: [container-account-sas]
    steps:
      - request: example
        auth: {account_sas: "${op.others}"}
        expect: {status: 403, error_code: AuthorizationPermissionMismatch, unchanged: [box]}
      - request: example
        auth: {account_sas: "${op.enough}", resource_types: "${op.other_types}"}
        expect: {status: 403, error_code: AuthorizationResourceTypeMismatch, unchanged: [box]}
      - request: example
        auth: {account_sas: "${op.enough}", resource_types: "${op.type}"}

  - id: service-sas
    title: A service SAS for the container is refused, whatever its permissions
    operations:
      - {<<: *properties, code: AuthorizationFailure}
      - *get-metadata
      - *set-metadata
      - *get-acl
      - *set-acl
      - *lease
    requires: [shared-key]
    covers: [container-service-sas]
    steps:
      - request: example
        auth: {sas: racwdl}
        expect: {status: 403, error_code: "${op.code}", unchanged: [box]}
        control: example

operation: get-container-properties
cases:
  - title: ${row.method} finds a container, with its own metadata and no body
    covers: [read]
    tags: ["${row.level}"]
    table:
      - {id: exists, method: GET, level: essential}
      - {id: exists-head, method: HEAD}
    given:
      box: {container: {metadata: {colour: blue, build_2: "007"}}}
      other: {container: {metadata: {colour: red, shape: round}}}
    steps:
      - request: ${row.method} ${box.path}?restype=container
        expect:
          status: 200
          headers: {x-ms-meta-colour: blue, x-ms-meta-build_2: "007", x-ms-meta-shape: {absent: true}}
          body: ""

  - id: lease-none
    title: A container that was never leased is available and unlocked
    since: 2012-02-12
    covers: [lease]
    tags: [essential]
    steps:
      - request: example
        expect: {headers: {x-ms-lease-state: available, x-ms-lease-status: unlocked, x-ms-lease-duration: {absent: true}}}

  - title: A held lease shows as locked and ${row.kind}
    covers: [lease]
    table:
      - {id: lease-infinite, duration: -1, kind: infinite}
      - {id: lease-fixed, duration: 60, kind: fixed}
    steps:
      - request: PUT ${box.path}?restype=container&comp=lease
        headers: {x-ms-lease-action: acquire, x-ms-lease-duration: "${row.duration}"}
        setup: true
      - request: example
        expect: {headers: {x-ms-lease-state: leased, x-ms-lease-status: locked, x-ms-lease-duration: "${row.kind}"}}

  - title: The public access level of ${row.what}
    since: 2016-05-31
    covers: [public-access]
    table:
      - {id: access-private, what: a private container is left out, shown: {absent: true}}
      - {id: access-blob, what: a container with public blobs is blob, level: blob, shown: blob}
      - {id: access-container, what: a fully public container is container, level: container, shown: container}
    given: {box: {container: {public: "${row.level}", metadata: {colour: blue}}}}
    steps:
      - request: example
        expect: {headers: {x-ms-blob-public-access: "${row.shown}"}}

  - id: no-immutability
    title: A new container has neither an immutability policy nor a legal hold
    since: 2017-11-09
    covers: [immutability]
    tags: [essential]
    steps:
      - request: example
        expect: {headers: {x-ms-has-immutability-policy: false, x-ms-has-legal-hold: false}}

  # The account decides the value.
  - id: immutable-versions
    title: The response tells whether versions can be made immutable
    since: 2020-10-02
    covers: [immutability]
    steps:
      - request: example
        expect: {headers: {x-ms-immutable-storage-with-versioning-enabled: {format: boolean}}}

  - id: account-encryption-key
    title: A container with no encryption scope names the account's key
    since: 2019-07-07
    covers: [encryption-scope]
    steps:
      - request: example
        expect:
          headers: {x-ms-default-encryption-scope: "${'$'}account-encryption-key", x-ms-deny-encryption-scope-override: false}

  # An account that forbids public access may answer 409 instead.
  - id: hidden-at-old-version
    title: At version 2019-07-07 an anonymous request for a private container gets 404
    requires: [public-access]
    covers: [hidden]
    steps:
      - request: example
        auth: none
        headers: {x-ms-version: 2019-07-07}
        expect: {status: 404, error_code: ResourceNotFound}
        control: {auth: default}

  - id: malformed-token
    title: A bearer token that is not one is refused
    since: 2017-11-09
    requires: [https]
    covers: [malformed-token]
    steps:
      - request: example
        headers: {authorization: Bearer not a token}
        expect: {status: [400, 401], error_code: InvalidAuthenticationInfo}
        control: example

operation: set-container-acl
requires: [shared-key]
anchors:
  - &read GET ${box.path}?restype=container&comp=acl
  - &five >-
    <SignedIdentifiers><SignedIdentifier><Id>a</Id><AccessPolicy><Permission>r</Permission></AccessPolicy></SignedIdentifier>
    <SignedIdentifier><Id>b</Id><AccessPolicy><Permission>w</Permission></AccessPolicy></SignedIdentifier>
    <SignedIdentifier><Id>c</Id><AccessPolicy><Permission>d</Permission></AccessPolicy></SignedIdentifier>
    <SignedIdentifier><Id>d</Id><AccessPolicy><Permission>l</Permission></AccessPolicy></SignedIdentifier>
    <SignedIdentifier><Id>e</Id><AccessPolicy><Permission>rw</Permission></AccessPolicy></SignedIdentifier>
  - &still-readers {request: *read, expect: {status: 200, xml: {SignedIdentifiers/SignedIdentifier/Id: [readers]}}}
cases:
  - id: replaces
    title: The new policies replace all the old ones, and the metadata stays
    covers: [replace]
    given: {box: {container: {metadata: {colour: blue}}}}
    steps:
      - request: example
        body: [*five, </SignedIdentifiers>]
        effect: false
      - request: example
      - request: GET ${box.path}?restype=container
        expect: {status: 200, headers: {x-ms-meta-colour: blue}}

  - title: ${row.what} removes all policies
    covers: [clear]
    table:
      - {id: clears-with-no-body, what: An empty body, body: ""}
      - {id: clears-with-empty-list, what: An empty list, body: <SignedIdentifiers/>}
    steps:
      - request: example
      - request: example
        body: ${row.body}
        effect: false
      - request: *read
        expect: {status: 200, xml: {SignedIdentifiers: {count: 1}, SignedIdentifiers/*: []}}

  - title: A policy with ${row.what} reads back with no more
    covers: [optional-fields]
    table:
      - {id: partial-id-only, what: only an id, policy: "", fields: []}
      - {id: partial-empty, what: an empty AccessPolicy, policy: <AccessPolicy/>, fields: []}
      - {id: partial-permission-only, what: only permissions, fields: [Permission],
         policy: <AccessPolicy><Permission>rwd</Permission></AccessPolicy>}
      - {id: partial-no-permission, what: only times, fields: [Start, Expiry],
         policy: "<AccessPolicy><Start>2020-01-01T00:00:00Z</Start><Expiry>2090-01-01T00:00:00Z</Expiry></AccessPolicy>"}
    steps:
      - request: example
        body: <SignedIdentifiers><SignedIdentifier><Id>readers</Id>${row.policy}</SignedIdentifier></SignedIdentifiers>
      - request: *read
        expect: {status: 200, xml: {SignedIdentifiers/SignedIdentifier/AccessPolicy/*/name(): "${row.fields}"}}

  - title: The time ${row.sent} reads back with seven decimals
    covers: [times]
    table:
      - {id: time-date, sent: 2090-01-02, shown: "2090-01-02T00:00:00.0000000Z"}
      - {id: time-minutes, sent: "2090-01-02T03:04Z", shown: "2090-01-02T03:04:00.0000000Z"}
      - {id: time-seconds, sent: "2090-01-02T03:04:05Z", shown: "2090-01-02T03:04:05.0000000Z"}
    steps:
      - request: example
        body: >-
          <SignedIdentifiers><SignedIdentifier><Id>readers</Id><AccessPolicy>
          <Expiry>${row.sent}</Expiry><Permission>r</Permission></AccessPolicy></SignedIdentifier></SignedIdentifiers>
      - request: *read
        expect: {status: 200, xml: {SignedIdentifiers/SignedIdentifier/AccessPolicy/Expiry: "${row.shown}"}}

  - id: five-policies
    title: Five policies are kept, and six are refused
    covers: [five-policies]
    steps:
      - request: example
      - request: example
        body: [*five, <SignedIdentifier><Id>f</Id><AccessPolicy><Permission>r</Permission></AccessPolicy></SignedIdentifier></SignedIdentifiers>]
        expect: {status: 400, error_code: InvalidXmlDocument, unchanged: [box]}
      - *still-readers
      - request: example
        body: [*five, </SignedIdentifiers>]
        effect: false
      - request: *read
        expect:
          status: 200
          xml:
            SignedIdentifiers/SignedIdentifier/Id: {unordered: [a, b, c, d, e]}
            SignedIdentifiers/SignedIdentifier[Id=b]/AccessPolicy/Permission: w
            SignedIdentifiers/SignedIdentifier[Id=e]/AccessPolicy/Permission: rw

  - id: id-length
    title: An id may have 64 characters, and not 65
    covers: [id-length]
    steps:
      - request: example
        body: >-
          <SignedIdentifiers><SignedIdentifier><Id>${repeat('a', 65)}</Id>
          <AccessPolicy><Permission>r</Permission></AccessPolicy></SignedIdentifier></SignedIdentifiers>
        expect: {status: 400, error_code: InvalidXmlDocument, unchanged: [box]}
        control:
          body: >-
            <SignedIdentifiers><SignedIdentifier><Id>${repeat('a', 64)}</Id>
            <AccessPolicy><Permission>r</Permission></AccessPolicy></SignedIdentifier></SignedIdentifiers>
          effect: false
      - request: *read
        expect: {status: 200, xml: {SignedIdentifiers/SignedIdentifier/Id: ["${repeat('a', 64)}"]}}

  - title: A body ${row.what} is refused, and the policies stay
    covers: ["${row.rule}"]
    table:
      - {id: body-not-xml, rule: malformed, what: that is not XML, code: InvalidXmlDocument, body: <SignedIdentifiers><SignedIdentifier>}
      - {id: time-not-a-date, rule: times, what: with a time that is no date,
         body: <SignedIdentifiers><SignedIdentifier><Id>new</Id><AccessPolicy><Expiry>tomorrow</Expiry></AccessPolicy></SignedIdentifier></SignedIdentifiers>}
    steps:
      - request: example
      - request: example
        body: ${row.body}
        expect: {status: 400, error_code: "${row.code}", unchanged: [box]}
      - *still-readers

  # A level may take 30 seconds to apply. An unknown one is not tried: some endpoints store it, and can then never delete the container.
  - title: ${row.title}
    covers: [public-access]
    table:
      - {id: access-blob, title: With public access blob anyone may read but not list, level: blob, list: [401, 403, 404]}
      - {id: access-container, title: With public access container anyone may read and list, level: container, list: 200}
    given: {note: {block_blob: {content: hello, container: box}}}
    steps:
      - request: example
        headers: {x-ms-blob-public-access: "${row.level}"}
      - request: *read
        expect: {status: 200, headers: {x-ms-blob-public-access: "${row.level}"}}
      - request: GET ${note.path}
        auth: none
        until: {status: 200}
        expect: {status: 200, body: hello}
      - request: GET ${box.path}?restype=container&comp=list
        auth: none
        until: {status: "${row.list}"}

  - id: access-removed
    title: With no public access header a public container becomes private
    covers: [public-access]
    given:
      box: {container: {public: container}}
      note: {block_blob: {content: hello, container: box}}
    steps:
      - request: GET ${note.path}
        auth: none
        setup: true
      - request: example
      - request: *read
        expect: {status: 200, headers: {x-ms-blob-public-access: {absent: true}}}
      - request: GET ${note.path}
        auth: none
        until: {status: [401, 403, 404]}

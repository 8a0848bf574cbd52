# Every listing has a prefix, because the account may hold other containers.
operation: list-containers
anchors:
  - &list GET /?comp=list&prefix=${container}-
  # They are created in another order than their names have.
  - &five {c: {container: {}}, a9: {container: {}}, b: {container: {}}, a_z: {container: {}}, a10: {container: {}}}
cases:
  - id: order
    title: Containers are listed as XML, in the order of their names
    covers: [list]
    tags: [essential]
    given: *five
    steps:
      - request: *list
        expect:
          status: 200
          headers: {content-type: {matches: "application/xml(;.*)?"}}
          xml:
            EnumerationResults/Containers/Container/Name: ["${a_z.name}", "${a10.name}", "${a9.name}", "${b.name}", "${c.name}"]
            EnumerationResults/NextMarker: ""

  - title: A prefix ${row.what}
    covers: [prefix]
    tags: ["${row.level}"]
    table:
      - {id: prefix, what: selects the names that start with it, prefix: "${container}-a", level: essential,
         found: {unordered: ["${a.name}", "${ab.name}"]}}
      - {id: prefix-no-match, what: that no name starts with gives an empty list, prefix: "${container}-c", found: []}
    given: {a: {container: {}}, ab: {container: {}}, ba: {container: {}}}
    steps:
      - request: GET /?comp=list&prefix=${row.prefix}
        expect: {status: 200, xml: {EnumerationResults/Containers: {count: 1}, EnumerationResults/Containers/Container/Name: "${row.found}"}}

  - id: pages
    title: Markers lead through five containers, two at a time
    covers: [paging]
    given: *five
    steps:
      - request: *list
        query: {maxresults: 2}
        expect: {status: 200, xml: {EnumerationResults/Containers/Container/Name: ["${a_z.name}", "${a10.name}"]}}
        capture: &marker {marker: {xml: EnumerationResults/NextMarker}}
      - request: *list
        query: &next {maxresults: 2, marker: "${marker}"}
        expect: {status: 200, xml: {EnumerationResults/Containers/Container/Name: ["${a9.name}", "${b.name}"]}}
        capture: *marker
      - request: *list
        query: *next
        expect:
          status: 200
          xml: {EnumerationResults/Containers/Container/Name: ["${c.name}"], EnumerationResults/NextMarker: ""}

  - id: max-results-above-limit
    title: A maxresults of 5001 is accepted
    covers: [max-results]
    steps:
      - request: example
        query: {maxresults: 5001}

  - title: A maxresults of ${row.value} is refused
    covers: [max-results]
    table:
      - {id: max-results-zero, value: 0}
      - {id: max-results-negative, value: -1}
    steps:
      - request: example
        query: {maxresults: "${row.value}"}
        expect: {status: 400}
        control: {query: {maxresults: 1}}

  - id: bad-marker
    title: A marker that the service did not give out is refused
    covers: [bad-marker]
    steps:
      - request: example
        query: {marker: garbage}
        expect: {status: 400, error_code: OutOfRangeInput}
        control: example

  - id: echo
    title: The list names the endpoint, and repeats only the parameters that were given
    since: 2013-08-15
    covers: [echo]
    steps:
      - request: example
        expect:
          xml:
            EnumerationResults/@ServiceEndpoint: {matches: "https?://.+"}
            EnumerationResults/Prefix: ${box.name}
            EnumerationResults/Marker: {absent: true}
            EnumerationResults/MaxResults: {absent: true}

  - id: echo-paging
    title: A later page repeats its marker and maxresults
    covers: [echo]
    given: {a: {container: {}}, b: {container: {}}}
    steps:
      - request: *list
        query: {maxresults: 1}
        capture: *marker
        expect: {status: 200}
      - request: *list
        query: {maxresults: 1, marker: "${marker}"}
        expect: {status: 200, xml: {EnumerationResults/Marker: "${marker}", EnumerationResults/MaxResults: 1}}

  - id: properties
    title: A container is listed with its ETag and Last-Modified, unleased and private
    since: 2012-02-12
    covers: [properties]
    tags: [essential]
    steps:
      - wait: next-second
      - request: example
        expect:
          xml:
            EnumerationResults/Containers/Container/Properties/Etag: {same_etag: "${box.etag}"}
            EnumerationResults/Containers/Container/Properties/Last-Modified: ${box.last_modified}
            EnumerationResults/Containers/Container/Properties/LeaseState: available
            EnumerationResults/Containers/Container/Properties/LeaseStatus: unlocked
            EnumerationResults/Containers/Container/Properties/LeaseDuration: {absent: true}
            EnumerationResults/Containers/Container/Properties/PublicAccess: {absent: true}

  - id: leased
    title: A leased container is listed as such
    covers: [properties]
    steps:
      - request: PUT ${box.path}?restype=container&comp=lease
        headers: {x-ms-lease-action: acquire, x-ms-lease-duration: -1}
        setup: true
      - request: example
        expect:
          xml:
            EnumerationResults/Containers/Container/Properties/LeaseState: leased
            EnumerationResults/Containers/Container/Properties/LeaseStatus: locked
            EnumerationResults/Containers/Container/Properties/LeaseDuration: infinite

  - id: public-access
    title: Public containers are listed with their levels
    since: 2016-05-31
    covers: [properties]
    given: {a: {container: {public: blob}}, b: {container: {public: container}}}
    steps:
      - request: *list
        expect: {status: 200, xml: {EnumerationResults/Containers/Container/Properties/PublicAccess: [blob, container]}}

  - id: no-immutability
    title: A new container is listed with neither an immutability policy nor a legal hold
    since: 2017-11-09
    covers: [properties]
    tags: [essential]
    steps:
      - request: example
        expect:
          xml:
            EnumerationResults/Containers/Container/Properties/HasImmutabilityPolicy: false
            EnumerationResults/Containers/Container/Properties/HasLegalHold: false

  # The account decides the value.
  - id: immutable-versions
    title: The list tells whether a container's versions can be made immutable
    since: 2020-10-02
    covers: [properties]
    steps:
      - request: example
        expect:
          xml: {EnumerationResults/Containers/Container/Properties/ImmutableStorageWithVersioningEnabled: {format: boolean}}

  - id: account-encryption-key
    title: A container with no encryption scope is listed with the account's key
    since: 2019-07-07
    covers: [encryption-scope]
    steps:
      - request: example
        expect:
          xml:
            EnumerationResults/Containers/Container/Properties/DefaultEncryptionScope: ${'$'}account-encryption-key
            EnumerationResults/Containers/Container/Properties/DenyEncryptionScopeOverride: false

  - id: metadata
    title: Metadata is listed, and escaped, with include=metadata
    covers: [metadata]
    given: {box: {container: {metadata: {colour: blue, note: a <b> & c}}}}
    steps:
      - request: example
        query: {include: metadata}
        expect:
          xml:
            EnumerationResults/Containers/Container/Metadata/colour: blue
            EnumerationResults/Containers/Container/Metadata/note: a <b> & c

  - id: metadata-left-out
    title: Without include=metadata, none is listed
    covers: [metadata]
    steps:
      - request: example
        expect: {xml: {EnumerationResults/Containers/Container/Metadata: {absent: true}}}

  - id: deleted-left-out
    title: A deleted container is not listed
    covers: [deleted]
    given: {a: {container: {}}, b: {container: {}}}
    steps:
      - request: DELETE ${a.path}?restype=container
        setup: true
      - request: *list
        until: {xml: {EnumerationResults/Containers/Container/Name: ["${b.name}"]}}

  # Only the listing tells whether the account retains containers: if not, the live one comes first.
  - id: deleted-included
    title: With include=deleted, a retained container is listed as deleted beside the live ones
    since: 2019-12-12
    covers: [deleted]
    given: {a: {container: {metadata: {colour: red}}}, b: {container: {}}}
    steps:
      - request: DELETE ${a.path}?restype=container
        setup: true
      - request: *list
        query: &deleted {include: "deleted,metadata"}
        expect: {status: 200}
        capture: {first: {xml: "EnumerationResults/Containers/Container[1]/Name"}}
      - when: {first: "${b.name}"}
        skip: The account does not retain deleted containers
      - request: *list
        query: *deleted
        expect:
          status: 200
          xml:
            EnumerationResults/Containers/Container/Name: ["${a.name}", "${b.name}"]
            EnumerationResults/Containers/Container[Deleted=true]/Name: ${a.name}
            EnumerationResults/Containers/Container[1]/Version: {matches: ".+"}
            EnumerationResults/Containers/Container[1]/Properties/DeletedTime: {format: http-date, not_before: "${a.last_modified}"}
            EnumerationResults/Containers/Container[1]/Properties/RemainingRetentionDays: {format: integer}
            # Azure was recorded listing the element, but only ever empty.
            EnumerationResults/Containers/Container[1]/Metadata: {count: 1}
            EnumerationResults/Containers/Container[1]/Metadata/colour: {optional: true, equals: red}

  - id: system-included
    title: With include=system, ordinary containers are still listed, and the prefix still applies
    since: 2020-10-02
    covers: [system]
    steps:
      - request: example
        query: {include: system}

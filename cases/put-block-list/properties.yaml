operation: put-block-list
cases:
  - title: x-ms-blob-${row.property} sets the blob's property
    since: 2013-08-15
    covers: [properties]
    tags: ["${row.level}"]
    table:
      - {id: sets-content-type, property: content-type, value: text/csv, level: essential}
      - {id: sets-content-encoding, property: content-encoding, value: identity}
      - {id: sets-content-language, property: content-language, value: nl-BE}
      - {id: sets-content-disposition, property: content-disposition, value: attachment}
      - {id: sets-cache-control, property: cache-control, value: max-age=60}
      # Not the content's MD5, as the service does not check it.
      - {id: sets-content-md5, level: essential, property: content-md5, value: "${md5('other')}"}
    steps:
      - request: example
        headers: {"x-ms-blob-${row.property}": "${row.value}"}
      - request: HEAD ${blob.path}
        expect: {status: 200, headers: {"${row.property}": "${row.value}"}}

  - title: A commit without x-ms-blob-${row.property} resets the property
    since: 2013-08-15
    covers: [properties-reset]
    table:
      - {id: resets-content-type, property: content-type, value: text/csv, after: application/octet-stream}
      - {id: resets-content-encoding, property: content-encoding, value: identity, after: {absent: true}}
      - {id: resets-content-language, property: content-language, value: nl-BE, after: {absent: true}}
      - {id: resets-content-disposition, property: content-disposition, value: attachment, after: {absent: true}}
      - {id: resets-cache-control, property: cache-control, value: max-age=60, after: {absent: true}}
      - {id: resets-content-md5, property: content-md5, value: "${md5('committed.')}", after: {absent: true}}
    given: {blob: {headers: {"x-ms-blob-${row.property}": "${row.value}"}}}
    steps:
      - request: HEAD ${blob.path}
        expect: {headers: {"${row.property}": "${row.value}"}}
        setup: true
      - request: example
      - request: HEAD ${blob.path}
        expect: {status: 200, headers: {"${row.property}": "${row.after}"}}

  - id: request-content-type
    title: The Content-Type of the list does not become the blob's
    covers: [properties-reset]
    tags: [essential]
    steps:
      - request: example
        headers: {content-type: application/xml}
      - request: HEAD ${blob.path}
        expect: {status: 200, headers: {content-type: application/octet-stream}}

  - id: replaces-metadata
    title: The request's metadata replaces the blob's
    covers: [metadata]
    tags: [essential]
    given: {blob: {metadata: {old: gone, both: before}}}
    steps:
      - request: example
        headers: {x-ms-meta-both: after, x-ms-meta-new: added}
      - request: HEAD ${blob.path}
        expect:
          status: 200
          headers: {x-ms-meta-old: {absent: true}, x-ms-meta-both: after, x-ms-meta-new: added}

  - id: clears-metadata
    title: A commit without metadata removes the blob's
    covers: [metadata]
    given: {blob: {metadata: {old: gone}}}
    steps:
      - request: example
      - request: HEAD ${blob.path}
        expect: {status: 200, headers: {x-ms-meta-old: {absent: true}}}

  - id: tags
    title: x-ms-tags sets the blob's tags
    covers: [tags]
    steps:
      - request: example
        headers: {x-ms-tags: "colour=dark%20red&shape=round"}
      - request: GET ${blob.path}?comp=tags
        expect:
          status: 200
          xml:
            Tags/TagSet/Tag: {count: 2}
            Tags/TagSet/Tag[Key=colour]/Value: dark red
            Tags/TagSet/Tag[Key=shape]/Value: round

  - title: x-ms-access-tier moves a ${row.from} blob to ${row.tier}
    covers: [tier]
    since: ${row.since}
    table:
      - {id: tier-hot, from: Cool, tier: Hot, since: 2018-11-09}
      - {id: tier-cool, from: Hot, tier: Cool, since: 2018-11-09}
      - {id: tier-cold, from: Hot, tier: Cold, since: 2021-12-02}
      - {id: tier-archive, from: Hot, tier: Archive, since: 2018-11-09}
    given: {blob: {tier: "${row.from}"}}
    steps:
      - request: example
        headers: {x-ms-access-tier: "${row.tier}"}
        effect: false
      - request: HEAD ${blob.path}
        expect: {status: 200, headers: {x-ms-access-tier: "${row.tier}", content-length: 17}}

  - id: keeps-tier
    title: A commit without a tier leaves a Cool blob Cool
    covers: [tier]
    given: {blob: {tier: Cool}}
    steps:
      - request: example
      - request: HEAD ${blob.path}
        expect: {status: 200, headers: {x-ms-access-tier: Cool}}

  - id: invalid-tier
    title: A page blob's tier is refused
    covers: [invalid-tier]
    since: 2018-11-09
    steps:
      - request: example
        headers: {x-ms-access-tier: P10}
        expect: {status: 400, error_code: InvalidHeaderValue, unchanged: [blob]}
        control: {headers: {x-ms-access-tier: Hot}}

  - id: clears-copy-properties
    title: A commit removes the properties of a finished copy
    since: 2012-02-12
    covers: [clears-copy-properties]
    given: {source: {block_blob: {content: copied}}}
    steps:
      - request: PUT ${blob.path}
        headers: {x-ms-copy-source: "${source.sas_url}"}
        setup: true
      - request: HEAD ${blob.path}
        until: {headers: {x-ms-copy-status: success}}
        setup: true
      - request: example
        body: <BlockList></BlockList>
        effect: false
      - request: HEAD ${blob.path}
        expect:
          status: 200
          headers:
            content-length: 0
            x-ms-copy-id: {absent: true}
            x-ms-copy-status: {absent: true}
            x-ms-copy-source: {absent: true}

operation: put-blob
cases:
  - title: The x-ms-blob- headers become the blob's properties, for type ${row.type}
    since: 2013-08-15
    covers: [properties, metadata]
    tags: ["${row.level}"]
    table:
      - {id: properties-block-blob, level: essential, type: BlockBlob}
      - {id: properties-page-blob, type: PageBlob, size: 512}
      - {id: properties-append-blob, type: AppendBlob}
    given: {blob: {absent: {}}}
    steps:
      - request: PUT ${blob.path}
        headers:
          x-ms-blob-type: ${row.type}
          x-ms-blob-content-length: ${row.size}
          x-ms-blob-content-type: text/csv; charset=utf-8
          x-ms-blob-content-encoding: gzip
          x-ms-blob-content-language: nl-BE
          x-ms-blob-content-disposition: attachment; filename="a b.csv"
          x-ms-blob-cache-control: max-age=60
          x-ms-meta-colour: Dark Red
        expect: {status: 201}
      - request: HEAD ${blob.path}
        expect:
          status: 200
          headers:
            content-type: text/csv; charset=utf-8
            content-encoding: gzip
            content-language: nl-BE
            content-disposition: attachment; filename="a b.csv"
            cache-control: max-age=60
            x-ms-meta-colour: Dark Red

  - title: The request's ${row.header} is stored, unless x-ms-blob-${row.header} is given too
    covers: [standard-headers]
    tags: ["${row.level}"]
    table:
      - {id: standard-header-content-type, header: content-type, value: text/csv; charset=utf-8, other: text/plain, level: essential}
      - {id: standard-header-content-encoding, header: content-encoding, value: identity, other: deflate}
      - {id: standard-header-content-language, header: content-language, value: nl-BE, other: fr}
      - {id: standard-header-cache-control, header: cache-control, value: max-age=60, other: no-cache}
    steps:
      - request: example
        headers: {"${row.header}": "${row.value}"}
      - request: HEAD ${blob.path}
        expect: {status: 200, headers: {"${row.header}": "${row.value}"}}
      - request: example
        headers: {"${row.header}": "${row.value}", "x-ms-blob-${row.header}": "${row.other}"}
        effect: false
      - request: HEAD ${blob.path}
        expect: {status: 200, headers: {"${row.header}": "${row.other}"}}

  - id: default-content-type
    title: A blob written with no content type is application/octet-stream
    covers: [default-content-type]
    given: {blob: {absent: {}}}
    steps:
      - request: example
      - request: HEAD ${blob.path}
        expect: {status: 200, headers: {content-type: application/octet-stream}}

  - id: tags
    title: x-ms-tags is decoded into the blob's tags
    covers: [tags]
    steps:
      - request: example
        headers: {x-ms-tags: "colour=dark%20red&a%2Fb=1%3D1"}
      - request: GET ${blob.path}?comp=tags
        expect:
          status: 200
          xml:
            Tags/TagSet/Tag/Key: {unordered: [colour, a/b]}
            Tags/TagSet/Tag[Key=colour]/Value: dark red
            Tags/TagSet/Tag/Value: {unordered: [dark red, 1=1]}

  - title: A block blob is written to the ${row.tier} tier
    covers: [tier]
    since: 2018-11-09
    table:
      - {id: tier-cool, tier: Cool}
      - {id: tier-archive, tier: Archive}
    steps:
      - request: example
        headers: {x-ms-access-tier: "${row.tier}"}
        effect: false
      - request: HEAD ${blob.path}
        expect: {status: 200, headers: {x-ms-access-tier: "${row.tier}", content-length: 11}}

  - id: tier-inherited
    title: An overwrite with no tier keeps the blob's
    covers: [tier]
    given: {blob: {tier: Cool}}
    steps:
      - request: example
      - request: HEAD ${blob.path}
        expect: {status: 200, headers: {x-ms-access-tier: Cool}}

  - id: premium-tier
    title: A premium page blob is created in the given tier
    covers: [premium-tier]
    requires: [premium]
    given: {blob: {absent: {}}}
    steps:
      - request: PUT ${blob.path}
        headers: {x-ms-blob-type: PageBlob, x-ms-blob-content-length: 512, x-ms-access-tier: P6}
        expect: {status: 201}
      - request: HEAD ${blob.path}
        expect: {status: 200, headers: {x-ms-access-tier: P6}}

  - title: A standard account refuses a premium tier for type ${row.type}
    covers: [premium-tier]
    requires: [standard]
    since: 2021-12-02
    table:
      - {id: premium-tier-on-standard-page-blob, type: PageBlob, size: 512, code: AccessTierNotSupportedForBlobType}
      - {id: premium-tier-on-standard-block-blob, type: BlockBlob, code: InvalidHeaderValue}
    given: {blob: {absent: {}}}
    steps:
      - request: PUT ${blob.path}
        headers: {x-ms-blob-type: "${row.type}", x-ms-blob-content-length: "${row.size}", x-ms-access-tier: P20}
        expect: {status: 400, error_code: "${row.code}", unchanged: [blob]}
        control: {omit: [x-ms-access-tier]}
      - request: HEAD ${blob.path}
        expect: {status: 200, headers: {x-ms-blob-type: "${row.type}"}}

  - id: empty-properties
    title: Of the properties that are sent empty, only the disposition comes back
    covers: [empty-properties]
    since: 2013-08-15
    steps:
      - request: example
        headers:
          x-ms-blob-content-disposition: ""
          x-ms-blob-content-encoding: ""
          x-ms-blob-content-language: ""
          x-ms-blob-cache-control: ""
      - request: HEAD ${blob.path}
        expect:
          status: 200
          headers:
            content-disposition: ""
            content-encoding: {absent: true}
            content-language: {absent: true}
            cache-control: {absent: true}

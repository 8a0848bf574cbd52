operation: put-blob
anchors:
  - &new {blob: {absent: {}}}
  - &page {x-ms-blob-type: PageBlob, x-ms-blob-content-length: 1024}
cases:
  - title: A new block blob holds ${row.what}
    covers: [block-blob]
    tags: ["${row.level}"]
    table:
      - {id: block-blob-empty, what: no bytes, content: "", level: essential}
      - {id: block-blob-binary, what: bytes that are no text, content: {base64: AP/+gA0KAMMoGgA=}, level: essential}
      - {id: block-blob-5-mib, what: 5 MiB, content: {pattern: 5MiB}, level: essential}
    given:
      blob: {absent: {}}
      data: {bytes: "${row.content}"}
    steps:
      - request: PUT ${blob.path}
        headers: {x-ms-blob-type: BlockBlob}
        body: {of: data}
        expect: {status: 201, body: ""}
      - request: GET ${blob.path}
        expect: {status: 200, headers: {x-ms-blob-type: BlockBlob}, body: {of: data}}

  - title: A new page blob is ${row.size} bytes of zeros
    covers: [page-blob, sequence-number]
    table:
      - {id: page-blob-empty, size: 0}
      - {id: page-blob-three-pages, size: 1536}
    given: *new
    steps:
      - request: PUT ${blob.path}
        headers: {x-ms-blob-type: PageBlob, x-ms-blob-content-length: "${row.size}"}
        expect: {status: 201}
      - request: GET ${blob.path}
        expect:
          status: 200
          headers: {x-ms-blob-type: PageBlob, x-ms-blob-sequence-number: 0}
          body: {zeros: "${row.size}"}

  - id: append-blob
    title: A new append blob is empty
    covers: [append-blob]
    tags: [essential]
    given: *new
    steps:
      - request: PUT ${blob.path}
        headers: {x-ms-blob-type: AppendBlob}
        expect: {status: 201}
      - request: GET ${blob.path}
        expect: {status: 200, headers: {x-ms-blob-type: AppendBlob}, body: ""}

  - id: append-blob-first-version
    title: An append blob cannot be created before version 2015-02-21
    since: 2015-02-21
    covers: [append-blob]
    requires: [shared-key]
    given: *new
    steps:
      - request: PUT ${blob.path}
        headers: {x-ms-blob-type: AppendBlob, x-ms-version: 2014-02-14}
        expect: {status: 4xx, unchanged: [blob]}
        control: {headers: {x-ms-version: 2015-02-21}}
      - request: HEAD ${blob.path}
        expect: {status: 200, headers: {x-ms-blob-type: AppendBlob}}

  - id: no-blob-type
    title: A request without x-ms-blob-type is refused
    covers: [required-headers]
    steps:
      - request: example
        omit: [x-ms-blob-type]
        expect: {status: 400, error_code: MissingRequiredHeader, unchanged: [blob]}
        control: example

  - id: unknown-blob-type
    title: An unknown blob type is refused
    covers: [required-headers]
    steps:
      - request: example
        headers: {x-ms-blob-type: RoundBlob}
        expect: {status: 400, error_code: InvalidHeaderValue, unchanged: [blob]}
        control: example

  - id: no-content-length
    title: A request without Content-Length is refused
    covers: [required-headers]
    given: *new
    steps:
      - request: PUT ${blob.path}
        headers: {x-ms-blob-type: BlockBlob}
        omit: [content-length]
        expect: {status: 411, unchanged: [blob]}
        control: {headers: {content-length: 0}}
      - request: GET ${blob.path}
        expect: {status: 200, body: ""}

  - id: no-page-blob-size
    title: A page blob without a size is refused
    covers: [required-headers]
    given: *new
    steps:
      - request: PUT ${blob.path}
        headers: {x-ms-blob-type: PageBlob}
        expect: {status: 400, unchanged: [blob]}
        control: {headers: *page}
      - request: GET ${blob.path}
        expect: {status: 200, body: {zeros: 1024}}

  - id: initial-content
    title: A body is refused when creating a blob of type ${row.id}
    covers: [no-initial-content]
    table:
      - {id: page, headers: *page, size: 1024}
      - {id: append, headers: {x-ms-blob-type: AppendBlob}, size: 0}
    given: *new
    steps:
      - request: PUT ${blob.path}
        headers: ${row.headers}
        body: {pattern: 1KiB}
        expect: {status: 400, unchanged: [blob]}
        control: {body: ""}
      - request: GET ${blob.path}
        expect: {status: 200, body: {zeros: "${row.size}"}}

  - title: A page blob of ${row.bad} bytes is refused, and one of ${row.good} is created
    covers: [page-blob-size]
    table:
      - {id: page-blob-size-unaligned, bad: 511, good: 512, code: InvalidHeaderValue}
      - {id: page-blob-size-negative, bad: -512, good: 512}
      - {id: page-blob-size-byte-over-8-tib, bad: 8796093022209, good: 8796093022208, code: InvalidHeaderValue}
    requires: [standard]
    given: *new
    steps:
      - request: PUT ${blob.path}
        headers: {x-ms-blob-type: PageBlob, x-ms-blob-content-length: "${row.bad}"}
        expect: {status: 400, error_code: "${row.code}", unchanged: [blob]}
        control: {headers: {x-ms-blob-content-length: "${row.good}"}}
      - request: HEAD ${blob.path}
        expect: {status: 200, headers: {content-length: "${row.good}"}}

  # The recorded size was also unaligned, so the documented 413 may hold for this one.
  - id: page-blob-size-page-over-8-tib
    title: A page blob one page larger than 8 TiB is refused
    covers: [page-blob-size]
    requires: [standard]
    given: *new
    steps:
      - request: PUT ${blob.path}
        headers: {x-ms-blob-type: PageBlob, x-ms-blob-content-length: 8796093022720}
        expect:
          status: [400, 413]
          any_of:
            - {status: 400, error_code: InvalidHeaderValue}
            - {status: 413, error_code: RequestBodyTooLarge}
          unchanged: [blob]
        control: {headers: {x-ms-blob-content-length: 8796093022208}}
      - request: HEAD ${blob.path}
        expect: {status: 200, headers: {content-length: 8796093022208}}

  - title: x-ms-blob-content-length is refused for type ${row.type}
    covers: [size-only-for-pages]
    table:
      - {id: page-size-on-block-blob, type: BlockBlob}
      - {id: page-size-on-append-blob, type: AppendBlob}
    given: *new
    steps:
      - request: PUT ${blob.path}
        headers: {x-ms-blob-type: "${row.type}", x-ms-blob-content-length: 512}
        expect: {status: 400, unchanged: [blob]}
        control: {omit: [x-ms-blob-content-length]}
      - request: GET ${blob.path}
        expect: {status: 200, body: ""}

  - id: sequence-number
    title: A page blob starts with the given sequence number
    covers: [sequence-number]
    given: *new
    steps:
      - request: PUT ${blob.path}
        headers: {<<: *page, x-ms-blob-sequence-number: 7}
        expect: {status: 201}
      - request: HEAD ${blob.path}
        expect: {status: 200, headers: {x-ms-blob-sequence-number: 7}}

  - title: A page blob's sequence number ${row.bad} is refused, and ${row.good} is kept
    covers: [sequence-number]
    table:
      - {id: sequence-number-limit-lower, bad: -1, good: 0}
      - {id: sequence-number-limit-upper, bad: 9223372036854775808, good: 9223372036854775807}
    given: *new
    steps:
      - request: PUT ${blob.path}
        headers: {<<: *page, x-ms-blob-sequence-number: "${row.bad}"}
        expect: {status: 400, unchanged: [blob]}
        control: {headers: {x-ms-blob-sequence-number: "${row.good}"}}
      - request: HEAD ${blob.path}
        expect: {status: 200, headers: {x-ms-blob-sequence-number: "${row.good}"}}

  - title: At version ${row.version} the body may be ${row.limit} and no more
    covers: [block-blob-size]
    tags: [slow]
    requires: [shared-key]
    table:
      - {id: size-limit-64-mib, version: 2015-12-11, limit: 64MiB, bytes: 67108864}
      - {id: size-limit-256-mib, version: 2019-07-07, limit: 256MiB, bytes: 268435456}
    given: *new
    steps:
      - request: PUT ${blob.path}
        headers: {x-ms-blob-type: BlockBlob, x-ms-version: "${row.version}"}
        body: {zeros: "${row.limit}+1"}
        expect: {status: 413, error_code: RequestBodyTooLarge, body: {contains: "${row.bytes}"}, unchanged: [blob]}
        control: {body: {zeros: "${row.limit}"}}
      - request: HEAD ${blob.path}
        expect: {status: 200, headers: {content-length: "${row.bytes}"}}

  - id: size-limit-raised
    title: From version ${row.id} the body may be larger than ${row.old}
    covers: [block-blob-size]
    tags: [slow]
    requires: [shared-key]
    table:
      - {id: 2016-05-31, old: 64MiB, bytes: 67108865}
      - {id: 2019-12-12, old: 256MiB, bytes: 268435457}
    given: *new
    steps:
      - request: PUT ${blob.path}
        headers: {x-ms-blob-type: BlockBlob, x-ms-version: "${row.id}"}
        body: {zeros: "${row.bytes}"}
        expect: {status: 201}
      - request: HEAD ${blob.path}
        expect: {status: 200, headers: {content-length: "${row.bytes}"}}

anchors:
  - &all [put-page-from-url, append-block-from-url, put-block-from-url, put-blob-from-url, copy-blob-from-url]
  - &ranged [put-page-from-url, append-block-from-url, put-block-from-url]
  - &core [put-page-from-url, append-block-from-url]
  - &core-with-range
    - id: put-page-from-url
      content: [{of: blob, range: 0-511}, {of: source, range: 512-1535}, {of: blob, range: 1536-2047}]
    - id: append-block-from-url
      content: [{of: blob}, {of: source, range: 512-1535}]
cases:
  - id: source-md5-right
    title: A source with the right MD5 is accepted
    operations: *all
    covers: [source-md5]
    steps:
      - request: example
        headers: {x-ms-source-content-md5: "${md5(source)}"}

  - id: source-md5-wrong
    title: A source with the wrong MD5 is refused
    operations: *all
    covers: [source-md5]
    steps:
      - request: example
        headers: {x-ms-source-content-md5: "${md5('other bytes')}"}
        expect: {status: 400, error_code: Md5Mismatch, unchanged: [blob]}
        control: {headers: {x-ms-source-content-md5: "${md5(source)}"}}

  - id: source-md5-malformed
    title: A source MD5 of the wrong length is refused as invalid
    operations: *all
    covers: [source-md5-format]
    steps:
      - request: example
        headers: {x-ms-source-content-md5: "${base64('short')}"}
        expect: {status: 400, error_code: InvalidMd5, unchanged: [blob]}
        control: {headers: {x-ms-source-content-md5: "${md5(source)}"}}

  - id: source-crc64-right
    title: A source with the right CRC64 is accepted
    operations:
      - {id: put-page-from-url, since: 2019-02-02}
      - {id: append-block-from-url, since: 2019-02-02}
      - {id: put-block-from-url, since: 2019-02-02}
      # The pages of these two lack the header, so they start at the version that was recorded.
      - &put-blob {id: put-blob-from-url, since: 2021-04-10}
      - &copy-blob {id: copy-blob-from-url, since: 2021-04-10}
    covers: [source-crc64]
    since: ${op.since}
    steps:
      - request: example
        headers: {x-ms-source-content-crc64: "${crc64(source)}"}

  # No other case sends a wrong CRC64.
  - id: source-crc64-wrong
    title: A source with the wrong CRC64 is refused
    operations:
      - {id: put-page-from-url, since: 2019-02-02, doubt: disputed}
      - {id: append-block-from-url, since: 2019-02-02, doubt: disputed}
      - {id: put-block-from-url, since: 2019-02-02, code: Crc64Mismatch}
      - {<<: *put-blob, code: Crc64Mismatch}
      - {<<: *copy-blob, code: Crc64Mismatch}
    tags: ["${op.doubt}"]
    covers: [source-crc64]
    since: ${op.since}
    steps:
      - request: example
        headers: {x-ms-source-content-crc64: "${crc64('other bytes')}"}
        expect: {status: 400, error_code: "${op.code}", unchanged: [blob]}
        control: {headers: {x-ms-source-content-crc64: "${crc64(source)}"}}

  - id: source-both-checksums
    title: A request with both a source MD5 and a source CRC64 is refused, although both are right
    operations: *ranged
    covers: [source-both-checksums]
    since: 2019-02-02
    steps:
      - request: example
        headers:
          x-ms-source-content-md5: ${md5(source)}
          x-ms-source-content-crc64: ${crc64(source)}
        expect: {status: 400, unchanged: [blob]}
        control: {omit: [x-ms-source-content-crc64]}

  - id: source-range-checksum
    title: With a source range, the ${row.id} is that of the range alone
    operations: *core-with-range
    covers: ["source-${row.id}"]
    since: 2019-02-02
    table:
      - {id: md5, part: "${md5(source, 512-1535)}"}
      - {id: crc64, part: "${crc64(source, 512-1535)}"}
    given:
      source: {page_blob: {content: {pattern: 2KiB}}}
    steps:
      - request: example
        headers: {x-ms-source-range: bytes=512-1535, "x-ms-source-content-${row.id}": "${row.part}"}
        effect: false
      - request: GET ${blob.path}
        expect: {status: 200, body: "${op.content}"}

  - title: With ${row.what} sent, the response has the CRC64 or the MD5 of the bytes written
    operations: *core-with-range
    covers: [response-checksum]
    since: 2019-02-02
    table:
      - {id: response-checksum-none-sent, what: no checksum}
      - {id: response-checksum-crc64-sent, what: a CRC64, sent: "${crc64(source, 512-1535)}"}
    given:
      source: {page_blob: {content: {pattern: 2KiB}}}
    steps:
      - request: example
        headers: {x-ms-source-range: bytes=512-1535, x-ms-source-content-crc64: "${row.sent}"}
        expect:
          headers:
            Content-MD5: {optional: true, equals: "${md5(source, 512-1535)}"}
            x-ms-content-crc64: {optional: true, equals: "${crc64(source, 512-1535)}"}
          any_of:
            - headers: {x-ms-content-crc64: {present: true}}
            - headers: {Content-MD5: {present: true}}
        effect: false
      - request: GET ${blob.path}
        expect: {status: 200, body: "${op.content}"}

  - id: response-md5
    title: With a source MD5, the response has it in Content-MD5
    operations: *core
    covers: [response-md5]
    steps:
      - request: example
        headers: {x-ms-source-content-md5: "${md5(source)}"}
        expect: {headers: {Content-MD5: "${md5(source)}"}}

  - id: response-md5-alone
    title: With a source MD5, the response has no CRC64
    operations: *core
    covers: [response-md5]
    before: 2026-10-06
    steps:
      - request: example
        headers: {x-ms-source-content-md5: "${md5(source)}"}
        expect: {headers: {x-ms-content-crc64: {absent: true}}}

  - id: response-one-checksum
    title: With no checksum in the request, the response does not have both
    operations: *core
    covers: [response-checksum]
    before: 2026-10-06
    steps:
      - request: example
        expect:
          any_of:
            - headers: {Content-MD5: {absent: true}}
            - headers: {x-ms-content-crc64: {absent: true}}

  - id: response-md5-at-old-version
    title: At version 2018-11-09, the response has the MD5 unasked
    operations: *core
    covers: [response-checksum]
    steps:
      - request: example
        headers: {x-ms-version: 2018-11-09}
        expect: {headers: {Content-MD5: "${md5(source)}", x-ms-content-crc64: {absent: true}}}

operation: put-blob
cases:
  - title: A ${row.header} that is not the body's is refused
    covers: ["${row.rule}"]
    tags: ["${row.level}"]
    table:
      - {id: wrong-content-md5, level: essential, header: content-md5, rule: content-md5}
      - {id: wrong-blob-content-md5, level: essential, header: x-ms-blob-content-md5, rule: blob-content-md5}
    steps:
      - request: example
        headers: {"${row.header}": "${md5('other content')}"}
        expect: {status: 400, error_code: Md5Mismatch, unchanged: [blob]}
        control: {headers: {"${row.header}": "${md5('new content')}"}}

  - id: crc64-wrong
    title: An x-ms-content-crc64 that is not the body's is refused
    covers: [content-crc64]
    steps:
      - request: example
        headers: {x-ms-content-crc64: "${crc64('other content')}"}
        expect: {status: 400, error_code: Crc64Mismatch, unchanged: [blob]}
        control: {headers: {x-ms-content-crc64: "${crc64('new content')}"}}

  - id: md5-malformed
    title: A Content-MD5 of the wrong length is refused
    covers: [content-md5]
    steps:
      - request: example
        headers: {content-md5: AQIDBA==}
        expect: {status: 400, error_code: InvalidMd5, unchanged: [blob]}
        control: {headers: {content-md5: "${md5('new content')}"}}

  - id: both-checksums
    title: An MD5 and a CRC64 together are refused, though both are right
    covers: [one-checksum]
    # Azure's handling of two checksums changes at this version, and no recording shows the result.
    before: 2026-10-06
    steps:
      - request: example
        headers: {content-md5: "${md5('new content')}", x-ms-content-crc64: "${crc64('new content')}"}
        expect: {status: 400, unchanged: [blob]}
        control: {omit: [x-ms-content-crc64]}

  - id: computed-md5
    title: A block blob's MD5 is returned and stored without being asked for
    since: 2012-02-12
    covers: [computed-md5]
    tags: [essential]
    steps:
      - request: example
        expect: {headers: {content-md5: "${md5('new content')}"}}
      - request: HEAD ${blob.path}
        expect: {status: 200, headers: {content-md5: "${md5('new content')}"}}

  - id: computed-crc64
    title: The response has the body's CRC64
    covers: [computed-crc64]
    since: 2019-02-02
    steps:
      - request: example
        expect: {headers: {x-ms-content-crc64: "${crc64('new content')}"}}

  - title: For type ${row.type}, no MD5 is computed and a given one is stored unchecked
    covers: [computed-md5, properties]
    table:
      - {id: given-md5-page-blob, type: PageBlob, size: 512}
      - {id: given-md5-append-blob, type: AppendBlob}
    given: {blob: {absent: {}}}
    steps:
      - request: PUT ${blob.path}
        headers: &type {x-ms-blob-type: "${row.type}", x-ms-blob-content-length: "${row.size}"}
        expect: {status: 201, headers: {content-md5: {absent: true}, x-ms-content-crc64: {absent: true}}}
      - request: PUT ${blob.path}
        headers: {<<: *type, x-ms-blob-content-md5: "${md5('content to come')}"}
        expect: {status: 201}
      - request: HEAD ${blob.path}
        expect: {status: 200, headers: {content-md5: "${md5('content to come')}"}}

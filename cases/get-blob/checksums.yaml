operation: get-blob
anchors:
  - &kibibyte
    blob: {block_blob: {content: {pattern: 1KiB}}}
  - &checksums
    - {id: md5, ask: x-ms-range-get-content-md5, header: content-md5, part: "${md5(blob, 100-299)}", most: "${md5(blob, 1-4194304)}"}
    - {id: crc64, ask: x-ms-range-get-content-crc64, header: x-ms-content-crc64, part: "${crc64(blob, 100-299)}", most: "${crc64(blob, 1-4194304)}"}
cases:
  - id: range-checksum
    title: ${row.ask} gives the checksum of the range
    covers: ["range-${row.id}"]
    table: *checksums
    given: *kibibyte
    steps:
      - request: GET ${blob.path}
        headers: {x-ms-range: bytes=100-299, "${row.ask}": true}
        expect: {status: 206, headers: {"${row.header}": "${row.part}"}, body: {of: blob, range: 100-299}}

  - id: range-checksum-limit
    title: ${row.ask} takes a range of 4 MiB and no more
    covers: ["range-${row.id}"]
    table: *checksums
    given:
      blob: {block_blob: {content: {pattern: 4MiB+1}}}
    steps:
      - request: GET ${blob.path}
        headers: {x-ms-range: bytes=0-4194304, "${row.ask}": true}
        expect: {status: 400}
        control:
          headers: {x-ms-range: bytes=1-4194304}
          expect: {status: 206, headers: {"${row.header}": "${row.most}"}}

  - id: checksum-without-range
    title: ${row.ask} without a range is refused
    covers: ["range-${row.id}"]
    table: *checksums
    given: *kibibyte
    steps:
      - request: GET ${blob.path}
        headers: {"${row.ask}": true}
        expect: {status: 400}
        control:
          headers: {x-ms-range: bytes=100-299}
          expect: {status: 206, body: {of: blob, range: 100-299}}

  - id: both-range-checksums
    title: Asking for a range's MD5 and CRC64 together is refused
    covers: [one-range-checksum]
    given: *kibibyte
    steps:
      - request: GET ${blob.path}
        headers: {x-ms-range: bytes=100-299, x-ms-range-get-content-md5: true, x-ms-range-get-content-crc64: true}
        expect: {status: 400, error_code: BothCrc64AndMd5RangeHeaderPresent}
        control:
          omit: [x-ms-range-get-content-crc64]
          expect: {status: 206, body: {of: blob, range: 100-299}}

  - title: A ranged read has no Content-MD5 ${row.when}
    covers: [range-blob-md5]
    table:
      - {id: range-has-no-md5-by-default, when: by default}
      - {id: range-has-no-md5-when-declined, when: when x-ms-range-get-content-md5 is false, ask: false}
    given: *kibibyte
    steps:
      - request: GET ${blob.path}
        headers: {x-ms-range: bytes=100-299, x-ms-range-get-content-md5: "${row.ask}"}
        expect: {status: 206, headers: {content-md5: {absent: true}}, body: {of: blob, range: 100-299}}

  - id: range-has-blob-md5
    title: A ranged read has the whole blob's MD5 in x-ms-blob-content-md5
    covers: [range-blob-md5]
    tags: [essential]
    since: 2016-05-31
    given: *kibibyte
    steps:
      - request: GET ${blob.path}
        headers: {x-ms-range: bytes=100-299}
        expect: {status: 206, headers: {x-ms-blob-content-md5: "${md5(blob)}"}}

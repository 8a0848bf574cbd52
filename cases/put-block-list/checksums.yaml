operation: put-block-list
cases:
  - id: md5-right
    title: A matching Content-MD5 is accepted, and the response has the list's checksum
    covers: [md5, response-checksum]
    steps:
      - request: example
        headers: {content-md5: "${md5(list)}"}
        expect:
          any_of:
            - headers: {content-md5: "${md5(list)}"}
            - headers: {content-md5: {absent: true}, x-ms-content-crc64: "${crc64(list)}"}

  - id: response-md5
    title: The response repeats a Content-MD5
    covers: [response-checksum]
    # Azure gave the CRC64 instead at version 2019-02-02, and this is the next one that was recorded.
    since: 2021-08-06
    steps:
      - request: example
        headers: {content-md5: "${md5(list)}"}
        expect: {headers: {content-md5: "${md5(list)}"}}

  - id: response-crc64
    title: The response has the list's CRC64
    covers: [response-checksum]
    since: 2019-07-07
    steps:
      - request: example
        expect: {headers: {x-ms-content-crc64: "${crc64(list)}"}}

  - id: response-without-md5
    title: The response has no MD5 when the request had none
    covers: [response-checksum]
    since: 2019-07-07
    before: 2026-10-06
    steps:
      - request: example
        expect: {headers: {content-md5: {absent: true}}}

  - id: response-md5-at-2018-11-09
    title: At version 2018-11-09 the response has the list's MD5
    covers: [response-checksum]
    requires: [shared-key]
    steps:
      - request: example
        headers: {x-ms-version: 2018-11-09}
        expect: {headers: {content-md5: "${md5(list)}", x-ms-content-crc64: {absent: true}}}

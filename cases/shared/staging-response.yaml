# Put Block and Put Block From URL stage alike. `data` is the fixture whose bytes the example stages.
operations:
  - {id: put-block, level: essential, data: data}
  - {id: put-block-from-url, data: source}
anchors:
  key: &key
    x-ms-encryption-key: ${base64('0123456789abcdef0123456789abcdef')}
    x-ms-encryption-key-sha256: &key-sha256 ${sha256('0123456789abcdef0123456789abcdef')}
    x-ms-encryption-algorithm: AES256
  commit: &commit
    request: PUT ${blob.path}?comp=blocklist
    body: <BlockList><Uncommitted>${base64('added-000')}</Uncommitted></BlockList>
    expect: {status: 201}
cases:
  - id: response-crc64
    title: The response has the block's CRC64
    covers: [response-checksum]
    since: 2019-07-07
    steps:
      - request: example
        expect: {headers: {x-ms-content-crc64: "${crc64(${op.data})}"}}

  - id: response-without-md5
    title: The response has no MD5 when the request had none
    covers: [response-checksum]
    since: 2019-07-07
    before: 2026-10-06
    steps:
      - request: example
        expect: {headers: {content-md5: {absent: true}}}

  - id: response-md5-at-2018-11-09
    title: At version 2018-11-09 the response has the block's MD5
    covers: [response-checksum]
    requires: [shared-key]
    steps:
      - request: example
        headers: {x-ms-version: 2018-11-09}
        expect: {headers: {content-md5: "${md5(${op.data})}", x-ms-content-crc64: {absent: true}}}

  - id: server-encrypted
    title: The response says that the block was encrypted
    covers: [server-encrypted]
    tags: ["${op.level}"]
    since: 2015-12-11
    steps:
      - request: example
        expect: {headers: {x-ms-request-server-encrypted: true}}

  - id: customer-key
    title: A block staged with the client's key reads back only with that key
    covers: [customer-key]
    given: {blob: {absent: {}}}
    steps:
      - request: example
        headers: *key
        expect: {headers: {x-ms-encryption-key-sha256: *key-sha256}}
        effect: false
      - <<: *commit
        headers: *key
      - request: GET ${blob.path}
        headers: *key
        expect: {status: 200, body: {of: "${op.data}"}}
      - request: GET ${blob.path}
        expect: {status: 409, error_code: BlobUsesCustomerSpecifiedEncryption}

  - id: encryption-scope
    title: A block is staged in the given encryption scope
    covers: [encryption-scope]
    since: 2019-07-07
    given: {blob: {absent: {}}}
    steps:
      - request: example
        headers: &scope {x-ms-encryption-scope: "${encryption_scope}"}
        expect: {headers: *scope}
        effect: false
      - <<: *commit
        headers: *scope
      - request: GET ${blob.path}
        expect: {status: 200, headers: *scope, body: {of: "${op.data}"}}

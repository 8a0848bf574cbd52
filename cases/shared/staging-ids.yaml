operations:
  - {id: put-block, level: essential, data: data, not_base64: InvalidQueryParameterValue, other_length: InvalidBlobOrBlock}
  - {id: put-block-from-url, data: source}
cases:
  - id: id-missing
    title: A request without blockid is refused
    covers: [id-required]
    steps:
      - request: example
        omit: [blockid]
        expect: {status: 400, error_code: MissingRequiredQueryParameter, unchanged: [blob]}
        control: example

  - title: A block id with ${row.what} is refused
    covers: [id-base64]
    table:
      - {id: id-not-base64-characters, what: characters outside base64, value: test-block-1}
      - {id: id-not-base64-unpadded, what: no padding, value: id}
    given: {blob: {absent: {}}}
    steps:
      - request: example
        query: {blockid: "${row.value}"}
        expect: {status: 400, error_code: "${op.not_base64}", unchanged: [blob]}
        control: example

  - title: A block id of ${row.what} is staged and committed
    covers: [id-base64, id-size]
    tags: ["${row.level}"]
    table:
      - {id: id-accepted-one-byte, what: one byte, value: MQ==}
      - {id: id-accepted-64-bytes, what: 64 bytes, value: "${base64(repeat('a', 64))}"}
      - {id: id-accepted-plus-and-slash, level: "${op.level}", what: "bytes that encode to +, / and =", value: +/+/+w==}
    given: {blob: {absent: {}}}
    steps:
      - request: example
        query: {blockid: "${row.value}"}
        effect: false
      - request: PUT ${blob.path}?comp=blocklist
        body: <BlockList><Latest>${row.value}</Latest></BlockList>
        expect: {status: 201}
      - request: GET ${blob.path}
        expect: {status: 200, body: {of: "${op.data}"}}

  - title: Get Block List shows a block id of ${row.what} as it was given
    covers: [id-base64, id-size]
    table:
      - {id: id-listed-one-byte, what: one byte, value: MQ==}
      - {id: id-listed-64-bytes, what: 64 bytes, value: "${base64(repeat('a', 64))}"}
      - {id: id-listed-plus-and-slash, what: "bytes that encode to +, / and =", value: +/+/+w==}
    given: {blob: {absent: {}}}
    steps:
      - request: example
        query: {blockid: "${row.value}"}
        effect: false
      - request: GET ${blob.path}?comp=blocklist&blocklisttype=uncommitted
        expect: {status: 200, xml: {BlockList/UncommittedBlocks/Block/Name: ["${row.value}"]}}

  - id: id-too-long
    title: A block id of 65 bytes is refused
    covers: [id-size]
    given: {blob: {absent: {}}}
    steps:
      - request: example
        query: {blockid: "${base64(repeat('a', 65))}"}
        expect: {status: 400, unchanged: [blob]}
        control: example

  - id: id-length-differs
    title: A block id ${row.id} than those of the uncommitted blocks is refused
    covers: [id-same-length]
    table:
      - {id: shorter, value: "${base64('add-00')}"}
      - {id: longer, value: "${base64('added-000000')}"}
    given: {other: {absent: {uncommitted: [staged]}}}
    steps:
      - request: example
        path: ${other.path}
        query: {blockid: "${row.value}"}
        expect: {status: 400, error_code: "${op.other_length}", unchanged: [other]}
        control:
          query: {blockid: "${base64('added-000')}"}
          effect: false
      - request: PUT ${other.path}?comp=blocklist
        body: <BlockList><Latest>${base64('stage-000')}</Latest><Latest>${base64('added-000')}</Latest></BlockList>
        expect: {status: 201}
      - request: GET ${other.path}
        expect: {status: 200, body: [staged, {of: "${op.data}"}]}

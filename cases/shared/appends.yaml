# What Append Block and Append Block From URL have in common. Both examples add the 1,024 bytes of `source` to the 3 of `blob`.
operations: [{id: append-block, level: essential}, append-block-from-url]
anchors:
  - &appended-twice
    request: GET ${blob.path}
    expect: {status: 200, body: [{of: blob}, {of: source}, {of: source}]}
cases:
  - id: appends
    title: The block is added at the end of the blob and can be read at once
    covers: [append]
    tags: ["${op.level}"]
    steps:
      - request: example
        expect: {body: ""}

  - id: binary-block
    title: Bytes that are not text are appended as they are
    covers: [append]
    given:
      source: {block_blob: {content: {base64: AP/+DQqAAO+7vwA=}}}
    steps:
      - request: example

  - id: blocks-of-any-size
    title: Blocks of different sizes follow each other with no gap
    covers: [append]
    given:
      blob: {append_blob: {blocks: [a, {pattern: 513}, bc]}}
      source: {block_blob: {content: z}}
    steps:
      - request: example
      - request: GET ${blob.path}
        headers: {x-ms-range: bytes=514-516}
        expect: {status: 206, body: bcz}

  - id: append-offset
    title: The response has the offset at which each block starts
    covers: [append-offset]
    tags: ["${op.level}"]
    given:
      blob: {append_blob: {}}
    steps:
      - request: example
        expect: {headers: {x-ms-blob-append-offset: 0}}
      - request: example
        expect: {headers: {x-ms-blob-append-offset: 1024}}
        effect: false
      - *appended-twice

  - title: The response to the ${row.nth} append has the number of blocks, the new one included
    covers: [block-count]
    tags: ["${row.level}"]
    table:
      - {id: block-count-first, level: "${op.level}", nth: first, blob: {}, count: 1}
      - {id: block-count-fourth, nth: fourth, blob: {blocks: [a, b, c]}, count: 4}
    given:
      blob: {append_blob: "${row.blob}"}
    steps:
      - request: example
        expect: {headers: {x-ms-blob-committed-block-count: "${row.count}"}}
      - request: HEAD ${blob.path}
        expect: {status: 200, headers: {x-ms-blob-committed-block-count: "${row.count}"}}

  - id: append-position-negative
    title: A negative append position is refused as invalid
    covers: [append-position-negative]
    steps:
      - request: example
        headers: {x-ms-blob-condition-appendpos: -1}
        expect: {status: 400, error_code: InvalidHeaderValue, unchanged: [blob]}
        control: {headers: {x-ms-blob-condition-appendpos: "${blob.size}"}}

  - id: no-block-list
    title: Get Block List does not list the appended blocks
    covers: [no-block-list]
    steps:
      - request: example
      - request: GET ${blob.path}?comp=blocklist
        expect: {status: [400, 409], error_code: InvalidBlobType}

  - title: ${row.what} takes no appends
    covers: [blob-type]
    table:
      - {id: wrong-blob-type-block, what: A block blob, kind: block_blob}
      - {id: wrong-blob-type-page, what: A page blob, kind: page_blob}
    given:
      other: {"${row.kind}": {content: {pattern: 512}}}
    steps:
      - request: example
        path: ${other.path}
        expect: {status: 409, error_code: InvalidBlobType, unchanged: [other]}
        control: example

  - title: A sealed blob refuses appends at ${row.what}
    covers: [sealed]
    table:
      - {id: sealed-current-version, what: the run's version}
      - {id: sealed-older-version, what: an older version, version: 2019-07-07}
    given:
      closed: {append_blob: {content: abc, sealed: true}}
    steps:
      - request: example
        path: ${closed.path}
        headers: {x-ms-version: "${row.version}"}
        expect: {status: 409, error_code: BlobIsSealed, unchanged: [closed]}
        control: {path: "${blob.path}"}

  - title: An append at the length of ${row.what} goes ahead
    covers: [append-position]
    tags: ["${row.level}"]
    table:
      - {id: append-position-right-empty-blob, level: "${op.level}", what: an empty blob, blob: {}}
      - {id: append-position-right-several-blocks, what: a blob of several blocks, blob: {blocks: [abc, defg]}}
    given:
      blob: {append_blob: "${row.blob}"}
    steps:
      - request: example
        headers: {x-ms-blob-condition-appendpos: "${blob.size}"}
      # On an empty blob, an overwrite would leave the same bytes.
      - request: HEAD ${blob.path}
        expect: {status: 200, headers: {x-ms-blob-type: AppendBlob}}

  - title: An append at an offset ${row.what} is refused
    covers: [append-position]
    tags: ["${row.level}"]
    table:
      - {id: append-position-wrong-zero, what: of zero in a blob with content, position: 0}
      - {id: append-position-wrong-one-less, level: "${op.level}", what: one less than the blob's length, position: 2}
      - {id: append-position-wrong-one-more, what: one more than the blob's length, position: 4}
      - {id: append-position-wrong-4-gib-more, what: 4 GiB more than the blob's length, position: 4294967299}
    steps:
      - request: example
        headers: {x-ms-blob-condition-appendpos: "${row.position}"}
        expect: {status: 412, error_code: AppendPositionConditionNotMet, unchanged: [blob]}
        control: {headers: {x-ms-blob-condition-appendpos: 3}}

  - title: An append that ${row.what} goes ahead
    covers: [max-size]
    table:
      - {id: max-size-met-exactly, what: reaches the maximum size exactly, size: 1027}
      - {id: max-size-met-4-gib, what: stays within a maximum size of 4 GiB, size: 4294967296}
    steps:
      - request: example
        headers: {x-ms-blob-condition-maxsize: "${row.size}"}

  - title: An append is refused when the blob ${row.what} the maximum size
    covers: [max-size]
    table:
      - {id: max-size-exceeded-by-one, what: would end one byte over, size: 1026}
      - {id: max-size-exceeded-already-full, what: is already at, size: 3}
      - {id: max-size-exceeded-already-over, what: is already over, size: 2}
    steps:
      - request: example
        headers: {x-ms-blob-condition-maxsize: "${row.size}"}
        expect: {status: 412, error_code: MaxBlobSizeConditionNotMet, unchanged: [blob]}
        control: {headers: {x-ms-blob-condition-maxsize: 1027}}

  - title: Position, size and ETag conditions must all hold, so an unmet ${row.what} condition refuses the append
    covers: [append-position, max-size]
    table:
      - {id: conditions-together-wrong-position, what: position, position: 2, size: 1027, code: AppendPositionConditionNotMet}
      - {id: conditions-together-too-large, what: size, position: 3, size: 1026, code: MaxBlobSizeConditionNotMet}
    steps:
      - request: example
        headers:
          If-Match: ${blob.etag}
          x-ms-blob-condition-appendpos: ${row.position}
          x-ms-blob-condition-maxsize: ${row.size}
        expect: {status: 412, error_code: "${row.code}", unchanged: [blob]}
        control:
          headers: {x-ms-blob-condition-appendpos: 3, x-ms-blob-condition-maxsize: 1027}

  - id: duplicate-unguarded
    title: With no condition, a request that is sent twice appends twice
    covers: [duplicate-appends]
    steps:
      - request: example
      - request: example
        effect: false
      - *appended-twice

  - id: duplicate-guarded
    title: A request that names the ${row.id} appends only once
    covers: [duplicate-appends]
    table:
      - {id: position, header: x-ms-blob-condition-appendpos, value: 3, code: AppendPositionConditionNotMet}
      - {id: etag, header: If-Match, value: "${blob.etag}", code: ConditionNotMet}
    steps:
      - request: example
        headers: {"${row.header}": "${row.value}"}
      - request: example
        headers: {"${row.header}": "${row.value}"}
        expect: {status: 412, error_code: "${row.code}", unchanged: [blob]}

  - id: concurrent-appends
    title: Four appends at once all land whole, each at an offset of its own
    covers: [concurrent-appends]
    steps:
      - request: example
        repeat: 4
        parallel: 4
        expect: {headers: {x-ms-blob-append-offset: {one_of: [3, 1027, 2051, 3075]}}}
        distinct: [x-ms-blob-append-offset]
      - request: GET ${blob.path}
        expect:
          status: 200
          body: [{of: blob}, {of: source}, {of: source}, {of: source}, {of: source}]

  - id: concurrent-same-position
    title: Of eight writers that name the same position, one succeeds
    covers: [concurrent-appends, append-position]
    steps:
      - request: example
        headers: {x-ms-blob-condition-appendpos: 3}
        repeat: 8
        parallel: 8
        expect: {status: [201, 412]}
        tally: {201: 1, 412: 7}
      - request: GET ${blob.path}
        expect: {status: 200, body: [{of: blob}, {of: source}]}

  - id: block-limit
    title: A blob takes 50,000 blocks and no more
    covers: [block-limit]
    tags: [slow]
    steps:
      - request: PUT ${blob.path}?comp=appendblock
        body: x
        repeat: 49998
        parallel: 8
        setup: true
      - request: example
        expect: {headers: {x-ms-blob-committed-block-count: 50000}}
        effect: false
      - request: example
        expect: {status: 409, error_code: BlockCountExceedsLimit, unchanged: [blob]}
      - request: GET ${blob.path}
        headers: {x-ms-range: bytes=50001-}
        expect: {status: 206, body: {of: source}}

cases:
  - id: negative-range
    title: An x-ms-range that starts at a negative offset is ignored
    operations:
      - {id: get-blob, range: bytes=-1-}
      - {id: get-page-ranges, range: bytes=-2-497}
    covers: [negative-range]
    steps:
      - request: example
        headers: {x-ms-range: "${op.range}"}

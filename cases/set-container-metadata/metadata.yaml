operation: set-container-metadata
cases:
  - id: replaces
    title: The new pairs replace all the old ones, in that container alone
    covers: [replace]
    tags: [essential]
    given: {other: {container: {metadata: {colour: green}}}}
    steps:
      - request: example
        headers: &pairs {x-ms-meta-_1: Two words, x-ms-meta-build_2: "007"}
        expect: {unchanged: [other]}
      - request: GET ${box.path}?restype=container
        expect: {status: 200, headers: {<<: *pairs, x-ms-meta-shape: {absent: true}}}

  - id: clears
    title: A request with no pairs removes all metadata
    covers: [clear]
    given: {box: {container: {metadata: {colour: red, shape: round}}}}
    steps:
      - request: PUT ${box.path}?restype=container&comp=metadata
        expect: {status: 200}
      - request: GET ${box.path}?restype=container
        expect: {status: 200, headers: {x-ms-meta-colour: {absent: true}, x-ms-meta-shape: {absent: true}}}

  - id: keeps-public-access
    title: The container keeps its public access level
    since: 2016-05-31
    covers: [replace]
    given: {box: {container: {public: blob}}}
    steps:
      - request: example
      - request: GET ${box.path}?restype=container
        expect: {status: 200, headers: {x-ms-blob-public-access: blob}}

  - title: The metadata name ${row.name} is refused
    covers: [name]
    table:
      - {id: name-hyphen, name: a-b}
      - {id: name-digit-first, name: 1a}
    steps:
      - request: example
        headers: {"x-ms-meta-${row.name}": value}
        expect: {status: 400, error_code: InvalidMetadata, unchanged: [box]}
        control: example

  # The docs do not say whether x-ms-meta- counts. So the refused pairs are one byte over
  # without the prefixes, and the accepted pairs are exactly 8 KiB with them.
  - id: size-limit
    title: Metadata may take 8 KiB in all, and no more
    covers: [size-limit]
    steps:
      - request: example
        omit: [x-ms-meta-colour]
        headers: {x-ms-meta-a: "${repeat('a', 4095)}", x-ms-meta-b: "${repeat('b', 4096)}"}
        expect: {status: 400, error_code: MetadataTooLarge, unchanged: [box]}
        control:
          headers: &largest {x-ms-meta-a: "${repeat('a', 4085)}", x-ms-meta-b: "${repeat('b', 4085)}"}
          effect: false
      - request: GET ${box.path}?restype=container
        expect: {status: 200, headers: *largest}

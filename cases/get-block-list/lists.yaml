operation: get-block-list
anchors:
  committed: &committed
    BlockList/CommittedBlocks/Block/Name: ["${base64('block-000')}", "${base64('block-001')}"]
    BlockList/CommittedBlocks/Block/Size: [3, 5]
  uncommitted: &uncommitted
    BlockList/UncommittedBlocks/Block/Name: ["${base64('stage-000')}"]
    BlockList/UncommittedBlocks/Block/Size: [6]
  only-committed: &only-committed
    <<: *committed
    BlockList/UncommittedBlocks/Block/Name: []
  both: &both
    <<: [*committed, *uncommitted]
cases:
  - title: With ${row.what}
    covers: [list-type]
    tags: ["${row.level}"]
    table:
      - {id: type-default, what: "no blocklisttype, the committed blocks are listed", xml: *only-committed}
      - {id: type-committed, level: essential, what: "blocklisttype=committed, only those are listed", type: committed, xml: *only-committed}
      - id: type-uncommitted
        what: blocklisttype=uncommitted, only those are listed
        type: uncommitted
        xml:
          <<: *uncommitted
          BlockList/CommittedBlocks/Block/Name: []
      - {id: type-all, what: "blocklisttype=all, both lists are given", type: all, xml: *both}
    given: {blob: {block_blob: {blocks: [one, three], uncommitted: [staged]}}}
    steps:
      - request: GET ${blob.path}?comp=blocklist
        query: {blocklisttype: "${row.type}"}
        expect: {status: 200, xml: "${row.xml}"}

  - title: With blocklisttype=${row.type}, the document has elements for the requested lists only
    covers: [list-type]
    table:
      - {id: elements-committed, type: committed, elements: [CommittedBlocks]}
      - {id: elements-uncommitted, type: uncommitted, elements: [UncommittedBlocks]}
      - {id: elements-all, type: all, elements: [CommittedBlocks, UncommittedBlocks]}
    given: {blob: {block_blob: {blocks: [one, three], uncommitted: [staged]}}}
    steps:
      - request: GET ${blob.path}?comp=blocklist&blocklisttype=${row.type}
        expect: {status: 200, xml: {BlockList/*/name(): "${row.elements}"}}

  - id: invalid-type
    title: An unknown blocklisttype is refused
    covers: [invalid-list-type]
    steps:
      - request: example
        query: {blocklisttype: latest}
        expect: {status: 400}
        control: example

  - id: committed-order
    title: Committed blocks come in the order of the commit
    covers: [committed-order]
    given: {blob: {absent: {uncommitted: [a, bb, ccc, dddd, eeeee, ffffff, ggggggg, hhhhhhhh, iiiiiiiii]}}}
    steps:
      - request: PUT ${blob.path}?comp=blocklist
        body:
          - <BlockList>
          - <Latest>${base64('stage-005')}</Latest>
          - <Latest>${base64('stage-002')}</Latest>
          - <Latest>${base64('stage-007')}</Latest>
          - <Latest>${base64('stage-000')}</Latest>
          - <Latest>${base64('stage-003')}</Latest>
          - <Latest>${base64('stage-008')}</Latest>
          - <Latest>${base64('stage-006')}</Latest>
          - <Latest>${base64('stage-001')}</Latest>
          - <Latest>${base64('stage-004')}</Latest>
          - </BlockList>
        setup: true
      - request: GET ${blob.path}?comp=blocklist&blocklisttype=committed
        expect:
          status: 200
          xml:
            BlockList/CommittedBlocks/Block/Name:
              - ${base64('stage-005')}
              - ${base64('stage-002')}
              - ${base64('stage-007')}
              - ${base64('stage-000')}
              - ${base64('stage-003')}
              - ${base64('stage-008')}
              - ${base64('stage-006')}
              - ${base64('stage-001')}
              - ${base64('stage-004')}
            BlockList/CommittedBlocks/Block/Size: [6, 3, 8, 1, 4, 9, 7, 2, 5]

  - id: uncommitted-order
    title: Uncommitted blocks come in the order of their ids, not of their upload
    covers: [uncommitted-order]
    given: {blob: {absent: {}}}
    steps:
      # These ids sort alike whether encoded or not. The even ones go first, and the sizes follow the uploads.
      - request: PUT ${blob.path}?comp=block&blockid=AAA${add(mul(index, 2), 2)}
        body: ${repeat('x', add(index, 1))}
        repeat: 4
        setup: true
      - request: PUT ${blob.path}?comp=block&blockid=AAA${add(mul(index, 2), 1)}
        body: ${repeat('x', add(index, 5))}
        repeat: 5
        setup: true
      - request: GET ${blob.path}?comp=blocklist&blocklisttype=uncommitted
        expect:
          status: 200
          xml:
            BlockList/UncommittedBlocks/Block/Name: [AAA1, AAA2, AAA3, AAA4, AAA5, AAA6, AAA7, AAA8, AAA9]
            BlockList/UncommittedBlocks/Block/Size: [5, 1, 6, 2, 7, 3, 8, 4, 9]

  - id: restaged-block
    title: An id staged twice is listed once, with its latest size
    covers: [uncommitted-order]
    given: {blob: {absent: {uncommitted: [a]}}}
    steps:
      - request: PUT ${blob.path}?comp=block&blockid=${base64('stage-000')}
        body: staged
        setup: true
      - request: GET ${blob.path}?comp=blocklist&blocklisttype=uncommitted
        expect: {status: 200, xml: *uncommitted}

  - id: never-committed
    title: A blob with only uncommitted blocks has an empty CommittedBlocks
    covers: [never-committed]
    given: {blob: {absent: {uncommitted: [staged]}}}
    steps:
      - request: GET ${blob.path}?comp=blocklist&blocklisttype=all
        expect:
          status: 200
          xml:
            <<: *uncommitted
            BlockList/CommittedBlocks: {count: 1}
            BlockList/CommittedBlocks/Block/Name: []

  - id: written-whole
    title: A blob written by Put Blob has no blocks
    covers: [no-blocks]
    tags: [essential]
    given: {whole: {block_blob: {content: whole}}}
    steps:
      - request: GET ${whole.path}?comp=blocklist&blocklisttype=all
        expect:
          status: 200
          xml: {BlockList/CommittedBlocks: {count: 1}, BlockList/*/Block/Name: []}
      - request: example

  - id: snapshot
    title: A snapshot lists the blocks that the blob had then, and none uncommitted
    covers: [snapshot]
    given: {blob: {block_blob: {blocks: [one, three], uncommitted: [staged], snapshot: true}}}
    steps:
      - request: PUT ${blob.path}?comp=blocklist
        body: <BlockList><Latest>${base64('stage-000')}</Latest></BlockList>
        setup: true
      - request: PUT ${blob.path}?comp=block&blockid=${base64('stage-001')}
        body: later
        setup: true
      - request: GET ${blob.snapshot_path}
        query: {comp: blocklist, blocklisttype: all}
        expect: {status: 200, xml: *only-committed}

  - id: snapshot-invalid
    title: A snapshot value that is not a time is refused
    covers: [invalid-snapshot]
    steps:
      - request: example
        query: {snapshot: invalid}
        expect: {status: 400, error_code: InvalidQueryParameterValue}
        control: example

  - id: snapshot-unknown
    title: A snapshot that does not exist is not found
    covers: [invalid-snapshot]
    steps:
      - request: example
        query: {snapshot: "2020-01-01T00:00:00.0000000Z"}
        expect: {status: 404, error_code: BlobNotFound}
        control: example

  - title: An anonymous client sees committed blocks, but no uncommitted ones with blocklisttype=${row.type}
    covers: [public-committed-only]
    table: [{id: anonymous-uncommitted, type: uncommitted}, {id: anonymous-all, type: all}]
    given:
      open: {container: {public: container}}
      blob: {block_blob: {blocks: [one, three], uncommitted: [staged], container: open}}
    steps:
      - request: example
        auth: none
      - request: GET ${blob.path}?comp=blocklist&blocklisttype=${row.type}
        auth: none
        # The page does not say whether the request is refused or the blocks are left out.
        expect:
          status: [200, 4xx]
          any_of:
            - {status: 4xx}
            - {status: 200, xml: {BlockList/UncommittedBlocks/Block/Name: []}}
        control:
          auth: default
          expect: {status: 200, xml: *uncommitted}

  - title: The block list of ${row.what} is refused
    covers: [block-blobs-only]
    table:
      - {id: wrong-type-page-blob, what: a page blob, fixture: {page_blob: {content: {pattern: 512}}}}
      - {id: wrong-type-append-blob, what: an append blob, fixture: {append_blob: {content: abc}}}
    given: {other: "${row.fixture}"}
    steps:
      # The operation's page gives 400, and the table of error codes has 409 InvalidBlobType.
      - request: example
        path: ${other.path}
        expect: {status: [400, 409], error_code: InvalidBlobType}
        control: example

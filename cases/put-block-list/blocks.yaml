operation: put-block-list
anchors:
  # block-000 is only committed, stage-000 is only uncommitted, and block-001 is both.
  mixed: &mixed
    blob: {block_blob: {blocks: [first., old.], uncommitted: [staged.]}}
  restage: &restage
    request: PUT ${blob.path}?comp=block&blockid=${base64('block-001')}
    body: new.
    setup: true
cases:
  - id: new-blob
    title: Committing on a name with only uncommitted blocks makes a block blob
    covers: [commit]
    tags: [essential]
    given: {blob: {absent: {uncommitted: [head., tail]}}}
    steps:
      - request: example
        body: |
          <?xml version="1.0" encoding="utf-8"?>
          <BlockList>
            <Latest>${base64('stage-000')}</Latest>
            <Latest>${base64('stage-001')}</Latest>
          </BlockList>
        effect: false
      - request: GET ${blob.path}
        expect: {status: 200, headers: {x-ms-blob-type: BlockBlob}, body: head.tail}

  # Nine blocks, so that no order is right by chance.
  - title: ${row.title}
    covers: [commit]
    tags: ["${row.level}"]
    table:
      - id: list-reordered
        level: essential
        title: Blocks are joined in the order of the list, not of their upload
        blob: {content: old, uncommitted: [s0., s1., s2., s3., s4., s5., s6., s7., s8.]}
        list:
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
        content: s5.s2.s7.s0.s3.s8.s6.s1.s4.
      - id: list-elements-interleaved
        title: The order of the list holds across Committed, Uncommitted and Latest
        blob: {blocks: [b0., b1., b2., b3.], uncommitted: [s0., s1., s2., s3., s4.]}
        list:
          - <BlockList>
          - <Uncommitted>${base64('stage-002')}</Uncommitted>
          - <Uncommitted>${base64('stage-000')}</Uncommitted>
          - <Uncommitted>${base64('stage-003')}</Uncommitted>
          - <Latest>${base64('stage-004')}</Latest>
          - <Latest>${base64('block-002')}</Latest>
          - <Latest>${base64('stage-001')}</Latest>
          - <Committed>${base64('block-003')}</Committed>
          - <Committed>${base64('block-000')}</Committed>
          - <Committed>${base64('block-001')}</Committed>
          - </BlockList>
        content: s2.s0.s3.s4.b2.s1.b3.b0.b1.
      - id: list-element-returns
        title: The order of the list holds when an element comes back after another
        blob: {blocks: [b0., b1., b2., b3.], uncommitted: [s0., s1., s2., s3., s4.]}
        list:
          - <BlockList>
          - <Uncommitted>${base64('stage-002')}</Uncommitted>
          - <Committed>${base64('block-001')}</Committed>
          - <Uncommitted>${base64('stage-000')}</Uncommitted>
          - <Committed>${base64('block-003')}</Committed>
          - <Uncommitted>${base64('stage-003')}</Uncommitted>
          - <Committed>${base64('block-000')}</Committed>
          - <Uncommitted>${base64('stage-001')}</Uncommitted>
          - <Committed>${base64('block-002')}</Committed>
          - <Uncommitted>${base64('stage-004')}</Uncommitted>
          - </BlockList>
        content: s2.b1.s0.b3.s3.b0.s1.b2.s4.
    given: {blob: {block_blob: "${row.blob}"}}
    steps:
      - request: example
        body: ${row.list}
        effect: false
      - request: GET ${blob.path}
        expect: {status: 200, body: "${row.content}"}

  - title: ${row.title}
    covers: [commit, "${row.rule}"]
    tags: ["${row.level}"]
    table:
      - id: list-committed-of-both
        title: Committed takes the committed block of an id that was staged again
        rule: block-lookup
        list: <Committed>${base64('block-001')}</Committed>
        content: old.
      - id: list-uncommitted-of-both
        title: Uncommitted takes the newly staged block of a committed id
        rule: block-lookup
        list: <Uncommitted>${base64('block-001')}</Uncommitted>
        content: new.
      - id: list-latest-of-both
        title: Latest prefers the uncommitted block
        rule: block-lookup
        list: <Latest>${base64('block-001')}</Latest>
        content: new.
      - id: list-latest-only-committed
        title: Latest falls back to the committed block
        rule: block-lookup
        list: <Latest>${base64('block-000')}</Latest>
        content: first.
      - id: list-extends-committed
        level: essential
        title: A committed block and a newly staged one are joined
        rule: block-lookup
        list: <Latest>${base64('block-000')}</Latest><Latest>${base64('stage-000')}</Latest>
        content: first.staged.
      - id: list-repeated-block
        title: A block listed twice appears twice
        rule: repeated-block
        list: <Latest>${base64('stage-000')}</Latest><Latest>${base64('block-001')}</Latest><Latest>${base64('stage-000')}</Latest>
        content: staged.new.staged.
      - id: list-empty
        level: essential
        title: An empty list empties the blob
        rule: unlisted-blocks
        list: ""
        content: ""
    given: *mixed
    steps:
      - *restage
      - request: example
        body: <BlockList>${row.list}</BlockList>
        effect: false
      - request: GET ${blob.path}
        expect: {status: 200, body: "${row.content}"}

  - title: ${row.title}
    covers: [unknown-block]
    table:
      - {id: unknown-block-latest, title: An id that was never staged is refused, element: Latest, block: never-000}
      - {id: unknown-block-committed, title: Committed does not find an uncommitted block, element: Committed, block: stage-000}
      - {id: unknown-block-uncommitted, title: Uncommitted does not find a committed block,
         element: Uncommitted, block: block-000}
    steps:
      - request: example
        body: <BlockList><${row.element}>${base64('${row.block}')}</${row.element}></BlockList>
        expect: {status: 400, error_code: InvalidBlockList, unchanged: [blob]}
        control: example

  - id: unknown-block-after-known
    title: One unknown id refuses the whole list, and the staged blocks stay
    covers: [unknown-block]
    steps:
      - request: example
        body: <BlockList><Latest>${base64('stage-000')}</Latest><Latest>${base64('never-000')}</Latest></BlockList>
        expect: {status: 400, error_code: InvalidBlockList, unchanged: [blob]}
        control: example

  - id: block-of-another-blob
    title: A block staged on another blob is not found
    covers: [unknown-block]
    given: {other: {absent: {}}}
    steps:
      - request: example
        path: ${other.path}
        expect: {status: 400, error_code: InvalidBlockList, unchanged: [other, blob]}
        control: example

  - id: repeated-block-in-two-lists
    title: An id listed as both Committed and Uncommitted is refused
    covers: [repeated-block]
    given: *mixed
    steps:
      - *restage
      - request: example
        body: <BlockList><Committed>${base64('block-001')}</Committed><Uncommitted>${base64('block-001')}</Uncommitted></BlockList>
        expect: {status: 4xx, unchanged: [blob]}
        control:
          body: <BlockList><Committed>${base64('block-001')}</Committed><Committed>${base64('block-001')}</Committed></BlockList>
          effect: false
      - request: GET ${blob.path}
        expect: {status: 200, body: old.old.}

  - id: unlisted-blocks-discarded
    title: Get Block List no longer shows the committed and uncommitted blocks that the list leaves out
    covers: [unlisted-blocks]
    given: {blob: {block_blob: {blocks: [committed., dropped], uncommitted: [staged., unused]}}}
    steps:
      - request: example
        body: <BlockList><Latest>${base64('block-000')}</Latest><Latest>${base64('stage-000')}</Latest></BlockList>
        effect: false
      - request: GET ${blob.path}?comp=blocklist&blocklisttype=all
        expect:
          status: 200
          xml:
            BlockList/CommittedBlocks/Block/Name: ["${base64('block-000')}", "${base64('stage-000')}"]
            BlockList/CommittedBlocks/Block/Size: [10, 7]
            BlockList/UncommittedBlocks/Block/Name: []
      - request: GET ${blob.path}
        expect: {status: 200, body: committed.staged.}

  - title: A body that is ${row.what} is refused
    covers: [malformed-list]
    table:
      - {id: malformed-list-cut-short, what: cut short, body: "<BlockList><Latest>${base64('stage-000')}</Latest>"}
      - {id: malformed-list-not-xml, what: not XML, body: "${base64('stage-000')}"}
    steps:
      - request: example
        body: ${row.body}
        expect: {status: 400, error_code: InvalidXmlDocument, unchanged: [blob]}
        control: example

  - id: block-count
    title: A list of 50,000 blocks is committed, and one of 50,001 is refused
    covers: [block-count]
    tags: [slow]
    steps:
      # c3RhZ2UtMDAw is stage-000, which holds 7 bytes.
      - request: example
        body: <BlockList>${repeat('<Latest>c3RhZ2UtMDAw</Latest>', 50001)}</BlockList>
        expect: {status: 400, error_code: BlockListTooLong, unchanged: [blob]}
        control:
          body: <BlockList>${repeat('<Latest>c3RhZ2UtMDAw</Latest>', 50000)}</BlockList>
          effect: false
      - request: GET ${blob.path}
        headers: {x-ms-range: bytes=349993-}
        expect: {status: 206, body: staged.}

operation: get-block-list
cases:
  - id: etag
    title: The response has the blob's ETag
    covers: [etag]
    steps:
      - request: example
        expect: {headers: {etag: {same_etag: "${blob.etag}"}}}

  - id: last-modified
    title: The response has the blob's Last-Modified
    covers: [etag]
    steps:
      - wait: next-second
      - request: example
        expect: {headers: {last-modified: "${blob.last_modified}"}}

  - id: never-committed-has-no-etag
    title: A blob with only uncommitted blocks has neither ETag nor Last-Modified
    covers: [never-committed]
    given: {blob: {absent: {uncommitted: [staged]}}}
    steps:
      - request: GET ${blob.path}?comp=blocklist&blocklisttype=uncommitted
        expect:
          status: 200
          headers: {etag: {absent: true}, last-modified: {absent: true}}
          xml: {BlockList/UncommittedBlocks/Block/Size: [6]}

  - id: blob-length
    title: x-ms-blob-content-length counts the committed blocks only
    covers: [blob-length]
    given: {blob: {block_blob: {blocks: [one, three], uncommitted: [staged]}}}
    steps:
      - request: example
        query: {blocklisttype: all}
        expect: {headers: {x-ms-blob-content-length: 8}}

  - id: content-type
    title: The response is application/xml, whatever the blob's type of content
    covers: [content-type]
    tags: [essential]
    given: {blob: {headers: {x-ms-blob-content-type: text/csv}}}
    steps:
      - request: example
        expect: {headers: {content-type: application/xml}}

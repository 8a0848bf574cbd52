# Requests as shipped clients write them, where the other cases write them in another way.
tags: [essential]
anchors:
  - &list GET /${container}?restype=container&comp=list
  - &block-blob {x-ms-blob-type: BlockBlob}
  - &tree
    inner: {block_blob: {content: x, name: dir/inner}}
    top: {block_blob: {content: x, name: top}}
  - &marked
    marker: {block_blob: {content: "", name: dir/}}
    inner: {block_blob: {content: hello, name: dir/inner}}
cases:
  - id: encoded-slash
    title: A blob is reached with %2F for the slashes in its name
    operations: [get-blob, get-blob-properties, set-blob-metadata, delete-blob, put-block, put-block-list, copy-blob]
    covers: [encoded-slash]
    given: {blob: {name: a/b/c.txt}}
    steps:
      - request: example
        path: /${container}/a%2Fb%2Fc.txt

  - id: encoded-slash-in-source
    title: A source is found with %2F for the slashes in its name
    operation: copy-blob
    covers: [encoded-slash, source-url]
    given: {source: {name: a/b/c.txt}}
    steps:
      - request: example
        auth: key
        headers: {x-ms-copy-source: "${endpoint}/${container}/a%2Fb%2Fc.txt"}

  - id: name-unencoded-marks
    title: A name with unencoded = & , and ( is the same as with them encoded
    operation: put-blob
    covers: [unencoded-marks]
    steps:
      - request: PUT /${container}/year=2024&a,b(1)
        headers: *block-blob
        body: hello
        expect: {status: 201}
      - request: GET /${container}/year%3D2024%26a%2Cb%281%29
        expect: {status: 200, body: hello}
      - request: GET /${container}/year=2024&a,b(1)
        expect: {status: 200, body: hello}

  - id: name-unencoded-marks
    title: A blob is reached with unencoded = & , + and ( in its name
    operations: [get-blob-properties, delete-blob, copy-blob]
    covers: [unencoded-marks]
    given: {blob: {name: &marks "year=2024&a,b+(1)"}}
    steps:
      - request: example
        path: /${container}/${blob.name}

  - id: source-unencoded-marks
    title: A source is found with unencoded = & , + and ( in its name
    operation: copy-blob
    covers: [unencoded-marks, source-url]
    given: {source: {name: *marks}}
    steps:
      - request: example
        auth: key
        headers: {x-ms-copy-source: "${endpoint}/${container}/${source.name}"}

  - id: name-ends-in-slash
    title: A name that ends in a slash is another than the name without it
    operation: put-blob
    covers: [trailing-slash]
    requires: [flat]
    steps:
      - request: PUT /${container}/dir/
        headers: *block-blob
        expect: {status: 201}
      - request: HEAD /${container}/dir/
        expect: {status: 200, headers: {content-length: 0}}
      - request: HEAD /${container}/dir
        expect: {status: 404}
      - request: *list
        expect: {status: 200, xml: {EnumerationResults/Blobs/Blob/Name: [dir/]}}

  - id: name-ends-in-slash
    title: A name that ends in the delimiter is a prefix from above, and a blob from within
    operation: list-blobs
    covers: [trailing-slash, delimiter]
    requires: [flat]
    given: {<<: *marked, alone: {block_blob: {content: "", name: empty/}}}
    steps:
      - request: *list
        query: {delimiter: /}
        expect: {status: 200, xml: {EnumerationResults/Blobs/Blob: [], EnumerationResults/Blobs/BlobPrefix/Name: [dir/, empty/]}}
      - request: *list
        query: {delimiter: /, prefix: dir/}
        expect: {status: 200, xml: {EnumerationResults/Blobs/Blob/Name: [dir/, dir/inner], EnumerationResults/Blobs/BlobPrefix: []}}

  - id: name-ends-in-slash
    title: Deleting a name that ends in a slash leaves the names that start with it
    operation: delete-blob
    covers: [trailing-slash]
    requires: [flat]
    given: *marked
    steps:
      - request: DELETE ${marker.path}
        expect: {status: 202}
      - request: *list
        expect: {status: 200, xml: {EnumerationResults/Blobs/Blob/Name: [dir/inner]}}

  - title: ${row.what}
    operation: list-blobs
    covers: ["${row.rule}"]
    requires: [flat]
    table:
      - {id: empty-delimiter, what: An empty delimiter folds no names, rule: empty-parameter,
         query: delimiter=, blobs: [dir/inner, top], prefixes: []}
      - {id: empty-prefix, what: An empty prefix selects every name, rule: empty-parameter,
         query: prefix=&delimiter=%2F, blobs: [top], prefixes: [dir/]}
      - {id: unencoded-slash, what: A prefix and a delimiter may have unencoded slashes, rule: unencoded-slash-in-query,
         query: prefix=dir/&delimiter=/, blobs: [dir/inner], prefixes: []}
    given: *tree
    steps:
      - request: GET /${container}?${row.query}&restype=container&comp=list
        expect:
          status: 200
          xml: {EnumerationResults/Blobs/Blob/Name: "${row.blobs}", EnumerationResults/Blobs/BlobPrefix/Name: "${row.prefixes}"}

  - id: id-unencoded-slash
    title: A block id may have an unencoded slash
    operation: put-block
    covers: [unencoded-slash-in-query]
    steps:
      - request: PUT /${container}/blob?comp=block&blockid=ab/c
        body: hello
        expect: {status: 201}
      - request: PUT /${container}/blob?comp=blocklist
        body: <BlockList><Latest>ab/c</Latest></BlockList>
        expect: {status: 201}
      - request: GET /${container}/blob
        expect: {status: 200, body: hello}

  - id: empty-include
    title: An empty include is accepted
    operation: list-containers
    covers: [empty-parameter]
    steps:
      - request: example
        query: {include: ""}

  - id: capitalised-headers
    title: A write is understood with capitals in the names of its headers
    operation: put-blob
    covers: [header-name-case]
    steps:
      - request: example
        verbatim: true
        auth: key
        headers: {X-Ms-Date: "${now}", X-Ms-Version: "${api_version}", X-Ms-Blob-Type: BlockBlob, X-Ms-Meta-Colour: blue,
                  Content-Type: text/csv}
      - request: HEAD ${blob.path}
        expect: {status: 200, headers: {x-ms-meta-colour: blue, content-type: text/csv}}

  - id: capitalised-headers
    title: A read is understood with capitals in the names of its headers
    operation: get-blob
    covers: [header-name-case]
    steps:
      - request: example
        verbatim: true
        auth: key
        headers: {X-Ms-Date: "${now}", X-Ms-Version: "${api_version}", X-Ms-Range: bytes=1-2}
        expect: {status: 206, body: {of: blob, range: 1-2}}

  - id: expect-continue
    title: A request that waits for 100 Continue before it sends any body is carried out
    operations: [put-blob, put-block, put-block-list, create-container]
    covers: [expect-continue]
    steps:
      - request: example
        verbatim: true
        headers: {Expect: 100-continue}

  - id: sas-without-version
    title: A signed URL works with no x-ms-version and no date, as a browser sends it
    operations: [{id: get-blob, permission: r}, {id: put-blob, permission: w}]
    covers: [sas-version]
    steps:
      - request: example
        auth: {sas: "${op.permission}"}
        omit: [x-ms-version, x-ms-date]

  - id: sas-of-another-version
    title: A signed URL works for a client that names another version
    operation: get-blob
    covers: [sas-version]
    since: 2020-12-06
    given: {blob: {block_blob: {content: hello}}}
    steps:
      - request: GET ${blob.path}?${sas(blob, 'r')}
        headers: {x-ms-version: 2019-12-12}
        expect: {status: 200, body: {of: blob}}

  - id: accept-headers
    title: A text blob comes as stored to a client that asks for XML and gzip
    operations: [get-blob, get-blob-properties]
    covers: [no-negotiation]
    given: {blob: {block_blob: {content: {pattern: 8KiB}, headers: {x-ms-blob-content-type: text/plain}}}}
    steps:
      - request: example
        headers: {accept: application/xml, accept-encoding: "gzip, deflate"}
        expect: {headers: {content-type: text/plain, content-encoding: {absent: true}}}

  - id: zero-content-length
    title: "A request with Content-Length: 0 is carried out"
    operations: [get-blob, delete-blob]
    covers: [zero-length]
    steps:
      - request: example
        headers: {content-length: 0}

  - id: with-type-and-md5
    title: A block with a Content-Type and the right Content-MD5 is staged
    operation: put-block
    covers: [block-headers, md5]
    steps:
      - request: example
        headers: {content-type: application/octet-stream, content-md5: "${md5(data)}"}

  - id: with-type-and-metadata
    title: A block with a Content-Type and metadata is appended
    operation: append-block
    covers: [block-headers]
    steps:
      - request: example
        headers: {content-type: application/octet-stream, x-ms-meta-is_directory: false}

  - id: namespace-probe
    title: A flat account refuses getAccessControl as a client expects of one
    operation: get-container-properties
    covers: [namespace-probe]
    requires: [flat]
    steps:
      - request: HEAD /${container}/?action=getAccessControl
        auth: key
        expect: {status: [400, 404, 409]}
        control: {request: "HEAD /${container}?restype=container"}

# What the three operations that copy a whole blob have in common.
operations: [{id: copy-blob, level: essential}, copy-blob-from-url, put-blob-from-url]
anchors:
  - &with-metadata
    source: {metadata: {origin: source, shared: source}}
    blob: {metadata: {earlier: destination}}
cases:
  - id: new-blob
    title: A destination that does not exist is created as a block blob, and the source stays as it was
    covers: [copy]
    tags: ["${op.level}"]
    given: {blob: {absent: {}}}
    steps:
      - request: example
        expect: {body: "", unchanged: [source]}
      - request: HEAD ${blob.path}
        expect: {status: 200, headers: {x-ms-blob-type: BlockBlob, content-length: 1024}}

  - title: A source of ${row.what} replaces all of a 2 KiB destination
    covers: [copy]
    tags: ["${row.level}"]
    table:
      - {id: replaces-shorter, what: 5 bytes, content: hello}
      - {id: replaces-longer, level: "${op.level}", what: 5 MiB, content: {pattern: 5MiB}}
    given:
      source: {block_blob: {content: "${row.content}"}}
      blob: {block_blob: {content: {pattern: 2KiB}}}
    steps:
      - request: example

  - id: replaces-empty
    title: A source of no bytes replaces all of a 2 KiB destination
    covers: [copy]
    operations: [copy-blob, {id: copy-blob-from-url, doubt: disputed}, put-blob-from-url]
    tags: ["${op.doubt}"]
    given:
      source: {block_blob: {content: ""}}
      blob: {block_blob: {content: {pattern: 2KiB}}}
    steps:
      - request: example

  - id: other-container
    title: The source may be in another container
    covers: [copy]
    operations: [copy-blob]
    given: {box: {container: {}}, source: {container: box}}
    steps:
      - request: example

  - id: independent
    title: The destination keeps its bytes when the source is rewritten
    covers: [copy]
    steps:
      - request: example
      - request: PUT ${source.path}
        headers: {x-ms-blob-type: BlockBlob}
        body: changed since
        setup: true
      - request: GET ${blob.path}
        expect: {status: 200, body: {of: source}}

  - id: etag
    title: The response has a new ETag and Last-Modified, which are the destination's once it is complete
    covers: [etag]
    operations: [copy-blob-from-url, put-blob-from-url]
    steps:
      - wait: next-second
      - request: example
        expect:
          headers:
            etag: {format: etag, not: ["${blob.etag}", "${source.etag}"]}
            last-modified: {format: http-date, after: "${blob.last_modified}"}
        capture: {etag: etag, modified: last-modified}
      - request: HEAD ${blob.path}
        expect: {status: 200, headers: {etag: "${etag}", last-modified: "${modified}"}}

  - id: new-version
    title: Where versions are kept, the response names the new one and the old one stays
    covers: [new-version]
    since: 2019-12-12
    steps:
      - request: example
        expect: {headers: {x-ms-version-id: {format: iso-date, not: "${blob.version_id}"}}}
        capture: {created: x-ms-version-id}
      - request: HEAD ${blob.path}
        query: {versionid: "${created}"}
        expect: {status: 200}
      - request: GET ${blob.path}
        query: {versionid: "${blob.version_id}"}
        expect: {status: 200, body: {of: blob}}

  - id: properties
    title: The source's content properties replace the destination's
    since: 2013-08-15
    covers: [properties]
    given:
      source:
        headers:
          x-ms-blob-content-type: text/csv
          x-ms-blob-content-encoding: identity
          x-ms-blob-content-language: nl
          x-ms-blob-content-disposition: attachment
          x-ms-blob-cache-control: max-age=60
      blob: {headers: {x-ms-blob-content-type: image/png, x-ms-blob-content-language: fr}}
    steps:
      - request: example
      - request: HEAD ${blob.path}
        expect:
          status: 200
          headers:
            content-type: text/csv
            content-encoding: identity
            content-language: nl
            content-disposition: attachment
            cache-control: max-age=60
            content-md5: ${md5(source)}

  - id: metadata-given
    title: With metadata in the request, the destination has that alone
    covers: [metadata]
    given: *with-metadata
    steps:
      - request: example
        headers: {x-ms-meta-shared: request}
      - request: HEAD ${blob.path}
        expect: {status: 200, headers: {x-ms-meta-shared: request, x-ms-meta-origin: {absent: true}, x-ms-meta-earlier: {absent: true}}}

  - id: metadata-copied
    title: With no metadata in the request, the destination has the source's alone
    covers: [metadata]
    tags: ["${op.level}"]
    operations: [{id: copy-blob, level: essential}, copy-blob-from-url]
    given: *with-metadata
    steps:
      - request: example
      - request: HEAD ${blob.path}
        expect: {status: 200, headers: {x-ms-meta-shared: source, x-ms-meta-origin: source, x-ms-meta-earlier: {absent: true}}}

  - title: ${row.title}
    covers: [tags]
    table:
      - {id: tags-given, title: The destination gets the tags in x-ms-tags alone, header: team=dark%20blue&stage=two,
         keys: {unordered: [team, stage]}, values: {unordered: [dark blue, two]}}
      - {id: tags-not-copied, title: The source's tags are not copied, keys: [], values: []}
    given:
      source: {tags: {origin: source}}
      blob: {absent: {}}
    steps:
      - request: example
        headers: {x-ms-tags: "${row.header}"}
      - request: GET ${blob.path}?comp=tags
        expect: {status: 200, xml: {Tags/TagSet/Tag/Key: "${row.keys}", Tags/TagSet/Tag/Value: "${row.values}"}}

  - id: tags-not-permitted
    title: x-ms-tags is refused with a SAS that may write but not tag
    covers: [tags-permission]
    given: {blob: {absent: {}}}
    steps:
      - request: example
        auth: {sas: w}
        headers: {x-ms-tags: team=blue}
        expect: {status: 403, unchanged: [blob]}
        control: {auth: {sas: wt}}

  - title: The destination is put in the ${row.tier} tier
    covers: [tier]
    since: ${row.since}
    table:
      - {id: tier-cool, tier: Cool, since: 2019-02-02}
      - {id: tier-cold, tier: Cold, since: 2021-12-02}
      - {id: tier-archive, tier: Archive, since: 2019-02-02}
    given: {blob: {absent: {}}}
    steps:
      - request: example
        headers: {x-ms-access-tier: "${row.tier}"}
        effect: false
      - request: HEAD ${blob.path}
        until: {headers: {x-ms-copy-status: {optional: true, not: pending}}}
        expect:
          status: 200
          headers: {x-ms-access-tier: "${row.tier}", content-length: 1024}

  - id: tier-not-inferred
    title: A tier from the request is not reported as inferred
    covers: [tier]
    since: 2019-02-02
    given: {blob: {absent: {}}}
    steps:
      - request: example
        headers: {x-ms-access-tier: Hot}
      - request: HEAD ${blob.path}
        expect: {status: 200, headers: {x-ms-access-tier: Hot, x-ms-access-tier-inferred: {optional: true, not: true}}}

  - id: overwrite-refused
    title: If-None-Match * refuses a destination that exists, and allows one that does not
    covers: [overwrite]
    tags: ["${op.level}"]
    operations:
      - {id: copy-blob, level: essential, status: 409, code: BlobAlreadyExists}
      - {id: copy-blob-from-url, status: [409, 412], code: [BlobAlreadyExists, ConditionNotMet, TargetConditionNotMet]}
      - {id: put-blob-from-url, status: 409, code: BlobAlreadyExists}
    steps:
      - request: example
        headers: {if-none-match: "*"}
        expect: {status: "${op.status}", error_code: "${op.code}", unchanged: [blob]}
      - request: DELETE ${blob.path}
        setup: true
      - request: example
        headers: {if-none-match: "*"}

  - id: new-blob-if-match
    title: If-Match on a destination that does not exist is refused
    covers: [new-blob-conditions]
    given: {blob: {absent: {}}}
    steps:
      - request: example
        headers: {if-match: "${source.etag}"}
        expect: {status: 412, unchanged: [blob]}
        control: example

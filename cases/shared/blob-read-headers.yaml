operations:
  - {id: get-blob, method: GET}
  - {id: get-blob-properties, level: essential, method: HEAD}
anchors:
  - &stored
    x-ms-blob-content-type: text/csv; charset=utf-8
    x-ms-blob-content-encoding: identity
    x-ms-blob-content-language: nl-BE
    x-ms-blob-content-disposition: attachment; filename="a b.csv"
    x-ms-blob-cache-control: max-age=60
  - &returned
    content-type: text/csv; charset=utf-8
    content-encoding: identity
    content-language: nl-BE
    content-disposition: attachment; filename="a b.csv"
    cache-control: max-age=60
  - &absent {absent: true}
cases:
  - id: creation-time
    title: x-ms-creation-time is when the blob was created, not when it last changed
    covers: [creation-time]
    since: 2017-11-09
    given: {blob: {absent: {}}}
    steps:
      - request: PUT ${blob.path}
        headers: {x-ms-blob-type: BlockBlob}
        setup: true
        capture: {written: last-modified}
      - request: ${op.method} ${blob.path}
        expect:
          status: 200
          headers:
            x-ms-creation-time: {format: http-date, not_before: "${date(written, -2s)}", not_after: "${date(written, +1s)}"}
        capture: {created: x-ms-creation-time}
      - wait: next-second
      - request: PUT ${blob.path}?comp=metadata
        headers: {x-ms-meta-colour: blue}
        setup: true
      - request: ${op.method} ${blob.path}
        expect: {status: 200, headers: {x-ms-creation-time: "${created}"}}

  - title: A blob of type ${row.type} has the headers of its type and no other's
    covers: [blob-type]
    table:
      - {id: type-block-blob, type: BlockBlob, blob: {block_blob: {blocks: [a, b]}}, number: *absent, count: *absent}
      - {id: type-page-blob, type: PageBlob, blob: {page_blob: {size: 512, sequence_number: 7}}, number: 7, count: *absent}
      - {id: type-append-blob, type: AppendBlob, blob: {append_blob: {blocks: [ab, cd, ef]}}, number: *absent, count: 3}
    given: {blob: "${row.blob}"}
    steps:
      - request: example
        expect:
          headers:
            x-ms-blob-type: ${row.type}
            x-ms-blob-sequence-number: ${row.number}
            x-ms-blob-committed-block-count: ${row.count}

  - id: sealed
    title: A sealed append blob says so
    covers: [sealed]
    given:
      blob: {append_blob: {content: abc, sealed: true}}
    steps:
      - request: example
        expect: {headers: {x-ms-blob-sealed: true}}

  - id: properties
    title: Stored properties come as the standard headers
    since: 2013-08-15
    covers: [properties]
    tags: ["${op.level}"]
    given: {blob: {headers: *stored}}
    steps:
      - request: example
        expect: {headers: *returned}

  - id: default-properties
    title: Properties that were never set are left out, except the content type
    covers: [properties]
    steps:
      - request: example
        expect:
          headers:
            content-type: application/octet-stream
            content-encoding: *absent
            content-language: *absent
            content-disposition: *absent
            cache-control: *absent

  - id: stored-md5
    title: Content-MD5 is the stored value, right or not
    since: 2012-02-12
    covers: [stored-md5]
    tags: [essential]
    steps:
      - request: example
        expect: {headers: {content-md5: "${md5(blob)}"}}
      - request: PUT ${blob.path}?comp=properties
        headers: {x-ms-blob-content-md5: "${md5('other content')}"}
        setup: true
      - request: example
        expect: {headers: {content-md5: "${md5('other content')}"}}

  - id: no-stored-md5
    title: A blob with no stored MD5 has no Content-MD5
    covers: [stored-md5]
    given:
      blob: {page_blob: {content: {pattern: 512}}}
    steps:
      - request: example
        expect: {headers: {content-md5: *absent}}

  - id: metadata
    title: Each metadata pair comes as a header
    covers: [metadata]
    tags: [essential]
    given: {blob: {metadata: {colour: Dark Red, size_2: "007"}}}
    steps:
      - request: example
        expect: {headers: {x-ms-meta-colour: Dark Red, x-ms-meta-size_2: "007"}}

  - id: tag-count
    title: x-ms-tag-count is the number of tags
    covers: [tag-count]
    given:
      blob: {tags: {colour: red, shape: round}}
      untagged: {block_blob: {content: abc}}
    steps:
      - request: example
        expect: {headers: {x-ms-tag-count: 2}}
      - request: ${op.method} ${untagged.path}
        expect: {status: 200, headers: {x-ms-tag-count: {optional: true, equals: 0}}}

  - id: reports-lease
    title: A blob whose lease is ${row.id} is ${row.state} and ${row.status}
    since: 2012-02-12
    covers: [reports-lease]
    table:
      - {id: released, state: available, status: unlocked, duration: *absent}
      - {id: active, state: leased, status: locked, duration: infinite}
      - {id: breaking, state: breaking, status: locked, duration: *absent}
      - {id: broken, state: broken, status: unlocked, duration: *absent}
    given: {blob: {lease: "${row.id}"}}
    steps:
      - request: example
        expect:
          headers: {x-ms-lease-state: "${row.state}", x-ms-lease-status: "${row.status}", x-ms-lease-duration: "${row.duration}"}

  - id: reports-fixed-lease
    title: A lease with a duration is reported as fixed
    since: 2012-02-12
    covers: [reports-lease]
    steps:
      - request: PUT ${blob.path}?comp=lease
        headers: {x-ms-lease-action: acquire, x-ms-lease-duration: 60}
        setup: true
      - request: example
        expect: {headers: {x-ms-lease-state: leased, x-ms-lease-duration: fixed}}

  - id: reports-copy
    title: A copy's destination describes the copy
    since: 2012-02-12
    covers: [reports-copy]
    given:
      source: {block_blob: {content: {pattern: 1KiB}}}
      blob: {absent: {}}
    steps:
      - request: PUT ${blob.path}
        headers: {x-ms-copy-source: "${source.sas_url}"}
        setup: true
        capture: {copy_id: x-ms-copy-id}
      - request: ${op.method} ${blob.path}
        until: {status: 200, headers: {x-ms-copy-status: {optional: true, not: pending}}}
        expect:
          status: 200
          headers:
            x-ms-copy-id: ${copy_id}
            x-ms-copy-status: success
            x-ms-copy-source: {contains: "${source.path}"}
            x-ms-copy-progress: 1024/1024
            x-ms-copy-completion-time: {format: http-date, not_before: "${date(source.last_modified, -2s)}"}

  - id: reports-copy-source
    title: A source URL with no SAS is reported with nothing after its path
    since: 2012-02-12
    covers: [reports-copy]
    given:
      source: {block_blob: {content: abc}}
      blob: {absent: {}}
    steps:
      - request: PUT ${blob.path}
        auth: key
        headers: {x-ms-copy-source: "${source.url}"}
        setup: true
      # Azure was recorded reporting an http source as https.
      - request: ${op.method} ${blob.path}
        expect: {status: 200, headers: {x-ms-copy-source: {matches: "https?://.+${source.path}"}}}

  - id: reports-no-copy
    title: A blob that no copy wrote has no copy headers
    covers: [reports-copy]
    steps:
      - request: example
        expect:
          headers:
            x-ms-copy-id: *absent
            x-ms-copy-status: *absent
            x-ms-copy-source: *absent
            x-ms-copy-progress: *absent
            x-ms-copy-completion-time: *absent

  - id: accept-ranges
    title: The response says that byte ranges are accepted
    since: 2011-08-18
    covers: [accept-ranges]
    tags: [essential]
    steps:
      - request: example
        expect: {headers: {accept-ranges: bytes}}

  - id: server-encrypted
    title: The response says whether the blob is encrypted, as the write did
    covers: [server-encrypted]
    since: 2015-12-11
    given: {blob: {absent: {}}}
    steps:
      - request: PUT ${blob.path}
        headers: {x-ms-blob-type: BlockBlob}
        body: abc
        setup: true
        capture: {encrypted: x-ms-request-server-encrypted}
      - request: ${op.method} ${blob.path}
        expect: {status: 200, headers: {x-ms-server-encrypted: {format: boolean, equals: "${encrypted}"}}}

  - id: encryption-scope
    title: The response names the blob's encryption scope
    covers: [encryption-scope]
    since: 2019-07-07
    given: {blob: {headers: {x-ms-encryption-scope: "${encryption_scope}"}}}
    steps:
      - request: example
        expect: {headers: {x-ms-encryption-scope: "${encryption_scope}"}}

  - id: response-overrides
    title: A SAS replaces the stored headers for its own request only
    covers: [response-overrides]
    given: {blob: {headers: *stored}}
    steps:
      - request: example
        auth:
          sas: r
          fields: {rscc: no-store, rscd: inline; filename=c.txt, rsce: deflate, rscl: fr, rsct: application/x-other}
        expect:
          headers:
            cache-control: no-store
            content-disposition: inline; filename=c.txt
            content-encoding: deflate
            content-language: fr
            content-type: application/x-other
      - request: example
        expect: {headers: *returned}

  - id: one-response-override
    title: A SAS that replaces one header leaves the others as stored
    covers: [response-overrides]
    given: {blob: {headers: *stored}}
    steps:
      - request: example
        auth: {sas: r, fields: {rscl: fr}}
        expect: {headers: {<<: *returned, content-language: fr}}

  - id: blob-version
    title: An earlier version is read by its id
    covers: [blob-version]
    since: 2019-12-12
    given:
      blob: {block_blob: {content: old, metadata: {age: old}}}
    steps:
      - request: PUT ${blob.path}
        headers: {x-ms-blob-type: BlockBlob, x-ms-meta-age: new}
        body: newer
        setup: true
      - request: ${op.method} ${blob.path}
        query: {versionid: "${blob.version_id}"}
        expect:
          status: 200
          headers:
            content-md5: ${md5(blob)}
            x-ms-meta-age: old
            x-ms-version-id: ${blob.version_id}
            x-ms-is-current-version: {optional: true, equals: false}
      - request: ${op.method} ${blob.path}
        expect:
          status: 200
          headers:
            x-ms-meta-age: new
            x-ms-version-id: {format: iso-date, after: "${blob.version_id}"}
            x-ms-is-current-version: true

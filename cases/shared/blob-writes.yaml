operations: [{id: put-blob, level: essential}, {id: set-blob-metadata, level: essential}, {id: set-blob-properties, level: essential}]
cases:
  - id: etag
    title: The response has the blob's new ETag
    since: 2011-08-18
    covers: [etag]
    tags: ["${op.level}"]
    steps:
      - request: example
        expect: {headers: {etag: {format: etag, not: "${blob.etag}"}}}
        capture: {etag: etag}
      - request: HEAD ${blob.path}
        expect: {status: 200, headers: {etag: "${etag}"}}

  - id: unquoted-etag
    title: Before version 2011-08-18 the ETag has no quotes
    operations: [put-blob, get-blob]
    covers: [etag]
    # Other kinds of account do not take versions this old.
    requires: [shared-key, standard]
    steps:
      - request: example
        headers: {x-ms-version: 2009-09-19}
        expect: {headers: {etag: {format: unquoted-etag}}}
      - request: example
        headers: {x-ms-version: 2011-08-18}
        expect: {headers: {etag: {format: etag}}}

  - id: last-modified
    title: The response has the time of the write
    covers: [last-modified]
    tags: ["${op.level}"]
    steps:
      - wait: next-second
      - request: example
        expect: {headers: {last-modified: {format: http-date, after: "${blob.last_modified}"}}}
        capture: {modified: last-modified}
      - request: HEAD ${blob.path}
        expect: {status: 200, headers: {last-modified: "${modified}"}}

  - id: server-encrypted
    title: The response says whether the write was encrypted, as a later read does
    operations: [put-blob, set-blob-metadata]
    covers: [server-encrypted]
    tags: [essential]
    since: 2015-12-11
    steps:
      - request: example
        expect: {headers: {x-ms-request-server-encrypted: {format: boolean}}}
        capture: {encrypted: x-ms-request-server-encrypted}
      - request: HEAD ${blob.path}
        when: {encrypted: true}
        expect: {status: 200, headers: {x-ms-server-encrypted: true}}

  - id: on-snapshot
    title: A snapshot cannot be written to
    covers: [base-blob-only]
    given: {blob: {snapshot: true}}
    steps:
      - request: example
        query: {snapshot: "${blob.snapshot}"}
        expect: {status: 400, error_code: InvalidQueryParameterValue, unchanged: [blob]}
        control: example

  - id: on-blob-version
    title: A version cannot be written to
    covers: [base-blob-only]
    since: 2019-12-12
    steps:
      - request: example
        query: {versionid: "${blob.version_id}"}
        expect: {status: 400, error_code: InvalidQueryParameterValue, unchanged: [blob]}
        control: example

  - id: new-version
    title: The write makes a version and keeps the one before
    operations: [put-blob, set-blob-metadata]
    covers: [new-version]
    since: 2019-12-12
    # Made of blocks, so that Put Blob's own answer does not decide whether the case is skipped.
    given: {blob: {block_blob: {blocks: [old], metadata: {age: old}}}}
    steps:
      - request: example
        expect: {headers: {x-ms-version-id: {format: iso-date, after: "${blob.version_id}"}}}
        capture: {version: x-ms-version-id}
      - request: HEAD ${blob.path}
        expect: {status: 200, headers: {x-ms-version-id: "${version}"}}
      - request: GET ${blob.path}
        query: {versionid: "${blob.version_id}"}
        expect: {status: 200, headers: {x-ms-meta-age: old}, body: {of: blob}}

  - id: clears-copy-properties
    title: The write removes the record of an earlier copy
    since: 2012-02-12
    operations: [put-blob, set-blob-properties]
    covers: [clears-copy-properties]
    given:
      source: {block_blob: {content: copied}}
    steps:
      - request: PUT ${blob.path}
        headers: {x-ms-copy-source: "${source.sas_url}"}
        setup: true
      - request: HEAD ${blob.path}
        until: {headers: {x-ms-copy-status: {optional: true, not: pending}}}
        expect: {status: 200, headers: {x-ms-copy-status: success}}
        setup: true
      - request: example
      - request: HEAD ${blob.path}
        expect: {status: 200, headers: {x-ms-copy-id: {absent: true}, x-ms-copy-status: {absent: true}}}

operation: delete-blob
anchors:
  - &overwrite
    request: PUT ${blob.path}
    headers: {x-ms-blob-type: BlockBlob}
    body: new
    setup: true
  - &earlier-version {versionid: "${blob.version_id}"}
  - &version-is-gone
    request: HEAD ${blob.path}
    query: *earlier-version
    expect: {status: 404}
cases:
  - title: ${row.what} is gone at once, and its neighbour stays
    covers: [deletes]
    tags: ["${row.level}"]
    table:
      - {id: deletes-block-blob, what: A block blob, blob: {block_blob: {content: abc}}, level: essential}
      - {id: deletes-page-blob, what: A page blob, blob: {page_blob: {size: 512}}}
      - {id: deletes-append-blob, what: An append blob, blob: {append_blob: {content: abc}}}
      - {id: deletes-archived, what: An archived blob, blob: {block_blob: {content: abc, tier: Archive}}}
    given:
      blob: ${row.blob}
      neighbour: {block_blob: {name: blob-2, content: abc}}
    steps:
      - request: example
        expect: {body: ""}
      - request: GET /${container}?restype=container&comp=list
        expect: {status: 200, xml: {EnumerationResults/Blobs/Blob/Name: [blob-2]}}

  - id: twice
    title: A second delete finds no blob
    covers: [deletes]
    tags: [essential]
    steps:
      - request: example
      - request: example
        expect: {status: 404, error_code: BlobNotFound}

  - id: frees-the-name
    title: A new blob of the same name has nothing of the deleted one, not even its lease
    since: 2012-02-12
    covers: [deletes]
    given: {blob: {metadata: {colour: red}, lease: active}}
    steps:
      - request: example
        headers: {x-ms-lease-id: "${blob.lease_id}"}
      - request: PUT ${blob.path}
        headers: {x-ms-blob-type: BlockBlob, if-none-match: "*"}
        body: new
        expect: {status: 201}
      - request: GET ${blob.path}
        expect: {status: 200, headers: {x-ms-meta-colour: {absent: true}, x-ms-lease-state: available}, body: new}

  - id: uncommitted
    title: A blob with only staged blocks can be deleted
    since: 2013-08-15
    covers: [uncommitted]
    given:
      blob: {absent: {uncommitted: [one]}}
    steps:
      - request: example
      - request: GET /${container}?restype=container&comp=list&include=uncommittedblobs
        expect: {status: 200, xml: {EnumerationResults/Blobs/Blob/Name: []}}

  - id: delete-type
    title: The response says whether the delete is permanent
    covers: [delete-type]
    tags: [essential]
    since: 2017-07-29
    steps:
      - request: example
        expect: {headers: {x-ms-delete-type-permanent: {format: boolean}}}

  - id: delete-type-not-permanent
    title: A delete that is not called permanent leaves a deleted blob or a version to list
    covers: [delete-type]
    since: 2019-12-12
    requires: [standard]
    steps:
      - request: example
        capture: {permanent: x-ms-delete-type-permanent}
      - request: GET /${container}?restype=container&comp=list&include=deleted,versions
        when: {permanent: false}
        expect: {status: 200, xml: {"EnumerationResults/Blobs/Blob[1]/Name": "${blob.name}"}}

  - id: earlier-version
    title: An earlier version is deleted by its id, and the blob stays
    covers: [one-version]
    since: 2019-12-12
    steps:
      - *overwrite
      - request: example
        query: *earlier-version
        effect: false
      - *version-is-gone
      - request: GET ${blob.path}
        expect: {status: 200, body: new}

  - id: current-version
    title: The current version cannot be deleted by its id
    covers: [one-version]
    since: 2019-12-12
    steps:
      - request: example
        query: *earlier-version
        expect: {status: 403, error_code: OperationNotAllowedOnRootBlob, unchanged: [blob]}
        control: example

  - id: delete-snapshots-on-version
    title: x-ms-delete-snapshots is refused for a version
    covers: [delete-snapshots-on-base-only]
    since: 2019-12-12
    steps:
      - *overwrite
      - request: example
        query: *earlier-version
        headers: {x-ms-delete-snapshots: include}
        expect: {status: 400, error_code: InvalidQueryParameterValue, unchanged: [blob]}
        control: {omit: [x-ms-delete-snapshots], effect: false}
      - *version-is-gone

  - id: if-none-match-any
    title: "A blob is deleted in spite of If-None-Match: *"
    tags: [disputed]
    covers: [ignores-none-match-wildcard]
    steps:
      - request: example
        headers: {if-none-match: "*"}

anchors:
  - &lease-id aaaaaaaa-0000-4000-8000-00000000000a
  # Azure keeps a deleted container's name from use for 30 seconds or more.
  - &create-again {request: "PUT ${box.path}?restype=container", until: {status: 201}, within: 2m, setup: true}
  - &commit-staged
    request: PUT ${blob.path}?comp=blocklist
    body: <BlockList><Uncommitted>${base64('stage-000')}</Uncommitted></BlockList>
    expect: {status: 201}
  - &staged-is-committed {request: "GET ${blob.path}", expect: {status: 200, body: staged}}
  - &overwrite
    request: PUT ${blob.path}
    headers: {x-ms-blob-type: BlockBlob}
    body: later
    setup: true
  - &earlier-version {versionid: "${blob.version_id}"}
  - &snapshot {snapshot: "${blob.snapshot}"}
  # Naming a version skips the case where the account keeps none.
  - &read-version {request: "HEAD ${blob.path}", query: *earlier-version, setup: true}
cases:
  - title: A new container of the same name has none of the deleted one's ${row.what}
    operation: delete-container
    covers: [contents-go-with-container]
    tags: [slow]
    since: ${row.since}
    table:
      - {id: takes-blobs, what: blobs or metadata, include: metadata, inside: {block_blob: {content: hello, container: box}}}
      - {id: takes-snapshots, what: snapshots, include: snapshots, inside: {block_blob: {content: hello, container: box, snapshot: true}}}
      - {id: takes-staged-blocks, what: staged blocks, include: uncommittedblobs, inside: {absent: {container: box, uncommitted: [one]}}}
      - id: takes-versions
        what: versions
        include: versions
        since: 2019-12-12
        inside: {block_blob: {content: hello, container: box}}
        first: {request: "HEAD ${inside.path}", query: {versionid: "${inside.version_id}"}, setup: true}
    given:
      box: {container: {metadata: {colour: red}}}
      inside: ${row.inside}
    steps:
      - ${row.first}
      - request: example
      - *create-again
      - request: GET ${box.path}?restype=container&comp=list&include=${row.include}
        expect: {status: 200, xml: {EnumerationResults/Blobs/Blob/Name: []}}
      - request: GET ${box.path}?restype=container
        expect: {status: 200, headers: {x-ms-meta-colour: {absent: true}}}

  - id: takes-leases
    title: In a new container of the same name, neither the deleted one's lease nor its blob's holds
    operation: delete-container
    covers: [contents-go-with-container]
    tags: [slow]
    given:
      inside: {block_blob: {content: hello, container: box, lease: active}}
    steps:
      # A fixed lease, so that a container left by a failure can be removed a minute later.
      - request: PUT ${box.path}?restype=container&comp=lease
        headers: {x-ms-lease-action: acquire, x-ms-lease-duration: 60, x-ms-proposed-lease-id: *lease-id}
        setup: true
      - request: example
        headers: {x-ms-lease-id: *lease-id}
      - *create-again
      - request: GET ${box.path}?restype=container
        expect: {status: 200, headers: {x-ms-lease-state: available}}
      - request: PUT ${inside.path}
        headers: {x-ms-blob-type: BlockBlob}
        expect: {status: 201}

  - title: A deleted blob's ${row.what} blocks cannot be committed
    operation: delete-blob
    covers: [parts-go-with-blob]
    table:
      - {id: takes-committed-blocks, what: committed, block: block-000}
      - {id: takes-staged-blocks, what: staged, block: stage-000}
    given: {blob: {block_blob: {blocks: [committed], uncommitted: [staged]}}}
    steps:
      - request: example
      - request: PUT ${blob.path}?comp=blocklist
        body: <BlockList><Latest>${base64('${row.block}')}</Latest></BlockList>
        expect: {status: 400, error_code: InvalidBlockList, unchanged: [blob]}

  - id: takes-pages
    title: A new page blob of the same name has none of the deleted one's pages
    operation: delete-blob
    covers: [parts-go-with-blob]
    given: {blob: {page_blob: {content: {pattern: 1KiB}}}}
    steps:
      - request: example
      - request: PUT ${blob.path}
        headers: {x-ms-blob-type: PageBlob, x-ms-blob-content-length: 1024}
        setup: true
      - request: GET ${blob.path}
        expect: {status: 200, body: {zeros: 1KiB}}

  - id: takes-tags
    title: A new blob of the same name has none of the deleted one's tags
    operation: delete-blob
    covers: [parts-go-with-blob]
    given: {blob: {tags: {colour: red}}}
    steps:
      - request: example
      - *overwrite
      - request: GET ${blob.path}?comp=tags
        expect: {status: 200, xml: {Tags/TagSet/Tag/Key: []}}

  - id: takes-snapshots
    title: A new blob of the same name does not bring back the snapshots that were deleted with the old one
    operation: delete-blob
    covers: [parts-go-with-blob]
    given: {blob: {snapshot: true}}
    steps:
      - request: example
        headers: {x-ms-delete-snapshots: include}
      - *overwrite
      - request: GET ${blob.snapshot_path}
        expect: {status: 404}
      - request: example

  - title: The blob's staged blocks stay when ${row.what} deleted
    operation: delete-blob
    covers: [rest-of-blob-stays]
    table:
      - {id: one-snapshot-leaves-staged-blocks, what: a snapshot is, query: *snapshot}
      - {id: only-snapshots-leaves-staged-blocks, what: all its snapshots are, headers: {x-ms-delete-snapshots: only}}
    given: {blob: {block_blob: {blocks: [committed], uncommitted: [staged], snapshot: true}}}
    steps:
      - request: example
        query: ${row.query}
        headers: ${row.headers}
        effect: false
      - *commit-staged
      - *staged-is-committed

  - id: one-version-leaves-staged-blocks
    title: The blob's staged blocks stay when an earlier version is deleted
    operation: delete-blob
    covers: [rest-of-blob-stays]
    since: 2019-12-12
    # A token may delete versions only with the role Storage Blob Data Owner.
    requires: [shared-key]
    steps:
      - *read-version
      - *overwrite
      - request: PUT ${blob.path}?comp=block
        query: {blockid: "${base64('stage-000')}"}
        body: staged
        setup: true
      - {request: example, query: *earlier-version, effect: false}
      - *commit-staged
      - *staged-is-committed

  - title: The blob's lease stays when ${row.what} deleted
    operation: delete-blob
    covers: [rest-of-blob-stays]
    since: ${row.since}
    requires: ["${row.needs}"]
    table:
      - {id: one-snapshot-leaves-lease, what: a snapshot is, snapshot: true, query: *snapshot, since: 2012-02-12}
      - {id: only-snapshots-leaves-lease, what: all its snapshots are, snapshot: true, only: only, since: 2012-02-12}
      - {id: one-version-leaves-lease, what: an earlier version is, first: *read-version, query: *earlier-version, since: 2019-12-12, needs: shared-key}
    given: {blob: {snapshot: "${row.snapshot}"}}
    steps:
      - ${row.first}
      - *overwrite
      - request: PUT ${blob.path}?comp=lease
        headers: {x-ms-lease-action: acquire, x-ms-lease-duration: -1, x-ms-proposed-lease-id: *lease-id}
        setup: true
      # No source says whether this needs the lease's id.
      - request: example
        query: ${row.query}
        headers: {x-ms-delete-snapshots: "${row.only}"}
        expect: {status: [202, 412]}
        capture: {answer: status}
      - when: {answer: 412}
        request: example
        query: ${row.query}
        headers: {x-ms-delete-snapshots: "${row.only}", x-ms-lease-id: *lease-id}
        effect: false
      - request: HEAD ${blob.path}
        expect: {status: 200, headers: {x-ms-lease-state: leased}}

  - title: ${row.title}
    operation: delete-blob
    covers: [rest-of-blob-stays]
    since: 2019-12-12
    requires: [shared-key]
    table:
      - {id: one-snapshot-leaves-versions, title: A version stays when the snapshot that was taken of it is deleted, deleted: *snapshot, kept: *earlier-version}
      - {id: one-version-leaves-snapshots, title: A snapshot stays when the version that it was taken of is deleted, deleted: *earlier-version, kept: *snapshot}
    given: {blob: {snapshot: true}}
    steps:
      - *read-version
      - *overwrite
      - {request: example, query: "${row.deleted}", effect: false}
      - request: GET ${blob.path}
        query: ${row.kept}
        expect: {status: 200, body: {of: blob}}

  - title: Blocks that were staged under a lease can be committed after its ${row.action}
    operation: lease-blob
    covers: [blocks-outlive-lease]
    table:
      - {id: release-leaves-staged-blocks, action: release, lease: "${blob.lease_id}", status: 200}
      - {id: break-leaves-staged-blocks, action: break, period: 0, status: 202}
    given: {blob: {block_blob: {blocks: [committed], lease: active}}}
    steps:
      - request: PUT ${blob.path}?comp=block
        query: {blockid: "${base64('stage-000')}"}
        headers: {x-ms-lease-id: "${blob.lease_id}"}
        body: staged
        setup: true
      - request: PUT ${blob.path}?comp=lease
        headers: {x-ms-lease-action: "${row.action}", x-ms-lease-id: "${row.lease}", x-ms-lease-break-period: "${row.period}"}
        expect: {status: "${row.status}"}
      - *commit-staged
      - *staged-is-committed

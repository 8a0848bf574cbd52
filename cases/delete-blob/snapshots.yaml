operation: delete-blob
anchors:
  - &with-snapshot
    blob: {block_blob: {content: abc, snapshot: true}}
  - &second-snapshot
    request: PUT ${blob.path}?comp=snapshot
    setup: true
    capture: {second: x-ms-snapshot}
  - &list GET /${container}?restype=container&comp=list&include=snapshots
  - &snapshot-is-gone
    request: HEAD ${blob.snapshot_path}
    expect: {status: 404}
  - &blob-stays
    request: GET ${blob.path}
    expect: {status: 200, body: {of: blob}}
cases:
  - id: snapshots-present
    title: A blob with a snapshot is not deleted without x-ms-delete-snapshots
    covers: [snapshots-present]
    given: *with-snapshot
    steps:
      - request: example
        expect: {status: 409, error_code: SnapshotsPresent, unchanged: [blob]}
        control: {headers: {x-ms-delete-snapshots: include}}

  - id: include-snapshots
    title: include deletes the blob and all its snapshots
    covers: [delete-snapshots]
    given: *with-snapshot
    steps:
      - *second-snapshot
      - request: example
        headers: {x-ms-delete-snapshots: include}
      - *snapshot-is-gone
      - request: *list
        expect: {status: 200, xml: {EnumerationResults/Blobs/Blob: {count: 0}}}

  - id: include-without-snapshots
    title: include deletes a blob that has no snapshots
    covers: [delete-snapshots]
    tags: [essential]
    steps:
      - request: example
        headers: {x-ms-delete-snapshots: include}

  - id: only-snapshots
    title: only deletes all the snapshots and keeps the blob
    covers: [delete-snapshots]
    given: *with-snapshot
    steps:
      - *second-snapshot
      - request: example
        headers: {x-ms-delete-snapshots: only}
        effect: false
      - *snapshot-is-gone
      - *blob-stays
      - request: *list
        expect: {status: 200, xml: {EnumerationResults/Blobs/Blob: {count: 1}}}

  - id: only-without-snapshots
    title: only finds nothing to delete where there is no snapshot
    covers: [only-without-snapshots]
    steps:
      - &only
        request: example
        headers: {x-ms-delete-snapshots: only}
        expect: {status: 404, error_code: BlobNotFound, unchanged: [blob]}
      - {request: "PUT ${blob.path}?comp=snapshot", setup: true}
      - {<<: *only, expect: {status: 202}, effect: false}

  - id: unknown-delete-snapshots
    title: An x-ms-delete-snapshots that is neither include nor only is refused
    covers: [delete-snapshots]
    given: *with-snapshot
    steps:
      - request: example
        headers: {x-ms-delete-snapshots: all}
        expect: {status: 400, error_code: InvalidHeaderValue, unchanged: [blob]}
        control: {headers: {x-ms-delete-snapshots: include}}

  - id: one-snapshot
    title: One snapshot is deleted, and the other and the blob stay
    covers: [one-snapshot]
    given: *with-snapshot
    steps:
      - request: PUT ${blob.path}?comp=metadata
        headers: {x-ms-meta-age: new}
        setup: true
      - *second-snapshot
      - request: DELETE ${blob.snapshot_path}
        expect: {status: 202}
      - *snapshot-is-gone
      - *blob-stays
      - request: HEAD ${blob.path}
        query: {snapshot: "${second}"}
        expect: {status: 200, headers: {x-ms-meta-age: new}}

  - id: after-last-snapshot
    title: Once its last snapshot is deleted, a blob needs no x-ms-delete-snapshots
    covers: [one-snapshot, snapshots-present]
    given: *with-snapshot
    steps:
      - request: DELETE ${blob.snapshot_path}
        expect: {status: 202}
      - request: example

  - id: snapshot-unknown
    title: A snapshot that was never taken is not found, and nothing is deleted
    covers: [one-snapshot]
    given: *with-snapshot
    steps:
      - request: example
        query: {snapshot: "2020-01-01T00:00:00.0000000Z"}
        expect: {status: 404, error_code: BlobNotFound, unchanged: [blob]}
        control: {query: {snapshot: "${blob.snapshot}"}, effect: false}
      - *snapshot-is-gone

  - id: delete-snapshots-on-snapshot
    title: "x-ms-delete-snapshots: ${row.id} is refused for a snapshot"
    covers: [delete-snapshots-on-base-only]
    table:
      - {id: include}
      - {id: only}
    given: *with-snapshot
    steps:
      - request: DELETE ${blob.snapshot_path}
        headers: {x-ms-delete-snapshots: "${row.id}"}
        expect: {status: 400, unchanged: [blob]}
        control: {omit: [x-ms-delete-snapshots]}
      - *snapshot-is-gone

operation: delete-blob
since: 2020-02-10
# A SAS or a token may lack the right to delete permanently.
requires: [shared-key, soft-delete, flat]
cases:
  - id: permanent-base-blob
    title: deletetype=permanent is refused for the blob itself
    covers: [permanent-needs-deleted]
    steps:
      - request: example
        query: {deletetype: permanent}
        expect: {status: 409, unchanged: [blob]}
        control: example

  - id: permanent-live-snapshot
    title: deletetype=permanent is refused for a snapshot that is not soft-deleted
    covers: [permanent-needs-deleted]
    given: {blob: {snapshot: true}}
    steps:
      - request: example
        query: {snapshot: "${blob.snapshot}", deletetype: permanent}
        expect: {status: 409, unchanged: [blob]}
        control: {omit: [deletetype], effect: false}

  - id: permanent-live-version
    title: deletetype=permanent is refused for a version that is not soft-deleted
    covers: [permanent-needs-deleted]
    steps:
      - {request: "PUT ${blob.path}", headers: {x-ms-blob-type: BlockBlob}, body: later, setup: true}
      - request: example
        query: {versionid: "${blob.version_id}", deletetype: permanent}
        expect: {status: 409, unchanged: [blob]}
        # It would get 404 if the version had gone.
        control: {omit: [deletetype], effect: false}

  - id: permanent-deleted-snapshot
    title: A soft-deleted snapshot goes for good with deletetype=permanent, or is refused and can still be restored
    covers: [permanent]
    given: {blob: {block_blob: {content: abc, snapshot: true}}}
    steps:
      - {request: "DELETE ${blob.snapshot_path}", setup: true}
      - request: DELETE ${blob.snapshot_path}
        query: {deletetype: Permanent}
        expect:
          any_of:
            - {status: 202, headers: {x-ms-delete-type-permanent: true}}
            - {status: 409, error_code: PermanentDeleteIsOff}
        capture: {answer: status}
      - {request: "PUT ${blob.path}?comp=undelete", setup: true}
      - {request: "HEAD ${blob.snapshot_path}", when: {answer: 202}, expect: {status: 404}}
      - {request: "HEAD ${blob.snapshot_path}", when: {answer: 409}, expect: {status: 200}}

cases:
  - id: error-names-checksums
    title: The refusal of a wrong CRC64 has both checksums
    operation: put-block
    covers: [error-names-checksums]
    since: 2019-02-02
    steps:
      - request: example
        headers: {x-ms-content-crc64: "${crc64('other bytes')}"}
        expect:
          status: 400
          error_code: Crc64Mismatch
          xml:
            Error/UserSpecifiedCrc: ${crc64('other bytes')}
            Error/ServerCalculatedCrc: ${crc64(data)}
          unchanged: [blob]
        control: example

  - id: error-names-parameter
    title: The refusal of a snapshot parameter that is no time names it and its value
    operation: snapshot-blob
    covers: [error-names-parameter]
    steps:
      - request: example
        query: {snapshot: yesterday}
        expect:
          status: 400
          error_code: InvalidQueryParameterValue
          xml: {Error/QueryParameterName: snapshot, Error/QueryParameterValue: yesterday}
          unchanged: [blob]
        control: example

  - title: The 404 for a soft-deleted ${row.what} says that it is soft-deleted
    operation: get-blob-properties
    covers: [error-says-soft-deleted]
    since: 2020-02-10
    requires: [soft-delete]
    table:
      - {id: soft-deleted-snapshot, what: snapshot, query: {snapshot: "${blob.snapshot}"}, given: {blob: {snapshot: true}}}
      - {id: soft-deleted-version, what: version, query: {versionid: "${blob.version_id}"}}
    given: ${row.given}
    steps:
      - {request: "PUT ${blob.path}", headers: {x-ms-blob-type: BlockBlob}, body: later, setup: true}
      - {request: "DELETE ${blob.path}", query: "${row.query}", setup: true}
      - request: example
        query: ${row.query}
        expect: {status: 404, error_code: BlobNotFound, headers: {x-ms-is-soft-deleted: true}}

# Conditions by which several writers agree on one winner.
tags: [essential]
cases:
  - id: if-match-race
    title: Of eight writers that race with the same ETag in If-Match, one wins
    operations: [{id: put-blob, status: 201}, {id: set-blob-metadata, status: 200}]
    covers: [if-match]
    steps:
      - request: example
        headers: {if-match: "${blob.etag}"}
        repeat: 8
        parallel: 8
        expect: {status: ["${op.status}", 409, 412]}
        tally: {"${op.status}": 1}
      - request: HEAD ${blob.path}
        expect: {status: 200, headers: {etag: {not: "${blob.etag}"}}}

  - id: if-match-listed-etag
    title: An ETag from a listing, which has no quotes, meets If-Match until the blob changes
    operation: set-blob-metadata
    covers: [if-etag-quotes, if-match]
    steps:
      - request: GET /${container}?restype=container&comp=list
        setup: true
        capture: {listed_etag: {xml: EnumerationResults/Blobs/Blob/Properties/Etag}}
      - request: example
        headers: {if-match: "${listed_etag}"}
      - request: example
        headers: {if-match: "${listed_etag}", x-ms-meta-colour: red}
        expect: {status: 412, error_code: ConditionNotMet, unchanged: [blob]}

  - id: if-none-match-any
    title: "If-None-Match: * keeps the metadata of a blob that exists"
    operation: set-blob-metadata
    covers: [none-match-wildcard]
    steps:
      - request: example
        headers: {if-none-match: "*"}
        # The docs give 412, and other writes were recorded answering 409.
        expect:
          any_of: [{status: 412, error_code: ConditionNotMet}, {status: 409, error_code: BlobAlreadyExists}]
          unchanged: [blob]
        control: example

  - id: missing-blob-if-none-match-any
    title: "A blob that does not exist gets 404, also with If-None-Match: *"
    operation: set-blob-metadata
    covers: [none-match-wildcard]
    given: {missing: {absent: {}}}
    steps:
      - request: example
        path: ${missing.path}
        headers: {if-none-match: "*"}
        expect: {status: 404, error_code: BlobNotFound, unchanged: [missing]}
        control: example

anchors:
  - &all [put-page-from-url, append-block-from-url, put-block-from-url, put-blob-from-url, copy-blob-from-url]
  - &not-modified {status: 304, error_code: CannotVerifyCopySource}
  - &match-operations
    - {id: put-page-from-url, rule: source-if-match, code: CannotVerifyCopySource}
    - {id: append-block-from-url, rule: source-if-match, code: CannotVerifyCopySource}
    - {id: copy-blob-from-url, rule: source-if-match-block-blob, code: CannotVerifyCopySource}
    # These two were recorded only with a malformed ETag.
    - {id: put-block-from-url, rule: source-if-match-block-blob, code: &either [CannotVerifyCopySource, SourceConditionNotMet]}
    - {id: put-blob-from-url, rule: source-if-match-block-blob, code: *either}
cases:
  - id: source-if-match-met
    title: x-ms-source-if-match with the source's ETag lets the request through
    operations: *match-operations
    covers: ["${op.rule}"]
    steps:
      - request: example
        headers: {x-ms-source-if-match: "${source.etag}"}

  - id: source-if-match-unmet
    title: x-ms-source-if-match with an ETag that the source had earlier refuses the request
    operations: *match-operations
    covers: ["${op.rule}"]
    steps:
      - request: example
        headers: {x-ms-source-if-match: "${source.stale_etag}"}
        expect: {status: 412, error_code: "${op.code}", unchanged: [blob]}
        control: {headers: {x-ms-source-if-match: "${source.etag}"}}

  - id: source-if-none-match-met
    title: x-ms-source-if-none-match with an ETag that the source had earlier lets the request through
    operations: *all
    covers: [source-if-none-match]
    steps:
      - request: example
        headers: {x-ms-source-if-none-match: "${source.stale_etag}"}

  - id: source-if-none-match-unmet
    title: x-ms-source-if-none-match with the source's ETag refuses the request
    operations:
      - {id: put-page-from-url, <<: *not-modified}
      - {id: append-block-from-url, <<: *not-modified}
      - {id: put-block-from-url, <<: *not-modified}
      - {id: copy-blob-from-url, <<: *not-modified}
      # No recording shows this one, so its page's 412 is accepted too.
      - {id: put-blob-from-url, status: [304, 412]}
    covers: [source-if-none-match]
    steps:
      - request: example
        headers: {x-ms-source-if-none-match: "${source.etag}"}
        expect: {status: "${op.status}", error_code: "${op.error_code}", unchanged: [blob]}
        control: {headers: {x-ms-source-if-none-match: "${source.stale_etag}"}}

  - id: source-if-modified-since-met
    title: x-ms-source-if-modified-since a second before the source's last change lets the request through
    operations: *all
    covers: [source-if-modified-since]
    steps:
      - request: example
        headers: {x-ms-source-if-modified-since: "${date(source.last_modified, -1s)}"}

  - id: source-if-modified-since-unmet
    title: x-ms-source-if-modified-since the source's last change refuses the request
    operations: *all
    covers: [source-if-modified-since]
    steps:
      - request: example
        headers: {x-ms-source-if-modified-since: "${source.last_modified}"}
        expect: {<<: *not-modified, unchanged: [blob]}
        control: {headers: {x-ms-source-if-modified-since: "${date(source.last_modified, -1h)}"}}

  - id: source-if-unmodified-since-met
    title: x-ms-source-if-unmodified-since the source's last change lets the request through
    operations: *all
    covers: [source-if-unmodified-since]
    steps:
      - request: example
        headers: {x-ms-source-if-unmodified-since: "${source.last_modified}"}

  - id: source-if-unmodified-since-unmet
    title: x-ms-source-if-unmodified-since a second before the source's last change refuses the request
    operations: *all
    covers: [source-if-unmodified-since]
    steps:
      - request: example
        headers: {x-ms-source-if-unmodified-since: "${date(source.last_modified, -1s)}"}
        expect: {status: 412, error_code: CannotVerifyCopySource, unchanged: [blob]}
        control: {headers: {x-ms-source-if-unmodified-since: "${source.last_modified}"}}

  - id: source-if-unmodified-since-own-date
    title: The date is compared with the source's Last-Modified, and not the destination's
    operations: [put-page-from-url, append-block-from-url]
    covers: [source-if-unmodified-since]
    steps:
      - wait: next-second
      - request: PUT ${source.path}?comp=metadata
        headers: {x-ms-meta-changed: later}
        capture: {changed: Last-Modified}
        setup: true
      - request: example
        headers: {x-ms-source-if-unmodified-since: "${blob.last_modified}"}
        expect: {status: 412, error_code: CannotVerifyCopySource, unchanged: [blob]}
        control: {headers: {x-ms-source-if-unmodified-since: "${changed}"}}

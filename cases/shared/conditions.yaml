# One HTTP condition at a time, on a blob that exists.
anchors:
  - &core [snapshot-blob, incremental-copy-blob, put-page-from-url, append-block-from-url]
  - &either [ConditionNotMet, TargetConditionNotMet]
  # `code` answers an unmet condition, and `match_code` an unmet If-Match.
  - &usual {code: ConditionNotMet, match_code: ConditionNotMet}
  - &copy {code: ConditionNotMet, match_code: TargetConditionNotMet}
  - &writes
    - {<<: *usual, id: snapshot-blob}
    - {<<: *copy, id: incremental-copy-blob}
    - {id: put-page-from-url, code: ConditionNotMet, match_code: *either}
    - {<<: *usual, id: append-block-from-url}
    - {<<: *usual, id: put-blob, level: essential}
    - {<<: *usual, id: set-blob-properties}
    - {<<: *usual, id: set-blob-metadata, level: essential}
    - {<<: *usual, id: delete-blob}
    - {<<: *usual, id: lease-blob}
    - {id: copy-blob, code: *either, match_code: TargetConditionNotMet}
    - {<<: *copy, id: copy-blob-from-url}
    - {<<: *copy, id: put-blob-from-url}
    - {<<: *usual, id: put-block-list, level: essential}
    - {<<: *usual, id: put-page}
    - {<<: *usual, id: append-block}
    - {<<: *usual, id: append-blob-seal}
  - &reads [{id: get-blob, level: essential}, get-blob-properties, get-blob-metadata, get-page-ranges]
  - &nearest-times
    - id: if-modified-since-same-second
      what: If-Modified-Since equal to Last-Modified
      header: if-modified-since
      unmet: ${blob.last_modified}
      met: ${date(blob.last_modified, -1s)}
      read_status: 304
    - id: if-unmodified-since-second-before
      what: If-Unmodified-Since one second before Last-Modified
      header: if-unmodified-since
      unmet: ${date(blob.last_modified, -1s)}
      met: ${blob.last_modified}
      read_status: 412
  - &distant-times
    - id: if-modified-since-later
      what: If-Modified-Since after the last change
      header: if-modified-since
      unmet: ${date(blob.last_modified, +1h)}
      met: ${date(blob.last_modified, -1h)}
      read_status: 304
    - id: if-unmodified-since-earlier
      what: If-Unmodified-Since before the last change
      header: if-unmodified-since
      unmet: ${date(blob.last_modified, -1h)}
      met: ${date(blob.last_modified, +1h)}
      read_status: 412

cases:
  - id: if-match-stale
    title: A write with an earlier ETag in If-Match is refused
    operations: *writes
    covers: [if-match]
    tags: ["${op.level}"]
    steps:
      - request: example
        headers: {if-match: "${blob.stale_etag}"}
        expect: {status: 412, error_code: "${op.match_code}", unchanged: [blob]}
        control: {headers: {if-match: "${blob.etag}"}}

  - id: if-none-match-current
    title: A write with the current ETag in If-None-Match is refused
    operations: *writes
    covers: [if-none-match]
    steps:
      - request: example
        headers: {if-none-match: "${blob.etag}"}
        expect: {status: 412, error_code: "${op.code}", unchanged: [blob]}
        control: {headers: {if-none-match: "${blob.stale_etag}"}}

  - title: A write with ${row.what} is refused
    operations: *writes
    covers: ["${row.header}", if-date-resolution]
    table: *nearest-times
    steps:
      - request: example
        headers: {"${row.header}": "${row.unmet}"}
        expect: {status: 412, error_code: "${op.code}", unchanged: [blob]}
        control: {headers: {"${row.header}": "${row.met}"}}

  # These tell an endpoint that ignores a time from one that only compares it too finely.
  - title: A write with ${row.what} is refused
    operations:
      - {<<: *usual, id: snapshot-blob}
      - {<<: *usual, id: incremental-copy-blob}
      - {<<: *usual, id: put-page-from-url}
      - {<<: *usual, id: append-block-from-url}
      - {<<: *usual, id: put-blob}
    covers: ["${row.header}"]
    table: *distant-times
    steps:
      - request: example
        headers: {"${row.header}": "${row.unmet}"}
        expect: {status: 412, error_code: "${op.code}", unchanged: [blob]}
        control: {headers: {"${row.header}": "${row.met}"}}

  - title: A read with ${row.what} gets ${row.read_status}
    operations: *reads
    covers: ["${row.header}"]
    tags: ["${row.level}"]
    table:
      - id: if-match-stale
        what: an earlier ETag in If-Match
        header: if-match
        unmet: ${blob.stale_etag}
        met: ${blob.etag}
        read_status: 412
        level: ${op.level}
      - id: if-none-match-current
        level: "${op.level}"
        what: the current ETag in If-None-Match
        header: if-none-match
        unmet: ${blob.etag}
        met: ${blob.stale_etag}
        read_status: 304
    steps:
      - request: example
        headers: {"${row.header}": "${row.unmet}"}
        expect: {status: "${row.read_status}", error_code: ConditionNotMet}
        control: {headers: {"${row.header}": "${row.met}"}}

  - title: A read with ${row.what} gets ${row.read_status}
    operations: *reads
    covers: ["${row.header}", if-date-resolution]
    table: *nearest-times
    steps:
      - request: example
        headers: {"${row.header}": "${row.unmet}"}
        expect: {status: "${row.read_status}", error_code: ConditionNotMet}
        control: {headers: {"${row.header}": "${row.met}"}}

  - title: A read with ${row.what} gets ${row.read_status}
    operations: [get-blob]
    covers: ["${row.header}"]
    table: *distant-times
    steps:
      - request: example
        headers: {"${row.header}": "${row.unmet}"}
        expect: {status: "${row.read_status}", error_code: ConditionNotMet}
        control: {headers: {"${row.header}": "${row.met}"}}

  - title: The request goes ahead with ${row.what}
    operations: *core
    covers: ["${row.header}"]
    table:
      - id: if-match-current
        what: the current ETag in If-Match
        header: if-match
        value: ${blob.etag}
      - id: if-none-match-stale
        what: an earlier ETag in If-None-Match
        header: if-none-match
        value: ${blob.stale_etag}
      - id: if-modified-since-second-before
        what: If-Modified-Since one second before Last-Modified
        header: if-modified-since
        value: ${date(blob.last_modified, -1s)}
      - id: if-unmodified-since-same-second
        what: If-Unmodified-Since equal to Last-Modified
        header: if-unmodified-since
        value: ${blob.last_modified}
    steps:
      - request: example
        headers: {"${row.header}": "${row.value}"}

  - id: if-match-any
    title: The wildcard in If-Match is met by a blob that exists
    operations: [snapshot-blob, put-page-from-url, append-block-from-url, put-blob, get-blob-properties, delete-blob]
    covers: [if-match-wildcard]
    steps:
      - request: example
        headers: {if-match: "*"}

  - id: if-match-unquoted
    title: An ETag from a listing, which has no quotes, meets If-Match
    operations: [get-blob, get-blob-properties, put-blob]
    covers: [if-etag-quotes]
    tags: [essential]
    steps:
      - request: GET /${container}?restype=container&comp=list
        setup: true
        capture: {listed_etag: {xml: EnumerationResults/Blobs/Blob/Properties/Etag}}
      - request: example
        headers: {if-match: "${listed_etag}"}

# What every request and response carries. Only the core operations get a case for each header.
anchors:
  - &core [snapshot-blob, incremental-copy-blob, put-page-from-url, append-block-from-url]
  - &some [snapshot-blob, incremental-copy-blob, put-page-from-url, append-block-from-url, lease-blob, list-blobs]
  - &earlier-request
    request: GET /${container}?restype=container
    setup: true
    capture: {earlier_id: x-ms-request-id, earlier_date: date}
  - &new-id {format: uuid, not: "${earlier_id}"}
  # The servers behind one account do not agree to the second.
  - &current-date {format: http-date, not_before: "${date(earlier_date, -1m)}", not_after: "${date(earlier_date, +5m)}"}
  - &again
    request: example
    effect: false
    expect: {headers: {x-ms-request-id: {format: uuid, not: "${first_id}"}}}
  - &client-id {x-ms-client-request-id: Order-42/retry_1}
  - &request-with-client-id
    request: example
    headers: *client-id
    expect:
      headers: {<<: *client-id, x-ms-request-id: *new-id, date: *current-date}
    capture: {first_id: x-ms-request-id}

cases:
  - id: request-id
    title: Each response has a request id of its own
    operations:
      - snapshot-blob
      # A destination takes each snapshot once, so the second request needs another.
      - {id: incremental-copy-blob, path: "/${container}/second"}
      - put-page-from-url
      - append-block-from-url
    covers: [request-id]
    steps:
      - *earlier-request
      - request: example
        expect: {headers: {x-ms-request-id: *new-id}}
        capture: {first_id: x-ms-request-id}
      - {<<: *again, path: "${op.path}"}

  - id: request-id-unique
    title: Equal requests get different request ids
    operation: get-blob-metadata
    covers: [request-id]
    steps:
      - request: example
        repeat: 8
        parallel: 4
        distinct: [x-ms-request-id]
      - request: example

  - id: date-returned
    title: The response has the server's time in Date
    operations: *core
    covers: [date-returned]
    steps:
      - *earlier-request
      - request: example
        expect: {headers: {date: *current-date}}

  # The other cases take the time from this very operation.
  - id: date-returned
    title: The response has the server's time in Date
    operation: get-container-properties
    covers: [date-returned]
    steps:
      - request: example
        expect: {headers: {date: {not_before: "${date(box.last_modified, -1m)}", not_after: "${date(box.last_modified, +5m)}"}}}

  - id: request-ids-and-date
    title: The response has a request id of its own, the client's request id and the server's time
    operations:
      [{id: put-blob, level: essential}, {id: get-blob, level: essential}, get-blob-properties, set-blob-properties, get-blob-metadata, set-blob-metadata,
       get-blob-tags, set-blob-tags, set-blob-tier, copy-blob, copy-blob-from-url, put-blob-from-url, put-block,
       put-block-from-url, put-block-list, get-block-list, put-page, get-page-ranges, append-block, append-blob-seal,
       list-blobs,
       list-containers, get-account-information, get-container-properties, get-container-metadata,
       {id: set-container-metadata, level: essential}, get-container-acl, set-container-acl, get-user-delegation-key, find-blobs-by-tags,
       find-blobs-by-tags-in-container, {id: undelete-blob, needs: flat}, {id: set-blob-expiry, needs: hierarchical},
       {id: query-blob-contents, needs: standard}, {id: set-blob-immutability-policy, needs: shared-key},
       {id: delete-blob-immutability-policy, needs: shared-key}, {id: set-blob-legal-hold, needs: shared-key},
       get-blob-service-properties, set-blob-service-properties]
    requires: ["${op.needs}"]
    since: 2019-02-02
    covers: [request-id, client-request-id, date-returned]
    tags: ["${op.level}"]
    steps:
      - *earlier-request
      - *request-with-client-id
      - *again

  # These succeed only once on one target.
  - id: request-ids-and-date
    title: The response has a request id of its own, the client's request id and the server's time
    operations:
      - {id: delete-blob, second: {block_blob: {content: abc}}}
      - {id: lease-blob, second: {block_blob: {content: abc}}}
      - {id: create-container, second: {container: {exists: false}}}
      - {id: delete-container, second: {container: {}}}
      - {id: lease-container, second: {container: {}}}
    since: 2019-02-02
    covers: [request-id, client-request-id, date-returned]
    given: {second: "${op.second}"}
    steps:
      - *earlier-request
      - *request-with-client-id
      - {<<: *again, path: "${second.path}"}

  # A second batch needs other blobs.
  - id: request-ids-and-date
    title: The response has a request id of its own, the client's request id and the server's time
    operations: [blob-batch]
    since: 2019-02-02
    covers: [request-id, client-request-id, date-returned]
    given: {third: {block_blob: {content: abc}}}
    steps:
      - *earlier-request
      - *request-with-client-id
      - {<<: *again, batch: [{request: "DELETE ${third.path}"}]}

  # A second abort needs a second copy.
  - id: request-ids-and-date
    title: The response has a request id of its own, the client's request id and the server's time
    operations: [abort-copy-blob]
    since: 2019-02-02
    covers: [request-id, client-request-id, date-returned]
    steps:
      - *earlier-request
      - *request-with-client-id
      - request: PUT ${blob.path}
        setup: true
        headers: {x-ms-copy-source: "${source.sas_url}"}
        capture: {copy_id: x-ms-copy-id, copy_status: x-ms-copy-status}
      - when: {copy_status: pending}
        request: example
        expect: {headers: {x-ms-request-id: {format: uuid, not: "${first_id}"}}}

  - id: version-repeated
    title: The response names the version that the request asked for
    operations:
      [snapshot-blob, incremental-copy-blob, put-page-from-url, append-block-from-url,
       put-blob, get-blob, get-blob-properties, set-blob-properties, get-blob-metadata, set-blob-metadata, get-blob-tags,
       set-blob-tags, set-blob-tier, delete-blob, lease-blob, copy-blob, abort-copy-blob, copy-blob-from-url,
       put-blob-from-url, put-block, put-block-from-url, put-block-list, get-block-list, put-page, get-page-ranges,
       append-block, append-blob-seal, create-container, delete-container, list-blobs,
       list-containers, get-account-information, get-container-properties, get-container-metadata,
       set-container-metadata, get-container-acl, set-container-acl, lease-container, get-user-delegation-key,
       find-blobs-by-tags, find-blobs-by-tags-in-container, {id: undelete-blob, needs: flat},
       {id: set-blob-expiry, needs: hierarchical}, {id: query-blob-contents, needs: standard},
       {id: set-blob-immutability-policy, needs: shared-key},
       {id: delete-blob-immutability-policy, needs: shared-key}, {id: set-blob-legal-hold, needs: shared-key},
       get-blob-service-properties, set-blob-service-properties, blob-batch]
    requires: ["${op.needs}"]
    covers: [version-returned]
    steps:
      - request: example
        expect: {headers: {x-ms-version: "${api_version}"}}

  - id: version-older-repeated
    title: The response to a request at version 2018-11-09 names that version
    operations: *core
    covers: [version-returned]
    steps:
      - request: example
        auth: key
        headers: {x-ms-version: 2018-11-09}
        expect: {headers: {x-ms-version: 2018-11-09}}

  - id: version-missing
    title: A signed request without x-ms-version is refused
    operations: *some
    covers: [version-required]
    steps:
      - request: GET /${container}?restype=container
        auth: key
        omit: [x-ms-version]
        expect: {status: [200, 400]}
        capture: {unversioned: status}
      - when: {unversioned: 200}
        skip: The account takes a request with no version, as one with a default version does
      - request: example
        auth: key
        omit: [x-ms-version]
        expect: {status: 400, error_code: MissingRequiredHeader, unchanged: [blob]}
        control: {headers: {x-ms-version: "${api_version}"}}

  - id: version-malformed
    title: A request whose x-ms-version is not a date is refused
    operations: *some
    covers: [version-format]
    steps:
      - request: example
        auth: key
        headers: {x-ms-version: latest}
        expect: {status: 400, error_code: InvalidHeaderValue, unchanged: [blob]}
        control: {headers: {x-ms-version: "${api_version}"}}

  - id: client-request-id-echoed
    title: The response repeats x-ms-client-request-id
    operations: *core
    since: 2019-02-02
    covers: [client-request-id]
    steps:
      - request: example
        headers: *client-id
        expect: {headers: *client-id}

  - id: client-request-id-absent
    title: The response has no x-ms-client-request-id when the request has none
    operations: *some
    covers: [client-request-id]
    steps:
      - request: example
        expect: {headers: {x-ms-client-request-id: {absent: true}}}

  - id: client-request-id-at-limit
    title: A client request id of 1,024 characters is repeated
    operations: *some
    since: 2019-02-02
    covers: [client-request-id-limit]
    steps:
      - request: example
        headers: {x-ms-client-request-id: "${repeat('a', 1024)}"}
        expect: {headers: {x-ms-client-request-id: "${repeat('a', 1024)}"}}

  - id: client-request-id-over-limit
    title: A client request id of 1,025 characters is refused or not repeated
    operations:
      - {id: snapshot-blob, status: 201}
      # A destination takes each snapshot once, so the second request needs another.
      - {id: incremental-copy-blob, status: 202, path: "/${container}/second"}
      - {id: put-page-from-url, status: 201}
      - {id: append-block-from-url, status: 201}
      - {id: list-blobs, status: 200}
    since: 2019-02-02
    covers: [client-request-id-limit]
    steps:
      - request: example
      - request: example
        path: ${op.path}
        headers: {x-ms-client-request-id: "${repeat('a', 1025)}"}
        expect:
          status: ["${op.status}", 400]
          any_of:
            - status: 400
            - headers: {x-ms-client-request-id: {optional: true, not: "${repeat('a', 1025)}"}}

  - title: A request with a timeout of ${row.seconds} seconds goes ahead
    operations: *some
    covers: [timeout]
    table:
      - {id: timeout-accepted, seconds: 30}
      - {id: timeout-over-maximum, seconds: 3600}
    steps:
      - request: example
        query: {timeout: "${row.seconds}"}

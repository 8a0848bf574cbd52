operation: copy-blob
anchors:
  - &overwrite-source
    request: PUT ${source.path}
    headers: {x-ms-blob-type: BlockBlob}
    body: changed since
    setup: true
cases:
  - title: ${row.header} refuses when it is not met, and copies when it is
    covers: [source-conditions]
    table:
      - {id: source-condition-if-match, header: x-ms-source-if-match, unmet: "${source.stale_etag}", met: "${source.etag}"}
      - {id: source-condition-if-none-match, header: x-ms-source-if-none-match,
         unmet: "${source.etag}", met: "${source.stale_etag}"}
      - {id: source-condition-if-modified-since, header: x-ms-source-if-modified-since,
         unmet: "${source.last_modified}", met: "${date(source.last_modified, -1s)}"}
      - {id: source-condition-if-unmodified-since, header: x-ms-source-if-unmodified-since,
         unmet: "${date(source.last_modified, -1s)}", met: "${source.last_modified}"}
    steps:
      - request: example
        auth: key
        headers: {x-ms-copy-source: "${source.url}", "${row.header}": "${row.unmet}"}
        expect: {status: 412, error_code: SourceConditionNotMet, unchanged: [blob]}
      - request: example
        auth: key
        headers: {x-ms-copy-source: "${source.url}", "${row.header}": "${row.met}"}

  - id: source-if-tags
    title: x-ms-source-if-tags is judged by the source's tags, not the destination's
    covers: [source-if-tags]
    given: {source: {tags: {team: blue}}, blob: {tags: {team: red}}}
    steps:
      - request: example
        auth: key
        headers: {x-ms-copy-source: "${source.url}", x-ms-source-if-tags: "\"team\" = 'red'"}
        expect: {status: 412, error_code: ConditionNotMet, unchanged: [blob]}
      - request: example
        auth: key
        headers: {x-ms-copy-source: "${source.url}", x-ms-source-if-tags: "\"team\" = 'blue'"}

  - title: A source that ${row.what} gets 404
    covers: [source-missing]
    tags: ["${row.level}"]
    table:
      - {id: source-missing-blob, level: essential, what: does not exist, nothing: {absent: {}}}
      - {id: source-missing-uncommitted, what: has only uncommitted blocks, nothing: {absent: {uncommitted: [staged]}}}
    given: {nothing: "${row.nothing}"}
    steps:
      - request: example
        auth: key
        headers: {x-ms-copy-source: "${nothing.url}"}
        expect: {status: 404, error_code: [BlobNotFound, CannotVerifyCopySource], unchanged: [blob]}
        control: example

  - id: source-missing-snapshot
    title: A snapshot that the source does not have gets 404
    covers: [source-missing]
    steps:
      - request: example
        auth: key
        headers: {x-ms-copy-source: "${source.url}?snapshot=2020-01-01T00:00:00.0000000Z"}
        expect: {status: 404, unchanged: [blob]}
        control: example

  - id: source-not-a-url
    title: A source that is no URL is refused
    covers: [source-url]
    steps:
      - request: example
        headers: {x-ms-copy-source: nonsense}
        expect: {status: 400, error_code: InvalidHeaderValue, unchanged: [blob]}
        control: example

  - id: source-url-longest
    title: A source URL of 2 KiB is accepted
    covers: [source-url]
    steps:
      - request: example
        headers: {x-ms-copy-source: "${pad(source.sas_url, 2048)}"}

  - id: source-url-too-long
    title: A source URL of more than 2 KiB is refused
    covers: [source-url]
    steps:
      - request: example
        headers: {x-ms-copy-source: "${pad(source.sas_url, 2049)}"}
        expect: {status: 4xx, unchanged: [blob]}
        control: example

  - id: source-by-key
    title: The request's Shared Key reads a private source in the same account
    covers: [source-access]
    tags: [essential]
    steps:
      - request: example
        auth: key
        headers: {x-ms-copy-source: "${source.url}"}

  - id: source-by-token
    title: The request's bearer token reads a private source in the same account
    covers: [source-access]
    since: 2017-11-09
    steps:
      - request: example
        auth: bearer
        headers: {x-ms-copy-source: "${source.url}"}

  - id: source-public
    title: A public source needs no credential, where the request has a SAS for the destination alone
    covers: [source-access]
    given:
      box: {container: {public: blob}}
      source: {container: box}
    steps:
      - request: example
        auth: {sas: w}
        headers: {x-ms-copy-source: "${source.url}"}

  - title: With a SAS for the destination, a private source with ${row.what} is refused
    covers: [source-access]
    table:
      - {id: source-unauthorized-no-sas, what: no SAS, url: "${source.url}"}
      - {id: source-unauthorized-no-read-permission, what: a SAS that may not read, url: "${source.url}?${sas(source, 'w')}"}
      - {id: source-unauthorized-other-blob, what: another blob's SAS, url: "${source.url}?${sas(blob, 'r')}"}
    steps:
      - request: example
        auth: {sas: w}
        headers: {x-ms-copy-source: "${row.url}"}
        expect: {status: 4xx, unchanged: [blob]}
        control: {headers: {x-ms-copy-source: "${source.sas_url}"}}

  - title: A source whose name has ${row.what} is found by its encoded URL
    covers: [source-url]
    tags: [essential]
    table:
      - {id: encoded-source-name-reserved, what: "spaces, slashes and percent signs", name: dir/a b+c%2F.txt}
      - {id: encoded-source-name-unicode, what: letters outside ASCII, name: größe-日本語}
    given: {source: {name: "${row.name}"}}
    steps:
      - request: example

  - id: from-snapshot
    title: A snapshot's bytes are taken, not its base blob's, and the result is writable
    covers: [from-snapshot]
    given: {source: {snapshot: true}}
    steps:
      - *overwrite-source
      - request: example
        auth: key
        headers: {x-ms-copy-source: "${source.snapshot_url}"}
      - request: PUT ${blob.path}?comp=metadata
        headers: {x-ms-meta-step: two}
        expect: {status: 200}

  - id: from-version
    title: An earlier version's bytes are taken, not the current one's
    covers: [from-version]
    since: 2019-12-12
    steps:
      - *overwrite-source
      - request: example
        auth: key
        headers: {x-ms-copy-source: "${source.url}?versionid=${source.version_id}"}

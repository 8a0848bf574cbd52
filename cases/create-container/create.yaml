operation: create-container
cases:
  - id: empty-and-usable
    title: A new container is empty and takes a blob at once
    covers: [create]
    tags: [essential]
    steps:
      - request: example
        expect: {body: ""}
      - request: GET ${box.path}?restype=container&comp=list
        expect: {status: 200, xml: {EnumerationResults/Blobs/Blob: []}}
      - request: PUT ${box.path}/note
        headers: {x-ms-blob-type: BlockBlob}
        body: hello
        expect: {status: 201}
      - request: GET ${box.path}/note
        expect: {status: 200, body: hello}

  - id: etag
    title: The response has the container's ETag and Last-Modified
    since: 2011-08-18
    covers: [etag]
    tags: [essential]
    steps:
      - request: example
        expect: {headers: {etag: {format: etag}, last-modified: {format: http-date}}}
        capture: {etag: etag, modified: last-modified}
      - request: GET ${box.path}?restype=container
        expect: {status: 200, headers: {etag: "${etag}", last-modified: "${modified}"}}

  - id: last-modified-ignores-blobs
    title: Writing a blob does not move its container's Last-Modified
    covers: [etag]
    steps:
      - request: example
        capture: {modified: last-modified}
      - wait: next-second
      - request: PUT ${box.path}/note
        headers: {x-ms-blob-type: BlockBlob}
        setup: true
      - request: GET ${box.path}?restype=container
        expect: {status: 200, headers: {last-modified: "${modified}"}}

  - id: already-exists
    title: A name in use is refused, and that container keeps its metadata and blobs
    covers: [exists]
    tags: [essential]
    given:
      taken: {container: {metadata: {owner: first}}}
      note: {block_blob: {content: hello, container: taken}}
    steps:
      - request: example
        path: ${taken.path}
        headers: {x-ms-meta-owner: second}
        expect: {status: 409, error_code: ContainerAlreadyExists, unchanged: [taken, note]}
        control: example

  - id: concurrent
    title: Of eight requests at once for one name, exactly one creates the container
    covers: [exists]
    steps:
      - request: example
        repeat: 8
        parallel: 8
        tally: {201: 1, 409: 7}
        expect: {status: [201, 409]}
      - request: DELETE ${box.path}?restype=container
        expect: {status: 202}

  - id: being-deleted
    title: The name of a container that was just deleted is refused
    covers: [being-deleted]
    given: {old: {container: {}}}
    steps:
      - request: DELETE ${old.path}?restype=container
        setup: true
      - request: example
        path: ${old.path}
        expect: {status: 409, error_code: ContainerBeingDeleted}
        control: example

  - title: A name may have ${row.what}
    covers: [name]
    tags: ["${row.level}"]
    table:
      - {id: valid-name-digits, what: digits, suffix: "0123"}
      - {id: valid-name-hyphens, what: single hyphens between letters and digits, suffix: -a-1-b, level: essential}
      # ${container} has 21 characters.
      - {id: valid-name-longest, what: 63 characters, suffix: "${repeat('a', 42)}"}
    steps:
      - request: PUT /${container}${row.suffix}?restype=container
        expect: {status: 201}
      - request: GET /${container}${row.suffix}?restype=container
        expect: {status: 200}

  - title: A name with ${row.what} is refused
    covers: [name]
    table:
      - {id: invalid-name-upper-case, what: a capital letter, suffix: -Box, code: InvalidResourceName}
      - {id: invalid-name-non-ascii, what: a letter outside ASCII, suffix: -é, code: InvalidResourceName}
      - {id: invalid-name-underscore, what: an underscore, suffix: _a, code: InvalidResourceName}
      - {id: invalid-name-dot, what: a dot, suffix: .a, code: InvalidResourceName}
      - {id: invalid-name-space, what: a space, suffix: "%20a", code: InvalidResourceName}
      - {id: invalid-name-two-hyphens, what: two hyphens in a row, suffix: --a}
      - {id: invalid-name-last-hyphen, what: a hyphen at its end, suffix: -a-}
      - {id: invalid-name-too-long, what: 64 characters, suffix: "${repeat('a', 43)}"}
    steps:
      - request: example
        path: /${container}${row.suffix}
        expect: {status: 400, error_code: "${row.code}"}
        control: example

  - id: leading-hyphen
    title: A name that starts with a hyphen is refused
    covers: [name]
    steps:
      - request: example
        path: /-${container}
        expect: {status: 400}
        control: example

  - id: nested
    title: A container cannot be created inside another
    covers: [not-nested]
    steps:
      - request: example
        path: /${container}/inner
        expect: {status: 4xx, unchanged: [container]}
        control: example

  - id: metadata
    title: The request's metadata becomes the container's
    covers: [metadata]
    steps:
      - request: example
        headers: {x-ms-meta-owner: Ada L, x-ms-meta-build_2: "007"}
      - request: GET ${box.path}?restype=container
        expect: {status: 200, headers: {x-ms-meta-owner: Ada L, x-ms-meta-build_2: "007"}}

  # An unknown level is not tried: some endpoints store it, and can then never delete the container.
  - title: ${row.title}
    since: 2016-05-31
    covers: [public-access]
    table:
      - {id: access-private, title: By default nobody may read or list anonymously,
         shown: {absent: true}, read: {status: 4xx}, list: 4xx}
      - {id: access-blob, title: With public access blob anyone may read but not list,
         level: blob, shown: blob, read: {status: 200, body: hello}, list: 4xx}
      - {id: access-container, title: With public access container anyone may read and list,
         level: container, shown: container, read: {status: 200, body: hello}, list: 200}
    steps:
      - request: example
        headers: {x-ms-blob-public-access: "${row.level}"}
      - request: GET ${box.path}?restype=container
        expect: {status: 200, headers: {x-ms-blob-public-access: "${row.shown}"}}
      - request: PUT ${box.path}/note
        headers: {x-ms-blob-type: BlockBlob}
        body: hello
        setup: true
      - request: GET ${box.path}/note
        auth: none
        expect: ${row.read}
      - request: GET ${box.path}?restype=container&comp=list
        auth: none
        expect: {status: "${row.list}"}

  - id: default-encryption-scope
    title: The default scope is kept and applies to new blobs, with overriding ${row.id}
    covers: [encryption-scope]
    since: 2019-07-07
    table:
      - {id: allowed, deny: false}
      - {id: denied, deny: true}
    steps:
      - request: example
        headers: &scope {x-ms-default-encryption-scope: "${encryption_scope}", x-ms-deny-encryption-scope-override: "${row.deny}"}
      - request: GET ${box.path}?restype=container
        expect: {status: 200, headers: *scope}
      - request: PUT ${box.path}/note
        headers: {x-ms-blob-type: BlockBlob}
        expect: {status: 201, headers: {x-ms-encryption-scope: "${encryption_scope}"}}

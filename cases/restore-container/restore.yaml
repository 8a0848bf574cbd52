# These cases prepare for themselves, so that only those that must outlast the deletion wait for it.
operation: restore-container
anchors:
  - &delete {request: "DELETE ${box.path}?restype=container", setup: true}
  - &list GET /?comp=list&include=deleted&prefix=${box.name}
  # Only a listing tells whether the account retains containers: if not, the live one comes first.
  - &look {request: *list, capture: {first: {xml: "EnumerationResults/Containers/Container[1]/Name"}}, setup: true}
  - &unless-retained {when: {first: "${box_live.name}"}, skip: The account does not retain deleted containers}
  - &version {request: *list, capture: {version: {xml: "EnumerationResults/Containers/Container[1]/Version"}}, setup: true}
  # A deletion lasts at least 30 seconds, with no upper limit.
  - &restore {request: example, until: {status: 201}, within: 2m}
  - &restored {request: "GET ${box.path}?restype=container", expect: {status: 200, headers: {x-ms-meta-colour: blue}}}
cases:
  - id: with-blobs
    title: A restored container has its metadata and blobs, and is no longer listed as deleted
    tags: [slow]
    covers: [restore]
    given: {note: {block_blob: {content: hello, container: box}}}
    steps:
      - {<<: *restore, expect: {status: 201, body: ""}}
      - *restored
      - request: GET ${note.path}
        until: {status: 200}
        expect: {status: 200, body: hello}
      - request: *list
        until: {xml: {"EnumerationResults/Containers/Container[Deleted=true]": []}}
        expect: {xml: {EnumerationResults/Containers/Container/Name: ["${box.name}", "${box_live.name}"]}}

  - id: being-deleted
    title: A container that was only just deleted cannot be restored yet
    prepare: false
    covers: [being-deleted]
    steps:
      - {<<: *delete, capture: {deleted: date}}
      - *look
      - *unless-retained
      - *version
      # The server's clock decides whether the 30 seconds still run.
      - request: example
        expect:
          status: [201, 409]
          any_of:
            - {status: 409, error_code: ContainerBeingDeleted}
            - {status: 201, headers: {date: {after: "${date(deleted, +27s)}"}}}
        capture: {answer: status}
      - when: {answer: 201}
        skip: The run was held up until the 30 seconds were nearly over
      - request: GET ${box.path}?restype=container
        expect: {status: 404}

  - id: never-deleted
    title: A name that no deleted container has gets 404, and nothing is created
    prepare: false
    covers: [unknown]
    given: {nowhere: {container: {exists: false}}}
    steps:
      - *delete
      - *look
      - *unless-retained
      - *version
      - request: example
        path: ${nowhere.path}
        headers: {x-ms-deleted-container-name: "${nowhere.name}"}
        expect: {status: 404, error_code: ContainerNotFound, unchanged: [nowhere]}

  - title: A request with ${row.what} is refused, and the container can still be restored
    tags: [slow]
    covers: ["${row.rule}"]
    table:
      - {id: wrong-version, what: another version, rule: unknown, status: 4xx,
         headers: {x-ms-deleted-container-version: 01D60F8BB59A4652}}
      - {id: no-version, what: no version, rule: required-headers, status: 400, code: MissingRequiredHeader,
         omit: [x-ms-deleted-container-version]}
      - {id: no-name, what: no name, rule: required-headers, status: 400, code: MissingRequiredHeader,
         omit: [x-ms-deleted-container-name]}
      - {id: other-name, what: another name in its path, rule: same-name, status: 4xx, path: "${other.path}"}
    given: {other: {container: {exists: false}}}
    steps:
      - request: example
        path: ${row.path}
        headers: ${row.headers}
        omit: ${row.omit}
        expect: {status: "${row.status}", error_code: "${row.code}", unchanged: [box, other]}
      - *restore
      - *restored

  - id: name-in-use
    title: A new container of the same name is not replaced
    tags: [slow]
    covers: [name-in-use]
    steps:
      - request: PUT ${box.path}?restype=container
        headers: {x-ms-meta-colour: red}
        until: {status: 201}
        within: 2m
        setup: true
      - request: example
        expect: {status: 409, error_code: ContainerAlreadyExists, unchanged: [box]}

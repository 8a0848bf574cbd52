# Each case is wrong on purpose. Release 0.2.0 wrote baseline.yaml from them, so neither file changes.
anchors:
  - &given {blob: {block_blob: {content: hello}}}
  - &read GET ${blob.path}
  - &list GET /${container}?restype=container&comp=list
  - &batch POST /${container}?restype=container&comp=batch
  - &date Fri, 01 Jan 2021 00:00:00 GMT
cases:
  - id: answer
    title: A status or a code differs
    given: *given
    table:
      - {id: accepted, request: *read, expect: {status: 412, error_code: ConditionNotMet}}
      - {id: several, request: *read, expect: {status: [404, 5xx]}}
      - {id: refused, request: 'GET /${container}/none', expect: {status: 2xx}}
      - {id: code, request: 'GET /${container}/none', expect: {status: 404, error_code: [A, B]}}
      - {id: any-status, request: *read, expect: {any_of: [{status: 404, error_code: A}, {status: 409}]}}
      - {id: any-header, request: *read, expect: {any_of: [{status: 400}, {status: 200, headers: {etag: {absent: true}}}]}}
      - {id: not-xml, request: 'HEAD ${blob.path}', expect: {xml: {A: b}, body: hello}}
      - {id: no-batch, request: *read, expect: {parts: {0: {status: 202}}}}
      - {id: body, request: *read, expect: {body: {one_of: ['', {zeros: 100}]}}}
      - {id: contains, request: *read, expect: {body: {contains: bye}}}
      - id: headers
        request: *read
        expect:
          headers:
            x-a: {present: true}
            x-b: {one_of: [a, '']}
            x-c: {not: [a, b], contains: c, matches: d+, format: uuid, same_etag: e}
            x-d: {after: *date, not_before: *date, not_after: *date}
            content-length: {optional: true, equals: 6}
      - id: xml
        request: *list
        expect:
          xml:
            EnumerationResults/Blobs/Blob[Name=blob]/None: {count: 1}
            EnumerationResults/Blobs/Blob/Name: [a, b]
            EnumerationResults/*/name(): a
    steps:
      - {request: '${row.request}', expect: '${row.expect}'}
  - id: offset
    title: A body differs far from its start
    given: {blob: {block_blob: {content: {zeros: 100}}}}
    steps:
      - {request: *read, expect: {body: [{zeros: 99}, x]}}
  - id: poll
    title: A status never comes
    given: *given
    steps:
      - {request: *read, until: {status: [404, 409]}, within: 50ms}
  - id: repeat
    title: Repeated answers are all alike
    given: *given
    steps:
      - {request: *read, repeat: 2, tally: {200: 1, 4xx: 1}, distinct: [etag, x-a]}
  - id: changed
    title: A fixture changes
    given: *given
    steps:
      - {request: 'DELETE ${blob.path}', expect: {status: 202, unchanged: blob}}
  - id: spelling
    title: A name comes back in another case
    given: *given
    steps:
      - {request: 'PUT ${blob.path}?comp=metadata', verbatim: true, headers: {x-ms-meta-Ab: c}, setup: true}
      - {request: *read, verbatim: true, expect: {headers: {x-ms-meta-aB: c}}}
  - id: batch
    title: The parts of an answer differ
    given: *given
    table:
      - {id: ids, parts: {none: {status: 400}, 1-2: {status: 202}}}
      - {id: part, parts: {0: {status: 404}}}
    steps:
      - {request: *batch, batch: [{request: 'DELETE ${blob.path}'}], expect: {status: 202, parts: '${row.parts}'}}
  - id: set-up
    title: A set-up request is refused
    steps:
      - {request: 'GET /${container}/none', setup: true}
      - {request: *list, expect: {status: 200}}
  - id: control
    title: A control is refused
    steps:
      - {request: 'GET /${container}/none', expect: {status: 404}, control: {path: '/${container}/other'}}

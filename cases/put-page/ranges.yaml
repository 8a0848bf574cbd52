operation: put-page
cases:
  - id: range-header
    title: Range works in place of x-ms-range
    covers: [range-header]
    steps:
      - request: example
        headers: {range: bytes=512-1535}
        omit: [x-ms-range]

  - id: range-both-headers
    title: x-ms-range wins over Range
    covers: [range-header]
    steps:
      - request: example
        headers: {range: bytes=0-1023}

  - id: range-missing
    title: A request without a range is refused
    covers: [range-header]
    steps:
      - request: example
        omit: [x-ms-range]
        expect: {status: 400, error_code: MissingRequiredHeader, unchanged: [blob]}
        control: example

  - title: An update whose range ${row.what} is refused
    covers: ["${row.rule}"]
    table:
      - {id: update-range-start-unaligned, rule: range-form, what: starts inside a page, range: bytes=1-511, size: 511}
      - {id: update-range-end-unaligned, rule: range-form, what: ends inside a page, range: bytes=0-512, size: 513}
      - {id: update-range-shifted, rule: range-form, what: is a page long but not on a boundary, range: bytes=256-767, size: 512}
      - {id: update-range-open, rule: range-form, what: has no end, range: bytes=1024-, size: 1KiB}
      - {id: update-range-reversed, rule: range-form, what: ends before it starts, range: bytes=1024-511, size: 512}
      - {id: update-range-two-parts, rule: range-form, what: has two parts, range: "bytes=0-511,1024-1535", size: 512}
      - {id: update-range-no-unit, rule: range-form, what: lacks its unit, range: 0-511, size: 512}
      - {id: update-range-longer-than-body, rule: range-matches-body,
         what: is longer than its body, range: bytes=0-1023, size: 512}
      - {id: update-range-shorter-than-body, rule: range-matches-body,
         what: is shorter than its body, range: bytes=0-511, size: 1KiB}
    steps:
      - request: example
        headers: {x-ms-range: "${row.range}"}
        body: {pattern: "${row.size}"}
        expect: {status: 4xx, unchanged: [blob]}
        control: example

  - title: A clear whose range ${row.what} is refused
    covers: [range-form]
    table:
      - {id: clear-range-start-unaligned, what: starts inside a page, range: 1-511, status: 4xx}
      - {id: clear-range-end-unaligned, what: ends inside a page, range: 0-512, status: 400, code: InvalidHeaderValue}
    steps:
      - request: example
        headers: {x-ms-page-write: clear, x-ms-range: "bytes=${row.range}"}
        body: ""
        expect: {status: "${row.status}", error_code: "${row.code}", unchanged: [blob]}
        control: {headers: {x-ms-range: bytes=0-511}, effect: false}
      - request: GET ${blob.path}
        expect: {status: 200, body: [{zeros: 512}, {of: blob, range: 512-2047}]}

  - title: ${row.what} the blob's end is refused
    covers: [range-in-blob]
    table:
      - {id: past-end-update-across, what: An update across, mode: update, range: 1536-2559,
         body: &data {of: data}, written: *data}
      - {id: past-end-update-beyond, what: An update that starts at, mode: update, range: 2048-3071, body: *data, written: *data}
      - {id: past-end-clear-across, what: A clear across, mode: clear, range: 1536-2559, body: "", written: {zeros: 1KiB}}
      - {id: past-end-clear-beyond, what: A clear that starts after, mode: clear, range: 2560-3583,
         body: "", written: {zeros: 1KiB}}
    steps:
      - request: example
        headers: {x-ms-page-write: "${row.mode}", x-ms-range: "bytes=${row.range}"}
        body: ${row.body}
        expect: {status: 416, error_code: InvalidPageRange, unchanged: [blob]}
        control: {headers: {x-ms-range: bytes=1024-2047}, effect: false}
      - request: GET ${blob.path}
        expect: {status: 200, body: [{of: blob, range: 0-1023}, "${row.written}"]}

  - id: update-of-4-mib
    title: An update of 4 MiB is written
    covers: [update-size]
    given:
      blob: {page_blob: {size: 5MiB}}
      data: {bytes: {pattern: 4MiB}}
    steps:
      - request: example
        headers: {x-ms-range: bytes=0-4194303}
        effect: false
      - request: GET ${blob.path}
        expect: {status: 200, body: [{of: data}, {zeros: 1MiB}]}

  - title: An update of 4 MiB and one page is refused ${row.when}
    covers: [update-size]
    table:
      - {id: update-over-4-mib-run-version, when: at the run's version}
      - {id: update-over-4-mib-at-2021-10-04, when: at version 2021-10-04, version: 2021-10-04}
    given: {blob: {page_blob: {size: 5MiB}}}
    steps:
      - request: example
        headers: {x-ms-version: "${row.version}", x-ms-range: bytes=0-4194815}
        body: {pattern: 4MiB+512}
        expect: {status: 413, error_code: RequestBodyTooLarge, unchanged: [blob]}
        control: {headers: {x-ms-range: bytes=0-1023}, body: {of: data}, effect: false}
      - request: GET ${blob.path}
        headers: {x-ms-range: bytes=0-1535}
        expect: {status: 206, body: [{of: data}, {zeros: 512}]}

  - title: Pages are written ${row.what}
    covers: [large-offsets]
    # A premium account charges for a blob's size, written or not.
    requires: [standard]
    table:
      - {id: large-offset-across-4-gib, what: across the 4 GiB mark, size: 5GiB, range: 4294966784-4294967807}
      - {id: large-offset-end-of-8-tib, what: at the end of a blob of 8 TiB, size: 8192GiB, range: 8796093021184-8796093022207}
    given: {blob: {page_blob: {size: "${row.size}"}}}
    steps:
      - request: example
        headers: {x-ms-range: "bytes=${row.range}"}
        effect: false
      - request: GET ${blob.path}
        headers: {x-ms-range: "bytes=${row.range}"}
        expect: {status: 206, body: {of: data}}
      - request: GET ${blob.path}
        headers: {x-ms-range: bytes=0-511}
        expect: {status: 206, body: {zeros: 512}}

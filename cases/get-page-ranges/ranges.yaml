operation: get-page-ranges
anchors:
  given: &given
    blob: {page_blob: {size: 4KiB, content: {pattern: 1KiB}}}
  write-2048: &write-2048
    request: PUT ${blob.path}?comp=page
    headers: {x-ms-page-write: update, x-ms-range: bytes=2048-2559}
    body: {pattern: 512, seed: later}
    setup: true
  write-3584: &write-3584
    request: PUT ${blob.path}?comp=page
    headers: {x-ms-page-write: update, x-ms-range: bytes=3584-4095}
    body: {pattern: 512, seed: later}
    setup: true
cases:
  - id: rising-order
    title: Ranges come in rising order, whatever the order of the writes
    covers: [ranges]
    given: {blob: {page_blob: {size: 20KiB, content: {pattern: 1KiB}}}}
    steps:
      # From the end backwards.
      - request: PUT ${blob.path}?comp=page
        headers: {x-ms-page-write: update, x-ms-range: "bytes=${add(16384, mul(index, -2048))}-${add(16895, mul(index, -2048))}"}
        body: {pattern: 512, seed: later}
        repeat: 8
        setup: true
      - request: GET ${blob.path}?comp=pagelist
        expect:
          status: 200
          xml:
            PageList/PageRange/Start: [0, 2048, 4096, 6144, 8192, 10240, 12288, 14336, 16384]
            PageList/PageRange/End: [1023, 2559, 4607, 6655, 8703, 10751, 12799, 14847, 16895]
            PageList/ClearRange: {count: 0}

  - id: rewritten-page
    title: A page written twice is listed once
    covers: [ranges]
    given: *given
    steps:
      - *write-2048
      - *write-2048
      - request: GET ${blob.path}?comp=pagelist
        expect: {status: 200, xml: {PageList/PageRange/Start: [0, 2048], PageList/PageRange/End: [1023, 2559]}}

  - id: never-written
    title: A new blob has no ranges
    covers: [cleared-pages]
    given: {empty: {page_blob: {size: 4KiB}}}
    steps:
      - request: GET ${empty.path}?comp=pagelist
        expect: {status: 200, xml: {PageList: {count: 1}, PageList/*/Start: []}}
      - request: example

  - id: size-zero
    title: A blob of size 0 has no ranges
    covers: [size-zero]
    given: {blob: {page_blob: {size: 0}}}
    steps:
      - request: GET ${blob.path}?comp=pagelist
        expect: {status: 200, headers: {x-ms-blob-content-length: 0}, xml: {PageList: {count: 1}, PageList/*/Start: []}}

  - id: cleared
    title: Cleared pages are not listed, not even as a ClearRange
    covers: [cleared-pages]
    given: *given
    steps:
      - *write-2048
      - request: PUT ${blob.path}?comp=page
        headers: {x-ms-page-write: clear, x-ms-range: bytes=512-3071}
        setup: true
      - request: GET ${blob.path}?comp=pagelist
        expect:
          status: 200
          xml: {PageList/PageRange/Start: [0], PageList/PageRange/End: [511], PageList/ClearRange: {count: 0}}

  - title: ${row.title}
    covers: [range-header]
    table:
      - {id: range-x-ms-range, title: x-ms-range limits the listing,
         headers: {x-ms-range: bytes=1536-3071}, starts: [2048], ends: [2559]}
      - {id: range-standard-header, title: Range limits the listing,
         headers: {range: bytes=512-2047}, starts: [512], ends: [1023]}
      - id: range-both-headers
        title: x-ms-range wins over Range
        headers: {x-ms-range: bytes=1536-3071, range: bytes=0-1023}
        starts: [2048]
        ends: [2559]
      - id: range-cuts-start
        title: A written range is cut where the requested one starts
        headers: {x-ms-range: bytes=512-3071}
        starts: [512, 2048]
        ends: [1023, 2559]
      - {id: range-cuts-end, title: A written range is cut where the requested one ends,
         headers: {x-ms-range: bytes=0-511}, starts: [0], ends: [511]}
      - id: range-open
        title: A range with no end lists up to the blob's end
        headers: {x-ms-range: bytes=2048-}
        starts: [2048, 3584]
        ends: [2559, 4095]
      - {id: range-gap, title: A range between two writes lists nothing,
         headers: {x-ms-range: bytes=1024-2047}, starts: [], ends: []}
    given: *given
    steps:
      - *write-2048
      - *write-3584
      - request: GET ${blob.path}?comp=pagelist
        headers: ${row.headers}
        expect:
          status: 200
          xml:
            PageList: {count: 1}
            PageList/PageRange/Start: ${row.starts}
            PageList/PageRange/End: ${row.ends}

  - id: range-past-end
    title: A range that starts past the blob's end is refused
    covers: [range-past-end]
    steps:
      - request: example
        headers: {x-ms-range: bytes=5120-9215}
        expect: {status: 416, error_code: InvalidRange}
        control: {headers: {x-ms-range: bytes=0-4095}}

  - id: snapshot
    title: A snapshot lists the ranges that the blob had then
    covers: [snapshot]
    given: {blob: {snapshot: true}}
    steps:
      - *write-2048
      - request: example
        query: {snapshot: "${blob.snapshot}"}

  - id: snapshot-invalid
    title: A snapshot value that is not a time is refused
    covers: [invalid-snapshot]
    steps:
      - request: example
        query: {snapshot: invalid}
        expect: {status: 400, error_code: InvalidQueryParameterValue}
        control: example

  - id: snapshot-unknown
    title: A snapshot that does not exist is not found
    covers: [invalid-snapshot]
    steps:
      - request: example
        query: {snapshot: "2020-01-01T00:00:00.0000000Z"}
        expect: {status: 404, error_code: BlobNotFound}
        control: example

  - id: paging
    title: maxresults and marker list the ranges in parts
    covers: [paging]
    since: 2020-10-02
    given: *given
    steps:
      - *write-2048
      - *write-3584
      - request: GET ${blob.path}?comp=pagelist&maxresults=2
        expect:
          status: 200
          xml: {PageList/PageRange/Start: [0, 2048], PageList/PageRange/End: [1023, 2559], PageList/NextMarker: {matches: .+}}
        capture: {marker: {xml: PageList/NextMarker}}
      - request: GET ${blob.path}?comp=pagelist&maxresults=2
        query: {marker: "${marker}"}
        expect:
          status: 200
          xml: {PageList/PageRange/Start: [3584], PageList/PageRange/End: [4095], PageList/NextMarker: ""}

  - id: paging-exact-fit
    title: A page that ends with the last range has an empty NextMarker
    covers: [paging]
    since: 2020-10-02
    steps:
      - request: example
        query: {maxresults: 1}
        expect: {xml: {PageList/NextMarker: ""}}

  - title: The page ranges of ${row.what} are refused
    covers: [page-blobs-only]
    table:
      - {id: wrong-type-block-blob, what: a block blob, fixture: {block_blob: {content: {pattern: 1KiB}}}}
      - {id: wrong-type-append-blob, what: an append blob, fixture: {append_blob: {content: {pattern: 1KiB}}}}
    given: {other: "${row.fixture}"}
    steps:
      # The table of error codes has 409, and Get Block List's page gives 400 for the same fault.
      - request: example
        path: ${other.path}
        expect: {status: [400, 409], error_code: InvalidBlobType}
        control: example

# The cases that are known not to pass, written by `blobspec run --update-baseline`.
# `reason` and `flaky: true` are yours to edit, and survive updates. Comments do not.
format: 1
release: 0.2.0
cases:

- id: cases/answer-accepted
  api_version: 2023-11-03
  outcome: fail
  request: GET /{container}/blob
  differs:
  - 'status: expected 412, got 200'
  - 'error code: expected ConditionNotMet, got (absent)'
  reason: ''

- id: cases/answer-any-header
  api_version: 2023-11-03
  outcome: fail
  request: GET /{container}/blob
  differs:
  - 'any of: expected status: 400; or header etag: (absent), got header etag: "{etag}"; status: 200'
  reason: ''

- id: cases/answer-any-status
  api_version: 2023-11-03
  outcome: fail
  request: GET /{container}/blob
  differs:
  - 'any of: expected status: 404 and error code: A; or status: 409, got error code: (absent); status: 200'
  reason: ''

- id: cases/answer-body
  api_version: 2023-11-03
  outcome: fail
  request: GET /{container}/blob
  differs:
  - 'body: expected (empty) or 100 bytes: "\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0"..., got 5 bytes: "hello"'
  reason: ''

- id: cases/answer-code
  api_version: 2023-11-03
  outcome: fail
  request: GET /{container}/none
  differs:
  - 'error code: expected A or B, got BlobNotFound'
  reason: ''

- id: cases/answer-contains
  api_version: 2023-11-03
  outcome: fail
  request: GET /{container}/blob
  differs:
  - 'body: expected containing bye, got 5 bytes: "hello"'
  reason: ''

- id: cases/answer-headers
  api_version: 2023-11-03
  outcome: fail
  request: GET /{container}/blob
  differs:
  - 'header x-a: expected (present), got (absent)'
  - 'header x-b: expected a or (empty), got (absent)'
  - 'header x-c: expected other than a or b and containing c and matching d+ and in the format uuid and the ETag e, got (absent)'
  - 'header x-d: expected after {date} and not before {date} and not after {date}, got (absent)'
  - 'header content-length: expected 6, or (absent), got 5'
  reason: ''

- id: cases/answer-no-batch
  api_version: 2023-11-03
  outcome: fail
  request: GET /{container}/blob
  differs:
  - 'body: expected a batch''s answer, got not usable as one: its Content-Type is not multipart/mixed with a boundary'
  reason: ''

- id: cases/answer-not-xml
  api_version: 2023-11-03
  outcome: fail
  request: HEAD /{container}/blob
  differs:
  - 'body: expected 5 bytes: "hello", got (empty)'
  - 'body: expected XML, got not usable as XML: it is empty'
  reason: ''

- id: cases/answer-refused
  api_version: 2023-11-03
  outcome: fail
  request: GET /{container}/none
  differs:
  - 'status: expected 2xx, got 404 BlobNotFound'
  reason: ''

- id: cases/answer-several
  api_version: 2023-11-03
  outcome: fail
  request: GET /{container}/blob
  differs:
  - 'status: expected 404 or 5xx, got 200'
  reason: ''

- id: cases/answer-xml
  api_version: 2023-11-03
  outcome: fail
  request: GET /{container}?restype=container&comp=list
  differs:
  - 'xml EnumerationResults/Blobs/Blob[Name=blob]/None: expected 1 node, got 0 nodes'
  - 'xml EnumerationResults/Blobs/Blob/Name: expected [a, b], got [blob]'
  - 'xml EnumerationResults/*/name(): expected one node, a, got [Blobs, NextMarker]'
  reason: ''

- id: cases/batch-ids
  api_version: 2023-11-03
  outcome: fail
  request: POST /{container}?restype=container&comp=batch
  differs:
  - 'parts: expected [part with no Content-ID, parts 1-2], got [part 0 (202)]'
  reason: ''

- id: cases/batch-part
  api_version: 2023-11-03
  outcome: fail
  request: POST /{container}?restype=container&comp=batch
  differs:
  - 'part 0: status: expected 404, got 202'
  reason: ''

- id: cases/changed
  api_version: 2023-11-03
  outcome: fail
  request: DELETE /{container}/blob
  differs:
  - 'unchanged blob: status: expected 200, got 404'
  reason: ''

- id: cases/control
  api_version: 2023-11-03
  outcome: blocked
  request: GET /{container}/other (control)
  differs:
  - the control, which corrects the step's fault, did not work
  - 'status: expected 2xx, got 404 BlobNotFound'
  reason: ''

- id: cases/offset
  api_version: 2023-11-03
  outcome: fail
  request: GET /{container}/blob
  differs:
  - 'body: expected 100 bytes, from offset 96: "\0\0\0x", got 100 bytes, from offset 96: "\0\0\0\0"'
  reason: ''

- id: cases/poll
  api_version: 2023-11-03
  outcome: fail
  request: GET /{container}/blob
  differs:
  - 'status: expected 404 or 409 within 0.05 s, got 200'
  reason: ''

- id: cases/repeat
  api_version: 2023-11-03
  outcome: fail
  request: GET /{container}/blob
  differs:
  - 'statuses: expected 1 x 200, 1 x 4xx, got 2 x 200'
  - 'header etag: expected a new value each time, got a value that repeats'
  - 'header x-a: expected a new value each time, got (absent)'
  reason: ''

- id: cases/set-up
  api_version: 2023-11-03
  outcome: blocked
  request: GET /{container}/none (set-up)
  differs:
  - the set-up did not work
  - 'status: expected 2xx, got 404 BlobNotFound'
  reason: ''

- id: cases/spelling
  api_version: 2023-11-03
  outcome: fail
  request: GET /{container}/blob
  differs:
  - 'case of header x-ms-meta-ab: expected aB, got Ab'
  reason: ''

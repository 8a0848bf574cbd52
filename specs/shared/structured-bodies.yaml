topic: Structured bodies
docs: https://learn.microsoft.com/rest/api/storageservices/structured-body-format
rules:
  - id: structured-upload
    rule: >-
      With x-ms-structured-body, the body is a message of numbered segments. What they hold is written, and the answer repeats the header.
      The message starts with its version (1 byte), length (8), flags (2) and number of segments (2), all little-endian.
      Each segment has its number (2), its length (8), its bytes and their CRC64 (8). The CRC64 of all their bytes comes last.
    operations: &uploads [put-blob, put-block, put-page, append-block]
    documented: Specification; the x-ms-structured- headers in the 2026-06-06 API description
  - id: structured-checksums
    rule: A message whose CRC64 is wrong, for a segment or for the whole, is refused and nothing is written. No source shows the code.
    guard: true
    operations: *uploads
    documented: Specification
  - id: structured-lengths
    rule: The length in a message's header is that of the body, and x-ms-structured-content-length is that of what the segments hold. A request with another, or without that header, is refused.
    operations: *uploads
    documented: Specification; the x-ms-structured- headers in the 2026-06-06 API description
  - id: structured-download
    rule: With x-ms-structured-body, the blob or the range comes as a message. The answer repeats the header, and x-ms-structured-content-length counts the bytes in the segments.
    operations: [get-blob]
    documented: Specification; the x-ms-structured- headers in the 2026-06-06 API description

# The cases that are known not to pass, written by `blobspec run --update-baseline`.
# `reason` and `flaky: true` are yours to edit, and survive updates. Comments do not.
format: 1
release: 0.3.0
to_review:
  2023-11-03:
  - put-block-from-url/size-limit
  - put-block-from-url/size-raised
  - put-block-from-url/uncommitted-limit
  - put-block-list/block-count
  - put-block/size-limit-100-mib
  - put-block/size-raised-over-100-mib
  - put-block/uncommitted-limit
cases:

- id: abort-copy-blob/malformed-copy-id
  api_version: 2023-11-03
  outcome: fail
  request: PUT /{container}/blob?comp=copy&copyid=nonsense
  differs:
  - 'status: expected 400, got 409'
  - 'error code: expected InvalidQueryParameterValue, got CopyIdMismatch'
  reason: A copy id that is not a GUID gets 409 CopyIdMismatch instead of 400.

- id: abort-copy-blob/malformed-no-copy-id
  api_version: 2023-11-03
  outcome: fail
  request: PUT /{container}/blob?comp=copy
  differs:
  - 'error code: expected MissingRequiredQueryParameter, got (absent)'
  reason: Azurite's 400 has no error code.

- id: abort-copy-blob/never-copied
  api_version: 2023-11-03
  outcome: fail
  request: PUT /{container}/blob?comp=copy&copyid={uuid}
  differs:
  - 'error code: expected NoPendingCopyOperation, got CopyIdMismatch'
  reason: With no copy pending, an unknown id gets CopyIdMismatch instead of NoPendingCopyOperation.

- id: append-blob-seal/append-position-wrong-one-less
  api_version: 2023-11-03
  outcome: fail
  request: PUT /{container}/blob?comp=seal
  differs:
  - 'status: expected 412, got 200'
  - 'error code: expected AppendPositionConditionNotMet, got (absent)'
  reason: Azurite ignores x-ms-blob-condition-appendpos when it seals a blob.

- id: append-blob-seal/append-position-wrong-one-more
  api_version: 2023-11-03
  outcome: fail
  request: PUT /{container}/blob?comp=seal
  differs:
  - 'status: expected 412, got 200'
  - 'error code: expected AppendPositionConditionNotMet, got (absent)'
  reason: Azurite ignores x-ms-blob-condition-appendpos when it seals a blob.

- id: append-blob-seal/append-position-wrong-zero
  api_version: 2023-11-03
  outcome: fail
  request: PUT /{container}/blob?comp=seal
  differs:
  - 'status: expected 412, got 200'
  - 'error code: expected AppendPositionConditionNotMet, got (absent)'
  reason: Azurite ignores x-ms-blob-condition-appendpos when it seals a blob.

- id: append-blob-seal/copy-default
  api_version: 2023-11-03
  outcome: fail
  request: HEAD /{container}/copy
  differs:
  - 'header x-ms-blob-sealed: expected true, got (absent)'
  reason: Azurite does not seal the copy of a sealed blob.

- id: append-blob-seal/missing-container
  api_version: 2023-11-03
  outcome: fail
  request: PUT /{container}-nowhere/blob?comp=seal
  differs:
  - 'error code: expected ContainerNotFound, got BlobNotFound'
  reason: A missing container is reported as BlobNotFound, not ContainerNotFound.

- id: append-blob-seal/no-content-length
  api_version: 2023-11-03
  outcome: fail
  request: PUT /{container}/blob?comp=seal
  differs:
  - 'status: expected 411, got 200'
  reason: Azurite accepts a PUT with no body and no Content-Length, where Azure answers 411.

- id: append-blob-seal/sas-account-permission
  api_version: 2023-11-03
  outcome: fail
  request: PUT /{container}/blob?comp=seal
  differs:
  - 'status: expected 403, got 500'
  - 'error code: expected AuthorizationPermissionMismatch, got (absent)'
  reason: Append Blob Seal answers 500 to an account SAS that lacks the permission, not 403.

- id: append-blob-seal/sas-permission
  api_version: 2023-11-03
  outcome: fail
  request: PUT /{container}/blob?comp=seal
  differs:
  - 'status: expected 403, got 500'
  - 'error code: expected AuthorizationPermissionMismatch, got (absent)'
  reason: Append Blob Seal answers 500 to a service SAS that lacks the permission, not 403.

- id: append-blob-seal/stray-blob-type
  api_version: 2023-11-03
  outcome: fail
  request: GET /{container}/blob
  differs:
  - 'body: expected 3 bytes: "abc", got (empty)'
  reason: Azurite takes a request with x-ms-blob-type for Put Blob, whatever its comp, and so replaces the blob.

- id: append-blob-seal/stray-copy-source
  api_version: 2023-11-03
  outcome: fail
  request: GET /{container}/blob
  differs:
  - 'body: expected 3 bytes: "abc", got 16 bytes: "not to be copied"'
  reason: Azurite takes a request with x-ms-copy-source for Copy Blob, whatever its comp, and so replaces the blob.

- id: append-blob-seal/version-repeated
  api_version: 2023-11-03
  outcome: fail
  request: PUT /{container}/blob?comp=seal
  differs:
  - 'header x-ms-version: expected 2023-11-03, got 2026-06-06'
  reason: The response names the emulator's own version, not the one requested.

- id: append-block-from-url/append-offset
  api_version: 2023-11-03
  outcome: unsupported
  request: PUT /{container}/blob?comp=appendblock
  differs:
  - the endpoint does not implement this (501 APINotImplemented)
  reason: Azurite does not implement Append Block From URL.

- id: append-block-from-url/append-position-negative
  api_version: 2023-11-03
  outcome: unsupported
  request: PUT /{container}/blob?comp=appendblock
  differs:
  - the endpoint does not implement this (501 APINotImplemented)
  reason: Azurite does not implement Append Block From URL.

- id: append-block-from-url/append-position-right-empty-blob
  api_version: 2023-11-03
  outcome: unsupported
  request: PUT /{container}/blob?comp=appendblock
  differs:
  - the endpoint does not implement this (501 APINotImplemented)
  reason: Azurite does not implement Append Block From URL.

- id: append-block-from-url/append-position-right-several-blocks
  api_version: 2023-11-03
  outcome: unsupported
  request: PUT /{container}/blob?comp=appendblock
  differs:
  - the endpoint does not implement this (501 APINotImplemented)
  reason: Azurite does not implement Append Block From URL.

- id: append-block-from-url/append-position-wrong-4-gib-more
  api_version: 2023-11-03
  outcome: unsupported
  request: PUT /{container}/blob?comp=appendblock
  differs:
  - the endpoint does not implement this (501 APINotImplemented)
  reason: Azurite does not implement Append Block From URL.

- id: append-block-from-url/append-position-wrong-one-less
  api_version: 2023-11-03
  outcome: unsupported
  request: PUT /{container}/blob?comp=appendblock
  differs:
  - the endpoint does not implement this (501 APINotImplemented)
  reason: Azurite does not implement Append Block From URL.

- id: append-block-from-url/append-position-wrong-one-more
  api_version: 2023-11-03
  outcome: unsupported
  request: PUT /{container}/blob?comp=appendblock
  differs:
  - the endpoint does not implement this (501 APINotImplemented)
  reason: Azurite does not implement Append Block From URL.

- id: append-block-from-url/append-position-wrong-zero
  api_version: 2023-11-03
  outcome: unsupported
  request: PUT /{container}/blob?comp=appendblock
  differs:
  - the endpoint does not implement this (501 APINotImplemented)
  reason: Azurite does not implement Append Block From URL.

- id: append-block-from-url/appends
  api_version: 2023-11-03
  outcome: unsupported
  request: PUT /{container}/blob?comp=appendblock
  differs:
  - the endpoint does not implement this (501 APINotImplemented)
  reason: Azurite does not implement Append Block From URL.

- id: append-block-from-url/auth-anonymous
  api_version: 2023-11-03
  outcome: unsupported
  request: PUT /{container}/blob?comp=appendblock (control)
  differs:
  - the endpoint does not implement this (501 APINotImplemented)
  reason: Azurite does not implement Append Block From URL.

- id: append-block-from-url/auth-anonymous-public-container
  api_version: 2023-11-03
  outcome: unsupported
  request: PUT /{container}-open/blob?comp=appendblock (control)
  differs:
  - the endpoint does not implement this (501 APINotImplemented)
  reason: Azurite does not implement Append Block From URL.

- id: append-block-from-url/auth-key
  api_version: 2023-11-03
  outcome: unsupported
  request: PUT /{container}/blob?comp=appendblock
  differs:
  - the endpoint does not implement this (501 APINotImplemented)
  reason: Azurite does not implement Append Block From URL.

- id: append-block-from-url/auth-wrong-key
  api_version: 2023-11-03
  outcome: unsupported
  request: PUT /{container}/blob?comp=appendblock
  differs:
  - the endpoint does not implement this (501 APINotImplemented)
  reason: Azurite does not implement Append Block From URL.

- id: append-block-from-url/binary-block
  api_version: 2023-11-03
  outcome: unsupported
  request: PUT /{container}/blob?comp=appendblock
  differs:
  - the endpoint does not implement this (501 APINotImplemented)
  reason: Azurite does not implement Append Block From URL.

- id: append-block-from-url/block-count-first
  api_version: 2023-11-03
  outcome: unsupported
  request: PUT /{container}/blob?comp=appendblock
  differs:
  - the endpoint does not implement this (501 APINotImplemented)
  reason: Azurite does not implement Append Block From URL.

- id: append-block-from-url/block-count-fourth
  api_version: 2023-11-03
  outcome: unsupported
  request: PUT /{container}/blob?comp=appendblock
  differs:
  - the endpoint does not implement this (501 APINotImplemented)
  reason: Azurite does not implement Append Block From URL.

- id: append-block-from-url/blocks-of-any-size
  api_version: 2023-11-03
  outcome: unsupported
  request: PUT /{container}/blob?comp=appendblock
  differs:
  - the endpoint does not implement this (501 APINotImplemented)
  reason: Azurite does not implement Append Block From URL.

- id: append-block-from-url/checksum-not-stored
  api_version: 2023-11-03
  outcome: unsupported
  request: PUT /{container}/blob?comp=appendblock
  differs:
  - the endpoint does not implement this (501 APINotImplemented)
  reason: Azurite does not implement Append Block From URL.

- id: append-block-from-url/clears-broken-lease
  api_version: 2023-11-03
  outcome: unsupported
  request: PUT /{container}/blob?comp=appendblock
  differs:
  - the endpoint does not implement this (501 APINotImplemented)
  reason: Azurite does not implement Append Block From URL.

- id: append-block-from-url/client-request-id-absent
  api_version: 2023-11-03
  outcome: unsupported
  request: PUT /{container}/blob?comp=appendblock
  differs:
  - the endpoint does not implement this (501 APINotImplemented)
  reason: Azurite does not implement Append Block From URL.

- id: append-block-from-url/client-request-id-at-limit
  api_version: 2023-11-03
  outcome: unsupported
  request: PUT /{container}/blob?comp=appendblock
  differs:
  - the endpoint does not implement this (501 APINotImplemented)
  reason: Azurite does not implement Append Block From URL.

- id: append-block-from-url/client-request-id-echoed
  api_version: 2023-11-03
  outcome: unsupported
  request: PUT /{container}/blob?comp=appendblock
  differs:
  - the endpoint does not implement this (501 APINotImplemented)
  reason: Azurite does not implement Append Block From URL.

- id: append-block-from-url/client-request-id-over-limit
  api_version: 2023-11-03
  outcome: unsupported
  request: PUT /{container}/blob?comp=appendblock
  differs:
  - the endpoint does not implement this (501 APINotImplemented)
  reason: Azurite does not implement Append Block From URL.

- id: append-block-from-url/concurrent-appends
  api_version: 2023-11-03
  outcome: unsupported
  request: PUT (one of several at once)
  differs:
  - the endpoint does not implement this (501 APINotImplemented)
  reason: Azurite does not implement Append Block From URL.

- id: append-block-from-url/concurrent-same-position
  api_version: 2023-11-03
  outcome: unsupported
  request: PUT (one of several at once)
  differs:
  - the endpoint does not implement this (501 APINotImplemented)
  reason: Azurite does not implement Append Block From URL.

- id: append-block-from-url/conditions-together-too-large
  api_version: 2023-11-03
  outcome: unsupported
  request: PUT /{container}/blob?comp=appendblock
  differs:
  - the endpoint does not implement this (501 APINotImplemented)
  reason: Azurite does not implement Append Block From URL.

- id: append-block-from-url/conditions-together-wrong-position
  api_version: 2023-11-03
  outcome: unsupported
  request: PUT /{container}/blob?comp=appendblock
  differs:
  - the endpoint does not implement this (501 APINotImplemented)
  reason: Azurite does not implement Append Block From URL.

- id: append-block-from-url/copy-source-omitted
  api_version: 2023-11-03
  outcome: unsupported
  request: PUT /{container}/blob?comp=appendblock (control)
  differs:
  - the endpoint does not implement this (501 APINotImplemented)
  reason: Azurite does not implement Append Block From URL.

- id: append-block-from-url/customer-key-over-http
  api_version: 2023-11-03
  outcome: unsupported
  request: PUT /{container}/blob?comp=appendblock
  differs:
  - the endpoint does not implement this (500 FeatureNotSupported)
  reason: Azurite does not implement Append Block From URL.

- id: append-block-from-url/date-missing
  api_version: 2023-11-03
  outcome: unsupported
  request: PUT /{container}/blob?comp=appendblock
  differs:
  - the endpoint does not implement this (501 APINotImplemented)
  reason: Azurite does not implement Append Block From URL.

- id: append-block-from-url/date-returned
  api_version: 2023-11-03
  outcome: unsupported
  request: PUT /{container}/blob?comp=appendblock
  differs:
  - the endpoint does not implement this (501 APINotImplemented)
  reason: Azurite does not implement Append Block From URL.

- id: append-block-from-url/date-standard-header
  api_version: 2023-11-03
  outcome: unsupported
  request: PUT /{container}/blob?comp=appendblock
  differs:
  - the endpoint does not implement this (501 APINotImplemented)
  reason: Azurite does not implement Append Block From URL.

- id: append-block-from-url/date-too-old
  api_version: 2023-11-03
  outcome: unsupported
  request: PUT /{container}/blob?comp=appendblock
  differs:
  - the endpoint does not implement this (501 APINotImplemented)
  reason: Azurite does not implement Append Block From URL.

- id: append-block-from-url/detached-from-source
  api_version: 2023-11-03
  outcome: unsupported
  request: PUT /{container}/blob?comp=appendblock
  differs:
  - the endpoint does not implement this (501 APINotImplemented)
  reason: Azurite does not implement Append Block From URL.

- id: append-block-from-url/duplicate-guarded-etag
  api_version: 2023-11-03
  outcome: unsupported
  request: PUT /{container}/blob?comp=appendblock
  differs:
  - the endpoint does not implement this (501 APINotImplemented)
  reason: Azurite does not implement Append Block From URL.

- id: append-block-from-url/duplicate-guarded-position
  api_version: 2023-11-03
  outcome: unsupported
  request: PUT /{container}/blob?comp=appendblock
  differs:
  - the endpoint does not implement this (501 APINotImplemented)
  reason: Azurite does not implement Append Block From URL.

- id: append-block-from-url/duplicate-unguarded
  api_version: 2023-11-03
  outcome: unsupported
  request: PUT /{container}/blob?comp=appendblock
  differs:
  - the endpoint does not implement this (501 APINotImplemented)
  reason: Azurite does not implement Append Block From URL.

- id: append-block-from-url/error-body
  api_version: 2023-11-03
  outcome: unsupported
  request: PUT /{container}-nowhere/blob?comp=appendblock
  differs:
  - the endpoint does not implement this (501 APINotImplemented)
  reason: Azurite does not implement Append Block From URL.

- id: append-block-from-url/error-headers
  api_version: 2023-11-03
  outcome: unsupported
  request: PUT /{container}-nowhere/blob?comp=appendblock
  differs:
  - the endpoint does not implement this (501 APINotImplemented)
  reason: Azurite does not implement Append Block From URL.

- id: append-block-from-url/etag
  api_version: 2023-11-03
  outcome: unsupported
  request: PUT /{container}/blob?comp=appendblock
  differs:
  - the endpoint does not implement this (501 APINotImplemented)
  reason: Azurite does not implement Append Block From URL.

- id: append-block-from-url/etag-as-condition
  api_version: 2023-11-03
  outcome: unsupported
  request: PUT /{container}/blob?comp=appendblock
  differs:
  - the endpoint does not implement this (501 APINotImplemented)
  reason: Azurite does not implement Append Block From URL.

- id: append-block-from-url/exactly-4-mib
  api_version: 2023-11-03
  outcome: unsupported
  request: PUT /{container}/blob?comp=appendblock
  differs:
  - the endpoint does not implement this (501 APINotImplemented)
  reason: Azurite does not implement Append Block From URL.

- id: append-block-from-url/file-request-intent-ignored
  api_version: 2025-07-05
  outcome: unsupported
  request: PUT /{container}/blob?comp=appendblock
  differs:
  - the endpoint does not implement this (501 APINotImplemented)
  reason: Azurite does not implement Append Block From URL.

- id: append-block-from-url/first-version
  api_version: 2023-11-03
  outcome: unsupported
  request: PUT /{container}/blob?comp=appendblock
  differs:
  - the endpoint does not implement this (501 APINotImplemented)
  reason: Azurite does not implement Append Block From URL.

- id: append-block-from-url/if-combined-match-decides
  api_version: 2023-11-03
  outcome: unsupported
  request: PUT /{container}/blob?comp=appendblock
  differs:
  - the endpoint does not implement this (501 APINotImplemented)
  reason: Azurite does not implement Append Block From URL.

- id: append-block-from-url/if-combined-none-match-decides
  api_version: 2023-11-03
  outcome: unsupported
  request: PUT /{container}/blob?comp=appendblock
  differs:
  - the endpoint does not implement this (501 APINotImplemented)
  reason: Azurite does not implement Append Block From URL.

- id: append-block-from-url/if-combined-unsupported
  api_version: 2023-11-03
  outcome: unsupported
  request: PUT /{container}/blob?comp=appendblock
  differs:
  - the endpoint does not implement this (501 APINotImplemented)
  reason: Azurite does not implement Append Block From URL.

- id: append-block-from-url/if-etag-list
  api_version: 2023-11-03
  outcome: unsupported
  request: PUT /{container}/blob?comp=appendblock
  differs:
  - the endpoint does not implement this (501 APINotImplemented)
  reason: Azurite does not implement Append Block From URL.

- id: append-block-from-url/if-match-any
  api_version: 2023-11-03
  outcome: unsupported
  request: PUT /{container}/blob?comp=appendblock
  differs:
  - the endpoint does not implement this (501 APINotImplemented)
  reason: Azurite does not implement Append Block From URL.

- id: append-block-from-url/if-match-current
  api_version: 2023-11-03
  outcome: unsupported
  request: PUT /{container}/blob?comp=appendblock
  differs:
  - the endpoint does not implement this (501 APINotImplemented)
  reason: Azurite does not implement Append Block From URL.

- id: append-block-from-url/if-match-stale
  api_version: 2023-11-03
  outcome: unsupported
  request: PUT /{container}/blob?comp=appendblock
  differs:
  - the endpoint does not implement this (501 APINotImplemented)
  reason: Azurite does not implement Append Block From URL.

- id: append-block-from-url/if-modified-since-later
  api_version: 2023-11-03
  outcome: unsupported
  request: PUT /{container}/blob?comp=appendblock
  differs:
  - the endpoint does not implement this (501 APINotImplemented)
  reason: Azurite does not implement Append Block From URL.

- id: append-block-from-url/if-modified-since-same-second
  api_version: 2023-11-03
  outcome: unsupported
  request: PUT /{container}/blob?comp=appendblock
  differs:
  - the endpoint does not implement this (501 APINotImplemented)
  reason: Azurite does not implement Append Block From URL.

- id: append-block-from-url/if-modified-since-second-before
  api_version: 2023-11-03
  outcome: unsupported
  request: PUT /{container}/blob?comp=appendblock
  differs:
  - the endpoint does not implement this (501 APINotImplemented)
  reason: Azurite does not implement Append Block From URL.

- id: append-block-from-url/if-none-match-current
  api_version: 2023-11-03
  outcome: unsupported
  request: PUT /{container}/blob?comp=appendblock
  differs:
  - the endpoint does not implement this (501 APINotImplemented)
  reason: Azurite does not implement Append Block From URL.

- id: append-block-from-url/if-none-match-stale
  api_version: 2023-11-03
  outcome: unsupported
  request: PUT /{container}/blob?comp=appendblock
  differs:
  - the endpoint does not implement this (501 APINotImplemented)
  reason: Azurite does not implement Append Block From URL.

- id: append-block-from-url/if-tags-met
  api_version: 2023-11-03
  outcome: unsupported
  request: PUT /{container}/blob?comp=appendblock
  differs:
  - the endpoint does not implement this (501 APINotImplemented)
  reason: Azurite does not implement Append Block From URL.

- id: append-block-from-url/if-tags-unmet
  api_version: 2023-11-03
  outcome: unsupported
  request: PUT /{container}/blob?comp=appendblock
  differs:
  - the endpoint does not implement this (501 APINotImplemented)
  reason: Azurite does not implement Append Block From URL.

- id: append-block-from-url/if-tags-untagged
  api_version: 2023-11-03
  outcome: unsupported
  request: PUT /{container}/blob?comp=appendblock
  differs:
  - the endpoint does not implement this (501 APINotImplemented)
  reason: Azurite does not implement Append Block From URL.

- id: append-block-from-url/if-unmodified-since-earlier
  api_version: 2023-11-03
  outcome: unsupported
  request: PUT /{container}/blob?comp=appendblock
  differs:
  - the endpoint does not implement this (501 APINotImplemented)
  reason: Azurite does not implement Append Block From URL.

- id: append-block-from-url/if-unmodified-since-same-second
  api_version: 2023-11-03
  outcome: unsupported
  request: PUT /{container}/blob?comp=appendblock
  differs:
  - the endpoint does not implement this (501 APINotImplemented)
  reason: Azurite does not implement Append Block From URL.

- id: append-block-from-url/if-unmodified-since-second-before
  api_version: 2023-11-03
  outcome: unsupported
  request: PUT /{container}/blob?comp=appendblock
  differs:
  - the endpoint does not implement this (501 APINotImplemented)
  reason: Azurite does not implement Append Block From URL.

- id: append-block-from-url/independent-of-source
  api_version: 2023-11-03
  outcome: unsupported
  request: PUT /{container}/blob?comp=appendblock
  differs:
  - the endpoint does not implement this (501 APINotImplemented)
  reason: Azurite does not implement Append Block From URL.

- id: append-block-from-url/keeps-active-lease
  api_version: 2023-11-03
  outcome: unsupported
  request: PUT /{container}/blob?comp=appendblock
  differs:
  - the endpoint does not implement this (501 APINotImplemented)
  reason: Azurite does not implement Append Block From URL.

- id: append-block-from-url/keeps-properties
  api_version: 2023-11-03
  outcome: unsupported
  request: PUT /{container}/blob?comp=appendblock
  differs:
  - the endpoint does not implement this (501 APINotImplemented)
  reason: Azurite does not implement Append Block From URL.

- id: append-block-from-url/keeps-snapshot
  api_version: 2023-11-03
  outcome: unsupported
  request: PUT /{container}/blob?comp=appendblock
  differs:
  - the endpoint does not implement this (501 APINotImplemented)
  reason: Azurite does not implement Append Block From URL.

- id: append-block-from-url/keeps-tags
  api_version: 2023-11-03
  outcome: unsupported
  request: PUT /{container}/blob?comp=appendblock
  differs:
  - the endpoint does not implement this (501 APINotImplemented)
  reason: Azurite does not implement Append Block From URL.

- id: append-block-from-url/large-block
  api_version: 2023-11-03
  outcome: unsupported
  request: PUT /{container}/blob?comp=appendblock
  differs:
  - the endpoint does not implement this (501 APINotImplemented)
  reason: Azurite does not implement Append Block From URL.

- id: append-block-from-url/last-modified
  api_version: 2023-11-03
  outcome: unsupported
  request: PUT /{container}/blob?comp=appendblock
  differs:
  - the endpoint does not implement this (501 APINotImplemented)
  reason: Azurite does not implement Append Block From URL.

- id: append-block-from-url/lease-id-breaking
  api_version: 2023-11-03
  outcome: unsupported
  request: PUT /{container}/blob?comp=appendblock
  differs:
  - the endpoint does not implement this (501 APINotImplemented)
  reason: Azurite does not implement Append Block From URL.

- id: append-block-from-url/lease-id-broken
  api_version: 2023-11-03
  outcome: unsupported
  request: PUT /{container}/blob?comp=appendblock
  differs:
  - the endpoint does not implement this (501 APINotImplemented)
  reason: Azurite does not implement Append Block From URL.

- id: append-block-from-url/lease-id-malformed
  api_version: 2023-11-03
  outcome: unsupported
  request: PUT /{container}/blob?comp=appendblock
  differs:
  - the endpoint does not implement this (501 APINotImplemented)
  reason: Azurite does not implement Append Block From URL.

- id: append-block-from-url/lease-id-missing
  api_version: 2023-11-03
  outcome: unsupported
  request: PUT /{container}/blob?comp=appendblock
  differs:
  - the endpoint does not implement this (501 APINotImplemented)
  reason: Azurite does not implement Append Block From URL.

- id: append-block-from-url/lease-id-released
  api_version: 2023-11-03
  outcome: unsupported
  request: PUT /{container}/blob?comp=appendblock
  differs:
  - the endpoint does not implement this (501 APINotImplemented)
  reason: Azurite does not implement Append Block From URL.

- id: append-block-from-url/lease-id-right
  api_version: 2023-11-03
  outcome: unsupported
  request: PUT /{container}/blob?comp=appendblock
  differs:
  - the endpoint does not implement this (501 APINotImplemented)
  reason: Azurite does not implement Append Block From URL.

- id: append-block-from-url/lease-id-without-lease
  api_version: 2023-11-03
  outcome: unsupported
  request: PUT /{container}/blob?comp=appendblock
  differs:
  - the endpoint does not implement this (501 APINotImplemented)
  reason: Azurite does not implement Append Block From URL.

- id: append-block-from-url/lease-id-wrong
  api_version: 2023-11-03
  outcome: unsupported
  request: PUT /{container}/blob?comp=appendblock
  differs:
  - the endpoint does not implement this (501 APINotImplemented)
  reason: Azurite does not implement Append Block From URL.

- id: append-block-from-url/lease-outlives-snapshot
  api_version: 2023-11-03
  outcome: unsupported
  request: PUT /{container}/blob?comp=appendblock
  differs:
  - the endpoint does not implement this (501 APINotImplemented)
  reason: Azurite does not implement Append Block From URL.

- id: append-block-from-url/max-size-exceeded-already-full
  api_version: 2023-11-03
  outcome: unsupported
  request: PUT /{container}/blob?comp=appendblock
  differs:
  - the endpoint does not implement this (501 APINotImplemented)
  reason: Azurite does not implement Append Block From URL.

- id: append-block-from-url/max-size-exceeded-already-over
  api_version: 2023-11-03
  outcome: unsupported
  request: PUT /{container}/blob?comp=appendblock
  differs:
  - the endpoint does not implement this (501 APINotImplemented)
  reason: Azurite does not implement Append Block From URL.

- id: append-block-from-url/max-size-exceeded-by-one
  api_version: 2023-11-03
  outcome: unsupported
  request: PUT /{container}/blob?comp=appendblock
  differs:
  - the endpoint does not implement this (501 APINotImplemented)
  reason: Azurite does not implement Append Block From URL.

- id: append-block-from-url/max-size-met-4-gib
  api_version: 2023-11-03
  outcome: unsupported
  request: PUT /{container}/blob?comp=appendblock
  differs:
  - the endpoint does not implement this (501 APINotImplemented)
  reason: Azurite does not implement Append Block From URL.

- id: append-block-from-url/max-size-met-exactly
  api_version: 2023-11-03
  outcome: unsupported
  request: PUT /{container}/blob?comp=appendblock
  differs:
  - the endpoint does not implement this (501 APINotImplemented)
  reason: Azurite does not implement Append Block From URL.

- id: append-block-from-url/max-size-with-source-range
  api_version: 2023-11-03
  outcome: unsupported
  request: PUT /{container}/blob?comp=appendblock
  differs:
  - the endpoint does not implement this (501 APINotImplemented)
  reason: Azurite does not implement Append Block From URL.

- id: append-block-from-url/missing-blob
  api_version: 2023-11-03
  outcome: unsupported
  request: PUT /{container}/missing?comp=appendblock
  differs:
  - the endpoint does not implement this (501 APINotImplemented)
  reason: Azurite does not implement Append Block From URL.

- id: append-block-from-url/missing-container
  api_version: 2023-11-03
  outcome: unsupported
  request: PUT /{container}-nowhere/blob?comp=appendblock
  differs:
  - the endpoint does not implement this (501 APINotImplemented)
  reason: Azurite does not implement Append Block From URL.

- id: append-block-from-url/new-blob-if-match-any
  api_version: 2023-11-03
  outcome: unsupported
  request: PUT /{container}/unused?comp=appendblock
  differs:
  - the endpoint does not implement this (501 APINotImplemented)
  reason: Azurite does not implement Append Block From URL.

- id: append-block-from-url/new-blob-if-none-match-any
  api_version: 2023-11-03
  outcome: unsupported
  request: PUT /{container}/unused?comp=appendblock
  differs:
  - the endpoint does not implement this (501 APINotImplemented)
  reason: Azurite does not implement Append Block From URL.

- id: append-block-from-url/no-block-list
  api_version: 2023-11-03
  outcome: unsupported
  request: PUT /{container}/blob?comp=appendblock
  differs:
  - the endpoint does not implement this (501 APINotImplemented)
  reason: Azurite does not implement Append Block From URL.

- id: append-block-from-url/over-100-mib
  api_version: 2023-11-03
  outcome: unsupported
  request: PUT /{container}/blob?comp=appendblock
  differs:
  - the endpoint does not implement this (501 APINotImplemented)
  reason: Azurite does not implement Append Block From URL.

- id: append-block-from-url/over-4-mib-names-limit
  api_version: 2023-11-03
  outcome: unsupported
  request: PUT /{container}/blob?comp=appendblock
  differs:
  - the endpoint does not implement this (501 APINotImplemented)
  reason: Azurite does not implement Append Block From URL.

- id: append-block-from-url/over-4-mib-source-range
  api_version: 2023-11-03
  outcome: unsupported
  request: PUT /{container}/blob?comp=appendblock
  differs:
  - the endpoint does not implement this (501 APINotImplemented)
  reason: Azurite does not implement Append Block From URL.

- id: append-block-from-url/over-4-mib-whole-source
  api_version: 2023-11-03
  outcome: unsupported
  request: PUT /{container}/blob?comp=appendblock
  differs:
  - the endpoint does not implement this (501 APINotImplemented)
  reason: Azurite does not implement Append Block From URL.

- id: append-block-from-url/own-source
  api_version: 2023-11-03
  outcome: unsupported
  request: PUT /{container}/blob?comp=appendblock
  differs:
  - the endpoint does not implement this (501 APINotImplemented)
  reason: Azurite does not implement Append Block From URL.

- id: append-block-from-url/request-id
  api_version: 2023-11-03
  outcome: unsupported
  request: PUT /{container}/blob?comp=appendblock
  differs:
  - the endpoint does not implement this (501 APINotImplemented)
  reason: Azurite does not implement Append Block From URL.

- id: append-block-from-url/response-checksum-crc64-sent
  api_version: 2023-11-03
  outcome: unsupported
  request: PUT /{container}/blob?comp=appendblock
  differs:
  - the endpoint does not implement this (501 APINotImplemented)
  reason: Azurite does not implement Append Block From URL.

- id: append-block-from-url/response-checksum-none-sent
  api_version: 2023-11-03
  outcome: unsupported
  request: PUT /{container}/blob?comp=appendblock
  differs:
  - the endpoint does not implement this (501 APINotImplemented)
  reason: Azurite does not implement Append Block From URL.

- id: append-block-from-url/response-md5
  api_version: 2023-11-03
  outcome: unsupported
  request: PUT /{container}/blob?comp=appendblock
  differs:
  - the endpoint does not implement this (501 APINotImplemented)
  reason: Azurite does not implement Append Block From URL.

- id: append-block-from-url/response-md5-alone
  api_version: 2023-11-03
  outcome: unsupported
  request: PUT /{container}/blob?comp=appendblock
  differs:
  - the endpoint does not implement this (501 APINotImplemented)
  reason: Azurite does not implement Append Block From URL.

- id: append-block-from-url/response-md5-at-old-version
  api_version: 2023-11-03
  outcome: unsupported
  request: PUT /{container}/blob?comp=appendblock
  differs:
  - the endpoint does not implement this (501 APINotImplemented)
  reason: Azurite does not implement Append Block From URL.

- id: append-block-from-url/response-one-checksum
  api_version: 2023-11-03
  outcome: unsupported
  request: PUT /{container}/blob?comp=appendblock
  differs:
  - the endpoint does not implement this (501 APINotImplemented)
  reason: Azurite does not implement Append Block From URL.

- id: append-block-from-url/sas-account-permission
  api_version: 2023-11-03
  outcome: unsupported
  request: PUT /{container}/blob?comp=appendblock
  differs:
  - the endpoint does not implement this (501 APINotImplemented)
  reason: Azurite does not implement Append Block From URL.

- id: append-block-from-url/sas-add
  api_version: 2023-11-03
  outcome: unsupported
  request: PUT /{container}/blob?comp=appendblock
  differs:
  - the endpoint does not implement this (501 APINotImplemented)
  reason: Azurite does not implement Append Block From URL.

- id: append-block-from-url/sas-container
  api_version: 2023-11-03
  outcome: unsupported
  request: PUT /{container}/blob?comp=appendblock
  differs:
  - the endpoint does not implement this (501 APINotImplemented)
  reason: Azurite does not implement Append Block From URL.

- id: append-block-from-url/sas-expired
  api_version: 2023-11-03
  outcome: unsupported
  request: PUT /{container}/blob?comp=appendblock (control)
  differs:
  - the endpoint does not implement this (501 APINotImplemented)
  reason: Azurite does not implement Append Block From URL.

- id: append-block-from-url/sas-other-blob
  api_version: 2023-11-03
  outcome: unsupported
  request: PUT /{container}/blob?comp=appendblock (control)
  differs:
  - the endpoint does not implement this (501 APINotImplemented)
  reason: Azurite does not implement Append Block From URL.

- id: append-block-from-url/sas-permission
  api_version: 2023-11-03
  outcome: unsupported
  request: PUT /{container}/blob?comp=appendblock
  differs:
  - the endpoint does not implement this (501 APINotImplemented)
  reason: Azurite does not implement Append Block From URL.

- id: append-block-from-url/sas-wrong-signature
  api_version: 2023-11-03
  outcome: unsupported
  request: PUT /{container}/blob?comp=appendblock (control)
  differs:
  - the endpoint does not implement this (501 APINotImplemented)
  reason: Azurite does not implement Append Block From URL.

- id: append-block-from-url/sealed-current-version
  api_version: 2023-11-03
  outcome: unsupported
  request: PUT /{container}/closed?comp=appendblock
  differs:
  - the endpoint does not implement this (501 APINotImplemented)
  reason: Azurite does not implement Append Block From URL.

- id: append-block-from-url/sealed-older-version
  api_version: 2023-11-03
  outcome: unsupported
  request: PUT /{container}/closed?comp=appendblock
  differs:
  - the endpoint does not implement this (501 APINotImplemented)
  reason: Azurite does not implement Append Block From URL.

- id: append-block-from-url/sealed-source
  api_version: 2023-11-03
  outcome: unsupported
  request: PUT /{container}/blob?comp=appendblock
  differs:
  - the endpoint does not implement this (501 APINotImplemented)
  reason: Azurite does not implement Append Block From URL.

- id: append-block-from-url/server-encrypted
  api_version: 2023-11-03
  outcome: unsupported
  request: PUT /{container}/blob?comp=appendblock
  differs:
  - the endpoint does not implement this (501 APINotImplemented)
  reason: Azurite does not implement Append Block From URL.

- id: append-block-from-url/snapshot-untouched
  api_version: 2023-11-03
  outcome: unsupported
  request: PUT /{container}/blob?comp=appendblock
  differs:
  - the endpoint does not implement this (501 APINotImplemented)
  reason: Azurite does not implement Append Block From URL.

- id: append-block-from-url/source-and-body-length-of-source
  api_version: 2023-11-03
  outcome: unsupported
  request: PUT /{container}/blob?comp=appendblock
  differs:
  - the endpoint does not implement this (501 APINotImplemented)
  reason: Azurite does not implement Append Block From URL.

- id: append-block-from-url/source-and-body-one-byte
  api_version: 2023-11-03
  outcome: unsupported
  request: PUT /{container}/blob?comp=appendblock
  differs:
  - the endpoint does not implement this (501 APINotImplemented)
  reason: Azurite does not implement Append Block From URL.

- id: append-block-from-url/source-archived
  api_version: 2023-11-03
  outcome: unsupported
  request: PUT /{container}/blob?comp=appendblock
  differs:
  - the endpoint does not implement this (501 APINotImplemented)
  reason: Azurite does not implement Append Block From URL.

- id: append-block-from-url/source-both-checksums
  api_version: 2023-11-03
  outcome: unsupported
  request: PUT /{container}/blob?comp=appendblock
  differs:
  - the endpoint does not implement this (501 APINotImplemented)
  reason: Azurite does not implement Append Block From URL.

- id: append-block-from-url/source-crc64-right
  api_version: 2023-11-03
  outcome: unsupported
  request: PUT /{container}/blob?comp=appendblock
  differs:
  - the endpoint does not implement this (501 APINotImplemented)
  reason: Azurite does not implement Append Block From URL.

- id: append-block-from-url/source-crc64-wrong
  api_version: 2023-11-03
  outcome: unsupported
  request: PUT /{container}/blob?comp=appendblock
  differs:
  - the endpoint does not implement this (501 APINotImplemented)
  reason: Azurite does not implement Append Block From URL.

- id: append-block-from-url/source-error-details
  api_version: 2024-08-04
  outcome: unsupported
  request: PUT /{container}/blob?comp=appendblock
  differs:
  - the endpoint does not implement this (501 APINotImplemented)
  reason: Azurite does not implement Append Block From URL.

- id: append-block-from-url/source-error-details-unauthorized
  api_version: 2024-08-04
  outcome: unsupported
  request: PUT /{container}/blob?comp=appendblock
  differs:
  - the endpoint does not implement this (501 APINotImplemented)
  reason: Azurite does not implement Append Block From URL.

- id: append-block-from-url/source-gzip
  api_version: 2023-11-03
  outcome: unsupported
  request: PUT /{container}/blob?comp=appendblock
  differs:
  - the endpoint does not implement this (501 APINotImplemented)
  reason: Azurite does not implement Append Block From URL.

- id: append-block-from-url/source-if-match-met
  api_version: 2023-11-03
  outcome: unsupported
  request: PUT /{container}/blob?comp=appendblock
  differs:
  - the endpoint does not implement this (501 APINotImplemented)
  reason: Azurite does not implement Append Block From URL.

- id: append-block-from-url/source-if-match-unmet
  api_version: 2023-11-03
  outcome: unsupported
  request: PUT /{container}/blob?comp=appendblock
  differs:
  - the endpoint does not implement this (501 APINotImplemented)
  reason: Azurite does not implement Append Block From URL.

- id: append-block-from-url/source-if-modified-since-met
  api_version: 2023-11-03
  outcome: unsupported
  request: PUT /{container}/blob?comp=appendblock
  differs:
  - the endpoint does not implement this (501 APINotImplemented)
  reason: Azurite does not implement Append Block From URL.

- id: append-block-from-url/source-if-modified-since-unmet
  api_version: 2023-11-03
  outcome: unsupported
  request: PUT /{container}/blob?comp=appendblock
  differs:
  - the endpoint does not implement this (501 APINotImplemented)
  reason: Azurite does not implement Append Block From URL.

- id: append-block-from-url/source-if-none-match-met
  api_version: 2023-11-03
  outcome: unsupported
  request: PUT /{container}/blob?comp=appendblock
  differs:
  - the endpoint does not implement this (501 APINotImplemented)
  reason: Azurite does not implement Append Block From URL.

- id: append-block-from-url/source-if-none-match-unmet
  api_version: 2023-11-03
  outcome: unsupported
  request: PUT /{container}/blob?comp=appendblock
  differs:
  - the endpoint does not implement this (501 APINotImplemented)
  reason: Azurite does not implement Append Block From URL.

- id: append-block-from-url/source-if-unmodified-since-met
  api_version: 2023-11-03
  outcome: unsupported
  request: PUT /{container}/blob?comp=appendblock
  differs:
  - the endpoint does not implement this (501 APINotImplemented)
  reason: Azurite does not implement Append Block From URL.

- id: append-block-from-url/source-if-unmodified-since-own-date
  api_version: 2023-11-03
  outcome: unsupported
  request: PUT /{container}/blob?comp=appendblock
  differs:
  - the endpoint does not implement this (501 APINotImplemented)
  reason: Azurite does not implement Append Block From URL.

- id: append-block-from-url/source-if-unmodified-since-unmet
  api_version: 2023-11-03
  outcome: unsupported
  request: PUT /{container}/blob?comp=appendblock
  differs:
  - the endpoint does not implement this (501 APINotImplemented)
  reason: Azurite does not implement Append Block From URL.

- id: append-block-from-url/source-in-other-container
  api_version: 2023-11-03
  outcome: unsupported
  request: PUT /{container}/blob?comp=appendblock
  differs:
  - the endpoint does not implement this (501 APINotImplemented)
  reason: Azurite does not implement Append Block From URL.

- id: append-block-from-url/source-in-pieces
  api_version: 2023-11-03
  outcome: unsupported
  request: PUT /{container}/blob?comp=appendblock
  differs:
  - the endpoint does not implement this (501 APINotImplemented)
  reason: Azurite does not implement Append Block From URL.

- id: append-block-from-url/source-independent
  api_version: 2023-11-03
  outcome: unsupported
  request: PUT /{container}/blob?comp=appendblock
  differs:
  - the endpoint does not implement this (501 APINotImplemented)
  reason: Azurite does not implement Append Block From URL.

- id: append-block-from-url/source-leased
  api_version: 2023-11-03
  outcome: unsupported
  request: PUT /{container}/blob?comp=appendblock
  differs:
  - the endpoint does not implement this (501 APINotImplemented)
  reason: Azurite does not implement Append Block From URL.

- id: append-block-from-url/source-left-alone
  api_version: 2023-11-03
  outcome: unsupported
  request: PUT /{container}/blob?comp=appendblock
  differs:
  - the endpoint does not implement this (501 APINotImplemented)
  reason: Azurite does not implement Append Block From URL.

- id: append-block-from-url/source-md5-malformed
  api_version: 2023-11-03
  outcome: unsupported
  request: PUT /{container}/blob?comp=appendblock
  differs:
  - the endpoint does not implement this (501 APINotImplemented)
  reason: Azurite does not implement Append Block From URL.

- id: append-block-from-url/source-md5-right
  api_version: 2023-11-03
  outcome: unsupported
  request: PUT /{container}/blob?comp=appendblock
  differs:
  - the endpoint does not implement this (501 APINotImplemented)
  reason: Azurite does not implement Append Block From URL.

- id: append-block-from-url/source-md5-wrong
  api_version: 2023-11-03
  outcome: unsupported
  request: PUT /{container}/blob?comp=appendblock
  differs:
  - the endpoint does not implement this (501 APINotImplemented)
  reason: Azurite does not implement Append Block From URL.

- id: append-block-from-url/source-missing-blob
  api_version: 2023-11-03
  outcome: unsupported
  request: PUT /{container}/blob?comp=appendblock
  differs:
  - the endpoint does not implement this (501 APINotImplemented)
  reason: Azurite does not implement Append Block From URL.

- id: append-block-from-url/source-missing-snapshot
  api_version: 2023-11-03
  outcome: unsupported
  request: PUT /{container}/blob?comp=appendblock
  differs:
  - the endpoint does not implement this (501 APINotImplemented)
  reason: Azurite does not implement Append Block From URL.

- id: append-block-from-url/source-name-encoded-reserved
  api_version: 2023-11-03
  outcome: unsupported
  request: PUT /{container}/blob?comp=appendblock
  differs:
  - the endpoint does not implement this (501 APINotImplemented)
  reason: Azurite does not implement Append Block From URL.

- id: append-block-from-url/source-name-encoded-unicode
  api_version: 2023-11-03
  outcome: unsupported
  request: PUT /{container}/blob?comp=appendblock
  differs:
  - the endpoint does not implement this (501 APINotImplemented)
  reason: Azurite does not implement Append Block From URL.

- id: append-block-from-url/source-no-content-length
  api_version: 2023-11-03
  outcome: unsupported
  request: PUT /{container}/blob?comp=appendblock
  differs:
  - the endpoint does not implement this (501 APINotImplemented)
  reason: Azurite does not implement Append Block From URL.

- id: append-block-from-url/source-not-a-url
  api_version: 2023-11-03
  outcome: unsupported
  request: PUT /{container}/blob?comp=appendblock
  differs:
  - the endpoint does not implement this (501 APINotImplemented)
  reason: Azurite does not implement Append Block From URL.

- id: append-block-from-url/source-private
  api_version: 2023-11-03
  outcome: unsupported
  request: PUT /{container}/blob?comp=appendblock
  differs:
  - the endpoint does not implement this (501 APINotImplemented)
  reason: Azurite does not implement Append Block From URL.

- id: append-block-from-url/source-public
  api_version: 2023-11-03
  outcome: unsupported
  request: PUT /{container}/blob?comp=appendblock
  differs:
  - the endpoint does not implement this (501 APINotImplemented)
  reason: Azurite does not implement Append Block From URL.

- id: append-block-from-url/source-range-across-blocks
  api_version: 2023-11-03
  outcome: unsupported
  request: PUT /{container}/blob?comp=appendblock
  differs:
  - the endpoint does not implement this (501 APINotImplemented)
  reason: Azurite does not implement Append Block From URL.

- id: append-block-from-url/source-range-all
  api_version: 2023-11-03
  outcome: unsupported
  request: PUT /{container}/blob?comp=appendblock
  differs:
  - the endpoint does not implement this (501 APINotImplemented)
  reason: Azurite does not implement Append Block From URL.

- id: append-block-from-url/source-range-checksum-crc64
  api_version: 2023-11-03
  outcome: unsupported
  request: PUT /{container}/blob?comp=appendblock
  differs:
  - the endpoint does not implement this (501 APINotImplemented)
  reason: Azurite does not implement Append Block From URL.

- id: append-block-from-url/source-range-checksum-md5
  api_version: 2023-11-03
  outcome: unsupported
  request: PUT /{container}/blob?comp=appendblock
  differs:
  - the endpoint does not implement this (501 APINotImplemented)
  reason: Azurite does not implement Append Block From URL.

- id: append-block-from-url/source-range-first-byte
  api_version: 2023-11-03
  outcome: unsupported
  request: PUT /{container}/blob?comp=appendblock
  differs:
  - the endpoint does not implement this (501 APINotImplemented)
  reason: Azurite does not implement Append Block From URL.

- id: append-block-from-url/source-range-last-byte
  api_version: 2023-11-03
  outcome: unsupported
  request: PUT /{container}/blob?comp=appendblock
  differs:
  - the endpoint does not implement this (501 APINotImplemented)
  reason: Azurite does not implement Append Block From URL.

- id: append-block-from-url/source-range-malformed-no-unit
  api_version: 2023-11-03
  outcome: unsupported
  request: PUT /{container}/blob?comp=appendblock
  differs:
  - the endpoint does not implement this (501 APINotImplemented)
  reason: Azurite does not implement Append Block From URL.

- id: append-block-from-url/source-range-malformed-reversed
  api_version: 2023-11-03
  outcome: unsupported
  request: PUT /{container}/blob?comp=appendblock
  differs:
  - the endpoint does not implement this (501 APINotImplemented)
  reason: Azurite does not implement Append Block From URL.

- id: append-block-from-url/source-range-malformed-two-ranges
  api_version: 2023-11-03
  outcome: unsupported
  request: PUT /{container}/blob?comp=appendblock
  differs:
  - the endpoint does not implement this (501 APINotImplemented)
  reason: Azurite does not implement Append Block From URL.

- id: append-block-from-url/source-range-middle
  api_version: 2023-11-03
  outcome: unsupported
  request: PUT /{container}/blob?comp=appendblock
  differs:
  - the endpoint does not implement this (501 APINotImplemented)
  reason: Azurite does not implement Append Block From URL.

- id: append-block-from-url/source-range-open-from-middle
  api_version: 2023-11-03
  outcome: unsupported
  request: PUT /{container}/blob?comp=appendblock
  differs:
  - the endpoint does not implement this (501 APINotImplemented)
  reason: Azurite does not implement Append Block From URL.

- id: append-block-from-url/source-range-open-from-start
  api_version: 2023-11-03
  outcome: unsupported
  request: PUT /{container}/blob?comp=appendblock
  differs:
  - the endpoint does not implement this (501 APINotImplemented)
  reason: Azurite does not implement Append Block From URL.

- id: append-block-from-url/source-range-past-end
  api_version: 2023-11-03
  outcome: unsupported
  request: PUT /{container}/blob?comp=appendblock
  differs:
  - the endpoint does not implement this (501 APINotImplemented)
  reason: Azurite does not implement Append Block From URL.

- id: append-block-from-url/source-sas-refused-of-another-blob
  api_version: 2023-11-03
  outcome: unsupported
  request: PUT /{container}/blob?comp=appendblock
  differs:
  - the endpoint does not implement this (501 APINotImplemented)
  reason: Azurite does not implement Append Block From URL.

- id: append-block-from-url/source-sas-refused-write-only
  api_version: 2023-11-03
  outcome: unsupported
  request: PUT /{container}/blob?comp=appendblock
  differs:
  - the endpoint does not implement this (501 APINotImplemented)
  reason: Azurite does not implement Append Block From URL.

- id: append-block-from-url/source-snapshot
  api_version: 2023-11-03
  outcome: unsupported
  request: PUT /{container}/blob?comp=appendblock
  differs:
  - the endpoint does not implement this (501 APINotImplemented)
  reason: Azurite does not implement Append Block From URL.

- id: append-block-from-url/source-type-append
  api_version: 2023-11-03
  outcome: unsupported
  request: PUT /{container}/blob?comp=appendblock
  differs:
  - the endpoint does not implement this (501 APINotImplemented)
  reason: Azurite does not implement Append Block From URL.

- id: append-block-from-url/source-type-block
  api_version: 2023-11-03
  outcome: unsupported
  request: PUT /{container}/blob?comp=appendblock
  differs:
  - the endpoint does not implement this (501 APINotImplemented)
  reason: Azurite does not implement Append Block From URL.

- id: append-block-from-url/source-type-page
  api_version: 2023-11-03
  outcome: unsupported
  request: PUT /{container}/blob?comp=appendblock
  differs:
  - the endpoint does not implement this (501 APINotImplemented)
  reason: Azurite does not implement Append Block From URL.

- id: append-block-from-url/source-url-at-limit
  api_version: 2023-11-03
  outcome: unsupported
  request: PUT /{container}/blob?comp=appendblock
  differs:
  - the endpoint does not implement this (501 APINotImplemented)
  reason: Azurite does not implement Append Block From URL.

- id: append-block-from-url/source-url-too-long
  api_version: 2023-11-03
  outcome: unsupported
  request: PUT /{container}/blob?comp=appendblock
  differs:
  - the endpoint does not implement this (501 APINotImplemented)
  reason: Azurite does not implement Append Block From URL.

- id: append-block-from-url/stray-blob-type
  api_version: 2023-11-03
  outcome: unsupported
  request: PUT /{container}/blob?comp=appendblock
  differs:
  - the endpoint does not implement this (501 APINotImplemented)
  reason: Azurite does not implement Append Block From URL.

- id: append-block-from-url/timeout-accepted
  api_version: 2023-11-03
  outcome: unsupported
  request: PUT /{container}/blob?comp=appendblock&timeout=30
  differs:
  - the endpoint does not implement this (501 APINotImplemented)
  reason: Azurite does not implement Append Block From URL.

- id: append-block-from-url/timeout-over-maximum
  api_version: 2023-11-03
  outcome: unsupported
  request: PUT /{container}/blob?comp=appendblock&timeout=3600
  differs:
  - the endpoint does not implement this (501 APINotImplemented)
  reason: Azurite does not implement Append Block From URL.

- id: append-block-from-url/version-in-the-future
  api_version: 2023-11-03
  outcome: unsupported
  request: PUT /{container}/blob?comp=appendblock (control)
  differs:
  - the endpoint does not implement this (501 APINotImplemented)
  reason: Azurite does not implement Append Block From URL.

- id: append-block-from-url/version-malformed
  api_version: 2023-11-03
  outcome: unsupported
  request: PUT /{container}/blob?comp=appendblock (control)
  differs:
  - the endpoint does not implement this (501 APINotImplemented)
  reason: Azurite does not implement Append Block From URL.

- id: append-block-from-url/version-never-released
  api_version: 2023-11-03
  outcome: unsupported
  request: PUT /{container}/blob?comp=appendblock (control)
  differs:
  - the endpoint does not implement this (501 APINotImplemented)
  reason: Azurite does not implement Append Block From URL.

- id: append-block-from-url/version-older-repeated
  api_version: 2023-11-03
  outcome: unsupported
  request: PUT /{container}/blob?comp=appendblock
  differs:
  - the endpoint does not implement this (501 APINotImplemented)
  reason: Azurite does not implement Append Block From URL.

- id: append-block-from-url/version-repeated
  api_version: 2023-11-03
  outcome: unsupported
  request: PUT /{container}/blob?comp=appendblock
  differs:
  - the endpoint does not implement this (501 APINotImplemented)
  reason: Azurite does not implement Append Block From URL.

- id: append-block-from-url/whole-source-one-block
  api_version: 2023-11-03
  outcome: unsupported
  request: PUT /{container}/blob?comp=appendblock
  differs:
  - the endpoint does not implement this (501 APINotImplemented)
  reason: Azurite does not implement Append Block From URL.

- id: append-block-from-url/wrong-blob-type-block
  api_version: 2023-11-03
  outcome: unsupported
  request: PUT /{container}/other?comp=appendblock
  differs:
  - the endpoint does not implement this (501 APINotImplemented)
  reason: Azurite does not implement Append Block From URL.

- id: append-block-from-url/wrong-blob-type-page
  api_version: 2023-11-03
  outcome: unsupported
  request: PUT /{container}/other?comp=appendblock
  differs:
  - the endpoint does not implement this (501 APINotImplemented)
  reason: Azurite does not implement Append Block From URL.

- id: append-block/append-position-negative
  api_version: 2023-11-03
  outcome: fail
  request: PUT /{container}/blob?comp=appendblock
  differs:
  - 'status: expected 400, got 412'
  - 'error code: expected InvalidHeaderValue, got AppendPositionConditionNotMet'
  reason: A negative append position gets 412 instead of 400.

- id: append-block/customer-key-over-http
  api_version: 2023-11-03
  outcome: unsupported
  request: PUT /{container}/blob?comp=appendblock
  differs:
  - the endpoint does not implement this (500 FeatureNotSupported)
  reason: Azurite does not implement customer-provided keys.

- id: append-block/first-version
  api_version: 2023-11-03
  outcome: fail
  request: PUT /{container}/blob?comp=appendblock
  differs:
  - 'status: expected 4xx, got 201'
  reason: Azurite appends at API versions that lack the operation.

- id: append-block/no-content-length
  api_version: 2023-11-03
  outcome: fail
  request: PUT /{container}/blob?comp=appendblock
  differs:
  - 'status: expected 411, got 400'
  reason: Azurite answers 400, not 411, to a request without Content-Length.

- id: append-block/over-4-mib-2021-10-04
  api_version: 2023-11-03
  outcome: fail
  request: PUT /{container}/blob?comp=appendblock
  differs:
  - 'status: expected 413, got 201'
  - 'error code: expected RequestBodyTooLarge, got (absent)'
  reason: Azurite accepts blocks over 4 MiB at versions before 2022-11-02.

- id: append-block/over-4-mib-2021-12-02
  api_version: 2023-11-03
  outcome: fail
  request: PUT /{container}/blob?comp=appendblock
  differs:
  - 'status: expected 413, got 201'
  - 'error code: expected RequestBodyTooLarge, got (absent)'
  reason: Azurite accepts blocks over 4 MiB at versions before 2022-11-02.

- id: append-block/over-4-mib-names-limit
  api_version: 2023-11-03
  outcome: fail
  request: PUT /{container}/blob?comp=appendblock
  differs:
  - 'status: expected 413, got 201'
  reason: Azurite accepts blocks over 4 MiB at versions before 2022-11-02.

- id: append-block/response-md5-at-old-version
  api_version: 2023-11-03
  outcome: fail
  request: PUT /{container}/blob?comp=appendblock
  differs:
  - 'header content-md5: expected HPgMLiv5Wa5UgPxMGKfYpw==, got (absent)'
  - 'header x-ms-content-crc64: expected (absent), got eDz0JywV1eE='
  reason: Azurite returns a CRC64 and no MD5 at versions before 2019-02-02.

- id: append-block/response-one-checksum-md5-sent
  api_version: 2023-11-03
  outcome: fail
  request: PUT /{container}/blob?comp=appendblock
  differs:
  - 'header x-ms-content-crc64: expected (absent), got eDz0JywV1eE='
  reason: Azurite returns a CRC64 even when the request has an MD5.

- id: append-block/structured-body
  api_version: 2025-11-05
  outcome: fail
  request: PUT /{container}/blob?comp=appendblock
  differs:
  - 'header x-ms-structured-body: expected XSM/1.0; properties=crc64, got (absent)'
  reason: Azurite ignores x-ms-structured-body, so it takes the framing for content, checks no CRC64, and frames no download.

- id: append-block/structured-without-content-length
  api_version: 2025-11-05
  outcome: fail
  request: PUT /{container}/blob?comp=appendblock
  differs:
  - 'status: expected 4xx, got 201'
  reason: Azurite ignores x-ms-structured-body, so it takes the framing for content, checks no CRC64, and frames no download.

- id: append-block/structured-wrong-content-length
  api_version: 2025-11-05
  outcome: fail
  request: PUT /{container}/blob?comp=appendblock
  differs:
  - 'status: expected 4xx, got 201'
  reason: Azurite ignores x-ms-structured-body, so it takes the framing for content, checks no CRC64, and frames no download.

- id: append-block/structured-wrong-message-crc64
  api_version: 2025-11-05
  outcome: fail
  request: PUT /{container}/blob?comp=appendblock
  differs:
  - 'status: expected 4xx, got 201'
  reason: Azurite ignores x-ms-structured-body, so it takes the framing for content, checks no CRC64, and frames no download.

- id: append-block/structured-wrong-message-length
  api_version: 2025-11-05
  outcome: fail
  request: PUT /{container}/blob?comp=appendblock
  differs:
  - 'status: expected 4xx, got 201'
  reason: Azurite ignores x-ms-structured-body, so it takes the framing for content, checks no CRC64, and frames no download.

- id: append-block/structured-wrong-segment-crc64
  api_version: 2025-11-05
  outcome: fail
  request: PUT /{container}/blob?comp=appendblock
  differs:
  - 'status: expected 4xx, got 201'
  reason: Azurite ignores x-ms-structured-body, so it takes the framing for content, checks no CRC64, and frames no download.

- id: append-block/version-repeated
  api_version: 2023-11-03
  outcome: fail
  request: PUT /{container}/blob?comp=appendblock
  differs:
  - 'header x-ms-version: expected 2023-11-03, got 2026-06-06'
  reason: The response names the emulator's own version, not the one requested.

- id: blob-batch/container-sas
  api_version: 2023-11-03
  outcome: fail
  request: POST /?comp=batch
  differs:
  - 'error code: expected AuthenticationFailed, got AuthorizationFailure'
  reason: Azurite refuses a container's SAS at the account with AuthorizationFailure, not AuthenticationFailed.

- id: blob-batch/leading-line-break
  api_version: 2023-11-03
  outcome: fail
  request: POST /?comp=batch
  differs:
  - 'any of: expected status: 4xx; or parts: [part with no Content-ID]; or part 0: status: 4xx, got part 0: status: 202; parts: [part 0 (202)]; status: 202'
  reason: Azurite carries out a batch whose body does not start with the boundary.

- id: blob-batch/other-container
  api_version: 2023-11-03
  outcome: fail
  request: POST /{container}?restype=container&comp=batch
  differs:
  - 'any of: expected status: 4xx; or parts: [part with no Content-ID]; or part 0: status: 4xx, got part 0: status: 202; parts: [part 0 (202)]; status: 202'
  reason: Azurite carries out a part for another container than the batch's.

- id: blob-batch/part-headers
  api_version: 2023-11-03
  outcome: fail
  request: POST /?comp=batch
  differs:
  - 'parts 0-1: header x-ms-version: expected 2023-11-03, got 2026-06-06'
  reason: Azurite gives each part its own newest version, not the batch's.

- id: blob-batch/part-snapshots
  api_version: 2023-11-03
  outcome: fail
  request: POST /?comp=batch
  differs:
  - 'part 2: status: expected 202, got 404 BlobNotFound'
  reason: Azurite does not decode a part's query, so it finds no snapshot by its percent-encoded id.

- id: blob-batch/part-with-version
  api_version: 2023-11-03
  outcome: fail
  request: POST /?comp=batch
  differs:
  - 'parts: expected [part with no Content-ID], got [part 0 (202)]'
  reason: Azurite carries out a part that has x-ms-version.

- id: blob-batch/request-ids-and-date
  api_version: 2023-11-03
  outcome: fail
  request: POST /?comp=batch
  differs:
  - 'header x-ms-client-request-id: expected Order-42/retry_1, got (absent)'
  reason: The answer to a batch does not repeat the client's request id.

- id: blob-batch/version-repeated
  api_version: 2023-11-03
  outcome: fail
  request: POST /?comp=batch
  differs:
  - 'header x-ms-version: expected 2023-11-03, got 2026-06-06'
  reason: The response names the emulator's own version, not the one requested.

- id: copy-blob-from-url/content-crc64
  api_version: 2023-11-03
  outcome: fail
  request: PUT /{container}/blob
  differs:
  - 'header x-ms-content-crc64: expected eDz0JywV1eE=, got (absent)'
  reason: Azurite does not return x-ms-content-crc64.

- id: copy-blob-from-url/content-md5-before-crc64
  api_version: 2023-11-03
  outcome: fail
  request: PUT /{container}/blob
  differs:
  - 'header content-md5: expected HPgMLiv5Wa5UgPxMGKfYpw==, got (absent)'
  reason: The response has no Content-MD5 at version 2018-11-09.

- id: copy-blob-from-url/from-other-type-append
  api_version: 2023-11-03
  outcome: fail
  request: PUT /{container}/blob
  differs:
  - 'status: expected 409, got 202'
  - 'error code: expected CannotVerifyCopySource, got (absent)'
  reason: A page or append blob is accepted as the source.

- id: copy-blob-from-url/from-other-type-page
  api_version: 2023-11-03
  outcome: fail
  request: PUT /{container}/blob
  differs:
  - 'status: expected 409, got 202'
  - 'error code: expected CannotVerifyCopySource, got (absent)'
  reason: A page or append blob is accepted as the source.

- id: copy-blob-from-url/if-match-stale
  api_version: 2023-11-03
  outcome: fail
  request: PUT /{container}/blob
  differs:
  - 'error code: expected TargetConditionNotMet, got ConditionNotMet'
  reason: An unmet If-Match on a copy gets the code ConditionNotMet, not TargetConditionNotMet.

- id: copy-blob-from-url/metadata-size-limit
  api_version: 2023-11-03
  outcome: fail
  request: PUT /{container}/blob
  differs:
  - 'status: expected 400, got 202'
  - 'error code: expected MetadataTooLarge, got (absent)'
  reason: Azurite accepts more than 8 KiB of metadata.

- id: copy-blob-from-url/new-blob-lease-id
  api_version: 2023-11-03
  outcome: fail
  request: PUT /{container}/blob
  differs:
  - 'status: expected 412, got 202'
  reason: A lease id is ignored when the destination does not exist.

- id: copy-blob-from-url/no-content-length
  api_version: 2023-11-03
  outcome: fail
  request: PUT /{container}/blob
  differs:
  - 'status: expected 411, got 202'
  reason: Azurite accepts a PUT with no body and no Content-Length, where Azure answers 411.

- id: copy-blob-from-url/onto-other-type-append
  api_version: 2023-11-03
  outcome: fail
  request: PUT /{container}/other
  differs:
  - 'status: expected 4xx, got 202'
  reason: A page or append blob is overwritten by the copy.

- id: copy-blob-from-url/onto-other-type-page
  api_version: 2023-11-03
  outcome: fail
  request: PUT /{container}/other
  differs:
  - 'status: expected 4xx, got 202'
  reason: A page or append blob is overwritten by the copy.

- id: copy-blob-from-url/server-encrypted
  api_version: 2023-11-03
  outcome: fail
  request: PUT /{container}/blob
  differs:
  - 'header x-ms-request-server-encrypted: expected in the format boolean, got (absent)'
  reason: The response has no x-ms-request-server-encrypted.

- id: copy-blob-from-url/source-crc64-wrong
  api_version: 2023-11-03
  outcome: fail
  request: PUT /{container}/blob
  differs:
  - 'status: expected 400, got 202'
  - 'error code: expected Crc64Mismatch, got (absent)'
  reason: Azurite ignores x-ms-source-content-crc64 on Copy Blob From URL.

- id: copy-blob-from-url/source-error-details
  api_version: 2024-08-04
  outcome: fail
  request: PUT /{container}/blob
  differs:
  - 'header x-ms-copy-source-status-code: expected 404, got (absent)'
  - 'header x-ms-copy-source-error-code: expected BlobNotFound, got (absent)'
  - 'xml Error/CopySourceStatusCode: expected 404, got (absent)'
  - 'xml Error/CopySourceErrorCode: expected BlobNotFound, got (absent)'
  - 'xml Error/CopySourceErrorMessage: expected matching (?s).+, got (absent)'
  reason: Does not tell the source's status and error code, in headers or in the body.

- id: copy-blob-from-url/source-if-match-unmet
  api_version: 2023-11-03
  outcome: fail
  request: PUT /{container}/blob
  differs:
  - 'error code: expected CannotVerifyCopySource, got ConditionNotMet'
  reason: Azurite answers an unmet source condition with ConditionNotMet, where Azure has SourceConditionNotMet or CannotVerifyCopySource.

- id: copy-blob-from-url/source-if-modified-since-unmet
  api_version: 2023-11-03
  outcome: fail
  request: PUT /{container}/blob
  differs:
  - 'error code: expected CannotVerifyCopySource, got ConditionNotMet'
  reason: Azurite answers an unmet source condition with ConditionNotMet, where Azure has SourceConditionNotMet or CannotVerifyCopySource.

- id: copy-blob-from-url/source-if-none-match-unmet
  api_version: 2023-11-03
  outcome: fail
  request: PUT /{container}/blob
  differs:
  - 'error code: expected CannotVerifyCopySource, got ConditionNotMet'
  reason: Azurite answers an unmet source condition with ConditionNotMet, where Azure has SourceConditionNotMet or CannotVerifyCopySource.

- id: copy-blob-from-url/source-if-unmodified-since-unmet
  api_version: 2023-11-03
  outcome: fail
  request: PUT /{container}/blob
  differs:
  - 'error code: expected CannotVerifyCopySource, got ConditionNotMet'
  reason: Azurite answers an unmet source condition with ConditionNotMet, where Azure has SourceConditionNotMet or CannotVerifyCopySource.

- id: copy-blob-from-url/source-md5-malformed
  api_version: 2023-11-03
  outcome: fail
  request: PUT /{container}/blob
  differs:
  - 'status: expected 400, got 202'
  - 'error code: expected InvalidMd5, got (absent)'
  reason: Azurite ignores x-ms-source-content-md5 on Copy Blob From URL.

- id: copy-blob-from-url/source-md5-wrong
  api_version: 2023-11-03
  outcome: fail
  request: PUT /{container}/blob
  differs:
  - 'status: expected 400, got 202'
  - 'error code: expected Md5Mismatch, got (absent)'
  reason: Azurite ignores x-ms-source-content-md5 on Copy Blob From URL.

- id: copy-blob-from-url/source-missing-blob
  api_version: 2023-11-03
  outcome: fail
  request: PUT /{container}/blob
  differs:
  - 'error code: expected CannotVerifyCopySource, got BlobNotFound'
  reason: Azurite answers a missing source with BlobNotFound, where Azure has CannotVerifyCopySource.

- id: copy-blob-from-url/source-missing-snapshot
  api_version: 2023-11-03
  outcome: fail
  request: PUT /{container}/blob
  differs:
  - 'error code: expected CannotVerifyCopySource, got BlobNotFound'
  reason: Azurite answers a missing source with BlobNotFound, where Azure has CannotVerifyCopySource.

- id: copy-blob-from-url/source-private
  api_version: 2023-11-03
  outcome: fail
  request: PUT /{container}/blob
  differs:
  - 'status: expected 4xx, got 202'
  - 'error code: expected CannotVerifyCopySource, got (absent)'
  reason: Azurite copies a private source of the same account without any authorization for it.

- id: copy-blob-from-url/source-sas-refused-of-another-blob
  api_version: 2023-11-03
  outcome: fail
  request: PUT /{container}/blob
  differs:
  - 'status: expected 4xx, got 202'
  - 'error code: expected CannotVerifyCopySource, got (absent)'
  reason: Azurite does not check the SAS of a source in the same account.

- id: copy-blob-from-url/source-sas-refused-write-only
  api_version: 2023-11-03
  outcome: fail
  request: PUT /{container}/blob
  differs:
  - 'status: expected 4xx, got 202'
  - 'error code: expected CannotVerifyCopySource, got (absent)'
  reason: Azurite does not check the SAS of a source in the same account.

- id: copy-blob-from-url/source-url-too-long
  api_version: 2023-11-03
  outcome: fail
  request: PUT /{container}/blob
  differs:
  - 'status: expected 4xx, got 202'
  reason: Azurite accepts a source URL over the documented 2 KiB.

- id: copy-blob-from-url/tag-option-copy-and-tags
  api_version: 2023-11-03
  outcome: fail
  request: PUT /{container}/blob
  differs:
  - 'status: expected 409, got 400 BothUserTagsAndSourceTagsCopyPresentException'
  reason: COPY together with x-ms-tags gets 400, where the page gives 409.

- id: copy-blob-from-url/tag-option-copy-not-permitted
  api_version: 2023-11-03
  outcome: fail
  request: PUT /{container}/blob
  differs:
  - 'status: expected 4xx, got 202'
  reason: The copy is accepted although the source's SAS may not read its tags.

- id: copy-blob-from-url/tags-not-permitted
  api_version: 2023-11-03
  outcome: fail
  request: PUT /{container}/blob
  differs:
  - 'status: expected 403, got 202'
  reason: x-ms-tags is accepted with a SAS that may not tag.

- id: copy-blob-from-url/tier-not-inferred
  api_version: 2023-11-03
  outcome: fail
  request: HEAD /{container}/blob
  differs:
  - 'header x-ms-access-tier-inferred: expected other than true, or (absent), got true'
  reason: A tier that the request set is reported as inferred.

- id: copy-blob-from-url/version-repeated
  api_version: 2023-11-03
  outcome: fail
  request: PUT /{container}/blob
  differs:
  - 'header x-ms-version: expected 2023-11-03, got 2026-06-06'
  reason: The response names the emulator's own version, not the one requested.

- id: copy-blob/append-blob-existing
  api_version: 2023-11-03
  outcome: fail
  request: PUT /{container}/blob?comp=appendblock
  differs:
  - 'unchanged source: x-ms-blob-committed-block-count: expected 2, got 3'
  reason: Appending to the copy of an append blob also changes the source's block count.

- id: copy-blob/append-blob-new
  api_version: 2023-11-03
  outcome: fail
  request: PUT /{container}/blob?comp=appendblock
  differs:
  - 'unchanged source: x-ms-blob-committed-block-count: expected 2, got 3'
  reason: Appending to the copy of an append blob also changes the source's block count.

- id: copy-blob/archived-destination
  api_version: 2023-11-03
  outcome: fail
  request: PUT /{container}/frozen
  differs:
  - 'status: expected 409, got 202'
  - 'error code: expected BlobArchived, got (absent)'
  reason: An archived blob is overwritten.

- id: copy-blob/archived-source
  api_version: 2023-11-03
  outcome: fail
  request: PUT /{container}/blob (number 2)
  differs:
  - 'status: expected 4xx, got 202'
  reason: An archived source is copied to the Archive tier, where the destination's tier has to be online.

- id: copy-blob/clears-broken-lease
  api_version: 2023-11-03
  outcome: fail
  request: HEAD /{container}/blob
  differs:
  - 'header x-ms-lease-state: expected available, got broken'
  reason: A copy onto a blob leaves its broken lease in place.

- id: copy-blob/fixed-lease
  api_version: 2023-11-03
  outcome: fail
  request: PUT /{container}/blob
  differs:
  - 'status: expected 412, got 202'
  - 'error code: expected InfiniteLeaseDurationRequired, got (absent)'
  reason: The id of a fixed lease is accepted, where a copy needs an infinite one.

- id: copy-blob/if-match-stale
  api_version: 2023-11-03
  outcome: fail
  request: PUT /{container}/blob
  differs:
  - 'error code: expected TargetConditionNotMet, got ConditionNotMet'
  reason: An unmet If-Match on a copy gets the code ConditionNotMet, not TargetConditionNotMet.

- id: copy-blob/independent-of-source-clear-pages
  api_version: 2023-11-03
  outcome: fail
  request: GET /{container}/blob
  differs:
  - 'body: expected 1024 bytes: "3217:0000000000\n3217:0000000016\n3217:0000000032\n"..., got 1024 bytes: "\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0"...'
  reason: A copy of a page blob shares its pages with the source, so a write to one changes the other.

- id: copy-blob/independent-of-source-put-page
  api_version: 2023-11-03
  outcome: fail
  request: GET /{container}/blob
  differs:
  - 'body: expected 1024 bytes, from offset 512: "3217:0000000512\n3217:0000000528\n3217:0000000544\n"..., got 1024 bytes, from offset 512: "eb93:0000000000\neb93:0000000016\neb93:0000000032\n"...'
  reason: A copy of a page blob shares its pages with the source, so a write to one changes the other.

- id: copy-blob/independent-of-source-shrink
  api_version: 2023-11-03
  outcome: fail
  request: GET /{container}/blob
  differs:
  - 'body: expected 1024 bytes, from offset 512: "3217:0000000512\n3217:0000000528\n3217:0000000544\n"..., got 1024 bytes, from offset 512: "\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0"...'
  reason: A copy of a page blob shares its pages with the source, so a write to one changes the other.

- id: copy-blob/metadata-size-limit
  api_version: 2023-11-03
  outcome: fail
  request: PUT /{container}/blob
  differs:
  - 'status: expected 400, got 202'
  - 'error code: expected MetadataTooLarge, got (absent)'
  reason: Azurite accepts more than 8 KiB of metadata.

- id: copy-blob/new-blob-lease-id
  api_version: 2023-11-03
  outcome: fail
  request: PUT /{container}/blob
  differs:
  - 'status: expected 412, got 202'
  reason: A lease id is ignored when the destination does not exist.

- id: copy-blob/no-content-length
  api_version: 2023-11-03
  outcome: fail
  request: PUT /{container}/blob
  differs:
  - 'status: expected 411, got 202'
  reason: Azurite accepts a PUT with no body and no Content-Length, where Azure answers 411.

- id: copy-blob/onto-itself
  api_version: 2023-11-03
  outcome: fail
  request: GET /{container}/blob?comp=blocklist&blocklisttype=all
  differs:
  - 'xml BlockList/UncommittedBlocks/Block: expected 0 nodes, got 1 node'
  reason: A copy onto itself keeps the blob's uncommitted blocks.

- id: copy-blob/other-type-append-onto-block
  api_version: 2023-11-03
  outcome: fail
  request: PUT /{container}/other
  differs:
  - 'status: expected 409, got 202'
  - 'error code: expected InvalidBlobType or InvalidSourceBlobType, got (absent)'
  reason: A destination of another blob type is overwritten.

- id: copy-blob/other-type-append-onto-page
  api_version: 2023-11-03
  outcome: fail
  request: PUT /{container}/other
  differs:
  - 'status: expected 409, got 202'
  - 'error code: expected InvalidBlobType or InvalidSourceBlobType, got (absent)'
  reason: A destination of another blob type is overwritten.

- id: copy-blob/other-type-block-onto-append
  api_version: 2023-11-03
  outcome: fail
  request: PUT /{container}/other
  differs:
  - 'status: expected 409, got 202'
  - 'error code: expected InvalidBlobType or InvalidSourceBlobType, got (absent)'
  reason: A destination of another blob type is overwritten.

- id: copy-blob/other-type-block-onto-page
  api_version: 2023-11-03
  outcome: fail
  request: PUT /{container}/other
  differs:
  - 'status: expected 409, got 202'
  - 'error code: expected InvalidBlobType or InvalidSourceBlobType, got (absent)'
  reason: A destination of another blob type is overwritten.

- id: copy-blob/other-type-page-onto-append
  api_version: 2023-11-03
  outcome: fail
  request: PUT /{container}/other
  differs:
  - 'status: expected 409, got 202'
  - 'error code: expected InvalidBlobType or InvalidSourceBlobType, got (absent)'
  reason: A destination of another blob type is overwritten.

- id: copy-blob/other-type-page-onto-block
  api_version: 2023-11-03
  outcome: fail
  request: PUT /{container}/other
  differs:
  - 'status: expected 409, got 202'
  - 'error code: expected InvalidBlobType or InvalidSourceBlobType, got (absent)'
  reason: A destination of another blob type is overwritten.

- id: copy-blob/seal-inherited
  api_version: 2023-11-03
  outcome: fail
  request: HEAD /{container}/blob
  differs:
  - 'header x-ms-blob-sealed: expected true, got (absent)'
  reason: Azurite does not seal the copy of a sealed blob.

- id: copy-blob/source-condition-if-match
  api_version: 2023-11-03
  outcome: fail
  request: PUT /{container}/blob
  differs:
  - 'error code: expected SourceConditionNotMet, got ConditionNotMet'
  reason: An unmet source condition gets ConditionNotMet instead of SourceConditionNotMet.

- id: copy-blob/source-condition-if-modified-since
  api_version: 2023-11-03
  outcome: fail
  request: PUT /{container}/blob
  differs:
  - 'status: expected 412, got 304'
  - 'error code: expected SourceConditionNotMet, got ConditionNotMet'
  reason: An unmet source condition gets 304 instead of 412 SourceConditionNotMet.

- id: copy-blob/source-condition-if-none-match
  api_version: 2023-11-03
  outcome: fail
  request: PUT /{container}/blob
  differs:
  - 'status: expected 412, got 304'
  - 'error code: expected SourceConditionNotMet, got ConditionNotMet'
  reason: An unmet source condition gets 304 instead of 412 SourceConditionNotMet.

- id: copy-blob/source-condition-if-unmodified-since
  api_version: 2023-11-03
  outcome: fail
  request: PUT /{container}/blob
  differs:
  - 'error code: expected SourceConditionNotMet, got ConditionNotMet'
  reason: An unmet source condition gets ConditionNotMet instead of SourceConditionNotMet.

- id: copy-blob/source-error-details
  api_version: 2024-08-04
  outcome: fail
  request: PUT /{container}/blob
  differs:
  - 'header x-ms-copy-source-status-code: expected 404, got (absent)'
  - 'header x-ms-copy-source-error-code: expected BlobNotFound, got (absent)'
  - 'xml Error/CopySourceStatusCode: expected 404, got (absent)'
  - 'xml Error/CopySourceErrorCode: expected BlobNotFound, got (absent)'
  - 'xml Error/CopySourceErrorMessage: expected matching (?s).+, got (absent)'
  reason: Does not tell the source's status and error code, in headers or in the body.

- id: copy-blob/source-independent-of-put-page
  api_version: 2023-11-03
  outcome: fail
  request: GET /{container}/source
  differs:
  - 'body: expected 1024 bytes, from offset 512: "3217:0000000512\n3217:0000000528\n3217:0000000544\n"..., got 1024 bytes, from offset 512: "eb93:0000000000\neb93:0000000016\neb93:0000000032\n"...'
  reason: A copy of a page blob shares its pages with the source, so a write to one changes the other.

- id: copy-blob/source-unauthorized-no-sas
  api_version: 2023-11-03
  outcome: fail
  request: PUT /{container}/blob
  differs:
  - 'status: expected 4xx, got 202'
  reason: A SAS for the destination alone is enough to copy a private blob of the same account.

- id: copy-blob/source-url-too-long
  api_version: 2023-11-03
  outcome: fail
  request: PUT /{container}/blob
  differs:
  - 'status: expected 4xx, got 202'
  reason: Azurite accepts a source URL over the documented 2 KiB.

- id: copy-blob/tags-not-permitted
  api_version: 2023-11-03
  outcome: fail
  request: PUT /{container}/blob
  differs:
  - 'status: expected 403, got 202'
  reason: x-ms-tags is accepted with a SAS that may not tag.

- id: copy-blob/tier-kept
  api_version: 2023-11-03
  outcome: fail
  request: HEAD /{container}/blob
  differs:
  - 'header x-ms-access-tier: expected Cool, got Hot'
  reason: An overwritten blob takes the source's tier instead of keeping its own.

- id: copy-blob/tier-not-inferred
  api_version: 2023-11-03
  outcome: fail
  request: HEAD /{container}/blob
  differs:
  - 'header x-ms-access-tier-inferred: expected other than true, or (absent), got true'
  reason: A tier that the request set is reported as inferred.

- id: copy-blob/unknown-rehydrate-priority
  api_version: 2023-11-03
  outcome: fail
  request: PUT /{container}/blob
  differs:
  - 'status: expected 400, got 202'
  - 'error code: expected InvalidHeaderValue, got (absent)'
  reason: Azurite accepts an unknown rehydrate priority.

- id: copy-blob/version-repeated
  api_version: 2023-11-03
  outcome: fail
  request: PUT /{container}/blob
  differs:
  - 'header x-ms-version: expected 2023-11-03, got 2026-06-06'
  reason: The response names the emulator's own version, not the one requested.

- id: create-container/auth-anonymous-old-version
  api_version: 2023-11-03
  outcome: fail
  request: PUT /{container}-box?restype=container
  differs:
  - 'status: expected 404, got 403'
  - 'error code: expected ResourceNotFound, got AuthorizationFailure'
  reason: Before version 2019-12-12 a request with no credential gets 403 AuthorizationFailure, not 404 ResourceNotFound.

- id: create-container/being-deleted
  api_version: 2023-11-03
  outcome: fail
  request: PUT /{container}-old?restype=container
  differs:
  - 'status: expected 409, got 201'
  - 'error code: expected ContainerBeingDeleted, got (absent)'
  reason: A deleted container's name can be used again at once.

- id: create-container/metadata-size-limit
  api_version: 2023-11-03
  outcome: fail
  request: PUT /{container}-box?restype=container
  differs:
  - 'status: expected 400, got 201'
  - 'error code: expected MetadataTooLarge, got (absent)'
  reason: Azurite accepts more than 8 KiB of metadata.

- id: create-container/no-content-length
  api_version: 2023-11-03
  outcome: fail
  request: PUT /{container}-box?restype=container
  differs:
  - 'status: expected 411, got 201'
  reason: Azurite accepts a PUT with no body and no Content-Length, where Azure answers 411.

- id: create-container/sas-service-refused
  api_version: 2023-11-03
  outcome: fail
  request: PUT /{container}-box?restype=container
  differs:
  - 'error code: expected AuthorizationFailure, got AuthorizationPermissionMismatch'
  reason: A service SAS for a container operation gets the code AuthorizationPermissionMismatch, not AuthorizationFailure.

- id: create-container/version-repeated
  api_version: 2023-11-03
  outcome: fail
  request: PUT /{container}-box?restype=container
  differs:
  - 'header x-ms-version: expected 2023-11-03, got 2026-06-06'
  reason: The response names the emulator's own version, not the one requested.

- id: delete-blob/auth-anonymous-challenge
  api_version: 2023-11-03
  outcome: fail
  request: DELETE /{container}/blob
  differs:
  - 'status: expected 401, got 403'
  - 'error code: expected NoAuthenticationInformation, got AuthorizationFailure'
  reason: A request with no credential gets 403 AuthorizationFailure, not 401 with a bearer challenge.

- id: delete-blob/auth-anonymous-old-version
  api_version: 2023-11-03
  outcome: fail
  request: DELETE /{container}/blob
  differs:
  - 'status: expected 404, got 403'
  - 'error code: expected ResourceNotFound, got AuthorizationFailure'
  reason: Before version 2019-12-12 a request with no credential gets 403 AuthorizationFailure, not 404 ResourceNotFound.

- id: delete-blob/only-without-snapshots
  api_version: 2023-11-03
  outcome: fail
  request: DELETE /{container}/blob
  differs:
  - 'status: expected 404, got 202'
  - 'error code: expected BlobNotFound, got (absent)'
  reason: With x-ms-delete-snapshots only, a blob that has no snapshot gets 202 instead of 404.

- id: delete-blob/takes-staged-blocks
  api_version: 2023-11-03
  outcome: fail
  request: PUT /{container}/blob?comp=blocklist
  differs:
  - 'status: expected 400, got 201'
  - 'error code: expected InvalidBlockList, got (absent)'
  reason: A deleted blob's staged blocks stay, and can still be committed.

- id: delete-blob/tier-if-modified-since
  api_version: 2026-04-06
  outcome: fail
  request: DELETE /{container}/blob
  differs:
  - 'status: expected 412, got 202'
  - 'error code: expected AccessTierChangeTimeConditionNotMet, got (absent)'
  reason: Azurite ignores the conditions on the tier's change time, and deletes the blob.

- id: delete-blob/tier-if-unmodified-since
  api_version: 2026-04-06
  outcome: fail
  request: DELETE /{container}/blob
  differs:
  - 'status: expected 412, got 202'
  - 'error code: expected AccessTierChangeTimeConditionNotMet, got (absent)'
  reason: Azurite ignores the conditions on the tier's change time, and deletes the blob.

- id: delete-blob/unknown-delete-snapshots
  api_version: 2023-11-03
  outcome: fail
  request: DELETE /{container}/blob
  differs:
  - 'error code: expected InvalidHeaderValue, got (absent)'
  reason: Azurite's 400 has no error code.

- id: delete-blob/version-repeated
  api_version: 2023-11-03
  outcome: fail
  request: DELETE /{container}/blob
  differs:
  - 'header x-ms-version: expected 2023-11-03, got 2026-06-06'
  reason: The response names the emulator's own version, not the one requested.

- id: delete-container/auth-wrong-key
  api_version: 2023-11-03
  outcome: fail
  request: DELETE /{container}-box?restype=container
  differs:
  - 'error code: expected AuthenticationFailed, got AuthorizationFailure'
  reason: A wrong signature gets the code AuthorizationFailure, not AuthenticationFailed.

- id: delete-container/broken-lease
  api_version: 2023-11-03
  outcome: fail
  request: DELETE /{container}-box?restype=container
  differs:
  - 'error code: expected LeaseLost, got LeaseNotPresentWithContainerOperation'
  reason: The id of a lease that has ended gets LeaseNotPresentWithContainerOperation instead of LeaseLost.

- id: delete-container/id-not-a-guid
  api_version: 2023-11-03
  outcome: fail
  request: DELETE /{container}-box?restype=container
  differs:
  - 'status: expected 400, got 412'
  - 'error code: expected InvalidHeaderValue, got LeaseNotPresentWithContainerOperation'
  reason: Lease ids are not checked to be GUIDs.

- id: delete-container/sas-service-refused
  api_version: 2023-11-03
  outcome: fail
  request: DELETE /{container}-box?restype=container
  differs:
  - 'error code: expected AuthorizationFailure, got AuthorizationPermissionMismatch'
  reason: A service SAS for a container operation gets the code AuthorizationPermissionMismatch, not AuthorizationFailure.

- id: delete-container/version-repeated
  api_version: 2023-11-03
  outcome: fail
  request: DELETE /{container}-box?restype=container
  differs:
  - 'header x-ms-version: expected 2023-11-03, got 2026-06-06'
  reason: The response names the emulator's own version, not the one requested.

- id: find-blobs-by-tags-in-container/container-twice
  api_version: 2023-11-03
  outcome: fail
  request: GET /{container}?restype=container&comp=blobs&where=%40container%20%3D%20%27{container}%27%20AND%20%22run%22%20%3D%20%27{container}%27
  differs:
  - 'status: expected 400, got 200'
  - 'error code: expected InvalidQueryParameterValue, got (absent)'
  reason: A search in a container accepts @container.

- id: find-blobs-by-tags-in-container/echo-paging
  api_version: 2023-11-03
  outcome: fail
  request: GET /{container}?restype=container&comp=blobs&where=%22run%22%20%3D%20%27{container}%27&maxresults=1
  differs:
  - 'xml EnumerationResults/MaxResults: expected 1, got (absent)'
  reason: The answer does not repeat maxresults or the marker.

- id: find-blobs-by-tags-in-container/no-expression
  api_version: 2023-11-03
  outcome: fail
  request: GET /{container}?restype=container&comp=blobs
  differs:
  - 'status: expected 400, got 500'
  reason: A search with no expression gets 500.

- id: find-blobs-by-tags-in-container/pages
  api_version: 2023-11-03
  outcome: fail
  request: GET /{container}?restype=container&comp=blobs&where=%22run%22%20%3D%20%27{container}%27&maxresults=2
  differs:
  - 'xml EnumerationResults/Blobs/Blob: expected 2 nodes, got 0 nodes'
  reason: A search counts blobs that do not match towards maxresults, and then gives no marker, so matches are lost.

- id: find-blobs-by-tags-in-container/version-repeated
  api_version: 2023-11-03
  outcome: fail
  request: GET /{container}?restype=container&comp=blobs&where=%22run%22%20%3D%20%27{container}%27
  differs:
  - 'header x-ms-version: expected 2023-11-03, got 2026-06-06'
  reason: The response names the emulator's own version, not the one requested.

- id: find-blobs-by-tags/echo-paging
  api_version: 2023-11-03
  outcome: fail
  request: GET /?comp=blobs&where=%22run%22%20%3D%20%27{container}%27&maxresults=1
  differs:
  - 'xml EnumerationResults/MaxResults: expected 1, got (absent)'
  reason: The answer does not repeat maxresults or the marker.

- id: find-blobs-by-tags/no-expression
  api_version: 2023-11-03
  outcome: fail
  request: GET /?comp=blobs
  differs:
  - 'status: expected 400, got 500'
  reason: A search with no expression gets 500.

- id: find-blobs-by-tags/pages
  api_version: 2023-11-03
  outcome: fail
  request: GET /?comp=blobs&where=%22run%22%20%3D%20%27{container}%27&maxresults=2
  differs:
  - 'xml EnumerationResults/Blobs/Blob: expected 2 nodes, got 0 nodes'
  reason: A search counts blobs that do not match towards maxresults, and then gives no marker, so matches are lost.

- id: find-blobs-by-tags/pages-across-containers
  api_version: 2023-11-03
  outcome: fail
  request: GET /?comp=blobs&where=%22run%22%20%3D%20%27{container}%27&maxresults=1
  differs:
  - 'xml EnumerationResults/Blobs/Blob/ContainerName: expected (present), got (absent)'
  reason: A search counts blobs that do not match towards maxresults, and then gives no marker, so matches are lost.

- id: find-blobs-by-tags/tag-value
  api_version: 2023-11-03
  outcome: fail
  request: GET /?comp=blobs&where=%22run%22%20%3D%20%27{container}%27
  differs:
  - 'xml EnumerationResults/Blobs/Blob/TagValue: expected {container}, got (absent)'
  - 'xml EnumerationResults/Blobs/Blob/Tags: expected (absent), got (empty)'
  reason: The answer has no TagValue at version 2019-12-12.

- id: find-blobs-by-tags/version-repeated
  api_version: 2023-11-03
  outcome: fail
  request: GET /?comp=blobs&where=%22run%22%20%3D%20%27{container}%27
  differs:
  - 'header x-ms-version: expected 2023-11-03, got 2026-06-06'
  reason: The response names the emulator's own version, not the one requested.

- id: get-account-information/blob-sas
  api_version: 2023-11-03
  outcome: fail
  request: GET /{container}/blob?restype=account&comp=properties
  differs:
  - 'status: expected 200, got 403 AuthorizationPermissionMismatch'
  reason: A SAS that may only write cannot get the account's information.

- id: get-account-information/hidden-at-old-version
  api_version: 2023-11-03
  outcome: fail
  request: GET /?restype=account&comp=properties
  differs:
  - 'status: expected 404, got 403'
  - 'error code: expected ResourceNotFound, got AuthorizationFailure'
  reason: An anonymous request gets 403 AuthorizationFailure at every version.

- id: get-account-information/version-repeated
  api_version: 2023-11-03
  outcome: fail
  request: GET /?restype=account&comp=properties
  differs:
  - 'header x-ms-version: expected 2023-11-03, got 2026-06-06'
  reason: The response names the emulator's own version, not the one requested.

- id: get-blob-metadata/archived
  api_version: 2023-11-03
  outcome: fail
  request: GET /{container}/blob?comp=metadata
  differs:
  - 'status: expected 200, got 409 BlobArchived'
  reason: Azurite refuses to read an archived blob's metadata.

- id: get-blob-metadata/no-body
  api_version: 2023-11-03
  outcome: fail
  request: GET /{container}/blob?comp=metadata
  differs:
  - 'body: expected (empty), got 3 bytes: "abc"'
  reason: Azurite returns the blob's content with its metadata.

- id: get-blob-metadata/snapshot-invalid
  api_version: 2023-11-03
  outcome: fail
  request: GET /{container}/blob?comp=metadata&snapshot=1
  differs:
  - 'status: expected 400, got 404'
  - 'error code: expected InvalidQueryParameterValue, got BlobNotFound'
  reason: Azurite answers 404 to a snapshot value that is not a time, where Azure answers 400.

- id: get-blob-metadata/version-repeated
  api_version: 2023-11-03
  outcome: fail
  request: GET /{container}/blob?comp=metadata
  differs:
  - 'header x-ms-version: expected 2023-11-03, got 2026-06-06'
  reason: The response names the emulator's own version, not the one requested.

- id: get-blob-properties/auth-anonymous-challenge
  api_version: 2023-11-03
  outcome: fail
  request: HEAD /{container}/blob
  differs:
  - 'status: expected 401, got 403'
  - 'error code: expected NoAuthenticationInformation, got AuthorizationFailure'
  reason: A request with no credential gets 403 AuthorizationFailure, not 401 with a bearer challenge.

- id: get-blob-properties/auth-anonymous-old-version
  api_version: 2023-11-03
  outcome: fail
  request: HEAD /{container}/blob
  differs:
  - 'status: expected 404, got 403'
  - 'error code: expected ResourceNotFound, got AuthorizationFailure'
  reason: Before version 2019-12-12 a request with no credential gets 403 AuthorizationFailure, not 404 ResourceNotFound.

- id: get-blob-properties/auth-wrong-key
  api_version: 2023-11-03
  outcome: fail
  request: HEAD /{container}/blob
  differs:
  - 'error code: expected AuthenticationFailed, got AuthorizationFailure'
  reason: A wrong signature gets the code AuthorizationFailure, not AuthenticationFailed.

- id: get-blob-properties/error-headers
  api_version: 2023-11-03
  outcome: fail
  request: HEAD /{container}-nowhere/blob
  differs:
  - 'header x-ms-client-request-id: expected lost-and-found, got (absent)'
  reason: Error responses do not repeat x-ms-client-request-id.

- id: get-blob-properties/if-tags-unequal
  api_version: 2023-11-03
  outcome: fail
  request: HEAD /{container}/blob
  differs:
  - 'status: expected 412, got 400'
  - 'error code: expected ConditionNotMet, got InvalidHeaderValue'
  reason: The operator != in x-ms-if-tags is refused with 400.

- id: get-blob-properties/missing-blob-if-match
  api_version: 2023-11-03
  outcome: fail
  request: HEAD /{container}/missing
  differs:
  - 'status: expected 404, got 412'
  - 'error code: expected BlobNotFound, got ConditionNotMet'
  reason: A read of a missing blob with If-Match gets 412 instead of 404.

- id: get-blob-properties/no-tier-change-time
  api_version: 2023-11-03
  outcome: fail
  request: HEAD /{container}/blob
  differs:
  - 'header x-ms-access-tier-change-time: expected (absent), got {date}'
  reason: Azurite reports a tier change time for a blob whose tier was never set.

- id: get-blob-properties/snapshot-invalid
  api_version: 2023-11-03
  outcome: fail
  request: HEAD /{container}/blob?snapshot=1
  differs:
  - 'status: expected 400, got 404 BlobNotFound'
  reason: Azurite answers 404 to a snapshot value that is not a time, where Azure answers 400.

- id: get-blob-properties/version-repeated
  api_version: 2023-11-03
  outcome: fail
  request: HEAD /{container}/blob
  differs:
  - 'header x-ms-version: expected 2023-11-03, got 2026-06-06'
  reason: The response names the emulator's own version, not the one requested.

- id: get-blob-service-properties/allow-permanent-delete
  api_version: 2023-11-03
  outcome: fail
  request: GET /?restype=service&comp=properties
  differs:
  - 'xml StorageServiceProperties/DeleteRetentionPolicy/AllowPermanentDelete: expected in the format boolean, got (absent)'
  reason: Azurite gives no AllowPermanentDelete.

- id: get-blob-service-properties/delete-retention-policy-version
  api_version: 2023-11-03
  outcome: fail
  request: GET /?restype=service&comp=properties (number 2)
  differs:
  - 'xml StorageServiceProperties/DeleteRetentionPolicy: expected 1 node, got 0 nodes'
  reason: Azurite gives the same settings at every version, and no DeleteRetentionPolicy until one has been set.

- id: get-blob-service-properties/hour-metrics-version
  api_version: 2023-11-03
  outcome: fail
  request: GET /?restype=service&comp=properties
  differs:
  - 'xml StorageServiceProperties/HourMetrics: expected 0 nodes, got 1 node'
  - 'xml StorageServiceProperties/Metrics: expected 1 node, got 0 nodes'
  reason: Azurite gives the same settings at every version, and no DeleteRetentionPolicy until one has been set.

- id: get-blob-service-properties/no-credential
  api_version: 2023-11-03
  outcome: fail
  request: GET /?restype=service&comp=properties
  differs:
  - 'any of: expected status: 404 and error code: ResourceNotFound; or status: 409 and error code: PublicAccessNotPermitted, got error code: AuthorizationFailure; status: 403'
  reason: Azurite answers 403 AuthorizationFailure to a request with no credential.

- id: get-blob-service-properties/other-key
  api_version: 2023-11-03
  outcome: fail
  request: GET /?restype=service&comp=properties
  differs:
  - 'error code: expected AuthenticationFailed, got AuthorizationFailure'
  reason: A wrong signature gets the code AuthorizationFailure, not AuthenticationFailed.

- id: get-blob-service-properties/sections
  api_version: 2023-11-03
  outcome: fail
  request: GET /?restype=service&comp=properties
  differs:
  - 'xml StorageServiceProperties/DeleteRetentionPolicy/Enabled: expected in the format boolean, got (absent)'
  reason: Azurite gives no DeleteRetentionPolicy until one has been set.

- id: get-blob-service-properties/static-website-version
  api_version: 2023-11-03
  outcome: fail
  request: GET /?restype=service&comp=properties
  differs:
  - 'xml StorageServiceProperties/StaticWebsite: expected 0 nodes, got 1 node'
  - 'xml StorageServiceProperties/DeleteRetentionPolicy: expected 1 node, got 0 nodes'
  reason: Azurite gives the same settings at every version, and no DeleteRetentionPolicy until one has been set.

- id: get-blob-service-properties/version-repeated
  api_version: 2023-11-03
  outcome: fail
  request: GET /?restype=service&comp=properties
  differs:
  - 'header x-ms-version: expected 2023-11-03, got 2026-06-06'
  reason: The response names the emulator's own version, not the one requested.

- id: get-blob-service-stats/on-the-primary
  api_version: 2023-11-03
  outcome: fail
  request: GET /?restype=service&comp=stats
  differs:
  - 'xml Error/QueryParameterName: expected comp, got (absent)'
  - 'xml Error/QueryParameterValue: expected stats, got (absent)'
  reason: Azurite's refusal does not name the query parameter.

- id: get-blob-tags/blob-if-match
  api_version: 2026-02-06
  outcome: fail
  request: GET /{container}/blob?comp=tags
  differs:
  - 'status: expected 412, got 200'
  - 'error code: expected ConditionNotMet, got (absent)'
  reason: Ignores the x-ms-blob-if- conditions.

- id: get-blob-tags/blob-if-modified-since
  api_version: 2026-02-06
  outcome: fail
  request: GET /{container}/blob?comp=tags
  differs:
  - 'status: expected 304, got 200'
  - 'error code: expected ConditionNotMet, got (absent)'
  reason: Ignores the x-ms-blob-if- conditions.

- id: get-blob-tags/blob-if-none-match
  api_version: 2026-02-06
  outcome: fail
  request: GET /{container}/blob?comp=tags
  differs:
  - 'status: expected 304, got 200'
  - 'error code: expected ConditionNotMet, got (absent)'
  reason: Ignores the x-ms-blob-if- conditions.

- id: get-blob-tags/blob-if-unmodified-since
  api_version: 2026-02-06
  outcome: fail
  request: GET /{container}/blob?comp=tags
  differs:
  - 'status: expected 412, got 200'
  - 'error code: expected ConditionNotMet, got (absent)'
  reason: Ignores the x-ms-blob-if- conditions.

- id: get-blob-tags/if-tags-too-long
  api_version: 2023-11-03
  outcome: fail
  request: GET /{container}/blob?comp=tags
  differs:
  - 'status: expected 400, got 200'
  reason: x-ms-if-tags with more than ten logical operations is accepted.

- id: get-blob-tags/lease-id-malformed
  api_version: 2023-11-03
  outcome: fail
  request: GET /{container}/blob?comp=tags
  differs:
  - 'status: expected 400, got 412'
  - 'error code: expected InvalidHeaderValue, got LeaseIdMismatchWithBlobOperation'
  reason: Lease ids are not checked to be GUIDs.

- id: get-blob-tags/version-repeated
  api_version: 2023-11-03
  outcome: fail
  request: GET /{container}/blob?comp=tags
  differs:
  - 'header x-ms-version: expected 2023-11-03, got 2026-06-06'
  reason: The response names the emulator's own version, not the one requested.

- id: get-blob/auth-anonymous-old-version
  api_version: 2023-11-03
  outcome: fail
  request: GET /{container}/blob
  differs:
  - 'status: expected 404, got 403'
  - 'error code: expected ResourceNotFound, got AuthorizationFailure'
  reason: Before version 2019-12-12 a request with no credential gets 403 AuthorizationFailure, not 404 ResourceNotFound.

- id: get-blob/both-range-checksums
  api_version: 2023-11-03
  outcome: unsupported
  request: GET /{container}/blob
  differs:
  - the endpoint does not implement this (500 FeatureNotSupported)
  reason: Azurite does not implement x-ms-range-get-content-crc64.

- id: get-blob/checksum-without-range-crc64
  api_version: 2023-11-03
  outcome: unsupported
  request: GET /{container}/blob
  differs:
  - the endpoint does not implement this (500 FeatureNotSupported)
  reason: Azurite does not implement x-ms-range-get-content-crc64.

- id: get-blob/checksum-without-range-md5
  api_version: 2023-11-03
  outcome: fail
  request: GET /{container}/blob
  differs:
  - 'status: expected 400, got 200'
  reason: Azurite accepts x-ms-range-get-content-md5 without a range.

- id: get-blob/directory-sas
  api_version: 2026-06-06
  outcome: fail
  request: GET /{container}/one/two/three/blob
  differs:
  - 'status: expected 200, got 403 AuthorizationFailure'
  reason: Refuses a SAS for a directory (sr=d).

- id: get-blob/directory-sas-other-directory
  api_version: 2026-06-06
  outcome: blocked
  request: GET /{container}/one/twofold/blob (control)
  differs:
  - the control, which corrects the step's fault, did not work
  - 'status: expected 200, got 403 AuthorizationFailure'
  reason: Refuses a SAS for a directory (sr=d).

- id: get-blob/error-headers
  api_version: 2023-11-03
  outcome: fail
  request: GET /{container}-nowhere/blob
  differs:
  - 'header x-ms-client-request-id: expected lost-and-found, got (absent)'
  reason: Error responses do not repeat x-ms-client-request-id.

- id: get-blob/error-version
  api_version: 2023-11-03
  outcome: fail
  request: GET /{container}/missing
  differs:
  - 'header x-ms-version: expected 2023-11-03, got (absent)'
  reason: Error responses have no x-ms-version.

- id: get-blob/if-date-list-modified-since
  api_version: 2023-11-03
  outcome: fail
  request: GET /{container}/blob
  differs:
  - 'status: expected 400, got 200'
  reason: A date condition that is given twice is accepted, not refused with 400.

- id: get-blob/if-date-list-unmodified-since
  api_version: 2023-11-03
  outcome: fail
  request: GET /{container}/blob
  differs:
  - 'status: expected 400, got 200'
  reason: A date condition that is given twice is accepted, not refused with 400.

- id: get-blob/if-tags-permission
  api_version: 2023-11-03
  outcome: fail
  request: GET /{container}/blob
  differs:
  - 'status: expected 403, got 200'
  reason: x-ms-if-tags is accepted from a SAS that may not read tags.

- id: get-blob/missing-blob-if-match
  api_version: 2023-11-03
  outcome: fail
  request: GET /{container}/missing
  differs:
  - 'status: expected 404, got 412'
  - 'error code: expected BlobNotFound, got ConditionNotMet'
  reason: A read of a missing blob with If-Match gets 412 instead of 404.

- id: get-blob/no-stored-md5
  api_version: 2023-11-03
  outcome: fail
  request: GET /{container}/blob
  differs:
  - 'header content-md5: expected (absent), got LJTpoQ9tyxSgpRTwqDeLeg=='
  reason: Azurite returns a Content-MD5 for a page blob that has none stored.

- id: get-blob/range-checksum-crc64
  api_version: 2023-11-03
  outcome: unsupported
  request: GET /{container}/blob
  differs:
  - the endpoint does not implement this (500 FeatureNotSupported)
  reason: Azurite does not implement x-ms-range-get-content-crc64.

- id: get-blob/range-checksum-limit-crc64
  api_version: 2023-11-03
  outcome: unsupported
  request: GET /{container}/blob
  differs:
  - the endpoint does not implement this (500 FeatureNotSupported)
  reason: Azurite does not implement x-ms-range-get-content-crc64.

- id: get-blob/range-checksum-limit-md5
  api_version: 2023-11-03
  outcome: fail
  request: GET /{container}/blob
  differs:
  - 'status: expected 400, got 206'
  reason: Azurite accepts x-ms-range-get-content-md5 for a range over 4 MiB.

- id: get-blob/range-has-no-md5-when-declined
  api_version: 2023-11-03
  outcome: fail
  request: GET /{container}/blob
  differs:
  - 'header content-md5: expected (absent), got g5BiehBvEP+a9E+2CMp+vA=='
  reason: Azurite returns a range's MD5 when x-ms-range-get-content-md5 is false.

- id: get-blob/range-of-empty-blob-0-0
  api_version: 2023-11-03
  outcome: fail
  request: GET /{container}/blob
  differs:
  - 'status: expected 416, got 206'
  - 'error code: expected InvalidRange, got (absent)'
  reason: Azurite answers 206 to a range that starts exactly at the blob's end.

- id: get-blob/range-open-at-old-version
  api_version: 2023-11-03
  outcome: fail
  request: GET /{container}/blob
  differs:
  - 'status: expected 200, got 206'
  reason: A range with no end is served before version 2011-08-18.

- id: get-blob/range-outside-append-blob
  api_version: 2023-11-03
  outcome: fail
  request: GET /{container}/blob
  differs:
  - 'status: expected 416, got 206'
  - 'error code: expected InvalidRange, got (absent)'
  reason: Azurite answers 206 to a range that starts exactly at the blob's end.

- id: get-blob/range-outside-at-end
  api_version: 2023-11-03
  outcome: fail
  request: GET /{container}/blob
  differs:
  - 'status: expected 416, got 206'
  - 'error code: expected InvalidRange, got (absent)'
  reason: Azurite answers 206 to a range that starts exactly at the blob's end.

- id: get-blob/range-outside-page-blob
  api_version: 2023-11-03
  outcome: fail
  request: GET /{container}/blob
  differs:
  - 'status: expected 416, got 206'
  - 'error code: expected InvalidRange, got (absent)'
  reason: Azurite answers 206 to a range that starts exactly at the blob's end.

- id: get-blob/range-refusal-gives-size-zero
  api_version: 2023-11-03
  outcome: fail
  request: GET /{container}/blob
  differs:
  - 'status: expected 416, got 206'
  reason: The range 0-0 of an empty blob gets 206 instead of 416.

- id: get-blob/range-suffix
  api_version: 2023-11-03
  outcome: error
  request: GET /{container}/blob
  differs:
  - 'the answer is not valid HTTP: invalid content-length parsed'
  reason: A range with no start is answered with a Content-Length that is no number.

- id: get-blob/range-with-unreadable-date
  api_version: 2023-11-03
  outcome: fail
  request: GET /{container}/blob
  differs:
  - 'status: expected 206, got 412 ConditionNotMet'
  reason: An If-Unmodified-Since that is no date gets 412 instead of being ignored.

- id: get-blob/sas-other-address
  api_version: 2023-11-03
  outcome: fail
  request: GET /{container}/blob
  differs:
  - 'status: expected 403, got 200'
  - 'error code: expected AuthorizationSourceIPMismatch, got (absent)'
  reason: A SAS limited to another client address is accepted.

- id: get-blob/sas-wrong-signature-code
  api_version: 2023-11-03
  outcome: fail
  request: GET /{container}/blob
  differs:
  - 'error code: expected AuthenticationFailed, got AuthorizationFailure'
  reason: A wrong signature gets the code AuthorizationFailure, not AuthenticationFailed.

- id: get-blob/snapshot-invalid
  api_version: 2023-11-03
  outcome: fail
  request: GET /{container}/blob?snapshot=1
  differs:
  - 'status: expected 400, got 404'
  - 'error code: expected InvalidQueryParameterValue, got BlobNotFound'
  reason: Azurite answers 404 to a snapshot value that is not a time, where Azure answers 400.

- id: get-blob/structured-body
  api_version: 2025-11-05
  outcome: fail
  request: GET /{container}/blob
  differs:
  - 'header x-ms-structured-body: expected XSM/1.0; properties=crc64, got (absent)'
  - 'header x-ms-structured-content-length: expected 11, got (absent)'
  - 'body: expected 50 bytes: "\x012\x00\x00\x00\x00\x00\x00\x00\x01\x00\x01\x00\x01\x00\x0b\x00\x00\x00\x00\x00\x00\x00hello world\xbe\x8e\xea\xf6\xc3\xd5)\x8d\xbe\x8e\xea\xf6\xc3\xd5"..., got 11 bytes: "hello world"'
  reason: Azurite ignores x-ms-structured-body, so it takes the framing for content, checks no CRC64, and frames no download.

- id: get-blob/structured-range
  api_version: 2025-11-05
  outcome: fail
  request: GET /{container}/blob
  differs:
  - 'header x-ms-structured-body: expected XSM/1.0; properties=crc64, got (absent)'
  - 'header x-ms-structured-content-length: expected 5, got (absent)'
  - 'body: expected 44 bytes: "\x01,\x00\x00\x00\x00\x00\x00\x00\x01\x00\x01\x00\x01\x00\x05\x00\x00\x00\x00\x00\x00\x00world\xbfX7\xfb\x18\xf4\xa64\xbfX7\xfb\x18\xf4\xa64", got 5 bytes: "world"'
  reason: Azurite ignores x-ms-structured-body, so it takes the framing for content, checks no CRC64, and frames no download.

- id: get-blob/unquoted-etag
  api_version: 2023-11-03
  outcome: fail
  request: GET /{container}/blob
  differs:
  - 'header etag: expected in the format unquoted-etag, got "{etag}"'
  reason: Azurite quotes ETags at versions before 2011-08-18.

- id: get-blob/version-repeated
  api_version: 2023-11-03
  outcome: fail
  request: GET /{container}/blob
  differs:
  - 'header x-ms-version: expected 2023-11-03, got 2026-06-06'
  reason: The response names the emulator's own version, not the one requested.

- id: get-block-list/anonymous-all
  api_version: 2023-11-03
  outcome: fail
  request: GET /{container}-open/blob?comp=blocklist&blocklisttype=all
  differs:
  - 'any of: expected status: 4xx; or xml BlockList/UncommittedBlocks/Block/Name: 0 nodes, got status: 200; xml BlockList/UncommittedBlocks/Block/Name: 1 node'
  reason: Azurite lists uncommitted blocks to anonymous clients.

- id: get-block-list/anonymous-uncommitted
  api_version: 2023-11-03
  outcome: fail
  request: GET /{container}-open/blob?comp=blocklist&blocklisttype=uncommitted
  differs:
  - 'any of: expected status: 4xx; or xml BlockList/UncommittedBlocks/Block/Name: 0 nodes, got status: 200; xml BlockList/UncommittedBlocks/Block/Name: 1 node'
  reason: Azurite lists uncommitted blocks to anonymous clients.

- id: get-block-list/archived
  api_version: 2023-11-03
  outcome: fail
  request: GET /{container}/archived?comp=blocklist&blocklisttype=committed
  differs:
  - 'status: expected 409, got 200'
  - 'error code: expected BlobArchived, got (absent)'
  reason: Azurite lists the blocks of an archived blob.

- id: get-block-list/auth-wrong-key
  api_version: 2023-11-03
  outcome: fail
  request: GET /{container}/blob?comp=blocklist&blocklisttype=committed
  differs:
  - 'error code: expected AuthenticationFailed, got AuthorizationFailure'
  reason: A wrong signature gets the code AuthorizationFailure, not AuthenticationFailed.

- id: get-block-list/elements-committed
  api_version: 2023-11-03
  outcome: fail
  request: GET /{container}/blob?comp=blocklist&blocklisttype=committed
  differs:
  - 'xml BlockList/*/name(): expected [CommittedBlocks], got [CommittedBlocks, UncommittedBlocks]'
  reason: Azurite adds an element for the list that was not requested.

- id: get-block-list/elements-uncommitted
  api_version: 2023-11-03
  outcome: fail
  request: GET /{container}/blob?comp=blocklist&blocklisttype=uncommitted
  differs:
  - 'xml BlockList/*/name(): expected [UncommittedBlocks], got [CommittedBlocks, UncommittedBlocks]'
  reason: Azurite adds an element for the list that was not requested.

- id: get-block-list/never-committed-has-no-etag
  api_version: 2023-11-03
  outcome: fail
  request: GET /{container}/blob?comp=blocklist&blocklisttype=uncommitted
  differs:
  - 'header etag: expected (absent), got "{etag}"'
  - 'header last-modified: expected (absent), got {date}'
  reason: Azurite gives an ETag and a Last-Modified to a blob with only uncommitted blocks.

- id: get-block-list/snapshot
  api_version: 2023-11-03
  outcome: fail
  request: GET /{container}/blob?snapshot={time}&comp=blocklist&blocklisttype=all
  differs:
  - 'xml BlockList/UncommittedBlocks/Block/Name: expected 0 nodes, got 1 node'
  reason: Azurite lists the base blob's uncommitted blocks as the snapshot's.

- id: get-block-list/snapshot-invalid
  api_version: 2023-11-03
  outcome: fail
  request: GET /{container}/blob?comp=blocklist&blocklisttype=committed&snapshot=invalid
  differs:
  - 'status: expected 400, got 404'
  - 'error code: expected InvalidQueryParameterValue, got BlobNotFound'
  reason: Azurite answers 404 to a snapshot value that is not a time, where Azure answers 400.

- id: get-block-list/uncommitted-order
  api_version: 2023-11-03
  outcome: fail
  request: GET /{container}/blob?comp=blocklist&blocklisttype=uncommitted
  differs:
  - 'xml BlockList/UncommittedBlocks/Block/Name: expected [AAA1, AAA2, AAA3, AAA4, AAA5, AAA6, AAA7, AAA8, AAA9], got [AAA2, AAA4, AAA6, AAA8, AAA1, AAA3, AAA5, AAA7, AAA9]'
  - 'xml BlockList/UncommittedBlocks/Block/Size: expected [5, 1, 6, 2, 7, 3, 8, 4, 9], got [1, 2, 3, 4, 5, 6, 7, 8, 9]'
  reason: Azurite lists uncommitted blocks in the order of their upload, not of their ids.

- id: get-block-list/version-repeated
  api_version: 2023-11-03
  outcome: fail
  request: GET /{container}/blob?comp=blocklist&blocklisttype=committed
  differs:
  - 'header x-ms-version: expected 2023-11-03, got 2026-06-06'
  reason: The response names the emulator's own version, not the one requested.

- id: get-container-acl/version-repeated
  api_version: 2023-11-03
  outcome: fail
  request: GET /{container}-box?restype=container&comp=acl
  differs:
  - 'header x-ms-version: expected 2023-11-03, got 2026-06-06'
  reason: The response names the emulator's own version, not the one requested.

- id: get-container-metadata/no-properties
  api_version: 2023-11-03
  outcome: fail
  request: GET /{container}-box?restype=container&comp=metadata
  differs:
  - 'header x-ms-lease-state: expected (absent), got available'
  - 'header x-ms-lease-status: expected (absent), got unlocked'
  reason: Get Container Metadata is answered as Get Container Properties.

- id: get-container-metadata/version-repeated
  api_version: 2023-11-03
  outcome: fail
  request: GET /{container}-box?restype=container&comp=metadata
  differs:
  - 'header x-ms-version: expected 2023-11-03, got 2026-06-06'
  reason: The response names the emulator's own version, not the one requested.

- id: get-container-properties/account-encryption-key
  api_version: 2023-11-03
  outcome: fail
  request: GET /{container}-box?restype=container
  differs:
  - 'header x-ms-default-encryption-scope: expected $account-encryption-key, got (absent)'
  - 'header x-ms-deny-encryption-scope-override: expected false, got (absent)'
  reason: Containers have no default encryption scope.

- id: get-container-properties/hidden-at-old-version
  api_version: 2023-11-03
  outcome: fail
  request: GET /{container}-box?restype=container
  differs:
  - 'status: expected 404, got 403'
  - 'error code: expected ResourceNotFound, got AuthorizationFailure'
  reason: An anonymous request gets 403 AuthorizationFailure at every version.

- id: get-container-properties/immutable-versions
  api_version: 2023-11-03
  outcome: fail
  request: GET /{container}-box?restype=container
  differs:
  - 'header x-ms-immutable-storage-with-versioning-enabled: expected in the format boolean, got (absent)'
  reason: Containers do not tell whether their versions can be made immutable.

- id: get-container-properties/lease-id-not-a-guid
  api_version: 2023-11-03
  outcome: fail
  request: GET /{container}-box?restype=container
  differs:
  - 'status: expected 400, got 412'
  - 'error code: expected InvalidHeaderValue, got LeaseNotPresentWithContainerOperation'
  reason: Lease ids are not checked to be GUIDs.

- id: get-container-properties/service-sas
  api_version: 2023-11-03
  outcome: fail
  request: GET /{container}-box?restype=container
  differs:
  - 'error code: expected AuthorizationFailure, got AuthorizationPermissionMismatch'
  reason: A service SAS for a container operation gets the code AuthorizationPermissionMismatch, not AuthorizationFailure.

- id: get-container-properties/version-repeated
  api_version: 2023-11-03
  outcome: fail
  request: GET /{container}-box?restype=container
  differs:
  - 'header x-ms-version: expected 2023-11-03, got 2026-06-06'
  reason: The response names the emulator's own version, not the one requested.

- id: get-page-ranges/diff-across-copy-blob
  api_version: 2023-11-03
  outcome: fail
  request: GET /{container}/blob?comp=pagelist&prevsnapshot={time}
  differs:
  - 'xml PageList/PageRange/Start: expected [2048], got [0, 2048]'
  - 'xml PageList/PageRange/End: expected [2559], got [1023, 2559]'
  reason: Azurite ignores prevsnapshot, and lists the blob's own ranges.

- id: get-page-ranges/diff-across-put-blob
  api_version: 2023-11-03
  outcome: fail
  request: GET /{container}/blob?comp=pagelist&prevsnapshot={time}
  differs:
  - 'status: expected 409, got 200'
  - 'error code: expected BlobOverwritten, got (absent)'
  reason: Azurite ignores prevsnapshot, and lists the blob's own ranges.

- id: get-page-ranges/diff-empty
  api_version: 2023-11-03
  outcome: fail
  request: GET /{container}/blob?comp=pagelist&prevsnapshot={time}
  differs:
  - 'xml PageList/*/Start: expected 0 nodes, got 1 node'
  reason: Azurite ignores prevsnapshot, and lists the blob's own ranges.

- id: get-page-ranges/diff-from-invalid
  api_version: 2023-11-03
  outcome: fail
  request: GET /{container}/blob?comp=pagelist&prevsnapshot=invalid
  differs:
  - 'status: expected 400, got 200'
  - 'error code: expected InvalidQueryParameterValue, got (absent)'
  reason: Azurite ignores prevsnapshot, and lists the blob's own ranges.

- id: get-page-ranges/diff-from-unknown
  api_version: 2023-11-03
  outcome: fail
  request: GET /{container}/blob?comp=pagelist&prevsnapshot={time}
  differs:
  - 'status: expected 409, got 200'
  - 'error code: expected PreviousSnapshotNotFound, got (absent)'
  reason: Azurite ignores prevsnapshot, and lists the blob's own ranges.

- id: get-page-ranges/diff-omits-unchanged
  api_version: 2023-11-03
  outcome: fail
  request: GET /{container}/blob?comp=pagelist&prevsnapshot={time}
  differs:
  - 'xml PageList/PageRange/Start: expected [2048], got [0, 2048]'
  - 'xml PageList/PageRange/End: expected [2559], got [1023, 2559]'
  reason: Azurite ignores prevsnapshot, and lists the blob's own ranges.

- id: get-page-ranges/diff-order
  api_version: 2023-11-03
  outcome: fail
  request: GET /{container}/blob?comp=pagelist&prevsnapshot={time}
  differs:
  - 'xml PageList/*[Start]/name(): expected [PageRange, ClearRange, PageRange, ClearRange, PageRange, ClearRange, PageRange, ClearRange, PageRange], got [PageRange, PageRange, PageRange, PageRange, PageRange, PageRange, PageRange, PageRange, PageRange, PageRange]'
  - 'xml PageList/*/Start: expected [0, 512, 2048, 2560, 4096, 4608, 6144, 6656, 8192], got [0, 1024, 2048, 3072, 4096, 5120, 6144, 7168, 8192, 8704]'
  reason: Azurite ignores prevsnapshot, and lists the blob's own ranges.

- id: get-page-ranges/diff-paging
  api_version: 2023-11-03
  outcome: fail
  request: GET /{container}/blob?comp=pagelist&prevsnapshot={time}&maxresults=2
  differs:
  - 'xml PageList/PageRange/Start: expected [0], got [0, 2048]'
  - 'xml PageList/ClearRange/Start: expected [512], got []'
  reason: Azurite ignores prevsnapshot, and lists the blob's own ranges.

- id: get-page-ranges/diff-picks-snapshot
  api_version: 2023-11-03
  outcome: fail
  request: GET /{container}/blob?comp=pagelist&prevsnapshot={time}
  differs:
  - 'xml PageList/PageRange/Start: expected [0, 2048], got [0, 512, 2048]'
  - 'xml PageList/PageRange/End: expected [511, 2559], got [511, 1023, 2559]'
  reason: Azurite ignores prevsnapshot, and lists the blob's own ranges.

- id: get-page-ranges/diff-range
  api_version: 2023-11-03
  outcome: fail
  request: GET /{container}/blob?comp=pagelist&prevsnapshot={time}
  differs:
  - 'xml PageList/PageRange/Start: expected [2048], got [512, 2048]'
  - 'xml PageList/PageRange/End: expected [2559], got [1023, 2559]'
  reason: Azurite ignores prevsnapshot, and lists the blob's own ranges.

- id: get-page-ranges/diff-reversed
  api_version: 2023-11-03
  outcome: fail
  request: GET /{container}/blob?comp=pagelist&snapshot={time}&prevsnapshot={time}
  differs:
  - 'status: expected 400, got 200'
  - 'error code: expected PreviousSnapshotCannotBeNewer, got (absent)'
  reason: Azurite ignores prevsnapshot, and lists the blob's own ranges.

- id: get-page-ranges/diff-snapshots-across-put-blob
  api_version: 2023-11-03
  outcome: fail
  request: GET /{container}/blob?comp=pagelist&prevsnapshot={time}&snapshot={time}
  differs:
  - 'status: expected 409, got 200'
  - 'error code: expected BlobOverwritten, got (absent)'
  reason: Azurite ignores prevsnapshot, and lists the blob's own ranges.

- id: get-page-ranges/diff-two-snapshots
  api_version: 2023-11-03
  outcome: fail
  request: GET /{container}/blob?comp=pagelist&prevsnapshot={time}&snapshot={time}
  differs:
  - 'xml PageList/PageRange/Start: expected [2048], got [0, 2048]'
  - 'xml PageList/PageRange/End: expected [2559], got [1023, 2559]'
  reason: Azurite ignores prevsnapshot, and lists the blob's own ranges.

- id: get-page-ranges/diff-written-and-cleared
  api_version: 2023-11-03
  outcome: fail
  request: GET /{container}/blob?comp=pagelist&prevsnapshot={time}
  differs:
  - 'xml PageList/ClearRange/Start: expected [512], got []'
  - 'xml PageList/ClearRange/End: expected [1023], got []'
  reason: Azurite ignores prevsnapshot, and lists the blob's own ranges.

- id: get-page-ranges/diff-written-then-cleared
  api_version: 2023-11-03
  outcome: fail
  request: GET /{container}/blob?comp=pagelist&prevsnapshot={time}
  differs:
  - 'xml PageList/ClearRange/Start: expected [512], got []'
  - 'xml PageList/ClearRange/End: expected [1023], got []'
  reason: Azurite ignores prevsnapshot, and lists the blob's own ranges.

- id: get-page-ranges/last-modified
  api_version: 2023-11-03
  outcome: fail
  request: GET /{container}/blob?comp=pagelist
  differs:
  - 'header last-modified: expected {date}, got {date}'
  reason: Azurite gives the time of the request as Last-Modified.

- id: get-page-ranges/negative-range
  api_version: 2023-11-03
  outcome: fail
  request: GET /{container}/blob?comp=pagelist
  differs:
  - 'status: expected 200, got 500'
  reason: A range that starts at a negative offset gets 500 instead of being ignored.

- id: get-page-ranges/paging
  api_version: 2023-11-03
  outcome: fail
  request: GET /{container}/blob?comp=pagelist&maxresults=2
  differs:
  - 'xml PageList/PageRange/Start: expected [0, 2048], got [0, 2048, 3584]'
  - 'xml PageList/PageRange/End: expected [1023, 2559], got [1023, 2559, 4095]'
  - 'xml PageList/NextMarker: expected matching .+, got (absent)'
  reason: Azurite ignores maxresults, and sends no NextMarker.

- id: get-page-ranges/paging-exact-fit
  api_version: 2023-11-03
  outcome: fail
  request: GET /{container}/blob?comp=pagelist&maxresults=1
  differs:
  - 'xml PageList/NextMarker: expected (empty), got (absent)'
  reason: Azurite ignores maxresults, and sends no NextMarker.

- id: get-page-ranges/range-past-end
  api_version: 2023-11-03
  outcome: fail
  request: GET /{container}/blob?comp=pagelist
  differs:
  - 'error code: expected InvalidRange, got Requested Range Not Satisfiable'
  reason: Azurite's error code is "Requested Range Not Satisfiable", not InvalidRange.

- id: get-page-ranges/size-zero
  api_version: 2023-11-03
  outcome: fail
  request: GET /{container}/blob?comp=pagelist
  differs:
  - 'status: expected 200, got 416 Requested Range Not Satisfiable'
  reason: Get Page Ranges on a blob of size 0 gets 416.

- id: get-page-ranges/snapshot-invalid
  api_version: 2023-11-03
  outcome: fail
  request: GET /{container}/blob?comp=pagelist&snapshot=invalid
  differs:
  - 'status: expected 400, got 404'
  - 'error code: expected InvalidQueryParameterValue, got BlobNotFound'
  reason: Azurite answers 404 to a snapshot value that is not a time, where Azure answers 400.

- id: get-page-ranges/version-repeated
  api_version: 2023-11-03
  outcome: fail
  request: GET /{container}/blob?comp=pagelist
  differs:
  - 'header x-ms-version: expected 2023-11-03, got 2026-06-06'
  reason: The response names the emulator's own version, not the one requested.

- id: incremental-copy-blob/abort
  api_version: 2023-11-03
  outcome: unsupported
  request: PUT /{container}/blob?comp=incrementalcopy (set-up)
  differs:
  - the endpoint does not implement this (501 APINotImplemented)
  reason: Azurite does not implement Incremental Copy Blob.

- id: incremental-copy-blob/abort-earlier-id
  api_version: 2023-11-03
  outcome: unsupported
  request: PUT /{container}/blob?comp=incrementalcopy (set-up)
  differs:
  - the endpoint does not implement this (501 APINotImplemented)
  reason: Azurite does not implement Incremental Copy Blob.

- id: incremental-copy-blob/abort-finished
  api_version: 2023-11-03
  outcome: unsupported
  request: PUT /{container}/blob?comp=incrementalcopy (set-up)
  differs:
  - the endpoint does not implement this (501 APINotImplemented)
  reason: Azurite does not implement Incremental Copy Blob.

- id: incremental-copy-blob/accepted
  api_version: 2023-11-03
  outcome: unsupported
  request: PUT /{container}/blob?comp=incrementalcopy (set-up)
  differs:
  - the endpoint does not implement this (501 APINotImplemented)
  reason: Azurite does not implement Incremental Copy Blob.

- id: incremental-copy-blob/auth-anonymous
  api_version: 2023-11-03
  outcome: unsupported
  request: PUT /{container}/blob?comp=incrementalcopy (set-up)
  differs:
  - the endpoint does not implement this (501 APINotImplemented)
  reason: Azurite does not implement Incremental Copy Blob.

- id: incremental-copy-blob/auth-key
  api_version: 2023-11-03
  outcome: unsupported
  request: PUT /{container}/blob?comp=incrementalcopy (set-up)
  differs:
  - the endpoint does not implement this (501 APINotImplemented)
  reason: Azurite does not implement Incremental Copy Blob.

- id: incremental-copy-blob/auth-wrong-key
  api_version: 2023-11-03
  outcome: unsupported
  request: PUT /{container}/blob?comp=incrementalcopy (set-up)
  differs:
  - the endpoint does not implement this (501 APINotImplemented)
  reason: Azurite does not implement Incremental Copy Blob.

- id: incremental-copy-blob/client-request-id-absent
  api_version: 2023-11-03
  outcome: unsupported
  request: PUT /{container}/blob?comp=incrementalcopy (set-up)
  differs:
  - the endpoint does not implement this (501 APINotImplemented)
  reason: Azurite does not implement Incremental Copy Blob.

- id: incremental-copy-blob/client-request-id-at-limit
  api_version: 2023-11-03
  outcome: unsupported
  request: PUT /{container}/blob?comp=incrementalcopy (set-up)
  differs:
  - the endpoint does not implement this (501 APINotImplemented)
  reason: Azurite does not implement Incremental Copy Blob.

- id: incremental-copy-blob/client-request-id-echoed
  api_version: 2023-11-03
  outcome: unsupported
  request: PUT /{container}/blob?comp=incrementalcopy (set-up)
  differs:
  - the endpoint does not implement this (501 APINotImplemented)
  reason: Azurite does not implement Incremental Copy Blob.

- id: incremental-copy-blob/client-request-id-over-limit
  api_version: 2023-11-03
  outcome: unsupported
  request: PUT /{container}/blob?comp=incrementalcopy (set-up)
  differs:
  - the endpoint does not implement this (501 APINotImplemented)
  reason: Azurite does not implement Incremental Copy Blob.

- id: incremental-copy-blob/copied-snapshot-deleted
  api_version: 2023-11-03
  outcome: unsupported
  request: PUT /{container}/blob?comp=incrementalcopy (set-up)
  differs:
  - the endpoint does not implement this (501 APINotImplemented)
  reason: Azurite does not implement Incremental Copy Blob.

- id: incremental-copy-blob/copied-snapshot-outlives-source
  api_version: 2023-11-03
  outcome: unsupported
  request: PUT /{container}/blob?comp=incrementalcopy (set-up)
  differs:
  - the endpoint does not implement this (501 APINotImplemented)
  reason: Azurite does not implement Incremental Copy Blob.

- id: incremental-copy-blob/copied-snapshot-range
  api_version: 2023-11-03
  outcome: unsupported
  request: PUT /{container}/blob?comp=incrementalcopy (set-up)
  differs:
  - the endpoint does not implement this (501 APINotImplemented)
  reason: Azurite does not implement Incremental Copy Blob.

- id: incremental-copy-blob/copy-id
  api_version: 2023-11-03
  outcome: unsupported
  request: PUT /{container}/blob?comp=incrementalcopy (set-up)
  differs:
  - the endpoint does not implement this (501 APINotImplemented)
  reason: Azurite does not implement Incremental Copy Blob.

- id: incremental-copy-blob/date-missing
  api_version: 2023-11-03
  outcome: unsupported
  request: PUT /{container}/blob?comp=incrementalcopy (set-up)
  differs:
  - the endpoint does not implement this (501 APINotImplemented)
  reason: Azurite does not implement Incremental Copy Blob.

- id: incremental-copy-blob/date-returned
  api_version: 2023-11-03
  outcome: unsupported
  request: PUT /{container}/blob?comp=incrementalcopy (set-up)
  differs:
  - the endpoint does not implement this (501 APINotImplemented)
  reason: Azurite does not implement Incremental Copy Blob.

- id: incremental-copy-blob/date-standard-header
  api_version: 2023-11-03
  outcome: unsupported
  request: PUT /{container}/blob?comp=incrementalcopy (set-up)
  differs:
  - the endpoint does not implement this (501 APINotImplemented)
  reason: Azurite does not implement Incremental Copy Blob.

- id: incremental-copy-blob/date-too-old
  api_version: 2023-11-03
  outcome: unsupported
  request: PUT /{container}/blob?comp=incrementalcopy (set-up)
  differs:
  - the endpoint does not implement this (501 APINotImplemented)
  reason: Azurite does not implement Incremental Copy Blob.

- id: incremental-copy-blob/destination-as-copy-source
  api_version: 2023-11-03
  outcome: unsupported
  request: PUT /{container}/blob?comp=incrementalcopy (set-up)
  differs:
  - the endpoint does not implement this (501 APINotImplemented)
  reason: Azurite does not implement Incremental Copy Blob.

- id: incremental-copy-blob/destination-deleted
  api_version: 2023-11-03
  outcome: unsupported
  request: PUT /{container}/blob?comp=incrementalcopy (set-up)
  differs:
  - the endpoint does not implement this (501 APINotImplemented)
  reason: Azurite does not implement Incremental Copy Blob.

- id: incremental-copy-blob/destination-if-tags-met
  api_version: 2023-11-03
  outcome: unsupported
  request: PUT /{container}/blob?comp=incrementalcopy (set-up)
  differs:
  - the endpoint does not implement this (501 APINotImplemented)
  reason: Azurite does not implement Incremental Copy Blob.

- id: incremental-copy-blob/destination-if-tags-unmet
  api_version: 2023-11-03
  outcome: unsupported
  request: PUT /{container}/blob?comp=incrementalcopy (set-up)
  differs:
  - the endpoint does not implement this (501 APINotImplemented)
  reason: Azurite does not implement Incremental Copy Blob.

- id: incremental-copy-blob/destination-lease-broken
  api_version: 2023-11-03
  outcome: unsupported
  request: PUT /{container}/blob?comp=incrementalcopy (set-up)
  differs:
  - the endpoint does not implement this (501 APINotImplemented)
  reason: Azurite does not implement Incremental Copy Blob.

- id: incremental-copy-blob/destination-lease-missing
  api_version: 2023-11-03
  outcome: unsupported
  request: PUT /{container}/blob?comp=incrementalcopy (set-up)
  differs:
  - the endpoint does not implement this (501 APINotImplemented)
  reason: Azurite does not implement Incremental Copy Blob.

- id: incremental-copy-blob/destination-lease-wrong
  api_version: 2023-11-03
  outcome: unsupported
  request: PUT /{container}/blob?comp=incrementalcopy (set-up)
  differs:
  - the endpoint does not implement this (501 APINotImplemented)
  reason: Azurite does not implement Incremental Copy Blob.

- id: incremental-copy-blob/destination-refuses-clear-pages
  api_version: 2023-11-03
  outcome: unsupported
  request: PUT /{container}/blob?comp=incrementalcopy (set-up)
  differs:
  - the endpoint does not implement this (501 APINotImplemented)
  reason: Azurite does not implement Incremental Copy Blob.

- id: incremental-copy-blob/destination-refuses-copy-blob
  api_version: 2023-11-03
  outcome: unsupported
  request: PUT /{container}/blob?comp=incrementalcopy (set-up)
  differs:
  - the endpoint does not implement this (501 APINotImplemented)
  reason: Azurite does not implement Incremental Copy Blob.

- id: incremental-copy-blob/destination-refuses-get-blob
  api_version: 2023-11-03
  outcome: unsupported
  request: PUT /{container}/blob?comp=incrementalcopy (set-up)
  differs:
  - the endpoint does not implement this (501 APINotImplemented)
  reason: Azurite does not implement Incremental Copy Blob.

- id: incremental-copy-blob/destination-refuses-get-metadata
  api_version: 2023-11-03
  outcome: unsupported
  request: PUT /{container}/blob?comp=incrementalcopy (set-up)
  differs:
  - the endpoint does not implement this (501 APINotImplemented)
  reason: Azurite does not implement Incremental Copy Blob.

- id: incremental-copy-blob/destination-refuses-get-page-ranges
  api_version: 2023-11-03
  outcome: unsupported
  request: PUT /{container}/blob?comp=incrementalcopy (set-up)
  differs:
  - the endpoint does not implement this (501 APINotImplemented)
  reason: Azurite does not implement Incremental Copy Blob.

- id: incremental-copy-blob/destination-refuses-get-range
  api_version: 2023-11-03
  outcome: unsupported
  request: PUT /{container}/blob?comp=incrementalcopy (set-up)
  differs:
  - the endpoint does not implement this (501 APINotImplemented)
  reason: Azurite does not implement Incremental Copy Blob.

- id: incremental-copy-blob/destination-refuses-put-blob
  api_version: 2023-11-03
  outcome: unsupported
  request: PUT /{container}/blob?comp=incrementalcopy (set-up)
  differs:
  - the endpoint does not implement this (501 APINotImplemented)
  reason: Azurite does not implement Incremental Copy Blob.

- id: incremental-copy-blob/destination-refuses-put-page
  api_version: 2023-11-03
  outcome: unsupported
  request: PUT /{container}/blob?comp=incrementalcopy (set-up)
  differs:
  - the endpoint does not implement this (501 APINotImplemented)
  reason: Azurite does not implement Incremental Copy Blob.

- id: incremental-copy-blob/destination-refuses-put-page-from-url
  api_version: 2023-11-03
  outcome: unsupported
  request: PUT /{container}/blob?comp=incrementalcopy (set-up)
  differs:
  - the endpoint does not implement this (501 APINotImplemented)
  reason: Azurite does not implement Incremental Copy Blob.

- id: incremental-copy-blob/destination-refuses-set-metadata
  api_version: 2023-11-03
  outcome: unsupported
  request: PUT /{container}/blob?comp=incrementalcopy (set-up)
  differs:
  - the endpoint does not implement this (501 APINotImplemented)
  reason: Azurite does not implement Incremental Copy Blob.

- id: incremental-copy-blob/destination-refuses-set-properties
  api_version: 2023-11-03
  outcome: unsupported
  request: PUT /{container}/blob?comp=incrementalcopy (set-up)
  differs:
  - the endpoint does not implement this (501 APINotImplemented)
  reason: Azurite does not implement Incremental Copy Blob.

- id: incremental-copy-blob/destination-refuses-snapshot-blob
  api_version: 2023-11-03
  outcome: unsupported
  request: PUT /{container}/blob?comp=incrementalcopy (set-up)
  differs:
  - the endpoint does not implement this (501 APINotImplemented)
  reason: Azurite does not implement Incremental Copy Blob.

- id: incremental-copy-blob/destination-snapshot
  api_version: 2023-11-03
  outcome: unsupported
  request: PUT /{container}/blob?comp=incrementalcopy (set-up)
  differs:
  - the endpoint does not implement this (501 APINotImplemented)
  reason: Azurite does not implement Incremental Copy Blob.

- id: incremental-copy-blob/destination-snapshot-moves
  api_version: 2023-11-03
  outcome: unsupported
  request: PUT /{container}/blob?comp=incrementalcopy (set-up)
  differs:
  - the endpoint does not implement this (501 APINotImplemented)
  reason: Azurite does not implement Incremental Copy Blob.

- id: incremental-copy-blob/earlier-snapshot-already-copied
  api_version: 2023-11-03
  outcome: unsupported
  request: PUT /{container}/blob?comp=incrementalcopy (set-up)
  differs:
  - the endpoint does not implement this (501 APINotImplemented)
  reason: Azurite does not implement Incremental Copy Blob.

- id: incremental-copy-blob/earlier-snapshot-never-copied
  api_version: 2023-11-03
  outcome: unsupported
  request: PUT /{container}/blob?comp=incrementalcopy (set-up)
  differs:
  - the endpoint does not implement this (501 APINotImplemented)
  reason: Azurite does not implement Incremental Copy Blob.

- id: incremental-copy-blob/error-body
  api_version: 2023-11-03
  outcome: unsupported
  request: PUT /{container}/blob?comp=incrementalcopy (set-up)
  differs:
  - the endpoint does not implement this (501 APINotImplemented)
  reason: Azurite does not implement Incremental Copy Blob.

- id: incremental-copy-blob/error-headers
  api_version: 2023-11-03
  outcome: unsupported
  request: PUT /{container}/blob?comp=incrementalcopy (set-up)
  differs:
  - the endpoint does not implement this (501 APINotImplemented)
  reason: Azurite does not implement Incremental Copy Blob.

- id: incremental-copy-blob/etag
  api_version: 2023-11-03
  outcome: unsupported
  request: PUT /{container}/blob?comp=incrementalcopy (set-up)
  differs:
  - the endpoint does not implement this (501 APINotImplemented)
  reason: Azurite does not implement Incremental Copy Blob.

- id: incremental-copy-blob/finished-copy-properties
  api_version: 2023-11-03
  outcome: unsupported
  request: PUT /{container}/blob?comp=incrementalcopy
  differs:
  - the endpoint does not implement this (501 APINotImplemented)
  reason: Azurite does not implement Incremental Copy Blob.

- id: incremental-copy-blob/first-copy-full
  api_version: 2023-11-03
  outcome: unsupported
  request: PUT /{container}/blob?comp=incrementalcopy
  differs:
  - the endpoint does not implement this (501 APINotImplemented)
  reason: Azurite does not implement Incremental Copy Blob.

- id: incremental-copy-blob/first-copy-of-named-snapshot
  api_version: 2023-11-03
  outcome: unsupported
  request: PUT /{container}/blob?comp=incrementalcopy
  differs:
  - the endpoint does not implement this (501 APINotImplemented)
  reason: Azurite does not implement Incremental Copy Blob.

- id: incremental-copy-blob/first-copy-sparse
  api_version: 2023-11-03
  outcome: unsupported
  request: PUT /{container}/blob?comp=incrementalcopy
  differs:
  - the endpoint does not implement this (501 APINotImplemented)
  reason: Azurite does not implement Incremental Copy Blob.

- id: incremental-copy-blob/first-copy-unwritten
  api_version: 2023-11-03
  outcome: unsupported
  request: PUT /{container}/blob?comp=incrementalcopy
  differs:
  - the endpoint does not implement this (501 APINotImplemented)
  reason: Azurite does not implement Incremental Copy Blob.

- id: incremental-copy-blob/first-version
  api_version: 2023-11-03
  outcome: unsupported
  request: PUT /{container}/blob?comp=incrementalcopy (set-up)
  differs:
  - the endpoint does not implement this (501 APINotImplemented)
  reason: Azurite does not implement Incremental Copy Blob.

- id: incremental-copy-blob/flag-in-listing
  api_version: 2023-11-03
  outcome: unsupported
  request: PUT /{container}/blob?comp=incrementalcopy (set-up)
  differs:
  - the endpoint does not implement this (501 APINotImplemented)
  reason: Azurite does not implement Incremental Copy Blob.

- id: incremental-copy-blob/flag-in-properties
  api_version: 2023-11-03
  outcome: unsupported
  request: PUT /{container}/blob?comp=incrementalcopy (set-up)
  differs:
  - the endpoint does not implement this (501 APINotImplemented)
  reason: Azurite does not implement Incremental Copy Blob.

- id: incremental-copy-blob/flag-on-listed-snapshots
  api_version: 2023-11-03
  outcome: unsupported
  request: PUT /{container}/blob?comp=incrementalcopy (set-up)
  differs:
  - the endpoint does not implement this (501 APINotImplemented)
  reason: Azurite does not implement Incremental Copy Blob.

- id: incremental-copy-blob/headers-on-first-copy
  api_version: 2023-11-03
  outcome: unsupported
  request: PUT /{container}/blob?comp=incrementalcopy
  differs:
  - the endpoint does not implement this (501 APINotImplemented)
  reason: Azurite does not implement Incremental Copy Blob.

- id: incremental-copy-blob/if-match-current
  api_version: 2023-11-03
  outcome: unsupported
  request: PUT /{container}/blob?comp=incrementalcopy (set-up)
  differs:
  - the endpoint does not implement this (501 APINotImplemented)
  reason: Azurite does not implement Incremental Copy Blob.

- id: incremental-copy-blob/if-match-stale
  api_version: 2023-11-03
  outcome: unsupported
  request: PUT /{container}/blob?comp=incrementalcopy (set-up)
  differs:
  - the endpoint does not implement this (501 APINotImplemented)
  reason: Azurite does not implement Incremental Copy Blob.

- id: incremental-copy-blob/if-modified-since-later
  api_version: 2023-11-03
  outcome: unsupported
  request: PUT /{container}/blob?comp=incrementalcopy (set-up)
  differs:
  - the endpoint does not implement this (501 APINotImplemented)
  reason: Azurite does not implement Incremental Copy Blob.

- id: incremental-copy-blob/if-modified-since-same-second
  api_version: 2023-11-03
  outcome: unsupported
  request: PUT /{container}/blob?comp=incrementalcopy (set-up)
  differs:
  - the endpoint does not implement this (501 APINotImplemented)
  reason: Azurite does not implement Incremental Copy Blob.

- id: incremental-copy-blob/if-modified-since-second-before
  api_version: 2023-11-03
  outcome: unsupported
  request: PUT /{container}/blob?comp=incrementalcopy (set-up)
  differs:
  - the endpoint does not implement this (501 APINotImplemented)
  reason: Azurite does not implement Incremental Copy Blob.

- id: incremental-copy-blob/if-none-match-current
  api_version: 2023-11-03
  outcome: unsupported
  request: PUT /{container}/blob?comp=incrementalcopy (set-up)
  differs:
  - the endpoint does not implement this (501 APINotImplemented)
  reason: Azurite does not implement Incremental Copy Blob.

- id: incremental-copy-blob/if-none-match-stale
  api_version: 2023-11-03
  outcome: unsupported
  request: PUT /{container}/blob?comp=incrementalcopy (set-up)
  differs:
  - the endpoint does not implement this (501 APINotImplemented)
  reason: Azurite does not implement Incremental Copy Blob.

- id: incremental-copy-blob/if-unmodified-since-earlier
  api_version: 2023-11-03
  outcome: unsupported
  request: PUT /{container}/blob?comp=incrementalcopy (set-up)
  differs:
  - the endpoint does not implement this (501 APINotImplemented)
  reason: Azurite does not implement Incremental Copy Blob.

- id: incremental-copy-blob/if-unmodified-since-same-second
  api_version: 2023-11-03
  outcome: unsupported
  request: PUT /{container}/blob?comp=incrementalcopy (set-up)
  differs:
  - the endpoint does not implement this (501 APINotImplemented)
  reason: Azurite does not implement Incremental Copy Blob.

- id: incremental-copy-blob/if-unmodified-since-second-before
  api_version: 2023-11-03
  outcome: unsupported
  request: PUT /{container}/blob?comp=incrementalcopy (set-up)
  differs:
  - the endpoint does not implement this (501 APINotImplemented)
  reason: Azurite does not implement Incremental Copy Blob.

- id: incremental-copy-blob/last-modified
  api_version: 2023-11-03
  outcome: unsupported
  request: PUT /{container}/blob?comp=incrementalcopy (set-up)
  differs:
  - the endpoint does not implement this (501 APINotImplemented)
  reason: Azurite does not implement Incremental Copy Blob.

- id: incremental-copy-blob/later-copy
  api_version: 2023-11-03
  outcome: unsupported
  request: PUT /{container}/blob?comp=incrementalcopy (set-up)
  differs:
  - the endpoint does not implement this (501 APINotImplemented)
  reason: Azurite does not implement Incremental Copy Blob.

- id: incremental-copy-blob/later-copy-after-clear
  api_version: 2023-11-03
  outcome: unsupported
  request: PUT /{container}/blob?comp=incrementalcopy (set-up)
  differs:
  - the endpoint does not implement this (501 APINotImplemented)
  reason: Azurite does not implement Incremental Copy Blob.

- id: incremental-copy-blob/later-copy-after-growth
  api_version: 2023-11-03
  outcome: unsupported
  request: PUT /{container}/blob?comp=incrementalcopy (set-up)
  differs:
  - the endpoint does not implement this (501 APINotImplemented)
  reason: Azurite does not implement Incremental Copy Blob.

- id: incremental-copy-blob/later-copy-after-new-page
  api_version: 2023-11-03
  outcome: unsupported
  request: PUT /{container}/blob?comp=incrementalcopy (set-up)
  differs:
  - the endpoint does not implement this (501 APINotImplemented)
  reason: Azurite does not implement Incremental Copy Blob.

- id: incremental-copy-blob/later-copy-after-shrinking
  api_version: 2023-11-03
  outcome: unsupported
  request: PUT /{container}/blob?comp=incrementalcopy (set-up)
  differs:
  - the endpoint does not implement this (501 APINotImplemented)
  reason: Azurite does not implement Incremental Copy Blob.

- id: incremental-copy-blob/later-copy-ignores-base
  api_version: 2023-11-03
  outcome: unsupported
  request: PUT /{container}/blob?comp=incrementalcopy (set-up)
  differs:
  - the endpoint does not implement this (501 APINotImplemented)
  reason: Azurite does not implement Incremental Copy Blob.

- id: incremental-copy-blob/later-copy-without-changes
  api_version: 2023-11-03
  outcome: unsupported
  request: PUT /{container}/blob?comp=incrementalcopy (set-up)
  differs:
  - the endpoint does not implement this (501 APINotImplemented)
  reason: Azurite does not implement Incremental Copy Blob.

- id: incremental-copy-blob/later-source-not-snapshot
  api_version: 2023-11-03
  outcome: unsupported
  request: PUT /{container}/blob?comp=incrementalcopy (set-up)
  differs:
  - the endpoint does not implement this (501 APINotImplemented)
  reason: Azurite does not implement Incremental Copy Blob.

- id: incremental-copy-blob/missing-container
  api_version: 2023-11-03
  outcome: unsupported
  request: PUT /{container}/blob?comp=incrementalcopy (set-up)
  differs:
  - the endpoint does not implement this (501 APINotImplemented)
  reason: Azurite does not implement Incremental Copy Blob.

- id: incremental-copy-blob/new-blob-if-match-etag
  api_version: 2023-11-03
  outcome: unsupported
  request: PUT /{container}/blob?comp=incrementalcopy
  differs:
  - the endpoint does not implement this (501 APINotImplemented)
  reason: Azurite does not implement Incremental Copy Blob.

- id: incremental-copy-blob/new-blob-if-match-wildcard
  api_version: 2023-11-03
  outcome: unsupported
  request: PUT /{container}/blob?comp=incrementalcopy
  differs:
  - the endpoint does not implement this (501 APINotImplemented)
  reason: Azurite does not implement Incremental Copy Blob.

- id: incremental-copy-blob/new-blob-if-modified-since
  api_version: 2023-11-03
  outcome: unsupported
  request: PUT /{container}/blob?comp=incrementalcopy
  differs:
  - the endpoint does not implement this (501 APINotImplemented)
  reason: Azurite does not implement Incremental Copy Blob.

- id: incremental-copy-blob/new-blob-if-none-match
  api_version: 2023-11-03
  outcome: unsupported
  request: PUT /{container}/blob?comp=incrementalcopy
  differs:
  - the endpoint does not implement this (501 APINotImplemented)
  reason: Azurite does not implement Incremental Copy Blob.

- id: incremental-copy-blob/new-blob-permission-create
  api_version: 2023-11-03
  outcome: unsupported
  request: PUT /{container}/blob?comp=incrementalcopy (control)
  differs:
  - the endpoint does not implement this (501 APINotImplemented)
  reason: Azurite does not implement Incremental Copy Blob.

- id: incremental-copy-blob/new-blob-permission-write
  api_version: 2023-11-03
  outcome: unsupported
  request: PUT /{container}/blob?comp=incrementalcopy (control)
  differs:
  - the endpoint does not implement this (501 APINotImplemented)
  reason: Azurite does not implement Incremental Copy Blob.

- id: incremental-copy-blob/no-content-length
  api_version: 2023-11-03
  outcome: unsupported
  request: PUT /{container}/blob?comp=incrementalcopy (set-up)
  differs:
  - the endpoint does not implement this (501 APINotImplemented)
  reason: Azurite does not implement Incremental Copy Blob.

- id: incremental-copy-blob/no-snapshot-while-pending
  api_version: 2023-11-03
  outcome: unsupported
  request: PUT /{container}/blob?comp=incrementalcopy
  differs:
  - the endpoint does not implement this (501 APINotImplemented)
  reason: Azurite does not implement Incremental Copy Blob.

- id: incremental-copy-blob/one-at-a-time
  api_version: 2023-11-03
  outcome: unsupported
  request: PUT /{container}/blob?comp=incrementalcopy (set-up)
  differs:
  - the endpoint does not implement this (501 APINotImplemented)
  reason: Azurite does not implement Incremental Copy Blob.

- id: incremental-copy-blob/ordinary-destination-append-blob
  api_version: 2023-11-03
  outcome: unsupported
  request: PUT /{container}/ordinary?comp=incrementalcopy
  differs:
  - the endpoint does not implement this (501 APINotImplemented)
  reason: Azurite does not implement Incremental Copy Blob.

- id: incremental-copy-blob/ordinary-destination-block-blob
  api_version: 2023-11-03
  outcome: unsupported
  request: PUT /{container}/ordinary?comp=incrementalcopy
  differs:
  - the endpoint does not implement this (501 APINotImplemented)
  reason: Azurite does not implement Incremental Copy Blob.

- id: incremental-copy-blob/ordinary-destination-page-blob
  api_version: 2023-11-03
  outcome: unsupported
  request: PUT /{container}/ordinary?comp=incrementalcopy
  differs:
  - the endpoint does not implement this (501 APINotImplemented)
  reason: Azurite does not implement Incremental Copy Blob.

- id: incremental-copy-blob/other-source-other-container
  api_version: 2023-11-03
  outcome: unsupported
  request: PUT /{container}/blob?comp=incrementalcopy (set-up)
  differs:
  - the endpoint does not implement this (501 APINotImplemented)
  reason: Azurite does not implement Incremental Copy Blob.

- id: incremental-copy-blob/other-source-other-name
  api_version: 2023-11-03
  outcome: unsupported
  request: PUT /{container}/blob?comp=incrementalcopy (set-up)
  differs:
  - the endpoint does not implement this (501 APINotImplemented)
  reason: Azurite does not implement Incremental Copy Blob.

- id: incremental-copy-blob/overwrite-wildcard
  api_version: 2023-11-03
  outcome: unsupported
  request: PUT /{container}/blob?comp=incrementalcopy (set-up)
  differs:
  - the endpoint does not implement this (501 APINotImplemented)
  reason: Azurite does not implement Incremental Copy Blob.

- id: incremental-copy-blob/page-diff-cleared
  api_version: 2023-11-03
  outcome: unsupported
  request: PUT /{container}/blob?comp=incrementalcopy (set-up)
  differs:
  - the endpoint does not implement this (501 APINotImplemented)
  reason: Azurite does not implement Incremental Copy Blob.

- id: incremental-copy-blob/page-diff-written
  api_version: 2023-11-03
  outcome: unsupported
  request: PUT /{container}/blob?comp=incrementalcopy (set-up)
  differs:
  - the endpoint does not implement this (501 APINotImplemented)
  reason: Azurite does not implement Incremental Copy Blob.

- id: incremental-copy-blob/pending-on-later-copy
  api_version: 2023-11-03
  outcome: unsupported
  request: PUT /{container}/blob?comp=incrementalcopy (set-up)
  differs:
  - the endpoint does not implement this (501 APINotImplemented)
  reason: Azurite does not implement Incremental Copy Blob.

- id: incremental-copy-blob/properties-copied
  api_version: 2023-11-03
  outcome: unsupported
  request: PUT /{container}/blob?comp=incrementalcopy
  differs:
  - the endpoint does not implement this (501 APINotImplemented)
  reason: Azurite does not implement Incremental Copy Blob.

- id: incremental-copy-blob/recreated-source-copy-blob
  api_version: 2023-11-03
  outcome: unsupported
  request: PUT /{container}/blob?comp=incrementalcopy (set-up)
  differs:
  - the endpoint does not implement this (501 APINotImplemented)
  reason: Azurite does not implement Incremental Copy Blob.

- id: incremental-copy-blob/recreated-source-put-blob
  api_version: 2023-11-03
  outcome: unsupported
  request: PUT /{container}/blob?comp=incrementalcopy (set-up)
  differs:
  - the endpoint does not implement this (501 APINotImplemented)
  reason: Azurite does not implement Incremental Copy Blob.

- id: incremental-copy-blob/request-id
  api_version: 2023-11-03
  outcome: unsupported
  request: PUT /{container}/blob?comp=incrementalcopy (set-up)
  differs:
  - the endpoint does not implement this (501 APINotImplemented)
  reason: Azurite does not implement Incremental Copy Blob.

- id: incremental-copy-blob/restored-blob-is-ordinary
  api_version: 2023-11-03
  outcome: unsupported
  request: PUT /{container}/blob?comp=incrementalcopy (set-up)
  differs:
  - the endpoint does not implement this (501 APINotImplemented)
  reason: Azurite does not implement Incremental Copy Blob.

- id: incremental-copy-blob/sas-account-permission
  api_version: 2023-11-03
  outcome: unsupported
  request: PUT /{container}/blob?comp=incrementalcopy (set-up)
  differs:
  - the endpoint does not implement this (501 APINotImplemented)
  reason: Azurite does not implement Incremental Copy Blob.

- id: incremental-copy-blob/sas-container
  api_version: 2023-11-03
  outcome: unsupported
  request: PUT /{container}/blob?comp=incrementalcopy (set-up)
  differs:
  - the endpoint does not implement this (501 APINotImplemented)
  reason: Azurite does not implement Incremental Copy Blob.

- id: incremental-copy-blob/sas-expired
  api_version: 2023-11-03
  outcome: unsupported
  request: PUT /{container}/blob?comp=incrementalcopy (set-up)
  differs:
  - the endpoint does not implement this (501 APINotImplemented)
  reason: Azurite does not implement Incremental Copy Blob.

- id: incremental-copy-blob/sas-other-blob
  api_version: 2023-11-03
  outcome: unsupported
  request: PUT /{container}/blob?comp=incrementalcopy (set-up)
  differs:
  - the endpoint does not implement this (501 APINotImplemented)
  reason: Azurite does not implement Incremental Copy Blob.

- id: incremental-copy-blob/sas-permission
  api_version: 2023-11-03
  outcome: unsupported
  request: PUT /{container}/blob?comp=incrementalcopy (set-up)
  differs:
  - the endpoint does not implement this (501 APINotImplemented)
  reason: Azurite does not implement Incremental Copy Blob.

- id: incremental-copy-blob/sas-wrong-signature
  api_version: 2023-11-03
  outcome: unsupported
  request: PUT /{container}/blob?comp=incrementalcopy (set-up)
  differs:
  - the endpoint does not implement this (501 APINotImplemented)
  reason: Azurite does not implement Incremental Copy Blob.

- id: incremental-copy-blob/skipped-snapshot
  api_version: 2023-11-03
  outcome: unsupported
  request: PUT /{container}/blob?comp=incrementalcopy (set-up)
  differs:
  - the endpoint does not implement this (501 APINotImplemented)
  reason: Azurite does not implement Incremental Copy Blob.

- id: incremental-copy-blob/snapshot-from-before-recreation
  api_version: 2023-11-03
  outcome: unsupported
  request: PUT /{container}/blob?comp=incrementalcopy (set-up)
  differs:
  - the endpoint does not implement this (501 APINotImplemented)
  reason: Azurite does not implement Incremental Copy Blob.

- id: incremental-copy-blob/source-append-blob
  api_version: 2023-11-03
  outcome: unsupported
  request: PUT /{container}/blob?comp=incrementalcopy
  differs:
  - the endpoint does not implement this (501 APINotImplemented)
  reason: Azurite does not implement Incremental Copy Blob.

- id: incremental-copy-blob/source-blob-missing
  api_version: 2023-11-03
  outcome: unsupported
  request: PUT /{container}/blob?comp=incrementalcopy
  differs:
  - the endpoint does not implement this (501 APINotImplemented)
  reason: Azurite does not implement Incremental Copy Blob.

- id: incremental-copy-blob/source-block-blob
  api_version: 2023-11-03
  outcome: unsupported
  request: PUT /{container}/blob?comp=incrementalcopy
  differs:
  - the endpoint does not implement this (501 APINotImplemented)
  reason: Azurite does not implement Incremental Copy Blob.

- id: incremental-copy-blob/source-encoded-name
  api_version: 2023-11-03
  outcome: unsupported
  request: PUT /{container}/blob?comp=incrementalcopy
  differs:
  - the endpoint does not implement this (501 APINotImplemented)
  reason: Azurite does not implement Incremental Copy Blob.

- id: incremental-copy-blob/source-encoded-snapshot
  api_version: 2023-11-03
  outcome: unsupported
  request: PUT /{container}/blob?comp=incrementalcopy (set-up)
  differs:
  - the endpoint does not implement this (501 APINotImplemented)
  reason: Azurite does not implement Incremental Copy Blob.

- id: incremental-copy-blob/source-error-details
  api_version: 2024-08-04
  outcome: unsupported
  request: PUT /{container}/blob?comp=incrementalcopy (set-up)
  differs:
  - the endpoint does not implement this (501 APINotImplemented)
  reason: Azurite does not implement Incremental Copy Blob.

- id: incremental-copy-blob/source-gzip
  api_version: 2023-11-03
  outcome: unsupported
  request: PUT /{container}/blob?comp=incrementalcopy (set-up)
  differs:
  - the endpoint does not implement this (501 APINotImplemented)
  reason: Azurite does not implement Incremental Copy Blob.

- id: incremental-copy-blob/source-header-missing
  api_version: 2023-11-03
  outcome: unsupported
  request: PUT /{container}/blob?comp=incrementalcopy (set-up)
  differs:
  - the endpoint does not implement this (501 APINotImplemented)
  reason: Azurite does not implement Incremental Copy Blob.

- id: incremental-copy-blob/source-in-other-container
  api_version: 2023-11-03
  outcome: unsupported
  request: PUT /{container}/blob?comp=incrementalcopy
  differs:
  - the endpoint does not implement this (501 APINotImplemented)
  reason: Azurite does not implement Incremental Copy Blob.

- id: incremental-copy-blob/source-leased
  api_version: 2023-11-03
  outcome: unsupported
  request: PUT /{container}/blob?comp=incrementalcopy (set-up)
  differs:
  - the endpoint does not implement this (501 APINotImplemented)
  reason: Azurite does not implement Incremental Copy Blob.

- id: incremental-copy-blob/source-not-snapshot
  api_version: 2023-11-03
  outcome: unsupported
  request: PUT /{container}/blob?comp=incrementalcopy
  differs:
  - the endpoint does not implement this (501 APINotImplemented)
  reason: Azurite does not implement Incremental Copy Blob.

- id: incremental-copy-blob/source-public
  api_version: 2023-11-03
  outcome: unsupported
  request: PUT /{container}/blob?comp=incrementalcopy
  differs:
  - the endpoint does not implement this (501 APINotImplemented)
  reason: Azurite does not implement Incremental Copy Blob.

- id: incremental-copy-blob/source-sas-base-blob
  api_version: 2023-11-03
  outcome: unsupported
  request: PUT /{container}/blob?comp=incrementalcopy
  differs:
  - the endpoint does not implement this (501 APINotImplemented)
  reason: Azurite does not implement Incremental Copy Blob.

- id: incremental-copy-blob/source-sas-container
  api_version: 2023-11-03
  outcome: unsupported
  request: PUT /{container}/blob?comp=incrementalcopy
  differs:
  - the endpoint does not implement this (501 APINotImplemented)
  reason: Azurite does not implement Incremental Copy Blob.

- id: incremental-copy-blob/source-sas-snapshot
  api_version: 2023-11-03
  outcome: unsupported
  request: PUT /{container}/blob?comp=incrementalcopy
  differs:
  - the endpoint does not implement this (501 APINotImplemented)
  reason: Azurite does not implement Incremental Copy Blob.

- id: incremental-copy-blob/source-snapshot-deleted
  api_version: 2023-11-03
  outcome: unsupported
  request: PUT /{container}/blob?comp=incrementalcopy (set-up)
  differs:
  - the endpoint does not implement this (501 APINotImplemented)
  reason: Azurite does not implement Incremental Copy Blob.

- id: incremental-copy-blob/source-snapshot-missing
  api_version: 2023-11-03
  outcome: unsupported
  request: PUT /{container}/blob?comp=incrementalcopy
  differs:
  - the endpoint does not implement this (501 APINotImplemented)
  reason: Azurite does not implement Incremental Copy Blob.

- id: incremental-copy-blob/source-unauthorized-no-read-permission
  api_version: 2023-11-03
  outcome: unsupported
  request: PUT /{container}/blob?comp=incrementalcopy (set-up)
  differs:
  - the endpoint does not implement this (501 APINotImplemented)
  reason: Azurite does not implement Incremental Copy Blob.

- id: incremental-copy-blob/source-unauthorized-no-sas
  api_version: 2023-11-03
  outcome: unsupported
  request: PUT /{container}/blob?comp=incrementalcopy (set-up)
  differs:
  - the endpoint does not implement this (501 APINotImplemented)
  reason: Azurite does not implement Incremental Copy Blob.

- id: incremental-copy-blob/source-unauthorized-other-blobs-sas
  api_version: 2023-11-03
  outcome: unsupported
  request: PUT /{container}/blob?comp=incrementalcopy (set-up)
  differs:
  - the endpoint does not implement this (501 APINotImplemented)
  reason: Azurite does not implement Incremental Copy Blob.

- id: incremental-copy-blob/source-untouched
  api_version: 2023-11-03
  outcome: unsupported
  request: PUT /{container}/blob?comp=incrementalcopy
  differs:
  - the endpoint does not implement this (501 APINotImplemented)
  reason: Azurite does not implement Incremental Copy Blob.

- id: incremental-copy-blob/source-url-length
  api_version: 2023-11-03
  outcome: unsupported
  request: PUT /{container}/blob?comp=incrementalcopy
  differs:
  - the endpoint does not implement this (501 APINotImplemented)
  reason: Azurite does not implement Incremental Copy Blob.

- id: incremental-copy-blob/source-url-not-a-blob
  api_version: 2023-11-03
  outcome: unsupported
  request: PUT /{container}/blob?comp=incrementalcopy
  differs:
  - the endpoint does not implement this (501 APINotImplemented)
  reason: Azurite does not implement Incremental Copy Blob.

- id: incremental-copy-blob/source-url-not-a-url
  api_version: 2023-11-03
  outcome: unsupported
  request: PUT /{container}/blob?comp=incrementalcopy
  differs:
  - the endpoint does not implement this (501 APINotImplemented)
  reason: Azurite does not implement Incremental Copy Blob.

- id: incremental-copy-blob/third-copy
  api_version: 2023-11-03
  outcome: unsupported
  request: PUT /{container}/blob?comp=incrementalcopy (set-up)
  differs:
  - the endpoint does not implement this (501 APINotImplemented)
  reason: Azurite does not implement Incremental Copy Blob.

- id: incremental-copy-blob/timeout-accepted
  api_version: 2023-11-03
  outcome: unsupported
  request: PUT /{container}/blob?comp=incrementalcopy (set-up)
  differs:
  - the endpoint does not implement this (501 APINotImplemented)
  reason: Azurite does not implement Incremental Copy Blob.

- id: incremental-copy-blob/timeout-over-maximum
  api_version: 2023-11-03
  outcome: unsupported
  request: PUT /{container}/blob?comp=incrementalcopy (set-up)
  differs:
  - the endpoint does not implement this (501 APINotImplemented)
  reason: Azurite does not implement Incremental Copy Blob.

- id: incremental-copy-blob/version-in-the-future
  api_version: 2023-11-03
  outcome: unsupported
  request: PUT /{container}/blob?comp=incrementalcopy (set-up)
  differs:
  - the endpoint does not implement this (501 APINotImplemented)
  reason: Azurite does not implement Incremental Copy Blob.

- id: incremental-copy-blob/version-malformed
  api_version: 2023-11-03
  outcome: unsupported
  request: PUT /{container}/blob?comp=incrementalcopy (set-up)
  differs:
  - the endpoint does not implement this (501 APINotImplemented)
  reason: Azurite does not implement Incremental Copy Blob.

- id: incremental-copy-blob/version-missing
  api_version: 2023-11-03
  outcome: unsupported
  request: PUT /{container}/blob?comp=incrementalcopy (set-up)
  differs:
  - the endpoint does not implement this (501 APINotImplemented)
  reason: Azurite does not implement Incremental Copy Blob.

- id: incremental-copy-blob/version-never-released
  api_version: 2023-11-03
  outcome: unsupported
  request: PUT /{container}/blob?comp=incrementalcopy (set-up)
  differs:
  - the endpoint does not implement this (501 APINotImplemented)
  reason: Azurite does not implement Incremental Copy Blob.

- id: incremental-copy-blob/version-older-repeated
  api_version: 2023-11-03
  outcome: unsupported
  request: PUT /{container}/blob?comp=incrementalcopy (set-up)
  differs:
  - the endpoint does not implement this (501 APINotImplemented)
  reason: Azurite does not implement Incremental Copy Blob.

- id: incremental-copy-blob/version-repeated
  api_version: 2023-11-03
  outcome: unsupported
  request: PUT /{container}/blob?comp=incrementalcopy (set-up)
  differs:
  - the endpoint does not implement this (501 APINotImplemented)
  reason: Azurite does not implement Incremental Copy Blob.

- id: lease-blob/bad-break-period-negative
  api_version: 2023-11-03
  outcome: fail
  request: PUT /{container}/blob?comp=lease
  differs:
  - 'status: expected 400, got 500'
  reason: A negative break period gets 500.

- id: lease-blob/bad-break-period-too-long
  api_version: 2023-11-03
  outcome: fail
  request: PUT /{container}/blob?comp=lease
  differs:
  - 'status: expected 400, got 202'
  reason: A break period of more than 60 seconds is accepted.

- id: lease-blob/bad-duration-not-a-number
  api_version: 2023-11-03
  outcome: fail
  request: PUT /{container}/blob?comp=lease
  differs:
  - 'error code: expected InvalidHeaderValue, got (absent)'
  reason: Azurite's 400 has no error code.

- id: lease-blob/break-period-ends
  api_version: 2023-11-03
  outcome: fail
  request: PUT /{container}/blob
  differs:
  - 'error code: expected LeaseLost, got LeaseNotPresentWithBlobOperation'
  reason: A write with the id of a lease that has ended gets LeaseNotPresentWithBlobOperation instead of LeaseLost.

- id: lease-blob/error-names-invalid-header
  api_version: 2023-11-03
  outcome: fail
  request: PUT /{container}/blob?comp=lease
  differs:
  - 'status: expected 400, got 201'
  reason: Lease ids are not checked to be GUIDs.

- id: lease-blob/guid-form-braces
  api_version: 2023-11-03
  outcome: fail
  request: PUT /{container}/blob?comp=lease (number 2)
  differs:
  - 'status: expected 200, got 409 LeaseIdMismatchWithLeaseOperation'
  reason: Lease ids are treated as text, so another spelling of the same GUID is a different id.

- id: lease-blob/guid-form-no-hyphens
  api_version: 2023-11-03
  outcome: fail
  request: PUT /{container}/blob?comp=lease (number 2)
  differs:
  - 'status: expected 200, got 409 LeaseIdMismatchWithLeaseOperation'
  reason: Lease ids are treated as text, so another spelling of the same GUID is a different id.

- id: lease-blob/guid-form-parentheses
  api_version: 2023-11-03
  outcome: fail
  request: PUT /{container}/blob?comp=lease (number 2)
  differs:
  - 'status: expected 200, got 409 LeaseIdMismatchWithLeaseOperation'
  reason: Lease ids are treated as text, so another spelling of the same GUID is a different id.

- id: lease-blob/guid-form-upper-case
  api_version: 2023-11-03
  outcome: fail
  request: PUT /{container}/blob?comp=lease (number 2)
  differs:
  - 'status: expected 200, got 409 LeaseIdMismatchWithLeaseOperation'
  reason: Lease ids are treated as text, so another spelling of the same GUID is a different id.

- id: lease-blob/guid-returned-with-hyphens
  api_version: 2023-11-03
  outcome: fail
  request: PUT /{container}/blob?comp=lease
  differs:
  - 'header x-ms-lease-id: expected {uuid}, got {lease}'
  reason: Lease ids are treated as text, so another spelling of the same GUID is a different id.

- id: lease-blob/no-content-length
  api_version: 2023-11-03
  outcome: fail
  request: PUT /{container}/blob?comp=lease
  differs:
  - 'status: expected 411, got 201'
  reason: Azurite accepts a PUT with no body and no Content-Length, where Azure answers 411.

- id: lease-blob/no-duration
  api_version: 2023-11-03
  outcome: fail
  request: PUT /{container}/blob?comp=lease
  differs:
  - 'status: expected 400, got 201'
  - 'error code: expected MissingRequiredHeader, got (absent)'
  reason: A lease is acquired without x-ms-lease-duration.

- id: lease-blob/not-a-guid-acquire
  api_version: 2023-11-03
  outcome: fail
  request: PUT /{container}/blob?comp=lease
  differs:
  - 'status: expected 400, got 201'
  - 'error code: expected InvalidHeaderValue, got (absent)'
  reason: Lease ids are not checked to be GUIDs.

- id: lease-blob/not-a-guid-change-from
  api_version: 2023-11-03
  outcome: fail
  request: PUT /{container}/blob?comp=lease
  differs:
  - 'status: expected 400, got 409'
  - 'error code: expected InvalidHeaderValue, got LeaseIdMismatchWithLeaseOperation'
  reason: Lease ids are not checked to be GUIDs.

- id: lease-blob/not-a-guid-change-to
  api_version: 2023-11-03
  outcome: fail
  request: PUT /{container}/blob?comp=lease
  differs:
  - 'status: expected 400, got 200'
  - 'error code: expected InvalidHeaderValue, got (absent)'
  reason: Lease ids are not checked to be GUIDs.

- id: lease-blob/not-a-guid-release
  api_version: 2023-11-03
  outcome: fail
  request: PUT /{container}/blob?comp=lease
  differs:
  - 'status: expected 400, got 409'
  - 'error code: expected InvalidHeaderValue, got LeaseIdMismatchWithLeaseOperation'
  reason: Lease ids are not checked to be GUIDs.

- id: lease-blob/not-a-guid-renew
  api_version: 2023-11-03
  outcome: fail
  request: PUT /{container}/blob?comp=lease
  differs:
  - 'status: expected 400, got 409'
  - 'error code: expected InvalidHeaderValue, got LeaseIdMismatchWithLeaseOperation'
  reason: Lease ids are not checked to be GUIDs.

- id: lease-blob/version-repeated
  api_version: 2023-11-03
  outcome: fail
  request: PUT /{container}/blob?comp=lease
  differs:
  - 'header x-ms-version: expected 2023-11-03, got 2026-06-06'
  reason: The response names the emulator's own version, not the one requested.

- id: lease-container/action-missing
  api_version: 2023-11-03
  outcome: fail
  request: PUT /{container}-box?restype=container&comp=lease
  differs:
  - 'status: expected 400, got 409 ContainerAlreadyExists'
  reason: A lease request that lacks a required header, or has an unknown action, is taken for Create Container.

- id: lease-container/action-unknown
  api_version: 2023-11-03
  outcome: fail
  request: PUT /{container}-box?restype=container&comp=lease
  differs:
  - 'status: expected 400, got 409 ContainerAlreadyExists'
  reason: A lease request that lacks a required header, or has an unknown action, is taken for Create Container.

- id: lease-container/break-period-61
  api_version: 2023-11-03
  outcome: fail
  request: PUT /{container}-box?restype=container&comp=lease
  differs:
  - 'status: expected 400, got 202'
  reason: A break period of more than 60 seconds is accepted.

- id: lease-container/change-without-proposed-id
  api_version: 2023-11-03
  outcome: fail
  request: PUT /{container}-box?restype=container&comp=lease
  differs:
  - 'status: expected 400, got 409 ContainerAlreadyExists'
  reason: A lease request that lacks a required header, or has an unknown action, is taken for Create Container.

- id: lease-container/no-content-length
  api_version: 2023-11-03
  outcome: fail
  request: PUT /{container}-box?restype=container&comp=lease
  differs:
  - 'status: expected 411, got 201'
  reason: Azurite accepts a PUT with no body and no Content-Length, where Azure answers 411.

- id: lease-container/proposed-id-not-a-guid
  api_version: 2023-11-03
  outcome: fail
  request: PUT /{container}-box?restype=container&comp=lease
  differs:
  - 'status: expected 400, got 201'
  - 'error code: expected InvalidHeaderValue, got (absent)'
  reason: Lease ids are not checked to be GUIDs.

- id: lease-container/release-without-id
  api_version: 2023-11-03
  outcome: fail
  request: PUT /{container}-box?restype=container&comp=lease
  differs:
  - 'status: expected 400, got 409 ContainerAlreadyExists'
  reason: A lease request that lacks a required header, or has an unknown action, is taken for Create Container.

- id: lease-container/renew-without-id
  api_version: 2023-11-03
  outcome: fail
  request: PUT /{container}-box?restype=container&comp=lease
  differs:
  - 'status: expected 400, got 409 ContainerAlreadyExists'
  reason: A lease request that lacks a required header, or has an unknown action, is taken for Create Container.

- id: lease-container/version-repeated
  api_version: 2023-11-03
  outcome: fail
  request: PUT /{container}-box?restype=container&comp=lease
  differs:
  - 'header x-ms-version: expected 2023-11-03, got 2026-06-06'
  reason: The response names the emulator's own version, not the one requested.

- id: list-blobs/append-blob-at-old-version
  api_version: 2023-11-03
  outcome: fail
  request: GET /{container}?restype=container&comp=list
  differs:
  - 'status: expected 409, got 200'
  - 'error code: expected FeatureVersionMismatch, got (absent)'
  reason: Append blobs are listed at a version that predates them.

- id: list-blobs/auth-wrong-key
  api_version: 2023-11-03
  outcome: fail
  request: GET /{container}?restype=container&comp=list
  differs:
  - 'error code: expected AuthenticationFailed, got AuthorizationFailure'
  reason: A wrong signature gets the code AuthorizationFailure, not AuthenticationFailed.

- id: list-blobs/bad-marker-base64
  api_version: 2023-11-03
  outcome: fail
  request: GET /{container}?restype=container&comp=list&marker=AAAAAAAA
  differs:
  - 'status: expected 400, got 200'
  reason: A marker that no listing gave out is accepted.

- id: list-blobs/bad-marker-blob-name
  api_version: 2023-11-03
  outcome: fail
  request: GET /{container}?restype=container&comp=list&marker=notes.txt
  differs:
  - 'status: expected 400, got 200'
  reason: A marker that no listing gave out is accepted.

- id: list-blobs/client-request-id-over-limit
  api_version: 2023-11-03
  outcome: fail
  request: GET /{container}?restype=container&comp=list (number 2)
  differs:
  - 'any of: expected status: 400; or header x-ms-client-request-id: other than {padding}, or (absent), got header x-ms-client-request-id: {padding}; status: 200'
  reason: A client request id of more than 1,024 characters is repeated in full.

- id: list-blobs/copy-forgotten-put-block-list
  api_version: 2023-11-03
  outcome: fail
  request: GET /{container}?restype=container&comp=list&include=copy
  differs:
  - 'xml EnumerationResults/Blobs/Blob/Properties/CopyId: expected 0 nodes, got 1 node'
  - 'xml EnumerationResults/Blobs/Blob/Properties/CopyStatus: expected 0 nodes, got 1 node'
  - 'xml EnumerationResults/Blobs/Blob/Properties/CopySource: expected 0 nodes, got 1 node'
  - 'xml EnumerationResults/Blobs/Blob/Properties/CopyProgress: expected 0 nodes, got 1 node'
  - 'xml EnumerationResults/Blobs/Blob/Properties/CopyCompletionTime: expected 0 nodes, got 1 node'
  reason: Copy properties are still listed after Put Block List.

- id: list-blobs/copy-forgotten-set-blob-properties
  api_version: 2023-11-03
  outcome: fail
  request: GET /{container}?restype=container&comp=list&include=copy
  differs:
  - 'xml EnumerationResults/Blobs/Blob/Properties/CopyId: expected 0 nodes, got 1 node'
  - 'xml EnumerationResults/Blobs/Blob/Properties/CopyStatus: expected 0 nodes, got 1 node'
  - 'xml EnumerationResults/Blobs/Blob/Properties/CopySource: expected 0 nodes, got 1 node'
  - 'xml EnumerationResults/Blobs/Blob/Properties/CopyProgress: expected 0 nodes, got 1 node'
  - 'xml EnumerationResults/Blobs/Blob/Properties/CopyCompletionTime: expected 0 nodes, got 1 node'
  reason: Copy properties are still listed after Set Blob Properties.

- id: list-blobs/date-missing
  api_version: 2023-11-03
  outcome: fail
  request: GET /{container}?restype=container&comp=list
  differs:
  - 'status: expected 4xx, got 200'
  reason: A signed request with no date is accepted.

- id: list-blobs/date-too-old
  api_version: 2023-11-03
  outcome: fail
  request: GET /{container}?restype=container&comp=list
  differs:
  - 'status: expected 403, got 200'
  reason: A signed request more than 15 minutes old is accepted.

- id: list-blobs/delimiter-string
  api_version: 2023-11-03
  outcome: fail
  request: GET /{container}?restype=container&comp=list&delimiter=--
  differs:
  - 'xml EnumerationResults/Blobs/BlobPrefix/Name: expected [c--], got [c-]'
  reason: With a delimiter of several characters, the prefix ends after the first.

- id: list-blobs/encoded-name
  api_version: 2023-11-03
  outcome: fail
  request: GET /{container}?restype=container&comp=list
  differs:
  - 'status: expected 200, got 500'
  reason: A name with a character that XML cannot hold makes the listing fail with 500.

- id: list-blobs/include-unknown
  api_version: 2023-11-03
  outcome: fail
  request: GET /{container}?restype=container&comp=list&include=everything
  differs:
  - 'error code: expected InvalidQueryParameterValue, got (absent)'
  reason: Azurite's 400 has no error code.

- id: list-blobs/pages-with-snapshots
  api_version: 2023-11-03
  outcome: fail
  request: GET /{container}?restype=container&comp=list&include=snapshots&maxresults=1
  differs:
  - 'xml EnumerationResults/Blobs/Blob/Snapshot: expected [{time}], got []'
  - 'xml EnumerationResults/NextMarker: expected other than (empty), got (empty)'
  flaky: true
  reason: With one entry a page, only one of a blob and its snapshot is listed. Which one depends on what else Azurite holds.

- id: list-blobs/parameters-left-out
  api_version: 2023-11-03
  outcome: fail
  request: GET /{container}?restype=container&comp=list
  differs:
  - 'xml EnumerationResults/Prefix: expected 0 nodes, got 1 node'
  - 'xml EnumerationResults/MaxResults: expected 0 nodes, got 1 node'
  - 'xml EnumerationResults/Marker: expected 0 nodes, got 1 node'
  reason: Prefix, Marker and MaxResults are in the body although the request had none.

- id: list-blobs/rehydrate-priority
  api_version: 2023-11-03
  outcome: fail
  request: GET /{container}?restype=container&comp=list
  differs:
  - 'xml EnumerationResults/Blobs/Blob/Properties/RehydratePriority: expected Standard, got (absent)'
  reason: A blob leaves the archive at once, so it is listed with no rehydration priority.

- id: list-blobs/rehydrating
  api_version: 2023-11-03
  outcome: fail
  request: GET /{container}?restype=container&comp=list
  differs:
  - 'xml EnumerationResults/Blobs/Blob/Properties/AccessTier: expected Archive, got Hot'
  - 'xml EnumerationResults/Blobs/Blob/Properties/ArchiveStatus: expected rehydrate-pending-to-hot, got (absent)'
  reason: A blob leaves the archive at once, with no archive status.

- id: list-blobs/snapshot-has-no-lease
  api_version: 2023-11-03
  outcome: fail
  request: GET /{container}?restype=container&comp=list&include=snapshots
  differs:
  - 'xml EnumerationResults/Blobs/Blob[Snapshot]/Properties/LeaseStatus: expected 0 nodes, got 1 node'
  reason: Azurite lists a snapshot with a LeaseStatus element.

- id: list-blobs/snapshots-with-delimiter
  api_version: 2023-11-03
  outcome: fail
  request: GET /{container}?restype=container&comp=list&include=snapshots&delimiter=%2F
  differs:
  - 'status: expected 400, got 200'
  - 'error code: expected InvalidQueryParameter or InvalidQueryParameterValue, got (absent)'
  reason: Snapshots together with a delimiter are accepted at version 2018-03-28.

- id: list-blobs/tier-inferred
  api_version: 2023-11-03
  outcome: fail
  request: GET /{container}?restype=container&comp=list
  differs:
  - 'xml EnumerationResults/Blobs/Blob/Properties/AccessTierChangeTime: expected 0 nodes, got 1 node'
  reason: A blob whose tier was never set is listed with a time of change.

- id: list-blobs/uncommitted-has-no-properties
  api_version: 2023-11-03
  outcome: fail
  request: GET /{container}?restype=container&comp=list&include=uncommittedblobs
  differs:
  - 'xml EnumerationResults/Blobs/Blob/Properties/Etag: expected 0 nodes, got 1 node'
  - 'xml EnumerationResults/Blobs/Blob/Properties/Last-Modified: expected 0 nodes, got 1 node'
  reason: An uncommitted blob is listed with an ETag and a Last-Modified.

- id: list-blobs/uncommitted-tier
  api_version: 2023-11-03
  outcome: fail
  request: GET /{container}?restype=container&comp=list&include=uncommittedblobs
  differs:
  - 'xml EnumerationResults/Blobs/Blob[Name=staged]/Properties/AccessTier: expected (present), got (absent)'
  - 'xml EnumerationResults/Blobs/Blob[Name=staged]/Properties/AccessTierInferred: expected true, got (absent)'
  reason: A blob that has only uncommitted blocks is listed without a tier.

- id: list-blobs/unset-properties
  api_version: 2023-11-03
  outcome: fail
  request: GET /{container}?restype=container&comp=list
  differs:
  - 'xml EnumerationResults/Blobs/Blob/Properties/Content-Encoding: expected (empty), got (absent)'
  - 'xml EnumerationResults/Blobs/Blob/Properties/Content-Language: expected (empty), got (absent)'
  - 'xml EnumerationResults/Blobs/Blob/Properties/Content-Disposition: expected (empty), got (absent)'
  - 'xml EnumerationResults/Blobs/Blob/Properties/Content-MD5: expected (empty), got (absent)'
  - 'xml EnumerationResults/Blobs/Blob/Properties/Cache-Control: expected (empty), got (absent)'
  reason: Azurite leaves out the elements of content properties that are not set, where Azure lists them empty.

- id: list-blobs/version-repeated
  api_version: 2023-11-03
  outcome: fail
  request: GET /{container}?restype=container&comp=list
  differs:
  - 'header x-ms-version: expected 2023-11-03, got 2026-06-06'
  reason: The response names the emulator's own version, not the one requested.

- id: list-blobs/without-copy
  api_version: 2023-11-03
  outcome: fail
  request: GET /{container}?restype=container&comp=list
  differs:
  - 'xml EnumerationResults/Blobs/Blob/Properties/CopyId: expected 0 nodes, got 1 node'
  - 'xml EnumerationResults/Blobs/Blob/Properties/CopyStatus: expected 0 nodes, got 1 node'
  - 'xml EnumerationResults/Blobs/Blob/Properties/CopySource: expected 0 nodes, got 1 node'
  - 'xml EnumerationResults/Blobs/Blob/Properties/CopyProgress: expected 0 nodes, got 1 node'
  - 'xml EnumerationResults/Blobs/Blob/Properties/CopyCompletionTime: expected 0 nodes, got 1 node'
  reason: Copy properties are listed without include=copy.

- id: list-containers/account-encryption-key
  api_version: 2023-11-03
  outcome: fail
  request: GET /?comp=list&prefix={container}-box
  differs:
  - 'xml EnumerationResults/Containers/Container/Properties/DefaultEncryptionScope: expected $account-encryption-key, got (absent)'
  - 'xml EnumerationResults/Containers/Container/Properties/DenyEncryptionScopeOverride: expected false, got (absent)'
  reason: Containers have no default encryption scope.

- id: list-containers/bad-marker
  api_version: 2023-11-03
  outcome: fail
  request: GET /?comp=list&prefix={container}-box&marker=garbage
  differs:
  - 'status: expected 400, got 200'
  - 'error code: expected OutOfRangeInput, got (absent)'
  reason: A marker that no listing gave out is accepted.

- id: list-containers/echo
  api_version: 2023-11-03
  outcome: fail
  request: GET /?comp=list&prefix={container}-box
  differs:
  - 'xml EnumerationResults/MaxResults: expected (absent), got 5000'
  reason: The list has MaxResults though the request gave none.

- id: list-containers/echo-paging
  api_version: 2023-11-03
  outcome: fail
  request: GET /?comp=list&prefix={container}-&maxresults=1&marker={marker}
  differs:
  - 'xml EnumerationResults/Marker: expected {marker}, got (absent)'
  reason: The list does not repeat the marker.

- id: list-containers/immutable-versions
  api_version: 2023-11-03
  outcome: fail
  request: GET /?comp=list&prefix={container}-box
  differs:
  - 'xml EnumerationResults/Containers/Container/Properties/ImmutableStorageWithVersioningEnabled: expected in the format boolean, got (absent)'
  reason: Containers do not tell whether their versions can be made immutable.

- id: list-containers/version-repeated
  api_version: 2023-11-03
  outcome: fail
  request: GET /?comp=list&prefix={container}-box
  differs:
  - 'header x-ms-version: expected 2023-11-03, got 2026-06-06'
  reason: The response names the emulator's own version, not the one requested.

- id: put-blob-from-url/auth-anonymous
  api_version: 2023-11-03
  outcome: unsupported
  request: PUT /{container}/blob (control)
  differs:
  - the endpoint does not implement this (501 APINotImplemented)
  reason: Azurite does not implement Put Blob From URL.

- id: put-blob-from-url/blob-type-append
  api_version: 2023-11-03
  outcome: unsupported
  request: PUT /{container}/blob
  differs:
  - the endpoint does not implement this (501 APINotImplemented)
  reason: Azurite does not implement Put Blob From URL.

- id: put-blob-from-url/blob-type-page
  api_version: 2023-11-03
  outcome: unsupported
  request: PUT /{container}/blob
  differs:
  - the endpoint does not implement this (501 APINotImplemented)
  reason: Azurite does not implement Put Blob From URL.

- id: put-blob-from-url/blob-type-unknown
  api_version: 2023-11-03
  outcome: unsupported
  request: PUT /{container}/blob
  differs:
  - the endpoint does not implement this (501 APINotImplemented)
  reason: Azurite does not implement Put Blob From URL.

- id: put-blob-from-url/blocks-not-kept
  api_version: 2023-11-03
  outcome: unsupported
  request: PUT /{container}/blob
  differs:
  - the endpoint does not implement this (501 APINotImplemented)
  reason: Azurite does not implement Put Blob From URL.

- id: put-blob-from-url/clears-broken-lease
  api_version: 2023-11-03
  outcome: unsupported
  request: PUT /{container}/blob
  differs:
  - the endpoint does not implement this (501 APINotImplemented)
  reason: Azurite does not implement Put Blob From URL.

- id: put-blob-from-url/content-crc64
  api_version: 2023-11-03
  outcome: unsupported
  request: PUT /{container}/blob
  differs:
  - the endpoint does not implement this (501 APINotImplemented)
  reason: Azurite does not implement Put Blob From URL.

- id: put-blob-from-url/etag
  api_version: 2023-11-03
  outcome: unsupported
  request: PUT /{container}/blob
  differs:
  - the endpoint does not implement this (501 APINotImplemented)
  reason: Azurite does not implement Put Blob From URL.

- id: put-blob-from-url/first-version
  api_version: 2023-11-03
  outcome: unsupported
  request: PUT /{container}/blob
  differs:
  - the endpoint does not implement this (501 APINotImplemented)
  reason: Azurite does not implement Put Blob From URL.

- id: put-blob-from-url/from-other-type-append
  api_version: 2023-11-03
  outcome: unsupported
  request: PUT /{container}/blob
  differs:
  - the endpoint does not implement this (501 APINotImplemented)
  reason: Azurite does not implement Put Blob From URL.

- id: put-blob-from-url/from-other-type-page
  api_version: 2023-11-03
  outcome: unsupported
  request: PUT /{container}/blob
  differs:
  - the endpoint does not implement this (501 APINotImplemented)
  reason: Azurite does not implement Put Blob From URL.

- id: put-blob-from-url/if-match-stale
  api_version: 2023-11-03
  outcome: unsupported
  request: PUT /{container}/blob
  differs:
  - the endpoint does not implement this (501 APINotImplemented)
  reason: Azurite does not implement Put Blob From URL.

- id: put-blob-from-url/if-modified-since-same-second
  api_version: 2023-11-03
  outcome: unsupported
  request: PUT /{container}/blob
  differs:
  - the endpoint does not implement this (501 APINotImplemented)
  reason: Azurite does not implement Put Blob From URL.

- id: put-blob-from-url/if-none-match-current
  api_version: 2023-11-03
  outcome: unsupported
  request: PUT /{container}/blob
  differs:
  - the endpoint does not implement this (501 APINotImplemented)
  reason: Azurite does not implement Put Blob From URL.

- id: put-blob-from-url/if-tags-unmet
  api_version: 2023-11-03
  outcome: unsupported
  request: PUT /{container}/blob
  differs:
  - the endpoint does not implement this (501 APINotImplemented)
  reason: Azurite does not implement Put Blob From URL.

- id: put-blob-from-url/if-unmodified-since-second-before
  api_version: 2023-11-03
  outcome: unsupported
  request: PUT /{container}/blob
  differs:
  - the endpoint does not implement this (501 APINotImplemented)
  reason: Azurite does not implement Put Blob From URL.

- id: put-blob-from-url/independent
  api_version: 2023-11-03
  outcome: unsupported
  request: PUT /{container}/blob
  differs:
  - the endpoint does not implement this (501 APINotImplemented)
  reason: Azurite does not implement Put Blob From URL.

- id: put-blob-from-url/independent-of-source-properties
  api_version: 2023-11-03
  outcome: unsupported
  request: PUT /{container}/blob
  differs:
  - the endpoint does not implement this (501 APINotImplemented)
  reason: Azurite does not implement Put Blob From URL.

- id: put-blob-from-url/lease-before-overwrite-guard
  api_version: 2023-11-03
  outcome: unsupported
  request: PUT /{container}/blob
  differs:
  - the endpoint does not implement this (501 APINotImplemented)
  reason: Azurite does not implement Put Blob From URL.

- id: put-blob-from-url/lease-id-missing
  api_version: 2023-11-03
  outcome: unsupported
  request: PUT /{container}/blob
  differs:
  - the endpoint does not implement this (501 APINotImplemented)
  reason: Azurite does not implement Put Blob From URL.

- id: put-blob-from-url/lease-id-without-lease
  api_version: 2023-11-03
  outcome: unsupported
  request: PUT /{container}/blob
  differs:
  - the endpoint does not implement this (501 APINotImplemented)
  reason: Azurite does not implement Put Blob From URL.

- id: put-blob-from-url/lease-id-wrong
  api_version: 2023-11-03
  outcome: unsupported
  request: PUT /{container}/blob
  differs:
  - the endpoint does not implement this (501 APINotImplemented)
  reason: Azurite does not implement Put Blob From URL.

- id: put-blob-from-url/lease-lifts-overwrite-guard
  api_version: 2023-11-03
  outcome: unsupported
  request: PUT /{container}/blob
  differs:
  - the endpoint does not implement this (501 APINotImplemented)
  reason: Azurite does not implement Put Blob From URL.

- id: put-blob-from-url/lease-outlives-snapshot
  api_version: 2023-11-03
  outcome: unsupported
  request: PUT /{container}/blob
  differs:
  - the endpoint does not implement this (501 APINotImplemented)
  reason: Azurite does not implement Put Blob From URL.

- id: put-blob-from-url/md5-returned
  api_version: 2023-11-03
  outcome: unsupported
  request: PUT /{container}/blob
  differs:
  - the endpoint does not implement this (501 APINotImplemented)
  reason: Azurite does not implement Put Blob From URL.

- id: put-blob-from-url/metadata-case-kept
  api_version: 2023-11-03
  outcome: unsupported
  request: PUT /{container}/blob
  differs:
  - the endpoint does not implement this (501 APINotImplemented)
  reason: Azurite does not implement Put Blob From URL.

- id: put-blob-from-url/metadata-given
  api_version: 2023-11-03
  outcome: unsupported
  request: PUT /{container}/blob
  differs:
  - the endpoint does not implement this (501 APINotImplemented)
  reason: Azurite does not implement Put Blob From URL.

- id: put-blob-from-url/metadata-name-digit
  api_version: 2023-11-03
  outcome: unsupported
  request: PUT /{container}/blob
  differs:
  - the endpoint does not implement this (501 APINotImplemented)
  reason: Azurite does not implement Put Blob From URL.

- id: put-blob-from-url/metadata-name-hyphen
  api_version: 2023-11-03
  outcome: unsupported
  request: PUT /{container}/blob
  differs:
  - the endpoint does not implement this (501 APINotImplemented)
  reason: Azurite does not implement Put Blob From URL.

- id: put-blob-from-url/metadata-name-identifiers
  api_version: 2023-11-03
  outcome: unsupported
  request: PUT /{container}/blob
  differs:
  - the endpoint does not implement this (501 APINotImplemented)
  reason: Azurite does not implement Put Blob From URL.

- id: put-blob-from-url/metadata-size-limit
  api_version: 2023-11-03
  outcome: unsupported
  request: PUT /{container}/blob
  differs:
  - the endpoint does not implement this (501 APINotImplemented)
  reason: Azurite does not implement Put Blob From URL.

- id: put-blob-from-url/missing-container
  api_version: 2023-11-03
  outcome: unsupported
  request: PUT /{container}-nowhere/blob
  differs:
  - the endpoint does not implement this (501 APINotImplemented)
  reason: Azurite does not implement Put Blob From URL.

- id: put-blob-from-url/new-blob
  api_version: 2023-11-03
  outcome: unsupported
  request: PUT /{container}/blob
  differs:
  - the endpoint does not implement this (501 APINotImplemented)
  reason: Azurite does not implement Put Blob From URL.

- id: put-blob-from-url/new-blob-if-match
  api_version: 2023-11-03
  outcome: unsupported
  request: PUT /{container}/blob
  differs:
  - the endpoint does not implement this (501 APINotImplemented)
  reason: Azurite does not implement Put Blob From URL.

- id: put-blob-from-url/not-a-copy
  api_version: 2023-11-03
  outcome: unsupported
  request: PUT /{container}/blob
  differs:
  - the endpoint does not implement this (501 APINotImplemented)
  reason: Azurite does not implement Put Blob From URL.

- id: put-blob-from-url/onto-itself
  api_version: 2023-11-03
  outcome: unsupported
  request: PUT /{container}/blob
  differs:
  - the endpoint does not implement this (501 APINotImplemented)
  reason: Azurite does not implement Put Blob From URL.

- id: put-blob-from-url/outlives-source
  api_version: 2023-11-03
  outcome: unsupported
  request: PUT /{container}/blob
  differs:
  - the endpoint does not implement this (501 APINotImplemented)
  reason: Azurite does not implement Put Blob From URL.

- id: put-blob-from-url/overwrite-refused
  api_version: 2023-11-03
  outcome: unsupported
  request: PUT /{container}/blob
  differs:
  - the endpoint does not implement this (501 APINotImplemented)
  reason: Azurite does not implement Put Blob From URL.

- id: put-blob-from-url/properties
  api_version: 2023-11-03
  outcome: unsupported
  request: PUT /{container}/blob
  differs:
  - the endpoint does not implement this (501 APINotImplemented)
  reason: Azurite does not implement Put Blob From URL.

- id: put-blob-from-url/properties-off
  api_version: 2023-11-03
  outcome: unsupported
  request: PUT /{container}/blob
  differs:
  - the endpoint does not implement this (501 APINotImplemented)
  reason: Azurite does not implement Put Blob From URL.

- id: put-blob-from-url/properties-on
  api_version: 2023-11-03
  outcome: unsupported
  request: PUT /{container}/blob
  differs:
  - the endpoint does not implement this (501 APINotImplemented)
  reason: Azurite does not implement Put Blob From URL.

- id: put-blob-from-url/property-given-cache-control
  api_version: 2023-11-03
  outcome: unsupported
  request: PUT /{container}/blob
  differs:
  - the endpoint does not implement this (501 APINotImplemented)
  reason: Azurite does not implement Put Blob From URL.

- id: put-blob-from-url/property-given-content-disposition
  api_version: 2023-11-03
  outcome: unsupported
  request: PUT /{container}/blob
  differs:
  - the endpoint does not implement this (501 APINotImplemented)
  reason: Azurite does not implement Put Blob From URL.

- id: put-blob-from-url/property-given-content-encoding
  api_version: 2023-11-03
  outcome: unsupported
  request: PUT /{container}/blob
  differs:
  - the endpoint does not implement this (501 APINotImplemented)
  reason: Azurite does not implement Put Blob From URL.

- id: put-blob-from-url/property-given-content-language
  api_version: 2023-11-03
  outcome: unsupported
  request: PUT /{container}/blob
  differs:
  - the endpoint does not implement this (501 APINotImplemented)
  reason: Azurite does not implement Put Blob From URL.

- id: put-blob-from-url/property-given-content-type
  api_version: 2023-11-03
  outcome: unsupported
  request: PUT /{container}/blob
  differs:
  - the endpoint does not implement this (501 APINotImplemented)
  reason: Azurite does not implement Put Blob From URL.

- id: put-blob-from-url/replaces-empty
  api_version: 2023-11-03
  outcome: unsupported
  request: PUT /{container}/blob
  differs:
  - the endpoint does not implement this (501 APINotImplemented)
  reason: Azurite does not implement Put Blob From URL.

- id: put-blob-from-url/replaces-longer
  api_version: 2023-11-03
  outcome: unsupported
  request: PUT /{container}/blob
  differs:
  - the endpoint does not implement this (501 APINotImplemented)
  reason: Azurite does not implement Put Blob From URL.

- id: put-blob-from-url/replaces-shorter
  api_version: 2023-11-03
  outcome: unsupported
  request: PUT /{container}/blob
  differs:
  - the endpoint does not implement this (501 APINotImplemented)
  reason: Azurite does not implement Put Blob From URL.

- id: put-blob-from-url/request-ids-and-date
  api_version: 2023-11-03
  outcome: unsupported
  request: PUT /{container}/blob
  differs:
  - the endpoint does not implement this (501 APINotImplemented)
  reason: Azurite does not implement Put Blob From URL.

- id: put-blob-from-url/sas-account-permission
  api_version: 2023-11-03
  outcome: unsupported
  request: PUT /{container}/blob
  differs:
  - the endpoint does not implement this (501 APINotImplemented)
  reason: Azurite does not implement Put Blob From URL.

- id: put-blob-from-url/sas-permission
  api_version: 2023-11-03
  outcome: unsupported
  request: PUT /{container}/blob
  differs:
  - the endpoint does not implement this (501 APINotImplemented)
  reason: Azurite does not implement Put Blob From URL.

- id: put-blob-from-url/server-encrypted
  api_version: 2023-11-03
  outcome: unsupported
  request: PUT /{container}/blob
  differs:
  - the endpoint does not implement this (501 APINotImplemented)
  reason: Azurite does not implement Put Blob From URL.

- id: put-blob-from-url/snapshot-untouched
  api_version: 2023-11-03
  outcome: unsupported
  request: PUT /{container}/blob
  differs:
  - the endpoint does not implement this (501 APINotImplemented)
  reason: Azurite does not implement Put Blob From URL.

- id: put-blob-from-url/source-and-body-length-of-source
  api_version: 2023-11-03
  outcome: unsupported
  request: PUT /{container}/blob
  differs:
  - the endpoint does not implement this (501 APINotImplemented)
  reason: Azurite does not implement Put Blob From URL.

- id: put-blob-from-url/source-and-body-one-byte
  api_version: 2023-11-03
  outcome: unsupported
  request: PUT /{container}/blob
  differs:
  - the endpoint does not implement this (501 APINotImplemented)
  reason: Azurite does not implement Put Blob From URL.

- id: put-blob-from-url/source-archived
  api_version: 2023-11-03
  outcome: unsupported
  request: PUT /{container}/blob
  differs:
  - the endpoint does not implement this (501 APINotImplemented)
  reason: Azurite does not implement Put Blob From URL.

- id: put-blob-from-url/source-crc64-right
  api_version: 2023-11-03
  outcome: unsupported
  request: PUT /{container}/blob
  differs:
  - the endpoint does not implement this (501 APINotImplemented)
  reason: Azurite does not implement Put Blob From URL.

- id: put-blob-from-url/source-crc64-wrong
  api_version: 2023-11-03
  outcome: unsupported
  request: PUT /{container}/blob
  differs:
  - the endpoint does not implement this (501 APINotImplemented)
  reason: Azurite does not implement Put Blob From URL.

- id: put-blob-from-url/source-error-details
  api_version: 2024-08-04
  outcome: unsupported
  request: PUT /{container}/blob
  differs:
  - the endpoint does not implement this (501 APINotImplemented)
  reason: Azurite does not implement Put Blob From URL.

- id: put-blob-from-url/source-gzip
  api_version: 2023-11-03
  outcome: unsupported
  request: PUT /{container}/blob
  differs:
  - the endpoint does not implement this (501 APINotImplemented)
  reason: Azurite does not implement Put Blob From URL.

- id: put-blob-from-url/source-if-match-met
  api_version: 2023-11-03
  outcome: unsupported
  request: PUT /{container}/blob
  differs:
  - the endpoint does not implement this (501 APINotImplemented)
  reason: Azurite does not implement Put Blob From URL.

- id: put-blob-from-url/source-if-match-unmet
  api_version: 2023-11-03
  outcome: unsupported
  request: PUT /{container}/blob
  differs:
  - the endpoint does not implement this (501 APINotImplemented)
  reason: Azurite does not implement Put Blob From URL.

- id: put-blob-from-url/source-if-modified-since-met
  api_version: 2023-11-03
  outcome: unsupported
  request: PUT /{container}/blob
  differs:
  - the endpoint does not implement this (501 APINotImplemented)
  reason: Azurite does not implement Put Blob From URL.

- id: put-blob-from-url/source-if-modified-since-unmet
  api_version: 2023-11-03
  outcome: unsupported
  request: PUT /{container}/blob
  differs:
  - the endpoint does not implement this (501 APINotImplemented)
  reason: Azurite does not implement Put Blob From URL.

- id: put-blob-from-url/source-if-none-match-met
  api_version: 2023-11-03
  outcome: unsupported
  request: PUT /{container}/blob
  differs:
  - the endpoint does not implement this (501 APINotImplemented)
  reason: Azurite does not implement Put Blob From URL.

- id: put-blob-from-url/source-if-none-match-unmet
  api_version: 2023-11-03
  outcome: unsupported
  request: PUT /{container}/blob
  differs:
  - the endpoint does not implement this (501 APINotImplemented)
  reason: Azurite does not implement Put Blob From URL.

- id: put-blob-from-url/source-if-unmodified-since-met
  api_version: 2023-11-03
  outcome: unsupported
  request: PUT /{container}/blob
  differs:
  - the endpoint does not implement this (501 APINotImplemented)
  reason: Azurite does not implement Put Blob From URL.

- id: put-blob-from-url/source-if-unmodified-since-unmet
  api_version: 2023-11-03
  outcome: unsupported
  request: PUT /{container}/blob
  differs:
  - the endpoint does not implement this (501 APINotImplemented)
  reason: Azurite does not implement Put Blob From URL.

- id: put-blob-from-url/source-in-other-container
  api_version: 2023-11-03
  outcome: unsupported
  request: PUT /{container}/blob
  differs:
  - the endpoint does not implement this (501 APINotImplemented)
  reason: Azurite does not implement Put Blob From URL.

- id: put-blob-from-url/source-independent-of-properties
  api_version: 2023-11-03
  outcome: unsupported
  request: PUT /{container}/blob
  differs:
  - the endpoint does not implement this (501 APINotImplemented)
  reason: Azurite does not implement Put Blob From URL.

- id: put-blob-from-url/source-leased
  api_version: 2023-11-03
  outcome: unsupported
  request: PUT /{container}/blob
  differs:
  - the endpoint does not implement this (501 APINotImplemented)
  reason: Azurite does not implement Put Blob From URL.

- id: put-blob-from-url/source-left-alone
  api_version: 2023-11-03
  outcome: unsupported
  request: PUT /{container}/blob
  differs:
  - the endpoint does not implement this (501 APINotImplemented)
  reason: Azurite does not implement Put Blob From URL.

- id: put-blob-from-url/source-md5-malformed
  api_version: 2023-11-03
  outcome: unsupported
  request: PUT /{container}/blob
  differs:
  - the endpoint does not implement this (501 APINotImplemented)
  reason: Azurite does not implement Put Blob From URL.

- id: put-blob-from-url/source-md5-right
  api_version: 2023-11-03
  outcome: unsupported
  request: PUT /{container}/blob
  differs:
  - the endpoint does not implement this (501 APINotImplemented)
  reason: Azurite does not implement Put Blob From URL.

- id: put-blob-from-url/source-md5-wrong
  api_version: 2023-11-03
  outcome: unsupported
  request: PUT /{container}/blob
  differs:
  - the endpoint does not implement this (501 APINotImplemented)
  reason: Azurite does not implement Put Blob From URL.

- id: put-blob-from-url/source-missing-blob
  api_version: 2023-11-03
  outcome: unsupported
  request: PUT /{container}/blob
  differs:
  - the endpoint does not implement this (501 APINotImplemented)
  reason: Azurite does not implement Put Blob From URL.

- id: put-blob-from-url/source-missing-snapshot
  api_version: 2023-11-03
  outcome: unsupported
  request: PUT /{container}/blob
  differs:
  - the endpoint does not implement this (501 APINotImplemented)
  reason: Azurite does not implement Put Blob From URL.

- id: put-blob-from-url/source-name-encoded-reserved
  api_version: 2023-11-03
  outcome: unsupported
  request: PUT /{container}/blob
  differs:
  - the endpoint does not implement this (501 APINotImplemented)
  reason: Azurite does not implement Put Blob From URL.

- id: put-blob-from-url/source-name-encoded-unicode
  api_version: 2023-11-03
  outcome: unsupported
  request: PUT /{container}/blob
  differs:
  - the endpoint does not implement this (501 APINotImplemented)
  reason: Azurite does not implement Put Blob From URL.

- id: put-blob-from-url/source-no-content-length
  api_version: 2023-11-03
  outcome: unsupported
  request: PUT /{container}/blob
  differs:
  - the endpoint does not implement this (501 APINotImplemented)
  reason: Azurite does not implement Put Blob From URL.

- id: put-blob-from-url/source-not-a-url
  api_version: 2023-11-03
  outcome: unsupported
  request: PUT /{container}/blob
  differs:
  - the endpoint does not implement this (501 APINotImplemented)
  reason: Azurite does not implement Put Blob From URL.

- id: put-blob-from-url/source-outlives-copy
  api_version: 2023-11-03
  outcome: unsupported
  request: PUT /{container}/blob
  differs:
  - the endpoint does not implement this (501 APINotImplemented)
  reason: Azurite does not implement Put Blob From URL.

- id: put-blob-from-url/source-private
  api_version: 2023-11-03
  outcome: unsupported
  request: PUT /{container}/blob
  differs:
  - the endpoint does not implement this (501 APINotImplemented)
  reason: Azurite does not implement Put Blob From URL.

- id: put-blob-from-url/source-public
  api_version: 2023-11-03
  outcome: unsupported
  request: PUT /{container}/blob
  differs:
  - the endpoint does not implement this (501 APINotImplemented)
  reason: Azurite does not implement Put Blob From URL.

- id: put-blob-from-url/source-sas-refused-of-another-blob
  api_version: 2023-11-03
  outcome: unsupported
  request: PUT /{container}/blob
  differs:
  - the endpoint does not implement this (501 APINotImplemented)
  reason: Azurite does not implement Put Blob From URL.

- id: put-blob-from-url/source-sas-refused-write-only
  api_version: 2023-11-03
  outcome: unsupported
  request: PUT /{container}/blob
  differs:
  - the endpoint does not implement this (501 APINotImplemented)
  reason: Azurite does not implement Put Blob From URL.

- id: put-blob-from-url/source-snapshot
  api_version: 2023-11-03
  outcome: unsupported
  request: PUT /{container}/blob
  differs:
  - the endpoint does not implement this (501 APINotImplemented)
  reason: Azurite does not implement Put Blob From URL.

- id: put-blob-from-url/source-url-at-limit
  api_version: 2023-11-03
  outcome: unsupported
  request: PUT /{container}/blob
  differs:
  - the endpoint does not implement this (501 APINotImplemented)
  reason: Azurite does not implement Put Blob From URL.

- id: put-blob-from-url/source-url-too-long
  api_version: 2023-11-03
  outcome: unsupported
  request: PUT /{container}/blob
  differs:
  - the endpoint does not implement this (501 APINotImplemented)
  reason: Azurite does not implement Put Blob From URL.

- id: put-blob-from-url/standard-headers
  api_version: 2023-11-03
  outcome: unsupported
  request: PUT /{container}/blob
  differs:
  - the endpoint does not implement this (501 APINotImplemented)
  reason: Azurite does not implement Put Blob From URL.

- id: put-blob-from-url/tag-option-copy
  api_version: 2023-11-03
  outcome: unsupported
  request: PUT /{container}/blob
  differs:
  - the endpoint does not implement this (501 APINotImplemented)
  reason: Azurite does not implement Put Blob From URL.

- id: put-blob-from-url/tag-option-copy-and-tags
  api_version: 2023-11-03
  outcome: unsupported
  request: PUT /{container}/blob
  differs:
  - the endpoint does not implement this (501 APINotImplemented)
  reason: Azurite does not implement Put Blob From URL.

- id: put-blob-from-url/tag-option-copy-not-permitted
  api_version: 2023-11-03
  outcome: unsupported
  request: PUT /{container}/blob
  differs:
  - the endpoint does not implement this (501 APINotImplemented)
  reason: Azurite does not implement Put Blob From URL.

- id: put-blob-from-url/tag-option-replace
  api_version: 2023-11-03
  outcome: unsupported
  request: PUT /{container}/blob
  differs:
  - the endpoint does not implement this (501 APINotImplemented)
  reason: Azurite does not implement Put Blob From URL.

- id: put-blob-from-url/tag-option-replace-with-none
  api_version: 2023-11-03
  outcome: unsupported
  request: PUT /{container}/blob
  differs:
  - the endpoint does not implement this (501 APINotImplemented)
  reason: Azurite does not implement Put Blob From URL.

- id: put-blob-from-url/tags-given
  api_version: 2023-11-03
  outcome: unsupported
  request: PUT /{container}/blob
  differs:
  - the endpoint does not implement this (501 APINotImplemented)
  reason: Azurite does not implement Put Blob From URL.

- id: put-blob-from-url/tags-not-copied
  api_version: 2023-11-03
  outcome: unsupported
  request: PUT /{container}/blob
  differs:
  - the endpoint does not implement this (501 APINotImplemented)
  reason: Azurite does not implement Put Blob From URL.

- id: put-blob-from-url/tags-not-permitted
  api_version: 2023-11-03
  outcome: unsupported
  request: PUT /{container}/blob
  differs:
  - the endpoint does not implement this (501 APINotImplemented)
  reason: Azurite does not implement Put Blob From URL.

- id: put-blob-from-url/tier-archive
  api_version: 2023-11-03
  outcome: unsupported
  request: PUT /{container}/blob
  differs:
  - the endpoint does not implement this (501 APINotImplemented)
  reason: Azurite does not implement Put Blob From URL.

- id: put-blob-from-url/tier-cold
  api_version: 2023-11-03
  outcome: unsupported
  request: PUT /{container}/blob
  differs:
  - the endpoint does not implement this (501 APINotImplemented)
  reason: Azurite does not implement Put Blob From URL.

- id: put-blob-from-url/tier-cool
  api_version: 2023-11-03
  outcome: unsupported
  request: PUT /{container}/blob
  differs:
  - the endpoint does not implement this (501 APINotImplemented)
  reason: Azurite does not implement Put Blob From URL.

- id: put-blob-from-url/tier-not-inferred
  api_version: 2023-11-03
  outcome: unsupported
  request: PUT /{container}/blob
  differs:
  - the endpoint does not implement this (501 APINotImplemented)
  reason: Azurite does not implement Put Blob From URL.

- id: put-blob-from-url/version-repeated
  api_version: 2023-11-03
  outcome: unsupported
  request: PUT /{container}/blob
  differs:
  - the endpoint does not implement this (501 APINotImplemented)
  reason: Azurite does not implement Put Blob From URL.

- id: put-blob/auth-anonymous-challenge
  api_version: 2023-11-03
  outcome: fail
  request: PUT /{container}/blob
  differs:
  - 'status: expected 401, got 403'
  - 'error code: expected NoAuthenticationInformation, got AuthorizationFailure'
  reason: A request with no credential gets 403 AuthorizationFailure, not 401 with a bearer challenge.

- id: put-blob/auth-wrong-key
  api_version: 2023-11-03
  outcome: fail
  request: PUT /{container}/blob
  differs:
  - 'error code: expected AuthenticationFailed, got AuthorizationFailure'
  reason: A wrong signature gets the code AuthorizationFailure, not AuthenticationFailed.

- id: put-blob/bad-name-control-character
  api_version: 2023-11-03
  outcome: fail
  request: PUT /{container}/a%01b
  differs:
  - 'status: expected 400, got 201'
  reason: Azurite accepts blob names that are too long, too deep or hold control characters.

- id: put-blob/bad-name-too-deep
  api_version: 2023-11-03
  outcome: fail
  request: PUT /{container}/a/a/a/a/a/a/a/a/a/a/a/a/a/a/a/a/a/a/a/a/a/a/a/a/a/a/a/a/a/a/a/a/a/a/a/a/a/a/a/a/a/a/a/a/a/a/a/a/a/a/a/a/a/a/a/a/a/a/a/a/a/a/a/a/a/a/a/a/a/a/a/a/a/a/a/a/a/a/a/a/a/a/a/a/a/a/a/a/a/a/a/a/a/a… (crc64 QBKOur1QBgk=)
  differs:
  - 'status: expected 400, got 201'
  reason: Azurite accepts blob names that are too long, too deep or hold control characters.

- id: put-blob/bad-name-too-long
  api_version: 2023-11-03
  outcome: fail
  request: PUT /{container}/{padding}
  differs:
  - 'status: expected 400, got 201'
  reason: Azurite accepts blob names that are too long, too deep or hold control characters.

- id: put-blob/change-type-append-to-block
  api_version: 2023-11-03
  outcome: fail
  request: PUT /{container}/blob
  differs:
  - 'status: expected 409, got 201'
  - 'error code: expected InvalidBlobType, got (absent)'
  reason: An overwrite changes the blob's type.

- id: put-blob/change-type-append-to-page
  api_version: 2023-11-03
  outcome: fail
  request: PUT /{container}/blob
  differs:
  - 'status: expected 409, got 201'
  - 'error code: expected InvalidBlobType, got (absent)'
  reason: Azurite lets Put Blob change an existing blob's type.

- id: put-blob/change-type-block-to-append
  api_version: 2023-11-03
  outcome: fail
  request: PUT /{container}/blob
  differs:
  - 'status: expected 409, got 201'
  - 'error code: expected InvalidBlobType, got (absent)'
  reason: Azurite lets Put Blob change an existing blob's type.

- id: put-blob/change-type-page-to-block
  api_version: 2023-11-03
  outcome: fail
  request: PUT /{container}/blob
  differs:
  - 'status: expected 409, got 201'
  - 'error code: expected InvalidBlobType, got (absent)'
  reason: Azurite lets Put Blob change an existing blob's type.

- id: put-blob/computed-crc64
  api_version: 2023-11-03
  outcome: fail
  request: PUT /{container}/blob
  differs:
  - 'header x-ms-content-crc64: expected iDvzpbKLJ2s=, got (absent)'
  reason: Azurite does not return x-ms-content-crc64.

- id: put-blob/create-permission
  api_version: 2023-11-03
  outcome: fail
  request: PUT /{container}/blob (number 2)
  differs:
  - 'error code: expected UnauthorizedBlobOverwrite, got AuthorizationPermissionMismatch'
  reason: Azurite's error code is AuthorizationPermissionMismatch, not UnauthorizedBlobOverwrite.

- id: put-blob/customer-key-over-http
  api_version: 2023-11-03
  outcome: unsupported
  request: PUT /{container}/blob
  differs:
  - the endpoint does not implement this (500 FeatureNotSupported)
  reason: Azurite does not implement customer-provided keys.

- id: put-blob/directory-sas
  api_version: 2026-06-06
  outcome: fail
  request: PUT /{container}/one/two/three/blob
  differs:
  - 'status: expected 201, got 403 AuthorizationFailure'
  reason: Refuses a SAS for a directory (sr=d).

- id: put-blob/directory-sas-other-directory
  api_version: 2026-06-06
  outcome: blocked
  request: PUT /{container}/one/twofold/blob (control)
  differs:
  - the control, which corrects the step's fault, did not work
  - 'status: expected 201, got 403 AuthorizationFailure'
  reason: Refuses a SAS for a directory (sr=d).

- id: put-blob/discards-uncommitted-blocks
  api_version: 2023-11-03
  outcome: fail
  request: GET /{container}/blob?comp=blocklist&blocklisttype=uncommitted
  differs:
  - 'xml BlockList/UncommittedBlocks/Block: expected 0 nodes, got 1 node'
  reason: Azurite keeps staged blocks after Put Blob.

- id: put-blob/empty-properties
  api_version: 2023-11-03
  outcome: fail
  request: HEAD /{container}/blob
  differs:
  - 'header content-encoding: expected (absent), got (empty)'
  - 'header content-language: expected (absent), got (empty)'
  - 'header cache-control: expected (absent), got (empty)'
  reason: An empty content encoding, language or cache control comes back as an empty header.

- id: put-blob/empty-tags-not-permitted
  api_version: 2023-11-03
  outcome: fail
  request: PUT /{container}/blob
  differs:
  - 'status: expected 403, got 201'
  - 'error code: expected AuthorizationPermissionMismatch, got (absent)'
  reason: x-ms-tags is accepted with a SAS that may not tag.

- id: put-blob/error-names-invalid-header
  api_version: 2023-11-03
  outcome: fail
  request: PUT /{container}/blob
  differs:
  - 'xml Error/HeaderName: expected x-ms-blob-content-length, got (absent)'
  - 'xml Error/HeaderValue: expected 1680, got (absent)'
  reason: The error for an unaligned size does not name the header.

- id: put-blob/error-names-missing-header
  api_version: 2023-11-03
  outcome: fail
  request: PUT /{container}/blob
  differs:
  - 'body: expected XML, got not usable as XML: it is empty'
  reason: The 400 for a missing blob type has no body.

- id: put-blob/lease-before-overwrite-guard
  api_version: 2023-11-03
  outcome: fail
  request: PUT /{container}/blob
  differs:
  - 'status: expected 412, got 409'
  - 'error code: expected LeaseIdMissing, got BlobAlreadyExists'
  reason: 'With If-None-Match: *, a leased blob gets 409 BlobAlreadyExists instead of 412 LeaseIdMissing.'

- id: put-blob/lease-id-after-break-period
  api_version: 2023-11-03
  outcome: fail
  request: PUT /{container}/blob
  differs:
  - 'error code: expected LeaseLost, got LeaseNotPresentWithBlobOperation'
  reason: The id of a lease whose break period is over gets LeaseNotPresentWithBlobOperation, not LeaseLost.

- id: put-blob/lease-lifts-overwrite-guard
  api_version: 2023-11-03
  outcome: fail
  request: PUT /{container}/blob
  differs:
  - 'status: expected 201, got 409 BlobAlreadyExists'
  reason: 'With its lease id and If-None-Match: *, a blob gets 409 instead of being overwritten.'

- id: put-blob/metadata-size-limit
  api_version: 2023-11-03
  outcome: fail
  request: PUT /{container}/blob
  differs:
  - 'status: expected 400, got 201'
  - 'error code: expected MetadataTooLarge, got (absent)'
  reason: Azurite accepts more than 8 KiB of metadata.

- id: put-blob/metadata-value-non-ascii
  api_version: 2023-11-03
  outcome: fail
  request: PUT /{container}/blob
  differs:
  - 'status: expected 400, got 201'
  - 'error code: expected InvalidMetadata, got (absent)'
  reason: Azurite accepts a metadata value with a letter outside ASCII.

- id: put-blob/name-dot-segment
  api_version: 2023-11-03
  outcome: fail
  request: GET /{container}/key (read-back)
  differs:
  - 'body: expected 11 bytes: "new content", got 26 bytes: "the old and longer content"'
  reason: Azurite keeps a segment that is one dot, and so writes another blob.

- id: put-blob/name-dot-segment-encoded
  api_version: 2023-11-03
  outcome: fail
  request: GET /{container}/key (read-back)
  differs:
  - 'body: expected 11 bytes: "new content", got 26 bytes: "the old and longer content"'
  reason: Azurite keeps a segment that is one dot, and so writes another blob.

- id: put-blob/name-ends-in-dot
  api_version: 2023-11-03
  outcome: fail
  request: GET /{container}?restype=container&comp=list
  differs:
  - 'xml EnumerationResults/Blobs/Blob/Name: expected [notes], got [notes.]'
  reason: Dots at the end of a name or segment are kept.

- id: put-blob/name-segment-ends-in-dots
  api_version: 2023-11-03
  outcome: fail
  request: GET /{container}?restype=container&comp=list
  differs:
  - 'xml EnumerationResults/Blobs/Blob/Name: expected [a/b.txt], got [a../b.txt]'
  reason: Dots at the end of a name or segment are kept.

- id: put-blob/new-blob-with-lease-id
  api_version: 2023-11-03
  outcome: fail
  request: PUT /{container}/blob
  differs:
  - 'status: expected 412, got 201'
  - 'error code: expected LeaseNotPresentWithBlobOperation, got (absent)'
  reason: Azurite ignores a lease id for a blob that does not exist.

- id: put-blob/no-blob-type
  api_version: 2023-11-03
  outcome: fail
  request: PUT /{container}/blob
  differs:
  - 'error code: expected MissingRequiredHeader, got (absent)'
  reason: Azurite's 400 has no error code.

- id: put-blob/no-content-length
  api_version: 2023-11-03
  outcome: fail
  request: PUT /{container}/blob
  differs:
  - 'status: expected 411, got 400'
  reason: Azurite answers 400, not 411, to a request without Content-Length.

- id: put-blob/on-snapshot
  api_version: 2023-11-03
  outcome: fail
  request: PUT /{container}/blob?snapshot={time}
  differs:
  - 'status: expected 400, got 201'
  - 'error code: expected InvalidQueryParameterValue, got (absent)'
  reason: Azurite accepts a write that is addressed to a snapshot.

- id: put-blob/page-blob-size-byte-over-8-tib
  api_version: 2023-11-03
  outcome: fail
  request: PUT /{container}/blob
  differs:
  - 'error code: expected InvalidHeaderValue, got InvalidOperation'
  reason: Azurite's code for an unaligned size is InvalidOperation, not InvalidHeaderValue.

- id: put-blob/page-blob-size-negative
  api_version: 2023-11-03
  outcome: fail
  request: PUT /{container}/blob
  differs:
  - 'status: expected 400, got 201'
  reason: Azurite accepts a negative page blob size.

- id: put-blob/page-blob-size-page-over-8-tib
  api_version: 2023-11-03
  outcome: fail
  request: PUT /{container}/blob
  differs:
  - 'status: expected 400 or 413, got 201'
  reason: Azurite accepts a page blob larger than 8 TiB.

- id: put-blob/page-blob-size-unaligned
  api_version: 2023-11-03
  outcome: fail
  request: PUT /{container}/blob
  differs:
  - 'error code: expected InvalidHeaderValue, got InvalidOperation'
  reason: Azurite's code for an unaligned size is InvalidOperation, not InvalidHeaderValue.

- id: put-blob/page-size-on-append-blob
  api_version: 2023-11-03
  outcome: fail
  request: PUT /{container}/blob
  differs:
  - 'status: expected 400, got 201'
  reason: Azurite ignores x-ms-blob-content-length on block and append blobs.

- id: put-blob/page-size-on-block-blob
  api_version: 2023-11-03
  outcome: fail
  request: PUT /{container}/blob
  differs:
  - 'status: expected 400, got 201'
  reason: Azurite ignores x-ms-blob-content-length on block and append blobs.

- id: put-blob/sequence-number-limit-lower
  api_version: 2023-11-03
  outcome: fail
  request: PUT /{container}/blob
  differs:
  - 'status: expected 400, got 201'
  reason: Azurite accepts sequence numbers outside 0 to 2^63 - 1.

- id: put-blob/sequence-number-limit-upper
  api_version: 2023-11-03
  outcome: fail
  request: PUT /{container}/blob
  differs:
  - 'status: expected 400, got 201'
  reason: Azurite accepts sequence numbers outside 0 to 2^63 - 1.

- id: put-blob/standard-header-cache-control
  api_version: 2023-11-03
  outcome: fail
  request: HEAD /{container}/blob
  differs:
  - 'header cache-control: expected max-age=60, got (absent)'
  reason: Azurite does not store the request's Cache-Control, Content-Encoding or Content-Language.

- id: put-blob/standard-header-content-encoding
  api_version: 2023-11-03
  outcome: fail
  request: HEAD /{container}/blob
  differs:
  - 'header content-encoding: expected identity, got (absent)'
  reason: Azurite does not store the request's Cache-Control, Content-Encoding or Content-Language.

- id: put-blob/standard-header-content-language
  api_version: 2023-11-03
  outcome: fail
  request: HEAD /{container}/blob
  differs:
  - 'header content-language: expected nl-BE, got (absent)'
  reason: Azurite does not store the request's Cache-Control, Content-Encoding or Content-Language.

- id: put-blob/structured-body
  api_version: 2025-11-05
  outcome: fail
  request: PUT /{container}/blob
  differs:
  - 'header x-ms-structured-body: expected XSM/1.0; properties=crc64, got (absent)'
  reason: Azurite ignores x-ms-structured-body, so it takes the framing for content, checks no CRC64, and frames no download.

- id: put-blob/structured-without-content-length
  api_version: 2025-11-05
  outcome: fail
  request: PUT /{container}/blob
  differs:
  - 'status: expected 4xx, got 201'
  reason: Azurite ignores x-ms-structured-body, so it takes the framing for content, checks no CRC64, and frames no download.

- id: put-blob/structured-wrong-content-length
  api_version: 2025-11-05
  outcome: fail
  request: PUT /{container}/blob
  differs:
  - 'status: expected 4xx, got 201'
  reason: Azurite ignores x-ms-structured-body, so it takes the framing for content, checks no CRC64, and frames no download.

- id: put-blob/structured-wrong-message-crc64
  api_version: 2025-11-05
  outcome: fail
  request: PUT /{container}/blob
  differs:
  - 'status: expected 4xx, got 201'
  reason: Azurite ignores x-ms-structured-body, so it takes the framing for content, checks no CRC64, and frames no download.

- id: put-blob/structured-wrong-message-length
  api_version: 2025-11-05
  outcome: fail
  request: PUT /{container}/blob
  differs:
  - 'status: expected 4xx, got 201'
  reason: Azurite ignores x-ms-structured-body, so it takes the framing for content, checks no CRC64, and frames no download.

- id: put-blob/structured-wrong-segment-crc64
  api_version: 2025-11-05
  outcome: fail
  request: PUT /{container}/blob
  differs:
  - 'status: expected 4xx, got 201'
  reason: Azurite ignores x-ms-structured-body, so it takes the framing for content, checks no CRC64, and frames no download.

- id: put-blob/tags-not-permitted
  api_version: 2023-11-03
  outcome: fail
  request: PUT /{container}/blob
  differs:
  - 'status: expected 403, got 201'
  - 'error code: expected AuthorizationPermissionMismatch, got (absent)'
  reason: x-ms-tags is accepted with a SAS that may not tag.

- id: put-blob/tier-inherited
  api_version: 2023-11-03
  outcome: fail
  request: HEAD /{container}/blob
  differs:
  - 'header x-ms-access-tier: expected Cool, got Hot'
  reason: Azurite moves an overwritten blob to Hot.

- id: put-blob/unknown-blob-type
  api_version: 2023-11-03
  outcome: fail
  request: PUT /{container}/blob
  differs:
  - 'error code: expected InvalidHeaderValue, got (absent)'
  reason: Azurite's 400 has no error code.

- id: put-blob/unquoted-etag
  api_version: 2023-11-03
  outcome: fail
  request: PUT /{container}/blob
  differs:
  - 'header etag: expected in the format unquoted-etag, got "{etag}"'
  reason: Azurite quotes ETags at versions before 2011-08-18.

- id: put-blob/version-repeated
  api_version: 2023-11-03
  outcome: fail
  request: PUT /{container}/blob
  differs:
  - 'header x-ms-version: expected 2023-11-03, got 2026-06-06'
  reason: The response names the emulator's own version, not the one requested.

- id: put-block-from-url/archived
  api_version: 2023-11-03
  outcome: fail
  request: PUT /{container}/archived?comp=block&blockid=YWRkZWQtMDAw
  differs:
  - 'status: expected 409, got 201'
  - 'error code: expected BlobArchived, got (absent)'
  reason: Azurite stages a block on an archived blob.

- id: put-block-from-url/first-version
  api_version: 2023-11-03
  outcome: fail
  request: PUT /{container}/blob?comp=block&blockid=YWRkZWQtMDAw
  differs:
  - 'status: expected 4xx, got 201'
  reason: Azurite stages a block from a URL at API versions that lack the operation.

- id: put-block-from-url/id-missing
  api_version: 2023-11-03
  outcome: fail
  request: PUT /{container}/blob?comp=block
  differs:
  - 'status: expected 400, got 202'
  - 'error code: expected MissingRequiredQueryParameter, got (absent)'
  reason: Azurite answers 202 to a request without blockid.

- id: put-block-from-url/lease-id-malformed
  api_version: 2023-11-03
  outcome: fail
  request: PUT /{container}/blob?comp=block&blockid=YWRkZWQtMDAw
  differs:
  - 'status: expected 400, got 412'
  - 'error code: expected InvalidHeaderValue, got LeaseIdMismatchWithBlobOperation'
  reason: Lease ids are not checked to be GUIDs.

- id: put-block-from-url/response-md5-at-2018-11-09
  api_version: 2023-11-03
  outcome: fail
  request: PUT /{container}/blob?comp=block&blockid=YWRkZWQtMDAw
  differs:
  - 'header x-ms-content-crc64: expected (absent), got eDz0JywV1eE='
  reason: Azurite returns a CRC64 at versions before 2019-02-02.

- id: put-block-from-url/response-without-md5
  api_version: 2023-11-03
  outcome: fail
  request: PUT /{container}/blob?comp=block&blockid=YWRkZWQtMDAw
  differs:
  - 'header content-md5: expected (absent), got HPgMLiv5Wa5UgPxMGKfYpw=='
  reason: Azurite returns a Content-MD5 although the request had no MD5.

- id: put-block-from-url/sas-account-permission
  api_version: 2023-11-03
  outcome: fail
  request: PUT /{container}/blob?comp=block&blockid=YWRkZWQtMDAw
  differs:
  - 'status: expected 403, got 500'
  - 'error code: expected AuthorizationPermissionMismatch, got (absent)'
  reason: Put Block From URL answers 500 to an account SAS that lacks the permission, not 403.

- id: put-block-from-url/source-error-details
  api_version: 2024-08-04
  outcome: fail
  request: PUT /{container}/blob?comp=block&blockid=YWRkZWQtMDAw
  differs:
  - 'header x-ms-copy-source-status-code: expected 404, got (absent)'
  - 'header x-ms-copy-source-error-code: expected BlobNotFound, got (absent)'
  - 'xml Error/CopySourceStatusCode: expected 404, got (absent)'
  - 'xml Error/CopySourceErrorCode: expected BlobNotFound, got (absent)'
  - 'xml Error/CopySourceErrorMessage: expected matching (?s).+, got (absent)'
  reason: Does not tell the source's status and error code, in headers or in the body.

- id: put-block-from-url/source-if-modified-since-unmet
  api_version: 2023-11-03
  outcome: fail
  request: PUT /{container}/blob?comp=block&blockid=YWRkZWQtMDAw
  differs:
  - 'status: expected 304, got 412'
  - 'error code: expected CannotVerifyCopySource, got SourceConditionNotMet'
  reason: Azurite answers 412 SourceConditionNotMet, where Azure answers 304 CannotVerifyCopySource.

- id: put-block-from-url/source-if-none-match-unmet
  api_version: 2023-11-03
  outcome: fail
  request: PUT /{container}/blob?comp=block&blockid=YWRkZWQtMDAw
  differs:
  - 'status: expected 304, got 412'
  - 'error code: expected CannotVerifyCopySource, got SourceConditionNotMet'
  reason: Azurite answers 412 SourceConditionNotMet, where Azure answers 304 CannotVerifyCopySource.

- id: put-block-from-url/source-if-unmodified-since-unmet
  api_version: 2023-11-03
  outcome: fail
  request: PUT /{container}/blob?comp=block&blockid=YWRkZWQtMDAw
  differs:
  - 'error code: expected CannotVerifyCopySource, got SourceConditionNotMet'
  reason: Azurite's error code is SourceConditionNotMet, where Azure's is CannotVerifyCopySource.

- id: put-block-from-url/source-missing-snapshot
  api_version: 2023-11-03
  outcome: fail
  request: PUT /{container}/blob?comp=block&blockid=YWRkZWQtMDAw
  differs:
  - 'status: expected 404, got 403'
  reason: Azurite refuses the base blob's SAS on a snapshot's URL, so it answers 403 and not 404.

- id: put-block-from-url/source-no-content-length
  api_version: 2023-11-03
  outcome: fail
  request: PUT /{container}/blob?comp=block&blockid=YWRkZWQtMDAw
  differs:
  - 'status: expected 400 or 411, got 202'
  reason: Azurite answers 202 to a request without the required Content-Length.

- id: put-block-from-url/source-snapshot
  api_version: 2023-11-03
  outcome: fail
  request: PUT /{container}/blob?comp=block&blockid=YWRkZWQtMDAw
  differs:
  - 'status: expected 201, got 403 CannotVerifyCopySource'
  reason: Azurite refuses the base blob's SAS on a snapshot.

- id: put-block-from-url/source-url-too-long
  api_version: 2023-11-03
  outcome: fail
  request: PUT /{container}/blob?comp=block&blockid=YWRkZWQtMDAw
  differs:
  - 'status: expected 4xx, got 201'
  reason: Azurite accepts a source URL over the documented 2 KiB.

- id: put-block-from-url/version-repeated
  api_version: 2023-11-03
  outcome: fail
  request: PUT /{container}/blob?comp=block&blockid=YWRkZWQtMDAw
  differs:
  - 'header x-ms-version: expected 2023-11-03, got 2026-06-06'
  reason: The response names the emulator's own version, not the one requested.

- id: put-block-list/archived
  api_version: 2023-11-03
  outcome: fail
  request: PUT /{container}/other?comp=blocklist
  differs:
  - 'status: expected 409, got 201'
  - 'error code: expected BlobArchived, got (absent)'
  reason: Azurite commits a list on an archived blob.

- id: put-block-list/auth-wrong-key
  api_version: 2023-11-03
  outcome: fail
  request: PUT /{container}/blob?comp=blocklist
  differs:
  - 'error code: expected AuthenticationFailed, got AuthorizationFailure'
  reason: A wrong signature gets the code AuthorizationFailure, not AuthenticationFailed.

- id: put-block-list/both-checksums
  api_version: 2023-11-03
  outcome: fail
  request: PUT /{container}/blob?comp=blocklist
  differs:
  - 'status: expected 400, got 201'
  reason: Azurite does not check the body's checksums.

- id: put-block-list/clears-copy-properties
  api_version: 2023-11-03
  outcome: fail
  request: HEAD /{container}/blob
  differs:
  - 'header x-ms-copy-id: expected (absent), got {uuid}'
  - 'header x-ms-copy-status: expected (absent), got success'
  - 'header x-ms-copy-source: expected (absent), got {endpoint}/{container}/source?sv=2023-11-03&sp=r&se={time}&sr=b&{signature}'
  reason: Azurite keeps a finished copy's properties after a commit.

- id: put-block-list/crc64-wrong
  api_version: 2023-11-03
  outcome: fail
  request: PUT /{container}/blob?comp=blocklist
  differs:
  - 'status: expected 400, got 201'
  reason: Azurite does not check the body's checksums.

- id: put-block-list/empty-tags-not-permitted
  api_version: 2023-11-03
  outcome: fail
  request: PUT /{container}/blob?comp=blocklist
  differs:
  - 'status: expected 403, got 201'
  - 'error code: expected AuthorizationPermissionMismatch, got (absent)'
  reason: x-ms-tags is accepted with a SAS that may not tag.

- id: put-block-list/keeps-tier
  api_version: 2023-11-03
  outcome: fail
  request: HEAD /{container}/blob
  differs:
  - 'header x-ms-access-tier: expected Cool, got Hot'
  reason: Azurite moves the blob to Hot when a commit names no tier.

- id: put-block-list/lease-lifts-overwrite-guard
  api_version: 2023-11-03
  outcome: fail
  request: PUT /{container}/blob?comp=blocklist
  differs:
  - 'status: expected 201, got 409 BlobAlreadyExists'
  reason: 'With its lease id and If-None-Match: *, a blob gets 409 instead of being overwritten.'

- id: put-block-list/malformed-list-cut-short
  api_version: 2023-11-03
  outcome: fail
  request: PUT /{container}/blob?comp=blocklist
  differs:
  - 'error code: expected InvalidXmlDocument, got (absent)'
  reason: Azurite's 400 has no error code.

- id: put-block-list/malformed-list-not-xml
  api_version: 2023-11-03
  outcome: fail
  request: PUT /{container}/blob?comp=blocklist
  differs:
  - 'error code: expected InvalidXmlDocument, got (absent)'
  reason: Azurite's 400 has no error code.

- id: put-block-list/md5-wrong
  api_version: 2023-11-03
  outcome: fail
  request: PUT /{container}/blob?comp=blocklist
  differs:
  - 'status: expected 400, got 201'
  - 'error code: expected Md5Mismatch, got (absent)'
  reason: Azurite does not check the body's checksums.

- id: put-block-list/metadata-size-limit
  api_version: 2023-11-03
  outcome: fail
  request: PUT /{container}/blob?comp=blocklist
  differs:
  - 'status: expected 400, got 201'
  - 'error code: expected MetadataTooLarge, got (absent)'
  reason: Azurite accepts more than 8 KiB of metadata.

- id: put-block-list/metadata-value-non-ascii
  api_version: 2023-11-03
  outcome: fail
  request: PUT /{container}/blob?comp=blocklist
  differs:
  - 'status: expected 400, got 201'
  - 'error code: expected InvalidMetadata, got (absent)'
  reason: Azurite accepts a metadata value with a letter outside ASCII.

- id: put-block-list/new-blob-if-modified-since
  api_version: 2023-11-03
  outcome: fail
  request: PUT /{container}/blob?comp=blocklist
  differs:
  - 'status: expected 412, got 201'
  - 'error code: expected ConditionNotMet, got (absent)'
  reason: A first commit ignores If-Modified-Since.

- id: put-block-list/repeated-block-in-two-lists
  api_version: 2023-11-03
  outcome: fail
  request: PUT /{container}/blob?comp=blocklist
  differs:
  - 'status: expected 4xx, got 201'
  reason: Azurite accepts one id as both Committed and Uncommitted.

- id: put-block-list/response-crc64
  api_version: 2023-11-03
  outcome: fail
  request: PUT /{container}/blob?comp=blocklist
  differs:
  - 'header x-ms-content-crc64: expected QVqL1JmzgqI=, got (absent)'
  reason: Azurite returns the list's MD5 in place of its CRC64.

- id: put-block-list/response-without-md5
  api_version: 2023-11-03
  outcome: fail
  request: PUT /{container}/blob?comp=blocklist
  differs:
  - 'header content-md5: expected (absent), got krStbcdv1/9q2hGf3TvN6Q=='
  reason: Azurite returns the list's MD5 in place of its CRC64.

- id: put-block-list/stray-blob-type
  api_version: 2023-11-03
  outcome: fail
  request: GET /{container}/blob
  differs:
  - 'body: expected 17 bytes: "committed.staged.", got 81 bytes: "<BlockList><Latest>YmxvY2stMDAw</Latest><Latest>"...'
  reason: Azurite takes a request with x-ms-blob-type for Put Blob, whatever its comp, and so replaces the blob.

- id: put-block-list/stray-copy-source
  api_version: 2023-11-03
  outcome: fail
  request: GET /{container}/blob
  differs:
  - 'body: expected 17 bytes: "committed.staged.", got 16 bytes: "not to be copied"'
  reason: Azurite takes a request with x-ms-copy-source for Copy Blob, whatever its comp, and so replaces the blob.

- id: put-block-list/tags-not-permitted
  api_version: 2023-11-03
  outcome: fail
  request: PUT /{container}/blob?comp=blocklist
  differs:
  - 'status: expected 403, got 201'
  - 'error code: expected AuthorizationPermissionMismatch, got (absent)'
  reason: x-ms-tags is accepted with a SAS that may not tag.

- id: put-block-list/version-repeated
  api_version: 2023-11-03
  outcome: fail
  request: PUT /{container}/blob?comp=blocklist
  differs:
  - 'header x-ms-version: expected 2023-11-03, got 2026-06-06'
  reason: The response names the emulator's own version, not the one requested.

- id: put-block/archived
  api_version: 2023-11-03
  outcome: fail
  request: PUT /{container}/archived?comp=block&blockid=YWRkZWQtMDAw
  differs:
  - 'status: expected 409, got 201'
  - 'error code: expected BlobArchived, got (absent)'
  reason: Azurite stages a block on an archived blob.

- id: put-block/auth-wrong-key
  api_version: 2023-11-03
  outcome: fail
  request: PUT /{container}/blob?comp=block&blockid=YWRkZWQtMDAw
  differs:
  - 'error code: expected AuthenticationFailed, got AuthorizationFailure'
  reason: A wrong signature gets the code AuthorizationFailure, not AuthenticationFailed.

- id: put-block/date-missing
  api_version: 2023-11-03
  outcome: fail
  request: PUT /{container}/blob?comp=block&blockid=YWRkZWQtMDAw
  differs:
  - 'status: expected 4xx, got 201'
  reason: A signed request with no date is accepted.

- id: put-block/date-too-old
  api_version: 2023-11-03
  outcome: fail
  request: PUT /{container}/blob?comp=block&blockid=YWRkZWQtMDAw
  differs:
  - 'status: expected 403, got 201'
  reason: A signed request more than 15 minutes old is accepted.

- id: put-block/empty-block
  api_version: 2023-11-03
  outcome: fail
  request: PUT /{container}/blob?comp=block&blockid=YWRkZWQtMDAw
  differs:
  - 'status: expected 400, got 201'
  - 'error code: expected InvalidHeaderValue, got (absent)'
  reason: Azurite accepts a block of no bytes.

- id: put-block/error-names-checksums
  api_version: 2023-11-03
  outcome: fail
  request: PUT /{container}/blob?comp=block&blockid=YWRkZWQtMDAw
  differs:
  - 'xml Error/UserSpecifiedCrc: expected 5fHgw4ha1vw=, got (absent)'
  - 'xml Error/ServerCalculatedCrc: expected iDRAdacM8sQ=, got (absent)'
  reason: The body of Crc64Mismatch lacks the two checksums.

- id: put-block/id-missing
  api_version: 2023-11-03
  outcome: fail
  request: PUT /{container}/blob?comp=block
  differs:
  - 'error code: expected MissingRequiredQueryParameter, got (absent)'
  reason: Azurite's 400 has no error code.

- id: put-block/md5-right
  api_version: 2023-11-03
  outcome: fail
  request: PUT /{container}/blob?comp=block&blockid=YWRkZWQtMDAw
  differs:
  - 'header content-md5: expected tOaPGJP1iUeDo1KlflpVfw==, got (absent)'
  reason: Azurite does not return the block's Content-MD5.

- id: put-block/no-content-length
  api_version: 2023-11-03
  outcome: fail
  request: PUT /{container}/blob?comp=block&blockid=YWRkZWQtMDAw
  differs:
  - 'status: expected 411, got 400'
  reason: Azurite answers 400, not 411, to a request without Content-Length.

- id: put-block/response-md5-at-2018-11-09
  api_version: 2023-11-03
  outcome: fail
  request: PUT /{container}/blob?comp=block&blockid=YWRkZWQtMDAw
  differs:
  - 'header content-md5: expected tOaPGJP1iUeDo1KlflpVfw==, got (absent)'
  - 'header x-ms-content-crc64: expected (absent), got iDRAdacM8sQ='
  reason: Azurite returns a CRC64 and no MD5 at versions before 2019-02-02.

- id: put-block/size-limit-4-mib
  api_version: 2023-11-03
  outcome: fail
  request: PUT /{container}/blob?comp=block&blockid=YWRkZWQtMDAw
  differs:
  - 'status: expected 413, got 201'
  - 'error code: expected RequestBodyTooLarge, got (absent)'
  reason: Azurite does not enforce the size limits of older API versions.

- id: put-block/structured-body
  api_version: 2025-11-05
  outcome: fail
  request: PUT /{container}/blob?comp=block&blockid=YWRkZWQtMDAw
  differs:
  - 'header x-ms-structured-body: expected XSM/1.0; properties=crc64, got (absent)'
  reason: Azurite ignores x-ms-structured-body, so it takes the framing for content, checks no CRC64, and frames no download.

- id: put-block/structured-without-content-length
  api_version: 2025-11-05
  outcome: fail
  request: PUT /{container}/blob?comp=block&blockid=YWRkZWQtMDAw
  differs:
  - 'status: expected 4xx, got 201'
  reason: Azurite ignores x-ms-structured-body, so it takes the framing for content, checks no CRC64, and frames no download.

- id: put-block/structured-wrong-content-length
  api_version: 2025-11-05
  outcome: fail
  request: PUT /{container}/blob?comp=block&blockid=YWRkZWQtMDAw
  differs:
  - 'status: expected 4xx, got 201'
  reason: Azurite ignores x-ms-structured-body, so it takes the framing for content, checks no CRC64, and frames no download.

- id: put-block/structured-wrong-message-crc64
  api_version: 2025-11-05
  outcome: fail
  request: PUT /{container}/blob?comp=block&blockid=YWRkZWQtMDAw
  differs:
  - 'status: expected 4xx, got 201'
  reason: Azurite ignores x-ms-structured-body, so it takes the framing for content, checks no CRC64, and frames no download.

- id: put-block/structured-wrong-message-length
  api_version: 2025-11-05
  outcome: fail
  request: PUT /{container}/blob?comp=block&blockid=YWRkZWQtMDAw
  differs:
  - 'status: expected 4xx, got 201'
  reason: Azurite ignores x-ms-structured-body, so it takes the framing for content, checks no CRC64, and frames no download.

- id: put-block/structured-wrong-segment-crc64
  api_version: 2025-11-05
  outcome: fail
  request: PUT /{container}/blob?comp=block&blockid=YWRkZWQtMDAw
  differs:
  - 'status: expected 4xx, got 201'
  reason: Azurite ignores x-ms-structured-body, so it takes the framing for content, checks no CRC64, and frames no download.

- id: put-block/version-repeated
  api_version: 2023-11-03
  outcome: fail
  request: PUT /{container}/blob?comp=block&blockid=YWRkZWQtMDAw
  differs:
  - 'header x-ms-version: expected 2023-11-03, got 2026-06-06'
  reason: The response names the emulator's own version, not the one requested.

- id: put-page-from-url/auth-anonymous
  api_version: 2023-11-03
  outcome: unsupported
  request: PUT /{container}/blob?comp=page (control)
  differs:
  - the endpoint does not implement this (501 APINotImplemented)
  reason: Azurite does not implement Put Page From URL.

- id: put-page-from-url/auth-anonymous-public-container
  api_version: 2023-11-03
  outcome: unsupported
  request: PUT /{container}-open/blob?comp=page (control)
  differs:
  - the endpoint does not implement this (501 APINotImplemented)
  reason: Azurite does not implement Put Page From URL.

- id: put-page-from-url/auth-key
  api_version: 2023-11-03
  outcome: unsupported
  request: PUT /{container}/blob?comp=page
  differs:
  - the endpoint does not implement this (501 APINotImplemented)
  reason: Azurite does not implement Put Page From URL.

- id: put-page-from-url/auth-wrong-key
  api_version: 2023-11-03
  outcome: unsupported
  request: PUT /{container}/blob?comp=page
  differs:
  - the endpoint does not implement this (501 APINotImplemented)
  reason: Azurite does not implement Put Page From URL.

- id: put-page-from-url/both-range-headers
  api_version: 2023-11-03
  outcome: unsupported
  request: PUT /{container}/blob?comp=page
  differs:
  - the endpoint does not implement this (501 APINotImplemented)
  reason: Azurite does not implement Put Page From URL.

- id: put-page-from-url/checksum-not-stored
  api_version: 2023-11-03
  outcome: unsupported
  request: PUT /{container}/blob?comp=page
  differs:
  - the endpoint does not implement this (501 APINotImplemented)
  reason: Azurite does not implement Put Page From URL.

- id: put-page-from-url/clears-broken-lease
  api_version: 2023-11-03
  outcome: unsupported
  request: PUT /{container}/blob?comp=page
  differs:
  - the endpoint does not implement this (501 APINotImplemented)
  reason: Azurite does not implement Put Page From URL.

- id: put-page-from-url/client-request-id-absent
  api_version: 2023-11-03
  outcome: unsupported
  request: PUT /{container}/blob?comp=page
  differs:
  - the endpoint does not implement this (501 APINotImplemented)
  reason: Azurite does not implement Put Page From URL.

- id: put-page-from-url/client-request-id-at-limit
  api_version: 2023-11-03
  outcome: unsupported
  request: PUT /{container}/blob?comp=page
  differs:
  - the endpoint does not implement this (501 APINotImplemented)
  reason: Azurite does not implement Put Page From URL.

- id: put-page-from-url/client-request-id-echoed
  api_version: 2023-11-03
  outcome: unsupported
  request: PUT /{container}/blob?comp=page
  differs:
  - the endpoint does not implement this (501 APINotImplemented)
  reason: Azurite does not implement Put Page From URL.

- id: put-page-from-url/client-request-id-over-limit
  api_version: 2023-11-03
  outcome: unsupported
  request: PUT /{container}/blob?comp=page
  differs:
  - the endpoint does not implement this (501 APINotImplemented)
  reason: Azurite does not implement Put Page From URL.

- id: put-page-from-url/concurrent-overlapping-writes
  api_version: 2023-11-03
  outcome: unsupported
  request: PUT (one of several at once)
  differs:
  - the endpoint does not implement this (501 APINotImplemented)
  reason: Azurite does not implement Put Page From URL.

- id: put-page-from-url/concurrent-same-etag
  api_version: 2023-11-03
  outcome: unsupported
  request: PUT (one of several at once)
  differs:
  - the endpoint does not implement this (501 APINotImplemented)
  reason: Azurite does not implement Put Page From URL.

- id: put-page-from-url/concurrent-separate-writes
  api_version: 2023-11-03
  outcome: unsupported
  request: PUT (one of several at once)
  differs:
  - the endpoint does not implement this (501 APINotImplemented)
  reason: Azurite does not implement Put Page From URL.

- id: put-page-from-url/copy-source-omitted
  api_version: 2023-11-03
  outcome: unsupported
  request: PUT /{container}/blob?comp=page (control)
  differs:
  - the endpoint does not implement this (501 APINotImplemented)
  reason: Azurite does not implement Put Page From URL.

- id: put-page-from-url/customer-key-over-http
  api_version: 2023-11-03
  outcome: unsupported
  request: PUT /{container}/blob?comp=page
  differs:
  - the endpoint does not implement this (500 FeatureNotSupported)
  reason: Azurite does not implement Put Page From URL.

- id: put-page-from-url/date-missing
  api_version: 2023-11-03
  outcome: unsupported
  request: PUT /{container}/blob?comp=page
  differs:
  - the endpoint does not implement this (501 APINotImplemented)
  reason: Azurite does not implement Put Page From URL.

- id: put-page-from-url/date-returned
  api_version: 2023-11-03
  outcome: unsupported
  request: PUT /{container}/blob?comp=page
  differs:
  - the endpoint does not implement this (501 APINotImplemented)
  reason: Azurite does not implement Put Page From URL.

- id: put-page-from-url/date-standard-header
  api_version: 2023-11-03
  outcome: unsupported
  request: PUT /{container}/blob?comp=page
  differs:
  - the endpoint does not implement this (501 APINotImplemented)
  reason: Azurite does not implement Put Page From URL.

- id: put-page-from-url/date-too-old
  api_version: 2023-11-03
  outcome: unsupported
  request: PUT /{container}/blob?comp=page
  differs:
  - the endpoint does not implement this (501 APINotImplemented)
  reason: Azurite does not implement Put Page From URL.

- id: put-page-from-url/delayed-retry-guarded
  api_version: 2023-11-03
  outcome: unsupported
  request: PUT /{container}/blob?comp=page
  differs:
  - the endpoint does not implement this (501 APINotImplemented)
  reason: Azurite does not implement Put Page From URL.

- id: put-page-from-url/delayed-retry-unguarded
  api_version: 2023-11-03
  outcome: unsupported
  request: PUT /{container}/blob?comp=page
  differs:
  - the endpoint does not implement this (501 APINotImplemented)
  reason: Azurite does not implement Put Page From URL.

- id: put-page-from-url/detached-from-source
  api_version: 2023-11-03
  outcome: unsupported
  request: PUT /{container}/blob?comp=page
  differs:
  - the endpoint does not implement this (501 APINotImplemented)
  reason: Azurite does not implement Put Page From URL.

- id: put-page-from-url/error-body
  api_version: 2023-11-03
  outcome: unsupported
  request: PUT /{container}-nowhere/blob?comp=page
  differs:
  - the endpoint does not implement this (501 APINotImplemented)
  reason: Azurite does not implement Put Page From URL.

- id: put-page-from-url/error-headers
  api_version: 2023-11-03
  outcome: unsupported
  request: PUT /{container}-nowhere/blob?comp=page
  differs:
  - the endpoint does not implement this (501 APINotImplemented)
  reason: Azurite does not implement Put Page From URL.

- id: put-page-from-url/etag
  api_version: 2023-11-03
  outcome: unsupported
  request: PUT /{container}/blob?comp=page
  differs:
  - the endpoint does not implement this (501 APINotImplemented)
  reason: Azurite does not implement Put Page From URL.

- id: put-page-from-url/etag-as-condition
  api_version: 2023-11-03
  outcome: unsupported
  request: PUT /{container}/blob?comp=page
  differs:
  - the endpoint does not implement this (501 APINotImplemented)
  reason: Azurite does not implement Put Page From URL.

- id: put-page-from-url/exactly-4-mib
  api_version: 2023-11-03
  outcome: unsupported
  request: PUT /{container}/blob?comp=page
  differs:
  - the endpoint does not implement this (501 APINotImplemented)
  reason: Azurite does not implement Put Page From URL.

- id: put-page-from-url/far-offset-across-4-gib
  api_version: 2023-11-03
  outcome: unsupported
  request: PUT /{container}/blob?comp=page
  differs:
  - the endpoint does not implement this (501 APINotImplemented)
  reason: Azurite does not implement Put Page From URL.

- id: put-page-from-url/far-offset-last-pages
  api_version: 2023-11-03
  outcome: unsupported
  request: PUT /{container}/blob?comp=page
  differs:
  - the endpoint does not implement this (501 APINotImplemented)
  reason: Azurite does not implement Put Page From URL.

- id: put-page-from-url/file-request-intent-ignored
  api_version: 2025-07-05
  outcome: unsupported
  request: PUT /{container}/blob?comp=page
  differs:
  - the endpoint does not implement this (501 APINotImplemented)
  reason: Azurite does not implement Put Page From URL.

- id: put-page-from-url/first-version
  api_version: 2023-11-03
  outcome: unsupported
  request: PUT /{container}/blob?comp=page
  differs:
  - the endpoint does not implement this (501 APINotImplemented)
  reason: Azurite does not implement Put Page From URL.

- id: put-page-from-url/if-combined-match-decides
  api_version: 2023-11-03
  outcome: unsupported
  request: PUT /{container}/blob?comp=page
  differs:
  - the endpoint does not implement this (501 APINotImplemented)
  reason: Azurite does not implement Put Page From URL.

- id: put-page-from-url/if-combined-none-match-decides
  api_version: 2023-11-03
  outcome: unsupported
  request: PUT /{container}/blob?comp=page
  differs:
  - the endpoint does not implement this (501 APINotImplemented)
  reason: Azurite does not implement Put Page From URL.

- id: put-page-from-url/if-combined-unsupported
  api_version: 2023-11-03
  outcome: unsupported
  request: PUT /{container}/blob?comp=page
  differs:
  - the endpoint does not implement this (501 APINotImplemented)
  reason: Azurite does not implement Put Page From URL.

- id: put-page-from-url/if-etag-list
  api_version: 2023-11-03
  outcome: unsupported
  request: PUT /{container}/blob?comp=page
  differs:
  - the endpoint does not implement this (501 APINotImplemented)
  reason: Azurite does not implement Put Page From URL.

- id: put-page-from-url/if-match-any
  api_version: 2023-11-03
  outcome: unsupported
  request: PUT /{container}/blob?comp=page
  differs:
  - the endpoint does not implement this (501 APINotImplemented)
  reason: Azurite does not implement Put Page From URL.

- id: put-page-from-url/if-match-current
  api_version: 2023-11-03
  outcome: unsupported
  request: PUT /{container}/blob?comp=page
  differs:
  - the endpoint does not implement this (501 APINotImplemented)
  reason: Azurite does not implement Put Page From URL.

- id: put-page-from-url/if-match-stale
  api_version: 2023-11-03
  outcome: unsupported
  request: PUT /{container}/blob?comp=page
  differs:
  - the endpoint does not implement this (501 APINotImplemented)
  reason: Azurite does not implement Put Page From URL.

- id: put-page-from-url/if-modified-since-later
  api_version: 2023-11-03
  outcome: unsupported
  request: PUT /{container}/blob?comp=page
  differs:
  - the endpoint does not implement this (501 APINotImplemented)
  reason: Azurite does not implement Put Page From URL.

- id: put-page-from-url/if-modified-since-same-second
  api_version: 2023-11-03
  outcome: unsupported
  request: PUT /{container}/blob?comp=page
  differs:
  - the endpoint does not implement this (501 APINotImplemented)
  reason: Azurite does not implement Put Page From URL.

- id: put-page-from-url/if-modified-since-second-before
  api_version: 2023-11-03
  outcome: unsupported
  request: PUT /{container}/blob?comp=page
  differs:
  - the endpoint does not implement this (501 APINotImplemented)
  reason: Azurite does not implement Put Page From URL.

- id: put-page-from-url/if-none-match-current
  api_version: 2023-11-03
  outcome: unsupported
  request: PUT /{container}/blob?comp=page
  differs:
  - the endpoint does not implement this (501 APINotImplemented)
  reason: Azurite does not implement Put Page From URL.

- id: put-page-from-url/if-none-match-stale
  api_version: 2023-11-03
  outcome: unsupported
  request: PUT /{container}/blob?comp=page
  differs:
  - the endpoint does not implement this (501 APINotImplemented)
  reason: Azurite does not implement Put Page From URL.

- id: put-page-from-url/if-tags-met
  api_version: 2023-11-03
  outcome: unsupported
  request: PUT /{container}/blob?comp=page
  differs:
  - the endpoint does not implement this (501 APINotImplemented)
  reason: Azurite does not implement Put Page From URL.

- id: put-page-from-url/if-tags-unmet
  api_version: 2023-11-03
  outcome: unsupported
  request: PUT /{container}/blob?comp=page
  differs:
  - the endpoint does not implement this (501 APINotImplemented)
  reason: Azurite does not implement Put Page From URL.

- id: put-page-from-url/if-tags-untagged
  api_version: 2023-11-03
  outcome: unsupported
  request: PUT /{container}/blob?comp=page
  differs:
  - the endpoint does not implement this (501 APINotImplemented)
  reason: Azurite does not implement Put Page From URL.

- id: put-page-from-url/if-unmodified-since-earlier
  api_version: 2023-11-03
  outcome: unsupported
  request: PUT /{container}/blob?comp=page
  differs:
  - the endpoint does not implement this (501 APINotImplemented)
  reason: Azurite does not implement Put Page From URL.

- id: put-page-from-url/if-unmodified-since-same-second
  api_version: 2023-11-03
  outcome: unsupported
  request: PUT /{container}/blob?comp=page
  differs:
  - the endpoint does not implement this (501 APINotImplemented)
  reason: Azurite does not implement Put Page From URL.

- id: put-page-from-url/if-unmodified-since-second-before
  api_version: 2023-11-03
  outcome: unsupported
  request: PUT /{container}/blob?comp=page
  differs:
  - the endpoint does not implement this (501 APINotImplemented)
  reason: Azurite does not implement Put Page From URL.

- id: put-page-from-url/independent-of-source
  api_version: 2023-11-03
  outcome: unsupported
  request: PUT /{container}/blob?comp=page
  differs:
  - the endpoint does not implement this (501 APINotImplemented)
  reason: Azurite does not implement Put Page From URL.

- id: put-page-from-url/keeps-active-lease
  api_version: 2023-11-03
  outcome: unsupported
  request: PUT /{container}/blob?comp=page
  differs:
  - the endpoint does not implement this (501 APINotImplemented)
  reason: Azurite does not implement Put Page From URL.

- id: put-page-from-url/keeps-properties
  api_version: 2023-11-03
  outcome: unsupported
  request: PUT /{container}/blob?comp=page
  differs:
  - the endpoint does not implement this (501 APINotImplemented)
  reason: Azurite does not implement Put Page From URL.

- id: put-page-from-url/keeps-snapshot
  api_version: 2023-11-03
  outcome: unsupported
  request: PUT /{container}/blob?comp=page
  differs:
  - the endpoint does not implement this (501 APINotImplemented)
  reason: Azurite does not implement Put Page From URL.

- id: put-page-from-url/keeps-tags
  api_version: 2023-11-03
  outcome: unsupported
  request: PUT /{container}/blob?comp=page
  differs:
  - the endpoint does not implement this (501 APINotImplemented)
  reason: Azurite does not implement Put Page From URL.

- id: put-page-from-url/last-modified
  api_version: 2023-11-03
  outcome: unsupported
  request: PUT /{container}/blob?comp=page
  differs:
  - the endpoint does not implement this (501 APINotImplemented)
  reason: Azurite does not implement Put Page From URL.

- id: put-page-from-url/lease-id-breaking
  api_version: 2023-11-03
  outcome: unsupported
  request: PUT /{container}/blob?comp=page
  differs:
  - the endpoint does not implement this (501 APINotImplemented)
  reason: Azurite does not implement Put Page From URL.

- id: put-page-from-url/lease-id-broken
  api_version: 2023-11-03
  outcome: unsupported
  request: PUT /{container}/blob?comp=page
  differs:
  - the endpoint does not implement this (501 APINotImplemented)
  reason: Azurite does not implement Put Page From URL.

- id: put-page-from-url/lease-id-malformed
  api_version: 2023-11-03
  outcome: unsupported
  request: PUT /{container}/blob?comp=page
  differs:
  - the endpoint does not implement this (501 APINotImplemented)
  reason: Azurite does not implement Put Page From URL.

- id: put-page-from-url/lease-id-missing
  api_version: 2023-11-03
  outcome: unsupported
  request: PUT /{container}/blob?comp=page
  differs:
  - the endpoint does not implement this (501 APINotImplemented)
  reason: Azurite does not implement Put Page From URL.

- id: put-page-from-url/lease-id-released
  api_version: 2023-11-03
  outcome: unsupported
  request: PUT /{container}/blob?comp=page
  differs:
  - the endpoint does not implement this (501 APINotImplemented)
  reason: Azurite does not implement Put Page From URL.

- id: put-page-from-url/lease-id-right
  api_version: 2023-11-03
  outcome: unsupported
  request: PUT /{container}/blob?comp=page
  differs:
  - the endpoint does not implement this (501 APINotImplemented)
  reason: Azurite does not implement Put Page From URL.

- id: put-page-from-url/lease-id-without-lease
  api_version: 2023-11-03
  outcome: unsupported
  request: PUT /{container}/blob?comp=page
  differs:
  - the endpoint does not implement this (501 APINotImplemented)
  reason: Azurite does not implement Put Page From URL.

- id: put-page-from-url/lease-id-wrong
  api_version: 2023-11-03
  outcome: unsupported
  request: PUT /{container}/blob?comp=page
  differs:
  - the endpoint does not implement this (501 APINotImplemented)
  reason: Azurite does not implement Put Page From URL.

- id: put-page-from-url/lease-outlives-snapshot
  api_version: 2023-11-03
  outcome: unsupported
  request: PUT /{container}/blob?comp=page
  differs:
  - the endpoint does not implement this (501 APINotImplemented)
  reason: Azurite does not implement Put Page From URL.

- id: put-page-from-url/missing-blob
  api_version: 2023-11-03
  outcome: unsupported
  request: PUT /{container}/missing?comp=page
  differs:
  - the endpoint does not implement this (501 APINotImplemented)
  reason: Azurite does not implement Put Page From URL.

- id: put-page-from-url/missing-container
  api_version: 2023-11-03
  outcome: unsupported
  request: PUT /{container}-nowhere/blob?comp=page
  differs:
  - the endpoint does not implement this (501 APINotImplemented)
  reason: Azurite does not implement Put Page From URL.

- id: put-page-from-url/new-blob-if-match-any
  api_version: 2023-11-03
  outcome: unsupported
  request: PUT /{container}/unused?comp=page
  differs:
  - the endpoint does not implement this (501 APINotImplemented)
  reason: Azurite does not implement Put Page From URL.

- id: put-page-from-url/new-blob-if-none-match-any
  api_version: 2023-11-03
  outcome: unsupported
  request: PUT /{container}/unused?comp=page
  differs:
  - the endpoint does not implement this (501 APINotImplemented)
  reason: Azurite does not implement Put Page From URL.

- id: put-page-from-url/over-4-mib
  api_version: 2023-11-03
  outcome: unsupported
  request: PUT /{container}/blob?comp=page
  differs:
  - the endpoint does not implement this (501 APINotImplemented)
  reason: Azurite does not implement Put Page From URL.

- id: put-page-from-url/overlapping-writes
  api_version: 2023-11-03
  outcome: unsupported
  request: PUT /{container}/blob?comp=page
  differs:
  - the endpoint does not implement this (501 APINotImplemented)
  reason: Azurite does not implement Put Page From URL.

- id: put-page-from-url/page-write-missing
  api_version: 2023-11-03
  outcome: unsupported
  request: PUT /{container}/blob?comp=page
  differs:
  - the endpoint does not implement this (501 APINotImplemented)
  reason: Azurite does not implement Put Page From URL.

- id: put-page-from-url/page-write-unknown
  api_version: 2023-11-03
  outcome: unsupported
  request: PUT /{container}/blob?comp=page
  differs:
  - the endpoint does not implement this (501 APINotImplemented)
  reason: Azurite does not implement Put Page From URL.

- id: put-page-from-url/range-first-page
  api_version: 2023-11-03
  outcome: unsupported
  request: PUT /{container}/blob?comp=page
  differs:
  - the endpoint does not implement this (501 APINotImplemented)
  reason: Azurite does not implement Put Page From URL.

- id: put-page-from-url/range-last-page
  api_version: 2023-11-03
  outcome: unsupported
  request: PUT /{container}/blob?comp=page
  differs:
  - the endpoint does not implement this (501 APINotImplemented)
  reason: Azurite does not implement Put Page From URL.

- id: put-page-from-url/range-malformed-no-end
  api_version: 2023-11-03
  outcome: unsupported
  request: PUT /{container}/blob?comp=page
  differs:
  - the endpoint does not implement this (501 APINotImplemented)
  reason: Azurite does not implement Put Page From URL.

- id: put-page-from-url/range-malformed-no-start
  api_version: 2023-11-03
  outcome: unsupported
  request: PUT /{container}/blob?comp=page
  differs:
  - the endpoint does not implement this (501 APINotImplemented)
  reason: Azurite does not implement Put Page From URL.

- id: put-page-from-url/range-malformed-no-unit
  api_version: 2023-11-03
  outcome: unsupported
  request: PUT /{container}/blob?comp=page
  differs:
  - the endpoint does not implement this (501 APINotImplemented)
  reason: Azurite does not implement Put Page From URL.

- id: put-page-from-url/range-malformed-reversed
  api_version: 2023-11-03
  outcome: unsupported
  request: PUT /{container}/blob?comp=page
  differs:
  - the endpoint does not implement this (501 APINotImplemented)
  reason: Azurite does not implement Put Page From URL.

- id: put-page-from-url/range-malformed-two-ranges
  api_version: 2023-11-03
  outcome: unsupported
  request: PUT /{container}/blob?comp=page
  differs:
  - the endpoint does not implement this (501 APINotImplemented)
  reason: Azurite does not implement Put Page From URL.

- id: put-page-from-url/range-missing
  api_version: 2023-11-03
  outcome: unsupported
  request: PUT /{container}/blob?comp=page
  differs:
  - the endpoint does not implement this (501 APINotImplemented)
  reason: Azurite does not implement Put Page From URL.

- id: put-page-from-url/range-outside-blob-partly
  api_version: 2023-11-03
  outcome: unsupported
  request: PUT /{container}/blob?comp=page
  differs:
  - the endpoint does not implement this (501 APINotImplemented)
  reason: Azurite does not implement Put Page From URL.

- id: put-page-from-url/range-outside-blob-wholly
  api_version: 2023-11-03
  outcome: unsupported
  request: PUT /{container}/blob?comp=page
  differs:
  - the endpoint does not implement this (501 APINotImplemented)
  reason: Azurite does not implement Put Page From URL.

- id: put-page-from-url/range-whole-blob
  api_version: 2023-11-03
  outcome: unsupported
  request: PUT /{container}/blob?comp=page
  differs:
  - the endpoint does not implement this (501 APINotImplemented)
  reason: Azurite does not implement Put Page From URL.

- id: put-page-from-url/repeated-write
  api_version: 2023-11-03
  outcome: unsupported
  request: PUT /{container}/blob?comp=page
  differs:
  - the endpoint does not implement this (501 APINotImplemented)
  reason: Azurite does not implement Put Page From URL.

- id: put-page-from-url/request-id
  api_version: 2023-11-03
  outcome: unsupported
  request: PUT /{container}/blob?comp=page
  differs:
  - the endpoint does not implement this (501 APINotImplemented)
  reason: Azurite does not implement Put Page From URL.

- id: put-page-from-url/response-checksum-crc64-sent
  api_version: 2023-11-03
  outcome: unsupported
  request: PUT /{container}/blob?comp=page
  differs:
  - the endpoint does not implement this (501 APINotImplemented)
  reason: Azurite does not implement Put Page From URL.

- id: put-page-from-url/response-checksum-none-sent
  api_version: 2023-11-03
  outcome: unsupported
  request: PUT /{container}/blob?comp=page
  differs:
  - the endpoint does not implement this (501 APINotImplemented)
  reason: Azurite does not implement Put Page From URL.

- id: put-page-from-url/response-md5
  api_version: 2023-11-03
  outcome: unsupported
  request: PUT /{container}/blob?comp=page
  differs:
  - the endpoint does not implement this (501 APINotImplemented)
  reason: Azurite does not implement Put Page From URL.

- id: put-page-from-url/response-md5-alone
  api_version: 2023-11-03
  outcome: unsupported
  request: PUT /{container}/blob?comp=page
  differs:
  - the endpoint does not implement this (501 APINotImplemented)
  reason: Azurite does not implement Put Page From URL.

- id: put-page-from-url/response-md5-at-old-version
  api_version: 2023-11-03
  outcome: unsupported
  request: PUT /{container}/blob?comp=page
  differs:
  - the endpoint does not implement this (501 APINotImplemented)
  reason: Azurite does not implement Put Page From URL.

- id: put-page-from-url/response-one-checksum
  api_version: 2023-11-03
  outcome: unsupported
  request: PUT /{container}/blob?comp=page
  differs:
  - the endpoint does not implement this (501 APINotImplemented)
  reason: Azurite does not implement Put Page From URL.

- id: put-page-from-url/sas-account-permission
  api_version: 2023-11-03
  outcome: unsupported
  request: PUT /{container}/blob?comp=page
  differs:
  - the endpoint does not implement this (501 APINotImplemented)
  reason: Azurite does not implement Put Page From URL.

- id: put-page-from-url/sas-container
  api_version: 2023-11-03
  outcome: unsupported
  request: PUT /{container}/blob?comp=page
  differs:
  - the endpoint does not implement this (501 APINotImplemented)
  reason: Azurite does not implement Put Page From URL.

- id: put-page-from-url/sas-expired
  api_version: 2023-11-03
  outcome: unsupported
  request: PUT /{container}/blob?comp=page (control)
  differs:
  - the endpoint does not implement this (501 APINotImplemented)
  reason: Azurite does not implement Put Page From URL.

- id: put-page-from-url/sas-other-blob
  api_version: 2023-11-03
  outcome: unsupported
  request: PUT /{container}/blob?comp=page (control)
  differs:
  - the endpoint does not implement this (501 APINotImplemented)
  reason: Azurite does not implement Put Page From URL.

- id: put-page-from-url/sas-permission
  api_version: 2023-11-03
  outcome: unsupported
  request: PUT /{container}/blob?comp=page
  differs:
  - the endpoint does not implement this (501 APINotImplemented)
  reason: Azurite does not implement Put Page From URL.

- id: put-page-from-url/sas-wrong-signature
  api_version: 2023-11-03
  outcome: unsupported
  request: PUT /{container}/blob?comp=page (control)
  differs:
  - the endpoint does not implement this (501 APINotImplemented)
  reason: Azurite does not implement Put Page From URL.

- id: put-page-from-url/separate-ranges
  api_version: 2023-11-03
  outcome: unsupported
  request: PUT /{container}/blob?comp=page
  differs:
  - the endpoint does not implement this (501 APINotImplemented)
  reason: Azurite does not implement Put Page From URL.

- id: put-page-from-url/sequence-number-64-bits
  api_version: 2023-11-03
  outcome: unsupported
  request: PUT /{container}/blob?comp=page
  differs:
  - the endpoint does not implement this (501 APINotImplemented)
  reason: Azurite does not implement Put Page From URL.

- id: put-page-from-url/sequence-number-header-seven
  api_version: 2023-11-03
  outcome: unsupported
  request: PUT /{container}/blob?comp=page
  differs:
  - the endpoint does not implement this (501 APINotImplemented)
  reason: Azurite does not implement Put Page From URL.

- id: put-page-from-url/sequence-number-header-zero
  api_version: 2023-11-03
  outcome: unsupported
  request: PUT /{container}/blob?comp=page
  differs:
  - the endpoint does not implement this (501 APINotImplemented)
  reason: Azurite does not implement Put Page From URL.

- id: put-page-from-url/sequence-number-met-eq-5
  api_version: 2023-11-03
  outcome: unsupported
  request: PUT /{container}/blob?comp=page
  differs:
  - the endpoint does not implement this (501 APINotImplemented)
  reason: Azurite does not implement Put Page From URL.

- id: put-page-from-url/sequence-number-met-le-5
  api_version: 2023-11-03
  outcome: unsupported
  request: PUT /{container}/blob?comp=page
  differs:
  - the endpoint does not implement this (501 APINotImplemented)
  reason: Azurite does not implement Put Page From URL.

- id: put-page-from-url/sequence-number-met-le-6
  api_version: 2023-11-03
  outcome: unsupported
  request: PUT /{container}/blob?comp=page
  differs:
  - the endpoint does not implement this (501 APINotImplemented)
  reason: Azurite does not implement Put Page From URL.

- id: put-page-from-url/sequence-number-met-lt-10
  api_version: 2023-11-03
  outcome: unsupported
  request: PUT /{container}/blob?comp=page
  differs:
  - the endpoint does not implement this (501 APINotImplemented)
  reason: Azurite does not implement Put Page From URL.

- id: put-page-from-url/sequence-number-met-lt-6
  api_version: 2023-11-03
  outcome: unsupported
  request: PUT /{container}/blob?comp=page
  differs:
  - the endpoint does not implement this (501 APINotImplemented)
  reason: Azurite does not implement Put Page From URL.

- id: put-page-from-url/sequence-number-negative-le
  api_version: 2023-11-03
  outcome: unsupported
  request: PUT /{container}/blob?comp=page
  differs:
  - the endpoint does not implement this (501 APINotImplemented)
  reason: Azurite does not implement Put Page From URL.

- id: put-page-from-url/sequence-number-negative-lt
  api_version: 2023-11-03
  outcome: unsupported
  request: PUT /{container}/blob?comp=page
  differs:
  - the endpoint does not implement this (501 APINotImplemented)
  reason: Azurite does not implement Put Page From URL.

- id: put-page-from-url/sequence-number-of-source
  api_version: 2023-11-03
  outcome: unsupported
  request: PUT /{container}/blob?comp=page
  differs:
  - the endpoint does not implement this (501 APINotImplemented)
  reason: Azurite does not implement Put Page From URL.

- id: put-page-from-url/sequence-number-unmet-eq-0
  api_version: 2023-11-03
  outcome: unsupported
  request: PUT /{container}/blob?comp=page
  differs:
  - the endpoint does not implement this (501 APINotImplemented)
  reason: Azurite does not implement Put Page From URL.

- id: put-page-from-url/sequence-number-unmet-eq-4
  api_version: 2023-11-03
  outcome: unsupported
  request: PUT /{container}/blob?comp=page
  differs:
  - the endpoint does not implement this (501 APINotImplemented)
  reason: Azurite does not implement Put Page From URL.

- id: put-page-from-url/sequence-number-unmet-eq-6
  api_version: 2023-11-03
  outcome: unsupported
  request: PUT /{container}/blob?comp=page
  differs:
  - the endpoint does not implement this (501 APINotImplemented)
  reason: Azurite does not implement Put Page From URL.

- id: put-page-from-url/sequence-number-unmet-le-0
  api_version: 2023-11-03
  outcome: unsupported
  request: PUT /{container}/blob?comp=page
  differs:
  - the endpoint does not implement this (501 APINotImplemented)
  reason: Azurite does not implement Put Page From URL.

- id: put-page-from-url/sequence-number-unmet-le-4
  api_version: 2023-11-03
  outcome: unsupported
  request: PUT /{container}/blob?comp=page
  differs:
  - the endpoint does not implement this (501 APINotImplemented)
  reason: Azurite does not implement Put Page From URL.

- id: put-page-from-url/sequence-number-unmet-lt-4
  api_version: 2023-11-03
  outcome: unsupported
  request: PUT /{container}/blob?comp=page
  differs:
  - the endpoint does not implement this (501 APINotImplemented)
  reason: Azurite does not implement Put Page From URL.

- id: put-page-from-url/sequence-number-unmet-lt-5
  api_version: 2023-11-03
  outcome: unsupported
  request: PUT /{container}/blob?comp=page
  differs:
  - the endpoint does not implement this (501 APINotImplemented)
  reason: Azurite does not implement Put Page From URL.

- id: put-page-from-url/server-encrypted
  api_version: 2023-11-03
  outcome: unsupported
  request: PUT /{container}/blob?comp=page
  differs:
  - the endpoint does not implement this (501 APINotImplemented)
  reason: Azurite does not implement Put Page From URL.

- id: put-page-from-url/snapshot-untouched
  api_version: 2023-11-03
  outcome: unsupported
  request: PUT /{container}/blob?comp=page
  differs:
  - the endpoint does not implement this (501 APINotImplemented)
  reason: Azurite does not implement Put Page From URL.

- id: put-page-from-url/source-and-body-length-of-source
  api_version: 2023-11-03
  outcome: unsupported
  request: PUT /{container}/blob?comp=page
  differs:
  - the endpoint does not implement this (501 APINotImplemented)
  reason: Azurite does not implement Put Page From URL.

- id: put-page-from-url/source-and-body-one-byte
  api_version: 2023-11-03
  outcome: unsupported
  request: PUT /{container}/blob?comp=page
  differs:
  - the endpoint does not implement this (501 APINotImplemented)
  reason: Azurite does not implement Put Page From URL.

- id: put-page-from-url/source-archived
  api_version: 2023-11-03
  outcome: unsupported
  request: PUT /{container}/blob?comp=page
  differs:
  - the endpoint does not implement this (501 APINotImplemented)
  reason: Azurite does not implement Put Page From URL.

- id: put-page-from-url/source-both-checksums
  api_version: 2023-11-03
  outcome: unsupported
  request: PUT /{container}/blob?comp=page
  differs:
  - the endpoint does not implement this (501 APINotImplemented)
  reason: Azurite does not implement Put Page From URL.

- id: put-page-from-url/source-crc64-right
  api_version: 2023-11-03
  outcome: unsupported
  request: PUT /{container}/blob?comp=page
  differs:
  - the endpoint does not implement this (501 APINotImplemented)
  reason: Azurite does not implement Put Page From URL.

- id: put-page-from-url/source-crc64-wrong
  api_version: 2023-11-03
  outcome: unsupported
  request: PUT /{container}/blob?comp=page
  differs:
  - the endpoint does not implement this (501 APINotImplemented)
  reason: Azurite does not implement Put Page From URL.

- id: put-page-from-url/source-error-details
  api_version: 2024-08-04
  outcome: unsupported
  request: PUT /{container}/blob?comp=page
  differs:
  - the endpoint does not implement this (501 APINotImplemented)
  reason: Azurite does not implement Put Page From URL.

- id: put-page-from-url/source-error-details-unauthorized
  api_version: 2024-08-04
  outcome: unsupported
  request: PUT /{container}/blob?comp=page
  differs:
  - the endpoint does not implement this (501 APINotImplemented)
  reason: Azurite does not implement Put Page From URL.

- id: put-page-from-url/source-gzip
  api_version: 2023-11-03
  outcome: unsupported
  request: PUT /{container}/blob?comp=page
  differs:
  - the endpoint does not implement this (501 APINotImplemented)
  reason: Azurite does not implement Put Page From URL.

- id: put-page-from-url/source-if-match-met
  api_version: 2023-11-03
  outcome: unsupported
  request: PUT /{container}/blob?comp=page
  differs:
  - the endpoint does not implement this (501 APINotImplemented)
  reason: Azurite does not implement Put Page From URL.

- id: put-page-from-url/source-if-match-unmet
  api_version: 2023-11-03
  outcome: unsupported
  request: PUT /{container}/blob?comp=page
  differs:
  - the endpoint does not implement this (501 APINotImplemented)
  reason: Azurite does not implement Put Page From URL.

- id: put-page-from-url/source-if-modified-since-met
  api_version: 2023-11-03
  outcome: unsupported
  request: PUT /{container}/blob?comp=page
  differs:
  - the endpoint does not implement this (501 APINotImplemented)
  reason: Azurite does not implement Put Page From URL.

- id: put-page-from-url/source-if-modified-since-unmet
  api_version: 2023-11-03
  outcome: unsupported
  request: PUT /{container}/blob?comp=page
  differs:
  - the endpoint does not implement this (501 APINotImplemented)
  reason: Azurite does not implement Put Page From URL.

- id: put-page-from-url/source-if-none-match-met
  api_version: 2023-11-03
  outcome: unsupported
  request: PUT /{container}/blob?comp=page
  differs:
  - the endpoint does not implement this (501 APINotImplemented)
  reason: Azurite does not implement Put Page From URL.

- id: put-page-from-url/source-if-none-match-unmet
  api_version: 2023-11-03
  outcome: unsupported
  request: PUT /{container}/blob?comp=page
  differs:
  - the endpoint does not implement this (501 APINotImplemented)
  reason: Azurite does not implement Put Page From URL.

- id: put-page-from-url/source-if-unmodified-since-met
  api_version: 2023-11-03
  outcome: unsupported
  request: PUT /{container}/blob?comp=page
  differs:
  - the endpoint does not implement this (501 APINotImplemented)
  reason: Azurite does not implement Put Page From URL.

- id: put-page-from-url/source-if-unmodified-since-own-date
  api_version: 2023-11-03
  outcome: unsupported
  request: PUT /{container}/blob?comp=page
  differs:
  - the endpoint does not implement this (501 APINotImplemented)
  reason: Azurite does not implement Put Page From URL.

- id: put-page-from-url/source-if-unmodified-since-unmet
  api_version: 2023-11-03
  outcome: unsupported
  request: PUT /{container}/blob?comp=page
  differs:
  - the endpoint does not implement this (501 APINotImplemented)
  reason: Azurite does not implement Put Page From URL.

- id: put-page-from-url/source-in-other-container
  api_version: 2023-11-03
  outcome: unsupported
  request: PUT /{container}/blob?comp=page
  differs:
  - the endpoint does not implement this (501 APINotImplemented)
  reason: Azurite does not implement Put Page From URL.

- id: put-page-from-url/source-incremental-copy
  api_version: 2023-11-03
  outcome: unsupported
  request: PUT /{container}/backup?comp=incrementalcopy (set-up)
  differs:
  - the endpoint does not implement this (501 APINotImplemented)
  reason: Azurite does not implement Put Page From URL.

- id: put-page-from-url/source-independent
  api_version: 2023-11-03
  outcome: unsupported
  request: PUT /{container}/blob?comp=page
  differs:
  - the endpoint does not implement this (501 APINotImplemented)
  reason: Azurite does not implement Put Page From URL.

- id: put-page-from-url/source-leased
  api_version: 2023-11-03
  outcome: unsupported
  request: PUT /{container}/blob?comp=page
  differs:
  - the endpoint does not implement this (501 APINotImplemented)
  reason: Azurite does not implement Put Page From URL.

- id: put-page-from-url/source-left-alone
  api_version: 2023-11-03
  outcome: unsupported
  request: PUT /{container}/blob?comp=page
  differs:
  - the endpoint does not implement this (501 APINotImplemented)
  reason: Azurite does not implement Put Page From URL.

- id: put-page-from-url/source-md5-malformed
  api_version: 2023-11-03
  outcome: unsupported
  request: PUT /{container}/blob?comp=page
  differs:
  - the endpoint does not implement this (501 APINotImplemented)
  reason: Azurite does not implement Put Page From URL.

- id: put-page-from-url/source-md5-right
  api_version: 2023-11-03
  outcome: unsupported
  request: PUT /{container}/blob?comp=page
  differs:
  - the endpoint does not implement this (501 APINotImplemented)
  reason: Azurite does not implement Put Page From URL.

- id: put-page-from-url/source-md5-wrong
  api_version: 2023-11-03
  outcome: unsupported
  request: PUT /{container}/blob?comp=page
  differs:
  - the endpoint does not implement this (501 APINotImplemented)
  reason: Azurite does not implement Put Page From URL.

- id: put-page-from-url/source-missing-blob
  api_version: 2023-11-03
  outcome: unsupported
  request: PUT /{container}/blob?comp=page
  differs:
  - the endpoint does not implement this (501 APINotImplemented)
  reason: Azurite does not implement Put Page From URL.

- id: put-page-from-url/source-missing-snapshot
  api_version: 2023-11-03
  outcome: unsupported
  request: PUT /{container}/blob?comp=page
  differs:
  - the endpoint does not implement this (501 APINotImplemented)
  reason: Azurite does not implement Put Page From URL.

- id: put-page-from-url/source-name-encoded-reserved
  api_version: 2023-11-03
  outcome: unsupported
  request: PUT /{container}/blob?comp=page
  differs:
  - the endpoint does not implement this (501 APINotImplemented)
  reason: Azurite does not implement Put Page From URL.

- id: put-page-from-url/source-name-encoded-unicode
  api_version: 2023-11-03
  outcome: unsupported
  request: PUT /{container}/blob?comp=page
  differs:
  - the endpoint does not implement this (501 APINotImplemented)
  reason: Azurite does not implement Put Page From URL.

- id: put-page-from-url/source-no-content-length
  api_version: 2023-11-03
  outcome: unsupported
  request: PUT /{container}/blob?comp=page
  differs:
  - the endpoint does not implement this (501 APINotImplemented)
  reason: Azurite does not implement Put Page From URL.

- id: put-page-from-url/source-not-a-url
  api_version: 2023-11-03
  outcome: unsupported
  request: PUT /{container}/blob?comp=page
  differs:
  - the endpoint does not implement this (501 APINotImplemented)
  reason: Azurite does not implement Put Page From URL.

- id: put-page-from-url/source-private
  api_version: 2023-11-03
  outcome: unsupported
  request: PUT /{container}/blob?comp=page
  differs:
  - the endpoint does not implement this (501 APINotImplemented)
  reason: Azurite does not implement Put Page From URL.

- id: put-page-from-url/source-public
  api_version: 2023-11-03
  outcome: unsupported
  request: PUT /{container}/blob?comp=page
  differs:
  - the endpoint does not implement this (501 APINotImplemented)
  reason: Azurite does not implement Put Page From URL.

- id: put-page-from-url/source-range-checksum-crc64
  api_version: 2023-11-03
  outcome: unsupported
  request: PUT /{container}/blob?comp=page
  differs:
  - the endpoint does not implement this (501 APINotImplemented)
  reason: Azurite does not implement Put Page From URL.

- id: put-page-from-url/source-range-checksum-md5
  api_version: 2023-11-03
  outcome: unsupported
  request: PUT /{container}/blob?comp=page
  differs:
  - the endpoint does not implement this (501 APINotImplemented)
  reason: Azurite does not implement Put Page From URL.

- id: put-page-from-url/source-range-end
  api_version: 2023-11-03
  outcome: unsupported
  request: PUT /{container}/blob?comp=page
  differs:
  - the endpoint does not implement this (501 APINotImplemented)
  reason: Azurite does not implement Put Page From URL.

- id: put-page-from-url/source-range-length-longer
  api_version: 2023-11-03
  outcome: unsupported
  request: PUT /{container}/blob?comp=page
  differs:
  - the endpoint does not implement this (501 APINotImplemented)
  reason: Azurite does not implement Put Page From URL.

- id: put-page-from-url/source-range-length-shorter
  api_version: 2023-11-03
  outcome: unsupported
  request: PUT /{container}/blob?comp=page
  differs:
  - the endpoint does not implement this (501 APINotImplemented)
  reason: Azurite does not implement Put Page From URL.

- id: put-page-from-url/source-range-malformed-no-end
  api_version: 2023-11-03
  outcome: unsupported
  request: PUT /{container}/blob?comp=page
  differs:
  - the endpoint does not implement this (501 APINotImplemented)
  reason: Azurite does not implement Put Page From URL.

- id: put-page-from-url/source-range-malformed-no-unit
  api_version: 2023-11-03
  outcome: unsupported
  request: PUT /{container}/blob?comp=page
  differs:
  - the endpoint does not implement this (501 APINotImplemented)
  reason: Azurite does not implement Put Page From URL.

- id: put-page-from-url/source-range-malformed-reversed
  api_version: 2023-11-03
  outcome: unsupported
  request: PUT /{container}/blob?comp=page
  differs:
  - the endpoint does not implement this (501 APINotImplemented)
  reason: Azurite does not implement Put Page From URL.

- id: put-page-from-url/source-range-malformed-two-ranges
  api_version: 2023-11-03
  outcome: unsupported
  request: PUT /{container}/blob?comp=page
  differs:
  - the endpoint does not implement this (501 APINotImplemented)
  reason: Azurite does not implement Put Page From URL.

- id: put-page-from-url/source-range-middle
  api_version: 2023-11-03
  outcome: unsupported
  request: PUT /{container}/blob?comp=page
  differs:
  - the endpoint does not implement this (501 APINotImplemented)
  reason: Azurite does not implement Put Page From URL.

- id: put-page-from-url/source-range-missing
  api_version: 2023-11-03
  outcome: unsupported
  request: PUT /{container}/blob?comp=page
  differs:
  - the endpoint does not implement this (501 APINotImplemented)
  reason: Azurite does not implement Put Page From URL.

- id: put-page-from-url/source-range-past-end
  api_version: 2023-11-03
  outcome: unsupported
  request: PUT /{container}/blob?comp=page
  differs:
  - the endpoint does not implement this (501 APINotImplemented)
  reason: Azurite does not implement Put Page From URL.

- id: put-page-from-url/source-range-start
  api_version: 2023-11-03
  outcome: unsupported
  request: PUT /{container}/blob?comp=page
  differs:
  - the endpoint does not implement this (501 APINotImplemented)
  reason: Azurite does not implement Put Page From URL.

- id: put-page-from-url/source-range-unaligned
  api_version: 2023-11-03
  outcome: unsupported
  request: PUT /{container}/blob?comp=page
  differs:
  - the endpoint does not implement this (501 APINotImplemented)
  reason: Azurite does not implement Put Page From URL.

- id: put-page-from-url/source-sas-refused-of-another-blob
  api_version: 2023-11-03
  outcome: unsupported
  request: PUT /{container}/blob?comp=page
  differs:
  - the endpoint does not implement this (501 APINotImplemented)
  reason: Azurite does not implement Put Page From URL.

- id: put-page-from-url/source-sas-refused-write-only
  api_version: 2023-11-03
  outcome: unsupported
  request: PUT /{container}/blob?comp=page
  differs:
  - the endpoint does not implement this (501 APINotImplemented)
  reason: Azurite does not implement Put Page From URL.

- id: put-page-from-url/source-snapshot
  api_version: 2023-11-03
  outcome: unsupported
  request: PUT /{container}/blob?comp=page
  differs:
  - the endpoint does not implement this (501 APINotImplemented)
  reason: Azurite does not implement Put Page From URL.

- id: put-page-from-url/source-type-append
  api_version: 2023-11-03
  outcome: unsupported
  request: PUT /{container}/blob?comp=page
  differs:
  - the endpoint does not implement this (501 APINotImplemented)
  reason: Azurite does not implement Put Page From URL.

- id: put-page-from-url/source-type-block
  api_version: 2023-11-03
  outcome: unsupported
  request: PUT /{container}/blob?comp=page
  differs:
  - the endpoint does not implement this (501 APINotImplemented)
  reason: Azurite does not implement Put Page From URL.

- id: put-page-from-url/source-type-page
  api_version: 2023-11-03
  outcome: unsupported
  request: PUT /{container}/blob?comp=page
  differs:
  - the endpoint does not implement this (501 APINotImplemented)
  reason: Azurite does not implement Put Page From URL.

- id: put-page-from-url/source-url-at-limit
  api_version: 2023-11-03
  outcome: unsupported
  request: PUT /{container}/blob?comp=page
  differs:
  - the endpoint does not implement this (501 APINotImplemented)
  reason: Azurite does not implement Put Page From URL.

- id: put-page-from-url/source-url-too-long
  api_version: 2023-11-03
  outcome: unsupported
  request: PUT /{container}/blob?comp=page
  differs:
  - the endpoint does not implement this (501 APINotImplemented)
  reason: Azurite does not implement Put Page From URL.

- id: put-page-from-url/standard-range-header
  api_version: 2023-11-03
  outcome: unsupported
  request: PUT /{container}/blob?comp=page
  differs:
  - the endpoint does not implement this (501 APINotImplemented)
  reason: Azurite does not implement Put Page From URL.

- id: put-page-from-url/stray-blob-type
  api_version: 2023-11-03
  outcome: unsupported
  request: PUT /{container}/blob?comp=page
  differs:
  - the endpoint does not implement this (501 APINotImplemented)
  reason: Azurite does not implement Put Page From URL.

- id: put-page-from-url/timeout-accepted
  api_version: 2023-11-03
  outcome: unsupported
  request: PUT /{container}/blob?comp=page&timeout=30
  differs:
  - the endpoint does not implement this (501 APINotImplemented)
  reason: Azurite does not implement Put Page From URL.

- id: put-page-from-url/timeout-over-maximum
  api_version: 2023-11-03
  outcome: unsupported
  request: PUT /{container}/blob?comp=page&timeout=3600
  differs:
  - the endpoint does not implement this (501 APINotImplemented)
  reason: Azurite does not implement Put Page From URL.

- id: put-page-from-url/unaligned-end-early
  api_version: 2023-11-03
  outcome: unsupported
  request: PUT /{container}/blob?comp=page
  differs:
  - the endpoint does not implement this (501 APINotImplemented)
  reason: Azurite does not implement Put Page From URL.

- id: put-page-from-url/unaligned-end-late
  api_version: 2023-11-03
  outcome: unsupported
  request: PUT /{container}/blob?comp=page
  differs:
  - the endpoint does not implement this (501 APINotImplemented)
  reason: Azurite does not implement Put Page From URL.

- id: put-page-from-url/unaligned-shifted-page
  api_version: 2023-11-03
  outcome: unsupported
  request: PUT /{container}/blob?comp=page
  differs:
  - the endpoint does not implement this (501 APINotImplemented)
  reason: Azurite does not implement Put Page From URL.

- id: put-page-from-url/unaligned-standard-header
  api_version: 2023-11-03
  outcome: unsupported
  request: PUT /{container}/blob?comp=page (control)
  differs:
  - the endpoint does not implement this (501 APINotImplemented)
  reason: Azurite does not implement Put Page From URL.

- id: put-page-from-url/unaligned-start-early
  api_version: 2023-11-03
  outcome: unsupported
  request: PUT /{container}/blob?comp=page
  differs:
  - the endpoint does not implement this (501 APINotImplemented)
  reason: Azurite does not implement Put Page From URL.

- id: put-page-from-url/unaligned-start-late
  api_version: 2023-11-03
  outcome: unsupported
  request: PUT /{container}/blob?comp=page
  differs:
  - the endpoint does not implement this (501 APINotImplemented)
  reason: Azurite does not implement Put Page From URL.

- id: put-page-from-url/unwritten-pages
  api_version: 2023-11-03
  outcome: unsupported
  request: PUT /{container}/blob?comp=page
  differs:
  - the endpoint does not implement this (501 APINotImplemented)
  reason: Azurite does not implement Put Page From URL.

- id: put-page-from-url/version-in-the-future
  api_version: 2023-11-03
  outcome: unsupported
  request: PUT /{container}/blob?comp=page (control)
  differs:
  - the endpoint does not implement this (501 APINotImplemented)
  reason: Azurite does not implement Put Page From URL.

- id: put-page-from-url/version-malformed
  api_version: 2023-11-03
  outcome: unsupported
  request: PUT /{container}/blob?comp=page (control)
  differs:
  - the endpoint does not implement this (501 APINotImplemented)
  reason: Azurite does not implement Put Page From URL.

- id: put-page-from-url/version-never-released
  api_version: 2023-11-03
  outcome: unsupported
  request: PUT /{container}/blob?comp=page (control)
  differs:
  - the endpoint does not implement this (501 APINotImplemented)
  reason: Azurite does not implement Put Page From URL.

- id: put-page-from-url/version-older-repeated
  api_version: 2023-11-03
  outcome: unsupported
  request: PUT /{container}/blob?comp=page
  differs:
  - the endpoint does not implement this (501 APINotImplemented)
  reason: Azurite does not implement Put Page From URL.

- id: put-page-from-url/version-repeated
  api_version: 2023-11-03
  outcome: unsupported
  request: PUT /{container}/blob?comp=page
  differs:
  - the endpoint does not implement this (501 APINotImplemented)
  reason: Azurite does not implement Put Page From URL.

- id: put-page-from-url/within-one-blob
  api_version: 2023-11-03
  outcome: unsupported
  request: PUT /{container}/blob?comp=page
  differs:
  - the endpoint does not implement this (501 APINotImplemented)
  reason: Azurite does not implement Put Page From URL.

- id: put-page-from-url/writes-pages
  api_version: 2023-11-03
  outcome: unsupported
  request: PUT /{container}/blob?comp=page
  differs:
  - the endpoint does not implement this (501 APINotImplemented)
  reason: Azurite does not implement Put Page From URL.

- id: put-page-from-url/wrong-blob-type-append
  api_version: 2023-11-03
  outcome: unsupported
  request: PUT /{container}/other?comp=page
  differs:
  - the endpoint does not implement this (501 APINotImplemented)
  reason: Azurite does not implement Put Page From URL.

- id: put-page-from-url/wrong-blob-type-block
  api_version: 2023-11-03
  outcome: unsupported
  request: PUT /{container}/other?comp=page
  differs:
  - the endpoint does not implement this (501 APINotImplemented)
  reason: Azurite does not implement Put Page From URL.

- id: put-page-from-url/zeros-overwrite
  api_version: 2023-11-03
  outcome: unsupported
  request: PUT /{container}/blob?comp=page
  differs:
  - the endpoint does not implement this (501 APINotImplemented)
  reason: Azurite does not implement Put Page From URL.

- id: put-page/clear-range-end-unaligned
  api_version: 2023-11-03
  outcome: fail
  request: PUT /{container}/blob?comp=page
  differs:
  - 'status: expected 400, got 416'
  - 'error code: expected InvalidHeaderValue, got Requested Range Not Satisfiable'
  reason: An unaligned clear gets 416 instead of 400 InvalidHeaderValue.

- id: put-page/clear-sequence-number-negative
  api_version: 2023-11-03
  outcome: fail
  request: PUT /{container}/blob?comp=page
  differs:
  - 'status: expected 400, got 412'
  - 'error code: expected InvalidHeaderValue or InvalidInput, got SequenceNumberConditionNotMet'
  reason: Azurite compares a negative sequence number (412) where Azure refuses it (400).

- id: put-page/lease-id-malformed
  api_version: 2023-11-03
  outcome: fail
  request: PUT /{container}/blob?comp=page
  differs:
  - 'status: expected 400, got 412'
  - 'error code: expected InvalidHeaderValue, got LeaseIdMismatchWithBlobOperation'
  reason: Lease ids are not checked to be GUIDs.

- id: put-page/mode-missing
  api_version: 2023-11-03
  outcome: fail
  request: PUT /{container}/blob?comp=page
  differs:
  - 'error code: expected MissingRequiredHeader, got (absent)'
  reason: Azurite's 400 has no error code.

- id: put-page/mode-unknown
  api_version: 2023-11-03
  outcome: fail
  request: PUT /{container}/blob?comp=page
  differs:
  - 'error code: expected InvalidHeaderValue, got (absent)'
  reason: Azurite's 400 has no error code.

- id: put-page/on-snapshot
  api_version: 2023-11-03
  outcome: fail
  request: PUT /{container}/blob?comp=page&snapshot={time}
  differs:
  - 'status: expected 4xx, got 201'
  reason: Azurite accepts a write that is addressed to a snapshot.

- id: put-page/past-end-clear-across
  api_version: 2023-11-03
  outcome: fail
  request: PUT /{container}/blob?comp=page
  differs:
  - 'status: expected 416, got 201'
  - 'error code: expected InvalidPageRange, got (absent)'
  reason: Azurite accepts a range that starts inside the blob and ends past it.

- id: put-page/past-end-clear-beyond
  api_version: 2023-11-03
  outcome: fail
  request: PUT /{container}/blob?comp=page
  differs:
  - 'error code: expected InvalidPageRange, got Requested Range Not Satisfiable'
  reason: Azurite's error code is "Requested Range Not Satisfiable", not InvalidPageRange.

- id: put-page/past-end-update-across
  api_version: 2023-11-03
  outcome: fail
  request: PUT /{container}/blob?comp=page
  differs:
  - 'status: expected 416, got 201'
  - 'error code: expected InvalidPageRange, got (absent)'
  reason: Azurite accepts a range that starts inside the blob and ends past it.

- id: put-page/past-end-update-beyond
  api_version: 2023-11-03
  outcome: fail
  request: PUT /{container}/blob?comp=page
  differs:
  - 'error code: expected InvalidPageRange, got Requested Range Not Satisfiable'
  reason: Azurite's error code is "Requested Range Not Satisfiable", not InvalidPageRange.

- id: put-page/range-missing
  api_version: 2023-11-03
  outcome: fail
  request: PUT /{container}/blob?comp=page
  differs:
  - 'status: expected 400, got 416'
  - 'error code: expected MissingRequiredHeader, got Requested Range Not Satisfiable'
  reason: Azurite answers 416, not 400, to a request without a range.

- id: put-page/response-md5-at-2018-11-09
  api_version: 2023-11-03
  outcome: fail
  request: PUT /{container}/blob?comp=page
  differs:
  - 'header content-md5: expected tOaPGJP1iUeDo1KlflpVfw==, got (absent)'
  - 'header x-ms-content-crc64: expected (absent), got iDRAdacM8sQ='
  reason: Azurite returns a CRC64 and no MD5 at versions before 2019-02-02.

- id: put-page/sequence-number-negative-le
  api_version: 2023-11-03
  outcome: fail
  request: PUT /{container}/blob?comp=page
  differs:
  - 'status: expected 400, got 412'
  - 'error code: expected InvalidHeaderValue or InvalidInput, got SequenceNumberConditionNotMet'
  reason: Azurite compares a negative sequence number (412) where Azure refuses it (400).

- id: put-page/sequence-number-negative-lt
  api_version: 2023-11-03
  outcome: fail
  request: PUT /{container}/blob?comp=page
  differs:
  - 'status: expected 400, got 412'
  - 'error code: expected InvalidHeaderValue or InvalidInput, got SequenceNumberConditionNotMet'
  reason: Azurite compares a negative sequence number (412) where Azure refuses it (400).

- id: put-page/structured-body
  api_version: 2025-11-05
  outcome: fail
  request: PUT /{container}/blob?comp=page
  differs:
  - 'status: expected 201, got 400 InvalidOperation'
  reason: Azurite ignores x-ms-structured-body, so it takes the framing for content, checks no CRC64, and frames no download.

- id: put-page/structured-without-content-length
  api_version: 2025-11-05
  outcome: blocked
  request: PUT /{container}/blob?comp=page (control)
  differs:
  - the control, which corrects the step's fault, did not work
  - 'status: expected 201, got 400 InvalidOperation'
  reason: Azurite ignores x-ms-structured-body, so it takes the framing for content, checks no CRC64, and frames no download.

- id: put-page/structured-wrong-message-crc64
  api_version: 2025-11-05
  outcome: blocked
  request: PUT /{container}/blob?comp=page (control)
  differs:
  - the control, which corrects the step's fault, did not work
  - 'status: expected 201, got 400 InvalidOperation'
  reason: Azurite ignores x-ms-structured-body, so it takes the framing for content, checks no CRC64, and frames no download.

- id: put-page/structured-wrong-message-length
  api_version: 2025-11-05
  outcome: blocked
  request: PUT /{container}/blob?comp=page (control)
  differs:
  - the control, which corrects the step's fault, did not work
  - 'status: expected 201, got 400 InvalidOperation'
  reason: Azurite ignores x-ms-structured-body, so it takes the framing for content, checks no CRC64, and frames no download.

- id: put-page/structured-wrong-segment-crc64
  api_version: 2025-11-05
  outcome: blocked
  request: PUT /{container}/blob?comp=page (control)
  differs:
  - the control, which corrects the step's fault, did not work
  - 'status: expected 201, got 400 InvalidOperation'
  reason: Azurite ignores x-ms-structured-body, so it takes the framing for content, checks no CRC64, and frames no download.

- id: put-page/update-over-4-mib-at-2021-10-04
  api_version: 2023-11-03
  outcome: fail
  request: PUT /{container}/blob?comp=page
  differs:
  - 'status: expected 413, got 201'
  - 'error code: expected RequestBodyTooLarge, got (absent)'
  reason: Azurite accepts an update of more than 4 MiB.

- id: put-page/update-over-4-mib-run-version
  api_version: 2023-11-03
  outcome: fail
  request: PUT /{container}/blob?comp=page
  differs:
  - 'status: expected 413, got 201'
  - 'error code: expected RequestBodyTooLarge, got (absent)'
  reason: Azurite accepts an update of more than 4 MiB.

- id: put-page/version-repeated
  api_version: 2023-11-03
  outcome: fail
  request: PUT /{container}/blob?comp=page
  differs:
  - 'header x-ms-version: expected 2023-11-03, got 2026-06-06'
  reason: The response names the emulator's own version, not the one requested.

- id: query-blob-contents/append-blob
  api_version: 2023-11-03
  outcome: unsupported
  request: POST /{container}/other?comp=query
  differs:
  - the endpoint does not implement this (501 APINotImplemented)
  reason: Azurite does not implement Query Blob Contents.

- id: query-blob-contents/auth-anonymous
  api_version: 2023-11-03
  outcome: unsupported
  request: POST /{container}/blob?comp=query (control)
  differs:
  - the endpoint does not implement this (501 APINotImplemented)
  reason: Azurite does not implement Query Blob Contents.

- id: query-blob-contents/avro-end-record
  api_version: 2023-11-03
  outcome: unsupported
  request: POST /{container}/blob?comp=query
  differs:
  - the endpoint does not implement this (501 APINotImplemented)
  reason: Azurite does not implement Query Blob Contents.

- id: query-blob-contents/avro-magic
  api_version: 2023-11-03
  outcome: unsupported
  request: POST /{container}/blob?comp=query
  differs:
  - the endpoint does not implement this (501 APINotImplemented)
  reason: Azurite does not implement Query Blob Contents.

- id: query-blob-contents/avro-result-record
  api_version: 2023-11-03
  outcome: unsupported
  request: POST /{container}/blob?comp=query
  differs:
  - the endpoint does not implement this (501 APINotImplemented)
  reason: Azurite does not implement Query Blob Contents.

- id: query-blob-contents/avro-schema
  api_version: 2023-11-03
  outcome: unsupported
  request: POST /{container}/blob?comp=query
  differs:
  - the endpoint does not implement this (501 APINotImplemented)
  reason: Azurite does not implement Query Blob Contents.

- id: query-blob-contents/avro-schema-end
  api_version: 2023-11-03
  outcome: unsupported
  request: POST /{container}/blob?comp=query
  differs:
  - the endpoint does not implement this (501 APINotImplemented)
  reason: Azurite does not implement Query Blob Contents.

- id: query-blob-contents/avro-schema-result-data
  api_version: 2023-11-03
  outcome: unsupported
  request: POST /{container}/blob?comp=query
  differs:
  - the endpoint does not implement this (501 APINotImplemented)
  reason: Azurite does not implement Query Blob Contents.

- id: query-blob-contents/explicit-csv
  api_version: 2023-11-03
  outcome: unsupported
  request: POST /{container}/blob?comp=query
  differs:
  - the endpoint does not implement this (501 APINotImplemented)
  reason: Azurite does not implement Query Blob Contents.

- id: query-blob-contents/first-version
  api_version: 2023-11-03
  outcome: unsupported
  request: POST /{container}/blob?comp=query
  differs:
  - the endpoint does not implement this (501 APINotImplemented)
  reason: Azurite does not implement Query Blob Contents.

- id: query-blob-contents/if-match
  api_version: 2023-11-03
  outcome: unsupported
  request: POST /{container}/blob?comp=query
  differs:
  - the endpoint does not implement this (501 APINotImplemented)
  reason: Azurite does not implement Query Blob Contents.

- id: query-blob-contents/if-modified-since
  api_version: 2023-11-03
  outcome: unsupported
  request: POST /{container}/blob?comp=query
  differs:
  - the endpoint does not implement this (501 APINotImplemented)
  reason: Azurite does not implement Query Blob Contents.

- id: query-blob-contents/if-none-match
  api_version: 2023-11-03
  outcome: unsupported
  request: POST /{container}/blob?comp=query
  differs:
  - the endpoint does not implement this (501 APINotImplemented)
  reason: Azurite does not implement Query Blob Contents.

- id: query-blob-contents/if-tags
  api_version: 2023-11-03
  outcome: unsupported
  request: POST /{container}/blob?comp=query
  differs:
  - the endpoint does not implement this (501 APINotImplemented)
  reason: Azurite does not implement Query Blob Contents.

- id: query-blob-contents/if-unmodified-since
  api_version: 2023-11-03
  outcome: unsupported
  request: POST /{container}/blob?comp=query
  differs:
  - the endpoint does not implement this (501 APINotImplemented)
  reason: Azurite does not implement Query Blob Contents.

- id: query-blob-contents/lease-id-malformed
  api_version: 2023-11-03
  outcome: unsupported
  request: POST /{container}/blob?comp=query
  differs:
  - the endpoint does not implement this (501 APINotImplemented)
  reason: Azurite does not implement Query Blob Contents.

- id: query-blob-contents/lease-id-without-lease
  api_version: 2023-11-03
  outcome: unsupported
  request: POST /{container}/blob?comp=query
  differs:
  - the endpoint does not implement this (501 APINotImplemented)
  reason: Azurite does not implement Query Blob Contents.

- id: query-blob-contents/lease-id-wrong
  api_version: 2023-11-03
  outcome: unsupported
  request: POST /{container}/blob?comp=query
  differs:
  - the endpoint does not implement this (501 APINotImplemented)
  reason: Azurite does not implement Query Blob Contents.

- id: query-blob-contents/leased-without-id
  api_version: 2023-11-03
  outcome: unsupported
  request: POST /{container}/blob?comp=query
  differs:
  - the endpoint does not implement this (501 APINotImplemented)
  reason: Azurite does not implement Query Blob Contents.

- id: query-blob-contents/missing-blob
  api_version: 2023-11-03
  outcome: unsupported
  request: POST /{container}/missing?comp=query
  differs:
  - the endpoint does not implement this (501 APINotImplemented)
  reason: Azurite does not implement Query Blob Contents.

- id: query-blob-contents/no-expression
  api_version: 2023-11-03
  outcome: unsupported
  request: POST /{container}/blob?comp=query (control)
  differs:
  - the endpoint does not implement this (501 APINotImplemented)
  reason: Azurite does not implement Query Blob Contents.

- id: query-blob-contents/not-xml
  api_version: 2023-11-03
  outcome: unsupported
  request: POST /{container}/blob?comp=query (control)
  differs:
  - the endpoint does not implement this (501 APINotImplemented)
  reason: Azurite does not implement Query Blob Contents.

- id: query-blob-contents/on-snapshot
  api_version: 2023-11-03
  outcome: unsupported
  request: POST /{container}/blob?comp=query&snapshot={time}
  differs:
  - the endpoint does not implement this (501 APINotImplemented)
  reason: Azurite does not implement Query Blob Contents.

- id: query-blob-contents/other-query-type
  api_version: 2023-11-03
  outcome: unsupported
  request: POST /{container}/blob?comp=query
  differs:
  - the endpoint does not implement this (501 APINotImplemented)
  reason: Azurite does not implement Query Blob Contents.

- id: query-blob-contents/page-blob
  api_version: 2023-11-03
  outcome: unsupported
  request: POST /{container}/other?comp=query
  differs:
  - the endpoint does not implement this (501 APINotImplemented)
  reason: Azurite does not implement Query Blob Contents.

- id: query-blob-contents/request-ids-and-date
  api_version: 2023-11-03
  outcome: unsupported
  request: POST /{container}/blob?comp=query
  differs:
  - the endpoint does not implement this (501 APINotImplemented)
  reason: Azurite does not implement Query Blob Contents.

- id: query-blob-contents/sas-permission
  api_version: 2023-11-03
  outcome: unsupported
  request: POST /{container}/blob?comp=query
  differs:
  - the endpoint does not implement this (501 APINotImplemented)
  reason: Azurite does not implement Query Blob Contents.

- id: query-blob-contents/select-all
  api_version: 2023-11-03
  outcome: unsupported
  request: POST /{container}/blob?comp=query
  differs:
  - the endpoint does not implement this (501 APINotImplemented)
  reason: Azurite does not implement Query Blob Contents.

- id: query-blob-contents/version-repeated
  api_version: 2023-11-03
  outcome: unsupported
  request: POST /{container}/blob?comp=query
  differs:
  - the endpoint does not implement this (501 APINotImplemented)
  reason: Azurite does not implement Query Blob Contents.

- id: rename-container/all-or-nothing
  api_version: 2023-11-03
  outcome: fail
  request: PUT /{container}-renamed?restype=container&comp=rename
  differs:
  - 'status: expected 200 or 400, got 201'
  reason: Rename Container is taken for Create Container, and makes an empty container of the new name.

- id: set-blob-expiry/flat-namespace
  api_version: 2023-11-03
  outcome: unsupported
  request: PUT /{container}/blob?comp=expiry
  differs:
  - the endpoint does not implement this (501 APINotImplemented)
  reason: Azurite does not implement Set Blob Expiry.

- id: set-blob-metadata/archived
  api_version: 2023-11-03
  outcome: fail
  request: PUT /{container}/archived?comp=metadata
  differs:
  - 'status: expected 409, got 200'
  - 'error code: expected BlobArchived, got (absent)'
  reason: Azurite changes an archived blob's metadata.

- id: set-blob-metadata/if-none-match-any
  api_version: 2023-11-03
  outcome: fail
  request: PUT /{container}/blob?comp=metadata
  differs:
  - 'any of: expected status: 412 and error code: ConditionNotMet; or status: 409 and error code: BlobAlreadyExists, got error code: (absent); status: 200'
  reason: 'Azurite ignores If-None-Match: * on Set Blob Metadata, answers 200 and replaces the metadata.'

- id: set-blob-metadata/metadata-name-empty
  api_version: 2023-11-03
  outcome: fail
  request: PUT /{container}/blob?comp=metadata
  differs:
  - 'status: expected 400, got 200'
  - 'error code: expected EmptyMetadataKey, got (absent)'
  reason: Azurite accepts an empty metadata name.

- id: set-blob-metadata/metadata-size-limit
  api_version: 2023-11-03
  outcome: fail
  request: PUT /{container}/blob?comp=metadata
  differs:
  - 'status: expected 400, got 200'
  - 'error code: expected MetadataTooLarge, got (absent)'
  reason: Azurite accepts more than 8 KiB of metadata.

- id: set-blob-metadata/metadata-value-non-ascii
  api_version: 2023-11-03
  outcome: fail
  request: PUT /{container}/blob?comp=metadata
  differs:
  - 'status: expected 400, got 200'
  - 'error code: expected InvalidMetadata, got (absent)'
  reason: Azurite accepts a metadata value with a letter outside ASCII.

- id: set-blob-metadata/no-content-length
  api_version: 2023-11-03
  outcome: fail
  request: PUT /{container}/blob?comp=metadata
  differs:
  - 'status: expected 411, got 200'
  reason: Azurite accepts a PUT with no body and no Content-Length, where Azure answers 411.

- id: set-blob-metadata/on-snapshot
  api_version: 2023-11-03
  outcome: fail
  request: PUT /{container}/blob?comp=metadata&snapshot={time}
  differs:
  - 'status: expected 400, got 200'
  - 'error code: expected InvalidQueryParameterValue, got (absent)'
  reason: Azurite accepts a write that is addressed to a snapshot.

- id: set-blob-metadata/stray-blob-type
  api_version: 2023-11-03
  outcome: fail
  request: PUT /{container}/blob?comp=metadata
  differs:
  - 'status: expected 200, got 201'
  reason: Azurite takes a request with x-ms-blob-type for Put Blob, whatever its comp, and so replaces the blob.

- id: set-blob-metadata/version-repeated
  api_version: 2023-11-03
  outcome: fail
  request: PUT /{container}/blob?comp=metadata
  differs:
  - 'header x-ms-version: expected 2023-11-03, got 2026-06-06'
  reason: The response names the emulator's own version, not the one requested.

- id: set-blob-properties/archived
  api_version: 2023-11-03
  outcome: fail
  request: PUT /{container}/archived?comp=properties
  differs:
  - 'status: expected 409, got 200'
  - 'error code: expected BlobArchived, got (absent)'
  reason: Azurite changes an archived blob's properties.

- id: set-blob-properties/clears-copy-properties
  api_version: 2023-11-03
  outcome: fail
  request: HEAD /{container}/blob
  differs:
  - 'header x-ms-copy-id: expected (absent), got {uuid}'
  - 'header x-ms-copy-status: expected (absent), got success'
  reason: Azurite keeps a finished copy's properties after Set Blob Properties.

- id: set-blob-properties/no-content-length
  api_version: 2023-11-03
  outcome: fail
  request: PUT /{container}/blob?comp=properties
  differs:
  - 'status: expected 411, got 200'
  reason: Azurite accepts a PUT with no body and no Content-Length, where Azure answers 411.

- id: set-blob-properties/on-snapshot
  api_version: 2023-11-03
  outcome: fail
  request: PUT /{container}/blob?comp=properties&snapshot={time}
  differs:
  - 'status: expected 400, got 200'
  - 'error code: expected InvalidQueryParameterValue, got (absent)'
  reason: Azurite accepts a write that is addressed to a snapshot.

- id: set-blob-properties/resize-unaligned
  api_version: 2023-11-03
  outcome: fail
  request: PUT /{container}/blob?comp=properties
  differs:
  - 'error code: expected InvalidHeaderValue, got InvalidOperation'
  reason: Azurite's code for an unaligned size is InvalidOperation, not InvalidHeaderValue.

- id: set-blob-properties/sequence-number-overflow
  api_version: 2023-11-03
  outcome: fail
  request: PUT /{container}/blob?comp=properties
  differs:
  - 'header x-ms-blob-sequence-number: expected 9223372036854775807, got 9223372036854776000'
  reason: Azurite rounds very large sequence numbers.

- id: set-blob-properties/sequence-number-refused-negative
  api_version: 2023-11-03
  outcome: fail
  request: PUT /{container}/blob?comp=properties
  differs:
  - 'status: expected 400, got 200'
  - 'error code: expected InvalidHeaderValue, got (absent)'
  reason: Azurite accepts a negative sequence number.

- id: set-blob-properties/sequence-number-refused-without-action
  api_version: 2023-11-03
  outcome: fail
  request: PUT /{container}/blob?comp=properties
  differs:
  - 'status: expected 400, got 200'
  reason: Azurite accepts a sequence number without an action.

- id: set-blob-properties/stray-blob-type
  api_version: 2023-11-03
  outcome: fail
  request: GET /{container}/blob
  differs:
  - 'body: expected 3 bytes: "abc", got (empty)'
  reason: Azurite takes a request with x-ms-blob-type for Put Blob, whatever its comp, and so replaces the blob.

- id: set-blob-properties/version-repeated
  api_version: 2023-11-03
  outcome: fail
  request: PUT /{container}/blob?comp=properties
  differs:
  - 'header x-ms-version: expected 2023-11-03, got 2026-06-06'
  reason: The response names the emulator's own version, not the one requested.

- id: set-blob-tags/accepted-only-space
  api_version: 2023-11-03
  outcome: fail
  request: PUT /{container}/blob?comp=tags
  differs:
  - 'status: expected 204, got 400'
  reason: A tag whose value is one space gets 400.

- id: set-blob-tags/accepted-shortest
  api_version: 2023-11-03
  outcome: fail
  request: PUT /{container}/blob?comp=tags
  differs:
  - 'status: expected 204, got 400'
  reason: Azurite refuses a tag with an empty value.

- id: set-blob-tags/blob-if-match
  api_version: 2026-02-06
  outcome: fail
  request: PUT /{container}/blob?comp=tags
  differs:
  - 'status: expected 412, got 204'
  - 'error code: expected ConditionNotMet, got (absent)'
  reason: Ignores the x-ms-blob-if- conditions.

- id: set-blob-tags/blob-if-modified-since
  api_version: 2026-02-06
  outcome: fail
  request: PUT /{container}/blob?comp=tags
  differs:
  - 'status: expected 412, got 204'
  - 'error code: expected ConditionNotMet, got (absent)'
  reason: Ignores the x-ms-blob-if- conditions.

- id: set-blob-tags/blob-if-none-match
  api_version: 2026-02-06
  outcome: fail
  request: PUT /{container}/blob?comp=tags
  differs:
  - 'status: expected 412, got 204'
  - 'error code: expected ConditionNotMet, got (absent)'
  reason: Ignores the x-ms-blob-if- conditions.

- id: set-blob-tags/blob-if-unmodified-since
  api_version: 2026-02-06
  outcome: fail
  request: PUT /{container}/blob?comp=tags
  differs:
  - 'status: expected 412, got 204'
  - 'error code: expected ConditionNotMet, got (absent)'
  reason: Ignores the x-ms-blob-if- conditions.

- id: set-blob-tags/both-checksums
  api_version: 2023-11-03
  outcome: fail
  request: PUT /{container}/blob?comp=tags
  differs:
  - 'status: expected 400, got 204'
  reason: Azurite does not check the body's checksums.

- id: set-blob-tags/crc64-wrong
  api_version: 2023-11-03
  outcome: fail
  request: PUT /{container}/blob?comp=tags
  differs:
  - 'status: expected 400, got 204'
  reason: Azurite does not check the body's checksums.

- id: set-blob-tags/if-tags-invalid
  api_version: 2023-11-03
  outcome: fail
  request: PUT /{container}/blob?comp=tags
  differs:
  - 'status: expected 400, got 204'
  reason: Set Blob Tags ignores x-ms-if-tags.

- id: set-blob-tags/if-tags-unmet
  api_version: 2023-11-03
  outcome: fail
  request: PUT /{container}/blob?comp=tags
  differs:
  - 'status: expected 412, got 204'
  - 'error code: expected ConditionNotMet, got (absent)'
  reason: Set Blob Tags ignores x-ms-if-tags.

- id: set-blob-tags/malformed-cut-short
  api_version: 2023-11-03
  outcome: fail
  request: PUT /{container}/blob?comp=tags
  differs:
  - 'error code: expected InvalidXmlDocument, got (absent)'
  reason: Azurite's 400 has no error code.

- id: set-blob-tags/malformed-not-xml
  api_version: 2023-11-03
  outcome: fail
  request: PUT /{container}/blob?comp=tags
  differs:
  - 'error code: expected InvalidXmlDocument, got (absent)'
  reason: Azurite's 400 has no error code.

- id: set-blob-tags/md5-wrong
  api_version: 2023-11-03
  outcome: fail
  request: PUT /{container}/blob?comp=tags
  differs:
  - 'status: expected 400, got 204'
  - 'error code: expected Md5Mismatch, got (absent)'
  reason: Azurite does not check the body's checksums.

- id: set-blob-tags/stray-blob-type
  api_version: 2023-11-03
  outcome: fail
  request: GET /{container}/blob
  differs:
  - 'body: expected 5 bytes: "hello", got 77 bytes: "<Tags><TagSet><Tag><Key>shape</Key><Value>round<"...'
  reason: Azurite takes a request with x-ms-blob-type for Put Blob, whatever its comp, and so replaces the blob.

- id: set-blob-tags/stray-copy-source
  api_version: 2023-11-03
  outcome: fail
  request: GET /{container}/blob
  differs:
  - 'body: expected 5 bytes: "hello", got 16 bytes: "not to be copied"'
  reason: Azurite takes a request with x-ms-copy-source for Copy Blob, whatever its comp, and so replaces the blob.

- id: set-blob-tags/version-repeated
  api_version: 2023-11-03
  outcome: fail
  request: PUT /{container}/blob?comp=tags
  differs:
  - 'header x-ms-version: expected 2023-11-03, got 2026-06-06'
  reason: The response names the emulator's own version, not the one requested.

- id: set-blob-tier/archived-snapshot
  api_version: 2023-11-03
  outcome: fail
  request: PUT /{container}/blob?comp=tier&snapshot={time} (number 2)
  differs:
  - 'status: expected 409, got 202'
  - 'error code: expected BlobOperationNotSupported, got (absent)'
  reason: Azurite accepts a request to rehydrate an archived snapshot.

- id: set-blob-tier/if-tags-unmet
  api_version: 2023-11-03
  outcome: fail
  request: PUT /{container}/blob?comp=tier
  differs:
  - 'status: expected 412, got 200'
  - 'error code: expected ConditionNotMet, got (absent)'
  reason: Set Blob Tier ignores x-ms-if-tags.

- id: set-blob-tier/if-tags-untagged
  api_version: 2023-11-03
  outcome: fail
  request: PUT /{container}/blob?comp=tier
  differs:
  - 'status: expected 412, got 200'
  - 'error code: expected ConditionNotMet, got (absent)'
  reason: Set Blob Tier ignores x-ms-if-tags.

- id: set-blob-tier/no-content-length
  api_version: 2023-11-03
  outcome: fail
  request: PUT /{container}/blob?comp=tier
  differs:
  - 'status: expected 411, got 200'
  reason: Azurite accepts a PUT with no body and no Content-Length, where Azure answers 411.

- id: set-blob-tier/no-longer-inferred
  api_version: 2023-11-03
  outcome: fail
  request: HEAD /{container}/blob
  differs:
  - 'header x-ms-access-tier-inferred: expected (absent), got false'
  reason: Azurite sends x-ms-access-tier-inferred as false, where Azure leaves it out.

- id: set-blob-tier/priority-change-ignored
  api_version: 2023-11-03
  outcome: fail
  request: PUT /{container}/blob?comp=tier (number 2)
  differs:
  - 'status: expected 202, got 200'
  reason: Azurite rehydrates at once, so a blob never has a rehydrate priority.

- id: set-blob-tier/priority-change-raised
  api_version: 2023-11-03
  outcome: fail
  request: PUT /{container}/blob?comp=tier (number 2)
  differs:
  - 'status: expected 202, got 200'
  reason: Azurite rehydrates at once, so a blob never has a rehydrate priority.

- id: set-blob-tier/priority-default
  api_version: 2023-11-03
  outcome: fail
  request: HEAD /{container}/blob
  differs:
  - 'header x-ms-rehydrate-priority: expected Standard, got (absent)'
  reason: Azurite rehydrates at once, so a blob never has a rehydrate priority.

- id: set-blob-tier/priority-high
  api_version: 2023-11-03
  outcome: fail
  request: HEAD /{container}/blob
  differs:
  - 'header x-ms-rehydrate-priority: expected High, got (absent)'
  reason: Azurite rehydrates at once, so a blob never has a rehydrate priority.

- id: set-blob-tier/priority-invalid
  api_version: 2023-11-03
  outcome: fail
  request: PUT /{container}/blob?comp=tier
  differs:
  - 'status: expected 400, got 202'
  - 'error code: expected InvalidHeaderValue, got (absent)'
  reason: Azurite accepts an unknown rehydrate priority.

- id: set-blob-tier/priority-not-lowered
  api_version: 2023-11-03
  outcome: fail
  request: PUT /{container}/blob?comp=tier (number 2)
  differs:
  - 'status: expected 202 or 400 or 409, got 200'
  reason: Azurite rehydrates at once, so a blob never has a rehydrate priority.

- id: set-blob-tier/priority-standard
  api_version: 2023-11-03
  outcome: fail
  request: HEAD /{container}/blob
  differs:
  - 'header x-ms-rehydrate-priority: expected Standard, got (absent)'
  reason: Azurite rehydrates at once, so a blob never has a rehydrate priority.

- id: set-blob-tier/rehydrate-to-cool
  api_version: 2023-11-03
  outcome: fail
  request: HEAD /{container}/blob
  differs:
  - 'header x-ms-access-tier: expected Archive, got Cool'
  - 'header x-ms-archive-status: expected rehydrate-pending-to-cool, got (absent)'
  reason: Azurite rehydrates at once, so a blob is never pending.

- id: set-blob-tier/rehydrate-to-hot
  api_version: 2023-11-03
  outcome: fail
  request: HEAD /{container}/blob
  differs:
  - 'header x-ms-access-tier: expected Archive, got Hot'
  - 'header x-ms-archive-status: expected rehydrate-pending-to-hot, got (absent)'
  reason: Azurite rehydrates at once, so a blob is never pending.

- id: set-blob-tier/rehydrating-to-cool-set-archive
  api_version: 2023-11-03
  outcome: fail
  request: PUT /{container}/blob?comp=tier (number 2)
  differs:
  - 'status: expected 409, got 200'
  - 'error code: expected BlobBeingRehydrated, got (absent)'
  reason: Azurite rehydrates at once, so a blob is never pending.

- id: set-blob-tier/rehydrating-to-cool-set-hot
  api_version: 2023-11-03
  outcome: fail
  request: PUT /{container}/blob?comp=tier (number 2)
  differs:
  - 'status: expected 409, got 200'
  - 'error code: expected BlobBeingRehydrated, got (absent)'
  reason: Azurite rehydrates at once, so a blob is never pending.

- id: set-blob-tier/rehydrating-to-hot-set-archive
  api_version: 2023-11-03
  outcome: fail
  request: PUT /{container}/blob?comp=tier (number 2)
  differs:
  - 'status: expected 409, got 200'
  - 'error code: expected BlobBeingRehydrated, got (absent)'
  reason: Azurite rehydrates at once, so a blob is never pending.

- id: set-blob-tier/rehydrating-to-hot-set-cool
  api_version: 2023-11-03
  outcome: fail
  request: PUT /{container}/blob?comp=tier (number 2)
  differs:
  - 'status: expected 409, got 200'
  - 'error code: expected BlobBeingRehydrated, got (absent)'
  reason: Azurite rehydrates at once, so a blob is never pending.

- id: set-blob-tier/snapshot
  api_version: 2023-11-03
  outcome: fail
  request: HEAD /{container}/blob?snapshot={time}
  differs:
  - 'header x-ms-access-tier: expected Cool, got Hot'
  reason: Azurite ignores the snapshot parameter.

- id: set-blob-tier/snapshot-too-early
  api_version: 2023-11-03
  outcome: fail
  request: PUT /{container}/blob?comp=tier&snapshot={time}
  differs:
  - 'status: expected 4xx, got 200'
  reason: Azurite ignores the snapshot parameter.

- id: set-blob-tier/snapshot-unknown
  api_version: 2023-11-03
  outcome: fail
  request: PUT /{container}/blob?comp=tier&snapshot={time}
  differs:
  - 'status: expected 404, got 200'
  - 'error code: expected BlobNotFound, got (absent)'
  reason: Azurite ignores the snapshot parameter.

- id: set-blob-tier/tier-invalid-premium
  api_version: 2023-11-03
  outcome: fail
  request: PUT /{container}/blob?comp=tier
  differs:
  - 'error code: expected InvalidHeaderValue, got AccessTierNotSupportedForBlobType'
  reason: Azurite's error code is AccessTierNotSupportedForBlobType, not InvalidHeaderValue.

- id: set-blob-tier/tier-invalid-unknown
  api_version: 2023-11-03
  outcome: fail
  request: PUT /{container}/blob?comp=tier
  differs:
  - 'error code: expected InvalidHeaderValue, got AccessTierNotSupportedForBlobType'
  reason: Azurite's error code is AccessTierNotSupportedForBlobType, not InvalidHeaderValue.

- id: set-blob-tier/tier-missing
  api_version: 2023-11-03
  outcome: fail
  request: PUT /{container}/blob?comp=tier
  differs:
  - 'error code: expected MissingRequiredHeader, got (absent)'
  reason: Azurite's 400 has no error code.

- id: set-blob-tier/version-repeated
  api_version: 2023-11-03
  outcome: fail
  request: PUT /{container}/blob?comp=tier
  differs:
  - 'header x-ms-version: expected 2023-11-03, got 2026-06-06'
  reason: The response names the emulator's own version, not the one requested.

- id: set-container-acl/body-not-xml
  api_version: 2023-11-03
  outcome: fail
  request: PUT /{container}-box?restype=container&comp=acl (number 2)
  differs:
  - 'error code: expected InvalidXmlDocument, got (absent)'
  reason: Azurite's 400 has no error code.

- id: set-container-acl/five-policies
  api_version: 2023-11-03
  outcome: fail
  request: PUT /{container}-box?restype=container&comp=acl (number 2)
  differs:
  - 'status: expected 400, got 200'
  - 'error code: expected InvalidXmlDocument, got (absent)'
  reason: More than five stored access policies are accepted.

- id: set-container-acl/id-length
  api_version: 2023-11-03
  outcome: fail
  request: PUT /{container}-box?restype=container&comp=acl
  differs:
  - 'status: expected 400, got 200'
  - 'error code: expected InvalidXmlDocument, got (absent)'
  reason: A policy's id may be longer than 64 characters.

- id: set-container-acl/lease-id-not-a-guid
  api_version: 2023-11-03
  outcome: fail
  request: PUT /{container}-box?restype=container&comp=acl
  differs:
  - 'status: expected 400, got 412'
  - 'error code: expected InvalidHeaderValue, got LeaseNotPresentWithContainerOperation'
  reason: Lease ids are not checked to be GUIDs.

- id: set-container-acl/partial-empty
  api_version: 2023-11-03
  outcome: fail
  request: PUT /{container}-box?restype=container&comp=acl
  differs:
  - 'status: expected 200, got 400'
  reason: A stored access policy with no fields gets 400.

- id: set-container-acl/partial-id-only
  api_version: 2023-11-03
  outcome: fail
  request: PUT /{container}-box?restype=container&comp=acl
  differs:
  - 'status: expected 200, got 400'
  reason: A stored access policy with no fields gets 400.

- id: set-container-acl/policy-and-sas-have-expiry
  api_version: 2023-11-03
  outcome: fail
  request: GET /{container}-box/note (number 2)
  differs:
  - 'status: expected 400 or 403, got 200'
  reason: A field may be both in a SAS and in its policy.

- id: set-container-acl/policy-and-sas-have-permission
  api_version: 2023-11-03
  outcome: fail
  request: GET /{container}-box/note (number 2)
  differs:
  - 'status: expected 400 or 403, got 200'
  reason: A field may be both in a SAS and in its policy.

- id: set-container-acl/policy-and-sas-lack-expiry
  api_version: 2023-11-03
  outcome: fail
  request: GET /{container}-box/note (number 2)
  differs:
  - 'status: expected 400 or 403, got 200'
  reason: A SAS works though neither it nor its policy has an expiry.

- id: set-container-acl/policy-and-sas-lack-permission
  api_version: 2023-11-03
  outcome: fail
  request: GET /{container}-box/note (number 2)
  differs:
  - 'status: expected 400 or 403, got 500'
  reason: A SAS whose policy has no permissions gets 500.

- id: set-container-acl/policy-without-fields
  api_version: 2023-11-03
  outcome: fail
  request: PUT /{container}-box?restype=container&comp=acl
  differs:
  - 'status: expected 200, got 400'
  reason: A stored access policy with no fields gets 400.

- id: set-container-acl/policy-without-permission
  api_version: 2023-11-03
  outcome: fail
  request: GET /{container}-box/note
  differs:
  - 'status: expected 200 within 60 s, got 500'
  reason: A SAS whose policy has no permissions gets 500.

- id: set-container-acl/time-date
  api_version: 2023-11-03
  outcome: fail
  request: GET /{container}-box?restype=container&comp=acl
  differs:
  - 'xml SignedIdentifiers/SignedIdentifier/AccessPolicy/Expiry: expected {time}, got 2090-01-02'
  reason: A policy's times come back as they were sent, not with seven decimals.

- id: set-container-acl/time-minutes
  api_version: 2023-11-03
  outcome: fail
  request: GET /{container}-box?restype=container&comp=acl
  differs:
  - 'xml SignedIdentifiers/SignedIdentifier/AccessPolicy/Expiry: expected {time}, got {time}'
  reason: A policy's times come back as they were sent, not with seven decimals.

- id: set-container-acl/time-not-a-date
  api_version: 2023-11-03
  outcome: fail
  request: PUT /{container}-box?restype=container&comp=acl (number 2)
  differs:
  - 'status: expected 400, got 200'
  reason: Any text is accepted as a policy's time.

- id: set-container-acl/time-seconds
  api_version: 2023-11-03
  outcome: fail
  request: GET /{container}-box?restype=container&comp=acl
  differs:
  - 'xml SignedIdentifiers/SignedIdentifier/AccessPolicy/Expiry: expected {time}, got {time}'
  reason: A policy's times come back as they were sent, not with seven decimals.

- id: set-container-acl/version-repeated
  api_version: 2023-11-03
  outcome: fail
  request: PUT /{container}-box?restype=container&comp=acl
  differs:
  - 'header x-ms-version: expected 2023-11-03, got 2026-06-06'
  reason: The response names the emulator's own version, not the one requested.

- id: set-container-metadata/no-content-length
  api_version: 2023-11-03
  outcome: fail
  request: PUT /{container}-box?restype=container&comp=metadata
  differs:
  - 'status: expected 411, got 200'
  reason: Azurite accepts a PUT with no body and no Content-Length, where Azure answers 411.

- id: set-container-metadata/size-limit
  api_version: 2023-11-03
  outcome: fail
  request: PUT /{container}-box?restype=container&comp=metadata
  differs:
  - 'status: expected 400, got 200'
  - 'error code: expected MetadataTooLarge, got (absent)'
  reason: Azurite accepts more than 8 KiB of metadata.

- id: set-container-metadata/version-repeated
  api_version: 2023-11-03
  outcome: fail
  request: PUT /{container}-box?restype=container&comp=metadata
  differs:
  - 'header x-ms-version: expected 2023-11-03, got (absent)'
  reason: The response has no x-ms-version.

- id: snapshot-blob/archived
  api_version: 2023-11-03
  outcome: fail
  request: PUT /{container}/archived?comp=snapshot
  differs:
  - 'status: expected 409, got 201'
  - 'error code: expected BlobArchived, got (absent)'
  reason: Azurite takes a snapshot of an archived blob.

- id: snapshot-blob/auth-wrong-key
  api_version: 2023-11-03
  outcome: fail
  request: PUT /{container}/blob?comp=snapshot
  differs:
  - 'error code: expected AuthenticationFailed, got AuthorizationFailure'
  reason: A wrong signature gets the code AuthorizationFailure, not AuthenticationFailed.

- id: snapshot-blob/client-request-id-over-limit
  api_version: 2023-11-03
  outcome: fail
  request: PUT /{container}/blob?comp=snapshot (number 2)
  differs:
  - 'any of: expected status: 400; or header x-ms-client-request-id: other than {padding}, or (absent), got header x-ms-client-request-id: {padding}; status: 201'
  reason: A client request id of more than 1,024 characters is repeated in full.

- id: snapshot-blob/date-missing
  api_version: 2023-11-03
  outcome: fail
  request: PUT /{container}/blob?comp=snapshot
  differs:
  - 'status: expected 4xx, got 201'
  reason: A signed request with no date is accepted.

- id: snapshot-blob/date-too-old
  api_version: 2023-11-03
  outcome: fail
  request: PUT /{container}/blob?comp=snapshot
  differs:
  - 'status: expected 403, got 201'
  reason: A signed request more than 15 minutes old is accepted.

- id: snapshot-blob/error-headers
  api_version: 2023-11-03
  outcome: fail
  request: PUT /{container}-nowhere/blob?comp=snapshot
  differs:
  - 'header x-ms-client-request-id: expected lost-and-found, got (absent)'
  reason: Error responses do not repeat x-ms-client-request-id.

- id: snapshot-blob/error-names-parameter
  api_version: 2023-11-03
  outcome: fail
  request: PUT /{container}/blob?comp=snapshot&snapshot=yesterday
  differs:
  - 'status: expected 400, got 201'
  - 'error code: expected InvalidQueryParameterValue, got (absent)'
  reason: Snapshot Blob ignores a snapshot parameter that is no time, and takes the snapshot.

- id: snapshot-blob/etag-format-quoted
  api_version: 2023-11-03
  outcome: fail
  request: PUT /{container}/blob?comp=snapshot
  differs:
  - 'status: expected 201, got 403 AuthorizationFailure'
  reason: Azurite refuses a correctly signed empty request of version 2014-02-14 or earlier, where a Content-Length of 0 is part of the signature.

- id: snapshot-blob/etag-format-unquoted
  api_version: 2023-11-03
  outcome: fail
  request: PUT /{container}/blob?comp=snapshot
  differs:
  - 'status: expected 201, got 403 AuthorizationFailure'
  reason: Azurite refuses a correctly signed empty request of version 2014-02-14 or earlier, where a Content-Length of 0 is part of the signature.

- id: snapshot-blob/first-version
  api_version: 2023-11-03
  outcome: fail
  request: PUT /{container}/blob?comp=snapshot
  differs:
  - 'status: expected 201, got 403 AuthorizationFailure'
  reason: Azurite refuses a correctly signed empty request of version 2014-02-14 or earlier, where a Content-Length of 0 is part of the signature.

- id: snapshot-blob/if-modified-since-later
  api_version: 2023-11-03
  outcome: fail
  request: PUT /{container}/blob?comp=snapshot
  differs:
  - 'status: expected 412, got 304'
  reason: An unmet If-Modified-Since gets 304, not 412.

- id: snapshot-blob/if-modified-since-same-second
  api_version: 2023-11-03
  outcome: fail
  request: PUT /{container}/blob?comp=snapshot
  differs:
  - 'status: expected 412, got 304'
  reason: An unmet If-Modified-Since gets 304, not 412.

- id: snapshot-blob/if-none-match-current
  api_version: 2023-11-03
  outcome: fail
  request: PUT /{container}/blob?comp=snapshot
  differs:
  - 'status: expected 412, got 304'
  reason: An unmet If-None-Match gets 304, not 412.

- id: snapshot-blob/lease-id-malformed
  api_version: 2023-11-03
  outcome: fail
  request: PUT /{container}/blob?comp=snapshot
  differs:
  - 'status: expected 400, got 412'
  - 'error code: expected InvalidHeaderValue, got LeaseIdMismatchWithBlobOperation'
  reason: Lease ids are not checked to be GUIDs.

- id: snapshot-blob/listed-in-order
  api_version: 2023-11-03
  outcome: fail
  request: GET /{container}?restype=container&comp=list&include=snapshots
  differs:
  - 'xml EnumerationResults/Blobs/Blob/Snapshot: expected [{time}, {time}], got [{time}, {time}]'
  - 'xml EnumerationResults/Blobs/Blob[Snapshot]/Properties/Content-Length: expected [1024, 11], got [11, 1024]'
  flaky: true
  reason: Azurite does not always list a blob's snapshots oldest first.

- id: snapshot-blob/listed-without-lease
  api_version: 2023-11-03
  outcome: fail
  request: GET /{container}?restype=container&comp=list&include=snapshots
  differs:
  - 'xml EnumerationResults/Blobs/Blob[Snapshot]/Properties/LeaseStatus: expected 0 nodes, got 1 node'
  reason: Azurite lists a snapshot with a LeaseStatus element.

- id: snapshot-blob/metadata-size-limit
  api_version: 2023-11-03
  outcome: fail
  request: PUT /{container}/blob?comp=snapshot
  differs:
  - 'status: expected 400, got 201'
  - 'error code: expected MetadataTooLarge, got (absent)'
  reason: Azurite accepts more than 8 KiB of metadata.

- id: snapshot-blob/new-metadata-etag-other-values
  api_version: 2023-11-03
  outcome: fail
  request: PUT /{container}/blob?comp=snapshot
  differs:
  - 'header etag: expected other than "{etag}", got "{etag}"'
  reason: Azurite gives a snapshot with new metadata the base blob's ETag.

- id: snapshot-blob/new-metadata-etag-same-values
  api_version: 2023-11-03
  outcome: fail
  request: PUT /{container}/blob?comp=snapshot
  differs:
  - 'header etag: expected other than "{etag}", got "{etag}"'
  reason: Azurite gives a snapshot with new metadata the base blob's ETag.

- id: snapshot-blob/new-metadata-last-modified
  api_version: 2023-11-03
  outcome: fail
  request: PUT /{container}/blob?comp=snapshot
  differs:
  - 'header last-modified: expected in the format http-date and after {date}, got {date}'
  reason: Azurite gives a snapshot with new metadata the base blob's Last-Modified.

- id: snapshot-blob/no-content-length
  api_version: 2023-11-03
  outcome: fail
  request: PUT /{container}/blob?comp=snapshot
  differs:
  - 'status: expected 411, got 201'
  reason: Azurite accepts a PUT with no body and no Content-Length, where Azure answers 411.

- id: snapshot-blob/outlives-restore-page-blob
  api_version: 2023-11-03
  outcome: fail
  request: GET /{container}/blob?snapshot={time}
  differs:
  - 'body: expected 1024 bytes: "d316:0000000000\nd316:0000000016\nd316:0000000032\n"..., got 1024 bytes: "eb93:0000000000\neb93:0000000016\neb93:0000000032\n"...'
  reason: A copy of a page blob shares its pages with the source, so a write to one changes the other.

- id: snapshot-blob/read-malformed-id
  api_version: 2023-11-03
  outcome: fail
  request: GET /{container}/blob?comp=metadata&snapshot=yesterday
  differs:
  - 'status: expected 400, got 404'
  - 'error code: expected InvalidQueryParameterValue, got BlobNotFound'
  reason: Azurite answers 404 to a snapshot value that is not a time, where Azure answers 400.

- id: snapshot-blob/read-only-append-block
  api_version: 2023-11-03
  outcome: fail
  request: PUT /{container}/blob?snapshot={time}&comp=appendblock
  differs:
  - 'status: expected 400, got 201'
  reason: Azurite accepts a write that is addressed to a snapshot.

- id: snapshot-blob/read-only-append-block-from-url
  api_version: 2023-11-03
  outcome: blocked
  differs:
  - the endpoint does not implement append-block-from-url as the case uses it (501 APINotImplemented)
  reason: Azurite does not implement Append Block From URL.

- id: snapshot-blob/read-only-clear-pages
  api_version: 2023-11-03
  outcome: fail
  request: PUT /{container}/blob?snapshot={time}&comp=page
  differs:
  - 'status: expected 400, got 201'
  reason: Azurite accepts a write that is addressed to a snapshot.

- id: snapshot-blob/read-only-copy-blob
  api_version: 2023-11-03
  outcome: fail
  request: PUT /{container}/blob?snapshot={time}
  differs:
  - 'status: expected 400, got 202'
  reason: Azurite accepts a write that is addressed to a snapshot.

- id: snapshot-blob/read-only-copy-blob-from-url
  api_version: 2023-11-03
  outcome: fail
  request: PUT /{container}/blob?snapshot={time}
  differs:
  - 'status: expected 400, got 202'
  reason: Azurite accepts a write that is addressed to a snapshot.

- id: snapshot-blob/read-only-put-blob
  api_version: 2023-11-03
  outcome: fail
  request: PUT /{container}/blob?snapshot={time}
  differs:
  - 'status: expected 400, got 201'
  - 'error code: expected InvalidQueryParameterValue, got (absent)'
  reason: Azurite accepts a write that is addressed to a snapshot.

- id: snapshot-blob/read-only-put-blob-from-url
  api_version: 2023-11-03
  outcome: blocked
  differs:
  - the endpoint does not implement put-blob-from-url as the case uses it (501 APINotImplemented)
  reason: Azurite does not implement Put Blob From URL.

- id: snapshot-blob/read-only-put-block
  api_version: 2023-11-03
  outcome: fail
  request: PUT /{container}/blob?snapshot={time}&comp=block&blockid=YmxvY2stMDAy
  differs:
  - 'status: expected 400, got 201'
  reason: Azurite accepts a write that is addressed to a snapshot.

- id: snapshot-blob/read-only-put-block-from-url
  api_version: 2023-11-03
  outcome: fail
  request: PUT /{container}/blob?snapshot={time}&comp=block&blockid=YmxvY2stMDAy
  differs:
  - 'status: expected 400, got 201'
  reason: Azurite accepts a write that is addressed to a snapshot.

- id: snapshot-blob/read-only-put-block-list
  api_version: 2023-11-03
  outcome: fail
  request: PUT /{container}/blob?snapshot={time}&comp=blocklist
  differs:
  - 'status: expected 400, got 201'
  reason: Azurite accepts a write that is addressed to a snapshot.

- id: snapshot-blob/read-only-put-page
  api_version: 2023-11-03
  outcome: fail
  request: PUT /{container}/blob?snapshot={time}&comp=page
  differs:
  - 'status: expected 400, got 201'
  reason: Azurite accepts a write that is addressed to a snapshot.

- id: snapshot-blob/read-only-put-page-from-url
  api_version: 2023-11-03
  outcome: blocked
  differs:
  - the endpoint does not implement put-page-from-url as the case uses it (501 APINotImplemented)
  reason: Azurite does not implement Put Page From URL.

- id: snapshot-blob/read-only-resize
  api_version: 2023-11-03
  outcome: fail
  request: PUT /{container}/blob?snapshot={time}&comp=properties
  differs:
  - 'status: expected 400, got 200'
  reason: Azurite accepts a write that is addressed to a snapshot.

- id: snapshot-blob/read-only-seal
  api_version: 2023-11-03
  outcome: fail
  request: PUT /{container}/blob?snapshot={time}&comp=seal
  differs:
  - 'status: expected 400, got 200'
  reason: Azurite accepts a write that is addressed to a snapshot.

- id: snapshot-blob/read-only-set-metadata
  api_version: 2023-11-03
  outcome: fail
  request: PUT /{container}/blob?snapshot={time}&comp=metadata
  differs:
  - 'status: expected 400, got 200'
  - 'error code: expected InvalidQueryParameterValue, got (absent)'
  reason: Azurite accepts a write that is addressed to a snapshot.

- id: snapshot-blob/read-only-set-properties
  api_version: 2023-11-03
  outcome: fail
  request: PUT /{container}/blob?snapshot={time}&comp=properties
  differs:
  - 'status: expected 400, got 200'
  - 'error code: expected InvalidQueryParameterValue, got (absent)'
  reason: Azurite accepts a write that is addressed to a snapshot.

- id: snapshot-blob/read-with-sas-base-blob
  api_version: 2023-11-03
  outcome: fail
  request: GET /{container}/blob?snapshot={time}
  differs:
  - 'status: expected 200, got 403 AuthorizationFailure'
  reason: Azurite refuses the base blob's SAS on a snapshot.

- id: snapshot-blob/server-encrypted-with-metadata
  api_version: 2023-11-03
  outcome: fail
  request: PUT /{container}/blob?comp=snapshot
  differs:
  - 'header x-ms-request-server-encrypted: expected true, got (absent)'
  reason: Azurite leaves x-ms-request-server-encrypted out of the answer to Snapshot Blob.

- id: snapshot-blob/server-encrypted-without-metadata
  api_version: 2023-11-03
  outcome: fail
  request: PUT /{container}/blob?comp=snapshot
  differs:
  - 'header x-ms-request-server-encrypted: expected false, got (absent)'
  reason: Azurite leaves x-ms-request-server-encrypted out of the answer to Snapshot Blob.

- id: snapshot-blob/snapshot-sas-on-base
  api_version: 2023-11-03
  outcome: fail
  request: GET /{container}/blob?sv=2023-11-03&sp=r&se={time}&sr=bs&{signature}
  differs:
  - 'error code: expected AuthenticationFailed, got AuthorizationFailure'
  reason: Azurite refuses a snapshot's SAS on the base blob with AuthorizationFailure, where Azure says AuthenticationFailed.

- id: snapshot-blob/stray-blob-type
  api_version: 2023-11-03
  outcome: fail
  request: GET /{container}/blob
  differs:
  - 'body: expected 1024 bytes: "d316:0000000000\nd316:0000000016\nd316:0000000032\n"..., got (empty)'
  reason: Azurite takes a request with x-ms-blob-type for Put Blob, whatever its comp, and so replaces the blob.

- id: snapshot-blob/uncommitted-blocks
  api_version: 2023-11-03
  outcome: fail
  request: GET /{container}/blob?comp=blocklist&blocklisttype=all&snapshot={time}
  differs:
  - 'xml BlockList/UncommittedBlocks/Block/Name: expected 0 nodes, got 1 node'
  reason: Azurite lists the base blob's uncommitted blocks as the snapshot's.

- id: snapshot-blob/unique-ids-back-to-back
  api_version: 2023-11-03
  outcome: fail
  request: PUT /{container}/blob?comp=snapshot
  differs:
  - 'header x-ms-snapshot: expected a new value each time, got a value that repeats'
  flaky: true
  reason: Azurite's snapshot ids count milliseconds, so snapshots taken close together can share one.

- id: snapshot-blob/unique-ids-concurrent
  api_version: 2023-11-03
  outcome: fail
  request: PUT (one of several at once)
  differs:
  - 'header x-ms-snapshot: expected a new value each time, got a value that repeats'
  flaky: true
  reason: Azurite's snapshot ids count milliseconds, so snapshots taken close together can share one.

- id: snapshot-blob/version-older-repeated
  api_version: 2023-11-03
  outcome: fail
  request: PUT /{container}/blob?comp=snapshot
  differs:
  - 'header x-ms-version: expected 2018-11-09, got 2026-06-06'
  reason: The response names the emulator's own version, not the one requested.

- id: snapshot-blob/version-repeated
  api_version: 2023-11-03
  outcome: fail
  request: PUT /{container}/blob?comp=snapshot
  differs:
  - 'header x-ms-version: expected 2023-11-03, got 2026-06-06'
  reason: The response names the emulator's own version, not the one requested.

- id: undelete-blob/auth-anonymous
  api_version: 2023-11-03
  outcome: unsupported
  request: PUT /{container}/blob?comp=undelete (control)
  differs:
  - the endpoint does not implement this (501 APINotImplemented)
  reason: Azurite does not implement Undelete Blob.

- id: undelete-blob/first-version
  api_version: 2023-11-03
  outcome: unsupported
  request: PUT /{container}/blob?comp=undelete
  differs:
  - the endpoint does not implement this (501 APINotImplemented)
  reason: Azurite does not implement Undelete Blob.

- id: undelete-blob/never-existed
  api_version: 2023-11-03
  outcome: unsupported
  request: PUT /{container}/missing?comp=undelete
  differs:
  - the endpoint does not implement this (501 APINotImplemented)
  reason: Azurite does not implement Undelete Blob.

- id: undelete-blob/no-content-length
  api_version: 2023-11-03
  outcome: unsupported
  request: PUT /{container}/blob?comp=undelete
  differs:
  - the endpoint does not implement this (501 APINotImplemented)
  reason: Azurite does not implement Undelete Blob.

- id: undelete-blob/nothing-deleted
  api_version: 2023-11-03
  outcome: unsupported
  request: PUT /{container}/blob?comp=undelete
  differs:
  - the endpoint does not implement this (501 APINotImplemented)
  reason: Azurite does not implement Undelete Blob.

- id: undelete-blob/request-ids-and-date
  api_version: 2023-11-03
  outcome: unsupported
  request: PUT /{container}/blob?comp=undelete
  differs:
  - the endpoint does not implement this (501 APINotImplemented)
  reason: Azurite does not implement Undelete Blob.

- id: undelete-blob/stray-blob-type
  api_version: 2023-11-03
  outcome: unsupported
  request: GET /{container}/blob
  differs:
  - the endpoint does not implement this (501 APINotImplemented)
  reason: Azurite does not implement Undelete Blob.

- id: undelete-blob/stray-copy-source
  api_version: 2023-11-03
  outcome: unsupported
  request: PUT /{container}/blob?comp=undelete
  differs:
  - the endpoint does not implement this (501 APINotImplemented)
  reason: Azurite does not implement Undelete Blob.

- id: undelete-blob/version-repeated
  api_version: 2023-11-03
  outcome: unsupported
  request: PUT /{container}/blob?comp=undelete
  differs:
  - the endpoint does not implement this (501 APINotImplemented)
  reason: Azurite does not implement Undelete Blob.

- id: undelete-blob/without-soft-delete
  api_version: 2023-11-03
  outcome: unsupported
  request: PUT /{container}/gone?comp=undelete
  differs:
  - the endpoint does not implement this (501 APINotImplemented)
  reason: Azurite does not implement Undelete Blob.

operation: Incremental Copy Blob
docs: https://learn.microsoft.com/rest/api/storageservices/incremental-copy-blob
since: 2016-05-31
tags: [core]
# A later copy: `blob` already holds the source's first snapshot, and gets the second, in which the middle page is new.
example:
  given:
    source: {page_blob: {size: 1536, content: {pattern: 1KiB}, snapshot: true}}
    change: {bytes: {pattern: 512}}
    blob: {absent: {}}
  prepare:
    - request: PUT ${blob.path}?comp=incrementalcopy
      headers:
        x-ms-copy-source: ${source.snapshot_sas_url}
      expect: {status: 202}
    - request: PUT ${source.path}?comp=page
      headers: {x-ms-page-write: update, x-ms-range: bytes=512-1023}
      body: {of: change}
      # A real ETag that the destination does not have. Its own first one will not do: Azure sometimes keeps it when the copy ends.
      capture: {blob.stale_etag: etag}
    - request: PUT ${source.path}?comp=snapshot
      capture: {later_snapshot: x-ms-snapshot}
    - request: HEAD ${blob.path}
      until: {headers: {x-ms-copy-status: {not: pending}}}
      expect: {status: 200, headers: {x-ms-copy-status: success}}
      capture: {blob.etag: etag, blob.last_modified: last-modified, first_copy_id: x-ms-copy-id}
  request: PUT ${blob.path}?comp=incrementalcopy
  headers:
    x-ms-copy-source: ${source.sas_url}&snapshot=${later_snapshot}
  status: 202
  effect:
    - request: HEAD ${blob.path}
      until: {headers: {x-ms-copy-status: {not: pending}}}
      expect: {status: 200, headers: {x-ms-copy-status: success}}
    # The id comes from the listing: see the rule destination-snapshot.
    - request: GET /${container}?restype=container&comp=list&include=snapshots
      query: {prefix: "${blob.name}"}
      expect: {status: 200, xml: {"EnumerationResults/Blobs/Blob[Snapshot]": {count: 2}}}
      capture: {copied_snapshot: {xml: "EnumerationResults/Blobs/Blob[Snapshot][2]/Snapshot"}}
    - request: GET ${blob.path}?snapshot=${copied_snapshot}
      expect: {status: 200, body: [{of: source, range: 0-511}, {of: change}, {zeros: 512}]}
rules:
  # The request and its answer
  - id: first-version
    rule: The operation exists from version 2016-05-31 on.
    documented: Introduction
  - id: accepted
    rule: A copy that starts is answered with 202 and no body.
    documented: Response
    observed:
      answer: 202
      version: 2021-12-02
      recording: HarshaNalluru/azure-sdk-for-js:sdk/storage/storage-blob/recordings/node/pageblobclient_nodejs_only/recording_startcopyincremental.json
  - id: always-pending
    rule: The answer's x-ms-copy-status is always pending.
    documented: Response headers
    observed:
      answer: 202
      version: 2021-12-02
      recording: HarshaNalluru/azure-sdk-for-js:sdk/storage/storage-blob/recordings/node/pageblobclient_nodejs_only/recording_startcopyincremental.json
  - id: copy-id
    rule: x-ms-copy-id names this copy, and Get Blob Properties repeats it.
    documented: Response headers
    observed:
      answer: 202
      version: 2021-12-02
      recording: HarshaNalluru/azure-sdk-for-js:sdk/storage/storage-blob/recordings/node/pageblobclient_nodejs_only/recording_startcopyincremental.json
  - id: etag
    rule: The answer has the destination's new ETag, in quotes. It holds while the copy is pending, and may change when it ends.
    documented: Response headers
    observed:
      answer: 202
      version: 2020-02-10
      recording: Azure/azure-sdk-for-cpp:sdk/storage/azure-storage-blobs/test/ut/recordings/PageBlobClientTest.StartCopyIncremental.json
  - id: last-modified
    rule: The answer has the destination's Last-Modified, which each copy moves on.
    documented: Response headers
    observed:
      answer: 202
      version: 2021-12-02
      recording: HarshaNalluru/azure-sdk-for-js:sdk/storage/storage-blob/recordings/node/pageblobclient_nodejs_only/recording_startcopyincremental.json
  - id: new-version
    rule: Where the account keeps versions, the answer to a first copy has x-ms-version-id.
    observed:
      answer: 202
      version: 2021-12-02
      recording: HarshaNalluru/azure-sdk-for-js:sdk/storage/storage-blob/recordings/node/pageblobclient_nodejs_only/recording_startcopyincremental.json

  # What is copied
  - id: first-copy
    rule: The first copy creates the destination, with one snapshot that is a full copy of the source snapshot.
    documented: Remarks
    observed:
      answer: 202
      version: 2021-12-02
      recording: HarshaNalluru/azure-sdk-for-js:sdk/storage/storage-blob/recordings/node/pageblobclient_nodejs_only/recording_startcopyincremental.json
  - id: later-copy
    rule: Each later copy adds one snapshot that equals the source snapshot in full, and leaves the earlier ones as they are.
    documented: Remarks
    observed:
      answer: 202
      version: 2021-12-02
      recording: HarshaNalluru/azure-sdk-for-js:sdk/storage/storage-blob/recordings/node/pageblobclient_nodejs_only/recording_startcopyincremental.json
  - id: differences
    rule: Only the pages that changed since the last copied snapshot are transferred, as a page diff of the destination's snapshots shows.
    documented: Remarks
    reported:
      - operation: get-page-ranges
        answer: 200
        version: 2023-11-03
        source: monk-eee/azuifer:tests/contracts/cassettes/blob-incremental-copy.json
  - id: storage-used
    rule: A copied snapshot takes only as much more storage as the data that was transferred.
    documented: Remarks
    untestable: The storage that an account uses is not visible through the Blob API.
  - id: polling
    rule: The copy runs in the background. Get Blob Properties shows its status, source and progress, and at the end its completion time.
    documented: Remarks
    observed:
      operation: get-blob-properties
      answer: 200
      version: 2020-02-10
      recording: Azure/azure-sdk-for-cpp:sdk/storage/azure-storage-blobs/test/ut/recordings/PageBlobClientTest.StartCopyIncremental.json
  - id: destination-snapshot
    rule: Once a copy has succeeded, x-ms-copy-destination-snapshot names the snapshot that it made. It is absent while the first copy is pending.
    documented: Remarks
    differs: On an account that keeps versions, Azure was recorded listing the new snapshot under an id 2 ms later than the header's.
    observed:
      operation: get-blob-properties
      answer: 200
      version: 2021-12-02
      recording: HarshaNalluru/azure-sdk-for-js:sdk/storage/storage-blob/recordings/node/pageblobclient_nodejs_only/recording_startcopyincremental.json
  - id: flag-in-properties
    rule: "Get Blob Properties marks the destination, and no ordinary blob, with x-ms-incremental-copy: true."
    documented: Remarks
    observed:
      operation: get-blob-properties
      answer: 200
      version: 2020-02-10
      recording: Azure/azure-sdk-for-cpp:sdk/storage/azure-storage-blobs/test/ut/recordings/PageBlobClientTest.StartCopyIncremental.json
  - id: flag-in-listing
    rule: List Blobs marks the destination and its snapshots with IncrementalCopy, and gives the destination's CopyDestinationSnapshot.
    documented: Remarks
    observed:
      operation: list-blobs
      answer: 200
      version: 2020-02-10
      recording: Azure/azure-sdk-for-cpp:sdk/storage/azure-storage-blobs/test/ut/recordings/PageBlobClientTest.StartCopyIncremental.json
  - id: properties-copied
    rule: A new destination is a page blob with the source's size, content properties and metadata.
    observed:
      operation: get-blob-properties
      answer: 200
      version: 2020-02-10
      recording: Azure/azure-sdk-for-cpp:sdk/storage/azure-storage-blobs/test/ut/recordings/PageBlobClientTest.StartCopyIncremental.json

  # The source
  - id: source-required
    rule: x-ms-copy-source is required.
    documented: Request headers
  - id: source-url
    rule: x-ms-copy-source has to be the URL of a blob, encoded as in a request. The code for another URL is 409 InvalidSourceBlobUrl.
    documented: Request headers
    observed:
      answer: 409 InvalidSourceBlobUrl
      version: 2019-10-10
      recording: kasobol-msft/azure-sdk-for-java:sdk/storage/azure-storage-blob/src/test/resources/session-records/PageBlobAPITeststartincrementalcopyerror.json
  - id: source-url-length
    rule: The source URL is at most 2 KiB long.
    documented: Request headers
  - id: source-is-snapshot
    rule: The source has to be a snapshot. Otherwise the answer is 409 IncrementalCopySourceMustBeSnapshot.
    documented: Request headers
  - id: source-is-page-blob
    rule: The source has to be a page blob. Otherwise the answer is 409 InvalidSourceBlobType.
    documented: Request headers
  - id: source-exists
    rule: A source that does not exist is answered with 404 CannotVerifyCopySource.
    differs: The error table gives this code the status 500.
    observed:
      answer: 404 CannotVerifyCopySource
      version: 2019-07-07
      recording: ctstone/azure-sdk-for-net:sdk/storage/Azure.Storage.Blobs/tests/SessionRecords/PageBlobClientTests/StartCopyIncrementalAsync_Error.json
  - id: source-sas
    rule: A SAS in the source URL authorizes reading the source.
    guard: true
    documented: Request headers
    differs: The page asks for a SAS on the base blob (sr=b). Azure also takes one on the snapshot (sr=bs) or the container (sr=c).
    observed:
      - answer: 202
        version: 2018-11-09
        recording: jsntcy/azure-cli:src/azure-cli/azure/cli/command_modules/storage/tests/latest/recordings/test_storage_blob_incremental_copy.yaml
      - answer: 202
        version: 2019-02-02
        recording: jbeauregardb/azure-sdk-for-python:sdk/storage/azure-storage-blob/tests/recordings/test_page_blob.test_incremental_copy_blob.yaml
      - answer: 202
        version: 2020-02-10
        recording: Azure/azure-sdk-for-cpp:sdk/storage/azure-storage-blobs/test/ut/recordings/PageBlobClientTest.StartCopyIncremental.json
  - id: source-public
    rule: A source in a public container needs no SAS.
    documented: Request headers
    observed:
      answer: 202
      version: 2019-07-07
      recording: ctstone/azure-sdk-for-net:sdk/storage/Azure.Storage.Blobs/tests/SessionRecords/PageBlobClientTests/StartCopyIncrementalAsync.json
  - id: source-unauthorized
    rule: The account's key on the request does not reach the source. One that is not public and has no valid SAS to read it is refused.
    guard: true
    documented: Authorization
    reported:
      - answer: 404 CannotVerifyCopySource
        source: https://github.com/Azure/azure-storage-go/issues/17
  - id: source-leased
    rule: The source is only read, so a lease on it makes no difference.
    docs: https://learn.microsoft.com/rest/api/storageservices/copy-blob
    documented: Remarks
  - id: ascending-order
    rule: Snapshots are copied in ascending order. One older than the last copied is refused with 409.
    guard: true
    documented: Remarks
  - id: same-source
    rule: The destination is tied to its source blob for good. Another blob's snapshot is refused with 409 IncrementalCopyBlobMismatch.
    guard: true
    documented: Remarks
  - id: recreated-source
    rule: Once Put Blob or Copy Blob has re-created the source, copying a snapshot taken after that fails. The code is 409 BlobOverwritten.
    guard: true
    documented: Remarks

  # The destination
  - id: ordinary-destination
    rule: A destination that exists, and was not made by an incremental copy, is refused with 409.
    documented: Remarks
  - id: destination-restricted
    rule: The destination itself cannot be downloaded or written. The answer is 409 OperationNotAllowedOnIncrementalCopyBlob.
    documented: Remarks
    reported:
      - operation: get-blob
        answer: 409 OperationNotAllowedOnIncrementalCopyBlob
        version: 2023-11-03
        source: monk-eee/azuifer:tests/contracts/cassettes/blob-incremental-copy.json
  - id: destination-takes-lease-and-tags
    rule: The destination can be leased, and its tags can be set.
    differs: The page allows only Get Blob Properties, Incremental Copy Blob and Delete Blob. Azure also takes Lease Blob and Set Blob Tags.
    observed:
      - operation: lease-blob
        answer: 201
        version: 2019-07-07
        recording: ctstone/azure-sdk-for-net:sdk/storage/Azure.Storage.Blobs/tests/SessionRecords/PageBlobClientTests/StartCopyIncrementalAsync_AccessConditionsFail.json
      - operation: set-blob-tags
        answer: 204
        version: 2021-12-02
        recording: HarshaNalluru/azure-sdk-for-js:sdk/storage/storage-blob/recordings/node/pageblobclient_nodejs_only_conditional_tags/recording_pageblobstartcopyincremental.json
  - id: destination-deletable
    rule: The destination can be deleted, which frees its name.
    documented: Remarks
  - id: copied-snapshots
    rule: The copied snapshots can be read, copied from and deleted like any others.
    documented: Remarks
    reported:
      - operation: get-blob
        answer: 200
        version: 2023-11-03
        source: monk-eee/azuifer:tests/contracts/cassettes/blob-incremental-copy.json
  - id: destination-lease
    rule: While the destination has an active lease, a copy without its id is refused with 412. With no id at all, the code is LeaseIdMissing.
    differs: The page does not mention leases.
    observed:
      answer: 412 LeaseIdMissing
      version: 2019-07-07
      recording: ctstone/azure-sdk-for-net:sdk/storage/Azure.Storage.Blobs/tests/SessionRecords/PageBlobClientTests/StartCopyIncrementalAsync_AccessConditionsFail.json
  - id: destination-tags
    rule: With x-ms-if-tags, the copy starts only if the destination's tags meet the condition. Otherwise the answer is 412 ConditionNotMet.
    differs: The page does not list the header.
    observed:
      - answer: 412 ConditionNotMet
        version: 2021-12-02
        recording: HarshaNalluru/azure-sdk-for-js:sdk/storage/storage-blob/recordings/node/pageblobclient_nodejs_only_conditional_tags/recording_pageblobstartcopyincremental.json
      - answer: 202
        version: 2021-12-02
        recording: HarshaNalluru/azure-sdk-for-js:sdk/storage/storage-blob/recordings/node/pageblobclient_nodejs_only_conditional_tags/recording_pageblobstartcopyincremental.json
  - id: only-if-new
    rule: "With If-None-Match: *, the copy starts only if the destination does not exist."
    documented: Request headers
  - id: new-blob-if-match
    rule: If-Match is not met by a destination that does not exist. The answer is 412.
    documented: Request headers
  - id: new-blob-if-modified-since
    rule: If-Modified-Since with a past date does not stop a copy to a destination that does not exist.
    observed:
      answer: 202
      version: 2018-11-09
      recording: jsntcy/azure-cli:src/azure-cli/azure/cli/command_modules/storage/tests/latest/recordings/test_storage_blob_incremental_copy.yaml
  - id: new-blob-permission
    rule: An account SAS with the create or the write permission may start a copy to a new destination.
    docs: https://learn.microsoft.com/rest/api/storageservices/create-account-sas
    documented: Account SAS permissions by operation

  # Pending copies
  - id: abort
    rule: Abort Copy Blob with the copy's id stops a pending copy, which then makes no snapshot.
    documented: Response headers
  - id: abort-finished
    rule: A copy that has ended cannot be aborted. The answer is 409 NoPendingCopyOperation.
    observed:
      operation: abort-copy-blob
      answer: 409 NoPendingCopyOperation
      version: 2021-12-02
      recording: HarshaNalluru/azure-sdk-for-js:sdk/storage/storage-blob/recordings/node/pageblobclient_nodejs_only_conditional_tags/recording_pageblobstartcopyincremental.json
  - id: one-at-a-time
    rule: A destination has one pending copy at most. Another is refused with 409.
    docs: https://learn.microsoft.com/rest/api/storageservices/copy-blob
    documented: Remarks

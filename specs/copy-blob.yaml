operation: Copy Blob
docs: https://learn.microsoft.com/rest/api/storageservices/copy-blob
since: 2012-02-12
example:
  given:
    source: {block_blob: {content: {pattern: 1KiB}}}
    blob: {block_blob: {content: old}}
  request: PUT ${blob.path}
  headers:
    x-ms-copy-source: ${source.sas_url}
  status: 202
  effect:
    - request: HEAD ${blob.path}
      until: {headers: {x-ms-copy-status: {optional: true, not: pending}}}
      expect: {status: 200, headers: {x-ms-copy-status: success}}
    - request: GET ${blob.path}
      expect: {status: 200, body: {of: source}}
rules:
  - id: copy
    rule: The answer is 202, and the destination, new or not, comes to hold the whole source. The source stays as it was.
    documented: Remarks
    observed:
      answer: 202
      version: 2021-12-02
      recording: HarshaNalluru/azure-sdk-for-js:sdk/storage/storage-blob/recordings/node/blobclient_begincopyfromurl_poller/recording_supports_automatic_polling_via_polluntildone.json
  - id: copy-id
    rule: The response has a copy id of its own, and a copy status of success or pending.
    documented: Response headers
    observed:
      - answer: 202
        version: 2021-12-02
        recording: HarshaNalluru/azure-sdk-for-js:sdk/storage/storage-blob/recordings/node/blobclient_begincopyfromurl_poller/recording_supports_automatic_polling_via_polluntildone.json
      - answer: 202
        version: 2021-12-02
        recording: HarshaNalluru/azure-sdk-for-js:sdk/storage/storage-blob/recordings/node/blobclient_begincopyfromurl_poller/recording_supports_cancellation_of_the_copy.json
  - id: etag
    rule: The response has a new quoted ETag and a Last-Modified. If the copy is complete, they are the destination's.
    documented: Response headers
    observed:
      answer: 202
      version: 2021-12-02
      recording: HarshaNalluru/azure-sdk-for-js:sdk/storage/storage-blob/recordings/node/appendblobclient/recording_copy_seal_blob.json
  - id: new-version
    rule: Where the account keeps versions, the response names the destination's new version.
    documented: Response headers
    observed:
      answer: 202
      version: 2021-12-02
      recording: HarshaNalluru/azure-sdk-for-js:sdk/storage/storage-blob/recordings/node/appendblobclient/recording_copy_seal_blob.json
  - id: copy-properties
    rule: Afterwards the destination's properties give the copy's id, source, progress, outcome and completion time.
    documented: Working with a pending copy operation
    observed:
      answer: 202
      version: 2019-07-07
      recording: ctstone/azure-sdk-for-net:sdk/storage/Azure.Storage.Blobs/tests/SessionRecords/BlobBaseClientTests/StartCopyFromUriAsync_RehydratePriority.json
  - id: block-blob
    rule: A block blob's committed blocks are copied with their ids, and its uncommitted blocks are not.
    documented: Remarks
  - id: page-blob
    rule: A page blob is copied with its length, its written pages and its sequence number.
    documented: Remarks
  - id: append-blob
    rule: An append blob is copied with all its bytes, in no more blocks than it has.
    documented: Remarks
  - id: same-type
    rule: An existing destination must be of the source's type.
    documented: Remarks
  - id: properties
    rule: The content type, encoding, language, disposition, MD5 and cache control are copied.
    documented: Copying blob properties, tags, and metadata
    observed:
      answer: 202
      version: 2020-02-10
      recording: Azure/azure-sdk-for-cpp:sdk/storage/azure-storage-blobs/test/ut/recordings/BlockBlobClientTest.AsyncCopyFromUri.json
  - id: metadata
    rule: The destination gets the request's metadata if there is any, and otherwise the source's.
    documented: Request headers
    observed:
      answer: 202
      version: 2019-07-07
      recording: ctstone/azure-sdk-for-net:sdk/storage/Azure.Storage.Blobs/tests/SessionRecords/BlobBaseClientTests/StartCopyFromUriAsync_Metadata.json
  - id: tags
    rule: The destination gets the tags in x-ms-tags, and never the source's.
    documented: Copying blob properties, tags, and metadata
    observed:
      answer: 202
      version: 2019-12-12
      recording: jbeauregardb/azure-sdk-for-python:sdk/storage/azure-storage-blob/tests/recordings/test_blob_tags.test_start_copy_from_url_with_tags.yaml
  - id: tags-permission
    rule: A request with x-ms-tags also needs the permission to set tags.
    documented: Authorization
  - id: seal
    rule: The copy of an append blob is sealed as x-ms-seal-blob says, and otherwise as the source is.
    guard: true
    documented: Request headers
    observed:
      answer: 202
      version: 2021-12-02
      recording: HarshaNalluru/azure-sdk-for-js:sdk/storage/storage-blob/recordings/node/appendblobclient/recording_copy_seal_blob.json
  - id: onto-itself
    rule: Copying a blob onto itself drops its uncommitted blocks, and replaces its metadata with any that is given.
    documented: Copying blob properties, tags, and metadata
  - id: from-snapshot
    rule: A snapshot can be copied to another name or over its base blob. The result is writable, and the snapshot stays.
    documented: Copying blob snapshots
  - id: from-version
    rule: A version can be copied to another name or over its base blob, and stays.
    documented: Copying blob versions
  - id: snapshots-stay
    rule: The source's snapshots are not copied, and the destination's own are kept.
    documented: Copying blob snapshots
  - id: source-url
    rule: x-ms-copy-source is an encoded URL of up to 2 KiB.
    documented: Request headers
    observed:
      answer: 400 InvalidHeaderValue
      version: 2021-12-02
      recording: HarshaNalluru/azure-sdk-for-js:sdk/storage/storage-blob/recordings/node/blobclient_nodejs_only/recording_abortcopyfromclient_should_failed_for_a_completed_copy_operation.json
  - id: source-missing
    rule: The source must be a committed blob. Otherwise the answer is 404.
    documented: Copy Blob
    observed:
      answer: 404 BlobNotFound
      version: 2019-07-07
      recording: ctstone/azure-sdk-for-net:sdk/storage/Azure.Storage.Blobs/tests/SessionRecords/BlobBaseClientTests/StartCopyFromUriAsync_Error.json
    reported:
      - answer: 404
        source: https://github.com/Azure/Azurite/issues/219
  - id: source-access
    rule: A source in the same account is read with the request's Shared Key or bearer token, with a SAS of its own, or as a public blob. A SAS on the request covers the destination only.
    guard: true
    documented: Authorization
  - id: source-conditions
    rule: The copy is made only if the source meets x-ms-source-if-match, -if-none-match, -if-modified-since and -if-unmodified-since. Otherwise the answer is 412 SourceConditionNotMet.
    documented: Request headers
    observed:
      - answer: 202
        version: 2019-07-07
        recording: ctstone/azure-sdk-for-net:sdk/storage/Azure.Storage.Blobs/tests/SessionRecords/BlobBaseClientTests/StartCopyFromUriAsync_Source_AccessConditions.json
      - answer: 412 SourceConditionNotMet
        version: 2019-07-07
        recording: ctstone/azure-sdk-for-net:sdk/storage/Azure.Storage.Blobs/tests/SessionRecords/BlobBaseClientTests/StartCopyFromUriAsync_Source_AccessConditionsFail.json
  - id: source-if-tags
    rule: The copy is made only if the source's tags meet x-ms-source-if-tags. Otherwise the answer is 412 ConditionNotMet.
    documented: Request headers
    observed:
      answer: 412 ConditionNotMet
      version: 2021-12-02
      recording: HarshaNalluru/azure-sdk-for-js:sdk/storage/storage-blob/recordings/node/blobclient_conditional_tags/recording_async_copys_source_blob.json
  - id: leased-source
    rule: A lease on the source neither hinders the copy nor passes to it.
    documented: Copying a leased blob
  - id: overwrite
    rule: With If-None-Match set to *, the copy is made only if the destination does not exist. Otherwise the answer is 409 BlobAlreadyExists.
    documented: Request headers
    differs: The page gives 412. Users who ran the request on Azure report 409, which the recordings show for the other operations that create a blob.
  - id: new-blob-conditions
    rule: If-Match or a lease id on a destination that does not exist gets 412.
    documented: Request headers
  - id: infinite-lease
    rule: A leased destination needs an infinite lease, which it keeps. The id of a fixed lease gets 412.
    documented: Copying a leased blob
  - id: pending
    rule: While a copy is pending, another copy, a write, a snapshot or a lease operation on the destination gets 409.
    guard: true
    documented: Remarks
    reported:
      - operation: put-blob
        answer: 409
        source: https://github.com/Azure/azure-storage-azcopy/issues/697
  - id: pending-hides-pages
    rule: While a copy to a page blob is pending, Get Page Ranges on it gets 409 PendingCopyOperation.
    reported:
      - operation: get-page-ranges
        answer: 409 PendingCopyOperation
        source: https://github.com/Azure/azure-cli/issues/28727
      - operation: get-page-ranges
        answer: 409 PendingCopyOperation
        source: https://github.com/Azure/azure-cli/pull/28738
  - id: pending-empty
    rule: While the copy of a block blob is pending, the destination is an empty committed blob, and its ETag changes again when the copy ends. A page blob has its full length from the start.
    documented: Remarks
    observed:
      answer: 202
      version: 2019-10-10
      recording: kasobol-msft/azure-sdk-for-java:sdk/storage/azure-storage-blob/src/test/resources/session-records/BlobAPITestabortcopy.json
  - id: source-changed
    rule: A pending copy fails if its source changes.
    documented: Copying a leased blob
  - id: tier
    rule: x-ms-access-tier sets a block blob's tier. Without it, an overwritten blob keeps its own.
    documented: Request headers
    observed:
      - answer: 202
        version: 2019-07-07
        recording: ctstone/azure-sdk-for-net:sdk/storage/Azure.Storage.Blobs/tests/SessionRecords/BlobBaseClientTests/StartCopyFromUriAsync_AccessTier.json
      - answer: 202
        version: 2021-12-02
        recording: HarshaNalluru/azure-sdk-for-js:sdk/storage/storage-blob/recordings/node/blobclient/recording_begincopyfromurl_with_cold_tier.json
  - id: tier-invalid
    rule: A tier that does not suit the blob's type gets 400.
    documented: Request headers
    observed:
      - answer: 400 InvalidHeaderValue
        version: 2019-07-07
        recording: ctstone/azure-sdk-for-net:sdk/storage/Azure.Storage.Blobs/tests/SessionRecords/BlobBaseClientTests/StartCopyFromUriAsync_AccessTierFail.json
      - answer: 400 InvalidBlobTier
        version: 2019-07-07
        recording: ctstone/azure-sdk-for-net:sdk/storage/Azure.Storage.Blobs/tests/SessionRecords/PageBlobClientTests/StartCopyIncrementalAsync_AccessTierFail.json
  - id: premium-tier
    rule: On a premium account, x-ms-access-tier sets a page blob's tier.
    documented: Request headers
    observed:
      answer: 202
      version: 2019-02-02
      recording: jbeauregardb/azure-sdk-for-python:sdk/storage/azure-storage-blob/tests/recordings/test_page_blob.test_blob_tier_copy_blob.yaml
  - id: rehydrate-priority
    rule: x-ms-rehydrate-priority is High or Standard. Another value gets 400.
    documented: Request headers
    observed:
      answer: 400 InvalidHeaderValue
      version: 2019-02-02
      recording: ctstone/azure-sdk-for-net:sdk/storage/Azure.Storage.Blobs/tests/SessionRecords/BlobBaseClientTests/StartCopyFromUriAsync_RehydratePriorityFail.json
  - id: archived-destination
    rule: An archived blob cannot be overwritten by a copy.
    documented: Working with a pending copy operation
  - id: archived-source
    rule: An archived source is copied only if x-ms-access-tier names an online tier, and it stays archived.
    documented: Copying an archived blob
  - id: other-accounts
    rule: A source in another account, or in Azure Files, must be public or have a SAS.
    documented: Authorization
    untestable: A run has one account and only its Blob service.
  - id: two-weeks
    rule: A copy that is still pending after two weeks fails and leaves an empty blob.
    documented: Working with a pending copy operation
    untestable: A client cannot make a copy last that long.
  - id: immutability
    rule: The request can put an immutability policy or a legal hold on the destination.
    documented: Request headers
    untestable: It needs a container with version-level immutability, which the Blob API cannot create.
  - id: billing
    rule: The destination account pays for the copy and its storage, and another source account for reads and egress.
    documented: Billing
    untestable: Charges are not visible through the API.

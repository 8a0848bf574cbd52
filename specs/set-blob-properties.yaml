operation: Set Blob Properties
docs: https://learn.microsoft.com/rest/api/storageservices/set-blob-properties
example:
  given:
    blob: {block_blob: {content: abc}}
  request: PUT ${blob.path}?comp=properties
  headers: {x-ms-blob-content-language: nl}
  status: 200
  effect:
    - request: HEAD ${blob.path}
      expect: {status: 200, headers: {content-language: nl}}
rules:
  - id: sets
    rule: The x-ms-blob- headers for content type, encoding, language, disposition, MD5 and cache control are stored as given. The answer is 200 with no body.
    documented: Request headers (all blob types)
    observed:
      answer: 200
      version: 2021-12-02
      recording: HarshaNalluru/azure-sdk-for-js:sdk/storage/storage-blob/recordings/node/blobclient/recording_sethttpheaders_with_all_parameters_set.json
  - id: clears
    rule: Those six properties are set together, so any that the request leaves out is cleared, the content type included.
    documented: Remarks
    observed:
      answer: 200
      version: 2021-12-02
      recording: HarshaNalluru/azure-sdk-for-js:sdk/storage/storage-blob/recordings/node/blobclient/recording_sethttpheaders_with_default_parameters.json
  - id: md5-unchecked
    rule: x-ms-blob-content-md5 is stored as it comes, even if it is not 16 bytes long.
    observed:
      answer: 200
      version: 2021-12-02
      recording: HarshaNalluru/azure-sdk-for-js:sdk/storage/storage-blob/recordings/node/blobclient/recording_sethttpheaders_with_all_parameters_set.json
  - id: properties-only
    rule: The blob's content, metadata, lease and snapshots stay as they were, as do a page blob's size and sequence number unless the request sets them.
    documented: Remarks
  - id: page-headers-keep-properties
    rule: A request that sets only a size or a sequence number leaves the other properties alone.
    documented: Remarks
    observed:
      answer: 200
      version: 2019-02-02
      recording: jbeauregardb/azure-sdk-for-python:sdk/storage/azure-storage-blob/tests/recordings/test_page_blob.test_resize_blob.yaml
  - id: resize
    rule: x-ms-blob-content-length resizes a page blob. Pages past the new size are lost.
    documented: Request headers (page blobs only)
    observed:
      answer: 200
      version: 2021-12-02
      recording: HarshaNalluru/azure-sdk-for-js:sdk/storage/storage-blob/recordings/node/blobclient_conditional_tags/recording_pageblobclientresize.json
  - id: resize-alignment
    rule: A size that is no multiple of 512 gets 400.
    observed:
      answer: 400 InvalidHeaderValue
      version: 2019-07-07
      recording: ctstone/azure-sdk-for-net:sdk/storage/Azure.Storage.Blobs/tests/SessionRecords/PageBlobClientTests/ResizeAsync_Error.json
  - id: resize-pages-only
    rule: A size for a block or append blob gets 400.
    documented: Request headers (page blobs only)
  - id: resize-within-tier
    rule: A premium page blob cannot grow past the size of the tier set on it.
    documented: Remarks
  - id: sequence-number
    rule: x-ms-sequence-number-action sets a page blob's sequence number to the given one (update), to the greater of the two (max), or one higher (increment).
    documented: Request headers (page blobs only)
    observed:
      answer: 200
      version: 2021-12-02
      recording: HarshaNalluru/azure-sdk-for-js:sdk/storage/storage-blob/recordings/node/pageblobclient/recording_updatesequencenumber.json
  - id: sequence-number-headers
    rule: update and max need a number that is not negative, increment takes none, and a number needs an action. Anything else gets 400.
    documented: Request headers (page blobs only)
    observed:
      answer: 400 InvalidHeaderValue
      version: 2019-07-07
      recording: ctstone/azure-sdk-for-net:sdk/storage/Azure.Storage.Blobs/tests/SessionRecords/PageBlobClientTests/UpdateSequenceNumberAsync_Error.json
  - id: sequence-number-overflow
    rule: An increment past 2^63 - 1 gets 409 SequenceNumberIncrementTooLarge.
    docs: https://learn.microsoft.com/rest/api/storageservices/blob-service-error-codes
    documented: Blob service error codes
  - id: sequence-number-response
    rule: The response has x-ms-blob-sequence-number for a page blob only.
    documented: Response headers
    observed:
      answer: 200
      version: 2021-12-02
      recording: HarshaNalluru/azure-sdk-for-js:sdk/storage/storage-blob/recordings/node/pageblobclient/recording_updatesequencenumber.json
  - id: etag
    rule: The response has the blob's new ETag, in quotes from version 2011-08-18.
    documented: Response headers
  - id: last-modified
    rule: The response has the time of the write in Last-Modified.
    documented: Response headers
  - id: clears-copy-properties
    rule: The x-ms-copy- properties of a finished copy are removed.
    docs: https://learn.microsoft.com/rest/api/storageservices/get-blob
    documented: Response headers
  - id: base-blob-only
    rule: A snapshot or version cannot be the target. The answer is 400.
    guard: true
    observed:
      answer: 400 InvalidQueryParameterValue
      version: 2020-02-10
      recording: Azure/azure-sdk-for-cpp:sdk/storage/azure-storage-blobs/test/ut/recordings/BlockBlobClientTest.SnapShotVersions.json
  - id: archived
    rule: An archived blob's properties cannot be changed. The answer is 409 BlobArchived.
    docs: https://learn.microsoft.com/azure/storage/blobs/access-tiers-overview
    documented: Archive access tier
  - id: customer-key
    rule: The properties of a blob written with a customer-provided key can be set without the key.
    observed:
      answer: 200
      version: 2021-12-02
      recording: HarshaNalluru/azure-sdk-for-js:sdk/storage/storage-blob/recordings/node/blobclient/recording_setmetadata_sethttpheaders_getproperties_and_createsnapshot_with_cpk.json
  - id: cors
    rule: A request with an Origin that matches a CORS rule gets the Access-Control headers.
    documented: Response headers
    untestable: CORS rules belong to the whole account, and a run changes nothing outside its own containers.
  - id: name-characters
    rule: A blob is addressed by its exact name, with reserved characters percent-encoded. Case matters.
    docs: https://learn.microsoft.com/rest/api/storageservices/naming-and-referencing-containers--blobs--and-metadata
    documented: Blob names

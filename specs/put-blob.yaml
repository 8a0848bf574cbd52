operation: Put Blob
docs: https://learn.microsoft.com/rest/api/storageservices/put-blob
example:
  given:
    blob: {block_blob: {content: the old and longer content}}
  request: PUT ${blob.path}
  headers: {x-ms-blob-type: BlockBlob}
  body: new content
  status: 201
  effect:
    - request: GET ${blob.path}
      expect: {status: 200, body: new content}
rules:
  - id: block-blob
    rule: With x-ms-blob-type BlockBlob, the request's body becomes the blob's content. The answer is 201 with no body.
    documented: Request body
    observed:
      answer: 201
      version: 2021-12-02
      recording: HarshaNalluru/azure-sdk-for-js:sdk/storage/storage-blob/recordings/node/blockblobclient/recording_upload_with_string_body_and_all_parameters_set.json
  - id: page-blob
    rule: With PageBlob, the blob is x-ms-blob-content-length bytes of zeros.
    documented: Request headers (page blobs only)
    observed:
      answer: 201
      version: 2021-12-02
      recording: HarshaNalluru/azure-sdk-for-js:sdk/storage/storage-blob/recordings/node/pageblobclient/recording_create_with_default_parameters.json
  - id: append-blob
    rule: With AppendBlob, the blob is empty. Append blobs exist from version 2015-02-21.
    documented: Remarks
    observed:
      answer: 201
      version: 2021-12-02
      recording: HarshaNalluru/azure-sdk-for-js:sdk/storage/storage-blob/recordings/node/appendblobclient/recording_create_with_default_parameters.json
  - id: required-headers
    rule: A request needs Content-Length (411), an x-ms-blob-type that names one of the three types (400), and a size for a page blob (400).
    documented: Request headers (all blob types)
    reported:
      - answer: 400 MissingRequiredHeader
        source: https://github.com/keboola/cli/issues/131
  - id: no-initial-content
    rule: A request that creates a page or append blob may not have a body.
    documented: Request headers (all blob types)
  - id: page-blob-size
    rule: A page blob's size is a multiple of 512, up to 8 TiB. Any other gets 400.
    documented: Request headers (page blobs only)
    observed:
      - answer: 400 InvalidHeaderValue
        version: 2019-07-07
        recording: ctstone/azure-sdk-for-net:sdk/storage/Azure.Storage.Blobs/tests/SessionRecords/PageBlobClientTests/CreateAsync_Error.json
      - answer: 400 InvalidHeaderValue
        version: 2019-02-02
        recording: jbeauregardb/azure-sdk-for-python:sdk/storage/azure-storage-blob/tests/recordings/test_page_blob.test_create_larger_than_8tb_blob_fail.yaml
    differs: The page gives 413 for a page blob over 8 TiB. Azure answered 400 InvalidHeaderValue to a size of 8 TiB and one byte.
  - id: size-only-for-pages
    rule: x-ms-blob-content-length on a block or append blob gets 400.
    documented: Request headers (page blobs only)
  - id: sequence-number
    rule: A page blob starts with the sequence number in x-ms-blob-sequence-number, from 0 to 2^63 - 1, or else with 0.
    documented: Request headers (page blobs only)
    observed:
      answer: 201
      version: 2019-07-07
      recording: ctstone/azure-sdk-for-net:sdk/storage/Azure.Storage.Blobs/tests/SessionRecords/PageBlobClientTests/CreateAsync_SequenceNumber.json
  - id: block-blob-size
    rule: The body may be up to 64 MiB, 256 MiB from version 2016-05-31, and 5,000 MiB from 2019-12-12. A larger one gets 413, with the limit in the error.
    documented: Remarks
  - id: replaces
    rule: Writing to an existing name replaces all of the blob's content, properties and metadata.
    documented: Put Blob
  - id: type-is-fixed
    rule: Writing another type over a blob gets 409 InvalidBlobType.
    documented: Remarks
    reported:
      - answer: 409
        source: https://github.com/microsoft/vscode-azurestorage/issues/865
  - id: keeps-snapshots
    rule: The snapshots of an overwritten blob stay as they were.
    documented: Remarks
  - id: keeps-lease
    rule: An active lease outlasts an overwrite.
    documented: Remarks
  - id: discards-uncommitted-blocks
    rule: Blocks staged on the name are discarded.
    docs: https://learn.microsoft.com/rest/api/storageservices/put-block
    documented: Remarks
  - id: overwrite-guard
    rule: "With If-None-Match: *, a new blob is created, and an existing one gives 409 BlobAlreadyExists."
    docs: https://learn.microsoft.com/rest/api/storageservices/specifying-conditional-headers-for-blob-service-operations
    documented: Supported conditional headers
    observed:
      answer: 409 BlobAlreadyExists
      version: 2021-12-02
      recording: HarshaNalluru/azure-sdk-for-js:sdk/storage/storage-blob/recordings/node/pageblobclient/recording_createifnotexists.json
    differs: The page gives 412 for every unmet condition on a write.
  - id: new-blob-conditions
    rule: A name with no blob matches no ETag, so If-Match gets 412 and If-None-Match is met.
    docs: https://learn.microsoft.com/rest/api/storageservices/specifying-conditional-headers-for-blob-service-operations
    documented: Supported conditional headers
    reported:
      - answer: 412
        source: https://github.com/Azure/Azurite/issues/337
      - answer: 412
        source: https://github.com/Azure/Azurite/issues/2589
  - id: new-blob-lease
    rule: A lease id for a blob that does not exist gets 412 from version 2013-08-15, and is ignored before it.
    documented: Remarks
    observed:
      answer: 412 LeaseNotPresentWithBlobOperation
      version: 2019-07-07
      recording: ctstone/azure-sdk-for-net:sdk/storage/Azure.Storage.Blobs/tests/SessionRecords/BlockBlobClientTests/UploadAsync_Error.json
  - id: create-permission
    rule: A SAS with only the create permission may write a new blob, and gets 403 UnauthorizedBlobOverwrite for an existing one.
    docs: https://learn.microsoft.com/rest/api/storageservices/create-service-sas
    documented: Specifying permissions
    reported:
      - answer: 403 UnauthorizedBlobOverwrite
        source: https://github.com/Azure/azure-cli/issues/19203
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
  - id: properties
    rule: The x-ms-blob- headers for content type, encoding, language, disposition, MD5 and cache control are stored as the blob's properties.
    documented: Request headers (all blob types)
    observed:
      answer: 201
      version: 2019-07-07
      recording: ctstone/azure-sdk-for-net:sdk/storage/Azure.Storage.Blobs/tests/SessionRecords/PageBlobClientTests/CreateAsync_Headers.json
  - id: empty-properties
    rule: An empty x-ms-blob-content-disposition is stored, and reads give an empty Content-Disposition. An empty encoding, language or cache control sets nothing.
    reported:
      answer: 201
      version: 2018-11-09
      source: google/go-cloud:blob/azureblob/testdata/TestConformance/TestKeys/ascii-4.replay
  - id: standard-headers
    rule: Content-Type, Content-Encoding, Content-Language and Cache-Control are stored too, unless the matching x-ms-blob- header is given.
    documented: Remarks
  - id: default-content-type
    rule: With no content type, the blob's is application/octet-stream.
    documented: Request headers (all blob types)
  - id: metadata
    rule: x-ms-meta- headers become the blob's metadata.
    documented: Request headers (all blob types)
    observed:
      answer: 201
      version: 2021-12-02
      recording: HarshaNalluru/azure-sdk-for-js:sdk/storage/storage-blob/recordings/node/pageblobclient/recording_create_with_all_parameters_set.json
  - id: tags
    rule: x-ms-tags gives the blob's tags, encoded like a query string.
    documented: Remarks
    observed:
      answer: 201
      version: 2021-12-02
      recording: HarshaNalluru/azure-sdk-for-js:sdk/storage/storage-blob/recordings/node/containerclient/recording_find_blob_by_tags_should_work.json
  - id: tags-permission
    rule: A request with x-ms-tags, even an empty one, also needs the permission to set tags. Otherwise the answer is 403 AuthorizationPermissionMismatch.
    reported:
      - answer: 403 AuthorizationPermissionMismatch
        source: https://github.com/kahing/goofys/pull/816
  - id: tier
    rule: x-ms-access-tier sets a block blob's tier. Without it, an overwritten blob keeps its tier.
    documented: Remarks
    observed:
      answer: 201
      version: 2021-12-02
      recording: HarshaNalluru/azure-sdk-for-js:sdk/storage/storage-blob/recordings/node/containerclient/recording_listblobsflat_with_all_parameters_configured.json
  - id: archived
    rule: Without x-ms-access-tier, an archived blob cannot be overwritten. The answer is 409 BlobArchived.
    documented: Remarks
    reported:
      answer: 409 BlobArchived
      version: 2018-11-09
      source: https://github.com/rclone/rclone/issues/3982
  - id: archived-with-tier
    rule: A request that names a tier may overwrite an archived blob.
    observed:
      answer: 201
      version: 2018-11-09
      recording: Azure/azure-storage-python:tests/recordings/test_block_blob.test_create_blob_from_text_with_blob_tier_specified.yaml
    differs: >-
      The page allows no overwrite of an archived blob. One recording of 2019 shows one, with the tier Archive, but a report of 2021
      has it fail with any tier (microsoft/AzureStorageExplorer, issue 4640). So the case is disputed.
  - id: premium-tier
    rule: A premium tier is for a page blob on a premium account. On a standard account it gets 400.
    documented: Request headers (page blobs only)
    observed:
      - answer: 201
        version: 2019-02-02
        recording: jbeauregardb/azure-sdk-for-python:sdk/storage/azure-storage-blob/tests/recordings/test_page_blob.test_blob_tier_copy_blob.yaml
      - answer: 400 AccessTierNotSupportedForBlobType
        version: 2021-12-02
        recording: HarshaNalluru/azure-sdk-for-js:sdk/storage/storage-blob/recordings/node/pageblobclient/recording_create_with_premium_page_blob_tier.json
      - answer: 400 InvalidHeaderValue
        version: 2019-07-07
        recording: ctstone/azure-sdk-for-net:sdk/storage/Azure.Storage.Blobs/tests/SessionRecords/BlobClientTests/UploadAsync_File_AccessTierFail(1).json
  - id: content-md5
    rule: A Content-MD5 that is not the body's gets 400 Md5Mismatch, and one that is no MD5 at all gets 400 InvalidMd5.
    documented: Request headers (all blob types)
    observed:
      answer: 400 Md5Mismatch
      version: 2020-08-04
      recording: Azure/azure-sdk-for-cpp:sdk/storage/azure-storage-blobs/test/ut/recordings/BlockBlobClientTest.ContentHash.json
  - id: blob-content-md5
    rule: For a block blob, x-ms-blob-content-md5 is checked against the body too.
    observed:
      answer: 400 Md5Mismatch
      version: 2020-06-12
      recording: jbeauregardb/azure-sdk-for-python:sdk/storage/azure-storage-blob/tests/recordings/test_block_blob.test_upload_blob_content_md5.yaml
  - id: content-crc64
    rule: An x-ms-content-crc64 that is not the body's gets 400 Crc64Mismatch.
    documented: Request headers (all blob types)
    observed:
      answer: 400 Crc64Mismatch
      version: 2020-08-04
      recording: Azure/azure-sdk-for-cpp:sdk/storage/azure-storage-blobs/test/ut/recordings/BlockBlobClientTest.ContentHash.json
  - id: one-checksum
    rule: A request with both Content-MD5 and x-ms-content-crc64 gets 400.
    documented: Request headers (all blob types)
  - id: computed-md5
    rule: A block blob's MD5 is computed, returned in Content-MD5 and stored, even when the request has none. Other types get none.
    documented: Response headers
    observed:
      answer: 201
      version: 2021-12-02
      recording: HarshaNalluru/azure-sdk-for-js:sdk/storage/storage-blob/recordings/node/blobclient/recording_delete.json
  - id: computed-crc64
    rule: From version 2019-02-02, the response for a block blob has the body's CRC64 in x-ms-content-crc64.
    documented: Response headers
    observed:
      answer: 201
      version: 2021-12-02
      recording: HarshaNalluru/azure-sdk-for-js:sdk/storage/storage-blob/recordings/node/blobclient/recording_delete.json
  - id: etag
    rule: The response has the blob's new ETag, in quotes from version 2011-08-18.
    documented: Response headers
  - id: last-modified
    rule: The response has the time of the write in Last-Modified.
    documented: Response headers
  - id: server-encrypted
    rule: x-ms-request-server-encrypted says whether the content was stored encrypted.
    documented: Response headers
    observed:
      - answer: 201
        version: 2021-12-02
        recording: HarshaNalluru/azure-sdk-for-js:sdk/storage/storage-blob/recordings/node/blobclient/recording_delete.json
      - answer: 201
        version: 2020-02-10
        recording: jbeauregardb/azure-sdk-for-python:sdk/storage/azure-storage-blob/tests/recordings/test_quick_query.test_quick_query_output_in_arrow_format.yaml
  - id: new-version
    rule: On an account with versioning, each write makes a version, named in x-ms-version-id.
    documented: Response headers
    observed:
      answer: 201
      version: 2021-12-02
      recording: HarshaNalluru/azure-sdk-for-js:sdk/storage/storage-blob/recordings/node/blob_versioning/recording_setmetadata.json
  - id: customer-key
    rule: With a customer-provided key, the response repeats the key's SHA-256, and the blob can be read only with that key.
    documented: Response headers
    observed:
      answer: 201
      version: 2021-12-02
      recording: HarshaNalluru/azure-sdk-for-js:sdk/storage/storage-blob/recordings/node/blockblobclient/recording_upload_and_download_with_cpk.json
  - id: algorithm-alone
    rule: x-ms-encryption-algorithm is ignored where the request has neither a key nor its hash.
    observed:
      answer: 201
      version: 2020-04-08
      recording: jbeauregardb/azure-sdk-for-python:sdk/storage/azure-storage-blob/tests/recordings/test_blob_access_conditions.test_delete_blob_with_if_match.yaml
  - id: customer-key-headers
    rule: A customer-provided key comes with its SHA-256 and the algorithm AES256.
    documented: Request headers (customer-provided encryption keys)
    reported:
      - answer: 400 MissingRequiredHeader
        version: 2026-04-06
        source: Azure/azure-sdk-assets:rust/sdk/storage/azure_storage_blob/tests/data/append_blob_client_encryption/test_append_blob_partial_cpk_options_fail.json
  - id: customer-key-https
    rule: A customer-provided key is accepted only over HTTPS.
    guard: true
    docs: https://learn.microsoft.com/azure/storage/blobs/encryption-customer-provided-keys
    documented: Encrypting read and write operations
  - id: encryption-scope
    rule: The blob is encrypted under the scope in x-ms-encryption-scope, and the response names it.
    documented: Response headers
    observed:
      answer: 201
      version: 2019-07-07
      recording: jbeauregardb/azure-sdk-for-python:sdk/storage/azure-storage-blob/tests/recordings/test_cpk_n.test_list_blobs.yaml
  - id: soft-delete
    rule: With soft delete on and a flat namespace, an overwritten blob is kept as a deleted snapshot, unless it becomes an earlier version.
    docs: https://learn.microsoft.com/azure/storage/blobs/soft-delete-blob-overview
    documented: How overwrites are handled when soft delete is enabled
  - id: name-characters
    rule: A blob's name may hold any characters, with reserved ones percent-encoded. It is decoded once, and in a flat namespace slashes are ordinary characters in it.
    docs: https://learn.microsoft.com/rest/api/storageservices/naming-and-referencing-containers--blobs--and-metadata
    documented: Blob names
    observed:
      - answer: 201
        version: 2021-12-02
        recording: HarshaNalluru/azure-sdk-for-js:sdk/storage/storage-blob/recordings/node/special_naming_tests/recording_should_work_with_special_blob_name_characters.json
      - answer: 201
        version: 2021-12-02
        recording: HarshaNalluru/azure-sdk-for-js:sdk/storage/storage-blob/recordings/node/special_naming_tests/recording_should_work_with_special_blob_names_chinese_characters.json
  - id: name-control-characters
    rule: A name with a control character gets 400.
    docs: https://learn.microsoft.com/rest/api/storageservices/naming-and-referencing-containers--blobs--and-metadata
    documented: Resource names
  - id: name-case
    rule: Blob names are case-sensitive.
    docs: https://learn.microsoft.com/rest/api/storageservices/naming-and-referencing-containers--blobs--and-metadata
    documented: Blob names
  - id: name-backslash
    rule: A backslash in a name stands for a slash.
    observed:
      answer: 201
      version: 2021-12-02
      recording: HarshaNalluru/azure-sdk-for-js:sdk/storage/storage-blob/recordings/node/special_naming_tests/recording_should_work_with_special_blob_name_characters.json
  - id: name-trailing-dots
    rule: Dots at the end of a name, or of a segment of it, are dropped.
    differs: The page on names only advises against such a name.
    reported:
      - answer: 201
        source: https://github.com/Azure/azure-sdk-for-java/issues/36674
      - answer: 201
        source: https://github.com/microsoft/AzureStorageExplorer/issues/2833
      - answer: 201
        source: https://github.com/microsoft/AzureStorageExplorer/issues/8796
  - id: name-length
    rule: A name has at most 1,024 characters and 254 path segments. A longer one gets 400.
    docs: https://learn.microsoft.com/rest/api/storageservices/naming-and-referencing-containers--blobs--and-metadata
    documented: Blob names
  - id: name-empty
    rule: A name has at least one character. An empty one gets 400 InvalidUri.
    docs: https://learn.microsoft.com/rest/api/storageservices/naming-and-referencing-containers--blobs--and-metadata
    documented: Blob names
    observed:
      answer: 400 InvalidUri
      recording: ctstone/azure-sdk-for-net:sdk/storage/Azure.Storage.Blobs/tests/SessionRecords/AppendBlobClientTests/CreateAsync_Error.json
    untestable: An endpoint could take a path with no blob name for a blob in the root container, and a run writes only inside its own containers.
  - id: cors
    rule: A request with an Origin that matches a CORS rule gets the Access-Control headers.
    documented: Response headers
    untestable: CORS rules belong to the whole account, and a run changes nothing outside its own containers.
  - id: time-allowed
    rule: An upload slower than 10 minutes a megabyte times out.
    documented: Remarks
    untestable: A case cannot slow down its upload.

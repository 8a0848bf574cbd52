operation: List Blobs
docs: https://learn.microsoft.com/rest/api/storageservices/list-blobs
example:
  given:
    blob: {block_blob: {content: hello}}
  request: GET /${container}?restype=container&comp=list
  status: 200
  expect:
    xml:
      EnumerationResults/Blobs/Blob/Name: ["${blob.name}"]
rules:
  - id: list
    rule: The answer is 200 with an application/xml body that lists the container's blobs of every type.
    documented: Response body
    observed:
      answer: 200
      version: 2019-02-02
      recording: jbeauregardb/azure-sdk-for-python:sdk/storage/azure-storage-blob/tests/recordings/test_container.test_list_blobs.yaml
  - id: envelope
    rule: The root element names the endpoint and the container.
    documented: Response body
    observed:
      answer: 200
      version: 2019-02-02
      recording: jbeauregardb/azure-sdk-for-python:sdk/storage/azure-storage-blob/tests/recordings/test_container.test_list_blobs.yaml
  - id: echo
    rule: Prefix, Marker, MaxResults and Delimiter repeat the request's parameters, and are there only if it had them.
    documented: Response body
    observed:
      answer: 200
      version: 2021-12-02
      recording: HarshaNalluru/azure-sdk-for-js:sdk/storage/storage-blob/recordings/node/containerclient/recording_listblobsbyhierarchy_with_all_parameters_configured.json
  - id: order
    rule: Blobs come in alphabetical order, with upper case first.
    documented: Using a delimiter to traverse the blob namespace
  - id: names
    rule: A name is listed as it was given, whatever its characters.
    documented: Response body
  - id: encoded-names
    rule: A name with a character that XML cannot hold is percent-encoded, and marked with the attribute Encoded.
    observed:
      answer: 200
      version: 2021-12-02
      recording: HarshaNalluru/azure-sdk-for-js:sdk/storage/storage-blob/recordings/node/containerclient/recording_listblobsflat_with_special_chars.json
  - id: properties
    rule: Each blob has its times, unquoted ETag, length, type and content properties.
    documented: Response body
    observed:
      answer: 200
      version: 2021-12-02
      recording: HarshaNalluru/azure-sdk-for-js:sdk/storage/storage-blob/recordings/node/containerclient/recording_can_list_blobs_with_underscore_metadata_key_name.json
  - id: unset-properties
    rule: A content property that is not set is listed as an empty element.
    observed:
      - answer: 200
        version: 2021-12-02
        recording: HarshaNalluru/azure-sdk-for-js:sdk/storage/storage-blob/recordings/node/blobclient/recording_undelete.json
  - id: content-md5
    rule: Content-MD5 has a value for a blob from Put Blob, and not for one that was committed from blocks without it.
    documented: Blob properties in the response
  - id: page-blobs
    rule: Only a page blob has a sequence number, and its length is its whole size.
    documented: Blob properties in the response
    observed:
      answer: 200
      version: 2021-12-02
      recording: HarshaNalluru/azure-sdk-for-js:sdk/storage/storage-blob/recordings/node/pageblobclient_nodejs_only/recording_startcopyincremental.json
  - id: leases
    rule: Each blob has its lease status and state, and while it is leased the kind of duration.
    documented: Response body
    observed:
      answer: 200
      version: 2020-02-10
      recording: jbeauregardb/azure-sdk-for-python:sdk/storage/azure-storage-blob/tests/recordings/test_container.test_list_blobs_leased_blob.yaml
  - id: server-encrypted
    rule: Each blob says whether it is encrypted.
    documented: Response body
    observed:
      answer: 200
      version: 2019-02-02
      recording: jbeauregardb/azure-sdk-for-python:sdk/storage/azure-storage-blob/tests/recordings/test_common_blob.test_list_blobs_server_encryption.yaml
  - id: customer-key
    rule: A blob with a customer-provided key has the key's hash.
    observed:
      answer: 200
      version: 2021-12-02
      recording: HarshaNalluru/azure-sdk-for-js:sdk/storage/storage-blob/recordings/node/containerclient/recording_listblobflat_with_blobs_encrypted_with_cpk.json
  - id: encryption-scope
    rule: A blob in an encryption scope has the scope's name.
    observed:
      answer: 200
      version: 2019-07-07
      recording: ctstone/azure-sdk-for-net:sdk/storage/Azure.Storage.Blobs/tests/SessionRecords/ContainerClientTests/ListBlobsHierarchySegmentAsync_EncryptionScope.json
  - id: sealed
    rule: A sealed append blob is marked Sealed.
    observed:
      answer: 200
      version: 2021-12-02
      recording: HarshaNalluru/azure-sdk-for-js:sdk/storage/storage-blob/recordings/node/appendblobclient/recording_seal_append_blob.json
  - id: tier
    rule: A tier that was set is listed with the time of the change, and one that comes from the account is marked as inferred. A blob that is leaving the archive has an ArchiveStatus, and from version 2019-12-12 a RehydratePriority.
    documented: Response body
    observed:
      answer: 200
      version: 2021-12-02
      recording: HarshaNalluru/azure-sdk-for-js:sdk/storage/storage-blob/recordings/node/blobclient/recording_getproperties_and_listblob_rehydratepriority_eq_high.json
  - id: append-blobs-need-2015
    rule: Before version 2015-02-21, a listing that would hold an append blob gets 409 FeatureVersionMismatch.
    documented: Response body
  - id: prefix
    rule: With prefix, only the names that start with it are listed.
    documented: URI parameters
    observed:
      answer: 200
      version: 2019-02-02
      recording: jbeauregardb/azure-sdk-for-python:sdk/storage/azure-storage-blob/tests/recordings/test_container.test_list_blobs_with_prefix.yaml
  - id: delimiter
    rule: With delimiter, a character or a string, the names that are alike up to its next occurrence are replaced by one BlobPrefix.
    documented: Using a delimiter to traverse the blob namespace
    observed:
      answer: 200
      version: 2019-07-07
      recording: jbeauregardb/azure-sdk-for-python:sdk/storage/azure-storage-blob/tests/recordings/test_container.test_list_blobs_with_delimiter.yaml
  - id: paging
    rule: A page has at most maxresults entries, each BlobPrefix included. NextMarker has a value only if there are more, and as marker it continues the listing.
    documented: Returning result sets using a marker value
    observed:
      answer: 200
      version: 2021-12-02
      recording: HarshaNalluru/azure-sdk-for-js:sdk/storage/storage-blob/recordings/node/containerclient/recording_listblobsflat_with_all_parameters_configured.json
    reported:
      - answer: 200
        source: https://github.com/floci-io/floci-az/issues/85
  - id: marker-is-opaque
    rule: A marker that no listing gave out, such as the name of a blob, gets 400.
    reported:
      - answer: 400
        source: https://github.com/gaul/s3proxy/issues/938
      - answer: 400
        source: https://github.com/Azure/Azurite/issues/1494
  - id: maxresults-positive
    rule: A maxresults of zero or less gets 400.
    documented: URI parameters
  - id: page-limit
    rule: A page never has more than 5,000 entries.
    documented: URI parameters
  - id: include-metadata
    rule: Metadata is listed only with include=metadata.
    documented: Metadata in the response
    observed:
      answer: 200
      version: 2019-12-12
      recording: jbeauregardb/azure-sdk-for-python:sdk/storage/azure-storage-blob/tests/recordings/test_container.test_list_blobs_with_include_metadata.yaml
  - id: include-snapshots
    rule: Snapshots are listed only with include=snapshots, oldest first and before their base blob, and with no lease status.
    documented: Snapshots in the response
    observed:
      answer: 200
      version: 2021-12-02
      recording: HarshaNalluru/azure-sdk-for-js:sdk/storage/storage-blob/recordings/node/blobclient/recording_createsnapshot.json
  - id: snapshots-with-delimiter
    rule: At version 2018-03-28, include=snapshots together with a delimiter gets 400.
    documented: Snapshots in the response
  - id: include-uncommitted
    rule: A blob that has only uncommitted blocks is listed only with include=uncommittedblobs, and without ETag, Last-Modified or content properties.
    documented: Uncommitted blobs in the response
    observed:
      answer: 200
      version: 2021-12-02
      recording: HarshaNalluru/azure-sdk-for-js:sdk/storage/storage-blob/recordings/node/containerclient/recording_listblobsflat_to_list_uncommitted_blobs.json
  - id: uncommitted-tier
    rule: A blob that has only uncommitted blocks is listed with the tier that it infers from the account.
    observed:
      answer: 200
      version: 2021-12-02
      recording: HarshaNalluru/azure-sdk-for-js:sdk/storage/storage-blob/recordings/node/containerclient/recording_listblobsflat_to_list_uncommitted_blobs.json
  - id: include-copy
    rule: Copy properties are listed only with include=copy, and only for the destination of a copy that has not been rewritten since.
    documented: Response body
    observed:
      answer: 200
      version: 2020-02-10
      recording: Azure/azure-sdk-for-cpp:sdk/storage/azure-storage-blobs/test/ut/recordings/BlockBlobClientTest.AsyncCopyFromUri.json
  - id: include-deleted
    rule: A deleted blob is listed only with include=deleted, where the account retains it, and is then marked Deleted.
    documented: Deleted blobs in the response
    observed:
      answer: 200
      version: 2019-12-12
      recording: jsntcy/azure-cli:src/azure-cli/azure/cli/command_modules/storage/tests/latest/recordings/test_storage_blob_soft_delete.yaml
    differs: The page says that a deleted blob has no lease elements. Azure often lists it with an empty LeaseStatus, so that is not checked.
  - id: include-tags
    rule: Tags are listed only with include=tags. Their count is listed either way.
    observed:
      - answer: 200
        version: 2021-12-02
        recording: HarshaNalluru/azure-sdk-for-js:sdk/storage/storage-blob/recordings/node/blobclient/recording_set_blob_tags_should_work.json
      - answer: 200
        version: 2019-12-12
        recording: kasobol-msft/azure-sdk-for-java:sdk/storage/azure-storage-blob/src/test/resources/session-records/ContainerAPITestlistblobsflatoptionsmaxresults.json
  - id: include-versions
    rule: Earlier versions are listed only with include=versions, oldest first. The current one is marked IsCurrentVersion.
    observed:
      answer: 200
      version: 2021-12-02
      recording: HarshaNalluru/azure-sdk-for-js:sdk/storage/storage-blob/recordings/node/blob_versioning/recording_list_blobs_include_versions.json
  - id: include-deleted-with-versions
    rule: A deleted blob whose versions remain is listed with include=deletedwithversions. It is marked HasVersionsOnly, and its length is 0.
    observed:
      - answer: 200
        version: 2021-12-02
        recording: HarshaNalluru/azure-sdk-for-js:sdk/storage/storage-blob/recordings/node/containerclient/recording_listblobsflat_with_includedeletedwithversions.json
      - answer: 200
        version: 2021-08-06
        recording: QianqianNie/azure-sdk-for-python:sdk/storage/azure-storage-blob/tests/recordings/test_container.pyTestStorageContainertest_list_blobs_include_deletedwithversion.json
  - id: include-retention
    rule: include=immutabilitypolicy and include=legalhold are accepted, and add no policy or hold to a blob that has none.
    documented: The ListBlobsInclude parameter of the 2021-10-04 Swagger file
  - id: include-permissions
    rule: include=permissions adds each blob's owner, group, permissions and ACL.
    documented: The ListBlobsInclude parameter of the 2021-10-04 Swagger file
  - id: directories
    rule: A hierarchical account lists each directory as an entry of its own, or with the delimiter / as a BlobPrefix.
    docs: https://learn.microsoft.com/azure/storage/blobs/data-lake-storage-known-issues
    documented: Blob storage APIs
    reported:
      - answer: 200
        source: https://github.com/Azure/azure-sdk-for-python/issues/34734
      - answer: 200
        source: https://github.com/MicrosoftDocs/azure-docs/issues/57754
  - id: resource-type
    rule: From version 2020-10-02, a hierarchical account says in ResourceType whether an entry is a file or a directory.
    documented: Response body
    reported:
      - answer: 200
        source: https://github.com/Azure/azure-sdk-for-java/issues/36349
      - answer: 200
        version: 2020-10-02
        source: https://github.com/microsoft/ALAppExtensions/issues/24891
  - id: directory-properties
    rule: In a hierarchical account, a BlobPrefix has the Properties of its directory, with its ResourceType and its lease.
    observed:
      answer: 200
      version: 2021-08-06
      recording: QianqianNie/azure-sdk-for-python:sdk/storage/azure-storage-blob/tests/recordings/test_container.pyTestStorageContainertest_list_blobs_with_delimiter.json
  - id: directory-order
    rule: When a hierarchical account lists with no delimiter, a slash sorts before every other character.
    documented: Remarks
  - id: include-several
    rule: include takes several values, separated by commas.
    documented: URI parameters
    observed:
      answer: 200
      version: 2019-02-02
      recording: jbeauregardb/azure-sdk-for-python:sdk/storage/azure-storage-blob/tests/recordings/test_container_async.test_list_blobs_with_include_multiple.yaml
  - id: include-unknown
    rule: A value of include that names no data set gets 400 InvalidQueryParameterValue.
    documented: InvalidQueryParameterValue
    docs: https://learn.microsoft.com/rest/api/storageservices/common-rest-api-error-codes
  - id: public
    rule: Anyone may list a container whose public access is container.
    documented: Authorization
  - id: invalid-metadata-names
    rule: A metadata name from before version 2009-09-19 that is no longer valid is listed in x-ms-invalid-name.
    documented: Metadata in the response
    untestable: Such a name can no longer be written.
  - id: copy-errors
    rule: CopyStatusDescription gives the status, code and text of a copy's last error.
    documented: Copy errors in CopyStatusDescription
  - id: start-from
    rule: From version 2026-02-06, startFrom leaves out the names that sort before it. A marker goes on from where its page ended.
    docs: https://github.com/Azure/azure-rest-api-specs/tree/main/specification/storage/data-plane/BlobStorage
    documented: startFrom
    reported:
      answer: 200
      version: 2026-10-06
      source: Azure/azure-sdk-assets:net/sdk/storage/Azure.Storage.Blobs/tests/SessionRecords/ContainerClientTests/ListBlobsHierarchySegmentAsync_StartFrom.json

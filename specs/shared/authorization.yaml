topic: Authorization
docs: https://learn.microsoft.com/rest/api/storageservices/authorize-with-shared-key
rules:
  - id: auth-key
    rule: >-
      A request signed with the account key is authorized. A signature made with another key gets 403
      AuthenticationFailed.
    operations:
      [snapshot-blob, incremental-copy-blob, put-page-from-url, append-block-from-url, put-blob, get-blob-properties,
       put-block, put-block-list, get-block-list, delete-container, list-blobs]
    documented: Specifying the Authorization header
    observed:
      - operation: snapshot-blob
        answer: 201
        version: 2018-03-28
        recording: gracewilcox/azure-sdk-for-go:storage/recordings/StorageBlobSuite/TestSnapshotBlob.yaml
      - operation: incremental-copy-blob
        answer: 202
        version: 2018-03-28
        recording: gracewilcox/azure-sdk-for-go:storage/recordings/CopyBlobSuite/TestIncrementalCopyBlobNoTimeout.yaml
      - operation: put-blob
        answer: 201
        version: 2018-03-28
        recording: gracewilcox/azure-sdk-for-go:storage/recordings/CopyBlobSuite/TestBlobCopy.yaml
      - operation: get-blob-properties
        answer: 200
        version: 2018-03-28
        recording: gracewilcox/azure-sdk-for-go:storage/recordings/CopyBlobSuite/TestBlobCopy.yaml
      - operation: delete-container
        answer: 202
        version: 2018-03-28
        recording: gracewilcox/azure-sdk-for-go:storage/recordings/CopyBlobSuite/TestBlobCopy.yaml
      - operation: list-blobs
        answer: 200
        version: 2018-03-28
        recording: gracewilcox/azure-sdk-for-go:storage/recordings/ContainerSuite/TestListBlobsTraversal.yaml
      - operation: get-blob-properties
        answer: 403 AuthenticationFailed
        recording: jsntcy/azure-cli:src/azure-cli/azure/cli/command_modules/storage/tests/latest/recordings/test_storage_blob_suppress_400.yaml

  - id: auth-bearer
    rule: From version 2017-11-09, an Entra ID token whose holder has a suitable role authorizes the request.
    operations: [snapshot-blob, incremental-copy-blob, put-page-from-url, append-block-from-url, put-block, list-blobs]
    docs: https://learn.microsoft.com/rest/api/storageservices/authorize-with-azure-active-directory
    documented: Call storage operations with OAuth tokens

  - id: auth-malformed
    rule: >-
      An Authorization header that is not well formed gets 400 InvalidAuthenticationInfo. For a bearer token the status
      may be 401.
    operations: [create-container]
    docs: https://learn.microsoft.com/rest/api/storageservices/common-rest-api-error-codes
    documented: InvalidAuthenticationInfo
    observed:
      - operation: create-container
        answer: 400 InvalidAuthenticationInfo
        recording: jbeauregardb/azure-sdk-for-python:sdk/storage/azure-storage-blob/tests/recordings/test_common_blob.test_access_token_refresh_after_retry.yaml

  - id: auth-required
    rule: >-
      A request with no credential is refused, unless it reads from a public container. The status depends on the
      version and on how the account is set up.
    operations:
      [snapshot-blob, incremental-copy-blob, put-page-from-url, append-block-from-url, put-blob, get-blob,
       get-blob-properties, set-blob-properties, get-blob-metadata, set-blob-metadata, get-blob-tags, set-blob-tags,
       set-blob-tier, delete-blob, lease-blob, copy-blob, abort-copy-blob, copy-blob-from-url, put-blob-from-url,
       put-block, put-block-from-url, put-block-list, get-block-list, put-page, get-page-ranges, append-block,
       append-blob-seal, create-container, delete-container, list-blobs,
       undelete-blob, set-blob-expiry, query-blob-contents, set-blob-immutability-policy,
       delete-blob-immutability-policy, set-blob-legal-hold, get-blob-service-properties, set-blob-service-properties]
    docs: https://learn.microsoft.com/rest/api/storageservices/authorize-with-azure-active-directory
    documented: Responses to anonymous read requests
    observed:
      - operation: put-blob
        answer: 401 NoAuthenticationInformation
        version: 2020-02-10
        recording: Azure/azure-sdk-for-cpp:sdk/storage/azure-storage-blobs/test/ut/recordings/PageBlobClientTest.CreateIfNotExists.json
      - operation: get-blob
        answer: 404 ResourceNotFound
        version: 2014-02-14
        recording: Azure/azure-storage-python:tests/recordings/test_common_blob.test_no_sas_private_blob.yaml
      - operation: get-blob-properties
        answer: 401 NoAuthenticationInformation
        version: 2021-12-02
        recording: HarshaNalluru/azure-sdk-for-js:sdk/storage/storage-blob/recordings/node/blobclient/recording_exists_rethrows_error_from_getproperties.json
      - operation: get-blob-properties
        answer: 404 ResourceNotFound
        version: 2019-07-07
        recording: ctstone/azure-sdk-for-net:sdk/storage/Azure.Storage.Blobs/tests/SessionRecords/BlobBaseClientTests/ExistsAsync_Error.json
      - operation: delete-blob
        answer: 401 NoAuthenticationInformation
        version: 2020-02-10
        recording: Azure/azure-sdk-for-cpp:sdk/storage/azure-storage-blobs/test/ut/recordings/BlockBlobClientTest.DeleteIfExists.json
      - operation: delete-blob
        answer: 404 ResourceNotFound
        version: 2019-02-02
        recording: ctstone/azure-sdk-for-net:sdk/storage/Azure.Storage.Blobs/tests/SessionRecords/BlobBaseClientTests/DeleteIfExistsAsync_Error.json
      - operation: create-container
        answer: 404 ResourceNotFound
        version: 2019-07-07
        recording: ctstone/azure-sdk-for-net:sdk/storage/Azure.Storage.Blobs/tests/SessionRecords/ContainerClientTests/CreateIfNotExistsAsync_Error.json

  - id: auth-challenge
    rule: >-
      From version 2019-12-12, a request that lacks a needed credential gets 401 NoAuthenticationInformation, with a
      bearer challenge in WWW-Authenticate.
    operations: [put-blob, get-blob-properties, delete-blob]
    docs: https://learn.microsoft.com/rest/api/storageservices/authorize-with-azure-active-directory
    documented: Bearer challenge
    observed:
      - operation: put-blob
        answer: 401 NoAuthenticationInformation
        version: 2020-02-10
        recording: Azure/azure-sdk-for-cpp:sdk/storage/azure-storage-blobs/test/ut/recordings/PageBlobClientTest.CreateIfNotExists.json
      - operation: get-blob-properties
        answer: 401 NoAuthenticationInformation
        version: 2021-12-02
        recording: HarshaNalluru/azure-sdk-for-js:sdk/storage/storage-blob/recordings/node/blobclient/recording_exists_rethrows_error_from_getproperties.json
      - operation: delete-blob
        answer: 401 NoAuthenticationInformation
        version: 2020-02-10
        recording: Azure/azure-sdk-for-cpp:sdk/storage/azure-storage-blobs/test/ut/recordings/BlockBlobClientTest.DeleteIfExists.json

  - id: auth-hidden
    rule: >-
      Before version 2019-12-12, an account that allows public access answers a request that lacks a needed credential
      with 404 ResourceNotFound.
    operations: [get-blob, get-blob-properties, delete-blob, create-container]
    docs: https://learn.microsoft.com/rest/api/storageservices/authorize-with-azure-active-directory
    documented: Responses to anonymous read requests
    observed:
      - operation: get-blob
        answer: 404 ResourceNotFound
        version: 2014-02-14
        recording: Azure/azure-storage-python:tests/recordings/test_common_blob.test_no_sas_private_blob.yaml
      - operation: get-blob-properties
        answer: 404 ResourceNotFound
        version: 2019-07-07
        recording: ctstone/azure-sdk-for-net:sdk/storage/Azure.Storage.Blobs/tests/SessionRecords/BlobBaseClientTests/ExistsAsync_Error.json
      - operation: delete-blob
        answer: 404 ResourceNotFound
        version: 2019-02-02
        recording: ctstone/azure-sdk-for-net:sdk/storage/Azure.Storage.Blobs/tests/SessionRecords/BlobBaseClientTests/DeleteIfExistsAsync_Error.json
      - operation: create-container
        answer: 404 ResourceNotFound
        version: 2019-07-07
        recording: ctstone/azure-sdk-for-net:sdk/storage/Azure.Storage.Blobs/tests/SessionRecords/ContainerClientTests/CreateIfNotExistsAsync_Error.json

  - id: date-required
    rule: A signed request must give its time, in x-ms-date or in Date.
    guard: true
    operations: [snapshot-blob, incremental-copy-blob, put-page-from-url, append-block-from-url, put-block, list-blobs]
    documented: Specifying the Date header

  - id: date-age
    rule: A signed request that is more than 15 minutes old gets 403.
    operations: [snapshot-blob, incremental-copy-blob, put-page-from-url, append-block-from-url, put-block, list-blobs]
    documented: Specifying the Date header

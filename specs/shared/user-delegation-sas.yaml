topic: User delegation SAS
docs: https://learn.microsoft.com/rest/api/storageservices/create-user-delegation-sas
rules:
  - id: delegation-sas
    rule: >-
      A SAS that is signed with a user delegation key grants its permissions as a service SAS does.
      Without the permission the answer is 403 AuthorizationPermissionMismatch.
    operations: [snapshot-blob, incremental-copy-blob, put-page-from-url, append-block-from-url, get-blob, put-blob, list-blobs]
    documented: Specify permissions
    observed:
      - operation: get-blob
        answer: 200
        version: 2020-06-12
        recording: kasobol-msft/azure-sdk-for-java:sdk/storage/azure-storage-blob/src/test/resources/session-records/SasClientTestsblobsasuserdelegation.json
      - operation: list-blobs
        answer: 200
        version: 2020-06-12
        recording: kasobol-msft/azure-sdk-for-java:sdk/storage/azure-storage-blob/src/test/resources/session-records/SasClientTestscontainersasuserdelegation.json
  - id: delegation-sas-source
    rule: A user delegation SAS with the permission r lets a blob be the source of a copy.
    guard: true
    operations: [incremental-copy-blob, put-page-from-url, append-block-from-url, copy-blob]
    documented: Specify permissions
  - id: delegation-sas-snapshot
    rule: With sr=bs it holds for that snapshot. For the base blob the answer is 403 AuthenticationFailed.
    operations: [get-blob]
    documented: Specify the signed resource field
    observed:
      - operation: get-blob
        answer: 200
        version: 2020-06-12
        recording: kasobol-msft/azure-sdk-for-java:sdk/storage/azure-storage-blob/src/test/resources/session-records/SasClientTestsblobsassnapshotuserdelegation.json
      - operation: get-blob
        answer: 403 AuthenticationFailed
        recording: kasobol-msft/azure-sdk-for-java:sdk/storage/azure-storage-blob/src/test/resources/session-records/SasClientTestsblobsassnapshotuserdelegation.json
  - id: delegation-sas-layout
    rule: >-
      The fields that are signed follow sv. Version 2020-02-10 adds saoid, suoid and scid; 2020-12-06 adds ses;
      2025-07-05 adds skdutid and sduoid; and 2026-04-06 adds the bound headers and query parameters.
    operations: [get-blob]
    documented: Specify the signature
    differs: The page's oldest layout has no place for sr or a snapshot. Microsoft's SDKs sign both from version 2018-11-09.
  - id: delegation-sas-signature
    rule: The signature must fit the SAS, and the fields that describe the key must be those that the key was given out with. Otherwise the answer is 403.
    operations: [get-blob]
    documented: Specify the signature
  - id: delegation-sas-key-period
    rule: It holds only within both its own period and its key's. Outside either the answer is 403.
    operations: [get-blob]
    documented: Specify the signature validity interval
  - id: delegation-sas-outlives-key
    rule: A SAS that ends after its key does is accepted while the key holds.
    operations: [put-blob]
    differs: The page asks for a SAS's period to lie within its key's.
    reported:
      - operation: put-blob
        answer: 201
        version: 2021-06-08
        source: Azure/azure-sdk-assets:net/sdk/storage/Azure.Storage.Blobs/tests/SessionRecords/BlobSasTests/ContainerIdentitySas_AllPermissions.json
  - id: delegation-sas-no-policy
    rule: It cannot take its terms from a stored access policy.
    operations: [get-blob]
    documented: Introduction
  - id: delegation-sas-agent
    rule: From version 2020-02-10, saoid may name a user that the key's owner vouches for. It is signed, and that user's rights are not checked.
    operations: [get-blob-properties]
    observed:
      - operation: get-blob-properties
        answer: 200
        version: 2020-06-12
        recording: kasobol-msft/azure-sdk-for-java:sdk/storage/azure-storage-blob/src/test/resources/session-records/SasClientTestsblobuserdelegationsaoid.json
  - id: delegation-sas-correlation
    rule: From version 2020-02-10, scid may carry a GUID for the logs. Any other text gets 403 AuthenticationFailed.
    operations: [list-blobs]
    observed:
      - operation: list-blobs
        answer: 200
        version: 2020-06-12
        recording: kasobol-msft/azure-sdk-for-java:sdk/storage/azure-storage-blob/src/test/resources/session-records/SasClientTestscontaineruserdelegationcorrelationid.json
      - operation: list-blobs
        answer: 403 AuthenticationFailed
        recording: kasobol-msft/azure-sdk-for-java:sdk/storage/azure-storage-blob/src/test/resources/session-records/SasClientTestscontaineruserdelegationcorrelationiderror.json
  - id: delegation-sas-user-bound
    rule: With sduoid, the request must also carry a token of that user. Otherwise the answer is 403 AuthenticationFailed.
    operations: [get-blob-properties]
    docs: https://pypi.org/project/azure-storage-blob/12.31.1/
    documented: generate_blob_sas, user_delegation_oid
    reported:
      - operation: get-blob-properties
        answer: 200
        version: 2026-02-06
        source: Azure/azure-sdk-assets:net/sdk/storage/Azure.Storage.Blobs/tests/SessionRecords/BlobSasTests/ContainerIdentitySAS_DelegatedObjectId.json
      - operation: get-blob-properties
        answer: 403 AuthenticationFailed
        source: Azure/azure-sdk-assets:net/sdk/storage/Azure.Storage.Blobs/tests/SessionRecords/BlobSasTests/ContainerIdentitySAS_DelegatedObjectId_Fail.json
  - id: delegation-sas-tenant
    rule: From version 2026-04-06, the SAS of a key that names the delegated user's tenant carries it in skdutid, and signs it.
    operations: [get-blob-properties]
    docs: https://pypi.org/project/azure-storage-blob/12.31.1/
    documented: UserDelegationKey, signed_delegated_user_tid
  - id: delegation-sas-other-tenant
    rule: The delegated user may belong to another tenant than the key's owner.
    operations: [get-blob-properties]
    docs: https://github.com/Azure/azure-sdk-for-cpp/blob/8874c67/sdk/storage/azure-storage-blobs/CHANGELOG.md
    documented: 12.17.0-beta.1
    untestable: A run has one token, and so one tenant.
  - id: delegation-sas-request-bound
    rule: >-
      From version 2026-04-06, srh and srq name headers and query parameters whose values are signed.
      A request that lacks one, or has another value, is refused.
    operations: [put-blob]
    docs: https://pypi.org/project/azure-storage-blob/12.31.1/
    documented: generate_blob_sas, request_headers and request_query_params
  - id: delegation-sas-revoked
    rule: It stops working once the account's keys are revoked, or the key's owner loses the role.
    operations: [get-blob]
    documented: Revoke a user delegation SAS
    untestable: Neither can be done through this API.

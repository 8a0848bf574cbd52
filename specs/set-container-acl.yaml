operation: Set Container ACL
docs: https://learn.microsoft.com/rest/api/storageservices/set-container-acl
example:
  given:
    box: {container: {}}
  request: PUT ${box.path}?restype=container&comp=acl
  # No SAS reaches an ACL, and not every version lets a token.
  auth: key
  headers:
    content-type: application/xml
  body: >-
    <SignedIdentifiers><SignedIdentifier><Id>readers</Id><AccessPolicy>
    <Start>2020-01-02T03:04:05.0000000Z</Start><Expiry>2090-01-02T03:04:05.0000000Z</Expiry><Permission>r</Permission>
    </AccessPolicy></SignedIdentifier></SignedIdentifiers>
  status: 200
  effect:
    - request: GET ${box.path}?restype=container&comp=acl
      auth: key
      expect: {status: 200, xml: {SignedIdentifiers/SignedIdentifier/Id: [readers]}}
rules:
  - id: replace
    rule: The body's stored access policies replace all of the container's, and the answer is 200. The container's metadata stays.
    documented: Remarks
    observed:
      answer: 200
      version: 2021-12-02
      recording: HarshaNalluru/azure-sdk-for-js:sdk/storage/storage-blob/recordings/node/containerclient_nodejs_only/recording_setaccesspolicy.json
  - id: clear
    rule: An empty body, or an empty SignedIdentifiers, removes all policies.
    docs: &policies https://learn.microsoft.com/rest/api/storageservices/define-stored-access-policy
    documented: Modify or revoke a stored access policy
    observed:
      answer: 200
      version: 2019-02-02
      recording: jbeauregardb/azure-sdk-for-python:sdk/storage/azure-storage-blob/tests/recordings/test_container.test_set_container_acl_with_empty_signed_identifiers.yaml
  - id: optional-fields
    rule: A policy may leave out any of Start, Expiry and Permission, and reads back without them.
    documented: Remarks
    observed:
      - answer: 200
        version: 2021-12-02
        recording: HarshaNalluru/azure-sdk-for-js:sdk/storage/storage-blob/recordings/node/containerclient_nodejs_only/recording_setaccesspolicy_should_work_when_permissions_expiry_and_start_undefined.json
      - answer: 200
        version: 2018-11-09
        recording: Azure/azure-storage-python:tests/recordings/test_container.test_set_container_acl_with_empty_signed_identifier.yaml
      - answer: 200
        version: 2018-11-09
        recording: jsntcy/azure-cli:src/azure-cli/azure/cli/command_modules/storage/tests/latest/recordings/test_storage_container_acl_scenarios.yaml
  - id: times
    rule: A time is an ISO 8601 date, or has minutes, seconds or fractions too. It reads back with seven decimals. Any other text gets 400.
    documented: Request body
    observed:
      answer: 200
      version: 2019-02-02
      recording: jbeauregardb/azure-sdk-for-python:sdk/storage/azure-storage-blob/tests/recordings/test_container.test_set_container_acl_with_signed_identifiers.yaml
  - id: five-policies
    rule: A container has at most five policies. More get 400 InvalidXmlDocument.
    documented: Remarks
    observed:
      answer: 400 InvalidXmlDocument
      version: 2020-10-02
      recording: gracewilcox/azure-sdk-for-go:sdk/storage/azblob/testdata/recordings/Test/TestContainerSetPermissionsACLMoreThanFive.json
  - id: id-length
    rule: A policy's id has at most 64 characters.
    documented: Request body
    observed:
      answer: 400 InvalidXmlDocument
      version: 2020-10-02
      recording: gracewilcox/azure-sdk-for-go:sdk/storage/azblob/testdata/recordings/Test/TestContainerSetPermissionsSignedIdentifierTooLong.json
  - id: malformed
    rule: A body that is not XML gets 400 InvalidXmlDocument.
    docs: https://learn.microsoft.com/rest/api/storageservices/common-rest-api-error-codes
    documented: InvalidXmlDocument
  - id: public-access
    rule: x-ms-blob-public-access sets what anonymous clients may do. With blob they may read blobs, and with container also list them. Without it the container becomes private.
    documented: Request headers
    observed:
      answer: 200
      version: 2021-12-02
      recording: HarshaNalluru/azure-sdk-for-js:sdk/storage/storage-blob/recordings/node/containerclient_nodejs_only/recording_setaccesspolicy.json
  - id: policy-grants
    rule: A service SAS that names a policy of its container in si takes the policy's times and permissions. They apply within 30 seconds.
    documented: Remarks
    observed:
      - operation: get-blob
        answer: 206
        version: 2019-02-02
        recording: jbeauregardb/azure-sdk-for-python:sdk/storage/azure-storage-blob/tests/recordings/test_common_blob.test_sas_signed_identifier.yaml
      - operation: list-blobs
        answer: 200
        version: 2020-06-12
        recording: kasobol-msft/azure-sdk-for-java:sdk/storage/azure-storage-blob/src/test/resources/session-records/SasClientTestscontainersasidentifierandpermissions.json
  - id: policy-shares-fields
    rule: The SAS supplies the fields that its policy leaves out. If neither has the expiry or the permissions, the request is refused.
    documented: Remarks
  - id: policy-field-twice
    rule: A field that is both in the SAS and in its policy gets 400 or 403.
    documented: Remarks
    reported:
      operation: put-blob
      answer: 403
      source: https://github.com/Azure/azure-storage-java/issues/262
    differs: The page gives 400. A user whose SAS had a policy's id and fields of its own reported a failure to authenticate, so both are accepted.
  - id: policy-revokes
    rule: Changing a policy changes what every SAS that names it may do. Once it is removed or renamed, they get 403.
    docs: *policies
    documented: Modify or revoke a stored access policy

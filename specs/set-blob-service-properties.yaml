operation: Set Blob Service Properties
docs: https://learn.microsoft.com/rest/api/storageservices/set-blob-service-properties
since: 2017-07-29
tags: [account-settings]
example:
  request: PUT /?restype=service&comp=properties
  headers: {content-type: application/xml}
  body: <StorageServiceProperties><DeleteRetentionPolicy><Enabled>true</Enabled><Days>123</Days></DeleteRetentionPolicy></StorageServiceProperties>
  status: 202
  effect:
    - request: GET /?restype=service&comp=properties
      expect:
        status: 200
        xml:
          StorageServiceProperties/DeleteRetentionPolicy/Enabled: true
          StorageServiceProperties/DeleteRetentionPolicy/Days: 123
rules:
  - id: delete-retention
    rule: DeleteRetentionPolicy is stored, with Days from 1 to 365 while it is on. The answer is 202 with no body.
    documented: Request body
    observed:
      answer: 202
      version: 2020-02-10
      recording: jbeauregardb/azure-sdk-for-python:sdk/storage/azure-storage-blob/tests/recordings/test_blob_service_properties.test_set_delete_retention_policy_edge_cases.yaml
  - id: soft-delete
    rule: DeleteRetentionPolicy decides whether a deleted blob or snapshot is retained.
    documented: Request body
  - id: days-range
    rule: A retention period of under 1 or over 365 days is refused with 400, and the setting stays.
    documented: Request body
    observed:
      - answer: 400 InvalidXmlDocument
        version: 2020-02-10
        recording: jbeauregardb/azure-sdk-for-python:sdk/storage/azure-storage-blob/tests/recordings/test_blob_service_properties.test_set_delete_retention_policy_edge_cases.yaml
      - answer: 400 InvalidXmlDocument
        version: 2019-02-02
        recording: jbeauregardb/azure-sdk-for-python:sdk/storage/azure-storage-blob/tests/recordings/test_blob_service_properties.test_retention_too_long.yaml
  - id: required-elements
    rule: A group of settings that lacks a required element is refused with 400.
    documented: Request body
  - id: omitted-stays
    rule: A group of settings that the body leaves out stays as it is.
    documented: Request body
    observed:
      answer: 202
      version: 2019-02-02
      recording: jbeauregardb/azure-sdk-for-python:sdk/storage/azure-storage-blob/tests/recordings/test_blob_service_properties.test_set_delete_retention_policy.yaml
  - id: cors
    rule: Cors replaces all the rules, which keep their sequence. An empty Cors removes them.
    documented: Remarks
    observed:
      answer: 202
      version: 2019-02-02
      recording: jbeauregardb/azure-sdk-for-python:sdk/storage/azure-storage-blob/tests/recordings/test_blob_service_properties.test_set_cors.yaml
  - id: cors-count
    rule: More than five CORS rules are refused with 400.
    documented: Remarks
    observed:
      answer: 400 InvalidXmlDocument
      version: 2018-11-09
      recording: Azure/azure-storage-python:tests/recordings/test_service_properties.test_too_many_cors_rules.yaml
  - id: cors-limits
    rule: A CORS rule is refused with 400 for an unknown method, an origin of over 256 characters, or more than two prefixes in a list of headers.
    documented: Remarks
  - id: analytics
    rule: Logging, HourMetrics and MinuteMetrics are stored, each with its retention.
    documented: Request body
    observed:
      - answer: 202
        version: 2019-02-02
        recording: jbeauregardb/azure-sdk-for-python:sdk/storage/azure-storage-blob/tests/recordings/test_blob_service_properties.test_set_logging.yaml
      - answer: 202
        version: 2019-02-02
        recording: jbeauregardb/azure-sdk-for-python:sdk/storage/azure-storage-blob/tests/recordings/test_blob_service_properties.test_set_hour_metrics.yaml
      - answer: 202
        version: 2019-02-02
        recording: jbeauregardb/azure-sdk-for-python:sdk/storage/azure-storage-blob/tests/recordings/test_blob_service_properties.test_set_minute_metrics.yaml
  - id: website
    rule: StaticWebsite is stored as a whole, so a document that it leaves out is removed.
    documented: Request body
    observed:
      answer: 202
      version: 2019-02-02
      recording: jbeauregardb/azure-sdk-for-python:sdk/storage/azure-storage-blob/tests/recordings/test_blob_service_properties.test_set_static_website_properties_missing_field.yaml
  - id: website-off
    rule: A website that is off takes no index document. The answer is 400.
    observed:
      answer: 400 InvalidXmlDocument
      version: 2018-03-28
      recording: Azure/azure-storage-node:test/recordings/blobservice-tests.nock.js
  - id: default-version
    rule: DefaultServiceVersion is stored, and is the version of a request that names none.
    documented: Request body
    observed:
      answer: 202
      version: 2019-02-02
      recording: jbeauregardb/azure-sdk-for-python:sdk/storage/azure-storage-blob/tests/recordings/test_blob_service_properties.test_set_default_service_version.yaml
  - id: document
    rule: The body must be well-formed XML, and its root must not be written as one empty tag. Otherwise the answer is 400.
    documented: Request body
    reported:
      answer: 400 InvalidXmlDocument
      source: https://github.com/Azure/azure-storage-python/issues/540
  - id: empty-document
    rule: A root with a start tag, an end tag and nothing between them is accepted, and changes nothing.
    observed:
      answer: 202
      version: 2020-10-02
      recording: gracewilcox/azure-sdk-for-go:sdk/storage/azblob/testdata/recordings/Test/TestAccountDeleteRetentionPolicyNil.json
    differs: The page asks for at least one group of settings.
  - id: account-sas
    rule: An account SAS needs the resource type s and the permission w. Otherwise the answer is 403.
    docs: https://learn.microsoft.com/rest/api/storageservices/create-account-sas
    documented: Account SAS permissions by operation
  - id: owner-only
    rule: A request with no credential, or with one that is not valid, is refused.
    documented: Authorization
    observed:
      - answer: 404 ResourceNotFound
        version: 2019-07-07
        recording: ctstone/azure-sdk-for-net:sdk/storage/Azure.Storage.Blobs/tests/SessionRecords/ServiceClientTests/SetPropertiesAsync_Error.json
      - answer: 403 AuthenticationFailed
        recording: kasobol-msft/azure-sdk-for-java:sdk/storage/azure-storage-blob/src/test/resources/session-records/ServiceAPITestsetpropserror.json

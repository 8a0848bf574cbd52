topic: The ways in which clients write a request
docs: https://learn.microsoft.com/rest/api/storageservices/naming-and-referencing-containers--blobs--and-metadata
rules:
  - id: encoded-slash
    rule: "%2F in a blob's path stands for a slash in its name."
    operations: [get-blob, get-blob-properties, set-blob-metadata, delete-blob, put-block, put-block-list, copy-blob]
    documented: Blob names
    observed:
      - operation: get-blob-properties
        answer: 200
        version: 2019-10-10
        recording: kasobol-msft/azure-sdk-for-java:sdk/storage/azure-storage-blob/src/test/resources/session-records/ContainerAPITestcreateurlspecialchars[3].json

  - id: unencoded-marks
    rule: A path may hold marks such as = & , + and ( as they are, and then names the same blob as with them encoded.
    operations: [put-blob, get-blob-properties, delete-blob, copy-blob]
    relied_on_by: [rclone 1.73.3, pyarrow 27.0.0, adlfs 2026.8.0]
    observed:
      - operation: put-blob
        answer: 201
        version: 2021-12-02
        recording: HarshaNalluru/azure-sdk-for-js:sdk/storage/storage-blob/recordings/node/special_naming_tests/recording_should_work_with_special_blob_name_characters.json

  - id: trailing-slash
    rule: In a flat namespace a name may end in a slash, which is part of it. Such a blob has no hold on the names that start with its own.
    operations: [put-blob, list-blobs, delete-blob]
    observed:
      - operation: put-blob
        answer: 201
        version: 2019-12-12
        recording: jbeauregardb/azure-sdk-for-python:sdk/storage/azure-storage-blob/tests/recordings/test_common_blob.test_create_blob_and_download_blob_with_vid.yaml
    relied_on_by: pyarrow 27.0.0

  - id: empty-parameter
    rule: In a listing, a prefix, delimiter or include with no value counts as not given.
    operations: [list-blobs, list-containers]
    observed:
      - operation: list-blobs
        answer: 200
        version: 2019-12-12
        recording: kasobol-msft/azure-sdk-for-java:sdk/storage/azure-storage-blob/src/test/resources/session-records/CPKNTestcontainerlistblobshierarchical.json
      - operation: list-blobs
        answer: 200
        version: 2019-12-12
        recording: kasobol-msft/azure-sdk-for-java:sdk/storage/azure-storage-blob/src/test/resources/session-records/ContainerAPITestlistblobshieroptionscopy.json
      - operation: list-containers
        answer: 200
        version: 2020-02-10
        recording: jsntcy/azure-cli:src/azure-cli/azure/cli/command_modules/storage/tests/latest/recordings/test_adls_filesystem_scenarios.yaml
    relied_on_by: rclone 1.73.3

  - id: unencoded-slash-in-query
    rule: A slash in the value of a parameter need not be encoded.
    operations: [list-blobs, put-block]
    relied_on_by: [opendal 0.47.12, pyarrow 27.0.0]
    observed:
      - operation: list-blobs
        answer: 200
        version: 2021-04-10
        recording: Azure/azure-sdk-for-cpp:sdk/storage/azure-storage-blobs/test/ut/recordings/BlobContainerClientTest.SpecialBlobName.json

  - id: header-name-case
    rule: The letter case of a header's name does not matter. Shared Key signs the names in lower case.
    operations: [put-blob, get-blob]
    docs: https://learn.microsoft.com/rest/api/storageservices/authorize-with-shared-key
    documented: Constructing the canonicalized headers string
    relied_on_by: rclone 1.73.3

  - id: expect-continue
    rule: "A request with Expect: 100-continue gets 100 Continue before it sends its body, and then its usual answer."
    operations: [put-blob, put-block, put-block-list, create-container]
    docs: https://www.rfc-editor.org/rfc/rfc9110
    documented: 10.1.1. Expect
    observed:
      - operation: create-container
        answer: 201
        version: 2021-04-10
        recording: Azure/azure-sdk-for-cpp:sdk/storage/azure-storage-blobs/test/ut/recordings/AppendBlobClientTest.AccessConditionETag.json
      - operation: put-blob
        answer: 201
        version: 2021-04-10
        recording: Azure/azure-sdk-for-cpp:sdk/storage/azure-storage-blobs/test/ut/recordings/BlobContainerClientTest.AccessConditionTags.json
    reported:
      - operation: put-blob
        answer: 201
        version: 2021-04-10
        source: Azure/azure-sdk-for-cpp:sdk/storage/azure-storage-blobs/test/ut/recordings/PageBlobClientTest.Lease.json
    relied_on_by: pyarrow 27.0.0

  - id: sas-version
    rule: A request with a SAS needs no x-ms-version, and may name another than the SAS has.
    operations: [get-blob, put-blob]
    docs: https://learn.microsoft.com/rest/api/storageservices/versioning-for-the-azure-storage-services
    observed:
      - operation: get-blob
        answer: 200
        version: 2019-02-02
        recording: jbeauregardb/azure-sdk-for-python:sdk/storage/azure-storage-blob/tests/recordings/test_common_blob.test_account_sas.yaml
      - operation: put-blob
        answer: 201
        version: 2019-02-02
        recording: jbeauregardb/azure-sdk-for-python:sdk/storage/azure-storage-blob/tests/recordings/test_common_blob.test_shared_write_access_blob.yaml
      - operation: set-blob-tags
        answer: 204
        version: 2019-12-12
        recording: kasobol-msft/azure-sdk-for-java:sdk/storage/azure-storage-blob/src/test/resources/session-records/SasClientTestsaccountsastagsfiltertags.json

  - id: no-negotiation
    rule: A blob comes as it is stored, whatever Accept and Accept-Encoding ask for.
    operations: [get-blob, get-blob-properties]
    observed:
      - operation: get-blob
        answer: 200
        version: 2020-06-12
        recording: jbeauregardb/azure-sdk-for-python:sdk/storage/azure-storage-blob/tests/recordings/test_common_blob.test_abort_copy_blob.yaml
      - operation: get-blob-properties
        answer: 200
        version: 2020-06-12
        recording: jbeauregardb/azure-sdk-for-python:sdk/storage/azure-storage-blob/tests/recordings/test_common_blob.test_abort_copy_blob.yaml
    relied_on_by: azure-storage-blob 12.31.1

  - id: zero-length
    rule: "A request that takes no body may have Content-Length: 0."
    operations: [get-blob, delete-blob]
    observed:
      - operation: delete-blob
        answer: 202
        version: 2020-04-08
        recording: jbeauregardb/azure-sdk-for-python:sdk/storage/azure-storage-blob/tests/recordings/test_blob_tags.test_set_blob_tags_with_lease.yaml
    relied_on_by: [obstore 0.12.1, opendal 0.47.12]

  - id: block-headers
    rule: A block may come with a Content-Type, and an appended one with metadata.
    operations: [put-block, append-block]
    observed:
      - operation: put-block
        answer: 201
        version: 2021-12-02
        recording: HarshaNalluru/azure-sdk-for-js:sdk/storage/storage-blob/recordings/node/blockblobclient/recording_stageblock.json
      - operation: append-block
        answer: 201
        version: 2021-12-02
        recording: HarshaNalluru/azure-sdk-for-js:sdk/storage/storage-blob/recordings/node/appendblobclient/recording_appendblock.json
    relied_on_by: [adlfs 2026.8.0, rclone 1.73.3]

  # On Azure the client sends this to the Data Lake endpoint. An emulator has one address for both.
  - id: namespace-probe
    rule: A flat account refuses a request for the access control list of a container's root with 400, 404 or 409.
    operations: [get-container-properties]
    relied_on_by: pyarrow 27.0.0

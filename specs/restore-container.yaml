operation: Restore Container
docs: https://learn.microsoft.com/rest/api/storageservices/restore-container
since: 2019-12-12
example:
  given:
    box: {container: {metadata: {colour: blue}}}
    box_live: {container: {}}
  # Only a listing tells whether the account retains containers: if not, the live one comes first.
  prepare:
    - request: DELETE ${box.path}?restype=container
    - request: &list GET /?comp=list&include=deleted&prefix=${box.name}
      capture: {first: {xml: "EnumerationResults/Containers/Container[1]/Name"}}
    - when: {first: "${box_live.name}"}
      skip: The account does not retain deleted containers
    - request: *list
      capture: {version: {xml: "EnumerationResults/Containers/Container[1]/Version"}}
    - wait: 40s
  request: PUT ${box.path}?restype=container&comp=undelete
  headers:
    x-ms-deleted-container-name: ${box.name}
    x-ms-deleted-container-version: ${version}
  status: 201
  effect:
    - request: GET ${box.path}?restype=container
      expect: {status: 200, headers: {x-ms-meta-colour: blue}}
rules:
  - id: restore
    rule: A soft-deleted container, given by its name and version, comes back with its blobs and properties. The answer is 201.
    documented: Restore Container
    observed:
      answer: 201
      version: 2021-12-02
      recording: HarshaNalluru/azure-sdk-for-js:sdk/storage/storage-blob/recordings/node/blobserviceclient/recording_restore_container.json
  - id: being-deleted
    rule: While the deletion lasts, which is about 30 seconds, the answer is 409 ContainerBeingDeleted.
    observed:
      answer: 409 ContainerBeingDeleted
      version: 2020-02-10
      recording: Azure/azure-sdk-for-cpp:sdk/storage/azure-storage-blobs/test/ut/recordings/BlobServiceClientTest.undeleteblobcontainer.json
  - id: unknown
    rule: A name and version that no deleted container has get 404 ContainerNotFound.
    observed:
      answer: 404 ContainerNotFound
      version: 2019-12-12
      recording: kasobol-msft/azure-sdk-for-java:sdk/storage/azure-storage-blob/src/test/resources/session-records/ServiceAPITestrestorecontainererror.json
  - id: name-in-use
    rule: If a container of that name exists, the answer is 409 ContainerAlreadyExists.
    observed:
      answer: 409 ContainerAlreadyExists
      version: 2019-12-12
      recording: jbeauregardb/azure-sdk-for-python:sdk/storage/azure-storage-blob/tests/recordings/test_container.test_restore_to_existing_container.yaml
  - id: same-name
    rule: A container is restored only under its own name.
    docs: https://learn.microsoft.com/azure/storage/blobs/soft-delete-container-overview
    documented: How container soft delete works
    differs: The operation's page speaks of a destination container, and recordings from 2020 restore under another name. Azure withdrew that in May 2021, and the SDKs followed.
  - id: required-headers
    rule: x-ms-deleted-container-name and x-ms-deleted-container-version are both required.
    documented: Request headers
    observed:
      answer: 400 MissingRequiredHeader
      version: 2020-10-02
      recording: gracewilcox/azure-sdk-for-go:sdk/storage/azblob/testdata/recordings/Test/TestContainerRestoreFailures.json

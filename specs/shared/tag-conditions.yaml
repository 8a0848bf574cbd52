topic: Conditions on tags
docs: https://learn.microsoft.com/rest/api/storageservices/specifying-conditional-headers-for-blob-service-operations
rules:
  - id: if-tags
    rule: >-
      With x-ms-if-tags, the request goes ahead only if the expression is true of the blob's tags. Otherwise the answer
      is 412 ConditionNotMet, for reads too.
    operations:
      [snapshot-blob, put-page-from-url, append-block-from-url, put-blob, get-blob, get-blob-properties,
       set-blob-properties, get-blob-metadata, set-blob-metadata, get-blob-tags, set-blob-tags, set-blob-tier,
       delete-blob, lease-blob, copy-blob, copy-blob-from-url, put-blob-from-url, put-block-list, get-block-list,
       put-page, get-page-ranges, append-block]
    documented: Tags conditional operations
    observed:
      - operation: snapshot-blob
        answer: 412 ConditionNotMet
        version: 2021-12-02
        recording: HarshaNalluru/azure-sdk-for-js:sdk/storage/storage-blob/recordings/node/blobclient_conditional_tags/recording_createsnapshot.json
      - operation: put-page-from-url
        answer: 412 ConditionNotMet
        version: 2021-12-02
        recording: HarshaNalluru/azure-sdk-for-js:sdk/storage/storage-blob/recordings/node/pageblobclient_nodejs_only_conditional_tags/recording_uploadpagesfromurl_with_conditional_tags_for_destination_blob.json
      - operation: append-block-from-url
        answer: 412 ConditionNotMet
        version: 2019-12-12
        recording: jbeauregardb/azure-sdk-for-python:sdk/storage/azure-storage-blob/tests/recordings/test_append_blob.test_append_block_from_url.yaml
      - operation: put-blob
        answer: 412 ConditionNotMet
        version: 2021-12-02
        recording: HarshaNalluru/azure-sdk-for-js:sdk/storage/storage-blob/recordings/node/blobclient_conditional_tags/recording_pageblobclientcreate.json
      - operation: get-blob
        answer: 412 ConditionNotMet
        version: 2021-12-02
        recording: HarshaNalluru/azure-sdk-for-js:sdk/storage/storage-blob/recordings/node/blobclient_conditional_tags/recording_download.json
      - operation: get-blob-properties
        answer: 412 ConditionNotMet
        version: 2021-12-02
        recording: HarshaNalluru/azure-sdk-for-js:sdk/storage/storage-blob/recordings/node/blobclient_conditional_tags/recording_getproperties.json
      - operation: set-blob-properties
        answer: 412 ConditionNotMet
        version: 2021-12-02
        recording: HarshaNalluru/azure-sdk-for-js:sdk/storage/storage-blob/recordings/node/blobclient_conditional_tags/recording_sethttpheaders.json
      - operation: set-blob-metadata
        answer: 412 ConditionNotMet
        version: 2021-12-02
        recording: HarshaNalluru/azure-sdk-for-js:sdk/storage/storage-blob/recordings/node/blobclient_conditional_tags/recording_setmetadata.json
      - operation: get-blob-tags
        answer: 412 ConditionNotMet
        version: 2021-12-02
        recording: HarshaNalluru/azure-sdk-for-js:sdk/storage/storage-blob/recordings/node/blobclient_conditional_tags/recording_gettags.json
      - operation: set-blob-tags
        answer: 412 ConditionNotMet
        version: 2021-12-02
        recording: HarshaNalluru/azure-sdk-for-js:sdk/storage/storage-blob/recordings/node/blobclient_conditional_tags/recording_settags.json
      - operation: set-blob-tier
        answer: 412 ConditionNotMet
        version: 2021-12-02
        recording: HarshaNalluru/azure-sdk-for-js:sdk/storage/storage-blob/recordings/node/blobclient_conditional_tags/recording_setaccesstier.json
      - operation: delete-blob
        answer: 412 ConditionNotMet
        version: 2021-12-02
        recording: HarshaNalluru/azure-sdk-for-js:sdk/storage/storage-blob/recordings/node/blobclient_conditional_tags/recording_delete.json
      - operation: lease-blob
        answer: 412 ConditionNotMet
        version: 2021-12-02
        recording: HarshaNalluru/azure-sdk-for-js:sdk/storage/storage-blob/recordings/node/blobclient_conditional_tags/recording_lease_blob.json
      - operation: copy-blob
        answer: 412 ConditionNotMet
        version: 2021-12-02
        recording: HarshaNalluru/azure-sdk-for-js:sdk/storage/storage-blob/recordings/node/blobclient_conditional_tags/recording_async_copys_destination_blob.json
      - operation: copy-blob-from-url
        answer: 412 ConditionNotMet
        version: 2021-12-02
        recording: HarshaNalluru/azure-sdk-for-js:sdk/storage/storage-blob/recordings/node/blobclient_conditional_tags/recording_sync_copys_destination_blob.json
      - operation: put-block-list
        answer: 412 ConditionNotMet
        version: 2021-12-02
        recording: HarshaNalluru/azure-sdk-for-js:sdk/storage/storage-blob/recordings/node/blobclient_conditional_tags/recording_blockblobclientcommitblocklist.json
      - operation: get-block-list
        answer: 412 ConditionNotMet
        version: 2021-12-02
        recording: HarshaNalluru/azure-sdk-for-js:sdk/storage/storage-blob/recordings/node/blobclient_conditional_tags/recording_blockblobclientgetblocklist.json
      - operation: put-page
        answer: 412 ConditionNotMet
        version: 2021-12-02
        recording: HarshaNalluru/azure-sdk-for-js:sdk/storage/storage-blob/recordings/node/blobclient_conditional_tags/recording_pageblobclientclearpages.json
      - operation: get-page-ranges
        answer: 412 ConditionNotMet
        version: 2021-12-02
        recording: HarshaNalluru/azure-sdk-for-js:sdk/storage/storage-blob/recordings/node/blobclient_conditional_tags/recording_pageblobclientgetpageranges.json
      - operation: append-block
        answer: 412 ConditionNotMet
        version: 2021-12-02
        recording: HarshaNalluru/azure-sdk-for-js:sdk/storage/storage-blob/recordings/node/blobclient_conditional_tags/recording_appendblobclientappendblock.json

  - id: if-tags-syntax
    rule: >-
      The expression compares tags with values in single quotes, as text, by =, <>, <, <=, > or >=. AND, OR and
      parentheses combine comparisons, and double quotes hold a name that is not an identifier.
    operations: [get-blob-tags]
    documented: Tags predicate syntax
  - id: if-tags-unequal
    rule: The operator != means the same as <>.
    operations: [get-blob-properties]
    observed:
      operation: get-blob-properties
      answer: 412 ConditionNotMet
      version: 2021-04-10
      recording: Azure/azure-sdk-for-cpp:sdk/storage/azure-storage-blobs/test/ut/recordings/BlobContainerClientTest.AccessConditionTags.json
    differs: The page has only <>.

  - id: if-tags-invalid
    rule: An expression that breaks the grammar, or has more than ten logical operations, gets 400.
    operations: [get-blob-properties, get-blob-tags, set-blob-tags]
    documented: Tags predicate syntax

  - id: if-tags-permission
    rule: Only a caller who may read the blob's tags may set a condition on them.
    operations: [get-blob]
    documented: Tags conditional operations

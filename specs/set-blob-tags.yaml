operation: Set Blob Tags
docs: https://learn.microsoft.com/rest/api/storageservices/set-blob-tags
since: 2019-12-12
example:
  given:
    blob: {block_blob: {content: hello}}
    document: {bytes: <Tags><TagSet><Tag><Key>shape</Key><Value>round</Value></Tag></TagSet></Tags>}
  request: PUT ${blob.path}?comp=tags
  headers:
    content-type: application/xml; charset=UTF-8
  body: {of: document}
  status: 204
  effect:
    - request: GET ${blob.path}?comp=tags
      expect:
        status: 200
        xml:
          Tags/TagSet/Tag/Key: [shape]
          Tags/TagSet/Tag/Value: [round]
rules:
  - id: replace
    rule: The given tags replace all of the blob's at once, and the answer is 204.
    documented: Remarks
    observed:
      answer: 204
      version: 2021-12-02
      recording: HarshaNalluru/azure-sdk-for-js:sdk/storage/storage-blob/recordings/node/blobclient/recording_get_blob_tags_should_work_with_a_snapshot.json
  - id: remove
    rule: An empty TagSet removes all tags.
    documented: Remarks
  - id: blob-unchanged
    rule: Setting tags changes neither the ETag nor Last-Modified, nor the blob's content.
    documented: Remarks
  - id: tag-count
    rule: A blob has at most 10 tags. More are refused with 400.
    documented: Request body
  - id: tag-length
    rule: A key has 1 to 128 characters, and a value 0 to 256. Other lengths are refused with 400.
    documented: Request body
  - id: tag-characters
    rule: "Keys and values hold only ASCII letters, digits, spaces and + - . / : = _. Other characters are refused with 400."
    documented: Request body
  - id: case-sensitive
    rule: Keys and values are case-sensitive.
    documented: Request body
  - id: well-formed
    rule: A body that is not well-formed XML gets 400 InvalidXmlDocument.
    documented: Request body
  - id: md5
    rule: A Content-MD5 that does not match the body is refused with 400.
    documented: Request headers
  - id: crc64
    rule: An x-ms-content-crc64 that does not match the body is refused with 400.
    guard: true
    documented: Request headers
  - id: both-checksums
    rule: A request with both Content-MD5 and x-ms-content-crc64 is refused with 400.
    documented: Request headers
  - id: archived
    rule: An archived blob's tags can be set.
    documented: Remarks
  - id: blob-version
    rule: With versionid, the tags are set on that version.
    documented: URI parameters
    observed:
      answer: 204
      version: 2021-12-02
      recording: HarshaNalluru/azure-sdk-for-js:sdk/storage/storage-blob/recordings/node/shared_access_signature_sas_generation_nodejs_only/recording_generateblobsasqueryparameters_should_work_for_blob_version_delete_and_blob_tags.json
  - id: snapshot
    rule: From version 2020-08-04, snapshot sets the tags of that snapshot.
    documented: URI parameters
  - id: first-version
    rule: The operation is there from version 2019-12-12. What an older version answers is left open.
    documented: Remarks
    observed:
      answer: 204
      version: 2019-10-10
      recording: jbeauregardb/azure-sdk-for-python:sdk/storage/azure-storage-blob/tests/recordings/test_blob_tags.test_set_blob_tags_for_a_version.yaml
    differs: Azure also served it at version 2019-10-10.
  - id: index-delay
    rule: Find Blobs by Tags may see a change only later.
    documented: Remarks
    untestable: No delay is promised or bounded.

cases:
  - id: hierarchical-owner
    title: In a hierarchical namespace, the answer has the blob's owner, group, permissions and resource type
    operations: [get-blob, get-blob-properties]
    covers: [owner-headers]
    since: 2020-10-02
    requires: [hierarchical]
    steps:
      - request: example
        expect:
          headers:
            x-ms-owner: {present: true}
            x-ms-group: {present: true}
            x-ms-permissions: rw-r-----
            x-ms-resource-type: file

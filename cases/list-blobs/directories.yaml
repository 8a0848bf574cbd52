operation: list-blobs
requires: [hierarchical]
anchors:
  - &list GET /${container}?restype=container&comp=list
  - &tree
    leaf: {block_blob: {content: x, name: top/mid/leaf}}
    side: {block_blob: {content: x, name: top/side}}
cases:
  - id: directories
    title: Each directory above a blob is listed once
    covers: [directories, resource-type]
    since: 2020-10-02
    given: *tree
    steps:
      - request: *list
        expect:
          status: 200
          xml:
            EnumerationResults/Blobs/Blob/Name: [top, top/mid, top/mid/leaf, top/side]
            EnumerationResults/Blobs/Blob/Properties/ResourceType: [directory, directory, file, file]

  - id: directories-with-delimiter
    title: With a delimiter a directory is a prefix, and not a blob as well
    covers: [directories, delimiter]
    given: *tree
    steps:
      - request: *list
        query: {prefix: top/, delimiter: /}
        expect:
          status: 200
          xml: {EnumerationResults/Blobs/Blob/Name: [top/side], EnumerationResults/Blobs/BlobPrefix/Name: [top/mid/]}

  - id: directory-properties
    title: A directory that is listed as a prefix has properties
    covers: [directory-properties]
    since: 2021-08-06
    given: *tree
    steps:
      - request: *list
        query: {delimiter: /}
        expect:
          status: 200
          xml:
            EnumerationResults/Blobs/BlobPrefix/Name: [top/]
            EnumerationResults/Blobs/BlobPrefix/Properties/ResourceType: directory
            EnumerationResults/Blobs/BlobPrefix/Properties/LeaseStatus: unlocked
            EnumerationResults/Blobs/BlobPrefix/Properties/LeaseState: available

  - id: directory-order
    title: What is in a directory comes before a name that only starts like it
    covers: [directory-order]
    given:
      # Enough names that a random order does not pass.
      c_beside: {block_blob: {content: x, name: c-most}}
      a_inside: {block_blob: {content: x, name: a/leaf}}
      b_inside: {block_blob: {content: x, name: b/leaf}}
      c_inside: {block_blob: {content: x, name: c/leaf}}
      a_beside: {block_blob: {content: x, name: a-most}}
      b_beside: {block_blob: {content: x, name: b-most}}
    steps:
      - request: *list
        expect:
          status: 200
          xml: {EnumerationResults/Blobs/Blob/Name: [a, a/leaf, a-most, b, b/leaf, b-most, c, c/leaf, c-most]}

  - id: with-permissions
    title: With include=permissions a blob has an owner, a group, permissions and an ACL
    covers: [include-permissions]
    since: 2020-06-12
    steps:
      - request: example
        auth: key
        query: {include: permissions}
        expect:
          xml:
            EnumerationResults/Blobs/Blob/Properties/Owner: {not: ""}
            EnumerationResults/Blobs/Blob/Properties/Group: {not: ""}
            EnumerationResults/Blobs/Blob/Properties/Permissions: {not: ""}
            EnumerationResults/Blobs/Blob/Properties/Acl: {not: ""}

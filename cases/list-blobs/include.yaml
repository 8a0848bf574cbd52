operation: list-blobs
anchors:
  - &list GET /${container}?restype=container&comp=list
  - &copy
    request: PUT ${blob.path}
    headers: {x-ms-copy-source: "${source.sas_url}"}
    setup: true
    capture: {copy_id: x-ms-copy-id}
  - &copied
    request: HEAD ${blob.path}
    until: {headers: {x-ms-copy-status: {optional: true, not: pending}}}
    setup: true
  - &overwrite
    request: PUT ${blob.path}
    headers: {x-ms-blob-type: BlockBlob}
    body: rewritten
    setup: true
  - &delete-gone {request: "DELETE ${gone.path}", setup: true}
  - &no-copy-properties
    EnumerationResults/Blobs/Blob/Name: [blob, source]
    EnumerationResults/Blobs/Blob/Properties/CopyId: []
    EnumerationResults/Blobs/Blob/Properties/CopyStatus: []
    EnumerationResults/Blobs/Blob/Properties/CopySource: []
    EnumerationResults/Blobs/Blob/Properties/CopyProgress: []
    EnumerationResults/Blobs/Blob/Properties/CopyCompletionTime: []
  - &pair
    blob: {block_blob: {content: old}}
    source: {block_blob: {content: hello}}
  - &read-version {request: "HEAD ${blob.path}", query: {versionid: "${blob.version_id}"}, setup: true}
cases:
  - id: with-metadata
    title: With include=metadata each pair is an element
    covers: [include-metadata]
    tags: [essential]
    given: {blob: {metadata: {owner: a&b <c>, build_2: "007"}}}
    steps:
      - request: example
        query: {include: metadata}
        expect:
          xml:
            EnumerationResults/Blobs/Blob/Metadata/*/name(): {unordered: [owner, build_2]}
            EnumerationResults/Blobs/Blob/Metadata/owner: a&b <c>
            EnumerationResults/Blobs/Blob/Metadata/build_2: "007"

  - id: without-metadata
    title: Metadata is left out by default
    covers: [include-metadata]
    given: {blob: {metadata: {owner: ada}}}
    steps:
      - request: example
        expect: {xml: {EnumerationResults/Blobs/Blob/Metadata: []}}

  - id: with-snapshots
    title: With include=snapshots they come oldest first, before their base blob
    covers: [include-snapshots]
    given: {blob: {block_blob: {content: hello, snapshot: true}}}
    steps:
      - *overwrite
      - request: PUT ${blob.path}?comp=snapshot
        setup: true
        capture: {second: x-ms-snapshot}
      - {<<: *overwrite, body: x}
      - request: *list
        query: {include: snapshots}
        expect:
          status: 200
          xml:
            EnumerationResults/Blobs/Blob/Name: [blob, blob, blob]
            EnumerationResults/Blobs/Blob/Snapshot: ["${blob.snapshot}", "${second}"]
            EnumerationResults/Blobs/Blob/Properties/Content-Length: [5, 9, 1]

  - id: snapshot-has-no-lease
    title: A snapshot is listed without a lease status
    covers: [include-snapshots]
    given: {blob: {block_blob: {content: hello, snapshot: true, lease: active}}}
    steps:
      - request: *list
        query: {include: snapshots}
        expect:
          status: 200
          xml:
            EnumerationResults/Blobs/Blob[Snapshot]: {count: 1}
            EnumerationResults/Blobs/Blob[Snapshot]/Properties/LeaseStatus: []
            EnumerationResults/Blobs/Blob[!Snapshot]/Properties/LeaseStatus: locked

  - id: without-snapshots
    title: Snapshots are left out by default
    covers: [include-snapshots]
    given: {blob: {snapshot: true}}
    steps:
      - request: example
        expect: {xml: {EnumerationResults/Blobs/Blob/Snapshot: []}}

  - id: snapshots-with-delimiter
    title: Version 2018-03-28 refuses snapshots together with a delimiter
    covers: [snapshots-with-delimiter]
    steps:
      - request: example
        headers: {x-ms-version: 2018-03-28}
        query: {include: snapshots, delimiter: /}
        # The page names the first code, and the list of codes has only the second.
        expect: {status: 400, error_code: [InvalidQueryParameter, InvalidQueryParameterValue]}
        control: {omit: [delimiter]}

  - id: with-uncommitted
    title: With include=uncommittedblobs a blob that has only staged blocks is listed, and one that also has content is listed once
    covers: [include-uncommitted]
    given:
      blob: {block_blob: {content: hello, uncommitted: [more]}}
      staged: {absent: {uncommitted: [part]}}
    steps:
      - request: *list
        query: {include: uncommittedblobs}
        expect:
          status: 200
          xml:
            EnumerationResults/Blobs/Blob/Name: [blob, staged]
            EnumerationResults/Blobs/Blob/Properties/Content-Length: [5, 0]

  - id: uncommitted-has-no-properties
    title: An uncommitted blob is listed without ETag, Last-Modified or content properties
    covers: [include-uncommitted]
    given: {staged: {absent: {uncommitted: [part]}}}
    steps:
      - request: *list
        query: {include: uncommittedblobs}
        expect:
          status: 200
          xml:
            EnumerationResults/Blobs/Blob/Properties/BlobType: BlockBlob
            EnumerationResults/Blobs/Blob/Properties/Etag: []
            EnumerationResults/Blobs/Blob/Properties/Last-Modified: []
            EnumerationResults/Blobs/Blob/Properties/Content-Type: []
            EnumerationResults/Blobs/Blob/Properties/Content-Encoding: []
            EnumerationResults/Blobs/Blob/Properties/Content-Language: []
            EnumerationResults/Blobs/Blob/Properties/Content-MD5: []
            EnumerationResults/Blobs/Blob/Properties/Cache-Control: []

  - id: uncommitted-tier
    title: An uncommitted blob is listed with an inferred access tier
    covers: [uncommitted-tier]
    since: 2018-11-09
    requires: [tiers]
    given: {staged: {absent: {uncommitted: [part]}}}
    steps:
      - request: *list
        query: {include: uncommittedblobs}
        expect:
          status: 200
          xml:
            EnumerationResults/Blobs/Blob[Name=staged]/Properties/AccessTier: {present: true}
            EnumerationResults/Blobs/Blob[Name=staged]/Properties/AccessTierInferred: true

  - id: without-uncommitted
    title: Uncommitted blobs are left out by default
    covers: [include-uncommitted]
    given: {staged: {absent: {uncommitted: [part]}}}
    steps:
      - request: example

  - id: with-copy
    title: With include=copy the destination of a copy has its properties, and the source has none
    since: 2012-02-12
    covers: [include-copy]
    given: *pair
    steps:
      - *copy
      - *copied
      - request: *list
        query: {include: copy}
        expect:
          status: 200
          xml:
            EnumerationResults/Blobs/Blob[Name=blob]/Properties/CopyId: ${copy_id}
            EnumerationResults/Blobs/Blob[Name=blob]/Properties/CopyStatus: success
            EnumerationResults/Blobs/Blob[Name=blob]/Properties/CopySource: {contains: "${source.path}"}
            EnumerationResults/Blobs/Blob[Name=blob]/Properties/CopyProgress: 5/5
            EnumerationResults/Blobs/Blob[Name=blob]/Properties/CopyCompletionTime: {format: http-date, not_before: "${date(source.last_modified, -1m)}"}
            EnumerationResults/Blobs/Blob[Name=source]/Properties/CopyId: []

  - id: with-copy-source
    title: A source URL with no query is listed with nothing after its path
    since: 2012-02-12
    covers: [include-copy]
    given: *pair
    steps:
      - {<<: *copy, auth: key, headers: {x-ms-copy-source: "${source.url}"}}
      - *copied
      - request: *list
        query: {include: copy}
        expect: {status: 200, xml: {EnumerationResults/Blobs/Blob/Properties/CopySource: {matches: "https?://.+${source.path}"}}}

  - id: without-copy
    title: Copy properties are left out by default
    since: 2012-02-12
    covers: [include-copy]
    given: *pair
    steps:
      - *copy
      - *copied
      - request: *list
        expect: {status: 200, xml: *no-copy-properties}

  - title: After ${row.what} a blob no longer lists its copy
    since: 2012-02-12
    covers: [include-copy]
    table:
      - {id: copy-forgotten-put-blob, what: Put Blob, step: *overwrite}
      - {id: copy-forgotten-set-blob-properties, what: Set Blob Properties,
         step: {request: "PUT ${blob.path}?comp=properties", headers: {x-ms-blob-content-type: text/csv}, setup: true}}
      - {id: copy-forgotten-put-block-list, what: Put Block List,
         step: {request: "PUT ${blob.path}?comp=blocklist", body: <BlockList></BlockList>, setup: true}}
    given: *pair
    steps:
      - *copy
      - *copied
      - ${row.step}
      - request: *list
        query: {include: copy}
        expect: {status: 200, xml: *no-copy-properties}

  - id: with-deleted
    title: With include=deleted a deleted blob is either marked or, where the account retains none, left out
    covers: [include-deleted]
    since: 2017-07-29
    given:
      blob: {block_blob: {content: hello}}
      gone: {block_blob: {content: bye}}
    steps:
      - *delete-gone
      - request: *list
        query: {include: deleted}
        expect:
          status: 200
          any_of:
            - xml: {EnumerationResults/Blobs/Blob/Name: [blob], "EnumerationResults/Blobs/Blob[Deleted=true]": []}
            - xml:
                EnumerationResults/Blobs/Blob/Name: [blob, gone]
                EnumerationResults/Blobs/Blob[Deleted=true]/Name: [gone]
                EnumerationResults/Blobs/Blob[Name=gone]/Properties/DeletedTime: {format: http-date}
                EnumerationResults/Blobs/Blob[Name=gone]/Properties/RemainingRetentionDays: {format: integer}

  - id: without-deleted
    title: Deleted blobs are left out by default
    covers: [include-deleted]
    given: {gone: {block_blob: {content: bye}}}
    steps:
      - *delete-gone
      - request: example

  - id: with-tags
    title: With include=tags a blob has its tags and their count
    covers: [include-tags]
    given: {blob: {tags: {team: blue, stage: two}}}
    steps:
      - request: example
        query: {include: tags}
        expect:
          xml:
            EnumerationResults/Blobs/Blob/Properties/TagCount: 2
            EnumerationResults/Blobs/Blob/Tags/TagSet/Tag: {count: 2}
            EnumerationResults/Blobs/Blob/Tags/TagSet/Tag[Key=team]/Value: blue
            EnumerationResults/Blobs/Blob/Tags/TagSet/Tag[Key=stage]/Value: two

  - id: without-tags
    title: By default tags are counted but not listed
    covers: [include-tags]
    given: {blob: {tags: {team: blue, stage: two}}}
    steps:
      - request: example
        expect: {xml: {EnumerationResults/Blobs/Blob/Properties/TagCount: 2, EnumerationResults/Blobs/Blob/Tags: []}}

  - id: with-versions
    title: With include=versions they come oldest first, and the last is current
    covers: [include-versions]
    since: 2019-12-12
    given: {blob: {block_blob: {content: hello}}}
    steps:
      - *read-version
      - {<<: *overwrite, capture: {current: x-ms-version-id}}
      - request: *list
        query: {include: versions}
        expect:
          status: 200
          xml:
            EnumerationResults/Blobs/Blob/VersionId: ["${blob.version_id}", "${current}"]
            EnumerationResults/Blobs/Blob/Properties/Content-Length: [5, 9]
            EnumerationResults/Blobs/Blob[IsCurrentVersion=true]/VersionId: ["${current}"]

  - id: without-versions
    title: By default only the current version is listed
    covers: [include-versions]
    since: 2019-12-12
    steps:
      - *read-version
      - {<<: *overwrite, capture: {current: x-ms-version-id}}
      - request: example
        expect: {xml: {EnumerationResults/Blobs/Blob/VersionId: ["${current}"]}}

  - id: deleted-with-versions
    title: A deleted blob whose versions remain is listed only with include=deletedwithversions
    covers: [include-deleted-with-versions]
    since: 2020-10-02
    given: {gone: {block_blob: {content: bye}}}
    steps:
      - request: HEAD ${gone.path}
        query: {versionid: "${gone.version_id}"}
        setup: true
      - *delete-gone
      - request: *list
        query: {include: deletedwithversions}
        expect:
          status: 200
          xml:
            EnumerationResults/Blobs/Blob/Name: [blob, gone]
            EnumerationResults/Blobs/Blob[HasVersionsOnly=true]/Name: [gone]
            EnumerationResults/Blobs/Blob[HasVersionsOnly=true]/Properties/Content-Length: [0]
      - request: example

  - id: with-retention
    title: With include=${row.id} a blob that has none is listed as usual
    covers: [include-retention]
    since: 2021-10-04
    table:
      - {id: immutabilitypolicy}
      - {id: legalhold}
    steps:
      - request: example
        query: {include: "${row.id}"}
        expect:
          xml:
            EnumerationResults/Blobs/Blob/Properties/ImmutabilityPolicyUntilDate: {optional: true, equals: ""}
            EnumerationResults/Blobs/Blob/Properties/LegalHold: {optional: true, not: true}

  - id: include-several
    title: The values snapshots, metadata and uncommittedblobs of include apply together
    covers: [include-several]
    given:
      blob: {block_blob: {content: hello, metadata: {owner: ada}, snapshot: true}}
      staged: {absent: {uncommitted: [part]}}
    steps:
      - request: *list
        query: {include: "snapshots,metadata,uncommittedblobs"}
        expect:
          status: 200
          xml:
            EnumerationResults/Blobs/Blob/Name: [blob, blob, staged]
            EnumerationResults/Blobs/Blob/Metadata/owner: [ada, ada]

  - id: include-unknown
    title: An unknown value of include is refused
    covers: [include-unknown]
    steps:
      - request: example
        query: {include: everything}
        expect: {status: 400, error_code: InvalidQueryParameterValue}
        control: {query: {include: metadata}}

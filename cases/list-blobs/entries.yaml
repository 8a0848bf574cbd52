operation: list-blobs
anchors:
  - &list GET /${container}?restype=container&comp=list
cases:
  - id: empty
    title: An empty container has an empty list and no next marker
    covers: [list, paging]
    tags: [essential]
    given: {box: {container: {}}}
    steps:
      - request: GET ${box.path}?restype=container&comp=list
        expect: {status: 200, xml: {EnumerationResults/Blobs: {count: 1}, EnumerationResults/Blobs/*: [], EnumerationResults/NextMarker: ""}}
      - request: example

  - id: content-type
    title: The body is XML
    covers: [list]
    steps:
      - request: example
        expect: {headers: {content-type: application/xml}}

  - id: envelope
    title: The root element names the endpoint and the container
    covers: [envelope]
    tags: [essential]
    steps:
      - request: example
        expect:
          xml:
            EnumerationResults/@ContainerName: ${container}
            EnumerationResults/@ServiceEndpoint: {one_of: ["${endpoint}/", "${endpoint}"]}

  - id: every-type
    title: Block, page and append blobs are listed with their types and lengths
    covers: [list, properties, page-blobs]
    given:
      append: {append_blob: {content: abc}}
      block: {block_blob: {content: hello}}
      page: {page_blob: {size: 2KiB, content: {pattern: 512}}}
    steps:
      - request: *list
        expect:
          status: 200
          xml:
            EnumerationResults/Blobs/Blob/Name: [append, block, page]
            EnumerationResults/Blobs/Blob/Properties/BlobType: [AppendBlob, BlockBlob, PageBlob]
            EnumerationResults/Blobs/Blob/Properties/Content-Length: [3, 5, 2048]

  - id: block-blobs
    title: A block blob is listed with its length, time and content type, however it was uploaded
    covers: [list, properties]
    tags: [essential]
    given:
      empty: {block_blob: {content: "", headers: {x-ms-blob-content-type: text/plain}}}
      parts: {block_blob: {blocks: [one, three], headers: {x-ms-blob-content-type: text/csv}}}
      whole: {block_blob: {content: hello, headers: {x-ms-blob-content-type: text/html}}}
    steps:
      - request: *list
        expect:
          status: 200
          # The SDKs choose their parser by it.
          headers: {content-type: {matches: "application/xml(;.*)?"}}
          xml:
            EnumerationResults/Blobs/Blob/Name: [empty, parts, whole]
            EnumerationResults/Blobs/Blob/Properties/BlobType: [BlockBlob, BlockBlob, BlockBlob]
            EnumerationResults/Blobs/Blob/Properties/Content-Length: [0, 8, 5]
            EnumerationResults/Blobs/Blob/Properties/Content-Type: [text/plain, text/csv, text/html]
            EnumerationResults/Blobs/Blob/Properties/Last-Modified:
              ["${empty.last_modified}", "${parts.last_modified}", "${whole.last_modified}"]

  - id: sequence-number
    title: Only a page blob has a sequence number
    covers: [page-blobs]
    given:
      block: {block_blob: {content: hello}}
      page: {page_blob: {size: 512, sequence_number: 7}}
    steps:
      - request: *list
        expect:
          status: 200
          xml:
            EnumerationResults/Blobs/Blob[Name=block]/Properties/x-ms-blob-sequence-number: []
            EnumerationResults/Blobs/Blob[Name=page]/Properties/x-ms-blob-sequence-number: 7

  - id: etag-and-times
    title: A blob is listed with its unquoted ETag and its times
    covers: [properties]
    tags: [essential]
    since: 2017-11-09
    steps:
      - request: HEAD ${blob.path}
        setup: true
        capture: {created: x-ms-creation-time}
      - wait: next-second
      - request: PUT ${blob.path}?comp=metadata
        headers: {x-ms-meta-step: two}
        setup: true
        capture: {etag: etag, modified: last-modified}
      - request: example
        expect:
          xml:
            EnumerationResults/Blobs/Blob/Properties/Etag: {format: unquoted-etag, same_etag: "${etag}"}
            EnumerationResults/Blobs/Blob/Properties/Last-Modified: ${modified}
            EnumerationResults/Blobs/Blob/Properties/Creation-Time: ${created}

  - id: content-properties
    title: A blob is listed with its content properties
    since: 2013-08-15
    covers: [properties]
    given:
      blob:
        headers:
          x-ms-blob-content-type: text/csv
          x-ms-blob-content-encoding: identity
          x-ms-blob-content-language: nl
          x-ms-blob-content-disposition: attachment
          x-ms-blob-cache-control: max-age=60
    steps:
      - request: example
        expect:
          xml:
            EnumerationResults/Blobs/Blob/Properties/Content-Type: text/csv
            EnumerationResults/Blobs/Blob/Properties/Content-Encoding: identity
            EnumerationResults/Blobs/Blob/Properties/Content-Language: nl
            EnumerationResults/Blobs/Blob/Properties/Content-Disposition: attachment
            EnumerationResults/Blobs/Blob/Properties/Cache-Control: max-age=60

  - id: unset-properties
    title: Content properties that were never set are listed as empty elements
    since: 2013-08-15
    covers: [unset-properties]
    given: {blob: {block_blob: {blocks: [hello]}}}
    steps:
      - request: example
        expect:
          xml:
            EnumerationResults/Blobs/Blob/Properties/Content-Encoding: ""
            EnumerationResults/Blobs/Blob/Properties/Content-Language: ""
            EnumerationResults/Blobs/Blob/Properties/Content-Disposition: ""
            EnumerationResults/Blobs/Blob/Properties/Content-MD5: ""
            EnumerationResults/Blobs/Blob/Properties/Cache-Control: ""

  - id: content-md5
    title: A blob from Put Blob has an MD5, and one from blocks has none
    since: 2012-02-12
    covers: [content-md5]
    tags: [essential]
    given:
      whole: {block_blob: {content: hello}}
      parts: {block_blob: {blocks: [hel, lo]}}
    steps:
      - request: *list
        expect:
          status: 200
          xml:
            EnumerationResults/Blobs/Blob/Name: [parts, whole]
            EnumerationResults/Blobs/Blob[Name=whole]/Properties/Content-MD5: ${md5(whole)}
            EnumerationResults/Blobs/Blob[Name=parts]/Properties/Content-MD5: {optional: true, equals: ""}

  - id: state-of-lease
    title: A lease that is ${row.id} is listed as ${row.lock}
    since: 2012-02-12
    covers: [leases]
    tags: ["${row.level}"]
    table:
      - {id: available, level: essential, shown: available, lock: unlocked, duration: []}
      - {id: held, state: active, shown: leased, lock: locked, duration: infinite}
      - {id: breaking, state: breaking, shown: breaking, lock: locked}
      - {id: broken, state: broken, shown: broken, lock: unlocked, duration: []}
    given: {blob: {block_blob: {content: hello, lease: "${row.state}"}}}
    steps:
      - request: example
        expect:
          xml:
            EnumerationResults/Blobs/Blob/Properties/LeaseState: ${row.shown}
            EnumerationResults/Blobs/Blob/Properties/LeaseStatus: ${row.lock}
            EnumerationResults/Blobs/Blob/Properties/LeaseDuration: ${row.duration}

  - id: fixed-lease
    title: A fixed lease is listed as such
    since: 2012-02-12
    covers: [leases]
    steps:
      - request: PUT ${blob.path}?comp=lease
        headers: {x-ms-lease-action: acquire, x-ms-lease-duration: 60}
        setup: true
      - request: example
        expect: {xml: {EnumerationResults/Blobs/Blob/Properties/LeaseDuration: fixed}}

  - id: server-encrypted
    title: The listing and the blob's properties agree on whether it is encrypted
    since: 2015-12-11
    covers: [server-encrypted]
    tags: [essential]
    steps:
      - request: HEAD ${blob.path}
        setup: true
        capture: {encrypted: x-ms-server-encrypted}
      - request: example
        expect: {xml: {EnumerationResults/Blobs/Blob/Properties/ServerEncrypted: {format: boolean, equals: "${encrypted}"}}}

  - id: customer-key
    title: A blob with a customer-provided key is listed with the key's hash
    covers: [customer-key]
    given:
      key: {bytes: {pattern: 32}}
      blob:
        headers: {x-ms-encryption-key: "${base64(key)}", x-ms-encryption-key-sha256: "${sha256(key)}", x-ms-encryption-algorithm: AES256}
    steps:
      - request: example
        expect: {xml: {EnumerationResults/Blobs/Blob/Properties/CustomerProvidedKeySha256: "${sha256(key)}"}}

  - id: encryption-scope
    title: A blob in an encryption scope is listed with the scope's name
    covers: [encryption-scope]
    since: 2019-07-07
    given: {blob: {headers: {x-ms-encryption-scope: "${encryption_scope}"}}}
    steps:
      - request: example
        expect: {xml: {EnumerationResults/Blobs/Blob/Properties/EncryptionScope: "${encryption_scope}"}}

  - id: sealed
    title: A sealed append blob is marked, and an open one is not
    covers: [sealed]
    given:
      closed: {append_blob: {content: abc, sealed: true}}
      open: {append_blob: {content: abc}}
    steps:
      - request: *list
        expect:
          status: 200
          xml:
            EnumerationResults/Blobs/Blob[Name=closed]/Properties/Sealed: true
            EnumerationResults/Blobs/Blob[Name=open]/Properties/Sealed: {optional: true, equals: false}

  - id: tier-set
    title: A tier that was set is listed with the time of the change
    covers: [tier]
    given: {blob: {tier: Cool}}
    steps:
      - request: example
        expect:
          xml:
            EnumerationResults/Blobs/Blob/Properties/AccessTier: Cool
            EnumerationResults/Blobs/Blob/Properties/AccessTierChangeTime: {format: http-date, not_before: "${date(blob.last_modified, -1m)}"}
            EnumerationResults/Blobs/Blob/Properties/AccessTierInferred: []

  - id: tier-inferred
    title: A tier that was never set is marked as inferred, and has no time of change
    since: 2017-04-17
    covers: [tier]
    requires: [tiers]
    steps:
      - request: example
        expect:
          xml:
            EnumerationResults/Blobs/Blob/Properties/AccessTierInferred: true
            EnumerationResults/Blobs/Blob/Properties/AccessTierChangeTime: []

  - id: rehydrating
    title: A blob that is leaving the archive has an archive status
    covers: [tier]
    given: {blob: {tier: Archive}}
    steps:
      - request: PUT ${blob.path}?comp=tier
        headers: {x-ms-access-tier: Hot}
        setup: true
      - request: example
        expect:
          xml:
            EnumerationResults/Blobs/Blob/Properties/AccessTier: Archive
            EnumerationResults/Blobs/Blob/Properties/ArchiveStatus: rehydrate-pending-to-hot

  - id: rehydrate-priority
    title: A blob that is leaving the archive is listed with its priority
    covers: [tier]
    since: 2019-12-12
    given: {blob: {tier: Archive}}
    steps:
      - request: PUT ${blob.path}?comp=tier
        headers: {x-ms-access-tier: Hot, x-ms-rehydrate-priority: Standard}
        setup: true
      - request: example
        expect: {xml: {EnumerationResults/Blobs/Blob/Properties/RehydratePriority: Standard}}

  - id: order
    title: Names come in alphabetical order, upper case first, whatever order they were written in
    covers: [order]
    tags: [essential]
    given:
      first: {block_blob: {content: x, name: b}}
      second: {block_blob: {content: x, name: a2}}
      third: {block_blob: {content: x, name: Z}}
      fourth: {block_blob: {content: x, name: a10}}
      fifth: {block_blob: {content: x, name: B}}
      sixth: {block_blob: {content: x, name: z}}
      seventh: {block_blob: {content: x, name: A}}
      eighth: {block_blob: {content: x, name: m}}
      ninth: {block_blob: {content: x, name: M}}
    steps:
      - request: *list
        expect: {status: 200, xml: {EnumerationResults/Blobs/Blob/Name: [A, B, M, Z, a10, a2, b, m, z]}}

  - title: A name with ${row.what} is listed as it is, and found by prefix
    covers: [names, prefix]
    tags: ["${row.level}"]
    table:
      - {id: name-markup, what: XML's special characters, name: "a&b<c>'d\"", level: essential}
      - {id: name-reserved, what: characters that URLs reserve, name: "a+b c?d#e=f", level: essential}
      - {id: name-percent, what: percent signs, name: 100%25 %}
      - {id: name-unicode, what: letters outside ASCII, name: größe-日本語-😀, level: essential}
    given:
      blob: {block_blob: {content: x, name: "${row.name}.txt"}}
      other: {block_blob: {content: x}}
    steps:
      - request: example
        query: {prefix: "${row.name}"}

  - id: encoded-name
    title: A name that XML cannot hold is percent-encoded and marked
    covers: [encoded-names]
    since: 2021-04-10
    steps:
      - request: PUT /${container}/a%EF%BF%BFb
        headers: {x-ms-blob-type: BlockBlob}
        setup: true
      - request: *list
        expect:
          status: 200
          xml: {EnumerationResults/Blobs/Blob/Name: a%EF%BF%BFb, EnumerationResults/Blobs/Blob/Name/@Encoded: true}

  - id: append-blob-at-old-version
    title: Version 2014-02-14 cannot list an append blob
    covers: [append-blobs-need-2015]
    given: {blob: {append_blob: {content: abc}}}
    steps:
      - request: example
        auth: key
        headers: {x-ms-version: 2014-02-14}
        omit: [content-length]
        expect: {status: 409, error_code: FeatureVersionMismatch}
        control: {headers: {x-ms-version: 2015-02-21}}

  - id: public-container
    title: Anyone may list a public container
    covers: [public]
    given:
      box: {container: {public: container}}
      note: {block_blob: {content: hello, container: box}}
    steps:
      - request: GET ${box.path}?restype=container&comp=list
        auth: none
        expect: {status: 200, xml: {EnumerationResults/Blobs/Blob/Name: [note]}}

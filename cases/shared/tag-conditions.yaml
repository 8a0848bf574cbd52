since: 2019-12-12
anchors:
  - &red {blob: {tags: {colour: red}}}
  - &several {blob: {tags: {colour: red, size: "05", shelf mark: b}}}

cases:
  - id: if-tags-unmet
    title: A request whose x-ms-if-tags is false for the blob is refused
    operations:
      - snapshot-blob
      - put-page-from-url
      - append-block-from-url
      - put-blob
      - get-blob
      - get-blob-properties
      - set-blob-properties
      - get-blob-metadata
      - set-blob-metadata
      - get-blob-tags
      - set-blob-tags
      - set-blob-tier
      - delete-blob
      - lease-blob
      - copy-blob
      - copy-blob-from-url
      - put-blob-from-url
      - put-block-list
      - get-block-list
      - put-page
      - get-page-ranges
      - append-block
    covers: [if-tags]
    given: *red
    steps:
      - request: example
        headers: {x-ms-if-tags: "colour = 'blue'"}
        expect: {status: 412, error_code: ConditionNotMet, unchanged: [blob]}
        control: {headers: {x-ms-if-tags: "colour = 'red'"}}

  - id: if-tags-met
    title: A request whose x-ms-if-tags is true for the blob goes ahead
    operations: [snapshot-blob, put-page-from-url, append-block-from-url]
    covers: [if-tags]
    given: *red
    steps:
      - request: example
        headers: {x-ms-if-tags: "\"colour\"='red'"}

  - id: if-tags-untagged
    title: A blob without tags does not meet a comparison for equality
    operations: [snapshot-blob, put-page-from-url, append-block-from-url, set-blob-tier]
    covers: [if-tags]
    steps:
      - request: example
        headers: {x-ms-if-tags: "colour = 'red'"}
        expect: {status: 412, error_code: ConditionNotMet, unchanged: [blob]}
        control: example

  - id: if-tags-unequal
    title: x-ms-if-tags takes !=
    operation: get-blob-properties
    covers: [if-tags-unequal]
    given: *red
    steps:
      - request: example
        headers: {x-ms-if-tags: "colour != 'red'"}
        expect: {status: 412, error_code: ConditionNotMet}
        control: {headers: {x-ms-if-tags: "colour != 'blue'"}}

  - title: x-ms-if-tags ${row.what}
    operation: get-blob-tags
    covers: [if-tags-syntax]
    given: *several
    table:
      - {id: if-tags-not-equal, what: "takes <>", unmet: "colour <> 'red'", met: "colour <> 'blue'"}
      - {id: if-tags-greater, what: "takes >", unmet: "size > '05'", met: "size > '04'"}
      - {id: if-tags-at-least, what: "takes >=", unmet: "size >= '06'", met: "size >= '05'"}
      - {id: if-tags-less, what: "takes <", unmet: "size < '05'", met: "size < '06'"}
      - {id: if-tags-at-most, what: "takes <=", unmet: "size <= '04'", met: "size <= '05'"}
      - {id: if-tags-text-order, what: compares digits as text, unmet: "size > '1'", met: "size < '1'"}
      - id: if-tags-quoted-name
        what: takes a tag name in double quotes
        unmet: "\"shelf mark\" = 'a'"
        met: "\"shelf mark\" = 'b'"
      - id: if-tags-and
        what: needs both sides of AND
        unmet: colour = 'red' AND size = '06'
        met: colour = 'red' AND size = '05'
      - id: if-tags-or
        what: needs one side of OR
        unmet: colour = 'blue' OR size = '06'
        met: colour = 'blue' OR size = '05'
      - id: if-tags-parentheses
        what: groups with parentheses
        unmet: (colour = 'red' OR colour = 'blue') AND size = '06'
        met: colour = 'red' OR (colour = 'blue' AND size = '06')
    steps:
      - request: example
        headers: {x-ms-if-tags: "${row.met}"}
      - request: example
        headers: {x-ms-if-tags: "${row.unmet}"}
        expect: {status: 412, error_code: ConditionNotMet}

  - id: if-tags-invalid
    title: A tag value without quotes in x-ms-if-tags is refused
    operations: [get-blob-properties, set-blob-tags]
    covers: [if-tags-invalid]
    given: *red
    steps:
      - request: example
        headers: {x-ms-if-tags: colour = red}
        expect: {status: 400, unchanged: [blob]}
        control: {headers: {x-ms-if-tags: "colour = 'red'"}}

  # The page does not say whether a comparison counts towards the ten, so both counts are kept clear of the limit.
  - id: if-tags-too-long
    title: x-ms-if-tags with eleven logical operators is refused
    operation: get-blob-tags
    covers: [if-tags-invalid]
    given: *red
    steps:
      - request: example
        headers:
          x-ms-if-tags: >-
            colour = 'a' OR colour = 'b' OR colour = 'c' OR colour = 'd' OR colour = 'e' OR colour = 'f' OR
            colour = 'g' OR colour = 'h' OR colour = 'i' OR colour = 'j' OR colour = 'k' OR colour = 'red'
        expect: {status: 400}
        control:
          headers:
            x-ms-if-tags: colour = 'a' OR colour = 'b' OR colour = 'c' OR colour = 'd' OR colour = 'red'

  - id: if-tags-permission
    title: x-ms-if-tags needs a SAS that may read tags
    operation: get-blob
    covers: [if-tags-permission]
    given: *red
    steps:
      - request: example
        auth: {sas: r}
        headers: {x-ms-if-tags: "colour = 'red'"}
        expect: {status: 403}
        control: {auth: {sas: rt}}

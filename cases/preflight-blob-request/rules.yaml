operation: preflight-blob-request
tags: [account-settings]
# A premium page blob account, which has no CORS, is the only kind without block blobs.
requires: [block-blobs]
anchors:
  refused: &refused {status: 403, headers: {access-control-allow-origin: {absent: true}}}
cases:
  - id: allowed
    title: A preflight that a rule matches is told what is allowed
    covers: [allowed]
    steps:
      - request: example
        expect:
          body: ""
          headers:
            access-control-allow-origin: https://app.example.test
            access-control-allow-methods: PUT
            access-control-max-age: 321
            access-control-allow-credentials: true
      - request: example
        headers: {origin: "https://other.example.test", access-control-request-method: GET}
        expect:
          headers: {access-control-allow-origin: "https://other.example.test", access-control-allow-methods: GET}

  - id: any-resource
    title: The path of a preflight does not matter
    covers: [any-resource]
    steps:
      - request: example
        path: /?comp=list
      - request: example
        path: /${container}?restype=container
      - request: example
        path: /${container}-absent/blob?comp=block
      - request: example
        query: {snapshot: "2024-01-31T12:00:00.0000000Z"}

  - id: as-a-browser-sends-it
    title: A preflight needs no version or date, and a signature that is wrong does not matter
    covers: [anonymous]
    steps:
      - request: example
        omit: [x-ms-version, x-ms-date]
      - request: example
        omit: [x-ms-version, x-ms-date]
        query: {sv: 2020-12-06, sr: b, sp: r, se: 2020-01-01, sig: AAAA}

  - id: unlisted-origin
    title: An origin that differs from the listed one in host, scheme, port or ending is refused
    covers: [no-match, exact-origin]
    steps:
      - request: example
        headers: {origin: "https://else.example.test"}
        expect: *refused
      - request: example
        headers: {origin: "http://app.example.test"}
        expect: *refused
      - request: example
        headers: {origin: "https://app.example.test:8443"}
        expect: *refused
      - request: example
        headers: {origin: "https://app.example.test.invalid"}
        expect: *refused
        control: example

  - id: origin-letter-case
    title: An origin that differs only in letter case is refused
    covers: [exact-origin]
    steps:
      - request: example
        headers: {origin: "https://APP.example.test"}
        expect: *refused
        control: example

  - id: unlisted-method
    title: A method that the rule lacks is refused
    covers: [no-match]
    steps:
      - request: example
        headers: {access-control-request-method: DELETE}
        expect: *refused
        control: example

  - id: no-rules
    title: Once the rules are removed, a preflight is refused
    covers: [no-match]
    steps:
      - request: example
        setup: true
      - request: PUT /?restype=service&comp=properties
        headers: {content-type: application/xml}
        body: <StorageServiceProperties><Cors/></StorageServiceProperties>
        setup: true
      - request: example
        expect: *refused

  - id: any-origin
    title: A rule for * matches any origin
    covers: [any-origin]
    prepare: false
    steps:
      - request: PUT /?restype=service&comp=properties
        headers: {content-type: application/xml}
        body: >-
          <StorageServiceProperties><Cors><CorsRule><AllowedOrigins>*</AllowedOrigins><AllowedMethods>PUT</AllowedMethods>
          <AllowedHeaders></AllowedHeaders><ExposedHeaders></ExposedHeaders><MaxAgeInSeconds>60</MaxAgeInSeconds></CorsRule></Cors></StorageServiceProperties>
        setup: true
      # The page's text has the first, and its sample the second.
      - request: example
        expect: {headers: {access-control-allow-origin: {one_of: ["https://app.example.test", "*"]}}}

  - id: subdomains
    title: An allowed origin with a wildcard matches a subdomain, and no other domain
    covers: [subdomains]
    prepare: false
    steps:
      - request: PUT /?restype=service&comp=properties
        headers: {content-type: application/xml}
        body: >-
          <StorageServiceProperties><Cors><CorsRule><AllowedOrigins>https://*.example.test</AllowedOrigins><AllowedMethods>PUT</AllowedMethods>
          <AllowedHeaders></AllowedHeaders><ExposedHeaders></ExposedHeaders><MaxAgeInSeconds>60</MaxAgeInSeconds></CorsRule></Cors></StorageServiceProperties>
        setup: true
      - request: example
        expect: {headers: {access-control-allow-origin: "https://app.example.test"}}
      - request: example
        headers: {origin: "https://app.notexample.test"}
        expect: *refused
      - request: example
        headers: {origin: "https://app.example.test.invalid"}
        expect: *refused

  - id: allowed-headers
    title: Headers that the rule has by name or by prefix are allowed
    covers: [headers]
    steps:
      - request: example
        headers: {access-control-request-headers: "x-ms-blob-type,x-ms-meta-owner"}
        expect:
          headers:
            access-control-allow-headers: {matches: "x-ms-blob-type, ?x-ms-meta-owner|x-ms-meta-owner, ?x-ms-blob-type"}

  - id: unlisted-header
    title: One header that the rule lacks is enough for a refusal
    covers: [headers]
    steps:
      - request: example
        headers: {access-control-request-headers: "x-ms-blob-type,x-ms-range"}
        expect: *refused
      - request: example
        headers: {access-control-request-headers: x-ms-blob-type-more}
        expect: *refused
        control: {headers: {access-control-request-headers: x-ms-blob-type}}

  - id: first-rule-applies
    title: The first rule with both the origin and the method gives the max age
    covers: [first-rule]
    prepare: false
    steps:
      - request: PUT /?restype=service&comp=properties
        headers: {content-type: application/xml}
        body: >-
          <StorageServiceProperties><Cors><CorsRule><AllowedOrigins>https://app.example.test</AllowedOrigins><AllowedMethods>GET</AllowedMethods>
          <AllowedHeaders></AllowedHeaders><ExposedHeaders></ExposedHeaders><MaxAgeInSeconds>11</MaxAgeInSeconds></CorsRule>
          <CorsRule><AllowedOrigins>*</AllowedOrigins><AllowedMethods>GET,PUT</AllowedMethods>
          <AllowedHeaders></AllowedHeaders><ExposedHeaders></ExposedHeaders><MaxAgeInSeconds>22</MaxAgeInSeconds></CorsRule>
          <CorsRule><AllowedOrigins>https://app.example.test</AllowedOrigins><AllowedMethods>PUT</AllowedMethods>
          <AllowedHeaders></AllowedHeaders><ExposedHeaders></ExposedHeaders><MaxAgeInSeconds>33</MaxAgeInSeconds></CorsRule></Cors></StorageServiceProperties>
        setup: true
      - request: example
        expect: {headers: {access-control-max-age: 22}}
      - request: example
        headers: {access-control-request-method: GET}
        expect: {headers: {access-control-max-age: 11}}

  - id: later-rule-has-the-header
    title: A header that only a later rule has is refused
    covers: [first-rule]
    prepare: false
    steps:
      - request: PUT /?restype=service&comp=properties
        headers: {content-type: application/xml}
        body: >-
          <StorageServiceProperties><Cors><CorsRule><AllowedOrigins>https://app.example.test</AllowedOrigins><AllowedMethods>PUT</AllowedMethods>
          <AllowedHeaders>x-ms-blob-type</AllowedHeaders><ExposedHeaders></ExposedHeaders><MaxAgeInSeconds>60</MaxAgeInSeconds></CorsRule>
          <CorsRule><AllowedOrigins>https://app.example.test</AllowedOrigins><AllowedMethods>PUT</AllowedMethods>
          <AllowedHeaders>x-ms-range</AllowedHeaders><ExposedHeaders></ExposedHeaders><MaxAgeInSeconds>60</MaxAgeInSeconds></CorsRule></Cors></StorageServiceProperties>
        setup: true
      - request: example
        headers: {access-control-request-headers: x-ms-range}
        expect: *refused
        control: {headers: {access-control-request-headers: x-ms-blob-type}}

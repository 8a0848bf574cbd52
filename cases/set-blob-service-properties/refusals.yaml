operation: set-blob-service-properties
anchors:
  not-stored: &not-stored
    request: GET /?restype=service&comp=properties
    expect:
      status: 200
      xml:
        StorageServiceProperties/DeleteRetentionPolicy[Days=123]: {count: 0}
  # The control, which has to follow the look at the settings.
  corrected: &corrected {request: example, setup: true}
cases:
  - id: auth-anonymous
    title: A request with no credential is refused, and nothing is stored
    covers: [auth-required]
    steps:
      - request: example
        auth: none
        expect: {any_of: [{status: 401, error_code: NoAuthenticationInformation}, {status: [403, 404, 409]}]}
      - *not-stored
      - *corrected

  - id: empty-document
    title: A root with nothing between its tags is not refused, and changes nothing
    covers: [empty-document]
    steps:
      - request: example
        body: <StorageServiceProperties><DeleteRetentionPolicy><Enabled>true</Enabled><Days>5</Days></DeleteRetentionPolicy></StorageServiceProperties>
        effect: false
        setup: true
      - request: example
        body: <StorageServiceProperties></StorageServiceProperties>
        effect: false
      - request: GET /?restype=service&comp=properties
        expect: {status: 200, xml: {StorageServiceProperties/DeleteRetentionPolicy/Days: 5}}

  - title: A body that ${row.what} is refused
    covers: [document]
    table:
      - id: no-settings
        what: is one empty tag
        body: <StorageServiceProperties />
        code: InvalidXmlDocument
      - id: unclosed-document
        what: is not well-formed
        body: <StorageServiceProperties><DeleteRetentionPolicy><Enabled>true</Enabled><Days>123</Days></DeleteRetentionPolicy>
    steps:
      - request: example
        body: ${row.body}
        expect: {status: 400, error_code: "${row.code}"}
      - *not-stored
      - *corrected

  - title: An account SAS without ${row.what} is refused
    covers: [account-sas]
    table:
      - {id: account-sas-permission, what: the permission w, sas: {account_sas: rdlac}, code: AuthorizationPermissionMismatch}
      - {id: account-sas-resource-type, what: the resource type s, sas: {account_sas: w, resource_types: co}, code: AuthorizationResourceTypeMismatch}
    steps:
      - request: example
        auth: ${row.sas}
        expect: {status: 403, error_code: "${row.code}"}
      - *not-stored
      - request: example
        auth: {account_sas: w, resource_types: s}

  - id: no-credential
    title: At version 2019-07-07, a request with no credential is told that there is no such resource
    covers: [owner-only]
    steps:
      - request: example
        auth: none
        headers: {x-ms-version: 2019-07-07}
        expect:
          any_of:
            - {status: 404, error_code: ResourceNotFound}
            - {status: 409, error_code: PublicAccessNotPermitted}
      - *not-stored
      - *corrected

  - id: other-key
    title: A request that is signed with another key is refused
    covers: [owner-only]
    steps:
      - request: example
        auth: wrong-key
        expect: {status: 403, error_code: AuthenticationFailed}
      - *not-stored
      - *corrected

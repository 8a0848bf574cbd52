# What an editor shows on hover. Each section describes the keys of one kind of map, or the values of one choice.

file:
  cases: The cases of this file.
  operation: The id of the operation under test, such as put-blob, for the cases that name none.
  operations: Several operations, for the cases that name none. Each gets a copy of those cases.
  tags: Tags that every case in the file gets, in addition to its own.
  requires: Capabilities that every case in the file needs, in addition to its own.
  since: Every case in the file is skipped at API versions older than this date.
  anchors: &anchors A place to define YAML anchors. Nothing here runs.

case:
  id: The case's name, of ASCII letters, digits, -, _ and dots. The full id puts the operation, or else the file's name, before it.
  title: One sentence that says what should be true.
  steps: The steps, in order. The first answer that differs decides the outcome.
  covers: The ids of the rules that the case tests. `blobspec coverage OPERATION` lists them.
  given: Fixtures by name. These blobs, containers or bytes are made before the first step.
  table: Rows, each of which gets a copy of the case. ${row.NAME} stands for the row's value.
  operation: The id of the operation under test, such as put-blob. Its spec has the rules and the example.
  operations: Several operations, each of which gets a copy of the case. An item is an id, or a map whose values are ${op.NAME}.
  tags: Any words, for --tag to select by. A case tagged slow, overnight, disputed or account-settings runs only when asked for.
  since: The case is skipped at API versions older than this date.
  before: The case is skipped at this API version and all newer ones.
  requires: Capabilities without which the case is skipped. Most follow from the case itself, and need not be listed.
  prepare: With false, the example's prepare steps are left out.
  evidence: How well Azure's own answers support the case.

evidence:
  recorded: Azure was recorded giving the answer that the case demands.
  reported: A public report quotes that answer.
  documented: The case rests on the documentation, on what a shipped client needs, or on a recording of a request that is only similar.

call: &call
  request: METHOD /path?query, with the path relative to the account. Or `example`, for the operation's example request.
  path: Replaces the request's path, and keeps its query.
  query: Query parameters to add or replace. Their values are percent-encoded.
  headers: Request headers to add or replace. A list sends the header once for each value.
  omit: Headers or query parameters to take out of the request, such as x-ms-version.
  body: "The bytes to send: text, a map such as {pattern: 1KiB} or {of: FIXTURE}, or a list of these."
  batch: The sub-requests of a Blob Batch.
  verbatim: With true, the path and the header names are sent exactly as written.
  auth: "The credential for this request: a name such as none, or a SAS such as {sas: rw} or {account_sas: rw}."
  expect: What the answer must show.
  capture: "Variables to set from the answer. Each value is a header's name, `status`, or {xml: PATH}."
  effect: With false, the example's own expectations and its effect steps are left out.

step:
  <<: *call
  control: The same request with its fault corrected, which must succeed. Give only what changes, or write `example`.
  setup: With true, the step only prepares. It expects 2xx by default, and if its answer differs the case is blocked.
  until: Sends the request again until the answer meets these expectations. That answer must then meet `expect`.
  within: How long `until` may take. The default is 60s.
  repeat: How many times to send the request, or to run `steps`. ${index} counts from 0.
  parallel: How many of the repeated requests may be in flight at once. The default is 1.
  distinct: With `repeat`, headers that must have a different value in every answer.
  tally: "With `repeat`, how often each status must come, as in {201: 1, 412: 7}."
  when: "The step runs only if each of these variables meets its matcher, as in {copy_status: pending}."
  wait: A time to wait, in ms, s, m or h. Or next-second, to let the server's clock move to another second.
  skip: Ends the case as skipped, with this reason. Use it with `when`.
  concurrent: Requests to send at once. They cannot have `control` or `unchanged`.
  steps: A group of steps to run `repeat` times.

control:
  example: Sends the operation's example with no change.

capture:
  xml: An XML path. The variable gets the first value that it selects.

sub-request:
  <<: *call
  request: METHOD /path?query, with the path relative to the account.
  auth: The credential for this sub-request. The default is the step's.
  repeat: How many copies of the sub-request the batch has. ${index} counts from 0.

auth:
  default: The run's credential.
  none: No credential.
  key: Shared Key, with the account's key.
  wrong-key: Shared Key, with a key that is not the account's.
  bearer: The run's Entra ID token.

sas:
  sas: The permissions of a service SAS, such as rw. It is for the blob or container that the request names.
  delegated: With true, it is a user delegation SAS, signed with the key from the case's latest Get User Delegation Key.
  resource: What the service SAS is for.
  for: A fixture to sign the SAS for, in place of what the request names.
  account_sas: The permissions of an account SAS, such as rw.
  services: The services that the account SAS covers. The default is b.
  resource_types: The resource types that the account SAS covers. The default is sco.
  expired: With true, the SAS has expired.
  tampered: With true, the signature is wrong.
  fields: "More fields to sign and send, as in {rsct: text/plain}. A field whose value is empty is left out."

resource:
  blob: One blob (sr=b).
  container: A container and its blobs (sr=c).
  snapshot: One snapshot (sr=bs).

expect:
  status: A status such as 201, a class such as 4xx, or a list of which one must come.
  error_code: An error code, or a list of which one must come. It is read from x-ms-error-code, or else from the body.
  headers: "For each header of the answer, its exact value or a matcher such as {present: true}."
  body: "The exact content of the answer's body. Or {one_of: [...]}, or {contains: TEXT}."
  xml: For each XML path, such as EnumerationResults/Blobs/Blob/Name, a value, a matcher or a list of values.
  parts: An expectation for each part of a batch's answer. A key is a Content-ID, a range such as 1-3, or `none`.
  any_of: A list of expectations, of which at least one must hold.
  unchanged: Fixtures that must be the same after the request as before it. `container` is the case's own container.

body:
  one_of: The body must be one of these contents.
  contains: The body must have this text in it.

nodes:
  count: The path must select this many nodes.
  unordered: The path must select exactly these values, in any order.

matcher:
  equals: The value must be exactly this.
  one_of: The value must be one of these.
  not: The value must be there, and be none of these.
  contains: The value must have this text in it.
  matches: The value must match this regular expression from start to end.
  format: The value must have this format.
  same_etag: The value must be this ETag, whether or not either has quotes.
  after: The value must be a date later than this one.
  not_before: The value must be this date or a later one.
  not_after: The value must be this date or an earlier one.
  optional: With true, the value may be missing. If it is there, it must meet the other keys.
  absent: With true, the value must be missing.
  present: With true, the value must be there.

format:
  etag: An ETag in double quotes.
  unquoted-etag: An ETag without quotes.
  http-date: An RFC 1123 date, such as Wed, 31 Jan 2024 12:00:00 GMT.
  iso-date: An ISO 8601 date and time, as snapshot ids are.
  uuid: A UUID, with its hyphens.
  integer: A whole number, with no leading zero.
  boolean: The word true or false, in lower case.
  md5: 16 bytes in base64.
  crc64: 8 bytes in base64.

option: &option
  name: The blob's name, not percent-encoded. The default is the fixture's name.
  container: The container fixture to put the blob in. The default is the case's own container.
  content: "The blob's bytes: text, a map such as {pattern: 1KiB}, or a list of these."
  blocks: In place of `content`, a list of contents that are written as one block each.
  uncommitted: A list of contents, which are staged as blocks and not committed.
  size: The page blob's size, such as 2KiB. The default is the content's, rounded up to a multiple of 512.
  sequence_number: The page blob's sequence number.
  sealed: With true, the append blob is sealed.
  metadata: Metadata names and values, without x-ms-meta-.
  tags: Blob index tags, as a map.
  headers: More headers for the request that creates the blob.
  snapshot: With true, a snapshot is taken once the content is there. ${NAME.snapshot} is its id.
  lease: The state of the blob's lease. ${NAME.lease_id} is its id.
  tier: An access tier, such as Cool. It is set last.
  exists: With false, the case gets the container's name, and the container is not created.
  public: The container's level of public access.

fixture:
  <<: *option
  block_blob: A block blob.
  page_blob: A page blob.
  append_blob: An append blob.
  absent: A blob name at which there is no blob.
  container: With a map, a further container. With a name, the container fixture to put the example's blob in.
  bytes: "Content with a name, which is not uploaded. Use it as {of: NAME} or ${md5(NAME)}."

lease:
  active: A lease that never expires.
  breaking: A lease that is being broken, for 60 s.
  broken: A lease that has been broken.
  released: A lease that was acquired and released.
  expired: A lease that has run out. It takes 16 s to build.

public:
  blob: Anyone may read its blobs.
  container: Anyone may read its blobs, and list them.

content:
  pattern: This many generated bytes, such as 1KiB or 4MiB+512. No two pages of them are alike.
  seed: Chooses the pattern's label. In a fixture, the default is the fixture's name.
  zeros: This many zero bytes.
  base64: Any bytes, in base64.
  of: The content that this fixture was given.
  range: With `of`, the part to take, such as 512-1023. Both ends are included.

requires:
  premium: A premium page blob account.
  standard: A standard account with a flat namespace.
  premium-block: A premium block blob account.
  hierarchical: An account with a hierarchical namespace.
  flat: An account without a hierarchical namespace.
  zone-redundant: An account whose SKU ends in ZRS.
  soft-delete: Soft delete for blobs is known to be on.
  no-soft-delete: Soft delete for blobs is known to be off.
  block-blobs: The account can hold block blobs.
  append-blobs: The account can hold append blobs.
  page-blobs: The account can hold page blobs.
  snapshots: Snapshots work, without the limits of a premium account.
  tags: Blob index tags work.
  tiers: The standard access tiers work.
  archive: The archive tier works.
  public-access: Anonymous reads can be allowed.
  shared-key: The run has the account key.
  signed-sas: The run has a key or a token with which to make a SAS.
  bearer: The run has an Entra ID token.
  encryption-scope: The run was given the name of an encryption scope.
  https: The endpoint's URL is HTTPS.
  http: The endpoint's URL is plain HTTP.

spec:
  operation: The operation's name, such as Put Blob. Its id is that name in lower case with hyphens.
  topic: The subject of rules that several operations share.
  docs: The URL of Microsoft's page that the rules come from.
  since: The first API version that has the operation. At older ones, all its cases are skipped.
  tags: Tags that all the operation's cases get.
  example: "One valid request of the operation, which cases send with `request: example`."
  rules: Statements about what Azure does, each with its evidence.
  anchors: *anchors

example:
  <<: *call
  given: The example's fixtures. By convention, the blob that it acts on is `blob`, and a copy source is `source`.
  prepare: Set-up steps that run after the fixtures are built.
  request: METHOD /path?query, with the path relative to the account.
  status: The status of a success. It is a list where timing decides which answer is right.
  expect: What else a successful answer must show.
  effect: Steps that read back what the request did.

rule:
  id: A name that no other rule of the operation has. Cases list it under `covers`.
  rule: The statement, in your own words.
  documented: The section of the documentation page that states the rule.
  docs: The URL of that page, if it is not the spec's.
  observed: A recording of real Azure that shows the rule, or a list of them.
  reported: A public report that quotes Azure's answer, or a list of them.
  relied_on_by: A shipped client that needs the rule, with its version, or a list of them. It never raises a case's level of evidence.
  differs: How Azure differs from its documentation on this point.
  untestable: Why no client can check the rule. A rule without this key needs a case.
  guard: "`true` says that a request which the rule refuses would do harm, so that reports rank its acceptance high."
  operations: In a spec with `topic`, the ids of the operations that have this rule.

citation:
  answer: Azure's status, and its error code if there is one, as in 412 ConditionNotMet.
  version: The x-ms-version of that answer.
  recording: An SDK's test recording, as OWNER/REPO:PATH.
  source: The report's URL, or OWNER/REPO:PATH of a recording that is outside the checked set.
  operation: The id of the operation that got the answer, if it is not the spec's.

yaml:
  merge: Merges in the keys of an anchored map.

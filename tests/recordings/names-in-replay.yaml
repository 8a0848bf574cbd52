# Headers and elements that the built-in endpoint sends in a replayed test though Azure did not (`adds`), or the reverse (`lacks`).

# The recorded account
"*/lacks-{access-control-allow-origin,access-control-expose-headers,vary}": >-
  The account had CORS rules before the test began.
"*/lacks-{x-ms-last-access-time,Properties.LastAccessTime}": >-
  The account tracks reads, which only the management API can switch on.
"{put-blob,put-block-list,copy-blob-from-url,get-blob,get-blob-properties}/*/lacks-x-ms-{version-id,is-current-version}": >-
  A preview account gave version ids at API version 2019-10-10. The docs have them from 2019-12-12.
get-blob-service-properties/200/adds-access-control-allow-origin: >-
  The test had just set a CORS rule, which Azure takes up to 30 seconds to apply.

# Azure did both
"{append-block-from-url,put-page-from-url,put-page}/201/*-{content-md5,x-ms-content-crc64}": >-
  With no checksum in the request, Azure gave the MD5 on some accounts and the CRC64 on others, at one API version. The cases accept both.
"list-blobs/200/adds-{Blob.OrMetadata,Properties.Content-CRC64}": >-
  Azure sent these in most listings of the API version that brought them, and left them out of some.
"get-container-properties/200/adds-x-ms-{default-encryption-scope,deny-encryption-scope-override}": >-
  At API version 2019-02-02, Azure sent these in 20 answers and left them out of 2.

# Azure has stopped, and no page has it
"*/lacks-{x-ms-tag-count,Properties.TagCount}": >-
  Before tags were released, some accounts gave a count of 0. None does from API version 2019-12-12 on.
"get-blob-properties/200/{adds,lacks}-x-ms-access-tier*": >-
  Up to API version 2018-11-09, Azure gave a tier for a standard page blob and none for a snapshot. Later recordings have the reverse.
"{get-blob,get-blob-properties}/*/lacks-x-ms-snapshot": >-
  Some reads of a snapshot have it at API version 2018-11-09, and none at a later one.
get-page-ranges/304-ConditionNotMet/lacks-content-type: >-
  Azure sent it with no body up to API version 2019-12-12, and not at later ones.
get-page-ranges/200/lacks-PageList.NextMarker: >-
  The difference of a managed disk's snapshots has it at API version 2019-07-07, and not at 2021-08-06.
list-blobs/200/lacks-Properties.LeaseStatus: >-
  In 2019, a blob that was deleted under a lease had the element, with nothing in it. No other deleted blob has it.

# The recording
lease-container/201/adds-x-ms-lease-id: >-
  It is missing from six answers of the JavaScript SDK's recorder, and is in all others.
find-blobs-by-tags-in-container/200/adds-Blobs.Blob: >-
  Azure's index of tags lags, and had not got the blobs yet.

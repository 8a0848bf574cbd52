# Headers and elements that the built-in endpoint sends to the suite though no recorded answer of that kind has them (`adds`),
# or leaves out though every such answer has them (`lacks`).

# No recording has such an API version
"*-CannotVerifyCopySource/adds-{Error.CopySource*,x-ms-copy-source-*-code}": They come from version 2024-08-04 on.
"*/adds-x-ms-structured-{body,content-length}": They come from version 2025-01-05 on.
"{put-blob,put-block,put-page,append-block}/400-Crc64Mismatch/lacks-Error.*Crc": >-
  The refused body is a structured one, which has several checksums and comes from version 2025-01-05 on.
get-user-delegation-key/200/adds-UserDelegationKey.SignedDelegatedUserTid: It comes from version 2026-04-06 on.
"*/adds-{x-ms-smart-access-tier,Properties.SmartAccessTier}": They come from version 2026-06-06 on.
"get-blob/*/adds-x-ms-access-tier*": Get Blob has them from version 2026-10-06 on.
get-blob-service-properties/200/adds-StorageServiceProperties.Metrics: It is the name of HourMetrics before version 2013-08-15.
set-blob-tier/409-BlobBeingRehydrated/adds-x-ms-error-code: This refusal was recorded only at version 2017-04-17, which is before the header.

# No recording has such a request
"preflight-blob-request/200/lacks-recordings": No recording has a preflight.
"{get-blob,get-blob-properties,put-blob}/*/adds-access-control-*": They are documented for a request with an Origin that a CORS rule allows.
"*/adds-{x-ms-copy-status-description,Properties.CopyStatusDescription}": They are documented for a copy that failed.
"list-blobs/200/adds-Properties.{Owner,Group,Permissions,Acl}": They are documented for include=permissions.
"{get-blob/200/adds-x-ms-expiry-time,list-blobs/200/adds-Properties.Expiry-Time}": Only Get Blob Properties was recorded on a blob that has an expiry time.
put-blob-from-url/201/adds-x-ms-encryption-scope: It is documented for a request that names a scope.
find-blobs-by-tags-in-container/200/lacks-Blobs.Blob: The search finds nothing.

"*/lacks-{access-control-allow-origin,access-control-expose-headers,vary}": >-
  Every recording of that answer is from an account with CORS rules, which most cases run without.

# The operations on the account's settings, and Preflight Blob Request.
get-blob-service-stats/ignores-header-x-ms-version: The primary refuses the operation in the same way at every version.

"preflight-blob-request/*-header-{date,x-ms-request-id,x-ms-version}": The page lists none of these for a preflight, and no recording shows one.
preflight-blob-request/ignores-credential: A preflight is meant to ignore it.
preflight-blob-request/ignores-parameter-snapshot: A preflight is meant to ignore what its URL names.
preflight-blob-request/succeeds-without-effect: A preflight has no effect.
preflight-blob-request/swaps-code-400-MissingRequiredHeader: The page gives only the status for a malformed preflight, and no recording shows the code.
preflight-blob-request/swaps-code-403-CorsPreflightFailure: The page gives only the status where no rule matches, and no recording shows the code.

set-blob-service-properties/ignores-header-content-type: The page does not ask for the header. Cases send it as the SDKs do.
set-blob-service-properties/swaps-code-400-InvalidXmlNodeValue: The page names no code for a CORS rule that is past its limits, and no recording shows one.
get-blob-service-properties/corrupts-element-AllowPermanentDelete: Only the cases of Delete Blob set it, and they judge it by its effect.
"get-blob-service-properties/corrupts-element-{Delete,Enabled,Read,Version,Write}": The run cannot confirm that it has put the settings back, so it stops with a warning before the case has a verdict.

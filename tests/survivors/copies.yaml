# Copy Blob, Abort Copy Blob, Copy Blob From URL and Put Blob From URL.
copy-blob/swaps-*-40[13]-CannotVerifyCopySource: The page gives no status or code for a source that may not be read, and no recording of this operation shows one.

abort-copy-blob/swaps-code-400-InvalidHeaderValue: The page names no code for an action other than abort, and no recording shows one.
abort-copy-blob/swaps-code-400-MissingRequiredHeader: The page names no code for a request with no action, and no recording shows one.

"{copy,put}-blob-from-url/swaps-*-400-CannotVerifyCopySource": The docs allow only Bearer for the source, but give no status or code for another scheme.
"{copy,put}-blob-from-url/swaps-status-40[13]-CannotVerifyCopySource": The docs give no status for a source that may not be read, and Azure's has changed over the years.
"{copy,put}-blob-from-url/swaps-code-409-InvalidInput": The pages give only the status for COPY together with x-ms-tags, and no recording shows the code.

copy-blob-from-url/swaps-code-400-InvalidHeaderValue: The page names no code for a source that is no URL, or is over 2 KiB long.
copy-blob-from-url/swaps-*-409-InvalidBlobType: The page allows only block blobs, but gives no status or code for a destination of another type.

put-blob-from-url/ignores-header-x-ms-blob-content-length: The operation has no such header. It is sent only so that a request for a page blob has no fault but its type.
put-blob-from-url/swaps-code-400-InvalidHeaderValue: The page names no code for another blob type, a body, a bad source URL or a key's wrong hash.
put-blob-from-url/swaps-*-400-MissingRequiredHeader: The page requires all three headers of a customer-provided key, but gives no status or code for a missing one.
put-blob-from-url/swaps-status-411-MissingContentLengthHeader: The page gives 400 for a Content-Length that is not 0, and the error table 411 for a missing one. Both are accepted.
"{get-blob,get-blob-properties}/corrupts-header-x-ms-copy-status-description": The docs give only examples of the text, so the cases check its form.
list-blobs/corrupts-element-CopyStatusDescription: The docs give only examples of the text, so the case checks its form.

# Conditions and request parameters that operations share.
"*/ignores-parameter-timeout": A timeout shows only when the server is slower than it, and a client cannot make the server slow.
"{get-blob-properties,set-blob-tags}/swaps-code-400-InvalidHeaderValue": The docs give only the status for an x-ms-if-tags that breaks the grammar, and no recording shows one.
get-blob/swaps-code-400-MultipleConditionHeadersNotSupported: The docs give only the status for several times in one condition, and no recording shows one.
"{get-blob,get-blob-properties}/ignores-header-accept*": Azure ignores these too. The cases send them to see that they do no harm.
"{put-block,append-block}/ignores-header-content-type": A block has no type, so ignoring it is right.
append-block/ignores-header-x-ms-meta: No source says that an append stores metadata. A client sends it, and needs only the success.
"*/ignores-header-expect": The HTTP server has sent 100 Continue before the fault sees the request.
"*/swaps-code-411-MissingContentLengthHeader": An HTTP server may refuse a request with no Content-Length before the service can give it a code.
"{snapshot-blob,lease-blob,undelete-blob,set-blob-*,append-*,put-block*,put-page*}/ignores-header-x-ms-blob-type": The header belongs to Put Blob, so ignoring it is right. The cases send it to see that it does no harm.
"{put-page,set-blob-metadata}/ignores-header-content-type": These requests set no content type, so ignoring it is right.

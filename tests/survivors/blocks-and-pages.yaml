# Staging, committing and listing blocks; writing and listing pages.
"{put-block,put-block-from-url,put-block-list,put-page}/swaps-code-400-BothCrc64AndMd5HeaderPresent": The pages give only the status for two checksums at once, and no recording shows the code.
"{put-block-from-url,put-block-list}/swaps-code-400-Crc64Mismatch": The pages give only the status for a wrong CRC64, and no recording of these operations shows one.
"{put-block,put-block-from-url}/swaps-code-400-InvalidBlobOrBlock": The pages give only the status for a block id of another length.
"{put-block,put-block-from-url}/swaps-code-400-OutOfRangeInput": The pages name no code for a block id of more than 64 bytes.
"{put-block-list,get-block-list}/swaps-status-40[09]-InvalidBlobType": The pages give 400 for a blob of another type, and the error table 409. Both are accepted.
get-page-ranges/swaps-status-409-InvalidBlobType: The error table gives 409 for a blob of another type, and Get Block List's page 400. Both are accepted.

put-block-from-url/swaps-code-400-InvalidQueryParameterValue: The error table has InvalidBlockId for an id that is not base64, and Azure's other code was recorded for Put Block alone.
put-block-from-url/swaps-*-400-UnsupportedHeader: The page gives the first version that has the operation, but not the answer at an earlier one.
put-block-from-url/swaps-status-411-MissingContentLengthHeader: The page gives 400 for a Content-Length that is not 0, and the error table 411 for a missing one. Both are accepted.
put-block-from-url/swaps-*-400-CannotVerifyCopySource: The docs allow only Bearer for the source, but give no status or code for another scheme.
put-block-from-url/swaps-status-40[13]-CannotVerifyCopySource: The docs give no status for a source that may not be read.

put-block-from-url/swaps-*-416-CannotVerifyCopySource: Neither the page nor a recording gives the answer to a source range that starts past the source's end.

get-block-list/swaps-code-400-InvalidQueryParameterValue: The page gives only the status for an unknown blocklisttype, and no recording shows one.
put-block-list/ignores-header-content-type: It describes the list and has no effect. A case sends it to show that it does not become the blob's.

put-page/swaps-code-400-InvalidQueryParameterValue: The docs say that a snapshot is read-only, but name no code, and no recording of this operation shows one.
put-block-from-url/swaps-*-413-RequestBodyTooLarge: The page gives the largest block, but no status or code for a larger one, and no recording shows one.

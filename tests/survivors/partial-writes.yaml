# Put Page From URL, Append Block From URL and Append Block.
"{put-page-from-url,append-block-from-url,append-block}/swaps-code-400-BothCrc64AndMd5HeaderPresent": The pages give only the status for two checksums at once, and no recording shows the code.
"{put-page-from-url,append-block-from-url,append-block,put-blob}/swaps-*-400-InvalidInput": The docs say that a customer-provided key needs HTTPS, but give no status or code for one sent over HTTP.
append-block/swaps-*-409-BlobCustomerSpecifiedEncryptionMismatch: Neither the page nor a recording of this operation gives the answer to a key other than the blob's.
"{put-page-from-url,append-block-from-url,append-block}/swaps-code-409-BlobDoesNotUseCustomerSpecifiedEncryption": The code is on none of the pages, and was recorded for Set Blob Metadata alone.
append-block/swaps-status-400: The page gives the first version that has the operation, but not the answer at an earlier one.

"{put-page-from-url,append-block-from-url}/swaps-*-400-UnsupportedHeader": The pages give the first version that has the operation, but not the answer at an earlier one.
"{put-page-from-url,append-block-from-url}/swaps-status-411-MissingContentLengthHeader": The pages give 400 for a Content-Length that is not 0, and the error table 411 for a missing one. Both are accepted.
"{put-page-from-url,append-block-from-url}/swaps-code-400-Crc64Mismatch": The pages give only the status for a wrong source CRC64, and no recording shows one.
"{put-page-from-url,append-block-from-url}/swaps-code-413-RequestBodyTooLarge": The pages give only the status for a source range that is too large, and no recording shows one.
"{put-page-from-url,append-block-from-url}/swaps-*-400-CannotVerifyCopySource": The docs allow only Bearer for the source, but give no status or code for another scheme.
"{put-page-from-url,append-block-from-url}/swaps-status-40[13]-CannotVerifyCopySource": The docs give no status for a source that may not be read, and Azure's has changed over the years.
append-block-from-url/swaps-*-416-CannotVerifyCopySource: Neither the page nor a recording of this operation gives the answer to a source range that starts past the source's end.
"{put-page,append-block}-from-url/ignores-header-x-ms-file-request-intent": It is meant to be ignored, unless the source is in a file share.
"{put-block,put-page}/swaps-*-400-InvalidInput": &structured No source gives the answer to a faulty structured body, so the cases accept any 4xx.
put-block/swaps-*-400-MissingRequiredHeader: *structured

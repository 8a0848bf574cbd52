# Reading, writing and deleting whole blobs, and their properties, metadata, tags and tiers.
"{get-blob,get-blob-properties,get-blob-metadata,set-blob-metadata}/swaps-*-409-BlobCustomerSpecifiedEncryptionMismatch": Neither the pages nor a recording give the answer to a key other than the blob's.

get-blob/swaps-code-400-OutOfRangeInput: The page gives only the status for the checksum of a range over 4 MiB, and no recording shows one.
"{get-blob,get-blob-properties}/corrupts-header-x-ms-{owner,group}": The owner and the group depend on the credential, so the case asks only that they are there.

put-blob/swaps-status-400: The page gives the first version that has append blobs, but not the answer at an earlier one.
put-blob/swaps-code-400-InvalidUri: The naming rules give only the status for a name with a control character.
put-blob/swaps-code-400-OutOfRangeInput: The naming rules give only the status for a name that is too long or too deep.
put-blob/swaps-code-400-UnsupportedHeader: The page gives only the status for x-ms-blob-content-length on a block or append blob.
"{put-blob,set-blob-tags}/swaps-code-400-BothCrc64AndMd5HeaderPresent": The pages give only the status for two checksums at once, and no recording shows the code.

set-blob-properties/swaps-code-400-MissingRequiredHeader: The page names no code for a sequence number without an action, or an action without its number.

set-blob-tags/ignores-header-content-type: The docs give no answer for a missing or other Content-Type, so every case sends the right one.
set-blob-tags/swaps-code-400-Crc64Mismatch: The page gives only the status for a wrong CRC64, and no recording of this operation shows one.
set-blob-tags/swaps-code-400-{InvalidTag,TagsTooLarge}: The page names no code for tags that break its limits, and no recording shows any.

set-blob-tier/swaps-*-400-InvalidQueryParameterValue: The page gives the first version that can set a snapshot's tier, but not the answer at an earlier one.

delete-blob/swaps-*-409-DirectoryIsNotEmpty: The docs say that only an empty directory can be deleted, but give no status or code.

//! Which of a recording's headers a case sends.

/// The starts of the Blob service's own headers. No other is sent, so no cookie or foreign token is.
const STANDARD: &str = "origin content- if- cache-control range access-control-request-";
const AFTER_X_MS: &str = "access-tier blob- content-crc64 copy- default-encryption-scope delete-snapshots deny-encryption-scope \
    encryption- expiry- file-request-intent if- lease- meta- page-write previous-snapshot-url proposed-lease-id range rehydrate-priority \
    requires-sync seal-blob sequence-number-action source- structured- tags undelete-source upn version";

pub fn is_sent(header: &str) -> bool {
    let (name, starts) = header
        .strip_prefix("x-ms-")
        .map_or((header, STANDARD), |name| (name, AFTER_X_MS));
    header != "content-length" && starts.split(' ').any(|start| name.starts_with(start))
}

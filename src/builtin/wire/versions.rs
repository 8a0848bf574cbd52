//! Which API version a request is for, and which headers that version has.

use http::HeaderMap;

use super::{Code, Result};
use crate::protocol::encoding::Query;
use crate::protocol::time::Timestamp;
use crate::protocol::version::ApiVersion;

const OLDEST: ApiVersion = ApiVersion::new(2009, 9, 19);
const YEAR_SECONDS: i64 = 365 * 24 * 3600;

/// After the newest known version, any date up to a year ahead counts as one, so that a new SDK is not turned away.
/// With a SAS, `api-version` wins over the header. The SAS's own version comes last.
pub fn version_of(headers: &HeaderMap, query: &Query, now: Timestamp) -> Result<ApiVersion> {
    let latest = now.plus_seconds(YEAR_SECONDS).iso();
    let parse = |text: &str| {
        let version = text.parse().ok()?;
        (version >= OLDEST && *text <= *latest).then_some(version)
    };
    let is_released =
        |version: &ApiVersion| ApiVersion::KNOWN.contains(version) || *version > ApiVersion::NEWEST;
    let in_header = headers.get("x-ms-version").map(|header| {
        let text = String::from_utf8_lossy(header.as_bytes());
        parse(&text).filter(is_released).ok_or_else(|| {
            let error = Code::InvalidHeaderValue.in_header("x-ms-version");
            error.detail("HeaderValue", text)
        })
    });
    let in_header = in_header.transpose()?;
    let in_query = query.get("api-version").and_then(parse);
    let version = match query.get("sig") {
        Some(_) => in_query.or(in_header),
        None => in_header.or(in_query),
    };
    Ok(version
        .or(query.get("sv").and_then(parse))
        .unwrap_or(OLDEST))
}

/// A header that is newer than the request's version is neither read nor sent.
pub fn has_header(version: ApiVersion, name: &str) -> bool {
    let (year, month, day) = match name.strip_prefix("x-ms-").unwrap_or(name) {
        "accept-ranges" => (2011, 8, 18),
        "lease-state" | "lease-duration" | "lease-break-period" | "proposed-lease-id" => {
            (2012, 2, 12)
        }
        "copy-id" | "copy-status" | "copy-progress" | "copy-completion-time" => (2012, 2, 12),
        "content-disposition" | "blob-content-disposition" => (2013, 8, 15),
        "server-encrypted" | "request-server-encrypted" => (2015, 12, 11),
        "incremental-copy" | "copy-destination-snapshot" => (2016, 5, 31),
        "access-tier" | "access-tier-inferred" | "access-tier-change-time" | "archive-status" => {
            (2017, 4, 17)
        }
        "error-code" | "delete-type-permanent" => (2017, 7, 29),
        "creation-time" | "has-legal-hold" | "has-immutability-policy" => (2017, 11, 9),
        "client-request-id" | "rehydrate-priority" => (2019, 2, 2),
        "content-crc64" | "source-content-crc64" | "range-get-content-crc64" => (2019, 2, 2),
        "encryption-key" | "encryption-key-sha256" | "encryption-algorithm" => (2019, 2, 2),
        "encryption-scope" | "default-encryption-scope" | "deny-encryption-scope-override" => {
            (2019, 2, 2)
        }
        "is-hns-enabled" => (2019, 7, 7),
        "version-id" | "is-current-version" | "blob-sealed" | "seal-blob" => (2019, 12, 12),
        "tags" | "if-tags" | "source-if-tags" | "tag-count" => (2019, 12, 12),
        "copy-source-authorization" | "immutable-storage-with-versioning-enabled" => (2020, 10, 2),
        "expiry-time" | "last-access-time" => (2020, 2, 10),
        "legal-hold" => (2020, 4, 8),
        "immutability-policy-until-date" | "immutability-policy-mode" => (2020, 6, 12),
        "resource-type" => (2020, 10, 2),
        "copy-source-tag-option" => (2021, 4, 10),
        "copy-source-status-code" | "copy-source-error-code" => (2024, 8, 4),
        "access-tier-if-modified-since" | "access-tier-if-unmodified-since" => (2026, 4, 6),
        "smart-access-tier" => (2026, 6, 6),
        "previous-snapshot-url" => (2019, 7, 7),
        _ => return true,
    };
    version >= ApiVersion::new(year, month, day)
}

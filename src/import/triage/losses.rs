//! Notices what a recorder has dropped from a request.

use crate::import::recording::blobs::filler_length;
use crate::import::recording::entry::SANITIZED;
use crate::import::recording::exchange::Exchange;
use crate::import::recording::headers::is_sent;
use crate::protocol::checksum::{crc64, md5};
use crate::protocol::operation::Operation::*;

/// What a case would need to send it again.
pub fn lack(exchange: &Exchange) -> Option<&str> {
    let has_body =
        exchange.is_read() || exchange.request.body.is_some() || filler_length(exchange).is_some();
    erased_header(exchange).or(match exchange {
        _ if !has_body && exchange.is_upload() => {
            Some("its body, or a plain Content-Length of up to 1 GiB")
        }
        _ if !has_body => Some("its body"),
        _ if has_lost_its_source(exchange) => Some("x-ms-copy-source"),
        _ if has_lost_its_lease_id(exchange) => Some("x-ms-lease-id"),
        _ if !exchange.is(BlobBatch) || !exchange.succeeded() => None,
        _ if exchange.parts.is_empty() => Some("its sub-requests"),
        _ if exchange.parts.iter().any(|part| part.status == 0) => {
            Some("the answers to its sub-requests")
        }
        _ => None,
    })
}

/// Some recorders drop `x-ms-copy-source`, which leaves a copy looking like an upload of nothing.
fn has_lost_its_source(exchange: &Exchange) -> bool {
    let is_of_copy = |name: &String| {
        ["x-ms-source-", "x-ms-copy-source-", "x-ms-requires-sync"]
            .iter()
            .any(|start| name.starts_with(start))
    };
    let is_empty = exchange.request.body.as_ref().is_some_and(Vec::is_empty);
    let looks_like_copy = match exchange.operation {
        Some(IncrementalCopyBlob) => true,
        Some(PutBlob) if exchange.sent("x-ms-blob-type").is_none() => exchange.status != 400,
        Some(PutBlob | PutPage | PutBlock | AppendBlock) => {
            let stored_something = match exchange.is(PutBlock) || exchange.is(AppendBlock) {
                true => exchange.succeeded(),
                false => {
                    exchange
                        .got("content-md5")
                        .is_some_and(|hash| hash != md5([""]))
                        || exchange
                            .got("x-ms-content-crc64")
                            .is_some_and(|hash| hash != crc64([""]))
                }
            };
            exchange.request.headers.keys().any(is_of_copy)
                || exchange.has_code(&["CannotVerifyCopySource"])
                || (is_empty && stored_something)
        }
        _ => false,
    };
    looks_like_copy && exchange.sent("x-ms-copy-source").is_none()
}

/// Keys and tokens are made anew, so their values are not needed.
fn erased_header(exchange: &Exchange) -> Option<&str> {
    let is_needed = |name: &str| {
        is_sent(name) && !name.ends_with("encryption-key") && !name.ends_with("authorization")
    };
    let mut headers = exchange.request.headers.iter();
    headers
        .find(|(name, value)| *value == SANITIZED && is_needed(name))
        .map(|(name, _)| name.as_str())
}

fn has_lost_its_lease_id(exchange: &Exchange) -> bool {
    let needs_id = matches!(
        exchange.sent("x-ms-lease-action"),
        Some("renew" | "change" | "release")
    );
    needs_id && exchange.succeeded() && exchange.sent("x-ms-lease-id").is_none()
}

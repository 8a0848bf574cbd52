//! Decides whether a recording can stand alone, and which of its requests a case can repeat.

pub mod secrets;
mod written;

use self::written::Written;
use crate::import::reason::{LeftOut, Reason};
use crate::import::recording::entry::SANITIZED;
use crate::import::recording::exchange::Exchange;
use crate::import::recording::headers::is_sent;
use crate::import::translate::credential::is_unrepeatable_refusal;
use crate::protocol::checksum::{crc64, md5};
use crate::protocol::container_name;
use crate::protocol::operation::Level;
use crate::protocol::operation::Operation::*;

pub struct Triaged {
    pub kept: Vec<Exchange>,
    /// Requests that changed nothing and cannot be repeated: each one's number, and why.
    pub dropped: Vec<(usize, &'static str)>,
}

pub fn triage(exchanges: Vec<Exchange>) -> Result<Triaged, LeftOut> {
    let (mut kept, mut dropped) = (Vec::new(), Vec::new());
    let mut written = Written::new(&exchanges);
    for exchange in exchanges {
        let leave_out = |reason: Reason| reason.at(exchange.number);
        if let Some(reason) = obstacle(&exchange) {
            return Err(leave_out(reason));
        }
        match why_unrepeatable(&exchange, &written) {
            Some(why) => dropped.push((exchange.number, why)),
            None => {
                written.follow(&exchange).map_err(leave_out)?;
                kept.push(exchange);
            }
        }
    }
    match kept.is_empty() {
        true => Err(Reason::NoRequest.into()),
        false => Ok(Triaged { kept, dropped }),
    }
}

/// What rules the whole recording out.
fn obstacle(exchange: &Exchange) -> Option<Reason> {
    let is_unanswered = exchange.status < 200 || (exchange.status >= 500 && exchange.status != 503);
    let is_protection =
        |name: &String| name.starts_with("x-ms-immutability-policy") || name == "x-ms-legal-hold";
    let is_other_operation = exchange.url.service() == Some("dfs")
        || matches!(
            exchange.operation,
            None | Some(BlobBatch | RestoreContainer | RenameContainer)
        );
    Some(match exchange {
        _ if has_lost_a_value(exchange) => Reason::Incomplete,
        _ if exchange.is_read() => return has_short_page(exchange).then_some(Reason::ShortPage),
        _ if is_unanswered => Reason::UnknownOutcome,
        _ if exchange.request.body.is_none()
            || has_lost_its_source(exchange)
            || has_lost_its_lease_id(exchange) =>
        {
            Reason::Incomplete
        }
        _ if exchange.request.headers.keys().any(is_protection) => Reason::Protection,
        _ if exchange.has_code(&["PendingCopyOperation", "CopyIdMismatch"]) => Reason::PendingCopy,
        _ if !exchange.succeeded() => return None,
        _ if exchange.is(AbortCopyBlob) => Reason::PendingCopy,
        _ if is_other_operation => Reason::OtherOperation,
        _ if names_foreign_container(exchange) => Reason::ForeignContainer,
        _ => return None,
    })
}

/// Some recorders drop `x-ms-copy-source`, which leaves a copy looking like an upload of nothing.
fn has_lost_its_source(exchange: &Exchange) -> bool {
    let is_of_copy = |name: &String| {
        ["x-ms-source-", "x-ms-copy-source-", "x-ms-requires-sync"]
            .iter()
            .any(|start| name.starts_with(start))
    };
    let body = exchange.request.body.as_deref().unwrap_or_default();
    let looks_like_copy = match exchange.operation {
        Some(IncrementalCopyBlob) => true,
        Some(PutBlob) if exchange.sent("x-ms-blob-type").is_none() => exchange.status != 400,
        Some(PutBlob | PutPage | PutBlock | AppendBlock) => {
            let stored_something = match exchange.is(PutBlock) || exchange.is(AppendBlock) {
                true => exchange.succeeded(),
                false => {
                    exchange
                        .got("content-md5")
                        .is_some_and(|hash| hash != md5([body]))
                        || exchange
                            .got("x-ms-content-crc64")
                            .is_some_and(|hash| hash != crc64([body]))
                }
            };
            exchange.request.headers.keys().any(is_of_copy)
                || exchange.has_code(&["CannotVerifyCopySource"])
                || (body.is_empty() && stored_something)
        }
        _ => false,
    };
    looks_like_copy && exchange.sent("x-ms-copy-source").is_none()
}

/// Keys and tokens are made anew, so their values are not needed.
fn has_lost_a_value(exchange: &Exchange) -> bool {
    let is_needed = |name: &str| {
        is_sent(name) && !name.ends_with("encryption-key") && !name.ends_with("authorization")
    };
    let mut headers = exchange.request.headers.iter();
    headers.any(|(name, value)| value == SANITIZED && is_needed(name))
}

fn has_lost_its_lease_id(exchange: &Exchange) -> bool {
    let needs_id = matches!(
        exchange.sent("x-ms-lease-action"),
        Some("renew" | "change" | "release")
    );
    needs_id && exchange.succeeded() && exchange.sent("x-ms-lease-id").is_none()
}

fn has_short_page(exchange: &Exchange) -> bool {
    let root = exchange.xml.as_ref().filter(|_| exchange.is(ListBlobs));
    let has_marker = root
        .and_then(|root| root.child_text("NextMarker"))
        .is_some_and(|marker| !marker.is_empty());
    let count = root
        .and_then(|root| root.child("Blobs"))
        .map(|list| list.children.len().to_string());
    has_marker && count.as_deref() != Some(exchange.url.query.get("maxresults").unwrap_or("5000"))
}

fn names_foreign_container(exchange: &Exchange) -> bool {
    let is_ordinary = container_name::is_ordinary(&exchange.url.container);
    match exchange.url.level() {
        Level::Account => !exchange.url.raw_blob.is_empty(),
        // With no `restype`, it is a blob in the root container.
        Level::Container => !is_ordinary || exchange.url.query.get("restype").is_none(),
        Level::Blob => !is_ordinary,
    }
}

/// Only asked of a request that changed nothing, or that `obstacle` has let through.
fn why_unrepeatable(exchange: &Exchange, written: &Written) -> Option<&'static str> {
    let url = &exchange.url;
    let is_about_account = matches!(exchange.operation, Some(ListContainers | FindBlobsByTags));
    // A recorder may give both endpoints one name, but only the secondary has statistics.
    let is_secondary = url.account.ends_with("-secondary")
        || (exchange.is(GetBlobServiceStats) && exchange.succeeded())
        || exchange.has_code(&["WriteOperationNotSupportedOnSecondary"]);
    Some(match exchange {
        _ if exchange.changed_something() => return None,
        _ if exchange.status < 200 || exchange.status >= 500 => "it met a passing fault",
        _ if is_secondary => "it went to the secondary endpoint",
        _ if written.is_elsewhere(exchange) => "it went to another account",
        _ if written.shows_earlier_container(exchange) => {
            "it shows a container as it was before the recording"
        }
        _ if url.service() == Some("dfs")
            || exchange.operation.is_none()
            || exchange.is(BlobBatch)
            || exchange.is(RestoreContainer)
            || exchange.is(RenameContainer) =>
        {
            "its operation cannot be imported"
        }
        _ if names_foreign_container(exchange) => "a case cannot own the container that it names",
        _ if exchange.is(PreflightBlobRequest) && !written.has_settings => {
            "its answer depends on the account's CORS rules"
        }
        _ if exchange.is(GetUserDelegationKey) && exchange.succeeded() => "its answer is a key",
        _ if is_about_account
            && url
                .query
                .get("marker")
                .is_some_and(|marker| !marker.is_empty()) =>
        {
            "it pages through the whole account"
        }
        _ if is_unrepeatable_refusal(exchange) => {
            "the recording does not show why its credential was refused"
        }
        _ if exchange.is_read() && exchange.got("x-ms-copy-status") == Some("pending") => {
            "it polls a copy, which the case awaits"
        }
        _ => return None,
    })
}

//! Decides whether a recording can stand alone, and which of its requests a case can repeat.

mod losses;
pub mod secrets;
mod sources;
mod written;

use std::collections::BTreeMap;

use self::losses::lack;
use self::written::Written;
use crate::import::reason::{LeftOut, Reason};
use crate::import::recording::blobs::generation;
use crate::import::recording::exchange::Exchange;
use crate::import::translate::credential::is_unrepeatable_refusal;
use crate::protocol::container_name;
use crate::protocol::operation::Level;
use crate::protocol::operation::Operation::*;

pub struct Triaged {
    pub kept: Vec<Exchange>,
    /// Requests that changed nothing and cannot be repeated: each one's number, and why.
    pub dropped: Vec<(usize, &'static str)>,
    /// The numbers of the requests whose erased copy source was inferred.
    pub restored: Vec<usize>,
}

pub fn triage(mut exchanges: Vec<Exchange>) -> Result<Triaged, LeftOut> {
    let restored = sources::restore(&mut exchanges)?;
    let (mut kept, mut dropped) = (Vec::new(), Vec::new());
    let mut written = Written::new(&exchanges);
    for mut exchange in exchanges {
        if let Some(left_out) = obstacle(&exchange) {
            return Err(left_out);
        }
        if let Some(why) = why_unrepeatable(&exchange, &written) {
            dropped.push((exchange.number, why));
            continue;
        }
        if let Some(left_out) = exchange.parts.iter().find_map(obstacle) {
            return Err(left_out);
        }
        let count = exchange.parts.len();
        exchange
            .parts
            .retain(|part| why_unrepeatable(part, &written).is_none());
        if exchange.parts.len() < count {
            dropped.push((
                exchange.number,
                "that is, its parts that changed nothing and cannot be repeated",
            ));
        }
        if exchange.is(BlobBatch) && exchange.parts.is_empty() {
            continue;
        }
        exchange
            .with_parts()
            .try_for_each(|own| written.follow(own))?;
        kept.push(exchange);
    }
    match dropped.first() {
        _ if !kept.is_empty() => Ok(Triaged {
            kept,
            dropped,
            restored,
        }),
        Some((number, why)) => Err(Reason::NoRequest.because(format!("request {number}: {why}"))),
        None => Err(Reason::NoRequest.into()),
    }
}

/// What rules the whole recording out.
fn obstacle(exchange: &Exchange) -> Option<LeftOut> {
    let is_unanswered = exchange.status < 200 || (exchange.status >= 500 && exchange.status != 503);
    let is_protection =
        |name: &String| name.starts_with("x-ms-immutability-policy") || name == "x-ms-legal-hold";
    let reason = match exchange {
        _ if has_short_page(exchange) => Reason::ShortPage,
        _ if exchange.is_read() => return None,
        _ if is_unanswered => Reason::UnknownOutcome,
        _ if exchange.request.headers.keys().any(is_protection) => Reason::Protection,
        _ if exchange.has_code(&["PendingCopyOperation", "CopyIdMismatch"]) => Reason::PendingCopy,
        _ if !exchange.succeeded() => return None,
        _ if exchange.is_data_lake() => Reason::DataLake,
        _ if has_racing_parts(exchange) => Reason::RacingParts,
        _ if exchange.is(AbortCopyBlob) => Reason::PendingCopy,
        _ if is_other_operation(exchange) => Reason::OtherOperation,
        _ if names_foreign_container(exchange) => Reason::ForeignContainer,
        _ => return lack(exchange).map(|what| exchange.blame(Reason::Incomplete, what)),
    };
    Some(exchange.blame(reason, ""))
}

/// Azure has been recorded answering one such batch in two ways.
fn has_racing_parts(batch: &Exchange) -> bool {
    let mut seen = BTreeMap::<_, Vec<_>>::new();
    batch.parts.iter().any(|part| {
        let own = generation(&part.url);
        let earlier = seen.entry(part.url.place()).or_default();
        // What is done to a blob may reach its snapshots and versions.
        let meets = |(other, succeeded): &(Option<_>, bool)| {
            (*succeeded || part.succeeded()) && (own.is_none() || other.is_none() || *other == own)
        };
        let races = earlier.iter().any(meets);
        earlier.push((own, part.succeeded()));
        races
    })
}

fn is_other_operation(exchange: &Exchange) -> bool {
    matches!(
        exchange.operation,
        None | Some(RestoreContainer | RenameContainer)
    )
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
        Level::Container if exchange.is(BlobBatch) => !is_ordinary,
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
        _ if exchange.is_cached => "the browser answered it from its cache",
        _ if is_secondary => "it went to the secondary endpoint",
        _ if written.is_elsewhere(exchange) => "it went to another account",
        _ if written.shows_earlier_container(exchange) => {
            "it shows a container as it was before the recording"
        }
        _ if exchange.is_data_lake() => "it went to Data Lake's API",
        _ if is_other_operation(exchange) => "its operation cannot be imported",
        _ if exchange.is(BlobBatch) => "the whole batch was refused",
        _ if lack(exchange).is_some() => "the recorder dropped a part of it",
        _ if exchange.is(QueryBlobContents) && written.has_filler => {
            "it queries content that the case may not have"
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

//! Finds the blob that a copy source named, where the recorder erased it and only one can be meant.

use crate::import::reason::{LeftOut, Reason};
use crate::import::recording::blobs::{self, Blobs, Content};
use crate::import::recording::entry::SANITIZED;
use crate::import::recording::exchange::Exchange;
use crate::protocol::checksum::{crc64, md5};
use crate::protocol::encoding::{encode_component, encode_path};
use crate::protocol::operation::Operation::*;
use crate::suite::template::payload::Payload;

const HEADER: &str = "x-ms-copy-source";
/// More is not hashed or compared.
const MAX_COMPARED: u64 = 16 << 20;

/// Returns the numbers of the requests that got their source back.
pub fn restore(exchanges: &mut [Exchange]) -> Result<Vec<usize>, LeftOut> {
    let is_erased = |exchange: &Exchange| exchange.sent(HEADER) == Some(SANITIZED);
    if !exchanges.iter().any(is_erased) {
        return Ok(Vec::new());
    }
    let (mut blobs, mut restored) = (Blobs::default(), Vec::new());
    for exchange in exchanges {
        // Any other refusal may be about the erased URL itself.
        let reached_source = exchange.succeeded()
            || matches!(exchange.status, 304 | 412)
            || exchange.has_code(&["Md5Mismatch", "Crc64Mismatch"]);
        if is_erased(exchange) && reached_source {
            let found: Vec<String> = candidates(&blobs, exchange).take(2).collect();
            let matter = match &found[..] {
                [source] => {
                    exchange
                        .request
                        .headers
                        .insert(HEADER.into(), source.clone());
                    restored.push(exchange.number);
                    None
                }
                [] => Some("x-ms-copy-source, which no blob of the recording fits"),
                _ => Some("x-ms-copy-source, which several blobs fit"),
            };
            if let Some(matter) = matter.filter(|_| exchange.succeeded()) {
                return Err(exchange.blame(Reason::Incomplete, matter));
            }
        }
        let moved = blobs.follow(exchange);
        if let Some(copy) = restored.last()
            && contradicts(exchange, &blobs, moved)
        {
            let matter = format!(
                "its answer fits no blob that could be the erased {HEADER} of request {copy}"
            );
            return Err(exchange.blame(Reason::Incomplete, &matter));
        }
    }
    Ok(restored)
}

fn candidates(blobs: &Blobs, exchange: &Exchange) -> impl Iterator<Item = String> {
    let (target, hashes) = (exchange.url.place(), blobs::own_hashes(exchange));
    // A block or a page may come from the blob that gets it.
    let takes_part = matches!(
        exchange.operation,
        Some(PutBlockFromUrl | AppendBlockFromUrl | PutPageFromUrl)
    );
    let has_hashes = move |bytes: &Payload| {
        let is_its = |hash: &&str| *hash == md5(bytes.chunks()) || *hash == crc64(bytes.chunks());
        !is_comparable(bytes) || hashes.iter().all(is_its)
    };
    let fitting = blobs.all().filter(move |(place, generation, content)| {
        let is_possible = match generation {
            Some((name, _)) => *name == "snapshot" || !exchange.is(IncrementalCopyBlob),
            None => (takes_part || **place != target) && !exchange.is(IncrementalCopyBlob),
        };
        is_possible
            && content.as_ref().is_none_or(|all| {
                blobs::copied(exchange, all).is_some_and(|bytes| has_hashes(&bytes))
            })
    });
    fitting.map(|((container, name), generation, _)| {
        let query = generation.map(|(name, id)| format!("?{name}={}", encode_component(id)));
        exchange.url.beside(&format!(
            "/{container}/{}{}",
            encode_path(name),
            query.unwrap_or_default()
        ))
    })
}

/// The source may have been outside the recording after all.
fn contradicts(read: &Exchange, blobs: &Blobs, downloaded: Content) -> bool {
    let is_plain = read.succeeded()
        && !read.is_cached
        && read.got("x-ms-structured-body").is_none()
        && read.got("x-ms-copy-status") != Some("pending");
    if !is_plain || !(read.is(GetBlob) || read.is(GetBlobProperties)) {
        return false;
    }
    let bytes = downloaded
        .filter(is_comparable)
        .zip(read.response.body.as_ref());
    blobs
        .content(&read.url)
        .is_some_and(|all| blobs::size_differs(read, all))
        || bytes.is_some_and(|(own, recorded)| own.to_vec() != *recorded)
}

fn is_comparable(content: &Payload) -> bool {
    content.len() <= MAX_COMPARED && !blobs::has_filler(content)
}

//! Finds credentials in the data of a recording, which a case could not leave out.

use std::collections::BTreeSet;

use crate::endpoint::auth::redact::Redactor;
use crate::import::recording::exchange::Exchange;
use crate::protocol::encoding::decode;
use crate::protocol::operation::Operation::{BlobBatch, GetBlockList, PutBlockList};
use crate::support::secret;

/// A sanitizer's stand-in is shorter.
const SHORTEST: usize = 20;

/// A query parameter with one of these in its name holds a credential, ours or a gateway's.
const TELLING: [&str; 6] = ["sig", "key", "token", "secret", "password", "auth"];

/// The credentials that outlive a request. A Shared Key signature is found by its label.
fn credentials(exchange: &Exchange) -> impl Iterator<Item = String> {
    let headers = exchange
        .request
        .headers
        .iter()
        .filter_map(|(name, value)| match name {
            _ if name.ends_with("encryption-key") => Some(value.as_str()),
            _ if name.contains("authorization") => value.strip_prefix("Bearer "),
            _ => None,
        });
    let urls = exchange.source().into_iter().chain([exchange.url.clone()]);
    let signatures = urls.flat_map(|url| {
        let is_telling = |name: &str| TELLING.iter().any(|word| name.contains(word));
        let pairs = url.query.iter().filter(|(name, _)| is_telling(name));
        Vec::from_iter(pairs.map(|(_, value)| value.to_owned()))
    });
    let root = exchange
        .xml
        .as_ref()
        .filter(|root| root.name == "UserDelegationKey");
    let key = root.and_then(|root| root.child_text("Value"));
    headers.chain(key).map(str::to_owned).chain(signatures)
}

/// Those in a block list that is sent are among those that were put.
fn block_ids(exchange: &Exchange) -> impl Iterator<Item = String> {
    let root = exchange.xml.iter().filter(|_| exchange.is(GetBlockList));
    let blocks = root
        .flat_map(|root| &root.children)
        .flat_map(|list| &list.children);
    let listed = blocks.filter_map(|block| block.child_text("Name"));
    let ids = listed.chain(exchange.url.query.get("blockid"));
    ids.map(|id| id.replace(' ', "+"))
}

pub struct Secrets {
    used: Redactor,
    /// The block ids that have the shape of an account key.
    lookalikes: BTreeSet<String>,
}

impl Secrets {
    pub fn of(exchanges: &[Exchange]) -> Option<Self> {
        let all = exchanges
            .iter()
            .flat_map(Exchange::with_parts)
            .flat_map(credentials);
        let distinct: BTreeSet<String> = all.filter(|secret| secret.len() >= SHORTEST).collect();
        let ids = exchanges.iter().flat_map(block_ids);
        Some(Self {
            used: Redactor::new(distinct.iter().map(String::as_str)).ok()?,
            lookalikes: ids.flat_map(|id| secret::keys(&id).next()).collect(),
        })
    }

    fn are_in(&self, text: &str, may_name_blocks: bool) -> bool {
        self.used.holds_secret(text)
            || secret::has_declared(text)
            || secret::keys(text).any(|key| !(may_name_blocks && self.lookalikes.contains(&key)))
    }

    /// Whatever came from a request or an answer, be it metadata, a tag, a header or a name.
    pub fn are_in_case(&self, text: &str) -> bool {
        let is_bytes = |line: &&str| line.trim_start_matches([' ', '-']).starts_with("base64: ");
        let mut lines = text.lines().filter(|line| !is_bytes(line));
        self.used.holds_secret(text) || lines.any(|line| self.are_in(&decode(line), true))
    }

    /// Bodies may be written in base64, where a search of the case would miss them.
    pub fn are_in_bodies(&self, exchange: &Exchange) -> bool {
        // Its parts are written as text, and without their credentials.
        if exchange.is(BlobBatch) {
            return false;
        }
        let downloaded = exchange
            .response
            .body
            .as_ref()
            .filter(|_| exchange.succeeded() && exchange.xml.is_none());
        exchange.request.body.iter().chain(downloaded).any(|body| {
            // Without its zeros, UTF-16 reads as text too.
            let bytes = body.iter().filter(|byte| **byte != 0);
            let mut text = String::with_capacity(body.len());
            text.extend(bytes.map(|byte| {
                if byte.is_ascii() {
                    char::from(*byte)
                } else {
                    ' '
                }
            }));
            self.are_in(&text, exchange.is(PutBlockList))
        })
    }
}

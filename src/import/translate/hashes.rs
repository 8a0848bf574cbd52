//! What stands for each recorded hash, once filler has taken the place of content.

use std::collections::HashMap;

use super::content::{FILLER, merged};
use super::text::{literal, variable};
use crate::import::recording::blobs::{Content, has_filler, own_hashes};
use crate::import::recording::exchange::Exchange;
use crate::suite::template::payload::Part;

/// The length of an MD5 in base64.
const MD5_LENGTH: usize = 24;
const STORED: &str = "x-ms-blob-content-md5";

/// None for a hash whose new value a case cannot state.
type Templates = HashMap<String, Option<String>>;

#[derive(Default)]
pub struct Hashes {
    uses_filler: bool,
    /// Of the bytes that the present exchange moves.
    own: Templates,
    earlier: Templates,
}

pub fn is_hash(name: &str) -> bool {
    let name = name.to_ascii_lowercase();
    let is_users = name.starts_with("x-ms-meta-") || name.starts_with("x-ms-range-get-");
    !is_users && (name.ends_with("content-md5") || name.ends_with("content-crc64"))
}

impl Hashes {
    pub fn learn(&mut self, exchange: &Exchange, moved: &Content, uses_filler: bool) {
        self.uses_filler = uses_filler;
        let template = |hash: &str| {
            let function = if hash.len() == MD5_LENGTH {
                "md5"
            } else {
                "crc64"
            };
            match moved {
                None => (!uses_filler).then(|| literal(hash)),
                Some(bytes) if !has_filler(bytes) => Some(literal(hash)),
                Some(bytes) => match merged(bytes)[..] {
                    [Part::Pattern { offset, length, .. }] => Some(variable(&format!(
                        "{function}({FILLER}, {offset}-{})",
                        offset + length - 1
                    ))),
                    _ => None,
                },
            }
        };
        self.own = own_hashes(exchange)
            .into_iter()
            .map(|hash| (hash.to_owned(), template(hash)))
            .collect();
        if !exchange.changed_something() {
            return;
        }
        for (hash, template) in &self.own {
            let known = self.earlier.entry(hash.clone()).or_insert(template.clone());
            known.take_if(|known| Some(&*known) != template.as_ref());
        }
        // Azure stores this one without checking it against the blob, so any value will do.
        if let Some(hash) = exchange.sent(STORED) {
            self.earlier
                .entry(hash.to_owned())
                .or_insert(Some(literal(hash)));
        }
    }

    /// None where the request has to do without it.
    pub fn sent(&self, name: &str, hash: &str) -> Option<String> {
        let stored = self
            .earlier
            .get(hash)
            .filter(|_| name == STORED)
            .and_then(Option::clone);
        self.own
            .get(hash)
            .cloned()
            .unwrap_or(stored.or(Some(literal(hash))))
    }

    /// `is_stored` says that it is a blob's property, which Azure may have computed unasked.
    pub fn expected(&self, hash: &str, is_stored: bool) -> Option<String> {
        let earlier = || self.earlier.get(hash).cloned().flatten();
        match self.own.get(hash) {
            Some(own) => own.clone(),
            None if is_stored && self.uses_filler && !hash.is_empty() => earlier(),
            None => Some(literal(hash)),
        }
    }
}

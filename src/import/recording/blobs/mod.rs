//! Follows the bytes that a recording's writes leave in each blob.
//!
//! Where only the length of an upload is known, *filler* takes its place: the next part of one long pattern.

mod blob;

use std::collections::{BTreeMap, HashMap};

use self::blob::{Blob, Generation};
pub use self::blob::{Content, generation};
use super::exchange::{Exchange, Place, Url};
use crate::protocol::operation::Operation::*;
use crate::protocol::range::ByteRange;
use crate::suite::template::content::MAX_CONTENT;
use crate::suite::template::payload::{Part, Payload};

/// Copies multiply the parts that are held. Past this many, no more content is followed.
const MAX_PARTS: usize = 2_000_000;

#[derive(Default)]
pub struct Blobs {
    blobs: BTreeMap<Place, Blob>,
    /// By the hashes of what it replaces, so that equal uploads stay equal.
    fillers: HashMap<String, Part>,
    next_offset: u64,
    /// How much of the pattern is in use.
    pub filler_length: u64,
    parts: usize,
}

/// The length of an upload for which filler can stand.
pub fn filler_length(exchange: &Exchange) -> Option<u64> {
    let is_lost = exchange.is_upload() && exchange.request.body.is_none();
    let is_plain = exchange.sent("x-ms-structured-body").is_none();
    let length = exchange.sent("content-length")?.parse().ok()?;
    (is_lost && is_plain && (1..=MAX_CONTENT).contains(&length)).then_some(length)
}

pub fn has_filler(content: &Payload) -> bool {
    content
        .parts()
        .iter()
        .any(|part| matches!(part, Part::Pattern { .. }))
}

/// The hashes that an exchange has of the bytes that it moves, and not of a blob as it is stored.
pub fn own_hashes(exchange: &Exchange) -> Vec<&str> {
    let answered = ["content-md5", "x-ms-content-crc64"];
    let (sent, got): (&[&str], &[&str]) = match exchange.operation {
        _ if exchange.has_code(&["Md5Mismatch", "Crc64Mismatch", "InvalidMd5"]) => (&[], &[]),
        Some(PutBlob) if exchange.sent("content-md5").is_none() => {
            (&["x-ms-blob-content-md5", "x-ms-content-crc64"], &answered)
        }
        _ if exchange.is_upload() => (&answered, &answered),
        Some(GetBlob) if exchange.status == 206 => (&[], &answered),
        _ if exchange.sent("x-ms-copy-source").is_some() => (
            &["x-ms-source-content-md5", "x-ms-source-content-crc64"],
            &answered,
        ),
        _ => (&[], &[]),
    };
    let sent = sent.iter().filter_map(|name| exchange.sent(name));
    let all = sent.chain(got.iter().filter_map(|name| exchange.got(name)));
    all.filter(|hash| hash.ends_with('=')).collect()
}

/// What a request takes of its source.
pub fn copied(exchange: &Exchange, source: &Payload) -> Content {
    match exchange.sent("x-ms-source-range") {
        Some(range) => source.slice(ByteRange::parse_header(range)?).ok(),
        None => Some(source.clone()),
    }
}

impl Blobs {
    /// Returns the bytes that the exchange uploads, copies or downloads.
    pub fn follow(&mut self, exchange: &Exchange) -> Content {
        let moved = match exchange.source() {
            Some(source) => self.content(&source).and_then(|all| copied(exchange, all)),
            None if exchange.is_upload() => self.uploaded(exchange),
            None if exchange.is(GetBlob) && exchange.succeeded() => self.downloaded(exchange),
            None => None,
        };
        for write in exchange.with_parts().filter(|own| own.changed_something()) {
            self.apply(write, moved.clone());
        }
        moved
    }

    pub fn content(&self, url: &Url) -> Option<&Payload> {
        let blob = self.blobs.get(&url.place())?;
        match generation(url) {
            Some(("versionid", id)) if blob.version.as_ref() == Some(&id) => blob.content.as_ref(),
            Some(generation) => blob.frozen.get(&generation)?.as_ref(),
            None => blob.content.as_ref(),
        }
    }

    /// Each blob, snapshot and earlier version that there is.
    pub fn all(&self) -> impl Iterator<Item = (&Place, Option<&Generation>, &Content)> {
        self.blobs.iter().flat_map(|(place, blob)| {
            let frozen = blob
                .frozen
                .iter()
                .map(move |(id, content)| (place, Some(id), content));
            frozen.chain(blob.exists.then_some((place, None, &blob.content)))
        })
    }

    fn uploaded(&mut self, exchange: &Exchange) -> Content {
        let Some(length) = filler_length(exchange) else {
            let body = exchange.request.body.clone();
            let body = body.filter(|_| exchange.sent("x-ms-structured-body").is_none())?;
            return Some(Part::Literal(body.into()).into());
        };
        let hashes = own_hashes(exchange);
        let known = hashes.iter().find_map(|hash| self.fillers.get(*hash));
        let known = known.filter(|part| part.len() == length).cloned();
        let filler = known.unwrap_or_else(|| {
            let offset = Some(self.next_offset)
                .filter(|next| next + length <= MAX_CONTENT)
                .unwrap_or(0);
            self.next_offset = offset + length;
            self.filler_length = self.filler_length.max(self.next_offset);
            Part::Pattern {
                label: 0,
                offset,
                length,
            }
        });
        self.fillers.extend(
            hashes
                .iter()
                .map(|hash| ((*hash).to_owned(), filler.clone())),
        );
        Some(filler.into())
    }

    fn downloaded(&self, exchange: &Exchange) -> Content {
        let all = self.content(&exchange.url)?;
        if exchange.got("x-ms-structured-body").is_some() || size_differs(exchange, all) {
            return None;
        }
        match exchange.status {
            206 => {
                let (range, _) = exchange
                    .got("content-range")?
                    .strip_prefix("bytes ")?
                    .split_once('/')?;
                all.slice(ByteRange::parse(range)?).ok()
            }
            _ => Some(all.clone()),
        }
    }

    fn apply(&mut self, exchange: &Exchange, moved: Content) {
        let place = exchange.url.place();
        if exchange.is(DeleteContainer) {
            self.blobs.retain(|own, _| own.0 != place.0);
        }
        if place.1.is_empty() {
            return;
        }
        let blob = self.blobs.entry(place).or_default();
        if self.parts > MAX_PARTS {
            *blob = Blob::unknown();
            return;
        }
        let count = |content: &Content| content.as_ref().map_or(0, |own| own.parts().len());
        self.parts += count(&moved);
        let version = exchange
            .got("x-ms-version-id")
            .filter(|id| blob.version.as_deref() != Some(id));
        if version.is_some() || (exchange.is(DeleteBlob) && generation(&exchange.url).is_none()) {
            let earlier = std::mem::replace(&mut blob.version, version.map(str::to_owned));
            blob.frozen
                .extend(earlier.map(|id| (("versionid", id), blob.content.clone())));
        }
        blob.apply(exchange, moved);
        if version.is_some() || exchange.is(SnapshotBlob) || exchange.is(PutBlockList) {
            self.parts += 2 * count(&blob.content);
        }
    }
}

/// Whether the answer to a read gives the blob another size than its content has.
pub fn size_differs(exchange: &Exchange, content: &Payload) -> bool {
    let size = match exchange.got("content-range") {
        Some(range) => range.rsplit('/').next(),
        None => exchange.got("content-length"),
    };
    size.and_then(|size| size.parse().ok())
        .is_some_and(|size: u64| size != content.len())
}

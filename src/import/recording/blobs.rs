//! Follows the bytes that a recording's writes leave in each blob.
//!
//! Where only the length of an upload is known, *filler* takes its place: the next part of one long pattern.

use std::collections::{BTreeMap, HashMap};

use super::exchange::{Exchange, Place, Url};
use crate::protocol::operation::Operation::*;
use crate::protocol::range::ByteRange;
use crate::protocol::xml::Element;
use crate::suite::template::content::MAX_CONTENT;
use crate::suite::template::payload::{Part, Payload};

/// Copies multiply the parts that are held. Past this many, no more content is followed.
const MAX_PARTS: usize = 2_000_000;

/// None where it is not known.
pub type Content = Option<Payload>;
/// `snapshot` or `versionid`, and its value.
pub type Generation = (&'static str, String);

#[derive(Default)]
struct Blob {
    exists: bool,
    content: Content,
    staged: HashMap<String, Content>,
    committed: HashMap<String, Content>,
    frozen: BTreeMap<Generation, Content>,
    version: Option<String>,
}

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
            *blob = Blob {
                exists: true,
                ..Blob::default()
            };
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

impl Blob {
    fn apply(&mut self, exchange: &Exchange, moved: Content) {
        let size = exchange
            .sent("x-ms-blob-content-length")
            .and_then(|size| size.parse().ok());
        match (exchange.operation, size) {
            (Some(PutBlob), Some(size)) if exchange.sent("x-ms-blob-type") == Some("PageBlob") => {
                self.replace(Some(Part::Zeros(size).into()))
            }
            (Some(PutBlob | PutBlobFromUrl | CopyBlob | CopyBlobFromUrl), _) => self.replace(moved),
            (Some(IncrementalCopyBlob), _) => self.replace(None),
            (Some(PutBlock | PutBlockFromUrl), _) => {
                let id = exchange.url.query.get("blockid").unwrap_or_default();
                self.staged.insert(id.replace(' ', "+"), moved);
            }
            (Some(PutBlockList), _) => self.commit(exchange),
            (Some(AppendBlock | AppendBlockFromUrl), _) => {
                self.content = joined([self.content.take(), moved])
            }
            (Some(PutPage | PutPageFromUrl), _) => {
                self.content = self
                    .content
                    .take()
                    .and_then(|all| with_pages(&all, exchange, moved))
            }
            (Some(SetBlobProperties), Some(size)) => {
                self.content = self.content.take().and_then(|all| {
                    let growth = Part::Zeros(size.saturating_sub(all.len()));
                    joined([between(&all, 0, size.min(all.len())), Some(growth.into())])
                });
            }
            (Some(SnapshotBlob), _) => {
                let id = exchange.got("x-ms-snapshot").unwrap_or_default().to_owned();
                self.frozen.insert(("snapshot", id), self.content.clone());
            }
            // The content stays, since Undelete Blob may bring it back.
            (Some(DeleteBlob), _) => {
                let is_spared = generation(&exchange.url).is_some()
                    || exchange.sent("x-ms-delete-snapshots") == Some("only");
                self.exists &= is_spared;
            }
            (Some(UndeleteBlob), _) => self.exists = true,
            _ => {}
        }
    }

    fn replace(&mut self, content: Content) {
        (self.exists, self.content) = (true, content);
        self.staged.clear();
        self.committed.clear();
    }

    fn commit(&mut self, exchange: &Exchange) {
        let list = exchange
            .request
            .body
            .as_deref()
            .and_then(|body| Element::parse(body).ok());
        let Some(list) = list else {
            return self.replace(None);
        };
        let mut parts = 0;
        let blocks = list.children.into_iter().map(|item| {
            let staged = self
                .staged
                .get(&item.text)
                .filter(|_| item.name != "Committed");
            let block = staged
                .or(self.committed.get(&item.text))
                .and_then(Option::as_ref);
            parts += block.map_or(0, |block| block.parts().len());
            (
                item.text,
                block.filter(|_| parts <= MAX_PARTS / 10).cloned(),
            )
        });
        let blocks: Vec<(String, Content)> = blocks.collect();
        self.replace(joined(blocks.iter().map(|(_, block)| block.clone())));
        self.committed.extend(blocks);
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

fn generation(url: &Url) -> Option<Generation> {
    ["snapshot", "versionid"]
        .into_iter()
        .find_map(|name| Some((name, url.query.get(name)?.to_owned())))
}

fn with_pages(all: &Payload, exchange: &Exchange, moved: Content) -> Content {
    let range = ByteRange::parse_header(exchange.sent("x-ms-range").or(exchange.sent("range"))?)?;
    let end = range.last? + 1;
    let is_clear = exchange
        .sent("x-ms-page-write")?
        .eq_ignore_ascii_case("clear");
    let pages = if is_clear {
        Some(Part::Zeros(end - range.first).into())
    } else {
        moved
    };
    joined([
        between(all, 0, range.first),
        pages,
        between(all, end, all.len()),
    ])
}

fn between(all: &Payload, first: u64, end: u64) -> Content {
    match first < end {
        true => all
            .slice(ByteRange {
                first,
                last: Some(end - 1),
            })
            .ok(),
        false => Some(Payload::default()),
    }
}

fn joined(contents: impl IntoIterator<Item = Content>) -> Content {
    let mut all = Payload::default();
    for content in contents {
        all.append(content?);
    }
    // Offsets are signed 64-bit numbers.
    (all.parts().len() <= MAX_PARTS / 10 && i64::try_from(all.len()).is_ok()).then_some(all)
}

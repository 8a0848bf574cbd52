//! What each write does to the bytes of one blob.

use std::collections::{BTreeMap, HashMap};

use crate::import::recording::exchange::{Exchange, Url};
use crate::protocol::operation::Operation::*;
use crate::protocol::range::ByteRange;
use crate::protocol::xml::Element;
use crate::suite::template::payload::{Part, Payload};

/// Content of more parts is not followed.
const MAX_PARTS: usize = 200_000;

/// None where it is not known.
pub type Content = Option<Payload>;
/// `snapshot` or `versionid`, and its value.
pub type Generation = (&'static str, String);

#[derive(Default)]
pub struct Blob {
    pub exists: bool,
    pub content: Content,
    staged: HashMap<String, Content>,
    committed: HashMap<String, Content>,
    pub frozen: BTreeMap<Generation, Content>,
    pub version: Option<String>,
}

impl Blob {
    pub fn unknown() -> Self {
        Self {
            exists: true,
            ..Self::default()
        }
    }

    pub fn apply(&mut self, exchange: &Exchange, moved: Content) {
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
            (item.text, block.filter(|_| parts <= MAX_PARTS).cloned())
        });
        let blocks: Vec<(String, Content)> = blocks.collect();
        self.replace(joined(blocks.iter().map(|(_, block)| block.clone())));
        self.committed.extend(blocks);
    }
}

pub fn generation(url: &Url) -> Option<Generation> {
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
    (all.parts().len() <= MAX_PARTS && i64::try_from(all.len()).is_ok()).then_some(all)
}

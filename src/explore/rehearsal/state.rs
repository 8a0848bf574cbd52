//! What is known of the blobs at one point of a sequence.

use std::cell::OnceCell;
use std::collections::BTreeMap;
use std::rc::Rc;

use super::oracle::{Answer, Oracle};
use crate::explore::moves::{Age, Blob, Place};
use crate::protocol::xml::Element;

pub const METADATA: [&str; 3] = ["x-ms-meta-first", "x-ms-meta-second", "x-ms-meta-extra"];
const LEASE_IDS: [&str; 2] = [
    "11111111-1111-4111-8111-111111111111",
    "22222222-2222-4222-8222-222222222222",
];

#[derive(Clone)]
pub struct State {
    pub oracle: Oracle,
    pub histories: BTreeMap<Blob, History>,
    /// Counts those that were refused too.
    pub writes: u8,
}

/// What the model cannot be asked. Snapshots and ETags are the names of their variables, oldest first.
#[derive(Clone, Default)]
pub struct History {
    pub snapshots: Vec<String>,
    pub deleted_snapshot: Option<String>,
    pub etags: Vec<String>,
    pub has_second_lease_id: bool,
    /// A write ends a broken lease, but no source says whether one that keeps the ETag does.
    pub may_have_lost_broken_lease: bool,
    /// No source says what a diff or an incremental copy makes of that.
    pub was_resized_after_a_snapshot: bool,
    /// Of a backup: the blob and the snapshot that it last got.
    pub copied: Option<(Blob, String)>,
    /// What has been read since the last write to the blob.
    pub views: [OnceCell<Rc<View>>; 4],
}

/// A blob or a snapshot, as the model has it.
pub struct View {
    pub path: String,
    /// To Get Blob.
    pub answer: Answer,
    pub tags: Vec<(String, String)>,
    /// Each with its id and size.
    pub committed: Vec<(String, String)>,
    pub uncommitted: Vec<(String, String)>,
}

impl History {
    /// The id of the latest lease, and another.
    pub fn lease_ids(&self) -> [&'static str; 2] {
        let own = usize::from(self.has_second_lease_id);
        [LEASE_IDS[own], LEASE_IDS[1 - own]]
    }

    pub fn snapshot(&self, age: Age) -> Option<&String> {
        match age {
            Age::Current => None,
            Age::Newest => self.snapshots.last(),
            Age::Oldest => self.snapshots.first(),
            Age::Deleted => self.deleted_snapshot.as_ref(),
        }
    }
}

impl State {
    pub fn history(&self, blob: Blob) -> Option<&History> {
        self.histories.get(&blob)
    }

    /// Each write has its own, for its content and its variables.
    pub fn letter(&self) -> char {
        char::from(b'a' + self.writes)
    }

    /// None for a snapshot that was never taken.
    pub fn view(&self, Place { blob, age }: Place) -> Option<Rc<View>> {
        let history = self.history(blob)?;
        if let Some(view) = history.views[age as usize].get() {
            return Some(view.clone());
        }
        let path = match age {
            Age::Current => format!("${{{blob}.path}}"),
            _ => format!("${{{blob}.path}}?snapshot=${{{}}}", history.snapshot(age)?),
        };
        let read = |query| {
            let answer = self.oracle.ask(&get(&path, query))?;
            Element::parse(answer.body()).ok()
        };
        let tags = read("comp=tags").unwrap_or_default();
        let blocks = read("comp=blocklist&blocklisttype=all").unwrap_or_default();
        let view = View {
            answer: self.oracle.ask(&format!("GET {path}"))?,
            tags: pairs(tags.child("TagSet"), "Key", "Value"),
            committed: pairs(blocks.child("CommittedBlocks"), "Name", "Size"),
            uncommitted: pairs(blocks.child("UncommittedBlocks"), "Name", "Size"),
            path,
        };
        let cell = &history.views[age as usize];
        Some(cell.get_or_init(|| view.into()).clone())
    }
}

impl View {
    pub fn exists(&self) -> bool {
        self.answer.status() != 404
    }

    pub fn bytes(&self) -> &[u8] {
        match self.answer.is_success() {
            true => self.answer.body(),
            false => &[],
        }
    }

    pub fn lease_is(&self, state: &str) -> bool {
        self.answer.header("x-ms-lease-state") == Some(state)
    }

    pub fn has_metadata(&self) -> bool {
        METADATA
            .iter()
            .any(|name| self.answer.header(name).is_some())
    }
}

/// The request line of a read with more in its query.
pub fn get(path: &str, query: &str) -> String {
    let join = if path.contains('?') { '&' } else { '?' };
    format!("GET {path}{join}{query}")
}

/// Two texts of each child.
fn pairs(list: Option<&Element>, first: &str, second: &str) -> Vec<(String, String)> {
    let children = list.into_iter().flat_map(|list| &list.children);
    let pair = |child: &Element| {
        Some((
            child.child_text(first)?.into(),
            child.child_text(second)?.into(),
        ))
    };
    children.filter_map(pair).collect()
}

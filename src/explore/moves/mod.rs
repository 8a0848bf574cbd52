//! What a sequence is made of: writes, and looks at what they left.
//!
//! A move names no id, ETag or content. Those come from the moves before it, so it keeps its sense when others are removed.

pub mod id;
pub mod title;

use std::collections::BTreeSet;
use std::ops::Range;

use crate::protocol::operation::Operation;
use crate::suite::case::needs::Capability;

pub const PAGE: usize = 512;
/// In pages, for each choice.
const RANGES: [Range<usize>; 7] = [0..1, 1..2, 2..3, 3..4, 0..2, 1..3, 0..4];
const SIZES: [usize; 5] = [1, 2, 3, 4, 0];

/// Baselines hold these words in the ids of findings, so add words and change none.
macro_rules! words {
    ($(#[$about:meta])* $name:ident { $($(#[$own:meta])* $variant:ident $word:literal,)* }) => {
        $(#[$about])*
        #[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
        pub enum $name {
            $($(#[$own])* $variant,)*
        }

        impl $name {
            pub const ALL: &[Self] = &[$(Self::$variant,)*];

            pub fn word(self) -> &'static str {
                match self {
                    $(Self::$variant => $word,)*
                }
            }

            fn named(word: &str) -> Option<Self> {
                Self::ALL.iter().copied().find(|own| own.word() == word)
            }
        }
    };
}

words! {
    /// A name keeps its kind, since an account with versions would not let it change.
    Kind {
        Block "block",
        Page "page",
        Append "append",
        /// The destination of incremental copies.
        Backup "backup",
    }
}

words! {
    /// A blob itself, or one of its snapshots.
    Age {
        Current "",
        Newest "-snapshot",
        Oldest "-oldest",
        Deleted "-deleted",
    }
}

words! {
    Verb {
        Put "put",
        PutFromUrl "put-from-url",
        Stage "stage",
        StageFromUrl "stage-from-url",
        Commit "commit",
        WritePages "write",
        WritePagesFromUrl "write-from-url",
        ClearPages "clear",
        Resize "resize",
        Renumber "renumber",
        Append "append",
        AppendFromUrl "append-from-url",
        Seal "seal",
        Copy "copy",
        CopyFromUrl "copy-from-url",
        CopyIncrementally "back-up",
        Snapshot "snapshot",
        Delete "delete",
        DeleteSnapshot "delete-snapshot",
        DeleteSnapshots "delete-snapshots",
        DeleteWithSnapshots "delete-all",
        SetMetadata "set-metadata",
        SetProperties "set-properties",
        SetTags "set-tags",
        Acquire "acquire",
        Renew "renew",
        Change "change",
        Release "release",
        Break "break",
    }
}

words! {
    /// What sets a write apart from the plainest of its verb, which has the id of any lease that is held.
    Extra {
        Metadata "with-metadata",
        Properties "with-properties",
        Tags "with-tags",
        /// Nobody chooses this one: a write has it where it sends the id.
        LeaseId "lease-id",
        NoLeaseId "no-lease-id",
        OtherLeaseId "other-lease-id",
        IfEtag "if-etag",
        IfStaleEtag "if-stale-etag",
        IfNotEtag "if-not-etag",
        IfNotStaleEtag "if-not-stale-etag",
        IfNew "if-new",
        IfTags "if-tags",
        IfOtherTags "if-other-tags",
        /// An append blob's length, or a page blob's sequence number.
        IfPosition "if-position",
        IfOtherPosition "if-other-position",
    }
}

words! {
    /// One part of the state.
    Aspect {
        Existence "exists",
        Bytes "bytes",
        Metadata "metadata",
        Properties "properties",
        Lease "lease",
        Tags "tags",
        Blocks "blocks",
        Ranges "ranges",
        /// From the snapshot before.
        Diff "diff",
        Listing "listing",
    }
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct Blob {
    pub kind: Kind,
    pub number: u8,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct Place {
    pub blob: Blob,
    pub age: Age,
}

#[derive(Clone, Debug, PartialEq)]
pub struct Write {
    pub verb: Verb,
    pub target: Place,
    pub source: Option<Place>,
    /// Which pages, blocks, size or values. It is below [`Verb::choices`].
    pub choice: u8,
    pub extras: BTreeSet<Extra>,
}

#[derive(Clone, Debug, PartialEq)]
pub enum Move {
    Write(Write),
    Look(Aspect, Place),
}

impl Blob {
    pub fn at(self, age: Age) -> Place {
        Place { blob: self, age }
    }
}

impl Kind {
    pub fn needs(self) -> &'static [Capability] {
        match self {
            Self::Block => &[Capability::BlockBlobs],
            Self::Page => &[Capability::PageBlobs],
            Self::Append => &[Capability::AppendBlobs],
            Self::Backup => &[Capability::PageBlobs, Capability::Snapshots],
        }
    }
}

impl Verb {
    pub fn operation(self) -> Operation {
        use Operation::*;
        match self {
            Self::Put => PutBlob,
            Self::PutFromUrl => PutBlobFromUrl,
            Self::Stage => PutBlock,
            Self::StageFromUrl => PutBlockFromUrl,
            Self::Commit => PutBlockList,
            Self::WritePages | Self::ClearPages => PutPage,
            Self::WritePagesFromUrl => PutPageFromUrl,
            Self::Resize | Self::Renumber | Self::SetProperties => SetBlobProperties,
            Self::Append => AppendBlock,
            Self::AppendFromUrl => AppendBlockFromUrl,
            Self::Seal => AppendBlobSeal,
            Self::Copy => CopyBlob,
            Self::CopyFromUrl => CopyBlobFromUrl,
            Self::CopyIncrementally => IncrementalCopyBlob,
            Self::Snapshot => SnapshotBlob,
            Self::Delete
            | Self::DeleteSnapshot
            | Self::DeleteSnapshots
            | Self::DeleteWithSnapshots => DeleteBlob,
            Self::SetMetadata => SetBlobMetadata,
            Self::SetTags => SetBlobTags,
            Self::Acquire | Self::Renew | Self::Change | Self::Release | Self::Break => LeaseBlob,
        }
    }

    /// The one kind of blob that it is for, if there is just one.
    pub fn kind(self) -> Option<Kind> {
        use Verb::*;
        match self {
            CopyIncrementally => Some(Kind::Backup),
            PutFromUrl | Stage | StageFromUrl | Commit | CopyFromUrl => Some(Kind::Block),
            WritePages | WritePagesFromUrl | ClearPages | Resize | Renumber => Some(Kind::Page),
            Append | AppendFromUrl | Seal => Some(Kind::Append),
            _ => None,
        }
    }

    pub fn suits(self, kind: Kind) -> bool {
        match self.kind() {
            Some(own) => own == kind,
            None => kind != Kind::Backup || self == Self::DeleteWithSnapshots,
        }
    }

    pub fn choices(self) -> u8 {
        use Verb::*;
        match self {
            WritePages | WritePagesFromUrl | ClearPages => RANGES.len() as u8,
            Resize => SIZES.len() as u8,
            Commit => 5,
            Stage | StageFromUrl | SetMetadata | SetTags => 3,
            Put | Renumber | AppendFromUrl | SetProperties => 2,
            _ => 1,
        }
    }

    pub fn has_source(self) -> bool {
        self.copies_a_part()
            || matches!(
                self,
                Self::PutFromUrl | Self::Copy | Self::CopyFromUrl | Self::CopyIncrementally
            )
    }

    pub fn copies_a_part(self) -> bool {
        matches!(
            self,
            Self::StageFromUrl | Self::WritePagesFromUrl | Self::AppendFromUrl
        )
    }

    /// Whether it makes the whole blob anew.
    pub fn replaces(self) -> bool {
        matches!(
            self,
            Self::Put | Self::PutFromUrl | Self::Commit | Self::Copy | Self::CopyFromUrl
        )
    }

    pub fn is_about_the_lease(self) -> bool {
        self.operation() == Operation::LeaseBlob
    }

    pub fn needs(self) -> &'static [Capability] {
        use Verb::*;
        match self {
            Snapshot | DeleteSnapshot | DeleteSnapshots | DeleteWithSnapshots => {
                &[Capability::Snapshots]
            }
            SetTags => &[Capability::Tags],
            Seal => &[Capability::Flat],
            _ if self.has_source() => &[Capability::SignedSas],
            _ => &[],
        }
    }
}

impl Extra {
    pub fn needs(self) -> &'static [Capability] {
        match self {
            Self::Tags | Self::IfTags | Self::IfOtherTags => &[Capability::Tags],
            _ => &[],
        }
    }
}

impl Aspect {
    pub fn is_in_get_blob(self) -> bool {
        self <= Self::Lease
    }
}

impl Write {
    pub fn plain(verb: Verb, blob: Blob) -> Self {
        Self {
            verb,
            target: blob.at(Age::Current),
            source: None,
            choice: 0,
            extras: BTreeSet::new(),
        }
    }

    /// The bytes that a write of pages covers.
    pub fn page_range(&self) -> Range<usize> {
        let pages = &RANGES[usize::from(self.choice)];
        pages.start * PAGE..pages.end * PAGE
    }

    /// Of a resize.
    pub fn new_size(&self) -> usize {
        SIZES[usize::from(self.choice)] * PAGE
    }

    pub fn has(&self, extra: Extra) -> bool {
        self.extras.contains(&extra)
    }
}

impl Move {
    pub fn places_mut(&mut self) -> impl Iterator<Item = &mut Place> {
        let (target, source) = match self {
            Self::Write(write) => (&mut write.target, write.source.as_mut()),
            Self::Look(_, place) => (place, None),
        };
        std::iter::once(target).chain(source)
    }

    pub fn target(&self) -> Place {
        match self {
            Self::Write(write) => write.target,
            Self::Look(_, place) => *place,
        }
    }

    pub fn operation(&self) -> Operation {
        match self {
            Self::Write(write) => write.verb.operation(),
            Self::Look(Aspect::Tags, _) => Operation::GetBlobTags,
            Self::Look(Aspect::Blocks, _) => Operation::GetBlockList,
            Self::Look(Aspect::Ranges | Aspect::Diff, _) => Operation::GetPageRanges,
            Self::Look(Aspect::Listing, _) => Operation::ListBlobs,
            Self::Look(..) => Operation::GetBlob,
        }
    }

    /// Whether they have one verb, or one aspect.
    pub fn is_like(&self, other: &Self) -> bool {
        match (self, other) {
            (Self::Write(own), Self::Write(theirs)) => own.verb == theirs.verb,
            (Self::Look(own, _), Self::Look(theirs, _)) => own == theirs,
            _ => false,
        }
    }

    pub fn as_write(&self) -> Option<&Write> {
        match self {
            Self::Write(write) => Some(write),
            Self::Look(..) => None,
        }
    }
}

//! The state of each of the service's features, and of each core operation.

use std::collections::BTreeSet;

use super::Report;
use super::causes::{Cause, Severity};
use super::model::Outcome;
use super::store::Brief;
use super::tally::Tally;
use crate::protocol::operation::operation_name;

/// With fewer cases, as after a filter, a run says too little about a feature.
const MIN_CASES: usize = 10;

enum About<'a> {
    Operations(&'a [&'a str]),
    Sas,
}

const FEATURES: [(&str, About); 16] = [
    (
        "Containers",
        About::Operations(&["create-container", "delete-container"]),
    ),
    (
        "Upload, download and delete",
        About::Operations(&["put-blob", "get-blob", "delete-blob"]),
    ),
    (
        "Properties and metadata",
        About::Operations(&[
            "get-blob-properties",
            "set-blob-properties",
            "get-blob-metadata",
            "set-blob-metadata",
        ]),
    ),
    ("Listing", About::Operations(&["list-blobs"])),
    (
        "Chunked upload",
        About::Operations(&["put-block", "put-block-list"]),
    ),
    ("Get Block List", About::Operations(&["get-block-list"])),
    (
        "Append blobs",
        About::Operations(&["append-block", "append-blob-seal"]),
    ),
    (
        "Page blobs",
        About::Operations(&["put-page", "get-page-ranges"]),
    ),
    ("Snapshots", About::Operations(&["snapshot-blob"])),
    ("Leases", About::Operations(&["lease-blob"])),
    (
        "Tags",
        About::Operations(&["get-blob-tags", "set-blob-tags"]),
    ),
    ("Tiers", About::Operations(&["set-blob-tier"])),
    (
        "Copy",
        About::Operations(&[
            "copy-blob",
            "abort-copy-blob",
            "copy-blob-from-url",
            "put-blob-from-url",
        ]),
    ),
    (
        "Partial copy",
        About::Operations(&[
            "put-block-from-url",
            "put-page-from-url",
            "append-block-from-url",
        ]),
    ),
    (
        "Incremental copy",
        About::Operations(&["incremental-copy-blob"]),
    ),
    ("SAS", About::Sas),
];

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Support {
    Works,
    /// Its cases pass, but the run left some out.
    NoFaultSeen,
    /// Some of its cases do not pass, through no fault of its own.
    Unknown,
    /// With the worst that it does.
    Faulty(Severity),
    Missing,
}

impl Support {
    pub fn name(self) -> &'static str {
        match self {
            Self::Works => "works",
            Self::NoFaultSeen => "no fault seen",
            Self::Unknown => "not known",
            Self::Faulty(severity) => severity.name(),
            Self::Missing => "missing",
        }
    }
}

pub struct Rating {
    pub name: String,
    pub support: Support,
    pub tally: Tally,
    /// The number and title of its worst cause, or of the one that most stands in the way of knowing.
    pub cause: Option<(usize, String)>,
}

impl About<'_> {
    fn holds(&self, case: &Brief) -> bool {
        match self {
            Self::Operations(ids) => ids.contains(&&*case.operation),
            Self::Sas => case.tests_a_sas,
        }
    }

    fn cases_in(&self, cause: &Cause) -> usize {
        cause.cases.iter().filter(|case| self.holds(case)).count()
    }

    /// A part of the suite can show this too, since it goes by each operation's example.
    fn is_lost(&self, causes: &[&Cause]) -> bool {
        let lost = || causes.iter().filter_map(|cause| cause.lost.as_ref());
        match self {
            Self::Operations(ids) => {
                (ids.iter()).all(|id| lost().any(|lost| lost.operation == *id))
            }
            Self::Sas => false,
        }
    }

    fn is_to_blame_for(&self, cause: &Cause) -> bool {
        let is_culprit = match self {
            Self::Operations(ids) => ids.iter().any(|id| cause.culprits.contains(*id)),
            // A fault that also shows without a SAS is its operation's.
            Self::Sas => cause.lost.is_none() && self.cases_in(cause) == cause.cases.len(),
        };
        is_culprit && cause.severity != Severity::Unjudged
    }
}

impl Report {
    /// `causes` are all of the report's, since a baseline mends nothing.
    pub fn rate_features(&self, causes: &[Cause]) -> Vec<Rating> {
        let rate = |(name, about): &(&str, About)| self.rate(name, about, causes);
        FEATURES.iter().filter_map(rate).collect()
    }

    pub fn rate_core_operations(&self, causes: &[Cause]) -> Vec<Rating> {
        let core = self.cases.iter().filter(|case| case.is_core);
        let ids: BTreeSet<&str> = core.map(|case| &*case.operation).collect();
        let rate = |id| self.rate(&operation_name(id), &About::Operations(&[id]), causes);
        ids.into_iter().filter_map(rate).collect()
    }

    fn rate(&self, name: &str, about: &About, causes: &[Cause]) -> Option<Rating> {
        let tally: Tally = self.cases.iter().filter(|case| about.holds(case)).collect();
        if !self.has_scores() || tally.applicable() < MIN_CASES {
            return None;
        }
        let own = Vec::from_iter(causes.iter().filter(|cause| about.is_to_blame_for(cause)));
        let worst = own.iter().copied().min_by_key(|cause| cause.severity);
        let largest = (causes.iter().rev())
            .filter(|cause| about.cases_in(cause) > 0)
            .max_by_key(|cause| about.cases_in(cause));
        let can_tell = self.has_whole_suite() || about.is_lost(&own);
        let (support, cause) = match worst {
            _ if can_tell && is_missing(about, tally, &own, causes) => (Support::Missing, largest),
            Some(worst) => (Support::Faulty(worst.severity), Some(worst)),
            None if tally.percent() != Some(100) => (Support::Unknown, largest),
            None if self.has_whole_suite() => (Support::Works, None),
            None => (Support::NoFaultSeen, None),
        };
        Some(Rating {
            name: name.to_owned(),
            support,
            tally,
            cause: cause.map(|cause| (cause.number, cause.title.clone())),
        })
    }
}

/// Next to nothing passes, and mostly because its own valid requests do not work.
fn is_missing(about: &About, tally: Tally, own: &[&Cause], all: &[Cause]) -> bool {
    let refusals = own
        .iter()
        .filter(|cause| cause.lost.is_some() || cause.severity == Severity::ValidRefused);
    let refused: usize = refusals.map(|cause| about.cases_in(cause)).sum();
    // A cause has a case once, at however many API versions it ran.
    let failed: usize = all.iter().map(|cause| about.cases_in(cause)).sum();
    let is_unsupported = tally.count(Outcome::Unsupported) * 2 > tally.applicable();
    tally.percent() <= Some(2) && (is_unsupported || refused * 2 > failed)
}

//! Which of the service's features an endpoint has.

use super::Report;
use super::model::Outcome;
use super::store::Brief;
use super::tally::Tally;

/// With fewer cases, as after a filter, a run says too little about a feature.
const MIN_CASES: usize = 10;

enum About {
    Operations(&'static [&'static str]),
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
    Partly,
    Missing,
}

impl Support {
    pub fn name(self) -> &'static str {
        match self {
            Self::Works => "works",
            Self::Partly => "partly",
            Self::Missing => "missing",
        }
    }
}

pub struct Feature {
    pub name: &'static str,
    pub support: Support,
    pub tally: Tally,
}

impl About {
    fn holds(&self, case: &Brief) -> bool {
        match self {
            Self::Operations(ids) => ids.contains(&&*case.operation),
            Self::Sas => case.tests_a_sas,
        }
    }
}

impl Report {
    /// Nothing for a run that stopped early.
    pub fn features(&self) -> Vec<Feature> {
        let feature = |(name, about): &(&'static str, About)| {
            let cases: Vec<&Brief> = self.cases.iter().filter(|case| about.holds(case)).collect();
            let tally: Tally = cases.iter().copied().collect();
            // Cases that fail only on a detail would not stop a valid request.
            let is_stopped = |case: &&Brief| {
                case.has_example_fault
                    || matches!(case.outcome, Outcome::Unsupported | Outcome::Blocked)
            };
            let support = match tally.percent() {
                Some(100) => Support::Works,
                Some(..=2) if cases.iter().any(is_stopped) => Support::Missing,
                _ => Support::Partly,
            };
            (tally.applicable() >= MIN_CASES && self.run.stopped.is_none()).then_some(Feature {
                name,
                support,
                tally,
            })
        };
        FEATURES.iter().filter_map(feature).collect()
    }
}

//! What a report says of the run as a whole.

use std::collections::{BTreeMap, BTreeSet};

use serde::{Deserialize, Serialize};

use crate::endpoint::service_properties::change::Values;
use crate::protocol::version::ApiVersion;
use crate::suite::select::Shard;

#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
#[serde(default)]
pub struct RunInfo {
    /// First, so that the file starts with it.
    #[serde(skip_serializing_if = "Vec::is_empty")]
    pub changed_settings: Vec<ChangedSettings>,
    pub tool_version: String,
    /// The label from `--name`, or the endpoint's host.
    pub name: String,
    /// The account's URL, with no final slash. Exchange paths are relative to it.
    pub endpoint: String,
    pub account: String,
    /// The endpoint's `Server` header.
    pub server: Option<String>,
    pub profile: String,
    pub api_versions: Vec<ApiVersion>,
    /// Whether the endpoint accepts each version that a known client sends, where the run found out.
    #[serde(skip_serializing_if = "BTreeMap::is_empty")]
    pub accepted_versions: BTreeMap<ApiVersion, bool>,
    /// ISO 8601, UTC.
    pub started: String,
    pub duration_ms: u64,
    pub shard: Option<Shard>,
    /// It chose only some of the default suite, or other files.
    #[serde(skip_serializing_if = "std::ops::Not::not")]
    pub filtered: bool,
    #[serde(skip_serializing_if = "Option::is_none")]
    pub rerun: Option<Rerun>,
    /// Set where the cases are what `explore` found.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub exploration: Option<Exploration>,
    /// What to put after `blobspec run ID` to reach the same cases and target. Holds no secret.
    pub rerun_arguments: Vec<String>,
    /// Why the run ended early. The cases that it did not finish have the outcome `error`.
    pub stopped: Option<String>,
    /// `--fail-fast` stopped it, so those cases are skipped instead, and an error is the endpoint's.
    #[serde(skip_serializing_if = "std::ops::Not::not")]
    pub failed_fast: bool,
    /// The cases whose requests were unanswered when the endpoint died or hung, the oldest first.
    #[serde(skip_serializing_if = "Vec::is_empty")]
    pub in_flight: Vec<String>,
    /// Containers that the run created and could not remove.
    pub leftover_containers: Vec<String>,
    /// Set when the run was compared with a baseline.
    pub baseline: Option<BaselineInfo>,
}

/// What came of running an earlier report's cases again.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
#[serde(default)]
pub struct Rerun {
    /// The number that `--cause` gave.
    pub cause: Option<usize>,
    /// How many of the cases the earlier run had found fault with.
    pub tried: usize,
    /// How many of those now pass.
    pub fixed: usize,
}

#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
#[serde(default)]
pub struct Exploration {
    pub seed: u64,
    /// Those that got a verdict, and not those that were run to shrink one.
    pub sequences: u64,
    /// Those that could not start, or that a busy endpoint held up.
    pub unjudged: u64,
    pub requests: u64,
    pub reached_cap: bool,
    /// Differences that did not come again, or that there was no time to shrink. Only the first is a case.
    pub unshrunk: u64,
    /// The operations of which the endpoint lacks all or a part, or that the credential may not send.
    pub left_out: BTreeSet<String>,
}

/// Service properties that a run changed, and is not known to have put back.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
#[serde(default)]
pub struct ChangedSettings {
    /// It was another run than the report's.
    pub by_another_run: bool,
    pub reason: String,
    pub sections: Vec<Values>,
}

#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
#[serde(default)]
pub struct BaselineInfo {
    pub file: String,
    /// Entries that name no case of the suite.
    pub stale_entries: Vec<String>,
}

//! The data of `report.json`. Every other format, `diff` and `merge` are made from it alone.
//!
//! Users store this format: add only fields that have a default, and rename none.

use std::collections::BTreeMap;
use std::fmt;

use serde::{Deserialize, Serialize};

use crate::check::{Difference, Subject};
use crate::endpoint::service_properties::change::Values;
use crate::protocol::encoding::Query;
use crate::protocol::error_body::{ErrorBody, says_not_implemented};
use crate::protocol::operation::{Level, Operation};
use crate::protocol::version::ApiVersion;
use crate::suite::case::input::Input;
use crate::suite::evidence::Evidence;
use crate::suite::rule::RuleSummary;
use crate::suite::select::Shard;
use crate::support::location::Location;

pub const FORMAT: u32 = 1;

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

#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash, Serialize, Deserialize)]
#[serde(rename_all = "lowercase")]
pub enum Outcome {
    Pass,
    Fail,
    Unsupported,
    Blocked,
    Skipped,
    Error,
}

impl Outcome {
    pub const ALL: [Self; 6] = [
        Self::Pass,
        Self::Fail,
        Self::Unsupported,
        Self::Blocked,
        Self::Skipped,
        Self::Error,
    ];

    /// Whether a baseline needs an entry to excuse it.
    pub fn is_problem(self) -> bool {
        !matches!(self, Self::Pass | Self::Skipped)
    }

    pub fn name(self) -> &'static str {
        match self {
            Self::Pass => "pass",
            Self::Fail => "fail",
            Self::Unsupported => "unsupported",
            Self::Blocked => "blocked",
            Self::Skipped => "skipped",
            Self::Error => "error",
        }
    }
}

impl fmt::Display for Outcome {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.pad(self.name())
    }
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct CaseResult {
    pub id: String,
    pub operation: String,
    pub outcome: Outcome,
    #[serde(default = "default_version")]
    pub api_version: ApiVersion,
    #[serde(default)]
    pub title: String,
    #[serde(default)]
    pub location: Location,
    #[serde(default, skip_serializing_if = "Vec::is_empty")]
    pub tags: Vec<String>,
    #[serde(default, skip_serializing_if = "Vec::is_empty")]
    pub rules: Vec<RuleSummary>,
    /// Missing in a report of 0.1.0.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub evidence: Option<Evidence>,
    /// Why the case is skipped, unsupported, blocked or an error. Holds no value that varies by run.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub reason: Option<String>,
    /// Those of the first step that differs.
    #[serde(default, skip_serializing_if = "Vec::is_empty")]
    pub mismatches: Vec<Mismatch>,
    /// What else differed as the case went on.
    #[serde(default, skip_serializing_if = "Vec::is_empty")]
    pub later_mismatches: Vec<Mismatch>,
    /// Set on a case that does not pass, where its operation's example does not work either.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub example_fault: Option<ExampleFault>,
    /// The same for the example of another operation, whose read differs in this case.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub reader_fault: Option<ExampleFault>,
    /// What `unchanged` could not read, and so did not compare.
    #[serde(default, skip_serializing_if = "Vec::is_empty")]
    pub unobserved: Vec<String>,
    /// `${container}` of the last attempt. The case's other containers start with it.
    #[serde(default, skip_serializing_if = "String::is_empty")]
    pub container: String,
    #[serde(default, skip_serializing_if = "Vec::is_empty")]
    pub exchanges: Vec<Exchange>,
    /// One line for each request that was sent again and each time the case started again.
    #[serde(default, skip_serializing_if = "Vec::is_empty")]
    pub retries: Vec<String>,
    #[serde(default)]
    pub duration_ms: u64,
    /// Set when the baseline has something to say about this case.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub baseline: Option<BaselineVerdict>,
}

impl CaseResult {
    pub fn key(&self) -> (&str, ApiVersion) {
        (&self.id, self.api_version)
    }

    pub fn all_mismatches(&self) -> impl Iterator<Item = &Mismatch> {
        self.mismatches.iter().chain(&self.later_mismatches)
    }

    /// The index of the first exchange that differs, or at which the case ended without passing.
    pub fn first_index(&self) -> Option<usize> {
        let named = self.mismatches.iter().find_map(|own| own.exchange);
        let last = self.exchanges.len().checked_sub(1)?;
        let ended_there = match self.outcome {
            Outcome::Unsupported => true,
            Outcome::Error => self.exchanges[last].response.is_none(),
            _ => false,
        };
        named
            .filter(|&index| index <= last)
            .or(ended_there.then_some(last))
    }

    /// Without those that it sent in going on after its first difference.
    pub fn exchanges_to_verdict(&self) -> &[Exchange] {
        let is_change =
            |own: &Mismatch| matches!(own.difference.subject, Subject::Unchanged { .. });
        let Some(index) = (self.first_index()).filter(|_| !self.mismatches.iter().any(is_change))
        else {
            return &self.exchanges;
        };
        let race = self.exchanges[index..]
            .iter()
            .take_while(|own| own.concurrent);
        &self.exchanges[..index + race.count().max(1)]
    }
}

/// What goes wrong with an operation's example.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(rename_all = "kebab-case")]
pub enum ExampleFault {
    /// With this status and error code.
    Refused(String),
    /// It is accepted, and the data that it writes or reads is wrong.
    Wrong,
}

fn default_version() -> ApiVersion {
    ApiVersion::DEFAULT
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct BaselineVerdict {
    pub status: BaselineStatus,
    /// The entry's reason, as its author wrote it.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub reason: Option<String>,
    /// How the entry says that the case differs, where it now differs in another way.
    #[serde(default, skip_serializing_if = "Vec::is_empty")]
    pub pinned: Vec<String>,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[serde(rename_all = "kebab-case")]
pub enum BaselineStatus {
    /// Differs just as the baseline says.
    Known,
    /// Marked flaky, so it may pass or differ.
    Flaky,
    /// Does not pass, and has no entry.
    New,
    /// Has an entry, and differs in another way.
    Changed,
    /// Has an entry, and passes.
    Fixed,
    /// Would be new, changed or fixed, but blobspec has changed the case since the baseline was written.
    ToReview,
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(from = "StoredMismatch", into = "StoredMismatch")]
pub struct Mismatch {
    pub difference: Difference,
    /// The step that holds the expectation.
    pub location: Location,
    /// Where that step is an example's effect: the user's own step that it follows.
    pub effect_of: Option<Location>,
    /// An index into the case's exchanges.
    pub exchange: Option<usize>,
}

#[derive(Default, Serialize, Deserialize)]
#[serde(default)]
struct StoredMismatch {
    subject: String,
    expected: String,
    actual: String,
    /// Reports before 0.3.0 lack it, and a later release may add kinds. The words then stand in.
    difference: serde_json::Value,
    location: Location,
    #[serde(skip_serializing_if = "Option::is_none")]
    effect_of: Option<Location>,
    exchange: Option<usize>,
}

impl From<Mismatch> for StoredMismatch {
    fn from(mismatch: Mismatch) -> Self {
        let [subject, expected, actual] = mismatch.difference.stored();
        Self {
            subject,
            expected,
            actual,
            difference: serde_json::to_value(mismatch.difference).unwrap_or_default(),
            location: mismatch.location,
            effect_of: mismatch.effect_of,
            exchange: mismatch.exchange,
        }
    }
}

impl From<StoredMismatch> for Mismatch {
    fn from(stored: StoredMismatch) -> Self {
        let words = [&*stored.subject, &stored.expected, &stored.actual];
        Self {
            difference: serde_json::from_value(stored.difference)
                .unwrap_or_else(|_| Difference::from_stored(words)),
            location: stored.location,
            effect_of: stored.effect_of,
            exchange: stored.exchange,
        }
    }
}

/// Why a request was sent.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
#[serde(rename_all = "lowercase")]
pub enum Role {
    /// Builds a fixture, or is a step marked `setup`.
    Setup,
    #[default]
    Step,
    /// The refused request with its fault corrected.
    Control,
    /// Reads back what a successful request did.
    Effect,
    /// Reads a fixture before or after a step, to show that it is unchanged.
    Observation,
}

#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
#[serde(default)]
pub struct Exchange {
    pub role: Role,
    pub request: RecordedRequest,
    /// What sets the request apart from its control, or else from the example.
    #[serde(skip_serializing_if = "Vec::is_empty")]
    pub varies: Vec<Input>,
    /// Missing when no usable answer came.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub response: Option<RecordedResponse>,
    /// How many requests of a poll or a repeat this one stands for.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub times: Option<u32>,
    /// Which exchanges of a race come first, and what they get, is up to chance.
    #[serde(skip_serializing_if = "std::ops::Not::not")]
    pub concurrent: bool,
}

impl Exchange {
    pub(crate) fn is_read(&self) -> bool {
        matches!(self.request.method.as_str(), "GET" | "HEAD")
    }
}

impl RecordedRequest {
    pub fn query(&self) -> Query {
        Query::parse(self.path.split_once('?').map_or("", |(_, query)| query))
    }

    pub fn operation(&self) -> Option<Operation> {
        let level = Level::of(self.path.split('?').next().unwrap_or_default());
        Operation::of(&self.method, level, &self.query(), |name| {
            self.headers.contains_key(name)
        })
    }
}

impl RecordedResponse {
    pub fn is_success(&self) -> bool {
        self.status / 100 == 2
    }

    pub fn error_code(&self) -> Option<String> {
        let body = self.body.as_ref().filter(|_| self.status >= 300);
        let in_body = || Some(ErrorBody::parse(body?.excerpt.as_bytes())?.code);
        self.headers
            .get("x-ms-error-code")
            .cloned()
            .or_else(in_body)
    }

    pub fn says_not_implemented(&self) -> bool {
        says_not_implemented(self.status, || self.error_code())
    }

    /// Such as `412 ConditionNotMet`.
    pub fn answer(&self) -> String {
        match self.error_code() {
            Some(code) => format!("{} {code}", self.status),
            None => self.status.to_string(),
        }
    }
}

/// Sorted names, in lower case but for the metadata of a verbatim exchange. Secrets are replaced by `REDACTED`.
pub type Headers = BTreeMap<String, String>;

#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
#[serde(default)]
pub struct RecordedRequest {
    pub method: String,
    /// Path and query as sent, relative to the account, without the credential's SAS.
    pub path: String,
    /// The step's own credential, such as `none` or `sas rw`. Missing for the run's credential.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub auth: Option<String>,
    /// The query of the step's own SAS, with its signature redacted.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub sas: Option<String>,
    /// Without `authorization`, unless the step set that itself.
    pub headers: Headers,
    #[serde(skip_serializing_if = "Vec::is_empty")]
    pub body: Vec<BodyPart>,
}

/// A request body is kept as the recipe that makes it, so its size does not matter.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(rename_all = "lowercase")]
pub enum BodyPart {
    Text(String),
    Base64(String),
    Zeros(u64),
    /// `length` bytes from `offset` of the output of `seq -f 'LABEL:%010.0f' 0 16 inf`.
    Pattern {
        label: String,
        offset: u64,
        length: u64,
    },
    /// Literal bytes too many to keep.
    Omitted {
        length: u64,
        crc64: String,
    },
}

#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
#[serde(default)]
pub struct RecordedResponse {
    pub status: u16,
    pub headers: Headers,
    #[serde(skip_serializing_if = "Option::is_none")]
    pub body: Option<RecordedBody>,
}

#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
#[serde(default)]
pub struct RecordedBody {
    pub length: u64,
    /// Of the whole body.
    pub crc64: String,
    /// The body's start: up to 16 KiB of XML or of a batch's answer, or 64 bytes of anything else.
    pub excerpt: String,
    pub truncated: bool,
}

//! The result of one case.

use std::fmt;

use serde::{Deserialize, Serialize};

use super::exchange::Exchange;
use crate::check::{Difference, Subject};
use crate::protocol::version::ApiVersion;
use crate::suite::evidence::Evidence;
use crate::suite::rule::RuleSummary;
use crate::support::location::Location;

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

    /// Whether the request is of the operation under test.
    pub fn is_own(&self, exchange: &Exchange) -> bool {
        (exchange.request.operation()).is_some_and(|own| own.id() == self.operation)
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

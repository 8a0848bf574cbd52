//! The rules of an operation, each with its evidence.

use crate::protocol::version::ApiVersion;
use crate::suite::case::example::Example;
use crate::suite::rule::RuleSummary;
use crate::support::location::Location;

/// By operation id.
pub type Specs = std::collections::BTreeMap<String, Spec>;

#[derive(Debug)]
pub struct Spec {
    pub id: String,
    pub name: String,
    pub since: Option<ApiVersion>,
    pub tags: Vec<String>,
    pub example: Option<Example>,
    /// Only while loading, which then fails.
    pub has_faulty_example: bool,
    /// Its own, then those of the topics that list it.
    pub rules: Vec<Rule>,
}

/// Rules that several operations share.
#[derive(Debug)]
pub struct Topic {
    /// Each with the ids of its operations.
    pub rules: Vec<(Vec<String>, Rule)>,
}

#[derive(Clone, Debug)]
pub struct Rule {
    pub id: String,
    pub text: String,
    pub location: Location,
    pub docs: String,
    pub documented: Option<String>,
    pub observed: Vec<Citation>,
    pub reported: Vec<Citation>,
    /// Shipped clients that need it, each with its version.
    pub relied_on_by: Vec<String>,
    pub differs: Option<String>,
    pub untestable: Option<String>,
    pub is_guard: bool,
    pub is_main: bool,
}

/// An answer of real Azure, in a recording or a public report.
#[derive(Clone, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub struct Citation {
    pub operation: String,
    pub status: u16,
    pub error_code: Option<String>,
    pub version: Option<ApiVersion>,
    /// A URL, or `<repository>:<path>`
    pub source: String,
}

impl Citation {
    /// Such as `412 ConditionNotMet`.
    pub fn answer(&self) -> String {
        match &self.error_code {
            Some(code) => format!("{} {code}", self.status),
            None => self.status.to_string(),
        }
    }
}

pub fn operation_id(name: &str) -> String {
    name.to_lowercase()
        .split_whitespace()
        .collect::<Vec<_>>()
        .join("-")
}

impl Rule {
    /// The rule as it is for one of the `operations` that share it, without the others' recordings.
    pub fn for_operation(&self, operation: &str, operations: &[String]) -> Self {
        let mut rule = self.clone();
        rule.observed
            .retain(|seen| seen.operation == operation || !operations.contains(&seen.operation));
        rule
    }

    pub fn has_evidence(&self) -> bool {
        self.documented.is_some() || self.is_seen_in_practice()
    }

    pub fn is_seen_in_practice(&self) -> bool {
        !(self.observed.is_empty() && self.reported.is_empty() && self.relied_on_by.is_empty())
    }

    /// About how much memory a copy takes.
    pub fn weight(&self) -> usize {
        let notes = [&self.documented, &self.differs, &self.untestable];
        let texts = [&self.id, &self.text, &self.docs]
            .into_iter()
            .chain(&self.relied_on_by);
        let citations = self.observed.iter().chain(&self.reported);
        let citations = citations.map(|cited| 128 + cited.source.len());
        let lengths = texts.chain(notes.into_iter().flatten()).map(String::len);
        lengths.chain(citations).sum::<usize>() + size_of::<Self>()
    }

    pub fn summary(&self) -> RuleSummary {
        RuleSummary {
            id: self.id.clone(),
            text: self.text.clone(),
            docs: self.docs.clone(),
            documented: self.documented.clone(),
            observed: !self.observed.is_empty(),
            guard: self.is_guard,
            main: self.is_main,
        }
    }
}

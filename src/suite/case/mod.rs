//! One case, ready to run.

pub mod auth;
pub mod example;
pub mod fingerprint;
pub mod fixture;
pub mod needs;
pub mod read;
pub mod request;
pub mod step;

use std::collections::BTreeSet;

use self::fixture::Fixture;
use self::needs::Needs;
use self::step::Step;
use crate::protocol::version::ApiVersion;
use crate::suite::evidence::Evidence;
use crate::suite::rule::RuleSummary;
use crate::support::location::Location;

/// Cases with one of these run only when it is included.
pub const OPT_IN_TAGS: [&str; 4] = ["slow", "overnight", "disputed", ACCOUNT_SETTINGS];
/// The tag of the cases that change the account.
pub const ACCOUNT_SETTINGS: &str = "account-settings";

#[derive(Debug)]
pub struct Case {
    /// `<operation>/<id>`
    pub id: String,
    /// The file's stem, where the case names no operation.
    pub operation: String,
    pub names_operation: bool,
    pub title: String,
    pub location: Location,
    /// Of the table row that it is made from, and of the example that it uses.
    pub row: Option<Location>,
    pub example: Option<Location>,
    pub fingerprint: String,
    pub tags: Vec<String>,
    pub rules: Vec<RuleSummary>,
    pub evidence: Evidence,
    pub needs: Needs,
    pub fixtures: Vec<Fixture>,
    pub steps: Vec<Step>,
    /// The variables that it reads, so that a fixture makes only those that are wanted.
    pub variables: BTreeSet<String>,
    /// About how much memory it takes.
    pub weight: usize,
}

impl Case {
    pub fn has_tag(&self, tag: &str) -> bool {
        self.label().has_tag(tag)
    }
}

/// What choosing cases and judging a baseline need to know of one.
#[derive(Clone, Copy)]
pub struct Label<'a> {
    pub id: &'a str,
    pub file: &'a str,
    pub line: u32,
    pub tags: &'a [String],
    pub evidence: Evidence,
    pub own_version: ApiVersion,
    pub fingerprint: &'a str,
    pub uses_example: bool,
}

impl<'a> Label<'a> {
    pub fn operation(self) -> &'a str {
        self.id.rsplit_once('/').unwrap_or_default().0
    }

    pub fn has_tag(self, tag: &str) -> bool {
        self.tags.iter().any(|own| own == tag)
    }

    pub fn location(self) -> Location {
        Location {
            file: self.file.to_owned(),
            line: self.line,
        }
    }
}

/// A case, or what stands for one in a suite.
pub trait Listed {
    fn label(&self) -> Label<'_>;
}

impl Listed for Case {
    fn label(&self) -> Label<'_> {
        Label {
            id: &self.id,
            file: &self.location.file,
            line: self.location.line,
            tags: &self.tags,
            evidence: self.evidence,
            own_version: self.needs.own_version(),
            fingerprint: &self.fingerprint,
            uses_example: self.example.is_some(),
        }
    }
}

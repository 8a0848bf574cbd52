//! One case, ready to run.

pub mod auth;
pub mod example;
pub mod fingerprint;
pub mod fixture;
pub mod input;
pub mod needs;
pub mod read;
pub mod request;
pub mod step;

use std::collections::BTreeSet;

use self::fixture::Fixture;
use self::needs::Needs;
use self::step::Step;
use crate::suite::evidence::Evidence;
use crate::suite::rule::RuleSummary;
use crate::support::location::Location;

/// Cases with one of these run only when it is included.
pub const OPT_IN_TAGS: [&str; 4] = ["slow", "overnight", "disputed", ACCOUNT_SETTINGS];
/// The tag of the cases that change the account.
pub const ACCOUNT_SETTINGS: &str = "account-settings";
/// The tag of a case whose refusal guards data, where neither a rule nor the expected answer says so.
pub const GUARD: &str = "guard";
/// Stands in the place of an operation, in the ids of what `explore` finds.
pub const EXPLORED: &str = "explored";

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
}

impl Case {
    pub fn has_tag(&self, tag: &str) -> bool {
        self.tags.iter().any(|own| own == tag)
    }
}

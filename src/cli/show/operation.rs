//! What it takes to implement an operation: its plain success, then its rules.

use std::collections::BTreeMap;

use super::page::Page;
use super::success;
use crate::suite::Suite;
use crate::suite::case::Case;
use crate::suite::case::step::walk;
use crate::suite::coverage::RuleCoverage;
use crate::suite::expect::{Expect, Status};
use crate::suite::spec::Spec;

/// The most important is first.
#[derive(PartialEq, Eq, PartialOrd, Ord)]
enum Group {
    Essential,
    Success,
    Guard,
    Refusal,
    Untested,
}

/// A condition, a credential, a lease or the target's state stands in the way.
const GUARD_STATUSES: [u16; 5] = [304, 401, 403, 409, 412];

impl Group {
    fn of(entry: &RuleCoverage) -> Self {
        let cases = &entry.cases;
        let statuses = Vec::from_iter(cases.iter().map(|case| expected_statuses(case)));
        let successes = statuses
            .iter()
            .filter(|own| own.iter().all(success::is_success));
        let is_guard = |status: &Status| GUARD_STATUSES.map(Status::Exactly).contains(status);
        if cases.is_empty() {
            Self::Untested
        } else if cases.iter().any(|case| case.has_tag("essential")) {
            Self::Essential
        } else if successes.count() * 3 > cases.len() * 2 {
            Self::Success
        } else if statuses.iter().flatten().any(is_guard) {
            Self::Guard
        } else {
            Self::Refusal
        }
    }

    fn heading(&self) -> &'static str {
        match self {
            Self::Essential => "What ordinary applications need",
            Self::Success => "What a success does",
            Self::Guard => "Guards",
            Self::Refusal => "Other refusals, and the rest",
            Self::Untested => "Rules that no case tests",
        }
    }
}

pub fn describe(suite: &Suite, spec: &Spec) -> String {
    let mut page = Page::new(&[]);
    page.line(&spec.name);
    if let Some(rule) = spec.rules.first() {
        page.line(&rule.docs);
    }
    if let Some(since) = spec.since {
        page.line(format!("From API version {since}"));
    }
    let success = Case::of_example(spec).map(|example| success::describe(example, suite));
    let start = page.finish() + &success.unwrap_or_default();
    let mut page = Page::new(&[]);
    let mut groups = BTreeMap::<_, Vec<_>>::new();
    for entry in suite.coverage(spec) {
        groups
            .entry(Group::of(&entry))
            .or_default()
            .push(entry.rule);
    }
    for (group, rules) in groups {
        page.section(group.heading(), |page| {
            for rule in rules {
                page.paragraph(&format!("{}: {}", rule.id, rule.text));
            }
        });
    }
    page.line("");
    page.line(format!(
        "`blobspec coverage {}` names each rule's cases.",
        spec.id
    ));
    start + &page.finish()
}

/// Of the calls made from the example, if there are any, since a read-back that gets 404 is no refusal.
fn expected_statuses(case: &Case) -> Vec<Status> {
    let mut calls = Vec::new();
    walk(&case.steps, &mut |step| {
        calls.extend(success::call_of(step))
    });
    if calls.iter().any(|call| call.is_example) {
        calls.retain(|call| call.is_example);
    }
    let mut statuses = Vec::new();
    for call in calls {
        add_statuses(&call.expect, &mut statuses);
    }
    statuses
}

fn add_statuses(expect: &Expect, statuses: &mut Vec<Status>) {
    statuses.extend(&expect.status);
    for choice in expect.any_of.iter().flatten() {
        add_statuses(choice, statuses);
    }
}

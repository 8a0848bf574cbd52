//! What it takes to implement an operation: its plain success, then its rules.

use std::collections::BTreeMap;

use super::page::Page;
use super::{fixtures, steps};
use crate::suite::Suite;
use crate::suite::case::step::{Action, Call, Step, walk};
use crate::suite::case::{Case, OPT_IN_TAGS};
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
        let (mut statuses, cases) = (Vec::new(), &entry.cases);
        for case in cases {
            let calls = own_calls(case).into_iter();
            calls.for_each(|call| add_statuses(&call.expect, &mut statuses));
        }
        let is_guard = |status: &Status| GUARD_STATUSES.map(Status::Exactly).contains(status);
        if cases.is_empty() {
            Self::Untested
        } else if cases.iter().any(|case| case.has_tag("essential")) {
            Self::Essential
        } else if statuses.iter().all(is_success) {
            Self::Success
        } else if statuses.iter().any(is_guard) {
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
            Self::Refusal => "Other refusals",
            Self::Untested => "Rules that no case tests",
        }
    }
}

pub fn describe(suite: &Suite, spec: &Spec) -> String {
    let example = Case::of_example(spec).map(|example| with_headers(example, suite));
    let mut page = Page::new(example.as_ref().map_or(&[], |case| &case.fixtures));
    page.line(&spec.name);
    if let Some(rule) = spec.rules.first() {
        page.line(&rule.docs);
    }
    if let Some(since) = spec.since {
        page.line(format!("From API version {since}"));
    }
    if let Some(example) = &example {
        page.section("The plain success", |page| {
            fixtures::describe_all(page, &example.fixtures);
            steps::describe_all(page, &example.steps);
        });
    }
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
    page.finish()
}

/// An example expects little but its status. The headers are in the cases that send it unchanged.
fn with_headers(mut example: Case, suite: &Suite) -> Case {
    let Some(plain) = first_success(&example).map(|call| situation(&example, call)) else {
        return example;
    };
    let is_alike = |case: &&Case| {
        case.operation == example.operation
            && case.needs.before.is_none()
            && case.needs.names().eq(example.needs.names())
            && (OPT_IN_TAGS.iter()).all(|tag| case.has_tag(tag) == example.has_tag(tag))
    };
    let calls = suite
        .cases
        .iter()
        .filter(is_alike)
        .filter_map(|case| first_success(case).filter(|call| situation(case, call) == plain));
    let headers: Vec<_> = calls.flat_map(|call| call.expect.headers.clone()).collect();
    if let Some(Action::Request(step)) = example.steps.last_mut().map(|step| &mut step.action) {
        let known = &mut step.call.expect.headers;
        known.extend(headers);
        known.sort_by(|(a, _), (b, _)| a.as_str().cmp(b.as_str()));
        known.dedup_by(|(a, _), (b, _)| a == b);
    }
    example
}

/// The case's first use of the example, if that must succeed.
fn first_success(case: &Case) -> Option<&Call> {
    let steps = case.steps.iter();
    let mut calls = steps.map_while(|step| call_of(step).filter(|_| step.when.is_empty()));
    let call = calls.find(|call| call.is_example)?;
    let statuses = &call.expect.status;
    (!statuses.is_empty() && statuses.iter().all(is_success)).then_some(call)
}

fn is_success(status: &Status) -> bool {
    matches!(status, Status::Class(2) | Status::Exactly(200..300))
}

/// All that is there or is sent up to that call, but for reads.
fn situation(case: &Case, call: &Call) -> String {
    let mut page = Page::new(&case.fixtures);
    fixtures::describe_all(&mut page, &case.fixtures);
    let calls = case.steps.iter().filter_map(call_of);
    let earlier = calls.take_while(|earlier| !earlier.is_example);
    for call in earlier
        .filter(|call| !call.request.method.is_safe())
        .chain([call])
    {
        steps::request(&mut page, &call.request);
    }
    page.finish()
}

fn call_of(step: &Step) -> Option<&Call> {
    match &step.action {
        Action::Request(request) => Some(&request.call),
        _ => None,
    }
}

/// Those made from the example, or all where the case has none. A read-back that gets 404 is no refusal.
fn own_calls(case: &Case) -> Vec<&Call> {
    let mut calls = Vec::new();
    walk(&case.steps, &mut |step| calls.extend(call_of(step)));
    if calls.iter().any(|call| call.is_example) {
        calls.retain(|call| call.is_example);
    }
    calls
}

fn add_statuses(expect: &Expect, statuses: &mut Vec<Status>) {
    statuses.extend(&expect.status);
    for choice in expect.any_of.iter().flatten() {
        add_statuses(choice, statuses);
    }
}

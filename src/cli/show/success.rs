//! An operation's plain success. Its example expects little but a status, so the headers come from its cases.

use std::collections::{BTreeMap, BTreeSet};

use super::page::Page;
use super::{fixtures, steps};
use crate::protocol::spelling::METADATA_PREFIX;
use crate::suite::Suite;
use crate::suite::case::step::{Action, Call, Mode, Step};
use crate::suite::case::{Case, OPT_IN_TAGS};
use crate::suite::expect::Status;
use crate::suite::expect::matcher::Matcher;

pub fn describe(mut example: Case, suite: &Suite) -> String {
    let (mut always, mut sometimes) = (BTreeMap::new(), BTreeSet::new());
    let plain = first_success(&example).map(|call| situation(&example, call));
    for case in suite.cases.iter().filter(|case| is_alike(case, &example)) {
        let Some((call, plain)) = first_success(case).zip(plain.as_ref()) else {
            continue;
        };
        let own = situation(case, call);
        for header @ (name, matcher) in &call.expect.headers {
            let is_required = matches!(
                matcher,
                Matcher::Value {
                    optional: false,
                    ..
                }
            );
            if is_required && own == *plain {
                always.entry(name.as_str()).or_insert(header);
            } else if is_required && own.request == plain.request {
                sometimes.insert(name.as_str());
            }
        }
    }
    if let Some(Action::Request(step)) = example.steps.last_mut().map(|step| &mut step.action) {
        let known = &mut step.call.expect.headers;
        let is_new = |name: &str| known.iter().all(|(own, _)| own != name);
        always.retain(|name, _| is_new(name));
        sometimes.retain(|name| {
            is_new(name) && !always.contains_key(name) && !name.starts_with(METADATA_PREFIX)
        });
        known.extend(always.into_values().cloned());
    }
    let mut page = Page::new(&example.fixtures);
    page.section("The plain success", |page| {
        fixtures::describe_all(page, &example.fixtures);
        steps::describe_all(page, &example.steps);
        if !sometimes.is_empty() {
            let names = Vec::from_iter(sometimes).join(", ");
            page.line("");
            page.paragraph(&format!(
                "The rules say when it also has these headers: {names}"
            ));
        }
    });
    page.finish()
}

pub fn is_success(status: &Status) -> bool {
    matches!(status, Status::Class(2) | Status::Exactly(200..300))
}

pub fn call_of(step: &Step) -> Option<&Call> {
    match &step.action {
        Action::Request(request) => Some(&request.call),
        _ => None,
    }
}

/// It runs wherever the example does.
fn is_alike(case: &Case, example: &Case) -> bool {
    case.operation == example.operation
        && case.needs.before.is_none()
        && case.needs.names().eq(example.needs.names())
        && (OPT_IN_TAGS.iter()).all(|tag| case.has_tag(tag) == example.has_tag(tag))
}

/// The case's first use of the example, if that is sent once and must succeed.
fn first_success(case: &Case) -> Option<&Call> {
    let is_plain = |step: &&Step| match &step.action {
        Action::Request(own) => {
            own.is_setup || (step.when.is_empty() && matches!(own.mode, Mode::Once))
        }
        other => matches!(other, Action::Wait(_)),
    };
    let mut calls = case.steps.iter().take_while(is_plain).filter_map(call_of);
    let call = calls.find(|call| call.is_example)?;
    let statuses = &call.expect.status;
    (!statuses.is_empty() && statuses.iter().all(is_success)).then_some(call)
}

/// A call as it is shown, so that it can be compared.
#[derive(PartialEq)]
struct Situation {
    /// The fixtures, and the writes before the call.
    given: String,
    request: String,
}

fn situation(case: &Case, call: &Call) -> Situation {
    let [mut given, mut request] = [(); 2].map(|()| Page::new(&case.fixtures));
    fixtures::describe_all(&mut given, &case.fixtures);
    let calls = case.steps.iter().filter_map(call_of);
    for earlier in calls.take_while(|earlier| !earlier.is_example) {
        if !earlier.request.method.is_safe() {
            steps::request(&mut given, &earlier.request);
        }
    }
    steps::request(&mut request, &call.request);
    Situation {
        given: given.finish(),
        request: request.finish(),
    }
}

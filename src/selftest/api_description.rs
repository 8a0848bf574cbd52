//! Counts how much of Microsoft's description of the API the cases reach.
//!
//! `BLOBSPEC_API_DESCRIPTION` is the path of the Swagger file, which is not part of the project.

use std::collections::BTreeSet;

use serde_json::Value;

use super::exceptions::Exceptions;
use super::manual::figures::{assert_figures, share};
use super::run::SUITE;
use crate::protocol::encoding::Query;
use crate::suite::case::step::{Action, Call, Mode, walk};
use crate::suite::expect::Expect;

const EXCEPTIONS: &str = "tests/recordings/unreached.yaml";

/// The description names these by their prefix alone.
fn name(side: &str, text: &str) -> String {
    let text = text.to_ascii_lowercase();
    let prefix = ["x-ms-meta", "x-ms-or"]
        .into_iter()
        .find(|prefix| text.starts_with(&format!("{prefix}-")) && text != "x-ms-or-policy-id");
    format!("{side}/{}", prefix.unwrap_or(&text))
}

fn described(value: &Value, names: &mut BTreeSet<String>) {
    if let (Some("header" | "query"), Some(text)) = (value["in"].as_str(), value["name"].as_str()) {
        names.insert(name("request", text));
    }
    names.extend(
        value["headers"]
            .as_object()
            .into_iter()
            .flatten()
            .map(|(text, _)| name("response", text)),
    );
    let fields = value
        .as_object()
        .into_iter()
        .flat_map(|object| object.values());
    fields
        .chain(value.as_array().into_iter().flatten())
        .for_each(|child| described(child, names));
}

fn add_expected(expect: &Expect, names: &mut BTreeSet<String>) {
    names.extend(
        expect
            .headers
            .iter()
            .map(|(header, _)| name("response", header.as_str())),
    );
    names.extend((!expect.error_code.is_empty()).then(|| name("response", "x-ms-error-code")));
    expect
        .any_of
        .iter()
        .flatten()
        .for_each(|choice| add_expected(choice, names));
}

fn add_call(call: &Call, names: &mut BTreeSet<String>) {
    // The runner sends it with every body.
    names.insert(name("request", "content-length"));
    let query = Query::parse(&call.request.outline_target().1);
    let headers = call
        .request
        .headers
        .iter()
        .map(|(header, _)| header.as_str());
    names.extend(
        headers
            .chain(query.iter().map(|(parameter, _)| parameter))
            .map(|text| name("request", text)),
    );
    add_expected(&call.expect, names);
}

#[test]
#[ignore = "needs the API description"]
fn the_cases_reach_nine_tenths_of_the_parameters_and_headers() {
    let path = std::env::var("BLOBSPEC_API_DESCRIPTION")
        .expect("set BLOBSPEC_API_DESCRIPTION to the path of the Swagger file");
    let (mut all, mut reached) = (BTreeSet::new(), BTreeSet::new());
    described(
        &serde_json::from_slice(&std::fs::read(path).unwrap()).unwrap(),
        &mut all,
    );
    for case in &SUITE.cases {
        walk(&case.steps, &mut |step| match &step.action {
            Action::Request(request) if !request.is_setup => {
                add_call(&request.call, &mut reached);
                if let Mode::Poll { until, .. } = &request.mode {
                    add_expected(until, &mut reached);
                }
            }
            _ => {}
        });
    }
    let missing = &all - &reached;
    println!(
        "The cases reach {} of {} parameters and headers",
        all.len() - missing.len(),
        all.len()
    );
    let complaints = Exceptions::load(EXCEPTIONS).complaints(&missing, &all, true);
    assert!(
        complaints.is_empty(),
        "add a case, or give a reason in {EXCEPTIONS}:\n{}",
        complaints.join("\n")
    );
    assert!(10 * missing.len() <= all.len() && all.len() > 100);
    assert_figures(&[(
        "api-names-reached",
        share(all.len() - missing.len(), all.len()),
    )]);
}

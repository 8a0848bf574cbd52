//! Holds the specs, the cases and the built-in endpoint against recordings of real Azure.

use std::collections::{BTreeMap, BTreeSet};

use super::exceptions::Exceptions;
use super::manual::figures::{assert_figures, number};
use super::recorded::{RECORDED, Recorded};
use super::run::{SUITE, TRAFFIC, own_exchanges};
use crate::report::model::RecordedResponse;
use crate::suite::case::Case;
use crate::suite::case::step::{Action, walk};
use crate::suite::spec::Citation;

impl Recorded {
    fn shows(&self, cited: &Citation) -> bool {
        let version = self
            .response_headers
            .get("x-ms-version")
            .and_then(|version| version.parse().ok());
        (&self.operation, self.status, &self.error_code)
            == (&cited.operation, cited.status, &cited.error_code)
            && cited.source.split_once(':') == Some((&self.repo, &self.path))
            && cited.version.is_none_or(|cited| version == Some(cited))
    }
}

fn own_responses() -> impl Iterator<Item = (&'static str, &'static RecordedResponse)> {
    let exchanges = TRAFFIC.iter().flat_map(|(_, result)| own_exchanges(result));
    exchanges
        .filter_map(|(operation, exchange)| Some((operation.id(), exchange.response.as_ref()?)))
}

fn assert_listed(folder: &str, found: &BTreeSet<String>) {
    let complaints = Exceptions::load(folder).complaints(found, found, true);
    assert!(
        complaints.is_empty(),
        "mend these, or give a reason in {folder}:\n{}",
        complaints.join("\n")
    );
}

#[test]
#[ignore = "needs the recordings"]
fn every_citation_is_in_the_recordings() {
    let rules = SUITE.specs.values().flat_map(|spec| &spec.rules);
    let citations: BTreeMap<&Citation, _> = rules
        .flat_map(|rule| rule.observed.iter().map(|cited| (cited, &rule.location)))
        .collect();
    let wrong = citations
        .iter()
        .filter(|(cited, _)| !RECORDED.iter().any(|row| row.shows(cited)));
    let wrong: Vec<String> = wrong
        .map(|(cited, location)| format!("{location}: {cited:?}"))
        .collect();
    println!("{} citations", citations.len());
    assert!(
        !citations.is_empty() && wrong.is_empty(),
        "{}",
        wrong.join("\n")
    );
}

/// Whether some call of the case takes this answer, and names its code if it has one.
fn expects(case: &Case, status: u16, code: Option<&str>) -> bool {
    let mut found = false;
    walk(&case.steps, &mut |step| {
        if let Action::Request(request) = &step.action {
            found |= request.calls().any(|call| {
                let admits = call.expect.asks_for_status(status)
                    || call.expect.status.iter().any(|own| own.admits(status));
                admits && code.is_none_or(|code| call.expect.asks_for_code(code))
            });
        }
    });
    found
}

#[test]
#[ignore = "needs the recordings"]
fn every_recorded_answer_is_cited_and_provoked() {
    let lasting = RECORDED
        .iter()
        .filter(|row| row.status < 500 && SUITE.specs.contains_key(&row.operation));
    let answers: BTreeSet<_> = lasting
        .map(|row| {
            (
                row.operation.as_str(),
                row.status,
                row.error_code.as_deref(),
            )
        })
        .collect();
    let is_covered = |&(operation, status, code): &(&str, u16, Option<&str>)| {
        SUITE.coverage(&SUITE.specs[operation]).iter().any(|entry| {
            // Some recorders lost the code, so any citation of that status will do.
            let is_it = |cited: &Citation| {
                cited.operation == operation
                    && cited.status == status
                    && (code.is_none() || cited.error_code.as_deref() == code)
            };
            entry.rule.observed.iter().any(is_it)
                && entry.cases.iter().any(|case| expects(case, status, code))
        })
    };
    let missing = answers.iter().filter(|answer| !is_covered(answer));
    let missing: BTreeSet<String> = missing
        .map(|(operation, status, code)| format!("{operation}/{status}-{}", code.unwrap_or("none")))
        .collect();
    println!(
        "{} of {} recorded answers are cited and provoked",
        answers.len() - missing.len(),
        answers.len()
    );
    assert_listed("tests/recordings/unprovoked.yaml", &missing);
    let is_core = |name: &&String| {
        SUITE.specs.values().any(|spec| {
            spec.tags.iter().any(|tag| tag == "core") && name.starts_with(&format!("{}/", spec.id))
        })
    };
    assert_eq!(
        missing.iter().find(is_core),
        None,
        "a core operation has no exceptions"
    );
    assert_figures(&[
        ("recorded-exchanges", number(RECORDED.len())),
        ("recorded-answers", number(answers.len())),
        (
            "recorded-answers-tested",
            number(answers.len() - missing.len()),
        ),
    ]);
}

#[test]
#[ignore = "needs the recordings"]
fn no_passing_answer_pairs_a_code_with_a_status_that_azure_never_did() {
    let mut statuses: BTreeMap<&str, BTreeSet<u16>> = BTreeMap::new();
    for row in RECORDED.iter() {
        if let Some(code) = &row.error_code {
            statuses.entry(code).or_default().insert(row.status);
        }
    }
    let contradictions = own_responses().filter_map(|(operation, response)| {
        let code = response.headers.get("x-ms-error-code")?;
        (!statuses.get(code.as_str())?.contains(&response.status))
            .then(|| format!("{operation}/{}-{code}", response.status))
    });
    assert_listed(
        "tests/recordings/unrecorded-statuses.yaml",
        &contradictions.collect(),
    );
}

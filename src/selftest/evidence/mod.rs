//! Works out each case's level of evidence, and keeps cases/evidence.txt in step.
//!
//! docs/trust.md describes the method. Where in doubt, it gives the lower level.

mod contradictions;
mod matching;
mod page;
mod refusal;
mod situation;
mod traffic;

use std::collections::{BTreeMap, BTreeSet};

use self::matching::{admits, is_recorded};
use super::generated::assert_current;
use super::run::{SUITE, TRAFFIC};
use crate::report::model::CaseResult;
use crate::suite::case::Case;
use crate::suite::case::step::{Action, walk};
use crate::suite::evidence::Evidence;
use crate::suite::expect::Expect;
use crate::suite::spec::{Citation, Rule};

pub const REPORTS: &str = "tests/recordings/reports.md";

pub fn rests_on_the_docs_alone(rule: &Rule) -> bool {
    rule.observed.is_empty() && rule.reported.is_empty() && rule.untestable.is_none()
}

/// Whether the rule cites an answer to the case's operation that one of its steps asks for.
fn cites(case: &Case, citations: &[Citation]) -> bool {
    let mut expectations = Vec::new();
    walk(&case.steps, &mut |step| {
        if let Action::Request(request) = &step.action
            && !request.is_setup
        {
            expectations.push(request.call.expect.clone());
        }
    });
    let is_refusal = |expect: &Expect| !(200..300).any(|status| admits(expect, status, None));
    if expectations.iter().any(is_refusal) {
        expectations.retain(is_refusal);
    }
    let mut own = citations
        .iter()
        .filter(|cited| cited.operation == case.operation);
    own.any(|cited| {
        expectations
            .iter()
            .any(|expect| admits(expect, cited.status, cited.error_code.as_deref()))
    })
}

fn level(case: &Case, result: Option<&CaseResult>, reports: &str) -> Evidence {
    let rules = &SUITE.specs[&case.operation].rules;
    let rules: Vec<&Rule> = rules
        .iter()
        .filter(|rule| case.rules.iter().any(|covered| covered.id == rule.id))
        .collect();
    let is_observed = |rule: &&Rule| cites(case, &rule.observed);
    // A report shows one request. Of several cases of its rule, the list of reports names the one.
    let is_reported = |rule: &&Rule| {
        let covers = |other: &&Case| {
            other.operation == case.operation && other.rules.iter().any(|own| own.id == rule.id)
        };
        cites(case, &rule.reported)
            && (reports.contains(&format!("`{}`", case.id))
                || SUITE.cases.iter().filter(covers).count() == 1)
    };
    if rules.iter().all(is_observed) && result.is_some_and(|result| is_recorded(case, result)) {
        Evidence::Recorded
    } else if rules.iter().all(is_reported) && !case.has_tag("disputed") {
        Evidence::Reported
    } else {
        Evidence::Documented
    }
}

#[test]
#[ignore = "needs the recordings"]
fn the_levels_of_evidence_are_current() {
    let results: BTreeMap<&str, &CaseResult> = TRAFFIC
        .iter()
        .map(|(case, result)| (&*case.id, result))
        .collect();
    let (mut lines, mut counts) = (String::new(), BTreeMap::<_, usize>::new());
    let reports = std::fs::read_to_string(REPORTS).unwrap();
    let mut recorded = BTreeSet::new();
    for case in &SUITE.cases {
        let level = level(case, results.get(&*case.id).copied(), &reports);
        for group in ["all"]
            .into_iter()
            .chain(case.has_tag("core").then_some("core"))
        {
            *counts.entry((group, level)).or_default() += 1;
        }
        if level > Evidence::Documented {
            lines += &format!("{} {} {level}\n", case.id, case.fingerprint);
        }
        recorded.extend((level == Evidence::Recorded).then_some(&*case.id));
    }
    counts
        .iter()
        .for_each(|((group, level), count)| println!("{group}: {count} cases are {level}"));
    assert_current("cases/evidence.txt", &lines);

    // All of these cover a rule that cites a recording, but only the first of each pair is in one.
    for (shown, other) in [
        (
            "snapshot-blob/if-match-current",
            "snapshot-blob/if-match-any",
        ),
        // The second was recorded with a malformed ETag, and not a stale one.
        (
            "copy-blob-from-url/source-if-match-unmet",
            "put-block-from-url/source-if-match-unmet",
        ),
        (
            "put-page-from-url/if-tags-untagged",
            "put-page-from-url/zeros-overwrite",
        ),
        (
            "append-block-from-url/append-position-wrong-one-more",
            "append-block-from-url/append-position-wrong-4-gib-more",
        ),
    ] {
        assert!(SUITE.case(other).is_some(), "{other}");
        assert!(
            recorded.contains(shown) && !recorded.contains(other),
            "{shown}, {other}"
        );
    }
}

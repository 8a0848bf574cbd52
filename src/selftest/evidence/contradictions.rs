//! Looks for recordings in which Azure met the fault of a refusal that a case demands, and gave another answer.
//!
//! A request may have two faults. So an answer is no contradiction if a case demands it for another fault that the request has.

use std::collections::{BTreeMap, BTreeSet};

use serde_json::{Value, json};

use super::matching::admits;
use super::situation::Facts;
use super::traffic::{self, Fault};
use crate::report::model::{CaseResult, Exchange, RecordedResponse, Role};
use crate::runner::schedule::estimate::Estimate;
use crate::selftest::exceptions::Exceptions;
use crate::selftest::manual::figures::{assert_figures, number};
use crate::selftest::message::family;
use crate::selftest::recorded::{RECORDED, Recorded};
use crate::selftest::run::{SUITE, TRAFFIC, run_alone, transparent};
use crate::suite::case::Case;
use crate::suite::case::input::Input;
use crate::suite::case::step::{Action, walk};
use crate::suite::expect::Expect;

const EXCEPTIONS: &str = "tests/recordings/contradictions.yaml";

/// The facts take one form for a request that is refused as malformed, and one for any other refusal.
const FORMS: [u16; 2] = [400, 412];

/// A recorded blob in one of these states, unlike the case's, is in another situation.
const DECISIVE: [&str; 5] = [
    "blob: leased",
    "blob: has a key",
    "blob: has a scope",
    "blob: archived",
    "blob: sealed",
];

struct Refusal<'c> {
    case: &'c Case,
    operation: &'static str,
    /// One of `FORMS`.
    form: u16,
    /// Those of the steps that it can have come from.
    expectations: Vec<&'c Expect>,
    /// None where the facts show nothing unusual, as when the fault is in the body.
    fault: Option<Fault>,
    /// False where the suite has a success with the same facts. They then tell which header is at fault, but not whether
    /// its value is wrong, as with a checksum. So only a recorded refusal is compared.
    is_exact: bool,
    /// The headers and parameters in which it differs from its control, or else from the example.
    varies: BTreeSet<String>,
    /// Those of them that most successes do not send, so that sending them says something.
    inputs: Facts,
}

impl Refusal<'_> {
    fn accepts(&self, row: &Recorded) -> bool {
        let accepts = |expect: &&Expect| match row.error_code.as_deref() {
            // Some recorders lost the code.
            None if expect.error_code.iter().any(|code| admits(expect, row.status, Some(code))) => true,
            code => admits(expect, row.status, code),
        };
        self.expectations.iter().all(accepts)
    }

    /// It asks for this very answer, and does not merely take any refusal.
    fn names(&self, row: &Recorded) -> bool {
        let names = |expect: &&Expect| match &row.error_code {
            Some(code) if expect.asks_for_code(code) => true,
            _ => expect.asks_for_status(row.status) && admits(expect, row.status, None) && self.is_exact,
        };
        self.accepts(row) && (row.error_code.is_none() || self.expectations.iter().all(names))
    }

    fn is_tried_by(&self, row: &Recorded, facts: &Facts) -> bool {
        let version = row.request_headers.get("x-ms-version");
        let version = version.and_then(|version| version.parse().ok());
        let is_too_old = version.is_some() && version < self.case.needs.since;
        !is_too_old
            && (self.is_exact || row.status >= 300)
            && self.fault.as_ref().is_some_and(|fault| fault.is_in(facts))
    }

    /// Whether the answer itself says that something else was wrong.
    fn is_not_blamed_by(&self, row: &Recorded, facts: &Facts) -> bool {
        let needs = |fact: &str| self.fault.iter().any(|fault| fault.needed.contains(fact));
        let decided_first: &[&str] = match row.status {
            401 | 403 => &["sp", "credential none"],
            404 => &["blob: new", "container: new"],
            _ => &[],
        };
        let body = row.response_body.as_deref().unwrap_or_default();
        let named = ["<HeaderName>", "<QueryParameterName>"].into_iter();
        let mut named = named.filter_map(|tag| body.split_once(tag)?.1.split('<').next());
        decided_first.iter().any(|fact| facts.contains(*fact) && !needs(fact))
            || named.any(|name| !self.varies.contains(family(&name.to_lowercase())))
    }
}

fn expectations_of<'c>(case: &'c Case, exchange: &Exchange, answer: &RecordedResponse) -> Vec<&'c Expect> {
    let code = answer.headers.get("x-ms-error-code").map(String::as_str);
    let mut found = Vec::new();
    walk(&case.steps, &mut |step| {
        if let Action::Request(request) = &step.action
            && request.call.varies == exchange.varies
            && request.call.request.method == exchange.request.method.as_str()
            && admits(&request.call.expect, answer.status, code)
        {
            found.push(&request.call.expect);
        }
    });
    // A step that takes a success too demands no refusal.
    found.retain(|expect| !(200..300).any(|status| admits(expect, status, None)));
    found
}

/// What sets a request apart from its control, and from what most successes of its operation are like.
fn fault_of(facts: &Facts, control: Option<&Facts>, usual: &Facts) -> Option<Fault> {
    let mut fault = Fault::between(facts, control.unwrap_or(usual)).unwrap_or_default();
    fault.needed.extend(facts - usual);
    // The recordings do not show which credential a request had.
    fault.withheld.retain(|fact| !fact.starts_with("credential "));
    let is_told = !fault.needed.is_empty() || !fault.withheld.is_empty();
    fault.withheld.extend(&DECISIVE.map(String::from).into() - facts);
    is_told.then_some(fault)
}

fn usual(successes: &[Facts]) -> Facts {
    let mut counts = BTreeMap::<&String, usize>::new();
    for fact in successes.iter().flatten() {
        *counts.entry(fact).or_default() += 1;
    }
    counts.retain(|_, count| *count * 2 > successes.len());
    counts.into_keys().cloned().collect()
}

/// Each result is its case's on the built-in endpoint.
fn refusals_of<'c>(results: &[(&'c Case, CaseResult)]) -> Vec<Refusal<'c>> {
    let mut refusals = Vec::new();
    for form in FORMS {
        let describe = |result| traffic::of_case(result, Some(form)).unwrap_or_default();
        let described: Vec<_> = results.iter().map(|(case, result)| (*case, describe(result))).collect();
        let mut successes = BTreeMap::<_, Vec<Facts>>::new();
        for (exchange, facts) in described.iter().flat_map(|(_, traffic)| traffic) {
            if is_success(exchange) && matches!(exchange.role, Role::Step | Role::Control) {
                successes.entry(exchange.request.operation()).or_default().push(facts.clone());
            }
        }
        let usual: BTreeMap<_, _> = successes.iter().map(|(operation, all)| (*operation, usual(all))).collect();
        for (case, traffic) in &described {
            for (position, (exchange, facts)) in traffic.iter().enumerate() {
                let operation = exchange.request.operation();
                let answer = exchange.response.as_ref().unwrap();
                if exchange.role != Role::Step || (answer.status == 400) != (form == 400) {
                    continue;
                }
                let expectations = expectations_of(case, exchange, answer);
                if expectations.is_empty() {
                    continue;
                }
                let later = traffic[position + 1..].iter();
                let control = later
                    .take_while(|(other, _)| other.role != Role::Step)
                    .find(|(other, _)| other.role == Role::Control && is_success(other));
                let usual = usual.get(&operation).cloned().unwrap_or_default();
                let fault = fault_of(facts, control.map(|(_, facts)| facts), &usual);
                let mut own = successes.get(&operation).into_iter().flatten();
                let is_exact = fault.as_ref().is_some_and(|fault| !own.any(|facts| fault.is_in(facts)))
                    && !traffic::has_unseen_setting(case)
                    && Estimate::of(case).waiting.as_secs() < 2;
                let varies = exchange.varies.iter().filter_map(|input| match input {
                    Input::Header(name) | Input::Parameter(name) | Input::Without(name) => Some(family(name).to_owned()),
                    _ => None,
                });
                let varies: BTreeSet<String> = varies.collect();
                refusals.push(Refusal {
                    case,
                    operation: operation.unwrap().id(),
                    form,
                    expectations,
                    inputs: &(&varies & facts) - &usual,
                    varies,
                    fault,
                    is_exact,
                });
            }
        }
    }
    refusals
}

fn is_success(exchange: &Exchange) -> bool {
    exchange.response.as_ref().is_some_and(RecordedResponse::is_success)
}

#[derive(Default)]
struct Findings {
    /// The positions of the refusals whose fault some recording has.
    compared: BTreeSet<usize>,
    /// Each is named `CASE in FILE`, and described.
    contradictions: BTreeMap<String, String>,
}

fn compare(refusals: &[Refusal], recorded: &[Recorded]) -> Findings {
    let mut by_operation: BTreeMap<&str, Vec<(usize, &Refusal)>> = BTreeMap::new();
    for entry @ (_, refusal) in refusals.iter().enumerate() {
        by_operation.entry(refusal.operation).or_default().push(entry);
    }
    let mut findings = Findings::default();
    for test in recorded.chunk_by(|a, b| a.test() == b.test()) {
        let [malformed, other] = FORMS.map(|form| traffic::of_test(test, Some(form)));
        for ((row, malformed), (_, other)) in malformed.iter().zip(&other) {
            if row.request_headers_partial || row.status >= 500 {
                continue;
            }
            let own = by_operation.get(&*row.operation).map_or(&[][..], Vec::as_slice);
            let is_tried = |refusal: &Refusal| {
                refusal.is_tried_by(row, if refusal.form == 400 { malformed } else { other })
            };
            for (index, refusal) in own.iter().filter(|(_, refusal)| is_tried(refusal)) {
                if refusal.accepts(row) {
                    findings.compared.extend((refusal.is_exact || refusal.names(row)).then_some(index));
                    continue;
                }
                let explains = |rival: &Refusal| {
                    let has_other_input = !rival.inputs.is_subset(&refusal.inputs) && rival.inputs.is_subset(other);
                    rival.names(row) && (has_other_input || rival.fault != refusal.fault && is_tried(rival))
                };
                if refusal.is_not_blamed_by(row, other) || own.iter().any(|(_, rival)| explains(rival)) {
                    continue;
                }
                let code = row.error_code.as_deref().unwrap_or("none");
                findings.compared.insert(*index);
                findings.contradictions.insert(
                    format!("{} in {}", refusal.case.id, row.path.rsplit('/').next().unwrap()),
                    format!("{} {code} at {}:{} #{}, for {:?}", row.status, row.repo, row.path, row.seq, refusal.fault),
                );
            }
        }
    }
    findings
}

#[test]
#[ignore = "needs the recordings"]
fn no_demanded_refusal_contradicts_a_recording() {
    let refusals = refusals_of(&TRAFFIC);
    let Findings { compared, contradictions } = compare(&refusals, &RECORDED);
    for (name, recording) in &contradictions {
        println!("{name}: {recording}");
    }
    println!("{} of {} refusals are compared", compared.len(), refusals.len());
    let found = contradictions.into_keys().collect();
    let complaints = Exceptions::load(EXCEPTIONS).complaints(&found, &found, true);
    assert!(
        complaints.is_empty(),
        "mend these, or give a reason in {EXCEPTIONS}:\n{}",
        complaints.join("\n")
    );
    assert_figures(&[
        ("refusals-demanded", number(refusals.len())),
        ("refusals-compared", number(compared.len())),
    ]);
}

/// A Copy Blob From URL with this `x-ms-source-if-match`, after its source was written.
fn made_up_test(etag: &str, status: u16, code: Option<&str>) -> Vec<Recorded> {
    let row = |operation: &str, url: &str, sent: Value, status: u16, code: Option<&str>| {
        let row = json!({
            "repo": "made/up", "commit": "", "path": "test.json", "seq": 0, "method": "PUT",
            "operation": operation, "url": url, "request_headers": sent, "request_body_len": 0,
            "status": status, "error_code": code, "response_headers": {"etag": "0x8DA000000000002"},
        });
        serde_json::from_value(row).unwrap()
    };
    let copy = json!({"x-ms-copy-source": "/box/source", "x-ms-requires-sync": "true", "x-ms-source-if-match": etag});
    vec![
        row("put-blob", "/box/source", json!({}), 201, None),
        row("copy-blob-from-url", "/box/copy", copy, status, code),
    ]
}

#[test]
fn another_answer_is_a_contradiction_only_for_the_same_fault() {
    let cases = ["met", "unmet"].map(|end| {
        let case = SUITE.case(&format!("copy-blob-from-url/source-if-match-{end}")).unwrap();
        (case, run_alone(&transparent(), case).0)
    });
    let refusals = refusals_of(&cases);
    let (stale, current) = ("0x8DA000000000001", "0x8DA000000000002");
    for (etag, status, code, compared, contradictions) in [
        (stale, 412, Some("CannotVerifyCopySource"), 1, 0),
        (stale, 412, Some("ConditionNotMet"), 1, 1),
        (stale, 304, Some("CannotVerifyCopySource"), 1, 1),
        (stale, 202, None, 1, 1),
        (current, 202, None, 0, 0),
        ("garbage", 412, Some("ConditionNotMet"), 0, 0),
        ("0x111111111111111", 400, Some("OutOfRangeInput"), 0, 0),
    ] {
        let found = compare(&refusals, &made_up_test(etag, status, code));
        assert_eq!(
            (found.compared.len(), found.contradictions.len()),
            (compared, contradictions),
            "{etag}, {status}"
        );
    }
}

//! Looks for recordings in which Azure met the fault of a refusal that a case demands, and gave another answer.

use std::collections::{BTreeMap, BTreeSet};

use serde_json::{Value, json};

use super::matching::admits;
use super::refusal::{self, FORMS, Refusal};
use super::situation::Facts;
use super::traffic;
use crate::selftest::exceptions::Exceptions;
use crate::selftest::manual::figures::{assert_figures, number};
use crate::selftest::message::family;
use crate::selftest::recorded::{RECORDED, Recorded};
use crate::selftest::run::{SUITE, TRAFFIC, run_alone, transparent};
use crate::suite::expect::Expect;

const EXCEPTIONS: &str = "tests/recordings/contradictions.yaml";
const STALE_SOURCE: &str = "copy-blob-from-url/source-if-match-unmet";

/// A recorded exchange, with its facts in each of `FORMS`.
struct Witness<'r> {
    row: &'r Recorded,
    malformed: &'r Facts,
    facts: &'r Facts,
}

impl Witness<'_> {
    fn has_fault_of(&self, refusal: &Refusal) -> bool {
        let facts = if refusal.form == 400 {
            self.malformed
        } else {
            self.facts
        };
        let version = self.row.request_headers.get("x-ms-version");
        let version = version.and_then(|version| version.parse().ok());
        let is_too_old = version.is_some() && version < refusal.case.needs.since;
        !is_too_old
            && (refusal.is_exact || self.row.status >= 300)
            && refusal
                .fault
                .as_ref()
                .is_some_and(|fault| fault.is_in(facts))
    }

    fn is_accepted_by(&self, refusal: &Refusal) -> bool {
        let (status, code) = (self.row.status, self.row.error_code.as_deref());
        // Some recorders lost the code.
        let accepts = |expect: &&Expect| {
            admits(
                expect,
                status,
                code.or(expect.error_code.first().map(String::as_str)),
            )
        };
        refusal.expectations.iter().all(accepts)
    }

    /// The case asks for this very answer, and does not merely take any refusal.
    fn is_named_by(&self, refusal: &Refusal) -> bool {
        let names = |expect: &&Expect| {
            (self.row.error_code.as_ref()).is_none_or(|code| expect.asks_for_code(code))
                || refusal.is_exact && expect.asks_for_status(self.row.status)
        };
        self.is_accepted_by(refusal) && refusal.expectations.iter().all(names)
    }

    /// The answer itself says that something else was wrong.
    fn blames_other_than(&self, refusal: &Refusal) -> bool {
        let needs = |fact: &str| {
            refusal
                .fault
                .iter()
                .any(|fault| fault.needed.contains(fact))
        };
        let decided_first: &[&str] = match self.row.status {
            401 | 403 => &["sp", "credential none", "source: no SAS"],
            404 => &["blob: new", "container: new"],
            _ => &[],
        };
        let body = self.row.response_body.as_deref().unwrap_or_default();
        let tags = ["<HeaderName>", "<QueryParameterName>"].into_iter();
        let mut named = tags.filter_map(|tag| body.split_once(tag)?.1.split('<').next());
        decided_first
            .iter()
            .any(|fact| self.facts.contains(*fact) && !needs(fact))
            || named.any(|name| !refusal.varies.contains(family(&name.to_lowercase())))
    }

    /// A request may have two faults, and `rival` demands this answer for one that is not the refusal's.
    fn is_explained_by(&self, rival: &Refusal, refusal: &Refusal) -> bool {
        let sends_its_input =
            !rival.unusual.is_subset(&refusal.unusual) && rival.unusual.is_subset(self.facts);
        self.is_named_by(rival)
            && (sends_its_input || rival.fault != refusal.fault && self.has_fault_of(rival))
    }
}

#[derive(Default)]
struct Findings {
    /// The positions of the refusals that a recording with the same fault bears out.
    confirmed: BTreeSet<usize>,
    /// Each is named `CASE in FILE`, and described.
    contradictions: BTreeMap<String, String>,
}

impl Findings {
    fn of(refusals: &[Refusal], recorded: &[Recorded]) -> Self {
        let mut by_operation = BTreeMap::<&str, Vec<_>>::new();
        for entry @ (_, refusal) in refusals.iter().enumerate() {
            by_operation
                .entry(refusal.operation)
                .or_default()
                .push(entry);
        }
        let mut findings = Self::default();
        for test in recorded.chunk_by(|a, b| a.test() == b.test()) {
            let [malformed, other] = FORMS.map(|form| traffic::of_test(test, Some(form)));
            for ((row, malformed), (_, facts)) in malformed.iter().zip(&other) {
                let is_usable = !row.request_headers_partial && row.status < 500;
                if let Some(own) = by_operation.get(&*row.operation).filter(|_| is_usable) {
                    findings.hear(
                        &Witness {
                            row,
                            malformed,
                            facts,
                        },
                        own,
                    );
                }
            }
        }
        findings
    }

    fn hear(&mut self, witness: &Witness, refusals: &[(usize, &Refusal)]) {
        for &(position, refusal) in refusals.iter().filter(|(_, own)| witness.has_fault_of(own)) {
            let mut rivals = refusals.iter().map(|(_, rival)| rival);
            if witness.is_accepted_by(refusal) {
                let is_telling = refusal.is_exact || witness.is_named_by(refusal);
                self.confirmed.extend(is_telling.then_some(position));
            } else if !witness.blames_other_than(refusal)
                && !rivals.any(|rival| witness.is_explained_by(rival, refusal))
            {
                let Recorded {
                    repo,
                    path,
                    seq,
                    status,
                    error_code,
                    ..
                } = witness.row;
                let (file, code) = (
                    path.rsplit('/').next().unwrap(),
                    error_code.as_deref().unwrap_or_default(),
                );
                self.contradictions.insert(
                    format!("{} in {file}", refusal.case.id),
                    format!(
                        "{status} {code} at {repo}:{path} #{seq}, for {:?}",
                        refusal.fault
                    ),
                );
            }
        }
    }
}

#[test]
#[ignore = "needs the recordings"]
fn no_demanded_refusal_contradicts_a_recording() {
    let refusals = refusal::demanded(&TRAFFIC);
    let Findings {
        confirmed,
        contradictions,
    } = Findings::of(&refusals, &RECORDED);
    for (name, recording) in &contradictions {
        println!("{name}: {recording}");
    }
    println!(
        "{} of {} refusals are confirmed",
        confirmed.len(),
        refusals.len()
    );
    let found = contradictions.into_keys().collect();
    let complaints = Exceptions::load(EXCEPTIONS).complaints(&found, &found, true);
    assert!(
        complaints.is_empty(),
        "mend these, or give a reason in {EXCEPTIONS}:\n{}",
        complaints.join("\n")
    );
    // With no contradiction left, those that were compared are those that were confirmed.
    assert_figures(&[
        ("refusals-demanded", number(refusals.len())),
        ("refusals-compared", number(confirmed.len())),
    ]);
}

#[test]
#[ignore = "needs the recordings"]
fn a_demand_that_azure_contradicts_is_found() {
    let old = Expect {
        error_code: vec!["SourceConditionNotMet".into()],
        ..Expect::default()
    };
    let mut refusals = refusal::demanded(&TRAFFIC);
    refusals.retain(|refusal| refusal.operation == "copy-blob-from-url");
    for refusal in refusals
        .iter_mut()
        .filter(|refusal| refusal.case.id == STALE_SOURCE)
    {
        refusal.expectations = vec![&old];
    }
    let found = Findings::of(&refusals, &RECORDED).contradictions;
    let file = "BlobContainerClientTest.SourceBlobAccessConditions.json";
    assert_eq!(
        Vec::from_iter(found.into_keys()),
        [format!("{STALE_SOURCE} in {file}")]
    );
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
    let cases = ["copy-blob-from-url/source-if-match-met", STALE_SOURCE].map(|id| {
        let case = SUITE.case(id).unwrap();
        (case, run_alone(&transparent(), case).0)
    });
    let refusals = refusal::demanded(&cases);
    let (stale, current) = ("0x8DA000000000001", "0x8DA000000000002");
    for (etag, status, code, confirmed, contradictions) in [
        (stale, 412, Some("CannotVerifyCopySource"), 1, 0),
        (stale, 412, Some("ConditionNotMet"), 0, 1),
        (stale, 304, Some("CannotVerifyCopySource"), 0, 1),
        (stale, 202, None, 0, 1),
        (current, 202, None, 0, 0),
        ("garbage", 412, Some("ConditionNotMet"), 0, 0),
        ("0x111111111111111", 400, Some("OutOfRangeInput"), 0, 0),
    ] {
        let found = Findings::of(&refusals, &made_up_test(etag, status, code));
        assert_eq!(
            (found.confirmed.len(), found.contradictions.len()),
            (confirmed, contradictions),
            "{etag}, {status}"
        );
    }
}

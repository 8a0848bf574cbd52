//! Imports whole recorded tests of Microsoft's SDKs, and runs them on the built-in endpoint.
//!
//! `BLOBSPEC_RECORDED_TESTS` lists their folders. Neither they nor their cases are part of the project.

use std::collections::{BTreeMap, BTreeSet};
use std::path::Path;
use std::sync::LazyLock;

use super::exceptions::Exceptions;
use super::manual::figures::{assert_figures, assert_figures_within, number, share};
use super::recorded::paths_in;
use super::run::{in_parallel, run_alone, transparent};
use crate::import::reason::Reason;
use crate::import::{Fate, Importer};
use crate::report::model::{CaseResult, Outcome};
use crate::suite::Suite;

pub const EXCEPTIONS: &str = "tests/recordings/replay.yaml";

pub fn is_judged(outcome: Outcome) -> bool {
    !matches!(outcome, Outcome::Skipped | Outcome::Unsupported)
}

pub fn name_of(result: &CaseResult) -> String {
    result.id.trim_start_matches("imported/").to_owned()
}

/// The exchange and the difference at which the case ended.
fn ending(result: &CaseResult) -> String {
    let last = result
        .exchanges
        .last()
        .and_then(|exchange| exchange.request.operation());
    let differences = result.mismatches.iter().map(|mismatch| {
        let [subject, expected, actual] = mismatch.difference.stored();
        let line = mismatch.location.line;
        format!("line {line}, {subject}: expected {expected}, got {actual}")
    });
    let differences: Vec<String> = differences.chain(result.reason.clone()).collect();
    format!(
        "{}: {}",
        last.map_or("", |operation| operation.id()),
        differences.join("; ")
    )
}

pub struct Imported {
    pub suite: Suite,
    found: usize,
    left_out: BTreeMap<Reason, usize>,
}

pub static IMPORTED: LazyLock<Imported> = LazyLock::new(|| {
    let out = tempfile::tempdir().unwrap();
    let (mut found, mut left_out) = (0, BTreeMap::<_, usize>::new());
    let mut count = |path: &Path, fate| {
        found += 1;
        match fate {
            Fate::Imported { .. } | Fate::Edited { .. } => {}
            Fate::LeftOut(why) => *left_out.entry(why.reason).or_default() += 1,
            Fate::Unreadable(problem) => panic!("{} {problem}", path.display()),
        }
        Ok(())
    };
    let mut importer = Importer::new(out.path()).unwrap();
    for folder in paths_in("BLOBSPEC_RECORDED_TESTS") {
        importer.import(&folder, &mut count).unwrap();
    }
    let suite =
        Suite::load(&[out.path().to_owned()]).unwrap_or_else(|problems| panic!("{problems}"));
    Imported {
        suite,
        found,
        left_out,
    }
});

#[test]
#[ignore = "needs the recordings"]
fn the_built_in_endpoint_answers_as_azure_was_recorded_to() {
    let Imported {
        suite,
        found,
        left_out,
    } = &*IMPORTED;
    println!(
        "{} of {found} recorded tests are imported",
        suite.cases.len()
    );
    left_out
        .iter()
        .for_each(|(reason, count)| println!("{count:7}  {reason}"));

    let results = in_parallel(&suite.cases, |case| run_alone(&transparent(), case).0);
    let (judged, others): (Vec<_>, Vec<_>) =
        results.iter().partition(|result| is_judged(result.outcome));
    let name = |result: &&CaseResult| name_of(result);
    let differing: Vec<&CaseResult> = judged
        .iter()
        .copied()
        .filter(|result| result.outcome != Outcome::Pass)
        .collect();
    for result in others.iter().chain(&differing) {
        println!(
            "{} {}: {:.400}",
            result.outcome,
            name(result),
            ending(result)
        );
    }
    let passed = judged.len() - differing.len();
    println!(
        "{passed} of {} pass; {} more do not apply, or use what is not modelled",
        judged.len(),
        others.len()
    );

    let (differing, judged): (BTreeSet<_>, BTreeSet<_>) = (
        differing.iter().map(name).collect(),
        judged.iter().map(name).collect(),
    );
    let complaints = Exceptions::load(EXCEPTIONS).complaints(&differing, &judged, false);
    assert!(
        complaints.is_empty(),
        "mend the model, or give a reason in {EXCEPTIONS}:\n{}",
        complaints.join("\n")
    );
    assert!(
        100 * suite.cases.len() >= 80 * found,
        "under 80% are imported"
    );
    assert!(100 * passed >= 99 * judged.len(), "under 99% pass");
    assert_figures(&[
        ("replay-found", number(*found)),
        ("replay-imported", number(suite.cases.len())),
    ]);
    assert_figures_within(2, &[("replay-passed", share(passed, judged.len()))]);
}

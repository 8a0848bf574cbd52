//! One fault is told as one cause, and several faults as several.

use std::collections::BTreeMap;
use std::sync::LazyLock;

use super::{Mutant, all_mutants, chosen_prefixes, is_wanted, is_whole_sweep};
use crate::report::Report;
use crate::report::causes::Cause;
use crate::report::model::RunInfo;
use crate::report::store::{Brief, Store};
use crate::selftest::layer::stacked;
use crate::selftest::manual::figures::{assert_figures_within, number};
use crate::selftest::run::{TRAFFIC, in_parallel, run_alone};

/// Every so many of the mutants are tried, since each runs all the cases that meet it.
const STRIDE: usize = 11;
const FAULTS_AT_ONCE: usize = 4;

/// The results of the cases that do not pass, by id.
type Failures = BTreeMap<Box<str>, Brief>;

fn failures(mutant: &Mutant) -> Failures {
    let met = TRAFFIC.iter().filter(|(_, result)| {
        result
            .exchanges
            .iter()
            .any(|exchange| mutant.is_met_in(exchange))
    });
    let results = met.map(|(case, _)| run_alone(&mutant.layer, case).0);
    results
        .filter(|result| result.outcome.is_problem())
        .map(|result| (result.id.as_str().into(), Store::default().put(result)))
        .collect()
}

/// Of a run in which every other case passes. A case that several of the faults fail is run with them all.
fn report(faults: &[&(&Mutant, Failures)]) -> Report {
    static PASSES: LazyLock<Vec<Brief>> = LazyLock::new(|| {
        Vec::from_iter(
            TRAFFIC
                .iter()
                .map(|(_, passed)| Store::default().put(passed.clone())),
        )
    });
    let all = stacked(
        faults
            .iter()
            .map(|(mutant, _)| mutant.layer.clone())
            .collect(),
    );
    let cases = TRAFFIC.iter().zip(&*PASSES).map(|((case, _), passed)| {
        let failed = faults
            .iter()
            .filter_map(|(_, failures)| failures.get(&passed.id));
        match Vec::from_iter(failed)[..] {
            [] => passed.clone(),
            [one] => one.clone(),
            _ => Store::default().put(run_alone(&all, case).0),
        }
    });
    Report::new(RunInfo::default(), cases.collect())
}

/// Whether one fault fails all its cases. The same fault in two operations is rightly one cause.
fn is_single(cause: &Cause, faults: &[&(&Mutant, Failures)]) -> bool {
    let kind = |mutant: &Mutant| mutant.name.split_once('/').map(|(_, kind)| kind.to_owned());
    faults.iter().any(|(mutant, _)| {
        let alike = Vec::from_iter(faults.iter().filter(|other| kind(other.0) == kind(mutant)));
        let fails = |case: &&Brief| {
            alike
                .iter()
                .any(|(_, failures)| failures.contains_key(&case.id))
        };
        cause.cases.iter().all(fails)
    })
}

#[test]
#[ignore = "slow unless optimised; `.ci/run selftest` runs it"]
fn one_fault_is_one_cause_and_several_stay_apart() {
    let stride = if chosen_prefixes().is_empty() {
        STRIDE
    } else {
        1
    };
    let mutants = all_mutants(&TRAFFIC);
    let wanted = mutants
        .iter()
        .map(|(mutant, _)| mutant)
        .filter(|mutant| is_wanted(&mutant.name));
    let sample: Vec<&Mutant> = wanted.step_by(stride).collect();
    let mut noticed: Vec<_> = sample
        .iter()
        .copied()
        .zip(in_parallel(&sample, |mutant| failures(mutant)))
        .collect();
    noticed.retain(|(_, failures)| !failures.is_empty());

    let counts = in_parallel(&noticed, |fault @ (mutant, _)| {
        let report = report(&[fault]);
        let causes = report.causes().unwrap();
        let largest = causes.iter().rev().max_by_key(|cause| cause.cases.len());
        let is_blamed = largest.is_some_and(|own| own.culprits.contains(mutant.operation.id()));
        if causes.len() > 3 || !is_blamed || stride == 1 {
            let titles: Vec<String> = causes
                .iter()
                .take(6)
                .map(|cause| format!("\n  {:4} {}", cause.cases.len(), cause.title))
                .collect();
            println!(
                "{}: {} causes{}",
                mutant.name,
                causes.len(),
                titles.concat()
            );
        }
        (causes.len(), is_blamed)
    });
    let blamed = counts.iter().filter(|(_, is_blamed)| *is_blamed).count();
    let at_most = |most| counts.iter().filter(|(count, _)| *count <= most).count();
    println!(
        "Of {} faults, {} give one cause and {} at most three, and {blamed} are blamed on their operation",
        counts.len(),
        at_most(1),
        at_most(3)
    );
    assert!(at_most(1) * 2 > counts.len() && at_most(3) * 10 >= counts.len() * 9);
    assert!(blamed * 10 >= counts.len() * 9);

    // Neighbours in the list are faults of one operation, and those far apart are of several.
    let sets = (0..noticed.len()).flat_map(|first| {
        [1, noticed.len() / FAULTS_AT_ONCE + 1].map(|step| {
            (0..FAULTS_AT_ONCE)
                .map(|n| &noticed[(first + n * step) % noticed.len()])
                .collect::<Vec<_>>()
        })
    });
    let sets = Vec::from_iter(sets);
    let apart = in_parallel(&sets, |set| {
        let mixed = (report(set).causes().unwrap().iter())
            .find(|cause| !is_single(cause, set))
            .map(|cause| cause.title.clone());
        if let Some(title) = &mixed {
            println!(
                "Mixed in `{title}`: {:?}",
                set.iter()
                    .map(|(mutant, _)| &mutant.name)
                    .collect::<Vec<_>>()
            );
        }
        mixed.is_none()
    });
    let apart = apart.into_iter().filter(|is_apart| *is_apart).count();
    println!(
        "Of {} sets of {FAULTS_AT_ONCE} faults, {apart} stay apart",
        sets.len()
    );
    assert!(apart * 100 >= sets.len() * 95 && (sets.len() >= 50 || !is_whole_sweep()));
    if is_whole_sweep() {
        assert_figures_within(
            5,
            &[
                ("faults-sampled", number(counts.len())),
                ("faults-with-one-cause", number(at_most(1))),
                ("faults-blamed-rightly", number(blamed)),
                ("faults-with-few-causes", number(at_most(3))),
            ],
        );
        // One fault more or less in the sample changes most of the sets.
        let figure = format!("{} of {}", number(apart), number(sets.len()));
        assert_figures_within(25, &[("fault-sets-kept-apart", figure)]);
    }
}

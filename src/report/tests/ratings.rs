//! Features and core operations, rated by causes that the tests make up.

use super::*;
use crate::report::causes::{Cause, Lost, Severity};
use crate::report::features::{Rating, Support};
use crate::suite::select::Shard;

/// Ten core cases of the operation, of which the first `failing` fail.
fn ten(operation: &str, failing: usize) -> Vec<CaseResult> {
    let outcome = |index| match index < failing {
        true => Outcome::Fail,
        false => Outcome::Pass,
    };
    let cases = (0..10).map(|index| CaseResult {
        tags: vec!["core".into()],
        ..case(&format!("{operation}/{index}"), outcome(index))
    });
    cases.collect()
}

/// Of the failing cases whose ids start so.
fn cause<'r>(
    report: &'r Report,
    start: &str,
    number: usize,
    severity: Severity,
    culprit: &str,
) -> Cause<'r> {
    let cases = report.cases.iter();
    let cases = Vec::from_iter(cases.filter(|case| case.id.starts_with(start) && !case.is_green()));
    Cause {
        number,
        title: format!("title {number}"),
        severity,
        example: cases[0],
        cases,
        breaks_a_client: false,
        culprits: [culprit.to_owned()].into(),
        lost: None,
        ..report.causes().unwrap().remove(0)
    }
}

fn states(ratings: Vec<Rating>) -> Vec<(Support, Option<usize>)> {
    let state = |rating: Rating| (rating.support, rating.cause.map(|(number, _)| number));
    ratings.into_iter().map(state).collect()
}

#[test]
fn a_feature_is_rated_by_its_worst_cause() {
    let report = report([ten("snapshot-blob", 3), ten("lease-blob", 0)].concat());
    let causes = [
        cause(
            &report,
            "snapshot-blob/0",
            1,
            Severity::Detail,
            "snapshot-blob",
        ),
        cause(
            &report,
            "snapshot-blob/1",
            2,
            Severity::Guard,
            "snapshot-blob",
        ),
        cause(
            &report,
            "snapshot-blob/2",
            3,
            Severity::Guard,
            "snapshot-blob",
        ),
    ];
    let (snapshots, leases) = (
        (Support::Faulty(Severity::Guard), Some(2)),
        (Support::Works, None),
    );
    assert_eq!(states(report.rate_features(&causes)), [snapshots, leases]);
    assert_eq!(
        states(report.rate_core_operations(&causes)),
        [leases, snapshots]
    );
}

#[test]
fn a_broken_read_back_is_not_held_against_the_write() {
    let report = report([ten("delete-blob", 10), ten("get-blob-properties", 10)].concat());
    let causes = [Cause {
        lost: Some(Lost {
            operation: "get-blob-properties".into(),
            is_unimplemented: false,
        }),
        ..cause(
            &report,
            "",
            1,
            Severity::ValidRefused,
            "get-blob-properties",
        )
    }];
    let expected = [(Support::Unknown, Some(1)), (Support::Missing, Some(1))];
    assert_eq!(states(report.rate_features(&causes)), expected);
    assert_eq!(states(report.rate_core_operations(&causes)), expected);
}

#[test]
fn a_filtered_run_calls_nothing_missing_that_it_did_not_try() {
    let mut report = report(ten("put-blob-from-url", 10));
    report.run.filtered = true;
    let causes = [Cause {
        lost: Some(Lost {
            operation: "put-blob-from-url".into(),
            is_unimplemented: true,
        }),
        ..cause(&report, "", 1, Severity::ValidRefused, "put-blob-from-url")
    }];
    let copy = (Support::Faulty(Severity::ValidRefused), Some(1));
    assert_eq!(states(report.rate_features(&causes)), [copy]);
    assert_eq!(
        states(report.rate_core_operations(&causes)),
        [(Support::Missing, Some(1))]
    );
}

#[test]
fn a_detail_that_fails_every_case_is_not_a_missing_feature() {
    let report = report(ten("lease-blob", 10));
    let causes = [cause(&report, "", 1, Severity::Detail, "lease-blob")];
    assert_eq!(
        states(report.rate_features(&causes)),
        [(Support::Faulty(Severity::Detail), Some(1))]
    );
}

#[test]
fn only_the_whole_suite_shows_that_a_feature_works() {
    let rated = |change: fn(&mut RunInfo)| {
        let mut report = report(ten("lease-blob", 0));
        change(&mut report.run);
        states(report.features())
    };
    let so_far = [(Support::NoFaultSeen, None)];
    assert_eq!(rated(|run| run.filtered = true), so_far);
    assert_eq!(
        rated(|run| run.shard = Some(Shard { index: 1, count: 2 })),
        so_far
    );
    assert_eq!(rated(|run| run.stopped = Some("why".into())), []);
    assert_eq!(rated(|run| run.rerun = Some(Rerun::default())), []);
}

#[test]
fn the_reports_name_the_worst_cause_of_a_feature() {
    let report = report([ten("snapshot-blob", 0), vec![failure(1)]].concat());
    let cause = report.causes().unwrap().remove(0);
    let (severity, title) = (cause.severity.name(), &cause.title);
    let title_in_markdown = crate::report::escape::markdown(title);
    let row = format!("| Snapshots | 10 of 11 | {severity} | 1. {title_in_markdown} |");
    assert!(written(&report, "report.md").contains(&row), "{row}");
    let cells = format!(r##"{severity}</span></td><td><a href="#?cause=1">1. "##);
    assert_eq!(written(&report, "report.html").matches(&cells).count(), 2);
    let terminal = unstyled(&crate::report::formats::terminal::render(&report, false).unwrap());
    let row = format!("Snapshot Blob   10 of 11   {severity} (cause 1): ");
    assert!(terminal.contains(&row), "{terminal}");
}

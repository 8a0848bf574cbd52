//! What the terminal makes of runs that have more to say than fits.

use super::*;
use crate::endpoint::service_properties::change::Values;
use crate::report::formats::terminal::{self, MAX_LINES};

/// With as many differences as are ever shown.
fn long_failure(index: u32) -> CaseResult {
    let mut case = failure(index % 10);
    case.id = format!("snapshot-blob/long-{index}");
    case.mismatches = case.mismatches.iter().cycle().take(12).cloned().collect();
    case
}

/// Something for every list that the terminal has.
fn crowded(failures: u32) -> Report {
    let mut cases = Vec::from_iter((0..failures).map(long_failure));
    for index in 0..200 {
        let api_version = ApiVersion::new(2000 + index % 20, 1, 1);
        let own = |kind: &str, outcome| CaseResult {
            api_version,
            tags: vec!["core".into()],
            reason: Some(format!("reason {index}")),
            retries: vec!["503".into()],
            unobserved: vec![format!("fact {index}")],
            ..case(&format!("{kind}-{}/{index}", index % 12), outcome)
        };
        let judged = |kind, outcome, status| CaseResult {
            baseline: Some(BaselineVerdict {
                status,
                reason: None,
                pinned: Vec::new(),
            }),
            ..own(kind, outcome)
        };
        cases.push(own("skipped", Outcome::Skipped));
        cases.push(judged("revised", Outcome::Fail, BaselineStatus::ToReview));
        if failures > 5 {
            cases.push(judged("new", Outcome::Blocked, BaselineStatus::New));
            cases.push(judged("changed", Outcome::Fail, BaselineStatus::Changed));
            cases.push(judged("fixed", Outcome::Pass, BaselineStatus::Fixed));
        }
    }
    let many = || Vec::from_iter((0..100).map(|index| format!("name-{index}")));
    let mut report = report(cases);
    report.run.leftover_containers = many();
    report.run.baseline = Some(BaselineInfo {
        file: "known.yaml".into(),
        stale_entries: many(),
    });
    report
}

fn changed_settings(sections: usize) -> ChangedSettings {
    let section = Values {
        name: "Cors".into(),
        before: "<Cors/>".into(),
        written: None,
        now: None,
    };
    ChangedSettings {
        sections: vec![section; sections],
        ..ChangedSettings::default()
    }
}

#[test]
fn any_run_fits_on_one_screen() {
    for failures in [0, 1, 5, 40] {
        let mut report = crowded(failures);
        for (warnings, sections) in [(0, 0), (1, 3), (2, 7), (9, 1)] {
            for stopped in [None, Some("it died".to_owned())] {
                report.run.in_flight = Vec::from_iter(stopped.clone());
                report.run.stopped = stopped;
                report.run.changed_settings = vec![changed_settings(sections); warnings];
                // A run warns before its first case too, and adds up to four lines.
                let above = terminal::short_settings_warning(&report.run)
                    .lines()
                    .count();
                let text = unstyled(&terminal::render_below(above, &report, false).unwrap());
                assert!(above + text.lines().count() + 4 <= MAX_LINES, "{text}");
                assert_eq!(text.starts_with("The account's settings"), warnings > 0);
                assert!(text.lines().last().unwrap().starts_with("NOT OK"), "{text}");
            }
        }
    }
}

#[test]
fn a_few_failures_are_shown_in_full() {
    let cases = (0..5).map(|index| CaseResult {
        id: format!("snapshot-blob/{index}"),
        ..failure(index)
    });
    let report = report(cases.collect());
    let text = terminal::render(&report, false).unwrap();
    for case in results(&report) {
        assert!(
            text.contains(&terminal::case_report(&case, &report.run)),
            "{text}"
        );
    }
}

#[test]
fn failures_that_are_too_long_are_cut_and_keep_their_commands() {
    let report = report((0..5).map(long_failure).collect());
    let text = unstyled(&terminal::render(&report, false).unwrap());
    for words in [
        "FAIL snapshot-blob/",
        "more lines: use --verbose\n  Rerun: ",
    ] {
        assert_eq!(text.matches(words).count(), 5, "{text}");
    }
}

#[test]
fn only_verbose_output_has_the_tables_of_features_and_operations() {
    let cases = (0..10).map(|index| case(&format!("lease-blob/{index}"), Outcome::Pass));
    let report = report(cases.collect());
    for is_verbose in [false, true] {
        let text = unstyled(&terminal::render(&report, is_verbose).unwrap());
        for row in ["\nlease-blob ", "\n  Leases "] {
            assert_eq!(text.contains(row), is_verbose, "{text}");
        }
    }
}

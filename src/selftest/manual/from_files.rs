//! The figures that follow from committed files, with no run.

use std::collections::BTreeSet;

use super::figures::{assert_figures, number};
use super::read;
use crate::selftest::evidence::{REPORTS, rests_on_the_docs_alone};
use crate::selftest::run::{SUITE, default_cases};
use crate::suite::case::Case;
use crate::suite::evidence::Evidence;
use crate::support::location::Location;

const AZURITE_COMPARISON: &str = "reports/azurite/diff.md";

fn count(is_counted: impl Fn(&Case) -> bool) -> usize {
    SUITE.cases.iter().filter(|case| is_counted(case)).count()
}

fn row_cells(line: &str) -> Vec<&str> {
    line.trim_matches('|').split('|').map(str::trim).collect()
}

/// From the first row of a table in that file whose first cell is `row`.
fn cell(path: &str, row: &str, column: &str) -> String {
    let text = read(path);
    let found = text.split("\n\n").find_map(|table| {
        let mut rows = table.trim().lines().map(row_cells);
        let index = rows.next()?.iter().position(|own| *own == column)?;
        rows.find(|cells| cells[0] == row)?.get(index).copied()
    });
    let missing = || panic!("{path} has no table with the row {row} and the column {column}");
    found.unwrap_or_else(missing).to_owned()
}

/// The copies that a table or a list of operations makes all have the place of the one that is written.
fn written<'s>(places: impl Iterator<Item = &'s Location>) -> String {
    number(places.collect::<BTreeSet<_>>().len())
}

#[test]
fn the_suites_figures_are_current() {
    let cases = || SUITE.cases.iter();
    let rules = || SUITE.specs.values().flat_map(|spec| &spec.rules);
    let in_docs_alone = rules().filter(|rule| rests_on_the_docs_alone(rule));
    let with_evidence = |level| number(count(|case| case.evidence == level));
    assert_figures(&[
        ("operations", number(SUITE.specs.len())),
        ("written-cases", written(cases().map(|case| &case.location))),
        ("cases", number(cases().count())),
        ("written-rules", written(rules().map(|rule| &rule.location))),
        ("rules", number(rules().count())),
        ("rules-in-docs-alone", number(in_docs_alone.count())),
        (
            "essential-cases",
            number(count(|case| case.has_tag("essential"))),
        ),
        ("recorded-cases", with_evidence(Evidence::Recorded)),
        ("reported-cases", with_evidence(Evidence::Reported)),
        ("documented-cases", with_evidence(Evidence::Documented)),
    ]);
}

#[test]
fn the_bug_reports_figures_are_current() {
    let text = read(REPORTS);
    let rows = text.lines().filter(|line| line.starts_with("| http"));
    let rows: Vec<Vec<&str>> = rows.map(row_cells).collect();
    let before = rows.iter().filter(|row| row[3] == "yes");
    let cases = rows.iter().filter_map(|row| {
        let (id, _) = row[4].strip_prefix('`')?.split_once('`')?;
        Some(SUITE.case(id).unwrap_or_else(|| panic!("no case is {id}")))
    });
    let now = cases.filter(|case| !case.has_tag("disputed"));
    assert_figures(&[
        ("bug-reports", number(rows.len())),
        ("bug-reports-tested-before", number(before.count())),
        ("bug-reports-tested-now", number(now.count())),
    ]);
}

/// Azurite's scores vary with its races, so they are those of the stored run.
#[test]
fn azurites_figures_are_current() {
    let score = |row, version| {
        let text = cell(AZURITE_COMPARISON, row, &format!("Azurite {version}"));
        text.split(' ').next().unwrap().to_owned()
    };
    let [oldest, middle, newest] =
        ["3.33.0", "3.35.0", "3.37.0"].map(|version| score("**Total**", version));
    let output = read("reports/azurite/output.txt");
    assert_figures(&[
        ("azurite-scores", format!("{oldest}, {middle} and {newest}")),
        ("azurite-essential", score("**Essential**", "3.37.0")),
        ("azurite-output", format!("\n```text\n{output}```\n")),
    ]);
}

/// `.ci/run azurite` holds the baseline to a live Azurite, and this holds the stored run to the baseline.
#[test]
fn the_stored_azurite_run_agrees_with_the_suite_and_the_baseline() {
    let advice = "reports/azurite is out of date; run .ci/run generate";
    let cases = default_cases("");
    let size = format!(" in {} cases.", cases.len());
    assert!(read(AZURITE_COMPARISON).contains(&size), "{advice}");

    let total = cell(AZURITE_COMPARISON, "**Total**", "Azurite 3.37.0");
    let counts: Vec<usize> = (total.split(['(', '/', ')']))
        .filter_map(|part| part.parse().ok())
        .collect();
    let baseline = read("reports/azurite-3.37.0.yaml");
    let listed: BTreeSet<&str> = baseline
        .lines()
        .filter_map(|line| line.strip_prefix("- id: "))
        .collect();
    let entries = cases
        .iter()
        .filter(|case| listed.contains(case.id.as_str()))
        .count();
    let flaky = baseline.matches("\n  flaky: true").count();
    let not_passed = counts[1] - counts[0];
    assert!(
        (entries - flaky..=entries).contains(&not_passed),
        "{advice}"
    );
}

/// The benchmarks are run by hand, so their page is the source.
#[test]
fn the_copies_of_the_speed_figures_are_current() {
    let measured = |row, column| cell("docs/performance.md", row, column);
    let cpu_seconds = |row| -> f64 { measured(row, "CPU").trim_end_matches(" s").parse().unwrap() };
    let ratio = cpu_seconds("blobspec") / cpu_seconds("Hurl 8.0.1, `--test`");
    assert_figures(&[
        ("suite-time", measured("Default suite, `--builtin`", "Wall")),
        ("cpu-against-hurl", format!("{:.0}%", 100.0 * ratio)),
    ]);
}

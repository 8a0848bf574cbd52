//! The tables and notes that end a run.

use anstyle::Style;

use super::style::{BOLD, DIM, GREEN, RED, YELLOW, list, outcome_style, paint};
use crate::report::Report;
use crate::report::escape::printable;
use crate::report::formats::failure::clean_command;
use crate::report::model::{BaselineStatus, Outcome};
use crate::report::tally::{Tally, label, seconds};
use crate::support::words::counted;

pub fn operations(report: &Report) -> String {
    let operations = report.tally_by(|case| printable(&case.operation).into_owned());
    table(
        report,
        "Operation",
        operations,
        Some(report.tally()),
        usize::MAX,
    )
}

/// `most` bounds each list.
pub fn render(report: &Report, most: usize) -> String {
    let mut sections = Vec::new();
    if report.has_several_versions() && most > 0 {
        let versions = report.tally_by(|case| case.api_version.to_string());
        sections.push(table(report, "API version", versions, None, most));
    }
    let counts = |heading, counts: Vec<(&str, usize)>| {
        list(
            BOLD,
            heading,
            counts
                .into_iter()
                .map(|(text, count)| format!("{count:>4}  {text}")),
            most,
        )
    };
    let leftovers = report
        .run
        .leftover_containers
        .chunks(4)
        .map(|names| names.join("  "));
    sections.extend([
        counts("Skipped", report.skip_reasons()),
        counts(
            "Left out of `unchanged`, as it could not be read",
            report.unobserved(),
        ),
        list(BOLD, "Retried", report.retried(), most),
        baseline(report, most),
        list(
            YELLOW.bold(),
            &format!(
                "Containers left behind (`{}` removes them)",
                clean_command(&report.run)
            ),
            leftovers,
            most,
        ),
        verdict(report),
    ]);
    sections.retain(|section| !section.is_empty());
    sections.join("\n")
}

fn table(
    report: &Report,
    heading: &str,
    rows: impl IntoIterator<Item = (String, Tally)>,
    total: Option<Tally>,
    most: usize,
) -> String {
    let mut rows: Vec<_> = rows
        .into_iter()
        .map(|(name, tally)| (name, tally, Style::new()))
        .collect();
    if rows.len() > most {
        let rest = rows.split_off(most);
        let sum = rest.iter().map(|(_, tally, _)| *tally).sum();
        rows.push((format!("… and {} more", rest.len()), sum, DIM));
    }
    rows.extend(total.map(|tally| ("Total".to_owned(), tally, BOLD)));
    let names = rows.iter().map(|(name, ..)| name.chars().count());
    let width = names.fold(heading.len(), usize::max).min(200);
    let columns = Outcome::ALL
        .map(|outcome| format!("  {outcome:>5}"))
        .concat();
    let mut text = paint(BOLD, &format!("{heading:width$}{columns}  score")) + "\n";
    for (name, tally, row_style) in rows {
        text += &paint(row_style, &format!("{name:width$}"));
        for outcome in Outcome::ALL {
            let width = outcome.name().len().max(5);
            text += &match tally.count(outcome) {
                0 => paint(DIM, &format!("  {:>width$}", "-")),
                count => paint(outcome_style(outcome), &format!("  {count:>width$}")),
            };
        }
        text += &(paint(row_style, &format!("  {:>5}", report.score(&tally))) + "\n");
    }
    text
}

fn baseline(report: &Report, most: usize) -> String {
    let Some(info) = &report.run.baseline else {
        return String::new();
    };
    let mut changes = String::new();
    let several = report.has_several_versions();
    for status in BaselineStatus::ALL
        .into_iter()
        .filter(|status| !matches!(status, BaselineStatus::Known | BaselineStatus::Flaky))
    {
        let finished = report
            .cases_with(status)
            .filter(|case| !report.is_unfinished(case));
        let heading = format!("Baseline: {} ({})", status.name(), status.meaning());
        let colour = if status.is_green() { YELLOW } else { RED };
        changes += &list(
            colour.bold(),
            &heading,
            finished.map(|case| label(case.key(), several)),
            most,
        );
    }
    let stale = info.stale_entries.iter().cloned();
    changes += &list(RED.bold(), "Baseline: stale (no such case)", stale, most);
    if !changes.is_empty() {
        changes += "To accept these changes, run again with --update-baseline.\n";
    }
    let name = paint(BOLD, &format!("Baseline {}:", info.file));
    format!("{name} {}\n{changes}", report.baseline_counts())
}

fn verdict(report: &Report) -> String {
    let total = report.tally();
    let word = match report.is_green() {
        true => paint(GREEN.bold(), "OK"),
        false => paint(RED.bold(), "NOT OK"),
    };
    let (cases, time) = (
        counted(total.total(), "case"),
        seconds(report.run.duration_ms),
    );
    match total.total() {
        0 if report.run.exploration.is_some() => format!("{word}: nothing found in {time}\n"),
        _ => format!("{word}: {cases} in {time}: {}\n", total.counts()),
    }
}

//! A run as the terminal shows it: scores, causes, a few cases in full, and the summary.

pub(in crate::report) mod style;
mod summary;

use std::io;

use anstyle::Style;

use self::style::{BOLD, DIM, GREEN, RED, outcome_style, paint};
use super::failure::{Kind, explain, in_brief, show_command, weight};
use super::settings::warnings;
use crate::protocol::operation::operation_name;
use crate::report::Report;
use crate::report::causes::Cause;
use crate::report::escape::printable;
use crate::report::model::{CaseResult, Outcome, RunInfo};
use crate::report::store::Brief;
use crate::report::tally::label;
use crate::support::words::counted;

/// Unless it is verbose. It leaves room for the few lines that a command adds.
pub const MAX_LINES: usize = 190;
const MAX_CAUSES: usize = 12;
/// The causes always get this many lines.
const MIN_CAUSE_LINES: usize = 40;
/// Up to this many cases that are not green are all shown in full. Of more, the first causes' examples are.
const FEW_CASES: usize = 5;
const EXAMPLES_IN_FULL: usize = 2;

pub fn render(report: &Report, is_verbose: bool) -> io::Result<String> {
    let lines = |text: &String| text.lines().count() + 1;
    let mut summary = summary::render(report, if is_verbose { usize::MAX } else { 10 });
    if !is_verbose && lines(&summary) > MAX_LINES - MIN_CAUSE_LINES {
        summary = summary::render(report, 4);
    }
    // One line at the end tells of all that a stop cut short.
    let mut causes = report.causes()?;
    causes.retain(|cause| !cause.is_excused() && !report.is_unfinished(cause.example));
    let most = match is_verbose {
        true => usize::MAX,
        false => MAX_CAUSES.min(MAX_LINES.saturating_sub(lines(&summary) + 8) / 4),
    };
    let mut sections = vec![
        settings_warning(&report.run),
        paint(BOLD, &report.scores()) + "\n" + &unimplemented(&causes),
        fix_first(&causes, &report.run, most)?,
    ];
    let mut room = MAX_LINES.saturating_sub(sections.iter().chain([&summary]).map(lines).sum());
    for case in shown_in_full(report, &causes, is_verbose) {
        let text = case_report(&*case.load()?, &report.run);
        if is_verbose || lines(&text) <= room {
            room = room.saturating_sub(lines(&text));
            sections.push(text);
        }
    }
    sections.push(summary);
    sections.retain(|section| !section.is_empty());
    Ok(sections.join("\n"))
}

/// Nothing unless the account's settings may be left changed.
pub fn settings_warning(run: &RunInfo) -> String {
    let warnings = warnings(run).into_iter();
    warnings
        .map(|own| format!("{}\n{}\n", paint(RED.bold(), &own.headline), own.details))
        .collect()
}

fn unimplemented(causes: &[Cause]) -> String {
    let missing = || {
        causes
            .iter()
            .filter_map(|cause| Some((cause.lost.as_ref()?, cause.cases.len())))
            .filter(|(lost, _)| lost.is_unimplemented)
    };
    let mut names = Vec::from_iter(missing().map(|(lost, _)| operation_name(&lost.operation)));
    names.sort_unstable();
    match missing().map(|(_, cases)| cases).sum() {
        0 => String::new(),
        cases => format!(
            "Not implemented: {} ({})\n",
            printable(&names.join(", ")),
            counted(cases, "case")
        ),
    }
}

fn fix_first(causes: &[Cause], run: &RunInfo, most: usize) -> io::Result<String> {
    let causes: Vec<&Cause> = causes
        .iter()
        .filter(|cause| {
            !cause
                .lost
                .as_ref()
                .is_some_and(|lost| lost.is_unimplemented)
                || cause.essential_cases() > 0
        })
        .collect();
    if causes.is_empty() {
        return Ok(String::new());
    }
    let mut text = paint(BOLD, "Fix first") + "\n";
    for (number, cause) in (1..).zip(causes.iter().take(most)) {
        let example = &*cause.example.load()?;
        text += &format!(
            "{number:>3}  {}  {}\n",
            paint(BOLD, &cause.title),
            paint(DIM, &format!("[{}]", weight(cause)))
        );
        let title = (!example.title.is_empty()).then(|| format!("Should hold: {}", example.title));
        for line in title
            .into_iter()
            .chain([in_brief(example), show_command(example, run)])
        {
            text += &format!("     {}\n", printable(&line));
        }
    }
    if causes.len() > most {
        text += &format!(
            "… and {}: see report.html, or use --verbose\n",
            counted(causes.len() - most, "more cause")
        );
    }
    Ok(text)
}

fn shown_in_full<'r>(report: &'r Report, causes: &[Cause<'r>], is_verbose: bool) -> Vec<&'r Brief> {
    // The lines above say all that there is to say of these.
    let has_more_to_tell = |case: &&Brief| {
        is_verbose
            || !(report.is_unfinished(case)
                || (case.outcome == Outcome::Unsupported && case.baseline.is_none()))
    };
    let cases: Vec<_> = report
        .cases
        .iter()
        .filter(|case| !case.is_green())
        .filter(has_more_to_tell)
        .collect();
    match is_verbose || cases.len() <= FEW_CASES {
        true => cases,
        false => causes
            .iter()
            .map(|cause| cause.example)
            .filter(has_more_to_tell)
            .take(EXAMPLES_IN_FULL)
            .collect(),
    }
}

/// One case in a few lines, each ending in a line break.
pub fn case_report(case: &CaseResult, run: &RunInfo) -> String {
    let word = case.outcome.name().to_uppercase();
    let mut text = format!(
        "{} {}  {}\n",
        paint(outcome_style(case.outcome).bold(), &word),
        paint(BOLD, &label(case.key(), run.api_versions.len() > 1)),
        paint(DIM, &case.failure_location().to_string()),
    );
    for line in explain(case, run) {
        let style = match line.kind {
            Kind::Note => Style::new(),
            Kind::Expected => GREEN,
            Kind::Actual => RED,
        };
        text += &format!("  {}\n", paint(style, &line.text));
    }
    text
}

//! The cases that the terminal shows in full.

use std::io;

use anstyle::Style;

use super::height;
use super::style::{BOLD, DIM, GREEN, RED, outcome_style, paint};
use crate::report::Report;
use crate::report::causes::Cause;
use crate::report::formats::failure::{Kind, explain};
use crate::report::model::{CaseResult, Outcome, RunInfo};
use crate::report::store::Brief;
use crate::report::tally::label;
use crate::support::words::counted;

const FEW_CASES: usize = 5;
const EXAMPLES_IN_FULL: usize = 2;
/// A case's first and last line, the note of what is left out, and the empty line.
const LEAST_LINES: usize = 4;

/// Those that are not green.
pub fn all(report: &Report) -> io::Result<Vec<String>> {
    in_full(report, report.cases.iter().filter(|case| !case.is_green()))
}

/// Those that are not green, or none if they are many.
pub fn few(report: &Report) -> io::Result<Vec<String>> {
    let cases = report.cases.iter();
    let cases = cases.filter(|case| !case.is_green() && has_more_to_tell(report, case));
    match cases.clone().count() {
        ..=FEW_CASES => in_full(report, cases),
        _ => Ok(Vec::new()),
    }
}

/// Those of the first causes.
pub fn examples_within(room: usize, report: &Report, causes: &[Cause]) -> io::Result<Vec<String>> {
    let examples = causes.iter().map(|cause| cause.example);
    let examples = examples.filter(|case| has_more_to_tell(report, case));
    let mut texts = in_full(report, examples.take(EXAMPLES_IN_FULL))?;
    while height(&texts) > room {
        texts.pop();
    }
    Ok(texts)
}

/// Shortens the longest, which keep their last line: the command that runs them again.
pub fn cut_to(room: usize, mut texts: Vec<String>) -> Vec<String> {
    texts.truncate(room / LEAST_LINES);
    let cut = |most: usize, text: &String| {
        let lines: Vec<&str> = text.split_inclusive('\n').collect();
        if lines.len() < most {
            return text.clone();
        }
        let (start, rest) = lines.split_at(most + 1 - LEAST_LINES);
        let left_out = counted(rest.len() - 1, "more line");
        let last = rest.last().unwrap_or(&"");
        format!(
            "{}  … and {left_out}: use --verbose\n{last}",
            start.concat()
        )
    };
    (LEAST_LINES..=room)
        .rev()
        .map(|most| Vec::from_iter(texts.iter().map(|text| cut(most, text))))
        .find(|texts| height(texts) <= room)
        .unwrap_or_default()
}

/// The overview says all that there is to say of the others.
fn has_more_to_tell(report: &Report, case: &Brief) -> bool {
    let is_missing = case.outcome == Outcome::Unsupported && case.baseline.is_none();
    !is_missing && !report.is_unfinished(case)
}

fn in_full<'r>(report: &Report, cases: impl Iterator<Item = &'r Brief>) -> io::Result<Vec<String>> {
    cases
        .map(|case| Ok(case_report(&*case.load()?, &report.run)))
        .collect()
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

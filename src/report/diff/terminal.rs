//! A comparison as the terminal shows it: the scores, then as many changes as there is room for.

use std::cmp::Reverse;

use super::{Change, Comparison, Row, score};
use crate::report::escape::{printable, shortened};
use crate::report::formats::terminal::style::{BOLD, DIM, GREEN, RED, list, paint};
use crate::report::model::Outcome;
use crate::report::store::Brief;
use crate::report::tally::Tally;

const MAX_LINES: usize = 190;
const MAX_OPERATIONS: usize = 60;
const MAX_WARNINGS: usize = 5;
const MAX_NAME: usize = 40;

pub fn render(comparison: &Comparison, is_verbose: bool) -> String {
    let limit = |most| if is_verbose { usize::MAX } else { most };
    let mut text =
        paint(BOLD, &comparison.title(" → ")) + "\n\n" + &scores(comparison, limit(MAX_OPERATIONS));
    text += &list(
        RED,
        "Note",
        comparison.warnings().into_iter(),
        limit(MAX_WARNINGS),
    );
    // Each part has a heading, and a line for what is left out.
    let room = limit(MAX_LINES.saturating_sub(text.lines().count() + 8));

    let mut rows: Vec<&Row> = comparison.changed_rows().collect();
    rows.sort_by_key(|row| (!is_regression(row), !row.case.is_essential));
    let mut changes: Vec<&Change> = comparison.changes.iter().collect();
    changes.sort_by_key(|change| Reverse(change.cases.len()));
    let most_rows = (room - (changes.len() * 3).min(room / 2)) / 2;
    let most_changes = (room - rows.len().min(most_rows) * 2) / 3;
    text += &part("Changed outcomes:", &rows, most_rows, |row| outcome(row));
    text += &part("Changed responses:", &changes, most_changes, |change| {
        response(comparison, change)
    });
    text + &format!("\n{}\n", paint(BOLD, &comparison.verdict()))
}

fn is_regression(row: &Row) -> bool {
    let passed = |result: &Option<&Brief>| result.is_some_and(|case| case.outcome == Outcome::Pass);
    row.results.iter().any(passed) && row.case.outcome.is_problem()
}

fn scores(comparison: &Comparison, most: usize) -> String {
    let row = |name: &str, tallies: &[Tally]| -> Vec<String> {
        [printable(name).into_owned()]
            .into_iter()
            .chain(tallies.iter().map(score))
            .collect()
    };
    let names = comparison
        .columns
        .iter()
        .map(|column| printable(&shortened(&column.name, MAX_NAME)).into_owned());
    let mut rows: Vec<Vec<String>> = vec![["Score".to_owned()].into_iter().chain(names).collect()];
    rows.extend(
        comparison
            .essential_totals()
            .map(|tallies| row("Essential", &tallies)),
    );
    rows.push(row("Total", &comparison.totals()));
    let headings = rows.len();
    let operations = comparison.scores();
    rows.extend(
        operations
            .iter()
            .take(most)
            .map(|(name, tallies)| row(name, tallies)),
    );
    let width = |index: usize| {
        rows.iter()
            .map(|row| row[index].chars().count())
            .max()
            .unwrap_or(0)
            .min(200)
    };
    let widths: Vec<usize> = (0..=comparison.columns.len()).map(width).collect();
    let mut text = String::new();
    for (index, row) in rows.iter().enumerate() {
        let cells = row
            .iter()
            .zip(&widths)
            .skip(1)
            .map(|(cell, width)| format!("  {cell:>width$}"));
        let line = format!("{:1$}{2}", row[0], widths[0], cells.collect::<String>());
        text += &(if index < headings {
            paint(BOLD, &line)
        } else {
            line
        } + "\n");
    }
    text + &left_out(operations.len(), most)
}

fn left_out(count: usize, most: usize) -> String {
    match count.saturating_sub(most) {
        0 => String::new(),
        more => format!("  … and {more} more: use --verbose, or --out for a page\n"),
    }
}

fn part<T>(heading: &str, items: &[T], most: usize, describe: impl Fn(&T) -> String) -> String {
    if items.is_empty() {
        return String::new();
    }
    let shown: String = items.iter().take(most).map(describe).collect();
    format!(
        "\n{}\n{shown}{}",
        paint(BOLD, heading),
        left_out(items.len(), most)
    )
}

fn outcome(row: &Row) -> String {
    let line = format!(
        "  {}  {}\n",
        paint(BOLD, &row.outcomes().join(" → ")),
        printable(&row.label)
    );
    match row.headline.as_str() {
        "" => line,
        headline => format!("{line}    {}\n", paint(DIM, &format!("({headline})"))),
    }
}

fn response(comparison: &Comparison, change: &Change) -> String {
    let difference = &change.difference;
    let mut place = change.request.clone();
    if comparison.columns.len() > 2 {
        place += &format!("  ({})", comparison.between(change));
    }
    format!(
        "  {}  {}\n    {}\n    {}\n",
        printable(&change.some_cases()),
        paint(DIM, &place),
        paint(
            RED,
            &format!("- {}: {}", difference.subject, difference.before)
        ),
        paint(
            GREEN,
            &format!("+ {}: {}", difference.subject, difference.after)
        ),
    )
}

//! `diff.md`: scores by operation side by side, and what changed.

use super::{Comparison, score};
use crate::report::escape::{markdown, shortened};
use crate::report::formats::markdown::BUDGET;
use crate::report::tally::Tally;

pub fn render(comparison: &Comparison) -> String {
    let names: Vec<_> = comparison
        .columns
        .iter()
        .map(|column| cell(&column.name))
        .collect();
    let names = names.join(" | ");
    let rule = "---|".repeat(comparison.columns.len());
    let mut text = format!(
        "# blobspec: {}\n\n{}\n",
        cell(&comparison.title(", ")),
        comparison.verdict()
    );
    for warning in comparison.warnings() {
        text += &format!("\n**Note:** {}\n", cell(&warning));
    }

    text += &format!(
        "\n| Operation | {names} |\n|---|{}\n",
        "--:|".repeat(comparison.columns.len())
    );
    text.extend(
        comparison
            .essential_totals()
            .map(|tallies| score_row("**Essential**", &tallies)),
    );
    for (operation, tallies) in comparison.scores() {
        text += &score_row(&cell(operation), &tallies);
    }
    text += &score_row("**Total**", &comparison.totals());

    let outcomes = comparison.changed_rows().map(|row| {
        format!(
            "| {} | {} | {} |\n",
            cell(&row.label),
            row.outcomes().join(" | "),
            cell(&row.headline)
        )
    });
    let head =
        format!("\n## Changed outcomes\n\n| Case | {names} | Latest problem |\n|---|{rule}---|\n");
    text += &table(
        head,
        outcomes.collect(),
        BUDGET.saturating_sub(text.len()) * 2 / 3,
    );

    let changes = comparison.changes.iter().map(|change| {
        let (runs, difference) = (comparison.between(change), &change.difference);
        let cells = [
            &runs,
            &difference.subject,
            &difference.before,
            &difference.after,
            &change.some_cases(),
        ];
        format!("| {} |\n", cells.map(|text| cell(text)).join(" | "))
    });
    let head = "\n## Changed responses\n\n| Runs | Value | Before | After | Cases |\n|---|---|---|---|---|\n";
    text += &table(
        head.into(),
        changes.collect(),
        BUDGET.saturating_sub(text.len()),
    );
    text
}

fn cell(text: &str) -> String {
    markdown(&shortened(text, 300))
}

fn score_row(name: &str, tallies: &[Tally]) -> String {
    let scores: Vec<_> = tallies.iter().map(score).collect();
    format!("| {name} | {} |\n", scores.join(" | "))
}

/// As many rows as there is room for, and nothing where there are no rows.
fn table(mut text: String, rows: Vec<String>, room: usize) -> String {
    for (shown, row) in rows.iter().enumerate() {
        if text.len() + row.len() > room {
            return text
                + &format!(
                    "\n… and {} more, which diff.html shows.\n",
                    rows.len() - shown
                );
        }
        text += row;
    }
    if rows.is_empty() { String::new() } else { text }
}

//! Compares runs: their outcomes, and their responses where the outcomes agree.

mod html;
mod markdown;
mod responses;
mod terminal;

use std::collections::BTreeMap;
use std::io::{self, Write};
use std::path::Path;

use askama::Template;

use super::Report;
use super::atomic::{self, WriteError};
use super::store::Brief;
use super::tally::{Tally, label};
use crate::support::words::counted;
use responses::{Difference, Side};

pub struct Comparison<'a> {
    columns: Vec<Column<'a>>,
    rows: Vec<Row<'a>>,
    changes: Vec<Change>,
}

struct Column<'a> {
    name: String,
    report: &'a Report,
}

/// One case in every run.
struct Row<'a> {
    label: String,
    /// From the last run that has it.
    case: &'a Brief,
    results: Vec<Option<&'a Brief>>,
    has_changed_response: bool,
    title: String,
    /// What went wrong in the last run in which something did.
    headline: String,
}

/// One difference, told once for all the cases that show it.
struct Change {
    /// The later of the two neighbouring runs.
    column: usize,
    difference: Difference,
    /// Where the first of the cases shows it.
    request: String,
    cases: Vec<String>,
}

impl Column<'_> {
    /// An empty tally where the run has no scores.
    fn scored(&self, tally: Tally) -> Tally {
        match self.report.has_scores() {
            true => tally,
            false => Tally::default(),
        }
    }
}

impl Row<'_> {
    fn has_changed_outcome(&self) -> bool {
        let outcome = |result: Option<&Brief>| result.map(|case| case.outcome);
        self.results
            .windows(2)
            .any(|pair| outcome(pair[0]) != outcome(pair[1]))
    }

    fn outcomes(&self) -> Vec<&'static str> {
        let name = |result: &Option<&Brief>| result.map_or("not run", |case| case.outcome.name());
        self.results.iter().map(name).collect()
    }
}

impl<'a> Comparison<'a> {
    /// Each report comes with its file's name, which stands in where the runs' names do not tell them apart.
    pub fn new(reports: &'a [(String, Report)], ignored_headers: &[String]) -> io::Result<Self> {
        let columns = reports.iter().map(|(file, report)| {
            let name = &report.run.name;
            let is_unique = reports
                .iter()
                .filter(|(_, other)| other.run.name == *name)
                .count()
                == 1;
            let name = if is_unique && !name.is_empty() {
                name
            } else {
                file
            };
            Column {
                name: name.clone(),
                report,
            }
        });
        let columns: Vec<_> = columns.collect();
        let mut rows = rows(&columns);
        let changes = changes(&columns, &mut rows, ignored_headers)?;
        Ok(Self {
            columns,
            rows,
            changes,
        })
    }

    pub fn is_empty(&self) -> bool {
        self.changes.is_empty() && self.changed_rows().next().is_none()
    }

    pub fn terminal(&self, is_verbose: bool) -> String {
        terminal::render(self, is_verbose)
    }

    /// Writes `diff.html` and `diff.md`.
    pub fn write(&self, folder: &Path) -> Result<(), WriteError> {
        atomic::replace_all([
            atomic::draft(&folder.join("diff.html"), |out| {
                html::Page::new(self).write_into(out)
            }),
            atomic::draft(&folder.join("diff.md"), |out| {
                out.write_all(markdown::render(self).as_bytes())
            }),
        ])
    }

    fn changed_rows(&self) -> impl Iterator<Item = &Row<'a>> {
        self.rows.iter().filter(|row| row.has_changed_outcome())
    }

    fn title(&self, separator: &str) -> String {
        let names: Vec<_> = self
            .columns
            .iter()
            .map(|column| column.name.as_str())
            .collect();
        names.join(separator)
    }

    /// `old → new`
    fn between(&self, change: &Change) -> String {
        let [before, after] =
            [change.column - 1, change.column].map(|index| &self.columns[index].name);
        format!("{before} → {after}")
    }

    /// For each operation, its tally in each run.
    fn scores(&self) -> BTreeMap<&'a str, Vec<Tally>> {
        let mut scores = BTreeMap::new();
        for (index, column) in self.columns.iter().enumerate() {
            for (operation, tally) in column.report.tally_by(|case| &*case.operation) {
                scores
                    .entry(operation)
                    .or_insert_with(|| vec![Tally::default(); self.columns.len()])[index] =
                    column.scored(tally);
            }
        }
        scores
    }

    /// Nothing where no run has an essential case.
    fn essential_totals(&self) -> Option<Vec<Tally>> {
        let tally = |column: &Column| Some(column.scored(column.report.essential_tally()?));
        let tallies = || self.columns.iter().map(tally);
        tallies()
            .any(|tally| tally.is_some())
            .then(|| tallies().map(Option::unwrap_or_default).collect())
    }

    fn totals(&self) -> Vec<Tally> {
        self.columns
            .iter()
            .map(|column| column.scored(column.report.tally()))
            .collect()
    }

    /// What a reader must know before trusting the comparison.
    fn warnings(&self) -> Vec<String> {
        let stopped = self.columns.iter().filter_map(|column| {
            Some(format!(
                "{} stopped early: {}",
                column.name,
                column.report.run.stopped.as_ref()?
            ))
        });
        let reruns = (self.columns.iter())
            .filter(|column| column.report.run.rerun.is_some())
            .map(|column| format!("{} is a rerun, and so has no scores.", column.name));
        let mut tools: Vec<_> = self
            .columns
            .iter()
            .map(|column| column.report.run.tool_version.as_str())
            .collect();
        tools.retain(|version| !version.is_empty());
        tools.dedup();
        let tools = (tools.len() > 1).then(|| {
            format!(
                "The runs are by blobspec {}, so the cases may have changed too.",
                tools.join(" and ")
            )
        });
        stopped.chain(reruns).chain(tools).collect()
    }

    fn verdict(&self) -> String {
        let cases = counted(self.rows.len(), "case");
        if self.is_empty() {
            return format!("No differences in {cases}.");
        }
        let outcomes = counted(self.changed_rows().count(), "changed outcome");
        let changes = counted(self.changes.len(), "changed response value");
        format!("{outcomes} and {changes} in {cases}.")
    }
}

fn rows<'a>(columns: &[Column<'a>]) -> Vec<Row<'a>> {
    // Runs at one API version each are compared even where that version differs.
    let by_version = columns
        .iter()
        .any(|column| column.report.has_several_versions());
    let mut rows = BTreeMap::new();
    for (index, column) in columns.iter().enumerate() {
        for case in &column.report.cases {
            let row = rows
                .entry((&case.id, by_version.then_some(case.api_version)))
                .or_insert_with(|| Row {
                    label: label(case.key(), by_version),
                    case,
                    results: vec![None; columns.len()],
                    has_changed_response: false,
                    title: String::new(),
                    headline: String::new(),
                });
            row.case = case;
            row.results[index] = Some(case);
        }
    }
    rows.into_values().collect()
}

/// Reads each row's results, and so also completes the row.
fn changes(
    columns: &[Column],
    rows: &mut [Row],
    ignored_headers: &[String],
) -> io::Result<Vec<Change>> {
    let mut changes = BTreeMap::new();
    for row in rows {
        let results = row
            .results
            .iter()
            .map(|brief| brief.map(Brief::load).transpose());
        let results = results.collect::<io::Result<Vec<_>>>()?;
        for case in results.iter().flatten() {
            row.title.clone_from(&case.title);
            if case.outcome.is_problem() {
                row.headline = case.headline();
            }
        }
        for column in 1..columns.len() {
            let side = |index: usize| {
                Some(Side {
                    case: results[index].as_ref()?,
                    run: &columns[index].report.run,
                })
            };
            let (Some(before), Some(after)) = (side(column - 1), side(column)) else {
                continue;
            };
            for (request, difference) in responses::compare(before, after, ignored_headers) {
                row.has_changed_response = true;
                let key = (column, difference.clone());
                let change = changes.entry(key).or_insert(Change {
                    column,
                    difference,
                    request,
                    cases: Vec::new(),
                });
                if change.cases.last() != Some(&row.label) {
                    change.cases.push(row.label.clone());
                }
            }
        }
    }
    Ok(changes.into_values().collect())
}

/// `92% (46/50)`
fn score(tally: &Tally) -> String {
    match tally.percent() {
        Some(percent) => format!("{percent}% ({}/{})", tally.passed(), tally.applicable()),
        None => tally.score(),
    }
}

impl Change {
    /// `a/b, a/c and 7 more`
    fn some_cases(&self) -> String {
        const NAMED: usize = 3;
        let named = self.cases[..self.cases.len().min(NAMED)].join(", ");
        match self.cases.len().saturating_sub(NAMED) {
            0 => named,
            more => format!("{named} and {more} more"),
        }
    }
}

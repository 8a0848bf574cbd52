//! `blobspec coverage`

use std::path::PathBuf;
use std::process::ExitCode;

use super::{CommandError, output};
use crate::report::escape::printable_lines;
use crate::suite::Suite;
use crate::suite::coverage::RuleCoverage;
use crate::suite::spec::{Rule, Spec};
use crate::support::suggest::suggest;

#[derive(Debug, clap::Args)]
pub struct Args {
    /// Only these operations, such as snapshot-blob
    #[arg(value_name = "OPERATION")]
    operations: Vec<String>,
    /// Use these files or folders in place of the embedded suite
    #[arg(long, value_name = "PATH")]
    cases: Vec<PathBuf>,
    #[arg(long, default_value = "text")]
    format: Format,
    /// Only the table of counts
    #[arg(long)]
    summary: bool,
}

#[derive(Clone, Copy, Debug, PartialEq, clap::ValueEnum)]
enum Format {
    Text,
    Markdown,
}

const COLUMNS: [&str; 7] = [
    "cases",
    "rules",
    "untestable",
    "covered",
    "documented",
    "observed",
    "both",
];

pub fn execute(args: &Args) -> Result<ExitCode, CommandError> {
    let suite = Suite::load(&args.cases)?;
    if let Some(unknown) = args
        .operations
        .iter()
        .find(|id| !suite.specs.contains_key(*id))
    {
        return Err(format!(
            "there is no spec for the operation `{unknown}`; {}",
            suggest(unknown, suite.specs.keys())
        )
        .into());
    }
    let (mut rows, mut total) = (Vec::new(), [0; COLUMNS.len()]);
    for spec in suite
        .specs
        .values()
        .filter(|spec| args.operations.is_empty() || args.operations.contains(&spec.id))
    {
        let rules = suite.coverage(spec);
        if !args.summary {
            output::line(printable_lines(&match args.format {
                Format::Text => rules_as_text(spec, &rules),
                Format::Markdown => rules_as_markdown(spec, &rules),
            }));
            output::line("");
        }
        let counts = counts(&suite, spec, &rules);
        total
            .iter_mut()
            .zip(counts)
            .for_each(|(sum, count)| *sum += count);
        rows.push((spec.name.as_str(), counts));
    }
    rows.push(("Total", total));
    output::line(printable_lines(&table(&rows, args.format)));
    Ok(ExitCode::SUCCESS)
}

fn counts(suite: &Suite, spec: &Spec, rules: &[RuleCoverage]) -> [usize; COLUMNS.len()] {
    let testable = || rules.iter().filter(|entry| entry.rule.untestable.is_none());
    let with = |wanted: &str| {
        testable()
            .filter(|entry| evidence(entry.rule) == wanted)
            .count()
    };
    [
        suite
            .cases
            .iter()
            .filter(|case| case.operation == spec.id)
            .count(),
        rules.len(),
        rules.len() - testable().count(),
        testable().filter(|entry| !entry.cases.is_empty()).count(),
        with("documented"),
        with("observed"),
        with("both"),
    ]
}

fn evidence(rule: &Rule) -> &'static str {
    match (rule.documented.is_some(), rule.is_seen_in_practice()) {
        (true, true) => "both",
        (false, true) => "observed",
        _ => "documented",
    }
}

fn sources(rule: &Rule) -> String {
    let sources = [
        (rule.documented.is_some(), "documented"),
        (!rule.observed.is_empty(), "recorded"),
        (!rule.reported.is_empty(), "reported"),
        (!rule.relied_on_by.is_empty(), "relied on"),
    ];
    let names = sources
        .iter()
        .filter(|(has, _)| *has)
        .map(|(_, name)| *name);
    names.collect::<Vec<_>>().join("; ")
}

fn cases(entry: &RuleCoverage) -> String {
    let ids = entry.cases.iter().map(|case| {
        case.id
            .split_once('/')
            .map_or(case.id.as_str(), |(_, id)| id)
    });
    match &entry.rule.untestable {
        Some(reason) if entry.cases.is_empty() => format!("untestable: {}", reason.trim()),
        None if entry.cases.is_empty() => "NO CASE".into(),
        _ => ids.collect::<Vec<_>>().join(", "),
    }
}

fn rules_as_text(spec: &Spec, rules: &[RuleCoverage]) -> String {
    let lines = rules.iter().map(|entry| {
        let rule = entry.rule;
        let differs = rule
            .differs
            .as_ref()
            .map(|how| format!("\n    Azure differs: {}", how.trim()))
            .unwrap_or_default();
        format!(
            "\n  {} ({})\n    {}{differs}\n    Cases: {}",
            rule.id,
            sources(rule),
            rule.text,
            cases(entry)
        )
    });
    format!("{}{}", spec.name, lines.collect::<String>())
}

fn rules_as_markdown(spec: &Spec, rules: &[RuleCoverage]) -> String {
    let cell = |text: &str| {
        text.replace('\n', " ")
            .replace('|', "\\|")
            .replace('<', "&lt;")
            .replace('*', "\\*")
    };
    let rows = rules.iter().map(|entry| {
        let rule = entry.rule;
        format!(
            "\n| [{}]({}) | {} | {} | {} |",
            rule.id,
            rule.docs,
            cell(&rule.text),
            sources(rule),
            cell(&cases(entry))
        )
    });
    format!(
        "## {}\n\n| Rule | Statement | Evidence | Cases |\n|---|---|---|---|{}",
        spec.name,
        rows.collect::<String>()
    )
}

fn table(rows: &[(&str, [usize; COLUMNS.len()])], format: Format) -> String {
    let width = rows
        .iter()
        .map(|(name, _)| name.len())
        .fold("Operation".len(), usize::max);
    let line = |name: &str, cells: [String; COLUMNS.len()]| match format {
        Format::Markdown => format!("| {name} | {} |\n", cells.join(" | ")),
        Format::Text => format!(
            "{name:width$}{}\n",
            cells.map(|cell| format!("{cell:>12}")).concat()
        ),
    };
    let mut text = line("Operation", COLUMNS.map(str::to_owned));
    if format == Format::Markdown {
        text += &line("---", COLUMNS.map(|_| "--:".to_owned()));
    }
    text.extend(
        rows.iter()
            .map(|(name, counts)| line(name, counts.map(|count| count.to_string()))),
    );
    text
}

//! `blobspec show`

mod fixtures;
mod operation;
mod page;
mod steps;
mod success;

use std::path::PathBuf;
use std::process::ExitCode;

use self::page::Page;
use super::{CommandError, output};
use crate::suite::Suite;
use crate::suite::case::Case;
use crate::suite::select::Selection;
use crate::suite::spec::{Rule, operation_id};
use crate::support::secret::masked_in_data;

#[derive(Debug, clap::Args)]
pub struct Args {
    /// Whole case ids or globs of them, or operations such as snapshot-blob
    #[arg(value_name = "ID", required = true)]
    ids: Vec<String>,
    /// Use these files or folders in place of the embedded suite
    #[arg(long, value_name = "PATH")]
    cases: Vec<PathBuf>,
}

pub fn execute(args: &Args) -> Result<ExitCode, CommandError> {
    let (mut pages, mut ids) = (Vec::new(), Vec::new());
    for id in &args.ids {
        match describe_operation(id, &args.cases)? {
            Some(page) => pages.push(page),
            None => ids.push(id.clone()),
        }
    }
    if !ids.is_empty() {
        let selection = Selection {
            filters: ids,
            exact: true,
            ..Selection::default()
        };
        let suite = selection.load(&args.cases)?;
        let cases = selection.named(&suite)?.into_iter();
        pages.extend(cases.map(|case| describe(&suite, case)));
    }
    for (index, page) in pages.iter().enumerate() {
        let gap = if index == 0 { "" } else { "\n\n" };
        output::line(format_args!("{gap}{}", masked_in_data(page)));
    }
    Ok(ExitCode::SUCCESS)
}

/// None unless `name` is an operation's id or name.
fn describe_operation(name: &str, paths: &[PathBuf]) -> Result<Option<String>, CommandError> {
    if name.contains(['/', '*']) {
        return Ok(None);
    }
    let id = operation_id(name);
    let selection = Selection {
        filters: vec![format!("{id}/")],
        ..Selection::default()
    };
    let suite = selection.load(paths)?;
    let spec = suite.specs.get(&id);
    Ok(spec.map(|spec| operation::describe(&suite, spec)))
}

fn describe(suite: &Suite, case: &Case) -> String {
    let mut page = Page::new(&case.fixtures);
    page.line(&case.id);
    page.line(&case.title);
    page.line("");
    let mut needs: Vec<String> = case.needs.names().map(str::to_owned).collect();
    needs.extend(
        case.needs
            .since
            .map(|since| format!("API version {since} or later")),
    );
    needs.extend(
        case.needs
            .before
            .map(|before| format!("an API version before {before}")),
    );
    let facts = [
        ("Case", case.location.to_string()),
        ("Row", case.row.iter().map(ToString::to_string).collect()),
        (
            "Example",
            case.example.iter().map(ToString::to_string).collect(),
        ),
        ("Tags", case.tags.join(", ")),
        ("Needs", needs.join(", ")),
        ("Evidence", case.evidence.to_string()),
    ];
    for (name, value) in facts.iter().filter(|(_, value)| !value.is_empty()) {
        page.line(format!("{name:9}{value}"));
    }
    let rules = suite
        .specs
        .get(&case.operation)
        .map_or(&[][..], |spec| &spec.rules);
    for rule in rules
        .iter()
        .filter(|rule| case.rules.iter().any(|covered| covered.id == rule.id))
    {
        page.section(format!("Rule {}  ({})", rule.id, rule.location), |page| {
            describe_rule(page, rule)
        });
    }
    fixtures::describe_all(&mut page, &case.fixtures);
    steps::describe_all(&mut page, &case.steps);
    page.finish()
}

fn describe_rule(page: &mut Page, rule: &Rule) {
    page.line(&rule.text);
    if let Some(section) = &rule.documented {
        page.line(format!("Documented: {section}, in {}", rule.docs));
    }
    for (kind, citations) in [("Recorded", &rule.observed), ("Reported", &rule.reported)] {
        for cited in citations {
            let (answer, operation, source) = (cited.answer(), &cited.operation, &cited.source);
            page.line(format!("{kind}: {answer} to {operation}, in {source}"));
        }
    }
    if !rule.relied_on_by.is_empty() {
        page.line(format!("Relied on by: {}", rule.relied_on_by.join(", ")));
    }
    if let Some(how) = &rule.differs {
        page.line(format!("Azure differs from its docs: {}", how.trim()));
    }
}

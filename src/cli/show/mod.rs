//! `blobspec show`

mod fixtures;
mod page;
mod steps;

use std::path::PathBuf;
use std::process::ExitCode;

use self::page::Page;
use super::{CommandError, output};
use crate::suite::Suite;
use crate::suite::case::Case;
use crate::suite::select::Selection;
use crate::suite::spec::Rule;
use crate::support::secret::masked_in_data;

#[derive(Debug, clap::Args)]
pub struct Args {
    /// Whole case ids, or globs of them
    #[arg(value_name = "ID", required = true)]
    ids: Vec<String>,
    /// Use these files or folders in place of the embedded suite
    #[arg(long, value_name = "PATH")]
    cases: Vec<PathBuf>,
}

pub fn execute(args: &Args) -> Result<ExitCode, CommandError> {
    let selection = Selection {
        filters: args.ids.clone(),
        exact: true,
        ..Selection::default()
    };
    let suite = selection.load(&args.cases)?;
    for (index, case) in selection.named(&suite)?.into_iter().enumerate() {
        let gap = if index == 0 { "" } else { "\n\n" };
        output::line(format_args!("{gap}{}", describe(&suite, case)));
    }
    Ok(ExitCode::SUCCESS)
}

fn describe(suite: &Suite, case: &Case) -> String {
    let mut page = Page::new(case);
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
    if !case.fixtures.is_empty() {
        page.section("Given", |page| {
            case.fixtures
                .iter()
                .for_each(|fixture| fixtures::describe(page, fixture))
        });
    }
    steps::describe_all(&mut page, &case.steps);
    masked_in_data(&page.finish())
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
    if let Some(how) = &rule.differs {
        page.line(format!("Azure differs from its docs: {}", how.trim()));
    }
}

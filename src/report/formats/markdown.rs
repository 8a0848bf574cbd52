//! `report.md`: a summary that fits a CI job's page or a pull request's comment.

use std::io;

use super::cause::{self, by_severity, show_command};
use super::settings::warnings;
use super::{clients, failure};
use crate::report::Report;
use crate::report::causes::Cause;
use crate::report::curl;
use crate::report::escape::{fenced, markdown, shortened};
use crate::report::features::Rating;
use crate::report::model::{BaselineStatus, CaseResult, Outcome};
use crate::report::tally::{Tally, label, seconds};
use crate::support::words::counted;

/// GitHub takes 65,536 characters in a comment, and 1 MiB in a job summary.
pub const BUDGET: usize = 60_000;
const MAX_LISTED: usize = 20;
/// Scripts are long, so they come along only where they crowd no cause out.
const MAX_CAUSES_WITH_SCRIPTS: usize = 5;
/// The causes after these get a line each.
const MAX_CAUSES_IN_FULL: usize = 20;
const MAX_SCRIPT: usize = 9000;

pub fn render(report: &Report) -> io::Result<String> {
    let all = report.causes()?;
    let head = heading(report) + &applications(report, &all)?;
    let mut tail = ratings("Core operations", &report.rate_core_operations(&all));
    tail += &ratings("Features", &report.rate_features(&all));
    let operations = report.tally_by(|case| markdown(&case.operation));
    tail += match report.has_scores() {
        true => "\n## Scores\n",
        false => "\n## Outcomes\n",
    };
    tail += &table(
        report,
        "Operation",
        operations
            .into_iter()
            .chain([("**Total**".into(), report.tally())]),
    );
    if report.has_several_versions() {
        tail += &table(
            report,
            "API version",
            report.tally_by(|case| case.api_version.to_string()),
        );
    }
    tail += &notes(report);
    let causes = causes(report, &all, BUDGET.saturating_sub(head.len() + tail.len()))?;
    Ok(head + &causes + &tail)
}

fn applications(report: &Report, causes: &[Cause]) -> io::Result<String> {
    let rows = clients::worth_showing(report)?.into_iter().map(|own| {
        let (client, why) = (own.client, short(&clients::why(&own, causes)));
        let (title, verdict) = (markdown(&client.title), own.verdict.name());
        format!("| {title} {} | {verdict} | {why} |\n", client.version)
    });
    Ok(match rows.collect::<String>().as_str() {
        "" => String::new(),
        rows => format!(
            "\n## {}\n\n| Client | Verdict | Why |\n|---|---|---|\n{rows}\n{}\n",
            clients::HEADING,
            clients::CAVEAT
        ),
    })
}

fn ratings(heading: &str, ratings: &[Rating]) -> String {
    let rows = ratings.iter().map(|rating| {
        let (name, state, tally) = (short(&rating.name), rating.support.name(), rating.tally);
        let cause = (rating.cause.as_ref())
            .map(|(number, title)| format!("{number}. {}", short(title)))
            .unwrap_or_default();
        let (passed, applicable) = (tally.passed(), tally.applicable());
        format!("| {name} | {passed} of {applicable} | {state} | {cause} |\n")
    });
    match rows.collect::<String>().as_str() {
        "" => String::new(),
        rows => format!(
            "\n## {heading}\n\n| | Cases that pass | At worst | Cause |\n|---|--:|---|---|\n{rows}"
        ),
    }
}

fn heading(report: &Report) -> String {
    let run = &report.run;
    let verdict = if report.is_green() { "OK" } else { "Not OK" };
    let warnings = warnings(run).into_iter().map(|warning| {
        let details = fenced("text", &warning.details);
        format!("**{}**\n\n{details}\n", markdown(&warning.headline))
    });
    let stop = (run.stopped.iter()).map(|why| format!("**Stopped early:** {}\n\n", short(why)));
    let advice = failure::in_flight_advice(run)
        .map(|advice| format!("{}\n\n", markdown(&shortened(&advice, 3000))));
    let mut text = format!(
        "{}# blobspec: {}\n\n**{verdict}**. {}",
        warnings.chain(stop).chain(advice).collect::<String>(),
        short(&run.name),
        report.scores()
    );
    if let Some(baseline) = &run.baseline {
        text += &format!(
            " Baseline {}: {}.",
            short(&baseline.file),
            report.baseline_counts()
        );
    }
    let facts = report
        .facts()
        .into_iter()
        .map(|(name, value)| format!("{name}: {}", short(&value)));
    format!("{text}\n\n{}\n", facts.collect::<Vec<_>>().join(" · "))
}

impl Report {
    /// What was run, where and when, leaving out what the report does not say.
    pub(in crate::report) fn facts(&self) -> Vec<(&'static str, String)> {
        let run = &self.run;
        let versions: Vec<_> = run.api_versions.iter().map(ToString::to_string).collect();
        let shard = run
            .shard
            .map(|shard| format!("{}/{}", shard.index, shard.count));
        let mut facts = vec![
            ("Endpoint", run.endpoint.clone()),
            ("Server", run.server.clone().unwrap_or_default()),
            ("API version", versions.join(", ")),
            ("Profile", run.profile.clone()),
            ("Shard", shard.unwrap_or_default()),
            (
                "Cases",
                if run.filtered { "a selection" } else { "" }.into(),
            ),
            ("Started", run.started.clone()),
            ("Took", seconds(run.duration_ms)),
            ("blobspec", run.tool_version.clone()),
        ];
        facts.retain(|(_, value)| !value.is_empty());
        facts
    }
}

fn short(text: &str) -> String {
    markdown(&shortened(text, 200))
}

fn table(
    report: &Report,
    heading: &str,
    rows: impl IntoIterator<Item = (String, Tally)>,
) -> String {
    let columns = Outcome::ALL.map(Outcome::name).join(" | ");
    let mut text = format!(
        "\n| {heading} | {columns} | score |\n|---|{}\n",
        "--:|".repeat(7)
    );
    for (name, tally) in rows {
        let counts = Outcome::ALL.map(|outcome| match tally.count(outcome) {
            0 => String::new(),
            count => count.to_string(),
        });
        text += &format!(
            "| {name} | {} | {} |\n",
            counts.join(" | "),
            report.score(&tally)
        );
    }
    text
}

/// Of the cases that are not green, for as long as there is room.
fn causes(report: &Report, all: &[Cause], room: usize) -> io::Result<String> {
    let causes = Vec::from_iter(all.iter().filter(|cause| !cause.is_excused()));
    if causes.is_empty() {
        return Ok(String::new());
    }
    let heading = if report.run.baseline.is_some() {
        "Changes from the baseline"
    } else {
        "Fix first"
    };
    let mut text = format!("\n## {heading} ({})\n", counted(causes.len(), "cause"));
    let groups = by_severity(causes.iter().copied()).into_values();
    let placed = groups.flat_map(|group| group.into_iter().enumerate());
    for (shown, (place, cause)) in placed.enumerate() {
        let (number, title, weight) = (cause.number, short(&cause.title), failure::weight(cause));
        let command = short(&show_command(cause, &report.run));
        let mut section = match (place, shown) {
            (0, _) => format!("\n### {}\n\n", cause::heading(&cause.severity)),
            (_, ..MAX_CAUSES_IN_FULL) => "\n".into(),
            (_, MAX_CAUSES_IN_FULL) => "\n#### The rest\n\n".into(),
            _ => String::new(),
        };
        section += &match shown {
            ..MAX_CAUSES_IN_FULL => format!(
                "#### {number}. {title}\n\n{weight}. See: {command}\n\n{}",
                example(cause, report)?
            ),
            // Markdown would number an ordered list anew.
            _ => format!("- **{number}.** {title} ({weight}): {command}\n"),
        };
        if causes.len() <= MAX_CAUSES_WITH_SCRIPTS {
            section.extend(curl_commands(&*cause.example.load()?, report));
        }
        if text.len() + section.len() > room {
            let more = causes.len() - shown;
            return Ok(text + &format!("\n… and {more} more, which report.html shows.\n"));
        }
        text += &section;
    }
    Ok(text)
}

fn example(cause: &Cause, report: &Report) -> io::Result<String> {
    const MAX_NAMED: usize = 5;
    let case = cause.example.load()?;
    let others = cause.cases.iter().filter(|other| *other.id != case.id);
    let mut others: Vec<String> = others
        .take(MAX_NAMED + 1)
        .map(|other| short(&other.id))
        .collect();
    others
        .iter_mut()
        .skip(MAX_NAMED)
        .for_each(|last| *last = "…".into());
    Ok(format!(
        "**{}** {} ({})\n\n{}{}",
        case.outcome.name().to_uppercase(),
        short(&label(case.key(), report.has_several_versions())),
        short(&case.failure_location().to_string()),
        fenced("diff", &failure::plain(&case, &report.run)),
        if others.is_empty() {
            String::new()
        } else {
            format!("\nAlso: {}\n", others.join(", "))
        },
    ))
}

fn curl_commands(case: &CaseResult, report: &Report) -> Option<String> {
    let script = curl::script(case, &report.run).filter(|script| script.len() <= MAX_SCRIPT)?;
    let block = fenced("sh", &script);
    Some(format!(
        "\n<details><summary>With curl</summary>\n\n{block}\n</details>\n"
    ))
}

fn notes(report: &Report) -> String {
    let skips = report.skip_reasons().into_iter();
    let several = report.has_several_versions();
    let labels = |status| {
        report
            .cases_with(status)
            .map(move |case| label(case.key(), several))
    };
    [
        list(
            "Cases that pass, and have an entry in the baseline",
            labels(BaselineStatus::Fixed),
        ),
        list(
            "To review, since a later release than the baseline's changed them",
            labels(BaselineStatus::ToReview),
        ),
        list(
            "Baseline entries for cases that do not exist",
            report.stale_entries().iter().cloned(),
        ),
        list(
            "Containers left behind",
            report.run.leftover_containers.iter().cloned(),
        ),
        list(
            "Skipped",
            skips.map(|(reason, count)| format!("{}: {reason}", counted(count, "case"))),
        ),
        list(
            "Left out of `unchanged`, as it could not be read",
            report
                .unobserved()
                .into_iter()
                .map(|(fact, count)| format!("{}: {fact}", counted(count, "case"))),
        ),
        list("Retried", report.retried()),
    ]
    .concat()
}

fn list(heading: &str, items: impl Iterator<Item = String>) -> String {
    let items: Vec<_> = items.collect();
    if items.is_empty() {
        return String::new();
    }
    let mut text = format!("\n## {heading}\n\n");
    for item in items.iter().take(MAX_LISTED) {
        text += &format!("- {}\n", short(item));
    }
    if items.len() > MAX_LISTED {
        text += &format!("- … and {} more\n", items.len() - MAX_LISTED);
    }
    text
}

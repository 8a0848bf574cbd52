//! What the terminal says first: warnings, scores, and the state of the core operations.

use std::io;

use super::clients;
use super::style::{BOLD, RED, WIDTH, clipped, list, paint};
use crate::report::Report;
use crate::report::causes::Cause;
use crate::report::escape::printable;
use crate::report::features::Rating;
use crate::report::formats::failure::{clean_command, in_flight_advice};
use crate::report::formats::settings::warnings;
use crate::report::model::RunInfo;

const MAX_WARNING_LINES: usize = 16;
const MAX_WARNINGS: usize = 4;
/// Users may give the tag to more operations than the suite does.
const MAX_CORE: usize = 4;

pub fn sections(report: &Report, causes: &[Cause], is_verbose: bool) -> io::Result<Vec<String>> {
    let scores = stop(&report.run) + &paint(BOLD, &report.scores()) + "\n";
    let core = report.rate_core_operations(causes);
    let clients = clients::section(report, causes)?;
    Ok(match is_verbose {
        true => vec![
            settings_warning(&report.run),
            scores,
            clients,
            ratings("Core operations", &core, usize::MAX, usize::MAX),
            ratings(
                "Features",
                &report.rate_features(causes),
                usize::MAX,
                usize::MAX,
            ),
        ],
        false => vec![
            short_settings_warning(&report.run),
            scores,
            clients,
            ratings("Core operations", &core, MAX_CORE, WIDTH),
        ],
    })
}

/// Nothing unless the account's settings may be left changed.
pub fn settings_warning(run: &RunInfo) -> String {
    let warnings = warnings(run).into_iter();
    warnings
        .map(|own| format!("{}\n{}\n", paint(RED.bold(), &own.headline), own.details))
        .collect()
}

/// Leaves the values to the reports where they would fill the screen.
pub fn short_settings_warning(run: &RunInfo) -> String {
    let whole = settings_warning(run);
    if whole.lines().count() <= MAX_WARNING_LINES {
        return whole;
    }
    let headlines = warnings(run).into_iter().take(MAX_WARNINGS);
    let headlines = headlines.map(|own| paint(RED.bold(), &own.headline) + "\n");
    let sections = run.changed_settings.iter().flat_map(|own| &own.sections);
    let names: Vec<&str> = sections.map(|section| &*section.name).collect();
    format!(
        "{}  {}\nThe reports have the values. Once no other run is going on, this puts back what still holds a case's value: {}\n",
        headlines.collect::<String>(),
        clipped(&format!("Sections: {}", names.join(", ")), WIDTH),
        printable(&clean_command(run))
    )
}

fn stop(run: &RunInfo) -> String {
    let heading = paint(RED.bold(), "Stopped early:");
    let why = (run.stopped.iter()).map(|why| format!("{heading} {}\n", printable(why)));
    let advice = in_flight_advice(run).map(|advice| format!("{}\n", printable(&advice)));
    why.chain(advice).collect()
}

fn ratings(heading: &str, ratings: &[Rating], most: usize, width: usize) -> String {
    let names = ratings.iter().map(|rating| rating.name.len());
    let name_width = names.max().unwrap_or(0).min(WIDTH);
    let rows = ratings.iter().map(|rating| {
        let (name, state) = (&rating.name, rating.support.name());
        let (passed, applicable) = (rating.tally.passed(), rating.tally.applicable());
        let cause = (rating.cause.as_ref())
            .map(|(number, title)| format!(" (cause {number}): {title}"))
            .unwrap_or_default();
        let row = format!("{name:name_width$} {passed:>4} of {applicable:<4} {state}{cause}");
        clipped(&row, width - 2)
    });
    list(BOLD, heading, rows, most)
}

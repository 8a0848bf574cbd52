//! A run as the terminal shows it: the overview, the causes, a few cases in full, and the summary.

mod cases;
mod causes;
mod clients;
mod overview;
pub(in crate::report) mod style;
mod summary;

use std::io;

pub use self::cases::case_report;
pub use self::overview::{settings_warning, short_settings_warning};
use crate::report::Report;
use crate::report::causes::Cause;

/// For all that a command prints, unless it is verbose.
pub const MAX_LINES: usize = 80;
/// What is running, what an update did, where the reports are, and how much is fixed.
const COMMAND_LINES: usize = 4;
/// The summary's lists are cut to the first of these that leaves the failures their room.
const LIST_LENGTHS: [usize; 2] = [10, 3];
/// The room that the causes can claim from those lists.
const CAUSE_LINES: usize = 44;

pub fn render(report: &Report, is_verbose: bool) -> io::Result<String> {
    render_below(0, report, is_verbose)
}

/// Where a warning has already taken some lines of the screen.
pub fn render_below(taken: usize, report: &Report, is_verbose: bool) -> io::Result<String> {
    let mut causes = report.causes()?;
    let mut sections = overview::sections(report, &causes, is_verbose)?;
    // The overview tells of all that a stop cut short.
    causes.retain(|cause| !cause.is_excused() && !report.is_unfinished(cause.example));
    sections.push(causes::missing(&causes, &report.run, is_verbose));
    if is_verbose {
        sections.push(causes::at_length(&causes, &report.run)?);
        sections.extend(cases::all(report)?);
        sections.extend([
            summary::operations(report),
            summary::render(report, usize::MAX),
        ]);
    } else {
        let room = MAX_LINES.saturating_sub(COMMAND_LINES + taken + height(&sections));
        sections.extend(rest_of_screen(report, &causes, room)?);
    }
    sections.retain(|section| !section.is_empty());
    Ok(sections.join("\n"))
}

fn rest_of_screen(report: &Report, causes: &[Cause], room: usize) -> io::Result<Vec<String>> {
    let few = cases::few(report)?;
    let listed = |room| causes::within(room, causes, &report.run);
    let wanted = height(&[listed(CAUSE_LINES)]) + height(&few);
    let summary = (LIST_LENGTHS.into_iter())
        .map(|most| summary::render(report, most))
        .find(|summary| summary.lines().count() + wanted <= room)
        .unwrap_or_else(|| summary::render(report, 0));
    let room = room.saturating_sub(summary.lines().count());
    // A few cases in full say more than their causes do.
    let few = cases::cut_to(room, few);
    let mut sections = vec![listed(room.saturating_sub(height(&few)))];
    match few.is_empty() {
        true => {
            let room = room.saturating_sub(height(&sections));
            sections.extend(cases::examples_within(room, report, causes)?);
        }
        false => sections.extend(few),
    }
    sections.push(summary);
    Ok(sections)
}

/// With the empty line after each.
fn height(sections: &[String]) -> usize {
    let shown = sections.iter().filter(|section| !section.is_empty());
    shown.map(|section| section.lines().count() + 1).sum()
}

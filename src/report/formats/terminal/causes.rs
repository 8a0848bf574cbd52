//! The operations that are missing, and the other causes under their severities.

use std::io;

use super::style::{BOLD, DIM, WIDTH, clipped, paint};
use crate::protocol::operation::operation_name;
use crate::report::causes::{Cause, Severity};
use crate::report::escape::printable;
use crate::report::formats::cause::{by_severity, heading, show_command};
use crate::report::formats::failure::{in_brief, weight};
use crate::report::model::RunInfo;
use crate::support::words::counted;

/// The others share a line.
const MISSING_IN_FULL: usize = 4;
const INDENT: &str = "     ";

fn missing_operation(cause: &Cause) -> Option<String> {
    let lost = cause.lost.as_ref().filter(|lost| lost.is_unimplemented)?;
    Some(operation_name(&lost.operation))
}

/// A missing operation is told twice only if ordinary applications need it.
fn is_listed(cause: &&Cause) -> bool {
    missing_operation(cause).is_none() || cause.essential_cases() > 0
}

/// After `--cause`, the reader goes by the numbers of the earlier report.
fn number(cause: &Cause, run: &RunInfo) -> String {
    match run.rerun.as_ref().and_then(|rerun| rerun.cause) {
        Some(_) => "  -  ".into(),
        None => format!("{:>3}  ", cause.number),
    }
}

pub fn missing(causes: &[Cause], run: &RunInfo, is_verbose: bool) -> String {
    let named = |cause| Some((cause, printable(&missing_operation(cause)?).into_owned()));
    let mut shown: Vec<(&Cause, String)> = causes.iter().filter_map(named).collect();
    let cases = match shown.iter().map(|(cause, _)| cause.cases.len()).sum() {
        0 => return String::new(),
        cases => counted(cases, "case"),
    };
    let mut text = paint(BOLD, "Not implemented") + &paint(DIM, &format!(" ({cases})")) + "\n";
    let rest = match !is_verbose && shown.len() > MISSING_IN_FULL + 1 {
        true => shown.split_off(MISSING_IN_FULL),
        false => Vec::new(),
    };
    let width = shown.iter().map(|(_, name)| name.len()).max();
    let width = width.unwrap_or(0).min(WIDTH);
    for (cause, name) in shown {
        let (size, command) = (counted(cause.cases.len(), "case"), show_command(cause, run));
        let details = paint(DIM, &format!("{size:>9}  {command}"));
        text += &format!("{}{name:width$}  {details}\n", number(cause, run));
    }
    if !rest.is_empty() {
        let names: Vec<String> = rest.into_iter().map(|(_, name)| name).collect();
        let line = format!("{INDENT}and {} more: {}", names.len(), names.join(", "));
        text += &(clipped(&line, WIDTH) + "\n");
    }
    text
}

/// All of them, each with what its example shows.
pub fn at_length(causes: &[Cause], run: &RunInfo) -> io::Result<String> {
    let mut text = String::new();
    for (severity, causes) in by_severity(causes.iter().filter(is_listed)) {
        text += &severity_line(severity, causes.len(), causes.len());
        for cause in causes {
            let example = &*cause.example.load()?;
            let claim = Some(&example.title).filter(|title| !title.is_empty());
            text += &two_lines(cause, run, usize::MAX);
            let claim = claim.map(|title| format!("Should hold: {title}"));
            for line in claim.into_iter().chain([in_brief(example)]) {
                text += &format!("{INDENT}{}\n", printable(&line));
            }
        }
    }
    Ok(text)
}

/// `room` includes the empty line that follows.
pub fn within(room: usize, causes: &[Cause], run: &RunInfo) -> String {
    let groups = by_severity(causes.iter().filter(is_listed));
    let sizes: Vec<usize> = groups.values().map(Vec::len).collect();
    let Some(shares) = shares(room, &sizes) else {
        return String::new();
    };
    let (mut text, mut left_out) = (String::new(), 0);
    for ((severity, causes), share) in groups.into_iter().zip(shares) {
        left_out += causes.len() - share;
        text.extend((share > 0).then(|| severity_line(severity, share, causes.len())));
        for cause in causes.into_iter().take(share) {
            text += &two_lines(cause, run, WIDTH);
        }
    }
    if left_out > 0 {
        let causes = counted(left_out, "lesser cause");
        text += &format!(
            "… and {causes}, in report.html or with --verbose. To run one again: --rerun DIR --cause N\n"
        );
    }
    text
}

/// How many causes of each severity fit. Each gets one, and then the Nth worst gets an Nth of what the worst does.
fn shares(room: usize, sizes: &[usize]) -> Option<Vec<usize>> {
    // The note of what is left out, and the empty line.
    let mut room = room.checked_sub(2)?;
    let mut shares = vec![0; sizes.len()];
    while let Some(next) = (0..sizes.len())
        .filter(|&rank| shares[rank] < sizes[rank])
        .min_by_key(|&rank| shares[rank] * (rank + 1))
        && let Some(left) = room.checked_sub(if shares[next] == 0 { 3 } else { 2 })
    {
        (shares[next], room) = (shares[next] + 1, left);
    }
    Some(shares)
}

fn severity_line(severity: Severity, shown: usize, all: usize) -> String {
    let part = (shown < all).then(|| paint(DIM, &format!(" ({shown} of {all} causes)")));
    paint(BOLD, &heading(&severity)) + &part.unwrap_or_default() + "\n"
}

/// Its title, then its size and how to see it.
fn two_lines(cause: &Cause, run: &RunInfo, width: usize) -> String {
    let title = clipped(&cause.title, width - INDENT.len());
    let details = format!("[{}]  {}", weight(cause), show_command(cause, run));
    let (number, details) = (number(cause, run), paint(DIM, &details));
    format!("{number}{title}\n{INDENT}{details}\n")
}

#[cfg(test)]
mod tests {
    use super::shares;

    #[test]
    fn every_severity_gets_some_room_and_the_worst_the_most() {
        assert_eq!(shares(44, &[50; 6]), Some(vec![7, 4, 2, 2, 2, 1]));
        assert_eq!(shares(44, &[2, 1, 50]), Some(vec![2, 1, 16]));
        assert_eq!(shares(8, &[50; 6]), Some(vec![1, 1, 0, 0, 0, 0]));
    }
}

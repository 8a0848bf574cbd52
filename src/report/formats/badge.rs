//! `badge.svg`: the run's score.

use std::io::{self, Write};

use askama::Template;

use crate::report::Report;

#[derive(Template)]
#[template(path = "badge.svg")]
struct Badge {
    text: String,
    colour: &'static str,
    text_width: usize,
}

pub fn write(report: &Report, out: &mut impl Write) -> io::Result<()> {
    let tally = report.tally();
    let essential = report
        .essential_tally()
        .map(|tally| format!("essential {}, all ", tally.score()));
    let score = essential.unwrap_or_default()
        + &format!(
            "{} ({}/{})",
            tally.score(),
            tally.passed(),
            tally.applicable()
        );
    let (text, colour) = match tally.percent() {
        _ if (report.run.changed_settings.iter()).any(|own| !own.by_another_run) => {
            ("account settings left changed".into(), "#cf222e")
        }
        _ if !report.has_scores() => ("incomplete".into(), "#6e7781"),
        None => ("no case applies".into(), "#6e7781"),
        Some(95..) => (score, "#1a7f37"),
        Some(75..) => (score, "#6b7d0a"),
        Some(50..) => (score, "#b35900"),
        Some(_) => (score, "#cf222e"),
    };
    let text_width = text.len() * 7;
    Badge {
        text,
        colour,
        text_width,
    }
    .write_into(out)
}

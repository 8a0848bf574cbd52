//! Colours, for anstream to keep or strip.

use anstyle::{AnsiColor, Style};

use crate::report::escape::printable;
use crate::report::model::Outcome;

/// Where a line of prose is cut. Commands never are.
pub const WIDTH: usize = 120;

pub const BOLD: Style = Style::new().bold();
pub const DIM: Style = Style::new().dimmed();
pub const RED: Style = AnsiColor::Red.on_default();
pub const GREEN: Style = AnsiColor::Green.on_default();
pub const YELLOW: Style = AnsiColor::Yellow.on_default();

pub fn outcome_style(outcome: Outcome) -> Style {
    match outcome {
        Outcome::Pass => GREEN,
        Outcome::Fail => RED,
        Outcome::Unsupported | Outcome::Blocked => YELLOW,
        Outcome::Skipped => DIM,
        Outcome::Error => AnsiColor::Magenta.on_default(),
    }
}

/// Styles text that may come from an endpoint.
pub fn paint(style: Style, text: &str) -> String {
    format!("{style}{}{style:#}", printable(text))
}

/// Printable, and at most `width` characters long.
pub fn clipped(text: &str, width: usize) -> String {
    let text = printable(text);
    match text.chars().count() > width {
        true => (text.chars().take(width.saturating_sub(1)).chain(['…'])).collect(),
        false => text.into_owned(),
    }
}

/// A heading with up to `most` of its items, or nothing where there are none.
pub fn list(
    style: Style,
    heading: &str,
    items: impl Iterator<Item = String>,
    most: usize,
) -> String {
    let items: Vec<_> = items.collect();
    if items.is_empty() {
        return String::new();
    }
    let heading = paint(style, &format!("{heading}:"));
    if most == 0 {
        return format!("{heading} see report.html\n");
    }
    let mut text = heading + "\n";
    for item in items.iter().take(most) {
        text += &format!("  {}\n", printable(item));
    }
    if items.len() > most {
        text += &format!("  … and {} more\n", items.len() - most);
    }
    text
}

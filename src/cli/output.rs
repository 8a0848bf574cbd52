//! Writes to the terminal. Colour is dropped for pipes and `NO_COLOR`, and a closed pipe is no error.

use std::fmt::Display;
use std::io::{self, ErrorKind, Write};
use std::sync::OnceLock;

use anstyle::{AnsiColor, Style};

use crate::endpoint::auth::redact;
use crate::report::escape::{between_colours, for_terminal, printable_lines};

const ERROR: Style = AnsiColor::Red.on_default().bold();

/// Kept for the end, since a run must still clean up and write its reports.
static FIRST_FAILURE: OnceLock<io::Error> = OnceLock::new();

pub fn line(text: impl Display) {
    let text = for_terminal(text.to_string().trim_end_matches('\n'));
    let mut stdout = anstream::stdout();
    let written = writeln!(stdout, "{text}").and_then(|()| stdout.flush());
    if let Some(error) = written
        .err()
        .filter(|error| error.kind() != ErrorKind::BrokenPipe)
    {
        FIRST_FAILURE.get_or_init(|| error);
    }
}

/// Fails if some `line` was lost.
pub fn check() -> Result<(), String> {
    match FIRST_FAILURE.get() {
        Some(error) => Err(format!("cannot write to standard output: {error}")),
        None => Ok(()),
    }
}

pub fn note(text: impl Display) {
    let text = between_colours(&text.to_string(), redact::message);
    let _ = writeln!(anstream::stderr(), "{}", for_terminal(&text));
}

pub fn error(text: impl Display) {
    let text = printable_lines(&text.to_string());
    note(format_args!("{ERROR}error{ERROR:#}: {text}"));
}

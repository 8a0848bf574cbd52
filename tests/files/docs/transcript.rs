//! Compares a terminal session that a page shows with the real one.

use std::sync::LazyLock;

use regex::Regex;

use super::shell::{Shell, require_success};

const ASK_STATUS: &str = "echo $?";
/// A line that stands for any lines.
const GAP: &str = "...";

/// A port, a container's name and a duration.
static VARYING: LazyLock<Regex> =
    LazyLock::new(|| Regex::new(r"127\.0\.0\.1:\d+|blobspec-[0-9a-z]{12}|in \d+\.\d s").unwrap());

pub fn play(session: &str, shell: &mut Shell) -> Result<(), String> {
    let session = format!("\n{}", session.trim_end());
    let entries = session.split("\n$ ").skip(1);
    let mut entries = entries
        .map(|entry| entry.split_once('\n').unwrap_or((entry, "")))
        .peekable();
    if entries.peek().is_none() {
        return Err("the session has no `$` command".into());
    }
    while let Some((command, shown)) = entries.next() {
        let ended = shell.run(command);
        compare(command, shown, &ended.text)?;
        match (entries.next_if(|entry| entry.0 == ASK_STATUS), ended.status) {
            (Some((_, shown)), Some(status)) => compare(ASK_STATUS, shown, &status.to_string())?,
            _ => require_success(command, &ended)?,
        }
    }
    Ok(())
}

fn compare(command: &str, shown: &str, printed: &str) -> Result<(), String> {
    match fits(&steady_lines(shown), &steady_lines(printed)) {
        true => Ok(()),
        false => Err(format!(
            "for `{command}` the page shows\n\n{shown}\n\nbut it prints\n\n{printed}"
        )),
    }
}

fn steady_lines(text: &str) -> Vec<String> {
    // Windows prints paths with backslashes.
    let steady = |line| VARYING.replace_all(line, "*").replace('\\', "/");
    text.trim_end().lines().map(steady).collect()
}

fn fits(shown: &[String], printed: &[String]) -> bool {
    match shown {
        [] => printed.is_empty(),
        [gap, rest @ ..] if gap == GAP => (0..=printed.len()).any(|n| fits(rest, &printed[n..])),
        [line, rest @ ..] => printed.first() == Some(line) && fits(rest, &printed[1..]),
    }
}

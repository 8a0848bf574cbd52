//! The few lines that explain one case, for the terminal, Markdown and JUnit.

use similar::{ChangeTag, TextDiff};

use crate::protocol::error_body::ErrorBody;
use crate::protocol::version::ApiVersion;
use crate::report::causes::Cause;
use crate::report::escape::{printable, shell_word, shortened};
use crate::report::model::{CaseResult, Exchange, Mismatch, Outcome, Role, RunInfo};
use crate::report::normalise::Normaliser;
use crate::support::location::Location;
use crate::support::words::counted;

const MAX_VALUE: usize = 300;
const MAX_DIFF_LINES: usize = 20;
const MAX_MISMATCHES: usize = 12;
const MAX_STEPS: usize = 3;

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Kind {
    Note,
    Expected,
    Actual,
}

/// Its text is printable, and starts with words of our own.
#[derive(Debug)]
pub struct Line {
    pub kind: Kind,
    pub text: String,
}

impl Line {
    fn new(kind: Kind, text: String) -> Self {
        let text = printable(&text).into_owned();
        Self { kind, text }
    }

    fn note(text: String) -> Self {
        Self::new(Kind::Note, text)
    }
}

impl Role {
    pub fn name(self) -> &'static str {
        match self {
            Self::Setup => "set-up",
            Self::Step => "step",
            Self::Control => "control",
            Self::Effect => "effect",
            Self::Observation => "observation",
        }
    }
}

impl Mismatch {
    /// The subject, the expected and the actual value.
    pub fn shown(&self) -> [String; 3] {
        let own = &self.difference;
        [
            own.subject.to_string(),
            own.expected.to_string(),
            own.actual.to_string(),
        ]
    }
}

/// One answer, with all that differs in it.
pub struct DifferingStep<'c> {
    pub exchange: Option<&'c Exchange>,
    pub mismatches: Vec<&'c Mismatch>,
}

impl CaseResult {
    /// The worst, and then the others in their order.
    pub fn differing_steps(&self) -> Vec<DifferingStep<'_>> {
        let mut indices = vec![self.decisive_index()];
        let known = |own: &Mismatch| own.exchange.filter(|index| *index < self.exchanges.len());
        for index in self.all_mismatches().map(known) {
            indices.extend((!indices.contains(&index)).then_some(index));
        }
        let step = |index: Option<usize>| DifferingStep {
            exchange: index.and_then(|index| self.exchanges.get(index)),
            mismatches: self
                .all_mismatches()
                .filter(|own| known(own) == index)
                .collect(),
        };
        indices.into_iter().map(step).collect()
    }

    /// The step that differs worst, or else the case.
    pub fn failure_location(&self) -> &Location {
        let step =
            (self.worst_mismatch()).map(|own| own.effect_of.as_ref().unwrap_or(&own.location));
        step.filter(|location| !location.file.is_empty())
            .unwrap_or(&self.location)
    }

    /// For a user's step whose example reads back something else than it wrote.
    pub fn hint(&self) -> Option<String> {
        let first = self.all_mismatches().find(|own| own.effect_of.is_some())?;
        Some(format!(
            "Hint: this is the example's effect, at {}. If your step changes what the example does, give it `effect: false` and check the effect in a step of your own",
            first.location
        ))
    }

    /// What went wrong, in one printable line.
    pub fn headline(&self) -> String {
        let text = match (self.worst_mismatch().map(Mismatch::shown), &self.reason) {
            (_, Some(reason)) => shortened(reason, MAX_VALUE).into_owned(),
            (Some([subject, expected, actual]), None) => format!(
                "{subject}: expected {}, got {}",
                shortened(&expected, 80),
                shortened(&actual, 80)
            ),
            (None, None) => String::new(),
        };
        printable(&text).into_owned()
    }
}

pub fn rerun_command(case: &CaseResult, run: &RunInfo) -> String {
    let mut words = vec!["blobspec", "run", &case.id];
    words.extend(run.rerun_arguments.iter().map(String::as_str));
    let version = case.api_version.to_string();
    let names_version = words.iter().any(|word| word.starts_with("--api-version"));
    if case.api_version != ApiVersion::DEFAULT && !names_version {
        words.extend(["--api-version", &version]);
    }
    // An id can be the start of other ids.
    words.push("--exact");
    let words: Vec<_> = words.into_iter().map(shell_word).collect();
    words.join(" ")
}

pub fn show_command(id: &str, run: &RunInfo) -> String {
    let files = run
        .rerun_arguments
        .windows(2)
        .filter(|pair| pair[0] == "--cases")
        .flatten();
    let words = ["blobspec", "show", id]
        .into_iter()
        .chain(files.map(String::as_str));
    words.map(shell_word).collect::<Vec<_>>().join(" ")
}

/// Removes the containers that the run left, once no other run is going on.
pub fn clean_command(run: &RunInfo) -> String {
    let is_for_target = |pair: &&[String]| {
        ["--endpoint", "--account-name", "--ca-cert"].contains(&pair[0].as_str())
    };
    let target = run
        .rerun_arguments
        .windows(2)
        .filter(is_for_target)
        .flatten();
    let words = ["blobspec", "clean", "--older-than", "0"]
        .into_iter()
        .chain(target.map(String::as_str));
    words.map(shell_word).collect::<Vec<_>>().join(" ")
}

/// The request at which a case ended and what was wrong there, in one printable line.
pub fn in_brief(case: &CaseResult) -> String {
    let normaliser = Normaliser::new(case);
    let stable = |text: &str| shortened(&normaliser.apply(text), 100).into_owned();
    let request = case.decisive_exchange().map(|exchange| {
        format!(
            "{} {} → ",
            exchange.request.method,
            stable(&exchange.request.path)
        )
    });
    let fault = match case.worst_mismatch().map(Mismatch::shown) {
        Some([subject, expected, actual]) => {
            let (expected, actual) = from_first_difference(&expected, &actual);
            // Placeholders must not hide what differs.
            let [expected, actual] = match stable(&expected) == stable(&actual) {
                true => [expected, actual].map(|text| shortened(&text, 100).into_owned()),
                false => [expected, actual].map(|text| stable(&text)),
            };
            format!("{}: expected {expected}, got {actual}", stable(&subject))
        }
        None => case.headline(),
    };
    printable(&(request.unwrap_or_default() + &fault)).into_owned()
}

/// `13 cases, 2 essential; recorded`
pub fn weight(cause: &Cause) -> String {
    let essential = match cause.essential_cases() {
        0 => String::new(),
        count => format!(", {count} essential"),
    };
    let evidence = cause
        .evidence()
        .map(|level| format!("; {level}"))
        .unwrap_or_default();
    format!(
        "{}{essential}{evidence}",
        counted(cause.cases.len(), "case")
    )
}

/// What to do about an endpoint that died or hung.
pub fn in_flight_advice(run: &RunInfo) -> Option<String> {
    let flags: Vec<String> = run
        .in_flight
        .iter()
        .map(|id| format!("--exclude {}", shell_word(id)))
        .collect();
    let first = run.in_flight.first()?;
    Some(match flags.len() {
        _ if run.exploration.is_some() => {
            format!(
                "In flight, and written to the folder `cases`: {}",
                run.in_flight.join(", ")
            )
        }
        1 => format!("{first} was in flight. To leave it out, add {}", flags[0]),
        count => format!(
            "{count} cases were in flight, {first} the longest. --jobs 1 shows which is to blame. To leave them all out, add {}",
            flags.join(" ")
        ),
    })
}

pub fn explain(case: &CaseResult, run: &RunInfo) -> Vec<Line> {
    let mut lines = Vec::new();
    if !case.title.is_empty() {
        lines.push(Line::note(format!("Case: {}", case.title)));
    }
    for rule in &case.rules {
        lines.push(Line::note(format!("Rule: {}", rule.text.trim())));
    }
    lines.extend(
        case.shown_evidence()
            .map(|level| Line::note(format!("Evidence: {level}"))),
    );
    let steps = case.differing_steps();
    for (number, step) in steps.iter().take(MAX_STEPS).enumerate() {
        let mut request = step.exchange.map(request_line);
        if let Some(line) = request.as_mut().filter(|_| number > 0) {
            line.text.insert_str(0, "Also: ");
        }
        lines.extend(request);
        lines.extend(
            step.mismatches
                .iter()
                .take(MAX_MISMATCHES)
                .copied()
                .flat_map(difference),
        );
        if let Some(more @ 1..) = step.mismatches.len().checked_sub(MAX_MISMATCHES) {
            lines.push(Line::note(format!("… and {more} more in report.json")));
        }
        lines.extend(step.exchange.and_then(error_line));
    }
    if let Some(more @ 1..) = steps.len().checked_sub(MAX_STEPS) {
        let more = counted(more, "more answer");
        lines.push(Line::note(format!("… and {more} in report.html")));
    }
    if let Some(reason) = &case.reason {
        lines.push(Line::note(format!(
            "Reason: {}",
            shortened(reason, 2 * MAX_VALUE)
        )));
    }
    lines.extend(case.hint().map(Line::note));
    for retry in &case.retries {
        lines.push(Line::note(format!(
            "Retried: {}",
            shortened(retry, MAX_VALUE)
        )));
    }
    lines.extend(baseline_notes(case).into_iter().map(Line::note));
    if case.outcome != Outcome::Skipped {
        lines.push(Line::note(format!("Rerun: {}", rerun_command(case, run))));
    }
    lines
}

/// The explanation as plain text, with `-` and `+` in the first column as in a diff.
pub fn plain(case: &CaseResult, run: &RunInfo) -> String {
    let lines: Vec<_> = explain(case, run)
        .into_iter()
        .map(|line| line.text)
        .collect();
    lines.join("\n")
}

pub fn baseline_notes(case: &CaseResult) -> Vec<String> {
    let Some(verdict) = &case.baseline else {
        return Vec::new();
    };
    let mut first = format!(
        "Baseline: {}; {}",
        verdict.status.name(),
        verdict.status.meaning()
    );
    if let Some(reason) = &verdict.reason {
        first += &format!(" ({})", reason.trim());
    }
    let pinned = verdict
        .pinned
        .iter()
        .map(|line| format!("Baseline had: {line}"));
    std::iter::once(first).chain(pinned).collect()
}

fn request_line(exchange: &Exchange) -> Line {
    let request = &exchange.request;
    let mut text = format!("{} {}", request.method, shortened(&request.path, MAX_VALUE));
    if exchange.role != Role::Step {
        text += &format!("  ({})", exchange.role.name());
    }
    if let Some(auth) = &request.auth {
        text += &format!("  (auth: {auth})");
    }
    Line::note(text)
}

/// An endpoint's own words often say at once why it refused.
fn error_line(exchange: &Exchange) -> Option<Line> {
    let error = ErrorBody::parse(
        exchange
            .response
            .as_ref()?
            .body
            .as_ref()?
            .excerpt
            .as_bytes(),
    )?;
    let said = format!("{}: {}", error.code, error.message);
    Some(Line::note(format!(
        "Answer: {}",
        shortened(&said, MAX_VALUE)
    )))
}

fn difference(mismatch: &Mismatch) -> Vec<Line> {
    let [subject, expected, actual] = &mismatch.shown();
    let line = |kind, sign, value: &str| {
        Line::new(
            kind,
            format!("{sign} {subject}: {}", shortened(value, MAX_VALUE)),
        )
    };
    if !expected.contains('\n') || !actual.contains('\n') || expected == actual {
        let (expected, actual) = from_first_difference(expected, actual);
        return vec![
            line(Kind::Expected, '-', &expected),
            line(Kind::Actual, '+', &actual),
        ];
    }
    let diff = TextDiff::from_lines(expected, actual);
    let mut lines = Vec::new();
    for operation in diff.grouped_ops(1).iter().flatten() {
        lines.extend(diff.iter_changes(operation).map(|change| {
            let text = change.value().strip_suffix('\n').unwrap_or(change.value());
            match change.tag() {
                ChangeTag::Equal => line(Kind::Note, ' ', text),
                ChangeTag::Delete => line(Kind::Expected, '-', text),
                ChangeTag::Insert => line(Kind::Actual, '+', text),
            }
        }));
    }
    if lines.len() > MAX_DIFF_LINES {
        let more = lines.len() - MAX_DIFF_LINES;
        lines.truncate(MAX_DIFF_LINES);
        lines.push(Line::note(format!(
            "… and {more} more lines in report.json"
        )));
    }
    lines
}

/// Drops a long common start, so that shortening cannot hide the difference.
pub fn from_first_difference(left: &str, right: &str) -> (String, String) {
    let common = left
        .chars()
        .zip(right.chars())
        .take_while(|(a, b)| a == b)
        .count();
    let tail = |text: &str| match common {
        0..=120 => text.to_owned(),
        _ => "…".chars().chain(text.chars().skip(common - 30)).collect(),
    };
    (tail(left), tail(right))
}

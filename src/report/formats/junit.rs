//! `junit.xml`: a suite for each operation. It has a failure or an error just when the run is not green.

use std::collections::BTreeMap;
use std::io::{self, Write};

use askama::Template;

use super::failure;
use super::settings::{Warning, warnings};
use crate::report::escape::printable;
use crate::report::model::Outcome;
use crate::report::store::Brief;
use crate::report::tally::label;
use crate::report::{Report, curl};

#[derive(Template)]
#[template(path = "junit.xml")]
struct Document<'a> {
    report: &'a Report,
    warnings: Vec<Warning>,
    suites: BTreeMap<&'a str, Vec<&'a Brief>>,
    /// What makes the run fail although no case shows it, each with its message.
    run_problems: Vec<(String, &'a str)>,
    several: bool,
}

/// What a `<testcase>` holds.
#[derive(Default)]
struct Details {
    message: String,
    description: String,
    output: Option<String>,
}

pub fn write(report: &Report, out: &mut impl Write) -> io::Result<()> {
    let mut suites: BTreeMap<_, Vec<_>> = BTreeMap::new();
    for case in &report.cases {
        suites.entry(&*case.operation).or_default().push(case);
    }
    let stale = report.stale_entries().iter().map(|id| {
        (
            format!("stale baseline entry {id}"),
            "there is no such case",
        )
    });
    let is_shown = report.cases.iter().any(|case| !case.is_green());
    let stopped = report.run.stopped.as_deref().filter(|_| !is_shown);
    let stopped = stopped.map(|why| ("stopped early".to_owned(), why));
    let document = Document {
        report,
        warnings: warnings(&report.run),
        suites,
        run_problems: stale.chain(stopped).collect(),
        several: report.has_several_versions(),
    };
    document.write_into(out)
}

impl Document<'_> {
    fn name(&self, case: &Brief) -> String {
        printable(&label(case.key(), self.several)).into_owned()
    }

    fn total_counts(&self) -> String {
        let own = self.warning_elements().chain(self.problem_elements());
        // Jenkins's schema allows no `skipped` here.
        counts(self.report.cases.iter().map(element).chain(own)).0
    }

    fn warning_elements(&self) -> impl Iterator<Item = Option<&'static str>> + Clone {
        self.warnings.iter().map(|own| Some(warning_element(own)))
    }

    fn problem_elements(&self) -> impl Iterator<Item = Option<&'static str>> + Clone {
        self.run_problems.iter().map(|_| Some("failure"))
    }

    fn details(&self, brief: &Brief) -> io::Result<Details> {
        if element(brief).is_none() && brief.retries().is_none() {
            return Ok(Details::default());
        }
        let (case, run) = (&*brief.load()?, &self.report.run);
        let location = case.failure_location().to_string();
        Ok(Details {
            message: match (brief.baseline, case.outcome) {
                (Some(verdict), Outcome::Pass) => format!("baseline: {}", verdict.meaning()),
                (Some(verdict), outcome) => {
                    format!("{} {outcome}: {}", verdict.name(), case.headline())
                }
                (None, _) => case.headline(),
            },
            description: match case.outcome {
                Outcome::Skipped => String::new(),
                _ => format!("{}\n{}", printable(&location), failure::plain(case, run)),
            },
            output: match case.outcome {
                Outcome::Pass if !case.retries.is_empty() => Some(failure::plain(case, run)),
                _ if case.is_green() => None,
                _ => curl::script(case, run),
            },
        })
    }
}

/// The element that tells a case from a plain pass.
fn element(case: &Brief) -> Option<&'static str> {
    match (case.outcome, case.is_green()) {
        (Outcome::Pass, true) => None,
        // A known failure is no pass.
        (_, true) => Some("skipped"),
        (Outcome::Error | Outcome::Blocked, false) => Some("error"),
        (_, false) => Some("failure"),
    }
}

/// What another run did leaves this one green.
fn warning_element(warning: &Warning) -> &'static str {
    match warning.by_another_run {
        true => "skipped",
        false => "failure",
    }
}

fn suite_attributes(cases: &[&Brief]) -> String {
    let milliseconds = cases.iter().map(|case| case.duration_ms);
    let milliseconds = milliseconds.fold(0, u64::saturating_add);
    attributes(cases.iter().copied().map(element), milliseconds)
}

fn attributes(
    elements: impl Iterator<Item = Option<&'static str>> + Clone,
    milliseconds: u64,
) -> String {
    let ((counts, skipped), time) = (counts(elements), time(&milliseconds));
    format!(r#"{counts} skipped="{skipped}" time="{time}""#)
}

/// The attributes that count tests by their elements, and how many are skipped.
fn counts(elements: impl Iterator<Item = Option<&'static str>> + Clone) -> (String, usize) {
    let [skipped, failures, errors] = ["skipped", "failure", "error"]
        .map(|name| elements.clone().filter(|own| *own == Some(name)).count());
    let tests = elements.count();
    let counts = format!(r#"tests="{tests}" failures="{failures}" errors="{errors}""#);
    (counts, skipped)
}

fn time(milliseconds: &u64) -> String {
    format!("{}.{:03}", milliseconds / 1000, milliseconds % 1000)
}

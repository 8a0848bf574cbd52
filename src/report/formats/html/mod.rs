//! `report.html`: one file that works offline. The template escapes all that it is given.

mod traffic;

use std::borrow::Cow;
use std::collections::{BTreeMap, HashMap};
use std::io::{self, Write};

use askama::Template;
use similar::{ChangeTag, TextDiff};

use self::traffic::{Pack, Traffic};
use super::cause::{by_severity, heading, show_command};
use super::clients;
use super::failure::{baseline_notes, in_brief, in_flight_advice, rerun_command, weight};
use crate::report::Report;
use crate::report::causes::{Cause, Severity};
use crate::report::clients::{Prospect, Verdict};
use crate::report::escape::{printable, printable_lines, shortened};
use crate::report::features::{Rating, Support};
use crate::report::model::{BaselineStatus, CaseResult, Mismatch, Outcome};
use crate::report::store::Brief;
use crate::report::tally::{Tally, label};
use crate::support::words::counted;

const MAX_VALUE: usize = 2000;
/// Of each severity. The others are folded away.
const CAUSES_IN_VIEW: usize = 6;
const MAX_NOTICES: usize = 15;
/// A page with more cases has their traffic compressed, and needs its script to show that.
const MAX_PLAIN_CASES: usize = 500;
const CASES_IN_A_PACK: usize = 100;

#[derive(Template)]
#[template(path = "report.html")]
struct Page<'a> {
    report: &'a Report,
    total: Tally,
    operations: BTreeMap<&'a str, Tally>,
    versions: BTreeMap<String, Tally>,
    several: bool,
    clients: Vec<Prospect<'static>>,
    /// Those of the cases that are not green, then those of the cases that a baseline excuses.
    causes: Vec<Cause<'a>>,
    /// By case id, and by whether the case is green.
    cause_numbers: HashMap<(&'a str, bool), usize>,
}

#[derive(Template)]
#[template(path = "case.html")]
struct Item<'a> {
    page: &'a Page<'a>,
    case: &'a CaseResult,
    /// None where it is in a pack.
    traffic: Option<Traffic<'a>>,
}

pub fn write(report: &Report, out: &mut impl Write) -> io::Result<()> {
    let causes = report.causes()?;
    let numbered = causes.iter().flat_map(|cause| {
        cause
            .cases
            .iter()
            .map(move |case| ((&*case.id, case.is_green()), cause.number))
    });
    let page = Page {
        cause_numbers: numbered.collect(),
        causes,
        clients: clients::worth_showing(report)?,
        report,
        total: report.tally(),
        operations: report.tally_by(|case| &*case.operation),
        versions: report.tally_by(|case| case.api_version.to_string()),
        several: report.has_several_versions(),
    };
    page.write_into(out)
}

impl Page<'_> {
    /// Some neighbouring cases, followed by their pack if the page has packs.
    fn items(&self, cases: &[Brief]) -> askama::Result<String> {
        let mut html = String::new();
        let mut pack = (self.report.cases.len() > MAX_PLAIN_CASES).then(Pack::default);
        for brief in cases {
            let case = &*brief.load().map_err(askama::Error::custom)?;
            let run = &self.report.run;
            let traffic = Traffic { case, run };
            let traffic = match &mut pack {
                Some(pack) => pack.add(&traffic).map(|()| None)?,
                None => Some(traffic),
            };
            let page = self;
            Item {
                page,
                case,
                traffic,
            }
            .render_into(&mut html)?;
        }
        if let Some(pack) = pack {
            html.extend(["\n<template>", &pack.encoded(), "</template>"]);
        }
        Ok(html)
    }

    fn colour(&self, prospect: &Prospect) -> Outcome {
        match prospect.verdict {
            Verdict::Works => Outcome::Pass,
            Verdict::Unknown => Outcome::Skipped,
            Verdict::Breaks => Outcome::Fail,
        }
    }

    fn anchor(&self, case: &CaseResult) -> String {
        printable(&label(case.key(), self.several)).into_owned()
    }

    /// Each with its heading.
    fn cause_lists(&self) -> [(&str, Vec<&Cause<'_>>); 2] {
        let (excused, open) = self.causes.iter().partition(|cause| cause.is_excused());
        [("Fix first", open), ("Known or to review", excused)]
    }

    /// Each with its heading.
    fn rating_lists(&self) -> [(&str, Vec<Rating>); 2] {
        let (report, causes) = (self.report, &self.causes);
        [
            ("Core operations", report.rate_core_operations(causes)),
            ("Features", report.rate_features(causes)),
        ]
    }

    fn cause_number(&self, case: &CaseResult) -> Option<usize> {
        let number = self.cause_numbers.get(&(case.id.as_str(), case.is_green()));
        number.copied().filter(|_| case.outcome.is_problem())
    }

    fn rerun(&self, case: &CaseResult) -> String {
        rerun_command(case, &self.report.run)
    }

    fn notes(&self, case: &CaseResult) -> Vec<String> {
        let reason = case.reason.iter().map(|reason| format!("Reason: {reason}"));
        let retries = case.retries.iter().map(|retry| format!("Retried: {retry}"));
        reason
            .chain(case.hint())
            .chain(retries)
            .chain(baseline_notes(case))
            .collect()
    }

    fn baseline_statuses(&self) -> impl Iterator<Item = BaselineStatus> {
        let occurs = |status: &BaselineStatus| self.report.cases_with(*status).next().is_some();
        BaselineStatus::ALL.into_iter().filter(occurs)
    }
}

/// Escaping does nothing about control characters, so the templates pass all outside text through this.
pub(in crate::report) fn text(value: &str) -> Cow<'_, str> {
    match shortened(value, MAX_VALUE) {
        Cow::Borrowed(whole) => printable(whole),
        Cow::Owned(start) => printable(&start).into_owned().into(),
    }
}

/// The outcome whose colour it takes.
fn colour(support: &Support) -> Outcome {
    match support {
        Support::Works => Outcome::Pass,
        Support::NoFaultSeen | Support::Unknown => Outcome::Skipped,
        Support::Missing | Support::Faulty(Severity::Data | Severity::Guard) => Outcome::Fail,
        Support::Faulty(_) => Outcome::Unsupported,
    }
}

/// A spec is the user's file too, and a `javascript:` link would run.
fn is_web_link(url: &str) -> bool {
    url.starts_with("https://") || url.starts_with("http://")
}

/// A stretch of a value, which is marked where the other value lacks it.
struct Span {
    text: String,
    differs: bool,
}

/// The expected and the actual value.
fn sides(mismatch: &Mismatch) -> [Vec<Span>; 2] {
    let [_, expected, actual] = mismatch
        .shown()
        .map(|text| printable_lines(&shortened(&text, MAX_VALUE)));
    let diff = TextDiff::from_words(&expected, &actual);
    // Marks help only where the values are much alike.
    let is_marked = diff.ratio() > 0.5;
    [ChangeTag::Insert, ChangeTag::Delete].map(|other_side| {
        let mut spans: Vec<Span> = Vec::new();
        for change in diff
            .iter_all_changes()
            .filter(|change| change.tag() != other_side)
        {
            let differs = is_marked && change.tag() != ChangeTag::Equal;
            match spans.last_mut().filter(|span| span.differs == differs) {
                Some(span) => span.text += change.value(),
                None => spans.push(Span {
                    text: change.value().to_owned(),
                    differs,
                }),
            }
        }
        spans
    })
}

//! One cause: its cases, the one that shows it best, and how bad it is.

use std::cmp::Reverse;
use std::collections::BTreeSet;
use std::io;

use super::inputs::filler_of;
use super::severity::Severity;
use super::symptom::{Kind, Symptom};
use super::theory::Theory;
use super::title::Title;
use super::traits::{Shared, Traits};
use crate::report::model::{Exchange, Outcome};
use crate::report::store::Brief;
use crate::suite::evidence::Evidence;
use crate::suite::spec::operation_id;

pub struct Cause<'r> {
    /// Its place in the report's causes, counted from 1.
    pub number: usize,
    pub title: String,
    pub severity: Severity,
    pub breaks_a_client: bool,
    /// The kind of difference, in the words that `report.json` has for it.
    pub harm: &'static str,
    /// Sorted by id, with each id once.
    pub cases: Vec<&'r Brief>,
    /// The one that shows the fault best.
    pub example: &'r Brief,
    /// The ids of the operations at fault, which need not be those of its cases.
    pub culprits: BTreeSet<String>,
    /// Set where a whole operation is lost.
    pub lost: Option<Lost>,
}

/// An operation of which even the example goes wrong.
pub struct Lost {
    /// Its id.
    pub operation: String,
    /// The endpoint itself says that it lacks the operation.
    pub is_unimplemented: bool,
}

impl<'r> Cause<'r> {
    /// The cases are read one at a time, since they may not fit in memory together.
    pub(super) fn of(theory: &Theory, cases: Vec<&'r Brief>) -> io::Result<Option<Self>> {
        let lost = match theory {
            Theory::Missing { operation, .. } => Some(operation_id(operation)),
            // One case does not show that a whole operation is lost.
            Theory::Broken { operation } if cases.len() > 1 => Some(operation_id(operation)),
            _ => None,
        };
        let (mut traits, mut obscurities, mut culprits) = (Vec::new(), Vec::new(), BTreeSet::new());
        let mut breaks_a_client = false;
        for brief in &cases {
            let case = brief.load()?;
            breaks_a_client |= case.breaks_a_client();
            let symptom = Symptom::of(&case);
            let request = match theory.blames_reader(&symptom) {
                true => symptom.exchange,
                false => symptom.write,
            };
            culprits.insert(lost.clone().unwrap_or_else(|| culprit(&symptom, request)));
            traits.push(Traits::of(&symptom, request));
            obscurities.push(obscurity(&symptom, request, lost.as_deref()));
        }
        let Some(clearest) = (0..cases.len()).min_by_key(|index| &obscurities[*index]) else {
            return Ok(None);
        };
        let case = cases[clearest].load()?;
        let example = &Symptom::of(&case);
        let shared = Shared {
            example: &traits[clearest],
            all: &traits,
        };
        let severity = match theory {
            Theory::Unfinished => Severity::Unjudged,
            Theory::Missing { .. } => Severity::ValidRefused,
            _ => Severity::of(example),
        };
        let is_urgent = breaks_a_client && severity != Severity::Unjudged;
        Ok(Some(Self {
            number: 0,
            breaks_a_client,
            title: Title {
                theory,
                example,
                shared,
            }
            .text(),
            severity: if is_urgent {
                severity.min(Severity::BreaksApplications)
            } else {
                severity
            },
            harm: if lost.is_some() {
                "missing"
            } else {
                harm(theory, example)
            },
            example: cases[clearest],
            cases,
            culprits,
            lost: lost.map(|operation| Lost {
                operation,
                is_unimplemented: example.kind == Kind::NotImplemented,
            }),
        }))
    }

    pub fn essential_cases(&self) -> usize {
        self.cases.iter().filter(|case| case.is_essential).count()
    }

    pub fn evidence(&self) -> Option<Evidence> {
        self.example.evidence
    }

    /// A baseline excuses all its cases, or none.
    pub fn is_excused(&self) -> bool {
        self.example.is_green()
    }

    pub(super) fn rank(&self) -> impl Ord + use<> {
        (
            self.severity,
            !self.breaks_a_client,
            Reverse(self.cases.len()),
            Reverse(self.evidence()),
        )
    }
}

/// The id of the request's operation. Where a page blob cannot be made, it is page blobs that are missing.
fn culprit(symptom: &Symptom, request: Option<&Exchange>) -> String {
    let is_refusal = matches!(symptom.kind, Kind::Refused | Kind::NotImplemented);
    let filler = request.and_then(filler_of).filter(|_| is_refusal);
    let operation = filler.or_else(|| request?.request.operation());
    operation
        .map_or(&*symptom.case.operation, |own| own.id())
        .into()
}

/// The least is the example. For an operation that is `lost`, that is its plain success.
fn obscurity(
    symptom: &Symptom,
    request: Option<&Exchange>,
    lost: Option<&str>,
) -> impl Ord + use<> {
    let case = symptom.case;
    let is_plain_success = lost.map(|lost| {
        let is_main = case.rules.iter().any(|rule| rule.main);
        (
            case.operation == lost,
            is_main,
            culprit(symptom, request) == lost,
        )
    });
    (
        Reverse(is_plain_success),
        Severity::of(symptom),
        case.outcome == Outcome::Blocked,
        !case.is_essential(),
        // What is stored wrongly stays wrong.
        !request.is_some_and(|own| symptom.write.is_some() && !own.is_read()),
        lost.map(|_| (request.map(|own| own.varies.len()), case.location.line)),
        Reverse(case.shown_evidence()),
        symptom.index,
    )
}

fn harm(theory: &Theory, example: &Symptom) -> &'static str {
    match example.kind {
        _ if *theory == Theory::Unfinished => "not judged",
        Kind::NotImplemented if !example.is_about_the_rule() => "missing",
        Kind::NoAnswer => "no answer",
        Kind::Other => "not judged",
        Kind::Changed => "wrong effect",
        Kind::Accepted if !example.is_read() => "wrong effect",
        _ if !theory.blames_reader(example) => "wrong effect",
        Kind::Content(_) => "wrong data",
        Kind::NotImplemented | Kind::Accepted | Kind::Refused | Kind::Status => "wrong status",
        Kind::Code => "wrong code",
        Kind::Header(_) => "header",
    }
}

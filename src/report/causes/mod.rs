//! Groups the cases that do not pass by what went wrong, from the report's data alone.
//!
//! Each case suggests some theories of the fault. The theory that explains the most cases becomes
//! a cause and takes them, and so on until no case is left.

mod clues;
mod inputs;
mod severity;
mod symptom;
mod theory;
mod title;
mod traits;

use std::cmp::Reverse;
use std::collections::{BTreeMap, BTreeSet, BinaryHeap};
use std::io;

pub(super) use self::clues::Clues;
use self::inputs::filler_of;
pub use self::severity::Severity;
use self::symptom::{Kind, Symptom};
use self::theory::Theory;
use self::title::Title;
use self::traits::{Shared, Traits};
use super::Report;
use super::model::Outcome;
use super::store::Brief;
use crate::suite::evidence::Evidence;
use crate::suite::spec::operation_id;

pub struct Cause<'r> {
    /// Its place in the report's causes, counted from 1.
    pub number: usize,
    pub title: String,
    pub severity: Severity,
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

impl Cause<'_> {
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

    fn rank(&self) -> impl Ord + use<> {
        (
            self.severity,
            self.essential_cases() == 0,
            Reverse(self.cases.len()),
            Reverse(self.evidence()),
        )
    }
}

impl Report {
    /// Of the cases that neither passed nor were skipped. The most important is first, and those that a baseline excuses are last.
    pub fn causes(&self) -> io::Result<Vec<Cause<'_>>> {
        // A case that ran at several API versions goes by the newest at which it has news.
        let by_id = self.cases.chunk_by(|a, b| a.id == b.id);
        let problems = by_id.filter_map(|versions| {
            let problems = versions.iter().filter(|case| case.outcome.is_problem());
            problems.max_by_key(|case| (!case.is_green(), !self.is_unfinished(case)))
        });
        let (excused, open): (Vec<_>, Vec<_>) = problems.partition(|case| case.is_green());
        let mut causes = self.causes_of(open)?;
        causes.extend(self.causes_of(excused)?);
        for (number, cause) in (1..).zip(&mut causes) {
            cause.number = number;
        }
        Ok(causes)
    }

    fn causes_of<'r>(&'r self, problems: Vec<&'r Brief>) -> io::Result<Vec<Cause<'r>>> {
        let mut explained: BTreeMap<Theory, Vec<usize>> = BTreeMap::new();
        for (index, brief) in problems.iter().enumerate() {
            let theories = match self.is_unfinished(brief) {
                true => vec![Theory::Unfinished],
                false => Theory::all_for(&Symptom::of(&*brief.load()?), self.clues()?),
            };
            for theory in theories {
                let indices = explained.entry(theory).or_default();
                indices.extend((indices.last() != Some(&index)).then_some(index));
            }
        }
        let mut causes = Vec::new();
        for (theory, indices) in choose(explained, problems.len()) {
            let cases = indices.iter().map(|index| problems[*index]).collect();
            causes.extend(cause(&theory, cases)?);
        }
        causes.sort_by_cached_key(Cause::rank);
        Ok(causes)
    }

    fn clues(&self) -> io::Result<&Clues> {
        if let Some(clues) = self.clues.get() {
            return Ok(clues);
        }
        let clues = Clues::of(&self.cases)?;
        Ok(self.clues.get_or_init(|| clues))
    }
}

fn choose(explained: BTreeMap<Theory, Vec<usize>>, count: usize) -> Vec<(Theory, Vec<usize>)> {
    let entry = |(theory, indices): (Theory, Vec<usize>)| (indices.len(), Reverse(theory), indices);
    let mut queue: BinaryHeap<_> = explained.into_iter().map(entry).collect();
    let (mut is_taken, mut chosen) = (vec![false; count], Vec::new());
    while let Some((queued, Reverse(theory), mut indices)) = queue.pop() {
        indices.retain(|index| !is_taken[*index]);
        if indices.len() == queued {
            indices.iter().for_each(|index| is_taken[*index] = true);
            chosen.push((theory, indices));
        } else if !indices.is_empty() {
            queue.push(entry((theory, indices)));
        }
    }
    chosen
}

/// Its cases are read one at a time, since they may not fit in memory together.
fn cause<'r>(theory: &Theory, cases: Vec<&'r Brief>) -> io::Result<Option<Cause<'r>>> {
    let lost = match theory {
        Theory::Missing { operation, .. } => Some(operation_id(operation)),
        // One case does not show that a whole operation is lost.
        Theory::Broken { operation } if cases.len() > 1 => Some(operation_id(operation)),
        _ => None,
    };
    let (mut traits, mut clarity, mut culprits) = (Vec::new(), Vec::new(), BTreeSet::new());
    for brief in &cases {
        let case = brief.load()?;
        let symptom = Symptom::of(&case);
        let culprit = match theory.blames_reader(&symptom) {
            true => symptom.exchange,
            false => symptom.write,
        };
        let is_refusal = matches!(symptom.kind, Kind::Refused | Kind::NotImplemented);
        let operation = culprit.and_then(|own| {
            (filler_of(own).filter(|_| is_refusal)).or_else(|| own.request.operation())
        });
        let operation = operation.map_or(&*case.operation, |own| own.id());
        culprits.insert(lost.as_deref().unwrap_or(operation).to_owned());
        traits.push(Traits::of(&symptom, culprit));
        let is_plain_success = lost.as_ref().map(|lost| {
            let is_main = case.rules.iter().any(|rule| rule.main);
            (case.operation == *lost, is_main, operation == lost)
        });
        let place = lost.as_ref().map(|_| case.location.line);
        clarity.push((
            Reverse(is_plain_success),
            Severity::of(&symptom),
            case.outcome == Outcome::Blocked,
            !brief.is_essential,
            // What is stored wrongly stays wrong.
            theory.blames_reader(&symptom),
            culprit
                .map(|own| own.varies.len())
                .filter(|_| lost.is_some()),
            place,
            Reverse(brief.evidence),
            symptom.index,
        ));
    }
    let Some(clearest) = (0..cases.len()).min_by_key(|index| &clarity[*index]) else {
        return Ok(None);
    };
    let case = cases[clearest].load()?;
    let example = &Symptom::of(&case);
    let shared = Shared {
        example: &traits[clearest],
        all: &traits,
    };
    let is_essential = cases.iter().any(|case| case.is_essential);
    Ok(Some(Cause {
        number: 0,
        title: Title {
            theory,
            example,
            shared,
        }
        .text(),
        severity: match (theory, Severity::of(example)) {
            (Theory::Unfinished, _) | (_, Severity::Unjudged) => Severity::Unjudged,
            (Theory::Missing { .. }, _) if is_essential => Severity::BreaksApplications,
            (Theory::Missing { .. }, _) => Severity::ValidRefused,
            (_, severity) if is_essential => severity.min(Severity::BreaksApplications),
            (_, severity) => severity,
        },
        harm: match example.kind {
            _ if *theory == Theory::Unfinished => "not judged",
            _ if lost.is_some() => "missing",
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

//! Groups the cases that do not pass by what went wrong, from the report's data alone.
//!
//! Each case suggests some theories of the fault. The theory that explains the most cases becomes
//! a cause and takes them, and so on until no case is left.

mod clues;
mod severity;
mod symptom;
mod theory;

use std::cmp::Reverse;
use std::collections::{BTreeMap, BTreeSet, BinaryHeap};
use std::io;

pub(super) use self::clues::Clues;
pub use self::severity::Severity;
pub use self::symptom::Harm;
use self::symptom::{Kind, Sketch, Symptom};
use self::theory::Theory;
use super::Report;
use super::escape::shortened;
use super::model::Outcome;
use super::store::Brief;
use crate::suite::evidence::Evidence;

const MAX_TITLE: usize = 200;

pub struct Cause<'r> {
    /// Its place in the report's causes, counted from 1.
    pub number: usize,
    pub title: String,
    pub severity: Severity,
    pub harm: Harm,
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
        let is_urgent = self.essential_cases() > 0 && self.harm != Harm::Unjudged;
        // Wrong data is as bad as a wrong effect.
        let harm = if self.harm == Harm::Data {
            Harm::Effect
        } else {
            self.harm
        };
        (
            !is_urgent,
            harm,
            Reverse(self.evidence()),
            Reverse(self.cases.len()),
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
        let mut sketches = Vec::new();
        let mut explained: BTreeMap<Theory, Vec<usize>> = BTreeMap::new();
        for (index, brief) in problems.into_iter().enumerate() {
            let case = brief.load()?;
            let symptom = Symptom::of(&case);
            let theories = match self.is_unfinished(brief) {
                true => vec![Theory::Unfinished],
                false => Theory::all_for(&symptom, self.clues()?),
            };
            for theory in theories {
                let indices = explained.entry(theory).or_default();
                indices.extend((indices.last() != Some(&index)).then_some(index));
            }
            sketches.push(symptom.sketch(brief));
        }
        let mut causes = Vec::new();
        for (theory, indices) in choose(explained, sketches.len()) {
            let members: Vec<&Sketch> = indices.iter().map(|index| &sketches[*index]).collect();
            causes.extend(cause(&theory, &members)?);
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

fn cause<'r>(theory: &Theory, members: &[&Sketch<'r>]) -> io::Result<Option<Cause<'r>>> {
    let clearest = members.iter().min_by_key(|member| {
        let case = member.case;
        let is_plain =
            !matches!(theory, Theory::Missing { operation, answer } if (operation, answer) != (&member.operation, &member.answer));
        (
            !is_plain,
            case.outcome == Outcome::Blocked,
            !case.is_essential,
            member.harm,
            Reverse(case.evidence),
            member.exchanges,
        )
    });
    let Some(clearest) = clearest else {
        return Ok(None);
    };
    let case = clearest.case.load()?;
    let example = Symptom::of(&case);
    Ok(Some(Cause {
        number: 0,
        severity: match example.harm() {
            Harm::NoAnswer | Harm::Effect | Harm::Data => Severity::Data,
            Harm::Missing => Severity::ValidRefused,
            Harm::Status | Harm::Code => Severity::WrongRefusal,
            Harm::Header => Severity::Detail,
            Harm::Unjudged => Severity::Unjudged,
        },
        culprits: BTreeSet::from([case.operation.clone()]),
        title: shortened(&theory.title(members, &example), MAX_TITLE).into_owned(),
        harm: match theory {
            Theory::Unfinished => Harm::Unjudged,
            // One case does not show that a whole operation is lost.
            Theory::Broken { .. } if members.len() == 1 => example.harm(),
            Theory::Missing { .. } | Theory::Broken { .. } => Harm::Missing,
            _ => example.harm(),
        },
        cases: members.iter().map(|member| member.case).collect(),
        example: clearest.case,
        lost: match theory {
            Theory::Missing { .. } | Theory::Broken { .. } => Some(Lost {
                operation: case.operation.clone(),
                is_unimplemented: example.kind == Kind::NotImplemented,
            }),
            _ => None,
        },
    }))
}

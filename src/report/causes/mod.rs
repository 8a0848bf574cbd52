//! Groups the cases that do not pass by what went wrong, from the report's data alone.
//!
//! Each case suggests some theories of the fault. The theory that explains the most cases becomes
//! a cause and takes them, and so on until no case is left.

mod clues;
mod symptom;
mod theory;

use std::cmp::Reverse;
use std::collections::{BTreeMap, BinaryHeap};
use std::io;

pub(super) use self::clues::Clues;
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
    pub title: String,
    pub harm: Harm,
    /// Sorted by id, with each id once.
    pub cases: Vec<&'r Brief>,
    /// The one that shows the fault best.
    pub example: &'r Brief,
    /// Set where the cause is that the endpoint says it lacks a whole operation.
    pub unimplemented: Option<String>,
}

impl Cause<'_> {
    pub fn essential_cases(&self) -> usize {
        self.cases.iter().filter(|case| case.is_essential).count()
    }

    /// That of its strongest case: one recorded answer is enough to show that the fault is real.
    pub fn evidence(&self) -> Option<Evidence> {
        self.cases.iter().filter_map(|case| case.evidence).max()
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
    /// Of the cases that `is_wanted` picks among those that neither passed nor were skipped. The most important is first.
    pub fn causes(&self, is_wanted: impl Fn(&Brief) -> bool) -> io::Result<Vec<Cause<'_>>> {
        // A case that ran at several API versions goes by the newest at which it has a verdict.
        let by_id = self.cases.chunk_by(|a, b| a.id == b.id);
        let problems = by_id.filter_map(|versions| {
            let wanted = versions
                .iter()
                .filter(|case| case.outcome.is_problem() && is_wanted(case));
            wanted.max_by_key(|case| !self.is_unfinished(case))
        });
        let mut sketches = Vec::new();
        let mut explained: BTreeMap<Theory, Vec<usize>> = BTreeMap::new();
        for (index, brief) in problems.enumerate() {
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
        unimplemented: match theory {
            Theory::Missing { operation, .. } if example.kind == Kind::NotImplemented => {
                Some(operation.clone())
            }
            _ => None,
        },
    }))
}

//! Groups the cases that do not pass by what went wrong, from the report's data alone.
//!
//! Each case suggests some theories of the fault. The theory that explains the most cases becomes
//! a cause and takes them, and so on until no case is left.

mod cause;
mod clues;
mod inputs;
mod severity;
mod symptom;
mod theory;
mod title;
mod traits;

use std::cmp::Reverse;
use std::collections::{BTreeMap, BinaryHeap};
use std::io;

pub use self::cause::Cause;
#[cfg(test)]
pub use self::cause::Lost;
pub(super) use self::clues::Clues;
pub use self::severity::Severity;
#[cfg(feature = "builtin")]
pub use self::severity::is_guarding_refusal;
use self::symptom::Symptom;
use self::theory::Theory;
use super::Report;
use super::store::Brief;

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
            causes.extend(Cause::of(&theory, cases)?);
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

//! How much of the suite a run judged, and so what it can know.

use super::Report;
use super::model::{Exploration, Outcome, Rerun};
use super::store::Brief;
use super::tally::Tally;
use crate::support::words::counted;

/// Why a case is skipped that `--fail-fast` kept from finishing. Reports store it.
pub const CUT_OFF: &str = "--fail-fast stopped the run first";

impl Rerun {
    pub fn progress(&self) -> String {
        format!("{} of {} fixed", self.fixed, self.tried)
    }
}

impl Exploration {
    pub fn extent(&self) -> String {
        let count = |number, what| counted(usize::try_from(number).unwrap_or(usize::MAX), what);
        let (sequences, requests) = (
            count(self.sequences, "sequence"),
            count(self.requests, "request"),
        );
        format!("{sequences} and {requests}, with --seed {}", self.seed)
    }
}

impl Report {
    /// Whether a stopped run left the case without a verdict of its own.
    pub fn is_unfinished(&self, case: &Brief) -> bool {
        let is_broken_off = self.run.stopped.is_some() && !self.run.failed_fast;
        (is_broken_off && case.outcome == Outcome::Error) || case.skip_reason() == Some(CUT_OFF)
    }

    /// The cases of a rerun or an exploration were chosen for failing, and a stopped run's are those that came first.
    pub fn has_scores(&self) -> bool {
        self.run.stopped.is_none() && self.run.rerun.is_none() && self.run.exploration.is_none()
    }

    /// A dash where the run has no scores.
    pub fn score(&self, tally: &Tally) -> String {
        match self.has_scores() {
            true => tally.score(),
            false => "-".into(),
        }
    }

    /// What stands in place of the scores, where the run has none.
    pub fn why_no_scores(&self) -> Option<String> {
        if let Some(exploration) = &self.run.exploration {
            let found = counted(self.tally().count(Outcome::Fail), "difference");
            return Some(format!(
                "{found} from the model, in {}.",
                exploration.extent()
            ));
        }
        let rerun = self.run.rerun.as_ref();
        if self.run.stopped.is_none() {
            return rerun.map(|rerun| format!("A rerun has no score: {}.", rerun.progress()));
        }
        let unfinished = self.cases.iter().filter(|case| self.is_unfinished(case));
        Some(format!(
            "A stopped run has no score: {} of {} did not finish.",
            unfinished.count(),
            counted(self.cases.len(), "case")
        ))
    }

    /// Only then do passes show that something works.
    pub fn has_whole_suite(&self) -> bool {
        !self.run.filtered && self.run.shard.is_none_or(|shard| shard.count == 1)
    }
}

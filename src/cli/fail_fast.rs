//! `--fail-fast`

use crate::report::baseline::Baseline;
use crate::report::extent::CUT_OFF;
use crate::report::model::{CaseResult, Outcome};
use crate::runner::stop::{Stop, Stopper};

pub struct FailFast<'a> {
    pub stopper: &'a Stopper,
    pub baseline: Option<&'a Baseline>,
    /// How many results are still to come.
    pub awaited: usize,
}

impl FailFast<'_> {
    /// Stops the run at a case that is not green. Those that this cuts off are skipped, since the endpoint did no wrong.
    pub fn see(&mut self, result: &mut CaseResult) {
        self.awaited = self.awaited.saturating_sub(1);
        match self.stopper.reason() {
            Some(Stop::FailedFast(_)) if result.outcome == Outcome::Error => {
                (result.outcome, result.reason) = (Outcome::Skipped, Some(CUT_OFF.into()));
            }
            None if self.awaited > 0 && !self.is_green(result) => {
                self.stopper.stop(Stop::FailedFast(result.id.clone()));
            }
            _ => {}
        }
    }

    fn is_green(&self, result: &CaseResult) -> bool {
        let verdict = self.baseline.and_then(|baseline| baseline.judge(result));
        verdict.map_or(result.is_green(), |verdict| verdict.status.is_green())
    }
}

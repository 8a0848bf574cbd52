//! `--baseline` and `--update-baseline`.

use std::path::PathBuf;

use super::CommandError;
use crate::report::Report;
use crate::report::baseline::Baseline;
use crate::report::model::{BaselineInfo, BaselineStatus};
use crate::report::store::Store;
use crate::suite::Suite;

#[derive(Debug, clap::Args)]
pub struct BaselineArgs {
    /// Known differences; the run is green until something changes
    #[arg(long, value_name = "FILE")]
    baseline: Option<PathBuf>,
    /// Write this run's differences to the baseline
    #[arg(long, requires = "baseline")]
    update_baseline: bool,
}

impl BaselineArgs {
    /// An update also notes which of the cases that did not run are still to review.
    pub fn needs_whole_suite(&self) -> bool {
        self.update_baseline
    }

    pub fn load(&self, suite: &Suite, is_dry_run: bool) -> Result<Option<Baseline>, CommandError> {
        let Some(path) = &self.baseline else {
            return Ok(None);
        };
        let is_new = self.update_baseline && !path.exists();
        let baseline = if is_new {
            Baseline::default()
        } else {
            Baseline::load(path)?.against(suite)
        };
        if self.update_baseline && !is_dry_run {
            Baseline::check_writable(path)?;
        }
        Ok(Some(baseline))
    }

    /// Says what an update did.
    pub fn compare(
        &self,
        mut baseline: Baseline,
        report: &mut Report,
        store: &Store,
        suite: &Suite,
    ) -> Result<Option<String>, CommandError> {
        let path = self.baseline.clone().unwrap_or_default();
        let mut ids = suite.existing(&baseline.ids());
        ids.extend(
            report
                .cases
                .iter()
                .filter(|case| case.outcome.is_problem())
                .map(|case| case.id.to_string()),
        );
        let ids = ids.iter().map(String::as_str).collect();
        let mut update = None;
        if self.update_baseline {
            let stale = baseline.stale_entries(&ids).len();
            let accepted = baseline.update(report, &ids)?;
            let count = |wanted| accepted.iter().filter(|status| **status == wanted).count();
            baseline.save(&path)?;
            update = Some(format!(
                "Updated {}: {} added, {} changed, {} removed as fixed, {stale} removed as stale",
                path.display(),
                count(BaselineStatus::New),
                count(BaselineStatus::Changed),
                count(BaselineStatus::Fixed),
            ));
        }
        baseline.judge_all(report, store)?;
        report.run.baseline = Some(BaselineInfo {
            file: path.display().to_string(),
            stale_entries: baseline.stale_entries(&ids),
        });
        Ok(update)
    }
}

//! `--rerun` and `--cause`.

use std::collections::BTreeSet;
use std::path::{Path, PathBuf};

use super::CommandError;
use crate::protocol::version::{ApiVersion, VersionChoice};
use crate::report::Report;
use crate::report::escape::printable;
use crate::report::formats::json::{self, CauseRecord};
use crate::report::model::{Outcome, Rerun};
use crate::report::store::{Brief, Store};
use crate::suite::Suite;
use crate::suite::case::OPT_IN_TAGS;
use crate::suite::select::Selection;
use crate::support::words::counted;

#[derive(Debug, clap::Args)]
pub struct RerunArgs {
    /// Only the cases that are not green in this report.json, or in the one in this folder
    #[arg(long, value_name = "REPORT")]
    pub rerun: Option<PathBuf>,
    /// With --rerun, only the cases of that report's Nth cause
    #[arg(long, value_name = "N", requires = "rerun")]
    cause: Option<usize>,
}

/// What an earlier report gives to run again.
pub struct Earlier {
    pub ids: BTreeSet<String>,
    /// Those that it did not merely leave unfinished.
    faulty: BTreeSet<String>,
    pub versions: Vec<VersionChoice>,
    /// Its number and title.
    cause: Option<(usize, String)>,
}

impl RerunArgs {
    /// `--cause` leaves its report alone, so that the numbers hold until the next run of more.
    pub fn out(&self, given: Option<&Path>) -> Result<PathBuf, String> {
        let Some(source) = self.rerun.as_ref().filter(|_| self.cause.is_some()) else {
            return Ok(given.unwrap_or("reports/latest".as_ref()).to_owned());
        };
        let out = given.unwrap_or("reports/rerun".as_ref());
        let file = |path: &Path| json::file_at(path).canonicalize().ok();
        match file(out).is_some_and(|written| Some(written) == file(source)) {
            true => Err(format!(
                "--cause would replace the report in {}, whose causes it goes by; give another --out",
                out.display()
            )),
            false => Ok(out.to_owned()),
        }
    }

    pub fn load(&self) -> Result<Option<Earlier>, CommandError> {
        let Some(path) = &self.rerun else {
            return Ok(None);
        };
        let (report, stored) = json::load_with_causes(path, &Store::temporary())?;
        let (ids, cause) = match self.cause {
            Some(number) => {
                let CauseRecord { title, cases } = nth_cause(number, path, &report, stored)?;
                (cases, Some((number, title)))
            }
            None => {
                let is_open = |case: &Brief| !case.is_green() || report.is_unfinished(case);
                (ids_of(&report, is_open), None)
            }
        };
        let is_faulty = |case: &Brief| {
            ids.contains(&*case.id)
                && (case.outcome.is_problem() || !case.is_green())
                && !report.is_unfinished(case)
        };
        Ok(Some(Earlier {
            faulty: ids_of(&report, is_faulty),
            versions: named_versions(&report),
            ids,
            cause,
        }))
    }
}

impl Earlier {
    pub fn narrow(&self, selection: &mut Selection, suite: &Suite) -> Result<(), String> {
        for id in &self.ids {
            let case = suite.case(id).ok_or_else(|| {
                format!(
                    "the report's case {id} is not in the suite; give the --cases that its run had"
                )
            })?;
            let tags = OPT_IN_TAGS.into_iter().filter(|tag| case.has_tag(tag));
            selection.include.extend(tags.map(str::to_owned));
        }
        selection.ids = Some(self.ids.clone());
        Ok(())
    }

    /// A case is fixed if it passes at some API version, and needs attention at none.
    pub fn compare(&self, report: &Report) -> Rerun {
        let by_id = report.cases.chunk_by(|a, b| a.id == b.id);
        let tried = by_id.filter(|versions| self.faulty.contains(&*versions[0].id));
        let passes = |case: &Brief| case.outcome == Outcome::Pass;
        let is_settled =
            |case: &Brief| passes(case) || (case.is_green() && !report.is_unfinished(case));
        let is_fixed =
            |versions: &&[Brief]| versions.iter().any(passes) && versions.iter().all(is_settled);
        Rerun {
            cause: self.cause.as_ref().map(|(number, _)| *number),
            tried: tried.clone().count(),
            fixed: tried.filter(is_fixed).count(),
        }
    }

    pub fn last_line(&self, rerun: &Rerun) -> String {
        let cause = (self.cause.as_ref())
            .map(|(number, title)| format!("Cause {number} ({}): ", printable(title)));
        cause.unwrap_or_default() + &rerun.progress()
    }
}

fn ids_of(report: &Report, is_wanted: impl Fn(&Brief) -> bool) -> BTreeSet<String> {
    let cases = report.cases.iter().filter(|case| is_wanted(case));
    cases.map(|case| case.id.to_string()).collect()
}

/// A report that stores no causes has those that `merge` would give it.
fn nth_cause(
    number: usize,
    path: &Path,
    report: &Report,
    stored: Option<Vec<CauseRecord>>,
) -> Result<CauseRecord, CommandError> {
    let causes = match stored {
        Some(causes) => causes,
        None => report.causes()?.iter().map(CauseRecord::from).collect(),
    };
    let has = match causes.len() {
        0 => "no causes".to_owned(),
        count => format!("{}, counted from 1", counted(count, "cause")),
    };
    let cause = number.checked_sub(1);
    let cause = cause.and_then(|index| causes.into_iter().nth(index));
    cause.ok_or_else(|| format!("there is no cause {number}: {} has {has}", path.display()).into())
}

/// None for a run in which cases had their own.
fn named_versions(earlier: &Report) -> Vec<VersionChoice> {
    let used: BTreeSet<_> = earlier.cases.iter().map(|case| case.api_version).collect();
    if earlier.run.api_versions == [ApiVersion::DEFAULT] && used.last() > Some(&ApiVersion::DEFAULT)
    {
        return Vec::new();
    }
    used.into_iter().map(VersionChoice::Exactly).collect()
}

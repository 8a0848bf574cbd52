//! Known differences. A run is green for as long as it differs in just these ways.

mod file;
mod pin;

use std::collections::{BTreeMap, BTreeSet};
use std::io;
use std::sync::Arc;

pub(super) use pin::Pin;

use super::Report;
use super::model::{BaselineStatus, BaselineVerdict, CaseResult, Outcome};
use super::store::{Brief, Store};
use crate::protocol::operation::Operation;
use crate::protocol::version::ApiVersion;
use crate::suite::Suite;
use crate::suite::release::Release;

#[derive(Clone, Debug, PartialEq)]
pub struct Baseline {
    /// Of the blobspec that wrote it.
    release: Release,
    /// What was left to review when a run of a part of the suite wrote it.
    to_review: BTreeMap<ApiVersion, BTreeSet<String>>,
    cases: BTreeMap<String, BTreeMap<ApiVersion, Entry>>,
    /// The cases that were added or corrected since `release`.
    revised: BTreeSet<String>,
    /// The cases that are newer than the default API version, each with its first.
    own_versions: BTreeMap<String, ApiVersion>,
}

impl Default for Baseline {
    fn default() -> Self {
        Self {
            release: Release::current(),
            to_review: BTreeMap::new(),
            cases: BTreeMap::new(),
            revised: BTreeSet::new(),
            own_versions: BTreeMap::new(),
        }
    }
}

#[derive(Clone, Debug, PartialEq)]
pub struct Entry {
    pub outcome: Outcome,
    /// The case may pass, or have the outcome in any way.
    pub flaky: bool,
    pub reason: Option<String>,
    pin: Pin,
}

impl Entry {
    fn status(&self, case: &CaseResult) -> BaselineStatus {
        match case.outcome {
            Outcome::Pass if self.flaky => BaselineStatus::Flaky,
            Outcome::Pass => BaselineStatus::Fixed,
            outcome if outcome != self.outcome => BaselineStatus::Changed,
            _ if self.flaky => BaselineStatus::Flaky,
            _ if self.pin == Pin::of(case) => BaselineStatus::Known,
            _ => BaselineStatus::Changed,
        }
    }

    /// The case ended before its own request was judged, which a later runner may get past.
    fn is_unjudged(&self) -> bool {
        matches!(self.outcome, Outcome::Blocked | Outcome::Error) || self.pin.is_at_observation()
    }

    fn describe(&self) -> Vec<String> {
        let outcome = match &self.pin.request {
            Some(request) => format!("{} at {request}", self.outcome),
            None => self.outcome.to_string(),
        };
        std::iter::once(outcome)
            .chain(self.pin.differs.iter().cloned())
            .collect()
    }
}

impl Baseline {
    /// Learns which of the suite's cases its release did not have as they are now.
    pub fn against(self, suite: &Suite) -> Self {
        let own_versions = (suite.cases.iter())
            .filter(|case| case.needs.own_version() != ApiVersion::DEFAULT)
            .map(|case| (case.id.clone(), case.needs.own_version()));
        Self {
            revised: suite.revised_since(self.release),
            own_versions: own_versions.collect(),
            ..self
        }
    }

    /// In `to_review`, the default version also stands for a newer case's own.
    fn listed_under(&self, id: &str, version: ApiVersion) -> [ApiVersion; 2] {
        match self.own_versions.get(id) == Some(&version) {
            true => [version, ApiVersion::DEFAULT],
            false => [version; 2],
        }
    }

    fn needs_review(&self, id: &str, version: ApiVersion) -> bool {
        let listed_under = self.listed_under(id, version);
        // The first release skipped a newer case where no version was named.
        let was_skipped = self.release == Release::FIRST
            && listed_under.contains(&ApiVersion::DEFAULT)
            && (self.own_versions.get(id)).is_some_and(|own| self.entry(id, *own).is_none());
        let is_older = self.release < Release::current();
        self.revised.contains(id)
            || was_skipped
            || (listed_under.iter())
                .filter_map(|version| self.to_review.get(version))
                .any(|ids| ids.contains(id))
            || (is_older && self.entry(id, version).is_some_and(Entry::is_unjudged))
    }

    pub fn entry(&self, id: &str, version: ApiVersion) -> Option<&Entry> {
        self.cases.get(id)?.get(&version)
    }

    /// Nothing for a skipped case, or for a pass that has no entry.
    pub fn judge(&self, case: &CaseResult) -> Option<BaselineVerdict> {
        let mut verdict = self.compare(case)?;
        // The built-in endpoint is a part of blobspec, and so changes with it.
        let is_other_endpoint = self.release < Release::current()
            && verdict.status != BaselineStatus::New
            && is_answered_by_builtin(case);
        let is_new_ground =
            is_other_endpoint || (self.release == Release::FIRST && joins_pages(case));
        if !verdict.status.is_green()
            && (is_new_ground || self.needs_review(&case.id, case.api_version))
        {
            verdict.status = BaselineStatus::ToReview;
        }
        Some(verdict)
    }

    /// Gives each of the report's cases its verdict.
    pub fn judge_all(&self, report: &mut Report, store: &Store) -> io::Result<()> {
        for brief in report.cases.iter_mut().filter(|case| self.concerns(case)) {
            let mut case = Arc::unwrap_or_clone(brief.load()?);
            case.baseline = self.judge(&case);
            *brief = store.put(case);
        }
        Ok(())
    }

    /// Most results get no verdict, and need not be read.
    fn concerns(&self, case: &Brief) -> bool {
        case.outcome.is_problem() || self.entry(&case.id, case.api_version).is_some()
    }

    /// The verdict as if this release had written the baseline.
    fn compare(&self, case: &CaseResult) -> Option<BaselineVerdict> {
        let entry = self.entry(&case.id, case.api_version);
        let status = match (entry, case.outcome) {
            (_, Outcome::Skipped) | (None, Outcome::Pass) => return None,
            (None, _) => BaselineStatus::New,
            (Some(entry), _) => entry.status(case),
        };
        let outdated = entry.filter(|_| status == BaselineStatus::Changed);
        Some(BaselineVerdict {
            status,
            reason: entry.and_then(|entry| entry.reason.clone()),
            pinned: outdated.map(Entry::describe).unwrap_or_default(),
        })
    }

    /// The ids that have an entry.
    pub fn ids(&self) -> Vec<String> {
        self.cases.keys().cloned().collect()
    }

    /// The ids that have an entry and are no case of the suite.
    pub fn stale_entries(&self, all_case_ids: &BTreeSet<&str>) -> Vec<String> {
        let ids = self.cases.keys();
        ids.filter(|id| !all_case_ids.contains(id.as_str()))
            .cloned()
            .collect()
    }

    /// Accepts the report's results and drops stale entries. Cases that did not run keep theirs.
    /// Returns what each case whose entry changed had been.
    pub fn update(
        &mut self,
        report: &Report,
        all_case_ids: &BTreeSet<&str>,
    ) -> io::Result<Vec<BaselineStatus>> {
        self.adopt_release(report);
        let mut accepted = Vec::new();
        for brief in &report.cases {
            if report.is_unfinished(brief) || !self.concerns(brief) {
                continue;
            }
            let case = brief.load()?;
            let status = self.compare(&case).map(|verdict| verdict.status);
            if let Some(status) = status.filter(|status| !status.is_green()) {
                accepted.push(status);
                self.accept(&case);
            }
        }
        self.cases
            .retain(|id, entries| !entries.is_empty() && all_case_ids.contains(id.as_str()));
        Ok(accepted)
    }

    /// Makes it this release's. What needs a review and is not in the report is listed, and so still may have one.
    fn adopt_release(&mut self, report: &Report) {
        let finished = report
            .cases
            .iter()
            .filter(|case| !report.is_unfinished(case));
        let reviewed: BTreeSet<_> = finished
            .map(Brief::key)
            .flat_map(|(id, version)| self.listed_under(id, version).map(|version| (id, version)))
            .collect();
        let versions: BTreeSet<ApiVersion> = self
            .cases
            .iter()
            .flat_map(|(id, entries)| entries.keys().map(move |version| (id, version)))
            // Most cases never run at a version that is only some case's own.
            .filter(|(id, version)| self.own_versions.get(*id) != Some(version))
            .map(|(_, version)| version)
            .chain(self.to_review.keys())
            .chain(&report.run.api_versions)
            .copied()
            .collect();
        let ids = self
            .revised
            .iter()
            .chain(self.cases.keys())
            .chain(self.own_versions.keys())
            .chain(self.to_review.values().flatten());
        let mut to_review: BTreeMap<_, BTreeSet<_>> = BTreeMap::new();
        for (id, &version) in ids.flat_map(|id| versions.iter().map(move |version| (id, version))) {
            if self.needs_review(id, version) && !reviewed.contains(&(id.as_str(), version)) {
                to_review.entry(version).or_default().insert(id.clone());
            }
        }
        (self.to_review, self.release) = (to_review, Release::current());
        self.revised.clear();
    }

    fn accept(&mut self, case: &CaseResult) {
        let entries = self.cases.entry(case.id.clone()).or_default();
        let previous = entries.remove(&case.api_version);
        if case.outcome == Outcome::Pass {
            return;
        }
        let pin = Pin::of(case);
        // The same difference at another API version has the same explanation.
        let twin = entries
            .values()
            .find(|entry| entry.outcome == case.outcome && entry.pin == pin);
        let notes = previous.as_ref().or(twin);
        let entry = Entry {
            outcome: case.outcome,
            flaky: notes.is_some_and(|entry| entry.flaky),
            reason: notes.and_then(|entry| entry.reason.clone()),
            pin,
        };
        entries.insert(case.api_version, entry);
    }
}

fn is_answered_by_builtin(case: &CaseResult) -> bool {
    let mut responses = case.exchanges.iter().flat_map(|own| &own.response);
    responses.any(|own| {
        own.headers
            .get("server")
            .is_some_and(|name| name == "blobspec")
    })
}

/// The first release judged the first page of a listing alone.
fn joins_pages(case: &CaseResult) -> bool {
    case.exchanges.iter().any(|exchange| {
        exchange.times.is_some()
            && matches!(
                exchange.request.operation(),
                Some(Operation::ListBlobs | Operation::ListContainers)
            )
    })
}

//! Counts, scores and the verdict of a run.

use std::collections::BTreeMap;

use super::Report;
use super::model::{BaselineStatus, CaseResult, Outcome};
use super::store::Brief;
use crate::protocol::version::ApiVersion;
use crate::suite::evidence::Evidence;
use crate::support::words::counted;

impl BaselineStatus {
    pub const ALL: [Self; 6] = [
        Self::New,
        Self::Changed,
        Self::Fixed,
        Self::ToReview,
        Self::Known,
        Self::Flaky,
    ];

    pub fn is_green(self) -> bool {
        matches!(self, Self::Known | Self::Flaky | Self::ToReview)
    }

    pub fn name(self) -> &'static str {
        match self {
            Self::Known => "known",
            Self::Flaky => "flaky",
            Self::New => "new",
            Self::Changed => "changed",
            Self::Fixed => "fixed",
            Self::ToReview => "to review",
        }
    }

    pub fn meaning(self) -> &'static str {
        match self {
            Self::Known => "differs just as the baseline says",
            Self::Flaky => "marked flaky, so it may pass or not",
            Self::New => "not in the baseline",
            Self::Changed => "differs in another way than the baseline says",
            Self::Fixed => "passes, so its entry has to go",
            Self::ToReview => {
                "added, corrected or first judged by a later release than the baseline's"
            }
        }
    }
}

/// Passed, was skipped, or matches the baseline. An unexpected pass is not green.
fn is_green(outcome: Outcome, baseline: Option<BaselineStatus>) -> bool {
    baseline.map_or(!outcome.is_problem(), BaselineStatus::is_green)
}

impl Brief {
    pub fn is_green(&self) -> bool {
        is_green(self.outcome, self.baseline)
    }
}

impl CaseResult {
    pub fn is_green(&self) -> bool {
        is_green(self.outcome, self.baseline_status())
    }

    /// None for a user's own case that names neither a rule nor a stronger level.
    pub fn shown_evidence(&self) -> Option<Evidence> {
        self.evidence
            .filter(|level| !self.rules.is_empty() || *level > Evidence::Documented)
    }

    /// Whether ordinary applications need what it checks.
    pub fn is_essential(&self) -> bool {
        self.tags.iter().any(|tag| tag == "essential")
    }

    pub fn baseline_status(&self) -> Option<BaselineStatus> {
        self.baseline.as_ref().map(|verdict| verdict.status)
    }
}

impl Report {
    /// Every case is green, the baseline has no stale entry, and the run came to its end.
    pub fn is_green(&self) -> bool {
        self.run.stopped.is_none()
            && self.stale_entries().is_empty()
            && self.cases.iter().all(Brief::is_green)
    }

    pub fn stale_entries(&self) -> &[String] {
        self.run
            .baseline
            .as_ref()
            .map_or(&[], |baseline| &baseline.stale_entries)
    }

    pub fn tally(&self) -> Tally {
        self.cases.iter().collect()
    }

    /// None where no essential case applies.
    pub fn essential_tally(&self) -> Option<Tally> {
        self.tally_of(|case| case.is_essential)
    }

    /// None where no case applies whose answers Azure was recorded giving.
    pub fn recorded_tally(&self) -> Option<Tally> {
        self.tally_of(|case| case.evidence == Some(Evidence::Recorded))
    }

    fn tally_of(&self, is_wanted: impl Fn(&Brief) -> bool) -> Option<Tally> {
        let tally: Tally = self.cases.iter().filter(|case| is_wanted(case)).collect();
        (tally.applicable() > 0).then_some(tally)
    }

    /// `Essential: 71 of 74 (95%). Recorded: 400 of 500 (80%). All: 1331 of 2274 (58%).`, or why there are none.
    pub fn scores(&self) -> String {
        if let Some(why) = self.why_no_scores() {
            return why;
        }
        let score = |name, tally: Tally| {
            format!(
                "{name}: {} of {} ({}).",
                tally.passed(),
                tally.applicable(),
                tally.score()
            )
        };
        let tallies = [
            ("Essential", self.essential_tally()),
            ("Recorded", self.recorded_tally()),
            ("All", Some(self.tally())),
        ];
        let scores = tallies
            .into_iter()
            .filter_map(|(name, tally)| Some(score(name, tally?)));
        scores.collect::<Vec<_>>().join(" ")
    }

    pub fn tally_by<'a, K: Ord>(&'a self, key: impl Fn(&'a Brief) -> K) -> BTreeMap<K, Tally> {
        let mut tallies = BTreeMap::<K, Tally>::new();
        for case in &self.cases {
            tallies.entry(key(case)).or_default().add(case.outcome);
        }
        tallies
    }

    pub fn has_several_versions(&self) -> bool {
        self.run.api_versions.len() > 1
            || self.cases.windows(2).any(|pair| pair[0].id == pair[1].id)
    }

    /// Each reason for skipping with its number of cases, the commonest first.
    pub fn skip_reasons(&self) -> Vec<(&str, usize)> {
        let skipped = self
            .cases
            .iter()
            .filter(|case| case.outcome == Outcome::Skipped);
        commonest_first(skipped.map(|case| case.skip_reason().unwrap_or("no reason given")))
    }

    /// Each fact that `unchanged` had to leave out, with its number of cases.
    pub fn unobserved(&self) -> Vec<(&str, usize)> {
        commonest_first(
            self.cases
                .iter()
                .flat_map(Brief::unobserved)
                .map(String::as_str),
        )
    }

    /// A line for each case that was retried.
    pub fn retried(&self) -> impl Iterator<Item = String> {
        let several = self.has_several_versions();
        self.cases.iter().filter_map(move |case| {
            let (count, first) = case.retries()?;
            let (name, times) = (label(case.key(), several), counted(*count, "time"));
            Some(format!("{name}, {times}: {first}"))
        })
    }

    pub fn cases_with(&self, status: BaselineStatus) -> impl Iterator<Item = &Brief> {
        self.cases
            .iter()
            .filter(move |case| case.baseline == Some(status))
    }

    /// `2 new, 40 known`
    pub fn baseline_counts(&self) -> String {
        let counts = BaselineStatus::ALL
            .map(|status| (self.cases_with(status).count(), status.name()))
            .into_iter()
            .chain([(self.stale_entries().len(), "stale")]);
        listed(counts).unwrap_or_else(|| "no entry applies".into())
    }
}

fn commonest_first<'t>(texts: impl Iterator<Item = &'t str>) -> Vec<(&'t str, usize)> {
    let mut counts = BTreeMap::new();
    texts.for_each(|text| *counts.entry(text).or_insert(0) += 1);
    let mut counts = Vec::from_iter(counts);
    counts.sort_by_key(|&(_, count)| std::cmp::Reverse(count));
    counts
}

/// The case's id, with its API version where the run has several.
pub fn label((id, version): (&str, ApiVersion), several_versions: bool) -> String {
    if several_versions {
        format!("{id}@{version}")
    } else {
        id.to_owned()
    }
}

/// `1.5 s`
pub fn seconds(milliseconds: u64) -> String {
    format!("{}.{} s", milliseconds / 1000, milliseconds % 1000 / 100)
}

fn listed(counts: impl Iterator<Item = (usize, &'static str)>) -> Option<String> {
    let parts: Vec<_> = counts
        .filter(|&(count, _)| count > 0)
        .map(|(count, name)| format!("{count} {name}"))
        .collect();
    (!parts.is_empty()).then(|| parts.join(", "))
}

#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub struct Tally([usize; Outcome::ALL.len()]);

impl Tally {
    pub fn add(&mut self, outcome: Outcome) {
        self.0[outcome as usize] += 1;
    }

    pub fn count(&self, outcome: Outcome) -> usize {
        self.0[outcome as usize]
    }

    /// The outcomes that occur, each with its count.
    pub fn present(&self) -> impl Iterator<Item = (Outcome, usize)> {
        Outcome::ALL
            .into_iter()
            .zip(self.0)
            .filter(|&(_, count)| count > 0)
    }

    pub fn passed(&self) -> usize {
        self.count(Outcome::Pass)
    }

    pub fn total(&self) -> usize {
        self.0.iter().sum()
    }

    /// The cases that were not skipped.
    pub fn applicable(&self) -> usize {
        self.total() - self.count(Outcome::Skipped)
    }

    /// Rounded down, so that 100 means every applicable case.
    pub fn percent(&self) -> Option<usize> {
        (self.passed() * 100).checked_div(self.applicable())
    }

    pub fn score(&self) -> String {
        self.percent()
            .map_or("n/a".into(), |percent| format!("{percent}%"))
    }

    /// `8 pass, 2 fail`
    pub fn counts(&self) -> String {
        listed(
            self.present()
                .map(|(outcome, count)| (count, outcome.name())),
        )
        .unwrap_or_else(|| "none".into())
    }
}

impl<'a> FromIterator<&'a Brief> for Tally {
    fn from_iter<I: IntoIterator<Item = &'a Brief>>(cases: I) -> Self {
        let mut tally = Self::default();
        cases.into_iter().for_each(|case| tally.add(case.outcome));
        tally
    }
}

impl std::iter::Sum for Tally {
    fn sum<I: Iterator<Item = Self>>(tallies: I) -> Self {
        tallies.fold(Self::default(), |sum, tally| {
            Self(std::array::from_fn(|index| sum.0[index] + tally.0[index]))
        })
    }
}

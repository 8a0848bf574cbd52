//! The order in which cases run.

use std::cmp::Reverse;

use super::estimate::Estimate;
use crate::protocol::version::ApiVersion;
use crate::suite::case::{ACCOUNT_SETTINGS, Case};

/// The earlier runs first.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
enum Round {
    /// Long waits go first, so that they overlap the others' work. Those within a factor of two are one round.
    Together(Reverse<Option<u32>>),
    /// It changes the account.
    Alone,
}

impl Round {
    fn of(case: &Case) -> Self {
        match case.has_tag(ACCOUNT_SETTINGS) {
            true => Self::Alone,
            false => Self::Together(Reverse(
                Estimate::of(case).waiting.as_secs().checked_ilog2(),
            )),
        }
    }
}

/// Each case at each version, round by round and file by file.
pub fn in_order<'c>(cases: &[&'c Case], versions: &[ApiVersion]) -> Vec<(&'c Case, ApiVersion)> {
    let at_each = |&case| versions.iter().map(move |version| (case, *version));
    let mut plan: Vec<(&Case, ApiVersion)> = cases.iter().flat_map(at_each).collect();
    plan.sort_by_cached_key(|&(case, version)| (Round::of(case), version, &case.location.file));
    plan
}

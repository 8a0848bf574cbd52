//! A run's results, and everything that is made from them.

pub mod atomic;
pub mod baseline;
pub mod causes;
pub mod clients;
pub mod curl;
pub mod diff;
pub mod escape;
pub mod extent;
pub mod features;
pub mod formats;
pub mod merge;
pub mod model;
mod normalise;
pub mod store;
mod tally;
#[cfg(test)]
mod tests;

use std::sync::OnceLock;

use self::model::RunInfo;
use self::store::Brief;

#[derive(Debug)]
pub struct Report {
    pub run: RunInfo,
    /// Sorted by id, then by API version.
    pub cases: Vec<Brief>,
    /// Gathered when causes are first asked for, since that reads every result.
    clues: OnceLock<causes::Clues>,
}

impl Report {
    pub fn new(run: RunInfo, mut cases: Vec<Brief>) -> Self {
        cases.sort_unstable_by(|a, b| a.key().cmp(&b.key()));
        Self {
            run,
            cases,
            clues: OnceLock::new(),
        }
    }
}

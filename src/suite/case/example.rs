//! An operation's one valid request, which cases vary.

use std::sync::Arc;

use super::request::Request;
use super::step::{Capture, Step};
use crate::suite::expect::Expect;
use crate::support::location::Location;
use crate::yaml::Entry;

#[derive(Clone, Debug, Default)]
pub struct Example {
    pub location: Location,
    pub fingerprint: String,
    /// Kept as YAML, since a case may add options to a fixture before it is read.
    pub given: Vec<Entry>,
    pub prepare: Vec<Step>,
    pub request: Request,
    pub expect: Expect,
    pub captures: Vec<(String, Capture)>,
    pub effect: Arc<[Step]>,
    /// About how much memory each case copies of it, and each request.
    pub set_up_weight: usize,
    pub call_weight: usize,
}

impl Example {
    pub fn without_success(&self) -> Self {
        Self {
            request: self.request.clone(),
            ..Self::default()
        }
    }
}

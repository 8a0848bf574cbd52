//! Specs and cases: reading, validating and selecting them. Nothing here uses the network.

mod budget;
pub mod case;
pub mod coverage;
pub mod evidence;
pub mod expect;
pub mod load;
pub mod problems;
pub mod release;
pub mod rule;
pub mod schema;
pub mod select;
pub mod spec;
pub mod template;
mod validate;
pub mod writing;

use std::cell::LazyCell;
use std::collections::BTreeSet;
use std::sync::Arc;

use self::case::Case;
use self::load::source::File;
use self::release::Release;

#[derive(Debug)]
pub struct Suite {
    pub specs: Arc<spec::Specs>,
    /// Sorted by id.
    pub cases: Vec<Case>,
    /// The spec files that were asked for.
    given_specs: Vec<Arc<File>>,
}

impl Suite {
    pub fn case(&self, id: &str) -> Option<&Case> {
        let found = self.cases.binary_search_by(|case| case.id.as_str().cmp(id));
        self.cases.get(found.ok()?)
    }

    /// Those of `ids` that name a case. An embedded one counts even where it is not loaded,
    /// or a run of other files would call its baseline entry stale, and an update would delete it.
    pub fn existing(&self, ids: &[String]) -> BTreeSet<String> {
        // No released id is ever given up, so the embedded suite is loaded only for a newer or a stale one.
        let released = LazyCell::new(|| Release::current().case_ids());
        let embedded = LazyCell::new(|| Suite::load(&[]).ok());
        let exists = |id: &&String| {
            self.case(id).is_some()
                || released.contains(id.as_str())
                || (embedded.as_ref()).is_some_and(|suite| suite.case(id).is_some())
        };
        ids.iter().filter(exists).cloned().collect()
    }
}

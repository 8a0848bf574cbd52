//! Which cases were added or corrected since an earlier release.
//!
//! releases/ has a generated file for each release. A line holds a case's id, or the id of an
//! operation that has an example, and then its fingerprint.

use std::collections::{BTreeSet, HashSet};
use std::fmt;
use std::str::FromStr;

use include_dir::{Dir, include_dir};

use super::Suite;

static RELEASES: Dir = include_dir!("$CARGO_MANIFEST_DIR/releases");

/// A version of blobspec.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub struct Release([u32; 3]);

impl Release {
    pub const FIRST: Self = Self([0, 1, 0]);

    pub fn current() -> Self {
        env!("CARGO_PKG_VERSION").parse().unwrap_or(Self::FIRST)
    }

    pub fn case_ids(self) -> HashSet<&'static str> {
        let ids = self
            .lines()
            .into_iter()
            .filter_map(|line| line.split(' ').next());
        ids.filter(|id| id.contains('/')).collect()
    }

    /// Those of the latest release up to this one that has a file.
    fn lines(self) -> HashSet<&'static str> {
        let files = RELEASES.files().filter_map(|file| {
            let release: Self = file.path().file_stem()?.to_str()?.parse().ok()?;
            Some((release, file.contents_utf8()?)).filter(|_| release <= self)
        });
        let (_, text) = files
            .max_by_key(|(release, _)| *release)
            .unwrap_or((self, ""));
        text.lines().collect()
    }
}

impl FromStr for Release {
    type Err = String;

    fn from_str(text: &str) -> Result<Self, String> {
        let numbers: Option<Vec<u32>> = text.split('.').map(|part| part.parse().ok()).collect();
        let numbers = numbers.and_then(|numbers| numbers.try_into().ok());
        numbers.map(Self).ok_or_else(|| {
            format!(
                "`{text}` is not a release of blobspec; write one such as {}",
                Self::FIRST
            )
        })
    }
}

impl fmt::Display for Release {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let Self([major, minor, patch]) = self;
        write!(f, "{major}.{minor}.{patch}")
    }
}

impl Suite {
    /// The ids of the embedded cases that are not as in `release`, loaded or not, and of a user's
    /// own cases that use an embedded example which is not.
    pub fn revised_since(&self, release: Release) -> BTreeSet<String> {
        if release >= Release::current() {
            return BTreeSet::new();
        }
        let (old, current) = (release.lines(), Release::current().lines());
        let revised: HashSet<(&str, &str)> = current
            .difference(&old)
            .filter_map(|line| line.split_once(' '))
            .collect();
        let unloaded = revised
            .iter()
            .map(|(id, _)| *id)
            .filter(|id| id.contains('/') && self.case(id).is_none());
        let loaded = self.cases.iter().filter(|case| {
            let spec = self
                .specs
                .get(case.operation.as_str())
                .filter(|_| case.example.is_some());
            let example = spec.and_then(|spec| spec.example.as_ref());
            revised.contains(&(case.id.as_str(), case.fingerprint.as_str()))
                || example.is_some_and(|example| {
                    revised.contains(&(case.operation.as_str(), example.fingerprint.as_str()))
                })
        });
        loaded
            .map(|case| case.id.as_str())
            .chain(unloaded)
            .map(str::to_owned)
            .collect()
    }
}

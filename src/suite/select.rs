//! Chooses the cases of a run.

use std::collections::BTreeSet;
use std::path::PathBuf;

use globset::{Glob, GlobMatcher};
use serde::{Deserialize, Serialize};

use crate::suite::Suite;
use crate::suite::case::{Case, OPT_IN_TAGS};
use crate::suite::evidence::Evidence;
use crate::suite::load::{Files, Wanted};
use crate::suite::problems::Problems;
use crate::support::suggest::suggest;

const GLOB_MARKS: [char; 4] = ['*', '?', '[', '{'];

#[derive(Clone, Debug, Default)]
pub struct Selection {
    /// Prefixes or globs of case ids.
    pub filters: Vec<String>,
    /// Prefixes or globs of the ids to leave out.
    pub excluded: Vec<String>,
    /// Only those that are among these.
    pub ids: Option<BTreeSet<String>>,
    /// Filters match whole ids, and not their starts.
    pub exact: bool,
    /// Only cases with one of these.
    pub tags: Vec<String>,
    /// Only cases with one of these.
    pub evidence: Vec<Evidence>,
    pub include: Vec<String>,
    pub shard: Option<Shard>,
}

/// `--shard 2/3` is index 2 of 3.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct Shard {
    pub index: u32,
    pub count: u32,
}

enum Filter<'a> {
    Prefix(&'a str),
    Glob(GlobMatcher),
}

impl Selection {
    /// The tag that keeps a case out, if one does.
    pub fn missing_include(&self, case: &Case) -> Option<&'static str> {
        OPT_IN_TAGS
            .into_iter()
            .find(|tag| case.has_tag(tag) && !self.included_tags().any(|included| included == *tag))
    }

    pub fn included_tags(&self) -> impl Iterator<Item = &'static str> {
        OPT_IN_TAGS.into_iter().filter(|tag| {
            self.include
                .iter()
                .chain(&self.tags)
                .any(|given| given == tag)
        })
    }

    /// Tells whether the filters and tags name a case. Unlike `named`, it needs no other.
    pub fn names(&self, case: &Case) -> bool {
        let matches =
            |text: &String| Filter::parse(text).is_ok_and(|own| own.matches(&case.id, self.exact));
        (self.filters.is_empty() || self.filters.iter().any(matches))
            && !self.excluded.iter().any(matches)
            && self.is_of_wanted_kind(case)
    }

    /// Loads no more of the embedded suite than the filters can name.
    /// A user's files are always read whole, so that a typo cannot keep a case from running unnoticed.
    pub fn load(&self, paths: &[PathBuf]) -> Result<Suite, Problems> {
        let files = Files::instead_of_embedded(paths);
        // In a glob, a backslash escapes the next character.
        let is_special = |c| GLOB_MARKS.contains(&c) || c == '\\';
        let starts = (self.filters.iter()).filter_map(|text| text.split(is_special).next());
        if paths.is_empty()
            && !self.filters.is_empty()
            && let Ok(part) = Suite::load_part(files, Wanted::starting_with(starts))
            // What is wrong with a selection can be told only from the whole.
            && self.named(&part).is_ok()
        {
            return Ok(part);
        }
        Suite::load_part(files, Wanted::default())
    }

    fn is_of_wanted_kind(&self, case: &Case) -> bool {
        (self.tags.is_empty() || self.tags.iter().any(|tag| case.has_tag(tag)))
            && (self.evidence.is_empty() || self.evidence.contains(&case.evidence))
    }

    /// The cases that the filters and tags name, whether or not they are included.
    pub fn named<'s>(&self, suite: &'s Suite) -> Result<Vec<&'s Case>, String> {
        let mut is_named = vec![self.filters.is_empty(); suite.cases.len()];
        let filters = self.filters.iter().map(|text| (text, true));
        for (text, is_wanted) in filters.chain(self.excluded.iter().map(|text| (text, false))) {
            let filter = Filter::parse(text)?;
            let mut matching = suite
                .cases
                .iter()
                .enumerate()
                .filter(|(_, case)| filter.matches(&case.id, self.exact))
                .peekable();
            if matching.peek().is_none() {
                let mut ids = suite.cases.iter().map(|case| &case.id);
                if let Some(id) = ids.find(|id| self.exact && id.starts_with(text)) {
                    return Err(format!(
                        "`{text}` is only the start of an id; give a whole one, such as `{id}`"
                    ));
                }
                let names = suite.cases.iter().map(|case| {
                    if text.contains('/') {
                        case.id.as_str()
                    } else {
                        case.operation.as_str()
                    }
                });
                let hint = suggest(text, names.collect::<BTreeSet<_>>());
                return Err(format!("the filter `{text}` selects no case; {hint}"));
            }
            matching.for_each(|(index, _)| is_named[index] = is_wanted);
        }
        let known_tags = || {
            suite
                .cases
                .iter()
                .flat_map(|case| &case.tags)
                .map(String::as_str)
                .chain(OPT_IN_TAGS)
        };
        if let Some(tag) = self
            .tags
            .iter()
            .chain(&self.include)
            .find(|tag| !known_tags().any(|known| known == *tag))
        {
            let hint = suggest(tag, known_tags().collect::<BTreeSet<_>>());
            return Err(format!("no case has the tag `{tag}`; {hint}"));
        }
        let cases = suite
            .cases
            .iter()
            .zip(is_named)
            .filter(|(case, is_named)| *is_named && self.is_of_wanted_kind(case))
            .filter(|(case, _)| self.ids.as_ref().is_none_or(|ids| ids.contains(&case.id)));
        Ok(cases.map(|(case, _)| case).collect())
    }

    pub fn apply<'s>(&self, suite: &'s Suite) -> Result<Vec<&'s Case>, String> {
        let mut cases = self.named(suite)?;
        let left_out = cases.iter().find_map(|case| self.missing_include(case));
        cases.retain(|case| self.missing_include(case).is_none());
        if cases.is_empty() {
            return Err(match left_out {
                Some(tag) => format!("only cases tagged `{tag}` are selected; add --include {tag}"),
                None => "no case is selected".into(),
            });
        }
        Ok(match self.shard {
            Some(shard) => cases
                .into_iter()
                .skip(shard.index as usize - 1)
                .step_by(shard.count as usize)
                .collect(),
            None => cases,
        })
    }
}

impl<'a> Filter<'a> {
    fn parse(text: &'a str) -> Result<Self, String> {
        if !text.contains(GLOB_MARKS) {
            return Ok(Self::Prefix(text));
        }
        let glob = Glob::new(text).map_err(|error| {
            format!("the filter `{text}` is not a valid glob: {}", error.kind())
        })?;
        Ok(Self::Glob(glob.compile_matcher()))
    }

    fn matches(&self, id: &str, exact: bool) -> bool {
        match self {
            Self::Prefix(text) if exact => id == *text,
            Self::Prefix(text) => id.starts_with(text),
            Self::Glob(glob) => glob.is_match(id),
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn the_start_of_an_id_is_told_from_a_typo() {
        let selection = Selection {
            filters: vec!["put-blob".into()],
            exact: true,
            ..Selection::default()
        };
        let error = selection.named(&selection.load(&[]).unwrap()).unwrap_err();
        assert!(error.contains("only the start of an id"), "{error}");
    }

    #[test]
    fn a_filter_names_the_same_cases_in_a_part_as_in_the_whole() {
        let whole = Suite::load(&[]).unwrap();
        let operations = whole.specs.keys().map(|id| format!("{id}/"));
        let others = ["put-b", "get-blob", "put-page*/lease-*", "lease-blob/a"];
        for filter in operations.chain(others.map(String::from)) {
            let selection = Selection {
                filters: vec![filter],
                ..Selection::default()
            };
            let part = selection.load(&[]).unwrap();
            assert!(part.cases.len() < whole.cases.len() / 2, "{selection:?}");
            let named = |suite| format!("{:?}", selection.named(suite).unwrap());
            assert!(named(&part) == named(&whole), "{selection:?}");
        }
    }
}

//! The order in which cases run. Most are read a second time for that, so that few are in memory at once.

use std::cmp::Reverse;
use std::collections::HashMap;
use std::sync::Arc;

use super::estimate::Estimate;
use super::guard;
use crate::protocol::version::ApiVersion;
use crate::suite::Suite;
use crate::suite::case::{ACCOUNT_SETTINGS, Case, Label, Listed};
use crate::suite::evidence::Evidence;
use crate::suite::load::source::File;
use crate::suite::load::{Files, Wanted};
use crate::suite::problems::Problems;
use crate::suite::select::Selection;
use crate::support::location::Location;

/// Cases of up to this weight in all stay as they were first read.
const KEPT_WEIGHT: usize = 4 << 20;

/// What a run holds of a case until its turn.
pub struct Planned {
    id: Box<str>,
    file: Arc<File>,
    line: u32,
    tags: Box<[String]>,
    evidence: Evidence,
    own_version: ApiVersion,
    fingerprint: Box<str>,
    uses_example: bool,
    round: Round,
    /// Its steps that write outside the case's containers.
    pub outside_writes: Box<[Location]>,
    kept: Option<Arc<Case>>,
}

/// The earlier runs first.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub enum Round {
    /// Long waits go first, so that they overlap the others' work. Those within a factor of two are one round.
    Together(Reverse<Option<u32>>),
    /// It changes the account.
    Alone,
}

impl Round {
    pub fn of(case: &Case) -> Self {
        match case.has_tag(ACCOUNT_SETTINGS) {
            true => Self::Alone,
            false => Self::Together(Reverse(
                Estimate::of(case).waiting.as_secs().checked_ilog2(),
            )),
        }
    }
}

impl Listed for Planned {
    fn label(&self) -> Label<'_> {
        Label {
            id: &self.id,
            file: &self.file.name,
            line: self.line,
            tags: &self.tags,
            evidence: self.evidence,
            own_version: self.own_version,
            fingerprint: &self.fingerprint,
            uses_example: self.uses_example,
        }
    }
}

/// `selection` says which cases are worth keeping whole.
pub fn load(
    files: Files,
    wanted: Wanted,
    selection: &Selection,
) -> Result<Suite<Planned>, Problems> {
    let (is_named, mut kept_weight) = (selection.namer(), 0);
    Suite::load_keeping(files, wanted, |case, file| {
        let label = case.label();
        let is_kept = is_named(label) && kept_weight + case.weight <= KEPT_WEIGHT;
        kept_weight += if is_kept { case.weight } else { 0 };
        let outside_writes = guard::steps_writing_outside(&case).into_iter();
        Planned {
            id: label.id.into(),
            file: file.clone(),
            line: label.line,
            tags: label.tags.into(),
            evidence: label.evidence,
            own_version: label.own_version,
            fingerprint: label.fingerprint.into(),
            uses_example: label.uses_example,
            round: Round::of(&case),
            outside_writes: outside_writes.cloned().collect(),
            kept: is_kept.then(|| Arc::new(case)),
        }
    })
}

/// Each of `cases` at each version, round by round. A file is read only when its cases are asked for.
pub fn in_order<'a>(
    suite: &'a Suite<Planned>,
    cases: &'a mut [&Planned],
    versions: &'a [ApiVersion],
) -> impl Iterator<Item = (Arc<Case>, ApiVersion)> {
    cases.sort_by_key(|case| (case.round, &case.file.name));
    let at_version = move |round: &'a [&Planned], version| {
        let files = round.chunk_by(|a, b| Arc::ptr_eq(&a.file, &b.file));
        files
            .flat_map(|cases| whole(suite, cases))
            .map(move |case| (case, version))
    };
    let rounds = cases.chunk_by(|a, b| a.round == b.round);
    rounds.flat_map(move |round| {
        versions
            .iter()
            .flat_map(move |version| at_version(round, *version))
    })
}

/// `cases` are all from one file.
fn whole(suite: &Suite<Planned>, cases: &[&Planned]) -> Vec<Arc<Case>> {
    let mut read: HashMap<String, Case> = HashMap::new();
    if let Some(dropped) = cases.iter().find(|case| case.kept.is_none()) {
        let all = suite.read_again(&dropped.file).into_iter();
        read.extend(all.map(|case| (case.id.clone(), case)));
    }
    let mut find =
        |case: &Planned| (case.kept.clone()).or_else(|| read.remove(&*case.id).map(Arc::new));
    cases.iter().filter_map(|case| find(case)).collect()
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn every_case_comes_once_at_each_version_just_as_it_was_loaded() {
        let (files, versions) = (
            Files::instead_of_embedded(&[]),
            [ApiVersion::DEFAULT, ApiVersion::NEWEST],
        );
        for start in ["", "p"] {
            let wanted = || Wanted::starting_with([start]);
            let loaded = Suite::load_part(files, wanted()).unwrap();
            let suite = load(files, wanted(), &Selection::default()).unwrap();
            let kept = suite.cases.iter().filter(|case| case.kept.is_some());
            assert!((1..suite.cases.len()).contains(&kept.count()));
            let mut cases = Vec::from_iter(&suite.cases);
            let mut plan = Vec::from_iter(in_order(&suite, &mut cases, &versions));
            assert!(plan.is_sorted_by_key(|(case, _)| Round::of(case)));
            plan.sort_by_key(|(case, version)| (case.id.clone(), *version));
            assert_eq!(plan.len(), 2 * loaded.cases.len());
            for (pair, case) in plan.chunks(2).zip(&loaded.cases) {
                assert_eq!([pair[0].1, pair[1].1], versions);
                assert_eq!(format!("{:?}", pair[1].0), format!("{case:?}"));
            }
        }
    }

    #[test]
    fn a_file_is_read_again_without_the_specs_if_it_first_was() {
        let folder = tempfile::tempdir().unwrap();
        let steps = "title: T, steps: [{request: GET /c, expect: {status: 200}}]";
        // The second names an operation only once its row is filled in.
        for (name, keys) in [
            ("a.yaml", "id: a, operation: put-blob"),
            (
                "b.yaml",
                "table: [{id: b, key: operation}], '${row.key}': put-blobs",
            ),
        ] {
            let text = format!("cases: [{{{keys}, {steps}}}]");
            std::fs::write(folder.path().join(name), text).unwrap();
        }
        let paths = [folder.path().to_owned()];
        let keeps_none = Selection {
            excluded: vec!["*".into()],
            ..Selection::default()
        };
        let suite = load(
            Files::instead_of_embedded(&paths),
            Wanted::default(),
            &keeps_none,
        )
        .unwrap();
        let mut cases = Vec::from_iter(&suite.cases);
        assert_eq!(
            in_order(&suite, &mut cases, &[ApiVersion::DEFAULT]).count(),
            2
        );
    }
}

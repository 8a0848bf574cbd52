//! Each answer in a replayed test, against Azure's answer to that very request.

use std::collections::{BTreeMap, BTreeSet};
use std::ops::Range;
use std::sync::LazyLock;

use similar::{Algorithm, DiffOp, capture_diff_slices};

use super::{Answer, Differences, HEAD, Names, assert_listed, faulty};
use crate::builtin::Options;
use crate::loopback::options_for;
use crate::protocol::operation::Operation::{
    FindBlobsByTags, GetBlobServiceProperties, ListContainers,
};
use crate::report::model::{CaseResult, Outcome, Role};
use crate::selftest::exceptions::Exceptions;
use crate::selftest::layer::Layer;
use crate::selftest::manual::figures::{assert_figures_within, number};
use crate::selftest::recorded::{RECORDED, Recorded};
use crate::selftest::replay::{EXCEPTIONS, IMPORTED, is_judged, name_of};
use crate::selftest::run::{in_parallel, run_alone_on, transparent};
use crate::suite::case::Case;

static BY_FILE_NAME: LazyLock<BTreeMap<&str, Vec<&[Recorded]>>> = LazyLock::new(|| {
    let mut tests = BTreeMap::<_, Vec<_>>::new();
    for test in RECORDED.chunk_by(|a, b| a.test() == b.test()) {
        tests
            .entry(file_name(&test[0].path))
            .or_default()
            .push(test);
    }
    tests
});

fn file_name(path: &str) -> &str {
    path.rsplit_once('/').map_or(path, |(_, name)| name)
}

/// The recordings of the test whose file the case's title names. Some were recorded more than once.
fn recordings_of(case: &Case) -> Vec<&'static [Recorded]> {
    let tests = BY_FILE_NAME.get(file_name(&case.title));
    let tests = tests.map_or(&[][..], Vec::as_slice);
    let shared_end = |test: &[Recorded]| {
        let segments = test[0].path.rsplit('/').zip(case.title.rsplit('/'));
        segments.take_while(|(one, other)| one == other).count()
    };
    let longest = tests.iter().map(|test| shared_end(test)).max();
    let is_it = |test: &&[Recorded]| Some(shared_end(test)) == longest;
    tests.iter().copied().filter(is_it).collect()
}

/// With the settings that the recorded account shows.
fn options(case: &Case, test: &[Recorded]) -> Options {
    let got = |name| {
        let values = test.iter();
        values.filter_map(move |row| row.response_headers.get(name))
    };
    let needed = options_for(case);
    Options {
        versioning: needed.versioning || got("x-ms-version-id").next().is_some(),
        soft_delete: needed.soft_delete
            || got("x-ms-delete-type-permanent").any(|value| value == "false"),
        ..needed
    }
}

/// How often a read is repeated, and what it shows before the last time, is a matter of timing.
fn last_of_polls<'a, T>(
    exchanges: impl Iterator<Item = &'a T>,
    request: fn(&'a T) -> (&'a String, &'a String),
) -> impl Iterator<Item = &'a T> {
    let mut exchanges = exchanges.peekable();
    std::iter::from_fn(move || {
        let mut last = exchanges.next()?;
        let is_read = ["GET", "HEAD"].contains(&request(last).0.as_str());
        while let Some(next) = exchanges.next_if(|next| is_read && request(next) == request(last)) {
            last = next;
        }
        Some(last)
    })
}

/// A case leaves out some requests and adds others, so the two sequences are aligned.
fn pairs<'a>(result: &'a CaseResult, test: &'a [Recorded]) -> Vec<[Answer<'a>; 2]> {
    let steps = result.exchanges.iter().filter(|e| e.role == Role::Step);
    let own = last_of_polls(steps, |e| (&e.request.method, &e.request.path));
    let own: Vec<_> = own.filter_map(Answer::own).collect();
    let azure = last_of_polls(test.iter(), |row| (&row.method, &row.url));
    let azure: Vec<_> = azure.map(Answer::recorded).collect();
    let keys =
        |answers: &[Answer<'a>]| Vec::from_iter(answers.iter().map(|a| (a.subject(), a.version)));
    let runs = capture_diff_slices(Algorithm::Myers, &keys(&own), &keys(&azure));
    let equal = || runs.iter().filter(|op| matches!(op, DiffOp::Equal { .. }));
    let aligned = |answers: Vec<Answer<'a>>, range: fn(&DiffOp) -> Range<usize>| {
        let is_aligned = move |index| equal().any(|run| range(run).contains(&index));
        let numbered = answers.into_iter().enumerate();
        numbered.filter_map(move |(index, answer)| is_aligned(index).then_some(answer))
    };
    let pairs = aligned(own, DiffOp::old_range).zip(aligned(azure, DiffOp::new_range));
    pairs.map(<[_; 2]>::from).collect()
}

fn by_place<'a>(answer: &'a Answer) -> BTreeMap<&'a str, Names> {
    // These show what else the recorded account held.
    let shows_account = [ListContainers, FindBlobsByTags, GetBlobServiceProperties]
        .iter()
        .any(|operation| operation.id() == answer.operation && answer.status < 300);
    let mut all = BTreeMap::<_, Names>::new();
    for (place, names) in &answer.places {
        if place == HEAD || !shows_account {
            all.entry(&**place).or_default().extend(names.clone());
        }
    }
    all
}

fn differences([own, azure]: &[Answer; 2]) -> Vec<String> {
    let (mut differences, recorded) = (Vec::new(), by_place(azure));
    for (place, names) in by_place(own) {
        if let Some(recorded) = recorded.get(place) {
            let adds = names.difference(recorded).map(|name| ("adds", name));
            let lacks = recorded.difference(&names).map(|name| ("lacks", name));
            let both = adds.chain(lacks);
            differences.extend(both.map(|(verb, name)| own.difference(verb, name)));
        }
    }
    differences
}

struct Replay {
    case: String,
    outcome: Outcome,
    /// Those of each pair of answers.
    differences: Vec<Vec<String>>,
}

/// Of a test's recordings, the one that fits the case best counts.
fn replay(layer: &Layer) -> Vec<Replay> {
    let replays = in_parallel(&IMPORTED.suite.cases, |case| {
        let replays = recordings_of(case).into_iter().map(|test| {
            let (result, _) = run_alone_on(&options(case, test), layer, case);
            Replay {
                differences: pairs(&result, test).iter().map(differences).collect(),
                case: name_of(&result),
                outcome: result.outcome,
            }
        });
        replays.max_by_key(|replay| replay.differences.len())
    });
    replays.into_iter().flatten().collect()
}

fn differences_in(replays: &[Replay]) -> Differences {
    let all = replays.iter().flat_map(|replay| {
        let differences = replay.differences.iter().flatten();
        differences.map(|difference| (difference.clone(), replay.case.clone()))
    });
    all.collect()
}

#[test]
#[ignore = "needs the recordings"]
fn each_replayed_answer_has_the_names_that_azures_had() {
    let replays = replay(&transparent()).into_iter();
    let (passed, failed): (Vec<_>, Vec<_>) = replays
        .filter(|replay| is_judged(replay.outcome))
        .partition(|replay| replay.outcome == Outcome::Pass);
    let compared = passed.iter().map(|replay| replay.differences.len()).sum();
    println!("{compared} answers are compared");
    let failed = failed.into_iter().map(|replay| replay.case).collect();
    let unlisted = Exceptions::load(EXCEPTIONS).complaints(&failed, &BTreeSet::new(), false);
    assert!(
        unlisted.is_empty(),
        "these fail with their account's settings: {unlisted:#?}"
    );
    assert_listed(
        "tests/recordings/names-in-replay.yaml",
        &differences_in(&passed),
    );
    assert_figures_within(20, &[("replay-compared", number(compared))]);
}

#[test]
#[ignore = "needs the recordings"]
fn a_name_too_many_or_too_few_is_noticed() {
    let (layer, expected) = faulty();
    let differences = differences_in(&replay(&layer));
    for difference in expected {
        assert!(differences.contains_key(difference), "{difference}");
    }
}

//! The answers that the suite gets, against all the recorded answers of the same kind.

use std::collections::BTreeMap;

use super::{Answer, Differences, HEAD, Names, assert_listed, faulty};
use crate::report::model::CaseResult;
use crate::selftest::recorded::RECORDED;
use crate::selftest::run::{SUITE, TRAFFIC, in_parallel, run_alone};

/// What Azure sent in one place of one kind of answer, by API version.
#[derive(Default)]
struct Seen<'a> {
    ever: Names,
    always: BTreeMap<&'a str, Names>,
    /// The oldest version with each name.
    since: BTreeMap<String, &'a str>,
}

impl<'a> Seen<'a> {
    fn add(&mut self, version: &'a str, names: Names) {
        let always = self.always.entry(version).or_insert_with(|| names.clone());
        always.retain(|name| names.contains(name));
        for name in &names {
            let since = self.since.entry(name.clone()).or_insert(version);
            *since = version.min(since);
        }
        self.ever.extend(names);
    }

    /// Those that Azure has always sent, from that version or an older one on.
    fn due(&self, version: &str) -> impl Iterator<Item = &String> {
        let is_due = move |(name, since): &(&String, &&str)| {
            let mut later = self.always.range::<&str, _>(*since..);
            **since <= version && later.all(|(_, names)| names.contains(*name))
        };
        self.since.iter().filter(is_due).map(|(name, _)| name)
    }
}

/// The narrowest first. A refusal is like those of other operations, and has the headers of any refusal.
fn kinds(answer: &Answer, place: &str) -> Vec<String> {
    let (status, code) = (answer.status, answer.code.as_deref().unwrap_or_default());
    let has_body = !answer.is_to_head && status != 304;
    match status {
        ..300 => vec![format!("{} {place}", answer.operation)],
        _ if place != HEAD => vec![format!("{code} {place}")],
        _ => vec![
            format!("{status} {code} {has_body}"),
            format!("refusal {has_body}"),
        ],
    }
}

/// Also counts the answers that have recorded ones of their kind.
fn compare<'a>(results: impl Iterator<Item = &'a CaseResult>) -> (Differences, usize) {
    let mut recorded = BTreeMap::<String, Seen>::new();
    for answer in RECORDED.iter().map(Answer::recorded) {
        for (place, names) in &answer.places {
            for kind in kinds(&answer, place) {
                let seen = recorded.entry(kind).or_default();
                seen.add(answer.version, names.clone());
            }
        }
    }
    let (mut differences, mut compared) = (Differences::new(), 0);
    for result in results {
        for answer in result.exchanges.iter().filter_map(Answer::own) {
            let mut note = |verb, name: &str| {
                let difference = differences.entry(answer.difference(verb, name));
                difference.or_insert_with(|| result.id.clone());
            };
            for (place, names) in &answer.places {
                match kinds(&answer, place).iter().find_map(|k| recorded.get(k)) {
                    Some(seen) => {
                        compared += usize::from(place == HEAD);
                        let lacking = seen.due(answer.version);
                        (lacking.filter(|name| !names.contains(*name)))
                            .for_each(|name| note("lacks", name));
                        (names.difference(&seen.ever)).for_each(|name| note("adds", name));
                    }
                    None if place == HEAD => note("lacks", "recordings"),
                    None => {}
                }
            }
        }
    }
    (differences, compared)
}

#[test]
#[ignore = "needs the recordings"]
fn the_suites_answers_have_the_names_that_azures_have() {
    let (differences, compared) = compare(TRAFFIC.iter().map(|(_, result)| result));
    println!("{compared} answers are compared");
    assert_listed("tests/recordings/names-in-suite.yaml", &differences);
}

#[test]
#[ignore = "needs the recordings"]
fn a_name_too_many_or_too_few_is_noticed() {
    let (layer, expected) = faulty();
    let cases = SUITE.cases.iter().filter(|case| case.has_tag("essential"));
    let results = in_parallel(&Vec::from_iter(cases), |case| run_alone(&layer, case).0);
    let (differences, _) = compare(results.iter());
    for difference in expected {
        assert!(differences.contains_key(difference), "{difference}");
    }
}

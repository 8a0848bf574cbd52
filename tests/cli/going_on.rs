//! A case goes on after a difference that does not stand in its way.

use crate::support::{Ended, Mock, Reply, Sandbox};

const LACKS_A_HEADER: &str =
    "{request: 'PUT /${container}/first', expect: {status: 201, headers: {x-a: b}}}";
const READ_BACK: &str = "{request: 'GET /${container}/last', expect: {status: 200, body: right}}";

/// Every write is accepted, but for that of `refused`, and every read gets the wrong content.
fn endpoint() -> Mock {
    Mock::for_blobs(|request| match (request.method.as_str(), request.name()) {
        (_, "refused") => Reply::error(409, "Other"),
        (_, "broken") => Reply::status(500),
        ("PUT", _) => Reply::status(201),
        _ => Reply::new(200, "", "wrong"),
    })
}

fn run(steps: &[&str]) -> (Ended, Vec<String>) {
    let mock = endpoint();
    let ended = Sandbox::with_steps(&steps.join(", ")).run(&mock.url, &[]);
    let names = mock
        .blob_requests()
        .into_iter()
        .map(|request| request.name().to_owned());
    (ended.has_outcomes(&["fail"]), names.collect())
}

fn put(name: &str, rest: &str) -> String {
    format!("{{request: 'PUT /${{container}}/{name}', {rest}}}")
}

#[test]
fn the_first_difference_is_the_verdict_and_the_worst_is_the_news() {
    let (ended, names) = run(&[LACKS_A_HEADER, LACKS_A_HEADER, READ_BACK]);
    assert_eq!(names, ["first", "first", "last"]);
    let case = &ended.cases()[0];
    assert_eq!(case["mismatches"][0]["subject"], "header x-a");
    assert_eq!(case["later_mismatches"][0]["subject"], "body");
    assert_eq!(case["later_mismatches"].as_array().unwrap().len(), 1);
    ended.says("Damages or misreads data").says("Also: PUT");
}

#[test]
fn it_goes_on_only_where_the_next_steps_have_what_they_need() {
    let second = put("second", "expect: {status: 201}");
    for (first, expected) in [
        (
            put("refused", "expect: {status: 412}"),
            "refused last second last",
        ),
        (
            put("first", "expect: {status: 202}"),
            "first last second last",
        ),
        (put("refused", "expect: {status: 201}"), "refused"),
        (put("first", "expect: {status: 412}"), "first last"),
        (
            put("first", "expect: {status: 412}, control: {headers: {a: b}}"),
            "first",
        ),
        (
            put(
                "first",
                "expect: {status: 201}, until: {headers: {a: b}}, within: 1ms",
            ),
            "first",
        ),
    ] {
        let (_, mut names) = run(&[&first, READ_BACK, &second, READ_BACK]);
        names.dedup();
        assert_eq!(names.join(" "), expected, "{first}");
    }
}

#[test]
fn it_does_not_go_on_with_a_value_that_did_not_come() {
    let captures = put("first", "expect: {status: 201}, capture: {a: x-a}");
    let uses = "{request: 'GET /${container}/${a}', expect: {status: 200}}";
    assert_eq!(run(&[&captures, READ_BACK, uses]).1, ["first", "last"]);
    let steered = READ_BACK.replace("expect", "when: {a: {not: b}}, expect");
    assert_eq!(run(&[&captures, READ_BACK, &steered]).1, ["first"]);
}

#[test]
fn repeats_and_races_are_finished_and_told_once() {
    let repeated = LACKS_A_HEADER.replace("expect", "repeat: 5, expect");
    let (ended, names) = run(&[&repeated, READ_BACK]);
    assert_eq!(names.len(), 6);
    let exchanges = ended.cases()[0]["exchanges"].as_array().unwrap();
    assert_eq!(
        exchanges
            .iter()
            .filter_map(|own| own["times"].as_u64())
            .sum::<u64>(),
        5
    );
    let race = format!("{{concurrent: [{LACKS_A_HEADER}, {LACKS_A_HEADER}]}}");
    assert_eq!(run(&[&race, READ_BACK]).1, ["first", "first", "last"]);
}

#[test]
fn a_500_further_on_counts_only_after_three_attempts() {
    let (ended, names) = run(&[LACKS_A_HEADER, &put("broken", "expect: {status: 201}")]);
    assert_eq!(names.len(), 6);
    ended.says("answers 500 to valid requests");
}

#[test]
fn a_baseline_that_knows_the_first_difference_stays_green() {
    let (mock, sandbox) = (endpoint(), Sandbox::with_steps(LACKS_A_HEADER));
    sandbox
        .run(
            &mock.url,
            &["--baseline", "known.yaml", "--update-baseline"],
        )
        .exits(0);
    let longer = Sandbox::with_steps(&format!("{LACKS_A_HEADER}, {READ_BACK}"));
    longer.write("known.yaml", &sandbox.read("known.yaml"));
    longer
        .run(&mock.url, &["--baseline", "known.yaml"])
        .exits(0)
        .says("1 known");
}

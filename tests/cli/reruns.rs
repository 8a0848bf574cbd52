//! `--rerun`, `--cause` and `--fail-fast`.

use serde_json::{Value, json};

use crate::support::{Ended, Mock, Reply, Sandbox, Serve};

const LATEST: [&str; 2] = ["--rerun", "reports/latest"];

fn lacking(header: &str, blob: &str) -> String {
    format!("{{request: 'GET /${{container}}/{blob}', expect: {{headers: {{{header}: v}}}}}}")
}

/// Two causes: three cases want the header `x-a`, and two want `x-b`.
fn five_cases() -> Sandbox {
    let case = |id: &'static str| (id, lacking(&format!("x-{}", &id[..1]), id));
    Sandbox::with_cases(&["a1", "a2", "a3", "b1", "b2"].map(case))
}

/// An endpoint that passes these cases alone.
fn passing(ids: &'static [&str]) -> Mock {
    Mock::for_blobs(|request| match ids.contains(&request.name()) {
        true => Reply::new(200, "x-a: v\r\nx-b: v\r\n", ""),
        false => Reply::status(200),
    })
}

fn number_of_cause_with(report: &Value, id: &str) -> String {
    let mut causes = report["causes"].as_array().unwrap().iter();
    let cause = causes.find(|cause| cause["cases"].as_array().unwrap().contains(&json!(id)));
    cause.unwrap()["number"].to_string()
}

#[track_caller]
fn ends_with(ended: Ended, words: &str) -> Ended {
    assert!(ended.stdout.trim_end().ends_with(words), "{}", ended.text());
    ended
}

/// As the report in `folder` has them.
fn ids(sandbox: &Sandbox, folder: &str) -> Vec<String> {
    let text = sandbox.read(&format!("{folder}/report.json"));
    let report: Value = serde_json::from_str(&text).unwrap();
    let cases = report["cases"].as_array().unwrap().iter();
    cases
        .map(|case| case["id"].as_str().unwrap().into())
        .collect()
}

#[test]
fn causes_are_run_again_by_the_numbers_of_the_first_run() {
    let sandbox = five_cases();
    let first = sandbox.run(&passing(&[]).url, &[]).exits(1).report;
    let [a, b] = ["own/a1", "own/b1"].map(|id| number_of_cause_with(&first, id));
    let again = |number: &str, mended| {
        let ended = sandbox.run(
            &passing(mended).url,
            &[&LATEST[..], &["--cause", number]].concat(),
        );
        assert_eq!(ended.report, first);
        ended
    };
    ends_with(again(&a, &["a1"]), "): 1 of 3 fixed").exits(1);
    ends_with(again(&a, &["a1", "a2", "a3"]), "): 3 of 3 fixed").exits(0);
    assert_eq!(
        ids(&sandbox, "reports/rerun"),
        ["own/a1", "own/a2", "own/a3"]
    );
    ends_with(again(&b, &["a1", "a2", "a3"]), "): 0 of 2 fixed").exits(1);
    assert_eq!(ids(&sandbox, "reports/rerun"), ["own/b1", "own/b2"]);
}

#[test]
fn a_cause_is_the_stored_one_or_is_worked_out_where_none_is_stored() {
    let (sandbox, mock) = (five_cases(), passing(&[]));
    let mut report = sandbox.run(&mock.url, &[]).report;
    let number = number_of_cause_with(&report, "own/b1");
    let rerun = |report: &Value, number: &str| {
        sandbox.write("old.json", &report.to_string());
        sandbox
            .run(&mock.url, &["--rerun", "old.json", "--cause", number])
            .exits(1);
        ids(&sandbox, "reports/rerun")
    };
    report["causes"] = json!([{"title": "Mixed", "cases": ["own/a2", "own/b2"]}]);
    assert_eq!(rerun(&report, "1"), ["own/a2", "own/b2"]);
    report.as_object_mut().unwrap().remove("causes");
    assert_eq!(rerun(&report, &number), ["own/b1", "own/b2"]);
}

#[test]
fn a_cause_that_cannot_be_run_is_explained() {
    let (sandbox, mock) = (five_cases(), passing(&[]));
    sandbox.run(&mock.url, &["--out", "first"]).exits(1);
    sandbox
        .run(&mock.url, &["--cause", "1"])
        .exits(2)
        .says("--rerun <REPORT>");
    let cause = |more: &[&str]| {
        sandbox.run(
            &mock.url,
            &[&["--rerun", "first", "--cause"], more].concat(),
        )
    };
    cause(&["3"]).refuses("there is no cause 3: first has 2 causes");
    cause(&["0"]).refuses("counted from 1");
    cause(&["one"]).exits(2).says("--cause <N>");
    cause(&["1", "--out", "./first/"]).refuses("give another --out");
}

/// In the terminal and in each file of `folder`.
#[track_caller]
fn has_no_score(sandbox: &Sandbox, ended: &Ended, folder: &str) {
    let read = |name| sandbox.read(&format!("{folder}/{name}"));
    let score = regex::Regex::new(r"\d%[ )<\n]").unwrap();
    let page = read("report.html");
    let body = page.split_once("</style>").unwrap().1;
    for text in [&ended.stdout, &read("report.md"), body] {
        assert!(
            text.contains("has no score") && !score.is_match(text),
            "{text}"
        );
    }
    assert!(read("badge.svg").contains("incomplete"));
}

#[test]
fn a_rerun_says_how_much_is_fixed_and_gives_no_score() {
    let sandbox = five_cases();
    sandbox
        .run(&passing(&["a1"]).url, &["--out", "first"])
        .exits(1);
    let mock = passing(&["a1", "b2"]);
    let ended = sandbox.run(&mock.url, &["--rerun", "first", "--verbose"]);
    has_no_score(
        &sandbox,
        &ends_with(ended, "\n1 of 4 fixed"),
        "reports/latest",
    );

    for (shard, out) in [("1/2", "one"), ("2/2", "two")] {
        sandbox.run(
            &mock.url,
            &["--rerun", "first", "--shard", shard, "--out", out],
        );
    }
    let merged = sandbox.blobspec(&["merge", "one", "two", "--out", "both"]);
    has_no_score(&sandbox, &merged.says("1 of 4 fixed"), "both");

    let compared = sandbox
        .blobspec(&["diff", "first", "both"])
        .says("both is a rerun");
    let total = compared
        .stdout
        .lines()
        .find(|line| line.starts_with("Total"));
    let total = Vec::from_iter(total.unwrap().split_whitespace());
    assert_eq!(total, ["Total", "20%", "(1/5)", "n/a"]);
}

#[test]
fn a_run_whose_endpoint_dies_says_so_first_and_gives_no_score() {
    let mock = Mock::for_blobs(|request| match request.name() {
        "a3" => Reply::Die,
        _ => Reply::new(200, "x-a: v\r\n", ""),
    });
    let sandbox = five_cases();
    let ended = sandbox
        .run(&mock.url, &["--jobs", "1", "--verbose"])
        .exits(1);
    has_no_score(&sandbox, &ended, "reports/latest");
    assert!(
        ended
            .stdout
            .lines()
            .nth(1)
            .unwrap()
            .starts_with("Stopped early:")
    );
    assert!(
        sandbox
            .read("reports/latest/report.md")
            .starts_with("**Stopped early:")
    );
    let page = sandbox.read("reports/latest/report.html");
    assert!(page.find("Stopped early:").unwrap() < page.find("<header>").unwrap());
}

const FAIL_FAST: [&str; 3] = ["--fail-fast", "--jobs", "1"];

#[test]
fn fail_fast_skips_the_rest_and_a_rerun_takes_them_up() {
    let (sandbox, serve) = (five_cases(), Serve::start(&[]));
    let mock = Mock::before(&serve, |request, pass_on| match request.name() {
        "a1" => Reply::new(200, "x-a: v\r\n", ""),
        _ => pass_on(),
    });
    let ended = sandbox.run(&mock.url, &FAIL_FAST).exits(1);
    let ended = ended.has_outcomes(&["pass", "fail", "skipped", "skipped", "skipped"]);
    has_no_score(&sandbox, &ended, "reports/latest");
    ended
        .says("Stopped early: own/a2 is not green")
        .says("FAIL own/a2");
    assert!(!sandbox.read("reports/latest/junit.xml").contains("<error"));
    let listing = [
        "clean",
        "--dry-run",
        "--older-than",
        "0",
        "--endpoint",
        &mock.url,
    ];
    assert!(
        !sandbox
            .blobspec(&listing)
            .exits(0)
            .stdout
            .contains("blobspec-")
    );

    let ended = sandbox.run(&passing(&["a2", "a3", "b1"]).url, &LATEST);
    ends_with(ended, "\n1 of 1 fixed")
        .exits(1)
        .has_outcomes(&["pass", "pass", "pass", "fail"]);
}

#[test]
fn fail_fast_shows_the_error_at_which_it_stopped() {
    let mock = Mock::for_blobs(|_| Reply::then_close(b"not HTTP\r\n\r\n"));
    let ended = five_cases().run(&mock.url, &FAIL_FAST).exits(1);
    let ended = ended.has_outcomes(&["error", "skipped", "skipped", "skipped", "skipped"]);
    ended
        .says("ERROR own/a1")
        .says("4 of 5 cases did not finish");
}

#[test]
fn fail_fast_goes_by_the_baseline_and_updates_only_what_it_judged() {
    let sandbox = five_cases();
    let run = |mended, more: &[&str]| {
        sandbox.run(
            &passing(mended).url,
            &[&["--baseline", "known.yaml"], more].concat(),
        )
    };
    run(&["a2"], &["--update-baseline"]).exits(0);
    run(&["a2"], &FAIL_FAST).exits(0);
    let ended = run(&["a1", "a2"], &FAIL_FAST).exits(1);
    ended.has_outcomes(&["pass", "skipped", "skipped", "skipped", "skipped"]);

    let ended = run(
        &["b1", "b2"],
        &[&FAIL_FAST[..], &["--update-baseline"]].concat(),
    );
    ended
        .exits(1)
        .says("1 added, 0 changed, 0 removed as fixed");
    run(&[], &[]).exits(0).says("5 known");
}

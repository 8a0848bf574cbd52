//! Cases that are newer than the default API version, and `--api-version latest`.

use crate::support::{GET_BLOB, Mock, Reply, Sandbox};

const DEFAULT: &str = "2023-11-03";
const NEWER: &str = "2025-01-05";
const NEWEST: &str = "2026-10-06";

fn four_cases() -> Sandbox {
    let sandbox = Sandbox::new();
    let cases = [
        ("a", "2019-12-12"),
        ("b", NEWER),
        ("c", NEWER),
        ("d", NEWEST),
    ]
    .map(|(id, since)| format!("{{id: {id}, title: A case, since: {since}, steps: [{GET_BLOB}]}}"));
    sandbox.write("own.yaml", &format!("cases: [{}]", cases.join(", ")));
    sandbox
}

/// Refuses the versions after 2026-04-06, and answers `status` for a blob at those after the default.
fn endpoint(status: u16) -> Mock {
    Mock::for_all(
        move |request| match request.header("x-ms-version").unwrap() {
            version if version > "2026-04-06" => Reply::error(400, "InvalidHeaderValue"),
            _ if request.is_housekeeping() => Reply::housekeeping(request),
            DEFAULT => Reply::status(200),
            _ => Reply::status(status),
        },
    )
}

fn requests_at(mock: &Mock, version: &str) -> usize {
    let requests = mock.requests().into_iter();
    requests
        .filter(|request| request.header("x-ms-version") == Some(version))
        .count()
}

#[test]
fn a_newer_case_runs_at_its_own_version_if_the_endpoint_accepts_that() {
    let (sandbox, mock) = (four_cases(), endpoint(200));
    let ended = sandbox.run(&mock.url, &[]).exits(0);
    assert_eq!(ended.each("api_version"), [DEFAULT, NEWER, NEWER, NEWEST]);
    ended
        .has_outcomes(&["pass", "pass", "pass", "skipped"])
        .says("needs API version 2026-10-06, which the endpoint does not accept");
    // One question, and three requests for each case that runs.
    assert_eq!([NEWER, NEWEST].map(|at| requests_at(&mock, at)), [7, 1]);
    assert!(!sandbox.read("reports/latest/junit.xml").contains("@2"));
}

#[test]
fn the_endpoint_is_asked_only_for_a_case_that_needs_it() {
    let (sandbox, mock) = (four_cases(), endpoint(200));
    sandbox.run(&mock.url, &["own/a"]).exits(0);
    let named = sandbox.run(&mock.url, &["--api-version", DEFAULT]);
    named.has_outcomes(&["pass", "skipped", "skipped", "skipped"]);
    let dry = sandbox.run(&mock.url, &["--dry-run"]).exits(0);
    dry.says("3 of them would run at a version after 2023-11-03");
    assert_eq!([NEWER, NEWEST].map(|at| requests_at(&mock, at)), [0, 0]);
}

#[test]
fn latest_is_the_newest_that_both_know() {
    let ended = four_cases().run(&endpoint(200).url, &["--api-version", "latest"]);
    assert_eq!(ended.each("api_version"), ["2026-04-06"; 4]);
    ended
        .has_outcomes(&["pass", "pass", "pass", "skipped"])
        .says("at API version 2026-04-06");
}

#[test]
fn a_rerun_keeps_each_cases_version() {
    let sandbox = four_cases();
    let failed = sandbox.run(&endpoint(404).url, &[]).exits(1);
    failed.says("--api-version 2025-01-05 --exact");
    let ended = sandbox.run(&endpoint(200).url, &["--rerun", "reports/latest"]);
    assert_eq!(ended.each("api_version"), [NEWER, NEWER]);
    ended.has_outcomes(&["pass", "pass"]);
}

#[test]
fn shards_with_different_own_versions_merge_into_the_whole_run() {
    let (sandbox, mock) = (four_cases(), endpoint(200));
    for (shard, out) in [("1/2", "one"), ("2/2", "two"), ("1/1", "whole")] {
        let arguments = ["--shard", shard, "--out", out];
        sandbox.run(&mock.url, &arguments).exits(0);
    }
    let merge = ["merge", "one", "two", "--out", "merged"];
    sandbox.blobspec(&merge).exits(0);
    let compared = sandbox.blobspec(&["diff", "merged", "whole"]);
    compared.exits(0).says("No differences in 4 cases");
}

#[test]
fn a_baseline_of_the_first_release_raises_no_alarm_until_it_has_seen_the_case() {
    let (sandbox, mock) = (four_cases(), endpoint(404));
    sandbox.write("known.yaml", "format: 1\ncases: []\n");
    let run = |mock: &Mock, more: &[&str]| {
        sandbox.run(&mock.url, &[&["--baseline", "known.yaml"], more].concat())
    };
    run(&mock, &[]).exits(0).says("to review");
    run(&mock, &["--api-version", "2025-05-05"]).exits(1);
    run(&mock, &["own/b", "--update-baseline"]).exits(0);
    assert!(
        sandbox
            .read("known.yaml")
            .contains("api_version: 2025-01-05")
    );
    run(&mock, &["own/c"]).exits(0).says("to review");
    run(&mock, &["--update-baseline"]).exits(0);
    assert!(!sandbox.read("known.yaml").contains("- own/"));
    run(&endpoint(200), &[]).exits(1);
}

#[test]
fn an_essential_run_finds_out_whether_each_clients_version_is_accepted() {
    let sandbox = Sandbox::new();
    let clients = |target: &[&str]| {
        let arguments = [&["run", "--tag", "essential"], target].concat();
        let text = sandbox.blobspec(&arguments).text();
        let report = sandbox.read("reports/latest/report.json");
        let report: serde_json::Value = serde_json::from_str(&report).unwrap();
        (report["clients"].as_array().unwrap().clone(), text)
    };
    let (sound, text) = clients(&["--builtin"]);
    assert!(sound.len() == 8 && sound.iter().all(|client| client["verdict"] == "works"));
    assert!(
        text.contains("works    Python SDK, JavaScript SDK"),
        "{text}"
    );

    let mock = endpoint(200);
    let (older, text) = clients(&["--endpoint", &mock.url, "--fail-fast"]);
    for client in older {
        let is_too_new = client["api_version"].as_str().unwrap() > "2026-04-06";
        assert_eq!(client["api_version_accepted"], !is_too_new);
        assert!(client["verdict"] != "works");
        assert!(!is_too_new || client["verdict"] == "breaks");
    }
    assert!(text.contains("sends API version 2026-10-06, which is refused"));
}

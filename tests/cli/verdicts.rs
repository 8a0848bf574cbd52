//! Retries, polls, repeats and `unchanged` give neither a false pass nor a false alarm.

use std::collections::BTreeSet;
use std::sync::atomic::{AtomicUsize, Ordering};

use crate::support::{GET_BLOB, Mock, Reply, Sandbox, Serve};

/// Answers the nth request for a blob, counted from 0.
fn in_turn(answer: impl Fn(usize) -> Reply + Send + Sync + 'static) -> Mock {
    let count = AtomicUsize::new(0);
    Mock::for_blobs(move |_| answer(count.fetch_add(1, Ordering::SeqCst)))
}

fn containers_used(mock: &Mock) -> usize {
    let targets = mock
        .blob_requests()
        .into_iter()
        .map(|request| request.target);
    targets.collect::<BTreeSet<_>>().len()
}

#[test]
fn a_busy_server_gets_the_request_again_and_a_500_gets_the_case_again() {
    for (status, code, containers) in [(503, "ServerBusy", 1), (500, "InternalError", 3)] {
        let mock = in_turn(move |n| {
            if n < 2 {
                Reply::error(status, code)
            } else {
                Reply::status(200)
            }
        });
        Sandbox::with_steps(GET_BLOB)
            .run(&mock.url, &[])
            .exits(0)
            .says("2 times")
            .says(code);
        assert_eq!(containers_used(&mock), containers);
        assert!(mock.containers().is_empty());
    }
}

#[test]
fn a_persistent_500_fails_and_a_persistent_503_is_an_error() {
    for (status, outcome, tries) in [(500, "fail", 3..4), (503, "error", 2..8)] {
        let mock = in_turn(move |_| Reply::status(status));
        Sandbox::with_steps(GET_BLOB)
            .run(&mock.url, &["--busy-timeout", "0.5"])
            .has_outcomes(&[outcome]);
        assert!(tries.contains(&mock.blob_requests().len()));
    }
}

#[test]
fn a_passing_fault_in_one_concurrent_step_does_not_fail_the_others() {
    let is_first = std::sync::atomic::AtomicBool::new(true);
    let seen = AtomicUsize::new(0);
    // The first attempt's `blob` is wrong only because its rival met a 500.
    let mock = Mock::for_blobs(move |request| match request.name() {
        "blob" if is_first.swap(false, Ordering::SeqCst) => Reply::status(412),
        "rival" if seen.fetch_add(1, Ordering::SeqCst) == 0 => Reply::status(500),
        _ => Reply::status(200),
    });
    let step = format!(
        "{{concurrent: [{GET_BLOB}, {}]}}",
        GET_BLOB.replace("blob", "rival")
    );
    Sandbox::with_steps(&step).run(&mock.url, &[]).exits(0);
}

#[test]
fn a_poll_ends_with_its_condition_or_its_deadline() {
    let poll = |within| {
        GET_BLOB.replace(
            "expect",
            &format!("until: {{headers: {{x-state: done}}}}, within: {within}, expect"),
        )
    };
    let state = |is_done| Reply::new(200, if is_done { "x-state: done\r\n" } else { "" }, "");
    let mock = in_turn(move |n| state(n == 3));
    Sandbox::with_steps(&poll("60s"))
        .run(&mock.url, &[])
        .exits(0);
    let ended = Sandbox::with_steps(&poll("200ms")).run(&mock.url, &[]);
    ended.has_outcomes(&["fail"]).says("done within 0.2 s");
    let gone = in_turn(|_| Reply::new(404, "x-state: done\r\n", ""));
    Sandbox::with_steps(&poll("60s"))
        .run(&gone.url, &[])
        .has_outcomes(&["fail"]);
}

#[test]
fn every_answer_of_a_repeat_counts() {
    let run = |keys: &str, answer: fn(usize) -> Reply| {
        let step = format!("{{request: 'GET /${{container}}/b', repeat: 6, parallel: 3, {keys}}}");
        Sandbox::with_steps(&step).run(&in_turn(answer).url, &[])
    };
    let one_refusal = |n| Reply::status(if n == 2 { 412 } else { 200 });
    run("expect: {status: 200}", one_refusal).has_outcomes(&["fail"]);
    run("tally: {200: 5, 412: 1}", one_refusal).exits(0);
    run("tally: {200: 1, 412: 5}", one_refusal)
        .exits(1)
        .says("5 x 200");
    let distinct = "distinct: etag, expect: {status: 200}";
    run(distinct, |n| Reply::new(200, &format!("etag: {n}\r\n"), "")).exits(0);
    run(distinct, |n| {
        Reply::new(200, &format!("etag: {}\r\n", n % 5), "")
    })
    .exits(1);
    run(distinct, |_| Reply::status(200)).exits(1);
}

#[test]
fn each_step_has_the_index_of_its_own_repeat() {
    let mock = Mock::for_blobs(|request| Reply::new(200, "", &request.name()[1..]));
    let get = |name: &str, keys: &str| {
        format!(
            "{{request: 'GET /${{container}}/{name}${{index}}', {keys} expect: {{status: 200, body: '${{index}}'}}}}"
        )
    };
    let concurrent = format!(
        "{{concurrent: [{}, {}]}}",
        get("a", "repeat: 3,"),
        get("b", "")
    );
    let nested = format!("{{repeat: 3, steps: [{}]}}", get("c", ""));
    let steps = format!(
        "{{repeat: 2, steps: [{concurrent}, {nested}, {}]}}",
        get("d", "")
    );
    Sandbox::with_steps(&steps).run(&mock.url, &[]).exits(0);
    let mut names: Vec<_> = mock
        .blob_requests()
        .iter()
        .map(|r| r.name().to_owned())
        .collect();
    names.sort();
    assert_eq!(
        names.join(" "),
        "a0 a0 a1 a1 a2 a2 b0 b1 c0 c0 c1 c1 c2 c2 d0 d1"
    );
}

#[test]
fn unchanged_notices_each_kind_of_change() {
    let changes = [
        ("etag", "PUT ${blob.path}?comp=metadata"),
        ("snapshots", "PUT ${blob.path}?comp=snapshot"),
        ("blocks", "PUT ${blob.path}?comp=block&blockid=YmxvY2stMDAx"),
        ("status", "DELETE ${blob.path}"),
    ];
    let (serve, sandbox) = (Serve::start(&[]), Sandbox::new());
    for (fact, line) in changes {
        let body = if fact == "blocks" { "x" } else { "''" };
        sandbox.write("own.yaml", &format!(
            "cases: [{{id: a, title: A case, given: {{blob: {{block_blob: {{blocks: [abc]}}}}}},
                steps: [{{request: '{line}', body: {body}, expect: {{status: 2xx, unchanged: [blob]}}}}]}}]"
        ));
        let ended = sandbox.run(&serve.url, &[]).has_outcomes(&["fail"]);
        ended.says(&format!("unchanged blob: {fact}"));
    }
}

#[test]
fn a_fixture_that_cannot_be_seen_is_not_unchanged() {
    // It takes every write, and then knows of no blob.
    let mock =
        Mock::for_blobs(|request| Reply::status(if request.method == "PUT" { 201 } else { 404 }));
    let sandbox = Sandbox::new();
    sandbox.write(
        "own.yaml",
        "cases: [{id: a, title: A case, given: {blob: {append_blob: {content: abc}}},
            steps: [{request: 'DELETE ${blob.path}', expect: {status: 404, unchanged: [blob]}}]}]",
    );
    sandbox.run(&mock.url, &[]).has_outcomes(&["blocked"]);
}

#[test]
fn a_refusal_whose_control_is_refused_too_is_blocked() {
    let step = "{request: 'GET /${container}/b', headers: {if-match: x}, expect: {status: 412}, control: {omit: [if-match]}}";
    let ended = Sandbox::with_steps(step).run(&in_turn(|_| Reply::status(412)).url, &[]);
    ended.has_outcomes(&["blocked"]).says("the control");
}

#[test]
fn a_wrong_refusal_is_unsupported_only_where_the_operation_is_lacking() {
    let sandbox = Sandbox::new();
    let step = "{request: 'PUT /${container}/missing?comp=snapshot', expect: {status: 404}}";
    sandbox.write(
        "own.yaml",
        &format!("operation: snapshot-blob\ncases: [{{id: a, title: A, steps: [{step}]}}, {{id: b, title: B, steps: [{step}]}}]"),
    );
    for (status, outcome) in [(501, "unsupported"), (409, "fail")] {
        let mock = Mock::for_blobs(move |request| match request.name() {
            "missing" => Reply::status(400),
            _ if request.target.contains("comp=snapshot") => Reply::status(status),
            _ => Reply::new(201, "etag: \"1\"\r\n", ""),
        });
        sandbox
            .run(&mock.url, &["--jobs", "1"])
            .has_outcomes(&[outcome; 2]);
        assert!(mock.containers().is_empty());
    }
}

#[test]
fn waiting_cases_share_one_job_without_deadlock() {
    let mock = in_turn(|n| Reply::status(if n % 3 == 0 { 200 } else { 404 }));
    let poll = "{request: 'GET /${container}/b', until: {status: 200}}";
    let steps = format!("{{wait: 20ms}}, {{concurrent: [{poll}, {poll}, {poll}]}}, {{wait: 1ms}}");
    let ended = Sandbox::with_copies(6, &steps).run(&mock.url, &["--jobs", "1"]);
    ended.exits(0).has_outcomes(&["pass"; 6]);
}

#[test]
fn an_error_code_is_demanded_only_where_the_version_can_carry_one() {
    let mock = Mock::for_blobs(|request| Reply::status(request.name().parse().unwrap()));
    let cases =
        [("a", "GET", 304), ("b", "HEAD", 404), ("c", "GET", 404)].map(|(id, method, status)| {
            let expect = format!("{{status: {status}, error_code: Some}}");
            (
                id,
                format!("{{request: '{method} /${{container}}/{status}', expect: {expect}}}"),
            )
        });
    let run = |version| Sandbox::with_cases(&cases).run(&mock.url, &["--api-version", version]);
    run("2017-04-17").has_outcomes(&["pass", "pass", "fail"]);
    run("2017-07-29").has_outcomes(&["fail"; 3]);
}

#[test]
fn a_step_that_expects_only_a_body_needs_a_success() {
    let sandbox = Sandbox::with_steps("{request: 'GET /${container}/blob', expect: {body: hello}}");
    for (status, outcome) in [(206, "pass"), (404, "fail")] {
        let mock = Mock::for_blobs(move |_| Reply::new(status, "", "hello"));
        sandbox.run(&mock.url, &[]).has_outcomes(&[outcome]);
    }
}

#[test]
fn an_effect_that_differs_points_to_the_users_step() {
    let run = |more: &str| {
        let sandbox = Sandbox::with_steps(GET_BLOB);
        let step = format!("request: example, body: '<Tags><TagSet/></Tags>'{more}");
        let case = format!("- id: a\n  title: T\n  steps:\n  - {{{step}}}");
        sandbox.write(
            "own.yaml",
            &format!("operation: set-blob-tags\ncases:\n{case}"),
        );
        sandbox.blobspec(&["run", "--builtin", "--cases", "own.yaml"])
    };
    run("")
        .exits(1)
        .says("own.yaml:6")
        .says("effect, at specs/set-blob-tags.yaml:")
        .says("`effect: false`");
    run(", effect: false").exits(0);
}

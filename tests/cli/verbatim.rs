//! Steps with `verbatim: true`.

use crate::support::{Mock, Reply, Sandbox};

const READ: &str = "{request: 'GET /${container}/a', verbatim: true,
    expect: {status: 200, headers: {x-ms-meta-MixedCase: one, ETag: e}}}";

#[test]
fn only_a_verbatim_step_sends_its_path_and_names_as_written() {
    let mock = Mock::for_blobs(|_| Reply::status(201));
    let sandbox = Sandbox::with_steps(
        r"{request: 'PUT /${container}/a/./b/../c\d', headers: {X-Ms-Meta-Ab: 1}, verbatim: true, setup: true},
          {request: 'PUT /${container}/a', headers: {X-Ms-Meta-Ab: 2}, expect: {status: 201}}",
    );
    sandbox.run(&mock.url, &[]).exits(0);
    let requests = mock.blob_requests();
    assert!(requests[0].target.ends_with(r"/a/./b/../c\d"));
    assert_eq!(requests[0].header("X-Ms-Meta-Ab"), Some("1"));
    assert_eq!(requests[1].header("x-ms-meta-ab"), Some("2"));
    let shown = sandbox.blobspec(&["show", "own/case", "--cases", "own.yaml"]);
    shown.exits(0).says("X-Ms-Meta-Ab: 1").says("(verbatim");
}

#[test]
fn only_a_verbatim_step_judges_the_case_of_metadata_names() {
    let answering = |name: &'static str| {
        Mock::for_blobs(move |_| Reply::new(200, &format!("{name}: one\r\netag: e\r\n"), ""))
    };
    let (kept, lowered) = (
        answering("X-Ms-Meta-MixedCase"),
        answering("x-ms-meta-mixedcase"),
    );
    Sandbox::with_steps(READ).run(&kept.url, &[]).exits(0);
    let ended = Sandbox::with_steps(READ).run(&lowered.url, &[]).exits(1);
    ended.says("case of header x-ms-meta-mixedcase");
    let ordinary = Sandbox::with_steps(&READ.replace("true", "false"));
    ordinary.run(&lowered.url, &[]).exits(0);
}

#[test]
fn a_path_that_could_leave_the_container_stops_the_run_before_any_request() {
    let mock = Mock::agreeable();
    let step = "{request: 'PUT /${container}/../theirs/a', verbatim: true, setup: true}";
    let sandbox = Sandbox::with_steps(&format!("{step}, {READ}"));
    let ended = sandbox.run(&mock.url, &[]).exits(2);
    ended.says("--allow-outside-writes");
    assert!(mock.requests().is_empty());
}

#[test]
fn a_broken_answer_is_tried_again_and_ends_as_an_error() {
    for (bytes, words) in [
        (&b"nonsense\r\n\r\n"[..], "not valid HTTP"),
        (
            b"HTTP/1.1 200 OK\r\ncontent-length: 9\r\n\r\nabc",
            "connection was lost",
        ),
    ] {
        let mock = Mock::for_blobs(move |_| Reply::then_close(bytes));
        let ended = Sandbox::with_steps(READ).run(&mock.url, &[]);
        ended.has_outcomes(&["error"]).says(words);
        assert_eq!(mock.blob_requests().len(), 3);
    }
}

#[test]
fn a_silent_endpoint_times_out() {
    let mock = Mock::for_blobs(|_| Reply::hang());
    let ended = Sandbox::with_steps(READ).run(&mock.url, &["--timeout", "1"]);
    ended.has_outcomes(&["error"]).says("time-out");
}

#[test]
fn behind_a_proxy_the_case_is_skipped() {
    // The mock is proxy and endpoint at once. No loopback address goes through a proxy, and 0.0.0.0 is none.
    let proxy = Mock::agreeable();
    let address = proxy.url.rsplit_once('/').unwrap().0;
    let sandbox = Sandbox::with_steps(READ)
        .set("HTTP_PROXY", address)
        .set("NO_PROXY", "");
    let sandbox = sandbox.set("BLOBSPEC_ACCOUNT_KEY", "a2V5IGZvciBhIG1vY2s=");
    let ended = sandbox.run(&proxy.url.replace("127.0.0.1", "0.0.0.0"), &[]);
    ended.has_outcomes(&["skipped"]);
    assert!(
        sandbox
            .read("reports/latest/report.json")
            .contains("no proxy")
    );
    assert!(proxy.blob_requests().is_empty());
}

#[test]
fn only_a_verbatim_step_holds_its_body_back_until_100_continue() {
    // The mock never sends one.
    let mock = Mock::for_blobs(|_| Reply::status(201));
    let step = "{request: 'PUT /${container}/a', headers: {expect: 100-continue}, body: abc,
        verbatim: true, expect: {status: 201}}";
    let ordinary = Sandbox::with_steps(&step.replace("true", "false"));
    ordinary.run(&mock.url, &[]).exits(0);
    let ended = Sandbox::with_steps(step).run(&mock.url, &["--timeout", "1"]);
    ended.exits(1).says("no complete answer");
}

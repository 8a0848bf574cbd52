//! An endpoint that fails every request has stopped. One that fails some has a fault.

use std::sync::atomic::{AtomicBool, AtomicUsize, Ordering::SeqCst};

use crate::support::{GET_BLOB, Mock, Reply, Sandbox, Serve};

const UPDATE: [&str; 3] = ["--baseline", "known.yaml", "--update-baseline"];

/// Gives `status` to that many requests, from the one for the blob `trigger` on. Otherwise it has no blob.
fn failing(status: u16, requests: usize) -> Mock {
    let (has_begun, failed) = (AtomicBool::new(false), AtomicUsize::new(0));
    Mock::for_all(move |request| {
        let is_trigger = request.name() == "trigger";
        let is_out = has_begun.fetch_or(is_trigger, SeqCst) || is_trigger;
        match request.is_housekeeping() {
            _ if is_out && failed.fetch_add(1, SeqCst) < requests => Reply::status(status),
            true => Reply::housekeeping(request),
            false => Reply::status(404),
        }
    })
}

fn three_cases() -> Sandbox {
    let trigger = "{request: 'PUT /${container}/trigger', expect: {status: 404}}";
    Sandbox::with_cases(&[("a", GET_BLOB), ("b", trigger), ("c", GET_BLOB)])
}

#[test]
fn an_outage_stops_the_run_and_reaches_no_baseline() {
    std::thread::scope(|scope| {
        for status in [429, 500, 501, 502, 503, 504] {
            scope.spawn(move || {
                let sandbox = three_cases();
                sandbox.run(&failing(status, 0).url, &UPDATE).exits(0);
                let baseline = sandbox.read("known.yaml");
                let arguments = [&UPDATE[..], &["--jobs", "1", "--busy-timeout", "1"]].concat();
                let ended = sandbox.run(&failing(status, usize::MAX).url, &arguments);
                ended
                    .exits(1)
                    .has_outcomes(&["fail", "error", "error"])
                    .says("Stopped early");
                assert_eq!(sandbox.read("known.yaml"), baseline, "{status}");
            });
        }
    });
}

#[test]
fn a_short_outage_is_waited_out() {
    for status in [429, 500, 501, 502, 503] {
        let ended = three_cases().run(&failing(status, 8).url, &["--jobs", "1"]);
        ended.has_outcomes(&["fail", "pass", "fail"]);
    }
}

#[test]
fn a_container_that_an_outage_kept_is_removed_at_the_end() {
    let (serve, deletes) = (Serve::start(&[]), AtomicUsize::new(0));
    let proxy = Mock::before(&serve, move |request, pass_on| {
        // The first is the preflight's.
        match request.method == "DELETE" && (1..5).contains(&deletes.fetch_add(1, SeqCst)) {
            true => Reply::status(502),
            false => pass_on(),
        }
    });
    let sandbox = Sandbox::with_steps(&GET_BLOB.replace("200", "404"));
    sandbox.run(&proxy.url, &[]).exits(0);
    assert!(serve.containers().is_empty());
}

#[test]
fn a_5xx_for_one_case_fails_it_even_where_missing_containers_get_one_too() {
    for status in [500, 502] {
        let has_begun = AtomicBool::new(false);
        let mock = Mock::for_all(move |request| match request.method.as_str() {
            _ if request.name() == "blob" => {
                has_begun.store(true, SeqCst);
                Reply::status(status)
            }
            "DELETE" if has_begun.swap(false, SeqCst) => Reply::status(500),
            _ => Reply::housekeeping(request),
        });
        let ended = Sandbox::with_steps(GET_BLOB)
            .run(&mock.url, &[])
            .has_outcomes(&["fail"]);
        assert!(ended.report["run"]["stopped"].is_null());
    }
}

#[test]
fn a_write_is_sent_again_only_if_the_answer_says_that_it_was_not_carried_out() {
    for (status, code) in [
        (503, ""),
        (429, ""),
        (502, ""),
        (504, ""),
        (503, "ServerBusy"),
    ] {
        let (serve, is_first) = (Serve::start(&[]), AtomicBool::new(true));
        let proxy = Mock::before(&serve, move |request, pass_on| {
            match request.target.contains("comp=appendblock") && is_first.swap(false, SeqCst) {
                true if code.is_empty() => (pass_on(), Reply::status(status)).1,
                true => Reply::error(status, code),
                false => pass_on(),
            }
        });
        let steps = "{request: 'PUT /${container}/log', headers: {x-ms-blob-type: AppendBlob}, setup: true},
            {request: 'PUT /${container}/log?comp=appendblock', body: once, expect: {status: 201}},
            {request: 'GET /${container}/log', expect: {body: once}}";
        let ended = Sandbox::with_steps(steps).run(&proxy.url, &[]).exits(0);
        ended.says(if code.is_empty() {
            "started the case again"
        } else {
            "sent the request again"
        });
    }
}

#[test]
fn a_429_is_no_verdict_unless_the_case_asks_for_it() {
    let mock = Mock::for_blobs(|_| Reply::status(429));
    let (write, asks) = (
        GET_BLOB.replace("GET", "PUT"),
        GET_BLOB.replace("200", "429"),
    );
    let sandbox = Sandbox::with_cases(&[("a", GET_BLOB), ("b", &write), ("c", &asks)]);
    let ended = sandbox.run(&mock.url, &["--busy-timeout", "0.5"]);
    ended
        .has_outcomes(&["error", "error", "pass"])
        .says("still busy (429)");
}

#[test]
fn a_case_is_unfinished_if_the_run_stops_before_its_operation_is_probed() {
    let snapshots = AtomicUsize::new(0);
    let serve = Serve::start(&[]);
    let proxy = Mock::before(&serve, move |request, pass_on| {
        let is_snapshot = request.target.contains("comp=snapshot");
        match snapshots.fetch_add(is_snapshot.into(), SeqCst) {
            0 if is_snapshot => Reply::status(400),
            0 => pass_on(),
            _ => Reply::status(502),
        }
    });
    let arguments = [
        "run",
        "snapshot-blob/if-match-stale",
        "--exact",
        "--busy-timeout",
        "0.5",
    ];
    let ended = Sandbox::new().blobspec(&[&arguments[..], &["--endpoint", &proxy.url]].concat());
    ended.exits(1).has_outcomes(&["error"]);
}

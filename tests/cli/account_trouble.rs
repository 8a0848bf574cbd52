//! Trouble with the credential or a busy account is waited out, or ends the run with one message.

use std::sync::atomic::{AtomicBool, AtomicUsize, Ordering::SeqCst};
use std::sync::{Arc, Mutex, OnceLock};
use std::time::{Duration, Instant, SystemTime};

use base64::prelude::*;

use crate::support::{GET_BLOB, Mock, Reply, Request, Sandbox, account_sas};

fn usual(request: &Request) -> Reply {
    match request.is_housekeeping() {
        true => Reply::housekeeping(request),
        false => Reply::status(200),
    }
}

fn is_step(request: &Request) -> bool {
    request.name() == "blob"
}

fn unix_seconds() -> u64 {
    SystemTime::UNIX_EPOCH.elapsed().unwrap().as_secs()
}

fn expired() -> Reply {
    let body = "<Error><Code>InvalidAuthenticationInfo</Code><Message>No.</Message>\
        <AuthenticationErrorDetail>The token is expired.</AuthenticationErrorDetail></Error>";
    Reply::new(401, "", body)
}

/// Prints `token-1`, then `token-2`, and so on, each with the JSON that `more` adds.
#[cfg(unix)]
fn counting_command(more: &str) -> String {
    format!(r#"echo >>runs; echo "{{\"accessToken\": \"token-$(grep -c '' runs)\"{more}}}""#)
}

#[cfg(unix)]
#[test]
fn a_token_is_fetched_again_after_a_401_and_stays_out_of_the_reports() {
    let steps = AtomicUsize::new(0);
    let mock = Mock::for_all(move |request| {
        let token = request.header("authorization").unwrap();
        match steps.fetch_add(is_step(request).into(), SeqCst) {
            5.. if token.ends_with("token-1") => expired(),
            _ if is_step(request) => Reply::new(200, &format!("x-echo: {}\r\n", &token[7..]), ""),
            _ => usual(request),
        }
    });
    let sandbox = Sandbox::with_copies(40, GET_BLOB);
    sandbox
        .run(&mock.url, &["--token-command", &counting_command("")])
        .exits(0);
    assert_eq!(
        (sandbox.read("runs").len(), mock.containers().len()),
        (2, 0)
    );
    assert!(
        sandbox
            .reports()
            .iter()
            .all(|(_, text)| !text.contains("token-2"))
    );
}

#[cfg(unix)]
#[test]
fn a_token_is_fetched_again_before_it_expires() {
    let mock = Mock::agreeable();
    let sandbox = Sandbox::with_steps(&format!("{{wait: 2100ms}}, {GET_BLOB}"));
    let command = counting_command(r#", \"expires_on\": $(($(date +%s) + 4))"#);
    sandbox
        .run(&mock.url, &["--token-command", &command])
        .exits(0);
    let step = mock.requests().into_iter().find(is_step).unwrap();
    assert_ne!(step.header("authorization"), Some("Bearer token-1"));
}

#[cfg(unix)]
#[test]
fn a_renewal_that_hangs_holds_up_neither_the_cases_nor_the_clean_up() {
    let mock = Mock::for_all(|request| match is_step(request) {
        true => Reply::hang(),
        false => usual(request),
    });
    let sandbox = Sandbox::with_steps(&format!("{{wait: 2100ms}}, {GET_BLOB}"));
    let first = counting_command(r#", \"expires_on\": $(($(date +%s) + 4))"#);
    // It ends with the sandbox, and the test would never end if the run waited for it.
    let command = format!("while [ -e runs ]; do sleep 1; done; {first}");
    let child = sandbox.start(&mock.url, &["--token-command", &command]);
    mock.wait_for(1, is_step);
    crate::interrupts::signal(&child, "TERM");
    sandbox.finish(child).exits(130);
    assert_eq!(mock.containers(), [""; 0]);
}

#[test]
fn a_credential_that_dies_stops_the_run_and_names_what_is_left() {
    for credential in [
        ["--bearer-token", "a.b.c"],
        ["--sas-token", &account_sas("rwdxlact")],
        ["--account-key", "a2V5"],
    ] {
        let (steps, left) = (AtomicUsize::new(0), Arc::new(Mutex::new(Vec::new())));
        let exists = left.clone();
        let mock = Mock::for_all(move |request| {
            if steps.fetch_add(is_step(request).into(), SeqCst) >= 40 {
                return expired();
            }
            match (request.method.as_str(), request.is_housekeeping()) {
                ("PUT", true) => exists.lock().unwrap().push(request.name().to_owned()),
                ("DELETE", true) => exists.lock().unwrap().retain(|name| name != request.name()),
                _ => {}
            }
            usual(request)
        });
        let ended = Sandbox::with_copies(200, GET_BLOB)
            .run(&mock.url, &credential)
            .exits(1);
        assert!(
            ended
                .each("outcome")
                .iter()
                .all(|outcome| ["pass", "error"].contains(outcome))
        );
        assert_eq!(
            ended.stdout.matches("The token is expired.").count(),
            1,
            "{}",
            ended.stdout
        );
        let left = left.lock().unwrap();
        assert!(!left.is_empty() && left.iter().all(|name| ended.stdout.contains(name)));
        ended.says(&format!(
            "blobspec clean --older-than 0 --endpoint {}",
            mock.url
        ));
    }
}

#[test]
fn a_run_stops_while_its_credential_can_still_clean_up() {
    let claims = BASE64_URL_SAFE_NO_PAD.encode(format!(r#"{{"exp": {}}}"#, unix_seconds() + 12));
    let sas = "sv=2023-11-03&sp=rwdxlact&se=2001-01-01T00:00:00Z&sig=c2lnbmF0dXJl";
    for (credential, message) in [
        (
            ["--bearer-token", &format!("a.{claims}.c")],
            "give --token-command",
        ),
        (["--sas-token", sas], "the SAS expires at 2001"),
    ] {
        let mock = Mock::agreeable();
        let sandbox = Sandbox::with_steps(&format!("{{wait: 2100ms}}, {GET_BLOB}"));
        sandbox
            .run(&mock.url, &credential)
            .exits(1)
            .has_outcomes(&["error"])
            .says(message);
        assert_eq!(mock.containers(), [""; 0]);
    }
}

/// From the first step on, every request is refused as busy for that long. Counts those.
fn throttled(time: Duration) -> (Mock, Arc<AtomicUsize>) {
    let (since, refused) = (OnceLock::new(), Arc::new(AtomicUsize::new(0)));
    let count = refused.clone();
    let mock = Mock::for_all(move |request| {
        let since = if is_step(request) {
            Some(since.get_or_init(Instant::now))
        } else {
            since.get()
        };
        match since.is_some_and(|since| since.elapsed() < time) {
            true => {
                count.fetch_add(1, SeqCst);
                Reply::error(503, "ServerBusy")
            }
            false => usual(request),
        }
    });
    (mock, refused)
}

fn assert_is_ridden_out(seconds: u64) {
    let (mock, refused) = throttled(Duration::from_secs(seconds));
    Sandbox::with_copies(200, GET_BLOB)
        .run(&mock.url, &[])
        .exits(0)
        .says("200 pass");
    // With no slowing down, each of the 32 jobs would go on asking.
    assert!(
        refused.load(SeqCst) as u64 <= 64 + 3 * seconds,
        "{refused:?}"
    );
    assert_eq!(mock.containers(), [""; 0]);
}

#[test]
fn throttling_slows_the_whole_run_down_and_is_waited_out() {
    assert_is_ridden_out(4);
}

#[test]
#[ignore = "takes over a minute"]
fn a_minute_of_throttling_is_waited_out() {
    assert_is_ridden_out(62);
}

#[test]
fn throttling_that_does_not_end_stops_the_run_and_clean_up_waits_on() {
    let (is_busy, deletes) = (AtomicBool::new(false), AtomicUsize::new(0));
    let mock = Mock::for_all(move |request| {
        let has_begun = is_busy.fetch_or(is_step(request), SeqCst) || is_step(request);
        match has_begun && deletes.fetch_add((request.method == "DELETE").into(), SeqCst) < 4 {
            true => Reply::error(503, "ServerBusy"),
            false => usual(request),
        }
    });
    let ended = Sandbox::with_copies(20, GET_BLOB)
        .run(&mock.url, &["--busy-timeout", "1.2", "--jobs", "1"]);
    let ended = ended
        .exits(1)
        .has_outcomes(&["error"; 20])
        .says("stayed busy for 1.2 s");
    assert_eq!(
        ended.report["run"]["leftover_containers"],
        serde_json::json!([])
    );
}

#[test]
fn a_case_that_throttling_held_up_starts_again_before_it_fails() {
    let steps = AtomicUsize::new(0);
    let mock = Mock::for_blobs(move |_| match steps.fetch_add(1, SeqCst) {
        0 => Reply::new(503, "retry-after: 3\r\n", ""),
        // As a lease that has run out meanwhile would make it.
        1 => Reply::status(412),
        _ => Reply::status(200),
    });
    Sandbox::with_steps(GET_BLOB).run(&mock.url, &[]).exits(0);
}

#[test]
fn a_busy_source_and_azures_own_time_out_are_no_verdict() {
    let at_source = |code| {
        format!(
            "x-ms-error-code: CannotVerifyCopySource\r\nx-ms-copy-source-error-code: {code}\r\n"
        )
    };
    for (status, headers) in [
        (400, at_source("ServerBusy")),
        (400, at_source("InternalError")),
        (400, at_source("OperationTimedOut")),
        (500, "x-ms-error-code: OperationTimedOut\r\n".to_owned()),
    ] {
        for (faults, patience, outcome) in [(3, "60", "pass"), (usize::MAX, "0.1", "error")] {
            let (steps, headers) = (AtomicUsize::new(0), headers.clone());
            let mock = Mock::for_blobs(move |_| match steps.fetch_add(1, SeqCst) < faults {
                true => Reply::new(status, &headers, ""),
                false => Reply::status(200),
            });
            Sandbox::with_steps(GET_BLOB)
                .run(&mock.url, &["--busy-timeout", patience])
                .has_outcomes(&[outcome]);
        }
    }
}

#[test]
#[ignore = "takes half a minute"]
fn azures_time_out_at_30_s_comes_before_ours() {
    let steps = AtomicUsize::new(0);
    let mock = Mock::for_blobs(move |_| match steps.fetch_add(1, SeqCst) {
        0 => {
            std::thread::sleep(Duration::from_millis(30_500));
            Reply::error(500, "OperationTimedOut")
        }
        _ => Reply::status(200),
    });
    let sandbox = Sandbox::with_steps(GET_BLOB);
    let ended = sandbox.run(&mock.url, &[]).exits(0);
    assert!(ended.report.to_string().contains("OperationTimedOut"));
}

#[test]
fn our_own_time_out_is_tried_again() {
    let steps = AtomicUsize::new(0);
    let mock = Mock::for_blobs(move |_| {
        if steps.fetch_add(1, SeqCst) == 0 {
            Reply::hang()
        } else {
            Reply::status(200)
        }
    });
    Sandbox::with_steps(GET_BLOB)
        .run(&mock.url, &["--timeout", "1"])
        .exits(0);
}

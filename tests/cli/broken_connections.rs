//! Endpoints that hang, drip, reset, close or die.

use std::io::Write;
use std::sync::atomic::{AtomicUsize, Ordering};
use std::time::Duration;

use crate::support::{Ended, GET_BLOB, Mock, Reply, Sandbox};

const UPLOAD: &str =
    "{request: 'PUT /${container}/blob', body: {zeros: 32MiB}, expect: {status: 413}}";

/// The fault hits one case, and leaves the other and the clean-up alone.
fn beside_a_sound_case(step: &str, fault: fn() -> Reply, arguments: &[&str]) -> Ended {
    let mock = Mock::for_blobs(move |request| match request.name() {
        "blob" => fault(),
        _ => Reply::status(200),
    });
    let sandbox = Sandbox::with_cases(&[("a", step), ("b", &GET_BLOB.replace("blob", "sound"))]);
    let ended = sandbox.run(&mock.url, arguments).exits(1);
    assert!(mock.containers().is_empty());
    ended.has_outcomes(&["error", "pass"])
}

#[test]
fn a_hang_ends_at_the_time_out() {
    beside_a_sound_case(GET_BLOB, Reply::hang, &["--timeout", "2"]).says("time-out of 2 s");
}

#[test]
fn a_drip_does_not_put_off_the_time_out() {
    let drip = || {
        Reply::script(|stream| {
            stream.write_all(b"HTTP/1.1 200 OK\r\ncontent-length: 99999999\r\n\r\n")?;
            loop {
                stream.write_all(b"x")?;
                std::thread::sleep(Duration::from_millis(20));
            }
        })
    };
    beside_a_sound_case(GET_BLOB, drip, &["--timeout", "2"]).says("time-out of 2 s");
}

#[test]
fn a_reset_or_an_answer_cut_short_is_a_lost_connection() {
    let faults: [fn() -> Reply; 5] = [
        Reply::reset,
        || Reply::then_close(b""),
        || Reply::then_close(b"HTTP/1.1 200 OK\r\ncontent-le"),
        || Reply::then_close(b"HTTP/1.1 200 OK\r\ncontent-length: 9\r\n\r\nabc"),
        || Reply::then_close(b"HTTP/1.1 200 OK\r\ntransfer-encoding: chunked\r\n\r\n3\r\nabc\r\n"),
    ];
    for fault in faults {
        let ended = beside_a_sound_case(GET_BLOB, fault, &[]).says("the connection was lost");
        assert_eq!(ended.cases()[0]["retries"].as_array().unwrap().len(), 2);
    }
}

#[test]
fn a_close_during_an_upload_is_a_lost_connection() {
    beside_a_sound_case(UPLOAD, || Reply::then_close(b""), &[]).says("the connection was lost");
}

#[test]
fn a_refusal_sent_before_the_upload_is_read_is_the_answer() {
    let mock =
        Mock::for_blobs(|_| Reply::then_close(b"HTTP/1.1 413 X\r\ncontent-length: 0\r\n\r\n"));
    let ended = Sandbox::with_copies(30, UPLOAD).run(&mock.url, &[]);
    ended.exits(0).has_outcomes(&["pass"; 30]);
}

#[test]
fn closing_each_idle_connection_fails_nothing() {
    // The worst moment for it: just as the next request arrives.
    let mock = Mock::for_all(|request| match request.earlier {
        0 if request.is_housekeeping() => Reply::housekeeping(request),
        0 => Reply::status(200),
        _ => Reply::then_close(b""),
    });
    let sandbox = Sandbox::with_copies(8, &[GET_BLOB; 5].join(", "));
    let ended = sandbox
        .run(&mock.url, &[])
        .exits(0)
        .has_outcomes(&["pass"; 8]);
    assert_eq!(
        ended.report["run"]["leftover_containers"],
        serde_json::json!([])
    );
}

#[test]
fn an_idle_connection_does_not_hold_a_servers_only_worker() {
    // A verbatim request has a connection of its own.
    let step = GET_BLOB.replace("expect", "verbatim: true, expect");
    Sandbox::with_steps(&step)
        .run(&Mock::with_one_worker().url, &[])
        .exits(0)
        .has_outcomes(&["pass"]);
}

#[test]
fn death_in_mid_run_is_one_message() {
    let answered = AtomicUsize::new(0);
    let mock = Mock::for_blobs(move |_| match answered.fetch_add(1, Ordering::SeqCst) {
        0..3 => Reply::status(200),
        _ => Reply::Die,
    });
    let ended = Sandbox::with_copies(200, GET_BLOB).run(&mock.url, &["--jobs", "1"]);
    let ended = ended.exits(1).says("3 pass").says("197 error");
    assert_eq!(ended.text().matches("stopped answering").count(), 1);
    assert!(ended.text().lines().count() < 20, "{}", ended.text());
}

#[test]
fn an_endpoint_that_freezes_ends_the_run_too() {
    let is_frozen = std::sync::atomic::AtomicBool::new(false);
    let mock = Mock::for_all(move |request| {
        let freezes = !request.is_housekeeping();
        match is_frozen.fetch_or(freezes, Ordering::SeqCst) || freezes {
            true => Reply::hang(),
            false => Reply::housekeeping(request),
        }
    });
    let ended =
        Sandbox::with_copies(200, GET_BLOB).run(&mock.url, &["--jobs", "2", "--timeout", "1.5"]);
    ended
        .exits(1)
        .says("stopped answering")
        .has_outcomes(&["error"; 200]);
    assert!(mock.blob_requests().len() <= 2);
}

//! Ctrl-C and SIGTERM.

use std::process::{Child, Command};

use crate::support::{GET_BLOB, Mock, Reply, Sandbox};

pub fn signal(child: &Child, name: &str) {
    signal_process(child.id(), name);
}

pub fn signal_process(id: u32, name: &str) {
    let command = format!("kill -{name} {id}");
    assert!(
        Command::new("sh")
            .args(["-c", &command])
            .status()
            .unwrap()
            .success()
    );
}

#[test]
fn containers_are_removed_and_the_report_is_written() {
    for name in ["INT", "TERM"] {
        let mock = Mock::for_blobs(|request| match request.name() {
            "blob" => Reply::status(200),
            _ => Reply::hang(),
        });
        let (hangs, waits) = (
            GET_BLOB.replace("blob", "x"),
            format!("{{wait: 10m}}, {GET_BLOB}"),
        );
        let cases = [
            ("a", GET_BLOB),
            ("b", &hangs),
            ("c", GET_BLOB),
            ("d", &waits),
        ];
        let sandbox = Sandbox::with_cases(&cases);
        let child = sandbox.start(&mock.url, &["--jobs", "1"]);
        mock.wait_for(1, |request| request.name() == "x");
        signal(&child, name);
        let ended = sandbox.finish(child).exits(130).says("interrupted");
        ended.has_outcomes(&["pass", "error", "error", "error"]);
        assert!(mock.containers().is_empty());
    }
}

#[test]
fn a_second_signal_gives_up_the_containers_and_not_the_report() {
    let mock = Mock::for_all(|request| match request.method.as_str() {
        "DELETE" if request.name().ends_with("-more") => Reply::hang(),
        _ if request.is_housekeeping() => Reply::housekeeping(request),
        _ => Reply::hang(),
    });
    let create = "{request: 'PUT /${container}-more?restype=container', setup: true}";
    let sandbox = Sandbox::with_steps(&format!("{create}, {GET_BLOB}"));
    let child = sandbox.start(&mock.url, &[]);
    mock.wait_for(1, |request| request.name() == "blob");
    signal(&child, "INT");
    mock.wait_for(2, |request| request.method == "DELETE");
    signal(&child, "INT");
    let ended = sandbox.finish(child).exits(130).has_outcomes(&["error"]);
    ended.says("blobspec clean").says("-more");
}

#[test]
fn an_interrupted_preflight_writes_a_report_too() {
    let (mock, sandbox) = (
        Mock::for_all(|_| Reply::hang()),
        Sandbox::with_steps(GET_BLOB),
    );
    let child = sandbox.start(&mock.url, &[]);
    mock.wait_for(1, |_| true);
    signal(&child, "INT");
    signal(&child, "TERM");
    sandbox.finish(child).exits(130).has_outcomes(&["error"]);
}

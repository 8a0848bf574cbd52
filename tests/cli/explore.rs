//! `blobspec explore`, on `serve` with a fault in front of it.

use std::collections::HashSet;
use std::sync::Mutex;
use std::sync::atomic::{AtomicUsize, Ordering};

use crate::support::{Ended, Mock, Reply, Request, Sandbox, Serve};

const OUT: [&str; 2] = ["--out", "reports/latest"];
const CASES: &str = "reports/latest/cases";

fn explore(sandbox: &Sandbox, url: &str, more: &[&str]) -> Ended {
    sandbox.blobspec(&[&["explore", "--endpoint", url], &OUT[..], more].concat())
}

fn path(request: &Request) -> String {
    request.target.split('?').next().unwrap().to_owned()
}

/// Once a blob has had a snapshot, Set Blob Metadata succeeds and does nothing.
fn forgetful(serve: &Serve) -> Mock {
    let snapshotted = Mutex::new(HashSet::new());
    Mock::before(serve, move |request, pass_on| {
        let mut snapshotted = snapshotted.lock().unwrap();
        if request.target.ends_with("comp=snapshot") && is_plain(request) {
            snapshotted.insert(path(request));
        }
        let is_lost = request.target.ends_with("comp=metadata")
            && request.header("x-ms-meta-first").is_some()
            && snapshotted.contains(&path(request));
        match is_lost && is_plain(request) {
            true => Reply::new(200, "etag: \"1\"\r\n", ""),
            false => pass_on(),
        }
    })
}

fn is_plain(request: &Request) -> bool {
    let is_guard = |name: &str| name.contains("if-") || name.contains("lease");
    !request.headers.iter().any(|(name, _)| is_guard(name))
}

fn files(sandbox: &Sandbox) -> Vec<String> {
    let entries = sandbox.path(CASES).read_dir().unwrap();
    let names = entries.map(|entry| entry.unwrap().file_name().into_string().unwrap());
    names.collect()
}

#[test]
fn a_finding_is_a_short_case_that_run_show_and_baselines_take() {
    let (serve, sandbox) = (Serve::start(&[]), Sandbox::new());
    let mock = forgetful(&serve);
    let accept = ["--baseline", "known.yaml", "--update-baseline"];
    let ended = explore(&sandbox, &mock.url, &["--seed", "1", "--sequences", "40"]).exits(1);
    let ended = ended.says("with --seed 1").says("Damages or misreads data");
    let ids = ended.each("id");
    let is_it = |id: &&&str| id.split('.').count() == 4 && id.contains(".metadata_");
    let id = ids.iter().find(is_it).unwrap_or_else(|| panic!("{ids:?}"));
    let title = ended.each("title")[ids.iter().position(|own| own == id).unwrap()];
    let blob = id.rsplit('_').next().unwrap();
    let writes = format!("Put Blob {blob}; Snapshot Blob {blob}; Set Blob Metadata {blob}");
    assert_eq!(
        title,
        format!("The metadata of {blob} matches the model after {writes}")
    );
    assert_eq!(files(&sandbox).len(), ids.len());
    assert!(serve.containers().is_empty());

    (sandbox.blobspec(&["show", id, "--cases", CASES]).exits(0)).says("comp=snapshot");
    sandbox
        .blobspec(&["run", "--builtin", "--cases", CASES])
        .exits(0);
    let run = ["run", "--endpoint", &mock.url, "--cases", CASES];
    let again = sandbox.blobspec(&run).exits(1);
    assert_eq!(again.each("outcome"), vec!["fail"; ids.len()]);
    sandbox.blobspec(&[&run[..], &accept].concat()).exits(0);

    // The baseline alone is enough, and the same sequences no longer meet the fault.
    std::fs::remove_dir_all(sandbox.path(CASES)).unwrap();
    let known = [
        "--baseline",
        "known.yaml",
        "--seed",
        "1",
        "--sequences",
        "8",
    ];
    assert_eq!(
        explore(&sandbox, &mock.url, &known).exits(0).each("id"),
        ids
    );
    (explore(&sandbox, &serve.url, &known).exits(1)).says("Baseline: fixed");
}

#[test]
fn a_seed_gives_the_same_requests_and_an_edited_finding_is_kept() {
    let (serve, sandbox) = (Serve::start(&[]), Sandbox::new());
    let writes = |seed| {
        let mock = Mock::before(&serve, |request, pass_on| {
            match request.target.ends_with("comp=seal") {
                true => Reply::error(400, "InvalidOperation"),
                false => pass_on(),
            }
        });
        let ended = explore(&sandbox, &mock.url, &["--seed", seed, "--sequences", "12"]);
        let sent = mock
            .blob_requests()
            .into_iter()
            .filter(|own| own.method == "PUT");
        let mut sent = Vec::from_iter(sent.map(|own| (own.name().to_owned(), own.body)));
        // A sequence that waits for a copy lets the next go on.
        sent.sort();
        (sent, ended)
    };
    let (first, _) = writes("1");
    let file = format!("{CASES}/{}", files(&sandbox)[0]);
    let edited = sandbox.read(&file) + "# Mine.\n";
    sandbox.write(&file, &edited);
    let (second, ended) = writes("1");
    assert!(first == second && first != writes("2").0);
    ended.says(&format!("Kept {file}"));
    assert_eq!(sandbox.read(&file), edited);
}

#[test]
fn what_the_endpoint_lacks_is_left_out_and_is_no_finding() {
    let serve = Serve::start(&[]);
    let mock = Mock::before(&serve, |request, pass_on| {
        match request.target.ends_with("comp=snapshot") {
            true => Reply::error(501, "NotImplemented"),
            false => pass_on(),
        }
    });
    let ended = explore(
        &Sandbox::new(),
        &mock.url,
        &["--seed", "1", "--sequences", "16"],
    );
    let ended = ended.exits(0).says("lacks of: Snapshot Blob.");
    ended.says("0 differences from the model, in 16 sequences");
    let requests = mock.blob_requests();
    let later = &requests[requests.len() - 200..];
    assert!(
        !later
            .iter()
            .any(|own| own.target.ends_with("comp=snapshot"))
    );
}

#[test]
fn an_endpoint_on_which_nothing_can_be_judged_is_not_green() {
    let mock = Mock::for_blobs(|_| Reply::error(501, "NotImplemented"));
    (explore(
        &Sandbox::new(),
        &mock.url,
        &["--seed", "1", "--sequences", "200"],
    )
    .exits(2))
    .says("lacks every request that could start a sequence");
    assert!(mock.containers().is_empty());
}

#[test]
fn the_cap_on_requests_holds() {
    let serve = Serve::start(&[]);
    let mock = Mock::before(&serve, |_, pass_on| pass_on());
    let ended = explore(
        &Sandbox::new(),
        &mock.url,
        &["--seed", "1", "--max-requests", "500"],
    );
    ended
        .exits(0)
        .says("at most 500 requests")
        .says("Ended at the cap");
    assert!((200..=500).contains(&mock.blob_requests().len()));
}

#[test]
fn a_difference_that_does_not_come_again_is_written_whole() {
    let (serve, count) = (Serve::start(&[]), AtomicUsize::new(0));
    let mock = Mock::before(&serve, move |request, pass_on| {
        match !request.is_housekeeping() && count.fetch_add(1, Ordering::Relaxed) == 30 {
            true => Reply::status(302),
            false => pass_on(),
        }
    });
    let ended = explore(
        &Sandbox::new(),
        &mock.url,
        &["--seed", "1", "--sequences", "2"],
    );
    let ended = ended.exits(1).says("did not come again");
    assert!(ended.has_outcomes(&["fail"]).each("id")[0].starts_with("explored/sequence-1-"));
}

#[test]
fn the_sequence_in_flight_is_written_out_when_the_endpoint_dies() {
    let (serve, sandbox) = (Serve::start(&[]), Sandbox::new());
    let mock = Mock::before(&serve, |request, pass_on| {
        match request.target.ends_with("comp=snapshot") {
            true => Reply::Die,
            false => pass_on(),
        }
    });
    let ended = explore(&sandbox, &mock.url, &["--seed", "1"])
        .exits(1)
        .says("stopped answering")
        .says("In flight, and written to");
    let id = ended.report["run"]["in_flight"][0].as_str().unwrap();
    let file = format!("{CASES}/{}.yaml", id.strip_prefix("explored/").unwrap());
    assert!(sandbox.read(&file).contains("comp=snapshot"));
    sandbox
        .blobspec(&["run", "--builtin", "--cases", CASES])
        .exits(0);
}

#[cfg(unix)]
#[test]
fn an_interrupt_removes_the_containers() {
    let (serve, sandbox) = (Serve::start(&[]), Sandbox::new());
    let mock = Mock::before(&serve, |_, pass_on| pass_on());
    let arguments = [
        "explore",
        "--endpoint",
        &mock.url,
        "--jobs",
        "4",
        OUT[0],
        OUT[1],
    ];
    let child = sandbox.command(&arguments).spawn().unwrap();
    mock.wait_for(50, |request| !request.is_housekeeping());
    crate::interrupts::signal(&child, "INT");
    sandbox
        .finish(child)
        .exits(130)
        .says("interrupted")
        .has_outcomes(&[]);
    assert!(serve.containers().is_empty());
}

#[test]
fn bad_arguments_are_refused() {
    let refused =
        |more: &[&str]| Sandbox::new().blobspec(&[&["explore", "--builtin"], more].concat());
    refused(&["--api-version", "2019-02-02"]).refuses("2020-04-08 or later");
    (refused(&["--max-requests", "5"]).exits(2)).says("no sequence was run");
    refused(&["--time", "60"]).exits(2).says("16s or 2m");
    refused(&["--time", "1s", "--sequences", "1"]).exits(2);
}

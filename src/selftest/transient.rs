//! Faults that pass are retried, and faults that stay are reported.

use super::layer::{DISCONNECT, Layer, layer};
use super::message::Response;
use super::run::{SUITE, run_alone};
use crate::protocol::operation::Operation;
use crate::report::model::{CaseResult, Outcome};
use crate::suite::case::Case;

/// An append shows it if a write is made twice.
fn run_append(endpoint: &Layer) -> CaseResult {
    let case = Case::of_example(&SUITE.specs["append-block-from-url"]).unwrap();
    run_alone(endpoint, &case).0
}

/// Gives `fault` for the first `times` appends. It `applies` them all the same, or not.
fn failing(times: usize, applies: bool, fault: Response) -> Layer {
    layer(move |behind, request| {
        let count = behind.recall("faults").unwrap_or_default();
        if request.operation() != Some(Operation::AppendBlockFromUrl) || count.len() >= times {
            return behind.send(request);
        }
        behind.note("faults", &format!("{count}x"));
        if applies {
            behind.send(request);
        }
        fault.clone()
    })
}

#[test]
fn a_busy_server_is_asked_again() {
    let result = run_append(&failing(2, false, Response::refusal(503, "ServerBusy")));
    assert_eq!(result.outcome, Outcome::Pass);
    assert_eq!(
        result.retries,
        ["503 ServerBusy: sent the request again"; 2]
    );
}

#[test]
fn a_write_that_may_have_happened_starts_the_case_again() {
    for fault in [
        Response::refusal(500, "OperationTimedOut"),
        Response {
            status: DISCONNECT,
            ..Response::default()
        },
    ] {
        let result = run_append(&failing(2, true, fault));
        assert_eq!((result.outcome, result.retries.len()), (Outcome::Pass, 2));
        assert!(result.retries[0].ends_with("started the case again in a new container"));
    }
}

#[test]
fn a_persistent_500_is_a_failure() {
    let result = run_append(&failing(
        usize::MAX,
        false,
        Response::refusal(500, "InternalError"),
    ));
    assert_eq!((result.outcome, result.retries.len()), (Outcome::Fail, 2));
    assert_eq!(result.mismatches[0].shown()[2], "500 InternalError");
}

#[test]
fn a_missing_operation_is_unsupported_at_once() {
    for fault in [
        Response::refusal(500, "APINotImplemented"),
        Response::refusal(501, "Whatever"),
    ] {
        let result = run_append(&failing(usize::MAX, false, fault));
        assert_eq!(
            (result.outcome, result.retries.len()),
            (Outcome::Unsupported, 0)
        );
    }
}

//! An endpoint that says no to every core call, or yes, or takes an operation for its neighbour, must pass next to nothing.

use http::Method;

use super::layer::{Behind, layer};
use super::manual::figures::{assert_figures, number};
use super::message::{Headers, Request, Response};
use super::run::{self, SUITE, report_of};
use crate::protocol::operation::Operation::{self, *};
use crate::report::model::Outcome;
use crate::suite::case::Case;

const MOST_PASSING: f64 = 0.02;

fn assert_passes_next_to_nothing(
    name: &str,
    answer: impl Fn(&Behind, Request) -> Response + Send + Sync + 'static,
) {
    let cases: Vec<&Case> = run::default_cases("")
        .into_iter()
        .filter(|case| case.has_tag("core"))
        .collect();
    let is_core = |request: &Request| {
        request
            .operation()
            .and_then(|op| SUITE.specs.get(op.id()))
            .is_some_and(|spec| spec.tags.iter().any(|tag| tag == "core"))
    };
    let endpoint = layer(move |behind, request| {
        if is_core(&request) {
            answer(behind, request)
        } else {
            behind.send(request)
        }
    });
    let results = run::in_parallel(&cases, |case| run::run_alone(&endpoint, case).0);
    let passed: Vec<&str> = results
        .iter()
        .filter(|result| result.outcome == Outcome::Pass)
        .map(|result| result.id.as_str())
        .collect();
    println!(
        "{name}: {} of {} core cases pass",
        passed.len(),
        cases.len()
    );
    assert!(
        cases.len() >= 200 && passed.len() as f64 <= MOST_PASSING * cases.len() as f64,
        "{name} passes {passed:#?}"
    );
    let figure = format!("{} of the {}", number(passed.len()), number(cases.len()));
    assert_figures(&[("hollow-passes", figure)]);
}

#[test]
#[ignore = "slow unless optimised; `.ci/run selftest` runs it"]
fn one_fixed_refusal_passes_next_to_nothing() {
    let refusals = [
        (400, "InvalidHeaderValue"),
        (403, "AuthenticationFailed"),
        (404, "BlobNotFound"),
        (409, "InvalidBlobType"),
        (412, "ConditionNotMet"),
    ];
    for (status, code) in refusals {
        assert_passes_next_to_nothing(code, move |_, _| Response::refusal(status, code));
    }
}

/// The hardest fake to catch: every status and header is the model's own, and only the effect is missing.
#[test]
#[ignore = "slow unless optimised; `.ci/run selftest` runs it"]
fn right_answers_with_no_effect_pass_next_to_nothing() {
    assert_passes_next_to_nothing("no effect", |behind, request| behind.rehearse(request));
}

#[test]
#[ignore = "slow unless optimised; `.ci/run selftest` runs it"]
fn success_for_everything_passes_next_to_nothing() {
    assert_passes_next_to_nothing("always success", |behind, request| {
        let status = if request.query.get("comp") == Some("incrementalcopy") {
            202
        } else {
            201
        };
        behind.rehearse(request).into_success(status)
    });
}

/// `confuse` answers the operation's requests as its neighbour would.
fn assert_is_told_from_its_neighbour(
    operation: Operation,
    confuse: fn(&Behind, Request) -> Response,
) {
    let endpoint = layer(
        move |behind, request| match request.operation() == Some(operation) {
            true => confuse(behind, request),
            false => behind.send(request),
        },
    );
    let cases = run::default_cases(&format!("{}/", operation.id()));
    let report = report_of(run::in_parallel(&cases, |case| {
        run::run_alone(&endpoint, case).0
    }));
    let passed = report
        .cases
        .iter()
        .filter(|result| result.outcome == Outcome::Pass);
    let passed: Vec<&str> = passed.map(|result| &*result.id).collect();
    println!(
        "{} as its neighbour: {} of {} cases pass",
        operation.id(),
        passed.len(),
        cases.len()
    );
    assert_eq!(passed, [""; 0]);
    let causes = report.causes().unwrap();
    let titles: Vec<&str> = causes.iter().map(|cause| cause.title.as_str()).collect();
    assert!(
        titles.len() == 1 && titles[0].contains("never works"),
        "{titles:#?}"
    );
}

#[test]
#[ignore = "slow unless optimised; `.ci/run selftest` runs it"]
fn an_incremental_copy_is_told_from_a_plain_one() {
    assert_is_told_from_its_neighbour(IncrementalCopyBlob, |behind, mut request| {
        request.retain_parameters(|name| name != "comp");
        behind.send(request)
    });
}

#[test]
#[ignore = "slow unless optimised; `.ci/run selftest` runs it"]
fn a_partial_write_is_told_from_an_overwrite() {
    for operation in [
        PutPage,
        PutPageFromUrl,
        AppendBlock,
        AppendBlockFromUrl,
        PutBlock,
        PutBlockFromUrl,
    ] {
        assert_is_told_from_its_neighbour(operation, overwrite);
    }
}

/// The answer is the operation's own, and the blob is replaced by a block blob of the bytes that were sent.
fn overwrite(behind: &Behind, request: Request) -> Response {
    let mut response = behind.rehearse(request.clone());
    // An earlier such write has changed the blob's type, which this endpoint does not mind.
    if response.code() == "InvalidBlobType" {
        response = response.into_success(201);
    }
    if response.is_success() {
        let mut delete = request.sibling(Method::DELETE, "");
        let mut put = request.sibling(Method::PUT, "");
        delete.set("x-ms-delete-snapshots", "include");
        put.set("x-ms-blob-type", "BlockBlob");
        put.set_body(request.body.clone());
        request
            .header("x-ms-copy-source")
            .iter()
            .for_each(|source| put.set("x-ms-copy-source", source));
        request
            .header("x-ms-lease-id")
            .iter()
            .for_each(|id| delete.set("x-ms-lease-id", id));
        behind.send(delete);
        behind.send(put);
    }
    response
}

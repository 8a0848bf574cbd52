//! An endpoint that lacks one feature loses only the cases that are about it.

use std::sync::LazyLock;

use http::Method;
use regex::Regex;

use super::layer::layer;
use super::message::{Headers, Request, Response};
use super::run::{default_cases, report_of, run_together, transparent};
use crate::builtin::Options;
use crate::protocol::operation::Operation::{self, *};
use crate::report::Report;
use crate::report::features::Support;
use crate::report::formats::terminal;
use crate::report::model::{CaseResult, Outcome};

static WITH_EVERYTHING: LazyLock<Vec<CaseResult>> =
    LazyLock::new(|| run_together(&Options::default(), transparent(), &default_cases("")));

/// A case is about the feature if `words` match its id or its title.
fn without(feature: &str, words: &str, uses: fn(&Request) -> bool) -> Report {
    let hides_leases = feature == "Leases";
    let endpoint = layer(move |behind, request| {
        let mut response = if uses(&request) {
            Response::refusal(501, "NotImplemented")
        } else {
            behind.send(request)
        };
        if hides_leases {
            response.remove("x-ms-lease-state");
            response.remove("x-ms-lease-status");
        }
        response
    });
    let report = report_of(run_together(
        &Options::default(),
        endpoint,
        &default_cases(""),
    ));
    let words = Regex::new(&format!("(?i){words}")).unwrap();
    let pairs = report.cases.iter().zip(WITH_EVERYTHING.iter());
    let others: Vec<_> = pairs
        .filter(|(_, case)| !words.is_match(&case.id) && !words.is_match(&case.title))
        .collect();
    let changed = others
        .iter()
        .filter(|(case, usual)| case.outcome != usual.outcome);
    let changed: Vec<&str> = changed.map(|(case, _)| &*case.id).collect();
    println!(
        "Without {feature}: {} of {} other cases change",
        changed.len(),
        others.len()
    );
    assert!(changed.len() * 100 <= others.len(), "{changed:#?}");

    let features = report.features();
    let own = features.iter().find(|own| own.name == feature).unwrap();
    assert_eq!(own.support, Support::Missing);
    assert!(terminal::render(&report, false).unwrap().lines().count() <= terminal::MAX_LINES);
    report
}

fn is_one_of(request: &Request, operations: &[Operation]) -> bool {
    request
        .operation()
        .is_some_and(|own| operations.contains(&own))
}

fn includes(request: &Request, what: &str) -> bool {
    request
        .query
        .get("include")
        .is_some_and(|list| list.contains(what))
}

#[test]
#[ignore = "slow unless optimised; `.ci/run selftest` runs it"]
fn get_block_list() {
    let report = without("Get Block List", "get.block.list", |request| {
        is_one_of(request, &[GetBlockList])
    });
    assert_eq!(report.causes().unwrap().len(), 1);
    let unobserved: Vec<&str> = report
        .unobserved()
        .into_iter()
        .map(|(fact, _)| fact)
        .collect();
    assert_eq!(
        unobserved,
        ["blocks: Get Block List answers 501 NotImplemented"]
    );
}

#[test]
#[ignore = "slow unless optimised; `.ci/run selftest` runs it"]
fn snapshots() {
    without("Snapshots", "snapshot|incremental", |request| {
        let names_one = request
            .query
            .iter()
            .any(|(name, _)| name.ends_with("snapshot"));
        is_one_of(request, &[SnapshotBlob]) || names_one || includes(request, "snapshots")
    });
}

#[test]
#[ignore = "slow unless optimised; `.ci/run selftest` runs it"]
fn page_blobs() {
    let report = without("Page blobs", "page|incremental", |request| {
        request.header("x-ms-blob-type") == Some("PageBlob")
            || request.operation().and_then(Operation::blob_type) == Some("PageBlob")
    });
    let own = report
        .cases
        .iter()
        .filter(|case| &*case.operation == PutPage.id());
    let judged =
        own.filter(|case| !matches!(case.outcome, Outcome::Unsupported | Outcome::Skipped));
    assert_eq!(judged.map(|case| &*case.id).collect::<Vec<_>>(), [""; 0]);
}

#[test]
#[ignore = "slow unless optimised; `.ci/run selftest` runs it"]
fn leases() {
    without("Leases", "lease", |request| {
        is_one_of(request, &[LeaseBlob, LeaseContainer])
            || request.header("x-ms-lease-id").is_some()
    });
}

#[test]
#[ignore = "slow unless optimised; `.ci/run selftest` runs it"]
fn tags() {
    without("Tags", r"\btag", |request| {
        let has_header = request
            .headers
            .keys()
            .any(|name| name.as_str().ends_with("-tags"));
        is_one_of(request, &[GetBlobTags, SetBlobTags]) || has_header || includes(request, "tags")
    });
}

#[test]
#[ignore = "slow unless optimised; `.ci/run selftest` runs it"]
fn sas() {
    without("SAS", r"\bsas\b", |request| {
        request.query.get("sig").is_some()
    });
}

/// Chunked uploads do not need it.
#[test]
#[ignore = "slow unless optimised; `.ci/run selftest` runs it"]
fn reuse_of_committed_blocks() {
    let endpoint = layer(|behind, request| {
        let list = String::from_utf8_lossy(&request.body).replace("Latest>", "Uncommitted>");
        let mut staged_only = request.sibling(Method::PUT, "comp=blocklist");
        staged_only.set_body(list.replace("Committed>", "Uncommitted>"));
        let is_commit = request.operation() == Some(PutBlockList);
        match is_commit && behind.rehearse(staged_only).code() == "InvalidBlockList" {
            true => Response::refusal(400, "InvalidBlockList"),
            false => behind.send(request),
        }
    });
    let cases = run_together(
        &Options::default(),
        endpoint,
        &default_cases("put-block-list/"),
    );
    let report = report_of(cases);
    let lost: Vec<&str> = report
        .cases
        .iter()
        .filter(|case| !case.is_green())
        .map(|case| &*case.id)
        .collect();
    assert!(
        !lost.is_empty() && report.tally().percent() >= Some(85),
        "{lost:#?}"
    );
}

#[test]
#[ignore = "slow unless optimised; `.ci/run selftest` runs it"]
fn an_operation_that_is_refused_with_any_status_is_one_cause() {
    for (status, code) in [
        (400, "InvalidQueryParameterValue"),
        (404, "BlobNotFound"),
        (405, "UnsupportedHttpVerb"),
    ] {
        let endpoint = layer(move |behind, request| match request.operation() {
            Some(SnapshotBlob) => Response::refusal(status, code),
            _ => behind.send(request),
        });
        let cases = [
            default_cases("get-page-ranges/"),
            default_cases("snapshot-blob/"),
        ]
        .concat();
        let report = report_of(run_together(&Options::default(), endpoint, &cases));
        let titles: Vec<String> = report
            .causes()
            .unwrap()
            .into_iter()
            .map(|cause| cause.title)
            .collect();
        assert_eq!(
            titles,
            [format!(
                "Snapshot Blob never works: its example gets {status} {code}"
            )]
        );
    }
}

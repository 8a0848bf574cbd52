//! The suite stays green when the endpoint varies as Azure does.

use std::time::Duration;

use super::exploring::assert_nothing_found;
use super::layer::{Behind, Layer, layer, serve};
use super::message::{Headers, Request, Response};
use super::run::{assert_green, default_cases, run_together};
use crate::builtin::Options;
use crate::loopback;
use crate::protocol::operation::Operation::{self, *};
use crate::report::model::Outcome;

const MARK: &str = "\u{feff}";

/// With no source MD5, Azure has sent either hash.
fn with_md5_for_crc64(behind: &Behind, request: Request) -> Response {
    let is_from_url = matches!(
        request.operation(),
        Some(PutPageFromUrl | AppendBlockFromUrl)
    );
    let names_no_hash = !request
        .headers
        .keys()
        .any(|name| name.as_str().starts_with("x-ms-source-content-"));
    // The model gives the MD5 at the version before CRC64, where it has no reason to refuse.
    let md5 = (is_from_url && names_no_hash).then(|| {
        let mut older = request.clone();
        older.set("x-ms-version", "2018-11-09");
        behind
            .rehearse(older)
            .header("content-md5")
            .map(str::to_owned)
    });
    let mut response = behind.send(request);
    if let Some(md5) = md5
        .flatten()
        .filter(|_| response.remove("x-ms-content-crc64"))
    {
        response.set("content-md5", md5);
    }
    response
}

/// Put Page From URL has given either code for an unmet If-Match.
fn set_if_match_code(
    response: &mut Response,
    operation: Option<Operation>,
    has_if_match: bool,
    code: &str,
) {
    if operation == Some(PutPageFromUrl)
        && has_if_match
        && ["ConditionNotMet", "TargetConditionNotMet"].contains(&response.code())
    {
        response.set_code(code);
    }
}

fn is_service_xml(response: &Response, operation: Option<Operation>) -> bool {
    let is_blob_content = operation == Some(GetBlob) && response.is_success();
    let is_xml = response
        .headers
        .get("content-type")
        .is_some_and(|kind| kind == "application/xml");
    is_xml && !is_blob_content && !response.body.is_empty()
}

pub fn assert_no_alarm(options: &Options, endpoint: Layer) {
    let (server, _) = serve(options, endpoint.clone());
    assert_nothing_found(loopback::config(&server));
    let results = &run_together(options, endpoint, &default_cases(""));
    assert_green(results);
    let passed = results
        .iter()
        .filter(|result| result.outcome == Outcome::Pass)
        .count();
    assert!(
        passed * 10 > results.len() * 9,
        "only {passed} of {} ran",
        results.len()
    );
}

#[test]
#[ignore = "slow unless optimised; `.ci/run selftest` runs it"]
fn green_with_md5_chunks_marks_slow_copies_and_a_fast_clock() {
    let options = Options {
        clock_offset_seconds: 600,
        copy_duration: Duration::from_secs(3),
        versioning: true,
        ..Options::default()
    };
    let endpoint = layer(|behind, request| {
        let (operation, has_if_match) = (request.operation(), request.header("if-match").is_some());
        let mut response = with_md5_for_crc64(behind, request);
        set_if_match_code(
            &mut response,
            operation,
            has_if_match,
            "TargetConditionNotMet",
        );
        if is_service_xml(&response, operation) {
            response.set_body(format!(
                "{MARK}{}",
                response.text().trim_start_matches(MARK)
            ));
            response.remove("content-length");
        }
        response
    });
    assert_no_alarm(&options, endpoint);
}

#[test]
#[ignore = "slow unless optimised; `.ci/run selftest` runs it"]
fn green_with_extra_headers_no_marks_and_a_slow_clock() {
    let options = Options {
        clock_offset_seconds: -600,
        https: true,
        ..Options::default()
    };
    let endpoint = layer(|behind, request| {
        let (operation, has_if_match) = (request.operation(), request.header("if-match").is_some());
        let mut response = behind.send(request);
        set_if_match_code(&mut response, operation, has_if_match, "ConditionNotMet");
        if is_service_xml(&response, operation) {
            response.set_body(response.text().trim_start_matches(MARK).to_owned());
        }
        response.set("vary", "Origin");
        response.set("x-ms-unheard-of", uuid::Uuid::new_v4());
        response
    });
    assert_no_alarm(&options, endpoint);
}

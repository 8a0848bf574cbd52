//! A report ranks a fault by what it does, tells it once, and names the request at fault.

use http::Method;

use super::layer::{Behind, Layer, layer, stacked};
use super::message::{Headers, Request, Response};
use super::run::{default_cases, in_parallel, report_of, run_alone};
use crate::protocol::operation::Operation::{self, *};
use crate::report::Report;
use crate::report::causes::Severity;
use crate::report::features::Support;

fn run(faults: Vec<Layer>, filters: &[&str]) -> Report {
    let cases = Vec::from_iter(filters.iter().flat_map(|filter| default_cases(filter)));
    let endpoint = stacked(faults);
    report_of(in_parallel(&cases, |case| run_alone(&endpoint, case).0))
}

fn causes(report: &Report) -> Vec<(Severity, String)> {
    let causes = report.causes().unwrap().into_iter();
    causes.map(|cause| (cause.severity, cause.title)).collect()
}

fn only_title(report: &Report) -> String {
    match &causes(report)[..] {
        [(_, title)] => title.clone(),
        several => panic!("{several:#?}"),
    }
}

fn assert_causes(report: &Report, expected: &[(Severity, &str)]) {
    let expected = expected
        .iter()
        .map(|(severity, title)| (*severity, title.to_string()));
    assert_eq!(causes(report), Vec::from_iter(expected));
}

fn in_operation(operation: Operation, fault: fn(&Behind, Request) -> Response) -> Layer {
    layer(
        move |behind, request| match request.operation() == Some(operation) {
            true => fault(behind, request),
            false => behind.send(request),
        },
    )
}

/// It takes the header out wherever the request would be refused with that status.
fn not_checking(header: &'static str, status: u16) -> Layer {
    layer(move |behind, mut request| {
        if behind.rehearse(request.clone()).status == status {
            request.remove(header);
        }
        behind.send(request)
    })
}

fn writing_through_snapshots() -> Layer {
    layer(|behind, mut request| {
        if request.method == Method::PUT {
            request.retain_parameters(|name| name != "snapshot");
        }
        behind.send(request)
    })
}

#[test]
fn damage_behind_a_missing_header_is_ranked_as_damage() {
    let stores_framing = in_operation(PutBlob, |behind, mut request| {
        request.remove("x-ms-structured-body");
        request.remove("x-ms-structured-content-length");
        behind.send(request)
    });
    let report = run(
        vec![stores_framing],
        &["put-blob/structured", "put-blob/metadata"],
    );
    let title = "Put Blob with x-ms-structured-body stores the wrong content";
    assert_causes(&report, &[(Severity::Data, title)]);
    let example = report.causes().unwrap()[0].example.load().unwrap();
    assert_eq!(
        example.mismatches[0].shown()[0],
        "header x-ms-structured-body"
    );
}

#[test]
fn wrong_data_and_open_guards_come_before_syntax_whatever_the_evidence() {
    let ignores_prevsnapshot = in_operation(GetPageRanges, |behind, mut request| {
        request.retain_parameters(|name| name != "prevsnapshot");
        behind.send(request)
    });
    let faults = vec![
        ignores_prevsnapshot,
        writing_through_snapshots(),
        not_checking("x-ms-rehydrate-priority", 400),
    ];
    let filters = [
        "get-page-ranges/",
        "snapshot-blob/read-only",
        "put-blob/on-snapshot",
        "put-page/on-snapshot",
        "set-blob-tier/priority",
    ];
    assert_causes(
        &run(faults, &filters),
        &[
            (
                Severity::Data,
                "Get Page Ranges with the parameter prevsnapshot sends the wrong <PageList>",
            ),
            (
                Severity::Guard,
                "Put Blob and 13 more operations accept requests with the parameter snapshot that must be refused",
            ),
            (
                Severity::InvalidAccepted,
                "Set Blob Tier accepts requests with x-ms-rehydrate-priority: None that must get 400 InvalidHeaderValue",
            ),
        ],
    );
}

#[test]
fn lease_ids_that_are_not_checked_are_one_cause_in_all_operations() {
    let takes_any_text = layer(|behind, mut request| {
        for name in ["x-ms-lease-id", "x-ms-proposed-lease-id"] {
            if request
                .header(name)
                .is_some_and(|id| id.parse::<uuid::Uuid>().is_err())
            {
                request.set(name, uuid::Uuid::new_v4());
            }
        }
        behind.send(request)
    });
    let report = run(
        vec![takes_any_text],
        &["*not-a-guid*", "*/lease-id-malformed"],
    );
    let title = only_title(&report);
    assert!(
        title.ends_with("do not answer 400 to requests with a malformed lease id"),
        "{title}"
    );
}

#[test]
fn faults_whose_cases_all_have_a_credential_of_their_own_stay_apart() {
    let accepts_any_metadata = in_operation(PutBlob, |behind, mut request| {
        if behind.rehearse(request.clone()).code() == "InvalidMetadata" {
            let names = Vec::from_iter(request.headers.keys().map(|name| name.to_string()));
            for name in names.iter().filter(|name| name.starts_with("x-ms-meta-")) {
                request.remove(name);
            }
        }
        behind.send(request)
    });
    let has_no_challenge = in_operation(PutBlob, |behind, request| match behind.send(request) {
        response if response.status == 401 => Response::refusal(403, "AuthorizationFailure"),
        response => response,
    });
    let faults = vec![
        accepts_any_metadata,
        has_no_challenge,
        not_checking("x-ms-tags", 403),
    ];
    let filters = [
        "put-blob/*tags-not-permitted",
        "put-blob/auth-anonymous",
        "put-blob/metadata-value-non-ascii",
    ];
    let report = run(faults, &filters);
    let severities = Vec::from_iter(causes(&report).into_iter().map(|(severity, _)| severity));
    assert_eq!(
        severities,
        [
            Severity::Guard,
            Severity::WrongRefusal,
            Severity::InvalidAccepted
        ]
    );
    for cause in report.causes().unwrap() {
        assert_eq!(cause.evidence(), cause.example.evidence);
    }
}

#[test]
fn a_read_that_is_refused_is_at_fault_itself() {
    let has_no_head = || {
        in_operation(GetBlobProperties, |_, _| {
            Response::refusal(405, "UnsupportedHttpVerb")
        })
    };
    // The second run has none of the reader's own cases.
    for filters in [
        &["delete-blob/", "get-blob-properties/"][..],
        &["delete-blob/"],
    ] {
        let report = run(vec![has_no_head()], filters);
        let title = "Get Blob Properties never works: its example gets 405 UnsupportedHttpVerb";
        let causes = report.causes().unwrap().into_iter();
        assert_eq!(Vec::from_iter(causes.map(|cause| cause.title)), [title]);
        let features = report.features();
        let deleting = features.iter().find(|own| own.name.contains("delete"));
        assert_eq!(deleting.unwrap().support, Support::Unknown);
    }
}

#[test]
fn a_read_that_corrupts_is_told_from_a_write_that_does() {
    let reads_wrongly = in_operation(GetBlob, |behind, request| {
        let mut response = behind.send(request);
        if response.is_success() {
            response.set_body(vec![b'?'; response.body.len()]);
        }
        response
    });
    let writes_wrongly = in_operation(AppendBlock, |behind, mut request| {
        request.set_body(vec![b'?'; request.body.len()]);
        behind.send(request)
    });
    for (fault, culprit) in [(reads_wrongly, GetBlob), (writes_wrongly, AppendBlock)] {
        let report = run(
            vec![fault],
            &[
                "append-block/appends",
                "append-block/binary",
                "put-page/update-first",
                "get-blob/content",
            ],
        );
        let [cause] = &report.causes().unwrap()[..] else {
            panic!("{:#?}", causes(&report))
        };
        assert_eq!(
            Vec::from_iter(&cause.culprits),
            [culprit.id()],
            "{}",
            cause.title
        );
    }
}

#[test]
fn an_operation_that_only_says_yes_is_shown_by_its_plain_success() {
    let stub = in_operation(AppendBlockFromUrl, |_, _| {
        Response::refusal(400, "").into_success(201)
    });
    let report = run(vec![stub], &["append-block-from-url/"]);
    let title = "Append Block From URL never works: it succeeds, but stores the wrong content";
    assert_causes(&report, &[(Severity::Data, title)]);
    assert_eq!(
        &*report.causes().unwrap()[0].example.id,
        "append-block-from-url/appends"
    );
}

#[test]
fn an_operation_that_only_lacks_a_header_is_not_said_never_to_work() {
    let lacks_offset = in_operation(AppendBlock, |behind, request| {
        let mut response = behind.send(request);
        response.remove("x-ms-blob-append-offset");
        response
    });
    let report = run(vec![lacks_offset], &["append-block/"]);
    assert_eq!(
        Vec::from_iter(causes(&report).into_iter().map(|(_, title)| title)),
        ["Append Block leaves out x-ms-blob-append-offset"]
    );
}

#[test]
fn an_invalid_request_is_ranked_by_what_it_changes() {
    let overwrites = in_operation(SetBlobMetadata, |behind, request| {
        let mut put = request.sibling(Method::PUT, "");
        put.set("x-ms-blob-type", "BlockBlob");
        behind.send(put).into_success(200)
    });
    let does_nothing = in_operation(SetBlobMetadata, |behind, request| {
        behind.rehearse(request).into_success(200)
    });
    for (fault, severity) in [
        (overwrites, Severity::Data),
        (does_nothing, Severity::InvalidAccepted),
    ] {
        let report = run(vec![fault], &["set-blob-metadata/metadata-name-empty"]);
        assert_eq!(causes(&report)[0].0, severity);
    }
}

#[test]
fn a_kind_of_sas_that_never_works_is_one_cause() {
    let knows_no_account_sas = layer(|behind, request| match request.query.get("ss") {
        Some(_) => Response::refusal(403, "AuthorizationFailure"),
        None => behind.send(request),
    });
    let report = run(
        vec![knows_no_account_sas],
        &["*/account-sas*", "get-blob/sas-"],
    );
    let title = only_title(&report);
    assert!(
        title.ends_with("answer 403 AuthorizationFailure to valid requests with an account SAS"),
        "{title}"
    );
}

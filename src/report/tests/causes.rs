use super::*;

/// A case of `operation` whose one step gets `status`, and differs so.
fn differing(id: &str, request: &str, status: u16, words: [&str; 3]) -> CaseResult {
    CaseResult {
        exchanges: vec![exchange(request, &[], status, &[])],
        mismatches: vec![Mismatch {
            difference: Difference::from_stored(words),
            location: Location::default(),
            effect_of: None,
            exchange: Some(0),
        }],
        ..case(id, Outcome::Fail)
    }
}

fn titles(cases: Vec<CaseResult>) -> Vec<(String, usize)> {
    let report = report(cases);
    let causes = report.causes().unwrap().into_iter();
    causes
        .map(|cause| (cause.title, cause.cases.len()))
        .collect()
}

#[test]
fn causes_are_ranked_by_severity_then_size_then_evidence() {
    let header = |id, request, name| differing(id, request, 200, [name, "(present)", "(absent)"]);
    let cases = vec![
        header("get-blob/a", "GET /c/b", "header x-ms-version"),
        header(
            "list-blobs/a",
            "GET /c?restype=container&comp=list",
            "header x-ms-version",
        ),
        header("get-blob/b", "GET /c/b", "header date"),
        CaseResult {
            evidence: failure(1).evidence,
            ..header("get-blob/c", "GET /c/b", "header accept-ranges")
        },
        header(
            "append-block/append-offset",
            "PUT /c/b?comp=appendblock",
            "header x-ms-blob-append-offset",
        ),
        differing(
            "get-blob/e",
            "GET /c/b",
            404,
            ["error code", "BlobNotFound", "(absent)"],
        ),
        differing(
            "delete-blob/a",
            "DELETE /c/b",
            200,
            ["status", "202", "200"],
        ),
        differing("get-blob/f", "GET /c/b", 200, ["body", "a", "b"]),
    ];
    let expected = [
        ("Get Blob sends the wrong body (should hold: A title)", 1),
        ("Append Block leaves out x-ms-blob-append-offset", 1),
        ("Delete Blob answers 200, not 202", 1),
        (
            "Get Blob answers 404 with no error code, not BlobNotFound",
            1,
        ),
        ("Get Blob and List Blobs leave out x-ms-version", 2),
        ("Get Blob leaves out accept-ranges", 1),
        ("Get Blob leaves out date", 1),
    ];
    assert_eq!(
        titles(cases),
        expected.map(|(title, count)| (title.to_owned(), count))
    );
}

#[test]
fn the_cases_that_one_set_up_request_blocks_are_one_cause() {
    let blocked = |id| {
        let mut case = differing(id, "PUT /c/b?comp=lease", 400, ["status", "2xx", "400"]);
        (case.outcome, case.exchanges[0].role) = (Outcome::Blocked, Role::Setup);
        case
    };
    let cases = ["get-blob/a", "put-blob/a", "put-page/a"]
        .map(blocked)
        .into();
    assert_eq!(
        titles(cases),
        [("Lease Blob answers 400 to valid requests".into(), 3)]
    );
}

#[test]
fn a_case_that_ran_at_two_versions_is_in_one_cause() {
    let older = CaseResult {
        api_version: OLD_VERSION,
        ..case(&failure(1).id, Outcome::Error)
    };
    assert_eq!(titles(vec![failure(1), older]).len(), 1);
}

#[test]
fn the_essential_score_comes_first_in_every_report() {
    let essential = CaseResult {
        tags: vec!["essential".into()],
        ..case("a/one", Outcome::Pass)
    };
    let report = report(vec![essential, failure(1)]);
    let terminal = unstyled(&crate::report::formats::terminal::render(&report, false).unwrap());
    assert!(
        terminal.starts_with("Essential: 1 of 1 (100%). Recorded: 0 of 1 (0%). All: 1 of 2 (50%).")
    );
    for (name, first, second) in [
        ("report.md", "Essential: 1 of 1", "All: 1 of 2"),
        ("report.html", "1 essential case", "2 applicable cases"),
        ("report.html", "1 recorded case", "2 applicable cases"),
        (
            "report.json",
            r#""recorded":{"applicable":1"#,
            r#""evidence":"recorded""#,
        ),
        ("badge.svg", "essential 100%", "all 50%"),
        ("report.json", r#""essential":{"#, r#""causes":["#),
    ] {
        let text = written(&report, name);
        assert!(
            text.find(first).unwrap() < text.find(second).unwrap(),
            "{name}"
        );
    }
}

#[test]
fn placeholders_hide_no_difference() {
    let [wanted, sent] = [r#""0x8DC000000000001""#, r#""0x8DC000000000002""#];
    let case = differing("get-blob/a", "GET /c/b", 200, ["header etag", wanted, sent]);
    let line = crate::report::formats::failure::in_brief(&case);
    assert!(
        line.ends_with(&format!("expected {wanted}, got {sent}")),
        "{line}"
    );
}

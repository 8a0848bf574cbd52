use super::*;
use crate::report::diff::Comparison;

/// A pass whose last request lists a container.
fn pass(run: u32) -> CaseResult {
    let mut case = CaseResult {
        outcome: Outcome::Pass,
        mismatches: Vec::new(),
        ..failure(run)
    };
    let listing = format!(
        "<EnumerationResults ServiceEndpoint=\"http://host{run}/\" ContainerName=\"{}\"><Blob><Name>a</Name>\
         <Etag>0x8DC00000000000{run}</Etag></Blob><NextMarker>opaque-{run}</NextMarker></EnumerationResults>",
        case.container
    );
    let length = run.to_string();
    let line = format!("GET /{}?restype=container&comp=list", case.container);
    case.exchanges.push(exchange(
        &line,
        &[],
        200,
        &[
            ("content-length", &length),
            ("server", &length),
            ("x-ms-request-id", &length),
        ],
    ));
    case.exchanges[3].times = Some(run);
    response(&mut case, 3).body = body(&listing);
    case
}

fn named(runs: Vec<Vec<CaseResult>>) -> Vec<(String, Report)> {
    runs.into_iter()
        .zip(1..)
        .map(|(cases, number)| (format!("run{number}"), report(cases)))
        .collect()
}

/// The terminal's text, unless the two are the same.
fn difference(before: CaseResult, after: CaseResult) -> Option<String> {
    let reports = named(vec![vec![before], vec![after]]);
    let comparison = Comparison::new(&reports, &["X-Proxy-Trace".into()]).unwrap();
    (!comparison.is_empty()).then(|| unstyled(&comparison.terminal(false)))
}

fn set(case: &mut CaseResult, index: usize, name: &str, value: &str) {
    response(case, index)
        .headers
        .insert(name.into(), value.into());
}

#[test]
fn what_always_varies_is_no_difference() {
    let mut proxied = pass(2);
    set(&mut proxied, 0, "x-proxy-trace", "81f");
    assert_eq!(difference(pass(1), proxied), None);
    assert_eq!(difference(failure(1), failure(2)), None);
    assert_eq!(
        difference(
            pass(1),
            CaseResult {
                api_version: OLD_VERSION,
                ..pass(2)
            }
        ),
        None
    );
    assert_eq!(
        difference(failure(1), case(&failure(1).id, Outcome::Fail)),
        None
    );
}

#[test]
fn a_changed_response_shows_although_both_pass() {
    type Change = fn(&mut CaseResult);
    let changes: [(Change, &str); 7] = [
        (|case| response(case, 1).status = 200, "+ status: 200"),
        (
            |case| set(case, 1, "x-ms-new", "1"),
            "- header x-ms-new: (absent)",
        ),
        (
            |case| drop(response(case, 1).headers.remove("date")),
            "+ header date: (absent)",
        ),
        (
            |case| set(case, 1, "last-modified", "2026-12-18T10:00:00Z"),
            "+ header last-modified: {time}",
        ),
        (
            |case| set(case, 2, "etag", "\"0x8DCFFFFFFFFFFFF\""),
            "+ header etag: \"{etag}\" (new)",
        ),
        (|case| response(case, 1).body = body("ok"), "+ body: ok"),
        (
            |case| {
                let listing = response(case, 3).body.take().unwrap().excerpt;
                response(case, 3).body = body(&listing.replace(">a<", ">b<"));
            },
            "+ xml EnumerationResults/Blob/Name: b",
        ),
    ];
    for (change, line) in changes {
        let mut changed = pass(2);
        change(&mut changed);
        let text = difference(pass(1), changed).expect(line);
        assert!(
            text.contains(line) && text.contains("1 changed response value "),
            "{text}"
        );
    }
}

#[test]
fn large_bodies_are_compared_by_checksum() {
    let with_body = |run, crc64: &str| {
        let mut case = pass(run);
        response(&mut case, 3).body = Some(RecordedBody {
            length: 512,
            crc64: crc64.into(),
            excerpt: "same".into(),
            truncated: true,
        });
        case
    };
    assert_eq!(difference(with_body(1, "a"), with_body(2, "a")), None);
    assert!(difference(with_body(1, "a"), with_body(2, "b")).is_some());
}

#[test]
fn who_wins_a_race_is_no_difference() {
    let race = |run, status, winner| {
        let mut case = pass(run);
        case.exchanges[2].concurrent = true;
        response(&mut case, 2).status = status;
        response(&mut case, 3).body = body(winner);
        case
    };
    assert_eq!(
        difference(race(1, 201, "first"), race(2, 412, "second")),
        None
    );
}

#[test]
fn a_failure_with_another_cause_shows() {
    let mut other = failure(2);
    set_actual(&mut other, 0, "304");
    assert!(
        difference(failure(1), other)
            .unwrap()
            .contains("+ cause of `fail`: status: expected 412, got 304")
    );
}

#[test]
fn three_runs_make_a_matrix() {
    let with_header = |id: &str| {
        let mut case = CaseResult {
            id: id.into(),
            ..pass(3)
        };
        set(&mut case, 1, "x-ms-new", "1");
        case
    };
    let other = |run| CaseResult {
        id: "snapshot-blob/other".into(),
        ..pass(run)
    };
    let reports = named(vec![
        vec![
            failure(1),
            other(1),
            case("put-blob/same", Outcome::Unsupported),
        ],
        vec![
            pass(2),
            other(2),
            case("put-blob/same", Outcome::Unsupported),
        ],
        vec![
            with_header(&pass(3).id),
            with_header("snapshot-blob/other"),
            case("put-blob/added", Outcome::Pass),
        ],
    ]);
    let folder = tempfile::tempdir().unwrap();
    Comparison::new(&reports, &[])
        .unwrap()
        .write(folder.path())
        .unwrap();
    let read = |name| std::fs::read_to_string(folder.path().join(name)).unwrap();
    insta::assert_snapshot!("matrix", read("diff.md"));
    assert!(read("diff.html").contains(
        r#"<td class="fail">fail</td><td class="pass">pass</td><td class="pass">pass</td>"#
    ));
}

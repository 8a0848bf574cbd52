use std::fs;

use super::*;
use crate::protocol::xml::Element;
use crate::report::curl;
use crate::report::formats::{json, markdown, terminal};

fn judged(case: CaseResult, status: BaselineStatus) -> CaseResult {
    CaseResult {
        baseline: Some(BaselineVerdict {
            status,
            reason: None,
            pinned: Vec::new(),
        }),
        ..case
    }
}

fn mixed() -> Report {
    let mut retried = case("put-blob/retried", Outcome::Pass);
    retried.retries = vec!["503 ServerBusy".into()];
    let mut report = report(vec![
        judged(failure(1), BaselineStatus::New),
        judged(case("put-blob/fixed", Outcome::Pass), BaselineStatus::Fixed),
        judged(
            case("put-blob/known", Outcome::Unsupported),
            BaselineStatus::Known,
        ),
        judged(case("put-blob/reset", Outcome::Error), BaselineStatus::New),
        CaseResult {
            api_version: OLD_VERSION,
            ..case("put-blob/retried", Outcome::Skipped)
        },
        retried,
    ]);
    report.run.baseline = Some(BaselineInfo {
        file: "known.yaml".into(),
        stale_entries: vec!["put-blob/gone".into()],
    });
    report.run.leftover_containers = vec!["blobspec-4f2a-9".into()];
    report
}

#[test]
fn the_terminal_explains_a_failure_and_sums_up() {
    let report = mixed();
    insta::assert_snapshot!(
        "terminal",
        unstyled(&terminal::render(&report, false).unwrap())
    );
}

#[test]
fn markdown_shows_scores_and_changes() {
    let report = changed(&mixed(), |case| case.exchanges.clear());
    insta::assert_snapshot!("markdown", markdown::render(&report).unwrap());
}

#[test]
fn a_curl_script_captures_what_the_server_made() {
    insta::assert_snapshot!("curl", curl::script(&failure(1), &mixed().run).unwrap());
}

#[test]
fn a_long_value_is_shown_where_it_differs() {
    let mut case = failure(1);
    let lines = |middle| format!("{}{middle}\n{}", "same\n".repeat(50), "same\n".repeat(50));
    case.mismatches[0].difference =
        Difference::from_stored(["status", &lines("old"), &lines("new")]);
    let long = |end| format!("{}{end}", "x".repeat(5000));
    case.mismatches[1].difference =
        Difference::from_stored(["body", &long("left"), &long("right")]);
    let text = unstyled(&terminal::case_report(&case, &RunInfo::default()));
    for part in ["- status: old\n", "+ status: new\n", "xleft\n", "xright\n"] {
        assert!(text.contains(part), "{text}");
    }
    assert!(text.len() < 800, "{text}");
}

#[test]
fn markdown_stays_within_its_budget() {
    let cases = (0..2000).map(|index| CaseResult {
        id: format!("snapshot-blob/{index}"),
        reason: Some(format!("reason {index}")),
        ..case("snapshot-blob/a", Outcome::Blocked)
    });
    let text = markdown::render(&report(cases.collect())).unwrap();
    assert!((50_000..65_536).contains(&text.len()), "{}", text.len());
    assert!(text.contains("more, which report.html shows"));
}

#[test]
fn junit_has_the_attributes_that_jenkins_allows() {
    let root = Element::parse(written(&mixed(), "junit.xml").as_bytes()).unwrap();
    let names = |element: &Element| {
        let names = element.attributes.iter().map(|(name, _)| name.as_str());
        names.collect::<Vec<_>>().join(" ")
    };
    assert_eq!(names(&root), "name tests failures errors time");
    for suite in &root.children {
        assert_eq!(names(suite), "name tests failures errors skipped time");
    }
}

#[test]
fn junit_fails_just_what_is_not_green() {
    let root = Element::parse(written(&mixed(), "junit.xml").as_bytes()).unwrap();
    let attribute = |element: &Element| {
        element
            .attributes
            .iter()
            .find(|(name, _)| name == "name")
            .unwrap()
            .1
            .clone()
    };
    let tests = root
        .children
        .iter()
        .flat_map(|suite| suite.children_named("testcase"));
    let marks: Vec<_> = tests
        .map(|test| {
            let mark = ["failure", "error", "skipped"]
                .into_iter()
                .find(|mark| test.child(mark).is_some());
            format!("{} {}", attribute(test), mark.unwrap_or("ok"))
        })
        .collect();
    assert_eq!(
        marks,
        [
            "put-blob/fixed@2023-11-03 failure",
            "put-blob/known@2023-11-03 skipped",
            "put-blob/reset@2023-11-03 error",
            "put-blob/retried@2019-12-12 skipped",
            "put-blob/retried@2023-11-03 ok",
            "snapshot-blob/if-none-match-current@2023-11-03 failure",
            "stale baseline entry put-blob/gone failure",
        ]
    );
}

#[test]
fn only_a_whole_run_without_changes_is_green() {
    let mut report = report(vec![
        case("a/pass", Outcome::Pass),
        case("a/skipped", Outcome::Skipped),
        judged(failure(1), BaselineStatus::Known),
    ]);
    assert!(report.is_green());
    report.run.stopped = Some("interrupted".into());
    assert!(!report.is_green());
    report.run.stopped = None;
    report.run.baseline = mixed().run.baseline;
    assert!(!report.is_green());
    assert!(!judged(case("a/pass", Outcome::Pass), BaselineStatus::Fixed).is_green());
    assert!(!case("a/blocked", Outcome::Blocked).is_green());
}

#[test]
fn the_badge_leaves_out_skips_and_never_rounds_up() {
    let passes = (0..999).map(|index| case(&format!("a/{index}"), Outcome::Pass));
    let mut report = report(
        passes
            .chain([failure(1), case("a/skipped", Outcome::Skipped)])
            .collect(),
    );
    let title = |report: &Report| {
        let root = Element::parse(written(report, "badge.svg").as_bytes()).unwrap();
        root.child_text("title").unwrap().to_owned()
    };
    assert_eq!(title(&report), "blobspec: 99% (999/1000)");
    report.run.stopped = Some("interrupted".into());
    assert_eq!(title(&report), "blobspec: incomplete");
}

fn loaded<B: AsRef<[u8]>>(bytes: B) -> Result<Report, String> {
    let folder = tempfile::tempdir().unwrap();
    fs::write(folder.path().join("report.json"), bytes).unwrap();
    json::load(folder.path(), &Store::in_folder(folder.path())).map_err(|error| error.to_string())
}

#[test]
fn a_report_reads_back_however_it_was_saved() {
    let report = mixed();
    let text = written(&report, "report.json");
    assert_eq!(
        text.lines().count(),
        report.clients().unwrap().len() + report.causes().unwrap().len() + report.cases.len() + 4
    );
    let marked = format!("\u{feff}{}", text.replace('\n', "\r\n"));
    let utf16: Vec<_> = marked.encode_utf16().flat_map(u16::to_le_bytes).collect();
    // As `jq --sort-keys` saves it, with `format` after `cases`.
    let sorted = serde_json::from_str::<serde_json::Value>(&text).unwrap();
    let commented = format!("---\n# Mine\n{sorted:#}\n// The end");
    for bytes in [text.into(), marked.into(), commented.into(), utf16] {
        assert_eq!(
            contents(&loaded::<Vec<u8>>(bytes).unwrap()),
            contents(&report)
        );
    }
}

#[test]
fn a_minimal_report_loads_and_a_bad_one_is_explained() {
    let one = r#"{"id":"a/b","operation":"a","outcome":"pass"}"#;
    let minimal = loaded(format!(r#"{{"format":1,"cases":[{one}]}}"#)).unwrap();
    assert_eq!(minimal.cases[0].outcome, Outcome::Pass);
    for (bytes, words) in [
        (br#"{"format":2,"cases":{}}"#.to_vec(), "newer blobspec"),
        (br#"{"cases":{},"format":2}"#.to_vec(), "newer blobspec"),
        (br#"{"cases":[],"format":2}"#.to_vec(), "newer blobspec"),
        (br#"{"cases":[]}"#.to_vec(), "missing field `format`"),
        (br#"{"format":1}"#.to_vec(), "missing field `cases`"),
        (
            br#"{"format":1,"cases":[],"cases":[]}"#.to_vec(),
            "duplicate field `cases`",
        ),
        (
            br#"{"format":1,"cases":[]}{}"#.to_vec(),
            "trailing characters",
        ),
        (
            br#"{"format":1,"cases":["#.to_vec(),
            "not a blobspec report",
        ),
        (Vec::new(), "not a blobspec report"),
        (b"[".repeat(100_000), "not a blobspec report"),
        (b"{\"caf\xe9\":1}".to_vec(), "Windows-1252"),
        (
            format!(r#"{{"format":1,"cases":[{one},{one}]}}"#).into_bytes(),
            "a/b twice",
        ),
    ] {
        let error = loaded(bytes).unwrap_err();
        assert!(
            error.contains("report.json") && error.contains(words),
            "{error}"
        );
    }
}

#[test]
fn results_that_cannot_be_put_in_a_file_are_kept() {
    let filed = mixed();
    let store = Store::in_folder("no/such/folder".as_ref());
    let cases = results(&filed).into_iter().map(|case| store.put(case));
    let held = Report::new(filed.run.clone(), cases.collect());
    for name in ["report.json", "report.html"] {
        assert_eq!(written(&held, name), written(&filed, name));
    }
}

#[test]
fn a_large_page_packs_the_traffic_that_a_small_one_shows() {
    let page = |count| {
        let cases = (0..count).map(|index| CaseResult {
            id: format!("a/{index:03}"),
            ..failure(index % 10)
        });
        written(&report(cases.collect()), "report.html")
    };
    let (small, large) = (page(10), page(550));
    let mut traffic = Vec::new();
    for pack in large.split("<template>").skip(1) {
        let encoded = pack.split_once("</template>").unwrap().0;
        let packed = crate::protocol::encoding::base64_decode(encoded).unwrap();
        let bytes = miniz_oxide::inflate::decompress_to_vec_zlib(&packed).unwrap();
        let text = String::from_utf8(bytes).unwrap();
        traffic.extend(text.split_terminator('\0').map(str::to_owned));
    }
    assert_eq!(traffic.len(), 550);
    for (index, own) in traffic.iter().take(10).enumerate() {
        assert!(own.contains(&format!("blobspec-4f2a{index}-17")));
        assert!(small.contains(own) && !large.contains(own));
    }
}

#[test]
fn a_folder_that_cannot_be_written_is_noticed_first() {
    let folder = tempfile::tempdir().unwrap();
    fs::write(folder.path().join("file"), "").unwrap();
    fs::create_dir_all(folder.path().join("taken/junit.xml")).unwrap();
    for path in ["file", "file/below", "taken"] {
        let error = OutputFolder::prepare(&folder.path().join(path))
            .unwrap_err()
            .to_string();
        assert!(
            error.starts_with("cannot write")
                && error.contains("file") | error.contains("junit.xml"),
            "{error}"
        );
    }
}

#[test]
fn a_failed_write_leaves_the_old_file_and_no_litter() {
    use std::io::Write;
    let folder = tempfile::tempdir().unwrap();
    let path = folder.path().join("report.json");
    fs::write(&path, "old").unwrap();
    let usual = fs::metadata(&path).unwrap().permissions();
    let result = crate::report::atomic::replace(&path, |out| {
        out.write_all(&[b'x'; 200_000])?;
        Err(std::io::Error::other("the disk is full"))
    });
    assert!(result.is_err());
    assert_eq!(fs::read_to_string(&path).unwrap(), "old");
    assert_eq!(fs::read_dir(folder.path()).unwrap().count(), 1);
    OutputFolder::prepare(folder.path())
        .unwrap()
        .write(&mixed())
        .unwrap();
    assert_eq!(fs::metadata(&path).unwrap().permissions(), usual);
}

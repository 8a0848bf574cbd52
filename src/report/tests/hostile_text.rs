//! Whatever an endpoint sends stays text in every format.

use pulldown_cmark::{Event, Options, Parser, Tag};

use super::*;
use crate::protocol::xml::Element;
use crate::report::diff::Comparison;
use crate::report::formats::terminal;

const HOSTILE: &str = "<script>x</script><img src=x>\"'&amp;]]> | [a](http://a.example) **b** `c` \\| $(touch a) `touch b` \\n ! \
                       \u{1b}[2J\u{1b}]0;t\u{7}\u{9b}1m\r\u{202e}\u{ffff}\n::error::x\n```\n# h\n<b>";

/// A report with that text wherever an endpoint's words can reach.
fn hostile_report() -> Report {
    let mut case = failure(1);
    case.reason = Some(HOSTILE.into());
    case.retries = vec![HOSTILE.into()];
    case.rules[0].docs = "javascript:alert(1)".into();
    set_actual(&mut case, 0, HOSTILE);
    case.mismatches[1].difference = Difference::from_stored([HOSTILE, "a\nb", HOSTILE]);
    response(&mut case, 2).headers = headers(&[("x-ms-error-code", HOSTILE), ("x-other", HOSTILE)]);
    response(&mut case, 2).body = body(HOSTILE);
    // Captures bring the endpoint's text into later requests.
    let request = &mut case.exchanges[2].request;
    request.path += HOSTILE;
    request
        .headers
        .insert("x-ms-meta-a".into(), format!("{}{HOSTILE}", case.container));
    request.headers.insert(
        "x-ms-meta-b".into(),
        format!(
            "{}{}",
            case.container,
            HOSTILE.split('\u{1b}').next().unwrap()
        ),
    );
    request.body = vec![BodyPart::Text(HOSTILE.into())];
    let skipped = CaseResult {
        reason: Some(HOSTILE.into()),
        ..super::case("a/skipped", Outcome::Skipped)
    };
    let mut report = report(vec![case, skipped]);
    report.run.server = Some(HOSTILE.into());
    report.run.stopped = Some(HOSTILE.into());
    report
}

fn compared() -> [(String, Report); 3] {
    let older = changed(&hostile_report(), |case| {
        case.reason.take_if(|_| case.outcome == Outcome::Fail);
    });
    [
        report(vec![case(&failure(1).id, Outcome::Pass)]),
        older,
        hostile_report(),
    ]
    .map(|report| ("file".to_owned(), report))
}

/// The report's file and the comparison's.
fn pages(extension: &str) -> [String; 2] {
    let folder = tempfile::tempdir().unwrap();
    Comparison::new(&compared(), &[])
        .unwrap()
        .write(folder.path())
        .unwrap();
    let diff = std::fs::read_to_string(folder.path().join(format!("diff.{extension}"))).unwrap();
    [
        written(&hostile_report(), &format!("report.{extension}")),
        diff,
    ]
}

fn assert_printable(text: &str) {
    let bad = text
        .chars()
        .find(|&c| (c.is_control() && c != '\n') || c == '\u{202e}' || c == '\u{ffff}');
    assert_eq!(bad, None, "{text}");
}

#[test]
fn in_the_terminal() {
    let report = hostile_report();
    let styles = regex::Regex::new("\x1b\\[[0-9;]*m").unwrap();
    for text in [
        terminal::case_report(&results(&report)[1], &report.run),
        terminal::render(&report, true).unwrap(),
        Comparison::new(&compared(), &[]).unwrap().terminal(true),
    ] {
        let text = styles.replace_all(&text, "");
        assert_printable(&text);
        assert!(text.contains(r"\u{1b}[2J"), "{text}");
        // A CI runner obeys such a line.
        assert!(
            !text.lines().any(|line| line.trim_start().starts_with("::")),
            "{text}"
        );
    }
}

#[test]
fn in_html() {
    for page in pages("html") {
        assert_printable(&page);
        assert!(page.contains("&#60;script&#62;x"));
        for markup in ["<script>x", "<img", "\"'&amp;", "javascript:"] {
            assert!(!page.contains(markup), "{markup}");
        }
    }
}

#[test]
fn in_markdown() {
    let own_html = ["<details><summary>With curl</summary>", "</details>"];
    for page in pages("md") {
        assert_printable(&page);
        let mut text = String::new();
        for event in Parser::new_ext(&page, Options::all() - Options::ENABLE_SMART_PUNCTUATION) {
            match event {
                // The script has quoting of its own.
                Event::Text(part) if part.starts_with("( # Replays") => {}
                Event::Text(part) => text += &part,
                Event::Html(html) => assert!(own_html.contains(&html.trim()), "{html}"),
                Event::InlineHtml(_)
                | Event::Code(_)
                | Event::InlineMath(_)
                | Event::Start(Tag::Link { .. } | Tag::Image { .. }) => {
                    panic!("{event:?} in {page}")
                }
                _ => {}
            }
        }
        // Markup would have lost its punctuation, and a split table cell its end.
        let (start, _) = HOSTILE.split_once(" $(").unwrap();
        let whole = text.matches(start).count();
        assert!(
            whole > 1 && whole == text.matches("'&amp;]]>").count(),
            "{text}"
        );
    }
}

#[test]
fn in_junit() {
    let xml = written(&hostile_report(), "junit.xml");
    assert_printable(&xml);
    let root = Element::parse(xml.as_bytes()).unwrap();
    let failure = root.children[1]
        .child("testcase")
        .unwrap()
        .child("failure")
        .unwrap();
    assert!(
        failure
            .text
            .contains("+ status: <script>x</script><img src=x>\"'&amp;]]>"),
        "{}",
        failure.text
    );
}

#[cfg(unix)]
#[test]
fn in_curl_commands() {
    use std::fs;
    use std::os::unix::fs::PermissionsExt;

    let report = hostile_report();
    let script = crate::report::curl::script(&results(&report)[1], &report.run).unwrap();
    assert_printable(&script);
    let (tools, work) = (tempfile::tempdir().unwrap(), tempfile::tempdir().unwrap());
    let curl = tools.path().join("curl");
    fs::write(
        &curl,
        "#!/bin/sh\nprintf '%s\\0' \"$@\"; cat; printf '\\0'\n",
    )
    .unwrap();
    fs::set_permissions(&curl, fs::Permissions::from_mode(0o755)).unwrap();
    let output = std::process::Command::new("sh")
        .args(["-c", &script])
        .current_dir(work.path())
        .env(
            "PATH",
            format!(
                "{}:{}",
                tools.path().display(),
                std::env::var("PATH").unwrap()
            ),
        )
        .env("AZURE_STORAGE_SAS_TOKEN", "?sig=secret")
        .output()
        .unwrap();
    let printed = String::from_utf8(output.stdout).unwrap();
    let arguments: Vec<_> = printed.split('\0').collect();
    let has = |start: &str, end: &str| {
        arguments
            .iter()
            .any(|word| word.starts_with(start) && word.ends_with(end))
    };
    assert!(
        has(
            "http://127.0.0.1:10001/",
            &format!("comp=snapshot{HOSTILE}&sig=secret")
        ),
        "{arguments:?}"
    );
    assert!(has("x-ms-meta-a: blobspec-", HOSTILE), "{arguments:?}");
    assert!(
        has(
            "x-ms-meta-b: blobspec-",
            HOSTILE.split('\u{1b}').next().unwrap()
        ),
        "{arguments:?}"
    );
    assert!(arguments.contains(&HOSTILE), "{arguments:?}");
    assert_eq!(fs::read_dir(work.path()).unwrap().count(), 0);
}

//! Choosing what to run again, and what a run says when much goes wrong.

use crate::support::{GET_BLOB, Mock, Reply, Sandbox, Serve};

fn get(name: &str) -> String {
    GET_BLOB.replace("/blob", &format!("/{name}"))
}

fn three_cases() -> Sandbox {
    Sandbox::with_cases(&["a", "ab", "b"].map(|id| (id, get(id))))
}

#[test]
fn exclude_leaves_out_prefixes_globs_or_whole_ids() {
    let (mock, sandbox) = (Mock::for_blobs(|_| Reply::status(200)), three_cases());
    for (arguments, ids) in [
        (&["--exclude", "own/a"][..], &["own/b"][..]),
        (&["--exclude", "own/a", "--exact"], &["own/ab", "own/b"]),
        (&["own/a", "--exclude", "*b"], &["own/a"]),
        (&["--exclude", "own/ab", "--exclude", "own/b"], &["own/a"]),
    ] {
        assert_eq!(sandbox.run(&mock.url, arguments).exits(0).each("id"), ids);
    }
    three_cases()
        .run(&mock.url, &["--exclude", "own/c"])
        .refuses("`own/c` selects no case");
}

#[test]
fn rerun_takes_what_was_not_green_at_its_api_version() {
    let sandbox = three_cases();
    let faulty =
        Mock::for_blobs(|request| Reply::status(if request.name() == "a" { 404 } else { 200 }));
    sandbox
        .run(&faulty.url, &["--api-version", "2020-10-02"])
        .exits(1);
    let (mended, again) = (
        Mock::for_blobs(|_| Reply::status(200)),
        ["--rerun", "reports/latest"],
    );
    let ended = sandbox.run(&mended.url, &again).exits(0);
    assert_eq!(
        (ended.each("id"), ended.each("api_version")),
        (vec!["own/a"], vec!["2020-10-02"])
    );
    sandbox
        .run(&faulty.url, &again)
        .exits(0)
        .says("nothing to run again");
}

#[test]
fn the_case_at_which_the_endpoint_dies_is_named() {
    let mock = Mock::for_blobs(|request| {
        if request.name() == "ab" {
            Reply::Die
        } else {
            Reply::status(200)
        }
    });
    let ended = three_cases().run(&mock.url, &["--jobs", "1"]).exits(1);
    assert_eq!(
        ended.report["run"]["in_flight"],
        serde_json::json!(["own/ab"])
    );
    ended.says("own/ab was in flight. To leave it out, add --exclude own/ab");
}

#[test]
fn the_case_at_which_the_endpoint_hangs_is_named() {
    let is_stuck = std::sync::atomic::AtomicBool::new(false);
    let mock = Mock::for_all(move |request| {
        let is_culprit = request.name() == "ab";
        match is_stuck.fetch_or(is_culprit, std::sync::atomic::Ordering::SeqCst) || is_culprit {
            true => Reply::hang(),
            false if request.is_housekeeping() => Reply::housekeeping(request),
            false => Reply::status(200),
        }
    });
    let ended = three_cases().run(&mock.url, &["--jobs", "1", "--timeout", "0.5"]);
    ended.exits(1).says("--exclude own/ab\n");
}

#[test]
fn the_terminal_stays_short_and_every_case_is_in_one_cause() {
    let steps = |n: usize| {
        format!(
            "{{request: 'GET /${{container}}/b', expect: {{headers: {{x-h{}: v}}}}}}",
            n % 100
        )
    };
    let sandbox = Sandbox::with_cases(&Vec::from_iter(
        (0..300).map(|n| (format!("case-{n}"), steps(n))),
    ));
    let mock = Mock::for_blobs(|_| Reply::status(200));
    let ended = sandbox.run(&mock.url, &[]).exits(1).says(" lesser causes");
    assert!(ended.stdout.lines().count() <= 80, "{}", ended.stdout);
    let causes = ended.report["causes"].as_array().unwrap();
    let grouped = causes
        .iter()
        .flat_map(|cause| cause["cases"].as_array().unwrap());
    let mut grouped: Vec<&str> = grouped.map(|id| id.as_str().unwrap()).collect();
    grouped.sort_unstable();
    assert_eq!((causes.len(), grouped), (100, ended.each("id")));

    let passing = Mock::for_blobs(|_| {
        Reply::new(
            200,
            &String::from_iter((0..100).map(|n| format!("x-h{n}: v\r\n"))),
            "",
        )
    });
    sandbox.run(&passing.url, &["--out", "mended"]).exits(0);
    let compared = sandbox
        .blobspec(&["diff", "mended", "reports/latest"])
        .exits(1)
        .stdout;
    let lines: Vec<&str> = compared.lines().collect();
    assert!(
        lines.len() < 200 && lines[2].starts_with("Score") && lines[3].starts_with("Total"),
        "{compared}"
    );

    let everything = sandbox.run(&mock.url, &["--verbose"]).stdout;
    assert_eq!(everything.matches("\nFAIL ").count(), 300);
}

#[test]
fn a_poll_does_not_wait_for_a_copy_status_that_is_absent() {
    let poll = |header| {
        format!(
            "{{request: 'HEAD /${{container}}/b', until: {{headers: {{{header}: success}}}}, within: 300ms}}"
        )
    };
    for (header, waits) in [("x-ms-copy-status", false), ("x-ms-meta-state", true)] {
        let mock = Mock::for_blobs(|_| Reply::status(200));
        let ended = Sandbox::with_steps(&poll(header))
            .run(&mock.url, &[])
            .has_outcomes(&["fail"]);
        assert_eq!(ended.cases()[0]["exchanges"][1]["times"] != 1, waits);
    }
}

#[test]
fn a_baseline_turns_green_when_a_pattern_holds_values_of_the_run() {
    let pattern = "${endpoint}/${container}/${uuid()}";
    let sandbox = Sandbox::with_steps(&format!(
        "{{request: 'GET /${{container}}/b', expect: {{headers: {{x-ms-copy-source: {{matches: '{pattern}'}}}}}}}}"
    ));
    let run = |more: &[&str]| {
        let mock = Mock::for_blobs(|_| Reply::new(200, "x-ms-copy-source: wrong\r\n", ""));
        sandbox.run(&mock.url, &[&["--baseline", "known.yaml"], more].concat())
    };
    run(&["--update-baseline"]).exits(0);
    run(&[]).exits(0).says("1 known");
}

#[test]
fn a_cause_has_one_number_and_one_severity_in_every_report() {
    let serve = Serve::start(&[]);
    let faulty = Mock::before(&serve, |request, pass_on| {
        match request.header("if-match") {
            _ if request.target.contains("comp=snapshot") => Reply::status(501),
            Some(_) => Reply::status(418),
            None => pass_on(),
        }
    });
    let sandbox = Sandbox::new();
    let filters = [
        "snapshot-blob/if-",
        "get-blob/if-match-stale",
        "delete-blob/if-match",
    ];
    let ended = sandbox.blobspec(&[&["run", "--endpoint", &faulty.url], &filters[..]].concat());
    let [markdown, page] =
        ["md", "html"].map(|kind| sandbox.read(&format!("reports/latest/report.{kind}")));
    let causes = ended.report["causes"].as_array().unwrap();
    assert!(causes.len() > 1);
    for (number, cause) in (1..).zip(causes) {
        assert_eq!(cause["number"], number);
        let subject = cause["lost"].as_str().or(cause["example"].as_str());
        let command = format!("blobspec show {}", subject.unwrap());
        // The first command after the number is that of its cause.
        for (text, mark) in [
            (&ended.stdout, format!("\n{number:>3}  ")),
            (&markdown, format!("\n#### {number}. ")),
            (&page, format!(r#"<summary><span class="soft">{number}<"#)),
        ] {
            let after = text.split_once(&mark).unwrap().1;
            assert_eq!(after.find("blobspec show "), after.find(&command), "{text}");
        }
    }
    let headings = ["Breaks ordinary applications", "Refuses valid requests"];
    for text in [&markdown, &page] {
        let places = headings.map(|heading| text.find(heading).expect(heading));
        assert!(places.is_sorted(), "{text}");
    }
    assert_eq!(markdown.matches("\n### ").count(), headings.len());
    assert_eq!(
        page.matches(r#"<h3 class="severity">"#).count(),
        headings.len()
    );
}

//! What outside scripts rely on: outcomes, exit statuses, selection and the reports' place.

use crate::support::{GET_BLOB, Mock, Reply, Sandbox, Serve};

const EXAMPLE: &str = "\
cases:
  - id: round-trip
    title: A blob reads back as written
    steps:
      - request: PUT /${container}/note.txt
        headers: {x-ms-blob-type: BlockBlob}
        body: hello
        expect: {status: 201}
      - request: GET /${container}/note.txt
        expect: {status: 200, headers: {x-ms-blob-type: BlockBlob}, body: hello}
      - request: GET /${container}/missing
        expect: {status: 404, error_code: BlobNotFound}
";

#[test]
fn a_users_file_runs_and_leaves_every_report() {
    let sandbox = Sandbox::new();
    sandbox.write("notes.yaml", EXAMPLE);
    let arguments = [
        "run",
        "--builtin",
        "--cases",
        "notes.yaml",
        "--name",
        "first try",
    ];
    let ended = sandbox
        .blobspec(&arguments)
        .exits(0)
        .has_outcomes(&["pass"]);
    assert_eq!(ended.report["format"], 1);
    assert_eq!(ended.report["run"]["name"], "first try");
    assert_eq!(ended.each("id"), ["notes/round-trip"]);
    assert_eq!(ended.each("operation"), ["notes"]);
    for (name, text) in sandbox.reports() {
        assert!(text.contains("notes"), "{name}");
    }
}

#[test]
fn there_are_six_outcomes_and_only_two_are_green() {
    let mock = Mock::for_blobs(|request| match request.name() {
        "blob" => Reply::status(200),
        "lacking" => Reply::error(501, "NotImplemented"),
        "silent" => Reply::reset(),
        _ => Reply::status(404),
    });
    let get = |name| GET_BLOB.replace("blob", name);
    let cases = [
        (
            "blocked",
            "{request: 'GET /${container}/x', setup: true}, ".to_owned() + GET_BLOB,
        ),
        ("error", get("silent")),
        ("fail", get("x")),
        ("pass", get("blob")),
        (
            "skipped",
            get("blob").replace("expect", "auth: bearer, expect"),
        ),
        ("unsupported", get("lacking")),
    ];
    let sandbox = Sandbox::with_cases(&cases);
    for (outcome, _) in cases {
        let status = i32::from(!matches!(outcome, "pass" | "skipped"));
        let ended = sandbox.run(&mock.url, &[&format!("own/{outcome}")]);
        let ended = ended.exits(status).has_outcomes(&[outcome]);
        assert_eq!(
            ended.each("reason") == [""],
            matches!(outcome, "pass" | "fail")
        );
    }
    assert!(mock.containers().is_empty());
}

#[test]
fn header_values_are_sent_as_typed() {
    let mock = Mock::agreeable();
    let values = [
        "007",
        "1.10",
        "no",
        "2023-11-03",
        "0x1F",
        "1e3",
        "True",
        "null",
        "~",
    ];
    let headers: Vec<_> = (0..)
        .zip(values)
        .map(|(n, v)| format!("x-{n}: {v}"))
        .collect();
    let step = GET_BLOB.replace(
        "expect",
        &format!("headers: {{{}}}, expect", headers.join(", ")),
    );
    Sandbox::with_steps(&step).run(&mock.url, &[]).exits(0);
    let request = &mock.blob_requests()[0];
    for (n, value) in (0..).zip(values) {
        assert_eq!(request.header(&format!("x-{n}")), Some(value));
    }
    assert_eq!(request.header("x-ms-version"), Some("2023-11-03"));
}

#[test]
fn filters_tags_and_includes_select_cases() {
    let (mock, sandbox) = (Mock::agreeable(), Sandbox::new());
    let cases = [("a", ""), ("ab", "mine"), ("b", ""), ("long", "slow")].map(|(id, tag)| {
        format!("  - {{id: {id}, title: A case, tags: [{tag}], steps: [{GET_BLOB}]}}\n")
    });
    sandbox.write("own.yaml", &format!("cases:\n{}", cases.concat()));
    for (arguments, message) in [
        (&["own/c"][..], "selects no case"),
        (&["own/long"], "--include slow"),
        (&["--tag", "mien"], "mine"),
    ] {
        sandbox.run(&mock.url, arguments).refuses(message);
    }
    assert!(mock.requests().is_empty());
    for (arguments, ids) in [
        (&[][..], "a ab b"),
        (&["own/a"], "a ab"),
        (&["own/a", "--exact"], "a"),
        (&["*b"], "ab b"),
        (&["own/b", "own/ab"], "ab b"),
        (&["--tag", "mine"], "ab"),
        (&["--include", "slow"], "a ab b long"),
    ] {
        let ended = sandbox.run(&mock.url, arguments).exits(0);
        assert_eq!(ended.each("id").join(" ").replace("own/", ""), ids);
    }
}

#[test]
fn each_case_runs_once_at_each_version() {
    let mock = Mock::for_blobs(|request| match request.header("x-ms-version") {
        Some("2019-12-12") => Reply::status(400),
        _ => Reply::status(200),
    });
    let versions = ["2021-08-06", "2019-12-12", "2021-08-06"].map(|v| ["--api-version", v]);
    let ended = Sandbox::with_steps(GET_BLOB).run(&mock.url, versions.as_flattened());
    let ended = ended.exits(1).has_outcomes(&["fail", "pass"]);
    assert_eq!(ended.each("api_version"), ["2019-12-12", "2021-08-06"]);
}

#[test]
fn shards_share_out_the_cases_and_may_be_empty() {
    let (mock, sandbox) = (Mock::agreeable(), Sandbox::with_copies(5, GET_BLOB));
    let ids = |shard| {
        sandbox
            .run(&mock.url, &["--shard", shard])
            .exits(0)
            .each("id")
            .join(" ")
    };
    assert_eq!(ids("1/2"), "own/case-0 own/case-2 own/case-4");
    assert_eq!(ids("2/2"), "own/case-1 own/case-3");
    assert_eq!(ids("6/6"), "");
    for shard in ["0/2", "3/2", "2"] {
        sandbox
            .run(&mock.url, &["--shard", shard])
            .exits(2)
            .says("I/N");
    }
}

#[test]
fn with_no_target_the_choices_are_explained() {
    let sandbox = Sandbox::with_steps(GET_BLOB).set("BLOBSPEC_ENDPOINT", "");
    for arguments in [&["run", "--cases", "own.yaml"][..], &["clean"]] {
        let ended = sandbox.blobspec(arguments).exits(2);
        ended
            .says("--builtin")
            .says("--endpoint")
            .says("AZURE_STORAGE_");
    }
    assert!(!sandbox.path("reports").exists());
}

#[test]
fn a_bad_file_or_output_folder_is_noticed_before_any_request() {
    let (mock, sandbox) = (Mock::agreeable(), Sandbox::with_steps(GET_BLOB));
    sandbox
        .run(&mock.url, &["--out", "own.yaml/out"])
        .refuses("own.yaml/out");
    let baseline = ["--baseline", "own.yaml/known.yaml", "--update-baseline"];
    sandbox.run(&mock.url, &baseline).refuses("known.yaml");
    sandbox.write_cases(&[("case", GET_BLOB.replace("expect", "expcet"))]);
    sandbox.run(&mock.url, &[]).exits(2).says("own.yaml:2");
    assert!(mock.requests().is_empty());
}

#[test]
fn the_first_line_of_serve_is_its_url() {
    let serve = Serve::start(&[]);
    let port = serve.authority().strip_prefix("127.0.0.1:").unwrap();
    assert_eq!(
        serve.url,
        format!("http://127.0.0.1:{port}/devstoreaccount1")
    );
    assert!(serve.containers().is_empty());
    Sandbox::new()
        .blobspec(&["serve", "--port", port])
        .refuses(port);
}

#[test]
fn the_rerun_command_keeps_what_decides_the_outcome() {
    let mock = Mock::agreeable();
    let sandbox = Sandbox::with_copies(2, "{request: PUT /theirs/blob, expect: {status: 201}}");
    let ended = sandbox.run(&mock.url, &["--allow-outside-writes", "--timeout", "99"]);
    let command = ended
        .stdout
        .split("Rerun: blobspec ")
        .nth(1)
        .unwrap()
        .lines()
        .next()
        .unwrap();
    assert!(command.contains("--timeout 99"), "{command}");
    let arguments: Vec<_> = command.split(' ').collect();
    sandbox.blobspec(&arguments).has_outcomes(&["fail"]);
}

#[test]
fn an_older_baseline_of_the_built_in_endpoint_survives_that_endpoints_progress() {
    let sandbox = Sandbox::with_steps(&GET_BLOB.replace("200", "404"));
    let run = |release: &str| {
        let entry = "{id: own/case, outcome: unsupported}";
        sandbox.write(
            "known.yaml",
            &format!("{{format: 1, release: {release}, cases: [{entry}]}}"),
        );
        sandbox.blobspec(&[
            "run",
            "--builtin",
            "--cases",
            "own.yaml",
            "--baseline",
            "known.yaml",
        ])
    };
    run("0.1.0").exits(0).says("to review");
    run(env!("CARGO_PKG_VERSION")).exits(1).says("fixed");
    sandbox.write_cases(&[("case", GET_BLOB), ("new", GET_BLOB)]);
    run("0.1.0").exits(1).says("1 new, 1 to review");
}

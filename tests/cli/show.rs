//! `blobspec show`

use crate::support::{Mock, Reply, Sandbox, Serve};

/// Without line numbers, which move with every edit of the files.
fn shown(sandbox: &Sandbox, arguments: &[&str]) -> String {
    let text = sandbox
        .blobspec(&[&["show"], arguments].concat())
        .exits(0)
        .stdout;
    regex::Regex::new(r"\.yaml:\d+")
        .unwrap()
        .replace_all(&text, ".yaml:N")
        .into_owned()
}

#[test]
fn a_case_is_shown_with_its_row_example_control_and_evidence() {
    insta::assert_snapshot!(shown(
        &Sandbox::new(),
        &["snapshot-blob/if-modified-since-later"]
    ));
}

#[test]
fn every_kind_of_step_is_shown() {
    let sandbox = Sandbox::new();
    sandbox.write("own.yaml", r#"cases:
  - title: A ${row.id}
    table: [tour]
    given:
      box: {container: {public: blob}}
      log: {append_blob: {container: box, name: a b, blocks: [one, {zeros: 2}], lease: active, tags: {k: v}}}
    steps:
      - request: HEAD ${log.path}
        auth: {sas: r, for: box, fields: {rsct: text/plain}}
        until: {headers: {x-ms-lease-state: {matches: "${log.name}.*"}}}
        capture: {tag: etag}
      - {wait: 2s, when: {tag: {not: x}}}
      - repeat: 2
        steps:
          - request: PUT ${log.path}?comp=appendblock
            query: {n: "${digits(index, 3)}"}
            omit: [content-length]
            body: {of: log, range: 0-1}
            expect: {any_of: [{status: 411}, {status: 400, xml: {Error/Code: [A]}}]}
"#);
    let text = sandbox
        .blobspec(&["show", "own/tour", "--cases", "own.yaml"])
        .exits(0)
        .stdout;
    insta::assert_snapshot!(text);
}

#[test]
fn an_unknown_id_gets_a_suggestion() {
    Sandbox::new()
        .blobspec(&["show", "snapshot-blob/archivd"])
        .refuses("did you mean `snapshot-blob/archived`");
}

#[test]
fn an_operation_is_shown_as_its_plain_success_and_then_its_rules() {
    let text = shown(&Sandbox::new(), &["put-block-list"]);
    let mut rest = text.as_str();
    for words in [
        "The plain success",
        "PUT /${container}/blob?comp=blocklist",
        "status: 201",
        "header x-ms-version: ",
        "Effect",
        "What ordinary applications need",
        "What a success does",
        "Guards",
        "  lease-required: ",
        "Other refusals",
        "  malformed-list: ",
    ] {
        rest = rest
            .split_once(words)
            .unwrap_or_else(|| panic!("no `{words}` in {rest}"))
            .1;
    }
    let both = shown(
        &Sandbox::new(),
        &["Put Block List", "snapshot-blob/archived"],
    );
    assert!(both.starts_with(&text) && both.contains("\nsnapshot-blob/archived\n"));
    let append = shown(&Sandbox::new(), &["append-block-from-url"]);
    assert!(
        append.contains("these headers: x-ms-blob-append-offset, "),
        "{append}"
    );
    let unknown = Sandbox::new().blobspec(&["show", "put-blok"]);
    unknown.refuses("did you mean `put-blo");
}

#[test]
fn every_report_points_from_a_lost_operation_to_what_to_implement() {
    let serve = Serve::start(&[]);
    for status in [201, 501] {
        let stub = Mock::before(&serve, move |request, pass_on| {
            match request.target.contains("comp=appendblock")
                && request.header("x-ms-copy-source").is_some()
            {
                true => Reply::status(status),
                false => pass_on(),
            }
        });
        let sandbox = Sandbox::new();
        let filters = [
            "append-block-from-url/append",
            "append-block-from-url/whole",
        ];
        let ended = sandbox.blobspec(&[&["run", "--endpoint", &stub.url], &filters[..]].concat());
        assert_eq!(ended.report["causes"][0]["lost"], "append-block-from-url");
        ended.exits(1).says("blobspec show append-block-from-url\n");
        for (name, end) in [("report.md", "\n"), ("report.html", "<")] {
            let text = sandbox.read(&format!("reports/latest/{name}"));
            assert!(
                text.contains(&format!("blobspec show append-block-from-url{end}")),
                "{name}"
            );
        }
    }
}

//! The formats of recordings, and the files that an import reads and writes.

use super::{HOST, download, imported, passes, session, upload};
use crate::support::Folder;

#[test]
fn the_files_of_mitmproxy_replay_byte_for_byte() {
    for har in [
        include_str!("../../../examples/recordings/snapshots.har"),
        include_str!("bytes.har"),
    ] {
        let folder = Folder::new().with("traffic.txt", har);
        folder
            .blobspec("import traffic.txt --out out")
            .exits(0, "Imported 1 of 1");
        let case = folder.read("out/traffic.yaml");
        assert_eq!(
            case.matches("body:").count(),
            har.matches("\"x-ms-blob-type\"").count() - usize::from(har.contains("march"))
        );
        // It was not Azure that answered.
        assert!(!case.contains("evidence"));
        passes(&folder);
    }
}

#[test]
fn a_cassette_has_text_binary_and_pickled_bodies() {
    let interaction = |line: &str, body: &str, headers: &str, status: u16, answer: &str| {
        let (method, path) = line.split_once(' ').unwrap();
        format!(
            "- request:\n    body: {body}\n    headers: {{x-ms-version: ['2019-02-02'], {headers}}}\n    method: {method}\n    uri: {HOST}{path}\n  \
             response:\n    body:\n      string: {answer}\n    headers: {{}}\n    status: {{code: {status}, message: OK}}\n"
        )
    };
    let append = "PUT /box/a?comp=appendblock";
    let cassette = [
        interaction(
            "PUT /box/a",
            "null",
            "x-ms-blob-type: [AppendBlob]",
            201,
            "''",
        ),
        interaction(append, "'null'", "Content-Length: ['4']", 201, "''"),
        interaction(append, "!!binary |\n      /w==", "", 201, "''"),
        interaction(
            append,
            "!!python/object/new:_io.BytesIO\n      state: !!python/tuple\n      - !!binary |\n        AAE=\n      - 0\n      - null",
            "",
            201,
            "''",
        ),
        interaction(
            "GET /box/a",
            "null",
            "",
            200,
            "!!binary |\n        bnVsbP8AAQ==",
        ),
    ];
    let folder = Folder::new().with(
        "a.yaml",
        format!("interactions:\n{}version: 1\n", cassette.concat()),
    );
    folder
        .blobspec("import a.yaml --out out")
        .exits(0, "Imported 1 of 1");
    assert!(folder.read("out/a.yaml").contains("base64: bnVsbP8AAQ=="));
    passes(&folder);
}

#[test]
fn a_cassette_of_go_is_read_and_its_other_format_is_named() {
    let cassette = format!(
        "interactions:\n- request: {{method: DELETE, url: '{HOST}/box/a', body: ''}}\n  response: {{status: 404 No such blob, code: 404, body: ''}}\n"
    );
    let folder = Folder::new().with("a.yaml", cassette).with(
        "b.replay",
        r#"{"Converter": {}, "Entries": [{"ID": "1", "Request": {}}]}"#,
    );
    folder
        .blobspec("import . --out out")
        .exits(0, "1  is in the format of Go's httpreplay");
    passes(&folder);
}

#[test]
fn awkward_bodies_are_sent_as_they_were() {
    let html = format!("<p>{}</p>", "text ".repeat(200_000));
    for text in ["a\n\n", "\n", "a\u{2028}b\nc", " a\n b\n", &html] {
        passes(&imported(&[
            upload("/box/a", text),
            download("/box/a", text),
        ]));
    }
    // The test proxy stores JSON as a tree.
    let tree = session(&[
        upload("/box/a", "TREE"),
        download("/box/a", r#"{"b":"x \" y","a":2}"#),
    ]);
    let folder = Folder::new().with(
        "a.json",
        tree.replace(r#""TREE""#, r#"{ "b": "x \" y", "a": 2 }"#),
    );
    folder
        .blobspec("import a.json --out out")
        .exits(0, "Imported 1 of 1");
    passes(&folder);
}

#[test]
fn a_bad_file_stops_no_other_and_no_file_is_lost() {
    let good = session(&[upload("/box/a", "text")]);
    let folder = Folder::new()
        .with("a b.json", &good)
        .with("A(B).json", format!("\u{feff}{good}"))
        .with("cut.json", &good[..50])
        .with("notes.txt", "no recording")
        .with("package.json", "{}")
        .with("picture.png", [0x89, 0xff]);
    std::fs::create_dir(folder.path("out")).unwrap();
    let folder = folder.with("out/a-b-2.yaml", "# mine");
    for _ in 0..2 {
        let ended = folder.blobspec("import . --out out");
        assert!(
            ended.text.contains("cut.json: is cut short at line 1"),
            "{ended:?}"
        );
        ended.exits(1, "Imported 2 of 3");
        assert_eq!(folder.path("out").read_dir().unwrap().count(), 4);
        assert_eq!(folder.read("out/a-b-2.yaml"), "# mine");
    }
    folder
        .blobspec("import notes.txt --out out")
        .exits(1, "is neither");
    folder
        .blobspec("import missing --out out")
        .exits(2, "no file or folder missing");
    folder
        .blobspec("import . --out notes.txt")
        .exits(2, "cannot write");
}

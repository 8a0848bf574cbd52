//! The same file, saved in another way, gives the same result.

use crate::support::{Folder, GET, case, check, refuses};

/// The last step fails, so that there is something for a baseline to hold.
const CASES: &str = r#"cases:
  - id: note
    title: Café
    steps:
      - request: PUT /${container}/note
        headers: {x-ms-blob-type: BlockBlob, x-ms-meta-n: 007}
        body: |
          é
          b
        expect: {status: 201}
      - request: GET /${container}/note
        expect: {status: 200, body: {base64: w6kKYgo=}, headers: {x-ms-meta-n: "007"}}
      - request: HEAD /${container}/note
        expect: {status: 200, headers: {x-ms-blob-type: PageBlob}}
"#;

fn savings(text: &str) -> Vec<Vec<u8>> {
    let utf16 =
        |text: &str, order: fn(u16) -> [u8; 2]| text.encode_utf16().flat_map(order).collect();
    let marked = format!("\u{feff}{text}");
    vec![
        marked.clone().into(),
        utf16(&marked.replace('\n', "\r\n"), u16::to_le_bytes),
        utf16(&marked, u16::to_be_bytes),
        utf16(text, u16::to_le_bytes),
        text.replace('\n', "\r\n").into(),
        format!("# above\n---\n{text}# below").into(),
        text.replace("x-ms-blob-type", "X-MS-Blob-Type").into(),
    ]
}

fn after_a_run() -> Folder {
    let folder = Folder::new().with("a.yaml", CASES);
    folder
        .blobspec(
            "run --builtin --cases a.yaml --out first --baseline known.yaml --update-baseline",
        )
        .exits(0, "1 fail");
    assert!(folder.read("known.yaml").contains("header x-ms-blob-type"));
    folder
}

#[test]
fn case_files_and_baselines() {
    let mut folder = after_a_run();
    for (cases, baseline) in savings(CASES)
        .into_iter()
        .zip(savings(&folder.read("known.yaml")))
    {
        folder = folder.with("a.yml", cases).with("known.yml", baseline);
        folder
            .blobspec("run --builtin --cases a.yml --baseline known.yml --out next")
            .exits(0, "1 fail");
        assert!(folder.read("next/report.json").contains("Café"));
    }
}

#[test]
fn reports() {
    let mut folder = after_a_run();
    folder
        .blobspec("merge first --out plain")
        .exits(0, "1 fail");
    for report in savings(&folder.read("first/report.json")) {
        folder = folder.with("saved.json", report);
        folder.blobspec("diff first saved.json").exits(0, "");
        folder
            .blobspec("merge saved.json --out merged")
            .exits(0, "1 fail");
        assert_eq!(
            folder.read("merged/report.json"),
            folder.read("plain/report.json")
        );
    }
}

#[test]
fn specs() {
    let spec = "operation: Get Note\ndocs: https://example.com\nrules:\n  - {id: r, rule: Café, documented: Remarks}\n";
    let cases = case(&format!("operation: get-note, covers: [r], steps: [{GET}]"));
    for spec in savings(spec) {
        let folder = Folder::new().with("spec.YML", spec).with("a.yaml", &cases);
        folder.blobspec("check .").exits(0, "1 case");
    }
}

#[test]
fn what_cannot_be_read_is_refused_by_name() {
    refuses(b"cases:\n  - title: Caf\xe9", "Windows-1252");
    refuses(b"\xff\xfe\0\0c\0\0\0", "UTF-32");
    refuses(b"\xff\xfec\0\0\xd8", "UTF-16LE");
    refuses("", "empty");
    refuses("# nothing\n---\n", "empty");
    refuses("```yaml\ncases: []\n```", "Markdown fence");
    refuses("cases:\u{a0}x\nmore: y", "no-break space");
    check("cases:\n\t- id: a").has_problems(&[("a.yaml:2:", "replace the tab")]);
    check("a: b\nc: d\n\u{1a}").has_problems(&[("a.yaml:3:", "0x1A")]);
    check("---\na: b\n---\nc: d").has_problems(&[("a.yaml:3:", "second YAML document")]);
}

#[test]
fn a_compressed_file_or_an_archive_is_called_one_by_every_command() {
    let tar = [&b"a.har"[..], &[0; 252], b"ustar"].concat();
    for (bytes, words) in [
        (&b"\x1f\x8b\x08\0"[..], "is compressed with gzip; unpack it"),
        (b"\x28\xb5\x2f\xfd", "zstd"),
        (b"\xfd7zXZ\0", "xz"),
        (b"BZh91AY&SY\x80", "bzip2"),
        (b"PK\x03\x04", "a zip archive"),
        (&tar, "a tar archive"),
    ] {
        let folder = Folder::new().with("a.har.gz", bytes);
        for (command, status) in [
            ("import a.har.gz --out out", 1),
            ("import . --out out", 1),
            ("check a.har.gz", 2),
            ("diff a.har.gz a.har.gz", 2),
            ("run --builtin put-blob/ --baseline a.har.gz", 2),
        ] {
            folder.blobspec(command).exits(status, words);
        }
    }
}

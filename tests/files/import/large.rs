//! No recording runs out of the 512 MiB that these tests allow.

use serde_json::{Value, json};

use super::{HOST, answered, download, entry, session, upload};
use crate::support::Folder;

/// The text with its `@` replaced by so many MiB of `piece`.
fn import(text: &str, piece: &str, mebibytes: usize, status: i32, words: &str) {
    let filling = piece.repeat((mebibytes << 20) / piece.len());
    let folder = Folder::new().with("a.json", text.replace('@', &filling));
    folder
        .blobspec("import a.json --out out")
        .exits(status, words);
}

fn with_raw_body(entries: &[Value], raw: &str) -> String {
    session(entries).replace("\"BODY\"", raw)
}

#[test]
fn a_large_json_body_is_never_parsed() {
    let put = with_raw_body(&[upload("/box/a", "BODY")], "[@{}]");
    import(&put, r#"{"":1},"#, 8, 0, "Imported 1 of 1");
    let mut other = entry("GET /", 200, json!({"ResponseBody": "BODY"}));
    other["RequestUri"] = json!("https://example.com/");
    other["RequestHeaders"] = json!({});
    let beside = with_raw_body(&[upload("/box/a", "text"), other], "[@{}]");
    import(&beside, r#"{"":1},"#, 8, 0, "Imported 1 of 1");
}

#[test]
fn many_elements_headers_or_parameters_are_refused_before_they_are_parsed() {
    let xml =
        json!({"ResponseHeaders": {"Content-Type": "application/xml"}, "ResponseBody": "<a>@</a>"});
    let listing = entry("GET /box?restype=container&comp=list", 200, xml);
    import(
        &session(&vec![listing; 8]),
        "<b><c/></b>",
        2,
        1,
        "past a limit",
    );
    import(
        &session(&[upload("/box/a?@", "text")]),
        "a&",
        16,
        1,
        "past a limit",
    );
    let request = format!(r#"{{"method": "GET", "url": "{HOST}/box/a", "headers": [@0]}}"#);
    let har = format!(
        r#"{{"log": {{"entries": [{{"request": {request}, "response": {{"status": 200}}}}]}}}}"#
    );
    import(
        &har,
        r#"{"name":"a","value":"b"},"#,
        8,
        1,
        "1 MiB of headers",
    );
}

#[test]
fn a_file_past_the_limit_is_read_without_its_long_bodies() {
    let length = json!({"Content-Length": (40 << 20).to_string()});
    let mut put = upload("/box/a", "@");
    put["RequestHeaders"]["Content-Length"] = length["Content-Length"].clone();
    let text = session(&[put, answered(download("/box/a", "@"), length)]);
    let folder = Folder::new().with("a.json", text.replace('@', &"0123".repeat(10 << 20)));
    folder
        .blobspec("import a.json --out out")
        .exits(0, "Imported 1 of 1");
    let case = folder.read("out/a.yaml");
    assert_eq!(case.matches("range: 0-41943039").count(), 2, "{case}");
}

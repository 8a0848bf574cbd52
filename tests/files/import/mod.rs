//! `blobspec import`, from recordings to cases that run. This file builds the recordings.

mod again;
mod batches;
mod browsers;
mod erased_sources;
mod files;
mod filler;
mod large;
mod left_out;
mod safety;
mod translation;
mod variation;

use serde_json::{Value, json};

use crate::support::Folder;

const HOST: &str = "https://acme.blob.core.windows.net";
const SIGNATURE: &str = "c2lnbmF0dXJlLW9mLWEtcmVhbC1hY2NvdW50LTEyMzQ=";

/// `line` is a method and a path. `more` adds or replaces `RequestHeaders`, `ResponseBody` and so on.
fn entry(line: &str, status: u16, more: Value) -> Value {
    let (method, path) = line.split_once(' ').unwrap();
    let mut entry = json!({
        "RequestUri": format!("{HOST}{path}"),
        "RequestMethod": method,
        "RequestHeaders": {"x-ms-version": "2021-12-02", "Authorization": format!("SharedKey acme:{SIGNATURE}")},
        "StatusCode": status,
        "ResponseHeaders": {"Date": "Fri, 27 Jan 2023 10:00:00 GMT", "Server": ["Windows-Azure-Blob/1.0", "Microsoft-HTTPAPI/2.0"]},
    });
    for (key, value) in more.as_object().unwrap() {
        match (entry[key].as_object_mut(), value.as_object()) {
            (Some(headers), Some(added)) => headers.extend(added.clone()),
            _ => entry[key] = value.clone(),
        }
    }
    entry
}

fn upload(path: &str, text: &str) -> Value {
    let more = json!({
        "RequestHeaders": {"x-ms-blob-type": "BlockBlob", "Content-Type": "text/plain"},
        "RequestBody": text,
        "ResponseHeaders": {"ETag": "\"0x8D1\"", "Last-Modified": "Fri, 27 Jan 2023 09:59:00 GMT"},
    });
    entry(&format!("PUT {path}"), 201, more)
}

fn download(path: &str, text: &str) -> Value {
    entry(
        &format!("GET {path}"),
        200,
        json!({"ResponseHeaders": {"Content-Type": "text/plain"}, "ResponseBody": text}),
    )
}

fn sending(line: &str, status: u16, headers: Value) -> Value {
    entry(line, status, json!({"RequestHeaders": headers}))
}

/// Each item is what a `Blob` element holds.
fn listing(query: &str, blobs: &[&str]) -> Value {
    let blobs: Vec<String> = blobs
        .iter()
        .map(|blob| format!("<Blob>{blob}</Blob>"))
        .collect();
    let body = format!(
        "<EnumerationResults><Blobs>{}</Blobs></EnumerationResults>",
        blobs.concat()
    );
    let more =
        json!({"ResponseHeaders": {"Content-Type": "application/xml"}, "ResponseBody": body});
    entry(
        &format!("GET /box?restype=container&comp=list{query}"),
        200,
        more,
    )
}

fn answered(mut entry: Value, headers: Value) -> Value {
    let own = entry["ResponseHeaders"].as_object_mut().unwrap();
    own.extend(headers.as_object().unwrap().clone());
    entry
}

fn session(entries: &[Value]) -> String {
    json!({"Entries": entries}).to_string()
}

fn imported(entries: &[Value]) -> Folder {
    let folder = Folder::new().with("a.json", session(entries));
    folder
        .blobspec("import a.json --out out")
        .exits(0, "Imported 1 of 1");
    folder
}

#[track_caller]
fn is_left_out(entries: &[Value], words: &str) {
    let folder = Folder::new().with("a.json", session(entries));
    folder
        .blobspec("import a.json --out out")
        .exits(1, "Imported 0 of 1");
    let list = folder.read("out/left-out.txt");
    assert!(list.contains(words), "{words}: {list}");
}

#[track_caller]
fn passes(folder: &Folder) {
    folder
        .blobspec("run --builtin --https --cases out")
        .exits(0, "1 of 1");
}

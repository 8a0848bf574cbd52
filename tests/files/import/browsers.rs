//! HAR as browsers and Playwright write it.

use serde_json::{Value, json};

use super::{HOST, SIGNATURE, passes};
use crate::support::Folder;

fn entry(method: &str, status: u16, sent: Value, got: Value) -> Value {
    let headers = json!([{"name": "x-ms-blob-type", "value": "BlockBlob"}]);
    json!({
        "serverIPAddress": "192.0.2.1",
        "cache": {},
        "request": {"method": method, "url": format!("{HOST}/box/a"), "headers": headers, "bodySize": null, "postData": sent},
        "response": {"status": status, "headers": [], "bodySize": null, "content": got},
    })
}

fn har(creator: &str, entries: &[Value]) -> String {
    json!({"log": {"creator": {"name": creator}, "entries": entries}}).to_string()
}

/// The HAR is in `har/`, and uploads and downloads the file that it names.
fn attaching(folder: Folder, name: &str) -> Folder {
    let file = json!({"text": "", "_file": name});
    let entries = [
        entry("PUT", 201, file.clone(), Value::Null),
        entry("GET", 200, Value::Null, file),
    ];
    folder.with("har/a.har", har("Playwright", &entries))
}

fn folder_for_attachments() -> Folder {
    let folder = Folder::new();
    std::fs::create_dir_all(folder.path("har/resources")).unwrap();
    folder
}

#[test]
fn attached_bodies_are_read_and_searched_for_secrets() {
    let mut folder = attaching(folder_for_attachments(), "resources/1.dat");
    for (bytes, written) in [
        (vec![0xff, 0, 1], "base64: /wAB"),
        (vec![7; 3 << 20], "range: 0-3145727"),
    ] {
        folder = folder.with("har/resources/1.dat", bytes);
        folder
            .blobspec("import har --out out")
            .exits(0, "Imported 1 of 1");
        assert_eq!(folder.read("out/a.yaml").matches(written).count(), 2);
        passes(&folder);
    }
    folder
        .with("har/resources/1.dat", format!("\0?sig={SIGNATURE}"))
        .blobspec("import har --out out")
        .exits(1, "holds a key");
}

#[test]
fn no_attachment_is_hidden_or_outside_the_folder() {
    let mut folder = folder_for_attachments()
        .with("mine", "private")
        .with("har/.env", "private");
    #[cfg(unix)]
    for (target, link) in [
        ("mine", "har/link"),
        ("har/.env", "har/inner"),
        ("", "har/up"),
    ] {
        std::os::unix::fs::symlink(folder.path(target), folder.path(link)).unwrap();
    }
    let absolute = folder.path("mine").display().to_string();
    for name in [
        "../mine",
        "resources/../../mine",
        &absolute,
        ".env",
        "link",
        "inner",
        "up/mine",
        "resources",
        "",
    ] {
        folder = attaching(folder, name);
        folder
            .blobspec("import har/a.har --out out")
            .exits(1, "Imported 0 of 1");
        assert!(
            folder
                .read("out/left-out.txt")
                .contains("request 1, Put Blob: its body")
        );
    }
}

#[test]
fn a_read_from_the_cache_is_dropped() {
    let put = |text| entry("PUT", 201, json!({"text": text}), Value::Null);
    let mut get = entry("GET", 200, Value::Null, json!({"text": "first"}));
    let id = |last| json!([{"name": "x-ms-request-id", "value": format!("41645f45-001e-0057-740b-0507d800000{last}")}]);
    get["response"]["headers"] = id(1);
    for (creator, key, value, last) in [
        ("Firefox", "serverIPAddress", Value::Null, 2),
        (
            "Firefox",
            "cache",
            json!({"afterRequest": {"fetchCount": 2}}),
            2,
        ),
        ("WebInspector", "_fromCache", json!("disk"), 2),
        ("Playwright", "cache", json!({}), 1),
    ] {
        let mut stale = get.clone();
        stale[key] = value;
        stale["response"]["headers"] = id(last);
        let entries = [put("first"), get.clone(), put("other"), stale];
        let folder = Folder::new().with("a.har", har(creator, &entries));
        folder
            .blobspec("import a.har --out out")
            .exits(0, "Imported 1 of 1");
        let case = folder.read("out/a.yaml");
        assert!(case.contains("# Without request 4: the browser"), "{case}");
        passes(&folder);
    }
}

//! Uploads that a case cannot hold, and all that depends on their bytes.

use serde_json::{Value, json};

use super::{HOST, SIGNATURE, answered, entry, imported, listing, passes, sending, upload};

/// Of no content here, so a case that kept one would fail.
const MD5: &str = "XrY7u+Ae7tCTyyK7j1rNww==";
const OTHER_MD5: &str = "kAFQmDzST7DWlj99KOF/cg==";
const CRC64: &str = "vo7q9sPVKY0=";

/// The recorder has kept only its length.
fn dropped(path: &str, length: usize, headers: Value) -> Value {
    let mut put = sending(&format!("PUT {path}"), 201, headers);
    put["RequestHeaders"]["Content-Length"] = json!(length.to_string());
    put
}

fn whole(path: &str, length: usize) -> Value {
    dropped(path, length, json!({"x-ms-blob-type": "BlockBlob"}))
}

fn commit(path: &str, items: &str) -> Value {
    let more = json!({"RequestHeaders": {"Content-Type": "application/xml"}, "RequestBody": format!("<BlockList>{items}</BlockList>")});
    entry(&format!("PUT {path}?comp=blocklist"), 201, more)
}

fn download(path: &str, text: &str) -> Value {
    entry(&format!("GET {path}"), 200, json!({"ResponseBody": [text]}))
}

fn read(path: &str) -> Value {
    download(path, "what the recording had")
}

/// Returns the case.
#[track_caller]
fn passes_with_every_body_checked(entries: &[Value]) -> String {
    let folder = imported(entries);
    let case = folder.read("out/a.yaml");
    assert!(
        !case.contains("not checked") && case.len() < 10_000,
        "{case:.10000}"
    );
    passes(&folder);
    case
}

#[test]
fn large_blocks_are_replaced_and_a_download_expects_them_in_the_committed_order() {
    // Content that repeats does not show where a part of it came from.
    let chunk = format!("?sig={SIGNATURE}") + &"abc".repeat(700_000);
    let mut range = answered(
        download("/box/a", "abcabc"),
        json!({"Content-Range": format!("bytes 100-105/{}", 2 * chunk.len() + 4), "Content-MD5": MD5}),
    );
    range["StatusCode"] = json!(206);
    range["RequestHeaders"]["x-ms-range"] = json!("bytes=100-105");
    range["RequestHeaders"]["x-ms-range-get-content-md5"] = json!("true");
    let case = passes_with_every_body_checked(&[
        upload("/box/a?comp=block&blockid=Yg==", &chunk),
        upload("/box/a?comp=block&blockid=YQ==", &chunk),
        upload("/box/a?comp=block&blockid=Yw==", "tail"),
        commit(
            "/box/a",
            "<Latest>YQ==</Latest><Latest>Yg==</Latest><Latest>Yw==</Latest>",
        ),
        download("/box/a", &format!("{chunk}{chunk}tail")),
        range,
        upload("/box/a?comp=block&blockid=YQ==", "staged"),
        commit("/box/a", "<Committed>YQ==</Committed><Latest>Yw==</Latest>"),
        read("/box/a"),
    ]);
    assert!(
        case.contains("md5(filler") && !case.contains(&SIGNATURE[..16]),
        "{case}"
    );
}

#[test]
fn the_hashes_of_replaced_content_are_those_of_its_filler() {
    let hashed = |path| {
        let put = dropped(
            path,
            5000,
            json!({"x-ms-blob-type": "BlockBlob", "Content-MD5": MD5}),
        );
        answered(
            put,
            json!({"Content-MD5": MD5, "x-ms-content-crc64": CRC64}),
        )
    };
    let mut corrupt = answered(hashed("/box/c"), json!({"x-ms-error-code": "Md5Mismatch"}));
    corrupt["StatusCode"] = json!(400);
    corrupt["RequestHeaders"]["Content-MD5"] = json!(OTHER_MD5);
    let listed = |name| {
        format!("<Name>{name}</Name><Properties><Content-MD5>{MD5}</Content-MD5></Properties>")
    };
    let case = passes_with_every_body_checked(&[
        hashed("/box/a"),
        hashed("/box/b"),
        corrupt,
        answered(read("/box/a"), json!({"Content-MD5": MD5})),
        listing("", &[&listed("a"), &listed("b")]),
    ]);
    assert_eq!(case.matches("${md5(filler, 0-4999)}").count(), 7, "{case}");
}

#[test]
fn a_hash_that_a_case_cannot_state_is_neither_sent_nor_expected() {
    let from_url = json!({"x-ms-blob-type": "BlockBlob", "x-ms-copy-source": format!("{HOST}/box/a"), "x-ms-source-content-md5": MD5});
    passes_with_every_body_checked(&[
        dropped("/box/a?comp=block&blockid=YQ==", 5000, json!({})),
        commit("/box/a", "<Latest>YQ==</Latest><Latest>YQ==</Latest>"),
        answered(
            sending("PUT /box/b", 201, from_url),
            json!({"Content-MD5": MD5}),
        ),
        answered(read("/box/b"), json!({"Content-MD5": MD5})),
    ]);
}

#[test]
fn filler_is_followed_through_snapshots_copies_appends_and_pages() {
    let snapshot = "2023-01-27T10:00:00.1234567Z";
    let source = format!("{HOST}/box/a?snapshot={snapshot}");
    let pages = |range: &str, write: &str| json!({"x-ms-range": range, "x-ms-page-write": write});
    passes_with_every_body_checked(&[
        whole("/box/a", 3000),
        answered(
            entry("PUT /box/a?comp=snapshot", 201, json!({})),
            json!({"x-ms-snapshot": snapshot}),
        ),
        whole("/box/a", 3000),
        read(&format!("/box/a?snapshot={snapshot}")),
        sending("PUT /box/copy", 202, json!({"x-ms-copy-source": source})),
        read("/box/copy"),
        sending("PUT /box/log", 201, json!({"x-ms-blob-type": "AppendBlob"})),
        dropped("/box/log?comp=appendblock", 100, json!({})),
        sending(
            "PUT /box/log?comp=appendblock",
            201,
            json!({"x-ms-copy-source": source, "x-ms-source-range": "bytes=5-50"}),
        ),
        read("/box/log"),
        sending(
            "PUT /box/disk",
            201,
            json!({"x-ms-blob-type": "PageBlob", "x-ms-blob-content-length": "4096"}),
        ),
        dropped(
            "/box/disk?comp=page",
            2048,
            pages("bytes=512-2559", "update"),
        ),
        sending(
            "PUT /box/disk?comp=page",
            201,
            pages("bytes=1024-1535", "clear"),
        ),
        sending(
            "PUT /box/disk?comp=properties",
            200,
            json!({"x-ms-blob-content-length": "2048"}),
        ),
        read("/box/disk"),
    ]);
}

#[test]
fn a_download_that_the_writes_do_not_explain_is_not_checked() {
    let unknown = read("/box/a?snapshot=2023-01-27T10:00:00.1234567Z");
    let folder = imported(&[whole("/box/a", 3000), unknown]);
    let case = folder.read("out/a.yaml");
    assert!(
        case.contains("answer 2 is not known") && !case.contains("what the"),
        "{case}"
    );
}

//! How recorded exchanges become steps.

use serde_json::json;

use super::{HOST, SIGNATURE, download, entry, imported, listing, passes, sending, upload};

#[test]
fn what_the_service_made_up_is_captured() {
    let snapshot = "2023-01-27T10:00:00.1234567Z";
    let lease = "0a6f2c1e-0000-4000-8000-000000000001";
    let source =
        format!("{HOST}/box/a?snapshot={snapshot}&sv=2021-12-02&sr=bs&sp=r&sig={SIGNATURE}");
    let copy =
        |status| json!({"ResponseHeaders": {"x-ms-copy-id": "c0ffee", "x-ms-copy-status": status}});
    let mut start = entry("PUT /other/b", 202, copy("pending"));
    start["RequestHeaders"]["x-ms-copy-source"] = json!(source);
    let folder = imported(&[
        entry("PUT /box?restype=container", 201, json!({})),
        upload("/box/a", "first"),
        sending(
            "HEAD /box/a",
            304,
            json!({"If-Modified-Since": "Fri, 27 Jan 2023 09:59:00 GMT"}),
        ),
        sending(
            "HEAD /box/a",
            412,
            json!({"If-Unmodified-Since": "Fri, 27 Jan 2023 09:58:59 GMT"}),
        ),
        entry(
            "PUT /box/a?comp=snapshot",
            201,
            json!({"RequestHeaders": {"If-Match": "\"0x8D1\""}, "ResponseHeaders": {"x-ms-snapshot": snapshot}}),
        ),
        entry(
            "PUT /box/a?comp=lease",
            201,
            json!({
                "RequestHeaders": {"x-ms-lease-action": "acquire", "x-ms-lease-duration": "-1"},
                "ResponseHeaders": {"x-ms-lease-id": lease},
            }),
        ),
        sending(
            "PUT /box/a?comp=metadata",
            200,
            json!({"x-ms-lease-id": lease}),
        ),
        start,
        entry("HEAD /other/b", 200, copy("pending")),
        entry("HEAD /other/b", 200, copy("success")),
        download("/other/b", "first"),
    ]);
    let case = folder.read("out/a.yaml");
    for recorded in ["acme", "0x8D1", "2023", lease, "c0ffee", "/other"] {
        assert!(!case.contains(recorded), "{recorded} in {case}");
    }
    assert!(
        case.contains("until:") && case.contains("evidence: recorded"),
        "{case}"
    );
    passes(&folder);
}

#[test]
fn a_source_that_the_requests_token_reached_gets_a_sas() {
    let from_url =
        json!({"x-ms-blob-type": "BlockBlob", "x-ms-copy-source": format!("{HOST}/box/a")});
    let mut get = download("/box/b", "first");
    get["ResponseHeaders"]["Content-MD5"] = json!("Sanitized");
    let folder = imported(&[
        upload("/box/a", "first"),
        sending("PUT /box/b", 201, from_url),
        get,
    ]);
    assert!(folder.read("out/a.yaml").contains("/a?${sas(box, 'r')}"));
    passes(&folder);
}

#[test]
fn an_answer_that_differs_fails_the_case() {
    let folder = imported(&[upload("/box/a", "first"), download("/box/a", "other")]);
    folder
        .blobspec("run --builtin --cases out")
        .exits(1, "body");
}

#[test]
fn a_pause_is_kept_only_where_a_lease_ran_out() {
    let at =
        |time: &str| json!({"ResponseHeaders": {"Date": format!("Fri, 27 Jan 2023 {time} GMT")}});
    let lease = json!({"x-ms-lease-action": "acquire", "x-ms-lease-duration": "15"});
    let folder = imported(&[
        upload("/box/a", "text"),
        sending("PUT /box/a?comp=lease", 201, lease),
        entry("PUT /box/a?comp=metadata", 412, at("10:00:10")),
        entry("HEAD /box/other", 404, at("10:00:19")),
        entry("PUT /box/a?comp=metadata", 200, at("10:00:20")),
        entry("DELETE /box/a", 202, at("11:00:00")),
    ]);
    let case = folder.read("out/a.yaml");
    let (before, after) = case.split_once("wait: 16s").unwrap();
    assert!(
        before.contains("404") && !before.contains("wait:") && !after.contains("wait:"),
        "{case}"
    );
}

#[test]
fn an_encoded_name_in_a_listing_is_the_blob_that_was_written() {
    passes(&imported(&[
        upload("/box/dir/a%EF%BF%BF", "text"),
        listing("", &[r#"<Name Encoded="true">dir%2Fa%EF%BF%BF</Name>"#]),
    ]));
}

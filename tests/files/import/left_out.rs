//! Requests and recordings that cannot be repeated.

use serde_json::json;

use super::{download, entry, imported, passes, sending, session, upload};

#[test]
fn a_read_of_what_the_recording_did_not_make_is_dropped() {
    let mut elsewhere = entry("GET /box/a", 404, json!({}));
    elsewhere["RequestUri"] = json!("https://other.blob.core.windows.net/box/a");
    let described = entry(
        "GET /box?restype=container",
        200,
        json!({"ResponseHeaders": {"x-ms-meta-owner": "ada"}}),
    );
    let folder = imported(&[described, upload("/box/a", "text"), elsewhere]);
    let case = folder.read("out/a.yaml");
    assert!(
        case.contains("Without request 1") && case.contains("Without request 3"),
        "{case}"
    );
    passes(&folder);
}

#[test]
fn what_cannot_stand_alone_is_left_out_with_its_reason() {
    let mut cut = upload("/box/a?comp=blocklist", "text");
    cut["RequestHeaders"]["Content-Length"] = json!("100");
    let mut in_lake = entry("PUT /box/a?resource=file", 201, json!({}));
    let beside_blobs = in_lake.clone();
    in_lake["RequestUri"] = json!("https://acme.dfs.core.windows.net/box/a");
    let listing = json!({
        "ResponseHeaders": {"Content-Type": "application/xml"},
        "ResponseBody": "<EnumerationResults><Blobs><BlobPrefix><Name>a/</Name></BlobPrefix></Blobs></EnumerationResults>",
    });
    let copy = json!({"x-ms-copy-source": "https://example.com/box/a"});
    for (entries, reason) in [
        (
            vec![download("/box/a", "text")],
            "was there before the recording began (request 1, Get Blob: no request wrote its blob)",
        ),
        (
            vec![upload("/box/a", "text"), sending("PUT /box/b", 202, copy)],
            "copies from a source that the recording did not write (request 2, Copy Blob)",
        ),
        (vec![cut], "changed (request 1, Put Block List: its body)"),
        (
            vec![in_lake],
            "Data Lake's API, which is not the Blob service's (request 1)",
        ),
        (vec![beside_blobs], "Data Lake's API"),
        (
            vec![entry("GET /box/a", 503, json!({}))],
            "could send (request 1: it met a passing fault)",
        ),
        (
            vec![entry("GET /box?restype=container&comp=list", 200, listing)],
            "was there before",
        ),
        (
            vec![sending(
                "PUT /box/b",
                202,
                json!({"x-ms-copy-source": "Sanitized"}),
            )],
            "(request 1, Copy Blob: x-ms-copy-source, which no blob",
        ),
        (
            vec![entry("PUT /box/a?comp=appendblock", 201, json!({}))],
            "(request 1, Append Block: x-ms-copy-source)",
        ),
        (vec![upload("/$web/index.html", "text")], "cannot own"),
        (
            vec![entry("DELETE /box/a", 500, json!({}))],
            "outcome is not known",
        ),
        (
            vec![
                upload("/box/a", "text"),
                sending(
                    "PUT /box/a?comp=legalhold",
                    200,
                    json!({"x-ms-legal-hold": "true"}),
                ),
            ],
            "legal hold",
        ),
        (
            vec![upload("/box/../a", "text")],
            "cannot be sent as written",
        ),
        (
            vec![
                upload("/box/a", "text"),
                download("/box/a", &"0123456789".repeat(220_000)),
            ],
            "limit of 2 MiB",
        ),
        (vec![], "no request"),
    ] {
        let folder = imported(&[upload("/box/a", "text")]).with("a.json", session(&entries));
        let ended = folder.blobspec("import a.json --out out");
        let list = folder.read("out/left-out.txt");
        assert!(
            list.contains("\na.json: ") && list.contains(reason),
            "{reason}: {list}"
        );
        ended.exits(1, "Imported 0 of 1");
        assert_eq!(
            folder.path("out").read_dir().unwrap().count(),
            1,
            "the earlier case is gone"
        );
    }
}

//! Blob Batch.

use serde_json::{Value, json};

use super::{SIGNATURE, answered, entry, imported, is_left_out, listing, passes, upload};

const TOKEN: &str = "a-token-of-no-known-shape-0123456789";
const DELETED: &str = "202 Accepted";
const MISSING: &str = "404 Not Found\r\nx-ms-error-code: BlobNotFound";

/// Each part is a request, a header of it, and the answer. The answers come in reverse, as they may.
fn batch(path: &str, parts: &[(&str, &str, &str)]) -> Value {
    let (mut requests, mut answers) = (String::new(), String::new());
    for (id, (line, header, answer)) in (7..).zip(parts) {
        let head = format!("--b\r\nContent-Type: application/http\r\nContent-ID: {id}\r\n\r\n");
        requests += &format!("{head}{line} HTTP/1.1\r\n{header}\r\n\r\n");
        answers.insert_str(0, &format!("{head}HTTP/1.1 {answer}\r\n\r\n"));
    }
    let kind = "multipart/mixed; boundary=b";
    // A sanitizer leaves the length as it was.
    let more = json!({
        "RequestHeaders": {"Content-Type": kind, "Content-Length": "9999"},
        "RequestBody": [requests, "--b--\r\n"],
        "ResponseHeaders": {"Content-Type": kind},
        "ResponseBody": [answers, "--b--"],
    });
    entry(&format!("POST {path}comp=batch"), 202, more)
}

#[test]
fn each_part_is_sent_with_a_new_credential_and_expects_its_own_answer() {
    let key = format!("Authorization: SharedKey acme:{SIGNATURE}");
    let bearer = format!("Authorization: Bearer {TOKEN}");
    let signed = format!("DELETE /box/b?sv=2021-12-02&sr=c&sp=d&sig={SIGNATURE}");
    let parts = [
        ("DELETE /box/a", &*key, DELETED),
        (&signed, "Content-Length: 0", DELETED),
        ("DELETE /box/missing", &bearer, MISSING),
        (
            "DELETE /box/c",
            &key,
            "403 No\r\nx-ms-error-code: AuthenticationFailed",
        ),
    ];
    for path in ["/?", "/box?restype=container&"] {
        let mut entries =
            Vec::from(["/box/a", "/box/b", "/box/c"].map(|path| upload(path, "text")));
        entries.extend([batch(path, &parts), listing("", &["<Name>c</Name>"])]);
        let folder = imported(&entries);
        let case = folder.read("out/a.yaml");
        assert!(
            !case.contains(&SIGNATURE[..16]) && !case.contains(TOKEN),
            "{case}"
        );
        assert!(
            case.contains("sas: d") && case.contains("BlobNotFound"),
            "{case}"
        );
        passes(&folder);
    }
}

#[test]
fn a_part_that_differs_fails_the_case() {
    let parts = [("DELETE /box/a", "Content-Length: 0", MISSING)];
    imported(&[upload("/box/a", "text"), batch("/?", &parts)])
        .blobspec("run --builtin --cases out")
        .exits(1, "part 0");
}

#[test]
fn a_tier_that_a_part_sets_is_expected() {
    let folder = imported(&[
        upload("/box/a", "text"),
        batch(
            "/?",
            &[("PUT /box/a?comp=tier", "x-ms-access-tier: Cool", "200 OK")],
        ),
        answered(
            entry("HEAD /box/a", 200, json!({})),
            json!({"x-ms-access-tier": "Cool"}),
        ),
    ]);
    assert_eq!(folder.read("out/a.yaml").matches("Cool").count(), 2);
    passes(&folder);
}

#[test]
fn parts_are_held_to_what_other_requests_are() {
    let bearer = format!("Authorization: Bearer {TOKEN}");
    let deleting =
        |path: &str, answer| batch("/?", &[(&format!("DELETE {path}"), &bearer, answer)]);
    let mut unanswered = deleting("/box/a", DELETED);
    unanswered["ResponseBody"] = Value::Null;
    for (last, words) in [
        (
            deleting("/box/earlier", DELETED),
            "(request 2, Delete Blob: no request wrote its blob)",
        ),
        (
            batch(
                "/?",
                &[
                    ("DELETE /box/a", &bearer, MISSING),
                    ("DELETE /box/a", &bearer, DELETED),
                ],
            ),
            "the order in which Azure ran",
        ),
        (deleting("/$web/a", DELETED), "cannot own"),
        (deleting("/box/a", "500 Oops"), "outcome is not known"),
        (
            deleting(&format!("/box/{TOKEN}"), MISSING),
            "a token in its data (request 2, Blob Batch)",
        ),
        (unanswered, "Blob Batch: the answers to its sub-requests"),
    ] {
        is_left_out(&[upload("/box/a", "text"), last], words);
    }
    is_left_out(
        &[upload("/box/a", TOKEN), deleting("/box/a", DELETED)],
        "(request 1, Put Blob: in a body)",
    );
}

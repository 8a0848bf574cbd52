//! `x-ms-copy-source: Sanitized`.

use serde_json::{Value, json};

use super::{answered, download, entry, imported, is_left_out, passes, sending, upload};

fn copy(status: u16) -> Value {
    sending(
        "PUT /box/copy",
        status,
        json!({"x-ms-copy-source": "Sanitized"}),
    )
}

/// Its answer has the CRC64 of `hello world`.
fn from_url() -> Value {
    let mut put = answered(copy(201), json!({"x-ms-content-crc64": "vo7q9sPVKY0="}));
    put["RequestHeaders"]["x-ms-blob-type"] = json!("BlockBlob");
    put
}

#[test]
fn the_only_blob_that_fits_is_the_source() {
    let (source, other) = (
        upload("/box/a%20b", "hello world"),
        upload("/box/other", "text"),
    );
    for mut entries in [
        vec![source.clone(), upload("/box/copy", "text"), copy(202)],
        vec![other.clone(), source.clone(), from_url()],
        vec![
            other,
            entry("DELETE /box/other", 202, json!({})),
            source,
            copy(202),
        ],
    ] {
        entries.push(download("/box/copy", "hello world"));
        let folder = imported(&entries);
        assert!(
            folder
                .read("out/a.yaml")
                .contains("x-ms-copy-source: ${box.url}/a%20b")
        );
        passes(&folder);
    }
}

#[test]
fn the_new_sas_may_read_the_tags_that_are_copied() {
    let mut put = from_url();
    put["RequestHeaders"]["x-ms-copy-source-tag-option"] = json!("COPY");
    passes(&imported(&[upload("/box/a", "hello world"), put]));
}

#[test]
fn no_source_is_guessed() {
    let source = upload("/box/a", "text");
    let snapshot = answered(
        entry("PUT /box/a?comp=snapshot", 201, json!({})),
        json!({"x-ms-snapshot": "2023-01-27T10:00:00.1234567Z"}),
    );
    for (more, words) in [
        (
            vec![upload("/box/b", "other"), copy(202)],
            "several blobs fit",
        ),
        (vec![snapshot, copy(202)], "several blobs fit"),
        (vec![from_url()], "no blob of the recording fits"),
        (
            vec![copy(202), download("/box/copy", "else")],
            "(request 3, Get Blob: its answer fits no blob",
        ),
    ] {
        is_left_out(&[vec![source.clone()], more].concat(), words);
    }
    let folder = imported(&[source, copy(404)]);
    assert!(folder.read("out/a.yaml").contains("Without request 2"));
}

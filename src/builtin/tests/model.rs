//! The built-in endpoint's model: what the conformance cases cannot see or reach.

use std::time::Duration;

use crate::builtin::{BEARER_TOKEN, Model, Options};
use crate::protocol::profile::Profile;
use bytes::Bytes;
use http::{Request, Response};
use proptest::prelude::*;
use proptest::sample::select;

const HOST: &str = "devstoreaccount1.blob.localhost";
pub const BLOCK_BLOB: (&str, &str) = ("x-ms-blob-type", "BlockBlob");
pub const SOURCE: (&str, &str) = (
    "x-ms-copy-source",
    "http://devstoreaccount1.blob.localhost/box/block",
);

pub fn send(model: &Model, line: &str, headers: &[(&str, &str)], body: &[u8]) -> Response<Bytes> {
    let (method, path) = line.split_once(' ').unwrap();
    let mut request = Request::builder()
        .method(method)
        .uri(path)
        .header("host", HOST)
        .header("x-ms-version", "2023-11-03")
        .header("authorization", format!("Bearer {BEARER_TOKEN}"))
        .header("content-length", body.len());
    for (name, value) in headers {
        request = request.header(*name, value.as_bytes());
    }
    model.handle(request.body(Bytes::copy_from_slice(body)).unwrap())
}

#[track_caller]
pub fn succeed(
    model: &Model,
    line: &str,
    headers: &[(&str, &str)],
    body: &[u8],
) -> Response<Bytes> {
    let response = send(model, line, headers, body);
    assert!(response.status().is_success(), "{line}: {response:?}");
    response
}

pub fn with_container(options: Options) -> Model {
    let model = Model::new(&options);
    succeed(&model, "PUT /box?restype=container", &[], b"");
    model
}

fn create_page_blob(model: &Model, size: usize) {
    let size = size.to_string();
    let headers = [
        ("x-ms-blob-type", "PageBlob"),
        ("x-ms-blob-content-length", &size),
    ];
    succeed(model, "PUT /box/page", &headers, b"");
}

fn property(model: &Model, path: &str, header: &str) -> String {
    let response = succeed(model, &format!("HEAD {path}"), &[], b"");
    response.headers()[header].to_str().unwrap().to_owned()
}

/// With a copy to `/box/copy` that has just begun.
fn copying(copy_duration: Duration) -> Model {
    let model = with_container(Options {
        copy_duration,
        ..Options::default()
    });
    succeed(&model, "PUT /box/block", &[BLOCK_BLOB], &vec![7; 1 << 20]);
    succeed(&model, "PUT /box/copy", &[SOURCE], b"");
    model
}

#[test]
fn a_copy_stays_pending_for_its_duration() {
    let hour = Duration::from_secs(3600);
    let model = copying(hour);
    for _ in 0..2 {
        assert_eq!(property(&model, "/box/copy", "x-ms-copy-status"), "pending");
    }
    model.advance_clock(hour);
    assert_eq!(property(&model, "/box/copy", "x-ms-copy-status"), "success");
}

#[test]
fn a_copy_that_nobody_looks_at_ends_too() {
    let model = copying(Duration::ZERO);
    model.advance_clock(Duration::from_secs(5));
    assert_eq!(
        succeed(&model, "GET /box/copy", &[], b"").body().len(),
        1 << 20
    );
}

#[test]
fn a_copy_fails_when_its_source_changes() {
    let hour = Duration::from_secs(3600);
    let model = copying(hour);
    succeed(&model, "PUT /box/block", &[BLOCK_BLOB], b"changed");
    model.advance_clock(hour);
    assert_eq!(property(&model, "/box/copy", "x-ms-copy-status"), "failed");
    assert_eq!(property(&model, "/box/copy", "content-length"), "0");
}

#[test]
fn a_source_on_another_host_is_refused() {
    let model = with_container(Options::default());
    succeed(&model, "PUT /box/block", &[BLOCK_BLOB], b"data");
    let foreign = ("x-ms-copy-source", "http://elsewhere.invalid/box/block");
    let refusal = send(&model, "PUT /box/copy", &[foreign], b"");
    assert_eq!(
        refusal.headers()["x-ms-error-code"],
        "CannotVerifyCopySource"
    );
    succeed(&model, "PUT /box/copy", &[SOURCE], b"");
}

#[test]
fn a_premium_blob_takes_a_snapshot_every_ten_minutes_up_to_a_hundred() {
    let model = with_container(Options {
        kind: Profile::Premium,
        ..Options::default()
    });
    create_page_blob(&model, 512);
    let snapshot = || send(&model, "PUT /box/page?comp=snapshot", &[], b"");
    assert_eq!(snapshot().status(), 201);
    assert_eq!(
        snapshot().headers()["x-ms-error-code"],
        "SnapshotOperationRateExceeded"
    );
    for count in 2..=101 {
        model.advance_clock(Duration::from_secs(600));
        assert_eq!(snapshot().status(), if count <= 100 { 201 } else { 409 });
    }
    assert_eq!(
        snapshot().headers()["x-ms-error-code"],
        "SnapshotCountExceeded"
    );
}

#[test]
fn a_fork_has_the_same_blobs_but_not_the_later_writes() {
    let model = with_container(Options::default());
    succeed(&model, "PUT /box/block", &[BLOCK_BLOB], b"old");
    let fork = model.fork();
    succeed(
        &fork,
        "PUT /box/block",
        &[BLOCK_BLOB, ("if-match", "*")],
        b"new",
    );
    assert_eq!(succeed(&model, "GET /box/block", &[], b"").body(), "old");
    assert_eq!(succeed(&fork, "GET /box/block", &[], b"").body(), "new");
}

fn odd_request() -> impl Strategy<Value = (String, Vec<(&'static str, &'static str)>, usize)> {
    let words = |text: &'static str| select(text.split_whitespace().collect::<Vec<_>>());
    let values = "0 512 -1 true max Archive é ( '' bytes=0-511 bytes=512- bytes=1-0 8796093022208 \
        9223372036854775807 bytes=0-9223372036854775807 2020-01-01 +262142-12-31 AAAA";
    let odd_header = words(
        "range x-ms-range x-ms-source-range x-ms-blob-content-length x-ms-blob-sequence-number \
         x-ms-sequence-number-action x-ms-blob-condition-maxsize x-ms-range-get-content-md5 \
         x-ms-access-tier x-ms-if-tags x-ms-tags x-ms-lease-id if-match x-ms-copy-source",
    );
    let header = prop_oneof![
        (odd_header, words(values)),
        select(vec![
            SOURCE,
            BLOCK_BLOB,
            ("x-ms-page-write", "update"),
            ("x-ms-page-write", "clear"),
            ("x-ms-range", "bytes=0-511"),
            ("x-ms-lease-action", "break"),
        ]),
    ];
    let line = (
        words("PUT PUT PUT GET GET HEAD DELETE"),
        words(
            "/box/block?_ /box/page?_ /box/append?_ /box/%C3%A9?_ /box/%C3%A9//a?_ /box//?_ \
             /box?restype=container /?_",
        ),
        words(
            "_ comp=page comp=pagelist comp=block comp=blocklist comp=appendblock comp=list \
             comp=properties comp=snapshot comp=tier comp=lease comp=incrementalcopy comp=undelete",
        ),
        words("_ blockid snapshot prevsnapshot marker maxresults prefix delimiter"),
        words("%C3%A9 %C3 1 AAAA 2020-01-01 18446744073709551615"),
    );
    let line = line.prop_map(|(method, path, comp, name, value)| {
        format!("{method} {path}&{comp}&{name}={value}")
    });
    (
        line,
        prop::collection::vec(header, 0..4),
        select(vec![0, 0, 512]),
    )
}

proptest! {
    #![proptest_config(crate::seeded())]

    #[test]
    fn every_odd_request_gets_a_success_or_an_error_code(
        requests in prop::collection::vec(odd_request(), 60),
        kind in select(vec![Profile::Standard, Profile::Hierarchical]),
        soft_delete: bool,
    ) {
        let model = with_container(Options { kind, soft_delete, memory_limit: 1 << 20, ..Options::default() });
        succeed(&model, "PUT /box/block", &[BLOCK_BLOB], &[1; 1024]);
        succeed(&model, "PUT /box/append", &[("x-ms-blob-type", "AppendBlob")], b"");
        if kind == Profile::Standard {
            create_page_blob(&model, 1024);
        }
        for (line, headers, length) in requests {
            let response = send(&model, &line, &headers, &vec![2; length]);
            let has_code = response.headers().contains_key("x-ms-error-code");
            // Azure sends no such header for a snapshot parameter that is no time.
            let is_curt = response.status() == 400 && line.contains("snapshot=");
            prop_assert_ne!(response.status().is_success(), has_code || is_curt, "{}", line);
        }
    }

    #[test]
    fn a_sparse_page_blob_reads_like_a_plain_array(
        writes in prop::collection::vec((0..16usize, 0..16usize, 0..4u8), 1..12),
        (first, last) in (0..8192usize, 0..8192usize).prop_map(|(a, b)| (a.min(b), a.max(b))),
    ) {
        let model = with_container(Options::default());
        let mut array = vec![0; 8192];
        create_page_blob(&model, array.len());
        for (a, b, fill) in writes {
            let (start, end) = (a.min(b) * 512, (a.max(b) + 1) * 512);
            for (offset, byte) in array[start..end].iter_mut().enumerate() {
                *byte = fill.wrapping_mul((offset % 251) as u8);
            }
            let (mode, body) = if fill == 0 { ("clear", 0..0) } else { ("update", start..end) };
            let range = format!("bytes={start}-{}", end - 1);
            let headers = [("x-ms-page-write", mode), ("x-ms-range", &range)];
            succeed(&model, "PUT /box/page?comp=page", &headers, &array[body]);
        }
        let range = format!("bytes={first}-{last}");
        let part = succeed(&model, "GET /box/page", &[("x-ms-range", &range)], b"");
        prop_assert_eq!(&part.body()[..], &array[first..=last]);
    }
}

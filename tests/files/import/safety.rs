//! A recording gives away no credential, and gains no power over a run.

use serde_json::json;

use super::{HOST, SIGNATURE, download, entry, imported, passes, sending, session, upload};
use crate::support::Folder;

const KEY: &str =
    "q7Zr4Lw9Xc2Vb8Nm+1As5Df3Gh6Jk0Lp/Qw8Er4Ty2Ui9Op7Zx3Cv5Bn1Mk6Jh0Gf+Ds8Aa4Po2Iu9Yt7Re3Wg==";
const TOKEN: &str = "eyJ0eXAiOiJKV1QifQ.eyJzdWIiOiJzb21lb25lIn0.c2VjcmV0";
const CUSTOMER_KEY: &str = "Y3VzdG9tZXIta2V5LW9mLWEtcmVhbC11c2VyLTEyMzQ=";

#[test]
fn recorded_text_is_never_a_template() {
    let text = "${container} $${x} $container {container} ${row.id} ${bearer_token} $";
    let mut put = upload("/box/${account}", text);
    put["RequestHeaders"]["x-ms-meta-note"] = json!(text);
    // Only the very bytes have this hash.
    put["ResponseHeaders"]["Content-MD5"] = json!("t1KsPVY5ylzA6YvrJdzogw==");
    let mut get = download("/box/%24%7Baccount%7D", text);
    get["ResponseHeaders"]["x-ms-meta-note"] = json!(text);
    let mut odd = upload("/box/a", "text");
    odd["ResponseHeaders"]["x-ms-content-crc64"] = json!("${bearer_token}");
    assert!(
        !imported(&[odd])
            .read("out/a.yaml")
            .contains("${bearer_token}")
    );
    passes(&imported(&[put, get]));
}

#[test]
fn no_credential_reaches_a_case_or_the_list() {
    let mut put = upload(
        &format!("/box/a?sv=2021-12-02&sr=c&sp=w&sig={SIGNATURE}"),
        "text",
    );
    let key = json!({"x-ms-encryption-key": CUSTOMER_KEY, "x-ms-encryption-key-sha256": SIGNATURE, "x-ms-encryption-algorithm": "AES256", "Cookie": TOKEN, "x-ms-token-aad-access-token": TOKEN});
    put["RequestHeaders"]
        .as_object_mut()
        .unwrap()
        .extend(key.as_object().unwrap().clone());
    let mut sign_in = entry(
        "POST /",
        200,
        json!({"ResponseBody": {"access_token": TOKEN}}),
    );
    sign_in["RequestUri"] = json!("https://login.example.com/token");
    sign_in["RequestHeaders"] = json!({});
    let bearer = json!({"Authorization": format!("Bearer {TOKEN}")});
    let folder = imported(&[sign_in, put, sending("DELETE /box/a", 202, bearer.clone())]);
    passes(&folder);

    let in_metadata = sending(
        "PUT /box/a?comp=metadata",
        200,
        json!({"x-ms-meta-link": format!("{HOST}/c/b?sig={SIGNATURE}")}),
    );
    let folder = folder
        .with(
            "body.json",
            session(&[
                upload("/box/a", &format!("\0{TOKEN}")),
                sending("DELETE /box/a", 202, bearer),
            ]),
        )
        .with(
            "header.json",
            session(&[upload("/box/a", "text"), in_metadata]),
        )
        .with(
            "escaped.json",
            session(&[upload("/box/a", &format!("?sv=1\\u0026sig={SIGNATURE}"))]),
        )
        .with(
            "bare.json",
            session(&[upload("/box/a", &format!("key: {}==", "k".repeat(86)))]),
        )
        .with("broken.json", session(&[json!({"StatusCode": TOKEN})]));
    let ended = folder.blobspec("import . --out out");
    let written = folder.read("out/a.yaml") + &folder.read("out/left-out.txt") + &ended.text;
    for secret in [SIGNATURE, TOKEN, CUSTOMER_KEY] {
        assert!(!written.contains(&secret[..16]), "{written}");
    }
    ended.exits(1, "4  holds a key, a signature or a token");
}

#[test]
fn a_change_to_the_account_runs_only_when_asked_for() {
    let body = "<StorageServiceProperties><Cors/></StorageServiceProperties>";
    let more = json!({"RequestHeaders": {"Content-Type": "application/xml"}, "RequestBody": body});
    let folder = imported(&[entry("PUT /?restype=service&comp=properties", 202, more)]);
    folder
        .blobspec("run --builtin --cases out")
        .exits(2, "--include account-settings");
    folder
        .blobspec("run --builtin --cases out --include account-settings")
        .exits(0, "1 of 1");
}

#[test]
fn only_the_blob_services_parameters_reach_a_case() {
    let foreign = format!("access_token={TOKEN}&Subscription-Key=0123abcd&trace=7");
    let source = json!({"x-ms-copy-source": format!("{HOST}/box/a?{foreign}")});
    let folder = imported(&[
        upload(&format!("/box/a?{foreign}&timeout=30#{foreign}"), "text"),
        sending("PUT /box/b", 202, source),
    ]);
    let case = folder.read("out/a.yaml");
    assert!(case.contains("/a?timeout=30\n"), "{case}");
    for piece in ["access_token", "0123abcd", "trace"] {
        assert!(!case.contains(piece), "{case}");
    }
    passes(&folder);
}

#[test]
fn a_key_or_a_token_that_is_only_in_an_answer_reaches_no_case() {
    let xml = |body: String| json!({"ResponseHeaders": {"Content-Type": "application/xml"}, "ResponseBody": body});
    let header = |name: &str, value| {
        entry(
            "HEAD /box/a",
            200,
            json!({"ResponseHeaders": {name: value}}),
        )
    };
    let escaped = KEY.replace('/', "%2F").replace('=', "%3D");
    for secret in [KEY, &KEY[..86], &escaped, TOKEN] {
        let blob = format!("<Blob><Name>a</Name><Metadata><k>{secret}</k></Metadata></Blob>");
        let listing = format!("<EnumerationResults><Blobs>{blob}</Blobs></EnumerationResults>");
        let tags =
            format!("<Tags><TagSet><Tag><Key>k</Key><Value>{secret}</Value></Tag></TagSet></Tags>");
        for answer in [
            header("x-ms-meta-k", secret.to_owned()),
            header("Content-Disposition", format!("inline; name={secret}")),
            entry("GET /box?restype=container&comp=list", 200, xml(listing)),
            entry("GET /box/a?comp=tags", 200, xml(tags)),
            upload(&format!("/box/{secret}"), "text"),
        ] {
            let folder = Folder::new().with("a.json", session(&[upload("/box/a", "text"), answer]));
            folder
                .blobspec("import a.json --out out")
                .exits(1, "holds a key");
        }
    }
    let mut block = upload(
        &format!("/box/a?comp=block&blockid={}", escaped.replace('+', "%2B")),
        "text",
    );
    block["ResponseHeaders"] = json!({});
    let list = format!("<BlockList><Latest>{KEY}</Latest></BlockList>");
    let more = json!({"RequestHeaders": {"Content-Type": "application/xml"}, "RequestBody": list});
    passes(&imported(&[
        block,
        entry("PUT /box/a?comp=blocklist", 201, more),
    ]));
}

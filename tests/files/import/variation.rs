//! A case expects all that Azure always answers, and nothing that varies.

use serde_json::json;

use super::{
    SIGNATURE, answered, download, entry, imported, is_left_out, listing, passes, sending, upload,
};

#[test]
fn a_listing_shows_the_kind_of_account() {
    for (property, kind) in [
        ("<ResourceType>file</ResourceType>", "- hierarchical"),
        ("<AccessTier>P10</AccessTier>", "- premium"),
        ("<AccessTier>Hot</AccessTier>", "- standard"),
    ] {
        let blob = format!("<Name>a</Name><Properties>{property}</Properties>");
        let case = imported(&[upload("/box/a", "text"), listing("", &[&blob])]).read("out/a.yaml");
        assert!(case.contains(kind), "{case}");
    }
}

#[test]
fn only_a_second_deletion_of_a_container_may_get_either_answer() {
    let delete = |status| entry("DELETE /box?restype=container", status, json!({}));
    for second in [202, 404] {
        let folder = imported(&[delete(202), delete(second)]);
        assert_eq!(folder.read("out/a.yaml").matches("any_of").count(), 1);
        passes(&folder);
    }
}

#[test]
fn a_scope_in_a_sas_is_the_runs_own() {
    let signed = |fields: &str| format!("sv=2021-12-02&sr=c&{fields}&sig={SIGNATURE}");
    let scoped = |name| {
        format!(
            "<Name>{name}</Name><Properties><EncryptionScope>one</EncryptionScope></Properties>"
        )
    };
    let mut entries = vec![
        upload(&format!("/box/a?{}", signed("sp=w&ses=one")), "text"),
        upload(&format!("/box/b?{}", signed("si=policy&ses=one")), "text"),
        listing(
            &format!("&{}", signed("sp=l&ses=two")),
            &[&scoped("a"), &scoped("b")],
        ),
    ];
    passes(&imported(&entries));
    entries.push(upload(
        &format!("/box/c?{}", signed("sp=w&ses=two")),
        "text",
    ));
    is_left_out(
        &entries,
        "more than one encryption scope (request 4, Put Blob)",
    );
}

#[test]
fn only_a_tier_that_the_recording_chose_is_expected() {
    let head = answered(
        entry("HEAD /box/a", 200, json!({})),
        json!({"x-ms-access-tier": "Cool"}),
    );
    let list = listing(
        "",
        &["<Name>a</Name><Properties><AccessTier>Cool</AccessTier></Properties>"],
    );
    let set = sending(
        "PUT /box/a?comp=tier",
        200,
        json!({"x-ms-access-tier": "cool"}),
    );
    let folder = imported(&[
        upload("/box/a", "text"),
        head.clone(),
        list.clone(),
        set,
        head,
        list,
    ]);
    assert_eq!(folder.read("out/a.yaml").matches("Cool").count(), 2);
    passes(&folder);
}

#[test]
fn order_is_expected_unless_the_recorder_renamed_the_blobs() {
    let blob =
        |name, etag| format!("<Name>{name}</Name><Properties><Etag>{etag}</Etag></Properties>");
    let (a, b) = (blob("a", "0xA"), blob("b", "0xB"));
    for (blobs, is_renamed) in [([&*a, &*b], false), ([&*b, &*a], true)] {
        let folder = imported(&[
            upload("/box/a", "text"),
            upload("/box/b", "text"),
            listing("", &blobs),
            sending("HEAD /box/a", 200, json!({"If-Match": "0xA"})),
        ]);
        assert_eq!(folder.read("out/a.yaml").contains("unordered"), is_renamed);
        passes(&folder);
    }
}

#[test]
fn statistics_came_from_the_secondary_whatever_the_hosts_name() {
    let statistics = |status| entry("GET /?restype=service&comp=stats", status, json!({}));
    let folder = imported(&[statistics(400), statistics(200)]);
    assert!(
        folder
            .read("out/a.yaml")
            .contains("request 2: it went to the secondary")
    );
    passes(&folder);
}

#[test]
fn a_hash_is_optional_only_where_azure_may_give_the_other() {
    for (version, varies) in [("2021-12-02", false), ("2019-02-02", true)] {
        let mut block = upload("/box/a?comp=block&blockid=YQ==", "hello world");
        block["RequestHeaders"]["x-ms-version"] = json!(version);
        let folder = imported(&[answered(
            block,
            json!({"x-ms-content-crc64": "vo7q9sPVKY0="}),
        )]);
        let case = folder.read("out/a.yaml");
        assert!(case.contains("vo7q9sPVKY0="), "{case}");
        assert_eq!(
            [case.contains("optional"), case.contains("any_of")],
            [varies; 2]
        );
        passes(&folder);
    }
}

#[test]
fn a_case_goes_on_after_a_lesser_difference() {
    // The built-in endpoint sends no such header with a write.
    let put = answered(upload("/box/a", "first"), json!({"Accept-Ranges": "bytes"}));
    for (content, severity) in [("first", 6), ("other", 1)] {
        let folder = imported(&[put.clone(), download("/box/a", content)]);
        folder
            .blobspec("run --builtin --cases out --out run")
            .exits(1, "1 fail");
        let report: serde_json::Value =
            serde_json::from_str(&folder.read("run/report.json")).unwrap();
        assert_eq!(
            report["cases"][0]["mismatches"][0]["subject"],
            "header accept-ranges"
        );
        assert_eq!(report["causes"][0]["severity"], severity);
    }
}

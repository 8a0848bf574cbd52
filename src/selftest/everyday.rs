//! The essential cases miss nothing that Azure always sends with the success of an everyday operation.

use std::collections::{BTreeMap, BTreeSet};

use regex::Regex;

use super::exceptions::Exceptions;
use super::layer::{Layer, layer};
use super::message::Headers;
use super::recorded::{RECORDED, Recorded};
use super::run::{SUITE, in_parallel, run_alone};
use crate::protocol::operation::Operation::{self, *};
use crate::protocol::xml::Element;
use crate::report::model::Outcome;

const EVERYDAY: [Operation; 18] = [
    CreateContainer,
    GetContainerProperties,
    SetContainerMetadata,
    DeleteContainer,
    ListContainers,
    ListBlobs,
    PutBlob,
    GetBlob,
    GetBlobProperties,
    SetBlobProperties,
    SetBlobMetadata,
    DeleteBlob,
    PutBlock,
    PutBlockList,
    GetBlockList,
    AppendBlock,
    CopyBlob,
    LeaseBlob,
];
/// They belong to HTTP, or only repeat the request.
const NOT_THE_OPERATIONS: [&str; 4] = [
    "content-length",
    "transfer-encoding",
    "server",
    "x-ms-client-request-id",
];
/// Some recorders drop it.
const REQUEST_ID: &str = "x-ms-request-id";

/// A recent success, about no snapshot, version or blob that is deleted or uncommitted.
fn is_ordinary(row: &Recorded) -> bool {
    let version = row.response_headers.get("x-ms-version");
    let is_special = ["snapshot", "version", "deleted", "uncommittedblobs"]
        .iter()
        .any(|word| row.url.contains(word));
    row.status < 300 && !is_special && version.is_some_and(|own| own.as_str() >= "2019-12-12")
}

/// Notes, for each kind of element, the children that every one has had.
fn narrow(always: &mut BTreeMap<String, BTreeSet<String>>, element: &Element) {
    let own = element
        .children
        .iter()
        .map(|child| format!("<{}>", child.name));
    keep(always, &element.name, own.collect());
    let inner = element
        .children
        .iter()
        .filter(|child| !["BlobPrefix", "Metadata", "Tags"].contains(&&*child.name));
    inner.for_each(|child| narrow(always, child));
}

fn keep(always: &mut BTreeMap<String, BTreeSet<String>>, place: &str, names: BTreeSet<String>) {
    let kept = always.entry(place.to_owned()).or_insert(names.clone());
    kept.retain(|name| names.contains(name));
}

/// By status. Elements are in angle brackets.
fn always_sent(operation: Operation) -> BTreeSet<(u16, String)> {
    let mut by_status = BTreeMap::new();
    for row in RECORDED
        .iter()
        .filter(|row| row.operation == operation.id() && is_ordinary(row))
    {
        let always = by_status.entry(row.status).or_default();
        let headers = row
            .response_headers
            .keys()
            .map(String::as_str)
            .chain([REQUEST_ID]);
        let headers = headers.filter(|name| !NOT_THE_OPERATIONS.contains(name));
        keep(always, "", headers.map(str::to_owned).collect());
        let body = row
            .response_body
            .as_ref()
            .filter(|_| [ListBlobs, ListContainers].contains(&operation));
        if let Some(root) = body.and_then(|body| Element::parse(body.as_bytes()).ok()) {
            narrow(always, &root);
        }
    }
    let names = by_status.into_iter().flat_map(|(status, always)| {
        always
            .into_values()
            .flatten()
            .map(move |name| (status, name))
    });
    names.collect()
}

fn without(operation: Operation, status: u16, name: String) -> Layer {
    let tag = name.trim_matches(['<', '>']);
    let element = Regex::new(&format!("(?s)<{tag} ?/>|<{tag}>.*?</{tag}>")).unwrap();
    layer(move |behind, request| {
        let is_it = request.operation() == Some(operation);
        let mut response = behind.send(request);
        if is_it && response.status == status && !response.remove(&name) && name.starts_with('<') {
            response.set_body(element.replace_all(&response.text(), "").into_owned());
        }
        response
    })
}

#[test]
#[ignore = "needs the recordings"]
fn the_essential_cases_expect_what_azure_always_sends() {
    let sent = EVERYDAY.into_iter().flat_map(|operation| {
        always_sent(operation)
            .into_iter()
            .map(move |(status, name)| (operation, status, name))
    });
    let sent: Vec<_> = sent.collect();
    let missed = in_parallel(&sent, |(operation, status, name)| {
        let endpoint = without(*operation, *status, name.clone());
        let mut cases = SUITE
            .cases
            .iter()
            .filter(|case| case.operation == operation.id() && case.has_tag("essential"));
        let is_noticed = cases.any(|case| {
            matches!(
                run_alone(&endpoint, case).0.outcome,
                Outcome::Fail | Outcome::Blocked
            )
        });
        (!is_noticed).then(|| {
            format!(
                "{}/{status}-{}",
                operation.id(),
                name.trim_matches(['<', '>'])
            )
        })
    });
    let missed: BTreeSet<String> = missed.into_iter().flatten().collect();
    println!(
        "{} of {} are expected",
        sent.len() - missed.len(),
        sent.len()
    );
    let complaints =
        Exceptions::load("tests/recordings/inessential.yaml").complaints(&missed, &missed, true);
    assert!(
        !sent.is_empty() && complaints.is_empty(),
        "{}",
        complaints.join("\n")
    );
}

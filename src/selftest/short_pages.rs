//! The suite stays green when listings come in short and empty pages.

use super::layer::{Behind, layer};
use super::message::{Request, Response};
use super::variations::assert_no_alarm;
use crate::builtin::Options;
use crate::protocol::operation::Operation::{
    FindBlobsByTags, FindBlobsByTagsInContainer, ListBlobs, ListContainers,
};

/// Every listing starts with an empty page, goes on one item at a time, and ends with another empty page.
fn reluctantly(behind: &Behind, mut request: Request) -> Response {
    let [marker, most] =
        ["marker", "maxresults"].map(|name| request.query.get(name).map(str::to_owned));
    let is_edge = marker.as_deref().is_none_or(|marker| marker == "last");
    if is_edge || marker.as_deref() == Some("first") {
        request.retain_parameters(|name| name != "marker");
    }
    let refusal = behind.send(request.clone());
    if !refusal.is_success() {
        return refusal;
    }
    request.set_parameter("maxresults", "1");
    let mut response = behind.send(request);
    let echo = most.map_or(String::new(), |most| {
        format!("<MaxResults>{most}</MaxResults>")
    });
    let mut xml = response.text().replace("<MaxResults>1</MaxResults>", &echo);
    let replace = |xml: &str, name: &str, text: &str| {
        let element = regex::Regex::new(&format!("(?s)<{name}>.*</{name}>|<{name} ?/>")).unwrap();
        element
            .replace(xml, format!("<{name}>{text}</{name}>"))
            .into_owned()
    };
    if is_edge {
        xml = replace(&replace(&xml, "Blobs", ""), "Containers", "");
        xml = replace(
            &xml,
            "NextMarker",
            if marker.is_none() { "first" } else { "" },
        );
    } else if !xml.contains("</NextMarker>") || xml.contains("<NextMarker></NextMarker>") {
        xml = replace(&xml, "NextMarker", "last");
    }
    response.set_body(xml);
    response
}

#[test]
#[ignore = "slow unless optimised; `.ci/run selftest` runs it"]
fn green_with_short_and_empty_pages() {
    let endpoint = layer(|behind, request| match request.operation() {
        Some(ListBlobs | ListContainers | FindBlobsByTags | FindBlobsByTagsInContainer) => {
            reluctantly(behind, request)
        }
        _ => behind.send(request),
    });
    assert_no_alarm(&Options::default(), endpoint);
}

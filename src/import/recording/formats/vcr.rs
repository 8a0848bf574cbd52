//! The cassettes of vcrpy and go-vcr.

use crate::import::recording::entry::{Entry, Message, headers};
use crate::yaml::{self, Node, Value};

/// The parser copies a text several times before it sees that there is too much.
const MAX_BYTES: usize = 32 << 20;

pub fn read(text: &str, mut take: impl FnMut(Entry)) -> Result<(), String> {
    if text.len() > MAX_BYTES {
        return Err("is larger than the limit of 32 MiB for a cassette".into());
    }
    let (root, _) = yaml::parse_leniently(text)
        .map_err(|problem| format!("line {}: {}", problem.line, problem.message))?;
    let Some(Value::List(interactions)) = root.get("interactions").map(|node| &node.value) else {
        return Err("has no list under `interactions`".into());
    };
    let read = |node: &Node| {
        entry(node).map(&mut take).ok_or_else(|| {
            format!(
                "line {}: the interaction lacks a method, a URI or a status",
                node.line
            )
        })
    };
    interactions.iter().try_for_each(read)
}

fn entry(node: &Node) -> Option<Entry> {
    let (request, response) = (node.get("request")?, node.get("response")?);
    // Cassettes of httpx have `status_code` and `content`, and those of go-vcr `code` and `url`.
    let status = response.get("status").and_then(|status| status.get("code"));
    Some(Entry {
        method: request.get("method")?.as_text()?.to_owned(),
        url: request
            .get("uri")
            .or(request.get("url"))?
            .as_text()?
            .to_owned(),
        request: message(request),
        status: status
            .or(response.get("status_code"))
            .or(response.get("code"))?
            .as_text()?
            .parse()
            .ok()?,
        response: message(response),
        is_cached: false,
    })
}

fn message(node: &Node) -> Message {
    let entries = match node.get("headers").map(|node| &node.value) {
        Some(Value::Map(entries)) => &entries[..],
        _ => &[],
    };
    let headers = headers(entries.iter().flat_map(|entry| {
        let values = entry.node.one_or_many().iter().filter_map(Node::as_text);
        values.map(|value| (&entry.key, value))
    }));
    let is_four_bytes = headers
        .get("content-length")
        .is_some_and(|length| length == "4");
    let stored = node.get("body").or(node.get("content")).and_then(body_text);
    let stored = stored
        .filter(|text| *text != "null" || is_four_bytes)
        .unwrap_or_default();
    // The parser drops the tag `!!binary`, whose value is always whole lines of base64.
    let is_base64_line = |line: &str| {
        line.len().is_multiple_of(4)
            && line
                .bytes()
                .all(|byte| byte.is_ascii_alphanumeric() || b"+/=".contains(&byte))
    };
    let is_base64 = stored.ends_with('\n') && stored.lines().all(is_base64_line);
    Message::new(headers, stored.as_bytes(), is_base64)
}

/// A stream that was uploaded is pickled, with its bytes first in its `state`.
fn body_text(node: &Node) -> Option<&str> {
    let pickled = || node.get("state")?.one_or_many().first();
    node.get("string")
        .or_else(pickled)
        .unwrap_or(node)
        .as_text()
}

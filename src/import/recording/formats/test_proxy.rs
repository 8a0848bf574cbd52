//! The JSON of the Azure SDK test proxy, and of the .NET recorder before it.

use std::collections::BTreeMap;
use std::fmt;

use serde::Deserialize;
use serde::de::{self, Deserializer, SeqAccess, Visitor};
use serde_json::Value;
use serde_json::value::RawValue;

use super::json::{json_problem, parse_headers};
use crate::import::recording::entry::{Entry, Message, headers};

#[derive(Deserialize)]
#[serde(rename_all = "PascalCase")]
struct Session<'t> {
    #[serde(borrow)]
    entries: Vec<Recorded<'t>>,
}

#[derive(Deserialize)]
#[serde(rename_all = "PascalCase")]
struct Recorded<'t> {
    request_uri: String,
    request_method: String,
    #[serde(borrow)]
    request_headers: &'t RawValue,
    request_body: Option<&'t RawValue>,
    status_code: u16,
    response_headers: &'t RawValue,
    response_body: Option<&'t RawValue>,
}

pub fn read(text: &str, mut take: impl FnMut(Entry)) -> Result<(), String> {
    let session: Session = serde_json::from_str(text).map_err(json_problem)?;
    for recorded in session.entries {
        take(Entry {
            method: recorded.request_method,
            url: recorded.request_uri,
            request: message(recorded.request_headers, recorded.request_body)?,
            status: recorded.status_code,
            response: message(recorded.response_headers, recorded.response_body)?,
            is_cached: false,
        });
    }
    Ok(())
}

/// A header has one value, or a list of them.
fn texts(value: &Value) -> Option<Vec<&str>> {
    match value {
        Value::Array(items) => items.iter().map(Value::as_str).collect(),
        other => Some(vec![other.as_str()?]),
    }
}

fn message(recorded: &RawValue, body: Option<&RawValue>) -> Result<Message, String> {
    let recorded: BTreeMap<String, Value> = parse_headers(recorded)?;
    let headers = headers(recorded.iter().flat_map(|(name, value)| {
        let values = texts(value).unwrap_or_default().into_iter();
        values.map(move |value| (name, value))
    }));
    let is_text = headers.get("content-type").is_some_and(|kind| {
        kind.starts_with("text/") || kind.contains("xml") || kind.contains("json")
    });
    let raw = body.map_or("[]", RawValue::get);
    let is_string = raw.starts_with('"');
    let stored = match serde_json::Deserializer::from_str(raw).deserialize_any(Lines) {
        Ok(text) => text,
        Err(_) if is_string => String::new(),
        // A body that is JSON itself is stored as a tree, which parsed would take 30 times its size.
        Err(_) => compact(raw),
    };
    Ok(Message::new(
        headers,
        stored.as_bytes(),
        is_string && !is_text,
    ))
}

/// Reads a body that is one text, or a list of lines.
struct Lines;

impl<'de> Visitor<'de> for Lines {
    type Value = String;

    fn expecting(&self, f: &mut fmt::Formatter) -> fmt::Result {
        f.write_str("text")
    }

    fn visit_str<E: de::Error>(self, text: &str) -> Result<String, E> {
        Ok(text.to_owned())
    }

    fn visit_seq<A: SeqAccess<'de>>(self, mut lines: A) -> Result<String, A::Error> {
        std::iter::from_fn(|| lines.next_element::<String>().transpose()).collect()
    }
}

/// The JSON without the recorder's indentation, and with its keys still in their order.
fn compact(json: &str) -> String {
    let (mut is_in_text, mut is_escaped) = (false, false);
    let is_kept = |c: &char| {
        is_in_text ^= *c == '"' && !is_escaped;
        is_escaped = *c == '\\' && !is_escaped;
        is_in_text || !c.is_ascii_whitespace()
    };
    let mut compacted = String::with_capacity(json.len());
    compacted.extend(json.chars().filter(is_kept));
    compacted
}

//! The formats of recordings, told apart by their content.

mod har;
mod test_proxy;
mod vcr;

use std::collections::BTreeMap;

use serde::Deserialize;
use serde::de::IgnoredAny;
use serde_json::value::RawValue;

use crate::protocol::encoding::base64_decode;

/// What the test proxy puts in the place of a header's value.
pub const SANITIZED: &str = "Sanitized";

/// Far more than any server takes. Parsed, headers need many times their size.
const MAX_HEADER_BYTES: usize = 1 << 20;

/// Names are in lower case, and the values of a repeated one are joined.
pub type Headers = BTreeMap<String, String>;

/// One request with its answer, as any of the formats holds it.
pub struct Entry {
    pub method: String,
    pub url: String,
    pub request: Message,
    pub status: u16,
    pub response: Message,
}

pub struct Message {
    pub headers: Headers,
    /// None where the recorder dropped or changed it.
    pub body: Option<Vec<u8>>,
}

/// Hands over one entry at a time. None if the text is in none of the formats.
pub fn read(text: &str, take: impl FnMut(Entry)) -> Option<Result<(), String>> {
    #[derive(Deserialize)]
    struct Keys {
        #[serde(rename = "Entries")]
        entries: Option<IgnoredAny>,
        log: Option<IgnoredAny>,
        interactions: Option<IgnoredAny>,
    }
    if !text.trim_start().starts_with('{') {
        let is_cassette = text.lines().any(|line| line.starts_with("interactions:"));
        return is_cassette.then(|| vcr::read(text, take));
    }
    match serde_json::from_str::<Keys>(text) {
        Ok(keys) if keys.entries.is_some() => Some(test_proxy::read(text, take)),
        Ok(keys) if keys.log.is_some() => Some(har::read(text, take)),
        Ok(keys) => keys.interactions.map(|_| vcr::read(text, take)),
        Err(error) => {
            let keys = ["\"Entries\"", "\"entries\"", "\"interactions\""];
            let was_one = keys.iter().any(|key| text.contains(key));
            was_one.then(|| Err(json_problem(error)))
        }
    }
}

/// The error's own text may quote a value, which may be a secret.
fn json_problem(error: serde_json::Error) -> String {
    let what = match error.classify() {
        serde_json::error::Category::Eof => "is cut short",
        serde_json::error::Category::Data => {
            "lacks a field of its format, or has one of another type,"
        }
        _ => "is not valid JSON",
    };
    format!("{what} at line {}, column {}", error.line(), error.column())
}

fn parse_headers<'t, T: Deserialize<'t>>(raw: &'t RawValue) -> Result<T, String> {
    if raw.get().len() > MAX_HEADER_BYTES {
        return Err("has a message with more than 1 MiB of headers".into());
    }
    serde_json::from_str(raw.get()).map_err(|_| "has headers that are not of its format".into())
}

fn headers(pairs: impl IntoIterator<Item = (impl AsRef<str>, impl AsRef<str>)>) -> Headers {
    let mut headers = Headers::new();
    for (name, value) in pairs {
        let value = value.as_ref();
        headers
            .entry(name.as_ref().to_ascii_lowercase())
            .and_modify(|earlier| earlier.extend([", ", value]))
            .or_insert_with(|| value.to_owned());
    }
    headers
}

impl Message {
    /// Recorders choose between text and base64 by rules that have changed over time, and some read
    /// bytes as Latin-1. Content-Length tells which reading is right, and `is_base64` is the guess without it.
    fn new(headers: Headers, stored: &[u8], is_base64: bool) -> Self {
        let text = std::str::from_utf8(stored).ok();
        let decoded = || base64_decode(&text?.replace(['\r', '\n'], ""));
        let plain = || Some(stored.to_vec());
        let latin1 = || text?.chars().map(|c| u8::try_from(c).ok()).collect();
        let guess = || if is_base64 { decoded() } else { plain() };
        let is_compressed = headers.contains_key("content-encoding") && !stored.is_empty();
        let body = match headers.get("content-length").and_then(|n| n.parse().ok()) {
            // The recorder may have decompressed it.
            None if is_compressed => None,
            None => guess(),
            Some(0) => Some(Vec::new()),
            Some(length) => {
                let readings: [&dyn Fn() -> Option<Vec<u8>>; 3] = [&plain, &decoded, &latin1];
                let mut readings = readings.into_iter().filter_map(|reading| reading());
                // Sanitizers put account names of another length into XML.
                let is_xml = |bytes: &[u8]| bytes.windows(5).take(4).any(|start| start == b"<?xml");
                readings
                    .find(|bytes| bytes.len() == length)
                    .or_else(|| guess().filter(|bytes| is_xml(bytes) && !is_compressed))
            }
        };
        Self { headers, body }
    }
}

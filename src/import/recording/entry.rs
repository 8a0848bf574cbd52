//! One request with its answer, whatever the format of the recording.

use std::collections::BTreeMap;

use memchr::memmem;

use crate::protocol::encoding::base64_decode;

/// What the test proxy puts in the place of a header's value.
pub const SANITIZED: &str = "Sanitized";
/// What stands in the place of a body that was too long to read.
pub const ABRIDGED: &str = "(a body that blobspec did not read)";

/// Names are in lower case, and the values of a repeated one are joined.
pub type Headers = BTreeMap<String, String>;

pub struct Entry {
    pub method: String,
    pub url: String,
    pub request: Message,
    pub status: u16,
    pub response: Message,
    /// A browser answered by itself.
    pub is_cached: bool,
}

pub struct Message {
    pub headers: Headers,
    /// None where the recorder dropped or changed it, or where it is too large to keep.
    pub body: Option<Vec<u8>>,
}

pub fn headers(pairs: impl IntoIterator<Item = (impl AsRef<str>, impl AsRef<str>)>) -> Headers {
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
    pub fn new(headers: Headers, stored: &[u8], is_base64: bool) -> Self {
        if memmem::find(stored, ABRIDGED.as_bytes()).is_some() {
            return Self {
                headers,
                body: None,
            };
        }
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
                // They also shorten the signatures in a batch.
                let is_batch = |bytes: &Vec<u8>| {
                    bytes.starts_with(b"--") && memmem::find(bytes, b"application/http").is_some()
                };
                readings
                    .find(|bytes| bytes.len() == length)
                    .or_else(|| guess().filter(|bytes| is_xml(bytes) && !is_compressed))
                    .or_else(|| plain().filter(is_batch))
                    .or_else(|| decoded().filter(is_batch))
            }
        };
        Self { headers, body }
    }
}

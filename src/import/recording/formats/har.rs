//! HAR 1.2, as browsers and proxies write it.

use std::fmt;

use serde::Deserialize;
use serde::de::{self, Deserializer, Visitor};
use serde_json::value::RawValue;

use super::json::{json_problem, parse_headers};
use crate::import::recording::entry::{Entry, Message, headers};

#[derive(Deserialize)]
struct Archive<'t> {
    #[serde(borrow)]
    log: Log<'t>,
}

#[derive(Deserialize)]
struct Log<'t> {
    #[serde(borrow)]
    entries: Vec<Recorded<'t>>,
}

#[derive(Deserialize)]
struct Recorded<'t> {
    #[serde(default, rename = "startedDateTime")]
    started: String,
    /// Where a browser answered from its own cache.
    #[serde(rename = "_fromCache")]
    from_cache: Option<de::IgnoredAny>,
    #[serde(borrow)]
    request: Request<'t>,
    #[serde(borrow)]
    response: Response<'t>,
}

#[derive(Deserialize)]
struct Request<'t> {
    method: String,
    url: String,
    #[serde(borrow)]
    headers: &'t RawValue,
    #[serde(rename = "postData")]
    post_data: Option<Content>,
    #[serde(default, rename = "bodySize")]
    body_size: i64,
}

#[derive(Deserialize)]
struct Response<'t> {
    /// 0 or -1 where no answer came.
    status: i32,
    #[serde(borrow)]
    headers: Option<&'t RawValue>,
    content: Option<Content>,
}

#[derive(Deserialize)]
struct Header {
    name: String,
    value: String,
}

#[derive(Deserialize)]
struct Content {
    text: Option<Text>,
    encoding: Option<String>,
}

pub fn read(text: &str, mut take: impl FnMut(Entry)) -> Result<(), String> {
    let archive: Archive = serde_json::from_str(text).map_err(json_problem)?;
    let mut entries = archive.log.entries;
    entries.retain(|entry| entry.from_cache.is_none());
    // One recorder writes all its times in one form and zone, so they sort as text.
    entries.sort_by(|a, b| a.started.cmp(&b.started));
    for Recorded {
        request, response, ..
    } in entries
    {
        take(Entry {
            method: request.method,
            url: request.url,
            request: message(
                Some(request.headers),
                request.post_data,
                request.body_size > 0,
            )?,
            status: u16::try_from(response.status).unwrap_or(0),
            response: message(response.headers, response.content, true)?,
        });
    }
    Ok(())
}

fn message(
    recorded: Option<&RawValue>,
    content: Option<Content>,
    may_have_body: bool,
) -> Result<Message, String> {
    let recorded: Vec<Header> = recorded.map_or(Ok(Vec::new()), parse_headers)?;
    let headers = headers(recorded.iter().map(|header| (&header.name, &header.value)));
    Ok(match content {
        Some(Content {
            text: Some(Text(text)),
            encoding,
        }) => Message::new(headers, &text, encoding.as_deref() == Some("base64")),
        _ if may_have_body
            && headers
                .get("content-length")
                .is_none_or(|length| length != "0") =>
        {
            Message {
                headers,
                body: None,
            }
        }
        _ => Message::new(headers, b"", false),
    })
}

/// mitmproxy writes a byte that is no part of a character as a lone surrogate, U+DC80 to U+DCFF.
struct Text(Vec<u8>);

impl<'de> Deserialize<'de> for Text {
    fn deserialize<D: Deserializer<'de>>(deserializer: D) -> Result<Self, D::Error> {
        deserializer.deserialize_bytes(Text(Vec::new()))
    }
}

impl Visitor<'_> for Text {
    type Value = Self;

    fn expecting(&self, f: &mut fmt::Formatter) -> fmt::Result {
        f.write_str("text")
    }

    fn visit_bytes<E: de::Error>(mut self, mut rest: &[u8]) -> Result<Self, E> {
        self.0.reserve_exact(rest.len());
        loop {
            let (byte, after) = match rest {
                [] => return Ok(self),
                [0xed, high @ 0xb2..=0xb3, low, after @ ..] => (high << 6 | low & 0x3f, after),
                [byte, after @ ..] => (*byte, after),
            };
            self.0.push(byte);
            rest = after;
        }
    }
}

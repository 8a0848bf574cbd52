//! HAR 1.2, as browsers and proxies write it.

use std::collections::HashSet;
use std::fmt;
use std::path::Path;

use serde::Deserialize;
use serde::de::{self, Deserializer, Visitor};
use serde_json::value::RawValue;
use uuid::Uuid;

use super::attachment;
use super::json::{json_problem, parse_headers};
use crate::import::recording::entry::{Entry, Message, headers};

#[derive(Deserialize)]
struct Archive<'t> {
    #[serde(borrow)]
    log: Log<'t>,
}

#[derive(Deserialize)]
struct Log<'t> {
    creator: Option<Creator>,
    #[serde(borrow)]
    entries: Vec<Recorded<'t>>,
}

#[derive(Deserialize)]
struct Creator {
    name: Option<String>,
}

#[derive(Deserialize)]
#[serde(rename_all = "camelCase")]
struct Cache {
    before_request: Option<de::IgnoredAny>,
    after_request: Option<de::IgnoredAny>,
}

#[derive(Deserialize)]
struct Recorded<'t> {
    #[serde(rename = "startedDateTime")]
    started: Option<String>,
    #[serde(rename = "serverIPAddress")]
    server: Option<String>,
    cache: Option<Cache>,
    /// Where Chrome answered from its own cache.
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
    #[serde(rename = "bodySize")]
    body_size: Option<f64>,
}

#[derive(Deserialize)]
struct Response<'t> {
    /// 0 or -1 where no answer came.
    status: Option<i32>,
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
    #[serde(rename = "_file")]
    file: Option<String>,
}

impl Recorded<'_> {
    /// Firefox has no mark for this, but names no server, or describes the entry of its cache.
    fn may_be_cached(&self, is_firefox: bool) -> bool {
        let has_entry =
            |cache: &Cache| cache.before_request.is_some() || cache.after_request.is_some();
        self.from_cache.is_some()
            || self.cache.as_ref().is_some_and(has_entry)
            || (is_firefox && self.server.as_deref().is_none_or(str::is_empty))
    }
}

pub fn read(text: &str, path: &Path, mut take: impl FnMut(Entry)) -> Result<(), String> {
    let archive: Archive = serde_json::from_str(text).map_err(json_problem)?;
    let Log {
        creator,
        mut entries,
    } = archive.log;
    let is_firefox = creator.is_some_and(|creator| creator.name.as_deref() == Some("Firefox"));
    // One recorder writes all its times in one form and zone, so they sort as text.
    entries.sort_by(|a, b| a.started.cmp(&b.started));
    let mut answers = HashSet::new();
    for recorded in entries {
        let may_be_cached = recorded.may_be_cached(is_firefox);
        let Recorded {
            request, response, ..
        } = recorded;
        let has_body = request.body_size.is_some_and(|size| size > 0.0);
        let sent = message(Some(request.headers), request.post_data, has_body, path)?;
        let got = message(response.headers, response.content, true, path)?;
        let status = response.status.and_then(|status| status.try_into().ok());
        // Azure gives no two answers the same id.
        let id = got
            .headers
            .get("x-ms-request-id")
            .and_then(|id| Uuid::try_parse(id).ok());
        let id = id.filter(|id| !id.is_nil());
        let is_repeated = id.is_some_and(|id| !answers.insert((id, request.url.clone())));
        let is_read = matches!(&*request.method, "GET" | "HEAD" | "OPTIONS");
        take(Entry {
            is_cached: is_read && status != Some(304) && (may_be_cached || is_repeated),
            method: request.method,
            url: request.url,
            request: sent,
            status: status.unwrap_or(0),
            response: got,
        });
    }
    Ok(())
}

fn message(
    recorded: Option<&RawValue>,
    content: Option<Content>,
    may_have_body: bool,
    har: &Path,
) -> Result<Message, String> {
    let recorded: Vec<Header> = recorded.map_or(Ok(Vec::new()), parse_headers)?;
    let headers = headers(recorded.iter().map(|header| (&header.name, &header.value)));
    Ok(match content {
        // Playwright leaves an empty text beside the file's name.
        Some(Content {
            file: Some(name), ..
        }) => attachment::message(har, &name, headers),
        Some(Content {
            text: Some(Text(text)),
            encoding,
            ..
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

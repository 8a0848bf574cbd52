//! Turns a request and its answer into what a report keeps: no secret, and nothing large.

use http::{HeaderMap, HeaderName};
use secrecy::ExposeSecret;

use crate::endpoint::auth::credentials::Grant;
use crate::endpoint::auth::redact::Redactor;
use crate::endpoint::transport::outgoing::Outgoing;
use crate::endpoint::transport::response::{Response, header_text};
use crate::protocol::encoding::base64_encode;
use crate::protocol::spelling::{METADATA_PREFIX, Spellings};
use crate::protocol::{batch, checksum};
use crate::report::model::{BodyPart, Headers, RecordedBody, RecordedRequest, RecordedResponse};
use crate::suite::template::payload::Part;

const MAX_XML: usize = 16 << 10;
const MAX_OTHER: usize = 64;
const MAX_VALUE: usize = 16 << 10;
/// For all of a request's or an answer's headers together.
const MAX_HEADERS: usize = 32 << 10;
/// Read past an excerpt's end, so that a secret which straddles it is still recognised.
const SECRET_MARGIN: usize = 8 << 10;

pub fn request(request: &Outgoing, redactor: &Redactor) -> RecordedRequest {
    // The parts of a batch are kept unsigned. One with a credential of its own names that.
    let request = request.framed(|part| {
        let labelled = match &part.grant_label {
            Some(label) => part.clone().with("authorization", format!("({label})")),
            None => part.clone(),
        };
        (part.path_and_query(), labelled.headers)
    });
    RecordedRequest {
        method: request.method.to_string(),
        path: shorten(redactor.text(&request.path_and_query()), MAX_VALUE),
        auth: request.grant_label.clone(),
        sas: match &request.grant {
            Some(Grant::Sas(sas)) => Some(redactor.text(sas.expose_secret())),
            _ => None,
        },
        headers: headers(&request.headers, request.verbatim.as_ref(), redactor),
        body: request
            .body
            .parts()
            .iter()
            .map(|part| body_part(part, redactor))
            .collect(),
    }
}

pub fn response(response: &Response, redactor: &Redactor) -> RecordedResponse {
    RecordedResponse {
        status: response.status,
        headers: headers(&response.headers, response.spellings.as_ref(), redactor),
        body: (response.body.length > 0).then(|| body(response, redactor)),
    }
}

pub fn shorten(mut text: String, limit: usize) -> String {
    if text.len() > limit {
        let length = text.len();
        text.truncate(text.floor_char_boundary(limit));
        text += &format!("... ({length} bytes)");
        text.shrink_to_fit();
    }
    text
}

fn headers(map: &HeaderMap, spellings: Option<&Spellings>, redactor: &Redactor) -> Headers {
    let entry = |name: &HeaderName| {
        let value = header_text(map, name).unwrap_or_default();
        let name = name.as_str();
        let mut shown = redactor.header_name(name);
        if let Some(spellings) = spellings.filter(|_| shown.starts_with(METADATA_PREFIX)) {
            // A name that was redacted has no spelling, and stays as it is.
            shown = spellings.of(&shown).to_owned();
        }
        (shown, shorten(redactor.header(name, &value), MAX_VALUE))
    };
    let mut entries: Vec<_> = map.keys().map(entry).collect();
    let size = |(name, value): &(String, String)| name.len() + value.len();
    if entries.iter().map(size).sum::<usize>() > MAX_HEADERS {
        entries.sort_by_key(size);
        let mut total = 0;
        entries.retain(|entry| {
            total += size(entry);
            total <= MAX_HEADERS
        });
        let more = format!("{} more headers", map.keys_len() - entries.len());
        entries.push(("...".into(), more));
    }
    entries.into_iter().collect()
}

fn body_part(part: &Part, redactor: &Redactor) -> BodyPart {
    match part {
        Part::Zeros(length) => BodyPart::Zeros(*length),
        Part::Pattern {
            label,
            offset,
            length,
        } => BodyPart::Pattern {
            label: format!("{label:04x}"),
            offset: *offset,
            length: *length,
        },
        Part::Literal(bytes) if bytes.len() > MAX_VALUE => BodyPart::Omitted {
            length: part.len(),
            crc64: checksum::crc64([bytes]),
        },
        Part::Literal(bytes) => match std::str::from_utf8(bytes) {
            Ok(text) => BodyPart::Text(redactor.text(text)),
            Err(_) => BodyPart::Base64(base64_encode(bytes)),
        },
    }
}

fn body(response: &Response, redactor: &Redactor) -> RecordedBody {
    let body = &response.body;
    let bytes = &body.start;
    let is_xml = bytes
        .strip_prefix("\u{feff}".as_bytes())
        .unwrap_or(bytes)
        .starts_with(b"<");
    let is_batch = batch::boundary(&response.headers).is_some();
    let limit = if is_xml || is_batch {
        MAX_XML
    } else {
        MAX_OTHER
    };
    let read = bytes.len().min(limit + SECRET_MARGIN);
    let mut excerpt = redactor.text(&String::from_utf8_lossy(&bytes[..read]));
    let truncated = excerpt.len() > limit || (read as u64) < body.length;
    excerpt.truncate(excerpt.floor_char_boundary(limit));
    excerpt.shrink_to_fit();
    RecordedBody {
        length: body.length,
        crc64: body.crc64.clone(),
        excerpt,
        truncated,
    }
}

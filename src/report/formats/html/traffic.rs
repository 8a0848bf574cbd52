//! A case's exchanges and its curl script, which make up most of the page.

use askama::Template;

use super::{MAX_VALUE, text};
use crate::protocol::encoding::base64_encode;
use crate::report::escape::{printable_lines, shortened};
use crate::report::model::{
    BodyPart, CaseResult, Exchange, Headers, RecordedBody, RecordedRequest, RecordedResponse,
    RunInfo,
};

const COMPRESSION_LEVEL: u8 = 6;

#[derive(Template)]
#[template(path = "traffic.html")]
pub struct Traffic<'a> {
    pub case: &'a CaseResult,
    pub run: &'a RunInfo,
}

/// The traffic of neighbouring cases, which is much alike and so is compressed together.
#[derive(Default)]
pub struct Pack(String);

impl Pack {
    pub fn add(&mut self, traffic: &Traffic) -> askama::Result<()> {
        traffic.render_into(&mut self.0)?;
        // No page holds a control character, so `traffic.js` can split at this one.
        self.0.push('\0');
        Ok(())
    }

    pub fn encoded(&self) -> String {
        let bytes = self.0.as_bytes();
        base64_encode(miniz_oxide::deflate::compress_to_vec_zlib(
            bytes,
            COMPRESSION_LEVEL,
        ))
    }
}

/// `412 ConditionNotMet`
fn answer(exchange: &Exchange) -> String {
    let answer = exchange.response.as_ref().map(RecordedResponse::answer);
    text(answer.as_deref().unwrap_or("no answer")).into_owned()
}

fn remarks(exchange: &Exchange) -> String {
    let auth = exchange
        .request
        .auth
        .iter()
        .map(|auth| format!(", auth: {}", text(auth)));
    let times = exchange
        .times
        .iter()
        .map(|times| format!(", sent {times} times"));
    let race = exchange.concurrent.then(|| ", concurrent".to_owned());
    std::iter::once(exchange.role.name().to_owned())
        .chain(auth)
        .chain(times)
        .chain(race)
        .collect()
}

fn header_lines(headers: &Headers) -> String {
    headers
        .iter()
        .map(|(name, value)| format!("\n{}: {}", text(name), text(value)))
        .collect()
}

fn request_text(request: &RecordedRequest) -> String {
    let parts = request.body.iter().map(|part| match part {
        BodyPart::Text(body) => printable_lines(&shortened(body, MAX_VALUE)),
        BodyPart::Base64(body) => format!("[base64: {}]", text(body)),
        BodyPart::Zeros(length) => format!("[{length} zero bytes]"),
        BodyPart::Pattern {
            label,
            offset,
            length,
        } => {
            format!(
                "[{length} bytes of the pattern {}, from offset {offset}]",
                text(label)
            )
        }
        BodyPart::Omitted { length, crc64 } => format!("[{length} bytes, CRC64 {}]", text(crc64)),
    });
    let gap = if request.body.is_empty() { "" } else { "\n\n" };
    let (method, path) = (text(&request.method), text(&request.path));
    format!(
        "{method} {path}{}{gap}{}",
        header_lines(&request.headers),
        parts.collect::<String>()
    )
}

fn response_text(response: &RecordedResponse) -> String {
    let body = response.body.as_ref().map(body_text).unwrap_or_default();
    format!(
        "{}{}{body}",
        response.status,
        header_lines(&response.headers)
    )
}

fn body_text(body: &RecordedBody) -> String {
    let excerpt = body.excerpt.trim_start_matches('\u{feff}');
    let start = printable_lines(&shortened(excerpt, MAX_VALUE));
    match body.truncated {
        true => format!(
            "\n\n{start}…\n[{} bytes, CRC64 {}]",
            body.length,
            text(&body.crc64)
        ),
        false => format!("\n\n{start}"),
    }
}

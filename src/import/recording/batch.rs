//! Takes a Blob Batch apart, into its sub-requests and their answers.

use http::HeaderMap;

use super::entry::{Entry, Message, headers};
use super::exchange::Exchange;
use crate::protocol::batch::{self, Part};
use crate::suite::expect::parts::MAX_PARTS;

/// None if the request cannot be read. A part that has no answer gets the status 0.
pub fn entries(exchange: &Exchange) -> Option<Vec<Entry>> {
    let requests = parts(&exchange.request, batch::requests)?;
    let answers = parts(&exchange.response, batch::responses).unwrap_or_default();
    let has_ids = answers.iter().any(|answer| answer.id.is_some());
    let entry = |(
        position,
        Part {
            id,
            message: request,
        },
    ): (usize, &Part<http::Request<()>>)| {
        let answer = match &answers[..] {
            _ if has_ids => answers.iter().find(|answer| answer.id == *id),
            // It refuses the whole batch.
            [only] if only.message.status().is_client_error() => Some(only),
            _ => answers.get(position),
        };
        let answer = answer.map(|answer| &answer.message);
        // Where the account is in the path, some clients repeat it in each part.
        let path = request.uri().path_and_query()?.as_str();
        let below = path
            .strip_prefix(&exchange.url.prefix)
            .filter(|rest| rest.starts_with('/'));
        Some(Entry {
            method: request.method().to_string(),
            url: exchange.url.beside(below.unwrap_or(path)),
            request: message(request.headers(), &[]),
            status: answer.map_or(0, |answer| answer.status().as_u16()),
            response: match answer {
                Some(answer) => message(answer.headers(), answer.body()),
                None => message(&HeaderMap::new(), &[]),
            },
            is_cached: false,
        })
    };
    requests.iter().enumerate().map(entry).collect()
}

fn parts<P>(message: &Message, read: fn(&str, &[u8]) -> Result<Vec<P>, String>) -> Option<Vec<P>> {
    // A sanitizer may have changed the boundary in the header alone.
    let body = message.body.as_deref()?;
    let line = body.split(|byte| *byte == b'\r').next()?;
    let boundary = std::str::from_utf8(line.strip_prefix(b"--")?).ok()?;
    let parts = read(boundary, body).ok()?;
    (parts.len() <= MAX_PARTS as usize).then_some(parts)
}

fn message(map: &HeaderMap, body: &[u8]) -> Message {
    let pairs = map
        .iter()
        .map(|(name, value)| (name, String::from_utf8_lossy(value.as_bytes())));
    Message {
        headers: headers(pairs),
        body: Some(body.to_vec()),
    }
}

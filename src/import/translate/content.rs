//! Writes bodies briefly: each long one once, as a fixture that requests and expectations share.

use std::cell::Cell;

use serde_json::{Value, json};

use super::text::{literal, numbered};
use crate::protocol::encoding::base64_encode;
use crate::suite::template::content::MAX_CONTENT;
use crate::suite::template::payload::{Part, Payload};

/// The fixture with the pattern that stands for content which the case does not hold.
pub const FILLER: &str = "filler";
/// Well below the limit on the parts of one content.
const MOST_PARTS: usize = 5000;
const LONGEST_INLINE: usize = 60;
const SHORTEST_PIECE: usize = "of: data".len();
const SHORTEST_RUN: usize = 32;
/// Leaves room below the limit on fixtures for containers.
const MOST_FIXTURES: usize = 900;
/// No case file holds more.
const MAX_WRITTEN: usize = 2 << 20;

#[derive(Default)]
pub struct Contents {
    fixtures: Vec<Vec<u8>>,
    /// At least this many bytes of the case are bodies.
    written: Cell<usize>,
}

impl Contents {
    /// `is_content` is false for the service's own XML, which is never downloaded.
    pub fn sent(&mut self, bytes: &[u8], is_content: bool) -> Value {
        let is_new = bytes.len() > LONGEST_INLINE && self.find(bytes).is_none();
        if is_new && is_content && self.fixtures.len() < MOST_FIXTURES {
            self.fixtures.push(bytes.to_vec());
        }
        self.expected(bytes)
    }

    /// A download is mostly earlier uploads, one after another, with zeros where no page was written.
    pub fn expected(&self, bytes: &[u8]) -> Value {
        let (mut pieces, mut rest) = (Vec::new(), bytes);
        while rest.len() > LONGEST_INLINE && !self.is_too_much() {
            let zeros = rest.iter().take_while(|byte| **byte == 0).count();
            let zeros = (zeros >= SHORTEST_RUN).then(|| (json!({"zeros": zeros}), zeros));
            let Some((piece, length)) = self.find(rest).or_else(|| self.find_start(rest)).or(zeros)
            else {
                break;
            };
            self.written.update(|sum| sum + SHORTEST_PIECE);
            pieces.push(piece);
            rest = &rest[length..];
        }
        if !rest.is_empty() || pieces.is_empty() {
            pieces.push(self.written_out(rest));
        }
        match <[Value; 1]>::try_from(pieces) {
            Ok([piece]) => piece,
            Err(pieces) => Value::Array(pieces),
        }
    }

    /// Content that is known from the writes that made it. None if it is too much for a case.
    pub fn followed(&self, content: &Payload) -> Option<Value> {
        let parts = merged(content);
        if content.len() > MAX_CONTENT || parts.len() > MOST_PARTS {
            return None;
        }
        let pieces = parts.iter().map(|part| {
            self.written
                .update(|sum| sum + "- of: filler, range: 0-0".len());
            match part {
                Part::Literal(bytes) => self.expected(bytes),
                Part::Zeros(length) => json!({"zeros": length}),
                Part::Pattern { offset, length, .. } => {
                    json!({"of": FILLER, "range": format!("{offset}-{}", offset + length - 1)})
                }
            }
        });
        Some(match <[Value; 1]>::try_from(Vec::from_iter(pieces)) {
            Ok([piece]) => piece,
            Err(pieces) if pieces.is_empty() => json!(""),
            Err(pieces) => Value::Array(pieces),
        })
    }

    /// The fixture, or the part of one, that is all of `bytes`.
    fn find(&self, bytes: &[u8]) -> Option<(Value, usize)> {
        self.fixtures
            .iter()
            .find(|known| known.len() >= bytes.len())?;
        let finder = memchr::memmem::Finder::new(bytes);
        self.fixtures.iter().enumerate().find_map(|(index, known)| {
            let (start, name) = (finder.find(known)?, numbered("data", index));
            let piece = match known.len() == bytes.len() {
                true => json!({"of": name}),
                false => {
                    json!({"of": name, "range": format!("{start}-{}", start + bytes.len() - 1)})
                }
            };
            Some((piece, bytes.len()))
        })
    }

    /// The longest fixture that `bytes` starts with.
    fn find_start(&self, bytes: &[u8]) -> Option<(Value, usize)> {
        let starts = self
            .fixtures
            .iter()
            .enumerate()
            .filter(|(_, known)| bytes.starts_with(known));
        let (index, known) = starts.max_by_key(|(_, known)| known.len())?;
        Some((json!({"of": numbered("data", index)}), known.len()))
    }

    pub fn fixtures(&self) -> impl Iterator<Item = (String, Value)> {
        let fixtures = self.fixtures.iter().enumerate();
        fixtures.map(|(index, bytes)| {
            (
                numbered("data", index),
                json!({"bytes": self.written_out(bytes)}),
            )
        })
    }

    /// Then the bodies are no longer written, as each takes several times its size in memory.
    pub fn is_too_much(&self) -> bool {
        self.written.get() > MAX_WRITTEN
    }

    fn written_out(&self, bytes: &[u8]) -> Value {
        let is_run = bytes.len() >= SHORTEST_RUN && bytes.iter().all(|byte| *byte == bytes[0]);
        match bytes.first() {
            Some(0) if is_run => json!({"zeros": bytes.len()}),
            Some(byte) if is_run && byte.is_ascii_alphanumeric() => {
                json!(format!(
                    "${{repeat('{}', {})}}",
                    char::from(*byte),
                    bytes.len()
                ))
            }
            _ => {
                self.written.update(|sum| sum + bytes.len());
                if self.is_too_much() {
                    Value::Null
                } else {
                    in_full(bytes)
                }
            }
        }
    }
}

/// Its parts, with filler that runs on as one.
pub fn merged(content: &Payload) -> Vec<Part> {
    let mut parts = content.parts().to_vec();
    parts.dedup_by(|next, last| match (last, &*next) {
        (
            Part::Pattern { offset, length, .. },
            Part::Pattern {
                offset: start,
                length: more,
                ..
            },
        ) if *offset + *length == *start => {
            *length += more;
            true
        }
        _ => false,
    });
    parts
}

fn in_full(bytes: &[u8]) -> Value {
    // YAML would not give these back as they are.
    let is_odd = |c: char| (c.is_control() && c != '\n') || "\u{feff}\u{2028}\u{2029}".contains(c);
    let is_plain = |text: &&str| !text.contains(is_odd) && !text.ends_with("\n\n") && *text != "\n";
    match std::str::from_utf8(bytes).ok().filter(is_plain) {
        Some(text) => json!(literal(text)),
        None => json!({"base64": base64_encode(bytes)}),
    }
}

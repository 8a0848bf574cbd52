//! The indented text that describes a case or an operation, and a case's values as they are before a run.

use std::borrow::Cow;

use crate::protocol::encoding::{base64_encode, encode_path};
use crate::suite::case::fixture::{Fixture, Kind};
use crate::suite::template::content::{Content, Piece};
use crate::suite::template::payload::{Part, Payload};
use crate::suite::template::{Expression, Scope, Template, ValueError};
use crate::support::excerpt::one_line;

const PARAGRAPH_WIDTH: usize = 110;

pub struct Page<'c> {
    fixtures: &'c [Fixture],
    text: String,
    depth: usize,
}

impl<'c> Page<'c> {
    pub fn new(fixtures: &'c [Fixture]) -> Self {
        Self {
            fixtures,
            text: String::new(),
            depth: 0,
        }
    }

    pub fn finish(self) -> String {
        self.text
    }

    pub fn line(&mut self, text: impl AsRef<str>) {
        let line = "  ".repeat(self.depth) + &one_line(text.as_ref());
        self.text.extend([line.trim_end(), "\n"]);
    }

    /// Wrapped, with the later lines indented.
    pub fn paragraph(&mut self, text: &str) {
        let mut line = String::new();
        for word in text.split_whitespace() {
            if line.len() + word.len() > PARAGRAPH_WIDTH && !line.trim().is_empty() {
                self.line(std::mem::replace(&mut line, "    ".into()));
            }
            line.extend([word, " "]);
        }
        self.line(line);
    }

    pub fn nested(&mut self, heading: impl AsRef<str>, fill: impl FnOnce(&mut Self)) {
        self.line(heading);
        self.depth += 1;
        fill(self);
        self.depth -= 1;
    }

    /// Like `nested`, after an empty line.
    pub fn section(&mut self, heading: impl AsRef<str>, fill: impl FnOnce(&mut Self)) {
        self.line("");
        self.nested(heading, fill);
    }

    pub fn value(&self, template: &Template) -> String {
        template.render(self).unwrap_or_else(|error| error.0)
    }

    pub fn content(&self, content: &Content) -> String {
        let pieces = content.0.iter().map(|piece| match piece {
            Piece::Text(text) => format!(
                "\"{}\"",
                self.value(text).replace('\n', "\\n").replace('\r', "\\r")
            ),
            Piece::Fixed(Part::Zeros(length)) => format!("{length} zero bytes"),
            Piece::Fixed(Part::Pattern { length, .. }) => format!("{length} bytes of a pattern"),
            Piece::Fixed(Part::Literal(bytes)) => {
                format!("the bytes {} (base64)", base64_encode(bytes))
            }
            Piece::Of {
                fixture,
                range: None,
            } => format!("the content of {fixture}"),
            Piece::Of {
                fixture,
                range: Some(range),
            } => {
                let last = range.last.map(|last| last.to_string()).unwrap_or_default();
                format!("bytes {}-{last} of {fixture}", range.first)
            }
        });
        pieces
            .reduce(|all, piece| format!("{all} + {piece}"))
            .unwrap_or_else(|| "no bytes".into())
    }

    /// Where a blob or container fixture is.
    pub fn path(&self, name: &str) -> Option<String> {
        let fixture = self.fixtures.iter().find(|own| own.name == name)?;
        Some(match &fixture.kind {
            Kind::Bytes(_) => return None,
            Kind::Container(_) => format!("/${{container}}-{}", name.replace('_', "-")),
            Kind::Blob(blob) => {
                let container = blob
                    .container
                    .as_ref()
                    .and_then(|container| self.path(container));
                let own = blob
                    .name
                    .as_ref()
                    .map_or(Some(name), Template::as_literal)?;
                format!(
                    "{}/{}",
                    container.as_deref().unwrap_or("/${container}"),
                    encode_path(own)
                )
            }
        })
    }
}

impl Scope for Page<'_> {
    fn stand_in(&self, expression: &Expression) -> Option<String> {
        let known = match expression {
            Expression::Name(name) => match name.split_once('.') {
                Some((fixture, "path")) => self.path(fixture),
                Some((fixture, "snapshot_path")) => self
                    .path(fixture)
                    .map(|path| format!("{path}?snapshot=${{{fixture}.snapshot}}")),
                _ => None,
            },
            _ => None,
        };
        Some(known.unwrap_or_else(|| format!("${{{expression}}}")))
    }

    fn variable(&self, name: &str) -> Result<Cow<'_, str>, ValueError> {
        Err(format!("`{name}` has no value before the run").into())
    }

    fn content(&self, _: &str) -> Option<&Payload> {
        None
    }

    fn sas(&self, _: &str, _: &str, _: Option<&str>) -> Result<String, ValueError> {
        Err("there is no SAS before the run".into())
    }
}

//! The ways in which a case writes down bytes.

use super::ValueError;
use super::function;
use super::payload::{Part, Payload};
use super::units;
use super::{Scope, Template};
use crate::protocol::encoding::base64_decode;
use crate::protocol::range::ByteRange;
use crate::yaml::{Node, Reader, Value};

pub const MAX_CONTENT: u64 = 1 << 30;
const MAX_PARTS: usize = 10_000;

#[derive(Clone, Debug, Default, PartialEq)]
pub struct Content(pub Vec<Piece>);

#[derive(Clone, Debug, PartialEq)]
pub enum Piece {
    Text(Template),
    Fixed(Part),
    Of {
        fixture: String,
        range: Option<ByteRange>,
    },
}

impl Content {
    /// `seed` labels the patterns that name none.
    pub fn read(reader: &mut Reader, node: &Node, seed: &str) -> Self {
        let mut content = Self::default();
        content.add(reader, node, seed);
        if content.fixed_len() > MAX_CONTENT || content.0.len() > MAX_PARTS {
            reader.problem(node.line, past_limit());
            return Self::default();
        }
        content
    }

    fn add(&mut self, reader: &mut Reader, node: &Node, seed: &str) {
        match &node.value {
            Value::Text(_) => self.0.extend(reader.parse(Some(node)).map(Piece::Text)),
            Value::List(items) => items.iter().for_each(|item| self.add(reader, item, seed)),
            Value::Map(_) => self.0.extend(read_piece(reader, node, seed)),
        }
    }

    /// The length of all that does not depend on fixtures or variables.
    pub fn fixed_len(&self) -> u64 {
        let lengths = self.0.iter().map(|piece| match piece {
            Piece::Text(text) => text.outline("").len() as u64,
            Piece::Fixed(part) => part.len(),
            Piece::Of { .. } => 0,
        });
        lengths.fold(0, u64::saturating_add)
    }

    /// Whether it depends on no fixture and no variable.
    pub fn is_fixed(&self) -> bool {
        self.0.iter().all(|piece| match piece {
            Piece::Text(text) => text.as_literal().is_some(),
            Piece::Fixed(_) => true,
            Piece::Of { .. } => false,
        })
    }

    pub fn resolve(&self, scope: &dyn Scope) -> Result<Payload, ValueError> {
        let mut payload = Payload::default();
        for piece in &self.0 {
            match piece {
                Piece::Text(text) => payload.append(text.render(scope)?.into()),
                Piece::Fixed(part) => payload.push(part.clone()),
                Piece::Of { fixture, range } => {
                    let whole = scope
                        .content(fixture)
                        .ok_or_else(|| format!("`{fixture}` has no content"))?;
                    payload.append(
                        range.map_or_else(|| Ok(whole.clone()), |range| whole.slice(range))?,
                    );
                }
            }
            if payload.len() > MAX_CONTENT || payload.parts().len() > MAX_PARTS {
                return Err(past_limit().into());
            }
        }
        Ok(payload)
    }
}

fn past_limit() -> String {
    format!("the content is past the limit of 1 GiB or {MAX_PARTS} parts")
}

fn read_piece(reader: &mut Reader, node: &Node, seed: &str) -> Option<Piece> {
    if let Some(size) = node.get("pattern") {
        let fields = reader.fields(node, "a pattern", &["pattern", "seed"]);
        let seed = fields.get("seed").map_or(seed, |seed| reader.text(seed));
        return Some(Piece::Fixed(Part::pattern(
            seed,
            reader.convert(size, units::size)?,
        )));
    }
    if let Some(fixture) = node.get("of") {
        let fields = reader.fields(node, "a fixture's content", &["of", "range"]);
        let range = fields
            .get("range")
            .and_then(|range| reader.convert(range, function::range));
        return Some(Piece::Of {
            fixture: reader.text(fixture).to_owned(),
            range,
        });
    }
    let known = reader.problems.len();
    let fields = reader.fields(node, "content", &["pattern", "of", "zeros", "base64"]);
    if fields.entries.len() != 1 && reader.problems.len() == known {
        reader.problem(
            node.line,
            "content has one of `pattern`, `of`, `zeros` and `base64`; use a list to join several",
        );
    }
    if let Some(size) = fields.get("zeros") {
        return Some(Piece::Fixed(Part::Zeros(
            reader.convert(size, units::size)?,
        )));
    }
    let bytes = reader.convert(fields.get("base64")?, |text| {
        base64_decode(text).ok_or("this is not base64; check its padding")
    })?;
    Some(Piece::Fixed(Part::Literal(bytes.into())))
}

//! The only module that uses serde_yaml.
//!
//! serde_yaml hands out a scalar as typed only when asked for a string, and one cannot ask
//! before knowing that it is a scalar. So a first pass learns the shape, and a second fetches
//! the text of what looked like a number, a boolean or null. Most files spell those in the
//! usual way, and need only the first.

use std::cell::Cell;
use std::collections::{BTreeSet, HashMap};
use std::fmt;

use serde::Serialize;
use serde::de::{self, DeserializeSeed, Deserializer, IgnoredAny, MapAccess, SeqAccess, Visitor};

use super::{Entry, MAX_DEPTH, MAX_NODES, Node, Problem, Value, scan};

const MAX_TEXT_BYTES: usize = 16 << 20;
/// Each takes a pass over the file. Past so many, all that looks like an anchor counts as one.
const MAX_ANCHOR_PROBES: usize = 16;

pub fn to_string(value: &impl Serialize) -> Result<String, String> {
    serde_yaml::to_string(value).map_err(|error| error.to_string())
}

#[cfg(test)]
pub fn parse(text: &str) -> Result<Node, Vec<Problem>> {
    let (node, problems) = parse_leniently(text).map_err(|problem| vec![problem])?;
    if problems.is_empty() {
        Ok(node)
    } else {
        Err(problems)
    }
}

/// Also gives a tree when keys repeat, so that the file's other problems can be found.
pub fn parse_leniently(text: &str) -> Result<(Node, Vec<Problem>), Problem> {
    scan::refuse_unparsable(text)?;
    let mut shape = Shape::new(text);
    let mut node = (&mut shape)
        .deserialize(serde_yaml::Deserializer::from_str(text))
        .map_err(|error| shape.explain(&error))?;
    if node.as_text() == Some("") {
        return Err(scan::problem(1, "the file is empty; fill it or remove it"));
    }
    if shape.has_untyped_scalars {
        Retype(&mut node, &shape)
            .deserialize(serde_yaml::Deserializer::from_str(text))
            .map_err(|error| shape.explain(&error))?;
    }
    let mut problems = shape.problems;
    problems.extend(repeated_anchors(text));
    settle_keys(&mut node, &mut problems);
    Ok((node, problems))
}

/// Once a name is given twice, serde_yaml may resolve its aliases to another anchor altogether.
fn repeated_anchors(text: &str) -> Vec<Problem> {
    let suspects = scan::namesake_anchors(text);
    let (mut problems, mut seen, mut next) = (Vec::new(), HashMap::new(), 0);
    while next < suspects.len() {
        if seen.len() + problems.len() < MAX_ANCHOR_PROBES {
            let offsets = suspects[next..].iter().map(|(offset, ..)| *offset);
            let Some(position) = first_anchor(text, offsets.collect()) else {
                break;
            };
            next += position;
        }
        let (_, line, name) = suspects[next];
        if let Some(first) = seen.insert(name, line) {
            let message = format!("the anchor `&{name}` is also on line {first}; rename one");
            problems.push(scan::problem(line, message));
        }
        next += 1;
    }
    problems
}

/// Which `&` at these offsets is the first to start an anchor. Only the parser can tell: in its
/// place an `@` is an error, while in a value or a comment it is text like any other.
fn first_anchor(text: &str, offsets: Vec<usize>) -> Option<usize> {
    let mut probe = text.as_bytes().to_vec();
    offsets.iter().for_each(|offset| probe[*offset] = b'@');
    let error = serde_yaml::from_slice::<IgnoredAny>(&probe).err()?;
    let at = error.location().map_or(0, |location| location.index());
    Some(offsets.binary_search(&at).unwrap_or(0))
}

/// Reports repeated keys and applies `<<` merges.
fn settle_keys(node: &mut Node, problems: &mut Vec<Problem>) {
    let entries = match &mut node.value {
        Value::Text(_) => return,
        Value::List(items) => return items.iter_mut().for_each(|n| settle_keys(n, problems)),
        Value::Map(entries) => entries,
    };
    entries
        .iter_mut()
        .for_each(|entry| settle_keys(&mut entry.node, problems));
    let mut seen = BTreeSet::new();
    for entry in entries.iter().filter(|entry| !seen.insert(&entry.key)) {
        let message = format!("the key `{}` is given twice; remove one", entry.key);
        problems.push(Problem::new(entry.line, message));
    }
    let Some(position) = entries.iter().position(|entry| entry.key == "<<") else {
        return;
    };
    let merge = entries.remove(position);
    let sources = match merge.node.value {
        Value::List(items) => items,
        _ => vec![merge.node],
    };
    let mut keys: BTreeSet<String> = entries.iter().map(|entry| entry.key.clone()).collect();
    let mut merged = Vec::new();
    for source in sources {
        match source.value {
            Value::Map(more) => {
                merged.extend(more.into_iter().filter(|e| keys.insert(e.key.clone())))
            }
            _ => problems.push(Problem::new(
                merge.line,
                "`<<` takes a map or a list of maps",
            )),
        }
    }
    entries.splice(position..position, merged);
}

/// The first pass.
struct Shape<'t> {
    text: &'t str,
    line_ends: Vec<usize>,
    /// Of the latest scalar whose place is known.
    line: u32,
    depth: usize,
    nodes: usize,
    text_bytes: usize,
    has_plain_spellings: bool,
    has_untyped_scalars: bool,
    problems: Vec<Problem>,
    /// Why we ended a pass ourselves. serde carries only an error's text.
    refusal: Cell<Option<String>>,
}

impl<'t> Shape<'t> {
    fn new(text: &'t str) -> Self {
        let line_ends = memchr::memchr_iter(b'\n', text.as_bytes()).collect();
        Self {
            text,
            line_ends,
            line: 1,
            depth: 0,
            nodes: 0,
            text_bytes: 0,
            has_plain_spellings: scan::has_plain_spellings(text),
            has_untyped_scalars: false,
            problems: Vec::new(),
            refusal: Cell::default(),
        }
    }

    fn refuse<E: de::Error>(&self, message: String) -> E {
        self.refusal.set(Some(message));
        E::custom("refused")
    }

    fn explain(&self, error: &serde_yaml::Error) -> Problem {
        match (self.refusal.take(), error.location()) {
            (Some(message), at) => scan::problem(at.map_or(1, |at| at.line()), message),
            (None, Some(at)) => scan::explain(self.text, at.line(), at.index(), error.to_string()),
            (None, None) => scan::explain_placeless(self.text),
        }
    }

    /// serde_yaml reports no positions, but a borrowed scalar points into the source.
    fn offset_of(&self, scalar: &str) -> Option<usize> {
        let start = self.text.as_ptr().addr();
        Some(scalar.as_ptr().addr().wrapping_sub(start)).filter(|offset| *offset < self.text.len())
    }

    fn line_of(&self, scalar: &str) -> Option<u32> {
        let offset = self.offset_of(scalar)?;
        u32::try_from(1 + self.line_ends.partition_point(|end| *end < offset)).ok()
    }

    /// In `{include: a,b}` the comma ends the value, and `b` is a key.
    fn refuse_bare_key(&mut self, key: &str) {
        let rest = self
            .offset_of(key)
            .and_then(|offset| self.text.get(offset + key.len()..));
        if rest.is_some_and(|rest| rest.trim_start().starts_with([',', '}'])) {
            self.problems.push(Problem::new(self.line, format!(
                    "`{key}` is a key with no value; inside {{...}}, put quotes around a value with a comma, and a space after a key's colon"
                )));
        }
    }

    fn count<E: de::Error>(&mut self, text_bytes: usize) -> Result<(), E> {
        self.nodes += 1;
        self.text_bytes += text_bytes;
        if self.nodes > MAX_NODES || self.text_bytes > MAX_TEXT_BYTES {
            return Err(self.refuse(scan::too_large()));
        }
        if self.depth > MAX_DEPTH {
            return Err(self.refuse(scan::too_deep()));
        }
        Ok(())
    }

    fn scalar<E: de::Error>(&mut self, text: &str) -> Result<Node, E> {
        self.line = self.line_of(text).unwrap_or(self.line);
        self.count(text.len())?;
        Ok(Node {
            line: self.line,
            value: Value::Text(text.to_owned()),
        })
    }

    fn plain_scalar<E: de::Error>(&mut self, value: impl fmt::Display) -> Result<Node, E> {
        if self.has_plain_spellings {
            self.scalar(&value.to_string())
        } else {
            self.untyped_scalar()
        }
    }

    fn untyped_scalar<E: de::Error>(&mut self) -> Result<Node, E> {
        self.has_untyped_scalars = true;
        // A stand-in for the length of its text, which only the second pass sees.
        self.count(8)?;
        Ok(Node {
            line: self.line,
            value: Value::Text(String::new()),
        })
    }
}

impl<'de> DeserializeSeed<'de> for &mut Shape<'_> {
    type Value = Node;

    fn deserialize<D: Deserializer<'de>>(self, deserializer: D) -> Result<Node, D::Error> {
        deserializer.deserialize_any(self)
    }
}

macro_rules! untyped_scalars {
    ($($method:ident($($kind:ty)?)),*) => {
        $(fn $method<E: de::Error>(self $(, _: $kind)?) -> Result<Node, E> {
            self.untyped_scalar()
        })*
    };
}

impl<'de> Visitor<'de> for &mut Shape<'_> {
    type Value = Node;

    fn expecting(&self, f: &mut fmt::Formatter) -> fmt::Result {
        f.write_str("a value without a tag (put quotes around one that starts with !)")
    }

    untyped_scalars!(
        visit_i64(i64),
        visit_i128(i128),
        visit_u128(u128),
        visit_f64(f64),
        visit_none()
    );

    fn visit_bool<E: de::Error>(self, value: bool) -> Result<Node, E> {
        self.plain_scalar(value)
    }

    fn visit_u64<E: de::Error>(self, value: u64) -> Result<Node, E> {
        self.plain_scalar(value)
    }

    fn visit_unit<E: de::Error>(self) -> Result<Node, E> {
        self.plain_scalar("")
    }

    fn visit_str<E: de::Error>(self, text: &str) -> Result<Node, E> {
        self.scalar(text)
    }

    fn visit_seq<A: SeqAccess<'de>>(self, mut seq: A) -> Result<Node, A::Error> {
        self.depth += 1;
        self.count(0)?;
        let mut items: Vec<Node> = Vec::new();
        while let Some(item) = seq.next_element_seed(&mut *self)? {
            items.push(item);
        }
        self.depth -= 1;
        let line = items.first().map_or(self.line, |item| item.line);
        Ok(Node {
            line,
            value: Value::List(items),
        })
    }

    fn visit_map<A: MapAccess<'de>>(self, mut map: A) -> Result<Node, A::Error> {
        self.depth += 1;
        self.count(0)?;
        let mut entries: Vec<Entry> = Vec::new();
        while let Some(key) = map.next_key_seed(Key(&mut *self))? {
            let line = self.line;
            entries.push(Entry {
                key,
                line,
                node: map.next_value_seed(&mut *self)?,
            });
        }
        self.depth -= 1;
        let line = entries.first().map_or(self.line, |entry| entry.line);
        Ok(Node {
            line,
            value: Value::Map(entries),
        })
    }
}

struct Key<'s, 't>(&'s mut Shape<'t>);

impl<'de> DeserializeSeed<'de> for Key<'_, '_> {
    type Value = String;

    fn deserialize<D: Deserializer<'de>>(self, deserializer: D) -> Result<String, D::Error> {
        deserializer.deserialize_str(self)
    }
}

impl Visitor<'_> for Key<'_, '_> {
    type Value = String;

    fn expecting(&self, f: &mut fmt::Formatter) -> fmt::Result {
        f.write_str("text as a key")
    }

    fn visit_str<E: de::Error>(self, key: &str) -> Result<String, E> {
        let shape = self.0;
        shape.line = shape.line_of(key).unwrap_or(shape.line);
        shape.count(key.len())?;
        shape.refuse_bare_key(key);
        Ok(key.to_owned())
    }
}

/// The second pass.
struct Retype<'n>(&'n mut Node, &'n Shape<'n>);

impl<'de> DeserializeSeed<'de> for Retype<'_> {
    type Value = ();

    fn deserialize<D: Deserializer<'de>>(self, deserializer: D) -> Result<(), D::Error> {
        match self.0.value {
            Value::Text(_) => deserializer.deserialize_str(self),
            _ => deserializer.deserialize_any(self),
        }
    }
}

impl<'de> Visitor<'de> for Retype<'_> {
    type Value = ();

    fn expecting(&self, f: &mut fmt::Formatter) -> fmt::Result {
        f.write_str("the value that the first pass saw")
    }

    fn visit_str<E: de::Error>(self, typed: &str) -> Result<(), E> {
        match &mut self.0.value {
            Value::Text(text) if text.is_empty() && typed.len() > 256 => Err(self
                .1
                .refuse("the file has a very long number; put quotes around it".into())),
            Value::Text(text) if text.is_empty() => {
                text.push_str(typed);
                self.0.line = self.1.line_of(typed).unwrap_or(self.0.line);
                Ok(())
            }
            _ => Ok(()),
        }
    }

    fn visit_seq<A: SeqAccess<'de>>(self, mut seq: A) -> Result<(), A::Error> {
        if let Value::List(items) = &mut self.0.value {
            for item in items {
                seq.next_element_seed(Retype(item, self.1))?;
            }
        }
        Ok(())
    }

    fn visit_map<A: MapAccess<'de>>(self, mut map: A) -> Result<(), A::Error> {
        if let Value::Map(entries) = &mut self.0.value {
            for entry in entries {
                map.next_key::<IgnoredAny>()?;
                map.next_value_seed(Retype(&mut entry.node, self.1))?;
            }
        }
        Ok(())
    }
}

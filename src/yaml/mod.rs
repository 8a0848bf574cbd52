//! YAML as a tree with line numbers, in which every scalar is the text that was typed.

mod parser;
mod reader;
mod scan;
#[cfg(test)]
mod tests;

#[cfg(test)]
pub use parser::parse;
pub use parser::{parse_leniently, to_string};
pub use reader::{Fields, Reader};

const MAX_DEPTH: usize = 64;
const MAX_NODES: usize = 500_000;

#[derive(Clone, Debug, PartialEq)]
pub struct Node {
    pub line: u32,
    pub value: Value,
}

#[derive(Clone, Debug, PartialEq)]
pub enum Value {
    Text(String),
    List(Vec<Node>),
    Map(Vec<Entry>),
}

#[derive(Clone, Debug, PartialEq)]
pub struct Entry {
    pub key: String,
    pub line: u32,
    pub node: Node,
}

impl Node {
    pub fn text(line: u32, text: impl ToString) -> Self {
        Self {
            line,
            value: Value::Text(text.to_string()),
        }
    }

    pub fn map<'k>(line: u32, entries: impl IntoIterator<Item = (&'k str, Self)>) -> Self {
        let entry = |(key, node): (&str, Self)| Entry {
            key: key.to_owned(),
            line,
            node,
        };
        Self {
            line,
            value: Value::Map(entries.into_iter().map(entry).collect()),
        }
    }

    pub fn as_text(&self) -> Option<&str> {
        match &self.value {
            Value::Text(text) => Some(text),
            _ => None,
        }
    }

    /// Visits each key and each single value, with its line.
    pub fn for_each_text<'n>(&'n self, visit: &mut impl FnMut(u32, &'n str)) {
        match &self.value {
            Value::Text(text) => visit(self.line, text),
            Value::List(items) => items.iter().for_each(|item| item.for_each_text(visit)),
            Value::Map(entries) => entries.iter().for_each(|entry| {
                visit(entry.line, &entry.key);
                entry.node.for_each_text(visit);
            }),
        }
    }

    pub fn get(&self, key: &str) -> Option<&Node> {
        match &self.value {
            Value::Map(entries) => entries.iter().find(|e| e.key == key).map(|e| &e.node),
            _ => None,
        }
    }
}

/// Something wrong in a file, and what to do about it.
#[derive(Clone, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub struct Problem {
    pub line: u32,
    pub message: String,
    /// The word of the line that is at fault, where the message quotes another before it.
    pub word: Option<String>,
}

impl Problem {
    pub fn new(line: u32, message: impl Into<String>) -> Self {
        Self {
            line,
            message: message.into(),
            word: None,
        }
    }
}

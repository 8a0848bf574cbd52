//! Takes values out of a tree, and collects every problem instead of stopping at the first.

use std::fmt::Display;
use std::str::FromStr;

use super::{Entry, Node, Problem, Value};
use crate::support::suggest::{nearest, suggest};

/// In one file. It bounds the time and memory that a wholly wrong file takes.
const MAX_PROBLEMS: usize = 2000;

#[derive(Debug, Default)]
pub struct Reader {
    pub problems: Vec<Problem>,
}

/// A map whose keys have been checked.
#[derive(Clone, Copy, Debug, Default)]
pub struct Fields<'n> {
    pub line: u32,
    pub entries: &'n [Entry],
    /// The value is no map, and has been reported as that.
    is_refused: bool,
}

impl<'n> Fields<'n> {
    pub fn get(&self, key: &str) -> Option<&'n Node> {
        self.entries
            .iter()
            .find(|entry| entry.key == key)
            .map(|entry| &entry.node)
    }
}

impl Reader {
    pub fn problem(&mut self, line: u32, message: impl Into<String>) {
        if !self.is_full() {
            self.problems.push(Problem::new(
                line,
                message.into().chars().take(600).collect::<String>(),
            ));
        }
    }

    pub fn is_full(&self) -> bool {
        self.problems.len() >= MAX_PROBLEMS
    }

    /// Drops repeats, of which a table makes one for each row.
    pub fn tidy(&mut self) {
        self.problems.sort();
        self.problems.dedup();
    }

    /// Records the error of `result`, if it is one.
    pub fn accept<T>(&mut self, line: u32, result: Result<T, impl Display>) -> Option<T> {
        result
            .map_err(|error| self.problem(line, error.to_string()))
            .ok()
    }

    /// `what` names the map in messages, as in "a step".
    pub fn fields<'n>(&mut self, node: &'n Node, what: &str, keys: &[&str]) -> Fields<'n> {
        let fields = self.any_fields(node, what);
        for entry in fields
            .entries
            .iter()
            .filter(|entry| !keys.contains(&entry.key.as_str()))
        {
            if self.is_full() {
                break;
            }
            let hint = suggest(&entry.key, keys);
            let message = format!("{what} has no key `{}`; {hint}", entry.key);
            self.problem(entry.line, message);
            if let Some(problem) = self.problems.last_mut() {
                problem.word = Some(entry.key.clone());
            }
        }
        fields
    }

    /// A map that may have any keys.
    pub fn any_fields<'n>(&mut self, node: &'n Node, what: &str) -> Fields<'n> {
        let (entries, is_refused) = match &node.value {
            Value::Map(entries) => (entries.as_slice(), false),
            _ => (&[][..], node.as_text() != Some("")),
        };
        if is_refused {
            self.problem(node.line, format!("{what} must be a map of `key: value`"));
        }
        Fields {
            line: node.line,
            entries,
            is_refused,
        }
    }

    pub fn required<'n>(&mut self, fields: Fields<'n>, key: &str) -> Option<&'n Node> {
        let node = fields.get(key);
        // A misspelt key has been reported as that.
        let is_misspelt = || {
            !self.problems.is_empty()
                && fields
                    .entries
                    .iter()
                    .any(|entry| nearest(&entry.key, [key]).is_some())
        };
        if node.is_none() && !fields.is_refused && !is_misspelt() {
            self.problem(fields.line, format!("`{key}` is missing; add it"));
        }
        node
    }

    pub fn required_text<'n>(&mut self, fields: Fields<'n>, key: &str) -> &'n str {
        let Some(node) = self.required(fields, key) else {
            return "";
        };
        if node.as_text() == Some("") {
            self.problem(node.line, format!("`{key}` is empty; give it a value"));
        }
        self.text(node)
    }

    pub fn entries<'n>(&mut self, node: &'n Node, what: &str) -> &'n [Entry] {
        self.any_fields(node, what).entries
    }

    /// Refuses a key with nothing after it, whose contents were lost or indented wrongly.
    pub fn refuse_blank(&mut self, fields: Fields, keys: &[&str]) {
        for entry in fields.entries {
            if entry.node.as_text() == Some("") && keys.contains(&entry.key.as_str()) {
                let message = format!("`{}` is empty; give it a value, or remove it", entry.key);
                self.problem(entry.line, message);
            }
        }
    }

    pub fn list<'n>(&mut self, node: &'n Node, what: &str) -> &'n [Node] {
        match &node.value {
            Value::List(items) => items,
            _ => {
                self.problem(
                    node.line,
                    format!("{what} must be a list; start each item with `- `"),
                );
                &[]
            }
        }
    }

    pub fn text<'n>(&mut self, node: &'n Node) -> &'n str {
        node.as_text().unwrap_or_else(|| {
            self.problem(
                node.line,
                "a single value is needed here; put quotes around text that starts with [ or {",
            );
            ""
        })
    }

    pub fn optional_text(&mut self, node: Option<&Node>) -> Option<String> {
        node.map(|node| self.text(node).to_owned())
    }

    /// One value, or a list of them.
    pub fn texts(&mut self, node: Option<&Node>) -> Vec<String> {
        let items = node.map(Node::one_or_many).unwrap_or_default();
        items
            .iter()
            .map(|item| self.text(item).to_owned())
            .collect()
    }

    pub fn flag(&mut self, node: Option<&Node>) -> Option<bool> {
        self.convert(node?, |text| match text.to_ascii_lowercase().as_str() {
            "true" => Ok(true),
            "false" => Ok(false),
            _ => Err(format!("`{text}` is neither true nor false")),
        })
    }

    pub fn parse<T: FromStr<Err: Display>>(&mut self, node: Option<&Node>) -> Option<T> {
        self.convert(node?, str::parse)
    }

    pub fn convert<T, E: Display>(
        &mut self,
        node: &Node,
        convert: impl FnOnce(&str) -> Result<T, E>,
    ) -> Option<T> {
        let text = self.text(node);
        node.as_text()?;
        self.accept(node.line, convert(text))
    }

    /// The value that `choices` gives for the node's text.
    pub fn choice<T: Copy>(&mut self, node: &Node, what: &str, choices: &[(&str, T)]) -> Option<T> {
        self.convert(node, |text| {
            let found = choices.iter().find(|(name, _)| *name == text);
            found.map(|(_, value)| *value).ok_or_else(|| {
                let hint = suggest(text, choices.iter().map(|(name, _)| name));
                format!("there is no {what} `{text}`; {hint}")
            })
        })
    }
}

impl Node {
    pub fn one_or_many(&self) -> &[Node] {
        match &self.value {
            Value::List(items) => items,
            _ => std::slice::from_ref(self),
        }
    }
}

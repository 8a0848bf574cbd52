//! What the parts of a batch's answer must be like.

use std::fmt;
use std::str::FromStr;

use serde::{Deserialize, Serialize};

use super::Expect;
use crate::yaml::{Node, Reader};

/// Well past the service's 256.
pub const MAX_PARTS: u32 = 1000;
pub const KEYS: [&str; 4] = ["status", "error_code", "headers", "xml"];

/// Which parts an expectation is for.
#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize)]
#[serde(rename_all = "lowercase")]
pub enum PartIds {
    /// The one with no Content-ID, in which the service refuses a whole batch.
    Unnamed,
    Range(u32, u32),
}

impl PartIds {
    pub fn each(self) -> Vec<Option<String>> {
        match self {
            Self::Unnamed => vec![None],
            Self::Range(first, last) => (first..=last).map(|id| Some(id.to_string())).collect(),
        }
    }
}

impl FromStr for PartIds {
    type Err = String;

    fn from_str(text: &str) -> Result<Self, String> {
        let (first, last) = text.split_once('-').unwrap_or((text, text));
        match (first.parse(), last.parse()) {
            _ if text == "none" => Ok(Self::Unnamed),
            (Ok(first), Ok(last)) if first <= last && last < MAX_PARTS => {
                Ok(Self::Range(first, last))
            }
            _ => Err(format!(
                "`{text}` names no part; write a Content-ID below {MAX_PARTS}, a range such as 0-2, or `none`"
            )),
        }
    }
}

/// Baselines hold these words.
impl fmt::Display for PartIds {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::Unnamed => f.write_str("part with no Content-ID"),
            Self::Range(first, last) if first == last => write!(f, "part {first}"),
            Self::Range(first, last) => write!(f, "parts {first}-{last}"),
        }
    }
}

pub fn read(reader: &mut Reader, node: &Node) -> Vec<(PartIds, Expect)> {
    let entries = reader.entries(node, "`parts`");
    if entries.is_empty() {
        reader.problem(node.line, "`parts` is empty; give it a value, or remove it");
    }
    let parts = entries.iter().filter_map(|entry| {
        let fields = reader.fields(&entry.node, "a part's expectation", &KEYS);
        reader.required(fields, "status");
        let expect = Expect::from_fields(reader, fields);
        Some((reader.accept(entry.line, entry.key.parse())?, expect))
    });
    parts.collect()
}

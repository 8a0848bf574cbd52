//! What a response must be like.

pub mod matcher;
pub mod parts;
pub mod xml_path;

use std::fmt;
use std::str::FromStr;

use http::HeaderName;
use serde::{Deserialize, Serialize};

use self::matcher::Matcher;
use self::parts::PartIds;
use self::xml_path::XmlPath;
use crate::protocol::spelling::Spellings;
use crate::suite::template::Template;
use crate::suite::template::content::Content;
use crate::suite::template::read::header_entries;
use crate::suite::template::read::{spellings, templates};
use crate::yaml::{Fields, Node, Reader, Value};

pub const KEYS: [&str; 7] = [
    "status",
    "error_code",
    "headers",
    "body",
    "xml",
    "parts",
    "any_of",
];

#[derive(Clone, Debug, Default)]
pub struct Expect {
    /// Any of them. Empty where the status does not matter.
    pub status: Vec<Status>,
    pub error_code: Vec<String>,
    pub headers: Vec<(HeaderName, Matcher)>,
    /// In the answer to a verbatim request, metadata names must have this case.
    pub spellings: Spellings,
    pub body: Vec<BodyExpect>,
    pub xml: Vec<(XmlPath, XmlExpect)>,
    /// A batch's answer must have these, and no others.
    pub parts: Vec<(PartIds, Expect)>,
    /// In each group, one must hold.
    pub any_of: Vec<Vec<Expect>>,
}

#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize)]
#[serde(rename_all = "lowercase")]
pub enum Status {
    Exactly(u16),
    /// The first digit.
    Class(u16),
}

#[derive(Clone, Debug)]
pub enum BodyExpect {
    OneOf(Vec<Content>),
    Contains(Template),
}

#[derive(Clone, Debug)]
pub enum XmlExpect {
    One(Matcher),
    Count(usize),
    Values {
        values: Vec<Template>,
        ordered: bool,
    },
}

impl Status {
    pub const SUCCESS: Self = Self::Class(2);

    pub fn admits(self, status: u16) -> bool {
        self == Self::Exactly(status) || self == Self::Class(status / 100)
    }
}

impl FromStr for Status {
    type Err = String;

    fn from_str(text: &str) -> Result<Self, String> {
        match (
            text.parse(),
            text.to_ascii_lowercase().strip_suffix("xx").map(str::parse),
        ) {
            (Ok(status @ 100..=599), _) => Ok(Self::Exactly(status)),
            (_, Some(Ok(class @ 1..=5))) => Ok(Self::Class(class)),
            _ => Err(format!(
                "`{text}` is not a status; write 201, [400, 409] or 4xx"
            )),
        }
    }
}

impl fmt::Display for Status {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::Exactly(status) => write!(f, "{status}"),
            Self::Class(class) => write!(f, "{class}xx"),
        }
    }
}

impl Expect {
    pub fn status(status: Status) -> Self {
        Self {
            status: vec![status],
            ..Self::default()
        }
    }

    /// Reads expectations that stand alone, and so must check something.
    pub fn read(reader: &mut Reader, node: &Node) -> Self {
        let fields = reader.fields(node, "an expectation", &KEYS);
        if fields.entries.is_empty() {
            reader.problem(
                node.line,
                "this expectation checks nothing; add a key such as `status`",
            );
        }
        Self::from_fields(reader, fields)
    }

    pub fn from_fields(reader: &mut Reader, fields: Fields) -> Self {
        let mut expect = Self {
            error_code: reader.texts(fields.get("error_code")),
            spellings: spellings(fields.get("headers")),
            ..Self::default()
        };
        reader.refuse_blank(fields, &["error_code", "headers", "xml"]);
        for key in ["status", "error_code", "any_of"] {
            if let Some(node) = fields.get(key).filter(|node| node.one_or_many().is_empty()) {
                reader.problem(
                    node.line,
                    format!("`{key}` is an empty list; give it a value"),
                );
            }
        }
        for node in fields
            .get("status")
            .map(Node::one_or_many)
            .unwrap_or_default()
        {
            expect.status.extend(reader.parse::<Status>(Some(node)));
        }
        for (name, node) in header_entries(reader, fields.get("headers")) {
            expect.headers.push((name, Matcher::read(reader, node)));
        }
        expect
            .body
            .extend(fields.get("body").and_then(|node| read_body(reader, node)));
        for entry in fields
            .get("xml")
            .map(|node| reader.entries(node, "`xml`"))
            .unwrap_or_default()
        {
            let path = reader.accept(entry.line, entry.key.parse::<XmlPath>());
            expect.xml.extend(path.zip(read_xml(reader, &entry.node)));
        }
        if let Some(node) = fields.get("parts") {
            expect.parts = parts::read(reader, node);
        }
        if let Some(node) = fields.get("any_of") {
            let choices = reader.list(node, "`any_of`");
            expect.any_of.push(
                choices
                    .iter()
                    .map(|choice| Self::read(reader, choice))
                    .collect(),
            );
        }
        expect
    }

    /// Adds all of `other` but its status.
    pub fn extend(&mut self, other: &Self) {
        self.headers.extend_from_slice(&other.headers);
        self.spellings.extend(&other.spellings);
        self.body.extend_from_slice(&other.body);
        self.xml.extend_from_slice(&other.xml);
        // The parts of a step with a batch of its own are its own to name.
        if self.parts.is_empty() {
            self.parts.clone_from(&other.parts);
        }
        self.any_of.extend_from_slice(&other.any_of);
    }

    pub fn checks_content(&self) -> bool {
        !(self.headers.is_empty()
            && self.body.is_empty()
            && self.xml.is_empty()
            && self.parts.is_empty())
    }

    pub fn names_status(&self) -> bool {
        !self.status.is_empty()
            || self
                .any_of
                .iter()
                .any(|group| group.iter().all(Self::names_status))
    }

    /// Whether this very status is asked for, and not merely its class.
    pub fn asks_for_status(&self, status: u16) -> bool {
        self.status.contains(&Status::Exactly(status))
            || self
                .any_of
                .iter()
                .flatten()
                .any(|e| e.asks_for_status(status))
    }

    pub fn asks_for_code(&self, code: &str) -> bool {
        self.error_code.iter().any(|c| c == code)
            || self.any_of.iter().flatten().any(|e| e.asks_for_code(code))
    }
}

fn read_body(reader: &mut Reader, node: &Node) -> Option<BodyExpect> {
    if let Some(text) = node.get("contains") {
        let fields = reader.fields(node, "`body` with `contains`", &["contains"]);
        reader.refuse_blank(fields, &["contains"]);
        return reader.parse(Some(text)).map(BodyExpect::Contains);
    }
    let choices = match node.get("one_of") {
        Some(list) => {
            reader.fields(node, "`body` with `one_of`", &["one_of"]);
            reader.list(list, "`one_of`")
        }
        None => std::slice::from_ref(node),
    };
    if choices.is_empty() {
        reader.problem(node.line, "`one_of` is an empty list; give it a value");
    }
    Some(BodyExpect::OneOf(
        choices
            .iter()
            .map(|choice| Content::read(reader, choice, ""))
            .collect(),
    ))
}

fn read_xml(reader: &mut Reader, node: &Node) -> Option<XmlExpect> {
    if let Some(count) = node.get("count") {
        reader.fields(node, "a count", &["count"]);
        return reader
            .convert(count, |text| {
                text.parse().map_err(|_| format!("`{text}` is not a count"))
            })
            .map(XmlExpect::Count);
    }
    if let Some(list) = node.get("unordered") {
        reader.fields(node, "an unordered list", &["unordered"]);
        return Some(XmlExpect::Values {
            values: templates(reader, list),
            ordered: false,
        });
    }
    Some(match &node.value {
        Value::List(items) if items.is_empty() => XmlExpect::Count(0),
        Value::List(_) => XmlExpect::Values {
            values: templates(reader, node),
            ordered: true,
        },
        _ => XmlExpect::One(Matcher::read(reader, node)),
    })
}

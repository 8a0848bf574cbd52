//! How an answer differs from what was expected of it.
//!
//! `report.json` holds these types: add variants, and rename none.

use std::fmt;
use std::time::Duration;

use serde::{Deserialize, Serialize};

use crate::suite::expect::Status;
use crate::suite::expect::parts::PartIds;

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Difference {
    pub subject: Subject,
    pub expected: Value,
    pub actual: Value,
    /// Of an `any_of`, what differs from its nearest choice: one with the right status, if there is any.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub nearest: Option<Box<Difference>>,
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(rename_all = "kebab-case")]
pub enum Subject {
    Status,
    /// Of all the answers to a repeated request.
    Statuses,
    ErrorCode,
    Header(String),
    /// The upper and lower case of that header's name.
    Spelling(String),
    Body,
    /// A path, as the case wrote it.
    Xml(String),
    /// Which parts a batch's answer has.
    Parts,
    InPart(PartIds, Box<Subject>),
    Unchanged {
        fixture: String,
        fact: String,
    },
    AnyOf,
    /// A stored report says no more than this.
    Other(String),
}

/// What was expected, or what came.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(rename_all = "kebab-case")]
pub enum Value {
    Absent,
    Present,
    Empty,
    /// Also what is left of a value that was redacted or shortened.
    Text(String),
    Status(Status),
    /// So many answers with each status.
    Tally(Vec<(Status, u32)>),
    /// Another in each answer to a repeated request.
    Distinct,
    Repeated,

    OtherThan(Box<Value>),
    Containing(String),
    Matching(String),
    Format(String),
    Etag(String),
    After(String),
    NotBefore(String),
    NotAfter(String),

    /// `excerpt` is escaped, and starts at `from`.
    Bytes {
        length: u64,
        from: usize,
        excerpt: String,
        has_more: bool,
    },
    Digest {
        length: u64,
        crc64: String,
    },
    /// So many bytes, of which none may be shown.
    Secret(u64),
    Xml,
    NotXml(String),
    Nodes(usize),
    OneNode(Box<Value>),
    Batch,
    NotBatch(String),
    Parts(PartIds),
    Part {
        id: Option<String>,
        answer: String,
    },

    List(Vec<Value>),
    Either(Vec<Value>),
    All(Vec<Value>),
    Optional(Box<Value>),
    Within(Box<Value>, Duration),
    /// What each choice of an `any_of` misses, and what came in their place.
    Choices(Vec<Vec<(Subject, Value)>>),
    Found(Vec<(Subject, Value)>),
}

impl Difference {
    pub fn new(subject: Subject, expected: Value, actual: Value) -> Self {
        Self {
            subject,
            expected,
            actual,
            nearest: None,
        }
    }

    pub fn missing(subject: Subject) -> Self {
        Self::new(subject, Value::Present, Value::Absent)
    }

    /// Itself, unless it is about an `any_of`.
    pub fn simplest(&self) -> &Self {
        self.nearest.as_deref().unwrap_or(self)
    }
}

impl Subject {
    /// Itself, unless it is in a part of a batch.
    pub fn within_part(&self) -> &Self {
        match self {
            Self::InPart(_, subject) => subject,
            subject => subject,
        }
    }

    /// All the text in it that an endpoint may have chosen.
    pub fn name_mut(&mut self) -> Option<&mut String> {
        match self {
            Self::Header(name) | Self::Spelling(name) | Self::Xml(name) | Self::Other(name) => {
                Some(name)
            }
            Self::Unchanged { fact, .. } => Some(fact),
            Self::InPart(_, subject) => subject.name_mut(),
            Self::Status
            | Self::Statuses
            | Self::ErrorCode
            | Self::Body
            | Self::Parts
            | Self::AnyOf => None,
        }
    }
}

impl Value {
    pub fn of(text: Option<&str>) -> Self {
        match text {
            None => Self::Absent,
            Some("") => Self::Empty,
            Some(text) => Self::Text(text.into()),
        }
    }

    pub fn either(choices: impl IntoIterator<Item = Self>) -> Self {
        <[Self; 1]>::try_from(Vec::from_iter(choices)).map_or_else(Self::Either, |[one]| one)
    }

    /// Whether it is a status of success.
    pub fn is_success(&self) -> bool {
        matches!(
            self,
            Self::Status(Status::Exactly(200..300) | Status::SUCCESS)
        )
    }

    /// Each value that would have done.
    pub fn choices(&self) -> &[Self] {
        match self {
            Self::Either(choices) => choices,
            Self::Within(value, _) => value.choices(),
            one => std::slice::from_ref(one),
        }
    }
}

// What people are shown. Nothing that is stored depends on these two, so they are free to change.
impl fmt::Display for Subject {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(&self.stored())
    }
}

impl fmt::Display for Value {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(&self.stored())
    }
}

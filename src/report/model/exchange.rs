//! A request and its answer, as a report keeps them.

use std::collections::BTreeMap;

use serde::{Deserialize, Serialize};

use crate::protocol::encoding::Query;
use crate::protocol::error_body::{ErrorBody, says_not_implemented};
use crate::protocol::operation::{Level, Operation};
use crate::suite::case::input::Input;

/// Why a request was sent.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
#[serde(rename_all = "lowercase")]
pub enum Role {
    /// Builds a fixture, or is a step marked `setup`.
    Setup,
    #[default]
    Step,
    /// The refused request with its fault corrected.
    Control,
    /// Reads back what a successful request did.
    Effect,
    /// Reads a fixture before or after a step, to show that it is unchanged.
    Observation,
}

#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
#[serde(default)]
pub struct Exchange {
    pub role: Role,
    pub request: RecordedRequest,
    /// What sets the request apart from its control, or else from the example.
    #[serde(skip_serializing_if = "Vec::is_empty")]
    pub varies: Vec<Input>,
    /// Missing when no usable answer came.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub response: Option<RecordedResponse>,
    /// How many requests of a poll or a repeat this one stands for.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub times: Option<u32>,
    /// Which exchanges of a race come first, and what they get, is up to chance.
    #[serde(skip_serializing_if = "std::ops::Not::not")]
    pub concurrent: bool,
}

impl Exchange {
    pub(crate) fn is_read(&self) -> bool {
        matches!(self.request.method.as_str(), "GET" | "HEAD")
    }
}

impl RecordedRequest {
    pub fn query(&self) -> Query {
        Query::parse(self.path.split_once('?').map_or("", |(_, query)| query))
    }

    pub fn operation(&self) -> Option<Operation> {
        let level = Level::of(self.path.split('?').next().unwrap_or_default());
        Operation::of(&self.method, level, &self.query(), |name| {
            self.headers.contains_key(name)
        })
    }
}

impl RecordedResponse {
    pub fn is_success(&self) -> bool {
        self.status / 100 == 2
    }

    pub fn error_code(&self) -> Option<String> {
        let body = self.body.as_ref().filter(|_| self.status >= 300);
        let in_body = || Some(ErrorBody::parse(body?.excerpt.as_bytes())?.code);
        self.headers
            .get("x-ms-error-code")
            .cloned()
            .or_else(in_body)
    }

    pub fn says_not_implemented(&self) -> bool {
        says_not_implemented(self.status, || self.error_code())
    }

    /// Such as `412 ConditionNotMet`.
    pub fn answer(&self) -> String {
        match self.error_code() {
            Some(code) => format!("{} {code}", self.status),
            None => self.status.to_string(),
        }
    }
}

/// Sorted names, in lower case but for the metadata of a verbatim exchange. Secrets are replaced by `REDACTED`.
pub type Headers = BTreeMap<String, String>;

#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
#[serde(default)]
pub struct RecordedRequest {
    pub method: String,
    /// Path and query as sent, relative to the account, without the credential's SAS.
    pub path: String,
    /// The step's own credential, such as `none` or `sas rw`. Missing for the run's credential.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub auth: Option<String>,
    /// The query of the step's own SAS, with its signature redacted.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub sas: Option<String>,
    /// Without `authorization`, unless the step set that itself.
    pub headers: Headers,
    #[serde(skip_serializing_if = "Vec::is_empty")]
    pub body: Vec<BodyPart>,
}

/// A request body is kept as the recipe that makes it, so its size does not matter.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(rename_all = "lowercase")]
pub enum BodyPart {
    Text(String),
    Base64(String),
    Zeros(u64),
    /// `length` bytes from `offset` of the output of `seq -f 'LABEL:%010.0f' 0 16 inf`.
    Pattern {
        label: String,
        offset: u64,
        length: u64,
    },
    /// Literal bytes too many to keep.
    Omitted {
        length: u64,
        crc64: String,
    },
}

#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
#[serde(default)]
pub struct RecordedResponse {
    pub status: u16,
    pub headers: Headers,
    #[serde(skip_serializing_if = "Option::is_none")]
    pub body: Option<RecordedBody>,
}

#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
#[serde(default)]
pub struct RecordedBody {
    pub length: u64,
    /// Of the whole body.
    pub crc64: String,
    /// The body's start: up to 16 KiB of XML or of a batch's answer, or 64 bytes of anything else.
    pub excerpt: String,
    pub truncated: bool,
}

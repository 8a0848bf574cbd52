//! A step as it is written to a case file.

use std::collections::BTreeMap;

use serde::Serialize;
use serde_json::Value;

pub type Entries = BTreeMap<String, Value>;

#[derive(Default, Serialize)]
pub struct Step {
    /// The recorded request that it repeats, if any.
    #[serde(skip)]
    pub number: Option<usize>,
    #[serde(skip_serializing_if = "Option::is_none")]
    pub wait: Option<String>,
    #[serde(skip_serializing_if = "String::is_empty")]
    pub request: String,
    #[serde(skip_serializing_if = "Entries::is_empty")]
    pub query: Entries,
    #[serde(skip_serializing_if = "Entries::is_empty")]
    pub headers: Entries,
    #[serde(skip_serializing_if = "Option::is_none")]
    pub omit: Option<&'static str>,
    #[serde(skip_serializing_if = "Option::is_none")]
    pub body: Option<Value>,
    #[serde(skip_serializing_if = "Vec::is_empty")]
    pub batch: Vec<Step>,
    #[serde(skip_serializing_if = "Option::is_none")]
    pub auth: Option<Value>,
    #[serde(skip_serializing_if = "std::ops::Not::not")]
    pub setup: bool,
    #[serde(skip_serializing_if = "Entries::is_empty")]
    pub when: Entries,
    #[serde(skip_serializing_if = "Option::is_none")]
    pub until: Option<Expect>,
    #[serde(skip_serializing_if = "Option::is_none")]
    pub expect: Option<Expect>,
    #[serde(skip_serializing_if = "Entries::is_empty")]
    pub capture: Entries,
}

#[derive(Default, Serialize)]
pub struct Expect {
    #[serde(skip_serializing_if = "Option::is_none")]
    pub status: Option<u16>,
    #[serde(skip_serializing_if = "Option::is_none")]
    pub error_code: Option<Value>,
    #[serde(skip_serializing_if = "Entries::is_empty")]
    pub headers: Entries,
    #[serde(skip_serializing_if = "Entries::is_empty")]
    pub xml: Entries,
    #[serde(skip_serializing_if = "Option::is_none")]
    pub body: Option<Value>,
    #[serde(skip_serializing_if = "BTreeMap::is_empty")]
    pub parts: BTreeMap<usize, Expect>,
    #[serde(skip_serializing_if = "Vec::is_empty")]
    pub any_of: Vec<Value>,
}

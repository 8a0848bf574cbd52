//! The text of a case that a program makes.

use std::collections::BTreeMap;

use serde::Serialize;
use serde_json::Value;

use crate::yaml;

pub type Entries = BTreeMap<String, Value>;

#[derive(Default, Serialize)]
pub struct Head<'a> {
    pub id: &'a str,
    pub title: String,
    #[serde(skip_serializing_if = "Option::is_none")]
    pub evidence: Option<&'a str>,
    #[serde(skip_serializing_if = "Vec::is_empty")]
    pub tags: Vec<&'a str>,
    #[serde(skip_serializing_if = "Option::is_none")]
    pub since: Option<String>,
    #[serde(skip_serializing_if = "Option::is_none")]
    pub requires: Option<&'a [&'a str]>,
}

#[derive(Clone, Default, Serialize)]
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

#[derive(Clone, Default, Serialize)]
pub struct Expect {
    #[serde(skip_serializing_if = "Option::is_none")]
    pub status: Option<Value>,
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

#[cfg(feature = "builtin")]
impl Expect {
    pub fn of_status(status: impl Into<Value>) -> Self {
        Self {
            status: Some(status.into()),
            ..Self::default()
        }
    }
}

/// A file with one case. `group` stands in the place of an operation, at the start of its id.
pub fn case_file(
    group: &str,
    head: &Head,
    given: &[(String, Value)],
    steps: &[Step],
) -> Result<String, String> {
    let mut text = format!("operation: {group}\ncases:\n{}", indented(&[head], 2)?);
    if !given.is_empty() {
        text += "    given:\n";
    }
    for (name, fixture) in given {
        text += &indented(&serde_json::json!({name: fixture}), 6)?;
    }
    let steps: Result<Vec<String>, String> =
        steps.iter().map(|step| indented(&[step], 6)).collect();
    Ok(format!("{text}    steps:\n{}", steps?.join("\n")))
}

fn indented(value: &impl Serialize, spaces: usize) -> Result<String, String> {
    let text = yaml::to_string(value)?;
    Ok(text
        .split_inclusive('\n')
        .map(|line| " ".repeat(spaces) + line)
        .collect())
}

//! What sets one request apart from another.

use std::collections::BTreeSet;

use serde::{Deserialize, Serialize};

use super::request::Request;
use crate::protocol::encoding::Query;

/// Users store it in `report.json`: add variants, and rename none.
#[derive(Clone, Debug, PartialEq, Eq, PartialOrd, Ord, Hash, Serialize, Deserialize)]
#[serde(rename_all = "kebab-case")]
pub enum Input {
    Header(String),
    Parameter(String),
    /// A header or a parameter that only the other request has.
    Without(String),
    Credential,
    Body,
    Path,
}

impl Request {
    pub fn inputs_unlike(&self, other: &Self) -> Vec<Input> {
        let mut inputs = BTreeSet::new();
        let [own_query, other_query] =
            [self, other].map(|request| Query::parse(&request.outline_target().1));
        for header @ (name, _) in &self.headers {
            if !other.headers.contains(header) {
                inputs.insert(Input::Header(name.to_string()));
            }
        }
        let set = self.query.iter().filter(|pair| !other.query.contains(pair));
        let changed = (own_query.iter()).filter(|(name, own)| other_query.get(name) != Some(own));
        let parameters = (set.map(|(name, _)| name.as_str())).chain(changed.map(|(name, _)| name));
        inputs.extend(parameters.map(|name| Input::Parameter(name.to_ascii_lowercase())));

        let headers = other.headers.iter().map(|(name, _)| name.as_str());
        let missing = (headers.filter(|name| self.header(name).is_none()))
            .chain(
                (other_query.iter().map(|(name, _)| name)).filter(|n| own_query.get(n).is_none()),
            )
            .chain((self.omit.iter().map(String::as_str)).filter(|name| !other.omits(name)));
        inputs.extend(missing.map(|name| Input::Without(name.into())));

        inputs.extend((self.auth != other.auth).then_some(Input::Credential));
        inputs.extend((self.body != other.body).then_some(Input::Body));
        inputs.extend((self.path != other.path).then_some(Input::Path));
        Vec::from_iter(inputs)
    }
}

//! The clients that were tried, and the signs of the faults that broke them.

use std::collections::BTreeSet;
use std::sync::LazyLock;

use serde::{Deserialize, Serialize};

use super::sign::Sign;
use crate::protocol::version::ApiVersion;

/// `.ci/run generate` writes the file, and a test reads it.
pub static NEEDS: LazyLock<Needs> =
    LazyLock::new(|| serde_json::from_str(include_str!("needs.json")).unwrap_or_default());

#[derive(Debug, Default, Deserialize)]
pub struct Needs {
    pub clients: Vec<Client>,
    pub signs: Vec<Need>,
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Client {
    pub name: String,
    /// What people call it.
    pub title: String,
    pub version: String,
    /// The one that it sends.
    pub api_version: ApiVersion,
}

#[derive(Debug, Serialize, Deserialize)]
pub struct Need {
    #[serde(flatten)]
    pub sign: Sign,
    /// The names of clients.
    pub breaks: Vec<String>,
}

impl Needs {
    /// Those of the clients on which these cases have a bearing.
    pub fn api_versions<'c>(&self, ids: impl Iterator<Item = &'c str>) -> BTreeSet<ApiVersion> {
        let ids: BTreeSet<&str> = ids.collect();
        let met = (self.signs.iter()).filter(|need| ids.contains(&*need.sign.case));
        let names: BTreeSet<&String> = met.flat_map(|need| &need.breaks).collect();
        let clients = self.clients.iter().filter(|own| names.contains(&own.name));
        clients.map(|client| client.api_version).collect()
    }
}

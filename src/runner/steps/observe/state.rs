//! What was read of fixtures at one moment.

use std::collections::{BTreeMap, BTreeSet};

use crate::check::{Difference, Subject, Value};
use crate::endpoint::transport::response::Response;

/// Only these describe the resource. Others, which an endpoint is free to add, may vary by request.
const STATE_HEADERS: [&str; 20] = [
    "etag",
    "last-modified",
    "cache-control",
    "content-disposition",
    "content-encoding",
    "content-language",
    "content-length",
    "content-md5",
    "content-type",
    "x-ms-access-tier",
    "x-ms-archive-status",
    "x-ms-copy-destination-snapshot",
    "x-ms-copy-id",
    "x-ms-incremental-copy",
    "x-ms-rehydrate-priority",
    "x-ms-tag-count",
    "x-ms-expiry-time",
    "x-ms-legal-hold",
    "x-ms-immutability-policy-until-date",
    "x-ms-immutability-policy-mode",
];
const STATE_PREFIXES: [&str; 3] = ["x-ms-blob-", "x-ms-lease-", "x-ms-meta-"];

/// None for a fact that could not be read.
pub type Facts = BTreeMap<String, Option<String>>;

/// By fixture.
#[derive(Default)]
pub struct State(pub BTreeMap<String, Facts>);

impl State {
    pub fn changes(&self, after: &Self) -> Vec<Difference> {
        let mut differences = Vec::new();
        for ((fixture, before), after) in self.0.iter().zip(after.0.values()) {
            let mut names: BTreeSet<&String> = before
                .keys()
                .chain(after.keys())
                .filter(|name| before.get(*name) != after.get(*name))
                .filter(|name| {
                    [before, after]
                        .iter()
                        .all(|facts| facts.get(*name) != Some(&None))
                })
                .collect();
            // A blob that came or went differs in everything else too.
            if names.iter().any(|name| *name == "status") {
                names.retain(|name| *name == "status");
            }
            for name in names {
                let value = |facts: &Facts| Value::of(facts.get(name).and_then(Option::as_deref));
                let (fixture, fact) = (fixture.clone(), name.clone());
                let subject = Subject::Unchanged { fixture, fact };
                differences.push(Difference::new(subject, value(before), value(after)));
            }
        }
        differences
    }
}

pub fn header_facts(response: &Response) -> Facts {
    let mut facts = Facts::from([("status".to_owned(), Some(response.status.to_string()))]);
    let is_state = |name: &&str| {
        STATE_HEADERS.contains(name) || STATE_PREFIXES.iter().any(|prefix| name.starts_with(prefix))
    };
    if response.is_success() {
        for name in response
            .headers
            .keys()
            .map(|name| name.as_str())
            .filter(is_state)
        {
            facts.insert(name.to_owned(), response.header(name).map(Into::into));
        }
    }
    facts
}

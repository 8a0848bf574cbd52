//! Describes a request by what could be the reason for its answer: what it sends, and the state that it meets.
//!
//! The same code reads a case's traffic and a recorded test, so that the two can be compared.

mod values;

use std::collections::{BTreeSet, HashMap};

use uuid::Uuid;

use self::values::{classes, shape};
use crate::protocol::container_name;
use crate::protocol::encoding::{Query, decode};
use crate::protocol::operation::split_path;
use crate::protocol::time::Timestamp;
use crate::report::model::Headers;
use crate::selftest::message::family;

/// Such as `if-match: other` or `blob: archived`. A header or parameter that is sent is a fact by itself too.
pub type Facts = BTreeSet<String>;

const ROUTINE: [&str; 9] = [
    "authorization",
    "content-length",
    "date",
    "x-ms-date",
    "x-ms-version",
    "host",
    "sig",
    "se",
    "sv",
];
const GENERATIONS: [&str; 3] = ["snapshot", "prevsnapshot", "versionid"];

pub struct Traffic<'t> {
    pub operation: &'t str,
    /// With the query, and any SAS in it.
    pub url: &'t str,
    pub sent: &'t Headers,
    pub body_length: u64,
    pub status: u16,
    pub got: &'t Headers,
}

#[derive(Clone, Default)]
struct Resource {
    kind: String,
    size: Option<u64>,
    sequence_number: Option<u64>,
    etag: Option<String>,
    modified: Option<Timestamp>,
    lease_id: Option<Uuid>,
    lease: Option<&'static str>,
    traits: BTreeSet<&'static str>,
    is_made_here: bool,
}

#[derive(Default)]
pub struct State {
    resources: HashMap<String, Resource>,
    /// The path and id of each snapshot and version.
    generations: BTreeSet<(String, String)>,
    /// It misses no request, as with a case's traffic.
    is_complete: bool,
}

/// The container and blob, whether or not the URL has a host and an account before them.
fn place(url: &str) -> (String, Query) {
    let (path, query) = url.split_once('?').unwrap_or((url, ""));
    let path = match path.split_once("://") {
        Some((_, rest)) => rest.split_once('/').map_or("", |(_, path)| path),
        None => path.trim_start_matches('/'),
    };
    (
        decode(path.trim_start_matches("devstoreaccount1/")).into_owned(),
        Query::parse(query),
    )
}

impl State {
    pub fn complete() -> Self {
        Self {
            is_complete: true,
            ..Self::default()
        }
    }

    /// Whether its container was seen being made. Many recorders start later, and miss the first blobs too.
    fn is_watched(&self, path: &str) -> bool {
        let container = self.resources.get(split_path(path).0);
        self.is_complete
            || path.is_empty()
            || container.is_some_and(|container| container.is_made_here)
    }

    fn generation(&self, path: &str, id: &str) -> &'static str {
        match Timestamp::parse_iso(id) {
            _ if self.generations.contains(&(path.into(), id.into())) => "real",
            None => "malformed",
            Some(_) if self.is_watched(path) || self.resources.contains_key(path) => "invented",
            Some(_) => "unseen",
        }
    }

    /// `status` is the answer that they are to explain.
    pub fn facts(&self, traffic: &Traffic, status: u16) -> Facts {
        let (path, query) = place(traffic.url);
        let source = traffic.sent.get("x-ms-copy-source").map(|url| place(url));
        let target = self.resources.get(&path);
        let origin = source
            .as_ref()
            .and_then(|(path, _)| self.resources.get(path));
        let mut facts = describe("blob", target);
        let is_unseen = !self.is_watched(&path) && traffic.status != 404 && !creates(traffic);
        // A request to the account names no blob.
        if is_unseen || path.is_empty() {
            facts.remove("blob: new");
        }
        let container = split_path(&path).0;
        let code = traffic.got.get("x-ms-error-code");
        let is_sure = self.is_complete
            || traffic.operation == "create-container"
            || code.is_some_and(|code| code == "ContainerNotFound");
        if is_sure && !container.is_empty() && !self.resources.contains_key(container) {
            facts.insert("container: new".into());
        }
        if let Some((path, query)) = &source {
            facts.extend(oddities("source name", path));
            facts.extend(describe("source", origin));
            if !self.is_watched(path) && traffic.status != 404 {
                facts.remove("source: new");
            }
            for (name, id) in query.iter().filter(|(name, _)| GENERATIONS.contains(name)) {
                facts.insert(format!("source: {name} {}", self.generation(path, id)));
            }
            facts.extend(query.get("sig").is_none().then(|| "source: no SAS".into()));
            facts.insert(format!(
                "source: readable {}",
                query.get("sp").is_none_or(|granted| granted.contains('r'))
            ));
        }
        for (name, id) in query.iter().filter(|(name, _)| GENERATIONS.contains(name)) {
            facts.insert(format!("{name}: {}", self.generation(&path, id)));
        }
        // The size and the ETag that are followed are not those of a snapshot or a version.
        let target = target.filter(|_| query.get("snapshot").or(query.get("versionid")).is_none());
        facts.extend(oddities("name", &path));
        facts.insert(format!(
            "body: {}",
            match traffic.body_length {
                0 => "none",
                1..=0x40_0000 => "some",
                _ => "over 4 MiB",
            }
        ));
        let headers = traffic
            .sent
            .iter()
            .map(|(name, value)| (name.as_str(), value.as_str()));
        for (name, value) in headers
            .chain(query.iter())
            .filter(|(name, _)| !ROUTINE.contains(name))
        {
            let subject = if name.contains("-source-") {
                origin
            } else {
                target
            };
            let classes = classes(name, value, subject.unwrap_or(&Resource::default()), status);
            facts.extend(
                classes
                    .iter()
                    .map(|class| format!("{}: {class}", family(name))),
            );
            facts.insert(family(name).to_owned());
        }
        facts
    }

    pub fn follow(&mut self, traffic: &Traffic) {
        let (path, query) = place(traffic.url);
        if traffic.status >= 300 {
            return;
        }
        if let Some(id) = query.get("snapshot").or(query.get("versionid")) {
            if traffic.operation == "delete-blob" {
                self.generations.remove(&(path, id.into()));
            }
            return;
        }
        let (sent, got) = (|name| traffic.sent.get(name), |name| traffic.got.get(name));
        let number = |text: Option<&String>| text.and_then(|text| text.parse::<u64>().ok());
        let source = sent("x-ms-copy-source")
            .and_then(|url| self.resources.get(&place(url).0))
            .cloned();
        if sent("x-ms-delete-snapshots").is_some_and(|which| which == "only") {
            return;
        }
        if matches!(traffic.operation, "delete-blob" | "delete-container") {
            return drop(self.resources.remove(&path));
        }
        let made = [
            "x-ms-snapshot",
            "x-ms-version-id",
            "x-ms-copy-destination-snapshot",
        ];
        let made = made.into_iter().filter_map(got);
        self.generations
            .extend(made.map(|id| (path.clone(), id.clone())));
        let resource = self.resources.entry(path).or_default();
        match traffic.operation {
            "put-blob"
            | "put-blob-from-url"
            | "put-block-list"
            | "copy-blob"
            | "copy-blob-from-url"
            | "incremental-copy-blob" => {
                let copied = source
                    .as_ref()
                    .filter(|_| traffic.operation.contains("copy"));
                let kind = sent("x-ms-blob-type").or(copied.map(|source| &source.kind));
                resource.kind = kind.map_or("BlockBlob".into(), String::clone);
                let uploaded = (traffic.operation == "put-blob").then_some(traffic.body_length);
                resource.size = number(sent("x-ms-blob-content-length"))
                    .or(uploaded)
                    .or(source.and_then(|source| source.size));
                resource.sequence_number = number(sent("x-ms-blob-sequence-number")).or(Some(0));
                resource.traits.retain(|own| *own == "has snapshots");
                let traits = [
                    (sent("x-ms-encryption-key-sha256").is_some(), "has a key"),
                    (sent("x-ms-encryption-scope").is_some(), "has a scope"),
                    (sent("x-ms-tags").is_some(), "has tags"),
                    (traffic.operation == "incremental-copy-blob", "incremental"),
                ];
                resource.traits.extend(
                    traits
                        .into_iter()
                        .filter_map(|(has, name)| has.then_some(name)),
                );
            }
            "create-container" => resource.is_made_here = true,
            "append-block" => resource.size = resource.size.map(|size| size + traffic.body_length),
            "append-block-from-url" => resource.size = None,
            "append-blob-seal" => _ = resource.traits.insert("sealed"),
            "set-blob-tags" => _ = resource.traits.insert("has tags"),
            "put-block" | "put-block-from-url" => _ = resource.traits.insert("has staged blocks"),
            "snapshot-blob" => {
                resource.traits.insert("has snapshots");
                return;
            }
            "lease-blob" | "lease-container" => {
                let id = got("x-ms-lease-id").and_then(|id| id.parse().ok());
                resource.lease_id = id.or(resource.lease_id);
                resource.lease = match sent("x-ms-lease-action").map(String::as_str) {
                    Some("release") => Some("lease released"),
                    Some("break") if number(got("x-ms-lease-time")) == Some(0) => {
                        Some("lease broken")
                    }
                    Some("break") => Some("lease breaking"),
                    _ => Some("leased"),
                };
            }
            _ => {}
        }
        if sent("x-ms-access-tier").is_some_and(|tier| tier == "Archive") {
            resource.traits.insert("archived");
        }
        resource.sequence_number =
            number(got("x-ms-blob-sequence-number")).or(resource.sequence_number);
        resource.etag = got("etag").or(resource.etag.as_ref()).cloned();
        resource.modified = got("last-modified")
            .and_then(|date| Timestamp::parse_http(date))
            .or(resource.modified);
    }
}

/// Whether it made a blob or a container.
fn creates(traffic: &Traffic) -> bool {
    let makers = ["create-", "put-blob", "put-block", "copy-", "incremental-"];
    traffic.status < 300 && makers.iter().any(|id| traffic.operation.starts_with(id))
}

fn oddities(role: &str, path: &str) -> Facts {
    let (container, blob) = path.split_once('/').unwrap_or((path, ""));
    let odd = blob
        .chars()
        .filter(|c| !c.is_ascii_alphanumeric() && !"-_/".contains(*c));
    let mut facts: Facts = odd
        .map(|c| format!("{role}: has {}", if c.is_ascii() { c } else { 'é' }))
        .collect();
    let is_ordinary = container.is_empty() || container_name::is_ordinary(container);
    facts.extend((!is_ordinary).then(|| format!("{role}: container {}", shape(container))));
    facts.extend(
        (blob.len() > 250 || blob.ends_with(['/', '.']))
            .then(|| format!("{role}: {}", shape(blob))),
    );
    facts
}

fn describe(role: &str, resource: Option<&Resource>) -> Facts {
    let states = match resource {
        None => vec!["new"],
        Some(resource) => {
            let is_empty =
                (resource.size == Some(0) && resource.kind != "AppendBlob").then_some("empty");
            resource
                .traits
                .iter()
                .copied()
                .chain(resource.lease)
                .chain(is_empty)
                .chain([&*resource.kind])
                .collect()
        }
    };
    states
        .into_iter()
        .map(|state| format!("{role}: {state}"))
        .collect()
}

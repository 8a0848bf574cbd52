//! The values that the service made up or that belong to the recorded account, and what stands for each in the case.

use std::collections::{BTreeMap, HashMap};

use serde_json::{Value, json};

use super::account::Account;
use super::text::{literal, numbered, variable};
use super::variation::is_out_of_order;
use crate::import::recording::exchange::{Exchange, Place, Url};
use crate::protocol::operation::Operation::*;
use crate::protocol::time::Timestamp;
use crate::suite::writing::Entries;

/// A response header or an XML element, with the stem of its variables' names.
const HEADERS: [(&str, &str); 6] = [
    ("etag", "etag"),
    ("x-ms-snapshot", "snapshot"),
    ("x-ms-copy-destination-snapshot", "snapshot"),
    ("x-ms-version-id", "version"),
    ("x-ms-copy-id", "copy_id"),
    ("x-ms-lease-id", "lease_id"),
];
const ELEMENTS: [(&str, &str); 4] = [
    ("Properties/Etag", "etag"),
    ("Snapshot", "snapshot"),
    ("Properties/CopyDestinationSnapshot", "snapshot"),
    ("VersionId", "version"),
];

/// Where a value came from. It gets a name, and its step a capture, once something uses it.
struct Origin {
    step: usize,
    stem: &'static str,
    from: Value,
    name: Option<String>,
}

#[derive(Default)]
pub struct Values {
    origins: Vec<Origin>,
    by_text: HashMap<String, usize>,
    /// The latest Last-Modified of each blob, snapshot and container.
    modified: HashMap<(Place, Option<String>), (Timestamp, usize)>,
    counts: HashMap<&'static str, usize>,
    /// The hashes of the customer-provided keys.
    keys: Vec<String>,
}

fn generation(url: &Url) -> (Place, Option<String>) {
    let id = url.query.get("snapshot").or(url.query.get("versionid"));
    (url.place(), id.map(str::to_owned))
}

impl Values {
    /// The latest origin of a value serves, since an endpoint may tell apart what Azure did not.
    /// That is not so for the `expected` headers, which the step holds to their earlier values.
    pub fn learn(
        &mut self,
        step: usize,
        exchange: &Exchange,
        account: &Account,
        expected: &Entries,
    ) {
        let mut add = |stem, from| {
            self.origins.push(Origin {
                step,
                stem,
                from,
                name: None,
            });
            self.origins.len() - 1
        };
        let is_wanted = |(_, stem): &(&str, &str)| *stem != "version" || account.uses_versions;
        let mut found = Vec::new();
        for (header, stem) in HEADERS.into_iter().filter(is_wanted) {
            let chosen =
                ["x-ms-proposed-lease-id", "x-ms-lease-id"].map(|name| exchange.sent(name));
            let value = exchange
                .got(header)
                .filter(|_| !expected.contains_key(header))
                .filter(|value| !chosen.contains(&Some(*value)));
            found.extend(
                value
                    .filter(|_| exchange.succeeded())
                    .map(|value| (value, add(stem, json!(header)), true)),
            );
        }
        let mut listed: Vec<_> = exchange.listed_blobs().collect();
        if is_out_of_order(exchange) {
            listed.sort_by_cached_key(|blob| Exchange::name_of(blob));
        }
        for (position, blob) in (1..).zip(listed) {
            for (path, stem) in ELEMENTS.into_iter().filter(is_wanted) {
                let element = path
                    .split('/')
                    .try_fold(blob, |parent, name| parent.child(name));
                let from =
                    json!({"xml": format!("EnumerationResults/Blobs/Blob[{position}]/{path}")});
                found.extend(element.map(|element| (&*element.text, add(stem, from), false)));
            }
        }
        if let Some(root) = &exchange.xml {
            let from = json!({"xml": format!("{}/NextMarker", root.name)});
            found.extend(
                root.child_text("NextMarker")
                    .map(|marker| (marker, add("marker", from), true)),
            );
        }
        let modified = exchange
            .got("last-modified")
            .and_then(Timestamp::parse_http);
        if let Some(time) = modified.filter(|_| exchange.succeeded()) {
            let (place, id) = generation(&exchange.url);
            let id = exchange
                .got("x-ms-snapshot")
                .filter(|_| exchange.is(SnapshotBlob))
                .map(str::to_owned)
                .or(id);
            self.modified
                .insert((place, id), (time, add("modified", json!("last-modified"))));
        }
        for (text, origin, replaces) in found.into_iter().filter(|(text, ..)| !text.is_empty()) {
            let known = self
                .by_text
                .entry(text.trim_matches('"').to_owned())
                .or_insert(origin);
            if replaces {
                *known = origin;
            }
        }
    }

    fn name(&mut self, origin: usize) -> String {
        let origin = &mut self.origins[origin];
        let name = origin.name.get_or_insert_with(|| {
            let count = self.counts.entry(origin.stem).or_default();
            *count += 1;
            numbered(origin.stem, *count - 1)
        });
        name.clone()
    }

    /// The variable for a value that an earlier answer had.
    pub fn known(&mut self, text: &str) -> Option<String> {
        let origin = *self.by_text.get(text.trim_matches('"'))?;
        Some(variable(&self.name(origin)))
    }

    pub fn template(&mut self, text: &str) -> String {
        self.known(text).unwrap_or_else(|| literal(text))
    }

    /// A date as far from its subject's Last-Modified as it was in the recording, so that the two
    /// compare alike however fast the case runs. With no subject, it is as far from the present.
    pub fn date(
        &mut self,
        date: Timestamp,
        subject: Option<&Url>,
        now: Option<Timestamp>,
    ) -> String {
        let known = subject.and_then(|url| {
            let own = self.modified.get(&generation(url));
            own.or(self.modified.get(&(url.place(), None))).copied()
        });
        let (base, name) = match (known, now) {
            (Some((time, origin)), _) => (time, self.name(origin)),
            (None, Some(now)) => (now, "now".to_owned()),
            (None, None) => return date.http(),
        };
        let seconds = date.unix_seconds() - base.unix_seconds();
        let units = [(86_400, 'd'), (3600, 'h'), (60, 'm')];
        let (size, unit) = units
            .into_iter()
            .find(|(size, _)| seconds % size == 0)
            .unwrap_or((1, 's'));
        match seconds {
            0 => variable(&name),
            _ if seconds.abs() > 3650 * 86_400 => date.http(),
            _ => variable(&format!("date({name}, {:+}{unit})", seconds / size)),
        }
    }

    /// A new key in the place of the one with that hash, as `base64` or as `sha256`.
    pub fn customer_key(&mut self, hash: &str, function: &str) -> String {
        let index = self
            .keys
            .iter()
            .position(|known| known == hash)
            .unwrap_or_else(|| {
                self.keys.push(hash.to_owned());
                self.keys.len() - 1
            });
        variable(&format!(
            "{function}('{:-<32}')",
            format!("a key for this case, no. {}", index + 1)
        ))
    }

    /// By step.
    pub fn captures(self) -> BTreeMap<usize, BTreeMap<String, Value>> {
        let mut captures: BTreeMap<usize, BTreeMap<_, _>> = BTreeMap::new();
        for origin in self.origins {
            captures
                .entry(origin.step)
                .or_default()
                .extend(origin.name.map(|name| (name, origin.from)));
        }
        captures
    }
}

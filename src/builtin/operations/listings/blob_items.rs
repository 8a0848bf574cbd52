//! The items that List Blobs gives for one name, and their XML.

use std::collections::BTreeMap;

use super::{Include, write_metadata};
use crate::builtin::rules::description::Description;
use crate::builtin::rules::tags;
use crate::builtin::store::{Blob, BlobType, Content, Entry, Fields};
use crate::builtin::wire::{Call, Xml, is_xml_character};
use crate::protocol::encoding::encode_component;

/// Within one name, items are listed in this order.
#[derive(Clone, Copy)]
pub enum Item<'a> {
    Prefix,
    /// The prefix of a hierarchical account.
    Directory(&'a Entry, &'a Blob),
    Snapshot(&'a str, &'a Blob),
    Version(&'a str, &'a Blob),
    Deleted(&'a Blob),
    Current(&'a Entry, &'a Blob),
    Uncommitted,
    /// A deleted blob, shown by its latest version.
    VersionsOnly(&'a Blob),
}

impl Item<'_> {
    /// Sorts as the items do, so that a marker stays good when some of them are deleted.
    pub fn position(self) -> String {
        match self {
            Self::Snapshot(id, _) => format!("1{id}"),
            Self::Version(id, _) => format!("2{id}"),
            Self::Deleted(_) => "3".into(),
            _ => "4".into(),
        }
    }
}

pub fn items_of<'a>(entry: &'a Entry, include: &'a Include) -> impl Iterator<Item = Item<'a>> {
    let earlier = |dataset, active: &'a BTreeMap<String, Blob>, retained: &'a BTreeMap<_, _>| {
        let retained = retained.iter().take_while(|_| include.has("deleted"));
        let all = active
            .iter()
            .chain(retained)
            .take_while(|_| include.has(dataset));
        all.collect::<BTreeMap<_, _>>().into_iter()
    };
    let snapshots = earlier("snapshots", &entry.snapshots, &entry.retained.snapshots);
    let versions = earlier(
        "versions",
        &entry.earlier_versions,
        &entry.retained.versions,
    );
    let retained = entry
        .retained
        .base
        .as_ref()
        .filter(|_| include.has("deleted"));
    let is_staged = include.has("uncommittedblobs") && !entry.staged.by_id.is_empty();
    let current = entry
        .current
        .as_ref()
        .map(|blob| Item::Current(entry, blob));
    let latest = entry.earlier_versions.values().next_back();
    let deleted = latest.filter(|_| include.has("deletedwithversions"));
    let uncommitted = is_staged.then_some(Item::Uncommitted);
    (snapshots.map(|(id, blob)| Item::Snapshot(id, blob)))
        .chain(versions.map(|(id, blob)| Item::Version(id, blob)))
        .chain(retained.map(Item::Deleted))
        .chain(current.or(uncommitted).or(deleted.map(Item::VersionsOnly)))
}

pub fn write_item(xml: &mut Xml, call: &Call, include: &Include, name: &str, item: Item) {
    let is_prefix = matches!(item, Item::Prefix | Item::Directory(..));
    let name = match item {
        Item::Directory(..) => &format!("{name}/"),
        _ => name,
    };
    xml.element(if is_prefix { "BlobPrefix" } else { "Blob" }, |xml| {
        if name.chars().all(is_xml_character) {
            xml.text("Name", name);
        } else {
            let encoded = encode_component(name);
            xml.element_with("Name", &[("Encoded", "true")], |xml| {
                xml.characters(&encoded)
            });
        }
        match item {
            Item::Prefix => return,
            Item::Directory(entry, blob) => {
                // Azure lists it without a content type.
                let properties = Fields::empty(call.context.meter);
                let blob = Blob {
                    properties,
                    ..blob.clone()
                };
                return write_blob(xml, call, include, &blob, Some(entry));
            }
            Item::Deleted(blob) => write_blob(xml, call, include, blob, None),
            Item::Uncommitted => write_uncommitted(xml, call),
            Item::VersionsOnly(blob) => {
                // Azure was seen to call it current at 2021-12-02, and not at 2020-10-02.
                if let Some(id) = blob.version_id.as_ref().filter(|_| call.since(2021, 12, 2)) {
                    xml.text("VersionId", id);
                    xml.text("IsCurrentVersion", true);
                }
                xml.text("HasVersionsOnly", true);
                // It has the properties of its latest version, but no content.
                let content = Content::default();
                let blob = Blob {
                    content,
                    ..blob.clone()
                };
                write_blob(xml, call, include, &blob, Some(&Entry::default()));
            }
            Item::Snapshot(id, blob) => {
                xml.text("Snapshot", id);
                write_blob(xml, call, include, blob, None);
            }
            Item::Version(id, blob) => {
                xml.text("VersionId", id);
                write_blob(xml, call, include, blob, None);
            }
            Item::Current(entry, blob) => {
                if let Some(id) = blob
                    .version_id
                    .as_ref()
                    .filter(|_| call.since(2019, 12, 12))
                {
                    xml.text("VersionId", id);
                    xml.text("IsCurrentVersion", true);
                }
                write_blob(xml, call, include, blob, Some(entry));
            }
        }
        if call.since(2019, 12, 12) {
            xml.text("OrMetadata", "");
        }
    });
}

fn write_uncommitted(xml: &mut Xml, call: &Call) {
    let description = Description::new(call)
        .add("", "Content-Length", 0)
        .add("", "BlobType", BlobType::Block.name())
        .inferred_tier(BlobType::Block, 0)
        .lease(Default::default())
        .add("x-ms-server-encrypted", "ServerEncrypted", false);
    xml.element("Properties", |xml| description.write(xml));
}

fn write_blob(xml: &mut Xml, call: &Call, include: &Include, blob: &Blob, entry: Option<&Entry>) {
    if blob.deleted.is_some() {
        xml.text("Deleted", true);
    }
    let mut description = Description::new(call).content(blob).tier(blob);
    if include.has("permissions") && call.context.options.kind.is_hierarchical() {
        description = description.permissions(blob);
    }
    if let Some(entry) = entry {
        description = description.lease(entry.lease);
    }
    if include.has("copy") {
        description = description.copy(blob);
    }
    description = description.incremental_copy(blob).listed_protection(blob);
    if include.has("immutabilitypolicy") {
        description = description.policy(blob);
    }
    if include.has("legalhold") {
        description = description.legal_hold(blob);
    }
    let description = description.deletion(blob.deleted);
    xml.element("Properties", |xml| description.write(xml));
    match (include.has("metadata"), blob.encryption.key_hash()) {
        (true, Some(_)) => xml.element_with("Metadata", &[("Encrypted", "true")], |_| {}),
        (true, None) => write_metadata(xml, &blob.metadata),
        (false, _) => {}
    }
    if include.has("tags") && !blob.tags.is_empty() {
        xml.element("Tags", |xml| tags::write_tag_set(xml, &blob.tags));
    }
}

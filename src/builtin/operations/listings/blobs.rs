//! List Blobs: which items are on a page.

use super::blob_items::{Item, items_of, write_item};
use super::{Include, MAX_RESULTS, enumeration, from, text};
use crate::builtin::store::{Account, BlobType, Container};
use crate::builtin::wire::{Answer, Call, Code, Result};
use crate::protocol::encoding::{base64_decode, base64_encode};

/// What `include` can name in List Blobs, with the first version that knows it.
const BLOB_DATASETS: [(&str, (u16, u8, u8)); 11] = [
    ("snapshots", (2009, 9, 19)),
    ("metadata", (2009, 9, 19)),
    ("uncommittedblobs", (2009, 9, 19)),
    ("copy", (2012, 2, 12)),
    ("deleted", (2017, 7, 29)),
    ("tags", (2019, 12, 12)),
    ("versions", (2019, 12, 12)),
    ("immutabilitypolicy", (2020, 6, 12)),
    ("legalhold", (2020, 6, 12)),
    ("permissions", (2020, 6, 12)),
    ("deletedwithversions", (2020, 10, 2)),
];

pub fn list(account: &Account, call: &Call) -> Result<Answer> {
    let include = Include::parse(call, |name| {
        let dataset = BLOB_DATASETS.iter().find(|(known, _)| *known == name);
        dataset.is_some_and(|(_, (year, month, day))| call.since(*year, *month, *day))
    })?;
    let count = call.address.max_results(MAX_RESULTS)?;
    if include.has("snapshots") && !text(call, "delimiter").is_empty() && !call.since(2021, 6, 8) {
        return Err(Code::InvalidQueryParameter.in_parameter("delimiter"));
    }
    let marker = call.address.parameter("marker", |marker| {
        let text = String::from_utf8(base64_decode(marker)?).ok()?;
        (text.is_empty() || text.contains(' ')).then_some(text)
    })?;
    let marker = marker.unwrap_or_default();
    let start = call
        .address
        .query
        .get("startfrom")
        .filter(|_| call.since(2026, 2, 6));
    let (position, name) = marker
        .split_once(' ')
        .unwrap_or(("", start.unwrap_or_default()));
    let container = account.container(&call.address)?;
    let is_before_marker = |(n, item): &(&str, Item)| *n == name && *item.position() < *position;
    let items: Box<dyn Iterator<Item = _>> = match text(call, "delimiter") {
        _ if !call.context.options.kind.is_hierarchical() => {
            Box::new(flat_items(container, call, &include, name))
        }
        "" | "/" => Box::new(hierarchical_items(container, call, &include, name)),
        _ => return Err(call.address.invalid_parameter("delimiter")),
    };
    let mut items = items.skip_while(is_before_marker);
    let page: Vec<_> = items.by_ref().take(count).collect();
    let is_append = |item: &Item| matches!(item, Item::Current(_, b) if b.kind == BlobType::Append);
    if !call.since(2015, 2, 21) && page.iter().any(|(_, item)| is_append(item)) {
        return Err(Code::FeatureVersionMismatch.into());
    }
    let attributes = [("ContainerName", call.address.container.as_str())];
    Ok(enumeration(call, &attributes, |xml| {
        xml.element("Blobs", |xml| {
            for (name, item) in page {
                write_item(xml, call, &include, name, item);
            }
        });
        let (name, item) = items.next()?;
        Some(base64_encode(format!("{} {name}", item.position())))
    }))
}

fn flat_items<'a>(
    container: &'a Container,
    call: &'a Call,
    include: &'a Include,
    first: &'a str,
) -> impl Iterator<Item = (&'a str, Item<'a>)> {
    let (prefix, delimiter) = (text(call, "prefix"), text(call, "delimiter"));
    let folder_of = move |name: &'a str| {
        let offset = name[prefix.len()..].find(delimiter)?;
        (!delimiter.is_empty()).then(|| &name[..prefix.len() + offset + delimiter.len()])
    };
    let mut last_folder = None;
    (container.entries.range::<str, _>(from(first.max(prefix))))
        .take_while(move |(name, _)| name.starts_with(prefix))
        .flat_map(|(name, entry)| items_of(entry, include).map(move |item| (name.as_str(), item)))
        .filter_map(move |(name, item)| match folder_of(name) {
            None => Some((name, item)),
            Some(folder) if last_folder.replace(folder) == Some(folder) => None,
            Some(folder) => Some((folder, Item::Prefix)),
        })
}

/// Each directory comes just before what is in it, or with a delimiter stands for it.
fn hierarchical_items<'a>(
    container: &'a Container,
    call: &'a Call,
    include: &'a Include,
    first: &'a str,
) -> impl Iterator<Item = (&'a str, Item<'a>)> {
    let (prefix, is_delimited) = (text(call, "prefix"), !text(call, "delimiter").is_empty());
    let mut entries: Vec<_> = (container.entries.range::<str, _>(from(prefix)))
        .take_while(|(name, _)| name.starts_with(prefix))
        .filter(|(name, _)| !(is_delimited && name[prefix.len()..].contains('/')))
        .filter(|(name, _)| name.split('/').ge(first.split('/')))
        .collect();
    entries.sort_by(|(one, _), (other, _)| one.split('/').cmp(other.split('/')));
    entries.into_iter().flat_map(move |(name, entry)| {
        items_of(entry, include).map(move |item| match item {
            Item::Current(entry, blob) if is_delimited && blob.is_directory => {
                (name.as_str(), Item::Directory(entry, blob))
            }
            _ => (name.as_str(), item),
        })
    })
}

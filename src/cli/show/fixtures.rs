//! Describes what a case is given.

use super::page::Page;
use crate::suite::case::fixture::{Blob, BlobType, Fixture, Kind, LEASES};
use crate::suite::template::Template;

pub fn describe_all(page: &mut Page, fixtures: &[Fixture]) {
    if !fixtures.is_empty() {
        page.section("Given", |page| {
            fixtures.iter().for_each(|fixture| describe(page, fixture))
        });
    }
}

fn describe(page: &mut Page, fixture: &Fixture) {
    let name = &fixture.name;
    let place = page
        .path(name)
        .map_or(String::new(), |path| format!(" at {path}"));
    match &fixture.kind {
        Kind::Bytes(content) => {
            page.line(format!("{name}: {}, not uploaded", page.content(content)))
        }
        Kind::Container(container) => {
            let kind = if container.exists {
                "a container"
            } else {
                "no container"
            };
            page.nested(format!("{name}: {kind}{place}"), |page| {
                container
                    .public
                    .iter()
                    .for_each(|level| page.line(format!("public access: {level}")));
                describe_pairs(page, "metadata", &container.metadata);
            });
        }
        Kind::Blob(blob) => {
            let kind = match blob.blob_type {
                Some(BlobType::Block) => "a block blob",
                Some(BlobType::Page) => "a page blob",
                Some(BlobType::Append) => "an append blob",
                None => "no blob",
            };
            page.nested(format!("{name}: {kind}{place}"), |page| {
                describe_blob(page, blob)
            });
        }
    }
}

fn describe_blob(page: &mut Page, blob: &Blob) {
    let lease = LEASES.iter().find(|(_, lease)| Some(*lease) == blob.lease);
    let options = [
        (
            "name",
            blob.name
                .as_ref()
                .filter(|name| name.as_literal().is_none())
                .map(|name| page.value(name)),
        ),
        ("size", blob.size.map(|size| size.to_string())),
        (
            "content",
            blob.content.as_ref().map(|content| page.content(content)),
        ),
        ("sequence number", blob.sequence_number.clone()),
        ("sealed", blob.sealed.then(|| "true".into())),
        ("snapshot", blob.snapshot.then(|| "one is taken".into())),
        ("lease", lease.map(|(name, _)| (*name).into())),
        ("tier", blob.tier.clone()),
    ];
    for (name, value) in options {
        value
            .iter()
            .for_each(|value| page.line(format!("{name}: {value}")));
    }
    for (kind, blocks) in [
        ("block", &blob.blocks),
        ("uncommitted block", &blob.uncommitted),
    ] {
        blocks
            .iter()
            .for_each(|block| page.line(format!("{kind}: {}", page.content(block))));
    }
    describe_pairs(page, "metadata", &blob.metadata);
    describe_pairs(page, "tag", &blob.tags);
    describe_pairs(page, "header", &blob.headers);
}

fn describe_pairs(page: &mut Page, kind: &str, pairs: &[(impl AsRef<str>, Template)]) {
    for (name, value) in pairs {
        page.line(format!("{kind} {}: {}", name.as_ref(), page.value(value)));
    }
}

//! What List Containers and List Blobs share.

mod blob_items;
mod blobs;
mod containers;

use std::ops::Bound;

pub use blobs::list as blobs;
pub use containers::list as containers;

use crate::builtin::store::Fields;
use crate::builtin::wire::{Answer, Call, Result, Xml};

const MAX_RESULTS: usize = 5000;

fn write_metadata(xml: &mut Xml, metadata: &Fields) {
    xml.element("Metadata", |xml| {
        metadata
            .iter()
            .for_each(|(name, value)| xml.text(name, value));
    });
}

/// `fill` writes one page, and returns the marker of the next.
fn enumeration(
    call: &Call,
    attributes: &[(&str, &str)],
    fill: impl FnOnce(&mut Xml) -> Option<String>,
) -> Answer {
    let endpoint = call.endpoint();
    let attributes = [&[("ServiceEndpoint", endpoint.as_str())], attributes].concat();
    Answer::new(200).xml(Xml::document("EnumerationResults", &attributes, |xml| {
        for name in ["Prefix", "Marker", "MaxResults", "Delimiter"] {
            let value = text(call, &name.to_ascii_lowercase());
            if !value.is_empty() {
                xml.text(name, value);
            }
        }
        let next = fill(xml);
        xml.text("NextMarker", next.unwrap_or_default());
    }))
}

struct Include(Vec<String>);

impl Include {
    fn parse(call: &Call, is_known: impl Fn(&str) -> bool) -> Result<Self> {
        let lists = call
            .address
            .query
            .iter()
            .filter(|(name, _)| *name == "include");
        let names = lists
            .flat_map(|(_, list)| list.split(','))
            .filter(|n| !n.is_empty());
        let names: Vec<_> = names.map(str::to_ascii_lowercase).collect();
        match names.iter().all(|name| is_known(name)) {
            true => Ok(Self(names)),
            false => Err(call.address.invalid_parameter("include")),
        }
    }

    fn has(&self, name: &str) -> bool {
        self.0.iter().any(|included| included == name)
    }
}

fn text<'a>(call: &'a Call, parameter: &str) -> &'a str {
    call.address.query.get(parameter).unwrap_or_default()
}

fn from(first: &str) -> (Bound<&str>, Bound<&str>) {
    (Bound::Included(first), Bound::Unbounded)
}

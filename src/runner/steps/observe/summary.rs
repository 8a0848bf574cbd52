//! The facts that take a request of their own, each summed up from its XML answer.

use crate::check::{Difference, parse_xml};
use crate::endpoint::transport::response::Response;
use crate::protocol::xml::Element;

#[derive(Clone, Copy)]
pub enum Summary<'a> {
    Tags,
    Blocks,
    /// Those of the blob with that name.
    Snapshots(&'a str),
    Blobs,
}

impl Summary<'_> {
    pub fn name(self) -> &'static str {
        match self {
            Self::Tags => "tags",
            Self::Blocks => "blocks",
            Self::Snapshots(_) => "snapshots",
            Self::Blobs => "blobs",
        }
    }

    /// The refusals that are a fact in their own right.
    pub fn refusals(self) -> &'static [u16] {
        match self {
            Self::Tags => &[],
            Self::Blocks => &[404, 409],
            Self::Snapshots(_) | Self::Blobs => &[404],
        }
    }

    /// `response` is a success, or one of the refusals.
    pub fn of(self, response: &Response) -> Result<String, Box<Difference>> {
        if !response.is_success() {
            return Ok(response.status.to_string());
        }
        if !response.body.is_whole() {
            return Ok(format!("{} bytes of XML", response.body.length));
        }
        let root = parse_xml(&response.body)?;
        let groups = root
            .children
            .iter()
            .flat_map(|group| group.children.iter().map(move |item| (group, item)));
        let mut items: Vec<String> = groups
            .filter_map(|(group, item)| self.describe(group, item))
            .collect();
        items.sort();
        Ok(format!("[{}]", items.join(", ")))
    }

    fn describe(self, group: &Element, item: &Element) -> Option<String> {
        let text = |name| item.child_text(name);
        let snapshot = text("Snapshot").filter(|snapshot| !snapshot.is_empty());
        let etag = item
            .child("Properties")
            .and_then(|properties| properties.child_text("Etag"))
            .unwrap_or_default();
        Some(match self {
            Self::Tags => format!("{}={}", text("Key")?, text("Value")?),
            Self::Blocks => format!("{} {} {}", group.name, text("Name")?, text("Size")?),
            Self::Snapshots(blob) => format!(
                "{} {etag}",
                snapshot.filter(|_| text("Name") == Some(blob))?
            ),
            Self::Blobs => format!("{} {} {etag}", text("Name")?, snapshot.unwrap_or("base")),
        })
    }
}

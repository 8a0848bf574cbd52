//! Service properties as a document of sections, which can be compared and sent back.

use std::collections::BTreeSet;
use std::sync::LazyLock;

use quick_xml::escape::partial_escape;

use crate::endpoint::preflight::capabilities::SoftDelete;
use crate::protocol::xml::Element;

const ROOT: &str = "StorageServiceProperties";
const RETENTION: &str = "DeleteRetentionPolicy";

/// What a section that an endpoint leaves out stands for. Nothing stands for a default version.
static SWITCHED_OFF: LazyLock<Element> = LazyLock::new(|| {
    let policy = "<RetentionPolicy><Enabled>false</Enabled></RetentionPolicy>";
    let metrics = format!("<Version>1.0</Version><Enabled>false</Enabled>{policy}");
    let xml = format!(
        "<{ROOT}>\
         <Logging><Version>1.0</Version><Read>false</Read><Write>false</Write><Delete>false</Delete>{policy}</Logging>\
         <HourMetrics>{metrics}</HourMetrics><MinuteMetrics>{metrics}</MinuteMetrics><Cors/>\
         <{RETENTION}><Enabled>false</Enabled></{RETENTION}>\
         <StaticWebsite><Enabled>false</Enabled></StaticWebsite>\
         </{ROOT}>"
    );
    Element::parse(xml.as_bytes()).unwrap_or_default()
});

#[derive(Clone, Debug, Default)]
pub struct ServiceProperties {
    pub(super) sections: Vec<Element>,
}

impl ServiceProperties {
    pub fn parse(bytes: &[u8]) -> Option<Self> {
        let root = Element::parse(bytes).ok()?;
        (root.name == ROOT).then_some(Self {
            sections: root.children,
        })
    }

    pub(super) fn to_xml(&self) -> String {
        let sections: String = self.sections.iter().map(to_xml).collect();
        format!(r#"<?xml version="1.0" encoding="utf-8"?><{ROOT}>{sections}</{ROOT}>"#)
    }

    pub(super) fn reported(&self, name: &str) -> Option<&Element> {
        self.sections.iter().find(|section| section.name == name)
    }

    pub(super) fn section(&self, name: &str) -> Option<&Element> {
        self.reported(name).or(SWITCHED_OFF.child(name))
    }

    pub fn soft_delete(&self) -> SoftDelete {
        match self.reported(RETENTION).is_some_and(is_enabled) {
            true => SoftDelete::On,
            false => SoftDelete::Off,
        }
    }

    /// Whether these have all that was sent. What an endpoint does not report is not waited for.
    pub fn show(&self, sent: &Self) -> bool {
        let is_shown =
            |sent: &Element| (self.reported(&sent.name)).is_none_or(|shown| agrees(sent, shown));
        sent.sections.iter().all(is_shown)
    }

    pub fn would_shorten_soft_delete(&self, sent: &Self) -> bool {
        let days = |properties: &Self| {
            let policy = properties.reported(RETENTION)?;
            match is_enabled(policy) {
                true => policy.child_text("Days")?.trim().parse::<u32>().ok(),
                false => Some(0),
            }
        };
        days(sent).is_some_and(|sent| Some(sent) < days(self))
    }

    /// No request removes a default version.
    pub fn would_gain_default_version(&self, sent: &Self) -> bool {
        let name = "DefaultServiceVersion";
        sent.reported(name).is_some() && self.reported(name).is_none()
    }

    /// On Azure these make `$web`, `$logs` or tables, which stay, and a retention period deletes old records.
    pub fn would_change_website_or_analytics(&self, sent: &Self) -> bool {
        let is_lasting =
            |name: &str| matches!(name, "StaticWebsite" | "Logging") || name.ends_with("Metrics");
        sent.sections.iter().any(|section| {
            is_lasting(&section.name)
                && facts(section).iter().any(|(_, item)| item == "true")
                && !(self.reported(&section.name)).is_some_and(|old| agrees(section, old))
        })
    }
}

fn is_enabled(policy: &Element) -> bool {
    (policy.child_text("Enabled")).is_some_and(|text| text.trim().eq_ignore_ascii_case("true"))
}

/// Azure puts lists in an order of its own, and booleans in lower case.
fn items(element: &Element) -> BTreeSet<String> {
    let items = element.text.split(',');
    items.map(|item| item.trim().to_lowercase()).collect()
}

fn agrees(sent: &Element, shown: &Element) -> bool {
    match sent.name.as_str() {
        "Cors" => {
            let mut rules = sent.children.iter().zip(&shown.children);
            sent.children.len() == shown.children.len() && rules.all(|(a, b)| agrees(a, b))
        }
        _ if sent.children.is_empty() => items(sent) == items(shown),
        _ => (sent.children.iter())
            .all(|child| (shown.child(&child.name)).is_none_or(|shown| agrees(child, shown))),
    }
}

/// Each value that does more than switch something off, with its element's name.
fn facts(element: &Element) -> BTreeSet<(&str, String)> {
    let own = items(element).into_iter();
    own.filter(|item| !item.is_empty() && item != "false")
        .map(|item| (element.name.as_str(), item))
        .chain(element.children.iter().flat_map(facts))
        .collect()
}

/// Whether each value in the section comes from one of `sources`, or is a default.
pub(super) fn is_made_of<'e>(
    section: &'e Element,
    sources: impl IntoIterator<Item = &'e Element>,
) -> bool {
    let sources = sources.into_iter().chain(SWITCHED_OFF.child(&section.name));
    facts(section).is_subset(&sources.flat_map(facts).collect())
}

/// Whether writing `written` could have given `shown`, on an endpoint that may not keep all of it.
pub(super) fn holds(shown: &Element, written: &Element) -> bool {
    agrees(written, shown) && is_made_of(shown, [written])
}

pub(super) fn is_same(left: &Element, right: &Element) -> bool {
    holds(left, right) && holds(right, left)
}

pub(super) fn to_xml(element: &Element) -> String {
    let children: String = element.children.iter().map(to_xml).collect();
    let (name, text) = (&element.name, partial_escape(element.text.trim()));
    format!("<{name}>{text}{children}</{name}>")
}

//! An account's service properties, as a document that can be compared and sent back.

use http::Method;
use quick_xml::escape::partial_escape;

use super::Target;
use super::outgoing::Outgoing;
use super::profile::SoftDelete;
use crate::protocol::version::ApiVersion;
use crate::protocol::xml::Element;

const ROOT: &str = "StorageServiceProperties";
const QUERY: &str = "restype=service&comp=properties";

/// What an element that an endpoint leaves out stands for. Nothing stands for a default version.
const SWITCHED_OFF: &str = "<StorageServiceProperties>\
    <Logging><Version>1.0</Version><Read>false</Read><Write>false</Write><Delete>false</Delete>\
    <RetentionPolicy><Enabled>false</Enabled></RetentionPolicy></Logging>\
    <HourMetrics><Version>1.0</Version><Enabled>false</Enabled>\
    <RetentionPolicy><Enabled>false</Enabled></RetentionPolicy></HourMetrics>\
    <MinuteMetrics><Version>1.0</Version><Enabled>false</Enabled>\
    <RetentionPolicy><Enabled>false</Enabled></RetentionPolicy></MinuteMetrics>\
    <Cors/>\
    <DeleteRetentionPolicy><Enabled>false</Enabled></DeleteRetentionPolicy>\
    <StaticWebsite><Enabled>false</Enabled></StaticWebsite>\
    </StorageServiceProperties>";

#[derive(Clone, Debug)]
pub struct ServiceProperties(Element);

impl ServiceProperties {
    pub fn parse(bytes: &[u8]) -> Option<Self> {
        let root = Element::parse(bytes).ok()?;
        (root.name == ROOT).then_some(Self(root))
    }

    pub fn to_xml(&self) -> String {
        let mut xml = r#"<?xml version="1.0" encoding="utf-8"?>"#.to_owned();
        write(&self.0, &mut xml);
        xml
    }

    pub fn soft_delete(&self) -> SoftDelete {
        let policy = self.0.child("DeleteRetentionPolicy");
        match policy.and_then(|policy| policy.child_text("Enabled")) {
            Some("true") => SoftDelete::On,
            _ => SoftDelete::Off,
        }
    }

    /// Whether these have all that was sent. What an endpoint does not report is not waited for.
    pub fn show(&self, sent: &Self) -> bool {
        agrees(&sent.0, &self.0)
    }

    /// What to send to get from `current` back to these, given that an omitted element stays as it is.
    pub fn undoing(&self, current: &Self) -> Self {
        let is_new = |name: &str| self.0.child(name).is_none() && current.0.child(name).is_some();
        let off = Element::parse(SWITCHED_OFF.as_bytes()).unwrap_or_default();
        let mut root = self.0.clone();
        root.children
            .extend(off.children.into_iter().filter(|off| is_new(&off.name)));
        Self(root)
    }

    /// No request removes a default version.
    pub fn would_gain_default_version(&self, sent: &Self) -> bool {
        let has_one = |root: &Element| root.child("DefaultServiceVersion").is_some();
        has_one(&sent.0) && !has_one(&self.0)
    }

    /// On Azure these make `$web`, `$logs` or tables, which stay, and a retention period deletes old records.
    pub fn would_change_website_or_analytics(&self, sent: &Self) -> bool {
        let is_lasting =
            |name: &str| matches!(name, "StaticWebsite" | "Logging") || name.ends_with("Metrics");
        sent.0.children.iter().any(|section| {
            is_lasting(&section.name)
                && switches_on(section)
                && !(self.0.child(&section.name)).is_some_and(|old| agrees(section, old))
        })
    }
}

fn switches_on(element: &Element) -> bool {
    element.text.trim().eq_ignore_ascii_case("true") || element.children.iter().any(switches_on)
}

fn agrees(sent: &Element, shown: &Element) -> bool {
    // Azure puts lists in an order of its own, and booleans in lower case.
    let items = |element: &Element| {
        let items = element.text.split(',');
        let mut items: Vec<_> = items.map(|item| item.trim().to_lowercase()).collect();
        items.sort_unstable();
        items
    };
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

fn write(element: &Element, xml: &mut String) {
    xml.extend([
        "<",
        &element.name,
        ">",
        &partial_escape(element.text.trim()),
    ]);
    element.children.iter().for_each(|child| write(child, xml));
    xml.extend(["</", &element.name, ">"]);
}

/// Why a request of the run's own did not work.
#[derive(Debug)]
pub struct Failure {
    /// None where no answer came.
    pub status: Option<u16>,
    pub answer: String,
}

impl Target {
    pub(super) async fn require(&self, request: &Outgoing) -> Result<Vec<u8>, Failure> {
        let (status, answer) = match self.send_patiently(request).await {
            Ok(response) if response.is_success() => return Ok(response.body.start),
            Ok(response) => (Some(response.status), response.answer()),
            Err(error) => (None, error.to_string()),
        };
        let answer = self.printable(&answer);
        Err(Failure { status, answer })
    }

    pub async fn service_properties(
        &self,
        version: ApiVersion,
    ) -> Result<ServiceProperties, Failure> {
        let request = Outgoing::new(Method::GET, "/", QUERY, version).reading_body();
        ServiceProperties::parse(&self.require(&request).await?).ok_or_else(|| Failure {
            status: Some(200),
            answer: format!("the answer is no {ROOT} document"),
        })
    }

    pub async fn set_service_properties(
        &self,
        properties: &ServiceProperties,
        version: ApiVersion,
    ) -> Result<(), Failure> {
        let request = Outgoing::new(Method::PUT, "/", QUERY, version)
            .with("content-type", "application/xml")
            .with_body(properties.to_xml().into());
        self.require(&request).await.map(drop)
    }

    /// Azure's servers take up new settings one by one, so no answer shows that all have.
    pub fn is_azure(&self) -> bool {
        (self.server.as_ref()).is_some_and(|server| server.starts_with("Windows-Azure-Blob"))
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    fn properties(inner: &str) -> ServiceProperties {
        ServiceProperties::parse(format!("<{ROOT}>{inner}</{ROOT}>").as_bytes()).unwrap()
    }

    #[test]
    fn what_was_left_out_is_put_back_as_switched_off() {
        let on = properties(
            "<StaticWebsite><Enabled>True</Enabled></StaticWebsite><Cors><CorsRule/></Cors>",
        );
        let saved = properties("<Cors/>");
        let undoing = saved.undoing(&on);
        let expected = "<Cors></Cors><StaticWebsite><Enabled>false</Enabled></StaticWebsite></";
        assert!(undoing.to_xml().contains(expected));
        assert!(!on.show(&undoing) && saved.show(&undoing));
        assert!(saved.would_change_website_or_analytics(&on));
        assert!(!on.would_change_website_or_analytics(&on));
    }
}

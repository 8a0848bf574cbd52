//! The exchanges of a recording that are with the Blob service.

use super::entry::{Entry, Message};
use crate::import::reason::{LeftOut, Reason};
use crate::protocol::account::EMULATOR_ACCOUNT;
use crate::protocol::encoding::{Query, decode};
use crate::protocol::error_body::ErrorBody;
use crate::protocol::operation::{Level, Operation, operation_name, split_path};
use crate::protocol::time::Timestamp;
use crate::protocol::xml::Element;

/// A URL of the Blob service, taken apart.
#[derive(Clone, Debug, PartialEq)]
pub struct Url {
    pub host: String,
    pub account: String,
    /// What comes before the container in a path: nothing, or a slash and the account.
    pub prefix: String,
    pub container: String,
    /// Still percent-encoded, as is `raw_query`.
    pub raw_blob: String,
    pub raw_query: String,
    pub query: Query,
}

/// A container and a decoded blob name, which is empty for the container itself.
pub type Place = (String, String);

impl Url {
    pub fn parse(text: &str) -> Option<Self> {
        let (_, rest) = text.split_once("://")?;
        let (address, raw_query) = rest.split_once('?').unwrap_or((rest, ""));
        let raw_query = raw_query.split('#').next()?;
        let (authority, path) = address.split_once('/').unwrap_or((address, ""));
        let host = authority.rsplit('@').next()?.to_ascii_lowercase();
        let name = host.split(':').next()?;
        let is_path_style = host.starts_with('[')
            || name.parse::<std::net::Ipv4Addr>().is_ok()
            || !name.contains('.')
            || (split_path(path).0 == EMULATOR_ACCOUNT && !name.starts_with(EMULATOR_ACCOUNT));
        let (account, path) = match is_path_style {
            true => split_path(path),
            false => (name.split('.').next()?, path),
        };
        let (container, raw_blob) = split_path(path);
        Some(Self {
            account: account.to_owned(),
            prefix: if is_path_style {
                format!("/{account}")
            } else {
                String::new()
            },
            container: decode(container).into_owned(),
            raw_blob: raw_blob.to_owned(),
            raw_query: raw_query.to_owned(),
            query: Query::parse(raw_query),
            host,
        })
    }

    /// The URL of another path in this account.
    pub fn beside(&self, path: &str) -> String {
        format!("https://{}{}{path}", self.host, self.prefix)
    }

    pub fn level(&self) -> Level {
        Level::of(&format!("/{}/{}", self.container, self.raw_blob))
    }

    /// Azure reads a backslash as a slash.
    pub fn place(&self) -> Place {
        (
            self.container.clone(),
            decode(&self.raw_blob).replace('\\', "/"),
        )
    }

    /// The label after the account's, such as `blob` or `dfs`, in any of Azure's clouds.
    pub fn service(&self) -> Option<&str> {
        let services = ["blob", "dfs", "file", "queue", "table", "web"];
        self.host
            .split('.')
            .skip(1)
            .take(2)
            .find(|label| services.contains(label))
    }
}

pub struct Exchange {
    /// Its place in the recording, from 1.
    pub number: usize,
    pub method: String,
    pub url: Url,
    pub operation: Option<Operation>,
    pub request: Message,
    pub status: u16,
    pub response: Message,
    /// Where the answer is an XML document of the service's, and not a blob's content.
    pub xml: Option<Element>,
    /// The sub-requests of a batch, which share its number.
    pub parts: Vec<Exchange>,
    pub is_cached: bool,
}

impl Exchange {
    /// False for other traffic, such as a sign-in.
    pub fn is_with_storage(entry: &Entry) -> bool {
        let mut messages = [&entry.request, &entry.response].into_iter();
        let address = entry.url.split('?').next().and_then(Url::parse);
        let is_storage = address.is_some_and(|url| match url.service() {
            Some(service) => ["blob", "dfs"].contains(&service),
            None => messages.any(|message| message.headers.contains_key("x-ms-version")),
        });
        is_storage && !entry.method.eq_ignore_ascii_case("CONNECT")
    }

    /// Its XML and its parts are not read yet.
    pub fn of(number: usize, entry: Entry) -> Option<Self> {
        let url = Url::parse(&entry.url)?;
        let method = entry.method.to_ascii_uppercase();
        let operation = Operation::of(&method, url.level(), &url.query, |name| {
            entry.request.headers.contains_key(name)
        });
        Some(Self {
            number,
            xml: None,
            parts: Vec::new(),
            is_cached: entry.is_cached,
            method,
            url,
            operation,
            request: entry.request,
            status: entry.status,
            response: entry.response,
        })
    }

    /// Names the request, and what is the matter with it if the reason does not say.
    pub fn blame(&self, reason: Reason, matter: &str) -> LeftOut {
        let operation = self.operation.filter(|_| !self.is_data_lake());
        let name = operation.map(|operation| format!(", {}", operation_name(operation.id())));
        let colon = if matter.is_empty() { "" } else { ": " };
        reason.because(format!(
            "request {}{}{colon}{matter}",
            self.number,
            name.unwrap_or_default()
        ))
    }

    pub fn with_parts(&self) -> impl Iterator<Item = &Self> {
        std::iter::once(self).chain(&self.parts)
    }

    /// A recorder or an emulator may give that API the Blob service's host.
    pub fn is_data_lake(&self) -> bool {
        let has = |name| self.url.query.get(name).is_some();
        self.url.service() == Some("dfs")
            || ["resource", "action", "recursive"].into_iter().any(has)
            || self.sent("x-ms-rename-source").is_some()
    }

    /// Whether its body is content for a blob.
    pub fn is_upload(&self) -> bool {
        use Operation::*;
        matches!(
            self.operation,
            Some(PutBlob | PutBlock | PutPage | AppendBlock)
        )
    }

    pub fn is(&self, operation: Operation) -> bool {
        self.operation == Some(operation)
    }

    pub fn sent(&self, header: &str) -> Option<&str> {
        self.request.headers.get(header).map(String::as_str)
    }

    pub fn got(&self, header: &str) -> Option<&str> {
        self.response.headers.get(header).map(String::as_str)
    }

    pub fn succeeded(&self) -> bool {
        self.status / 100 == 2
    }

    pub fn is_read(&self) -> bool {
        let posts = [
            Operation::GetUserDelegationKey,
            Operation::QueryBlobContents,
        ];
        matches!(&*self.method, "GET" | "HEAD" | "OPTIONS")
            || posts.into_iter().any(|post| self.is(post))
    }

    pub fn changed_something(&self) -> bool {
        self.succeeded() && !self.is_read()
    }

    pub fn error_code(&self) -> Option<String> {
        let body = self.response.body.as_ref().filter(|_| !self.succeeded());
        let in_body = || Some(ErrorBody::parse(body?)?.code);
        self.got("x-ms-error-code")
            .map(str::to_owned)
            .or_else(in_body)
    }

    pub fn has_code(&self, codes: &[&str]) -> bool {
        self.error_code()
            .is_some_and(|code| codes.contains(&code.as_str()))
    }

    pub fn time(&self) -> Option<Timestamp> {
        Timestamp::parse_http(self.got("date").or(self.sent("x-ms-date"))?)
    }

    pub fn source(&self) -> Option<Url> {
        Url::parse(self.sent("x-ms-copy-source")?)
    }

    /// The scope that a write names in a header, or else in its SAS.
    pub fn scope(&self) -> Option<&str> {
        let writes_blob = self.method == "PUT" && self.url.level() == Level::Blob;
        let signed = self.url.query.get("ses").filter(|_| writes_blob);
        self.sent("x-ms-encryption-scope").or(signed)
    }

    /// The name of a listing's item, which is percent-encoded if XML could not hold it.
    pub fn name_of(item: &Element) -> String {
        let Some(name) = item.child("Name") else {
            return String::new();
        };
        let mut attributes = name.attributes.iter();
        match attributes.any(|(key, value)| key == "Encoded" && value == "true") {
            true => decode(&name.text).into_owned(),
            false => name.text.clone(),
        }
    }

    pub fn listed_names(&self) -> impl Iterator<Item = String> {
        self.listed_blobs().map(Self::name_of)
    }

    /// What the blobs of a listing have for a property.
    pub fn listed(&self, property: &str) -> impl Iterator<Item = &str> {
        self.listed_blobs()
            .filter_map(move |blob| blob.child("Properties")?.child_text(property))
    }

    /// The `Blob` elements of a listing.
    pub fn listed_blobs(&self) -> impl Iterator<Item = &Element> {
        let list = self.xml.as_ref().filter(|_| self.is(Operation::ListBlobs));
        list.and_then(|root| root.child("Blobs"))
            .into_iter()
            .flat_map(|list| list.children_named("Blob"))
    }
}

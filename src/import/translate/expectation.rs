//! What of a recorded answer any right answer has too.

use std::collections::BTreeMap;

use serde_json::{Value, json};

use super::account::SCOPE_HEADERS;
use super::hashes::is_hash;
use super::text::literal;
use super::translator::Translator;
use super::variation::{HASHES, error_codes, has_either_hash, is_out_of_order, second_deletion};
use crate::import::recording::blobs::{Content, has_filler};
use crate::import::recording::entry::SANITIZED;
use crate::import::recording::exchange::Exchange;
use crate::protocol::operation::Operation::*;
use crate::protocol::time::Timestamp;
use crate::protocol::xml::Element;
use crate::suite::writing::{Entries, Expect};

/// Those that depend only on what the recording itself has done.
const STABLE_HEADERS: [&str; 24] = [
    "accept-ranges",
    "content-range",
    "content-encoding",
    "content-language",
    "content-disposition",
    "cache-control",
    "x-ms-blob-type",
    "x-ms-blob-content-length",
    "x-ms-blob-sequence-number",
    "x-ms-blob-committed-block-count",
    "x-ms-blob-append-offset",
    "x-ms-blob-sealed",
    "x-ms-blob-public-access",
    "x-ms-tag-count",
    "x-ms-lease-status",
    "x-ms-lease-state",
    "x-ms-lease-duration",
    "x-ms-copy-status",
    "x-ms-copy-progress",
    "x-ms-incremental-copy",
    "x-ms-archive-status",
    "x-ms-rehydrate-priority",
    "x-ms-deny-encryption-scope-override",
    "x-ms-resource-type",
];
/// Beside dates, these differ by run or by account.
const VARYING_ELEMENTS: [&str; 16] = [
    "Etag",
    "CopyId",
    "CopySource",
    "CopyStatusDescription",
    "Marker",
    "NextMarker",
    "Url",
    "RemainingRetentionDays",
    "AccessTierInferred",
    "OrMetadata",
    "ServerEncrypted",
    "Owner",
    "Group",
    "Permissions",
    "Acl",
    "EncryptionContext",
];
/// The paths of each document's items, whose number is expected even where it is 0.
const ITEMS: [&str; 6] = [
    "EnumerationResults/Blobs/*",
    "PageList/*/Start",
    "BlockList/CommittedBlocks/Block",
    "BlockList/UncommittedBlocks/Block",
    "Tags/TagSet/Tag",
    "SignedIdentifiers/SignedIdentifier",
];

impl Translator {
    /// `moved` is what the recording's writes say that it downloads.
    pub fn expectation(&mut self, exchange: &Exchange, moved: &Content) -> Expect {
        let is_deleted_again =
            exchange.is(DeleteContainer) && self.containers.is_deleted(&exchange.url);
        if is_deleted_again && matches!(exchange.status, 202 | 404) {
            return Expect {
                any_of: second_deletion(),
                ..Expect::default()
            };
        }
        let mut expect = Expect {
            status: Some(exchange.status.into()),
            error_code: exchange
                .error_code()
                .map(|code| error_codes(exchange, &code)),
            ..Expect::default()
        };
        if !exchange.succeeded() {
            return expect;
        }
        for (name, value) in &exchange.response.headers {
            expect.headers.extend(
                self.matcher(exchange, name, value)
                    .map(|matcher| (name.clone(), matcher)),
            );
        }
        let has_hash = HASHES.iter().any(|name| exchange.got(name).is_some());
        if has_hash && has_either_hash(exchange, &self.account) {
            expect.any_of =
                Vec::from(HASHES.map(|name| json!({"headers": {name: {"present": true}}})));
        }
        let is_document = matches!(
            exchange.operation,
            Some(ListBlobs | GetPageRanges | GetBlockList | GetBlobTags | GetContainerAcl)
        );
        if exchange.is(GetBlob) {
            expect.body = self.download(exchange, moved);
        } else if let Some(root) = exchange.xml.as_ref().filter(|_| is_document) {
            expect.xml = self.document(exchange, root);
        }
        let is_unchecked = match exchange.is(GetBlob) {
            true => expect.body.is_none(),
            false => is_document && exchange.response.body.is_none(),
        };
        self.unchecked
            .extend(is_unchecked.then_some(exchange.number));
        expect
    }

    fn download(&self, exchange: &Exchange, followed: &Content) -> Option<Value> {
        let may_have_filler = followed
            .as_ref()
            .map_or(self.blobs.filler_length > 0, has_filler);
        match &exchange.response.body {
            Some(recorded) if !may_have_filler => Some(self.contents.expected(recorded)),
            _ => self.contents.followed(followed.as_ref()?),
        }
    }

    fn matcher(&mut self, exchange: &Exchange, name: &str, value: &str) -> Option<Value> {
        let describes_blob = exchange.is(GetBlob) || exchange.is(GetBlobProperties);
        let starts_copy = exchange.is(CopyBlob) || exchange.is(IncrementalCopyBlob);
        let keeps_etag = exchange.is_read()
            || matches!(
                exchange.operation,
                Some(SnapshotBlob | LeaseBlob | LeaseContainer)
            );
        Some(match name {
            _ if value == SANITIZED => return None,
            "x-ms-copy-status" if starts_copy => json!({"one_of": ["pending", "success"]}),
            _ if HASHES.contains(&name) && has_either_hash(exchange, &self.account) => {
                json!({"equals": self.hashes.expected(value, false)?, "optional": true})
            }
            _ if is_hash(name) => json!(self.hashes.expected(value, exchange.is_read())?),
            // The ETag of a copy may change once more when the copy ends.
            "etag" if keeps_etag && exchange.got("x-ms-copy-id").is_none() => {
                json!({"same_etag": self.values.known(value)?})
            }
            "x-ms-copy-id" | "x-ms-version-id" if !starts_copy => json!(self.values.known(value)?),
            "x-ms-lease-id" if exchange.sent("x-ms-proposed-lease-id") == Some(value) => {
                json!(literal(value))
            }
            "x-ms-lease-id" => json!(self.values.known(value)?),
            // Azure counts no tags as 0 on some accounts, and sends no count on others.
            "x-ms-tag-count" if value == "0" => return None,
            "x-ms-is-current-version" if self.account.uses_versions => json!(literal(value)),
            "x-ms-encryption-key-sha256" => json!(self.values.customer_key(value, "sha256")),
            "x-ms-access-tier"
                if exchange.got("x-ms-access-tier-inferred").is_none()
                    && self.tiers.was_chosen(exchange.url.place(), value) =>
            {
                json!(literal(value))
            }
            "content-type" | "content-length" if describes_blob => json!(literal(value)),
            _ if SCOPE_HEADERS.contains(&name) && self.account.scope.as_deref() == Some(value) => {
                json!(self.scope(value))
            }
            _ if STABLE_HEADERS.contains(&name) || name.starts_with("x-ms-meta-") => {
                json!(literal(value))
            }
            _ => return None,
        })
    }

    /// Each path to a text, with all its texts in order.
    fn document(&mut self, exchange: &Exchange, root: &Element) -> Entries {
        let mut leaves = BTreeMap::new();
        collect(root, root.name.clone(), &mut leaves);
        let is_inferred =
            leaves.contains_key("EnumerationResults/Blobs/Blob/Properties/AccessTierInferred");
        let is_unordered = is_out_of_order(exchange);
        let mut xml = Entries::new();
        for (path, texts) in &leaves {
            let name = path.rsplit('/').next().unwrap_or_default();
            let is_users = path.contains("/Metadata/") || path.contains("/Tag/");
            let is_skipped = match name {
                _ if texts.iter().all(|text| text.is_empty()) => true,
                // Header names go out in lower case.
                _ if path.contains("/Metadata/") => name
                    .contains(|c: char| !c.is_ascii_lowercase() && !c.is_ascii_digit() && c != '_'),
                "TagCount" => texts.contains(&"0"),
                "AccessTier" => is_inferred || !self.tiers.were_all_chosen(exchange),
                "VersionId" | "IsCurrentVersion" => !self.account.uses_versions,
                _ => path.split('/').any(|part| VARYING_ELEMENTS.contains(&part)),
            };
            let template = |text: &&str| match name {
                _ if is_users || name == "Name" || root.name == "SignedIdentifiers" => {
                    Some(literal(text))
                }
                _ if is_hash(name) => self.hashes.expected(text, true),
                "CustomerProvidedKeySha256" => Some(self.values.customer_key(text, "sha256")),
                "EncryptionScope" => Some(self.scope(text)),
                _ if Timestamp::parse(text).is_some() => self.values.known(text),
                _ => Some(literal(text)),
            };
            let values: Option<Vec<String>> = (!is_skipped)
                .then(|| texts.iter().map(template).collect())
                .flatten();
            xml.extend(
                values.map(|values| match is_unordered || path.contains("/Tag/") {
                    true => (path.clone(), json!({"unordered": values})),
                    false => (path.clone(), json!(values)),
                }),
            );
        }
        for path in ITEMS
            .into_iter()
            .filter(|path| path.split('/').next() == Some(&root.name))
        {
            let items = path.split('/').skip(1).fold(vec![root], |parents, name| {
                let children = parents.into_iter().flat_map(|parent| &parent.children);
                children
                    .filter(|child| name == "*" || child.name == name)
                    .collect()
            });
            xml.insert(path.to_owned(), json!({"count": items.len()}));
        }
        xml
    }
}

fn collect<'x>(element: &'x Element, path: String, leaves: &mut BTreeMap<String, Vec<&'x str>>) {
    for child in &element.children {
        collect(child, format!("{path}/{}", child.name), leaves);
    }
    if element.children.is_empty() {
        leaves.entry(path).or_default().push(&element.text);
    }
}

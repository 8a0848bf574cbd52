//! Rewrites a recorded request for the case's own account, containers and values.

use serde_json::json;

use super::account::SCOPE_HEADERS;
use super::credential;
use super::hashes::is_hash;
use super::text::{literal, variable};
use super::translator::Translator;
use crate::import::recording::blobs::Content;
use crate::import::recording::exchange::{Exchange, Url};
use crate::import::recording::headers::is_sent;
use crate::protocol::encoding::Query;
use crate::protocol::operation::Operation::*;
use crate::protocol::time::Timestamp;
use crate::suite::writing::{Entries, Step};

/// The Blob service's own, but for those of a SAS. Another may be a gateway's key or token.
const PARAMETERS: &str = "api-version blockid blocklisttype comp copyid deletetype delimiter endbefore include marker maxresults \
    prefix prevsnapshot restype showonly snapshot startfrom timeout versionid where";

impl Translator {
    /// `moved` is what it uploads or copies.
    pub fn request(&mut self, exchange: &Exchange, moved: &Content) -> Step {
        let url = &exchange.url;
        let (mut fixed, mut query) = self.parameters(url);
        // An account may hold any number of containers.
        if exchange.is(ListContainers) && exchange.succeeded() {
            fixed.retain(|pair| !pair.starts_with("prefix="));
            query.push(("prefix".into(), variable("container")));
        }
        let mut request = format!(
            "{} {}",
            exchange.method,
            self.containers.address(url, "path")
        );
        if !fixed.is_empty() {
            request.extend(["?", &fixed.join("&")]);
        }
        // A batch is framed anew.
        let is_framing = |name: &str| exchange.is(BlobBatch) && name.starts_with("content-");
        let recorded = exchange.request.headers.iter();
        let recorded = recorded.filter(|(name, _)| is_sent(name) && !is_framing(name));
        let mut headers: Entries = recorded
            .filter_map(|(name, value)| {
                let value = match is_hash(name) {
                    true => self.hashes.sent(name, value)?,
                    false => self.header(exchange, name, value),
                };
                Some((name.clone(), json!(value)))
            })
            .collect();
        // Recorders drop a customer's key and keep its hash.
        for name in ["x-ms-encryption-key", "x-ms-source-encryption-key"] {
            if let Some(hash) = exchange.sent(&format!("{name}-sha256")) {
                headers.insert(name.into(), json!(self.values.customer_key(hash, "base64")));
            }
        }
        let body = match &exchange.request.body {
            Some(body) if body.is_empty() || exchange.is(BlobBatch) => None,
            Some(body) => Some(self.contents.sent(body, exchange.is_upload())),
            None => moved
                .as_ref()
                .filter(|_| exchange.is_upload())
                .and_then(|filler| self.contents.followed(filler)),
        };
        let may_be_anonymous = self.keeps_credentials && self.containers.is_public(url);
        let mut auth = credential::choose(exchange, may_be_anonymous);
        // Any other scope that a SAS names had no effect, or was the reason for a refusal.
        let signed = url.query.get("ses");
        let matters =
            |scope: &&str| self.account.scope.as_deref() == Some(scope) || !exchange.succeeded();
        if let Some(scope) = signed.filter(matters).map(|scope| json!(self.scope(scope))) {
            match &mut auth {
                Some(sas) if sas.is_object() => sas["fields"]["ses"] = scope,
                _ if exchange.scope().is_some() => {
                    _ = headers.entry(SCOPE_HEADERS[0].into()).or_insert(scope)
                }
                _ => {}
            }
        }
        // The run's own credential may need a version.
        let has_no_version = exchange.sent("x-ms-version").is_none() && auth.is_some();
        Step {
            number: Some(exchange.number),
            omit: has_no_version.then_some("x-ms-version"),
            request,
            query: query
                .into_iter()
                .map(|(name, value)| (name, json!(value)))
                .collect(),
            headers,
            body,
            auth,
            ..Step::default()
        }
    }

    /// The pairs that stay as they were written, and the names with variables for values.
    fn parameters(&mut self, url: &Url) -> (Vec<String>, Vec<(String, String)>) {
        let (mut fixed, mut varying) = (Vec::new(), Vec::new());
        for pair in url.raw_query.split('&') {
            for (name, value) in Query::parse(pair)
                .iter()
                .filter(|(name, _)| PARAMETERS.split(' ').any(|own| own == *name))
            {
                match self.values.known(value) {
                    Some(variable) => varying.push((name.to_owned(), variable)),
                    None => fixed.push(literal(pair)),
                }
            }
        }
        (fixed, varying)
    }

    fn header(&mut self, exchange: &Exchange, name: &str, value: &str) -> String {
        match name {
            _ if name.starts_with("x-ms-meta-") => literal(value),
            "x-ms-copy-source" | "x-ms-previous-snapshot-url" => match Url::parse(value) {
                Some(url) => self.source(&url, exchange),
                None => literal(value.split('?').next().unwrap_or_default()),
            },
            "x-ms-copy-source-authorization" => format!("Bearer {}", variable("bearer_token")),
            _ if name.ends_with("encryption-key") => self.values.customer_key(value, "base64"),
            _ if name.ends_with("encryption-key-sha256") => {
                self.values.customer_key(value, "sha256")
            }
            _ if SCOPE_HEADERS.contains(&name) => self.scope(value),
            _ => match Timestamp::parse_http(value) {
                Some(date) => {
                    let subject = match name {
                        _ if name.starts_with("x-ms-source-if-") => exchange.source(),
                        _ => name.contains("if-").then(|| exchange.url.clone()),
                    };
                    self.values.date(date, subject.as_ref(), exchange.time())
                }
                None if name.ends_with("match") => {
                    let etags: Vec<String> = value
                        .split(',')
                        .map(|etag| self.values.template(etag.trim()))
                        .collect();
                    etags.join(", ")
                }
                None => self.values.template(value),
            },
        }
    }

    pub fn scope(&self, name: &str) -> String {
        match self.account.scope.as_deref() == Some(name) {
            true => variable("encryption_scope"),
            false => literal(name),
        }
    }

    fn source(&mut self, url: &Url, exchange: &Exchange) -> String {
        let (mut pairs, varying) = self.parameters(url);
        pairs.extend(
            varying
                .iter()
                .map(|(name, value)| format!("{name}={value}")),
        );
        // The request's own token may have reached the source, and the run may have none.
        let was_reached_unseen = !matches!(exchange.status, 401 | 403 | 404)
            && !exchange.is(CopyBlob)
            && !self.containers.is_public(url)
            && exchange.sent("x-ms-copy-source-authorization").is_none();
        let reads_tags = exchange.sent("x-ms-source-if-tags").is_some()
            || exchange
                .sent("x-ms-copy-source-tag-option")
                .is_some_and(|option| option.eq_ignore_ascii_case("copy"));
        let needed = if reads_tags { "rt" } else { "r" };
        if let Some(permissions) =
            credential::source_permissions(url).or(was_reached_unseen.then_some(needed))
        {
            pairs.push(variable(&format!(
                "sas({}, '{permissions}')",
                self.containers.fixture(url)
            )));
        }
        let address = self.containers.address(url, "url");
        match pairs.is_empty() {
            true => address,
            false => format!("{address}?{}", pairs.join("&")),
        }
    }
}

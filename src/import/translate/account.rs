//! What a recording shows of its account, and so what its case needs.

use crate::import::reason::{LeftOut, Reason};
use crate::import::recording::exchange::Exchange;
use crate::protocol::account::ACCOUNT_SCOPE;
use crate::protocol::operation::Operation::*;
use crate::protocol::version::ApiVersion;

pub const SCOPE_HEADERS: [&str; 2] = ["x-ms-encryption-scope", "x-ms-default-encryption-scope"];
/// Only a hierarchical namespace answers with these.
const HIERARCHICAL_HEADERS: [&str; 3] = ["x-ms-resource-type", "x-ms-owner", "x-ms-permissions"];
const HIERARCHICAL_ELEMENTS: [&str; 3] = ["ResourceType", "Owner", "Permissions"];

pub struct Account {
    pub requires: Vec<&'static str>,
    pub newest_version: Option<ApiVersion>,
    /// The recording names or lists versions. Version ids that it merely got are ignored.
    pub uses_versions: bool,
    pub changes_settings: bool,
    pub scope: Option<String>,
    pub is_azure: bool,
}

impl Account {
    pub fn of(exchanges: &[Exchange]) -> Result<Self, LeftOut> {
        let any = |holds: &dyn Fn(&Exchange) -> bool| {
            exchanges.iter().flat_map(Exchange::with_parts).any(holds)
        };
        let changes_settings = any(&|exchange| exchange.is(SetBlobServiceProperties));
        let scope = exchanges.iter().flat_map(scopes).next();
        let has_other_scope = |exchange: &&Exchange| {
            scopes(exchange).any(|own| Some(own) != scope)
                || exchange.has_code(&["RequestForbiddenByContainerEncryptionPolicy"])
        };
        if let Some(exchange) = exchanges.iter().find(has_other_scope) {
            return Err(exchange.blame(Reason::SeveralScopes, ""));
        }
        let mut requires = vec![kind(exchanges)];
        requires.extend(soft_delete(exchanges).filter(|_| !changes_settings));
        let versions = exchanges.iter().filter_map(|exchange| {
            exchange
                .sent("x-ms-version")
                .filter(|_| exchange.status != 400)
        });
        let names_version = |exchange: &Exchange| {
            let mut urls = exchange.source().into_iter().chain([exchange.url.clone()]);
            urls.any(|url| url.query.get("versionid").is_some()) || includes(exchange, "versions")
        };
        Ok(Self {
            requires,
            newest_version: versions.filter_map(|version| version.parse().ok()).max(),
            uses_versions: any(&|exchange| exchange.got("x-ms-version-id").is_some())
                && any(&names_version),
            changes_settings,
            scope: scope.map(str::to_owned),
            is_azure: exchanges
                .iter()
                .all(|exchange| match exchange.got("server") {
                    Some(server) => {
                        server.contains("Microsoft-HTTPAPI")
                            || server.starts_with("Windows-Azure-Blob")
                    }
                    None => exchange.url.host.contains(".blob.core."),
                }),
        })
    }
}

/// Those that it made use of, but for the account's own.
fn scopes(exchange: &Exchange) -> impl Iterator<Item = &str> {
    let named = [exchange.scope(), exchange.sent(SCOPE_HEADERS[1])]
        .into_iter()
        .flatten();
    named.filter(|scope| exchange.succeeded() && *scope != ACCOUNT_SCOPE)
}

fn includes(exchange: &Exchange, what: &str) -> bool {
    exchange.is(ListBlobs)
        && exchange
            .url
            .query
            .iter()
            .any(|(name, value)| name == "include" && value.contains(what))
}

fn kind(exchanges: &[Exchange]) -> &'static str {
    let shown = |exchange: &Exchange| {
        let tier = exchange.got("x-ms-access-tier").or(exchange
            .sent("x-ms-access-tier")
            .filter(|_| exchange.succeeded()));
        let tier = tier.or_else(|| exchange.listed("AccessTier").next());
        let is_premium_sku = exchange
            .got("x-ms-sku-name")
            .is_some_and(|sku| sku.starts_with("Premium"));
        Some(match exchange {
            _ if exchange.got("x-ms-is-hns-enabled") == Some("true")
                || HIERARCHICAL_HEADERS
                    .iter()
                    .any(|name| exchange.got(name).is_some())
                || HIERARCHICAL_ELEMENTS
                    .iter()
                    .any(|name| exchange.listed(name).next().is_some()) =>
            {
                "hierarchical"
            }
            _ if exchange.is(SetBlobExpiry) && exchange.succeeded() => "hierarchical",
            _ if exchange.got("x-ms-account-kind") == Some("BlockBlobStorage")
                || tier == Some("Premium") =>
            {
                "premium-block"
            }
            _ if is_premium_sku || tier.is_some_and(|tier| tier.starts_with('P')) => "premium",
            _ => return None,
        })
    };
    exchanges
        .iter()
        .flat_map(Exchange::with_parts)
        .find_map(shown)
        .unwrap_or("standard")
}

/// Only where it makes a difference to an answer.
fn soft_delete(exchanges: &[Exchange]) -> Option<&'static str> {
    exchanges
        .iter()
        .find(|exchange| exchange.is(UndeleteBlob) || includes(exchange, "deleted"))?;
    exchanges
        .iter()
        .flat_map(Exchange::with_parts)
        .find_map(
            |exchange| match exchange.got("x-ms-delete-type-permanent") {
                Some("true") => Some("no-soft-delete"),
                Some("false") => Some("soft-delete"),
                _ => exchange
                    .listed_blobs()
                    .any(|blob| blob.child_text("Deleted") == Some("true"))
                    .then_some("soft-delete"),
            },
        )
}

//! Makes a recorded request's credential anew.

use serde_json::{Map, Value, json};

use super::text::literal;
use crate::import::recording::exchange::{Exchange, Url};
use crate::protocol::operation::Operation::GetUserDelegationKey;
use crate::protocol::time::Timestamp;

const RESPONSE_OVERRIDES: [&str; 5] = ["rscc", "rscd", "rsce", "rscl", "rsct"];
const SAS_FIELDS: [&str; 25] = [
    "sig", "sv", "ss", "srt", "sr", "sp", "st", "se", "si", "sip", "spr", "ses", "sdd", "skoid",
    "sktid", "skt", "ske", "sks", "skv", "skdutid", "sduoid", "saoid", "suoid", "scid", "srh",
];

pub fn is_sas_field(name: &str) -> bool {
    SAS_FIELDS.contains(&name) || RESPONSE_OVERRIDES.contains(&name)
}

/// The step's `auth`, or None where the run's own credential gets the same answer.
/// `may_be_anonymous` says that the recorder keeps credentials, and that the container is public.
pub fn choose(exchange: &Exchange, may_be_anonymous: bool) -> Option<Value> {
    if exchange.is(GetUserDelegationKey) {
        return Some(json!(if exchange.status == 403 {
            "key"
        } else {
            "bearer"
        }));
    }
    let anonymous_codes = [
        "NoAuthenticationInformation",
        "ResourceNotFound",
        "PublicAccessNotPermitted",
    ];
    let has_none = exchange.sent("authorization").is_none()
        && !exchange
            .url
            .query
            .iter()
            .any(|(name, _)| is_sas_field(name));
    let is_anonymous = exchange.has_code(&anonymous_codes)
        && exchange.sent("x-ms-blob-public-access").is_none()
        || (may_be_anonymous && exchange.is_read() && exchange.url.query.get("comp").is_none());
    match has_none {
        true => is_anonymous.then(|| json!("none")),
        false => sas(exchange),
    }
}

fn sas(exchange: &Exchange) -> Option<Value> {
    let query = &exchange.url.query;
    let overrides = query
        .iter()
        .filter(|(name, _)| RESPONSE_OVERRIDES.contains(name));
    let fields: Map<String, Value> = overrides
        .map(|(name, value)| (name.to_owned(), json!(literal(value))))
        .collect();
    let mut sas = match (
        query.get("sp"),
        query.get("ss"),
        query.get("srt"),
        query.get("sr"),
    ) {
        (Some(permissions), Some(services), Some(types), _) => {
            json!({"account_sas": permissions, "services": services, "resource_types": types})
        }
        (Some(permissions), _, _, Some("c")) => {
            json!({"sas": permissions, "resource": "container"})
        }
        (Some(permissions), _, _, Some("bs")) => {
            json!({"sas": permissions, "resource": "snapshot"})
        }
        (Some(permissions), _, _, Some("b")) => json!({"sas": permissions}),
        // The recorder dropped the permissions, or a stored policy held them.
        _ if !fields.is_empty() && exchange.is_read() && exchange.succeeded() => {
            json!({"sas": "rlt"})
        }
        _ => return None,
    };
    if !fields.is_empty() {
        sas["fields"] = Value::Object(fields);
    }
    if has_expired(&exchange.url, exchange) {
        sas["expired"] = json!(true);
    }
    Some(sas)
}

fn has_expired(url: &Url, exchange: &Exchange) -> bool {
    let expiry = url.query.get("se").and_then(Timestamp::parse_iso);
    !exchange.succeeded()
        && expiry
            .zip(exchange.time())
            .is_some_and(|(expiry, now)| expiry < now)
}

/// The permissions of a new SAS for a copy source that had one.
pub fn source_permissions(source: &Url) -> Option<&'static str> {
    source.query.iter().find(|(name, _)| is_sas_field(name))?;
    let allows = |letter| {
        source
            .query
            .get("sp")
            .is_none_or(|granted| granted.contains(letter))
    };
    Some(
        match (allows('r'), allows('t') && source.query.get("sp").is_some()) {
            (true, true) => "rt",
            (true, false) => "r",
            (false, _) => "w",
        },
    )
}

/// Whether a credential was refused for something that its new counterpart would not have.
pub fn is_unrepeatable_refusal(exchange: &Exchange) -> bool {
    if exchange.has_code(&["InvalidAuthenticationInfo"]) {
        return true;
    }
    let is_other_refusal = exchange.has_code(&[
        "RequestForbiddenByContainerEncryptionPolicy",
        "OperationNotAllowedOnRootBlob",
    ]);
    if !matches!(exchange.status, 401 | 403) || is_other_refusal {
        return false;
    }
    if exchange.has_code(&["CannotVerifyCopySource"]) {
        let source = exchange.source();
        let is_explained = source.is_some_and(|source| source_permissions(&source) != Some("r"));
        return !is_explained || exchange.sent("x-ms-copy-source-authorization").is_some();
    }
    let by_scope = [
        "AuthorizationPermissionMismatch",
        "AuthorizationResourceTypeMismatch",
        "AuthorizationServiceMismatch",
        "AuthorizationFailure",
        "UnauthorizedBlobOverwrite",
    ];
    match choose(exchange, false) {
        None => true,
        Some(Value::Object(sas)) => !sas.contains_key("expired") && !exchange.has_code(&by_scope),
        Some(_) => false,
    }
}

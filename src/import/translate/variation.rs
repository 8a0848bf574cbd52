//! Where Azure has been recorded giving two answers, or a recording does not show Azure's own.

use serde_json::{Value, json};

use super::account::Account;
use crate::import::recording::exchange::Exchange;
use crate::protocol::operation::Operation::*;

pub const HASHES: [&str; 2] = ["content-md5", "x-ms-content-crc64"];

/// Whether the answer to this write may have either of `HASHES`.
pub fn has_either_hash(exchange: &Exchange, account: &Account) -> bool {
    let version = exchange.sent("x-ms-version").unwrap_or_default();
    let is_unasked = HASHES.iter().all(|name| exchange.sent(name).is_none());
    let varies = match exchange.operation {
        Some(PutPageFromUrl | AppendBlockFromUrl) => {
            exchange.sent("x-ms-source-content-md5").is_none()
        }
        Some(PutPage) => {
            is_unasked && (version < "2021-12-02" || account.requires.contains(&"premium"))
        }
        Some(PutBlock) => is_unasked && version == "2019-02-02",
        Some(PutBlockList) => version == "2019-02-02",
        _ => false,
    };
    // With no version named, the account's default decides.
    (varies && version >= "2019-02-02") || (version.is_empty() && !exchange.is_read())
}

/// An unmet If-Match in Put Page From URL gets either code.
pub fn error_codes(exchange: &Exchange, code: &str) -> Value {
    let either = ["ConditionNotMet", "TargetConditionNotMet"];
    match exchange.is(PutPageFromUrl)
        && exchange.sent("if-match").is_some()
        && either.contains(&code)
    {
        true => json!(either),
        false => json!(code),
    }
}

/// Azure removes a container in the background, so a second Delete Container may still find it.
pub fn second_deletion() -> Vec<Value> {
    vec![
        json!({"status": 202}),
        json!({"status": 404, "error_code": "ContainerNotFound"}),
    ]
}

/// Azure lists by name, so in any other order the recorder has renamed blobs.
pub fn is_out_of_order(exchange: &Exchange) -> bool {
    let names: Vec<String> = exchange.listed_names().collect();
    // A hierarchical namespace sorts each directory by itself.
    !names.is_sorted()
        && !names.is_sorted_by_key(|name| Vec::from_iter(name.encode_utf16()))
        && !names.is_sorted_by_key(|name| Vec::from_iter(name.split('/')))
}

//! What the two formats in JSON share.

use serde::Deserialize;
use serde_json::value::RawValue;

/// Far more than any server takes. Parsed, headers need many times their size.
const MAX_HEADER_BYTES: usize = 1 << 20;

/// The error's own text may quote a value, which may be a secret.
pub fn json_problem(error: serde_json::Error) -> String {
    let what = match error.classify() {
        serde_json::error::Category::Eof => "is cut short",
        serde_json::error::Category::Data => {
            "lacks a field of its format, or has one of another type,"
        }
        _ => "is not valid JSON",
    };
    format!("{what} at line {}, column {}", error.line(), error.column())
}

pub fn parse_headers<'t, T: Deserialize<'t>>(raw: &'t RawValue) -> Result<T, String> {
    if raw.get().len() > MAX_HEADER_BYTES {
        return Err("has a message with more than 1 MiB of headers".into());
    }
    serde_json::from_str(raw.get()).map_err(|_| "has headers that are not of its format".into())
}

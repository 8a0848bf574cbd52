//! Sorts the value of a header or a parameter into the classes that can decide an answer.

use uuid::Uuid;

use super::{GENERATIONS, Resource};
use crate::protocol::range::ByteRange;
use crate::protocol::time::Timestamp;

/// Those whose value is one of a few words, each of which means something else.
const CHOICES: [&str; 20] = [
    "x-ms-blob-type",
    "x-ms-lease-action",
    "x-ms-page-write",
    "x-ms-access-tier",
    "x-ms-rehydrate-priority",
    "x-ms-sequence-number-action",
    "x-ms-delete-snapshots",
    "x-ms-blob-public-access",
    "x-ms-seal-blob",
    "x-ms-copy-source-blob-properties",
    "x-ms-copy-source-tag-option",
    "x-ms-range-get-content-md5",
    "x-ms-range-get-content-crc64",
    "blocklisttype",
    "include",
    "delimiter",
    "sp",
    "sr",
    "ss",
    "srt",
];

/// What matters about a value. Where it was refused as malformed, its very form does.
pub(super) fn classes(name: &str, value: &str, subject: &Resource, status: u16) -> Vec<String> {
    let flags = |flags: &[(bool, &str)]| {
        flags
            .iter()
            .filter(|(holds, _)| *holds)
            .map(|(_, flag)| flag.to_string())
            .collect()
    };
    let compared = |own: Option<u64>| {
        own.zip(value.parse::<u64>().ok())
            .map(|(own, sent)| format!("{:?}", sent.cmp(&own)))
    };
    let is_etag = subject
        .etag
        .as_ref()
        .is_some_and(|etag| etag.trim_matches('"') == value.trim_matches('"'));
    if name.ends_with("-match") {
        let is_real = value.split(',').all(looks_issued);
        return flags(&[
            (value == "*", "any"),
            (is_etag, "current"),
            (!is_etag && is_real && subject.etag.is_some(), "other"),
            (
                !is_real && value != "*",
                &format!("made up, {}", shape(value)),
            ),
            (value.contains(','), "a list"),
            (!value.contains(['"', '*']), "unquoted"),
        ]);
    }
    if let Some(range) = ByteRange::parse_header(value) {
        let (end, size) = (
            range.last.map(|last| last + 1),
            subject.size.unwrap_or(u64::MAX),
        );
        return flags(&[
            (end.is_none(), "open"),
            (range.first >= 1 << 31, "far"),
            (
                status >= 400 && !range.first.is_multiple_of(512),
                "starts unaligned",
            ),
            (
                status >= 400 && end.is_some_and(|end| !end.is_multiple_of(512)),
                "ends unaligned",
            ),
            (
                end.is_some_and(|end| end - range.first > 4 << 20),
                "over 4 MiB",
            ),
            (range.first >= size, "starts past the end"),
            (end.is_some_and(|end| end > size), "ends past the end"),
        ]);
    }
    let class = match name {
        _ if CHOICES.contains(&name) => Some(value.to_owned()),
        _ if name.ends_with("lease-id") => Some(match value.parse::<Uuid>() {
            Ok(id) => format!("own {}", subject.lease_id == Some(id)),
            Err(_) => "malformed".into(),
        }),
        _ if GENERATIONS.contains(&name) => None,
        _ if name.ends_with("modified-since") && Timestamp::parse_http(value).is_some() => {
            Some(format!(
                "{:?}",
                Timestamp::parse_http(value)
                    .zip(subject.modified)
                    .map(|(sent, own)| sent.cmp(&own))
            ))
        }
        _ if value.starts_with('-') => Some(shape(value)),
        _ if value.parse::<u64>().is_ok_and(|number| number >= 1 << 31) => Some("huge".into()),
        "x-ms-blob-sequence-number" if status < 300 => Some(format!("zero {}", value == "0")),
        _ if status == 400 && value.parse::<u64>().is_ok() => Some(value.to_owned()),
        _ if name.starts_with("x-ms-if-sequence-number") => {
            compared(subject.sequence_number).or(Some(shape(value)))
        }
        "x-ms-blob-condition-appendpos" => compared(subject.size).or(Some(shape(value))),
        "x-ms-copy-source" if value.contains("://") && value.len() < 1000 => None,
        _ if status == 400
            && (name.contains("md5")
                || name.contains("crc64")
                || name.contains("encryption-key")) =>
        {
            Some(format!("{} long", value.len()))
        }
        _ if status == 400 && name.starts_with("x-ms-meta-") => {
            Some(format!("{} = {}", shape(name), value.len() > 1000))
        }
        _ if status == 400 => Some(shape(value)),
        _ => (value.is_empty() || value.len() > 250 || !value.is_ascii())
            .then(|| format!("odd, {} long", value.len())),
    };
    class.into_iter().collect()
}

/// `a-b` and `x-y` have one shape, and `1` another.
pub fn shape(text: &str) -> String {
    let class = |c: char| match c {
        '0'..='9' => '9',
        _ if c.is_ascii_alphabetic() => 'a',
        _ => c,
    };
    let mut classes: Vec<char> = text.chars().map(class).collect();
    classes.dedup();
    classes.into_iter().collect()
}

/// Azure's are times of this century, and it answers differently to others that tests make up.
fn looks_issued(etag: &str) -> bool {
    let digits = etag.trim().trim_matches('"').strip_prefix("0x8");
    digits.is_some_and(|digits| digits.len() == 14 && u64::from_str_radix(digits, 16).is_ok())
}

//! The four HTTP conditions, on a request's target or on its copy source.

use super::source;
use crate::builtin::store::Stamp;
use crate::builtin::wire::{Call, Code, Result};
use crate::protocol::operation::Operation::*;
use crate::protocol::time::Timestamp;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
enum Unmet {
    Match,
    UnmodifiedSince,
    NoneMatch,
    ModifiedSince,
}

#[derive(Default)]
struct Conditions<'a> {
    matches: Vec<&'a str>,
    none_match: Vec<&'a str>,
    modified_since: Option<Timestamp>,
    unmodified_since: Option<Timestamp>,
}

pub fn check_read(call: &Call, modified: Stamp) -> Result<()> {
    let mut conditions = Conditions::parse(call, prefix(call))?;
    if !call.since(2013, 8, 15) {
        conditions = conditions.single()?;
    }
    if conditions.none_match == ["*"] {
        return Err(Code::UnsatisfiableCondition.into());
    }
    match conditions.unmet(Some(modified)) {
        None => Ok(()),
        Some(Unmet::Match | Unmet::UnmodifiedSince) => Err(Code::ConditionNotMet.into()),
        Some(_) => Err(Code::ConditionNotMet.with_status(304)),
    }
}

/// `modified` is `None` where the blob does not exist yet.
pub fn check_write(call: &Call, modified: Option<Stamp>) -> Result<()> {
    let conditions = Conditions::parse(call, prefix(call))?.single()?;
    let Some(unmet) = conditions.unmet(modified) else {
        return Ok(());
    };
    let code = match (call.operation, unmet) {
        _ if conditions.none_match == ["*"] && ignores_wildcard(call) => return Ok(()),
        (PutBlob | PutBlobFromUrl | PutBlockList | CopyBlob | CopyBlobFromUrl, _)
            if conditions.none_match == ["*"] =>
        {
            Code::BlobAlreadyExists
        }
        (CopyBlob, _) | (CopyBlobFromUrl | PutBlobFromUrl | IncrementalCopyBlob, Unmet::Match) => {
            Code::TargetConditionNotMet
        }
        _ => Code::ConditionNotMet,
    };
    Err(code.into())
}

/// Uncommitted blocks have a time too. The model does not keep it, but it is not in the future.
pub fn check_staged(call: &Call) -> Result<()> {
    let since = Conditions::parse(call, prefix(call))?
        .single()?
        .modified_since;
    match since.is_some_and(|date| date.unix_seconds() >= call.now().time.unix_seconds()) {
        true => Err(Code::ConditionNotMet.into()),
        false => Ok(()),
    }
}

/// Where Azure lets `If-None-Match: *` pass on a blob that exists. A lease id has been checked by now.
fn ignores_wildcard(call: &Call) -> bool {
    match call.operation {
        PutBlob | PutBlobFromUrl | PutBlockList => call.header("x-ms-lease-id").is_some(),
        operation => operation == DeleteBlob,
    }
}

pub fn check_container(call: &Call, modified: Stamp) -> Result<()> {
    call.forbid("if-match")?;
    call.forbid("if-none-match")?;
    check_write(call, Some(modified))
}

/// Azure reads the source of a From URL operation over HTTP, and passes on even a 304.
pub fn check_source(call: &Call, modified: Stamp) -> Result<()> {
    let conditions = Conditions::parse(call, "x-ms-source-")?;
    let Some(unmet) = conditions.unmet(Some(modified)) else {
        return Ok(());
    };
    let is_malformed = !conditions.matches.iter().all(|etag| etag.starts_with("0x"));
    Err(match (call.operation, unmet) {
        (CopyBlob, _) => Code::SourceConditionNotMet.into(),
        (CopyBlobFromUrl | PutBlobFromUrl | PutBlockFromUrl, Unmet::Match) if is_malformed => {
            Code::SourceConditionNotMet.into()
        }
        (_, Unmet::Match | Unmet::UnmodifiedSince) => {
            source::unreadable(call, Code::ConditionNotMet.into())
        }
        _ => source::unreadable(call, Code::ConditionNotMet.with_status(304)),
    })
}

/// The operations on tags have the four conditions under other names.
fn prefix(call: &Call) -> &'static str {
    match call.operation {
        GetBlobTags | SetBlobTags => "x-ms-blob-",
        _ => "",
    }
}

impl<'a> Conditions<'a> {
    fn parse(call: &Call<'a>, prefix: &str) -> Result<Self> {
        let values = |name: &str| call.headers.get_all(format!("{prefix}{name}")).into_iter();
        let etags = |name| {
            let lists = values(name).map(|list| str::from_utf8(list.as_bytes()).unwrap_or("?"));
            let etags = lists.flat_map(|list| list.split(',')).map(str::trim);
            let etags = etags.filter(|etag| !etag.is_empty());
            etags.map(|etag| etag.trim_matches('"')).collect()
        };
        let date = |name| match values(name).count() {
            0 => Ok(None),
            // HTTP has a server ignore a date that it cannot read. A list of dates is refused.
            1 if call.operation == GetBlob
                && !values(name).any(|v| v.as_bytes().contains(&b',')) =>
            {
                Ok(None)
            }
            1 => call.parsed(&format!("{prefix}{name}"), Timestamp::parse_http),
            _ => Err(Code::MultipleConditionHeadersNotSupported.into()),
        };
        Ok(Self {
            matches: etags("if-match"),
            none_match: etags("if-none-match"),
            modified_since: date("if-modified-since")?,
            unmodified_since: date("if-unmodified-since")?,
        })
    }

    /// A write takes one condition. An ETag condition overrides the date condition of the same sense.
    fn single(mut self) -> Result<Self> {
        self.modified_since = self.modified_since.filter(|_| self.none_match.is_empty());
        self.unmodified_since = self.unmodified_since.filter(|_| self.matches.is_empty());
        let dates = self.modified_since.iter().chain(&self.unmodified_since);
        match self.matches.len() + self.none_match.len() + dates.count() {
            0 | 1 => Ok(self),
            _ => Err(Code::MultipleConditionHeadersNotSupported.into()),
        }
    }

    /// Evaluates `If-Match && If-Unmodified-Since && (If-None-Match || If-Modified-Since)`.
    fn unmet(&self, modified: Option<Stamp>) -> Option<Unmet> {
        let Some(modified) = modified else {
            return (!self.matches.is_empty()).then_some(Unmet::Match);
        };
        let is_in = |etags: &[&str]| {
            let is_same = |etag: &&str| *etag == "*" || *etag == modified.etag();
            (!etags.is_empty()).then(|| etags.iter().any(is_same))
        };
        let is_after = |date: Option<Timestamp>| {
            date.map(|date| modified.time.unix_seconds() > date.unix_seconds())
        };
        if is_in(&self.matches) == Some(false) {
            return Some(Unmet::Match);
        }
        if is_after(self.unmodified_since) == Some(true) {
            return Some(Unmet::UnmodifiedSince);
        }
        match (is_in(&self.none_match), is_after(self.modified_since)) {
            (Some(true), None | Some(false)) => Some(Unmet::NoneMatch),
            (None, Some(false)) => Some(Unmet::ModifiedSince),
            _ => None,
        }
    }
}

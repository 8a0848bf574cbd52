//! Get Blob, Get Blob Properties, Get Blob Metadata and Get Blob Tags.

use super::{MIB, copies};
use crate::builtin::rules::description::Description;
use crate::builtin::rules::properties::metadata_headers;
use crate::builtin::rules::{tags, target};
use crate::builtin::store::{Account, Blob};
use crate::builtin::wire::{Answer, Call, Code, Error, Generation, Result, Xml};
use crate::protocol::checksum::{crc64, md5};
use crate::protocol::operation::Operation;
use crate::protocol::profile::Profile;
use crate::protocol::range::ByteRange;

const RANGE_MD5: &str = "x-ms-range-get-content-md5";
const RANGE_CRC64: &str = "x-ms-range-get-content-crc64";
const MAX_HASHED_RANGE: u64 = 4 * MIB;

/// The SAS fields that override response headers.
const OVERRIDES: [(&str, &str); 5] = [
    ("rscc", "cache-control"),
    ("rscd", "content-disposition"),
    ("rsce", "content-encoding"),
    ("rscl", "content-language"),
    ("rsct", "content-type"),
];

pub fn blob(account: &Account, call: &Call) -> Result<Answer> {
    let range = call.range();
    let range = range.filter(|range| range.last.is_some() || call.since(2011, 8, 18));
    let hash_header = range_hash_header(call)?;
    let blob = decrypted(account, call)?;
    let is_snapshot = matches!(call.address.generation()?, Generation::Snapshot(_));
    if is_snapshot && call.context.options.kind == Profile::Premium {
        return Err(Code::InvalidOperation.because("A premium snapshot can only be copied."));
    }
    let size = blob.content.size();
    let Some(ByteRange { first, last }) = range else {
        hash_header.map_or(Ok(()), |name| Err(call.invalid(name)))?;
        let bytes = blob.content.read(call.context, 0..size)?;
        return Ok(described(200, account, call, blob)?.body(bytes));
    };
    if first >= size {
        let error = Error::from(Code::InvalidRange);
        return Err(error.header("content-range", format!("bytes */{size}")));
    }
    let end = last.map_or(size, |last| last + 1);
    if hash_header.is_some() && end - first > MAX_HASHED_RANGE {
        return Err(Code::OutOfRangeInput.because("A range with a checksum is at most 4 MiB."));
    }
    let end = end.min(size);
    let bytes = blob.content.read(call.context, first..end)?;
    let hash = hash_header.map(|name| match name {
        RANGE_MD5 => ("content-md5", md5([&bytes])),
        _ => ("x-ms-content-crc64", crc64([&bytes])),
    });
    Ok(described(206, account, call, blob)?
        .header("content-range", format!("bytes {first}-{}/{size}", end - 1))
        .headers(hash)
        .body(bytes))
}

pub fn properties(account: &mut Account, call: &Call) -> Result<Answer> {
    if is_soft_deleted(account, call) {
        return Err(Error::from(Code::BlobNotFound).header("x-ms-is-soft-deleted", true));
    }
    let blob = decrypted(account, call)?;
    let answer = described(200, account, call, blob)?
        .headers(Description::new(call).incremental_copy(blob).headers())
        .header("content-length", blob.content.size());
    if let Some(id) = blob.pending_copy().map(|copy| copy.id) {
        copies::mark_seen(account, id);
    }
    Ok(answer)
}

/// Azure says so only of a snapshot or a version.
fn is_soft_deleted(account: &Account, call: &Call) -> bool {
    match (account.entry(&call.address), call.address.generation()) {
        _ if !call.since(2020, 2, 10) => false,
        (Ok(entry), Ok(Generation::Snapshot(id))) => entry.retained.snapshots.contains_key(&id),
        (Ok(entry), Ok(Generation::Version(id))) => entry.retained.versions.contains_key(&id),
        _ => false,
    }
}

pub fn metadata(account: &Account, call: &Call) -> Result<Answer> {
    let blob = decrypted(account, call)?;
    Ok(Answer::new(200)
        .modified(blob.modified)
        .headers(metadata_headers(&blob.metadata)))
}

pub fn tags(account: &Account, call: &Call) -> Result<Answer> {
    let blob = target::readable(account, call)?;
    let body = Xml::document("Tags", &[], |xml| tags::write_tag_set(xml, &blob.tags));
    Ok(Answer::new(200).xml(body))
}

fn decrypted<'a>(account: &'a Account, call: &Call) -> Result<&'a Blob> {
    let blob = target::readable(account, call)?;
    blob.encryption.check_read(call)?;
    Ok(blob)
}

fn range_hash_header(call: &Call) -> Result<Option<&'static str>> {
    match (call.flag(RANGE_MD5)?, call.flag(RANGE_CRC64)?) {
        (Some(true), Some(true)) => Err(Code::BothCrc64AndMd5RangeHeaderPresent.into()),
        (Some(true), _) => Ok(Some(RANGE_MD5)),
        (_, Some(true)) => Ok(Some(RANGE_CRC64)),
        _ => Ok(None),
    }
}

fn described(status: u16, account: &Account, call: &Call, blob: &Blob) -> Result<Answer> {
    let entry = account.entry(&call.address)?;
    let mut description = Description::new(call).content(blob).copy(blob);
    if call.address.generation()? == Generation::Current {
        description = description.lease(entry.lease);
    }
    if call.operation == Operation::GetBlobProperties || call.since(2026, 10, 6) {
        description = description.tier(blob);
    }
    if call.context.options.kind.is_hierarchical() && call.since(2020, 6, 12) {
        description = description.permissions(blob);
    }
    // Content-MD5 is for the bytes that are sent, so a part has the blob's under another name.
    let headers = description.protection(blob).headers();
    let headers = headers.filter_map(|(name, value)| match (name, status) {
        ("content-md5", 206) => {
            (call.since(2016, 5, 31)).then_some(("x-ms-blob-content-md5", value))
        }
        _ => Some((name, value)),
    });
    let query = &call.address.query;
    let is_service_sas = query.get("sig").is_some() && query.get("ss").is_none();
    let overrides = OVERRIDES.into_iter().filter(|_| is_service_sas);
    let is_current = blob.version_id.as_ref().filter(|id| entry.is_current(id));
    Ok(Answer::new(status)
        .headers(headers)
        .headers(overrides.filter_map(|(field, name)| Some((name, query.get(field)?))))
        .headers(metadata_headers(&blob.metadata))
        .header("accept-ranges", "bytes")
        .optional("x-ms-version-id", blob.version_id.as_ref())
        .optional("x-ms-is-current-version", is_current.map(|_| true)))
}

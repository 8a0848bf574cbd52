//! Copy sources. The endpoint makes no connection, so only its own blobs can be one.

use bytes::Bytes;
use http::{HeaderMap, HeaderName, Uri};

use super::integrity::{self, Checksum};
use super::{conditions, encryption, tag_filter, target};
use crate::builtin::auth;
use crate::builtin::store::{Account, Blob};
use crate::builtin::wire::{Address, Call, Code, Error, Result};
use crate::protocol::operation::{Level, Operation};
use crate::protocol::range::ByteRange;

const HEADER: &str = "x-ms-copy-source";
const MAX_URL_BYTES: usize = 2048;

pub struct Source {
    pub address: Address,
    pub blob: Blob,
    /// Without its signature, as the destination's properties show it.
    pub url: String,
}

impl Source {
    /// Checks the URL, its credential and the source conditions.
    pub fn open(account: &Account, call: &Call) -> Result<Self> {
        call.require_empty_body()?;
        let url = call.required(HEADER, Some)?;
        let key_headers = key_headers(call);
        let read = Call {
            operation: Operation::GetBlob,
            address: locate(call, url)?,
            headers: &key_headers,
            body: Bytes::new(),
            ..*call
        };
        // The credential of a Copy Blob, unless it is a SAS, reaches the account's other blobs.
        let is_direct = call.operation == Operation::CopyBlob
            && [call, &read].map(|call| call.address.query.get("sig")) == [None; 2];
        let blob = match is_direct {
            true => find(account, call, &read)?,
            false => authorize(account, call, &read, copies_tags(call)?)
                .and_then(|()| find(account, call, &read))
                .map_err(|error| unreadable(call, error))?,
        };
        if blob.pending_copy().is_some() {
            return Err(Code::PendingCopyOperation.into());
        }
        conditions::check_source(call, blob.modified)?;
        tag_filter::check(call, "x-ms-source-if-tags", Some(&blob.tags))?;
        Ok(Self {
            address: read.address,
            blob: blob.clone(),
            url: without_signature(url),
        })
    }

    /// The bytes in `x-ms-source-range`, or all, checked against the source checksum.
    pub fn read(&self, call: &Call, limit: u64) -> Result<(Bytes, Checksum)> {
        let size = self.blob.content.size();
        let range = match range(call)? {
            None => 0..size,
            Some(ByteRange { first, last }) => match last.map(|last| last + 1) {
                Some(end) if end - first > limit => return Err(Error::too_large(limit)),
                _ if first >= size => return Err(unreadable(call, Code::InvalidRange.into())),
                end => first..end.unwrap_or(size).min(size),
            },
        };
        if range.end - range.start > limit {
            return Err(Error::too_large(limit));
        }
        let bytes = self.blob.content.read(call.context, range)?;
        let checksum = integrity::check_source(call, &bytes)?;
        Ok((bytes, checksum))
    }
}

/// The refusal of a copy whose source could not be read.
pub fn unreadable(call: &Call, cause: Error) -> Error {
    let (status, code) = (cause.status, cause.code.name());
    let error = cause.of_copy_source();
    match call.since(2024, 8, 4) {
        true => error
            .detail("CopySourceStatusCode", status)
            .detail("CopySourceErrorCode", &code)
            .detail(
                "CopySourceErrorMessage",
                format!("Reading the source gave {code}."),
            ),
        false => error,
    }
}

/// The source's customer-provided key, as a read of the source would carry it.
fn key_headers(call: &Call) -> HeaderMap {
    let header = |name: &'static str| {
        let value = call.headers.get(name.replace("x-ms-", "x-ms-source-"))?;
        Some((HeaderName::from_static(name), value.clone()))
    };
    let names = encryption::KEY_HEADERS.into_iter();
    names
        .filter(|_| call.since(2026, 4, 6))
        .filter_map(header)
        .collect()
}

pub fn copies_tags(call: &Call) -> Result<bool> {
    let option = call.choice("x-ms-copy-source-tag-option", &["REPLACE", "COPY"])?;
    Ok(option == Some("COPY"))
}

fn range(call: &Call) -> Result<Option<ByteRange>> {
    call.parsed("x-ms-source-range", ByteRange::parse_header)
}

/// The bytes of a block or of pages, from the request's copy source if it has one, or else its body.
pub fn payload(account: &Account, call: &Call, limit: u64) -> Result<(Bytes, Vec<Checksum>)> {
    let (bytes, checksum) = if call.headers.contains_key(HEADER) {
        Source::open(account, call)?.read(call, limit)?
    } else if call.body.len() as u64 > limit {
        return Err(Error::too_large(limit));
    } else {
        (call.body.clone(), integrity::check_body(call)?)
    };
    if bytes.is_empty() {
        return Err(call.invalid("Content-Length"));
    }
    let checksums = integrity::receipt(call, checksum, &bytes);
    Ok((call.context.meter.keep(bytes)?, checksums))
}

fn locate(call: &Call, url: &str) -> Result<Address> {
    let malformed = || invalid_url(call, HEADER);
    let uri = url
        .parse::<Uri>()
        .ok()
        .filter(|_| url.len() <= MAX_URL_BYTES);
    let uri = uri.ok_or_else(malformed)?;
    let is_own = match (uri.scheme_str(), uri.authority()) {
        (Some("http" | "https"), Some(authority)) => *authority == *call.host,
        (None, None) if !call.since(2012, 2, 12) => true,
        _ => return Err(malformed()),
    };
    let address = Address::parse(call.context.options, call.host, &uri)
        .ok()
        .filter(|_| is_own);
    match address {
        Some(address) if address.level == Level::Blob => Ok(address),
        _ if call.operation == Operation::IncrementalCopyBlob => {
            Err(Code::InvalidSourceBlobUrl.into())
        }
        Some(_) => Err(malformed()),
        None => Err(Code::CannotVerifyCopySource
            .because("The built-in endpoint copies only from its own account and host.")),
    }
}

fn authorize(account: &Account, call: &Call, read: &Call, reads_tags: bool) -> Result<()> {
    // The request's own token reaches the account's other blobs. Its key does not.
    let own_token = call.header("authorization").filter(|text| {
        text.starts_with("Bearer ") && call.operation != Operation::IncrementalCopyBlob
    });
    let authorization = call.header("x-ms-copy-source-authorization").or(own_token);
    if reads_tags {
        let read_tags = Call {
            operation: Operation::GetBlobTags,
            ..read.clone()
        };
        auth::authorize_without_key(account, &read_tags, authorization)?;
    }
    auth::authorize_without_key(account, read, authorization)
}

fn find<'a>(account: &'a Account, call: &Call, read: &Call) -> Result<&'a Blob> {
    let blob = account.blob(&read.address)?;
    // Copying an archived blob to an online tier is a way to rehydrate it.
    let rehydrates = call.operation == Operation::CopyBlob
        && blob.is_archived()
        && call.header(super::tiers::HEADER).is_some();
    if !rehydrates {
        target::check_state(read, blob)?;
    }
    blob.encryption.check_read(read)?;
    Ok(blob)
}

/// Like `Call::invalid`, but it does not repeat a signature in the response.
pub fn invalid_url(call: &Call, header: &str) -> Error {
    let url = without_signature(call.header(header).unwrap_or_default());
    call.invalid(header).detail("HeaderValue", url)
}

fn without_signature(url: &str) -> String {
    let Some((path, query)) = url.split_once('?') else {
        return url.to_owned();
    };
    let fields: Vec<_> = query
        .split('&')
        .filter(|f| !f.starts_with("sig="))
        .collect();
    format!("{path}?{}", fields.join("&"))
}

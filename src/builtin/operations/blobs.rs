//! Put Blob and Put Blob From URL.

use bytes::Bytes;

use super::{MIB, copies, pages};
use crate::builtin::rules::integrity::{self, Checksum};
use crate::builtin::rules::properties::new_blob;
use crate::builtin::rules::source::Source;
use crate::builtin::rules::target;
use crate::builtin::store::{Account, Blob, BlobType, Content};
use crate::builtin::wire::{Answer, Call, Code, Error, Result};
use crate::protocol::checksum::{crc64, md5};

const TYPE: &str = "x-ms-blob-type";
const MAX_FROM_URL_BYTES: u64 = 5000 * MIB;

pub fn put(account: &mut Account, call: &Call) -> Result<Answer> {
    let is_known = |kind: &BlobType| *kind != BlobType::Append || call.since(2015, 2, 21);
    let kind = call.required(TYPE, |text| BlobType::parse(text).filter(is_known))?;
    let size = match kind {
        BlobType::Page => pages::blob_size(call)?
            .ok_or_else(|| Code::MissingRequiredHeader.in_header(pages::BLOB_SIZE))?,
        _ => call.forbid(pages::BLOB_SIZE).map(|()| 0)?,
    };
    if kind == BlobType::Block {
        return put_block_blob(account, call);
    }
    call.require_empty_body()?;
    let mut blob = new_blob(account, call, kind, Content::zeros(size), [])?;
    if kind == BlobType::Page {
        blob.sequence_number = call.number("x-ms-blob-sequence-number")?.unwrap_or(0);
    }
    store(account, call, blob)
}

fn put_block_blob(account: &mut Account, call: &Call) -> Result<Answer> {
    let limit = match (call.since(2019, 12, 12), call.since(2016, 5, 31)) {
        (true, _) => 5000 * MIB,
        (_, true) => 256 * MIB,
        _ => 64 * MIB,
    };
    if call.body.len() as u64 > limit {
        return Err(Error::too_large(limit));
    }
    let checksums: [Checksum; 2] = match integrity::check_body(call)? {
        given @ ("content-md5", _) => [given, ("x-ms-content-crc64", crc64([&call.body]))],
        given => [("content-md5", md5([&call.body])), given],
    };
    let hash = checksums[0].1.as_str();
    // With no Content-MD5, the MD5 that is to be stored is checked in its place.
    if call.header("content-md5").is_none() {
        integrity::compare_md5(
            call,
            integrity::md5_header(call, "x-ms-blob-content-md5")?,
            hash,
        )?;
    }
    let keeps_hash = call.since(2012, 2, 12) || call.header("content-md5").is_some();
    let hash = keeps_hash.then_some(("content-md5", hash));
    let content = whole(call, call.body.clone())?;
    let blob = new_blob(account, call, BlobType::Block, content, hash)?;
    Ok(store(account, call, blob)?.headers(checksums))
}

pub fn put_from_url(account: &mut Account, call: &Call) -> Result<Answer> {
    call.required_choice(TYPE, &[BlobType::Block.name()])?;
    call.forbid("x-ms-source-range")?;
    let copies_properties = call.flag("x-ms-copy-source-blob-properties")? != Some(false);
    let source = Source::open(account, call)?;
    if source.blob.content.size() > MAX_FROM_URL_BYTES {
        return Err(copies::source_too_large(MAX_FROM_URL_BYTES));
    }
    let (bytes, checksum) = source.read(call, MAX_FROM_URL_BYTES)?;
    let checksums = integrity::receipt(call, checksum, &bytes);
    let hash = md5([&bytes]);
    integrity::compare_md5(call, integrity::md5_header(call, "content-md5")?, &hash)?;
    let inherited = source.blob.properties.iter().filter(|_| copies_properties);
    let inherited = inherited.chain([("content-md5", hash.as_str())]);
    let mut blob = new_blob(
        account,
        call,
        BlobType::Block,
        whole(call, bytes)?,
        inherited,
    )?;
    copies::take_source_tags(call, &source, &mut blob)?;
    Ok(store(account, call, blob)?.headers(checksums))
}

fn whole(call: &Call, bytes: Bytes) -> Result<Content> {
    let mut content = Content::default();
    content.append(call.context, None, call.context.meter.keep(bytes)?);
    Ok(content)
}

pub fn store(account: &mut Account, call: &Call, blob: Blob) -> Result<Answer> {
    let encryption = blob.encryption.clone();
    Ok(target::replace(account, call, 201, blob)?.headers(encryption.receipt()))
}

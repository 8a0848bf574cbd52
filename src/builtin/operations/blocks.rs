//! Put Block, Put Block From URL, Put Block List and Get Block List.

use std::collections::HashMap;

use bytes::Bytes;

use super::{MIB, blobs};
use crate::builtin::rules::encryption::Encryption;
use crate::builtin::rules::properties::new_blob;
use crate::builtin::rules::{integrity, source, target};
use crate::builtin::store::{Account, BlobType, Content, Entry};
use crate::builtin::wire::{Answer, Call, Code, Generation, Result, Xml};
use crate::protocol::checksum::crc64;
use crate::protocol::encoding::base64_decode;
use crate::protocol::operation::Operation;
use crate::protocol::xml::Element;

pub const MAX_COMMITTED: usize = 50_000;
const MAX_UNCOMMITTED: usize = 100_000;
const MAX_ID_BYTES: usize = 64;

pub fn stage(account: &mut Account, call: &Call) -> Result<Answer> {
    let (id, id_bytes) = call.address.required_parameter("blockid", |id| {
        Some((id, id_length(id).filter(|length| *length > 0)?))
    })?;
    if id_bytes > MAX_ID_BYTES {
        return Err(Code::OutOfRangeInput.because("A block id is at most 64 bytes."));
    }
    let (bytes, checksums) = source::payload(account, call, max_block_bytes(call))?;
    let encryption = Encryption::for_write(account, call)?;
    target::replaceable(account, call, BlobType::Block)?;
    // A new entry has no blocks, so none of the refusals below can leave it behind.
    let entry = account.entry_or_new(&call.address)?;
    entry.reuse_name(call.context, BlobType::Block);
    let staged = &mut entry.staged;
    if let Some(other) = staged.by_id.keys().next() {
        staged.encryption.require_same(&encryption)?;
        if id_length(other) != Some(id_bytes) {
            return Err(Code::InvalidBlobOrBlock.because("The block ids differ in length."));
        }
    }
    if staged.by_id.len() >= MAX_UNCOMMITTED && !staged.by_id.contains_key(id) {
        return Err(Code::BlockCountExceedsLimit.into());
    }
    staged.by_id.insert(id.to_owned(), bytes);
    staged.encryption = encryption;
    Ok(Answer::new(201)
        .headers(checksums)
        .headers(staged.encryption.receipt()))
}

fn id_length(id: &str) -> Option<usize> {
    base64_decode(id).map(|bytes| bytes.len())
}

fn max_block_bytes(call: &Call) -> u64 {
    let takes_huge_blocks = match call.operation {
        Operation::PutBlockFromUrl => call.since(2020, 4, 8),
        _ => call.since(2019, 12, 12),
    };
    match (takes_huge_blocks, call.since(2016, 5, 31)) {
        (true, _) => 4000 * MIB,
        (_, true) => 100 * MIB,
        _ => 4 * MIB,
    }
}

pub fn commit(account: &mut Account, call: &Call) -> Result<Answer> {
    let mut checksum = integrity::check_body(call)?;
    // At this version alone, Azure was recorded answering an MD5 with a CRC64.
    if call.since(2019, 2, 2) && !call.since(2019, 7, 7) {
        checksum = ("x-ms-content-crc64", crc64([&call.body]));
    }
    let list = Element::parse(&call.body).ok();
    let list = list.filter(|root| root.name == "BlockList");
    let list = list.ok_or(Code::InvalidXmlDocument)?.children;
    if list.len() > MAX_COMMITTED {
        return Err(Code::BlockListTooLong.into());
    }
    let mut blob = new_blob(account, call, BlobType::Block, Content::default(), [])?;
    target::replaceable(account, call, BlobType::Block)?;
    let no_entry = Entry::default();
    let entry = account.entry(&call.address).unwrap_or(&no_entry);
    blob.content = assemble(call, entry, &list, &blob.encryption)?;
    Ok(blobs::store(account, call, blob)?.headers([checksum]))
}

fn assemble(call: &Call, entry: &Entry, list: &[Element], key: &Encryption) -> Result<Content> {
    let committed = entry.current.iter().flat_map(|blob| {
        let blocks = blob.content.blocks();
        blocks.map(|(id, bytes)| (id, (bytes, &blob.encryption)))
    });
    let committed: HashMap<_, _> = committed.collect();
    let mut named_in = HashMap::new();
    let mut content = Content::default();
    for item in list {
        let id = item.text.trim();
        let staged = entry.staged.by_id.get(id);
        let staged = staged.map(|bytes| (bytes, &entry.staged.encryption));
        let block = match item.name.as_str() {
            "Committed" => committed.get(id).copied(),
            "Uncommitted" => staged,
            "Latest" => staged.or(committed.get(id).copied()),
            _ => return Err(Code::InvalidXmlDocument.into()),
        };
        let is_consistent = *named_in.entry(id).or_insert(&item.name) == &item.name;
        let block = block.filter(|_| is_consistent);
        let (bytes, encryption) = block.ok_or(Code::InvalidBlockList)?;
        encryption.require_same(key)?;
        content.append(call.context, Some(id), bytes.clone());
    }
    Ok(content)
}

pub fn list(account: &Account, call: &Call) -> Result<Answer> {
    let lists = call.address.parameter("blocklisttype", |text| {
        match text.to_ascii_lowercase().as_str() {
            "committed" => Some((true, false)),
            "uncommitted" => Some((false, true)),
            "all" => Some((true, true)),
            _ => None,
        }
    })?;
    let (lists_committed, lists_uncommitted) = lists.unwrap_or((true, false));
    let entry = account.entry(&call.address)?;
    let is_base = call.address.generation()? == Generation::Current;
    let blob = if is_base && entry.current.is_none() && !entry.staged.by_id.is_empty() {
        entry.lease.check_if_given(call)?;
        target::check_conditions(call, None)?;
        None
    } else {
        Some(target::readable(account, call)?)
    };
    let answer = match blob {
        None => Answer::new(200),
        Some(blob) if blob.kind == BlobType::Page => {
            return Err(Code::InvalidBlobType.with_status(400));
        }
        Some(blob) => {
            blob.require_kind(BlobType::Block)?;
            let answer = Answer::new(200).modified(blob.modified);
            answer.header("x-ms-blob-content-length", blob.content.size())
        }
    };
    Ok(answer.xml(Xml::document("BlockList", &[], |xml| {
        if lists_committed {
            let blocks = blob.iter().flat_map(|blob| blob.content.blocks());
            write_blocks(xml, "CommittedBlocks", blocks);
        }
        if lists_uncommitted {
            let blocks = entry.staged.by_id.iter().filter(|_| is_base);
            write_blocks(xml, "UncommittedBlocks", blocks.map(|(id, b)| (&**id, b)));
        }
    })))
}

fn write_blocks<'a>(xml: &mut Xml, name: &str, blocks: impl Iterator<Item = (&'a str, &'a Bytes)>) {
    xml.element(name, |xml| {
        for (id, bytes) in blocks {
            xml.element("Block", |xml| {
                xml.text("Name", id);
                xml.text("Size", bytes.len());
            });
        }
    });
}

//! Put Page, Put Page From URL and Get Page Ranges.

use std::ops::Range;

use bytes::Bytes;

use super::MIB;
use crate::builtin::rules::integrity::Checksum;
use crate::builtin::rules::{source, target};
use crate::builtin::store::{Account, Blob, BlobType, PageRange};
use crate::builtin::wire::{Address, Answer, Call, Code, Error, Generation, Result, Xml};
use crate::protocol::operation::Operation;
use crate::protocol::range::ByteRange;

pub const BLOB_SIZE: &str = "x-ms-blob-content-length";

const PAGE: u64 = 512;
const MAX_WRITE_BYTES: u64 = 4 * MIB;
const MAX_BLOB_BYTES: u64 = 8 << 40;
const MAX_LISTED_RANGES: usize = 10_000;

pub fn blob_size(call: &Call) -> Result<Option<u64>> {
    match call.number(BLOB_SIZE)? {
        Some(size) if !size.is_multiple_of(PAGE) => Err(call.invalid(BLOB_SIZE)),
        Some(size) if size > MAX_BLOB_BYTES => Err(Error::too_large(MAX_BLOB_BYTES)),
        size => Ok(size),
    }
}

pub fn put(account: &mut Account, call: &Call) -> Result<Answer> {
    let modes: &[_] = match call.operation {
        Operation::PutPage => &["update", "clear"],
        _ => &["update"],
    };
    let mode = call.required_choice("x-ms-page-write", modes)?;
    let range = call.required(call.range_header(), closed_range)?;
    if !range.start.is_multiple_of(PAGE) || !range.end.is_multiple_of(PAGE) {
        return Err(call.invalid(call.range_header()));
    }
    let (bytes, checksums) = match mode {
        "update" => Some(update(account, call, range.end - range.start)?).unzip(),
        _ => {
            call.require_empty_body()?;
            call.forbid("content-md5")?;
            (None, None)
        }
    };
    let blob = target::writable_with_key(account, call)?;
    blob.require_kind(BlobType::Page)?;
    check_sequence_number(call, blob.sequence_number)?;
    if range.end > blob.content.size() {
        return Err(Code::InvalidPageRange.into());
    }
    blob.content.write(call.context, range, bytes);
    blob.modified = call.now();
    Ok(Answer::new(201)
        .modified(blob.modified)
        .headers(checksums.unwrap_or_default())
        .headers(blob.encryption.receipt().filter(|_| mode == "update"))
        .header("x-ms-blob-sequence-number", blob.sequence_number))
}

fn closed_range(text: &str) -> Option<Range<u64>> {
    let range = ByteRange::parse_header(text)?;
    Some(range.first..range.last? + 1)
}

fn update(account: &Account, call: &Call, length: u64) -> Result<(Bytes, Vec<Checksum>)> {
    const SOURCE_RANGE: &str = "x-ms-source-range";
    if length > MAX_WRITE_BYTES {
        return Err(Error::too_large(MAX_WRITE_BYTES));
    }
    let is_from_url = call.operation == Operation::PutPageFromUrl;
    if is_from_url {
        let range = call.required(SOURCE_RANGE, closed_range)?;
        if range.end - range.start != length {
            return Err(call.invalid(SOURCE_RANGE));
        }
    }
    match source::payload(account, call, MAX_WRITE_BYTES)? {
        (bytes, checksums) if bytes.len() as u64 == length => Ok((bytes, checksums)),
        _ if is_from_url => Err(source::unreadable(call, Code::InvalidRange.into())),
        _ => Err(call.invalid("Content-Length")),
    }
}

fn check_sequence_number(call: &Call, actual: u64) -> Result<()> {
    // Azure's code for a negative number changed. For Put Page From URL only the old one is recorded.
    let has_new_code = call.operation == Operation::PutPage && call.since(2019, 12, 12);
    let bound = |name| match call.parsed(name, |text| text.parse::<i64>().ok())? {
        Some(..0) if has_new_code => Err(Code::InvalidInput.into()),
        _ => call.number(name),
    };
    let at_most = bound("x-ms-if-sequence-number-le")?;
    let below = bound("x-ms-if-sequence-number-lt")?;
    let exactly = bound("x-ms-if-sequence-number-eq")?;
    let holds = at_most.is_none_or(|bound| actual <= bound)
        && below.is_none_or(|bound| actual < bound)
        && exactly.is_none_or(|number| actual == number);
    match holds {
        true => Ok(()),
        false => Err(Code::SequenceNumberConditionNotMet.into()),
    }
}

pub fn ranges(account: &Account, call: &Call) -> Result<Answer> {
    let (address, range) = (&call.address, call.range());
    let is_paged = call.since(2020, 10, 2)
        && (address
            .query
            .get("maxresults")
            .or(address.query.get("marker")))
        .is_some();
    let blob = target::readable(account, call)?;
    blob.require_kind(BlobType::Page)?;
    let size = blob.content.size();
    let mut window = match range {
        None => 0..size,
        Some(range) if range.first >= size => return Err(Code::InvalidRange.into()),
        Some(ByteRange { first, last }) => {
            let end = last.map_or(size, |last| size.min(last + 1));
            first - first % PAGE..end.next_multiple_of(PAGE)
        }
    };
    let mut count = usize::MAX;
    if is_paged {
        let marker = address.parameter("marker", |text| text.parse::<u64>().ok())?;
        window.start = window.start.max(marker.unwrap_or(0));
        count = address.max_results(MAX_LISTED_RANGES)?;
    }
    let earlier = previous_snapshot(account, call, blob)?.map(|blob| &blob.content);
    let mut ranges = blob.content.page_ranges(window, earlier).into_iter();
    let list = Xml::document("PageList", &[], |xml| {
        for PageRange { bytes, is_cleared } in ranges.by_ref().take(count) {
            xml.element(
                if is_cleared {
                    "ClearRange"
                } else {
                    "PageRange"
                },
                |xml| {
                    xml.text("Start", bytes.start);
                    xml.text("End", bytes.end - 1);
                },
            );
        }
        if is_paged {
            let next = ranges.next().map(|range| range.bytes.start.to_string());
            xml.text("NextMarker", next.unwrap_or_default());
        }
    });
    Ok(Answer::new(200)
        .modified(blob.modified)
        .header(BLOB_SIZE, size)
        .xml(list))
}

fn previous_snapshot<'a>(
    account: &'a Account,
    call: &Call,
    blob: &Blob,
) -> Result<Option<&'a Blob>> {
    let Some(id) = previous_snapshot_id(call)? else {
        return Ok(None);
    };
    if !call.since(2015, 7, 8) {
        return Err(call.address.invalid_parameter("prevsnapshot"));
    }
    if matches!(call.address.generation()?, Generation::Snapshot(later) if later < id) {
        return Err(Code::PreviousSnapshotCannotBeNewer.into());
    }
    match account.entry(&call.address)?.snapshots.get(&id) {
        None => Err(Code::PreviousSnapshotNotFound.into()),
        Some(earlier) if earlier.origin != blob.origin => Err(Code::BlobOverwritten.into()),
        earlier => Ok(earlier),
    }
}

/// Azure has the header for managed disks. The model takes it for a snapshot of the same blob.
fn previous_snapshot_id(call: &Call) -> Result<Option<String>> {
    const HEADER: &str = "x-ms-previous-snapshot-url";
    let Some(url) = call.header(HEADER) else {
        return call.address.time_id("prevsnapshot");
    };
    let named = || {
        let earlier = Address::parse(call.context.options, call.host, &url.parse().ok()?).ok()?;
        let is_same =
            earlier.container == call.address.container && earlier.blob == call.address.blob;
        earlier.time_id("snapshot").ok()?.filter(|_| is_same)
    };
    named()
        .map(Some)
        .ok_or_else(|| source::invalid_url(call, HEADER))
}

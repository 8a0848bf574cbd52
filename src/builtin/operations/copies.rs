//! Copy Blob, Copy Blob From URL and Abort Copy Blob, and the progress of pending copies.

use std::time::Duration;

use uuid::Uuid;

use super::{MIB, incremental_copies};
use crate::builtin::rules::encryption::Encryption;
use crate::builtin::rules::source::{self, Source};
use crate::builtin::rules::{properties, tags, target, tiers};
use crate::builtin::store::{
    Account, Blob, BlobType, Clock, Content, CopyRecord, CopyStatus, PendingCopy, Stamp, Tier,
};
use crate::builtin::wire::{Answer, Call, Code, Context, Error, Generation, Result};
use crate::protocol::operation::Operation;
use crate::protocol::profile::Profile;

const SMALLEST_PENDING_BYTES: u64 = MIB;
const MAX_SYNCHRONOUS_BYTES: u64 = 256 * MIB;
/// How long a copy that nobody looks at stays pending.
const UNSEEN_DURATION: Duration = Duration::from_secs(5);

pub fn copy(account: &mut Account, call: &Call) -> Result<Answer> {
    let source = Source::open(account, call)?;
    let mut blob = duplicate(account, call, &source)?;
    target::replaceable(account, call, blob.kind)?;
    if !call.since(2012, 2, 12) {
        blob.copy = None;
        return target::replace(account, call, 201, blob);
    }
    check_destination(account, call, &source)?;
    blob.is_sealed = match call.flag("x-ms-seal-blob")? {
        Some(_) if blob.kind != BlobType::Append => return Err(call.invalid("x-ms-seal-blob")),
        seal => seal.unwrap_or(source.blob.is_sealed),
    };
    if source.blob.is_archived() {
        let online = blob.tier.take_if(|tier| tier.name != Tier::ARCHIVE);
        blob.tier = Some(tiers::rehydrating(call, online.ok_or(Code::BlobArchived)?)?);
    }
    let (from, to) = (&source.address, &call.address);
    let is_onto_itself = (&from.container, &from.blob) == (&to.container, &to.blob)
        && from.generation()? == Generation::Current;
    let size = blob.content.size();
    if size < SMALLEST_PENDING_BYTES || is_onto_itself {
        blob.end_copy(CopyStatus::Success, call.now());
        return accept(account, call, blob);
    }
    blob.content = Content::zeros(if blob.kind == BlobType::Page { size } else { 0 });
    let id = blob.copy.as_ref().map(|copy| copy.id).unwrap_or_default();
    let answer = accept(account, call, blob)?;
    enqueue(account, call, id, source);
    Ok(answer)
}

fn check_destination(account: &Account, call: &Call, source: &Source) -> Result<()> {
    let Ok(entry) = account.entry(&call.address) else {
        return Ok(());
    };
    // Only a copy that may go on after the answer could outlast the lease.
    let is_fixed = entry.lease.state(call.now().time).is_locked() && !entry.lease.is_infinite();
    if is_fixed && call.operation == Operation::CopyBlob {
        return Err(Code::InfiniteLeaseDurationRequired.into());
    }
    let is_premium = call.context.options.kind == Profile::Premium;
    let is_snapshot = matches!(source.address.generation()?, Generation::Snapshot(_));
    match is_premium && is_snapshot && !entry.snapshots.is_empty() {
        true => Err(Code::SnapshotsPresent.into()),
        false => Ok(()),
    }
}

pub fn copy_from_url(account: &mut Account, call: &Call) -> Result<Answer> {
    call.flag("x-ms-requires-sync")?;
    call.forbid("x-ms-source-range")?;
    let source = Source::open(account, call)?;
    if source.blob.kind != BlobType::Block {
        return Err(unfit_source("The source is no block blob.".to_owned()));
    }
    if source.blob.content.size() > MAX_SYNCHRONOUS_BYTES {
        return Err(source_too_large(MAX_SYNCHRONOUS_BYTES));
    }
    let (_, checksum) = source.read(call, MAX_SYNCHRONOUS_BYTES)?;
    let mut blob = duplicate(account, call, &source)?;
    take_source_tags(call, &source, &mut blob)?;
    target::replaceable(account, call, blob.kind)?;
    check_destination(account, call, &source)?;
    blob.end_copy(CopyStatus::Success, call.now());
    let encryption = blob.encryption.clone();
    Ok(accept(account, call, blob)?
        .headers([checksum])
        .headers(encryption.receipt().filter(|_| call.since(2020, 12, 6))))
}

pub fn source_too_large(limit: u64) -> Error {
    unfit_source(format!("The source is over {limit} bytes."))
}

fn unfit_source(reason: String) -> Error {
    let mut error = Code::CannotVerifyCopySource.because(reason);
    error.status = 409;
    error
}

pub fn take_source_tags(call: &Call, source: &Source, blob: &mut Blob) -> Result<()> {
    if source::copies_tags(call)? {
        if call.header("x-ms-tags").is_some() {
            return Err(Code::InvalidInput.with_status(409));
        }
        blob.tags = source.blob.tags.clone();
    }
    Ok(())
}

fn duplicate(account: &Account, call: &Call, source: &Source) -> Result<Blob> {
    let original = &source.blob;
    Ok(Blob {
        properties: original.properties.clone(),
        metadata: properties::metadata(call)?.or(&original.metadata),
        tags: tags::from_header(call)?,
        encryption: Encryption::for_write(account, call)?,
        sequence_number: original.sequence_number,
        tier: tiers::for_new_blob(call, original.kind, original.content.size())?,
        copy: Some(record(source)),
        ..Blob::new(call.context, original.kind, original.content.clone())
    })
}

pub fn record(source: &Source) -> CopyRecord {
    CopyRecord {
        id: Uuid::new_v4(),
        source_url: source.url.clone(),
        size: source.blob.content.size(),
        status: CopyStatus::Pending,
        ended: None,
    }
}

pub fn copy_headers(copy: &CopyRecord) -> [(&'static str, String); 2] {
    [
        ("x-ms-copy-id", copy.id.to_string()),
        ("x-ms-copy-status", copy.status.name().to_owned()),
    ]
}

fn accept(account: &mut Account, call: &Call, blob: Blob) -> Result<Answer> {
    let headers = blob.copy.as_ref().map(copy_headers).into_iter().flatten();
    Ok(target::replace(account, call, 202, blob)?.headers(headers))
}

pub fn abort(account: &mut Account, call: &Call) -> Result<Answer> {
    call.required_choice("x-ms-copy-action", &["abort"])?;
    let id = (call.address).required_parameter("copyid", |text| Uuid::try_parse(text).ok())?;
    let blob = target::writable(account, call)?;
    if blob.pending_copy().ok_or(Code::NoPendingCopyOperation)?.id != id {
        return Err(Code::CopyIdMismatch.into());
    }
    give_up(blob, CopyStatus::Aborted, call.now());
    account.pending_copies.retain(|copy| copy.id != id);
    Ok(Answer::new(204))
}

/// The destination of incremental copies keeps what the earlier ones brought.
fn give_up(blob: &mut Blob, status: CopyStatus, now: Stamp) {
    blob.end_copy(status, now);
    if blob.incremental.is_none() {
        blob.content = Content::default();
    }
}

pub fn enqueue(account: &mut Account, call: &Call, id: Uuid, source: Source) {
    account.pending_copies.push(PendingCopy {
        source: source.address,
        source_modified: source.blob.modified,
        content: source.blob.content,
        destination: call.address.clone(),
        id,
        started: call.now().time,
        was_seen: false,
    });
}

pub fn mark_seen(account: &mut Account, id: Uuid) {
    let copies = account.pending_copies.iter_mut();
    copies
        .filter(|copy| copy.id == id)
        .for_each(|copy| copy.was_seen = true);
}

/// Ends the copies that are due. A client that has not looked yet can count on aborting in time.
pub fn settle(account: &mut Account, clock: &mut Clock, context: Context) {
    let has_lasted = |copy: &PendingCopy, time| copy.started.plus(time) <= context.now.time;
    let is_due = |copy: &mut PendingCopy| {
        has_lasted(copy, context.options.copy_duration)
            && (copy.was_seen || has_lasted(copy, UNSEEN_DURATION))
    };
    let due: Vec<_> = account.pending_copies.extract_if(.., is_due).collect();
    for copy in due {
        finish(account, copy, clock.stamp());
    }
}

fn finish(account: &mut Account, copy: PendingCopy, now: Stamp) {
    let source = account.blob(&copy.source);
    let is_source_intact = source.is_ok_and(|source| source.modified == copy.source_modified);
    let Ok(entry) = account.entry_mut(&copy.destination) else {
        return;
    };
    let awaits_copy = |blob: &&mut Blob| blob.pending_copy().is_some_and(|c| c.id == copy.id);
    let Some(blob) = entry.current.as_mut().filter(awaits_copy) else {
        return;
    };
    if !is_source_intact {
        return give_up(blob, CopyStatus::Failed, now);
    }
    blob.content = copy.content;
    blob.end_copy(CopyStatus::Success, now);
    incremental_copies::snapshot_if_incremental(entry, &copy.source, now);
}

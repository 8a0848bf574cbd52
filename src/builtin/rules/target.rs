//! Finds the blob that a request is for, and checks that its state allows the request.

use super::encryption::Encryption;
use super::lease::Lease;
use super::{conditions, tag_filter, tiers};
use crate::builtin::store::blob::Protection;
use crate::builtin::store::{Account, Blob, BlobType, StagedBlocks};
use crate::builtin::wire::{Answer, Call, Code, Generation, Result};
use crate::protocol::operation::Operation::*;

pub fn readable<'a>(account: &'a Account, call: &Call) -> Result<&'a Blob> {
    let blob = account.blob(&call.address)?;
    check_state(call, blob)?;
    lease_of(account, call).check_if_given(call)?;
    check_conditions(call, Some(blob))?;
    Ok(blob)
}

/// The blob that a request changes in place.
pub fn writable<'a>(account: &'a mut Account, call: &Call) -> Result<&'a mut Blob> {
    let blob = account.blob(&call.address)?;
    check_state(call, blob)?;
    lease_of(account, call).check_write(call)?;
    check_conditions(call, Some(blob))?;
    account.blob_mut(&call.address)
}

/// The same, for a request that adds to what is encrypted.
pub fn writable_with_key<'a>(account: &'a mut Account, call: &Call) -> Result<&'a mut Blob> {
    let encryption = Encryption::for_write(account, call)?;
    let blob = writable(account, call)?;
    blob.encryption.require_same(&encryption)?;
    Ok(blob)
}

/// The blob, if any, whose place a new one of that type may take.
pub fn replaceable<'a>(
    account: &'a Account,
    call: &Call,
    kind: BlobType,
) -> Result<Option<&'a Blob>> {
    let entry = account
        .container(&call.address)?
        .entries
        .get(&call.address.blob);
    let blob = entry.and_then(|entry| entry.current.as_ref());
    blob.map(|blob| check_state(call, blob)).transpose()?;
    if blob.is_some() || call.since(2013, 8, 15) {
        lease_of(account, call).check_write(call)?;
    }
    check_conditions(call, blob)?;
    let is_staged = is_only_staged(account, call);
    if is_staged && call.operation == PutBlockList {
        conditions::check_staged(call)?;
    }
    let old_kind = blob.map(|blob| blob.kind);
    match old_kind.or(is_staged.then_some(BlobType::Block)) {
        Some(BlobType::Page) if call.operation == PutBlockList => {
            Err(Code::InvalidBlobType.with_status(400))
        }
        Some(old_kind) if old_kind != kind => Err(Code::InvalidBlobType.into()),
        _ => Ok(blob),
    }
}

/// Puts `blob` in the place of any that is there, whose lease and snapshots stay.
pub fn replace(account: &mut Account, call: &Call, status: u16, mut blob: Blob) -> Result<Answer> {
    blob.protection = Protection::of_new_blob(call)?;
    if let Some(old) = replaceable(account, call, blob.kind)? {
        if keeps_creation_time(call, blob.kind) {
            blob.created = old.created;
        }
        blob.tier = blob.tier.or(old.tier.clone());
    }
    let entry = account.entry_or_new(&call.address)?;
    entry.staged = StagedBlocks::default();
    entry.retain_overwritten(call.context);
    let blob = entry.replace(call.context, blob);
    Ok(Answer::new(status)
        .modified(blob.modified)
        .optional("x-ms-version-id", blob.version_id.as_ref()))
}

/// No page says which overwrites do. This is what the recordings show.
fn keeps_creation_time(call: &Call, kind: BlobType) -> bool {
    match call.operation {
        CopyBlob => true,
        CopyBlobFromUrl => false,
        _ => kind != BlobType::Page && !call.context.options.versioning,
    }
}

/// Whether the name has uncommitted blocks and no blob.
pub fn is_only_staged(account: &Account, call: &Call) -> bool {
    let entry = account.entry(&call.address);
    entry.is_ok_and(|entry| entry.current.is_none() && !entry.staged.by_id.is_empty())
}

/// Snapshots and versions have no lease of their own.
pub fn lease_of(account: &Account, call: &Call) -> Lease {
    match (account.entry(&call.address), call.address.generation()) {
        (Ok(entry), Ok(Generation::Current)) => entry.lease,
        _ => Lease::default(),
    }
}

pub fn check_conditions(call: &Call, blob: Option<&Blob>) -> Result<()> {
    let modified = blob.map(|blob| blob.modified);
    match (call.operation, modified) {
        (PutBlock | PutBlockFromUrl | AbortCopyBlob, _) => return Ok(()),
        (GetBlockList | SetBlobTier, _) => {}
        (GetBlobTags | SetBlobTags, _) if !call.since(2026, 2, 6) => {}
        (
            GetBlob | GetBlobMetadata | GetBlobProperties | GetBlobTags | GetPageRanges
            | QueryBlobContents,
            Some(modified),
        ) => {
            conditions::check_read(call, modified)?;
        }
        _ => conditions::check_write(call, modified)?,
    }
    tag_filter::check(call, "x-ms-if-tags", blob.map(|blob| &blob.tags))
}

pub fn check_state(call: &Call, blob: &Blob) -> Result<()> {
    let operation = call.operation;
    let is_about_blob = matches!(
        operation,
        GetBlobProperties
            | DeleteBlob
            | AbortCopyBlob
            | GetBlobTags
            | SetBlobImmutabilityPolicy
            | DeleteBlobImmutabilityPolicy
            | SetBlobLegalHold
    );
    // Azure does not list the pages of a blob while they are being copied.
    let suits_pending = matches!(
        operation,
        GetBlob | GetBlobMetadata | GetBlockList | QueryBlobContents
    );
    let is_base = call.address.generation()? == Generation::Current;
    let suits_incremental = matches!(operation, IncrementalCopyBlob | SetBlobTags | LeaseBlob);
    let suits_archived = matches!(
        operation,
        GetBlobMetadata | SetBlobTags | SetBlobTier | LeaseBlob
    ) || (operation == PutBlob && call.header(tiers::HEADER).is_some());
    let code = if blob.kind == BlobType::Append && !call.since(2015, 2, 21) {
        Code::FeatureVersionMismatch
    } else if is_about_blob {
        return Ok(());
    } else if blob.incremental.is_some() && is_base && !suits_incremental {
        Code::OperationNotAllowedOnIncrementalCopyBlob
    } else if blob.pending_copy().is_some() && !suits_pending {
        Code::PendingCopyOperation
    } else if blob.is_archived() && !suits_archived {
        Code::BlobArchived
    } else {
        return Ok(());
    };
    Err(code.into())
}

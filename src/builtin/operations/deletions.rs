//! Delete Blob and Undelete Blob.

use crate::builtin::rules::lease::Lease;
use crate::builtin::rules::target;
use crate::builtin::store::{Account, Blob, StagedBlocks};
use crate::builtin::wire::{Answer, Call, Code, Generation, Result};
use crate::protocol::time::Timestamp;

pub fn delete(account: &mut Account, call: &Call) -> Result<Answer> {
    let snapshots = call.choice("x-ms-delete-snapshots", &["include", "only"])?;
    let generation = call.address.generation()?;
    let permanent = |text: &str| text.eq_ignore_ascii_case("permanent").then_some(());
    if call.since(2020, 2, 10) && call.address.parameter("deletetype", permanent)?.is_some() {
        return delete_permanently(account, call);
    }
    let entry = account.entry(&call.address)?;
    let is_uncommitted = entry.current.is_none() && !entry.staged.by_id.is_empty();
    if is_uncommitted && generation == Generation::Current && call.since(2013, 8, 15) {
        entry.lease.check_write(call)?;
        target::check_conditions(call, None)?;
    } else {
        check_tier_conditions(call, target::writable(account, call)?)?;
    }
    let entry = account.entry_mut(&call.address)?;
    match (generation, snapshots) {
        (Generation::Snapshot(id), _) => entry.delete_snapshots(call.context, |other| other == id),
        (Generation::Version(id), _) if entry.is_current(&id) => {
            return Err(Code::OperationNotAllowedOnRootBlob.into());
        }
        (Generation::Version(id), _) => entry.delete_version(call.context, id),
        (_, None) if !entry.snapshots.is_empty() => return Err(Code::SnapshotsPresent.into()),
        (_, Some("only")) if entry.snapshots.is_empty() => return Err(Code::BlobNotFound.into()),
        (_, Some("only")) => entry.delete_snapshots(call.context, |_| true),
        _ => {
            entry.delete_current(call.context);
            entry.delete_snapshots(call.context, |_| true);
            entry.staged = StagedBlocks::default();
            entry.lease = Lease::default();
        }
    }
    deleted(account, call, !call.context.options.soft_delete)
}

fn delete_permanently(account: &mut Account, call: &Call) -> Result<Answer> {
    let is_allowed = account.service.allows_permanent_delete;
    let retained = &mut account.entry_mut(&call.address)?.retained;
    let removed = match call.address.generation()? {
        _ if !is_allowed => return Err(Code::PermanentDeleteIsOff.into()),
        Generation::Snapshot(id) => retained.snapshots.remove(&id),
        Generation::Version(id) => retained.versions.remove(&id),
        Generation::Current => None,
    };
    removed.ok_or(Code::BlobSnapshotNotSoftDeleted)?;
    deleted(account, call, true)
}

fn deleted(account: &mut Account, call: &Call, is_permanent: bool) -> Result<Answer> {
    if account.entry(&call.address)?.is_empty() {
        let container = account.container_mut(&call.address)?;
        container.entries.remove(&call.address.blob);
    }
    Ok(Answer::new(202).header("x-ms-delete-type-permanent", is_permanent))
}

/// A tier that was never set counts as set when the blob was created.
fn check_tier_conditions(call: &Call, blob: &Blob) -> Result<()> {
    let changed = blob.tier.as_ref().map_or(blob.created, |tier| tier.changed);
    let has_changed_since = |header| {
        let is_earlier = |time: Timestamp| time.unix_seconds() < changed.unix_seconds();
        call.parsed(header, |text| Timestamp::parse_http(text).map(is_earlier))
    };
    match (
        has_changed_since("x-ms-access-tier-if-modified-since")?,
        has_changed_since("x-ms-access-tier-if-unmodified-since")?,
    ) {
        (Some(false), _) | (_, Some(true)) => Err(Code::AccessTierChangeTimeConditionNotMet.into()),
        _ => Ok(()),
    }
}

pub fn undelete(account: &mut Account, call: &Call) -> Result<Answer> {
    account.entry_mut(&call.address)?.undelete();
    Ok(Answer::new(200))
}

//! What is refused before any blob is looked at.

use crate::builtin::store::BlobType;
use crate::builtin::wire::{Address, Call, Code, Error, Generation, Result};
use crate::protocol::container_name;
use crate::protocol::operation::Level;
use crate::protocol::operation::Operation::*;
use crate::protocol::profile::Profile;

const MAX_BLOB_NAME_CHARACTERS: usize = 1024;
const MAX_PATH_SEGMENTS: usize = 254;
const MAX_HIERARCHICAL_SEGMENTS: usize = 61;

pub fn check(call: &Call, is_put: bool) -> Result<()> {
    if is_put && call.header("content-length").is_none() {
        return Err(Code::MissingContentLengthHeader.into());
    }
    check_version(call)?;
    // A preflight is about the account's rules, whatever its URL names.
    if call.operation == PreflightBlobRequest {
        return Ok(());
    }
    call.address.check_snapshot_id()?;
    check_names(&call.address, call.context.options.kind)?;
    let seconds = |text: &str| text.parse::<u32>().ok();
    call.address.parameter("timeout", seconds)?;
    call.guid("x-ms-lease-id")?;
    check_generation(call)?;
    check_account_kind(call)?;
    // Leases stay possible in a full account: breaking one may be the way to make room.
    if is_put && !matches!(call.operation, LeaseBlob | LeaseContainer) {
        call.context.meter.require_room(call.body.len() as u64)?;
    }
    Ok(())
}

/// An older version does not know the header or parameter that picks the operation.
fn check_version(call: &Call) -> Result<()> {
    let is_premium = call.context.options.kind == Profile::Premium;
    if is_premium && !call.since(2014, 2, 14) {
        return Err(call.invalid("x-ms-version"));
    }
    match call.operation {
        operation if call.version >= operation.since() => Ok(()),
        CopyBlobFromUrl => Err(Code::UnsupportedHeader.in_header("x-ms-requires-sync")),
        PutBlobFromUrl | PutBlockFromUrl | PutPageFromUrl | AppendBlockFromUrl => {
            Err(Code::UnsupportedHeader.in_header("x-ms-copy-source"))
        }
        _ => Err(call.address.invalid_parameter("comp")),
    }
}

fn check_names(address: &Address, kind: Profile) -> Result<()> {
    let (container, blob) = (&address.container, &address.blob);
    if address.level == Level::Account {
        return Ok(());
    }
    let max_segments = match kind.is_hierarchical() {
        true => MAX_HIERARCHICAL_SEGMENTS,
        false => MAX_PATH_SEGMENTS,
    };
    if !container_name::LENGTH.contains(&container.len())
        || blob.chars().count() > MAX_BLOB_NAME_CHARACTERS
        || blob.split('/').count() > max_segments
        || (address.level == Level::Blob && blob.is_empty())
    {
        return Err(Code::OutOfRangeInput.because("A name is too long or too short."));
    }
    if !container_name::is_ordinary(container) {
        return Err(Code::InvalidResourceName.into());
    }
    match blob.chars().any(char::is_control) {
        true => {
            Err(Error::from(Code::InvalidUri).detail("UriPath", format!("/{container}/{blob}")))
        }
        false => Ok(()),
    }
}

/// Snapshots and versions are read-only, but for their tier and tags.
fn check_generation(call: &Call) -> Result<()> {
    let parameter = match call.address.generation()? {
        Generation::Current => return Ok(()),
        Generation::Snapshot(_) => "snapshot",
        Generation::Version(_) => "versionid",
    };
    match call.operation {
        GetBlob
        | GetBlobMetadata
        | GetBlobProperties
        | GetBlobTags
        | GetBlockList
        | GetPageRanges
        | GetAccountInformation
        | QueryBlobContents
        | SetBlobImmutabilityPolicy
        | DeleteBlobImmutabilityPolicy
        | SetBlobLegalHold => Ok(()),
        DeleteBlob if call.header("x-ms-delete-snapshots").is_none() => Ok(()),
        SetBlobTier if call.since(2019, 12, 12) => Ok(()),
        SetBlobTags if parameter == "versionid" || call.since(2020, 8, 4) => Ok(()),
        _ => {
            let error = call.address.invalid_parameter(parameter);
            Err(error.detail("Reason", "Only the base blob allows this operation."))
        }
    }
}

fn check_account_kind(call: &Call) -> Result<()> {
    let blob_type = match call.operation {
        PutBlob | PutBlobFromUrl => call.header("x-ms-blob-type").and_then(BlobType::parse),
        PutBlock | PutBlockFromUrl | PutBlockList | CopyBlobFromUrl => Some(BlobType::Block),
        _ => None,
    };
    let uses_tags =
        matches!(call.operation, GetBlobTags | SetBlobTags) || call.header("x-ms-tags").is_some();
    let takes_snapshot = matches!(call.operation, SnapshotBlob | IncrementalCopyBlob);
    let seals = call.operation == AppendBlobSeal || call.header("x-ms-seal-blob").is_some();
    let not_hierarchical = Code::FeatureNotYetSupportedForHierarchicalNamespaceAccounts;
    match call.context.options.kind {
        Profile::Premium if blob_type.is_some_and(|kind| kind != BlobType::Page) => {
            Err(Code::BlobTypeNotSupported.because("A premium account holds page blobs only."))
        }
        Profile::BlockBlob if blob_type == Some(BlobType::Page) => {
            Err(Code::BlobTypeNotSupported.because("This account holds no page blobs."))
        }
        kind if kind.is_hierarchical() && takes_snapshot => Err(not_hierarchical.with_status(409)),
        kind if kind.is_hierarchical()
            && (blob_type == Some(BlobType::Page) || uses_tags || seals) =>
        {
            Err(not_hierarchical.into())
        }
        _ => Ok(()),
    }
}

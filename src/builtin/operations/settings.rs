//! Set Blob Properties, Set Blob Metadata, Set Blob Tags and Set Blob Tier.

use super::pages;
use crate::builtin::rules::{integrity, properties, tags, target, tiers};
use crate::builtin::store::{Account, Blob, BlobType, Fields, Tier};
use crate::builtin::wire::{Answer, Call, Code, Generation, Result};

const SEQUENCE_NUMBER: &str = "x-ms-blob-sequence-number";
const SEQUENCE_ACTION: &str = "x-ms-sequence-number-action";

pub fn properties(account: &mut Account, call: &Call) -> Result<Answer> {
    let content_properties = properties::content_properties(call)?;
    let size = pages::blob_size(call)?;
    let blob = target::writable(account, call)?;
    let mut page_headers = [pages::BLOB_SIZE, SEQUENCE_ACTION, SEQUENCE_NUMBER].into_iter();
    let page_header = page_headers.find(|name| call.header(name).is_some());
    if let Some(name) = page_header.filter(|_| blob.kind != BlobType::Page) {
        return Err(call.invalid(name));
    }
    let sequence_number = next_sequence_number(call, blob.sequence_number)?;
    if let Some(size) = size {
        let capacity = blob.tier.as_ref().and_then(|t| tiers::capacity(t.name));
        if capacity.is_some_and(|capacity| size > capacity) {
            return Err(Code::ContentLengthLargerThanTierLimit.into());
        }
        blob.content.resize(call.context, size);
    }
    if page_header.is_none()
        || content_properties
            .iter()
            .any(|(_, value)| !value.is_empty())
    {
        blob.properties = Fields::new(call.context.meter, content_properties);
    }
    blob.sequence_number = sequence_number;
    blob.copy = None;
    blob.modified = call.now();
    Ok(Answer::new(200)
        .modified(blob.modified)
        .optional(SEQUENCE_NUMBER, blob.page_sequence_number()))
}

fn next_sequence_number(call: &Call, current: u64) -> Result<u64> {
    let action = call.choice(SEQUENCE_ACTION, &["max", "update", "increment"])?;
    match (action, call.number(SEQUENCE_NUMBER)?) {
        (None, None) => Ok(current),
        (None, Some(_)) => Err(Code::MissingRequiredHeader.in_header(SEQUENCE_ACTION)),
        (Some("increment"), Some(_)) => Err(call.invalid(SEQUENCE_NUMBER)),
        (Some("increment"), None) if current < i64::MAX as u64 => Ok(current + 1),
        (Some("increment"), None) => Err(Code::SequenceNumberIncrementTooLarge.into()),
        (Some("max"), Some(given)) => Ok(given.max(current)),
        (Some(_), Some(given)) => Ok(given),
        (Some(_), None) => Err(Code::MissingRequiredHeader.in_header(SEQUENCE_NUMBER)),
    }
}

pub fn metadata(account: &mut Account, call: &Call) -> Result<Answer> {
    let blob = Blob {
        metadata: properties::metadata(call)?,
        modified: call.now(),
        ..target::writable_with_key(account, call)?.clone()
    };
    let blob = account
        .entry_mut(&call.address)?
        .replace(call.context, blob);
    Ok(Answer::new(200)
        .modified(blob.modified)
        .headers(blob.encryption.receipt())
        .optional("x-ms-version-id", blob.version_id.as_ref()))
}

pub fn tags(account: &mut Account, call: &Call) -> Result<Answer> {
    integrity::check_body(call)?;
    let tags = tags::from_body(call)?;
    target::writable(account, call)?.tags = tags;
    Ok(Answer::new(204))
}

pub fn tier(account: &mut Account, call: &Call) -> Result<Answer> {
    let is_current = match call.address.generation()? {
        Generation::Version(id) => account.entry(&call.address)?.is_current(&id),
        generation => generation == Generation::Current,
    };
    let blob = target::writable(account, call)?;
    let wanted = tiers::for_new_blob(call, blob.kind, blob.content.size())?
        .ok_or_else(|| Code::MissingRequiredHeader.in_header(tiers::HEADER))?;
    let (status, tier) = match &blob.tier {
        Some(current) if tiers::capacity(current.name) > tiers::capacity(wanted.name) => {
            return Err(Code::CannotChangeToLowerTier.into());
        }
        Some(current) if let Some(rehydration) = current.rehydration => {
            if rehydration.to != wanted.name {
                return Err(Code::BlobBeingRehydrated.into());
            }
            // The priority can be raised, but not lowered.
            match rehydration.priority != "High" && call.since(2020, 6, 12) {
                true => (202, tiers::rehydrating(call, wanted)?),
                false => (202, current.clone()),
            }
        }
        _ if blob.is_archived() && wanted.name != Tier::ARCHIVE => {
            if !is_current {
                let reason = "A snapshot or an earlier version cannot be rehydrated.";
                return Err(Code::BlobOperationNotSupported.because(reason));
            }
            (202, tiers::rehydrating(call, wanted)?)
        }
        _ => (200, wanted),
    };
    blob.tier = Some(tier);
    Ok(Answer::new(status))
}

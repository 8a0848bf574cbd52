//! Access tiers: Hot to Archive for block blobs, and sizes for premium page blobs.

use crate::builtin::store::{BlobType, Rehydration, Tier};
use crate::builtin::wire::{Call, Code, Result};
use crate::protocol::operation::Operation;
use crate::protocol::profile::Profile;

pub const HEADER: &str = "x-ms-access-tier";

pub const SMART: &str = "Smart";

const STANDARD: [&str; 5] = ["Hot", "Cool", "Cold", SMART, Tier::ARCHIVE];
/// With the GiB that each holds.
const PREMIUM: [(&str, u64); 11] = [
    ("P4", 32),
    ("P6", 64),
    ("P10", 128),
    ("P15", 256),
    ("P20", 512),
    ("P30", 1 << 10),
    ("P40", 2 << 10),
    ("P50", 4 << 10),
    ("P60", 8 << 10),
    ("P70", 16 << 10),
    ("P80", 32 << 10),
];
const SMALLEST_INFERRED: usize = 2;

/// The tier that the request asks for, if a blob of that type and size can have it.
pub fn for_new_blob(call: &Call, kind: BlobType, size: u64) -> Result<Option<Tier>> {
    priority(call)?;
    let options = call.context.options;
    let is_premium = options.kind == Profile::Premium;
    let is_put_blob = call.operation == Operation::PutBlob;
    let is_known = |name: &&str| match capacity(name) {
        _ if options.kind.is_premium_block() => false,
        _ if options.zone_redundant && *name == Tier::ARCHIVE => false,
        Some(_) => is_premium || (kind == BlobType::Page && is_put_blob),
        None if *name == SMART => call.since(2026, 6, 6),
        None => *name != "Cold" || call.since(2021, 12, 2),
    };
    let names = STANDARD.into_iter().chain(PREMIUM.map(|(name, _)| name));
    let find = |text| {
        names
            .filter(is_known)
            .find(|n| n.eq_ignore_ascii_case(text))
    };
    let Some(name) = call.parsed(HEADER, find)? else {
        return Ok(None);
    };
    match (kind, capacity(name).filter(|_| is_premium)) {
        (BlobType::Page, Some(capacity)) if size > capacity => {
            Err(Code::BlobTierInadequateForContentLength.into())
        }
        (BlobType::Page, Some(_)) | (BlobType::Block, None) => Ok(Some(Tier {
            name,
            changed: call.now().time,
            rehydration: None,
        })),
        _ if is_put_blob => Err(Code::AccessTierNotSupportedForBlobType.into()),
        _ => Err(Code::InvalidBlobTier.into()),
    }
}

/// An archived blob that is on its way to the tier `to`.
pub fn rehydrating(call: &Call, to: Tier) -> Result<Tier> {
    let rehydration = Rehydration {
        to: to.name,
        priority: priority(call)?.unwrap_or("Standard"),
    };
    Ok(Tier {
        name: Tier::ARCHIVE,
        rehydration: Some(rehydration),
        ..to
    })
}

/// The tier of a blob that was never given one.
pub fn inferred(account: Profile, kind: BlobType, size: u64) -> Option<&'static str> {
    let holds_blob = |(_, gib): &&(&str, u64)| size <= gib << 30;
    match (account, kind) {
        (Profile::Premium, _) => Some(PREMIUM[SMALLEST_INFERRED..].iter().find(holds_blob)?.0),
        (_, BlobType::Block) if !account.is_premium_block() => Some("Hot"),
        _ => None,
    }
}

/// The bytes that a premium tier holds.
pub fn capacity(name: &str) -> Option<u64> {
    let tier = PREMIUM.iter().find(|(known, _)| *known == name);
    tier.map(|(_, gib)| gib << 30)
}

fn priority(call: &Call) -> Result<Option<&'static str>> {
    call.choice("x-ms-rehydrate-priority", &["Standard", "High"])
}

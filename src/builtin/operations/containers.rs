//! Creating and deleting a container, and its properties and metadata.

use std::collections::BTreeMap;

use uuid::Uuid;

use crate::builtin::rules::conditions;
use crate::builtin::rules::description::Description;
use crate::builtin::rules::encryption::ScopePolicy;
use crate::builtin::rules::lease::{Action, Lease};
use crate::builtin::rules::properties::{metadata, metadata_headers};
use crate::builtin::store::{Account, Container, DeletedContainer, PublicAccess};
use crate::builtin::wire::{Answer, Call, Code, Result};
use crate::protocol::profile::Profile;

const DELETION_SECONDS: i64 = 30;
const MAX_RETAINED_BYTES: u64 = 64 << 10;

pub fn create(account: &mut Account, call: &Call) -> Result<Answer> {
    let container = Container {
        modified: call.now(),
        metadata: metadata(call)?,
        public_access: public_access(call)?,
        policies: Vec::new(),
        scope_policy: ScopePolicy::of(call)?,
        lease: Lease::default(),
        entries: BTreeMap::new(),
    };
    require_unused(account, call)?;
    require_not_reserved(account, call)?;
    let name = call.address.container.clone();
    account.containers.insert(name, container);
    Ok(Answer::new(201).modified(call.now()))
}

pub fn require_unused(account: &Account, call: &Call) -> Result<()> {
    match account.containers.contains_key(&call.address.container) {
        true => Err(Code::ContainerAlreadyExists.into()),
        false => Ok(()),
    }
}

pub fn require_not_reserved(account: &Account, call: &Call) -> Result<()> {
    match is_being_deleted(account, call) {
        true => Err(Code::ContainerBeingDeleted.into()),
        false => Ok(()),
    }
}

fn is_being_deleted(account: &Account, call: &Call) -> bool {
    let until = account.reserved_names.get(&call.address.container);
    until.is_some_and(|until| call.now().time < *until)
}

pub fn delete(account: &mut Account, call: &Call) -> Result<Answer> {
    if is_being_deleted(account, call) {
        return Ok(Answer::new(202));
    }
    let container = account.container(&call.address)?;
    container.lease.check_write(call)?;
    conditions::check_container(call, container.modified)?;
    let (name, now) = (&call.address.container, call.now().time);
    // Azure lists a container as leased for as long as its deletion lasts.
    let (mut lease, id, seconds) = (Lease::default(), Uuid::new_v4(), Some(DELETION_SECONDS));
    drop(lease.apply(Action::Acquire { id, seconds }, now)?);
    if let Some(container) = account.containers.remove(name)
        && call.context.options.soft_delete
        && is_small(&container)
    {
        let key = format!("{name} {}", call.now().etag().replace("0x", "0"));
        let deleted = DeletedContainer {
            container: Container { lease, ..container },
            time: now,
        };
        account.deleted_containers.insert(key, deleted);
    }
    let reserved = &mut account.reserved_names;
    // Pruning now and then keeps a long run of deletions linear.
    if reserved.len().is_power_of_two() {
        reserved.retain(|_, until| now < *until);
    }
    reserved.insert(name.clone(), now.plus_seconds(DELETION_SECONDS));
    Ok(Answer::new(202))
}

pub fn properties(account: &Account, call: &Call) -> Result<Answer> {
    let container = account.container(&call.address)?;
    container.lease.check_if_given(call)?;
    Ok(Answer::new(200)
        .modified(container.modified)
        .headers(Description::new(call).container(container).headers())
        .headers(metadata_headers(&container.metadata)))
}

pub fn get_metadata(account: &Account, call: &Call) -> Result<Answer> {
    let container = account.container(&call.address)?;
    container.lease.check_if_given(call)?;
    Ok(Answer::new(200)
        .modified(container.modified)
        .headers(metadata_headers(&container.metadata)))
}

pub fn set_metadata(account: &mut Account, call: &Call) -> Result<Answer> {
    let metadata = metadata(call)?;
    modify(account, call, |container| container.metadata = metadata)
}

/// A container's lease guards only its deletion, so a change needs no id.
pub fn modify(
    account: &mut Account,
    call: &Call,
    change: impl FnOnce(&mut Container),
) -> Result<Answer> {
    let container = account.container_mut(&call.address)?;
    container.lease.check_if_given(call)?;
    conditions::check_container(call, container.modified)?;
    change(container);
    container.modified = call.now();
    Ok(Answer::new(200).modified(call.now()))
}

pub fn public_access(call: &Call) -> Result<PublicAccess> {
    const HEADER: &str = "x-ms-blob-public-access";
    let options = call.context.options;
    if options.kind == Profile::Premium {
        call.forbid(HEADER)?;
    }
    match call.choice(HEADER, &["blob", "container"])? {
        None => Ok(PublicAccess::Off),
        Some(_) if options.forbid_public_access => Err(Code::PublicAccessNotPermitted.into()),
        Some("blob") => Ok(PublicAccess::Blob),
        Some(_) => Ok(PublicAccess::Container),
    }
}

/// Only these are retained, or deleting containers would never make room.
fn is_small(container: &Container) -> bool {
    let sizes = container.entries.values().flat_map(|entry| {
        let earlier = entry
            .snapshots
            .values()
            .chain(entry.earlier_versions.values());
        let blobs = entry
            .current
            .iter()
            .chain(earlier)
            .map(|blob| blob.content.size());
        blobs.chain(entry.staged.by_id.values().map(|block| block.len() as u64))
    });
    sizes.fold(0, |sum: u64, size| sum.saturating_add(size.max(1024))) <= MAX_RETAINED_BYTES
}

//! The lock on an account's settings, and the backups of the changes made under it. Both are containers, which every run sees.
//!
//! A claim has a new name each time, and holds if a listing then shows no other. One fixed name would be
//! unusable for 30 s after each release. The backup of its Nth change is the metadata of `CLAIM-N`.
//! They are removed from last to first, so a backup counts only while all before it are there.

use std::collections::BTreeMap;
use std::time::Duration;

use miniz_oxide::{deflate, inflate};
use serde::{Deserialize, Serialize};

use super::change::{Change, by_name};
use super::document::ServiceProperties;
use crate::endpoint::housekeeping::Failure;
use crate::endpoint::housekeeping::leftovers::ListedContainer;
use crate::endpoint::housekeeping::names::{DIGITS, LOCK_PREFIX};
use crate::endpoint::transport::outgoing::Outgoing;
use crate::endpoint::{Target, create_marked_container, set_marked_metadata};
use crate::protocol::encoding::{base64_decode, base64_encode};
use crate::protocol::version::ApiVersion;

const MAX_BACKUP: usize = 4 << 20;

/// A claim that is on the account, with its backups.
#[derive(Default)]
pub struct Lock {
    pub claim: String,
    /// In the order in which they were made.
    pub containers: Vec<String>,
    /// Of the youngest.
    pub age: Duration,
    pub changes: Vec<Change>,
    /// Release 0.2.0 made it, and its one backup does not say what was written.
    pub is_of_old_release: bool,
}

/// Users' accounts keep this format. It is deflated, as metadata holds only 8 KiB.
#[derive(Serialize, Deserialize)]
struct Backup {
    version: ApiVersion,
    before: String,
    written: String,
    is_over: bool,
}

pub fn backup_name(claim: &str, earlier_changes: usize) -> String {
    format!("{claim}-{:05}", earlier_changes + 1)
}

fn with_backup(request: Outgoing, change: &Change) -> Outgoing {
    let sections = change.written.values().flatten().cloned().collect();
    let backup = Backup {
        version: change.version,
        before: change.before.to_xml(),
        written: ServiceProperties { sections }.to_xml(),
        is_over: change.is_over,
    };
    let json = serde_json::to_vec(&backup).unwrap_or_default();
    let packed = base64_encode(deflate::compress_to_vec(&json, 9));
    request.with("x-ms-meta-backup", packed)
}

fn read_backup(name: &str, container: &ListedContainer) -> Option<Change> {
    let packed = base64_decode(container.metadata("backup")?)?;
    let json = inflate::decompress_to_vec_with_limit(&packed, MAX_BACKUP).ok()?;
    let backup: Backup = serde_json::from_slice(&json).ok()?;
    Some(Change {
        container: name.to_owned(),
        version: backup.version,
        before: ServiceProperties::parse(backup.before.as_bytes())?,
        written: by_name(ServiceProperties::parse(backup.written.as_bytes())?.sections),
        is_over: backup.is_over,
        is_stored: true,
    })
}

fn read_old_backup(name: &str, container: &ListedContainer) -> Option<Change> {
    Some(Change {
        container: name.to_owned(),
        version: container.metadata("version")?.parse().ok()?,
        before: ServiceProperties::parse(&base64_decode(container.metadata("settings")?)?)?,
        written: BTreeMap::new(),
        is_over: true,
        is_stored: true,
    })
}

impl Lock {
    pub fn has_open_change(&self) -> bool {
        self.changes.iter().any(|change| !change.is_over)
    }

    fn add(&mut self, name: String, container: &ListedContainer, age: Duration) {
        let follows_all = self.containers.len() == self.changes.len() + 1
            && self.containers[0] == self.claim
            && name == backup_name(&self.claim, self.changes.len());
        if let Some(change) = read_old_backup(&name, container) {
            (self.changes, self.is_of_old_release) = (vec![change], true);
        } else if follows_all {
            self.changes.extend(read_backup(&name, container));
        }
        self.age = self.age.min(age);
        self.containers.push(name);
    }
}

impl Target {
    pub async fn find_locks(&self, version: ApiVersion) -> Result<Vec<Lock>, Failure> {
        let mut locks = BTreeMap::new();
        for (name, container) in self.list_containers(LOCK_PREFIX, version).await? {
            let Some(age) = container.age_if_marked(self.now()) else {
                continue;
            };
            let claim = format!("{name:.0$}", LOCK_PREFIX.len() + DIGITS);
            let lock = locks.entry(claim.clone()).or_insert(Lock {
                claim,
                age,
                ..Lock::default()
            });
            lock.add(name, &container, age);
        }
        Ok(locks.into_values().collect())
    }

    /// To be called before the change is sent.
    pub async fn store_backup(&self, change: &Change) -> Result<(), Failure> {
        let request = create_marked_container(&change.container, change.version);
        self.create_own(&with_backup(request, change)).await
    }

    /// Notes that the change is over. Where that fails, the backup only stays for longer than it must.
    pub async fn update_backup(&self, change: &mut Change) {
        let request = set_marked_metadata(&change.container, change.version);
        change.is_stored = self.require(&with_backup(request, change)).await.is_ok();
    }
}

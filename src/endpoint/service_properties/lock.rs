//! The lock on an account's settings, and their backup. Both are kept on the account, where every run sees them.
//!
//! A claim is a container with a random name, and holds if a listing then shows no other. One fixed name
//! would be unusable for 30 s after each release. The backup is the metadata of a second container.

use std::time::Duration;

use super::service_properties::{Failure, ServiceProperties};
use super::{Target, TargetError, create_marked_container};
use crate::protocol::encoding::{base64_decode, base64_encode};
use crate::protocol::version::ApiVersion;
use crate::protocol::xml::Element;

const PREFIX: &str = "blobspec-settings-";
const BACKUP_SUFFIX: &str = "-saved";

#[derive(Clone, Debug)]
pub struct Backup {
    pub properties: ServiceProperties,
    /// At which they were read.
    pub version: ApiVersion,
}

/// A claim or a backup that is on the account.
pub struct Found {
    pub name: String,
    pub age: Duration,
    pub backup: Option<Backup>,
}

pub struct Claim(String);

impl Claim {
    pub fn random() -> Self {
        Self(format!(
            "{PREFIX}{}",
            &uuid::Uuid::new_v4().simple().to_string()[..12]
        ))
    }

    pub fn name(&self) -> &str {
        &self.0
    }

    pub fn backup_name(&self) -> String {
        format!("{}{BACKUP_SUFFIX}", self.0)
    }
}

fn read_backup(container: &Element) -> Option<Backup> {
    let metadata = container.child("Metadata")?;
    Some(Backup {
        properties: ServiceProperties::parse(&base64_decode(metadata.child_text("settings")?)?)?,
        version: metadata.child_text("version")?.parse().ok()?,
    })
}

/// After a 500 the first try may have made the container, whose name nobody else has.
fn created(answer: Result<Vec<u8>, Failure>) -> Result<(), Failure> {
    match answer {
        Err(failure) if failure.status != Some(409) => Err(failure),
        _ => Ok(()),
    }
}

impl Target {
    /// Sorted by name, so a claim comes before its backup.
    pub async fn find_settings_locks(
        &self,
        version: ApiVersion,
    ) -> Result<Vec<Found>, TargetError> {
        let containers = self.list_containers(PREFIX, version).await?;
        let found = containers.into_iter().filter_map(|(name, container)| {
            Some(Found {
                name,
                age: self.age_if_marked(&container)?,
                backup: read_backup(&container),
            })
        });
        Ok(found.collect())
    }

    pub async fn stake(&self, claim: &Claim, version: ApiVersion) -> Result<(), Failure> {
        created(
            self.require(&create_marked_container(claim.name(), version))
                .await,
        )
    }

    pub async fn store_backup(&self, claim: &Claim, backup: &Backup) -> Result<(), Failure> {
        let request = create_marked_container(&claim.backup_name(), backup.version)
            .with(
                "x-ms-meta-settings",
                base64_encode(backup.properties.to_xml()),
            )
            .with("x-ms-meta-version", backup.version);
        created(self.require(&request).await)
    }

    /// Returns what it sent.
    pub async fn put_back(&self, backup: &Backup) -> Result<ServiceProperties, Failure> {
        let current = self.service_properties(backup.version).await?;
        let undoing = backup.properties.undoing(&current);
        self.set_service_properties(&undoing, backup.version)
            .await?;
        Ok(undoing)
    }
}

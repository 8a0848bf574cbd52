//! The properties of a blob or container, which reads give as headers and listings as elements.

use super::lease::{Lease, State};
use super::tiers;
use crate::builtin::store::blob::{Policy, Protection};
use crate::builtin::store::{Blob, BlobType, Container, CopyStatus, PublicAccess, RETENTION_DAYS};
use crate::builtin::wire::{Call, Xml, has_header};
use crate::protocol::account::ACCOUNT_SCOPE;
use crate::protocol::time::Timestamp;

const SOURCE_CHANGED: &str = "412 SourceConditionNotMet \"The source changed during the copy.\"";

/// Each method adds one group of properties.
pub struct Description<'a> {
    call: &'a Call<'a>,
    properties: Vec<Property>,
}

struct Property {
    header: &'static str,
    element: &'static str,
    /// One that is not set has no header, and an empty element.
    value: Option<String>,
}

impl<'a> Description<'a> {
    pub fn new(call: &'a Call<'a>) -> Self {
        let properties = Vec::with_capacity(24);
        Self { call, properties }
    }

    pub fn headers(self) -> impl Iterator<Item = (&'static str, String)> + use<> {
        let properties = self.properties.into_iter();
        let shown = properties.filter(|property| !property.header.is_empty());
        shown.filter_map(|property| Some((property.header, property.value?)))
    }

    pub fn write(&self, xml: &mut Xml) {
        let is_known = |property: &&Property| has_header(self.call.version, property.header);
        for property in self.properties.iter().filter(is_known) {
            if !property.element.is_empty() {
                xml.text(
                    property.element,
                    property.value.as_deref().unwrap_or_default(),
                );
            }
        }
    }

    pub fn container(self, container: &Container) -> Self {
        let public_access = match container.public_access {
            _ if !self.call.since(2016, 5, 31) => None,
            PublicAccess::Off => None,
            PublicAccess::Blob => Some("blob"),
            PublicAccess::Container => Some("container"),
        };
        let policy = container.scope_policy.as_ref();
        let scope = policy
            .and_then(|p| p.default.scope())
            .unwrap_or(ACCOUNT_SCOPE);
        let denies = policy.is_some_and(|policy| policy.denies_override);
        let has_immutable_storage = self.call.context.options.immutable_storage;
        self.lease(container.lease)
            .maybe("x-ms-blob-public-access", "PublicAccess", public_access)
            .add(
                "x-ms-default-encryption-scope",
                "DefaultEncryptionScope",
                scope,
            )
            .add(
                "x-ms-deny-encryption-scope-override",
                "DenyEncryptionScopeOverride",
                denies,
            )
            .add(
                "x-ms-has-immutability-policy",
                "HasImmutabilityPolicy",
                false,
            )
            .add("x-ms-has-legal-hold", "HasLegalHold", false)
            .add(
                "x-ms-immutable-storage-with-versioning-enabled",
                "ImmutableStorageWithVersioningEnabled",
                has_immutable_storage,
            )
    }

    pub fn content(self, blob: &Blob) -> Self {
        let this = self
            .add("x-ms-creation-time", "Creation-Time", blob.created.http())
            .add("last-modified", "Last-Modified", blob.modified.time.http())
            .maybe(
                "x-ms-expiry-time",
                "Expiry-Time",
                blob.expiry.map(Timestamp::http),
            )
            .add("etag", "Etag", blob.modified.etag())
            .add("", "Content-Length", blob.content.size());
        let this = [
            ("content-type", "Content-Type"),
            ("content-encoding", "Content-Encoding"),
            ("content-language", "Content-Language"),
            ("x-ms-content-crc64", "Content-CRC64"),
            ("content-md5", "Content-MD5"),
            ("cache-control", "Cache-Control"),
            ("content-disposition", "Content-Disposition"),
        ]
        .into_iter()
        .fold(this, |this, (header, element)| {
            this.push(
                header,
                element,
                blob.properties.get(header).map(str::to_owned),
            )
        });
        let sequence_number = "x-ms-blob-sequence-number";
        let blocks = (blob.kind == BlobType::Append).then(|| blob.content.block_count());
        let resource = if blob.is_directory {
            "directory"
        } else {
            "file"
        };
        let resource = this
            .call
            .context
            .options
            .kind
            .is_hierarchical()
            .then_some(resource);
        this.maybe("x-ms-resource-type", "ResourceType", resource)
            .maybe(
                sequence_number,
                sequence_number,
                blob.page_sequence_number(),
            )
            .maybe("x-ms-blob-committed-block-count", "", blocks)
            .add("x-ms-blob-type", "BlobType", blob.kind.name())
    }

    pub fn tier(self, blob: &Blob) -> Self {
        let Some(tier) = &blob.tier else {
            return self.inferred_tier(blob.kind, blob.content.size());
        };
        let rehydration = tier.rehydration;
        let status = rehydration.map(|r| format!("rehydrate-pending-to-{}", r.to.to_lowercase()));
        let priority = rehydration.filter(|_| self.call.since(2019, 12, 12));
        let changed = (blob.kind == BlobType::Block).then(|| tier.changed.http());
        self.add(tiers::HEADER, "AccessTier", tier.name)
            .maybe("x-ms-archive-status", "ArchiveStatus", status)
            .maybe(
                "x-ms-rehydrate-priority",
                "RehydratePriority",
                priority.map(|r| r.priority),
            )
            .maybe(
                "x-ms-access-tier-change-time",
                "AccessTierChangeTime",
                changed,
            )
            // Azure moves an idle blob down only after 30 days.
            .maybe(
                "x-ms-smart-access-tier",
                "SmartAccessTier",
                (tier.name == tiers::SMART).then_some("Hot"),
            )
    }

    pub fn inferred_tier(self, kind: BlobType, size: u64) -> Self {
        let inferred = tiers::inferred(self.call.context.options.kind, kind, size);
        self.maybe(tiers::HEADER, "AccessTier", inferred).flag(
            "x-ms-access-tier-inferred",
            "AccessTierInferred",
            inferred.is_some(),
        )
    }

    pub fn lease(self, lease: Lease) -> Self {
        let state = lease.state(self.call.now().time);
        let status = if state.is_locked() {
            "locked"
        } else {
            "unlocked"
        };
        let duration = if lease.is_infinite() {
            "infinite"
        } else {
            "fixed"
        };
        let duration = (state == State::Leased).then_some(duration);
        self.add("x-ms-lease-status", "LeaseStatus", status)
            .add("x-ms-lease-state", "LeaseState", state.name())
            .maybe("x-ms-lease-duration", "LeaseDuration", duration)
    }

    pub fn copy(self, blob: &Blob) -> Self {
        let Some(copy) = blob.copy.as_ref().filter(|_| self.call.since(2012, 2, 12)) else {
            return self;
        };
        let copied = if copy.status == CopyStatus::Success {
            copy.size
        } else {
            0
        };
        let failure = (copy.status == CopyStatus::Failed).then_some(SOURCE_CHANGED);
        let ended = copy.ended.map(|time| time.http());
        self.add("x-ms-copy-id", "CopyId", copy.id)
            .add("x-ms-copy-source", "CopySource", &copy.source_url)
            .add("x-ms-copy-status", "CopyStatus", copy.status.name())
            .add(
                "x-ms-copy-progress",
                "CopyProgress",
                format!("{copied}/{}", copy.size),
            )
            .maybe("x-ms-copy-completion-time", "CopyCompletionTime", ended)
            .maybe(
                "x-ms-copy-status-description",
                "CopyStatusDescription",
                failure,
            )
    }

    pub fn incremental_copy(self, blob: &Blob) -> Self {
        let incremental = blob.incremental.as_ref();
        let succeeded = blob
            .copy
            .as_ref()
            .is_some_and(|c| c.status == CopyStatus::Success);
        let snapshot = incremental.and_then(|copy| copy.destination_snapshot.as_ref());
        let snapshot = snapshot.filter(|_| succeeded);
        self.flag(
            "x-ms-incremental-copy",
            "IncrementalCopy",
            incremental.is_some(),
        )
        .maybe(
            "x-ms-copy-destination-snapshot",
            "CopyDestinationSnapshot",
            snapshot,
        )
    }

    /// For a read, which shows the policy and the hold unasked.
    pub fn protection(self, blob: &Blob) -> Self {
        self.listed_protection(blob).policy(blob).legal_hold(blob)
    }

    pub fn policy(self, blob: &Blob) -> Self {
        let Some(policy) = blob.protection.policy else {
            return self;
        };
        self.add(
            Policy::UNTIL,
            "ImmutabilityPolicyUntilDate",
            policy.until.http(),
        )
        .add(Policy::MODE, "ImmutabilityPolicyMode", policy.mode())
    }

    pub fn legal_hold(self, blob: &Blob) -> Self {
        self.maybe(
            Protection::LEGAL_HOLD,
            "LegalHold",
            blob.protection.legal_hold,
        )
    }

    pub fn listed_protection(self, blob: &Blob) -> Self {
        let (key_hash, scope) = (blob.encryption.key_hash(), blob.encryption.scope());
        let tag_count = Some(blob.tags.iter().len()).filter(|count| *count > 0);
        self.add("x-ms-server-encrypted", "ServerEncrypted", true)
            .maybe(
                "x-ms-encryption-key-sha256",
                "CustomerProvidedKeySha256",
                key_hash,
            )
            .maybe("x-ms-encryption-scope", "EncryptionScope", scope)
            .maybe("x-ms-tag-count", "TagCount", tag_count)
            .flag("x-ms-blob-sealed", "Sealed", blob.is_sealed)
    }

    /// Azure counts whole days, so on the day of the deletion one is gone already.
    pub fn deletion(self, time: Option<Timestamp>) -> Self {
        let days = time.map(|_| RETENTION_DAYS - 1);
        self.maybe("", "DeletedTime", time.map(|time| time.http()))
            .maybe("", "RemainingRetentionDays", days)
    }

    /// What a hierarchical account gives a path that is made with the account's key.
    pub fn permissions(self, blob: &Blob) -> Self {
        let (permissions, acl) = match blob.is_directory {
            true => ("rwxr-x---", "user::rwx,group::r-x,other::---"),
            false => ("rw-r-----", "user::rw-,group::r--,other::---"),
        };
        self.add("x-ms-owner", "Owner", "$superuser")
            .add("x-ms-group", "Group", "$superuser")
            .add("x-ms-permissions", "Permissions", permissions)
            .add("", "Acl", acl)
    }

    /// An empty `header` or `element` leaves the property out of that form.
    pub fn add(self, header: &'static str, element: &'static str, value: impl ToString) -> Self {
        self.push(header, element, Some(value.to_string()))
    }

    fn push(mut self, header: &'static str, element: &'static str, value: Option<String>) -> Self {
        self.properties.push(Property {
            header,
            element,
            value,
        });
        self
    }

    fn maybe(
        self,
        header: &'static str,
        element: &'static str,
        value: Option<impl ToString>,
    ) -> Self {
        match value {
            Some(value) => self.add(header, element, value),
            None => self,
        }
    }

    fn flag(self, header: &'static str, element: &'static str, is_set: bool) -> Self {
        self.maybe(header, element, is_set.then_some(true))
    }
}

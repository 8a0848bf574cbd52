//! What a target offers, and so which cases apply to it.

use crate::protocol::profile::Profile;
use crate::protocol::version::ApiVersion;
use crate::suite::case::needs::{Capability, Needs};

#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub enum SoftDelete {
    #[default]
    Off,
    On,
    /// The credential may not read the account's settings.
    Unknown,
}

#[derive(Clone, Copy, Debug, Default)]
pub struct Capabilities {
    pub profile: Profile,
    /// Such an account has no archive tier.
    pub is_zone_redundant: bool,
    /// It is a premium page blob account, or nobody has said that it is not.
    pub may_bill_by_size: bool,
    pub soft_delete: SoftDelete,
    pub is_https: bool,
    pub has_key: bool,
    pub has_token: bool,
    /// A token was given beside the run's own credential, and the endpoint does not take it.
    pub is_token_refused: bool,
    pub signs_sas: bool,
    pub has_encryption_scope: bool,
}

impl Capabilities {
    pub fn reason_to_skip(&self, needs: &Needs, version: ApiVersion) -> Option<String> {
        if let Some(since) = needs.since.filter(|since| version < *since) {
            return Some(format!("needs API version {since} or later"));
        }
        if let Some(before) = needs.before.filter(|before| version >= *before) {
            return Some(format!("needs an API version before {before}"));
        }
        if let Some(lack) = needs
            .capabilities
            .iter()
            .find_map(|capability| self.lack(*capability))
        {
            return Some(format!("needs {lack}"));
        }
        if needs.seals_or_brings_key
            && let Some(lack) = self.lack(Capability::Flat)
        {
            return Some(format!("needs {lack}"));
        }
        if needs.has_large_page_blob && self.may_bill_by_size && !needs.has(Capability::Premium) {
            return Some("needs an account that is known to be standard, as a premium one bills a page blob by its size".into());
        }
        // A SAS picks the version itself.
        let predates_credential = |named| !self.has_token || named < ApiVersion::FIRST_BEARER;
        let needs_key =
            !self.has_key && needs.oldest_named_version.is_some_and(predates_credential);
        needs_key
            .then(|| "needs the account key, to send a request at another API version".to_owned())
    }

    fn lack(&self, capability: Capability) -> Option<&'static str> {
        use Profile::{BlockBlob, BlockBlobHierarchical, Hierarchical, Premium, Standard};
        let profile = self.profile;
        let (is_there, what) = match capability {
            Capability::Premium => (profile == Premium, "a premium page blob account"),
            Capability::Standard => (profile == Standard, "a standard account"),
            Capability::PremiumBlock => (
                matches!(profile, BlockBlob | BlockBlobHierarchical),
                "a premium block blob account",
            ),
            Capability::Hierarchical => (
                profile.is_hierarchical(),
                "an account with a hierarchical namespace",
            ),
            Capability::Flat => (
                !profile.is_hierarchical(),
                "an account with a flat namespace",
            ),
            Capability::ZoneRedundant => (self.is_zone_redundant, "a zone-redundant account"),
            Capability::SoftDelete => (
                self.soft_delete == SoftDelete::On,
                "an account that is known to have soft delete",
            ),
            Capability::NoSoftDelete => (
                self.soft_delete == SoftDelete::Off,
                "an account that is known to have no soft delete",
            ),
            Capability::BlockBlobs => (profile != Premium, "an account that holds block blobs"),
            Capability::AppendBlobs => (profile != Premium, "an account that holds append blobs"),
            Capability::PageBlobs => (
                matches!(profile, Standard | Premium),
                "an account that holds page blobs",
            ),
            Capability::Snapshots => (
                matches!(profile, Standard | BlockBlob),
                "an account with unrestricted snapshots",
            ),
            Capability::Tags => (profile == Standard, "an account with blob index tags"),
            Capability::Archive => (
                matches!(profile, Standard | Hierarchical) && !self.is_zone_redundant,
                "an account with the archive tier",
            ),
            Capability::Tiers => (
                matches!(profile, Standard | Hierarchical),
                "an account with the standard access tiers",
            ),
            // Any other account may forbid it too, and says so when a case asks.
            Capability::PublicAccess => {
                (profile != Premium, "an account that can have public access")
            }
            Capability::SharedKey => (
                self.has_key,
                "the account key, on an account that allows Shared Key",
            ),
            Capability::SignedSas => (
                self.signs_sas,
                "the account key or a user delegation key, to make a SAS",
            ),
            Capability::Bearer if self.is_token_refused => (
                false,
                "a bearer token that the endpoint takes, with the role Storage Blob Data Owner",
            ),
            Capability::Bearer => (self.has_token, "a bearer token"),
            Capability::EncryptionScope => {
                (self.has_encryption_scope, "the name of an encryption scope")
            }
            Capability::Https => (self.is_https, "HTTPS"),
            Capability::Http => (!self.is_https, "plain HTTP"),
        };
        (!is_there).then_some(what)
    }
}

//! The settings of the built-in endpoint's account, for `serve` and for `--builtin`.

#[derive(Debug, clap::Args)]
#[group(id = "builtin_account")]
pub struct BuiltinArgs {
    /// Built-in endpoint: use HTTPS, with a certificate from a new CA
    #[arg(long)]
    pub https: bool,
    /// Built-in endpoint: refuse every request over plain HTTP
    #[arg(long)]
    https_only: bool,
    /// Built-in endpoint: keep blob versions
    #[arg(long)]
    versioning: bool,
    /// Built-in endpoint: take immutability policies and legal holds; implies --versioning
    #[arg(long)]
    immutable_storage: bool,
    /// Built-in endpoint: retain deleted blobs and containers
    #[arg(long)]
    soft_delete: bool,
    /// Built-in endpoint: be zone-redundant, and so have no archive tier
    #[arg(long)]
    zone_redundant: bool,
    /// Built-in endpoint: refuse anonymous access
    #[arg(long)]
    no_public_access: bool,
    /// Built-in endpoint: refuse the account key, and any SAS made with it
    #[arg(long)]
    no_shared_key: bool,
}

impl BuiltinArgs {
    pub fn has(arg: &clap::Arg) -> bool {
        let own = <Self as clap::Args>::augment_args(clap::Command::default());
        own.get_arguments().any(|own| own.get_id() == arg.get_id())
    }

    #[cfg(feature = "builtin")]
    pub fn options(&self, profile: crate::protocol::profile::Profile) -> crate::builtin::Options {
        crate::builtin::Options {
            kind: profile,
            https: self.https,
            require_https: self.https_only,
            versioning: self.versioning || self.immutable_storage,
            immutable_storage: self.immutable_storage,
            soft_delete: self.soft_delete,
            zone_redundant: self.zone_redundant,
            forbid_public_access: self.no_public_access,
            forbid_shared_key: self.no_shared_key,
            ..Default::default()
        }
    }

    /// Each flag, and whether it was given.
    pub fn flags(&self) -> [(&'static str, bool); 8] {
        [
            ("--https", self.https),
            ("--https-only", self.https_only),
            ("--versioning", self.versioning),
            ("--immutable-storage", self.immutable_storage),
            ("--soft-delete", self.soft_delete),
            ("--zone-redundant", self.zone_redundant),
            ("--no-public-access", self.no_public_access),
            ("--no-shared-key", self.no_shared_key),
        ]
    }
}

//! The arguments that choose a target.

use std::path::PathBuf;
use std::time::Duration;

use secrecy::SecretString;

use super::CommandError;
use super::builtin_args::BuiltinArgs;
use crate::endpoint::Target;
use crate::endpoint::config::{Config, DEFAULT_TIMEOUT};
use crate::protocol::profile::Profile;

const NO_TARGET: &str = "there is no target; choose one:
  --builtin                   the in-memory endpoint, to try blobspec out
  --endpoint URL              such as http://127.0.0.1:10000/devstoreaccount1
  --connection-string TEXT    or BLOBSPEC_CONNECTION_STRING
  AZURE_STORAGE_CONNECTION_STRING, or AZURE_STORAGE_ACCOUNT with AZURE_STORAGE_KEY or AZURE_STORAGE_SAS_TOKEN";

#[derive(Debug, clap::Args)]
#[command(next_help_heading = "Target")]
#[command(mut_group("builtin_account", |group| group.requires("builtin").conflicts_with_all(["endpoint", "connection_string"])))]
pub struct TargetArgs {
    /// The in-memory endpoint that is part of blobspec
    #[arg(long, group = "target", conflicts_with_all = ["account_name", "account_key", "sas_token", "bearer_token", "token_command", "ca_cert"])]
    builtin: bool,
    /// The account's URL, path-style or host-style [env: BLOBSPEC_ENDPOINT]
    #[arg(long, group = "target", value_name = "URL")]
    endpoint: Option<SecretString>,
    /// An Azure Storage connection string [env: BLOBSPEC_CONNECTION_STRING]
    #[arg(long, group = "target", value_name = "TEXT")]
    connection_string: Option<SecretString>,
    /// The account, where the URL does not show it [env: BLOBSPEC_ACCOUNT_NAME]
    #[arg(long, value_name = "NAME")]
    account_name: Option<String>,
    /// The account's key [env: BLOBSPEC_ACCOUNT_KEY]
    #[arg(long, value_name = "KEY")]
    account_key: Option<SecretString>,
    /// An account SAS [env: BLOBSPEC_SAS_TOKEN]
    #[arg(long, value_name = "SAS")]
    sas_token: Option<SecretString>,
    /// An Entra ID token [env: BLOBSPEC_BEARER_TOKEN]
    #[arg(long, value_name = "TOKEN", conflicts_with = "token_command")]
    bearer_token: Option<SecretString>,
    /// A shell command that prints an Entra ID token [env: BLOBSPEC_TOKEN_COMMAND]
    #[arg(long, value_name = "COMMAND")]
    token_command: Option<String>,
    /// Trust the certificates in this PEM file, in place of the system's [env: BLOBSPEC_CA_CERT]
    #[arg(long, value_name = "FILE")]
    ca_cert: Option<PathBuf>,
    /// The kind of account; by default the account is asked [env: BLOBSPEC_PROFILE]
    #[arg(long)]
    profile: Option<Profile>,
    /// An encryption scope that the account has [env: BLOBSPEC_ENCRYPTION_SCOPE]
    #[arg(long, value_name = "NAME")]
    encryption_scope: Option<String>,
    /// How long a request may take, plus a second for each MiB
    #[arg(long, value_name = "SECONDS", default_value = "35", value_parser = parse_timeout)]
    timeout: Duration,
    /// How long to keep trying while the endpoint says that it is busy
    #[arg(long, value_name = "SECONDS", default_value = "90", value_parser = parse_timeout)]
    busy_timeout: Duration,
    #[command(flatten)]
    builtin_account: BuiltinArgs,
}

fn parse_timeout(text: &str) -> Result<Duration, String> {
    let seconds = text
        .parse()
        .ok()
        .filter(|seconds| (0.001..=86_400.0).contains(seconds));
    seconds
        .map(Duration::from_secs_f64)
        .ok_or_else(|| "give a number of seconds, above 0 and up to 86400".into())
}

/// A target's config, with the built-in endpoint that it points at, if it does.
pub struct Chosen {
    pub config: Config,
    #[cfg(feature = "builtin")]
    _server: Option<crate::builtin::Server>,
}

impl TargetArgs {
    pub fn choose(&self) -> Result<Chosen, CommandError> {
        if self.builtin {
            return self.start_builtin();
        }
        let mut config = Config {
            endpoint: self.endpoint.clone(),
            connection_string: self.connection_string.clone(),
            account: self.account_name.clone(),
            key: self.account_key.clone(),
            sas: self.sas_token.clone(),
            token: self.bearer_token.clone(),
            token_command: self.token_command.clone(),
            ca_file: self.ca_cert.clone(),
            ca_pem: None,
            profile: self.profile,
            encryption_scope: self.encryption_scope.clone(),
            timeout: Some(self.timeout),
            busy_timeout: Some(self.busy_timeout),
        };
        config.fill_from_own_variables()?;
        config.fill_from_azure_variables();
        if !config.names_a_target() {
            return Err(NO_TARGET.into());
        }
        Ok(Chosen {
            config,
            #[cfg(feature = "builtin")]
            _server: None,
        })
    }

    #[cfg(feature = "builtin")]
    fn start_builtin(&self) -> Result<Chosen, CommandError> {
        use crate::loopback;
        let options = self
            .builtin_account
            .options(self.profile.unwrap_or_default());
        let server = loopback::start(&options)?;
        let config = Config {
            profile: self.profile,
            timeout: Some(self.timeout),
            ..loopback::config(&server)
        };
        Ok(Chosen {
            config,
            _server: Some(server),
        })
    }

    #[cfg(not(feature = "builtin"))]
    fn start_builtin(&self) -> Result<Chosen, CommandError> {
        Err("this blobspec was built without the `builtin` feature".into())
    }

    pub fn default_name(&self, target: &Target) -> String {
        if self.builtin {
            "built-in endpoint".into()
        } else {
            target.endpoint.host.clone()
        }
    }

    /// Arguments that reach the same target, given the same environment. They hold no secret.
    pub fn rerun_arguments(&self, target: &Target) -> Vec<String> {
        let flags =
            std::iter::once(("--builtin", self.builtin)).chain(self.builtin_account.flags());
        let is_account_in_url = target.endpoint.shows_account();
        let options = [
            (
                "--endpoint",
                (!self.builtin).then(|| target.endpoint.url.clone()),
            ),
            (
                "--account-name",
                (!is_account_in_url).then(|| target.endpoint.account.clone()),
            ),
            (
                "--ca-cert",
                self.ca_cert.as_ref().map(|path| path.display().to_string()),
            ),
            (
                "--profile",
                self.profile.map(|profile| profile.name().to_owned()),
            ),
            ("--encryption-scope", self.encryption_scope.clone()),
            (
                "--timeout",
                (self.timeout != DEFAULT_TIMEOUT).then(|| self.timeout.as_secs_f64().to_string()),
            ),
        ];
        let flags = flags
            .filter(|(_, is_set)| *is_set)
            .map(|(flag, _)| flag.to_owned());
        flags
            .chain(
                options
                    .into_iter()
                    .filter_map(|(flag, value)| Some([flag.to_owned(), value?]))
                    .flatten(),
            )
            .collect()
    }
}

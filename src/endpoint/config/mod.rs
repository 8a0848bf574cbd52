//! A target as a user describes it.

pub mod address;
pub mod environment;

use std::path::PathBuf;
use std::time::Duration;

use secrecy::{ExposeSecret, SecretString};

use self::address::Endpoint;
use super::auth::credentials::Credentials;
use super::auth::redact::Redactor;
use super::auth::token::Token;
use super::housekeeping::names::Names;
use super::preflight::capabilities::Capabilities;
use super::transport::Transport;
use super::transport::throttle::Throttle;
use super::{Target, TargetError};
use crate::protocol::account::{EMULATOR_ACCOUNT, EMULATOR_KEY, SigningKey};
use crate::protocol::connection_string::{ConnectionString, unquote};
use crate::protocol::encoding::Query;
use crate::protocol::profile::Profile;

/// Longer than Azure's own 30 s, so that its answer comes first.
pub const DEFAULT_TIMEOUT: Duration = Duration::from_secs(35);
/// Azure has been recorded throttling for most of a minute.
pub const DEFAULT_BUSY_TIMEOUT: Duration = Duration::from_secs(90);

#[derive(Clone, Debug, Default)]
pub struct Config {
    /// A secret, since it may carry a SAS.
    pub endpoint: Option<SecretString>,
    pub connection_string: Option<SecretString>,
    pub account: Option<String>,
    pub key: Option<SecretString>,
    pub sas: Option<SecretString>,
    pub token: Option<SecretString>,
    pub token_command: Option<String>,
    pub ca_file: Option<PathBuf>,
    pub ca_pem: Option<String>,
    pub profile: Option<Profile>,
    pub encryption_scope: Option<String>,
    pub timeout: Option<Duration>,
    pub busy_timeout: Option<Duration>,
}

/// What is known of a target before any request or command.
#[derive(Clone, Debug)]
struct Resolved {
    endpoint: Endpoint,
    key: Option<SecretString>,
    sas: Option<SecretString>,
}

impl Config {
    pub fn names_a_target(&self) -> bool {
        self.endpoint.is_some() || self.connection_string.is_some()
    }

    fn has_token(&self) -> bool {
        self.token.is_some() || self.token_command.is_some()
    }

    fn resolve(&self) -> Result<Resolved, String> {
        let (mut key, mut sas, mut account) =
            (self.key.clone(), self.sas.clone(), self.account.clone());
        let url = match (&self.endpoint, &self.connection_string) {
            (Some(_), Some(_)) => {
                return Err("both an endpoint and a connection string are given; keep one".into());
            }
            (Some(url), None) => url.expose_secret().to_owned(),
            (None, Some(text)) => {
                let parsed = ConnectionString::parse(text.expose_secret())
                    .map_err(|error| error.to_string())?;
                if key.is_none() && sas.is_none() {
                    (key, sas) = (parsed.key, parsed.sas);
                }
                account = account.or(parsed.account);
                parsed.endpoint
            }
            (None, None) => return Err("no endpoint is given".into()),
        };
        let (endpoint, url_sas) = Endpoint::parse(&url, account.as_deref())?;
        sas = sas.or(url_sas.map(Into::into));
        if key.is_none() && sas.is_none() && !self.has_token() {
            if endpoint.account != EMULATOR_ACCOUNT {
                return Err(format!(
                    "there is no credential for the account `{}`; give its key, an account SAS or a bearer token \
                     (BLOBSPEC_ACCOUNT_KEY, BLOBSPEC_SAS_TOKEN or BLOBSPEC_BEARER_TOKEN)",
                    endpoint.account
                ));
            }
            key = Some(EMULATOR_KEY.into());
        }
        if self.has_token() && !endpoint.is_https && !endpoint.is_loopback {
            return Err("a bearer token is never sent over plain HTTP, except to loopback; use an https endpoint".into());
        }
        Ok(Resolved { endpoint, key, sas })
    }

    /// Checks the config and says what it offers, with no request and no command.
    pub fn capabilities(&self) -> Result<Capabilities, TargetError> {
        let resolved = self.resolve().map_err(TargetError)?;
        Ok(Capabilities {
            profile: self.profile.unwrap_or_default(),
            is_https: resolved.endpoint.is_https,
            has_key: resolved.key.is_some(),
            has_token: self.has_token(),
            signs_sas: resolved.key.is_some() || (self.has_token() && resolved.sas.is_none()),
            has_encryption_scope: self.encryption_scope.is_some(),
            ..Capabilities::default()
        })
    }

    /// Runs the token command, if there is one, and makes no request.
    pub fn build(&self) -> Result<Target, TargetError> {
        let capabilities = self.capabilities()?;
        let build = || {
            let Resolved { endpoint, key, sas } = self.resolve()?;
            let key = key.as_ref().map(|key| unquote(key.expose_secret()));
            let sas = sas
                .as_ref()
                .map(|sas| unquote(sas.expose_secret()).trim_start_matches('?'));
            let signature = sas
                .map(|sas| {
                    Query::parse(sas)
                        .get("sig")
                        .map(str::to_owned)
                        .ok_or("the SAS has no `sig`; give the whole token")
                })
                .transpose()?;
            let token = self.token()?;
            let first_token = token.as_ref().map(Token::current);
            let secrets = [
                key,
                signature.as_deref(),
                first_token.as_ref().map(|token| token.expose_secret()),
            ];
            let signing_key = key
                .map(|key| {
                    SigningKey::from_base64(key)
                        .ok_or("the account key is not base64; copy it again, whole")
                })
                .transpose()?;
            Ok(Target {
                transport: Transport::new(
                    &endpoint,
                    self.ca()?.as_deref(),
                    self.timeout.unwrap_or(DEFAULT_TIMEOUT),
                )?,
                redactor: Redactor::new(secrets.into_iter().flatten())?,
                credentials: Credentials {
                    key: signing_key,
                    sas: sas.map(Into::into),
                    token,
                    delegation: None,
                    is_denied_tags: false,
                },
                encryption_scope: self.encryption_scope.clone(),
                is_profile_given: self.profile.is_some(),
                throttle: Throttle::new(self.busy_timeout.unwrap_or(DEFAULT_BUSY_TIMEOUT)),
                names: Names::random(),
                may_have_settings: true,
                clock_offset: 0,
                server: None,
                endpoint,
                capabilities,
            })
        };
        build().map_err(TargetError)
    }

    fn ca(&self) -> Result<Option<String>, String> {
        let Some(path) = &self.ca_file else {
            return Ok(self.ca_pem.clone());
        };
        crate::support::text::read(path, 4 << 20)
            .map(Some)
            .map_err(|error| format!("{} {error}", path.display()))
    }

    fn token(&self) -> Result<Option<Token>, String> {
        match (&self.token, &self.token_command) {
            (_, Some(command)) => {
                Token::from_command(command, self.timeout.unwrap_or(DEFAULT_TIMEOUT)).map(Some)
            }
            (Some(token), None) => Token::fixed(token.expose_secret()).map(Some),
            (None, None) => Ok(None),
        }
    }
}

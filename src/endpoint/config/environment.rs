//! Fills in a config from environment variables.

use secrecy::{ExposeSecret, SecretString};

use super::Config;
use super::address::Endpoint;
use crate::protocol::connection_string::{ConnectionString, unquote};
use crate::support::secret::refuse;

/// An empty variable counts as unset, as CI systems leave missing secrets that way.
pub fn variable(name: &str) -> Option<String> {
    std::env::var(name)
        .ok()
        .filter(|value| !value.trim().is_empty())
}

fn secret(name: &str) -> Option<SecretString> {
    variable(name).map(Into::into)
}

/// A variable whose value is shown in messages and reports.
fn public(name: &str) -> Result<Option<String>, String> {
    let value = variable(name);
    refuse(name, value.as_deref().unwrap_or_default())?;
    Ok(value)
}

impl Config {
    fn has_credential(&self) -> bool {
        let url_has_sas = self
            .endpoint
            .as_ref()
            .is_some_and(|url| url.expose_secret().contains("sig="));
        let string_has_one = self
            .connection_string
            .as_ref()
            .and_then(|text| ConnectionString::parse(text.expose_secret()).ok())
            .is_some_and(|parsed| parsed.key.is_some() || parsed.sas.is_some());
        self.key.is_some() || self.sas.is_some() || url_has_sas || string_has_one
    }

    /// Takes from `BLOBSPEC_*` what is not set yet.
    pub fn fill_from_own_variables(&mut self) -> Result<(), String> {
        if !self.names_a_target() {
            self.endpoint = secret("BLOBSPEC_ENDPOINT");
            self.connection_string = secret("BLOBSPEC_CONNECTION_STRING");
        }
        let has_token = self.token.is_some() || self.token_command.is_some();
        if !self.has_credential() && !has_token {
            self.key = secret("BLOBSPEC_ACCOUNT_KEY");
            self.sas = secret("BLOBSPEC_SAS_TOKEN");
        }
        if !has_token {
            self.token = secret("BLOBSPEC_BEARER_TOKEN");
            self.token_command = variable("BLOBSPEC_TOKEN_COMMAND");
        }
        // The shell would repeat a lone secret as a command that it cannot find.
        if let Some(command) = &self.token_command
            && !command.trim().contains(' ')
        {
            refuse("the token command", command)?;
        }
        if self.account.is_none() {
            self.account = public("BLOBSPEC_ACCOUNT_NAME")?;
        }
        if self.ca_file.is_none() {
            self.ca_file = public("BLOBSPEC_CA_CERT")?.map(Into::into);
        }
        if self.encryption_scope.is_none() {
            self.encryption_scope = public("BLOBSPEC_ENCRYPTION_SCOPE")?;
        }
        if let (None, Some(name)) = (self.profile, variable("BLOBSPEC_PROFILE")) {
            self.profile = Some(crate::protocol::profile::Profile::named(&name)?);
        }
        Ok(())
    }

    /// Takes a target, or its credential, from the az CLI's variables. Tests never call this.
    pub fn fill_from_azure_variables(&mut self) {
        let account = variable("AZURE_STORAGE_ACCOUNT").map(|name| unquote(&name).to_owned());
        if !self.names_a_target() {
            self.connection_string = secret("AZURE_STORAGE_CONNECTION_STRING");
        }
        if !self.names_a_target()
            && let Some(name) = self.account.as_ref().or(account.as_ref())
        {
            let url = variable("AZURE_STORAGE_SERVICE_ENDPOINT")
                .unwrap_or_else(|| format!("https://{name}.blob.core.windows.net"));
            (self.endpoint, self.account) = (Some(url.into()), Some(name.clone()));
        }
        let has_token = self.token.is_some() || self.token_command.is_some();
        let endpoint = self
            .endpoint
            .as_ref()
            .and_then(|url| Endpoint::parse(url.expose_secret(), self.account.as_deref()).ok());
        let Some((endpoint, _)) = endpoint.filter(|_| !self.has_credential() && !has_token) else {
            return;
        };
        // A credential goes only to the account that it is for.
        let names = [
            "BLOBSPEC_CONNECTION_STRING",
            "AZURE_STORAGE_CONNECTION_STRING",
        ];
        let mut strings = names
            .into_iter()
            .filter_map(|name| ConnectionString::parse(&variable(name)?).ok());
        if let Some(matching) =
            strings.find(|string| string.endpoint.trim_end_matches('/') == endpoint.url)
        {
            (self.key, self.sas) = (matching.key, matching.sas);
        } else if account.is_none_or(|account| account == endpoint.account) {
            (self.key, self.sas) = (
                secret("AZURE_STORAGE_KEY"),
                secret("AZURE_STORAGE_SAS_TOKEN"),
            );
        }
    }
}

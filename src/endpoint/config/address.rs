//! Where an account is.

use std::net::IpAddr;

use url::Url;

use crate::protocol::account::EMULATOR_ACCOUNT;
use crate::protocol::connection_string::unquote;
use crate::support::secret;

#[derive(Clone, Debug, PartialEq)]
pub struct Endpoint {
    /// With no final slash and no query.
    pub url: String,
    pub host: String,
    pub account: String,
    pub is_https: bool,
    pub is_loopback: bool,
    parsed: Url,
}

impl Endpoint {
    /// The URL of `relative`, a path and query below the account. It resolves dots and backslashes, as most clients do.
    pub fn join(&self, relative: &str) -> Url {
        let (path, query) = (relative.split_once('?'))
            .map_or((relative, None), |(path, query)| (path, Some(query)));
        let mut url = self.parsed.clone();
        url.set_path(&[self.path(), path].concat());
        url.set_query(query);
        url
    }

    /// The path of the account's URL, which is empty where the host names the account.
    pub fn path(&self) -> &str {
        self.parsed.path().trim_end_matches('/')
    }

    /// Also returns the SAS, if the URL has one. No error quotes the query.
    pub fn parse(text: &str, account: Option<&str>) -> Result<(Self, Option<String>), String> {
        let example = "write http://127.0.0.1:10000/devstoreaccount1 or https://ACCOUNT.blob.core.windows.net";
        let text = unquote(text);
        secret::refuse("the account's name", account.unwrap_or_default())?;
        let before_sas = text.split('?').next().unwrap_or_default();
        secret::refuse("the endpoint's URL", before_sas)?;
        let url = Url::parse(text)
            .ok()
            .filter(|url| matches!(url.scheme(), "http" | "https"));
        let mut url =
            url.ok_or_else(|| format!("the endpoint is not an http or https URL; {example}"))?;
        if !url.username().is_empty() || url.password().is_some() {
            return Err(
                "the endpoint's URL has a user name or password; give credentials separately"
                    .into(),
            );
        }
        let sas = url
            .query()
            .filter(|query| !query.is_empty())
            .map(str::to_owned);
        url.set_query(None);
        url.set_fragment(None);

        let host = url.host_str().unwrap_or_default().to_owned();
        let address: Option<IpAddr> = host.trim_matches(['[', ']']).parse().ok();
        let in_host = host.split_once('.').filter(|_| address.is_none());
        let in_path = url.path().split('/').rfind(|segment| !segment.is_empty());
        let is_azure = in_host.is_some_and(|(_, rest)| {
            rest.contains("blob.core.") || rest.contains("blob.storage.azure.")
        });
        let is_below_emulator = url
            .path()
            .trim_end_matches('/')
            .starts_with(&format!("/{EMULATOR_ACCOUNT}/"));
        if (is_azure && in_path.is_some()) || is_below_emulator {
            return Err("the endpoint's URL names a container; give the account's URL".into());
        }
        let account = account
            .map(unquote)
            .or(in_path)
            .or(in_host.map(|(label, _)| without_routing(label)));
        let account = account.ok_or_else(|| {
            format!("the endpoint's URL names no account; {example}, or add --account-name")
        })?;
        if account.is_empty() || !account.bytes().all(|byte| byte.is_ascii_graphic()) {
            return Err("the account's name is empty, or is not one word of ASCII".into());
        }
        let endpoint = Self {
            url: url.as_str().trim_end_matches('/').to_owned(),
            account: account.to_owned(),
            is_https: url.scheme() == "https",
            is_loopback: address.is_some_and(|a| a.is_loopback())
                || host == "localhost"
                || host.ends_with(".localhost"),
            host,
            parsed: url.clone(),
        };
        Ok((endpoint, sas))
    }

    /// Whether the URL alone gives the right account.
    pub fn shows_account(&self) -> bool {
        Self::parse(&self.url, None).is_ok_and(|(bare, _)| bare.account == self.account)
    }
}

/// An account's further host names add these to its name, alone or together.
fn without_routing(mut label: &str) -> &str {
    let endings = [
        "-secondary",
        "-ipv6",
        "-dualstack",
        "-microsoftrouting",
        "-internetrouting",
    ];
    while let Some(rest) = endings.iter().find_map(|ending| label.strip_suffix(ending)) {
        label = rest;
    }
    label
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn the_account_is_in_the_path_or_the_host() {
        for (url, account, is_loopback) in [
            (
                "http://127.0.0.1:10000/devstoreaccount1/",
                "devstoreaccount1",
                true,
            ),
            ("http://[::1]:10000/acme", "acme", true),
            ("http://azurite.internal:10000/acme", "acme", false),
            ("https://acme.blob.core.windows.net/?sig=1", "acme", false),
            (
                "https://acme-secondary-ipv6.blob.core.windows.net",
                "acme",
                false,
            ),
            (
                "https://acme-microsoftrouting.blob.core.windows.net",
                "acme",
                false,
            ),
            ("https://acme.z12.blob.storage.azure.net", "acme", false),
            ("http://acme.blob.localhost:10000", "acme", true),
            ("http://127.0.0.1.example.com/acme", "acme", false),
        ] {
            let (endpoint, _) = Endpoint::parse(url, None).unwrap();
            assert_eq!(
                (endpoint.account.as_str(), endpoint.is_loopback),
                (account, is_loopback),
                "{url}"
            );
            assert!(!endpoint.url.ends_with('/') && !endpoint.url.contains('?'));
        }
    }

    #[test]
    fn a_url_that_is_no_accounts_is_refused() {
        for url in [
            "127.0.0.1:10000",
            "http://127.0.0.1:10000",
            "ftp://h/a",
            "https://acme.z12.blob.storage.azure.net/x",
            "https://u:p@h/a",
            "https://a.blob.core.windows.net/c",
        ] {
            assert!(Endpoint::parse(url, None).is_err(), "{url}");
        }
    }

    proptest::proptest! {
        #![proptest_config(crate::seeded())]

        #[test]
        fn joining_is_as_parsing_the_whole(relative in r"/(a|/|\.|%2e|%2E|\?|'|\\|[$-~]){0,12}") {
            for base in ["https://acme.blob.core.windows.net", "http://[::1]:1/devstoreaccount1"] {
                let (endpoint, _) = Endpoint::parse(base, None).unwrap();
                let whole = Url::parse(&format!("{base}{relative}")).unwrap();
                assert_eq!(endpoint.join(&relative), whole);
            }
        }
    }
}

//! Says what a refusal or a silence most likely means, and what to do about it.

use crate::endpoint::auth::credentials::{Grant, SAS_PERMISSIONS};
use crate::endpoint::transport::response::Response;
use crate::endpoint::transport::{Obstacle, TransportError};
use crate::endpoint::{Target, TargetError};
use crate::protocol::version::ApiVersion;

/// Azure refuses a Shared Key request whose date is further off.
pub const MAX_SKEW_SECONDS: i64 = 15 * 60;

const PROXY_HINT: &str = "check that the proxy is running, takes its credential and allows this host; \
    HTTPS_PROXY, HTTP_PROXY and NO_PROXY choose it";

impl Target {
    /// The endpoint's URL, and the proxy's if there is one.
    pub fn route(&self) -> String {
        let proxy = (self.transport.proxy.as_ref()).and_then(|proxy| proxy.authority());
        let through = proxy.map(|proxy| format!(" through the proxy {proxy}"));
        self.endpoint.url.clone() + &through.unwrap_or_default()
    }

    /// Set for a refusal that has nothing of a Blob service about it, where a proxy can answer in the endpoint's place.
    pub fn proxy_refusal(&self, response: &Response) -> Option<String> {
        let is_of_service = response.error_code().is_some()
            || (response.headers.keys()).any(|name| name.as_str().starts_with("x-ms-"));
        let is_read_by_proxy = self.is_behind_proxy() && !self.endpoint.is_https;
        (is_read_by_proxy && !is_of_service).then(|| {
            format!(
                "cannot reach {}: the answer {} is not the Blob service's; {PROXY_HINT}",
                self.route(),
                response.status
            )
        })
    }

    pub fn unreachable(&self, error: &TransportError) -> TargetError {
        let hint = match error {
            TransportError::Connect(_, Obstacle::CertificateName) => {
                "use a host name that its certificate has"
            }
            TransportError::Connect(_, Obstacle::Certificate) => {
                "if a private CA signed its certificate, give that with --ca-cert"
            }
            _ if self.is_behind_proxy() => PROXY_HINT,
            TransportError::Connect(..) if self.endpoint.is_https => {
                "check the URL, and that the server is running and speaks HTTPS"
            }
            TransportError::Connect(..) | TransportError::Timeout(_) => {
                "check the URL, and that the server is running"
            }
            _ => "check the port, and whether the URL should start with http or https",
        };
        TargetError(format!(
            "cannot reach {}: {}; {hint}",
            self.route(),
            self.printable(&error.to_string())
        ))
    }

    /// Says why the endpoint would not `action`.
    pub fn diagnose(&self, response: &Response, action: &str, version: ApiVersion) -> TargetError {
        if let Some(message) = self.proxy_refusal(response) {
            return TargetError(message);
        }
        let error = response.error_body();
        let code = response.error_code().unwrap_or_default();
        let names_version = error.as_ref().is_some_and(|error| {
            error.header_name.as_deref() == Some("x-ms-version")
                || error.message.contains("version")
        });
        let account = &self.endpoint.account;
        let has_only_token = self.credentials.key.is_none() && self.credentials.sas.is_none();
        let credential = match self.credentials.default_grant() {
            Grant::Key(_) | Grant::Anonymous => format!("check the key, and that the account is named `{account}`"),
            Grant::Sas(_) => format!("the SAS must be an unexpired account SAS with ss=b, srt=sco and the permissions {SAS_PERMISSIONS}"),
            Grant::Bearer => "the token must be for https://storage.azure.com/, with the role Storage Blob Data Owner, which Owner and Contributor do not include".to_owned(),
        };
        let hint = match response.status {
            300..400 => {
                "it redirects, and redirects are never followed; give the account's own URL"
                    .to_owned()
            }
            400..=403 if has_only_token && version < ApiVersion::FIRST_BEARER => format!(
                "a bearer token needs the API version {} or later",
                ApiVersion::FIRST_BEARER
            ),
            400 if names_version || code == "InvalidHeaderValue" => format!(
                "it does not accept the API version {version}; choose another with --api-version"
            ),
            400 if code == "AccountRequiresHttps" => {
                "the account needs HTTPS; start the URL with https".to_owned()
            }
            403 if code == "KeyBasedAuthenticationNotPermitted" => {
                "the account forbids Shared Key; give a bearer token".to_owned()
            }
            401 | 403 if self.clock_offset.abs() >= MAX_SKEW_SECONDS => {
                format!(
                    "its clock and this machine's differ by {} minutes; set the clock right",
                    (self.clock_offset.abs() + 30) / 60
                )
            }
            // Emulators give this code for a wrong key too.
            403 if code == "AuthorizationFailure" => format!(
                "on Azure, see whether the account's network rules let this machine in; otherwise, {credential}"
            ),
            401 | 403 => credential,
            429 | 503 => "the server stayed busy; try later, or raise --busy-timeout".to_owned(),
            500.. => "the server is failing; look at its log".to_owned(),
            _ => format!(
                "check that the URL is that of a Blob service, and that it has an account `{account}`"
            ),
        };
        TargetError(format!(
            "{} would not {action} ({}); {hint}",
            self.endpoint.url,
            self.quote(response)
        ))
    }

    /// A refusal's status, code and reason.
    pub fn quote(&self, response: &Response) -> String {
        let reason = response
            .error_body()
            .map(|error| format!(": {}", error.detail.unwrap_or(error.message)));
        self.printable(&(response.answer() + &reason.unwrap_or_default()))
    }

    /// An endpoint's words, made safe for a one-line message.
    pub fn printable(&self, text: &str) -> String {
        self.redactor
            .text(text)
            .chars()
            .take(300)
            .map(|c| if c.is_control() { '\u{fffd}' } else { c })
            .collect()
    }
}

//! Turns a wrong URL, credential, clock or API version into one message, before any case runs.

mod account;
pub mod capabilities;
mod diagnosis;
mod versions;

use http::Method;

use self::diagnosis::MAX_SKEW_SECONDS;
use super::auth::credentials::{DelegationKey, Grant, OLDEST_DELEGATION};
use super::transport::outgoing::Outgoing;
use super::transport::response::Response;
use super::{Target, TargetError, create_marked_container};
use crate::protocol::operation::Operation;
use crate::protocol::time::Timestamp;
use crate::protocol::version::ApiVersion;

const TRIAL_BLOB: &str = "preflight";
const DELEGATION_SECONDS: i64 = 12 * 3600;

impl Target {
    /// Creates and removes a container at each version, as every case will, and learns what the account offers.
    pub async fn preflight(&mut self, versions: &[ApiVersion]) -> Result<(), TargetError> {
        let newest = versions
            .iter()
            .copied()
            .max()
            .unwrap_or(ApiVersion::DEFAULT);
        for &version in versions {
            let name = self.create_container(version).await?;
            let tried = if version == newest {
                self.try_credentials(&name, version).await
            } else {
                Ok(())
            };
            let removed = self.remove_first_container(&name, version).await;
            removed.and(tried)?;
        }
        self.ask_what_it_is(newest).await;
        if self.credentials.key.is_none() && self.credentials.sas.is_none() {
            self.fetch_delegation_key(newest.max(OLDEST_DELEGATION))
                .await?;
        }
        Ok(())
    }

    async fn create_container(&mut self, version: ApiVersion) -> Result<String, TargetError> {
        let name = self.names.container();
        let response = self
            .send_first(&create_marked_container(&name, version))
            .await?;
        // After a 500 the first try may have made it.
        if !response.is_success()
            && response.error_code().as_deref() != Some("ContainerAlreadyExists")
        {
            if response.status >= 500 {
                // The refusal is the news, whatever becomes of this.
                let _ = self.remove_container(&name, version).await;
            }
            return Err(self.diagnose(&response, "create a container", version));
        }
        Ok(name)
    }

    async fn remove_first_container(
        &self,
        name: &str,
        version: ApiVersion,
    ) -> Result<(), TargetError> {
        self.remove_container(name, version).await.map_err(|answer| {
            TargetError(format!(
                "{} did not delete the container {name} ({answer}), so a run would leave containers behind; \
                 remove it, and use a credential that may delete containers",
                self.endpoint.url
            ))
        })
    }

    /// The key allows everything. A role or a SAS may allow containers, and not what is in them.
    async fn try_credentials(
        &mut self,
        container: &str,
        version: ApiVersion,
    ) -> Result<(), TargetError> {
        let own = self.credentials.default_grant();
        if !matches!(own, Grant::Key(_))
            && let Some((action, refusal)) = self.try_blob(None, container, version).await?
        {
            return Err(self.diagnose(&refusal, action, version));
        }
        if self.credentials.token.is_none() {
            return Ok(());
        }
        let version = version.max(Operation::GetBlobTags.since());
        if !matches!(own, Grant::Bearer)
            && self
                .try_blob(Some(Grant::Bearer), container, version)
                .await?
                .is_some()
        {
            self.credentials.token = None;
            (
                self.capabilities.has_token,
                self.capabilities.is_token_refused,
            ) = (false, true);
            return Ok(());
        }
        // A SAS says itself whether it allows tags.
        let tags = Outgoing::new(
            Method::GET,
            &format!("/{container}/{TRIAL_BLOB}"),
            "comp=tags",
            version,
        );
        let answer = self
            .send_patiently(&Outgoing {
                grant: Some(Grant::Bearer),
                ..tags
            })
            .await;
        self.credentials.is_denied_tags =
            answer.is_ok_and(|response| response.refuses_credential());
        Ok(())
    }

    /// Returns what the credential may not do. Any other fault is for the cases to find.
    async fn try_blob(
        &self,
        grant: Option<Grant>,
        container: &str,
        version: ApiVersion,
    ) -> Result<Option<(&'static str, Response)>, TargetError> {
        let request = |method, name: &str, query| Outgoing {
            grant: grant.clone(),
            ..Outgoing::new(method, &format!("/{container}{name}"), query, version)
        };
        let blob = format!("/{TRIAL_BLOB}");
        for (action, request) in [
            (
                "write a blob",
                request(Method::PUT, &blob, "").with("x-ms-blob-type", "BlockBlob"),
            ),
            ("read a blob", request(Method::GET, &blob, "")),
            (
                "list blobs",
                request(Method::GET, "", "restype=container&comp=list"),
            ),
            ("delete a blob", request(Method::DELETE, "/absent", "")),
            (
                "delete a container",
                self.harmless_request(grant.clone(), version),
            ),
        ] {
            let response = self
                .send_patiently(&request)
                .await
                .map_err(|error| self.unreachable(&error))?;
            if response.refuses_credential() {
                return Ok(Some((action, response)));
            }
        }
        Ok(None)
    }

    /// Sends a run's first request, and learns from the answer.
    pub async fn send_first(&mut self, request: &Outgoing) -> Result<Response, TargetError> {
        let mut response = self
            .send_patiently(request)
            .await
            .map_err(|error| self.unreachable(&error))?;
        let forbids_key =
            response.error_code().as_deref() == Some("KeyBasedAuthenticationNotPermitted");
        if forbids_key && self.credentials.token.is_some() {
            (
                self.credentials.key,
                self.credentials.sas,
                self.capabilities.has_key,
            ) = (None, None, false);
            response = self
                .send_patiently(request)
                .await
                .map_err(|error| self.unreachable(&error))?;
        }
        if let Some(date) = response
            .header("date")
            .and_then(|date| Timestamp::parse_http(&date))
        {
            self.clock_offset = date.unix_seconds() - Timestamp::now().unix_seconds();
        }
        self.server = response
            .header("server")
            .map(|server| self.printable(&server));
        Ok(response)
    }

    /// Without one, the cases that need a SAS are skipped.
    async fn fetch_delegation_key(&mut self, version: ApiVersion) -> Result<(), TargetError> {
        let (start, expiry) = (
            self.now().plus_seconds(-MAX_SKEW_SECONDS),
            self.now().plus_seconds(DELEGATION_SECONDS),
        );
        let body = format!(
            r#"<?xml version="1.0" encoding="utf-8"?><KeyInfo><Start>{}</Start><Expiry>{}</Expiry></KeyInfo>"#,
            start.iso(),
            expiry.iso()
        );
        let request = Outgoing::new(
            Method::POST,
            "/",
            "restype=service&comp=userdelegationkey",
            version,
        );
        let request = request
            .with("content-type", "application/xml")
            .with_body(body.into());
        let response = self
            .send_patiently(&request)
            .await
            .map_err(|error| self.unreachable(&error))?;
        self.credentials.delegation = DelegationKey::parse(&response.body.start);
        self.capabilities.signs_sas = self.credentials.delegation.is_some();
        Ok(())
    }
}

//! The run's own requests: removing containers, and seeing whether the endpoint and the credential still work.

use std::time::{Duration, Instant};

use http::Method;

use super::credentials::Grant;
use super::outgoing::Outgoing;
use super::response::Response;
use super::throttle::{backoff, pause_after};
use super::transport::{Connection, TransportError};
use super::{Target, new_container_name};
use crate::protocol::time::Timestamp;
use crate::protocol::version::ApiVersion;

const TRIES: u32 = 4;
/// A request has timed out already by the time that this is asked.
const SIGN_OF_LIFE: Duration = Duration::from_secs(20);
/// A run stops this long before its credential expires, so that it can still remove its containers.
const CLEANUP_SECONDS: i64 = 10;

/// Changes nothing, and gets 404 from an endpoint that takes the credential and has time.
pub fn harmless_request(grant: Option<Grant>, version: ApiVersion) -> Outgoing {
    let path = format!("/{}", new_container_name());
    Outgoing {
        grant,
        ..Outgoing::new(Method::DELETE, &path, "restype=container", version)
    }
}

impl Target {
    /// For housekeeping, where sending twice does no harm: tries again after a passing fault.
    pub async fn send_patiently(&self, request: &Outgoing) -> Result<Response, TransportError> {
        let (started, mut connection, mut tries) = (Instant::now(), Connection::Pooled, 0);
        loop {
            tries += 1;
            self.throttle.admit().await;
            let result = self.send(request, connection).await;
            let is_busy = result
                .as_ref()
                .is_ok_and(|response| response.busy_answer().is_some() || response.has_timed_out());
            self.throttle.note(is_busy);
            let pause = match &result {
                Ok(response) if is_busy && started.elapsed() < self.throttle.patience => {
                    pause_after(response, tries)
                }
                _ if is_busy || tries >= TRIES => return result,
                Ok(response) if response.status == 500 && !response.says_not_implemented() => {
                    backoff(tries)
                }
                Err(TransportError::Lost | TransportError::Broken(_)) => {
                    connection = Connection::Fresh;
                    backoff(tries)
                }
                _ => return result,
            };
            tokio::time::sleep(pause).await;
        }
    }

    /// Removes a container, breaking its lease if it has one. One that is gone already is no error.
    pub async fn remove_container(&self, name: &str, version: ApiVersion) -> Result<(), String> {
        let path = format!("/{name}");
        let send = async |request: &Outgoing| {
            self.send_patiently(request)
                .await
                .map_err(|error| error.to_string())
        };
        let delete = Outgoing::new(Method::DELETE, &path, "restype=container", version);
        let mut response = send(&delete).await?;
        if matches!(response.status, 409 | 412)
            && response
                .error_code()
                .is_some_and(|code| code.starts_with("Lease"))
        {
            let lease = Outgoing::new(Method::PUT, &path, "restype=container&comp=lease", version);
            send(
                &lease
                    .with("x-ms-lease-action", "break")
                    .with("x-ms-lease-break-period", 0),
            )
            .await?;
            response = send(&delete).await?;
        }
        if super::protections::has_immutable_storage(&response) {
            response = self.remove_protected(name).await?;
        }
        // A case may have tried a name that no container can have.
        let is_absent = |code: String| {
            matches!(
                code.as_str(),
                "ContainerBeingDeleted" | "InvalidResourceName" | "OutOfRangeInput"
            )
        };
        if response.is_success()
            || response.status == 404
            || response.error_code().is_some_and(is_absent)
        {
            Ok(())
        } else {
            Err(self.printable(&response.answer()))
        }
    }

    /// Whether it still answers at all, whatever it says.
    pub async fn is_alive(&self, version: ApiVersion) -> bool {
        let request = Outgoing::new(
            Method::GET,
            &format!("/{}", new_container_name()),
            "restype=container",
            version,
        );
        for tries in 1..=3 {
            match tokio::time::timeout(SIGN_OF_LIFE, self.send(&request, Connection::Fresh)).await {
                Ok(Err(TransportError::Connect(..) | TransportError::Lost)) => {
                    tokio::time::sleep(backoff(tries)).await
                }
                Ok(Err(TransportError::Timeout(_))) | Err(_) => return false,
                _ => return true,
            }
        }
        false
    }

    /// Whether it is too busy for any request, and not just for some.
    pub async fn is_busy(&self, version: ApiVersion) -> bool {
        let answer = self
            .send(&harmless_request(None, version), Connection::Pooled)
            .await;
        answer.is_ok_and(|response| response.busy_answer().is_some())
    }

    /// For a request that got 401 or 403: says why, if its credential is the run's and works for nothing any more.
    pub async fn credential_fault(
        &self,
        request: &Outgoing,
        version: ApiVersion,
    ) -> Option<String> {
        let version = match request.grant {
            None => version,
            Some(Grant::Bearer) => version.max(ApiVersion::FIRST_BEARER),
            Some(_) => return None,
        };
        let check = harmless_request(request.grant.clone(), version);
        let response = self
            .send_patiently(&check)
            .await
            .ok()
            .filter(Response::refuses_credential)?;
        let failure = self
            .credentials
            .token
            .as_ref()
            .and_then(|token| token.failure());
        let advice = failure.unwrap_or_else(|| "it may have expired or been withdrawn".into());
        Some(format!(
            "{} no longer takes the credential ({}); {advice}",
            self.endpoint.url,
            self.quote(&response)
        ))
    }

    /// Set once a credential that cannot be renewed is about to expire.
    pub fn imminent_expiry(&self) -> Option<String> {
        let is_near = |expiry: i64| self.now().unix_seconds() + CLEANUP_SECONDS >= expiry;
        let sas_expiry = self
            .credentials
            .sas_field("se")
            .and_then(|time| Timestamp::parse_iso(&time));
        if let Some(expiry) = sas_expiry.filter(|expiry| is_near(expiry.unix_seconds())) {
            return Some(format!(
                "the SAS expires at {}; make one that outlasts the run",
                expiry.iso()
            ));
        }
        let token = self
            .credentials
            .token
            .as_ref()
            .filter(|token| token.final_expiry().is_some_and(is_near))?;
        let advice = token
            .failure()
            .unwrap_or_else(|| "give --token-command, so that it can be renewed".into());
        Some(format!("the bearer token expires; {advice}"))
    }
}

//! Tells trouble with the whole endpoint, or with the credential, from a fault in one answer.

use std::time::Duration;

use http::Method;

use crate::endpoint::Target;
use crate::endpoint::auth::credentials::Grant;
use crate::endpoint::transport::outgoing::Outgoing;
use crate::endpoint::transport::response::Response;
use crate::endpoint::transport::throttle::backoff;
use crate::endpoint::transport::{Connection, TransportError};
use crate::protocol::time::Timestamp;
use crate::protocol::version::ApiVersion;

/// A request has timed out already by the time that this is asked.
const SIGN_OF_LIFE: Duration = Duration::from_secs(20);
/// A run stops this long before its credential expires, so that it can still remove its containers.
const CLEANUP_SECONDS: i64 = 10;

/// What an endpoint gives to every request.
pub struct Outage {
    pub answer: String,
    pub is_busy: bool,
}

impl Target {
    /// Whether it still answers at all, whatever it says.
    pub async fn is_alive(&self, version: ApiVersion) -> bool {
        let path = format!("/{}", self.names.container());
        let request = Outgoing::new(Method::GET, &path, "restype=container", version);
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

    /// None as soon as one of three harmless requests is served. A young emulator may get any one of them wrong.
    pub async fn outage(&self, container: &str, version: ApiVersion) -> Option<Outage> {
        let read = |path: &str, query| Outgoing::new(Method::GET, path, query, version);
        let mut outage = None;
        for request in [
            self.harmless_request(None, version),
            read(&format!("/{container}"), "restype=container"),
            read("/", "comp=list").with_parameter("prefix", container),
        ] {
            let (answer, is_busy) = match self.send(&request, Connection::Pooled).await {
                Ok(response) if !response.is_trouble() => return None,
                Ok(response) => (response.answer(), response.busy_answer().is_some()),
                Err(error) => (error.to_string(), false),
            };
            let answer = self.printable(&answer);
            outage.get_or_insert(Outage { answer, is_busy });
        }
        outage
    }

    /// For a request that got 401 or 403: says why, if its credential is the run's and works for nothing any more.
    pub async fn credential_fault(
        &self,
        grant: Option<&Grant>,
        version: ApiVersion,
    ) -> Option<String> {
        let version = match grant {
            None => version,
            Some(Grant::Bearer) => version.max(ApiVersion::FIRST_BEARER),
            Some(_) => return None,
        };
        let check = self.harmless_request(grant.cloned(), version);
        let response = self.send_patiently(&check).await.ok();
        let response = response.filter(Response::refuses_credential)?;
        if let Some(message) = self.proxy_refusal(&response) {
            return Some(message);
        }
        let failure = (self.credentials.token.as_ref()).and_then(|token| token.failure());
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

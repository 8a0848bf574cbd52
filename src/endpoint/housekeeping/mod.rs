//! The run's own requests, such as those that make and remove its containers.

pub mod heartbeat;
pub mod leftovers;
pub mod names;
pub mod outage;
mod protections;

use std::time::Instant;

use http::Method;

use super::Target;
use super::auth::credentials::Grant;
use super::transport::outgoing::Outgoing;
use super::transport::response::Response;
use super::transport::throttle::{backoff, pause_after};
use super::transport::{Connection, TransportError};
use crate::protocol::version::ApiVersion;

const TRIES: u32 = 4;

/// Why a request of the run's own did not work.
#[derive(Clone, Debug, thiserror::Error)]
#[error("{answer}")]
pub struct Failure {
    /// None where no answer came.
    pub status: Option<u16>,
    pub answer: String,
}

impl Failure {
    pub fn unusable(why: impl Into<String>) -> Self {
        Self {
            status: Some(200),
            answer: why.into(),
        }
    }
}

/// When a request is sent again after a passing fault.
#[derive(Clone, Copy, PartialEq)]
pub enum Repeat {
    Always,
    /// Only once the earlier try cannot take effect any more.
    OnceOver,
}

impl Target {
    /// Changes nothing, and gets 404 from an endpoint that takes the credential and has time.
    pub fn harmless_request(&self, grant: Option<Grant>, version: ApiVersion) -> Outgoing {
        let path = format!("/{}", self.names.container());
        Outgoing {
            grant,
            ..Outgoing::new(Method::DELETE, &path, "restype=container", version)
        }
    }

    /// For housekeeping, where sending twice does no harm: tries again after a passing fault.
    pub async fn send_patiently(&self, request: &Outgoing) -> Result<Response, TransportError> {
        self.send_repeating(request, Repeat::Always).await
    }

    pub async fn send_repeating(
        &self,
        request: &Outgoing,
        repeat: Repeat,
    ) -> Result<Response, TransportError> {
        // A pooled connection may have been closed, and then nobody knows whether the request arrived.
        let mut connection = match repeat {
            Repeat::Always => Connection::Pooled,
            Repeat::OnceOver => Connection::Fresh,
        };
        let (started, mut tries) = (Instant::now(), 0);
        loop {
            tries += 1;
            self.throttle.admit().await;
            let result = self.send(request, connection).await;
            let is_busy = result
                .as_ref()
                .is_ok_and(|response| response.busy_answer().is_some() || response.has_timed_out());
            self.throttle.note(is_busy);
            let is_open = (result.as_ref()).map_or(true, Response::may_be_unfinished);
            let pause = match &result {
                _ if is_open && repeat == Repeat::OnceOver => return result,
                Ok(response) if is_busy && started.elapsed() < self.throttle.patience => {
                    pause_after(response, tries)
                }
                _ if is_busy || tries >= TRIES => return result,
                Ok(response) if response.status >= 500 && !response.says_not_implemented() => {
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

    /// The body of a success.
    pub async fn require(&self, request: &Outgoing) -> Result<Vec<u8>, Failure> {
        match self.send_patiently(request).await {
            Ok(response) if response.is_success() => Ok(response.body.start),
            other => Err(self.failure(other)),
        }
    }

    pub fn failure(&self, result: Result<Response, TransportError>) -> Failure {
        let (status, answer) = match result {
            Ok(response) => (Some(response.status), response.answer()),
            Err(error) => (None, error.to_string()),
        };
        let answer = self.printable(&answer);
        Failure { status, answer }
    }

    /// Sends Create Container for a name that nobody else has. After a 500 the first try may have made it.
    pub async fn create_own(&self, request: &Outgoing) -> Result<(), Failure> {
        match self.require(request).await {
            Err(failure) if failure.status != Some(409) => Err(failure),
            _ => Ok(()),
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
        if protections::has_immutable_storage(&response) {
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
}

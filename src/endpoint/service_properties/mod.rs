//! An account's service properties: reading them, backing up a change, and undoing it.

pub mod change;
mod document;
pub mod lock;
pub mod restore;

use std::time::Duration;

use http::Method;

pub use self::document::ServiceProperties;
use super::Target;
use super::housekeeping::Failure;
use super::transport::outgoing::Outgoing;
use crate::protocol::version::ApiVersion;

/// How long Azure may take to apply a change.
pub const DELAY: Duration = Duration::from_secs(30);
pub const FIRST_POLL: Duration = Duration::from_millis(20);
pub const LONGEST_POLL: Duration = Duration::from_secs(1);
const QUERY: &str = "restype=service&comp=properties";

/// Moves the endpoint's clock, in place of a wait.
pub type ClockHook = dyn Fn(Duration) + Send + Sync;

impl Target {
    pub async fn service_properties(
        &self,
        version: ApiVersion,
    ) -> Result<ServiceProperties, Failure> {
        let request = Outgoing::new(Method::GET, "/", QUERY, version).reading_body();
        ServiceProperties::parse(&self.require(&request).await?)
            .ok_or_else(|| Failure::unusable("the answer is no StorageServiceProperties document"))
    }

    /// Reads them until they are as awaited or the time is up, and gives the last reading.
    pub async fn await_service_properties(
        &self,
        version: ApiVersion,
        within: Duration,
        clock: Option<&ClockHook>,
        is_awaited: impl Fn(&ServiceProperties) -> bool,
    ) -> Result<ServiceProperties, Failure> {
        let (mut waited, mut pause) = (Duration::ZERO, FIRST_POLL);
        loop {
            let current = self.service_properties(version).await?;
            if is_awaited(&current) || waited >= within {
                return Ok(current);
            }
            match clock {
                Some(advance) => advance(pause),
                None => tokio::time::sleep(pause).await,
            }
            waited += pause;
            pause = (pause * 2).min(LONGEST_POLL);
        }
    }

    /// Azure's servers take up new settings one by one, so no answer shows that all have.
    pub fn is_azure(&self) -> bool {
        (self.server.as_ref()).is_some_and(|server| server.starts_with("Windows-Azure-Blob"))
    }
}

//! Ends a run early, and lets its work notice.

use std::time::Duration;

use tokio::sync::watch;

use super::halt::Halt;

#[derive(Clone, Debug, PartialEq, thiserror::Error)]
pub enum Stop {
    #[error("it was interrupted")]
    Interrupted,
    #[error("{0} is not green, and --fail-fast was given")]
    FailedFast(String),
    #[error("{0} stopped answering")]
    Unanswered(String),
    #[error("{0} stayed busy for {1} s; try later, or with fewer --jobs, or raise --busy-timeout")]
    Busy(String, f64),
    #[error("{0} has failed every request for {1} s ({2}); look at its log, or try later")]
    Failing(String, f64, String),
    #[error(
        "another run holds the account's settings, with the container {0}; if that run was killed, `blobspec clean` puts them back"
    )]
    SettingsLocked(String),
    #[error("the account's settings could not be put back for good")]
    SettingsChanged,
    #[error(
        "its containers are gone: the endpoint has lost its data, or `blobspec clean` took the run for dead"
    )]
    Evicted,
    /// With the whole message.
    #[error("{0}")]
    Credential(String),
}

#[derive(Default)]
pub struct Stopper {
    reason: watch::Sender<Option<Stop>>,
    is_abandoned: watch::Sender<bool>,
}

impl Stopper {
    /// Cases in flight still remove their containers. The first reason stands.
    pub fn stop(&self, reason: Stop) {
        self.reason
            .send_if_modified(|stopped| stopped.is_none() && stopped.replace(reason).is_none());
    }

    /// Ends a stopping run at once. The containers that it leaves are reported.
    pub fn abandon(&self) {
        self.is_abandoned.send_replace(true);
    }

    pub fn reason(&self) -> Option<Stop> {
        self.reason.borrow().clone()
    }

    pub(super) fn check(&self) -> Result<(), Halt> {
        match *self.reason.borrow() {
            Some(_) => Err(Halt::stopped()),
            None => Ok(()),
        }
    }

    async fn stopping(&self) {
        // The sender is ours, so this cannot fail.
        let _ = self.reason.subscribe().wait_for(Option::is_some).await;
    }

    /// Ends once the run has been stopping for `time`, or is abandoned.
    pub(super) async fn grace(&self, time: Duration) {
        self.stopping().await;
        let mut is_abandoned = self.is_abandoned.subscribe();
        let _ = tokio::time::timeout(time, is_abandoned.wait_for(|is_set| *is_set)).await;
    }

    pub(super) async fn unless_stopped<T>(&self, work: impl Future<Output = T>) -> Result<T, Halt> {
        tokio::select! {
            biased;
            () = self.stopping() => Err(Halt::stopped()),
            value = work => Ok(value),
        }
    }
}

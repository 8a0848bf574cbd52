//! Puts back the sections that cases changed, for a run and for `clean` alike.

use std::time::Duration;

use http::Method;

use super::change::{Section, State, sections};
use super::document::{ServiceProperties, is_same};
use super::lock::Lock;
use super::{ClockHook, DELAY, QUERY};
use crate::endpoint::Target;
use crate::endpoint::housekeeping::{Failure, Repeat};
use crate::endpoint::transport::outgoing::Outgoing;
use crate::protocol::version::ApiVersion;

/// A change that got no answer is taken to be over after this. Azure refuses a Shared Key request that is 15 minutes old.
pub const LANDING_WINDOW: Duration = Duration::from_secs(20 * 60);
/// How often a restore that gets no answer is sent in all.
const TRIES: usize = 3;

/// Why the backups have to stay.
#[derive(Clone, Debug, thiserror::Error)]
pub enum Unrestored {
    #[error("they could not be read ({0})")]
    Unreadable(Failure),
    #[error("they could not be put back ({0})")]
    Refused(Failure),
    #[error("the endpoint accepted the old ones, and does not show them")]
    NotShown,
    #[error("a case's change got no answer, and may still land")]
    ChangeInFlight,
    #[error("a request to put them back got no answer, and may still land")]
    RestoreInFlight,
    #[error("a section does not hold what the case wrote, so somebody may have changed it since")]
    Overwritten,
}

impl Unrestored {
    pub fn may_pass(&self) -> bool {
        match self {
            Self::Unreadable(failure) | Self::Refused(failure) => {
                matches!(failure.status, None | Some(429 | 500 | 502..))
            }
            other => matches!(other, Self::ChangeInFlight),
        }
    }
}

impl Lock {
    /// Whether the backups may go once `found` has been put back.
    pub fn check_settled(&self, found: &[Section], overwrites: bool) -> Result<(), Unrestored> {
        let is_overwritten = |section: &Section| section.state == State::Overwritten;
        match self.has_open_change() {
            true => Err(Unrestored::ChangeInFlight),
            false if !overwrites && found.iter().any(is_overwritten) => {
                Err(Unrestored::Overwritten)
            }
            false => Ok(()),
        }
    }
}

impl Target {
    /// The sections that the lock's changes touched, as they are now. It marks the changes that these show to be over.
    pub async fn inspect(&self, lock: &mut Lock) -> Result<Vec<Section>, Unrestored> {
        let Some(version) = lock.changes.first().map(|change| change.version) else {
            return Ok(Vec::new());
        };
        let now = self.service_properties(version).await;
        let now = now.map_err(Unrestored::Unreadable)?;
        for index in 0..lock.changes.len() {
            let (earlier, change) = (&lock.changes[..index], &lock.changes[index]);
            if lock.is_of_old_release {
                lock.changes[index] = change.clone().touching_all_that_differs(&now);
            } else if !change.is_over
                && (lock.age >= LANDING_WINDOW || change.cannot_surprise(earlier, &now))
            {
                lock.changes[index].close();
            }
        }
        Ok(sections(&lock.changes, Some(&now)))
    }

    /// Puts back those of `found` that still hold what a case wrote, or with `overwrites` all, and reads them back.
    pub async fn put_back(
        &self,
        lock: &mut Lock,
        found: &[Section],
        overwrites: bool,
        clock: Option<&ClockHook>,
    ) -> Result<(), Unrestored> {
        let is_due = |section: &&Section| match section.state {
            State::AsBefore => section.was_written,
            State::Changed => true,
            State::Overwritten => overwrites,
        };
        let sections = found.iter().filter(is_due).map(|own| own.before.clone());
        let old = ServiceProperties {
            sections: sections.collect(),
        };
        let written = match lock.changes.first().filter(|_| !old.sections.is_empty()) {
            Some(first) => self.write_sections(old, first.version, clock).await,
            None => Ok(()),
        };
        // Once a change is undone, the settings no longer show that it has landed.
        for change in lock.changes.iter_mut().filter(|change| !change.is_stored) {
            self.update_backup(change).await;
        }
        written.and(lock.check_settled(found, overwrites))
    }

    /// A section that is refused must not keep the others from being put back.
    async fn write_sections(
        &self,
        old: ServiceProperties,
        version: ApiVersion,
        clock: Option<&ClockHook>,
    ) -> Result<(), Unrestored> {
        let together = self.write(&old, version, clock).await;
        if old.sections.len() == 1 || !matches!(together, Err(Unrestored::Refused(_))) {
            return together;
        }
        let mut result = Ok(());
        for section in old.sections {
            let sections = vec![section];
            let alone = ServiceProperties { sections };
            result = result.and(self.write(&alone, version, clock).await);
        }
        result
    }

    /// A try that got no answer is awaited, since one that landed late would disturb the next case.
    async fn write(
        &self,
        old: &ServiceProperties,
        version: ApiVersion,
        clock: Option<&ClockHook>,
    ) -> Result<(), Unrestored> {
        let is_back = |now: &ServiceProperties| {
            let mut sections = old.sections.iter();
            sections.all(|old| now.section(&old.name).is_some_and(|now| is_same(now, old)))
        };
        for tries in 1..=TRIES {
            let request = Outgoing::new(Method::PUT, "/", QUERY, version)
                .with("content-type", "application/xml")
                .with_body(old.to_xml().into());
            let is_answered = match self.send_repeating(&request, Repeat::OnceOver).await {
                Ok(response) if response.is_success() => true,
                Ok(response) if response.may_be_unfinished() => false,
                Err(error) if error.may_have_arrived() => false,
                refused => return Err(Unrestored::Refused(self.failure(refused))),
            };
            let within = match is_answered {
                true => DELAY,
                false => DELAY.min(self.throttle.patience),
            };
            let now = self.await_service_properties(version, within, clock, is_back);
            match is_back(&now.await.map_err(Unrestored::Unreadable)?) {
                true if tries == 1 => return Ok(()),
                true => break,
                false if is_answered => return Err(Unrestored::NotShown),
                false => {}
            }
        }
        Err(Unrestored::RestoreInFlight)
    }
}

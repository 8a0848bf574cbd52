//! Holds the account's settings for one attempt at a case that changes them, and puts them back.

mod locking;

use std::cell::RefCell;
use std::time::{Duration, Instant};

use super::halt::Halt;
use super::stop::Stop;
use super::{Runner, lock};
use crate::endpoint::preflight::capabilities::Capabilities;
use crate::endpoint::service_properties::change::{Change, Fate, Section, State, sections};
use crate::endpoint::service_properties::lock::{Lock, backup_name};
use crate::endpoint::service_properties::restore::Unrestored;
use crate::endpoint::service_properties::{DELAY, LONGEST_POLL, ServiceProperties};
use crate::endpoint::transport::outgoing::Outgoing;
use crate::endpoint::transport::response::Response;
use crate::protocol::version::ApiVersion;
use crate::report::model::ChangedSettings;
use crate::suite::case::Case;
use crate::suite::expect::Expect;

/// How long a stopping run tries to put the settings back.
const RESTORE_GRACE: Duration = Duration::from_secs(60);
/// How long a stopping run waits for the answers that say what it has to remove.
const CLAIM_GRACE: Duration = Duration::from_secs(5);
/// Far more than any settings.
const MAX_DOCUMENT: u64 = 1 << 20;

pub struct Hold<'a> {
    runner: &'a Runner,
    lock: RefCell<Lock>,
    /// As they were when the lock was taken.
    initial: ServiceProperties,
    /// At which they are read.
    version: ApiVersion,
}

fn sent_properties(request: &Outgoing) -> Option<ServiceProperties> {
    let body = (request.body.len() <= MAX_DOCUMENT).then(|| request.body.to_vec())?;
    ServiceProperties::parse(&body)
}

fn changed_settings(reason: String, sections: Vec<Section>) -> ChangedSettings {
    ChangedSettings {
        by_another_run: false,
        reason,
        sections: sections.into_iter().map(|own| own.values).collect(),
    }
}

impl Hold<'_> {
    /// What the preflight learnt of soft delete may have been another run's passing change.
    pub fn check_applies(&self, case: &Case, version: ApiVersion) -> Result<(), Halt> {
        let capabilities = Capabilities {
            soft_delete: self.initial.soft_delete(),
            ..self.runner.target.capabilities
        };
        let reason = capabilities.reason_to_skip(&case.needs, version);
        reason.map_or(Ok(()), |reason| Err(Halt::skipped(reason)))
    }

    /// Skips the case in place of a change that could not be undone.
    fn check_undoable(&self, request: &Outgoing) -> Result<(), Halt> {
        let options = &self.runner.options;
        // An endpoint whose clock can be moved is the case's own, and ends with it.
        if options.allow_outside_writes || options.advance_clock.is_some() {
            return Ok(());
        }
        let why = match sent_properties(request) {
            None if request.body.len() > MAX_DOCUMENT => "the settings are too large to inspect",
            Some(sent) if self.initial.would_gain_default_version(&sent) => {
                "a default version cannot be removed"
            }
            Some(sent)
                if self.runner.target.is_azure()
                    && self.initial.would_change_website_or_analytics(&sent) =>
            {
                "a static website or analytics leave data in the account"
            }
            _ => return Ok(()),
        };
        Err(Halt::skipped(format!(
            "needs --allow-outside-writes, since {why}"
        )))
    }

    /// Stores a change's backup on the account, and gives its index. Only then may the change be sent.
    pub async fn begin(&self, request: &Outgoing) -> Result<usize, Halt> {
        self.check_undoable(request)?;
        let (runner, target) = (self.runner, &self.runner.target);
        let store = async {
            let before = target.service_properties(self.version).await?;
            // A name is never left out, or the backups after it would not count.
            let (index, change) = {
                let mut lock = self.lock.borrow_mut();
                let name = backup_name(&lock.claim, lock.changes.len());
                let change = Change::new(name, self.version, before, sent_properties(request));
                lock.containers.push(change.container.clone());
                lock.changes.push(change.unsent());
                (lock.changes.len() - 1, change)
            };
            target.store_backup(&change).await?;
            self.lock.borrow_mut().changes[index] = change;
            Ok(index)
        };
        let stored = tokio::select! {
            stored = store => stored,
            () = runner.stopper.grace(CLAIM_GRACE) => return Err(Halt::stopped()),
        };
        match stored {
            Ok(index) => Ok(index),
            Err(failure) => Err(runner.unsaved(failure, self.version).await),
        }
    }

    /// Notes what became of a change, and waits until it applies. If it never does, the case's own steps say so.
    pub async fn end(
        &self,
        index: usize,
        fate: Fate,
        request: &Outgoing,
        is_success: bool,
    ) -> Result<(), Halt> {
        if fate == Fate::Unknown {
            return Ok(());
        }
        let (target, stopper) = (&self.runner.target, &self.runner.stopper);
        let sent = sent_properties(request).filter(|_| is_success);
        let is_shown = |now: &ServiceProperties| sent.as_ref().is_none_or(|sent| now.show(sent));
        let clock = self.runner.options.advance_clock.as_deref();
        let after = target.await_service_properties(self.version, DELAY, clock, is_shown);
        let after = stopper.unless_stopped(after).await;
        let mut change = self.lock.borrow().changes[index].clone();
        change.end(fate, after.iter().flatten().next());
        let stored = stopper.unless_stopped(target.update_backup(&mut change));
        let stored = stored.await;
        self.lock.borrow_mut().changes[index] = change;
        stored?;
        if is_success {
            stopper.unless_stopped(self.let_azure_catch_up()).await?;
        }
        Ok(())
    }

    /// Point-in-time restore needs soft delete to stay on, and for longer than its own period.
    pub fn check_allowed(
        &self,
        request: &Outgoing,
        response: &Response,
        expect: &Expect,
    ) -> Result<(), Halt> {
        let code = response.error_code().unwrap_or_default();
        let is_expected = expect.asks_for_status(response.status)
            && (expect.error_code.is_empty() || expect.asks_for_code(&code));
        let shortens = |sent| self.initial.would_shorten_soft_delete(&sent);
        match matches!(response.status, 400 | 409)
            && !is_expected
            && sent_properties(request).is_some_and(shortens)
        {
            true => Err(Halt::skipped(
                "needs an account that lets soft delete be shortened or switched off, which point-in-time restore forbids",
            )),
            false => Ok(()),
        }
    }

    async fn let_azure_catch_up(&self) {
        if self.runner.target.is_azure() {
            tokio::time::sleep(DELAY).await;
        }
    }

    /// Where the settings are not known to be back for good, the run stops, and the backups stay for `blobspec clean`.
    pub async fn release(&self) {
        let (runner, mut held) = (self.runner, self.lock.take());
        let was_changed = !sections(&held.changes, None).is_empty();
        let restore = async {
            let Err(why) = self.restore(&mut held).await else {
                return None;
            };
            let found = match why {
                Unrestored::Unreadable(_) => None,
                _ => runner.target.inspect(&mut held).await.ok(),
            };
            Some((why.to_string(), found))
        };
        let failure = tokio::select! {
            biased;
            () = std::future::ready(()), if !was_changed => None,
            failure = restore => failure,
            () = runner.stopper.grace(RESTORE_GRACE) => {
                Some(("the run ended before they were known to be back".into(), None))
            }
        };
        let Some((why, found)) = failure else {
            runner.remove_lock(held.containers, self.version).await;
            if was_changed {
                // No case follows in a run that is stopping.
                let _ = (runner.stopper.unless_stopped(self.let_azure_catch_up())).await;
            }
            return;
        };
        let found = found.unwrap_or_else(|| sections(&held.changes, None));
        lock(&runner.changed_settings).push(changed_settings(why, found));
        runner.stopper.stop(Stop::SettingsChanged);
        lock(&runner.leftovers).extend(held.containers);
    }

    /// Outlasts a short outage, and waits for a change that got no answer, so as to undo that too.
    async fn restore(&self, held: &mut Lock) -> Result<(), Unrestored> {
        let target = &self.runner.target;
        let clock = self.runner.options.advance_clock.as_deref();
        let (started, mut waited, mut is_waiting) = (Instant::now(), Duration::ZERO, false);
        loop {
            let result = async {
                let found = target.inspect(held).await?;
                let has_landed = found.iter().any(|own| own.state == State::Changed);
                match is_waiting && !has_landed && held.has_open_change() {
                    true => Err(Unrestored::ChangeInFlight),
                    false => target.put_back(held, &found, false, clock).await,
                }
            };
            let why = match result.await {
                Err(why) if why.may_pass() => why,
                result => return result,
            };
            if started.elapsed().max(waited) >= target.throttle.patience {
                return Err(why);
            }
            is_waiting = matches!(why, Unrestored::ChangeInFlight);
            match clock {
                Some(advance) => advance(LONGEST_POLL),
                None => tokio::time::sleep(LONGEST_POLL).await,
            }
            waited += LONGEST_POLL;
        }
    }
}

impl Runner {
    /// What other runs have changed and not put back. None where that cannot be read.
    pub(super) async fn others_changes(&self, version: ApiVersion) -> Option<Vec<ChangedSettings>> {
        let mut changes = Vec::new();
        for mut held in self.target.find_locks(version).await.ok()? {
            if self.target.names.is_own(&held.claim) {
                continue;
            }
            let found = self.target.inspect(&mut held).await;
            let mut found = found.unwrap_or_else(|_| sections(&held.changes, None));
            found.retain(|own| own.state != State::AsBefore || held.has_open_change());
            if !found.is_empty() {
                let reason = format!("another run has changed them, and holds {}", held.claim);
                changes.push(ChangedSettings {
                    by_another_run: true,
                    ..changed_settings(reason, found)
                });
            }
        }
        Some(changes)
    }
}

//! Holds the account's settings for one attempt at a case that changes them, and puts them back.

use std::cell::Cell;
use std::time::{Duration, Instant};

use super::halt::Halt;
use super::stop::Stop;
use super::{Runner, lock};
use crate::endpoint::outgoing::Outgoing;
use crate::endpoint::profile::Capabilities;
use crate::endpoint::service_properties::{Failure, ServiceProperties};
use crate::endpoint::settings_lock::{Backup, Claim};
use crate::protocol::version::ApiVersion;
use crate::report::model::Outcome;
use crate::suite::case::Case;

/// How long Azure may take to apply a change.
const DELAY: Duration = Duration::from_secs(30);
/// How long a stopping run tries to put the settings back.
const RESTORE_GRACE: Duration = Duration::from_secs(60);
/// How long a stopping run waits for the answers that say what it has to remove.
const CLAIM_GRACE: Duration = Duration::from_secs(5);
/// On Azure a case holds the lock through several delays.
const BUSY_TIMEOUTS_PER_HOLDER: u32 = 3;
const FIRST_POLL: Duration = Duration::from_millis(20);
const LONGEST_POLL: Duration = Duration::from_secs(1);
/// Far more than any settings.
const MAX_DOCUMENT: u64 = 1 << 20;

pub struct Hold<'a> {
    runner: &'a Runner,
    claim: Claim,
    backup: Backup,
    /// A change was accepted, or not answered.
    may_have_changed: Cell<bool>,
}

fn unsaved(failure: Failure) -> Halt {
    let reason = format!(
        "the account's settings could not be saved ({})",
        failure.answer
    );
    match failure.status {
        Some(401 | 403) => Halt::skipped("needs a credential that may read the account's settings"),
        None | Some(503) => Halt::new(Outcome::Error, reason),
        Some(_) => Halt::blocked(reason),
    }
}

fn sent_properties(request: &Outgoing) -> Option<ServiceProperties> {
    let body = (request.body.len() <= MAX_DOCUMENT).then(|| request.body.to_vec())?;
    ServiceProperties::parse(&body)
}

impl Runner {
    /// Waits for the lock, and saves the settings.
    pub(super) async fn hold_settings(&self, version: ApiVersion) -> Result<Hold<'_>, Halt> {
        let mut names = Vec::new();
        let held = tokio::select! {
            held = self.claim_and_save(version, &mut names) => held,
            () = self.stopper.grace(CLAIM_GRACE) => Err(Halt::stopped()),
        };
        if held.is_err() {
            self.clean_up(names, version).await;
        }
        held
    }

    /// `names` are the containers that may exist because of it.
    async fn claim_and_save(
        &self,
        version: ApiVersion,
        names: &mut Vec<String>,
    ) -> Result<Hold<'_>, Halt> {
        let claim = loop {
            self.wait_until_unlocked(version).await?;
            let claim = Claim::random();
            names.push(claim.name().to_owned());
            self.target.stake(&claim, version).await.map_err(unsaved)?;
            let found = self.target.find_settings_locks(version).await;
            match &found.map_err(|error| Halt::blocked(error.0))?[..] {
                [only] if only.name == claim.name() => break claim,
                [] => {
                    return Err(Halt::blocked(
                        "the account's settings could not be locked, since List Containers does not show a new container with its metadata",
                    ));
                }
                _ => self.clean_up(std::mem::take(names), version).await,
            }
            // Two that claim together both give way, and must not come back together.
            let pause = Duration::from_millis(uuid::Uuid::new_v4().as_bytes()[0].into());
            self.stopper
                .unless_stopped(tokio::time::sleep(pause))
                .await?;
        };
        // An old version shows fewer of the settings.
        let backup = match self.read_backup(version.max(ApiVersion::DEFAULT)).await {
            Err(_) if version < ApiVersion::DEFAULT => self.read_backup(version).await,
            read => read,
        };
        let backup = backup.map_err(unsaved)?;
        names.push(claim.backup_name());
        self.target
            .store_backup(&claim, &backup)
            .await
            .map_err(unsaved)?;
        Ok(Hold {
            runner: self,
            claim,
            backup,
            may_have_changed: Cell::new(false),
        })
    }

    async fn read_backup(&self, version: ApiVersion) -> Result<Backup, Failure> {
        let properties = self.target.service_properties(version).await?;
        Ok(Backup {
            properties,
            version,
        })
    }

    /// It waits for as long as the lock changes hands.
    async fn wait_until_unlocked(&self, version: ApiVersion) -> Result<(), Halt> {
        let patience = self.target.throttle.patience * BUSY_TIMEOUTS_PER_HOLDER;
        let (mut seen, mut since, mut pause) = (String::new(), Instant::now(), FIRST_POLL);
        loop {
            let found = self.target.find_settings_locks(version).await;
            let found = found.map_err(|error| Halt::blocked(error.0))?;
            let Some(holder) = found.into_iter().max_by_key(|found| found.age) else {
                return Ok(());
            };
            if holder.name != seen {
                (seen, since) = (holder.name, Instant::now());
            }
            if holder.age.max(since.elapsed()) > patience {
                self.stopper.stop(Stop::SettingsLocked(seen));
                return Err(Halt::stopped());
            }
            self.stopper
                .unless_stopped(tokio::time::sleep(pause))
                .await?;
            pause = (pause * 2).min(LONGEST_POLL);
        }
    }
}

impl Hold<'_> {
    /// What the preflight learnt of soft delete may have been another run's passing change.
    pub fn check_applies(&self, case: &Case, version: ApiVersion) -> Result<(), Halt> {
        let capabilities = Capabilities {
            soft_delete: self.backup.properties.soft_delete(),
            ..self.runner.target.capabilities
        };
        let reason = capabilities.reason_to_skip(&case.needs, version);
        reason.map_or(Ok(()), |reason| Err(Halt::skipped(reason)))
    }

    /// Skips the case in place of a change that could not be undone.
    pub fn check_undoable(&self, request: &Outgoing) -> Result<(), Halt> {
        let (options, saved) = (&self.runner.options, &self.backup.properties);
        // An endpoint whose clock can be moved is the case's own, and ends with it.
        let may_last = options.allow_outside_writes || options.advance_clock.is_some();
        if !may_last && request.body.len() > MAX_DOCUMENT {
            return Err(Halt::skipped(
                "needs --allow-outside-writes, since the settings are too large to inspect",
            ));
        }
        let Some(sent) = sent_properties(request).filter(|_| !may_last) else {
            return Ok(());
        };
        let change = if saved.would_gain_default_version(&sent) {
            "a default version cannot be removed"
        } else if self.runner.target.is_azure() && saved.would_change_website_or_analytics(&sent) {
            "a static website or analytics leave data in the account"
        } else {
            return Ok(());
        };
        Err(Halt::skipped(format!(
            "needs --allow-outside-writes, since {change}"
        )))
    }

    /// `status` is that of the answer to a change, if one came.
    pub async fn note_change(&self, request: &Outgoing, status: Option<u16>) -> Result<(), Halt> {
        if !matches!(status, Some(400..=499 | 501 | 503)) {
            self.may_have_changed.set(true);
        }
        if let Some(sent) = sent_properties(request).filter(|_| matches!(status, Some(200..300))) {
            // If it never shows, the case's own steps say so.
            let applied = async {
                self.shows(&sent).await;
                self.let_azure_catch_up().await;
            };
            self.runner.stopper.unless_stopped(applied).await?;
        }
        Ok(())
    }

    async fn shows(&self, sent: &ServiceProperties) -> bool {
        let (mut waited, mut pause) = (Duration::ZERO, FIRST_POLL);
        loop {
            match self
                .runner
                .target
                .service_properties(self.backup.version)
                .await
            {
                Ok(current) if current.show(sent) => return true,
                Ok(_) if waited < DELAY => {}
                _ => return false,
            }
            match &self.runner.options.advance_clock {
                Some(advance) => advance(pause),
                None => tokio::time::sleep(pause).await,
            }
            waited += pause;
            pause = (pause * 2).min(LONGEST_POLL);
        }
    }

    async fn let_azure_catch_up(&self) {
        if self.runner.target.is_azure() {
            tokio::time::sleep(DELAY).await;
        }
    }

    /// Where the settings cannot be put back, the run stops, and the backup stays for `blobspec clean`.
    pub async fn release(&self) {
        let runner = self.runner;
        let restored = tokio::select! {
            restored = self.restore() => restored,
            () = runner.stopper.grace(RESTORE_GRACE) => Err("the run ended first".into()),
        };
        let names = vec![self.claim.name().to_owned(), self.claim.backup_name()];
        match restored {
            Ok(()) => runner.clean_up(names, self.backup.version).await,
            Err(why) => {
                runner.stopper.stop(Stop::SettingsChanged(why));
                lock(&runner.leftovers).extend(names);
            }
        }
    }

    async fn restore(&self) -> Result<(), String> {
        let (target, backup) = (&self.runner.target, &self.backup);
        // A faulty endpoint may carry out a part of what it refuses.
        let is_as_saved =
            |current: ServiceProperties| current.show(&backup.properties.undoing(&current));
        if !self.may_have_changed.get()
            && (target.service_properties(backup.version).await).is_ok_and(is_as_saved)
        {
            return Ok(());
        }
        let sent = target
            .put_back(backup)
            .await
            .map_err(|failure| failure.answer)?;
        if !self.shows(&sent).await {
            return Err("it accepted the old ones, and does not show them".into());
        }
        // No case follows in a run that is stopping.
        let _ = self
            .runner
            .stopper
            .unless_stopped(self.let_azure_catch_up())
            .await;
        Ok(())
    }
}

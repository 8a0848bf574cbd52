//! Takes and gives up the lock on the account's settings.

use std::cell::RefCell;
use std::time::{Duration, Instant};

use super::{CLAIM_GRACE, Hold};
use crate::endpoint::create_marked_container;
use crate::endpoint::housekeeping::Failure;
use crate::endpoint::housekeeping::heartbeat::{self, Liveness};
use crate::endpoint::service_properties::lock::Lock;
use crate::endpoint::service_properties::{FIRST_POLL, LONGEST_POLL};
use crate::protocol::version::ApiVersion;
use crate::runner::halt::Halt;
use crate::runner::stop::Stop;
use crate::runner::{Runner, lock};

/// On Azure a case holds the lock through several delays.
const BUSY_TIMEOUTS_PER_HOLDER: u32 = 3;

impl Runner {
    /// Waits for the lock, and reads the settings.
    pub(in crate::runner) async fn hold_settings(
        &self,
        version: ApiVersion,
    ) -> Result<Hold<'_>, Halt> {
        let mut claims = Vec::new();
        let held = tokio::select! {
            held = self.claim(version, &mut claims) => held,
            () = self.stopper.grace(CLAIM_GRACE) => Ok(Err(Halt::stopped())),
        };
        let halt = match held {
            Ok(Ok(hold)) => return Ok(hold),
            Ok(Err(halt)) => halt,
            Err(failure) => self.unsaved(failure, version).await,
        };
        self.remove_lock(claims, version).await;
        Err(halt)
    }

    /// `claims` is the container that may exist because of it.
    async fn claim(
        &self,
        version: ApiVersion,
        claims: &mut Vec<String>,
    ) -> Result<Result<Hold<'_>, Halt>, Failure> {
        let target = &self.target;
        let claim = loop {
            let unlocked = self.wait_until_unlocked(version);
            match self.stopper.unless_stopped(unlocked).await {
                Ok(unlocked) => unlocked?,
                Err(halt) => return Ok(Err(halt)),
            }
            let claim = target.names.lock();
            claims.push(claim.clone());
            let request = create_marked_container(&claim, version);
            target.create_own(&request).await?;
            match &target.find_locks(version).await?[..] {
                [only] if only.claim == claim => break claim,
                [] => {
                    return Ok(Err(Halt::blocked(
                        "the account's settings could not be locked, since List Containers does not show a new container with its metadata",
                    )));
                }
                _ => self.remove_lock(std::mem::take(claims), version).await,
            }
            // Two that claim together both give way, and must not come back together.
            let pause = Duration::from_millis(uuid::Uuid::new_v4().as_bytes()[0].into());
            tokio::time::sleep(pause).await;
        };
        // An old version shows fewer of the settings.
        let newer = version.max(ApiVersion::DEFAULT);
        let (initial, version) = match target.service_properties(newer).await {
            Err(_) if version < newer => (target.service_properties(version).await?, version),
            read => (read?, newer),
        };
        Ok(Ok(Hold {
            runner: self,
            lock: RefCell::new(Lock {
                containers: vec![claim.clone()],
                claim,
                ..Lock::default()
            }),
            initial,
            version,
        }))
    }

    /// It waits for as long as the lock changes hands. A holder that is dead or keeps it too long stops the run.
    async fn wait_until_unlocked(&self, version: ApiVersion) -> Result<(), Failure> {
        let target = &self.target;
        let patience = target.throttle.patience * BUSY_TIMEOUTS_PER_HOLDER;
        let (mut seen, mut since, mut pause) = (String::new(), Instant::now(), FIRST_POLL);
        loop {
            let locks = target.find_locks(version).await?;
            let Some(holder) = locks.into_iter().max_by_key(|holder| holder.age) else {
                return Ok(());
            };
            if holder.claim != seen {
                (seen, since) = (holder.claim, Instant::now());
                // Its creation came late, or its removal failed.
                if target.names.is_own(&seen) {
                    self.remove_lock(holder.containers, version).await;
                    continue;
                }
            }
            let is_dead = async || {
                let runs = target.watch_runs([&*seen].into_iter(), version).await?;
                Ok(runs.of(&seen) == Liveness::Dead)
            };
            if holder.age.max(since.elapsed()) > patience
                || (since.elapsed() > heartbeat::INTERVAL && is_dead().await?)
            {
                self.stopper.stop(Stop::SettingsLocked(seen));
                return std::future::pending().await;
            }
            tokio::time::sleep(pause).await;
            pause = (pause * 2).min(LONGEST_POLL);
        }
    }

    /// From last to first, and none before one that stays: a backup without the earlier ones would restore a case's value.
    pub(super) async fn remove_lock(&self, mut containers: Vec<String>, version: ApiVersion) {
        while let Some(last) = containers.last()
            && self.remove(last, version).await
        {
            containers.pop();
        }
        lock(&self.leftovers).extend(containers);
    }

    /// What it means for a case that the settings could not be locked, read or backed up.
    pub(super) async fn unsaved(&self, failure: Failure, version: ApiVersion) -> Halt {
        let reason = format!("the account's settings could not be saved ({failure})");
        let container = self.target.names.container();
        let trouble = match failure.status {
            None => return Halt::unanswered(reason, 3),
            Some(429 | 503) => Err(self.give_up(&container, &failure.answer, version).await),
            Some(401 | 403) => self.check_credential(None, version).await,
            Some(500..) => self.outlast_outage(&container, version).await,
            Some(_) => Ok(()),
        };
        trouble.err().unwrap_or_else(|| match failure.status {
            Some(401 | 403) => {
                Halt::skipped("needs a credential that may read the account's settings")
            }
            _ => Halt::blocked(reason),
        })
    }
}

//! What a run does on the account around its cases: it keeps a heartbeat, and looks for settings that others left changed.

use std::convert::Infallible;
use std::time::Duration;

use super::stop::Stop;
use super::{Runner, lock};
use crate::endpoint::create_marked_container;
use crate::endpoint::housekeeping::heartbeat::{ENDED, INTERVAL};
use crate::endpoint::housekeeping::names::LOCK_PREFIX;
use crate::endpoint::transport::response::Response;
use crate::protocol::version::ApiVersion;

/// How long a stopping run waits for these answers.
const GRACE: Duration = Duration::from_secs(5);

pub struct Presence {
    version: ApiVersion,
    /// The endpoint took the first beat.
    beats: bool,
}

impl Runner {
    /// To be called before the first case. Where the endpoint will not keep a heartbeat, the run goes on without.
    pub async fn arrive(&self, version: ApiVersion) {
        if self.stopper.reason().is_some() {
            return;
        }
        let (target, mut beats) = (&self.target, false);
        let arrive = async {
            let request = create_marked_container(&target.names.heartbeat(), version);
            if target.create_own(&request).await.is_ok() {
                let first = target.send_patiently(&target.beat("0", version)).await;
                beats = first.is_ok_and(|response| response.is_success());
            }
            if target.may_have_settings {
                self.note_others_changes(version).await;
            }
        };
        self.within_grace(arrive).await;
        let _ = self.presence.set(Presence { version, beats });
    }

    pub async fn keep_heartbeat(&self) -> Infallible {
        if let Some(presence) = self.presence.get().filter(|presence| presence.beats) {
            for count in 1_u64.. {
                tokio::time::sleep(INTERVAL).await;
                let beat = count.to_string();
                let answer = self.target.send_beat(&beat, presence.version).await;
                let code = answer.as_ref().and_then(Response::error_code);
                if code.as_deref() == Some("ContainerNotFound") {
                    self.stopper.stop(Stop::Evicted);
                    break;
                }
            }
        }
        std::future::pending().await
    }

    /// To be called once the heartbeat has stopped. Its container stays while a lock does, to tell `clean` that the run is over.
    pub async fn leave(&self) {
        let Some(&Presence { version, beats }) = self.presence.get() else {
            return;
        };
        if self.stopper.reason().is_none() {
            self.retry_leftovers(version).await;
        }
        let name = self.target.names.heartbeat();
        let has_lock = (lock(&self.leftovers).iter()).any(|left| left.starts_with(LOCK_PREFIX));
        if beats && has_lock {
            self.within_grace(self.target.send_beat(ENDED, version))
                .await;
            lock(&self.leftovers).push(name);
        } else {
            self.clean_up(vec![name], version).await;
        }
        let has_seen_any = (lock(&self.changed_settings).iter()).any(|own| own.by_another_run);
        if has_seen_any || matches!(self.stopper.reason(), Some(Stop::SettingsLocked(_))) {
            self.within_grace(self.note_others_changes(version)).await;
        }
    }

    /// An outage that has ended may have kept them. A container stays while one that `clean` knows by it does.
    async fn retry_leftovers(&self, version: ApiVersion) {
        let mut kept = Vec::<String>::new();
        for name in self.leftover_containers().into_iter().rev() {
            let must_stay =
                name.starts_with(LOCK_PREFIX) || kept.iter().any(|own| own.starts_with(&name));
            if must_stay || !self.remove(&name, version).await {
                kept.push(name);
            }
        }
        *lock(&self.leftovers) = kept;
    }

    async fn note_others_changes(&self, version: ApiVersion) {
        if let Some(others) = self.others_changes(version).await {
            let mut changed = lock(&self.changed_settings);
            changed.retain(|own| !own.by_another_run);
            changed.extend(others);
        }
    }

    async fn within_grace(&self, work: impl Future) {
        tokio::select! {
            _ = work => {}
            () = self.stopper.grace(GRACE) => {}
        }
    }
}

//! A container whose metadata a run keeps changing, so that others can tell a live run from a dead one.
//!
//! It needs no clock and no lease, which an endpoint under test may get wrong.

use std::collections::BTreeMap;
use std::time::{Duration, Instant};

use super::Failure;
use super::leftovers::Listing;
use super::names::{PREFIX, heartbeat_of};
use crate::endpoint::transport::Connection;
use crate::endpoint::transport::outgoing::Outgoing;
use crate::endpoint::transport::response::Response;
use crate::endpoint::{Target, set_marked_metadata};
use crate::protocol::version::ApiVersion;

pub const INTERVAL: Duration = Duration::from_secs(3);
/// A run that misses every beat for this long is dead.
const SILENCE: Duration = Duration::from_secs(15);
/// The last beat of a run that has ended and left something.
pub const ENDED: &str = "ended";

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Liveness {
    Live,
    Dead,
    /// It has no heartbeat: it is of an older release, or its endpoint does not keep metadata.
    Unknown,
}

/// What is known of the runs that some containers belong to.
pub struct Runs(BTreeMap<String, Liveness>);

impl Runs {
    pub fn of(&self, container: &str) -> Liveness {
        let liveness = self.0.get(&heartbeat_of(container));
        liveness.copied().unwrap_or(Liveness::Unknown)
    }
}

fn latest_beat<'l>(listing: &'l Listing, heartbeat: &str) -> Option<&'l str> {
    listing.get(heartbeat)?.metadata("beat")
}

impl Target {
    pub fn beat(&self, beat: &str, version: ApiVersion) -> Outgoing {
        set_marked_metadata(&self.names.heartbeat(), version).with("x-ms-meta-beat", beat)
    }

    /// It passes the throttle, which could hold it up for long enough to look like death.
    pub async fn send_beat(&self, beat: &str, version: ApiVersion) -> Option<Response> {
        let request = self.beat(beat, version);
        let sent = self.send(&request, Connection::Pooled);
        tokio::time::timeout(INTERVAL, sent).await.ok()?.ok()
    }

    /// Watches the runs that made these containers, until each has shown a beat or has been silent for long enough.
    pub async fn watch_runs(
        &self,
        containers: impl Iterator<Item = &str>,
        version: ApiVersion,
    ) -> Result<Runs, Failure> {
        let first = self.list_containers(PREFIX, version).await?;
        let (mut runs, mut watched) = (BTreeMap::new(), BTreeMap::new());
        for heartbeat in containers.map(heartbeat_of) {
            if let Some(beat) = latest_beat(&first, &heartbeat) {
                runs.insert(heartbeat.clone(), Liveness::Dead);
                watched.extend((beat != ENDED).then_some((heartbeat, beat)));
            }
        }
        let started = Instant::now();
        while !watched.is_empty() && started.elapsed() < SILENCE {
            tokio::time::sleep(INTERVAL / 3).await;
            let listing = self.list_containers(PREFIX, version).await?;
            let has_moved =
                |name: &String, beat: &mut &str| latest_beat(&listing, name) != Some(beat);
            for (heartbeat, _) in watched.extract_if(.., has_moved) {
                runs.insert(heartbeat, Liveness::Live);
            }
        }
        Ok(Runs(runs))
    }
}

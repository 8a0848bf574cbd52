//! Connections that are open and have no request.

use std::sync::{Arc, Mutex, MutexGuard, PoisonError, Weak};
use std::time::Duration;

use tokio::time::Instant;

use super::Sender;

/// Shorter than the 5 s after which Node's servers close an idle connection.
const IDLE: Duration = Duration::from_secs(3);

#[derive(Debug, Default)]
pub struct Pool(Arc<Mutex<Idle>>);

#[derive(Debug, Default)]
struct Idle {
    /// Each with the time at which it is closed, the latest last.
    senders: Vec<(Sender, Instant)>,
    is_watched: bool,
}

impl Pool {
    /// One that is still uploading a body which was refused is not ready, and is passed over.
    pub fn take(&self) -> Option<Sender> {
        let senders = &mut lock(&self.0).senders;
        let latest = senders.iter().rposition(|(sender, _)| sender.is_ready())?;
        Some(senders.remove(latest).0)
    }

    pub fn put(&self, sender: Sender) {
        if sender.is_closed() {
            return;
        }
        let mut idle = lock(&self.0);
        idle.senders.push((sender, Instant::now() + IDLE));
        if !std::mem::replace(&mut idle.is_watched, true) {
            tokio::spawn(close_when_due(Arc::downgrade(&self.0)));
        }
    }
}

/// A server with few workers takes no new connection until an idle one is closed.
async fn close_when_due(pool: Weak<Mutex<Idle>>) {
    let close_expired = |pool: Arc<Mutex<Idle>>| {
        let mut idle = lock(&pool);
        idle.senders.retain(|(_, due)| *due > Instant::now());
        idle.is_watched = !idle.senders.is_empty();
        idle.senders.first().map(|(_, due)| *due)
    };
    while let Some(next) = pool.upgrade().and_then(close_expired) {
        tokio::time::sleep_until(next).await;
    }
}

fn lock(idle: &Mutex<Idle>) -> MutexGuard<'_, Idle> {
    idle.lock().unwrap_or_else(PoisonError::into_inner)
}

//! Connections that are open and have no request.

use std::sync::{Mutex, MutexGuard, PoisonError};
use std::time::{Duration, Instant};

use super::Sender;

/// Shorter than the 5 s after which Node's servers close an idle connection.
const IDLE: Duration = Duration::from_secs(3);

/// Each with the time at which it came back, the latest last.
#[derive(Debug, Default)]
pub struct Pool(Mutex<Vec<(Sender, Instant)>>);

impl Pool {
    /// One that is still uploading a body which was refused is not ready, and is passed over.
    pub fn take(&self) -> Option<Sender> {
        let mut idle = self.lock();
        let expired = idle.partition_point(|(_, since)| since.elapsed() >= IDLE);
        idle.drain(..expired);
        let latest = idle.iter().rposition(|(sender, _)| sender.is_ready())?;
        Some(idle.remove(latest).0)
    }

    pub fn put(&self, sender: Sender) {
        if !sender.is_closed() {
            self.lock().push((sender, Instant::now()));
        }
    }

    fn lock(&self) -> MutexGuard<'_, Vec<(Sender, Instant)>> {
        self.0.lock().unwrap_or_else(PoisonError::into_inner)
    }
}

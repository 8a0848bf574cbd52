//! The names of a run's containers: a prefix, six digits for the run, and six for the container.

use std::sync::atomic::{AtomicU32, Ordering};

/// Every container that a run creates starts with this.
pub const PREFIX: &str = "blobspec-";
pub const LOCK_PREFIX: &str = "blobspec-settings-";
/// Of the run's and the container's digits together.
pub const DIGITS: usize = 12;
const RUN_DIGITS: usize = 6;
const LAST_NUMBER: u32 = 0xff_ffff;

#[derive(Debug)]
pub struct Names {
    run: String,
    /// Counted, since Azure keeps a deleted container's name from use for a while.
    next: AtomicU32,
}

impl Names {
    pub fn random() -> Self {
        let random = uuid::Uuid::new_v4();
        Self {
            run: random.simple().to_string()[..RUN_DIGITS].to_owned(),
            next: AtomicU32::new(random.as_u128() as u32 & LAST_NUMBER),
        }
    }

    pub fn container(&self) -> String {
        self.next_with(PREFIX)
    }

    pub fn lock(&self) -> String {
        self.next_with(LOCK_PREFIX)
    }

    fn next_with(&self, prefix: &str) -> String {
        let number = self.next.fetch_add(1, Ordering::Relaxed) % LAST_NUMBER + 1;
        format!("{prefix}{}{number:06x}", self.run)
    }

    pub fn is_own(&self, container: &str) -> bool {
        heartbeat_of(container) == self.heartbeat()
    }

    /// The container that shows that the run is still going.
    pub fn heartbeat(&self) -> String {
        heartbeat_of(&format!("{PREFIX}{}", self.run))
    }
}

/// The name of the heartbeat of the run that made this container.
pub fn heartbeat_of(container: &str) -> String {
    let digits = (container.strip_prefix(LOCK_PREFIX)).or(container.strip_prefix(PREFIX));
    format!("{PREFIX}{:.RUN_DIGITS$}000000", digits.unwrap_or_default())
}

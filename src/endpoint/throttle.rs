//! Slows a whole run down while the endpoint says that it is busy.

use std::sync::atomic::{AtomicU64, Ordering};
use std::time::Duration;

use super::response::Response;

/// Of the gap between two requests, in microseconds. Below the least there is none.
const LEAST_GAP: u64 = 2_000;
const LONGEST_GAP: u64 = 500_000;
const MAX_RETRY_AFTER: Duration = Duration::from_secs(10);

#[derive(Debug)]
pub struct Throttle {
    /// For how long a busy endpoint is asked again.
    pub patience: Duration,
    gap: AtomicU64,
    /// Requests pass it one at a time, in their order.
    gate: tokio::sync::Mutex<()>,
}

impl Throttle {
    pub fn new(patience: Duration) -> Self {
        Self {
            patience,
            gap: AtomicU64::new(0),
            gate: tokio::sync::Mutex::default(),
        }
    }

    pub fn is_slowing(&self) -> bool {
        self.gap.load(Ordering::Relaxed) > 0
    }

    /// Waits for the next request's turn.
    pub async fn admit(&self) {
        if self.is_slowing() {
            let _turn = self.gate.lock().await;
            let gap = self.gap.load(Ordering::Relaxed);
            if gap > 0 {
                tokio::time::sleep(Duration::from_micros(gap)).await;
            }
        }
    }

    /// The gap grows while more than about half of the answers are busy ones, and else shrinks.
    pub fn note(&self, is_busy: bool) {
        let gap = self.gap.load(Ordering::Relaxed);
        let next = match is_busy {
            true => (gap * 3 / 2).clamp(LEAST_GAP, LONGEST_GAP),
            false => Some(gap * 7 / 10)
                .filter(|gap| *gap >= LEAST_GAP)
                .unwrap_or(0),
        };
        self.gap.store(next, Ordering::Relaxed);
    }
}

/// 100 ms before the second try, and twice as long before each later one, up to 3.2 s.
pub fn backoff(tries: u32) -> Duration {
    Duration::from_millis(50 << tries.min(6))
}

/// How long to wait after a busy answer.
pub fn pause_after(response: &Response, tries: u32) -> Duration {
    let asked = response
        .header("retry-after")
        .and_then(|seconds| seconds.parse().ok());
    backoff(tries).max(Duration::from_secs(asked.unwrap_or(0)).min(MAX_RETRY_AFTER))
}

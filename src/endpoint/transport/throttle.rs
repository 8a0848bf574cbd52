//! Slows a whole run down while the endpoint says that it is busy.

use std::sync::atomic::{AtomicU64, Ordering};
use std::time::Duration;

use super::response::Response;
use crate::protocol::time::Timestamp;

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
    let asked = Duration::from_secs(retry_after(response).unwrap_or(0));
    backoff(tries).max(asked.min(MAX_RETRY_AFTER))
}

/// In seconds. A date is read against the server's own clock.
fn retry_after(response: &Response) -> Option<u64> {
    let time = |name| Timestamp::parse_http(&response.header(name)?);
    let Some(until) = time("retry-after") else {
        return response.header("retry-after")?.parse().ok();
    };
    let now = time("date").unwrap_or_else(Timestamp::now);
    u64::try_from(until.unix_seconds() - now.unix_seconds()).ok()
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn retry_after_is_a_number_or_a_date() {
        for (asked, milliseconds) in [
            ("3", 3000),
            ("Mon, 01 Jan 2001 12:00:04 GMT", 4000),
            ("Mon, 01 Jan 2001 13:00:00 GMT", 10_000),
            ("Mon, 01 Jan 2001 11:00:00 GMT", 100),
            ("soon", 100),
        ] {
            let mut response = Response::default();
            let date = "Mon, 01 Jan 2001 12:00:00 GMT";
            for (name, value) in [("date", date), ("retry-after", asked)] {
                response.headers.insert(name, value.parse().unwrap());
            }
            assert_eq!(pause_after(&response, 1).as_millis(), milliseconds);
        }
    }
}

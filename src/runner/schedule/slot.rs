//! A case's place among the `--jobs` that run at once.

use std::cell::Cell;
use std::time::Duration;

use tokio::sync::SemaphorePermit;

use crate::runner::Runner;
use crate::runner::halt::Halt;

pub struct Slot<'a> {
    runner: &'a Runner,
    permit: Cell<Option<SemaphorePermit<'a>>>,
}

impl<'a> Slot<'a> {
    pub fn new(runner: &'a Runner, permit: Option<SemaphorePermit<'a>>) -> Self {
        Self {
            runner,
            permit: Cell::new(permit),
        }
    }

    /// Lets the server's time pass. Another case has the place meanwhile.
    pub async fn wait(&self, duration: Duration) -> Result<(), Halt> {
        if let Some(advance) = &self.runner.options.advance_clock {
            advance(duration);
            return Ok(());
        }
        let had_permit = self.permit.take().is_some();
        self.runner
            .stopper
            .unless_stopped(tokio::time::sleep(duration))
            .await?;
        if had_permit {
            self.permit.set(self.runner.turn().await);
        }
        Ok(())
    }
}

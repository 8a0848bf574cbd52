//! Tries a case until it has a verdict, each time in a new container.

use std::time::Instant;

use super::account_settings::Hold;
use super::halt::{Halt, Transient};
use super::schedule::slot::Slot;
use super::sending::guard;
use super::session::Session;
use super::{Runner, fixtures, lock, steps};
use crate::endpoint::transport::Connection;
use crate::endpoint::transport::throttle::backoff;
use crate::report::model::{CaseResult, Outcome};
use crate::suite::case::{ACCOUNT_SETTINGS, Case};

/// A case shows its own retries, and the rest would only bury them.
const MAX_RETRY_NOTES: usize = 60;

pub fn holds_settings(case: &Case) -> bool {
    case.has_tag(ACCOUNT_SETTINGS) && guard::changes_settings(case)
}

impl Runner {
    /// After a 5xx or a lost connection a write may have happened, so the whole case starts again.
    pub(super) async fn attempts<'a>(
        &'a self,
        case: &'a Case,
        slot: &Slot<'a>,
        result: &mut CaseResult,
    ) -> Result<(), Halt> {
        let mut connection = Connection::Pooled;
        let (started, mut attempt) = (Instant::now(), 0);
        loop {
            attempt += 1;
            self.stopper.check()?;
            let Err(halt) = self.attempt(case, slot, connection, result).await else {
                return Ok(());
            };
            let Some(Transient {
                fault,
                attempts,
                is_busy,
                busy_operation,
            }) = &halt.transient
            else {
                return Err(halt);
            };
            let is_patient = *is_busy && started.elapsed() < self.target.throttle.patience;
            if attempt >= *attempts && !is_patient {
                lock(&self.always_busy).extend(busy_operation.map(Some));
                return Err(halt);
            }
            if let Err(stopped) = self.stopper.check() {
                // A fault that may pass is no verdict until the case has had all its attempts.
                let is_verdict = halt.outcome != Outcome::Error;
                return Err(if is_verdict { stopped } else { halt });
            }
            if halt.is_silence {
                connection = Connection::Fresh;
            }
            result.retries.push(format!(
                "{fault}: started the case again in a new container"
            ));
            let pause = tokio::time::sleep(backoff(attempt));
            self.stopper.unless_stopped(pause).await?;
        }
    }

    async fn attempt<'a>(
        &'a self,
        case: &'a Case,
        slot: &Slot<'a>,
        connection: Connection,
        result: &mut CaseResult,
    ) -> Result<(), Halt> {
        let version = result.api_version;
        let mut hold: Option<Hold> = None;
        if holds_settings(case) {
            let held = Box::pin(self.hold_settings(version)).await;
            if held.as_ref().is_err_and(|halt| halt.is_silence) {
                Box::pin(self.stop_if_dead(case, version)).await;
            }
            hold = Some(held?);
        }
        let session = Session::new(self, case, version, slot, connection, hold.as_ref());
        let ending = async {
            if let Some(hold) = &hold {
                hold.check_applies(case, version)?;
            }
            fixtures::build(&session).await?;
            steps::run(&session).await
        };
        let (ending, later) = session.findings.conclude(ending.await);
        let ending = ending.map_err(|halt| match halt.outcome {
            Outcome::Fail | Outcome::Blocked if session.sender.was_held_up() => {
                Halt::overloaded("throttling held it up".into())
            }
            _ => halt,
        });
        if let Some(sent) = session.sender.unanswered_since() {
            lock(&self.unanswered)
                .entry(case.id.clone())
                .or_insert(sent);
        }
        if ending.as_ref().is_err_and(|halt| halt.is_silence) {
            Box::pin(self.stop_if_dead(case, version)).await;
        }
        if let Some(hold) = &hold {
            Box::pin(hold.release()).await;
        }
        self.clean_up(session.sender.take_containers(), version)
            .await;
        result.retries.extend(session.transcript.take_retries());
        result.retries.truncate(MAX_RETRY_NOTES);
        result.later_mismatches = later;
        result.exchanges = session.transcript.take_exchanges();
        result.unobserved = session.transcript.take_unobserved();
        result.container = session.container;
        ending
    }
}

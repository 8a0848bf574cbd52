//! Keeps trouble with the whole endpoint, or with the credential, from becoming a case's verdict.

use std::time::Instant;

use crate::endpoint::auth::credentials::Grant;
use crate::endpoint::housekeeping::outage::Outage;
use crate::endpoint::transport::throttle::backoff;
use crate::protocol::version::ApiVersion;
use crate::report::model::Outcome;
use crate::runner::halt::Halt;
use crate::runner::stop::Stop;
use crate::runner::{Runner, lock};
use crate::suite::case::Case;

/// The outages that one case may meet. Each has been waited out by then.
const ATTEMPTS_THROUGH_OUTAGES: u32 = 10;

impl Runner {
    pub fn stop(&self, reason: Stop) -> Halt {
        self.stopper.stop(reason);
        Halt::stopped()
    }

    /// For an answer of 5xx or 429. If every request gets such a one, the case starts again once that is over, or the run stops.
    pub async fn outlast_outage(&self, container: &str, version: ApiVersion) -> Result<(), Halt> {
        let outlast = async {
            let (started, mut tries) = (Instant::now(), 0);
            let Some(mut outage) = self.target.outage(container, version).await else {
                return Ok(());
            };
            while started.elapsed() < self.target.throttle.patience {
                tries += 1;
                tokio::time::sleep(backoff(tries)).await;
                self.target.throttle.admit().await;
                match self.target.outage(container, version).await {
                    Some(latest) => outage = latest,
                    None => {
                        let fault = format!("{} to every request", outage.answer);
                        return Err(Halt::overloaded(fault).tried(ATTEMPTS_THROUGH_OUTAGES));
                    }
                }
            }
            Err(self.stop_for(outage))
        };
        self.stopper.unless_stopped(Box::pin(outlast)).await?
    }

    /// For a request that stayed busy for as long as the run waits. If all others do too, the run stops.
    pub async fn give_up(&self, container: &str, answer: &str, version: ApiVersion) -> Halt {
        let outage = Box::pin(self.target.outage(container, version));
        match self.stopper.unless_stopped(outage).await {
            Ok(Some(outage)) => self.stop_for(outage),
            Ok(None) => still_busy(answer),
            Err(stopped) => stopped,
        }
    }

    fn stop_for(&self, Outage { answer, is_busy }: Outage) -> Halt {
        let seconds = self.target.throttle.patience.as_secs_f64();
        self.stop(match is_busy {
            true => Stop::Busy(self.target.route(), seconds),
            false => Stop::Failing(self.target.route(), seconds, answer),
        })
    }

    /// For an answer of 401 or 403.
    pub async fn check_credential(
        &self,
        grant: Option<&Grant>,
        version: ApiVersion,
    ) -> Result<(), Halt> {
        let fault = Box::pin(self.target.credential_fault(grant, version));
        match self.stopper.unless_stopped(fault).await? {
            Some(message) => Err(self.stop(Stop::Credential(message))),
            None => Ok(()),
        }
    }

    /// For a request that got no answer.
    pub async fn stop_if_dead(&self, case: &Case, version: ApiVersion) {
        let is_alive = self.target.is_alive(version);
        match self.stopper.unless_stopped(is_alive).await {
            Ok(true) => drop(lock(&self.unanswered).remove(&case.id)),
            Ok(false) => self.stopper.stop(Stop::Unanswered(self.target.route())),
            Err(_) => {}
        }
    }
}

pub fn still_busy(answer: &str) -> Halt {
    Halt::new(
        Outcome::Error,
        format!("the server was still busy ({answer}) when the run had waited long enough"),
    )
}

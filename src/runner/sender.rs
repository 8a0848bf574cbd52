//! Sends one attempt's requests, and knows which containers they may have made.

use std::cell::{Cell, RefCell};
use std::time::{Duration, Instant};

use http::Method;

use super::account_settings::Hold;
use super::halt::{Halt, Transient};
use super::purpose::Purpose;
use super::stop::Stop;
use super::transcript::Transcript;
use super::{Runner, guard, lock};
use crate::endpoint::outgoing::Outgoing;
use crate::endpoint::response::Response;
use crate::endpoint::throttle::pause_after;
use crate::endpoint::transport::{Connection, TransportError};
use crate::protocol::operation::{Operation, split_path};
use crate::protocol::version::ApiVersion;
use crate::report::model::Outcome;

/// Leases and polls run on time, so a case that has lost more may differ for that reason alone.
const HARMLESS_DELAY: Duration = Duration::from_secs(2);
/// How long a stopping run waits to learn whether a container was created, or a setting changed.
const ANSWER_GRACE: Duration = Duration::from_secs(5);

pub struct Sender<'a> {
    runner: &'a Runner,
    /// The case's own.
    container: String,
    version: ApiVersion,
    connection: Connection,
    /// Set for a case that may change the account's settings.
    hold: Option<&'a Hold<'a>>,
    /// To a busy server.
    lost: Cell<Duration>,
    created: RefCell<Vec<String>>,
    has_deleted: Cell<bool>,
    unanswered_since: Cell<Option<Instant>>,
}

impl<'a> Sender<'a> {
    pub fn new(
        runner: &'a Runner,
        container: String,
        version: ApiVersion,
        connection: Connection,
        hold: Option<&'a Hold<'a>>,
    ) -> Self {
        Self {
            runner,
            container,
            version,
            connection,
            hold,
            lost: Cell::default(),
            created: RefCell::default(),
            has_deleted: Cell::default(),
            unanswered_since: Cell::default(),
        }
    }

    /// Until then, a fixture that is missing was never stored.
    pub fn has_deleted(&self) -> bool {
        self.has_deleted.get()
    }

    pub fn was_held_up(&self) -> bool {
        self.lost.get() > HARMLESS_DELAY
    }

    /// When the first request was sent that the endpoint took and never answered.
    pub fn unanswered_since(&self) -> Option<Instant> {
        self.unanswered_since.get()
    }

    /// The containers that may exist because of this attempt, oldest first.
    pub fn take_containers(&self) -> Vec<String> {
        self.created.take()
    }

    /// Gets an answer, sending again while the server says that it is busy.
    pub async fn send(
        &self,
        request: &Outgoing,
        purpose: Purpose<'_>,
        transcript: &Transcript<'_>,
    ) -> Result<Response, Halt> {
        if let Some(hold) = self.hold_for(request) {
            hold.check_undoable(request)?;
        } else if !self.runner.options.allow_outside_writes
            && guard::writes_outside(request, &self.container)
        {
            return Err(Halt::blocked(
                "a step would write outside the case's containers; --allow-outside-writes lets it",
            ));
        }
        if request.verbatim.is_some() && self.runner.target.is_behind_proxy() {
            return Err(Halt::skipped(
                "needs a connection with no proxy, which may rewrite a path or a header's name",
            ));
        }
        let mut requests = request.batch.iter().flatten().chain([request]);
        if requests.any(|request| request.method == Method::DELETE) {
            self.has_deleted.set(true);
        }
        let (target, stopper) = (&self.runner.target, &self.runner.stopper);
        let (mut busy_since, mut tries) = (None, 0);
        loop {
            tries += 1;
            stopper.check()?;
            if target.throttle.is_slowing() {
                let queued = Instant::now();
                stopper.unless_stopped(target.throttle.admit()).await?;
                self.lose(queued.elapsed());
            }
            if let Some(message) = target.imminent_expiry() {
                return Err(self.stop(Stop::Credential(message)));
            }
            let response = match self.send_once(request).await? {
                Ok(response) => response,
                Err(error) => {
                    transcript.record(request, None, purpose, None, true);
                    return Err(self.unanswered(&error));
                }
            };
            let busy = response
                .busy_answer()
                .filter(|_| !purpose.expect.asks_for_status(503));
            let Some(answer) = busy.map(|answer| target.printable(&answer)) else {
                target.throttle.note(response.has_timed_out());
                return self.unless_credential_is_dead(request, response).await;
            };
            let is_hopeless = lock(&self.runner.always_busy).contains(&request.operation());
            if is_hopeless
                || busy_since.get_or_insert_with(Instant::now).elapsed() >= target.throttle.patience
            {
                transcript.record(request, Some(&response), purpose, Some(tries), true);
                return Err(Box::pin(self.give_up(request, &answer, is_hopeless)).await);
            }
            target.throttle.note(true);
            transcript.note_retry(format!("{answer}: sent the request again"));
            // The slot stays taken, since more requests are the last thing that a busy server needs.
            let pause = pause_after(&response, tries);
            stopper.unless_stopped(tokio::time::sleep(pause)).await?;
            self.lose(pause);
        }
    }

    fn hold_for(&self, request: &Outgoing) -> Option<&'a Hold<'a>> {
        self.hold.filter(|_| guard::sets_settings(request))
    }

    fn lose(&self, time: Duration) {
        self.lost.set(self.lost.get() + time);
    }

    fn stop(&self, reason: Stop) -> Halt {
        self.runner.stopper.stop(reason);
        Halt::stopped()
    }

    async fn unless_credential_is_dead(
        &self,
        request: &Outgoing,
        response: Response,
    ) -> Result<Response, Halt> {
        if !response.refuses_credential() {
            return Ok(response);
        }
        let fault = Box::pin(self.runner.target.credential_fault(request, self.version));
        match self.runner.stopper.unless_stopped(fault).await? {
            Some(message) => Err(self.stop(Stop::Credential(message))),
            None => Ok(response),
        }
    }

    /// An endpoint that is busy for everything ends the run. One that is so for this operation is not waited for again.
    async fn give_up(&self, request: &Outgoing, answer: &str, is_known: bool) -> Halt {
        let target = &self.runner.target;
        if !is_known && target.is_busy(self.version).await {
            return self.stop(Stop::Busy(
                target.endpoint.url.clone(),
                target.throttle.patience.as_secs_f64(),
            ));
        }
        lock(&self.runner.always_busy).insert(request.operation());
        Halt::new(
            Outcome::Error,
            format!("the server was still busy ({answer}) when the run had waited long enough"),
        )
    }

    async fn send_once(
        &self,
        request: &Outgoing,
    ) -> Result<Result<Response, TransportError>, Halt> {
        let name = split_path(&request.path).0;
        let is_new_container = request.query.contains("restype")
            && name.contains(&self.container)
            && matches!(
                request.operation(),
                Some(
                    Operation::CreateContainer
                        | Operation::RenameContainer
                        | Operation::RestoreContainer
                )
            )
            && !self.created.borrow().iter().any(|created| created == name);
        let sent = Instant::now();
        let result = if is_new_container {
            self.create_container(request, name).await
        } else if let Some(hold) = self.hold_for(request) {
            let result = self.send_to_the_end(request).await;
            let status = result
                .as_ref()
                .ok()
                .and_then(|sent| Some(sent.as_ref().ok()?.status));
            Box::pin(hold.note_change(request, status)).await?;
            result
        } else {
            self.runner
                .stopper
                .unless_stopped(self.runner.target.send(request, self.connection))
                .await
        };
        if !matches!(
            result,
            Ok(Ok(_) | Err(TransportError::Connect(..) | TransportError::TooLong(_)))
        ) {
            self.unanswered_since
                .set(self.unanswered_since.get().or(Some(sent)));
        }
        result
    }

    /// For a request that clean-up undoes, and could overtake if it were abandoned.
    async fn send_to_the_end(
        &self,
        request: &Outgoing,
    ) -> Result<Result<Response, TransportError>, Halt> {
        tokio::select! {
            result = self.runner.target.send(request, self.connection) => Ok(result),
            () = self.runner.stopper.grace(ANSWER_GRACE) => Err(Halt::stopped()),
        }
    }

    async fn create_container(
        &self,
        request: &Outgoing,
        name: &str,
    ) -> Result<Result<Response, TransportError>, Halt> {
        self.created.borrow_mut().push(name.to_owned());
        let result = self.send_to_the_end(request).await?;
        let was_not_made = match &result {
            // After a 409, a concurrent step of this case may have made it.
            Ok(response) => response.status / 100 == 4 && response.status != 409,
            Err(error) => matches!(error, TransportError::Connect(..)),
        };
        if was_not_made {
            self.created.borrow_mut().retain(|created| created != name);
        }
        Ok(result)
    }

    fn unanswered(&self, error: &TransportError) -> Halt {
        let reason = self.runner.target.printable(&error.to_string());
        let transient = Transient::new(reason.clone());
        let transient = match error {
            TransportError::Lost | TransportError::Connect(..) | TransportError::Broken(_) => {
                Some(transient)
            }
            // A second time-out is no accident, and each takes long.
            TransportError::Timeout(_) => Some(Transient {
                attempts: 2,
                ..transient
            }),
            TransportError::TooLong(_) => None,
        };
        Halt {
            is_silence: transient.is_some(),
            transient,
            ..Halt::new(Outcome::Error, reason)
        }
    }
}

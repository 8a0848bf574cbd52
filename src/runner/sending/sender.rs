//! Sends one attempt's requests, and knows which containers they may have made.

use std::cell::{Cell, RefCell};
use std::time::{Duration, Instant};

use http::Method;

use super::guard;
use super::trouble::still_busy;
use crate::endpoint::service_properties::change::Fate;
use crate::endpoint::transport::outgoing::Outgoing;
use crate::endpoint::transport::response::Response;
use crate::endpoint::transport::throttle::pause_after;
use crate::endpoint::transport::{Connection, TransportError};
use crate::protocol::operation::{Operation, split_path};
use crate::protocol::version::ApiVersion;
use crate::report::model::Outcome;
use crate::runner::account_settings::Hold;
use crate::runner::halt::{Halt, Transient};
use crate::runner::session::purpose::Purpose;
use crate::runner::session::transcript::Transcript;
use crate::runner::stop::Stop;
use crate::runner::{Runner, lock};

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

    /// Gets an answer. A change of the account's settings is backed up first.
    pub async fn send(
        &self,
        request: &Outgoing,
        purpose: Purpose<'_>,
        transcript: &Transcript<'_>,
    ) -> Result<Response, Halt> {
        let hold = self.hold_for(request);
        if hold.is_none()
            && !self.runner.options.allow_outside_writes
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
        let mut fate = Fate::Refused;
        let Some(hold) = hold else {
            return self.deliver(request, purpose, transcript, &mut fate).await;
        };
        Box::pin(async {
            self.runner.stopper.check()?;
            let change = hold.begin(request).await?;
            let answer = self.deliver(request, purpose, transcript, &mut fate).await;
            let is_success = answer.as_ref().is_ok_and(Response::is_success);
            let ended = hold.end(change, fate, request, is_success).await;
            let response = answer?;
            ended.and(hold.check_allowed(request, &response, purpose.expect))?;
            Ok(response)
        })
        .await
    }

    /// Sends again while the server is busy, as far as that cannot carry a write out twice. `fate` is that of the last try.
    async fn deliver(
        &self,
        request: &Outgoing,
        purpose: Purpose<'_>,
        transcript: &Transcript<'_>,
        fate: &mut Fate,
    ) -> Result<Response, Halt> {
        let runner = self.runner;
        let (target, stopper) = (&runner.target, &runner.stopper);
        let (mut busy_since, mut tries) = (None, 0);
        loop {
            tries += 1;
            self.await_turn().await?;
            *fate = Fate::Unknown;
            let result = self.send_once(request).await?;
            *fate = Fate::of(&result);
            let response = result.map_err(|error| {
                transcript.record(request, None, purpose, None, true);
                self.unanswered(&error)
            })?;
            let end = |halt| {
                transcript.record(request, Some(&response), purpose, Some(tries), true);
                halt
            };
            let is_asked_for =
                response.is_trouble() && purpose.expect.asks_for_status(response.status);
            let busy = response.busy_answer().filter(|_| !is_asked_for);
            let Some(answer) = busy.map(|answer| target.printable(&answer)) else {
                target.throttle.note(response.has_timed_out());
                self.check_trouble(request, &response).await.map_err(end)?;
                return Ok(response);
            };
            if lock(&runner.always_busy).contains(&request.operation()) {
                self.check_trouble(request, &response).await.map_err(end)?;
                return Err(end(still_busy(&answer)));
            }
            if busy_since.get_or_insert_with(Instant::now).elapsed() >= target.throttle.patience {
                let halt = runner.give_up(&self.container, &answer, self.version).await;
                lock(&runner.always_busy).insert(request.operation());
                return Err(end(halt));
            }
            target.throttle.note(true);
            // The slot stays taken, since more requests are the last thing that a busy server needs.
            let pause = pause_after(&response, tries);
            stopper.unless_stopped(tokio::time::sleep(pause)).await?;
            if !request.method.is_safe() && !response.says_not_carried_out() {
                self.check_trouble(request, &response).await.map_err(end)?;
                let mut halt = still_busy(&answer);
                halt.transient = Some(Transient {
                    is_busy: true,
                    busy_operation: request.operation(),
                    ..Transient::new(answer)
                });
                return Err(end(halt));
            }
            transcript.note_retry(format!("{answer}: sent the request again"));
            self.lose(pause);
        }
    }

    async fn await_turn(&self) -> Result<(), Halt> {
        let (target, stopper) = (&self.runner.target, &self.runner.stopper);
        stopper.check()?;
        if target.throttle.is_slowing() {
            let queued = Instant::now();
            stopper.unless_stopped(target.throttle.admit()).await?;
            self.lose(queued.elapsed());
        }
        match target.imminent_expiry() {
            Some(message) => Err(self.runner.stop(Stop::Credential(message))),
            None => Ok(()),
        }
    }

    /// Ends the attempt where the answer is one that every request would get now.
    async fn check_trouble(&self, request: &Outgoing, response: &Response) -> Result<(), Halt> {
        let (runner, grant) = (self.runner, request.grant.as_ref());
        if response.is_trouble() {
            runner.outlast_outage(&self.container, self.version).await?;
        } else if response.refuses_credential() {
            runner.check_credential(grant, self.version).await?;
        }
        Ok(())
    }

    fn hold_for(&self, request: &Outgoing) -> Option<&'a Hold<'a>> {
        self.hold.filter(|_| guard::sets_settings(request))
    }

    fn lose(&self, time: Duration) {
        self.lost.set(self.lost.get() + time);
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
        } else if self.hold_for(request).is_some() {
            self.send_to_the_end(request).await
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
        match error {
            TransportError::TooLong(_) => Halt::new(Outcome::Error, reason),
            // A second time-out is no accident, and each takes long.
            TransportError::Timeout(_) => Halt::unanswered(reason, 2),
            _ => Halt::unanswered(reason, 3),
        }
    }
}

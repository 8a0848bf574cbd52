//! The service as a function from request to response.

use std::fmt;
use std::sync::{Mutex, MutexGuard, PoisonError};
use std::time::Duration;

use bytes::Bytes;
use http::request::Parts;
use http::{Method, Request, Response};
use uuid::Uuid;

use super::rules::admission;
use super::store::{Account, Clock, Meter, RETENTION_DAYS};
use super::wire::{Answer, Call, Code, Context, Result, Stage, version_of};
use super::{Options, auth, batch, operations, structured};
use crate::protocol::encoding::Query;
use crate::protocol::operation::Operation;
use crate::protocol::version::ApiVersion;

/// One storage account, in memory. Requests take effect one at a time.
pub struct Model {
    options: Options,
    meter: Meter,
    state: Mutex<State>,
}

#[derive(Clone)]
struct State {
    account: Account,
    clock: Clock,
}

impl Model {
    /// An empty account.
    pub fn new(options: &Options) -> Self {
        let mut account = Account::default();
        account.service.retention_days = options.soft_delete.then_some(RETENTION_DAYS);
        let state = State {
            account,
            clock: Clock::new(options.clock_offset_seconds),
        };
        Self {
            options: options.clone(),
            meter: Meter::new(options.memory_limit),
            state: Mutex::new(state),
        }
    }

    /// Answers one request, which needs the headers that it would have on the wire.
    pub fn handle(&self, request: Request<Bytes>) -> Response<Bytes> {
        let (head, body) = request.into_parts();
        if body.len() as u64 > self.options.body_limit() {
            return self.refuse_large_body(&head);
        }
        self.respond(&head, |state, context, version| {
            self.serve(state, context, version, &head, body)
        })
    }

    fn serve(
        &self,
        state: &mut State,
        context: Context,
        version: ApiVersion,
        head: &Parts,
        body: Bytes,
    ) -> Result<Answer> {
        operations::settle_copies(&mut state.account, &mut state.clock, context);
        let now = state.clock.stamp();
        let call = Call::parse(Context { now, ..context }, version, head, body)?;
        if self.options.require_https && !self.options.https {
            return Err(Code::AccountRequiresHttps.into());
        }
        auth::authorize(&state.account, &call, head)?;
        if call.address.is_secondary && !head.method.is_safe() {
            return Err(
                Code::InsufficientAccountPermissions.because("The secondary takes no writes.")
            );
        }
        // A part of a batch, which brings the batch's version, needs no Content-Length.
        let is_part = head.extensions.get::<ApiVersion>().is_some();
        admission::check(&call, head.method == Method::PUT && !is_part)?;
        if call.operation == Operation::BlobBatch {
            let serve = |part: &Parts| self.serve(state, context, version, part, Bytes::new());
            return batch::perform(&call, serve);
        }
        structured::around(&call, |call| operations::perform(&mut state.account, call))
    }

    /// Moves the service's clock on. Credentials are still judged by the time without advances.
    pub fn advance_clock(&self, by: Duration) {
        self.lock().clock.advance(by);
    }

    /// A copy of the account, which goes its own way from here.
    pub fn fork(&self) -> Self {
        let state = Mutex::new(self.lock().clone());
        Self {
            state,
            ..Self::new(&self.options)
        }
    }

    pub(super) fn refuse_large_body(&self, head: &Parts) -> Response<Bytes> {
        let limit = self.options.body_limit();
        let reason = format!("The built-in endpoint takes bodies of at most {limit} bytes.");
        let error = Code::RequestBodyTooLarge.because(reason);
        self.respond(head, |_, _, _| Err(error.detail("MaxLimit", limit)))
    }

    pub(super) fn refuse_as_busy(&self, head: &Parts) -> Response<Bytes> {
        let reason = "The built-in endpoint is receiving too many large bodies at once.";
        self.respond(head, |_, _, _| Err(Code::ServerBusy.because(reason)))
    }

    /// Adds what every response has to the outcome of `serve`.
    fn respond(
        &self,
        head: &Parts,
        serve: impl FnOnce(&mut State, Context, ApiVersion) -> Result<Answer>,
    ) -> Response<Bytes> {
        let mut state = self.lock();
        let settings = &state.account.service;
        let options = Options {
            soft_delete: settings.retention_days.is_some(),
            ..self.options.clone()
        };
        let cors = operations::cors::Treatment::of(settings, head);
        let default_version = settings.default_version;
        let context = Context {
            options: &options,
            meter: &self.meter,
            now: state.clock.stamp(),
            wall_time: state.clock.wall_time(),
        };
        let query = Query::parse(head.uri.query().unwrap_or_default());
        let is_named = head.headers.contains_key("x-ms-version") || query.get("sig").is_some();
        let version = match default_version.filter(|_| !is_named) {
            Some(version) => Ok(version),
            None => version_of(&head.headers, &query, context.wall_time),
        };
        let (version, outcome) = match version {
            Ok(version) => (Some(version), serve(&mut state, context, version)),
            Err(error) => (None, Err(error)),
        };
        let now = state.clock.stamp().time;
        drop(state);

        let request_id = Uuid::new_v4().to_string();
        let names_version = !outcome
            .as_ref()
            .is_err_and(|error| error.stage != Stage::Serving);
        let mut response = outcome
            .unwrap_or_else(|error| error.into_answer(&request_id, &now.iso_ticks()))
            .identified(request_id, &head.headers)
            .header("date", now.http())
            .optional("x-ms-version", version.filter(|_| names_version))
            .into_response(
                version.unwrap_or(ApiVersion::DEFAULT),
                head.method == Method::HEAD,
            );
        cors.apply(response.headers_mut());
        response
    }

    fn lock(&self) -> MutexGuard<'_, State> {
        self.state.lock().unwrap_or_else(PoisonError::into_inner)
    }
}

impl fmt::Debug for Model {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let mut model = f.debug_struct("Model");
        model
            .field("options", &self.options)
            .finish_non_exhaustive()
    }
}

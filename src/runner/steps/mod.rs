//! Runs a case's steps.

mod call;
mod observe;
mod poll;
mod repeat;

use futures_util::FutureExt;
use futures_util::future::{LocalBoxFuture, join_all};

use self::call::{conclude, render};
use self::observe::observe;
use self::poll::poll;
use self::repeat::repeat;
use super::halt::Halt;
use super::session::Session;
use super::session::purpose::StepContext;
use crate::check::value;
use crate::report::model::Role;
use crate::suite::case::step::{Action, Call, Mode, RequestStep, Step};
use crate::suite::load::source::is_embedded_case;
use crate::suite::template::{Scope, ValueError};

pub async fn run(session: &Session<'_, '_>) -> Result<(), Halt> {
    run_steps(session, &session.case.steps, StepContext::TOP).await
}

fn run_steps<'f>(
    session: &'f Session<'_, '_>,
    steps: &'f [Step],
    context: StepContext,
) -> LocalBoxFuture<'f, Result<(), Halt>> {
    async move {
        for step in steps {
            if applies(session, step, context)? {
                run_step(session, step, context).await?;
            }
        }
        Ok(())
    }
    .boxed_local()
}

fn applies(
    session: &Session<'_, '_>,
    step: &Step,
    context: StepContext,
) -> Result<bool, ValueError> {
    let scope = &*session.variables.scope_at(context.index);
    step.when.iter().try_fold(true, |all, (name, matcher)| {
        Ok(all && value::holds(matcher, scope.variable(name).ok().as_deref(), scope)?)
    })
}

async fn run_step(
    session: &Session<'_, '_>,
    step: &Step,
    context: StepContext,
) -> Result<(), Halt> {
    match &step.action {
        Action::Request(request) => run_request(session, request, context).await,
        Action::Wait(duration) => session.slot.wait(*duration).await,
        Action::Skip(reason) => Err(Halt::skipped(reason)),
        Action::Concurrent(steps) => {
            let context = StepContext {
                is_concurrent: true,
                ..context
            };
            // All finish even if one differs, so that none is still in flight during clean-up.
            let endings = join_all(
                steps
                    .chunks(1)
                    .map(|step| run_steps(session, step, context)),
            )
            .await;
            // A fault that may pass can be why the others differ, so it comes first.
            let halts = endings.into_iter().filter_map(Result::err);
            halts
                .min_by_key(|halt| halt.transient.is_none())
                .map_or(Ok(()), Err)
        }
        Action::Repeat { times, steps } => {
            for index in 0..*times {
                let index = Some(index);
                run_steps(session, steps, StepContext { index, ..context }).await?;
            }
            Ok(())
        }
    }
}

async fn run_request(
    session: &Session<'_, '_>,
    step: &RequestStep,
    mut context: StepContext,
) -> Result<(), Halt> {
    if step.is_setup {
        (context.role, context.is_judged) = (Role::Setup, false);
    }
    run_call(session, &step.call, &step.mode, context).await?;
    match &step.control {
        Some(control) => {
            run_call(
                session,
                control,
                &Mode::Once,
                StepContext {
                    role: Role::Control,
                    is_judged: false,
                    ..context
                },
            )
            .await
        }
        None => Ok(()),
    }
}

async fn run_call(
    session: &Session<'_, '_>,
    call: &Call,
    mode: &Mode,
    context: StepContext,
) -> Result<(), Halt> {
    let purpose = context.purpose(call);
    let before = observe(session, call, None).await?;
    match mode {
        Mode::Once => {
            let request = render(session, call, purpose)?;
            let response = session.send(&request, purpose).await?;
            conclude(session, call, &request, &response, purpose, None)?;
        }
        Mode::Poll { until, within } => poll(session, call, until, *within, purpose).await?,
        Mode::Repeat(repetition) => {
            repeat(session, call, repetition, purpose)
                .boxed_local()
                .await?
        }
    }
    if !call.unchanged.is_empty() {
        let exchange = session.transcript.latest();
        let after = observe(session, call, Some(&before)).await?;
        session
            .judge()
            .require_none(before.changes(&after), purpose, exchange)?;
    }
    if !call.effect.is_empty() {
        let role = if context.role == Role::Setup {
            Role::Setup
        } else {
            Role::Effect
        };
        let ending = run_steps(session, &call.effect, StepContext { role, ..context }).await;
        ending.map_err(|halt| traced_to(call, halt))?;
    }
    Ok(())
}

/// A user's step may change what the example does, and so be why its effect differs.
fn traced_to(call: &Call, mut halt: Halt) -> Halt {
    if !is_embedded_case(&call.location.file) {
        for mismatch in &mut halt.mismatches {
            mismatch.effect_of = Some(call.location.clone());
        }
    }
    halt
}

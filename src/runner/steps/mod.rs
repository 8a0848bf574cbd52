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
use super::halt::{Halt, Way};
use super::session::Session;
use super::session::purpose::StepContext;
use crate::check::value;
use crate::report::model::{Outcome, Role};
use crate::suite::case::step::{Action, Call, Mode, RequestStep, Step};
use crate::suite::load::source::is_embedded_case;
use crate::suite::template::{Scope, ValueError};

pub async fn run(session: &Session<'_, '_>) -> Result<(), Halt> {
    run_steps(session, &session.case.steps, StepContext::TOP).await
}

fn run_steps<'f>(
    session: &'f Session<'_, '_>,
    steps: &'f [Step],
    context: StepContext<'f>,
) -> LocalBoxFuture<'f, Result<(), Halt>> {
    async move {
        for step in steps {
            if session.findings.only_reads() && !is_plain_read(step) {
                return Err(Halt::blocked(
                    "a write that had to be refused is in the way",
                ));
            }
            if applies(session, step, context)? {
                run_step(session, step, context).await?;
            }
        }
        Ok(())
    }
    .boxed_local()
}

fn is_plain_read(step: &Step) -> bool {
    matches!(&step.action, Action::Request(own)
        if own.call.request.method.is_safe() && matches!(own.mode, Mode::Once))
}

fn applies(
    session: &Session<'_, '_>,
    step: &Step,
    context: StepContext<'_>,
) -> Result<bool, ValueError> {
    let scope = &*session.variables.scope_at(context.index);
    step.when.iter().try_fold(true, |all, (name, matcher)| {
        Ok(all && value::holds(matcher, scope.variable(name).ok().as_deref(), scope)?)
    })
}

async fn run_step(
    session: &Session<'_, '_>,
    step: &Step,
    context: StepContext<'_>,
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
            let mut halts = Vec::from_iter(endings.into_iter().filter_map(Result::err));
            halts.sort_by_key(|halt| halt.transient.is_none());
            (halts.into_iter()).try_for_each(|halt| session.findings.go_on(Err(halt)))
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
    mut context: StepContext<'_>,
) -> Result<(), Halt> {
    if step.is_setup {
        (context.role, context.is_judged) = (Role::Setup, false);
    }
    if let Err(halt) = run_call(session, &step.call, &step.mode, context).await {
        // With a control, the next steps expect what that does.
        let has_looked = !step.call.unchanged.is_empty() || step.control.is_some();
        if halt.way != Way::ReadsOnly || has_looked || context.is_concurrent {
            return Err(if context.is_concurrent {
                halt
            } else {
                halt.closing()
            });
        }
        session.findings.allow_only_reads();
        return Ok(());
    }
    match (step.control.as_ref()).filter(|_| !session.findings.only_reads()) {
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
    context: StepContext<'_>,
) -> Result<(), Halt> {
    let purpose = context.purpose(call);
    let before = observe(session, call, None).await?;
    let mut ending = match mode {
        Mode::Once => {
            let request = render(session, call, purpose)?;
            let response = session.send(&request, purpose).await?;
            conclude(session, call, &request, &response, purpose, None)
        }
        Mode::Poll { until, within } => poll(session, call, until, *within, purpose).await,
        Mode::Repeat(repetition) => {
            repeat(session, call, repetition, purpose)
                .boxed_local()
                .await
        }
    };
    // The steps of a race are taken in their order once it is over, so that its verdict is not up to chance.
    if !context.is_concurrent {
        ending = session.findings.go_on(ending);
    }
    let is_answered = !matches!(&ending, Err(halt) if halt.outcome != Outcome::Fail);
    if is_answered && !call.unchanged.is_empty() {
        let exchange = session.transcript.latest();
        let after = observe(session, call, Some(&before)).await?;
        session
            .judge()
            .require_none(before.changes(&after), purpose, exchange)?;
    }
    ending?;
    let context = StepContext {
        role: match context.role {
            Role::Setup => Role::Setup,
            _ => Role::Effect,
        },
        effect_of: (context.effect_of)
            .or_else(|| Some(&call.location).filter(|at| !is_embedded_case(&at.file))),
        ..context
    };
    run_steps(session, &call.effect, context).await
}

//! The two ends of a step's request: filling it in, and judging its answer.

use http::Method;

use crate::check::{self, Difference, Subject};
use crate::endpoint::transport::outgoing::Outgoing;
use crate::endpoint::transport::response::Response;
use crate::protocol::operation::Operation;
use crate::runner::halt::Halt;
use crate::runner::sending::render;
use crate::runner::session::Session;
use crate::runner::session::purpose::Purpose;
use crate::suite::case::Case;
use crate::suite::case::step::{Call, Capture, walk};

pub fn render(session: &Session<'_, '_>, call: &Call, purpose: Purpose) -> Result<Outgoing, Halt> {
    Ok(render::render(
        call,
        &session.variables,
        purpose.index,
        session.target,
        session.version,
    )?)
}

/// Judges a call's answer, and takes its captures.
pub fn conclude(
    session: &Session<'_, '_>,
    call: &Call,
    request: &Outgoing,
    response: &Response,
    purpose: Purpose,
    times: Option<u32>,
) -> Result<(), Halt> {
    if request.method == Method::POST
        && response.is_success()
        && request.operation() == Some(Operation::GetUserDelegationKey)
    {
        session.variables.note_delegation_key(response);
    }
    let mut differences = session.compare(&call.expect, response, purpose)?;
    let is_as_expected = differences.is_empty();
    for (name, capture) in &call.captures {
        match captured(session, capture, response) {
            Ok(Ok(value)) => session.variables.set(name, value),
            Err(halt) if is_as_expected => return Err(halt),
            missing => {
                // A later step must not go on with an older value.
                session.variables.unset(name);
                let difference = missing.ok().and_then(Result::err);
                differences.extend(difference.filter(|_| is_as_expected));
            }
        }
    }
    let ending = (session.judge()).settle(request, response, purpose, differences, times);
    ending.map_err(|halt| match steers(session.case, call) {
        true => halt.closing(),
        false => halt,
    })
}

/// Whether what it captures decides which steps run.
fn steers(case: &Case, call: &Call) -> bool {
    let mut steers = false;
    walk(&case.steps, &mut |step| {
        let is_captured = |name| call.captures.iter().any(|(own, _)| own == name);
        steers |= step.when.iter().any(|(name, _)| is_captured(name));
    });
    steers
}

fn captured(
    session: &Session<'_, '_>,
    capture: &Capture,
    response: &Response,
) -> Result<Result<String, Difference>, Halt> {
    Ok(match capture {
        Capture::Status => Ok(response.status.to_string()),
        Capture::Header(name) => response
            .header(name)
            .map(Into::into)
            .ok_or_else(|| Difference::missing(Subject::Header(name.to_string()))),
        Capture::Xml(path) => match check::parse_xml(&response.body) {
            Ok(root) => {
                let values = path.select(&root, &*session.variables.scope())?;
                values
                    .first()
                    .map(|value| value.to_string())
                    .ok_or_else(|| Difference::missing(Subject::Xml(path.text.clone())))
            }
            Err(difference) => Err(*difference),
        },
    })
}

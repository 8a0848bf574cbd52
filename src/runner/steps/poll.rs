//! Sends a request again until its answer is as awaited.

use std::time::{Duration, Instant};

use super::call::{conclude, render};
use crate::check::Value;
use crate::endpoint::transport::response::Response;
use crate::runner::halt::Halt;
use crate::runner::session::Session;
use crate::runner::session::purpose::Purpose;
use crate::suite::case::step::Call;
use crate::suite::expect::Expect;
use crate::suite::expect::matcher::Matcher;

const FIRST_POLL: Duration = Duration::from_millis(10);
const LONGEST_POLL: Duration = Duration::from_secs(1);

/// Azure sends these from the start, so one that is missing will not come.
const STATE_HEADERS: [&str; 2] = ["x-ms-copy-status", "x-ms-lease-state"];

fn lacks_awaited_state(until: &Expect, response: &Response) -> bool {
    response.is_success()
        && until.headers.iter().any(|(name, matcher)| {
            STATE_HEADERS.contains(&name.as_str())
                && matches!(
                    matcher,
                    Matcher::Value {
                        optional: false,
                        ..
                    }
                )
                && !response.headers.contains_key(name)
        })
}

pub async fn poll(
    session: &Session<'_, '_>,
    call: &Call,
    until: &Expect,
    within: Duration,
    purpose: Purpose<'_>,
) -> Result<(), Halt> {
    let (started, mut waited, mut pause) = (Instant::now(), Duration::ZERO, FIRST_POLL);
    for polls in 1.. {
        let request = render(session, call, purpose)?.reading_body();
        let response = session.send(&request, purpose).await?;
        let mut unmet = session.compare(until, &response, purpose)?;
        // Unless the status is what the poll waits for, a wrong one will not come right.
        let is_expected = call.expect.status.is_empty()
            || call
                .expect
                .status
                .iter()
                .any(|status| status.admits(response.status));
        if unmet.is_empty() {
            return conclude(session, call, &request, &response, purpose, Some(polls));
        }
        // The next steps need the state that it waited for.
        if !is_expected && !until.names_status() {
            let ending = conclude(session, call, &request, &response, purpose, Some(polls));
            return ending.map_err(Halt::closing);
        }
        if started.elapsed().max(waited) >= within
            || response.status == 500
            || lacks_awaited_state(until, &response)
            || session.judge().says_unavailable(&response, until)
        {
            for difference in &mut unmet {
                difference.expected = Value::Within(difference.expected.clone().into(), within);
            }
            return session
                .judge()
                .settle(&request, &response, purpose, unmet, Some(polls))
                .map_err(Halt::closing);
        }
        session.slot.wait(pause).await?;
        waited += pause;
        pause = (pause * 2).min(LONGEST_POLL);
    }
    Ok(())
}

//! About how much a case asks of an endpoint, worked out with no request.

use std::ops::{Add, Mul};
use std::time::Duration;

use crate::suite::case::Case;
use crate::suite::case::fixture::{Blob, BlobType, Kind, Lease};
use crate::suite::case::step::{Action, Call, Mode, Step};
use crate::suite::template::content::{Content, Piece};

/// Properties, bytes, blocks and snapshots, before and after.
const REQUESTS_PER_OBSERVATION: u64 = 8;
const TYPICAL_POLLS: u32 = 3;

#[derive(Clone, Copy, Debug, Default)]
pub struct Estimate {
    pub requests: u64,
    pub uploaded_bytes: u64,
    pub waiting: Duration,
}

impl Estimate {
    pub fn of(case: &Case) -> Self {
        let fixtures = case.fixtures.iter().map(|fixture| match &fixture.kind {
            Kind::Bytes(_) => Self::default(),
            Kind::Container(_) => Self::requests(2),
            Kind::Blob(blob) => Self::of_blob(case, blob),
        });
        // Its container is created and deleted.
        fixtures.fold(Self::requests(2), Add::add) + Self::of_steps(case, &case.steps)
    }

    fn requests(requests: u64) -> Self {
        Self {
            requests,
            ..Self::default()
        }
    }

    fn of_blob(case: &Case, blob: &Blob) -> Self {
        let has_separate_write = blob.content.is_some() && blob.blob_type != Some(BlobType::Block);
        let extras = [
            blob.blob_type.is_some(),
            has_separate_write,
            blob.sealed,
            blob.snapshot,
            blob.lease.is_some(),
            blob.tier.is_some(),
        ];
        Self {
            requests: (blob.blocks.len()
                + blob.uncommitted.len()
                + extras.iter().filter(|is_sent| **is_sent).count()) as u64,
            uploaded_bytes: blob.contents().map(|content| length(case, content)).sum(),
            waiting: Duration::from_secs(if blob.lease == Some(Lease::Expired) {
                16
            } else {
                0
            }),
        }
    }

    fn of_steps(case: &Case, steps: &[Step]) -> Self {
        let estimates = steps.iter().map(|step| match &step.action {
            Action::Request(request) => {
                let times = match &request.mode {
                    Mode::Once => 1,
                    Mode::Poll { .. } => TYPICAL_POLLS,
                    Mode::Repeat(repetition) => repetition.times,
                };
                request
                    .control
                    .iter()
                    .fold(Self::of_call(case, &request.call, times), |sum, control| {
                        sum + Self::of_call(case, control, 1)
                    })
            }
            Action::Wait(waiting) => Self {
                waiting: *waiting,
                ..Self::default()
            },
            Action::Concurrent(steps) => Self::of_steps(case, steps),
            Action::Repeat { times, steps } => Self::of_steps(case, steps) * *times,
            Action::Skip(_) => Self::default(),
        });
        estimates.fold(Self::default(), Add::add)
    }

    fn of_call(case: &Case, call: &Call, times: u32) -> Self {
        let once = Self {
            uploaded_bytes: length(case, &call.request.body),
            ..Self::requests(1)
        };
        once * times
            + Self::requests(REQUESTS_PER_OBSERVATION * call.unchanged.len() as u64)
            + Self::of_steps(case, &call.effect)
    }
}

fn length(case: &Case, content: &Content) -> u64 {
    let borrowed = content.0.iter().map(|piece| match piece {
        Piece::Of { fixture, .. } => match case
            .fixtures
            .iter()
            .find(|own| own.name == *fixture)
            .map(|own| &own.kind)
        {
            Some(Kind::Bytes(content)) => content.fixed_len(),
            Some(Kind::Blob(blob)) => blob.contents().map(Content::fixed_len).sum(),
            _ => 0,
        },
        _ => 0,
    });
    content.fixed_len() + borrowed.sum::<u64>()
}

impl Add for Estimate {
    type Output = Self;

    fn add(self, other: Self) -> Self {
        Self {
            requests: self.requests.saturating_add(other.requests),
            uploaded_bytes: self.uploaded_bytes.saturating_add(other.uploaded_bytes),
            waiting: self.waiting.saturating_add(other.waiting),
        }
    }
}

impl Mul<u32> for Estimate {
    type Output = Self;

    fn mul(self, times: u32) -> Self {
        Self {
            requests: self.requests.saturating_mul(times.into()),
            uploaded_bytes: self.uploaded_bytes.saturating_mul(times.into()),
            waiting: self.waiting.saturating_mul(times),
        }
    }
}

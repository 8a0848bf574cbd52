//! Sends one request many times, keeping only counts and digests of the answers.

use std::collections::{BTreeMap, HashSet};
use std::hash::{BuildHasher, RandomState};

use futures_util::{StreamExt, stream};

use super::call::{conclude, render};
use crate::check::{Difference, Subject, Value};
use crate::endpoint::transport::response::Response;
use crate::runner::halt::{Halt, Way};
use crate::runner::session::Session;
use crate::runner::session::purpose::Purpose;
use crate::runner::session::verdict::way_after;
use crate::suite::case::step::{Call, Repetition};
use crate::suite::expect::Status;

pub async fn repeat(
    session: &Session<'_, '_>,
    call: &Call,
    repetition: &Repetition,
    purpose: Purpose<'_>,
) -> Result<(), Halt> {
    let is_in_a_race = purpose.is_concurrent;
    let purpose = Purpose {
        is_concurrent: is_in_a_race || repetition.parallel > 1,
        ..purpose
    };
    let at = |index| Purpose {
        index: Some(index),
        ..purpose
    };
    let send = async |index| {
        let request = render(session, call, at(index))?;
        let response = session.send(&request, at(index)).await?;
        Ok::<_, Halt>((index, request, response))
    };
    let mut answers = stream::iter(0..repetition.times)
        .map(send)
        .buffered(repetition.parallel as usize);
    let (mut tally, mut recorded) = (Tally::default(), 0);
    while let Some((index, request, response)) = answers.next().await.transpose()? {
        tally.add(repetition, &response);
        let differences = session.compare(&call.expect, &response, at(index))?;
        let is_open = way_after(&request, &response, &differences) == Way::Open;
        // Of the answers that differ and let it go on, the first stands for all.
        if index + 1 == repetition.times
            || session.judge().says_unavailable(&response, &call.expect)
            || (!differences.is_empty() && (recorded == 0 || !is_open))
        {
            let times = Some(index + 1 - recorded);
            let ending = conclude(session, call, &request, &response, at(index), times);
            match is_in_a_race {
                true => ending.map_err(Halt::closing)?,
                false => session.findings.go_on(ending).map_err(Halt::closing)?,
            }
            recorded = index + 1;
        }
    }
    let exchange = session.transcript.latest();
    session
        .judge()
        .require_none(tally.differences(repetition), purpose, exchange)
}

#[derive(Default)]
struct Tally {
    statuses: BTreeMap<u16, u32>,
    hasher: RandomState,
    seen: HashSet<u64>,
    /// What is wrong with each header that should be distinct.
    faults: BTreeMap<String, Value>,
}

impl Tally {
    fn add(&mut self, repetition: &Repetition, response: &Response) {
        *self.statuses.entry(response.status).or_default() += 1;
        for name in &repetition.distinct {
            let fault = match response.header(name.as_str()) {
                Some(value) if self.seen.insert(self.hasher.hash_one((name, &value))) => continue,
                Some(_) => Value::Repeated,
                // The losers of a race have nothing to show.
                None if !response.is_success() && !repetition.tally.is_empty() => continue,
                None => Value::Absent,
            };
            self.faults.entry(name.to_string()).or_insert(fault);
        }
    }

    fn differences(self, repetition: &Repetition) -> Vec<Difference> {
        let count = |status: &Status| -> u32 {
            self.statuses
                .iter()
                .filter(|(got, _)| status.admits(**got))
                .map(|(_, count)| count)
                .sum()
        };
        let mut differences = Vec::new();
        if repetition
            .tally
            .iter()
            .any(|(status, wanted)| count(status) != *wanted)
        {
            let actual = self
                .statuses
                .iter()
                .map(|(status, count)| (Status::Exactly(*status), *count));
            differences.push(Difference::new(
                Subject::Statuses,
                Value::Tally(repetition.tally.clone()),
                Value::Tally(actual.collect()),
            ));
        }
        let repeats = self
            .faults
            .into_iter()
            .map(|(name, fault)| Difference::new(Subject::Header(name), Value::Distinct, fault));
        differences.extend(repeats);
        differences
    }
}

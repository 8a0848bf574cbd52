//! Looks for differences from the built-in model in random sequences of requests.
//!
//! `generator` makes a sequence of `moves`, and a `rehearsal` on the model says what each should get. A `trial` runs
//! that as a case. A difference is shrunk and kept as a finding, and its `pattern` is avoided from then on.

mod generator;
mod moves;
mod orders;
mod pattern;
mod rehearsal;
mod script;
mod shrink;
#[cfg(test)]
mod tests;
mod trial;

use std::collections::BTreeMap;
use std::future::ready;
use std::ops::RangeInclusive;
use std::path::PathBuf;
use std::time::{Duration, Instant};

use futures_util::{StreamExt, stream};

use self::generator::Generator;
use self::moves::{Move, id};
use self::pattern::Pattern;
use self::rehearsal::Rehearsal;
pub use self::trial::Finding;
use self::trial::{Ending, Trial, Trials, Trouble};
use crate::protocol::operation::operation_name;
use crate::protocol::version::ApiVersion;
use crate::report::model::Exploration;
use crate::runner::Runner;
use crate::suite::case::EXPLORED;

/// The first that has every operation that a sequence sends.
pub const OLDEST_VERSION: ApiVersion = ApiVersion::new(2020, 4, 8);
/// A round's sequences are made before any of them runs, so that timing cannot change them. Rounds grow while
/// nothing new turns up, since each waits for its slowest sequence.
const ROUNDS: RangeInclusive<u64> = 8..=128;
/// How long shrinking may go on once the time is up.
const OVERTIME: Duration = Duration::from_secs(30);
/// Each is kept to the end. An endpoint with more is better served by the suite.
const MAX_PATTERNS: usize = 5000;

pub struct Plan {
    pub seed: u64,
    pub time: Option<Duration>,
    pub sequences: Option<u64>,
    pub max_requests: Option<u64>,
    pub version: ApiVersion,
    /// Where the findings' files will be.
    pub folder: PathBuf,
}

pub enum Event<'a> {
    Found(Box<Finding>),
    Progress(&'a Exploration),
}

pub struct Explorer<'r, F> {
    plan: &'r Plan,
    trials: Trials<'r>,
    tell: F,
    started: Instant,
    summary: Exploration,
    avoided: Vec<Pattern>,
    /// Those of the findings.
    reported: Vec<Pattern>,
    /// Those of the cases that have been handed over, whether they differ or not.
    ids: Vec<String>,
}

impl<'r, F: FnMut(Event) -> Result<(), String>> Explorer<'r, F> {
    pub fn new(runner: &'r Runner, plan: &'r Plan, tell: F) -> Self {
        Self {
            plan,
            trials: Trials::new(runner, plan),
            tell,
            started: Instant::now(),
            summary: Exploration {
                seed: plan.seed,
                ..Exploration::default()
            },
            avoided: Vec::new(),
            reported: Vec::new(),
            ids: Vec::new(),
        }
    }

    /// `known` are the ids in a baseline. The findings among them are run again first.
    pub async fn run(mut self, known: &[String]) -> Result<Exploration, String> {
        for id in known {
            self.replay(id).await?;
        }
        let mut generator = Generator::new(self.plan.seed, &self.trials.runner.target.capabilities);
        let (mut left, mut size) = (self.plan.sequences.unwrap_or(u64::MAX), *ROUNDS.start());
        while left > 0 && !self.is_past(Duration::ZERO) && !self.must_end() {
            let round = (0..left.min(size)).map(|_| generator.sequence(&self.avoided));
            let mut round = Vec::from_iter(round.filter(|own| !own.played.is_empty()));
            // Those that wait for a copy go first, so that the others run meanwhile.
            round.sort_by_key(|own| !own.has_a_backup());
            left -= left.min(size);
            let known = self.avoided.len();
            match round.is_empty() {
                true if self.ids.is_empty() => {
                    return Err(
                        "the endpoint lacks every request that could start a sequence".into(),
                    );
                }
                true => break,
                false => self.run_round(&round).await?,
            }
            size = if self.avoided.len() == known {
                size * 2
            } else {
                size / 2
            };
            size = size.clamp(*ROUNDS.start(), *ROUNDS.end());
        }
        for finding in self.trials.take_in_flight() {
            self.hand_over(finding)?;
        }
        let is_stopped = self.trials.runner.stopper.reason().is_some();
        if self.summary.sequences == 0 && self.ids.is_empty() && !is_stopped {
            return Err("no sequence was run; raise --max-requests or --time".into());
        }
        self.summary.requests = self.trials.requests();
        self.summary.reached_cap = self.trials.is_at_cap();
        Ok(self.summary)
    }

    fn is_past(&self, extra: Duration) -> bool {
        (self.plan.time).is_some_and(|time| self.started.elapsed() >= time + extra)
    }

    fn must_end(&self) -> bool {
        self.trials.runner.stopper.reason().is_some()
            || self.trials.is_at_cap()
            || self.avoided.len() >= MAX_PATTERNS
    }

    async fn replay(&mut self, full_id: &str) -> Result<(), String> {
        let id = full_id
            .strip_prefix(EXPLORED)
            .and_then(|id| id.strip_prefix('/'));
        let rehearsal = id.and_then(id::parse).as_deref().and_then(Rehearsal::of);
        if let Some((id, rehearsal)) = id.zip(rehearsal) {
            let Trial { finding, ending } = self.trials.run_finding(id, &rehearsal).await?;
            if matches!(ending, Ending::Met(Trouble::Differs | Trouble::Silence, _)) {
                self.avoided.extend(Pattern::to_avoid(&rehearsal.played));
                self.reported.extend(Pattern::of(&rehearsal.played));
            }
            self.hand_over(finding)?;
        }
        Ok(())
    }

    /// Returns how many agree with the model, and the others in their order.
    async fn run_all(&self, round: &[Rehearsal]) -> Result<(u64, Vec<Trial>), String> {
        let (mut agreed, mut others) = (0, BTreeMap::new());
        let sort = |(index, trial): (usize, Result<Option<Trial>, String>)| {
            match trial.transpose() {
                Some(Ok(trial)) if matches!(trial.ending, Ending::Agrees) => agreed += 1,
                trial => others.extend(trial.map(|trial| (index, trial))),
            }
            ready(())
        };
        stream::iter(round.iter().enumerate())
            .then(async |sequence| (sequence, self.trials.runner.turn().await))
            .take_while(|_| ready(!self.is_past(Duration::ZERO) && !self.must_end()))
            .map(async |((index, own), turn)| (index, self.trials.run(own, turn).await))
            .buffer_unordered(round.len())
            .for_each(sort)
            .await;
        Ok((agreed, others.into_values().collect::<Result<_, _>>()?))
    }

    async fn run_round(&mut self, round: &[Rehearsal]) -> Result<(), String> {
        let (mut judged, others) = self.run_all(round).await?;
        let mut obstacle = None;
        for Trial { finding, ending } in others {
            match ending {
                Ending::Met(trouble, moves) => {
                    self.look_into(trouble, &moves, finding).await?;
                    judged += 1;
                }
                _ => {
                    self.summary.unjudged += u64::from(!self.must_end());
                    obstacle = obstacle.or(finding.result.reason);
                }
            }
        }
        self.summary.sequences += judged;
        self.summary.requests = self.trials.requests();
        match obstacle.filter(|_| judged == 0 && !self.must_end()) {
            Some(reason) => Err(format!("no sequence got a verdict: {reason}")),
            None => (self.tell)(Event::Progress(&self.summary)),
        }
    }

    /// `whole` is the sequence as it ran, and `moves` end where it met the trouble.
    async fn look_into(
        &mut self,
        trouble: Trouble,
        moves: &[Move],
        whole: Finding,
    ) -> Result<(), String> {
        let Some(start) = Rehearsal::of(moves) else {
            return self.keep_unshrunk(whole);
        };
        let Some(last) = start.played.last() else {
            return Ok(());
        };
        // The sequences of a round are made before any of them has shown what to avoid.
        if self.avoided.iter().any(|own| own.is_met_in(&start.played)) {
            return Ok(());
        }
        let (last, mut is_cut_short) = (last.clone(), false);
        let mut differs = async |candidate: &Rehearsal| {
            is_cut_short |= self.must_end() || self.is_past(OVERTIME);
            !is_cut_short && self.trials.meets(candidate, trouble, &last).await
        };
        if trouble != Trouble::Lacking && !differs(&start).await {
            return self.keep_unshrunk(whole);
        }
        let stages = shrink::shrink(start, differs).await;
        let mut moves = stages.last().map(Rehearsal::moves).unwrap_or_default();
        if trouble == Trouble::Lacking {
            self.avoided
                .extend(stages.last().and_then(|own| Pattern::of_lack(&own.played)));
            self.summary
                .left_out
                .insert(operation_name(last.one.operation().id()));
            return Ok(());
        }
        id::renumber(&mut moves);
        let (id, Some(shrunk)) = (
            id::of(&moves),
            Rehearsal::of(&moves).filter(|_| !is_cut_short),
        ) else {
            return self.keep_unshrunk(whole);
        };
        let is_news = !self.reported.iter().any(|own| own.explains(&shrunk.played));
        if is_news {
            let Trial { finding, ending } = self.trials.run_finding(&id, &shrunk).await?;
            if !matches!(ending, Ending::Met(again, _) if again == trouble) {
                return self.keep_unshrunk(whole);
            }
            self.reported.extend(Pattern::of(&shrunk.played));
            self.hand_over(finding)?;
        }
        self.avoided
            .extend(stages.iter().flat_map(|own| Pattern::to_avoid(&own.played)));
        Ok(())
    }

    /// For a difference that did not come again, or that there was no time for. It is a verdict all the same, but one is enough to say so.
    fn keep_unshrunk(&mut self, whole: Finding) -> Result<(), String> {
        self.summary.unshrunk += 1;
        match self.summary.unshrunk {
            1 => self.hand_over(whole),
            _ => Ok(()),
        }
    }

    fn hand_over(&mut self, finding: Finding) -> Result<(), String> {
        if self.ids.contains(&finding.result.id) {
            return Ok(());
        }
        self.ids.push(finding.result.id.clone());
        (self.tell)(Event::Found(Box::new(finding)))
    }
}

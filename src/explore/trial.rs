//! Runs a rehearsed sequence on the endpoint, as an ordinary case, and says at which move it differs.

use std::cell::{Cell, RefCell};
use std::path::PathBuf;

use tokio::sync::SemaphorePermit;

use super::moves::Move;
use super::rehearsal::{Played, Rehearsal, looks};
use super::{Plan, script};
use crate::protocol::checksum::crc64;
use crate::report::model::{CaseResult, Exchange, Outcome, Role};
use crate::runner::Runner;
use crate::suite::Suite;
use crate::suite::case::EXPLORED;

const MAX_FILE_STEM: usize = 150;

pub struct Trials<'r> {
    pub runner: &'r Runner,
    plan: &'r Plan,
    count: Cell<u64>,
    /// Counts those that the sequences in flight have yet to send, too.
    requests: Cell<u64>,
    is_at_cap: Cell<bool>,
    /// What was unanswered when the endpoint died or hung.
    in_flight: RefCell<Vec<Finding>>,
}

/// A case file that is not yet on disk, and its result.
#[derive(Clone)]
pub struct Finding {
    pub path: PathBuf,
    pub text: String,
    pub result: CaseResult,
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Trouble {
    Differs,
    /// The endpoint says that it does not implement the request, or the credential may not send it.
    Lacking,
    /// No answer came.
    Silence,
}

pub enum Ending {
    Agrees,
    /// With the moves up to the one that met it.
    Met(Trouble, Vec<Move>),
    /// Its container could not be made, say, or the run stopped.
    Unjudged,
}

pub struct Trial {
    pub finding: Finding,
    pub ending: Ending,
}

impl<'r> Trials<'r> {
    pub fn new(runner: &'r Runner, plan: &'r Plan) -> Self {
        Self {
            runner,
            plan,
            count: Cell::default(),
            requests: Cell::default(),
            is_at_cap: Cell::default(),
            in_flight: RefCell::default(),
        }
    }

    pub fn requests(&self) -> u64 {
        self.requests.get()
    }

    pub fn is_at_cap(&self) -> bool {
        self.is_at_cap.get()
    }

    pub fn take_in_flight(&self) -> Vec<Finding> {
        self.in_flight.take()
    }

    /// None where the cap on requests does not leave enough.
    pub async fn run(
        &self,
        rehearsal: &Rehearsal,
        turn: Option<SemaphorePermit<'r>>,
    ) -> Result<Option<Trial>, String> {
        let after = self.requests() + planned_requests(rehearsal);
        if self.is_at_cap() || (self.plan.max_requests).is_some_and(|cap| after > cap) {
            self.is_at_cap.set(true);
            return Ok(None);
        }
        self.count.update(|count| count + 1);
        let id = format!("sequence-{}-{}", self.plan.seed, self.count.get());
        self.run_as(&id, rehearsal, turn).await.map(Some)
    }

    /// Whatever the cap, since a finding is short and must have its verdict.
    pub async fn run_finding(&self, id: &str, rehearsal: &Rehearsal) -> Result<Trial, String> {
        self.run_as(id, rehearsal, None).await
    }

    async fn run_as(
        &self,
        id: &str,
        rehearsal: &Rehearsal,
        turn: Option<SemaphorePermit<'r>>,
    ) -> Result<Trial, String> {
        let planned = planned_requests(rehearsal);
        self.requests.update(|count| count + planned);
        let (path, text) = (
            self.plan.folder.join(file_name(id)),
            script::text(id, rehearsal)?,
        );
        let file = (path.display().to_string(), text.clone());
        let suite = Suite::of_group(EXPLORED, [file]).map_err(|problems| problems.to_string())?;
        let case = suite.cases.first().ok_or("a sequence made no case")?;
        let result = self.runner.run_in_slot(case, self.plan.version, turn).await;
        self.requests
            .update(|count| count - planned + requests_of(&result));
        let mut ending = ending(rehearsal, &result).unwrap_or(Ending::Unjudged);
        let finding = Finding { path, text, result };
        if self.runner.in_flight().contains(&case.id) {
            self.in_flight.borrow_mut().push(finding.clone());
            ending = Ending::Unjudged;
        }
        Ok(Trial { finding, ending })
    }

    /// Whether the sequence meets that trouble at its last move, and that move is like `last`.
    pub async fn meets(&self, rehearsal: &Rehearsal, trouble: Trouble, last: &Played) -> bool {
        let is_alike = |own: &Played| {
            let has_same_outcome = own.refusal.is_some() == last.refusal.is_some();
            own.one.is_like(&last.one) && (has_same_outcome || trouble == Trouble::Lacking)
        };
        if !rehearsal.played.last().is_some_and(is_alike) {
            return false;
        }
        let writes = |moves: &[Move]| moves.iter().filter_map(Move::as_write).count();
        let trial = self.run(rehearsal, None).await;
        matches!(trial, Ok(Some(Trial { ending: Ending::Met(met, moves), .. }))
            if met == trouble
                && writes(&moves) == writes(&rehearsal.moves())
                && moves.last().is_some_and(|own| own.is_like(&last.one)))
    }
}

fn file_name(id: &str) -> String {
    match id.get(..MAX_FILE_STEM) {
        Some(start) => format!("{start}-{}.yaml", crc64([id]).replace(['/', '+', '='], "")),
        None => format!("{id}.yaml"),
    }
}

/// With those that create and delete its container.
fn planned_requests(rehearsal: &Rehearsal) -> u64 {
    rehearsal.steps.len() as u64 + 2
}

/// A result keeps only its last attempt, so each retry is taken to be as long as that.
fn requests_of(result: &CaseResult) -> u64 {
    let times = |exchange: &Exchange| u64::from(exchange.times.unwrap_or(1));
    let sent = result.exchanges.iter().map(times).sum::<u64>() + 1;
    sent * (1 + result.retries.len() as u64)
}

fn ending(rehearsal: &Rehearsal, result: &CaseResult) -> Option<Ending> {
    let last = result.exchanges.len().checked_sub(1)?;
    let (trouble, index) = match result.outcome {
        Outcome::Pass => return Some(Ending::Agrees),
        Outcome::Fail => (Trouble::Differs, result.first_index()?),
        Outcome::Unsupported | Outcome::Skipped => (Trouble::Lacking, last),
        Outcome::Error => (Trouble::Silence, result.first_index()?),
        Outcome::Blocked => return None,
    };
    let steps = result.exchanges[..=index]
        .iter()
        .filter(|own| own.role == Role::Step);
    let (index, _) = rehearsal.steps.get(steps.count().checked_sub(1)?)?;
    let mut moves = rehearsal.moves();
    moves.truncate(index + 1);
    if let Some(Move::Look(aspect, _)) = moves.last_mut()
        && let Some(mismatch) = result
            .mismatches
            .first()
            .filter(|_| aspect.is_in_get_blob())
    {
        *aspect = looks::aspect_of(&mismatch.difference.subject);
    }
    Some(Ending::Met(trouble, moves))
}

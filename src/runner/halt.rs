//! Why a step did not go as the case expects.

use crate::protocol::operation::Operation;
use crate::report::model::{Mismatch, Outcome};
use crate::suite::template::ValueError;

#[derive(Clone, Debug)]
pub struct Halt {
    pub outcome: Outcome,
    pub reason: Option<String>,
    pub mismatches: Vec<Mismatch>,
    pub way: Way,
    /// Set for a fault that may pass, so that the case is worth starting again.
    pub transient: Option<Transient>,
    /// No usable answer came, so the endpoint may be dead.
    pub is_silence: bool,
}

/// How far a case can go on after it.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Way {
    /// What the next steps need has happened all the same.
    Open,
    /// A write that should have been refused was accepted.
    ReadsOnly,
    Closed,
}

#[derive(Clone, Debug)]
pub struct Transient {
    pub fault: String,
    /// How often the case is tried in all.
    pub attempts: u32,
    /// The endpoint is overloaded, so the case is also tried for as long as a busy one is.
    pub is_busy: bool,
    /// Set where the answer was a busy one. If that goes on, the operation is not waited for again.
    pub busy_operation: Option<Operation>,
}

impl Transient {
    pub fn new(fault: String) -> Self {
        Self {
            fault,
            attempts: 3,
            is_busy: false,
            busy_operation: None,
        }
    }
}

impl Halt {
    pub fn new(outcome: Outcome, reason: impl Into<String>) -> Self {
        Self {
            outcome,
            reason: Some(reason.into()),
            mismatches: Vec::new(),
            way: Way::Closed,
            transient: None,
            is_silence: false,
        }
    }

    pub fn blocked(reason: impl Into<String>) -> Self {
        Self::new(Outcome::Blocked, reason)
    }

    pub fn skipped(reason: impl Into<String>) -> Self {
        Self::new(Outcome::Skipped, reason)
    }

    /// No verdict, and worth another attempt.
    pub fn overloaded(fault: String) -> Self {
        let reason = format!("the server was too busy for the case to be judged ({fault})");
        Self {
            transient: Some(Transient {
                is_busy: true,
                ..Transient::new(fault)
            }),
            ..Self::new(Outcome::Error, reason)
        }
    }

    /// No verdict, and worth `attempts` in all on new connections.
    pub fn unanswered(reason: String, attempts: u32) -> Self {
        let halt = Self {
            is_silence: true,
            transient: Some(Transient::new(reason.clone())),
            ..Self::new(Outcome::Error, reason)
        };
        halt.tried(attempts)
    }

    pub fn tried(mut self, attempts: u32) -> Self {
        self.transient
            .iter_mut()
            .for_each(|own| own.attempts = attempts);
        self
    }

    pub fn closing(self) -> Self {
        Self {
            way: Way::Closed,
            ..self
        }
    }

    pub fn stopped() -> Self {
        Self::new(Outcome::Error, "the run stopped before this case finished")
    }
}

/// A value of the case that cannot be worked out or sent leaves its rule unjudged.
impl From<ValueError> for Halt {
    fn from(error: ValueError) -> Self {
        Self::blocked(error.0)
    }
}

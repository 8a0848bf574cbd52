//! The differences that one attempt has met. The first is its verdict, and the rest show how much harm there is.

use std::cell::{Cell, RefCell};
use std::mem::discriminant;

use crate::check::{Difference, Subject};
use crate::report::model::{Mismatch, Outcome};
use crate::runner::halt::{Halt, Way};

/// Each keeps an exchange, so a long loop must not go on for ever.
const MAX_DIFFERING_ANSWERS: usize = 200;

#[derive(Default)]
pub struct Findings {
    first: RefCell<Option<Halt>>,
    later: RefCell<Vec<Mismatch>>,
    count: Cell<usize>,
    only_reads: Cell<bool>,
}

impl Findings {
    /// Keeps what differs, and returns the ending unless the case can go on.
    pub fn go_on(&self, ending: Result<(), Halt>) -> Result<(), Halt> {
        let Err(halt) = ending else { return Ok(()) };
        self.note(&halt);
        self.count.set(self.count.get() + 1);
        match halt.way {
            Way::Open if !self.only_reads() && self.count.get() < MAX_DIFFERING_ANSWERS => Ok(()),
            _ => Err(halt),
        }
    }

    /// After a write that should have been refused, the next reads show what it changed.
    pub fn allow_only_reads(&self) {
        self.only_reads.set(true);
    }

    pub fn only_reads(&self) -> bool {
        self.only_reads.get()
    }

    fn note(&self, halt: &Halt) {
        if halt.outcome != Outcome::Fail {
            return;
        }
        let (mut first, mut later) = (self.first.borrow_mut(), self.later.borrow_mut());
        let first = first.get_or_insert_with(|| halt.clone());
        let is_news = |new: &&Mismatch| {
            let mut known = first.mismatches.iter().chain(&*later);
            !known.any(|old| is_alike(&old.difference, &new.difference))
        };
        let news = Vec::from_iter(halt.mismatches.iter().filter(is_news).cloned());
        later.extend(news);
    }

    /// How the attempt ends, and what differed after its first difference.
    pub fn conclude(&self, ending: Result<(), Halt>) -> (Result<(), Halt>, Vec<Mismatch>) {
        let last = ending.err().inspect(|halt| self.note(halt));
        let halt = match (self.first.take(), last) {
            // Trouble further on is still worth another attempt.
            (Some(first), Some(last)) => Some(Halt {
                transient: first.transient.or(last.transient),
                is_silence: last.is_silence,
                ..first
            }),
            (first, last) => first.or(last),
        };
        (halt.map_or(Ok(()), Err), self.later.take())
    }
}

/// A header that is missing from every answer is told once.
fn is_alike(a: &Difference, b: &Difference) -> bool {
    let shape = |own: &Difference| [discriminant(&own.expected), discriminant(&own.actual)];
    match a.subject {
        Subject::Header(_) => a.subject == b.subject && shape(a) == shape(b),
        _ => a == b,
    }
}

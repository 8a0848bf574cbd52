//! How a case differs, in words that stay the same from run to run and from host to host.
//!
//! Baselines hold these words, so they never change, and use none that are meant to be shown.

use crate::check::Subject;
use crate::protocol::checksum::crc64;
use crate::report::escape::printable;
use crate::report::model::{CaseResult, Exchange, Role};
use crate::report::normalise::Normaliser;

const MAX_VALUE: usize = 200;
const OBSERVATION: &str = " (observation)";

/// It holds the first step that differs, and no line number, so that case files can be edited.
#[derive(Clone, Debug, Default, PartialEq)]
pub struct Pin {
    pub request: Option<String>,
    pub differs: Vec<String>,
}

impl Pin {
    /// As a baseline has it, where the name of a header may be in any case.
    pub fn read(request: Option<String>, mut differs: Vec<String>) -> Self {
        for line in &mut differs {
            if let Some((subject, rest)) = line.split_once(':') {
                *line = format!("{}:{rest}", Subject::from_stored(subject).stored());
            }
        }
        Self { request, differs }
    }

    pub fn is_at_observation(&self) -> bool {
        self.request
            .as_ref()
            .is_some_and(|request| request.contains(OBSERVATION))
    }

    pub fn of(case: &CaseResult) -> Self {
        let normaliser = Normaliser::learning_from(case, case.exchanges_to_verdict());
        let stable = |text: &str| abridged(&printable(&normaliser.apply(text)));
        let mismatches = case.mismatches.iter().map(|mismatch| {
            let [subject, expected, actual] =
                mismatch.difference.stored().map(|text| stable(&text));
            format!("{subject}: expected {expected}, got {actual}")
        });
        Self {
            request: case
                .first_index()
                .map(|index| request(&case.exchanges, index, stable)),
            differs: case
                .reason
                .iter()
                .map(|reason| stable(reason))
                .chain(mismatches)
                .collect(),
        }
    }
}

/// A case often sends the same request twice, so the text says which of them is meant.
fn request(exchanges: &[Exchange], index: usize, stable: impl Fn(&str) -> String) -> String {
    let describe = |exchange: &Exchange| {
        let role = match exchange.role {
            Role::Step => "",
            Role::Setup => " (set-up)",
            Role::Control => " (control)",
            Role::Effect => " (read-back)",
            Role::Observation => OBSERVATION,
        };
        let request = &exchange.request;
        format!("{} {}{role}", request.method, stable(&request.path))
    };
    let exchange = &exchanges[index];
    // Which request of a race or a repeat differs is up to chance.
    if exchange.concurrent {
        return format!("{} (one of several at once)", exchange.request.method);
    }
    let text = describe(exchange);
    let earlier = exchanges[..index]
        .iter()
        .filter(|other| !other.concurrent && describe(other) == text);
    match earlier.count() {
        0 => text,
        earlier => format!("{text} (number {})", earlier + 1),
    }
}

/// A long value's start, with a checksum so that a change in its rest is still noticed.
fn abridged(text: &str) -> String {
    match text.char_indices().nth(MAX_VALUE) {
        Some((end, _)) => format!("{}… (crc64 {})", &text[..end], crc64([text])),
        None => text.to_owned(),
    }
}

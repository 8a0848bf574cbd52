//! How a case fails, closely enough to tell a fault that breaks a client from one that does not.

use serde::{Deserialize, Serialize};

use crate::check::{Subject, Value};
use crate::report::model::{CaseResult, Exchange, Mismatch, Role};

#[derive(Clone, Debug, PartialEq, Eq, PartialOrd, Ord, Serialize, Deserialize)]
pub struct Sign {
    pub case: String,
    /// As [`request_name`] gives it.
    pub request: String,
    pub subject: String,
    pub flaw: Flaw,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Serialize, Deserialize)]
#[serde(rename_all = "lowercase")]
pub enum Flaw {
    /// A success where a refusal is right.
    Accepted,
    /// A refusal where a success is right, or one that says that the endpoint lacks the feature.
    Refused,
    Missing,
    Wrong,
}

impl Sign {
    /// Each with the index of the exchange that shows it.
    pub fn all_in(case: &CaseResult) -> Vec<(usize, Self)> {
        let mut found = Vec::new();
        for mismatch in case.all_mismatches() {
            let subject = mismatch.difference.simplest().subject.stored();
            if let Some(index) = mismatch.exchange
                && let Some(exchange) = case.exchanges.get(index)
            {
                found.push((index, subject, flaw_of(mismatch, exchange)));
            }
        }
        let last = case.exchanges.last().and_then(|own| own.response.as_ref());
        if case.outcome.is_problem() && last.is_some_and(|own| own.says_not_implemented()) {
            let index = case.exchanges.len() - 1;
            found.push((index, Subject::Status.stored(), Flaw::Refused));
        }
        // All else about an answer of the wrong kind follows from that.
        let is_decisive = |flaw: &Flaw| matches!(flaw, Flaw::Accepted | Flaw::Refused);
        let decided = found.iter().filter(|(.., flaw)| is_decisive(flaw));
        let decided: Vec<usize> = decided.map(|(index, ..)| *index).collect();
        found.retain(|(index, _, flaw)| is_decisive(flaw) || !decided.contains(index));
        let signs = found.into_iter().map(|(index, subject, flaw)| {
            let sign = Self {
                case: case.id.clone(),
                request: request_name(case, index),
                subject,
                flaw,
            };
            (index, sign)
        });
        signs.collect()
    }

    /// Whether a case that failed in some other way still got the answer that would have shown it.
    pub fn was_looked_for(&self, case: &CaseResult) -> bool {
        let index = (0..case.exchanges.len()).find(|&own| request_name(case, own) == self.request);
        index.is_some_and(|index| {
            let is_refused =
                |(at, sign): &(usize, Self)| *at == index && sign.flaw == Flaw::Refused;
            case.exchanges[index].response.is_some() && !Self::all_in(case).iter().any(is_refused)
        })
    }
}

/// Such as `get-blob 2`, for the case's second Get Blob.
pub fn request_name(case: &CaseResult, index: usize) -> String {
    let operation = case.exchanges[index].request.operation();
    // The order of a race, and which observations are made, vary from run to run.
    let is_counted = |own: &&Exchange| {
        !own.concurrent && own.role != Role::Observation && own.request.operation() == operation
    };
    let earlier = case.exchanges[..index].iter().filter(is_counted).count();
    let name = operation.map_or("other", |own| own.id());
    match case.exchanges[index].role {
        Role::Observation => format!("{name} to observe"),
        _ => format!("{name} {}", earlier + 1),
    }
}

fn flaw_of(mismatch: &Mismatch, exchange: &Exchange) -> Flaw {
    let difference = mismatch.difference.simplest();
    let is_success = (exchange.response.as_ref()).is_some_and(|own| own.is_success());
    let may_succeed = difference.expected.choices().iter().any(Value::is_success);
    match (&difference.subject, &difference.actual) {
        (Subject::Status, _) if is_success && !may_succeed => Flaw::Accepted,
        (Subject::Status, _) if may_succeed && !is_success => Flaw::Refused,
        (_, Value::Absent | Value::Nodes(0)) => Flaw::Missing,
        (_, Value::List(values)) if values.is_empty() => Flaw::Missing,
        _ => Flaw::Wrong,
    }
}

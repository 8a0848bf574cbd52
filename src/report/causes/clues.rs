//! What the whole run shows of each operation, passes included. It rules theories out.

use std::collections::{BTreeSet, HashMap, HashSet};
use std::io;

use super::symptom::name_of;
use crate::protocol::operation::operation_name;
use crate::report::model::{CaseResult, ExampleFault, Exchange, Outcome, Role};
use crate::report::store::Brief;
use crate::report::tally::Tally;

/// Every request has these, or they only say which operation it is.
const ROUTINE: [&str; 7] = [
    "x-ms-version",
    "x-ms-date",
    "content-length",
    "comp",
    "restype",
    "x-ms-blob-type",
    "x-ms-copy-source",
];

#[derive(Debug, Default)]
pub struct Clues {
    /// By the operation's name, as are the others.
    cases: HashMap<String, Tally>,
    example_faults: HashMap<String, ExampleFault>,
    /// The cases that send it a header or a parameter.
    inputs: HashMap<(String, String), Tally>,
    /// Each status that it gave to a step, and each status with its code.
    answers: HashSet<(String, String)>,
}

impl Clues {
    pub fn of(cases: &[Brief]) -> io::Result<Self> {
        let mut clues = Self::default();
        for case in cases.iter().filter(|case| case.outcome != Outcome::Skipped) {
            clues.add(&*case.load()?);
        }
        Ok(clues)
    }

    fn add(&mut self, case: &CaseResult) {
        let own = operation_name(&case.operation);
        self.example_faults
            .extend(case.example_fault.clone().map(|fault| (own.clone(), fault)));
        self.cases.entry(own).or_default().add(case.outcome);
        let mut sent = BTreeSet::new();
        for exchange in case
            .exchanges
            .iter()
            .filter(|exchange| matches!(exchange.role, Role::Step | Role::Control))
        {
            let (Some(name), Some(response)) = (name_of(exchange), &exchange.response) else {
                continue;
            };
            sent.extend(
                inputs(exchange)
                    .into_iter()
                    .map(|input| (name.clone(), input)),
            );
            self.answers.extend(
                [response.status.to_string(), response.answer()]
                    .map(|answer| (name.clone(), answer)),
            );
        }
        for key in sent {
            self.inputs.entry(key).or_default().add(case.outcome);
        }
    }

    /// The answer to its example, if that is refused.
    pub fn refusal_of(&self, operation: &str) -> Option<&str> {
        match self.example_faults.get(operation)? {
            ExampleFault::Refused(answer) => Some(answer),
            ExampleFault::Wrong => None,
        }
    }

    /// Its example goes wrong, and so do nearly all its cases.
    pub fn is_broken(&self, operation: &str) -> bool {
        self.example_faults.contains_key(operation)
            && self
                .cases
                .get(operation)
                .is_some_and(|cases| cases.passed() * 5 <= cases.total())
    }

    /// Most cases that send the input do not pass, and it is no input that most cases send.
    pub fn mishandles(&self, operation: &str, input: &str) -> bool {
        let all = self.cases.get(operation).map_or(usize::MAX, Tally::total);
        let with = self.inputs.get(&(operation.to_owned(), input.to_owned()));
        with.is_some_and(|with| with.passed() * 2 <= with.total() && with.total() * 2 <= all)
    }

    pub fn has_answered(&self, operation: &str, answer: &str) -> bool {
        self.answers
            .contains(&(operation.to_owned(), answer.to_owned()))
    }
}

/// The headers, parameters and credential that set the request apart.
pub fn inputs(exchange: &Exchange) -> BTreeSet<String> {
    let (request, query) = (&exchange.request, exchange.request.query());
    let headers = request
        .headers
        .keys()
        .map(String::as_str)
        .filter(|name| !ROUTINE.contains(name));
    let headers = headers.map(|name| {
        if name.starts_with("x-ms-meta-") {
            "x-ms-meta-*"
        } else {
            name
        }
    });
    let parameters = query
        .iter()
        .map(|(name, _)| name)
        .filter(|name| !ROUTINE.contains(name));
    let credential = request.auth.as_ref().map(|_| "the credential");
    headers
        .chain(credential)
        .map(str::to_owned)
        .chain(parameters.map(|name| format!("the parameter {name}")))
        .collect()
}

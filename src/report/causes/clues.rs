//! What the whole run shows of each operation, passes included. It rules theories out.

use std::collections::{BTreeSet, HashMap, HashSet};
use std::io;

use super::inputs::{circumstances, condition_family, name_of, sas_kind, sent};
use super::severity::Severity;
use super::symptom::{Flaw, Kind, Symptom};
use crate::protocol::operation::operation_name;
use crate::report::model::{CaseResult, ExampleFault, Outcome, Role};
use crate::report::store::Brief;
use crate::report::tally::Tally;
use crate::suite::case::input::Input;

/// A header or an element of one operation's answers, with roughly how it is wrong.
#[derive(Clone, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct Part {
    operation: String,
    subject: String,
    is_missing: bool,
    severity: Severity,
}

impl Part {
    pub fn of(symptom: &Symptom) -> Self {
        Self {
            operation: symptom.operation.clone(),
            subject: symptom.subject.clone(),
            is_missing: symptom.kind == Kind::Header(Flaw::Missing),
            severity: Severity::of(symptom),
        }
    }
}

#[derive(Debug, Default)]
pub struct Clues {
    /// By the operation's name, as are the others.
    cases: HashMap<String, Tally>,
    example_faults: HashMap<String, ExampleFault>,
    /// The cases that send an input to it.
    inputs: HashMap<(String, Input), Tally>,
    /// Each status that it gave to a step, and each status with its code.
    answers: HashSet<(String, String)>,
    /// The families of conditions for which it refused a request.
    conditions: HashSet<(String, String)>,
    /// The headers that it sent with some success.
    headers: HashSet<(String, String)>,
    /// What differs in its answers where they read back no step's write, with the inputs of each such request.
    own_faults: HashMap<Part, BTreeSet<BTreeSet<Input>>>,
    /// By kind of SAS: how often it let a request in, less how often it kept a valid one out.
    sas_balance: HashMap<&'static str, i64>,
    /// Those of the successes in cases that pass.
    working_inputs: HashSet<Input>,
    /// The cases of all operations that are not lost.
    judged: Tally,
}

impl Clues {
    pub fn of(cases: &[Brief]) -> io::Result<Self> {
        let mut clues = Self::default();
        for case in cases.iter().filter(|case| case.outcome != Outcome::Skipped) {
            let case = case.load()?;
            clues.add_traffic(&case);
            if case.outcome.is_problem() {
                clues.add_faults(&case);
            }
        }
        Ok(clues)
    }

    fn add_faults(&mut self, case: &CaseResult) {
        let symptom = Symptom::of(case);
        for (operation, fault) in [
            (operation_name(&case.operation), &case.example_fault),
            (symptom.operation.clone(), &case.reader_fault),
        ] {
            (self.example_faults).extend(fault.clone().map(|fault| (operation, fault)));
        }
        let is_kept_out = symptom.kind == Kind::Refused && symptom.status() == Some(403);
        if let Some(kind) = symptom.exchange.and_then(sas_kind).filter(|_| is_kept_out) {
            *self.sas_balance.entry(kind).or_default() -= 1;
        }
        if symptom.write.is_none() {
            let inputs = self.own_faults.entry(Part::of(&symptom)).or_default();
            inputs.insert(symptom.exchange.map(circumstances).unwrap_or_default());
        }
    }

    fn add_traffic(&mut self, case: &CaseResult) {
        let own = operation_name(&case.operation);
        self.cases.entry(own).or_default().add(case.outcome);
        if case.example_fault.is_none() {
            self.judged.add(case.outcome);
        }
        let mut inputs = BTreeSet::new();
        let steps = (case.exchanges.iter())
            .filter(|own| !matches!(own.role, Role::Setup | Role::Observation));
        for exchange in steps {
            let (Some(name), Some(response)) = (name_of(exchange), &exchange.response) else {
                continue;
            };
            if let Some(kind) = sas_kind(exchange).filter(|_| response.is_success()) {
                *self.sas_balance.entry(kind).or_default() += 1;
            }
            let sent = sent(exchange);
            if case.outcome == Outcome::Pass && response.is_success() {
                self.working_inputs.extend(sent.iter().cloned());
            }
            inputs.extend(sent.into_iter().map(|input| (name.clone(), input)));
            let conditions = exchange
                .request
                .headers
                .keys()
                .filter_map(|own| condition_family(own));
            let honoured = conditions.filter(|_| matches!(response.status, 304 | 412));
            (self.conditions).extend(honoured.map(|family| (name.clone(), family.to_owned())));
            let answers = [response.status.to_string(), response.answer()];
            (self.answers).extend(answers.map(|answer| (name.clone(), answer)));
            let headers = response.headers.keys().filter(|_| response.is_success());
            (self.headers).extend(headers.map(|header| (name.clone(), header.clone())));
        }
        for key in inputs {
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
            && (self.cases.get(operation)).is_some_and(|cases| cases.passed() * 5 <= cases.total())
    }

    /// The inputs with which its request is known to go wrong like this, whatever was written before it.
    pub fn readers_faults(&self, symptom: &Symptom) -> BTreeSet<BTreeSet<Input>> {
        let own = symptom.exchange.map(circumstances).unwrap_or_default();
        let known = self
            .own_faults
            .get(&Part::of(symptom))
            .into_iter()
            .flatten();
        let always = (self.example_faults.contains_key(&symptom.operation)).then(BTreeSet::new);
        known
            .filter(|inputs| inputs.is_subset(&own))
            .cloned()
            .chain(always)
            .collect()
    }

    /// Most cases that send the input do not pass, and it is no input that most cases send.
    pub fn mishandles(&self, operation: &str, input: &Input) -> bool {
        let all = self.cases.get(operation).map_or(usize::MAX, Tally::total);
        let with = self.inputs.get(&(operation.into(), input.clone()));
        with.is_some_and(|with| with.passed() * 3 <= with.total() && with.total() * 2 <= all)
    }

    /// No operation is seen to carry it out, in a run where enough passes for that to say something.
    pub fn lacks(&self, input: &Input) -> bool {
        !self.working_inputs.contains(input) && self.judged.passed() * 3 >= self.judged.total()
    }

    /// That kind of SAS fails more often than it works.
    pub fn distrusts(&self, sas: &str) -> bool {
        self.sas_balance
            .get(sas)
            .is_some_and(|balance| *balance < 0)
    }

    pub fn has_answered(&self, operation: &str, answer: &str) -> bool {
        (self.answers).contains(&(operation.to_owned(), answer.to_owned()))
    }

    pub fn has_honoured(&self, operation: &str, family: &str) -> bool {
        (self.conditions).contains(&(operation.to_owned(), family.to_owned()))
    }

    pub fn has_sent(&self, operation: &str, header: &str) -> bool {
        (self.headers).contains(&(operation.to_owned(), header.to_owned()))
    }
}

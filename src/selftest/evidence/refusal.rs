//! The refusals that the cases demand, each with its fault.

use std::collections::{BTreeMap, BTreeSet};

use super::matching::admits;
use super::situation::Facts;
use super::traffic::{self, Fault};
use crate::protocol::operation::Operation;
use crate::report::model::{CaseResult, Exchange, RecordedResponse, Role};
use crate::runner::schedule::estimate::Estimate;
use crate::selftest::message::family;
use crate::suite::case::Case;
use crate::suite::case::input::Input;
use crate::suite::case::step::{Action, walk};
use crate::suite::expect::Expect;

/// The facts take one form for a request that is refused as malformed, and one for any other refusal.
pub const FORMS: [u16; 2] = [400, 412];

/// A request that has one of these, unlike the case's, is in another situation.
const DECISIVE: [&str; 7] = [
    "blob: leased",
    "blob: has a key",
    "blob: has a scope",
    "blob: archived",
    "blob: sealed",
    "snapshot",
    "versionid",
];

pub struct Refusal<'c> {
    pub case: &'c Case,
    pub operation: &'static str,
    /// One of `FORMS`.
    pub form: u16,
    /// Those of the steps that it can have come from.
    pub expectations: Vec<&'c Expect>,
    /// None where the facts show nothing unusual, as when the fault is in the body.
    pub fault: Option<Fault>,
    /// False where a success can have the same facts. They then tell which header is at fault, but not whether its value
    /// is wrong, as with a checksum.
    pub is_exact: bool,
    /// The headers and parameters in which it differs from its control, or else from the example.
    pub varies: BTreeSet<String>,
    /// Those of them that it sends and most successes do not.
    pub unusual: BTreeSet<String>,
}

/// The facts of each of the suite's own successes of one operation.
#[derive(Default)]
struct Successes {
    all: Vec<Facts>,
    counts: BTreeMap<String, usize>,
}

impl Successes {
    fn add(&mut self, facts: &Facts) {
        for fact in facts {
            *self.counts.entry(fact.clone()).or_default() += 1;
        }
        self.all.push(facts.clone());
    }

    fn usual(&self) -> Facts {
        let most = self
            .counts
            .iter()
            .filter(|(_, count)| **count * 2 > self.all.len());
        most.map(|(fact, _)| fact.clone()).collect()
    }
}

/// Each result is its case's on the built-in endpoint. The requests of effects are left out.
pub fn demanded<'c>(results: &[(&'c Case, CaseResult)]) -> Vec<Refusal<'c>> {
    let mut refusals = Vec::new();
    for form in FORMS {
        let describe = |result| traffic::of_case(result, Some(form)).unwrap_or_default();
        let described: Vec<_> = results
            .iter()
            .map(|(case, result)| (*case, describe(result)))
            .collect();
        let mut successes = BTreeMap::<Option<Operation>, Successes>::new();
        for (exchange, facts) in described.iter().flat_map(|(_, traffic)| traffic) {
            let own = successes.entry(exchange.request.operation()).or_default();
            if is_success(exchange) && matches!(exchange.role, Role::Step | Role::Control) {
                own.add(facts);
            }
        }
        for (case, traffic) in &described {
            for (position, (exchange, _)) in traffic.iter().enumerate() {
                let successes = &successes[&exchange.request.operation()];
                refusals.extend(Refusal::at(case, &traffic[position..], form, successes));
            }
        }
    }
    refusals
}

impl<'c> Refusal<'c> {
    /// The first of these exchanges, if it is a demanded refusal of that form.
    fn at(
        case: &'c Case,
        traffic: &[(&Exchange, Facts)],
        form: u16,
        successes: &Successes,
    ) -> Option<Self> {
        let ((exchange, facts), later) = traffic.split_first()?;
        let answer = exchange.response.as_ref()?;
        if exchange.role != Role::Step || (answer.status == 400) != (form == 400) {
            return None;
        }
        let expectations = expectations_of(case, exchange, answer);
        if expectations.is_empty() {
            return None;
        }
        let control = (later.iter())
            .take_while(|(other, _)| other.role != Role::Step)
            .find(|(other, _)| other.role == Role::Control && is_success(other));
        let usual = successes.usual();
        let fault = fault_of(facts, control.map_or(&usual, |(_, facts)| facts), &usual);
        let never_succeeds = |fault: &Fault| !successes.all.iter().any(|facts| fault.is_in(facts));
        let depends_on_time = Estimate::of(case).waiting.as_secs() > 1;
        let varies = exchange.varies.iter().filter_map(|input| match input {
            Input::Header(name) | Input::Parameter(name) | Input::Without(name) => {
                Some(family(name).to_owned())
            }
            _ => None,
        });
        let varies: BTreeSet<String> = varies.collect();
        Some(Self {
            case,
            operation: exchange.request.operation()?.id(),
            form,
            expectations,
            is_exact: fault.as_ref().is_some_and(never_succeeds)
                && !depends_on_time
                && !traffic::has_unseen_setting(case),
            fault,
            unusual: &(&varies & facts) - &usual,
            varies,
        })
    }
}

fn expectations_of<'c>(
    case: &'c Case,
    exchange: &Exchange,
    answer: &RecordedResponse,
) -> Vec<&'c Expect> {
    let code = answer.headers.get("x-ms-error-code").map(String::as_str);
    let mut found = Vec::new();
    walk(&case.steps, &mut |step| {
        if let Action::Request(request) = &step.action
            && request.call.varies == exchange.varies
            && request.call.request.method == exchange.request.method.as_str()
            && admits(&request.call.expect, answer.status, code)
        {
            found.push(&request.call.expect);
        }
    });
    // A step that takes a success too demands no refusal.
    found.retain(|expect| !(200..300).any(|status| admits(expect, status, None)));
    found
}

/// What sets a request apart from its control, and from what most successes of its operation are like.
fn fault_of(facts: &Facts, control: &Facts, usual: &Facts) -> Option<Fault> {
    let mut fault = Fault::between(facts, control).unwrap_or_default();
    fault.needed.extend(facts - usual);
    // The recordings do not show which credential a request had.
    fault
        .withheld
        .retain(|fact| !fact.starts_with("credential "));
    let is_told = fault != Fault::default();
    fault
        .withheld
        .extend(&DECISIVE.map(String::from).into() - facts);
    is_told.then_some(fault)
}

fn is_success(exchange: &Exchange) -> bool {
    exchange
        .response
        .as_ref()
        .is_some_and(RecordedResponse::is_success)
}

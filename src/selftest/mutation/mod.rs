//! Mutation testing: wraps the built-in endpoint in one fault at a time, and expects some case to notice.

mod boundaries;
mod causes;
mod clients;
mod corrupt;
mod generated;
mod meaning;

use std::collections::{BTreeMap, BTreeSet};

use sha2::{Digest, Sha256};

use super::exceptions::Exceptions;
use super::layer::{Behind, Layer, layer};
use super::manual::figures::{assert_figures_within, share};
use super::message::{Request, Response};
use super::run::{self, in_parallel};
use crate::protocol::operation::Operation;
use crate::report::model::{CaseResult, Exchange, Outcome, Role};
use crate::suite::case::Case;

type Trigger = Box<dyn Fn(&Exchange) -> bool + Send + Sync>;

pub struct Mutant {
    /// `<operation>/<fault>`
    name: String,
    operation: Operation,
    /// Picks the cases worth running: those with such an exchange of the operation.
    trigger: Trigger,
    layer: Layer,
}

impl Mutant {
    /// `fault` answers the operation's requests, and the model all others.
    fn new(
        operation: Operation,
        name: impl AsRef<str>,
        fault: impl Fn(&Behind, Request) -> Response + Send + Sync + 'static,
    ) -> Self {
        Self::across(operation, name, move |behind, request| {
            match request.operation() == Some(operation) {
                true => fault(behind, request),
                false => behind.send(request),
            }
        })
    }

    /// A fault of `operation` that shows in other operations' requests too.
    fn across(
        operation: Operation,
        name: impl AsRef<str>,
        fault: impl Fn(&Behind, Request) -> Response + Send + Sync + 'static,
    ) -> Self {
        Self {
            name: format!("{}/{}", operation.id(), name.as_ref()),
            operation,
            trigger: Box::new(|_| true),
            layer: layer(fault),
        }
    }

    /// `change` returns None where it does not apply.
    fn of_request(
        operation: Operation,
        name: impl AsRef<str>,
        change: impl Fn(&mut Request) -> Option<()> + Send + Sync + 'static,
    ) -> Self {
        Self::new(operation, name, move |behind, mut request| {
            if change(&mut request).is_some() {
                behind.fire();
            }
            behind.send(request)
        })
    }

    /// `change` returns None where it does not apply.
    fn of_response(
        operation: Operation,
        name: impl AsRef<str>,
        change: impl Fn(&mut Response) -> Option<()> + Send + Sync + 'static,
    ) -> Self {
        Self::new(operation, name, move |behind, request| {
            let mut response = behind.send(request);
            if change(&mut response).is_some() {
                behind.fire();
            }
            response
        })
    }

    fn when(self, trigger: impl Fn(&Exchange) -> bool + Send + Sync + 'static) -> Self {
        Self {
            trigger: Box::new(trigger),
            ..self
        }
    }

    fn is_met_in(&self, exchange: &Exchange) -> bool {
        (self.trigger)(exchange) && exchange.request.operation() == Some(self.operation)
    }

    fn when_sent(self, header: &str) -> Self {
        let header = header.to_owned();
        self.when(move |exchange| {
            exchange
                .request
                .headers
                .keys()
                .any(|name| super::message::family(name) == header)
        })
    }
}

#[derive(Clone, Copy, Debug, PartialEq)]
enum Fate {
    Killed,
    Survived,
    /// It found nothing to change, so it is no fault.
    Inert,
}

/// A case of the faulty operation has to fail or be blocked, or a case of another has to fail.
fn fate(mutant: &Mutant, traffic: &[(&Case, CaseResult)], must_fire: bool) -> Fate {
    let is_own = |case: &Case| case.operation == mutant.operation.id();
    let is_triggered = |case: &Case, result: &CaseResult| {
        let mut exchanges = result
            .exchanges
            .iter()
            .filter(|exchange| is_own(case) || exchange.role == Role::Step);
        exchanges.any(|exchange| mutant.is_met_in(exchange))
    };
    let (own, others): (Vec<_>, Vec<_>) = traffic.iter().partition(|(case, _)| is_own(case));
    let mut has_fired = false;
    for (case, _) in own
        .into_iter()
        .chain(others)
        .filter(|(case, result)| is_triggered(case, result))
    {
        // A heavy case is about a limit, and would not notice a fault that light ones met and missed.
        if has_fired && run::is_heavy(case) {
            continue;
        }
        let (result, fired) = run::run_alone(&mutant.layer, case);
        if fired
            && (result.outcome == Outcome::Fail
                || (result.outcome == Outcome::Blocked && is_own(case)))
        {
            return Fate::Killed;
        }
        has_fired |= fired;
    }
    if has_fired || must_fire {
        Fate::Survived
    } else {
        Fate::Inert
    }
}

/// Each with whether it must fire. A fault written by hand that no case even reaches has survived,
/// and a generated one may be no fault at all.
fn all_mutants(traffic: &[(&Case, CaseResult)]) -> Vec<(Mutant, bool)> {
    let by_hand = boundaries::limits().into_iter().chain(meaning::all());
    let generated = generated::all(traffic)
        .into_iter()
        .map(|mutant| (mutant, false));
    generated
        .chain(by_hand.map(|mutant| (mutant, true)))
        .collect()
}

/// `BLOBSPEC_MUTANTS` narrows a run to names with one of some comma-separated prefixes.
fn chosen_prefixes() -> String {
    std::env::var("BLOBSPEC_MUTANTS").unwrap_or_default()
}

/// `BLOBSPEC_SAMPLE=N` keeps one fault in N, and `BLOBSPEC_SEED` picks which.
pub fn sample_rate() -> u64 {
    std::env::var("BLOBSPEC_SAMPLE").map_or(1, |rate| rate.parse().unwrap())
}

fn is_named(name: &str) -> bool {
    chosen_prefixes()
        .split(',')
        .any(|prefix| name.starts_with(prefix))
}

fn is_wanted(name: &str) -> bool {
    let seed = std::env::var("BLOBSPEC_SEED").unwrap_or_default();
    let hash = Sha256::digest(seed + name);
    is_named(name) && u64::from(u16::from_be_bytes([hash[0], hash[1]])) % sample_rate() == 0
}

/// Only then are the manual's figures measured.
fn is_whole_sweep() -> bool {
    chosen_prefixes().is_empty() && sample_rate() == 1
}

/// `BLOBSPEC_MUTANTS_LIGHT` leaves out heavy cases and other operations' cases: faster, and more mutants survive.
#[test]
#[ignore = "takes minutes; `.ci/run selftest` runs it"]
fn mutants_are_noticed() {
    let prefixes = chosen_prefixes();
    let may_be_wanted = |case: &Case| {
        is_named(&case.id)
            || prefixes
                .split(',')
                .any(|prefix| prefix.starts_with(&format!("{}/", case.operation)))
    };
    let is_light_run = std::env::var_os("BLOBSPEC_MUTANTS_LIGHT").is_some();
    let traffic = run::traffic(|case| match is_light_run {
        true => !run::is_heavy(case) && may_be_wanted(case),
        false => !run::is_heavy(case) || may_be_wanted(case),
    });
    let mut mutants = all_mutants(&traffic);
    mutants.retain(|(mutant, _)| is_wanted(&mutant.name));
    let fates = in_parallel(&mutants, |(mutant, must_fire)| {
        fate(mutant, &traffic, *must_fire)
    });

    let (mut checked, mut survivors) = (BTreeSet::new(), BTreeSet::new());
    let mut scores: BTreeMap<&str, (usize, usize)> = BTreeMap::new();
    for ((mutant, _), fate) in mutants
        .iter()
        .zip(fates)
        .filter(|(_, fate)| *fate != Fate::Inert)
    {
        assert!(
            checked.insert(mutant.name.clone()),
            "two mutants are named {}",
            mutant.name
        );
        if fate == Fate::Survived {
            survivors.insert(mutant.name.clone());
        }
        let is_core = run::SUITE.specs[mutant.operation.id()]
            .tags
            .iter()
            .any(|tag| tag == "core");
        for group in [mutant.operation.id(), "~ all"]
            .into_iter()
            .chain(is_core.then_some("~ core"))
        {
            let (killed, total) = scores.entry(group).or_default();
            (*killed, *total) = (*killed + usize::from(fate == Fate::Killed), *total + 1);
        }
    }
    for (group, (killed, total)) in &scores {
        println!(
            "{group:24} {killed:5} of {total:5} killed ({:.1}%)",
            100.0 * *killed as f64 / *total as f64
        );
    }
    // A reason may be for the faults that a sample leaves out.
    let known_in_full = match sample_rate() {
        1 => &checked,
        _ => &survivors,
    };
    let exceptions = Exceptions::load("tests/survivors");
    let complaints = exceptions.complaints(&survivors, known_in_full, is_whole_sweep());
    assert!(
        complaints.is_empty(),
        "give each survivor a case, or a reason in tests/survivors:\n{}",
        complaints.join("\n")
    );
    assert!(
        checked.len() >= if prefixes.is_empty() { 200 } else { 1 },
        "only {} mutants",
        checked.len()
    );
    if is_whole_sweep() && !is_light_run {
        let (noticed, all) = scores["~ all"];
        assert_figures_within(3, &[("mutants-noticed", share(noticed, all))]);
    }
}

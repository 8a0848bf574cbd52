//! Holds each verdict on a client to what that client does, on one faulty endpoint after another.

mod derive;
mod faults;
mod process;
mod rounds;

use std::collections::BTreeSet;

use self::derive::{Shown, usage};
use self::faults::Fault;
use self::process::{CLIENTS, Round};
use super::{chosen_prefixes, is_wanted, is_whole_sweep};
use crate::protocol::operation::Operation;
use crate::report::Report;
use crate::report::clients::Verdict;
use crate::report::clients::needs::{Client, NEEDS, Needs};
use crate::report::clients::sign::{Sign, request_name};
use crate::report::model::{CaseResult, Exchange, Outcome, Role, RunInfo};
use crate::report::store::{Brief, Store};
use crate::selftest::generated::{assert_current, is_updating};
use crate::selftest::manual::figures::{assert_figures_within, number, share};
use crate::selftest::run::{self, SUITE, TRAFFIC, in_parallel};
use crate::suite::case::Case;

const FOLDS: usize = 10;

/// What the clients and the essential cases made of one fault.
pub struct Trial {
    fault: String,
    rounds: Vec<Round>,
    shown: Vec<Shown>,
    report: Report,
}

/// Each with its result on the plain model.
type Essential = Vec<(&'static Case, &'static CaseResult, Brief)>;

impl Trial {
    fn new(fault: &Fault, rounds: &[Round], essential: &Essential, clients: &[Client]) -> Self {
        let (mut shown, mut results) = (Vec::new(), Vec::new());
        for (case, plain, passed) in essential {
            let is_met = plain.exchanges.iter().any(&fault.is_met_in);
            match is_met.then(|| run::run_alone(&fault.layer, case).0) {
                Some(result) if result.outcome != Outcome::Pass => {
                    shown.extend(signs(fault, plain, &result));
                    results.push(Store::default().put(result));
                }
                _ => results.push(passed.clone()),
            }
        }
        shown.sort_by(|a, b| a.sign.cmp(&b.sign));
        let run = RunInfo {
            accepted_versions: clients.iter().map(|own| (own.api_version, true)).collect(),
            ..RunInfo::default()
        };
        Self {
            fault: fault.name.clone(),
            rounds: rounds.to_vec(),
            shown,
            report: Report::new(run, results),
        }
    }
}

fn signs(fault: &Fault, plain: &CaseResult, result: &CaseResult) -> Vec<Shown> {
    // Whether a write moves that time depends on the clock.
    let is_steady = |(_, sign): &(usize, Sign)| !sign.subject.ends_with(": last-modified");
    let signs = Sign::all_in(result).into_iter().filter(is_steady);
    let shown = signs
        .filter(|_| result.outcome != Outcome::Error)
        .map(|(index, sign)| {
            let before = plain.exchanges.iter().take(index + 1);
            let operations = (before.clone().filter(|own| own.role != Role::Observation))
                .filter_map(|own| own.request.operation())
                .filter(|own| *own != Operation::CreateContainer)
                .collect();
            let met: Vec<&Exchange> = before.filter(|own| (fault.is_met_in)(own)).collect();
            let is_own = |own: &&Exchange| own.role == Role::Step && plain.is_own(own);
            Shown {
                sign,
                operations,
                is_direct: met.iter().any(is_own),
                usage: usage(met.into_iter().chain([&result.exchanges[index]])),
                role: result.exchanges[index].role,
            }
        });
    shown.collect()
}

/// Counts pairs of a client and a fault that touched it.
#[derive(Default)]
struct Score {
    broken: usize,
    working: usize,
    /// `CLIENT/FAULT`, with what happened.
    missed: Vec<(String, String)>,
    doubted: Vec<(String, Verdict)>,
}

impl Score {
    fn add(&mut self, needs: &Needs, trial: &Trial) {
        let prospects = trial.report.clients_by(needs).unwrap();
        for (round, prospect) in trial.rounds.iter().zip(prospects) {
            let name = format!("{}/{}", prospect.client.name, trial.fault);
            self.broken += usize::from(matches!(round, Round::Broke(_)));
            self.working += usize::from(*round == Round::Worked);
            match (round, prospect.verdict) {
                (Round::Broke(_), Verdict::Breaks) | (Round::Worked, Verdict::Works) => {}
                (Round::Broke(how), _) => self.missed.push((name, how.clone())),
                (Round::Worked, verdict) => self.doubted.push((name, verdict)),
                (Round::Untouched, _) => {}
            }
        }
    }

    fn breaks(&self) -> String {
        share(self.broken - self.missed.len(), self.broken)
    }

    fn works(&self) -> String {
        share(self.working - self.doubted.len(), self.working)
    }
}

/// Judges each fault by data that was derived without it.
fn held_out(clients: &[(Client, Vec<Exchange>)], trials: &[Trial]) -> Score {
    let mut score = Score::default();
    for fold in 0..FOLDS {
        let others = (0..).zip(trials).filter(|(index, _)| index % FOLDS != fold);
        let needs = derive::needs(clients, &Vec::from_iter(others.map(|(_, trial)| trial)));
        let own = trials.iter().skip(fold).step_by(FOLDS);
        own.for_each(|trial| score.add(&needs, trial));
    }
    score
}

#[test]
#[ignore = "needs the clients; `.ci/run selftest` runs it"]
fn a_client_is_said_to_break_when_it_does() {
    let watched = in_parallel(&CLIENTS, process::watch);
    let clients = Vec::from_iter(watched.iter().map(|(client, _)| client.clone()));
    let mut faults = faults::all(&Vec::from_iter(watched.iter().flat_map(|(_, own)| own)));
    faults.retain(|fault| is_wanted(&fault.name));
    let is_deriving = is_updating() && is_whole_sweep();
    let known = is_deriving.then(rounds::stored).unwrap_or_default();
    let rounds = rounds::play(&watched, &faults, &known);
    if is_deriving {
        rounds::store(&clients, &rounds);
    }

    let essential = TRAFFIC.iter().filter(|(case, _)| case.has_tag("essential"));
    let essential: Essential = essential
        .map(|(case, plain)| (*case, plain, Store::default().put(plain.clone())))
        .collect();
    assert!((40..=300).contains(&essential.len()));
    let trials = in_parallel(&faults, |fault| {
        Trial::new(fault, &rounds[&fault.name], &essential, &clients)
    });
    let derived = is_deriving.then(|| derive::needs(&watched, &Vec::from_iter(&trials)));
    if let Some(needs) = &derived {
        assert_current("src/report/clients/needs.json", &derive::json(needs));
    }
    let needs = derived.as_ref().unwrap_or(&NEEDS);
    assert_eq!(needs.clients, clients, "run .ci/run generate");

    let mut score = Score::default();
    trials.iter().for_each(|trial| score.add(needs, trial));
    for (name, verdict) in &score.doubted {
        println!("works, but is said to be `{}`: {name}", verdict.name());
    }
    println!(
        "Said to break: {}. Said to work: {}",
        score.breaks(),
        score.works()
    );
    if is_whole_sweep() {
        let unseen = held_out(&watched, &trials);
        let touching =
            (trials.iter()).filter(|own| own.rounds.iter().any(|own| *own != Round::Untouched));
        assert_figures_within(
            10,
            &[
                ("client-faults", number(touching.count())),
                ("clients-said-to-break", score.breaks()),
                ("clients-said-to-work", score.works()),
                ("held-out-said-to-break", unseen.breaks()),
                ("held-out-said-to-work", unseen.works()),
            ],
        );
    }
    assert!(
        score.missed.is_empty(),
        "run .ci/run generate; then add an essential case for each break that is still missed: {:#?}",
        score.missed
    );
    // The few faults that a prefix picks are no sample.
    if chosen_prefixes().is_empty() {
        assert!(score.broken > 0 && score.working > 0);
        assert!(score.doubted.len() * 10 <= score.working);
    }
}

#[test]
fn every_need_is_about_a_request_of_an_essential_case() {
    assert_eq!(NEEDS.clients.len(), CLIENTS.len());
    let by_case = Vec::from_iter(NEEDS.signs.chunk_by(|a, b| a.sign.case == b.sign.case));
    assert!(by_case.len() > CLIENTS.len());
    in_parallel(&by_case, |needs| {
        let id = &needs[0].sign.case;
        let case = SUITE.case(id).filter(|case| case.has_tag("essential"));
        let case = case.unwrap_or_else(|| panic!("{id} is not essential; run .ci/run generate"));
        let (result, _) = run::run_alone(&run::transparent(), case);
        let sent = (0..result.exchanges.len()).map(|index| request_name(&result, index));
        let sent: BTreeSet<String> = sent.collect();
        for request in needs.iter().map(|need| &need.sign.request) {
            assert!(
                sent.contains(request),
                "{id} has no {request}; run .ci/run generate"
            );
        }
    });
}

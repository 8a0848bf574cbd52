//! Picks, for each client, the signs that tell the faults that break it from those that do not.

use std::collections::{BTreeMap, BTreeSet};

use serde::Serialize;

use super::Trial;
use super::faults::features;
use super::process::Round;
use crate::protocol::operation::Operation;
use crate::report::clients::needs::{Client, Need, Needs};
use crate::report::clients::sign::Sign;
use crate::report::model::{Exchange, Role};

/// An operation, with one of its features or with none.
pub type Usage = BTreeSet<(Option<Operation>, String)>;

pub fn usage<'e>(exchanges: impl IntoIterator<Item = &'e Exchange>) -> Usage {
    let of_one = |own: &Exchange| {
        let operation = own.request.operation();
        let features = features(&own.request).into_iter().chain([String::new()]);
        features.map(move |feature| (operation, feature))
    };
    exchanges.into_iter().flat_map(of_one).collect()
}

/// A sign that a fault gave.
pub struct Shown {
    pub sign: Sign,
    /// Of the requests that met the fault, and of the one that shows it.
    pub usage: Usage,
    /// All that the case needs to get that far.
    pub operations: BTreeSet<Operation>,
    /// The fault was met in a step of a case of its own operation, and not on the way to another.
    pub is_direct: bool,
    pub role: Role,
}

pub fn needs(clients: &[(Client, Vec<Exchange>)], trials: &[&Trial]) -> Needs {
    let mut signs: BTreeMap<&Sign, Vec<String>> = BTreeMap::new();
    for (column, (client, traffic)) in clients.iter().enumerate() {
        let (breaking, harmless): (Vec<&Trial>, Vec<&Trial>) =
            (trials.iter()).partition(|trial| matches!(trial.rounds[column], Round::Broke(_)));
        let mut false_alarms: BTreeMap<&Sign, usize> = BTreeMap::new();
        for shown in harmless.iter().flat_map(|trial| &trial.shown) {
            *false_alarms.entry(&shown.sign).or_default() += 1;
        }
        let own = usage(traffic);
        let is_foreign =
            |operation: &&Operation| !own.contains(&(Some(**operation), String::new()));
        // What the client would not send may be missing, or go wrong for a reason of its own.
        let doubt = |shown: &Shown| {
            let false_alarms = false_alarms.get(&shown.sign).copied().unwrap_or(0);
            let foreign = shown.usage.difference(&own).count();
            let is_aside = matches!(shown.role, Role::Setup | Role::Observation);
            let detours = shown.operations.iter().filter(is_foreign).count();
            (detours, false_alarms, !shown.is_direct, foreign, is_aside)
        };
        let mut chosen = BTreeSet::new();
        for trial in breaking {
            let least = trial.shown.iter().map(doubt).min();
            let best = trial.shown.iter().filter(|own| Some(doubt(own)) == least);
            // One doubtful sign is enough, since each can raise a false alarm.
            let is_sure = least.is_some_and(|least| least == (0, 0, false, 0, false));
            chosen.extend(
                best.take(if is_sure { usize::MAX } else { 1 })
                    .map(|own| &own.sign),
            );
        }
        for sign in chosen {
            signs.entry(sign).or_default().push(client.name.clone());
        }
    }
    let need = |(sign, breaks): (&Sign, _)| Need {
        sign: sign.clone(),
        breaks,
    };
    Needs {
        clients: clients.iter().map(|(client, _)| client.clone()).collect(),
        signs: signs.into_iter().map(need).collect(),
    }
}

/// One entry a line, for version control.
pub fn json(needs: &Needs) -> String {
    fn lines(items: &[impl Serialize]) -> String {
        let lines = items
            .iter()
            .map(|item| serde_json::to_string(item).unwrap());
        Vec::from_iter(lines).join(",\n")
    }
    let (clients, signs) = (lines(&needs.clients), lines(&needs.signs));
    format!("{{\"clients\":[\n{clients}\n],\"signs\":[\n{signs}\n]}}\n")
}

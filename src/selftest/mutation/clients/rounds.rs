//! Which faults break which client. That is slow to find out, so a file keeps it while only cases change.

use std::collections::BTreeMap;

use sha2::{Digest, Sha256};

use super::faults::Fault;
use super::process::{CLIENTS, Process, Round, version};
use crate::protocol::encoding::base64_encode;
use crate::report::clients::needs::Client;
use crate::report::model::Exchange;
use crate::selftest::run::in_parallel;

const FILE: &str = "tests/clients/rounds.tsv";

/// By the fault's name, with a round for each client.
pub type Rounds = BTreeMap<String, Vec<Round>>;

/// Runs each client against the faults that touch its traffic and are not `known`.
pub fn play(clients: &[(Client, Vec<Exchange>)], faults: &[Fault], known: &Rounds) -> Rounds {
    let columns = in_parallel(&Vec::from_iter(0..clients.len()), |&column| {
        let (client, traffic) = &clients[column];
        let mut process = Process::new(&client.name);
        let round = |fault: &Fault| match known.get(&fault.name) {
            Some(rounds) => rounds[column].clone(),
            None if traffic.iter().any(&fault.is_met_in) => process.work(&fault.layer),
            None => Round::Untouched,
        };
        Vec::from_iter(faults.iter().map(round))
    });
    let row = |index: usize| columns.iter().map(|own| own[index].clone()).collect();
    let rows = faults.iter().enumerate();
    (rows.map(|(index, fault)| (fault.name.clone(), row(index)))).collect()
}

/// Nothing if a client, or the work that it is given, has changed since.
pub fn stored() -> Rounds {
    let text = std::fs::read_to_string(FILE).unwrap_or_default();
    let rows = text.strip_prefix(&first_line()).unwrap_or_default().lines();
    let round = |cell| match cell {
        "-" => Round::Untouched,
        "works" => Round::Worked,
        _ => Round::Broke(format!("see {FILE}")),
    };
    let rows = rows.skip(1).filter_map(|row| row.split_once('\t'));
    (rows.map(|(name, cells)| (name.into(), cells.split('\t').map(round).collect()))).collect()
}

pub fn store(clients: &[Client], rounds: &Rounds) {
    let names = Vec::from_iter(clients.iter().map(|client| &*client.name));
    let mut text = format!("{}fault\t{}\n", first_line(), names.join("\t"));
    for (fault, row) in rounds {
        let cells = row.iter().map(|round| match round {
            Round::Untouched => "-",
            Round::Worked => "works",
            Round::Broke(_) => "breaks",
        });
        text += &format!("{fault}\t{}\n", Vec::from_iter(cells).join("\t"));
    }
    std::fs::write(FILE, text).unwrap();
}

fn first_line() -> String {
    let files = std::fs::read_dir(".ci/clients").unwrap();
    let mut files: Vec<_> = files.map(|file| file.unwrap().path()).collect();
    files.retain(|file| (file.extension()).is_some_and(|own| own == "py" || own == "mjs"));
    files.sort();
    let mut digest = Sha256::new();
    (files.iter()).for_each(|file| digest.update(std::fs::read(file).unwrap()));
    CLIENTS
        .iter()
        .for_each(|client| digest.update(version(client)));
    let digest = base64_encode(&digest.finalize()[..9]);
    format!("# Written by `.ci/run generate`, for the clients and scripts {digest}\n")
}

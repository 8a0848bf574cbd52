//! Each fault that breaks a real client's ordinary work fails an essential case.
//!
//! The clients are in .ci/clients. Each reads an account's URL from a line, works there, and
//! prints `ok` or what broke.

use std::collections::BTreeSet;
use std::io::{BufRead, BufReader, Write};
use std::process::{Child, ChildStdout, Command, Stdio};
use std::sync::{Arc, Mutex};

use super::{Fate, Mutant, all_mutants, fate, is_wanted, is_whole_sweep};
use crate::builtin::Options;
use crate::selftest::layer::{self, Layer};
use crate::selftest::manual::figures::{assert_figures_within, number};
use crate::selftest::run::{TRAFFIC, in_parallel};

const CLIENTS: [&str; 3] = ["object-store", "javascript-sdk", "python-sdk"];

struct Client {
    name: &'static str,
    process: Child,
    answers: BufReader<ChildStdout>,
}

impl Client {
    fn start(name: &'static str) -> Self {
        let mut command = Command::new(".ci/clients/run");
        let mut process = command
            .arg(name)
            .stdin(Stdio::piped())
            .stdout(Stdio::piped())
            .spawn()
            .unwrap();
        let answers = BufReader::new(process.stdout.take().unwrap());
        Self {
            name,
            process,
            answers,
        }
    }

    /// What broke, if anything did.
    fn work(&mut self, layer: &Layer) -> Option<String> {
        let (server, _) = layer::serve(&Options::default(), layer.clone());
        writeln!(self.process.stdin.as_ref().unwrap(), "{}", server.url()).unwrap();
        let mut answer = String::new();
        self.answers.read_line(&mut answer).unwrap();
        assert!(
            !answer.is_empty(),
            "{} has ended; run .ci/clients/install",
            self.name
        );
        (answer.trim() != "ok").then(|| format!("{} {}", self.name, answer.trim()))
    }
}

impl Drop for Client {
    fn drop(&mut self) {
        // This closes its input, at which it ends.
        let _ = self.process.wait();
    }
}

#[test]
#[ignore = "needs the clients; `.ci/run selftest` runs it"]
fn a_fault_that_breaks_a_client_fails_an_essential_case() {
    let essential: Vec<_> = TRAFFIC
        .iter()
        .filter(|(case, _)| case.has_tag("essential"))
        .cloned()
        .collect();
    let (used, mut clients) = (
        Arc::new(Mutex::new(BTreeSet::new())),
        CLIENTS.map(Client::start),
    );
    let seen = used.clone();
    let watching = layer::layer(move |behind, request| {
        seen.lock().unwrap().extend(request.operation());
        behind.send(request)
    });
    clients
        .iter_mut()
        .for_each(|client| assert_eq!(client.work(&watching), None));
    let used = used.lock().unwrap().clone();

    let mutants = all_mutants(&TRAFFIC).into_iter().map(|(mutant, _)| mutant);
    let mutants: Vec<Mutant> = mutants
        .filter(|mutant| used.contains(&mutant.operation) && is_wanted(&mutant.name))
        .collect();
    let fates = in_parallel(&mutants, |mutant| fate(mutant, &essential, true));
    let unnoticed: Vec<&Mutant> = mutants
        .iter()
        .zip(fates)
        .filter(|(_, fate)| *fate != Fate::Killed)
        .map(|(mutant, _)| mutant)
        .collect();
    let clients = clients.map(Mutex::new);
    let breaks = in_parallel(&clients, |client| {
        let client = &mut client.lock().unwrap();
        let broken = unnoticed
            .iter()
            .filter_map(|mutant| Some(format!("{}: {}", mutant.name, client.work(&mutant.layer)?)));
        broken.collect::<Vec<_>>()
    });
    println!(
        "{} essential cases notice {} of the {} faults in the {} operations that the clients use",
        essential.len(),
        mutants.len() - unnoticed.len(),
        mutants.len(),
        used.len()
    );
    let breaks = breaks.concat();
    assert!(
        breaks.is_empty(),
        "no essential case notices:\n{}",
        breaks.join("\n")
    );
    assert!((40..=200).contains(&essential.len()));
    if is_whole_sweep() {
        assert_figures_within(
            3,
            &[
                ("client-faults", number(mutants.len())),
                (
                    "client-faults-noticed",
                    number(mutants.len() - unnoticed.len()),
                ),
            ],
        );
    }
}

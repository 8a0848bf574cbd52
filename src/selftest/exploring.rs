//! `explore` finds nothing on an endpoint that conforms, and finds faults that need a few writes in order.

use std::collections::HashMap;
use std::sync::Mutex;

use fastrand::Rng;
use http::Method;

use super::layer::{self, Behind, Layer, layer};
use super::manual::figures::{assert_figures, share};
use super::message::{Headers, Request, Response};
use super::mutation::sample_rate;
use super::run::{assert_green, block_on, in_parallel, run_with, transparent};
use crate::builtin::Options;
use crate::endpoint::config::Config;
use crate::explore::{Event, Explorer, Finding, Plan};
use crate::loopback;
use crate::protocol::operation::Operation::*;
use crate::protocol::version::ApiVersion;
use crate::report::model::{Exploration, Outcome};
use crate::runner::stop::Stop;
use crate::runner::{self, Runner};
use crate::suite::Suite;
use crate::suite::case::EXPLORED;

const FAULTS: usize = 40;
/// Fewer than run in 30 s: see docs/performance.md.
const SEQUENCES_PER_FAULT: u64 = 1000;

/// Any text will do, as for the other faults.
fn seed() -> u64 {
    let text = std::env::var("BLOBSPEC_SEED").unwrap_or_default();
    text.bytes().fold(0, |seed: u64, byte| {
        seed.wrapping_mul(257) + u64::from(byte)
    })
}

/// It ends at the first finding.
fn explore(config: Config, seed: u64, sequences: u64) -> (Exploration, Vec<Finding>) {
    let plan = Plan {
        seed,
        time: None,
        sequences: Some(sequences),
        max_requests: None,
        version: ApiVersion::DEFAULT,
        folder: "found".into(),
    };
    block_on(async {
        let mut target = config.build().unwrap();
        target.preflight(&[plan.version]).await.unwrap();
        let runner = Runner::new(target, Default::default(), runner::Options::default());
        let mut findings = Vec::new();
        let tell = |event: Event| {
            if let Event::Found(finding) = event {
                findings.push(*finding);
                runner.stopper.stop(Stop::Interrupted);
            }
            Ok(())
        };
        let exploration = Explorer::new(&runner, &plan, tell).run(&[]).await;
        (exploration.unwrap(), findings)
    })
}

/// `BLOBSPEC_SEQUENCES` makes it longer.
pub fn assert_nothing_found(config: Config) {
    let sequences = std::env::var("BLOBSPEC_SEQUENCES").map_or(24, |count| count.parse().unwrap());
    let (exploration, findings) = explore(config, seed(), sequences);
    let (texts, results): (Vec<_>, Vec<_>) = (findings.into_iter())
        .map(|own| (own.text, own.result))
        .unzip();
    println!("{}{}", texts.concat(), exploration.extent());
    assert_green(&results);
    assert_eq!(exploration.sequences, sequences);
}

const ANY_TYPE: [&str; 12] = [
    "put-blob",
    "copy-blob",
    "restore",
    "snapshot-blob",
    "delete-snapshot",
    "delete-blob",
    "set-blob-metadata",
    "set-blob-properties",
    "set-blob-tags",
    "acquire",
    "release",
    "break",
];
const BY_TYPE: [&[&str]; 3] = [
    &[
        "put-block",
        "put-block-from-url",
        "put-block-list",
        "put-blob-from-url",
        "copy-blob-from-url",
    ],
    &["put-page", "put-page-from-url", "clear", "resize"],
    &["append-block", "append-block-from-url", "append-blob-seal"],
];
const TYPES: [&str; 3] = ["BlockBlob", "PageBlob", "AppendBlob"];

/// What kind of write it is, as the wire shows it.
fn write_of(request: &Request) -> Option<String> {
    let is_restore = (request.header("x-ms-copy-source"))
        .is_some_and(|url| url.contains(&format!("{}?snapshot=", request.path)));
    let is_of_snapshots = request.query.get("snapshot").is_some()
        || request.header("x-ms-delete-snapshots") == Some("only");
    let name = match request.operation().filter(|_| !request.method.is_safe())? {
        CopyBlob if is_restore => "restore",
        DeleteBlob if is_of_snapshots => "delete-snapshot",
        LeaseBlob => request.header("x-ms-lease-action")?,
        PutPage if request.header("x-ms-page-write") == Some("clear") => "clear",
        SetBlobProperties if request.header("x-ms-blob-content-length").is_some() => "resize",
        operation => operation.id(),
    };
    Some(name.into())
}

/// Each shows whatever the blob holds, so that a fault needs no write but its own.
#[derive(Clone, Copy, Debug, PartialEq)]
enum Harm {
    /// The last write is acknowledged, and not made.
    Lost,
    Refused,
    AltersMetadata,
    AltersTags,
    AltersTheLease,
    AddsASnapshot,
    /// From then on, the blob reads with a byte too many.
    Corrupts,
}

/// It shows once one blob has had these writes in order.
#[derive(Clone, Debug)]
struct Fault {
    blob_type: &'static str,
    writes: Vec<&'static str>,
    /// No other write to the blob may come between them.
    is_in_a_row: bool,
    harm: Harm,
}

impl Fault {
    fn random(rng: &mut Rng) -> Self {
        use Harm::*;
        let kind = rng.usize(..3);
        let all = [&ANY_TYPE, BY_TYPE[kind]].concat();
        let harms = [
            Lost,
            Refused,
            AltersMetadata,
            AltersTags,
            AltersTheLease,
            AddsASnapshot,
            Corrupts,
        ];
        Self {
            blob_type: TYPES[kind],
            writes: (0..rng.usize(2..=3))
                .map(|_| all[rng.usize(..all.len())])
                .collect(),
            is_in_a_row: rng.bool(),
            harm: harms[rng.usize(..harms.len())],
        }
    }

    /// Leaves out orders that no endpoint accepts, and harm to what cannot be there.
    fn can_show(&self) -> bool {
        let creates = |write: &str| {
            write.starts_with("put-blob")
                || write.starts_with("copy-blob")
                || write.starts_with("put-block")
        };
        let is_impossible = |pair: &[&str]| match (pair[0], pair[1]) {
            ("delete-blob", next) => !creates(next),
            ("append-blob-seal", next) => next.starts_with("append"),
            ("release", next) => ["release", "break"].contains(&next),
            _ => false,
        };
        let last = self.writes[self.writes.len() - 1];
        let has_nothing_to_harm =
            last == "delete-blob" && !matches!(self.harm, Harm::Lost | Harm::Refused);
        !(has_nothing_to_harm || (self.is_in_a_row && self.writes.windows(2).any(is_impossible)))
    }

    fn is_set_off(&self, history: &[String]) -> bool {
        let mut earlier = history.iter().rev();
        let mut wanted = self.writes.iter().rev();
        match self.is_in_a_row {
            true => wanted.all(|write| earlier.next().is_some_and(|own| own == write)),
            false => {
                earlier.next().map(String::as_str) == wanted.next().copied()
                    && wanted.all(|write| earlier.any(|own| own == write))
            }
        }
    }

    fn layer(self) -> Layer {
        let histories = Mutex::new(HashMap::<String, Vec<String>>::new());
        layer(move |behind, request| {
            let Some(write) = write_of(&request) else {
                return read(behind, request);
            };
            let type_of = || {
                let found = behind.send(request.sibling(Method::HEAD, ""));
                found.header("x-ms-blob-type").map(str::to_owned)
            };
            let mut histories = histories.lock().unwrap();
            let history = histories.entry(request.path.clone()).or_default();
            history.push(write);
            let before = self.is_set_off(history).then(type_of);
            let created = request
                .header("x-ms-blob-type")
                .or(request.query.get("comp").map(|_| TYPES[0]));
            let is_of_type = |own: &Option<String>| {
                own.as_deref()
                    .or(created)
                    .is_none_or(|own| own == self.blob_type)
            };
            let response = match before.filter(is_of_type) {
                Some(_) if behind.rehearse(request.clone()).is_success() => {
                    self.strike(behind, request)
                }
                _ => behind.send(request),
            };
            if !response.is_success() {
                history.pop();
            }
            response
        })
    }

    fn strike(&self, behind: &Behind, request: Request) -> Response {
        let response = match self.harm {
            Harm::Lost => return behind.rehearse(request),
            Harm::Refused => return Response::refusal(409, "InvalidOperation"),
            _ => behind.send(request.clone()),
        };
        let leased = request
            .header("x-ms-proposed-lease-id")
            .or(request.header("x-ms-lease-id"));
        let send = |query, headers: &[(&str, &str)], body: &'static str| {
            [None, leased].into_iter().any(|id| {
                let mut sibling = request.sibling(Method::PUT, query);
                let id = id.map(|id| ("x-ms-lease-id", id));
                (headers.iter().chain(&id)).for_each(|(name, value)| sibling.set(name, value));
                sibling.set_body(body);
                behind.send(sibling).is_success()
            });
        };
        let stray_tag = "<Tags><TagSet><Tag><Key>stray</Key><Value/></Tag></TagSet></Tags>";
        let found = behind.send(request.sibling(Method::HEAD, ""));
        match self.harm {
            Harm::AltersMetadata => send("comp=metadata", &[("x-ms-meta-stray", "1")], ""),
            Harm::AltersTags => send("comp=tags", &[], stray_tag),
            Harm::AltersTheLease if found.header("x-ms-lease-state") == Some("leased") => {
                send("comp=lease", &[("x-ms-lease-action", "break")], "");
            }
            Harm::AltersTheLease => {
                let headers = [
                    ("x-ms-lease-action", "acquire"),
                    ("x-ms-lease-duration", "-1"),
                ];
                send("comp=lease", &headers, "");
            }
            Harm::AddsASnapshot => send("comp=snapshot", &[], ""),
            _ => behind.note(&request.path, "corrupt"),
        }
        response
    }
}

fn read(behind: &Behind, request: Request) -> Response {
    let is_corrupt = request.operation() == Some(GetBlob) && behind.recall(&request.path).is_some();
    let mut response = behind.send(request);
    if is_corrupt && response.is_success() {
        response.set_body([b"?", &response.body[..]].concat());
    }
    response
}

/// Returns after how many sequences.
fn find(fault: &Fault, seed: u64) -> Option<u64> {
    let (server, _) = layer::serve(&Options::default(), fault.clone().layer());
    let (exploration, findings) = explore(loopback::config(&server), seed, SEQUENCES_PER_FAULT);
    let Some(Finding { text, result, .. }) = findings.first() else {
        println!("missed  {fault:?}");
        return None;
    };
    println!(
        "{:6}  {fault:?}\n        {}",
        exploration.sequences, result.id
    );
    assert!(!result.id.contains("sequence-"), "{fault:?} is not shrunk");
    let suite = Suite::of_group(EXPLORED, [("found".into(), text.clone())]).unwrap();
    let (plain, _) = layer::serve(&Options::default(), transparent());
    for (server, outcome) in [(&plain, Outcome::Pass), (&server, Outcome::Fail)] {
        let results = run_with(loopback::config(server), &[&suite.cases[0]]);
        assert_eq!(results[0].outcome, outcome, "{text}");
    }
    Some(exploration.sequences)
}

#[test]
#[ignore = "slow unless optimised; `.ci/run selftest` runs a sample"]
fn nine_in_ten_faults_of_order_are_found() {
    let seed = seed();
    let mut rng = Rng::with_seed(seed);
    let faults = std::iter::repeat_with(|| Fault::random(&mut rng)).filter(Fault::can_show);
    let step = sample_rate() as usize;
    let faults = Vec::from_iter(faults.take(FAULTS).step_by(step));
    let found = in_parallel(&faults, |fault| find(fault, seed));
    let found = found.iter().flatten().count();
    // A sample is too small for that share.
    let allowed = (faults.len() / 10).max(1);
    assert!(
        found + allowed >= faults.len(),
        "{found} of {}",
        faults.len()
    );
    if step == 1 && seed == 0 {
        assert_figures(&[("faults-of-order-found", share(found, faults.len()))]);
    }
}

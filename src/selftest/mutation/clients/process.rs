//! Runs the real clients of .ci/clients. Each reads an account's URL from a line, works there, and
//! prints `ok` or what broke.

use std::io::{BufRead, BufReader, Write};
use std::process::{Child, ChildStdout, Command, Stdio};
use std::sync::atomic::{AtomicUsize, Ordering};
use std::sync::{Arc, Mutex};

use http::HeaderMap;
use regex::Regex;

use crate::builtin::Options;
use crate::protocol::account::EMULATOR_ACCOUNT;
use crate::report::clients::needs::Client;
use crate::report::model::{self, Exchange, RecordedBody, RecordedRequest, RecordedResponse};
use crate::selftest::layer::{self, Layer, layer};
use crate::selftest::message::{Headers, Request, Response};

/// The name, the title, and the file and words that pin the version.
#[rustfmt::skip]
pub const CLIENTS: [[&str; 4]; 8] = [
    ["python-sdk", "Python SDK", "../sdk/requirements.txt", "azure-storage-blob=="],
    ["javascript-sdk", "JavaScript SDK", "package.json", "storage-blob\": \""],
    ["object-store", "obstore", "requirements.txt", "obstore=="],
    ["pyarrow", "pyarrow", "requirements.txt", "pyarrow=="],
    ["rclone", "rclone", "install", "rclone="],
    ["opendal", "OpenDAL", "requirements.txt", "opendal=="],
    ["adlfs", "adlfs", "requirements.txt", "adlfs=="],
    ["event-hubs", "Event Hubs checkpoints", "requirements.txt", "checkpointstoreblob=="],
];
/// Far more than a round takes. It ends a client's endless loop before its time is up.
const MOST_REQUESTS: usize = 400;

#[derive(Clone, Debug, PartialEq)]
pub enum Round {
    /// The fault found nothing to change.
    Untouched,
    Worked,
    Broke(String),
}

pub struct Process {
    name: String,
    running: Option<(Child, BufReader<ChildStdout>)>,
}

impl Process {
    pub fn new(name: &str) -> Self {
        Self {
            name: name.to_owned(),
            running: None,
        }
    }

    /// A break counts only if it comes again, since a busy machine can cause one too.
    pub fn work(&mut self, fault: &Layer) -> Round {
        match self.work_once(fault) {
            Round::Broke(_) => self.work_once(fault),
            round => round,
        }
    }

    fn work_once(&mut self, fault: &Layer) -> Round {
        let (fault, requests) = (fault.clone(), AtomicUsize::new(0));
        let bounded = layer(move |behind, request| {
            if (request.header("user-agent")).is_some_and(|agent| agent.contains("scaffold")) {
                behind.send(request)
            } else if requests.fetch_add(1, Ordering::Relaxed) < MOST_REQUESTS {
                fault(behind, request)
            } else {
                Response::refusal(400, "TooManyRequestsForOneRound")
            }
        });
        let (server, memory) = layer::serve(&Options::default(), bounded);
        let (child, answers) = self.running.get_or_insert_with(|| {
            let mut command = Command::new(".ci/clients/run");
            command.arg(&self.name).stderr(Stdio::null());
            let mut child = (command.stdin(Stdio::piped()).stdout(Stdio::piped()).spawn()).unwrap();
            let answers = BufReader::new(child.stdout.take().unwrap());
            (child, answers)
        });
        let mut answer = String::new();
        if writeln!(child.stdin.as_ref().unwrap(), "{}", server.url()).is_ok() {
            answers.read_line(&mut answer).unwrap();
        }
        // What a client was doing when it was given up on would spoil the next round.
        if answer.is_empty() || answer.contains("not done in") {
            self.end();
        }
        match answer.trim() {
            "ok" if memory.has_fired() => Round::Worked,
            "ok" => Round::Untouched,
            "" => Round::Broke("aborted or hung".into()),
            answer => Round::Broke(answer.to_owned()),
        }
    }

    fn end(&mut self) {
        if let Some((mut child, _)) = self.running.take() {
            let _ = child.kill();
            child.wait().unwrap();
        }
    }
}

impl Drop for Process {
    fn drop(&mut self) {
        self.end();
    }
}

pub fn version(&[.., file, pin]: &[&str; 4]) -> String {
    let pins = std::fs::read_to_string(format!(".ci/clients/{file}")).unwrap();
    let pin = Regex::new(&format!(r"{pin}([\d.]+)")).unwrap();
    pin.captures(&pins).unwrap()[1].into()
}

/// A client, with what it exchanges with the plain model. It must work there.
pub fn watch(row @ &[name, title, ..]: &[&str; 4]) -> (Client, Vec<Exchange>) {
    let traffic = Arc::new(Mutex::new(Vec::new()));
    let seen = traffic.clone();
    let watching = layer(move |behind, request| {
        let response = behind.send(request.clone());
        seen.lock().unwrap().push(recorded(&request, &response));
        response
    });
    let round = Process::new(name).work_once(&watching);
    assert_eq!(round, Round::Untouched, "{name}; is it installed?");
    let traffic = traffic.lock().unwrap().clone();
    let versions = (traffic.iter()).filter_map(|own| own.request.headers.get("x-ms-version"));
    let usual = (versions.clone()).max_by_key(|one| versions.clone().filter(|v| v == one).count());
    let client = Client {
        name: name.into(),
        title: title.into(),
        version: version(row),
        api_version: usual.unwrap().parse().unwrap(),
    };
    (client, traffic)
}

fn recorded(request: &Request, response: &Response) -> Exchange {
    Exchange {
        request: recorded_request(request),
        response: Some(RecordedResponse {
            status: response.status,
            headers: recorded_headers(&response.headers),
            body: Some(RecordedBody {
                excerpt: response.text(),
                ..RecordedBody::default()
            }),
        }),
        ..Exchange::default()
    }
}

pub fn recorded_request(request: &Request) -> RecordedRequest {
    let path = request
        .path
        .replacen(&format!("/{EMULATOR_ACCOUNT}"), "", 1);
    RecordedRequest {
        method: request.method.to_string(),
        path: format!("{path}?{}", request.query.encode()),
        auth: (!request.is_signed).then(|| "other".into()),
        headers: recorded_headers(&request.headers),
        ..RecordedRequest::default()
    }
}

fn recorded_headers(headers: &HeaderMap) -> model::Headers {
    let text = |value: &[u8]| String::from_utf8_lossy(value).into_owned();
    let pairs = headers.iter();
    (pairs.map(|(name, value)| (name.to_string(), text(value.as_bytes())))).collect()
}

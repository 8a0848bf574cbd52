//! The faults that the clients are tried against: the suite's own, and some made from what the clients send.

use std::collections::BTreeSet;
use std::sync::LazyLock;

use http::Method;
use regex::Regex;

use super::super::{Mutant, Trigger, all_mutants};
use super::process::recorded_request;
use crate::protocol::operation::Operation;
use crate::report::model::{Exchange, RecordedRequest};
use crate::selftest::layer::{Behind, Layer, layer};
use crate::selftest::message::{Headers, Request, Response, family};
use crate::selftest::run::TRAFFIC;

/// They belong to HTTP or to a credential, or say which operation it is.
static ROUTINE: LazyLock<Regex> = LazyLock::new(|| {
    Regex::new("^(accept.*|authorization|connection|content-length|host|user-agent|x-ms-date|x-ms-version|comp|restype|s(ig|[vperts]))$").unwrap()
});
/// Their values say what is asked for.
const SWITCHES: [&str; 3] = ["include", "x-ms-blob-type", "x-ms-lease-action"];

pub struct Fault {
    pub name: String,
    pub layer: Layer,
    pub is_met_in: Trigger,
}

impl From<Mutant> for Fault {
    fn from(mutant: Mutant) -> Self {
        Self {
            name: mutant.name.clone(),
            layer: mutant.layer.clone(),
            is_met_in: Box::new(move |exchange| mutant.is_met_in(exchange)),
        }
    }
}

/// What sets a request apart from others of its operation, such as `header-if-none-match-star`.
pub fn features(request: &RecordedRequest) -> BTreeSet<String> {
    static SPELLING: LazyLock<Regex> =
        LazyLock::new(|| Regex::new("%[0-7].|[^-_.%/[:alnum:]]").unwrap());
    let feature = |kind: &str, name: &str, value: &str| {
        let detail = match value {
            "" => "-empty".into(),
            "*" => "-star".into(),
            _ if SWITCHES.contains(&name) => format!("-{value}"),
            _ if name.ends_with("-match") && !value.starts_with('"') => "-unquoted".into(),
            _ => String::new(),
        };
        let name = family(name).trim_end_matches("-*");
        (!ROUTINE.is_match(name)).then(|| format!("{kind}-{name}{detail}"))
    };
    let (query, path) = (request.query(), request.path.split('?').next().unwrap());
    let headers =
        (request.headers.iter()).filter_map(|(name, value)| feature("header", name, value));
    let parameters = (query.iter()).filter_map(|(name, value)| feature("parameter", name, value));
    let spellings = (SPELLING.find_iter(path)).map(|found| format!("name-with-{}", found.as_str()));
    let others = [
        (
            path.ends_with('/') && path.matches('/').count() > 2,
            "name-ending-in-slash",
        ),
        (!request.headers.contains_key("x-ms-version"), "no-version"),
    ];
    let others = others
        .into_iter()
        .filter(|(is_so, _)| *is_so)
        .map(|(_, name)| name.to_owned());
    headers
        .chain(parameters)
        .chain(spellings)
        .chain(others)
        .collect()
}

pub fn all(traffic: &[&Exchange]) -> Vec<Fault> {
    let requests = traffic.iter().map(|own| &own.request);
    let used: BTreeSet<Operation> = requests.clone().filter_map(|own| own.operation()).collect();
    let sent: BTreeSet<String> = requests.flat_map(features).collect();
    let mutants = all_mutants(&TRAFFIC).into_iter().map(|(mutant, _)| mutant);
    // Without these two no run starts.
    let optional = (used.iter().copied())
        .filter(|own| !matches!(own, Operation::CreateContainer | Operation::DeleteContainer));
    let mutants = mutants.filter(|mutant| used.contains(&mutant.operation));
    let mut faults: Vec<Fault> = (mutants
        .chain(optional.map(not_implemented))
        .map(Fault::from))
    .chain(sent.into_iter().map(refusal))
    .chain(misreadings())
    .collect();
    faults.sort_by(|a, b| a.name.cmp(&b.name));
    faults
}

fn not_implemented(operation: Operation) -> Mutant {
    Mutant::new(operation, "is-not-implemented", |behind, _| {
        behind.fire();
        Response::refusal(501, "NotImplemented")
    })
}

/// `fault` answers the requests of any operation that have the feature.
fn on_feature(
    name: &str,
    feature: &str,
    fault: impl Fn(&Behind, Request) -> Response + Send + Sync + 'static,
) -> Fault {
    let (wanted, met) = (feature.to_owned(), feature.to_owned());
    Fault {
        name: format!("any/{name}"),
        layer: layer(move |behind, request| {
            let is_spared = request.operation() == Some(Operation::CreateContainer);
            if is_spared || !features(&recorded_request(&request)).contains(&wanted) {
                return behind.send(request);
            }
            behind.fire();
            fault(behind, request)
        }),
        is_met_in: Box::new(move |exchange| features(&exchange.request).contains(&met)),
    }
}

fn refusal(feature: String) -> Fault {
    on_feature(&format!("refuses-{feature}"), &feature, |_, request| {
        let mut response = Response::refusal(400, "InvalidInput");
        if request.method == Method::HEAD {
            response.set_body("");
        }
        response
    })
}

fn misreadings() -> [Fault; 5] {
    let rewrite = |name, feature, change: fn(&mut Request)| {
        on_feature(name, feature, move |behind, mut request| {
            change(&mut request);
            behind.send(request)
        })
    };
    let describes_a_body = Mutant::of_response(
        Operation::GetBlobProperties,
        "adds-content-type-to-a-refusal",
        |response| {
            (response.status >= 400).then(|| response.set("content-type", "application/xml"))
        },
    );
    [
        describes_a_body.into(),
        rewrite("drops-a-final-slash", "name-ending-in-slash", |request| {
            request.path.pop();
        }),
        rewrite("keeps-an-escaped-slash", "name-with-%2F", |request| {
            request.path = request.path.replace("%2F", "%252F");
        }),
        rewrite(
            "fills-an-empty-delimiter",
            "parameter-delimiter-empty",
            |request| {
                request.set_parameter("delimiter", "/");
            },
        ),
        rewrite(
            "matches-no-unquoted-etag",
            "header-if-match-unquoted",
            |request| {
                request.set("if-match", "\"0x1\"");
            },
        ),
    ]
}

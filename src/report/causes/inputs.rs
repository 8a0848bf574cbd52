//! What a request is, and what in it an endpoint could get wrong.

use std::collections::BTreeSet;

use crate::protocol::encoding::Query;
use crate::protocol::operation::{Operation, operation_name};
use crate::protocol::spelling::METADATA_PREFIX;
use crate::report::model::Exchange;
use crate::suite::case::input::Input;

/// Every request has these, or they only say which operation it is.
const ROUTINE: [&str; 7] = [
    "x-ms-version",
    "x-ms-date",
    "content-length",
    "comp",
    "restype",
    "x-ms-blob-type",
    "x-ms-copy-source",
];
pub const ANY_METADATA: &str = "x-ms-meta-*";
/// A case gives these as a part of the path.
const IN_THE_PATH: [&str; 2] = ["snapshot", "versionid"];

/// Making a page or an append blob counts as an operation of its own, as an endpoint may lack just that.
pub fn name_of(exchange: &Exchange) -> Option<String> {
    let name = operation_name(exchange.request.operation()?.id());
    Some(match filler_of(exchange) {
        Some(Operation::PutPage) => name + " of a page blob",
        Some(_) => name + " of an append blob",
        None => name,
    })
}

/// Where it makes a page or an append blob, the operation that writes to those.
pub fn filler_of(exchange: &Exchange) -> Option<Operation> {
    let blob_type = exchange.request.headers.get("x-ms-blob-type")?;
    let fillers = [Operation::PutPage, Operation::AppendBlock].into_iter();
    fillers
        .filter(|_| exchange.request.operation() == Some(Operation::PutBlob))
        .find(|filler| filler.blob_type() == Some(blob_type))
}

/// One name for all headers of metadata.
pub fn general(header: &str) -> &str {
    match header.starts_with(METADATA_PREFIX) {
        true => ANY_METADATA,
        false => header,
    }
}

/// Its headers and parameters, but for the routine ones.
pub fn sent(exchange: &Exchange) -> BTreeSet<Input> {
    let query = exchange.request.query();
    let is_special = |name: &&str| !ROUTINE.contains(name);
    let headers = exchange.request.headers.keys().map(String::as_str);
    let parameters = query.iter().map(|(name, _)| name).filter(is_special);
    (headers.filter(is_special))
        .map(|name| Input::Header(general(name).into()))
        .chain(parameters.map(|name| Input::Parameter(name.into())))
        .collect()
}

/// The same, with its credential if it has one of its own.
pub fn circumstances(exchange: &Exchange) -> BTreeSet<Input> {
    let credential = exchange.request.auth.as_ref().map(|_| Input::Credential);
    sent(exchange).into_iter().chain(credential).collect()
}

/// What its case varies on purpose, or else all that is special in it.
pub fn suspects(exchange: &Exchange) -> BTreeSet<Input> {
    if exchange.varies.is_empty() {
        return circumstances(exchange);
    }
    let query = exchange.request.query();
    let in_path = IN_THE_PATH
        .into_iter()
        .find(|name| query.get(name).is_some());
    let suspect = |input: &Input| match input {
        Input::Path => in_path.map(|name| Input::Parameter(name.into())),
        Input::Header(name) => Some(Input::Header(general(name).into())),
        Input::Without(name) => Some(Input::Without(general(name).into())),
        other => Some(other.clone()),
    };
    let mut suspects = BTreeSet::from_iter(exchange.varies.iter().filter_map(suspect));
    // One name of metadata in place of another is one change.
    if suspects.contains(&Input::Header(ANY_METADATA.into())) {
        suspects.remove(&Input::Without(ANY_METADATA.into()));
    }
    suspects
}

pub fn value_of(input: &Input, exchange: &Exchange) -> Option<String> {
    let request = &exchange.request;
    match input {
        Input::Header(name) => request.headers.get(name).cloned(),
        Input::Parameter(name) => request.query().get(name).map(str::to_owned),
        Input::Credential => request.auth.clone(),
        Input::Without(_) | Input::Body | Input::Path => None,
    }
}

/// What the names of a condition and its kin start with, such as `x-ms-source-if`. None for any other header.
pub fn condition_family(header: &str) -> Option<&str> {
    match header.find("if-") {
        Some(_) if header.ends_with("-tags") => Some(header),
        Some(at) => Some(&header[..at + "if".len()]),
        None => header.contains("-condition-").then_some(header),
    }
}

/// The kind of its SAS, in words for a title.
pub fn sas_kind(exchange: &Exchange) -> Option<&'static str> {
    let fields = Query::parse(exchange.request.sas.as_ref()?);
    Some(match (fields.get("ss"), fields.get("skoid")) {
        (Some(_), _) => "an account SAS",
        (_, Some(_)) => "a user delegation SAS",
        _ => "a service SAS",
    })
}

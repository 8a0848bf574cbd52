//! Compares the names of headers and XML elements in the built-in endpoint's answers with Azure's, both ways.
//!
//! A difference reads `SUBJECT/adds-NAME` or `SUBJECT/lacks-NAME`. An element's name is `Parent.Child`.

mod replayed;
mod suite;

use std::collections::{BTreeMap, BTreeSet};

use super::exceptions::Exceptions;
use super::layer::{Layer, layer};
use super::message::{Headers as _, family};
use super::recorded::Recorded;
use crate::protocol::operation::Operation::GetBlob;
use crate::protocol::xml::Element;
use crate::report::model::{Exchange, Headers};

/// HTTP stacks and recorders add or drop the first three, and the last only repeats the request's.
const NOT_COMPARED: [&str; 4] = [
    "content-length",
    "transfer-encoding",
    "connection",
    "x-ms-client-request-id",
];
/// Every answer has these, but some recorders drop them.
const DROPPED: [&str; 2] = ["server", "x-ms-request-id"];
/// The place of the headers. Any other is the name of an element.
const HEAD: &str = "";

type Names = BTreeSet<String>;

struct Answer<'a> {
    operation: &'a str,
    is_to_head: bool,
    status: u16,
    code: Option<String>,
    /// Empty where Azure names none.
    version: &'a str,
    /// What is in each place, the headers first. A place comes once for each element of that name.
    places: Vec<(String, Names)>,
}

impl<'a> Answer<'a> {
    fn recorded(row: &'a Recorded) -> Self {
        let (headers, body) = (&row.response_headers, row.response_body.as_deref());
        let mut answer = Self::new(&row.operation, &row.method, row.status, headers, body);
        answer.places[0].1.extend(DROPPED.map(str::to_owned));
        answer
    }

    fn own(exchange: &'a Exchange) -> Option<Self> {
        let (request, response) = (&exchange.request, exchange.response.as_ref()?);
        let body = response.body.as_ref().filter(|body| !body.truncated);
        Some(Self::new(
            request.operation()?.id(),
            &request.method,
            response.status,
            &response.headers,
            body.map(|body| &*body.excerpt),
        ))
    }

    fn new(
        operation: &'a str,
        method: &str,
        status: u16,
        headers: &'a Headers,
        body: Option<&str>,
    ) -> Self {
        let (is_to_head, is_refusal) = (method.eq_ignore_ascii_case("HEAD"), status >= 300);
        // There, Content-Length would describe a body that does not exist.
        let is_compared = |name: &&str| {
            !NOT_COMPARED.contains(name)
                || (*name == "content-length" && is_to_head && status >= 400)
        };
        let names = headers.keys().map(|name| family(name)).filter(is_compared);
        let mut places = vec![(HEAD.to_owned(), names.map(str::to_owned).collect())];
        let document = body.filter(|_| is_refusal || operation != GetBlob.id());
        let root = document.and_then(|body| Element::parse(body.as_bytes()).ok());
        root.iter().for_each(|root| add_places(root, &mut places));
        let in_body = root.as_ref().and_then(|root| root.child_text("Code"));
        let code = headers.get("x-ms-error-code").map(String::as_str);
        Self {
            operation,
            is_to_head,
            status,
            code: code.or(in_body).map(str::to_owned),
            version: headers.get("x-ms-version").map_or("", String::as_str),
            places,
        }
    }

    fn subject(&self) -> String {
        match &self.code {
            Some(code) => format!("{}/{}-{code}", self.operation, self.status),
            None => format!("{}/{}", self.operation, self.status),
        }
    }

    fn difference(&self, verb: &str, name: &str) -> String {
        format!("{}/{verb}-{name}", self.subject())
    }
}

fn add_places(element: &Element, places: &mut Vec<(String, Names)>) {
    // The children of these are named by the user.
    let is_free = ["Metadata", "OrMetadata"].contains(&&*element.name);
    let children = element.children.iter().filter(|_| !is_free);
    let attributes = element.attributes.iter().map(|(name, _)| name);
    let names = attributes.chain(children.clone().map(|child| &child.name));
    let names = names.map(|name| format!("{}.{name}", element.name));
    places.push((element.name.clone(), names.collect()));
    children.for_each(|child| add_places(child, places));
}

/// Each difference, with a case that shows it.
type Differences = BTreeMap<String, String>;

fn assert_listed(file: &str, differences: &Differences) {
    let found = differences.keys().cloned().collect();
    let complaints = Exceptions::load(file).complaints(&found, &found, true);
    let with_case = |complaint: &String| {
        let case = complaint.rsplit(' ').next();
        let case = case.and_then(|name| differences.get(name));
        case.map_or(complaint.clone(), |case| format!("{complaint}, in {case}"))
    };
    assert!(
        complaints.is_empty(),
        "mend the model, or give a reason in {file}:\n{}",
        Vec::from_iter(complaints.iter().map(with_case)).join("\n")
    );
}

/// Faults that no comparison may miss, and the ends of the differences that they make.
fn faulty() -> (Layer, [&'static str; 4]) {
    let layer = layer(|behind, request| {
        let is_head = request.method == http::Method::HEAD;
        let mut response = behind.send(request);
        if is_head && response.status >= 400 {
            response.set("content-type", "application/xml");
        }
        if response.status == 201 {
            response.remove("x-ms-request-server-encrypted");
        }
        if !response.is_success() && !response.body.is_empty() {
            response.set_body(response.text().replace("Message>", "Text>"));
        }
        response
    });
    let differences = [
        "get-blob-properties/404-BlobNotFound/adds-content-type",
        "put-blob/201/lacks-x-ms-request-server-encrypted",
        "get-blob/404-BlobNotFound/adds-Error.Text",
        "get-blob/404-BlobNotFound/lacks-Error.Message",
    ];
    (layer, differences)
}

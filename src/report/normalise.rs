//! Replaces the values that vary from run to run with named placeholders.

use std::sync::LazyLock;

use regex::{Captures, Regex};

use super::model::{CaseResult, Exchange};
use crate::protocol::encoding::encode_component;

const HTTP_DATE: &str = r"[A-Z][a-z]{2}, [0-9]{2} [A-Z][a-z]{2} [0-9]{4} [0-9:]{8} GMT";

/// Values that are known by their shape, wherever they stand. In a pattern they have backslashes.
const SHAPES: [(&str, &str); 7] = [
    ("{date}", HTTP_DATE),
    (
        "{time}",
        r"[0-9]{4}(?:\\?-[0-9]{2}){2}T[0-9]{2}(?:(?::|%3[Aa])[0-9]{2}){1,2}(?:\\?\.[0-9]+)?Z",
    ),
    (
        "{uuid}",
        r"[[:xdigit:]]{8}(?:\\?-[[:xdigit:]]{4}){3}\\?-[[:xdigit:]]{12}",
    ),
    ("{etag}", r"0x[[:xdigit:]]{12,}"),
    (
        "{host}",
        r"(?:127(?:\\?\.0){2}\\?\.1|localhost|\\?\[::1\\?\]):[0-9]+",
    ),
    // How much padding makes a URL so long depends on the names in it.
    ("{padding}", r"[a-z]{200,}"),
    ("{signature}", r"sig=[A-Za-z0-9%+/=]+"),
];

static SHAPE: LazyLock<Regex> = LazyLock::new(|| {
    let groups = SHAPES.map(|(_, pattern)| format!("({pattern})"));
    Regex::new(&groups.join("|")).expect("the patterns are valid")
});

/// An account's URL: what stands before the case's container, or in a listing's `ServiceEndpoint`.
static ENDPOINT: LazyLock<Regex> = LazyLock::new(|| {
    Regex::new(r#"https?://[!#-.0-;=?-~]+(?:/[a-z0-9]+)?(/\{container\}|/?" ContainerName=)"#)
        .expect("the pattern is valid")
});

/// Values that the server makes up in any shape: their header, XML element and name.
pub const SERVER_MADE: [(&str, &str, &str); 8] = [
    ("etag", "Etag", "etag"),
    ("x-ms-snapshot", "Snapshot", "snapshot"),
    (
        "x-ms-copy-destination-snapshot",
        "CopyDestinationSnapshot",
        "snapshot",
    ),
    ("x-ms-version-id", "VersionId", "version"),
    ("x-ms-copy-id", "CopyId", "copy"),
    ("x-ms-lease-id", "", "lease"),
    ("x-ms-request-id", "", "request"),
    ("", "NextMarker", "marker"),
];

/// A shorter value could be part of anything.
pub const MIN_LEARNED: usize = 6;

/// The texts of the elements with that name, still escaped, in a body that may be cut short.
pub fn element_texts<'a>(xml: &'a str, name: &'a str) -> impl Iterator<Item = &'a str> {
    xml.split('<')
        .filter_map(move |part| part.strip_prefix(name)?.strip_prefix('>'))
}

pub struct Normaliser {
    /// Longest first, so that no value is replaced in part.
    literals: Vec<(String, String)>,
}

impl Normaliser {
    pub fn new(case: &CaseResult) -> Self {
        Self::learning_from(case, &case.exchanges)
    }

    pub fn learning_from(case: &CaseResult, exchanges: &[Exchange]) -> Self {
        let mut known = vec![(case.container.as_str(), "container")];
        for response in exchanges
            .iter()
            .filter_map(|exchange| exchange.response.as_ref())
        {
            let body = response.body.as_ref().map_or("", |body| &body.excerpt);
            for (header, element, name) in SERVER_MADE {
                let values = response.headers.get(header).map(String::as_str).into_iter();
                let values = values.chain(element_texts(body, element)).map(|value| {
                    value
                        .trim_matches('"')
                        .trim_start_matches("&quot;")
                        .trim_end_matches("&quot;")
                });
                // A value of a known shape needs no learning, and must read the same without it.
                let is_shaped = |value: &str| {
                    SHAPE
                        .find(value)
                        .is_some_and(|found| found.len() == value.len())
                };
                known.extend(
                    values
                        .filter(|value| !is_shaped(value))
                        .map(|value| (value, name)),
                );
            }
        }
        let mut literals = Vec::new();
        for (value, name) in known
            .into_iter()
            .filter(|(value, _)| value.len() >= MIN_LEARNED)
        {
            for form in [value, &encode_component(value)] {
                literals.extend(
                    [form.to_owned(), regex::escape(form)]
                        .map(|text| (text, format!("{{{name}}}"))),
                );
            }
        }
        literals.sort_by(|a, b| b.0.len().cmp(&a.0.len()).then_with(|| a.cmp(b)));
        literals.dedup();
        Self { literals }
    }

    pub fn apply(&self, text: &str) -> String {
        let mut text = text.to_owned();
        for (value, placeholder) in &self.literals {
            if text.contains(value) {
                text = text.replace(value, placeholder);
            }
        }
        let placeholder = |found: &Captures| {
            let shape = found.iter().skip(1).position(|group| group.is_some());
            shape.map_or("", |index| SHAPES[index].0)
        };
        let text = ENDPOINT.replace_all(&text, "{endpoint}$1");
        SHAPE.replace_all(&text, placeholder).into_owned()
    }
}

/// What kind of value the header holds, if the server makes it up.
pub fn server_made(header: &str) -> Option<&'static str> {
    SERVER_MADE
        .iter()
        .find(|(name, ..)| *name == header)
        .map(|&(.., kind)| kind)
}

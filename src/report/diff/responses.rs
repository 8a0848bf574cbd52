//! What differs between the responses of one case in two runs, once chance is taken out.

use std::collections::{BTreeMap, BTreeSet};

use similar::{Algorithm, DiffOp, capture_diff_slices};

use crate::protocol::xml::Element;
use crate::report::baseline::Pin;
use crate::report::escape::shortened;
use crate::report::formats::failure::from_first_difference;
use crate::report::model::{
    CaseResult, Exchange, Outcome, RecordedBody, RecordedResponse, Role, RunInfo,
};
use crate::report::normalise::{Normaliser, server_made};

/// They describe the connection or the product, not the behaviour.
const IGNORED_HEADERS: [&str; 4] = ["connection", "keep-alive", "server", "transfer-encoding"];
/// Only their presence counts: their values depend on timing, or on names.
const UNSTEADY: [&str; 4] = [
    "header x-ms-lease-time",
    "header retry-after",
    "xml Error/AuthenticationErrorDetail",
    "xml EnumerationResults/@ServiceEndpoint",
];
/// Of a body that is kept only in part, what is sure to be there whatever the lengths of the names.
const COMPARED_START: usize = 4096;
const MAX_VALUE: usize = 200;

#[derive(Clone, Copy)]
pub struct Side<'a> {
    pub case: &'a CaseResult,
    pub run: &'a RunInfo,
}

#[derive(Clone, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub struct Difference {
    pub subject: String,
    pub before: String,
    pub after: String,
}

impl Difference {
    fn new(subject: &str, before: &str, after: &str) -> Self {
        let (before, after) = from_first_difference(before, after);
        let [before, after] = [before, after].map(|text| shortened(&text, MAX_VALUE).into_owned());
        Self {
            subject: subject.to_owned(),
            before,
            after,
        }
    }
}

/// A response as named values, such as `status` and `header etag`.
type Facts = BTreeMap<String, String>;

/// Each difference with the request that shows it. Changed outcomes are not its business.
pub fn compare(before: Side, after: Side, ignored_headers: &[String]) -> Vec<(String, Difference)> {
    if before.case.outcome != after.case.outcome || before.case.outcome == Outcome::Skipped {
        return Vec::new();
    }
    if let Some(change) = changed_problem(before.case, after.case) {
        return vec![change];
    }
    let [(old_requests, old), (new_requests, new)] =
        [before, after].map(|side| side.transcript(ignored_headers));
    let mut differences = Vec::new();
    // A step that only one run took follows from a response, which is compared in its own right.
    for operation in capture_diff_slices(Algorithm::Myers, &old_requests, &new_requests) {
        if let DiffOp::Equal {
            old_index,
            new_index,
            len,
        } = operation
        {
            for offset in 0..len {
                let request = &new_requests[new_index + offset].1;
                let found = compare_facts(&old[old_index + offset], &new[new_index + offset]);
                differences.extend(
                    found
                        .into_iter()
                        .map(|difference| (request.clone(), difference)),
                );
            }
        }
    }
    differences
}

/// Both runs have the same problem outcome, for different causes.
fn changed_problem(before: &CaseResult, after: &CaseResult) -> Option<(String, Difference)> {
    let is_race = |case: &CaseResult| {
        (case.first_index()).is_some_and(|index| case.exchanges[index].concurrent)
    };
    if !after.outcome.is_problem() || (is_race(before) && is_race(after)) {
        return None;
    }
    let [old, new] = [before, after].map(Pin::of);
    if old == new || old.differs.is_empty() || new.differs.is_empty() {
        return None;
    }
    let [old_text, new_text] = [&old, &new].map(|pin| match &pin.request {
        Some(request) if old.request != new.request => {
            format!("{}, at {request}", pin.differs.join("; "))
        }
        _ => pin.differs.join("; "),
    });
    let subject = format!("cause of `{}`", after.outcome);
    Some((
        new.request.unwrap_or_default(),
        Difference::new(&subject, &old_text, &new_text),
    ))
}

fn compare_facts(before: &Facts, after: &Facts) -> Vec<Difference> {
    let mut subjects: BTreeSet<_> = before
        .keys()
        .chain(after.keys())
        .map(String::as_str)
        .collect();
    // With another status everything else differs too.
    if before.get("status") != after.get("status") {
        subjects = ["status", "header x-ms-error-code"].into();
    }
    subjects.retain(|&subject| before.get(subject) != after.get(subject));
    let differences = subjects.into_iter().map(|subject| {
        let [old, new] =
            [before, after].map(|facts| facts.get(subject).map_or("(absent)", String::as_str));
        Difference::new(subject, old, new)
    });
    differences.collect()
}

impl Side<'_> {
    /// The requests, and the facts of their responses.
    fn transcript(self, ignored_headers: &[String]) -> (Vec<(&'static str, String)>, Vec<Facts>) {
        let normaliser = Normaliser::new(self.case);
        let account = format!("/{}/", self.run.account);
        let version = self.case.api_version.to_string();
        let stable = |text: &str| {
            let text = normaliser.apply(text).replace(&version, "{api-version}");
            if self.run.account.is_empty() {
                text
            } else {
                text.replace(&account, "/{account}/")
            }
        };
        let mut etags = BTreeSet::new();
        let mut is_after_race = false;
        let mut transcript = (Vec::new(), Vec::new());
        for exchange in &self.case.exchanges {
            is_after_race |= exchange.concurrent;
            let Some(response) = exchange.response.as_ref().filter(|_| !exchange.concurrent) else {
                continue;
            };
            let mut facts = facts(exchange, response, ignored_headers, stable);
            // An ETag's value is chance, but whether it is a new one is behaviour.
            if let (Some(etag), Some(fact)) =
                (response.headers.get("etag"), facts.get_mut("header etag"))
            {
                *fact += if etags.insert(etag) {
                    " (new)"
                } else {
                    " (as before)"
                };
            }
            for (subject, value) in &mut facts {
                if UNSTEADY.contains(&subject.as_str()) || (is_after_race && subject != "status") {
                    *value = "(present)".into();
                }
            }
            let request = format!(
                "{} {}",
                exchange.request.method,
                stable(&exchange.request.path)
            );
            transcript.0.push((Role::name(exchange.role), request));
            transcript.1.push(facts);
        }
        transcript
    }
}

fn facts(
    exchange: &Exchange,
    response: &RecordedResponse,
    ignored_headers: &[String],
    stable: impl Fn(&str) -> String,
) -> Facts {
    let mut facts = Facts::from([("status".to_owned(), response.status.to_string())]);
    let is_document = response.body.as_ref().is_some_and(is_xml) || response.status >= 300;
    let is_ignored = |name: &str| {
        IGNORED_HEADERS.contains(&name)
            || ignored_headers.iter().any(|ignored| ignored.eq_ignore_ascii_case(name))
            // Only a HEAD tells more by its length than the body does, and documents hold names.
            || (name == "content-length" && (is_document || exchange.request.method != "HEAD"))
    };
    for (name, value) in response
        .headers
        .iter()
        .filter(|(name, _)| !is_ignored(name))
    {
        let value = match (stable(value), server_made(name)) {
            // Too short to be recognised anywhere else.
            (text, Some(kind)) if !text.contains('{') => format!("{{{kind}}}"),
            (text, _) => text,
        };
        facts.insert(format!("header {name}"), value);
    }
    if let Some(body) = &response.body {
        body_facts(body, &stable, &mut facts);
    }
    facts
}

fn is_xml(body: &RecordedBody) -> bool {
    body.excerpt.trim_start_matches('\u{feff}').starts_with('<')
}

fn body_facts(body: &RecordedBody, stable: &impl Fn(&str) -> String, facts: &mut Facts) {
    let text = body.excerpt.trim_start_matches('\u{feff}');
    if !body.truncated
        && let Ok(root) = Element::parse(text.as_bytes())
    {
        return xml_facts(&root, "xml ".into(), stable, facts);
    }
    let value = match (body.truncated, is_xml(body)) {
        (true, true) if text.len() > 2 * COMPARED_START => {
            stable(text).chars().take(COMPARED_START).collect()
        }
        (false, _) if !text.contains('\u{fffd}') => stable(text),
        _ => format!("{} bytes with CRC64 {}", body.length, body.crc64),
    };
    facts.insert("body".into(), value);
}

/// The values of all the elements at one path make one fact.
fn xml_facts(
    element: &Element,
    parent: String,
    stable: &impl Fn(&str) -> String,
    facts: &mut Facts,
) {
    let path = parent + &element.name;
    let mut add = |subject: String, text: &str| {
        let value = if text.is_empty() {
            "(empty)".into()
        } else {
            stable(text)
        };
        facts
            .entry(subject)
            .and_modify(|all| *all += &format!(", {value}"))
            .or_insert(value);
    };
    for (name, value) in &element.attributes {
        add(format!("{path}/@{name}"), value);
    }
    if element.children.is_empty() {
        add(path.clone(), &element.text);
    }
    for child in &element.children {
        xml_facts(child, format!("{path}/"), stable, facts);
    }
}

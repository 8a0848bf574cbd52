//! Compares a response with what is expected of it. Nothing here has a side effect.

mod body;
mod parts;
pub mod value;

pub use self::body::parse_xml;
use self::value::show;
use crate::endpoint::redact::Redactor;
use crate::endpoint::response::Response;
use crate::suite::expect::Expect;
use crate::suite::template::Scope;
use crate::suite::template::ValueError;

#[derive(Clone, Debug, PartialEq)]
pub struct Difference {
    pub subject: String,
    pub expected: String,
    pub actual: String,
}

impl Difference {
    pub fn missing(subject: String) -> Self {
        Self::new(subject, "(present)", show(None))
    }

    pub fn new(
        subject: impl Into<String>,
        expected: impl Into<String>,
        actual: impl Into<String>,
    ) -> Self {
        Self {
            subject: subject.into(),
            expected: expected.into(),
            actual: actual.into(),
        }
    }
}

/// The error is for an expectation that cannot be worked out, which is no fault of this response.
pub fn compare(
    expect: &Expect,
    response: &Response,
    scope: &dyn Scope,
    redactor: &Redactor,
) -> Result<Vec<Difference>, ValueError> {
    let mut differences = Vec::new();
    let is_status_right = expect.status.is_empty()
        || expect
            .status
            .iter()
            .any(|status| status.admits(response.status));
    if !is_status_right {
        let statuses: Vec<String> = expect.status.iter().map(ToString::to_string).collect();
        // Where no code is expected, the one that came is the best clue to why the status is wrong.
        let actual = if expect.error_code.is_empty() {
            response.answer()
        } else {
            response.status.to_string()
        };
        differences.push(Difference::new("status", statuses.join(" or "), actual));
    }
    if !expect.error_code.is_empty() {
        let code = response.error_code();
        if !code.as_ref().map_or(response.cannot_carry_code, |code| {
            expect.error_code.contains(code)
        }) {
            differences.push(Difference::new(
                "error code",
                expect.error_code.join(" or "),
                show(code.as_deref()),
            ));
        }
    }
    // The rest of a wrong answer would only repeat the news.
    if !is_status_right {
        return Ok(differences);
    }
    for (name, matcher) in &expect.headers {
        let actual = response.header(name);
        differences.extend(value::compare(
            || format!("header {name}"),
            matcher,
            actual.as_deref(),
            scope,
        )?);
        if let Some(spellings) = response.spellings.as_ref().filter(|_| actual.is_some())
            && let Some(wanted) = expect.spellings.metadata_name(name.as_str())
            && let Some(got) = spellings
                .metadata_name(name.as_str())
                .filter(|got| *got != wanted)
        {
            differences.push(Difference::new(
                format!("case of header {name}"),
                wanted,
                got,
            ));
        }
    }
    for wanted in &expect.body {
        differences.extend(body::compare_bytes(
            wanted,
            &response.body,
            scope,
            redactor,
        )?);
    }
    differences.extend(body::compare_xml(&expect.xml, &response.body, scope)?);
    differences.extend(parts::compare_parts(
        &expect.parts,
        response,
        scope,
        redactor,
    )?);
    for choices in &expect.any_of {
        let results = choices
            .iter()
            .map(|choice| compare(choice, response, scope, redactor));
        differences.extend(none_holds(results.collect::<Result<_, _>>()?));
    }
    Ok(differences)
}

fn none_holds(choices: Vec<Vec<Difference>>) -> Option<Difference> {
    if choices.iter().any(Vec::is_empty) {
        return None;
    }
    let describe = |choice: &Vec<Difference>| {
        choice
            .iter()
            .map(|difference| format!("{}: {}", difference.subject, difference.expected))
            .collect::<Vec<_>>()
            .join(" and ")
    };
    let mut actual: Vec<String> = choices
        .iter()
        .flatten()
        .map(|difference| format!("{}: {}", difference.subject, difference.actual))
        .collect();
    actual.sort();
    actual.dedup();
    Some(Difference::new(
        "any of",
        choices
            .iter()
            .map(describe)
            .collect::<Vec<_>>()
            .join("; or "),
        actual.join("; "),
    ))
}

#[cfg(test)]
mod tests;

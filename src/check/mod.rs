//! Compares a response with what is expected of it. Nothing here has a side effect.

mod body;
mod difference;
mod parts;
mod stored;
pub mod value;

pub use self::body::parse_xml;
pub use self::difference::{Difference, Subject, Value};
use crate::endpoint::auth::redact::Redactor;
use crate::endpoint::transport::response::Response;
use crate::suite::expect::Expect;
use crate::suite::template::Scope;
use crate::suite::template::ValueError;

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
        let expected = Value::either(expect.status.iter().copied().map(Value::Status));
        // Where no code is expected, the one that came is the best clue to why the status is wrong.
        let actual = if expect.error_code.is_empty() {
            response.answer()
        } else {
            response.status.to_string()
        };
        differences.push(Difference::new(
            Subject::Status,
            expected,
            Value::Text(actual),
        ));
    }
    if !expect.error_code.is_empty() {
        let code = response.error_code();
        if !code.as_ref().map_or(response.cannot_carry_code, |code| {
            expect.error_code.contains(code)
        }) {
            differences.push(Difference::new(
                Subject::ErrorCode,
                Value::either(expect.error_code.iter().cloned().map(Value::Text)),
                Value::of(code.as_deref()),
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
            || Subject::Header(name.to_string()),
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
                Subject::Spelling(name.to_string()),
                Value::Text(wanted.into()),
                Value::Text(got.into()),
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
    let firsts = choices
        .iter()
        .map(|choice| Some(choice.first()?.simplest()));
    let firsts: Vec<&Difference> = firsts.collect::<Option<_>>()?;
    let nearest = match firsts.iter().find(|first| first.subject != Subject::Status) {
        Some(first) => (*first).clone(),
        None => {
            let statuses = firsts.iter().flat_map(|first| first.expected.choices());
            let expected = Value::either(statuses.cloned());
            Difference::new(Subject::Status, expected, firsts.first()?.actual.clone())
        }
    };
    let named = |subject: &Subject, value: &Value| match subject {
        // Nested without limit, it would be too deep to read back from JSON.
        Subject::AnyOf => (Subject::AnyOf, Value::Text(value.stored())),
        _ => (subject.clone(), value.clone()),
    };
    let expected = choices
        .iter()
        .map(|choice| Vec::from_iter(choice.iter().map(|own| named(&own.subject, &own.expected))));
    let actual = choices
        .iter()
        .flatten()
        .map(|own| named(&own.subject, &own.actual));
    Some(Difference {
        subject: Subject::AnyOf,
        expected: Value::Choices(expected.collect()),
        actual: Value::Found(actual.collect()),
        nearest: Some(nearest.into()),
    })
}

#[cfg(test)]
mod tests;

//! Compares one value with its matcher.

use std::cmp::Ordering;

use super::{Difference, Subject, Value};
use crate::protocol::encoding::base64_decode;
use crate::protocol::time::Timestamp;
use crate::suite::expect::matcher::{FORMATS, Format, Matcher, Test};
use crate::suite::template::ValueError;
use crate::suite::template::{Scope, Template};

pub fn compare(
    subject: impl FnOnce() -> Subject,
    matcher: &Matcher,
    actual: Option<&str>,
    scope: &dyn Scope,
) -> Result<Option<Difference>, ValueError> {
    if holds(matcher, actual, scope)? {
        return Ok(None);
    }
    Ok(Some(Difference::new(
        subject(),
        expected(matcher, scope)?,
        Value::of(actual),
    )))
}

pub fn holds(
    matcher: &Matcher,
    actual: Option<&str>,
    scope: &dyn Scope,
) -> Result<bool, ValueError> {
    match (matcher, actual) {
        (Matcher::Absent, _) => Ok(actual.is_none()),
        (Matcher::Value { optional, .. }, None) => Ok(*optional),
        (Matcher::Value { tests, .. }, Some(value)) => tests
            .iter()
            .try_fold(true, |all, test| Ok(all && passes(test, value, scope)?)),
    }
}

fn passes(test: &Test, value: &str, scope: &dyn Scope) -> Result<bool, ValueError> {
    let is_among = |choices: &[Template]| {
        choices.iter().try_fold(false, |found, choice| {
            Ok::<_, ValueError>(found || choice.render(scope)? == value)
        })
    };
    let order = |bound: &Template| -> Result<Option<Ordering>, ValueError> {
        let bound = Timestamp::parse(&bound.render(scope)?)
            .ok_or("a value to compare a date with is not a date")?;
        Ok(Timestamp::parse(value).map(|date| date.cmp(&bound)))
    };
    Ok(match test {
        Test::OneOf(choices) => is_among(choices)?,
        Test::NoneOf(choices) => !is_among(choices)?,
        Test::Contains(part) => value.contains(&part.render(scope)?),
        Test::Matches(pattern) => pattern.is_match(value, scope)?,
        Test::Format(format) => has_format(*format, value),
        Test::SameEtag(etag) => etag.render(scope)?.trim_matches('"') == value.trim_matches('"'),
        Test::After(bound) => order(bound)?.is_some_and(Ordering::is_gt),
        Test::NotBefore(bound) => order(bound)?.is_some_and(Ordering::is_ge),
        Test::NotAfter(bound) => order(bound)?.is_some_and(Ordering::is_le),
    })
}

fn has_format(format: Format, value: &str) -> bool {
    let is_tag = |tag: &str| {
        !tag.is_empty()
            && tag
                .bytes()
                .all(|byte| byte.is_ascii_graphic() && byte != b'"')
    };
    let decodes_to = |length| base64_decode(value).is_some_and(|bytes| bytes.len() == length);
    match format {
        Format::Etag => value
            .strip_prefix('"')
            .and_then(|rest| rest.strip_suffix('"'))
            .is_some_and(is_tag),
        Format::UnquotedEtag => is_tag(value),
        Format::HttpDate => Timestamp::parse_http(value).is_some(),
        Format::IsoDate => value.contains('T') && Timestamp::parse_iso(value).is_some(),
        Format::Uuid => value.len() == 36 && uuid::Uuid::try_parse(value).is_ok(),
        Format::Integer => value
            .parse::<i128>()
            .is_ok_and(|number| number.to_string() == value),
        Format::Boolean => matches!(value, "true" | "false"),
        Format::Md5 => decodes_to(16),
        Format::Crc64 => decodes_to(8),
    }
}

/// The matcher, with its variables filled in.
pub fn expected(matcher: &Matcher, scope: &dyn Scope) -> Result<Value, ValueError> {
    let Matcher::Value { optional, tests } = matcher else {
        return Ok(Value::Absent);
    };
    let each = tests.iter().map(|test| expected_by(test, scope));
    let value = match &tests[..] {
        [] => Value::Present,
        [test] => expected_by(test, scope)?,
        _ => Value::All(each.collect::<Result<_, _>>()?),
    };
    Ok(if *optional {
        Value::Optional(value.into())
    } else {
        value
    })
}

fn expected_by(test: &Test, scope: &dyn Scope) -> Result<Value, ValueError> {
    let either = |choices: &[Template]| {
        let values = choices
            .iter()
            .map(|choice| Ok(Value::of(Some(&choice.render(scope)?))));
        values
            .collect::<Result<Vec<_>, ValueError>>()
            .map(Value::either)
    };
    Ok(match test {
        Test::OneOf(choices) => either(choices)?,
        Test::NoneOf(choices) => Value::OtherThan(either(choices)?.into()),
        Test::Contains(part) => Value::Containing(part.render(scope)?),
        Test::Matches(pattern) => Value::Matching(pattern.source(scope)?),
        Test::Format(format) => {
            let named = FORMATS.iter().find(|(_, known)| known == format);
            Value::Format(named.map_or("", |(name, _)| name).into())
        }
        Test::SameEtag(etag) => Value::Etag(etag.render(scope)?),
        Test::After(bound) => Value::After(bound.render(scope)?),
        Test::NotBefore(bound) => Value::NotBefore(bound.render(scope)?),
        Test::NotAfter(bound) => Value::NotAfter(bound.render(scope)?),
    })
}

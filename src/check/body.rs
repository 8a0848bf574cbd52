//! Compares a response's body, as bytes or as XML.

use super::{Difference, Subject, Value, value};
use crate::endpoint::auth::redact::Redactor;
use crate::endpoint::transport::response::Body;
use crate::protocol::checksum;
use crate::protocol::range::ByteRange;
use crate::protocol::xml::Element;
use crate::suite::expect::matcher::Matcher;
use crate::suite::expect::xml_path::XmlPath;
use crate::suite::expect::{BodyExpect, XmlExpect};
use crate::suite::template::Scope;
use crate::suite::template::ValueError;
use crate::suite::template::payload::Payload;

const EXCERPT: usize = 48;
/// Longer than any token, so that one which an excerpt would cut is still recognised.
const SECRET_MARGIN: usize = 8 << 10;

pub fn compare_bytes(
    wanted: &BodyExpect,
    body: &Body,
    scope: &dyn Scope,
    redactor: &Redactor,
) -> Result<Option<Difference>, ValueError> {
    let differs = |expected, actual| Some(Difference::new(Subject::Body, expected, actual));
    let choices = match wanted {
        BodyExpect::OneOf(choices) => choices
            .iter()
            .map(|choice| choice.resolve(scope))
            .collect::<Result<Vec<_>, _>>()?,
        BodyExpect::Contains(text) => {
            let text = text.render(scope)?;
            if String::from_utf8_lossy(&body.start).contains(&text) {
                return Ok(None);
            }
            return Ok(differs(
                Value::Containing(text),
                actual_bytes(body, 0, redactor),
            ));
        }
    };
    if choices.iter().any(|choice| is_equal(choice, body)) {
        return Ok(None);
    }
    // The choice that agrees for longest shows best where the body goes wrong.
    let agreed = choices
        .iter()
        .map(|choice| common_length(choice, &body.start))
        .max()
        .unwrap_or(0);
    let is_past_kept = !body.is_whole() && agreed == body.start.len();
    if is_past_kept {
        let digest = |length, crc64| Value::Digest { length, crc64 };
        let expected = choices
            .iter()
            .map(|choice| digest(choice.len(), checksum::crc64(choice.chunks())));
        let actual = digest(body.length, body.crc64.clone());
        return Ok(differs(Value::either(expected), actual));
    }
    let from = if agreed < EXCERPT {
        0
    } else {
        agreed - agreed % 16
    };
    let expected = choices.iter().map(|choice| expected_bytes(choice, from));
    let actual = actual_bytes(body, from, redactor);
    Ok(differs(Value::either(expected), actual))
}

fn is_equal(expected: &Payload, body: &Body) -> bool {
    expected.len() == body.length
        && common_length(expected, &body.start) == body.start.len()
        && (body.is_whole() || checksum::crc64(expected.chunks()) == body.crc64)
}

fn common_length(expected: &Payload, actual: &[u8]) -> usize {
    let mut agreed = 0;
    for chunk in expected.chunks() {
        let rest = &actual[agreed..];
        if !rest.starts_with(&chunk) {
            return agreed + chunk.iter().zip(rest).take_while(|(a, b)| a == b).count();
        }
        agreed += chunk.len();
    }
    agreed
}

fn expected_bytes(payload: &Payload, from: usize) -> Value {
    let last = payload.len().min((from + EXCERPT) as u64).checked_sub(1);
    let excerpt = payload
        .slice(ByteRange {
            first: from as u64,
            last,
        })
        .unwrap_or_default();
    bytes(payload.len(), from, &excerpt.to_vec())
}

fn actual_bytes(body: &Body, from: usize, redactor: &Redactor) -> Value {
    let window = |start: usize, end: usize| {
        body.start
            .get(start..end.min(body.start.len()))
            .unwrap_or_default()
    };
    let surroundings = String::from_utf8_lossy(window(
        from.saturating_sub(SECRET_MARGIN),
        from + SECRET_MARGIN,
    ));
    if redactor.text(&surroundings) != surroundings {
        return Value::Secret(body.length);
    }
    bytes(body.length, from, window(from, from + EXCERPT))
}

fn bytes(length: u64, from: usize, excerpt: &[u8]) -> Value {
    if length == 0 {
        return Value::Empty;
    }
    Value::Bytes {
        length,
        from,
        has_more: ((from + excerpt.len()) as u64) < length,
        excerpt: match std::str::from_utf8(excerpt) {
            Ok(text) => text.escape_debug().to_string(),
            Err(_) => excerpt.escape_ascii().to_string(),
        },
    }
}

pub fn parse_xml(body: &Body) -> Result<Element, Box<Difference>> {
    let parsed = match body.length {
        0 => Err("it is empty".to_owned()),
        _ if !body.is_whole() => Err(format!(
            "it is longer than the limit of {} MiB",
            body.start.len() >> 20
        )),
        _ => Element::parse(&body.start),
    };
    parsed.map_err(|why| Difference::new(Subject::Body, Value::Xml, Value::NotXml(why)).into())
}

pub fn compare_xml(
    wanted: &[(XmlPath, XmlExpect)],
    body: &Body,
    scope: &dyn Scope,
) -> Result<Vec<Difference>, ValueError> {
    if wanted.is_empty() {
        return Ok(Vec::new());
    }
    let root = match parse_xml(body) {
        Ok(root) => root,
        Err(difference) => return Ok(vec![*difference]),
    };
    let mut differences = Vec::new();
    for (path, expect) in wanted {
        differences.extend(compare_nodes(
            Subject::Xml(path.text.clone()),
            expect,
            path.select(&root, scope)?,
            scope,
        )?);
    }
    Ok(differences)
}

fn compare_nodes(
    subject: Subject,
    expect: &XmlExpect,
    mut nodes: Vec<&str>,
    scope: &dyn Scope,
) -> Result<Option<Difference>, ValueError> {
    let list = |values: &[&str]| {
        Value::List(
            values
                .iter()
                .map(|text| Value::Text((*text).into()))
                .collect(),
        )
    };
    Ok(match expect {
        XmlExpect::One(matcher) if nodes.len() > 1 && !matches!(matcher, Matcher::Absent) => {
            Some(Difference::new(
                subject,
                Value::OneNode(value::expected(matcher, scope)?.into()),
                list(&nodes),
            ))
        }
        XmlExpect::One(matcher) => {
            value::compare(|| subject, matcher, nodes.first().copied(), scope)?
        }
        XmlExpect::Count(wanted) => (nodes.len() != *wanted)
            .then(|| Difference::new(subject, Value::Nodes(*wanted), Value::Nodes(nodes.len()))),
        XmlExpect::Values { values, ordered } => {
            let values = values
                .iter()
                .map(|value| value.render(scope))
                .collect::<Result<Vec<_>, _>>()?;
            let mut values: Vec<&str> = values.iter().map(String::as_str).collect();
            if !ordered {
                values.sort_unstable();
                nodes.sort_unstable();
            }
            (values != nodes).then(|| Difference::new(subject, list(&values), list(&nodes)))
        }
    })
}

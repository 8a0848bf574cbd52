//! The words for a difference in baselines and in `report.json`, since 0.1.0. They never change.
//!
//! Nothing else knows them, and they are read only where a file has no more than words.

use std::collections::BTreeSet;
use std::time::Duration;

use super::{Difference, Subject, Value};
use crate::suite::expect::parts::PartIds;
use crate::support::words::counted;

impl Subject {
    pub fn stored(&self) -> String {
        match self {
            Self::Status => "status".into(),
            Self::Statuses => "statuses".into(),
            Self::ErrorCode => "error code".into(),
            Self::Header(name) => format!("header {name}"),
            Self::Spelling(name) => format!("case of header {name}"),
            Self::Body => "body".into(),
            Self::Xml(path) => format!("xml {path}"),
            Self::Parts => "parts".into(),
            Self::InPart(ids, subject) => format!("{ids}: {}", subject.stored()),
            Self::Unchanged { fixture, fact } => format!("unchanged {fixture}: {fact}"),
            Self::AnyOf => "any of".into(),
            Self::Other(words) => words.clone(),
        }
    }

    pub fn from_stored(words: &str) -> Self {
        let in_part = words.split_once(": ").and_then(|(part, subject)| {
            let ids = part.rsplit(' ').next()?.parse().unwrap_or(PartIds::Unnamed);
            (ids.to_string() == part)
                .then(|| Self::InPart(ids, Self::from_stored_plain(subject).into()))
        });
        in_part.unwrap_or_else(|| Self::from_stored_plain(words))
    }

    fn from_stored_plain(words: &str) -> Self {
        let plain = [
            Self::Status,
            Self::Statuses,
            Self::ErrorCode,
            Self::Body,
            Self::Parts,
            Self::AnyOf,
        ];
        match words.split_once(' ') {
            Some(("header", name)) => Some(Self::Header(name.to_ascii_lowercase())),
            Some(("xml", path)) => Some(Self::Xml(path.into())),
            Some(("unchanged", rest)) => {
                rest.split_once(": ")
                    .map(|(fixture, fact)| Self::Unchanged {
                        fixture: fixture.into(),
                        fact: fact.into(),
                    })
            }
            Some(("case", rest)) => {
                (rest.strip_prefix("of header ")).map(|name| Self::Spelling(name.into()))
            }
            _ => plain.into_iter().find(|subject| subject.stored() == words),
        }
        .unwrap_or_else(|| Self::Other(words.into()))
    }
}

impl Value {
    /// They must quote all the text in the value, as redaction looks for secrets in them.
    pub fn stored(&self) -> String {
        let each = |values: &[Self]| values.iter().map(Self::stored).collect::<Vec<_>>();
        let named = |(subject, value): &(Subject, Self)| {
            format!("{}: {}", subject.stored(), value.stored())
        };
        match self {
            Self::Absent => "(absent)".into(),
            Self::Present => "(present)".into(),
            Self::Empty => "(empty)".into(),
            Self::Text(text) => text.clone(),
            Self::Status(status) => status.to_string(),
            Self::Tally(counts) => {
                let counts = counts
                    .iter()
                    .map(|(status, count)| format!("{count} x {status}"));
                Vec::from_iter(counts).join(", ")
            }
            Self::Distinct => "a new value each time".into(),
            Self::Repeated => "a value that repeats".into(),
            Self::OtherThan(value) => format!("other than {}", value.stored()),
            Self::Containing(part) => format!("containing {part}"),
            Self::Matching(pattern) => format!("matching {pattern}"),
            Self::Format(name) => format!("in the format {name}"),
            Self::Etag(etag) => format!("the ETag {etag}"),
            Self::After(date) => format!("after {date}"),
            Self::NotBefore(date) => format!("not before {date}"),
            Self::NotAfter(date) => format!("not after {date}"),
            Self::Bytes {
                length,
                from,
                excerpt,
                has_more,
            } => {
                let more = if *has_more { "..." } else { "" };
                match from {
                    0 => format!("{length} bytes: \"{excerpt}\"{more}"),
                    _ => format!("{length} bytes, from offset {from}: \"{excerpt}\"{more}"),
                }
            }
            Self::Digest { length, crc64 } => format!("{length} bytes with the CRC64 {crc64}"),
            Self::Secret(length) => format!("{length} bytes that hold a secret"),
            Self::Xml => "XML".into(),
            Self::NotXml(why) => format!("not usable as XML: {why}"),
            Self::Nodes(count) => counted(*count, "node"),
            Self::OneNode(value) => format!("one node, {}", value.stored()),
            Self::Batch => "a batch's answer".into(),
            Self::NotBatch(why) => format!("not usable as one: {why}"),
            Self::Parts(ids) => ids.to_string(),
            Self::Part { id, answer } => {
                format!(
                    "part {} ({answer})",
                    id.as_deref().unwrap_or("with no Content-ID")
                )
            }
            Self::List(values) => format!("[{}]", each(values).join(", ")),
            Self::Either(values) => each(values).join(" or "),
            Self::All(values) => each(values).join(" and "),
            Self::Optional(value) => format!("{}, or (absent)", value.stored()),
            Self::Within(value, time) => {
                format!("{} within {} s", value.stored(), time.as_secs_f64())
            }
            Self::Choices(choices) => {
                let all = |choice: &Vec<_>| Vec::from_iter(choice.iter().map(named)).join(" and ");
                Vec::from_iter(choices.iter().map(all)).join("; or ")
            }
            Self::Found(values) => {
                Vec::from_iter(BTreeSet::from_iter(values.iter().map(named))).join("; ")
            }
        }
    }

    fn from_stored(words: &str) -> Self {
        let mut fixed = [
            Self::Absent,
            Self::Empty,
            Self::Nodes(0),
            Self::List(Vec::new()),
            Self::Repeated,
        ]
        .into_iter();
        let fixed = fixed.find(|value| value.stored() == words);
        fixed.unwrap_or_else(|| Self::Text(words.into()))
    }

    /// Statuses or error codes, which hold none of our words, unlike the value of a header.
    fn from_stored_choices(words: &str) -> Self {
        let choice = |word: &str| {
            word.parse()
                .map_or_else(|_| Self::Text(word.into()), Self::Status)
        };
        let either = |words: &str| Self::either(words.split(" or ").map(choice));
        let polled = words.rsplit_once(" within ").and_then(|(choices, time)| {
            let time = Duration::try_from_secs_f64(time.strip_suffix(" s")?.parse().ok()?).ok()?;
            Some(Self::Within(either(choices).into(), time))
        });
        polled.unwrap_or_else(|| either(words))
    }
}

impl Difference {
    /// The subject, the expected and the actual value.
    pub fn stored(&self) -> [String; 3] {
        [
            self.subject.stored(),
            self.expected.stored(),
            self.actual.stored(),
        ]
    }

    /// Recovers what causes go by. The rest stays text.
    pub fn from_stored([subject, expected, actual]: [&str; 3]) -> Self {
        let subject = Subject::from_stored(subject);
        Self {
            nearest: (subject == Subject::AnyOf).then(|| nearest(expected, actual).into()),
            expected: match subject.within_part() {
                Subject::Status | Subject::ErrorCode => Value::from_stored_choices(expected),
                _ => Value::from_stored(expected),
            },
            actual: Value::from_stored(actual),
            subject,
        }
    }
}

fn nearest(expected: &str, actual: &str) -> Difference {
    let firsts = expected
        .split("; or ")
        .filter_map(|choice| choice.split(" and ").next()?.split_once(": "));
    let (statuses, others): (Vec<_>, Vec<_>) =
        firsts.partition(|(subject, _)| *subject == "status");
    let statuses = Vec::from_iter(statuses.into_iter().map(|(_, status)| status)).join(" or ");
    let (subject, expected) = others.first().copied().unwrap_or(("status", &statuses));
    let actual = actual
        .split("; ")
        .find_map(|part| part.strip_prefix(subject)?.strip_prefix(": "));
    match subject {
        // One within another is not unpicked.
        "any of" => Difference::new(Subject::AnyOf, Value::Text(expected.into()), Value::Present),
        _ => Difference::from_stored([subject, expected, actual.unwrap_or_default()]),
    }
}

//! Compares the parts of a batch's answer, by their Content-ID.

use std::collections::BTreeSet;

use super::{Difference, Subject, Value, compare};
use crate::endpoint::auth::redact::Redactor;
use crate::endpoint::transport::response::Response;
use crate::suite::expect::Expect;
use crate::suite::expect::parts::PartIds;
use crate::suite::template::{Scope, ValueError};

pub fn compare_parts(
    wanted: &[(PartIds, Expect)],
    response: &Response,
    scope: &dyn Scope,
    redactor: &Redactor,
) -> Result<Vec<Difference>, ValueError> {
    if wanted.is_empty() {
        return Ok(Vec::new());
    }
    let mut parts = match response.parts() {
        Ok(parts) => parts,
        Err(why) => {
            let actual = Value::NotBatch(why);
            return Ok(vec![Difference::new(Subject::Body, Value::Batch, actual)]);
        }
    };
    parts.sort_by(|a, b| a.id.cmp(&b.id));
    let ids: BTreeSet<_> = wanted.iter().flat_map(|(ids, _)| ids.each()).collect();
    if !ids.iter().eq(parts.iter().map(|part| &part.id)) {
        let expected = Value::List(wanted.iter().map(|(ids, _)| Value::Parts(*ids)).collect());
        let actual = parts.into_iter().map(|part| Value::Part {
            id: part.id,
            answer: part.message.answer(),
        });
        let actual = Value::List(actual.collect());
        return Ok(vec![Difference::new(Subject::Parts, expected, actual)]);
    }
    let mut differences = Vec::new();
    for (ids, expect) in wanted {
        let each = BTreeSet::from_iter(ids.each());
        // Of a range, the first that differs stands for all.
        for part in parts.iter().filter(|part| each.contains(&part.id)) {
            let found = compare(expect, &part.message, scope, redactor)?;
            if !found.is_empty() {
                differences.extend(found.into_iter().map(|difference| Difference {
                    subject: Subject::InPart(*ids, difference.subject.into()),
                    ..difference
                }));
                break;
            }
        }
    }
    Ok(differences)
}

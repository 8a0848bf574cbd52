//! The expressions of `x-ms-if-tags`, such as `"kind" = 'log' AND (year >= '2020' OR keep <> '')`,
//! and the narrower ones of Find Blobs by Tags.

use std::cmp::Ordering::{self, Equal, Greater, Less};

use crate::builtin::store::Fields;
use crate::builtin::wire::{Call, Code, Result};

const MAX_LOGICAL_OPERATORS: usize = 10;
const MAX_NESTING: usize = 32;
const COMPARISONS: [(&str, &[Ordering]); 7] = [
    ("<>", &[Less, Greater]),
    ("!=", &[Less, Greater]),
    ("<=", &[Less, Equal]),
    (">=", &[Greater, Equal]),
    ("<", &[Less]),
    (">", &[Greater]),
    ("=", &[Equal]),
];

/// `tags` is `None` where the blob does not exist.
pub fn check(call: &Call, header: &str, tags: Option<&Fields>) -> Result<()> {
    match call.parsed(header, |text| evaluate(text, tags))? {
        Some(false) => Err(Code::ConditionNotMet.into()),
        _ => Ok(()),
    }
}

fn evaluate(text: &str, tags: Option<&Fields>) -> Option<bool> {
    let mut parser = Parser::new(text, tags);
    let holds = parser.any(0)?;
    let is_short = parser.comparisons <= MAX_LOGICAL_OPERATORS + 1;
    (is_short && parser.rest.trim().is_empty()).then_some(holds)
}

/// Comparisons that must all hold. A search has no `OR`, `<>` or parentheses.
pub struct Search<'a> {
    pub container: Option<&'a str>,
    comparisons: Vec<Comparison<'a>>,
}

impl<'a> Search<'a> {
    pub fn parse(text: &'a str) -> Option<Self> {
        let (mut parser, mut container, mut comparisons) =
            (Parser::new(text, None), None, Vec::new());
        loop {
            if container.is_none() && parser.take("@container") {
                container = Some(parser.take("=").then(|| parser.quoted("'"))??);
            } else {
                comparisons.push(
                    parser
                        .comparison()
                        .filter(|c| c.accepted != [Less, Greater])?,
                );
            }
            if !parser.take("AND") {
                let is_whole = parser.rest.trim().is_empty() && !comparisons.is_empty();
                return is_whole.then_some(Self {
                    container,
                    comparisons,
                });
            }
        }
    }

    pub fn holds(&self, tags: &Fields) -> bool {
        self.comparisons
            .iter()
            .all(|comparison| comparison.holds(tags))
    }

    pub fn names(&self, key: &str) -> bool {
        self.comparisons
            .iter()
            .any(|comparison| comparison.key == key)
    }
}

struct Comparison<'a> {
    key: &'a str,
    accepted: &'static [Ordering],
    value: &'a str,
}

impl Comparison<'_> {
    fn holds(&self, tags: &Fields) -> bool {
        let actual = tags.get(self.key);
        actual.is_some_and(|actual| self.accepted.contains(&actual.cmp(self.value)))
    }
}

/// Each method reads one part of the grammar and gives `None` if it is malformed.
struct Parser<'a> {
    rest: &'a str,
    tags: Option<&'a Fields>,
    comparisons: usize,
}

impl<'a> Parser<'a> {
    fn new(rest: &'a str, tags: Option<&'a Fields>) -> Self {
        Self {
            rest,
            tags,
            comparisons: 0,
        }
    }

    fn any(&mut self, depth: usize) -> Option<bool> {
        let mut holds = self.all(depth)?;
        while self.take("OR") {
            holds |= self.all(depth)?;
        }
        Some(holds)
    }

    fn all(&mut self, depth: usize) -> Option<bool> {
        let mut holds = self.operand(depth)?;
        while self.take("AND") {
            holds &= self.operand(depth)?;
        }
        Some(holds)
    }

    fn operand(&mut self, depth: usize) -> Option<bool> {
        if depth < MAX_NESTING && self.take("(") {
            return self.any(depth + 1).filter(|_| self.take(")"));
        }
        let comparison = self.comparison()?;
        self.comparisons += 1;
        Some(self.tags.is_some_and(|tags| comparison.holds(tags)))
    }

    fn comparison(&mut self) -> Option<Comparison<'a>> {
        let key = self.quoted("\"").or_else(|| self.word())?;
        let (_, accepted) = COMPARISONS.iter().find(|(sign, _)| self.take(sign))?;
        let value = self.quoted("'")?;
        Some(Comparison {
            key,
            accepted,
            value,
        })
    }

    fn quoted(&mut self, quote: &str) -> Option<&'a str> {
        let (text, rest) = self
            .rest
            .trim_start()
            .strip_prefix(quote)?
            .split_once(quote)?;
        self.rest = rest;
        Some(text)
    }

    fn word(&mut self) -> Option<&'a str> {
        let text = self.rest.trim_start();
        let end = text.find(|c: char| !c.is_ascii_alphanumeric() && c != '_')?;
        self.rest = &text[end..];
        (end > 0).then_some(&text[..end])
    }

    fn take(&mut self, token: &str) -> bool {
        let parts = self.rest.trim_start().split_at_checked(token.len());
        let parts = parts.filter(|(start, _)| start.eq_ignore_ascii_case(token));
        parts.map(|(_, rest)| self.rest = rest).is_some()
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::builtin::store::Meter;

    #[test]
    fn evaluates_comparisons_and_refuses_malformed_ones() {
        let tags = Fields::new(&Meter::new(0), [("a", "1"), ("b c", "x")]);
        let deep = format!("{}a='1'{}", "(".repeat(9999), ")".repeat(9999));
        for (text, expected) in [
            ("a = '1'", Some(true)),
            ("a <> '1'", Some(false)),
            ("a!='2'", Some(true)),
            ("\"b c\">='x' and a<'2'", Some(true)),
            ("a='1' OR a='2' AND a='3'", Some(true)),
            ("(a='1' OR a='2') AND a='3'", Some(false)),
            ("missing <> '1'", Some(false)),
            ("a = 1", None),
            ("a = '1' AND", None),
            ("(a = '1'", None),
            (&deep, None),
        ] {
            assert_eq!(evaluate(text, Some(&tags)), expected, "{text:.40}");
        }
    }
}

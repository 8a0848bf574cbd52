//! Finds the values in a request that came from an earlier response, and captures them.

use super::{Helper, Script, Word, header};
use crate::protocol::encoding::encode_component;
use crate::protocol::time::Timestamp;
use crate::report::model::Exchange;
use crate::report::normalise::{MIN_LEARNED, SERVER_MADE, element_texts};

/// A date further than this from the server's was written in the case.
const MAX_SHIFT: i64 = 400 * 24 * 3600;

/// A value that the server made up.
#[derive(Clone)]
pub struct Made<'a> {
    value: &'a str,
    kind: &'static str,
    step: usize,
    helper: Helper,
    command: String,
}

impl Script<'_> {
    /// Notes what the current response holds, for later requests.
    pub(super) fn learn(&mut self) {
        let Some(response) = &self.exchange().response else {
            return;
        };
        let body = response.body.as_ref().map_or("", |body| &body.excerpt);
        for (name, element, kind) in SERVER_MADE {
            let in_header = response.headers.get(name).map(|value| {
                (
                    value.trim_matches('"'),
                    Helper::Header,
                    format!("header {name}"),
                )
            });
            let in_body = element_texts(body, element)
                .enumerate()
                .map(|(index, value)| {
                    (
                        value,
                        Helper::Element,
                        format!("element {element} {}", index + 1),
                    )
                });
            for (value, helper, command) in in_header.into_iter().chain(in_body) {
                let is_new =
                    self.made.iter().all(|made| made.value != value) && !self.was_sent(value);
                if is_new && (value.len() >= MIN_LEARNED) {
                    self.made.push(Made {
                        value,
                        kind,
                        step: self.current,
                        helper,
                        command,
                    });
                }
            }
        }
        self.made
            .sort_by_key(|made| std::cmp::Reverse(made.value.len()));
    }

    /// Such as a proposed lease id, or a marker that is a blob's name.
    fn was_sent(&self, value: &str) -> bool {
        self.case.exchanges[..=self.current].iter().any(|exchange| {
            let request = &exchange.request;
            request.path.contains(value)
                || request.headers.values().any(|sent| sent.contains(value))
        })
    }

    /// Puts variables in the place of captured values, the endpoint and the container.
    pub(super) fn with_values(&mut self, mut word: Word) -> Word {
        for index in 0..self.made.len() {
            let encoded = encode_component(self.made[index].value);
            if !word.contains(self.made[index].value) && !word.contains(&encoded) {
                continue;
            }
            let made = self.made[index].clone();
            self.uses(made.helper);
            let name = self.variable(made.kind, Some(made.step), made.command);
            let plain = Word::expansion(format!("${{{name}}}"));
            word = word.replace(made.value, &plain);
            // Ids are the same with or without their colons encoded; a marker can hold anything.
            if made.kind != "marker" {
                word = word.replace(&encoded, &plain);
            } else if word.contains(&encoded) {
                self.uses(Helper::Encoded);
                word = word.replace(
                    &encoded,
                    &Word::expansion(format!("$(encoded \"${name}\")")),
                );
            }
        }
        word.replace(&self.run.endpoint, &Word::expansion("${endpoint}"))
            .replace(&self.case.container, &Word::expansion("${container}"))
    }

    pub(super) fn header_value(&mut self, name: &str, value: &str) -> Word {
        if let Some(date) = Timestamp::parse_http(value).and_then(|date| self.date(name, date)) {
            date
        } else if name.ends_with("-authorization")
            && let Some(scheme) = value.strip_suffix("REDACTED")
        {
            self.token(scheme)
        } else if value.starts_with(&self.run.endpoint) {
            self.url(value)
        } else {
            self.with_values(Word::literal(value))
        }
    }

    /// A condition's date keeps its distance from the time of the blob that it is about.
    fn date(&mut self, name: &str, date: Timestamp) -> Option<Word> {
        let request = &self.exchange().request;
        let source = request
            .headers
            .get("x-ms-copy-source")
            .filter(|_| name.starts_with("x-ms-source-"));
        let target = source
            .and_then(|url| url.strip_prefix(&self.run.endpoint))
            .unwrap_or(&request.path);
        let is_about_target = |exchange: &Exchange| {
            exchange.request.path.split('?').next() == target.split('?').next()
        };
        let earlier = || self.case.exchanges[..self.current].iter().enumerate().rev();
        let candidate = |(step, exchange), name| {
            let shift = date.unix_seconds()
                - Timestamp::parse_http(header(exchange, name)?)?.unix_seconds();
            (shift.abs() <= MAX_SHIFT).then_some((step, name, shift))
        };
        let modified = || {
            earlier()
                .filter(|(_, exchange)| is_about_target(exchange))
                .filter_map(|found| candidate(found, "last-modified"))
        };
        let (step, base, shift) = modified()
            .find(|&(.., shift)| shift == 0)
            .or_else(|| modified().next())
            .or_else(|| earlier().find_map(|found| candidate(found, "date")))?;
        self.uses(Helper::Header);
        let variable = self.variable("date", Some(step), format!("header {base}"));
        if shift == 0 {
            return Some(Word::expansion(format!("${{{variable}}}")));
        }
        self.uses(Helper::Shifted);
        Some(Word::expansion(format!(
            "$(shifted \"${variable}\" {shift})"
        )))
    }
}

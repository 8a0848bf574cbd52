//! A cause in words that could be a bug's title: what the endpoint does, and to which requests.

use std::collections::BTreeSet;

use super::symptom::{Flaw, Kind, Symptom};
use super::theory::Theory;
use super::traits::Shared;
use crate::check::{Subject, Value};
use crate::report::escape::shortened;
use crate::suite::case::input::Input;

const MAX_TITLE: usize = 200;

pub struct Title<'t> {
    pub theory: &'t Theory,
    pub example: &'t Symptom<'t>,
    pub shared: Shared<'t>,
}

impl Title<'_> {
    pub fn text(&self) -> String {
        let (who, is_plural) = self.shared.operations();
        let text = match self.theory {
            Theory::Unfinished => "The run stopped before these cases finished".into(),
            Theory::Unjudged { reason } => format!("No verdict: {reason}"),
            Theory::Sequence { .. } => format!("Should hold: {}", self.example.case.title),
            Theory::Missing { operation, .. } if self.example.kind == Kind::NotImplemented => {
                format!("{operation} is not implemented")
            }
            Theory::Missing { operation, answer } => {
                format!("{operation} never works: its example gets {answer}")
            }
            Theory::Broken { operation } if self.shared.all.len() > 1 => {
                let (verb, rest) = self.deed();
                format!(
                    "{operation} never works: it succeeds, but {} {rest}",
                    singular(verb)
                )
            }
            _ if self.example.kind == Kind::NoAnswer && !self.example.subject.is_empty() => {
                format!("{who}{}: {}", self.with(), self.example.subject)
            }
            Theory::Input {
                operation: None,
                input,
            } if is_plural && self.is_about_a_part() => {
                let (input, (verb, rest)) = (describe(input, None).1, self.deed());
                let (own, verb) = (&self.shared.example.operation, singular(verb));
                format!("No operation supports {input}: {own} {verb} {rest}")
            }
            _ => {
                let (verb, rest) = self.deed();
                let verb = if is_plural {
                    verb.into()
                } else {
                    singular(verb)
                };
                // Several properties that are not stored name their requests well enough.
                let is_said = self.shared.alternatives().len() > 1 && self.subject().contains(',');
                let with = Some(self.with()).filter(|_| self.is_about_a_part() && !is_said);
                format!(
                    "{who}{} {verb} {rest}{}",
                    with.unwrap_or_default(),
                    self.elaboration()
                )
            }
        };
        shortened(&text, MAX_TITLE).into_owned()
    }

    /// The status is right, or the request only reads back.
    fn is_about_a_part(&self) -> bool {
        matches!(self.example.kind, Kind::Header(_) | Kind::Content(_))
            || self.example.write.is_some()
    }

    /// A verb, and what follows it.
    fn deed(&self) -> (&'static str, String) {
        if !self.theory.blames_reader(self.example) {
            return self.effect();
        }
        let Symptom {
            answer,
            expected,
            kind,
            ..
        } = self.example;
        let with = self.with();
        let to = if with.is_empty() {
            String::new()
        } else {
            format!(", to requests{with}")
        };
        let expected =
            Some(expected).filter(|own| !own.is_empty() && self.shared.agree(|own| &own.expected));
        let instead = expected.map_or(String::new(), |expected| format!(", not {expected}"));
        match kind {
            Kind::NoAnswer | Kind::Other => ("give", format!("no answer{to}")),
            Kind::NotImplemented => (
                "do",
                format!("not implement some requests{with} ({answer})"),
            ),
            Kind::Accepted if self.is_about(&Subject::Statuses) => {
                ("let", "too many rival requests succeed".into())
            }
            Kind::Status if self.is_about(&Subject::Statuses) => {
                ("give", "rival requests the wrong statuses".into())
            }
            Kind::Accepted if let Some(conditions) = self.conditions() => ("ignore", conditions),
            Kind::Accepted => {
                let refusal = expected.map_or("be refused".into(), |own| format!("get {own}"));
                ("accept", format!("requests{with} that must {refusal}"))
            }
            Kind::Refused => ("answer", format!("{answer} to valid requests{with}")),
            Kind::Code if self.example.code.is_none() => (
                "answer",
                format!("{answer} with no error code{instead}{to}"),
            ),
            Kind::Status if !self.shared.agree(|own| &own.answer) && self.example.expects(400) => {
                ("do", format!("not answer 400 to requests{with}"))
            }
            Kind::Status | Kind::Code => ("answer", format!("{answer}{instead}{to}")),
            Kind::Changed => (
                "change",
                format!("{}, in answering {answer}{to}", self.changed()),
            ),
            Kind::Header(_) | Kind::Content(_) => {
                let (verb, rest) = self.part();
                let is_error = self.example.status() >= Some(300);
                let place = if is_error { " in errors" } else { "" };
                (verb, rest + place)
            }
        }
    }

    /// What is wrong with a part of the answer itself.
    fn part(&self) -> (&'static str, String) {
        let subject = self.subject();
        let is_repeated =
            (self.example.difference()).is_some_and(|own| own.actual == Value::Repeated);
        match self.flaw() {
            _ if is_repeated => ("repeat", format!("values of {subject}")),
            Flaw::Missing if self.is_about(&Subject::Body) => ("send", "no body".into()),
            Flaw::Extra if self.is_about(&Subject::Body) => {
                ("send", "a body where there must be none".into())
            }
            Flaw::Missing => ("leave", format!("out {subject}")),
            Flaw::Extra => ("send", format!("{subject} where there must be none")),
            Flaw::Order => ("list", format!("{subject} in the wrong order")),
            Flaw::Wrong => ("send", format!("the wrong {subject}")),
        }
    }

    /// What a write is seen to have done.
    fn effect(&self) -> (&'static str, String) {
        let (reader, subject) = (&self.example.operation, self.subject());
        match (self.example.kind, self.flaw()) {
            _ if self.is_about(&Subject::Body) => ("store", "the wrong content".into()),
            (Kind::Accepted, _) => ("leave", format!("behind what {reader} must not find")),
            _ if self.example.has_lost_its_lease() => ("lose", "the lease".into()),
            (Kind::Refused, _) => ("leave", format!("nothing for {reader} to find")),
            (_, Flaw::Missing) => ("do", format!("not store {subject} for {reader}")),
            (_, Flaw::Extra) => ("leave", format!("{subject} behind in {reader}")),
            (_, Flaw::Order | Flaw::Wrong) => {
                ("store", format!("the wrong {subject} for {reader}"))
            }
        }
    }

    fn subject(&self) -> String {
        // An element may be missing only because its parent is.
        if !matches!(self.example.kind, Kind::Header(_)) {
            return self.example.subject.clone();
        }
        let alike = (self.shared.all.iter()).filter(|own| own.kind == self.example.kind);
        match &Vec::from_iter(BTreeSet::from_iter(alike.map(|own| own.subject.as_str())))[..] {
            few @ ([_] | [_, _] | [_, _, _]) => few.join(", "),
            _ => format!("{} and more", self.example.subject),
        }
    }

    fn flaw(&self) -> Flaw {
        match self.example.kind {
            Kind::Header(flaw) | Kind::Content(flaw) if self.shared.agree(|own| &own.kind) => flaw,
            _ => Flaw::Wrong,
        }
    }

    fn changed(&self) -> String {
        let subject = &self.example.subject;
        match self.example.difference().map(|own| &own.subject) {
            Some(Subject::Unchanged { fixture, fact }) if fact == "status" => {
                format!("whether the {fixture} exists")
            }
            Some(Subject::Unchanged { fixture, .. }) => format!("the {fixture}'s {subject}"),
            _ => subject.clone(),
        }
    }

    /// Such as ` with x-ms-lease-duration: 14`, or nothing.
    fn with(&self) -> String {
        let (inputs, word) = match (self.theory, self.shared.inputs()) {
            (Theory::Unchecked { name, .. }, _) if self.is_malformed_value() => {
                return format!(" with a malformed {name}");
            }
            (Theory::Sas { kind }, _) => return format!(" with {kind}"),
            (Theory::Input { input, .. }, shared)
                if !shared.iter().any(|(own, _)| *own == input) =>
            {
                (vec![(input, None)], "")
            }
            (_, shared) if !shared.is_empty() => (shared, " and"),
            _ => (
                self.shared
                    .alternatives()
                    .into_iter()
                    .map(|own| (own, None))
                    .collect(),
                " or",
            ),
        };
        let mut phrases = Vec::new();
        let mut last = "";
        for (input, value) in inputs {
            let (preposition, thing) = describe(input, value);
            let repeated = std::mem::replace(&mut last, preposition) == preposition;
            phrases.push(format!(
                "{} {thing}",
                if repeated { "" } else { preposition }
            ));
        }
        phrases.join(word)
    }

    /// The headers of conditions that are not met, and make no difference.
    fn conditions(&self) -> Option<String> {
        let names = (self.shared.all.iter()).map(|own| own.ignored_condition.as_deref());
        let names: BTreeSet<&str> = names.collect::<Option<_>>()?;
        Some(match self.theory {
            Theory::Ignores { family, .. } if names.len() > 2 => {
                format!("the {family}-* conditions")
            }
            _ => Vec::from_iter(names).join(", "),
        })
    }

    /// The example's own title, where neither a value nor an error code says what is special about the requests.
    fn elaboration(&self) -> String {
        let (example, inputs) = (self.example, self.shared.inputs());
        let is_plain = |(input, value): &(&Input, Option<&str>)| match input {
            Input::Header(_) => value.is_some(),
            Input::Parameter(_) | Input::Without(_) => true,
            Input::Credential | Input::Body | Input::Path => false,
        };
        let is_vague = match example.kind {
            Kind::Accepted if self.conditions().is_some() => false,
            Kind::Accepted => {
                !example.has_telling_code() || !self.shared.agree(|own| &own.expected)
            }
            Kind::Refused => !example.has_telling_code(),
            Kind::Changed => example.status() < Some(300),
            Kind::Content(_) => self.is_about(&Subject::Body) && self.with().is_empty(),
            _ => false,
        };
        let says_enough = inputs.iter().any(is_plain)
            || self.is_malformed_value()
            || matches!(self.theory, Theory::Sas { .. })
            || (example.kind == Kind::Changed && !self.with().is_empty());
        match is_vague
            && !says_enough
            && example.is_about_the_rule()
            && !example.case.title.is_empty()
        {
            true => format!(" (should hold: {})", example.case.title),
            false => String::new(),
        }
    }

    fn is_malformed_value(&self) -> bool {
        matches!(self.theory, Theory::Unchecked { value, .. } if value.is_empty())
    }

    fn is_about(&self, subject: &Subject) -> bool {
        (self.example.difference()).is_some_and(|own| own.subject == *subject)
    }
}

fn singular(verb: &str) -> String {
    format!("{verb}{}", if verb == "do" { "es" } else { "s" })
}

fn describe(input: &Input, value: Option<&str>) -> (&'static str, String) {
    let thing = match (input, value) {
        (Input::Without(name), _) => return (" without", name.clone()),
        (Input::Header(name), Some(value)) => format!("{name}: {value}"),
        (Input::Parameter(name), Some(value)) => format!("{name}={value}"),
        (Input::Header(name), None) => name.clone(),
        (Input::Parameter(name), None) => format!("the parameter {name}"),
        (Input::Credential, Some("none")) => "no credential".into(),
        (Input::Credential, Some(label)) => format!("the credential \"{}\"", label.trim()),
        (Input::Credential | Input::Body | Input::Path, _) => "a credential of their own".into(),
    };
    (" with", thing)
}

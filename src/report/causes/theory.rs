//! The faults that could explain a symptom. Cases that share one may share their cause.

use std::collections::BTreeSet;

use super::clues::{Clues, Part};
use super::inputs::{condition_family, name_of, sas_kind, sent, suspects, value_of};
use super::severity::Severity;
use super::symptom::{Flaw, Kind, Symptom};
use crate::check::{Subject, Value};
use crate::protocol::operation::operation_name;
use crate::report::model::{Exchange, Outcome};
use crate::report::normalise::Normaliser;
use crate::suite::case::EXPLORED;
use crate::suite::case::input::Input;
use crate::suite::expect::Status;

/// Where two explain as many cases, the earlier is taken.
#[derive(Clone, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub enum Theory {
    /// The run stopped first.
    Unfinished,
    /// Cases cannot go on, for a reason that no answer shows.
    Unjudged { reason: String },
    /// A sequence that `explore` has already told from the others.
    Sequence { id: String },
    /// An operation's example is refused.
    Missing { operation: String, answer: String },
    /// An operation's example, and nearly every other, is accepted and goes wrong.
    Broken { operation: String },
    /// A header is never sent, or always wrong in one way, in any operation.
    Header {
        name: String,
        flaw: Flaw,
        sent: String,
    },
    /// One part of one operation's answers, to the requests that have those inputs.
    Part(Part, BTreeSet<Input>),
    /// One rule is broken in one way, in any operation. The text tells rules of one id apart.
    Rule {
        id: String,
        text: String,
        kind: Kind,
        subject: String,
    },
    /// What an operation writes reads back wrong.
    Effect { operation: String, subject: String },
    /// One error code takes the place of another, in any operation.
    Swap {
        expected: String,
        answer: String,
        is_by_sas: bool,
    },
    /// An operation gives an answer where it should not.
    Gives {
        operation: String,
        kind: Kind,
        answer: String,
    },
    /// An operation honours no condition of one family.
    Ignores { operation: String, family: String },
    /// An operation never gives an answer that it should.
    NeverGives { operation: String, expected: String },
    /// Valid requests get one particular refusal, in any operation.
    ValidRefused { answer: String },
    /// One kind of SAS is refused, whatever it is for.
    Sas { kind: &'static str },
    /// One kind of value is not refused as it must be, in any operation.
    Unchecked {
        name: String,
        value: String,
        is_guard: bool,
    },
    /// Most requests with one header or parameter go wrong, in one operation or in all.
    Input {
        operation: Option<String>,
        input: Input,
    },
}

impl Theory {
    pub fn all_for(symptom: &Symptom, clues: &Clues) -> Vec<Self> {
        let Symptom {
            kind,
            operation,
            subject,
            expected,
            answer,
            ..
        } = symptom;
        if symptom.case.operation == EXPLORED && symptom.case.outcome == Outcome::Fail {
            let id = symptom.case.id.clone();
            return vec![Self::Sequence { id }];
        }
        let own = operation_name(&symptom.case.operation);
        let is_refusal = matches!(kind, Kind::Refused | Kind::NotImplemented)
            || clues.refusal_of(operation) == Some(answer);
        let suspected = [Some(&own), is_refusal.then_some(operation)];
        for operation in suspected.into_iter().flatten().cloned() {
            if let Some(answer) = clues.refusal_of(&operation).map(str::to_owned) {
                return vec![Self::Missing { operation, answer }];
            }
        }
        let gives = |answer: &str| Self::Gives {
            operation: operation.clone(),
            kind: *kind,
            answer: answer.into(),
        };
        let mut theories = match kind {
            Kind::Other => {
                return vec![Self::Unjudged {
                    reason: subject.clone(),
                }];
            }
            Kind::NoAnswer => return vec![gives(subject)],
            Kind::Header(_) | Kind::Content(_) => Self::of_a_part(symptom, clues),
            _ if symptom.write.is_some() => Self::of_a_part(symptom, clues),
            Kind::Accepted => Self::of_an_acceptance(symptom, clues),
            Kind::Changed | Kind::NotImplemented | Kind::Refused => vec![gives(answer)],
            // Any fault at all may end in a 500.
            Kind::Status if symptom.status() >= Some(500) => vec![gives(answer)],
            Kind::Status | Kind::Code => vec![Self::Swap {
                expected: expected.clone(),
                answer: answer.clone(),
                is_by_sas: symptom
                    .exchange
                    .is_some_and(|own| own.request.sas.is_some()),
            }],
        };
        if *kind == Kind::Refused && symptom.write.is_none() && symptom.has_telling_code() {
            let answer = answer.clone();
            theories.push(Self::ValidRefused { answer });
        }
        if *kind == Kind::Status && symptom.code.is_some() {
            theories.push(gives(answer));
        }
        let sas = symptom.exchange.and_then(sas_kind);
        let distrusted = sas.filter(|sas| symptom.status() == Some(403) && clues.distrusts(sas));
        theories.extend(distrusted.map(|kind| Self::Sas { kind }));
        theories.extend(Self::of_broken_operations(symptom, clues));
        if symptom.is_about_the_rule() && *kind != Kind::NotImplemented {
            theories.extend(symptom.case.rules.iter().map(|rule| Self::Rule {
                id: rule.id.clone(),
                text: rule.text.clone(),
                kind: *kind,
                subject: match kind {
                    Kind::Header(_) if symptom.write.is_none() => subject.clone(),
                    Kind::Content(_) if Severity::of(symptom) != Severity::Data => "detail".into(),
                    Kind::Status | Kind::Code | Kind::Refused => answer.clone(),
                    _ => String::new(),
                },
            }));
        }
        // The right status shows that the input was understood.
        let is_other_success = *kind == Kind::Status && symptom.status() < Some(300);
        let is_extra = matches!(kind, Kind::Header(Flaw::Extra));
        if !matches!(kind, Kind::Code | Kind::Changed) && !is_other_success && !is_extra {
            let exchanges = [symptom.write, symptom.exchange].into_iter().flatten();
            theories.extend(exchanges.flat_map(|exchange| Self::of_inputs(exchange, clues)));
        }
        theories.extend(Self::of_a_value(symptom));
        if theories.is_empty() {
            theories.push(gives(expected));
        }
        theories
    }

    fn of_a_part(symptom: &Symptom, clues: &Clues) -> Vec<Self> {
        let part = |inputs| Self::Part(Part::of(symptom), inputs);
        let mut theories = Vec::from_iter(clues.readers_faults(symptom).into_iter().map(part));
        match symptom.write.and_then(name_of) {
            Some(operation) => theories.push(Self::Effect {
                operation,
                subject: symptom.subject.clone(),
            }),
            None => theories.extend(Self::of_a_header(symptom, clues)),
        }
        theories
    }

    fn of_a_header(symptom: &Symptom, clues: &Clues) -> Option<Self> {
        let difference = symptom.difference()?;
        let (Kind::Header(flaw), Subject::Header(_)) = (symptom.kind, &difference.subject) else {
            return None;
        };
        let (name, normaliser) = (symptom.subject.clone(), Normaliser::new(symptom.case));
        let actual = difference.actual.to_string();
        let sent = match flaw {
            Flaw::Missing if symptom.status() >= Some(300) => "in an error".into(),
            Flaw::Missing if !clues.has_sent(&symptom.operation, &name) => String::new(),
            // One fixed value, or else one kind of value in place of another.
            Flaw::Wrong if normaliser.apply(&actual) == actual => actual,
            Flaw::Wrong => normaliser.apply(&format!("{} {actual}", difference.expected)),
            _ => return None,
        };
        Some(Self::Header { name, flaw, sent })
    }

    fn of_an_acceptance(symptom: &Symptom, clues: &Clues) -> Vec<Self> {
        if let Some(header) = symptom.ignored_condition() {
            let (operation, family) = (&symptom.operation, condition_family(&header));
            let ignored = family.filter(|family| !clues.has_honoured(operation, family));
            return Vec::from_iter(ignored.map(|family| Self::Ignores {
                operation: operation.clone(),
                family: family.into(),
            }));
        }
        let [Value::Status(Status::Exactly(status)), others @ ..] = symptom.statuses else {
            return Vec::new();
        };
        // A bare 400 stands for any fault in a request.
        let mut refusals = Vec::from_iter((*status != 400).then(|| status.to_string()));
        if let ([], [Value::Text(code)]) = (others, symptom.codes)
            && symptom.has_telling_code()
        {
            refusals.push(format!("{status} {code}"));
        }
        refusals.retain(|answer| !clues.has_answered(&symptom.operation, answer));
        let theory = |expected| Self::NeverGives {
            operation: symptom.operation.clone(),
            expected,
        };
        refusals.into_iter().map(theory).collect()
    }

    /// What a broken write leaves in a fixture shows in any later read.
    fn of_broken_operations(symptom: &Symptom, clues: &Clues) -> Vec<Self> {
        let reads_data = symptom.is_read()
            && (symptom.kind == Kind::Refused || Severity::of(symptom) == Severity::Data);
        let writes = (symptom.case.exchanges.iter()).filter(|own| reads_data && !own.is_read());
        let suspected = [
            operation_name(&symptom.case.operation),
            symptom.operation.clone(),
        ];
        (writes.filter_map(name_of).chain(suspected))
            .filter(|operation| clues.is_broken(operation))
            .map(|operation| Self::Broken { operation })
            .collect()
    }

    fn of_inputs(exchange: &Exchange, clues: &Clues) -> Vec<Self> {
        let (operation, mut theories) = (name_of(exchange).unwrap_or_default(), Vec::new());
        for input in sent(exchange) {
            let here = (clues.mishandles(&operation, &input)).then(|| Some(operation.clone()));
            let scopes = here.into_iter().chain(clues.lacks(&input).then_some(None));
            theories.extend(scopes.map(|operation| Self::Input {
                operation,
                input: input.clone(),
            }));
        }
        theories
    }

    /// A malformed value that is not checked is accepted by one operation, and refused for another reason by the next.
    fn of_a_value(symptom: &Symptom) -> Option<Self> {
        let is_unchecked = matches!(symptom.kind, Kind::Accepted | Kind::Status)
            && symptom.status() < Some(500)
            && symptom.admits(400);
        let exchange = symptom.exchange.filter(|_| is_unchecked)?;
        let [input @ (Input::Header(name) | Input::Parameter(name))] =
            &Vec::from_iter(suspects(exchange))[..]
        else {
            return None;
        };
        let value = Normaliser::new(symptom.case).apply(&value_of(input, exchange)?);
        let (name, value) = match name.ends_with("lease-id") && value != "{uuid}" {
            true => ("lease id".into(), String::new()),
            false => (name.clone(), format!("={value}")),
        };
        let is_guard = Severity::of(symptom) == Severity::Guard;
        Some(Self::Unchecked {
            name,
            value,
            is_guard,
        })
    }

    /// Whether it holds the operation that reads to be at fault, and not the one whose effect is read.
    pub fn blames_reader(&self, symptom: &Symptom) -> bool {
        match self {
            Self::Header { .. } | Self::Part(..) => true,
            Self::Missing { operation, .. } | Self::Broken { operation } => {
                *operation == symptom.operation
            }
            Self::Input { input, .. } => symptom
                .exchange
                .is_some_and(|own| sent(own).contains(input)),
            _ => symptom.write.is_none(),
        }
    }
}

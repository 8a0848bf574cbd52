//! The faults that could explain a symptom. Cases that share one may share their cause.

use std::collections::BTreeSet;

use super::clues::{Clues, inputs};
use super::symptom::{Kind, Sketch, Symptom, name_of};
use crate::check::Value;
use crate::protocol::operation::operation_name;
use crate::suite::expect::Status;

/// Unrelated faults give these.
const VAGUE_CODES: [&str; 6] = [
    "",
    "InternalError",
    "InvalidHeaderValue",
    "InvalidInput",
    "InvalidOperation",
    "InvalidQueryParameterValue",
];

/// Where two explain as many cases, the earlier is taken.
#[derive(Clone, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub enum Theory {
    /// The run stopped first.
    Unfinished,
    /// An operation's example is refused.
    Missing { operation: String, answer: String },
    /// An operation's example, and nearly every other, is accepted and goes wrong.
    Broken { operation: String },
    /// A header of the answer itself, in any operation.
    Header { name: String, fault: &'static str },
    /// One rule is broken in one way, in any operation. The text tells rules of one id apart.
    Rule {
        id: String,
        text: String,
        kind: Kind,
        subject: String,
    },
    /// What an operation writes reads back wrong.
    Effect { operation: String, subject: String },
    /// One part of one operation's answers.
    Part { operation: String, subject: String },
    /// An operation gives an answer where it should not.
    Gives {
        operation: String,
        kind: Kind,
        answer: String,
    },
    /// An operation never gives an answer that it should.
    NeverGives { operation: String, expected: String },
    /// One error code takes the place of another, in any operation.
    Swap { expected: String, answer: String },
    /// Valid requests get one particular refusal, in any operation.
    ValidRefused { answer: String },
    /// Most requests with one header or parameter go wrong in an operation.
    Input { operation: String, input: String },
}

impl Theory {
    pub fn all_for(symptom: &Symptom, clues: &Clues) -> Vec<Self> {
        let Symptom {
            case,
            kind,
            operation,
            subject,
            expected,
            answer,
            ..
        } = symptom;
        let own = operation_name(&case.operation);
        let is_refusal = matches!(kind, Kind::Refused | Kind::NotImplemented);
        for operation in [Some(&own), is_refusal.then_some(operation)]
            .into_iter()
            .flatten()
        {
            if let Some(answer) = clues.refusal_of(operation) {
                return vec![Self::Missing {
                    operation: operation.clone(),
                    answer: answer.to_owned(),
                }];
            }
        }
        let gives = |answer: &String| Self::Gives {
            operation: operation.clone(),
            kind: *kind,
            answer: answer.clone(),
        };
        let mut theories = match kind {
            Kind::NotImplemented => return vec![gives(&String::new())],
            Kind::NoAnswer | Kind::Other => return vec![gives(subject)],
            Kind::Refused | Kind::Status | Kind::Code | Kind::Changed => vec![gives(answer)],
            Kind::Header | Kind::Data => vec![Self::Part {
                operation: operation.clone(),
                subject: subject.clone(),
            }],
            Kind::Accepted => Vec::new(),
        };
        // What a broken write leaves in a fixture shows in any later read.
        let reads_data = matches!(kind, Kind::Data | Kind::Refused)
            && symptom.exchange.is_some_and(|exchange| exchange.is_read());
        let writes = case
            .exchanges
            .iter()
            .filter(|exchange| reads_data && !exchange.is_read())
            .filter_map(name_of);
        let broken = writes
            .chain([own, operation.clone()])
            .filter(|operation| clues.is_broken(operation));
        theories.extend(broken.map(|operation| Self::Broken { operation }));
        // A set-up request that goes wrong says nothing of the case's rule.
        if symptom.is_about_the_rule() {
            theories.extend(case.rules.iter().map(|rule| Self::Rule {
                id: rule.id.clone(),
                text: rule.text.clone(),
                kind: *kind,
                subject: match kind {
                    Kind::Header => symptom.own_complaint(),
                    _ => String::new(),
                },
            }));
        }
        match (symptom.write.and_then(name_of), kind) {
            (Some(operation), _) => theories.push(Self::Effect {
                operation,
                subject: subject.clone(),
            }),
            (None, Kind::Header) => theories.push(Self::Header {
                name: subject.clone(),
                fault: symptom.fault,
            }),
            (None, Kind::Code | Kind::Status) if !symptom.codes.is_empty() => {
                theories.push(Self::Swap {
                    expected: expected.clone(),
                    answer: answer.clone(),
                });
            }
            _ => {}
        }
        if *kind == Kind::Accepted {
            let unseen = single_refusals(symptom)
                .into_iter()
                .filter(|answer| !clues.has_answered(operation, answer));
            theories.extend(unseen.map(|expected| Self::NeverGives {
                operation: operation.clone(),
                expected,
            }));
        }
        if *kind == Kind::Refused
            && !VAGUE_CODES.contains(&symptom.code.as_deref().unwrap_or_default())
        {
            theories.push(Self::ValidRefused {
                answer: answer.clone(),
            });
        }
        // The right status shows that the input was understood.
        let is_understood = matches!(kind, Kind::Code | Kind::Changed);
        for exchange in [symptom.write, symptom.exchange]
            .into_iter()
            .flatten()
            .filter(|_| !is_understood)
        {
            let operation = name_of(exchange).unwrap_or_default();
            let suspects = inputs(exchange)
                .into_iter()
                .filter(|input| clues.mishandles(&operation, input));
            theories.extend(suspects.map(|input| Self::Input {
                operation: operation.clone(),
                input,
            }));
        }
        if *kind == Kind::Accepted && (case.rules.is_empty() || !symptom.is_about_the_rule()) {
            theories.push(gives(expected));
        }
        theories
    }

    /// `example` is one of `members`.
    pub fn title(&self, members: &[&Sketch], example: &Symptom) -> String {
        let operations: BTreeSet<&str> = members
            .iter()
            .map(|member| member.culprit.as_str())
            .collect();
        let among = match Vec::from_iter(&operations)[..] {
            [one] => (*one).to_owned(),
            [one, two] => format!("{one} and {two}"),
            _ => format!(
                "{} and {} other operations",
                example.culprit(),
                operations.len() - 1
            ),
        };
        match self {
            Self::Unfinished => "The run stopped before these cases finished".into(),
            Self::Missing { operation, .. } if example.kind == Kind::NotImplemented => {
                format!("{operation} is not implemented")
            }
            Self::Missing { operation, answer } => {
                format!("{operation} never works: its example gets {answer}")
            }
            Self::Broken { operation } => {
                format!("{operation} never works: its example is accepted, and goes wrong")
            }
            Self::Header { name, fault } => format!("{name} {fault} in answers to {among}"),
            Self::Rule { id, .. } => format!("{among}: {} (rule {id})", example.complaint()),
            Self::Effect { operation, .. } => format!("{operation}: {}", example.complaint()),
            Self::Part { .. } if members.iter().all(|member| member.is_effect) => {
                format!("{among}: {}", example.complaint())
            }
            Self::Part { operation, subject } => {
                format!("{operation}: {subject} is wrong in its answers")
            }
            Self::Gives {
                operation,
                kind: Kind::Status | Kind::Code,
                answer,
            } if members
                .iter()
                .any(|other| other.expected != example.expected) =>
            {
                format!("{operation} answers {answer} where it should not")
            }
            Self::Gives { operation, .. } => format!("{operation}: {}", example.own_complaint()),
            Self::NeverGives {
                operation,
                expected,
            } => format!("{operation} never refuses with {expected}"),
            Self::Swap { .. } | Self::ValidRefused { .. } => {
                format!("{among}: {}", example.own_complaint())
            }
            Self::Input { operation, input } => format!("{operation} mishandles {input}"),
        }
    }
}

/// The first status that is right, and the status with its code where only one answer is.
fn single_refusals(symptom: &Symptom) -> Vec<String> {
    let [Value::Status(Status::Exactly(status)), others @ ..] = symptom.statuses else {
        return Vec::new();
    };
    // A bare 400 stands for any fault in a request.
    let mut refusals = Vec::from_iter((*status != 400).then(|| status.to_string()));
    if let ([], [Value::Text(code)]) = (others, symptom.codes) {
        refusals.push(format!("{status} {code}"));
    }
    refusals
}

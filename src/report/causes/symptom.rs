//! How one case went wrong, in terms that other cases can share.

use crate::check::{Difference, Subject, Value};
use crate::protocol::operation::{Operation, operation_name};
use crate::report::model::{CaseResult, Exchange, Outcome, Role};
use crate::report::normalise::Normaliser;
use crate::report::store::Brief;
use crate::suite::expect::Status;

/// What a fault does to an application, the worst first.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub enum Harm {
    Missing,
    NoAnswer,
    Effect,
    Data,
    Status,
    Code,
    Header,
    Unjudged,
}

impl Harm {
    pub fn name(self) -> &'static str {
        match self {
            Self::Missing => "missing",
            Self::NoAnswer => "no answer",
            Self::Effect => "wrong effect",
            Self::Data => "wrong data",
            Self::Status => "wrong status",
            Self::Code => "wrong code",
            Self::Header => "header",
            Self::Unjudged => "not judged",
        }
    }
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub enum Kind {
    NotImplemented,
    NoAnswer,
    /// A success where a refusal is right.
    Accepted,
    /// A refusal where a success is right.
    Refused,
    /// Another success, or another refusal.
    Status,
    Code,
    Header,
    Data,
    /// The status is right, and a fixture is no longer as it was.
    Changed,
    /// The case could not go on, for a reason that no answer shows.
    Other,
}

pub struct Symptom<'r> {
    pub case: &'r CaseResult,
    pub kind: Kind,
    /// The exchange at which the case ended.
    pub exchange: Option<&'r Exchange>,
    /// The name of that exchange's operation.
    pub operation: String,
    /// Where that exchange only reads back: the request whose effect it reads.
    pub write: Option<&'r Exchange>,
    /// The header or element that differs, or the reason where nothing does.
    pub subject: String,
    /// How it differs.
    pub fault: &'static str,
    /// The statuses and the codes that are right, where those differ.
    pub statuses: &'r [Value],
    pub codes: &'r [Value],
    /// Both, in words.
    pub expected: String,
    pub answer: String,
    /// The error code in the answer.
    pub code: Option<String>,
}

/// What a cause needs of each of its symptoms, once their exchanges are out of memory.
pub struct Sketch<'r> {
    pub case: &'r Brief,
    pub culprit: String,
    pub harm: Harm,
    pub exchanges: usize,
    pub is_effect: bool,
    pub operation: String,
    pub expected: String,
    pub answer: String,
}

impl<'r> Symptom<'r> {
    pub fn of(case: &'r CaseResult) -> Self {
        let index = case
            .decisive_index()
            .or(case.exchanges.len().checked_sub(1));
        let exchange = index.and_then(|index| case.exchanges.get(index));
        let response = exchange.and_then(|exchange| exchange.response.as_ref());
        let differences = case.mismatches.iter().map(|mismatch| &mismatch.difference);
        let first = differences.clone().next().map(Difference::simplest);
        let status = first.filter(|first| first.subject == Subject::Status);
        let code =
            (first.into_iter().chain(differences)).find(|own| own.subject == Subject::ErrorCode);
        let expected = status
            .iter()
            .chain(&code)
            .map(|own| own.expected.to_string());
        let is_nothing = |value: &Value| matches!(value, Value::Absent | Value::Nodes(0));
        let subject = match (first, &case.reason) {
            (Some(first), _) => subject_of(&first.subject),
            (None, reason) => {
                Normaliser::new(case).apply(reason.as_deref().unwrap_or("no reason is given"))
            }
        };
        Self {
            case,
            kind: kind_of(case, first, exchange),
            fault: match first {
                Some(first) if is_nothing(&first.actual) => "is missing",
                Some(first) if is_nothing(&first.expected) => "must not be there",
                _ => "is wrong",
            },
            exchange,
            operation: exchange
                .and_then(name_of)
                .unwrap_or_else(|| operation_name(&case.operation)),
            write: index.and_then(|index| write_behind(case, index)),
            subject,
            statuses: status.map_or(&[], |status| status.expected.choices()),
            codes: code.map_or(&[], |code| code.expected.choices()),
            expected: Vec::from_iter(expected).join(" "),
            code: response.and_then(|response| response.error_code()),
            answer: response
                .map(|response| response.answer())
                .or(first.map(|first| first.actual.to_string()))
                .unwrap_or_default(),
        }
    }

    pub fn sketch(self, case: &Brief) -> Sketch<'_> {
        Sketch {
            case,
            culprit: self.culprit(),
            harm: self.harm(),
            exchanges: self.case.exchanges.len(),
            is_effect: self.write.is_some(),
            operation: self.operation,
            expected: self.expected,
            answer: self.answer,
        }
    }

    pub fn harm(&self) -> Harm {
        let is_write = self.exchange.is_some_and(|exchange| !exchange.is_read());
        match self.kind {
            Kind::NotImplemented if !self.is_about_the_rule() => Harm::Missing,
            Kind::NoAnswer => Harm::NoAnswer,
            Kind::Other => Harm::Unjudged,
            Kind::Changed => Harm::Effect,
            Kind::Accepted if is_write => Harm::Effect,
            Kind::Header | Kind::Data | Kind::Accepted if self.write.is_some() => Harm::Effect,
            Kind::Data => Harm::Data,
            Kind::NotImplemented | Kind::Accepted | Kind::Refused | Kind::Status => Harm::Status,
            Kind::Code => Harm::Code,
            Kind::Header => Harm::Header,
        }
    }

    pub fn is_about_the_rule(&self) -> bool {
        self.exchange
            .is_none_or(|exchange| !matches!(exchange.role, Role::Setup | Role::Observation))
    }

    /// The name of the operation that is most likely at fault.
    pub fn culprit(&self) -> String {
        self.write
            .and_then(name_of)
            .unwrap_or_else(|| self.operation.clone())
    }

    /// What is wrong, in words that follow the culprit's name.
    pub fn complaint(&self) -> String {
        let (operation, answer) = (&self.operation, &self.answer);
        match (self.write, self.kind) {
            (None, _) => self.own_complaint(),
            (_, Kind::Header | Kind::Data) => format!("afterwards {}", self.own_complaint()),
            _ => format!(
                "afterwards {operation} answers {answer}, not {}",
                self.expected
            ),
        }
    }

    /// The same, in words that follow the name of the operation that answered.
    pub fn own_complaint(&self) -> String {
        let Self {
            subject,
            expected,
            answer,
            ..
        } = self;
        match self.kind {
            Kind::NotImplemented => format!("some requests are not implemented ({answer})"),
            Kind::NoAnswer | Kind::Other => subject.clone(),
            Kind::Accepted => format!("a request that must get {expected} is accepted"),
            Kind::Refused => format!("a valid request gets {answer}"),
            Kind::Status if self.statuses.is_empty() => {
                "the statuses of a repeated request are wrong".into()
            }
            Kind::Status => format!("{answer} comes in place of {expected}"),
            Kind::Code => format!(
                "the error code is {}, not {expected}",
                self.code.as_deref().unwrap_or("missing")
            ),
            Kind::Header | Kind::Data => format!("{subject} {}", self.fault),
            Kind::Changed => format!("a request that gets {answer} changes what it must not"),
        }
    }
}

/// Making a page or an append blob counts as an operation of its own, as an endpoint may lack just that.
pub fn name_of(exchange: &Exchange) -> Option<String> {
    let operation = exchange.request.operation()?;
    let name = operation_name(operation.id());
    let blob_type = exchange
        .request
        .headers
        .get("x-ms-blob-type")
        .filter(|_| operation == Operation::PutBlob);
    Some(match blob_type.map(String::as_str) {
        Some("PageBlob") => name + " of a page blob",
        Some("AppendBlob") => name + " of an append blob",
        _ => name,
    })
}

fn write_behind(case: &CaseResult, index: usize) -> Option<&Exchange> {
    let is_own = |exchange: &Exchange| {
        exchange
            .request
            .operation()
            .is_some_and(|own| own.id() == case.operation)
    };
    let (earlier, last) = (case.exchanges.get(..index)?, case.exchanges.get(index)?);
    let reads_back = last.is_read() && !is_own(last) && last.role != Role::Observation;
    earlier
        .iter()
        .rfind(|exchange| reads_back && is_own(exchange) && !exchange.is_read())
}

fn kind_of(case: &CaseResult, first: Option<&Difference>, exchange: Option<&Exchange>) -> Kind {
    let response = exchange.and_then(|exchange| exchange.response.as_ref());
    let is_success = response.is_some_and(|response| response.is_success());
    let Some(first) = first else {
        return match case.outcome {
            Outcome::Error => Kind::NoAnswer,
            Outcome::Unsupported => Kind::NotImplemented,
            _ if response.is_some_and(|response| response.says_not_implemented()) => {
                Kind::NotImplemented
            }
            _ => Kind::Other,
        };
    };
    let admits_success = |choice: &Value| {
        matches!(
            choice,
            Value::Status(Status::Exactly(200..300) | Status::SUCCESS)
        )
    };
    let may_succeed = first.expected.choices().iter().any(admits_success);
    match first.subject {
        Subject::Status if is_success && !may_succeed => Kind::Accepted,
        Subject::Status if may_succeed && !is_success => Kind::Refused,
        Subject::Status | Subject::Statuses => Kind::Status,
        Subject::ErrorCode => Kind::Code,
        Subject::Header(_) => Kind::Header,
        Subject::Unchanged { .. } => Kind::Changed,
        _ => Kind::Data,
    }
}

/// Without what is particular to the case: the name of a metadata header, or the way to an element.
fn subject_of(subject: &Subject) -> String {
    match subject {
        Subject::Header(name) if name.starts_with("x-ms-meta-") => "x-ms-meta-*".into(),
        Subject::Header(name) => name.clone(),
        Subject::Xml(path) => {
            let bare: String = path
                .split('[')
                .map(|part| part.rsplit(']').next().unwrap_or(part))
                .collect();
            let is_name = |part: &&str| !["*", "name()"].contains(part);
            format!("<{}>", bare.rsplit('/').find(is_name).unwrap_or_default())
        }
        Subject::Body => "the body".into(),
        other => other.to_string(),
    }
}

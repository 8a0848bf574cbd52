//! How one case went wrong, in terms that other cases can share.

use crate::protocol::operation::{Operation, operation_name};
use crate::report::model::{CaseResult, Exchange, Mismatch, Outcome, Role};
use crate::report::normalise::Normaliser;
use crate::report::store::Brief;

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
    /// The status and code that are right, where those differ.
    pub expected: String,
    pub answer: String,
}

/// What a cause needs of each of its symptoms, once their exchanges are out of memory.
pub struct Sketch<'r> {
    pub case: &'r Brief,
    pub culprit: String,
    pub harm: Harm,
    pub exchanges: usize,
    pub is_read_back: bool,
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
        let first = case.mismatches.first().map(simplest);
        let code = case
            .mismatches
            .iter()
            .skip(1)
            .find(|mismatch| mismatch.subject == "error code");
        let of_answer = first
            .iter()
            .filter(|first| ["status", "error code"].contains(&first.subject.as_str()));
        let expected: Vec<&str> = of_answer
            .chain(code)
            .map(|mismatch| mismatch.expected.as_str())
            .collect();
        let expected = expected.join(" ");
        let subject = match (&first, &case.reason) {
            (Some(first), _) => subject_of(first),
            (None, reason) => {
                Normaliser::new(case).apply(reason.as_deref().unwrap_or("no reason is given"))
            }
        };
        Self {
            case,
            kind: kind_of(case, first.as_ref(), exchange),
            fault: match &first {
                Some(first) if ["(absent)", "0 nodes"].contains(&first.actual.as_str()) => {
                    "is missing"
                }
                Some(first) if ["(absent)", "0 nodes"].contains(&first.expected.as_str()) => {
                    "must not be there"
                }
                _ => "is wrong",
            },
            exchange,
            operation: exchange
                .and_then(name_of)
                .unwrap_or_else(|| operation_name(&case.operation)),
            write: index.and_then(|index| write_behind(case, index)),
            subject,
            expected,
            answer: response
                .map(|response| response.answer())
                .or(first.map(|first| first.actual))
                .unwrap_or_default(),
        }
    }

    pub fn sketch(self, case: &Brief) -> Sketch<'_> {
        Sketch {
            case,
            culprit: self.culprit(),
            harm: self.harm(),
            exchanges: self.case.exchanges.len(),
            is_read_back: self.write.is_some(),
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
            Kind::Status if expected.is_empty() => {
                "the statuses of a repeated request are wrong".into()
            }
            Kind::Status => format!("{answer} comes in place of {expected}"),
            Kind::Code => format!(
                "the error code is {}, not {expected}",
                answer.split_once(' ').map_or("missing", |(_, code)| code)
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

/// Of an `any_of`, what differs from its nearest choice: one with the right status, if there is any.
fn simplest(mismatch: &Mismatch) -> Mismatch {
    if mismatch.subject != "any of" {
        return mismatch.clone();
    }
    let firsts = mismatch
        .expected
        .split("; or ")
        .filter_map(|choice| choice.split(" and ").next()?.split_once(": "));
    let (statuses, others): (Vec<_>, Vec<_>) =
        firsts.partition(|(subject, _)| *subject == "status");
    let statuses: Vec<&str> = statuses.into_iter().map(|(_, status)| status).collect();
    let (subject, expected) = others
        .first()
        .map_or(("status", statuses.join(" or ")), |(subject, expected)| {
            (subject, (*expected).to_owned())
        });
    let actual = mismatch
        .actual
        .split("; ")
        .find_map(|part| part.strip_prefix(subject)?.strip_prefix(": "));
    Mismatch {
        subject: subject.into(),
        expected,
        actual: actual.unwrap_or_default().into(),
        ..Mismatch::default()
    }
}

fn kind_of(case: &CaseResult, first: Option<&Mismatch>, exchange: Option<&Exchange>) -> Kind {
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
    let statuses: Vec<&str> = match first.subject.as_str() {
        "status" => first.expected.split(" or ").collect(),
        "statuses" => return Kind::Status,
        "error code" => return Kind::Code,
        subject if subject.starts_with("header ") => return Kind::Header,
        subject if subject.starts_with("unchanged ") => return Kind::Changed,
        _ => return Kind::Data,
    };
    match (
        statuses.iter().any(|status| status.starts_with('2')),
        is_success,
    ) {
        (false, true) => Kind::Accepted,
        (true, false) => Kind::Refused,
        _ => Kind::Status,
    }
}

/// Without what is particular to the case: the name of a metadata header, or the way to an element.
fn subject_of(mismatch: &Mismatch) -> String {
    let subject = mismatch.subject.as_str();
    match subject.split_once(' ') {
        Some(("header", name)) if name.starts_with("x-ms-meta-") => "x-ms-meta-*".into(),
        Some(("header", name)) => name.into(),
        Some(("xml", path)) => {
            let bare: String = path
                .split('[')
                .map(|part| part.rsplit(']').next().unwrap_or(part))
                .collect();
            let is_name = |part: &&str| !["*", "name()"].contains(part);
            format!("<{}>", bare.rsplit('/').find(is_name).unwrap_or_default())
        }
        _ if subject == "body" => "the body".into(),
        _ => subject.into(),
    }
}

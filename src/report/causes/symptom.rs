//! How one case went wrong, in terms that other cases can share.

use super::inputs::{condition_family, general, name_of, suspects};
use super::severity::Severity;
use crate::check::{Difference, Subject, Value};
use crate::protocol::operation::{Operation, operation_name};
use crate::report::model::{CaseResult, ExampleFault, Exchange, Mismatch, Outcome, Role};
use crate::report::normalise::Normaliser;
use crate::suite::case::input::Input;
use crate::suite::expect::Status;
use crate::suite::expect::parts::PartIds;

/// Unrelated faults give these.
const VAGUE_CODES: [&str; 6] = [
    "AuthorizationFailure",
    "InternalError",
    "InvalidHeaderValue",
    "InvalidInput",
    "InvalidOperation",
    "InvalidQueryParameterValue",
];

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
    Header(Flaw),
    /// The body, or an element of it.
    Content(Flaw),
    /// A fixture is no longer as it was.
    Changed,
    /// The case could not go on, for a reason that no answer shows.
    Other,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub enum Flaw {
    Missing,
    Extra,
    Order,
    Wrong,
}

pub struct Symptom<'r> {
    pub case: &'r CaseResult,
    pub kind: Kind,
    pub mismatch: Option<&'r Mismatch>,
    /// Of the exchange that shows it.
    pub index: Option<usize>,
    pub exchange: Option<&'r Exchange>,
    /// The name of that exchange's operation.
    pub operation: String,
    /// Where that exchange only reads back: the request whose effect it reads.
    pub write: Option<&'r Exchange>,
    /// The header, element or fact that differs, or the reason where nothing does.
    pub subject: String,
    /// The statuses and the codes that are right, where those differ.
    pub statuses: &'r [Value],
    pub codes: &'r [Value],
    /// Both, in words.
    pub expected: String,
    pub answer: String,
    /// The error code in the answer.
    pub code: Option<String>,
}

impl<'r> Symptom<'r> {
    /// The case's worst, and the first of those.
    pub fn of(case: &'r CaseResult) -> Self {
        let mut all: Vec<Self> = Vec::new();
        for mismatch in case.all_mismatches() {
            let symptom = Self::new(case, Some(mismatch));
            if !all.iter().any(|earlier| symptom.follows_from(earlier)) {
                all.push(symptom);
            }
        }
        let last = case.exchanges.last();
        if !all.is_empty() && last.is_some_and(|last| last.response.is_none()) {
            all.push(Self::new(case, None));
        }
        let worst = all.into_iter().min_by_key(Severity::of);
        worst.unwrap_or_else(|| Self::new(case, None))
    }

    fn new(case: &'r CaseResult, mismatch: Option<&'r Mismatch>) -> Self {
        let last = case.exchanges.len().checked_sub(1);
        let named = mismatch.and_then(|own| own.exchange);
        let index = named.filter(|index| Some(*index) <= last).or(last);
        let exchange = index.and_then(|index| case.exchanges.get(index));
        let response = exchange.and_then(|exchange| exchange.response.as_ref());
        let difference = mismatch.map(|own| own.difference.simplest());
        let status = difference.filter(|own| *own.subject.within_part() == Subject::Status);
        let beside = (case.all_mismatches())
            .filter(|other| status.is_some() && other.exchange == named)
            .map(|other| &other.difference);
        let code = (difference.into_iter().chain(beside))
            .find(|own| *own.subject.within_part() == Subject::ErrorCode);
        let expected = status
            .iter()
            .chain(&code)
            .map(|own| own.expected.to_string());
        let in_part = difference.filter(|own| matches!(own.subject, Subject::InPart(..)));
        let kind = kind_of(case, difference, exchange);
        let mut symptom = Self {
            case,
            kind,
            mismatch,
            index,
            exchange,
            operation: (exchange.and_then(name_of))
                .unwrap_or_else(|| operation_name(&case.operation)),
            write: None,
            subject: match (difference, &case.reason) {
                (Some(difference), _) => subject_of(difference.subject.within_part()),
                (None, reason) => Normaliser::new(case).apply(reason.as_deref().unwrap_or("")),
            },
            statuses: status.map_or(&[], |status| status.expected.choices()),
            codes: code.map_or(&[], |code| code.expected.choices()),
            expected: Vec::from_iter(expected).join(" "),
            code: response.and_then(|response| response.error_code()),
            answer: match response.filter(|_| in_part.is_none()) {
                Some(response) => response.answer(),
                None => status.map_or(String::new(), |own| own.actual.to_string()),
            },
        };
        symptom.write = index
            .filter(|_| symptom.reads_back())
            .and_then(|index| write_behind(case, index));
        symptom
    }

    pub fn difference(&self) -> Option<&'r Difference> {
        Some(self.mismatch?.difference.simplest())
    }

    pub fn status(&self) -> Option<u16> {
        Some(self.exchange?.response.as_ref()?.status)
    }

    pub fn sent_operation(&self) -> Option<Operation> {
        self.exchange?.request.operation()
    }

    pub fn expects(&self, status: u16) -> bool {
        (self.statuses).contains(&Value::Status(Status::Exactly(status)))
    }

    /// Also where a whole class of statuses is right.
    pub fn admits(&self, status: u16) -> bool {
        (self.statuses.iter()).any(|own| matches!(own, Value::Status(own) if own.admits(status)))
    }

    /// Whether the code that came, or else the one that should have, names a particular fault.
    pub fn has_telling_code(&self) -> bool {
        let wanted = self.codes.first().map(Value::to_string);
        (self.code.clone().or(wanted)).is_some_and(|code| !VAGUE_CODES.contains(&code.as_str()))
    }

    /// The header of a condition that is not met, and makes no difference.
    pub fn ignored_condition(&self) -> Option<String> {
        let is_unmet = self.kind == Kind::Accepted && (self.expects(412) || self.expects(304));
        match &Vec::from_iter(suspects(self.exchange.filter(|_| is_unmet)?))[..] {
            [Input::Header(name)] => condition_family(name).map(|_| name.clone()),
            _ => None,
        }
    }

    pub fn has_lost_its_lease(&self) -> bool {
        let is_about_it = |code: &str| code.starts_with("LeaseNotPresent") || code == "LeaseLost";
        self.kind == Kind::Refused && self.code.as_deref().is_some_and(is_about_it)
    }

    pub fn is_read(&self) -> bool {
        self.exchange.is_some_and(Exchange::is_read)
    }

    /// Whether it tells what is stored. A read that is refused for another reason is at fault itself.
    fn reads_back(&self) -> bool {
        // A 404 may also be how a credential is refused.
        let is_by_owner = self.exchange.is_some_and(|own| own.request.auth.is_none());
        let tells_state = match self.kind {
            Kind::Header(_) | Kind::Content(_) => self.status().is_some_and(|own| own / 100 == 2),
            _ if self.has_lost_its_lease() => true,
            Kind::Refused => is_by_owner && self.status() == Some(404),
            Kind::Accepted => is_by_owner && self.expects(404),
            _ => false,
        };
        let is_aside = |own: &Exchange| own.role != Role::Observation && !self.case.is_own(own);
        tells_state && self.is_read() && self.exchange.is_some_and(is_aside)
    }

    /// A wrong status brings another code, and a write that is accepted does what it asks.
    fn follows_from(&self, earlier: &Self) -> bool {
        if self.kind == Kind::Code && self.index == earlier.index && !earlier.statuses.is_empty() {
            return true;
        }
        earlier.kind == Kind::Accepted && !earlier.is_read() && !self.is_unasked_for(earlier)
    }

    /// The content of a blob has changed, by an operation that never does that.
    fn is_unasked_for(&self, write: &Self) -> bool {
        let is_content = match self.difference().map(|own| &own.subject) {
            Some(Subject::Unchanged { fact, .. }) => fact == "bytes" || fact == "status",
            Some(Subject::Body) => self.sent_operation() == Some(Operation::GetBlob),
            _ => false,
        };
        is_content && write.sent_operation().is_some_and(Operation::keeps_content)
    }

    /// A set-up request that goes wrong says nothing of the case's rule.
    pub fn is_about_the_rule(&self) -> bool {
        self.exchange
            .is_none_or(|exchange| !matches!(exchange.role, Role::Setup | Role::Observation))
    }
}

impl CaseResult {
    /// The difference that does the most harm.
    pub fn worst_mismatch(&self) -> Option<&Mismatch> {
        self.mismatches.first()?;
        Symptom::of(self).mismatch
    }

    /// The index of the exchange that shows it, or at which the case ended without passing.
    pub fn decisive_index(&self) -> Option<usize> {
        self.first_index()?;
        Symptom::of(self).index
    }

    pub fn decisive_exchange(&self) -> Option<&Exchange> {
        self.exchanges.get(self.decisive_index()?)
    }

    /// For the result of an operation's example. None where it works but for a detail, or another operation is at fault.
    pub fn fault_as_example(&self) -> Option<ExampleFault> {
        if matches!(self.outcome, Outcome::Skipped | Outcome::Error) {
            return None;
        }
        let symptom = Symptom::of(self);
        let was_sent = self.exchanges.iter().any(|own| self.is_own(own));
        match symptom.kind {
            Kind::Refused | Kind::NotImplemented if self.is_own(symptom.exchange?) => {
                Some(ExampleFault::Refused(symptom.answer))
            }
            // As when a block that was not staged cannot be committed.
            Kind::Refused if !symptom.is_read() => {
                let is_understood = symptom.has_telling_code() && symptom.status() != Some(405);
                (is_understood && was_sent).then_some(ExampleFault::Wrong)
            }
            _ => (Severity::of(&symptom) == Severity::Data && was_sent)
                .then_some(ExampleFault::Wrong),
        }
    }
}

/// The case's own write to what is read, or else another step's, or else its own write to anything.
fn write_behind(case: &CaseResult, index: usize) -> Option<&Exchange> {
    let target = |exchange: &Exchange| exchange.request.path.split('?').next().map(str::to_owned);
    let read = target(case.exchanges.get(index)?);
    let writes = (case.exchanges.get(..index)?.iter()).filter(|exchange| !exchange.is_read());
    let closeness = |write: &Exchange| {
        let is_own = case.is_own(write);
        let is_there = target(write) == read;
        (is_own || (is_there && write.role != Role::Setup)).then_some((is_there, is_own))
    };
    let close = writes.filter_map(|write| Some((closeness(write)?, write)));
    Some(close.max_by_key(|(closeness, _)| *closeness)?.1)
}

fn kind_of(
    case: &CaseResult,
    difference: Option<&Difference>,
    exchange: Option<&Exchange>,
) -> Kind {
    let response = exchange.and_then(|exchange| exchange.response.as_ref());
    let Some(difference) = difference else {
        return match (case.outcome, response) {
            (Outcome::Unsupported, _) => Kind::NotImplemented,
            (_, Some(response)) if response.says_not_implemented() => Kind::NotImplemented,
            (_, None) if exchange.is_some() => Kind::NoAnswer,
            _ => Kind::Other,
        };
    };
    let (expected, actual) = (&difference.expected, &difference.actual);
    let is_success = match (&difference.subject, actual) {
        (Subject::InPart(..), Value::Text(status)) => status.starts_with('2'),
        _ => response.is_some_and(|response| response.is_success()),
    };
    let may_succeed = expected.choices().iter().any(Value::is_success);
    match difference.subject.within_part() {
        Subject::Status if is_success && !may_succeed => Kind::Accepted,
        Subject::Status if may_succeed && !is_success => Kind::Refused,
        Subject::Statuses if successes(actual) > successes(expected) => Kind::Accepted,
        Subject::Statuses if successes(actual) < successes(expected) => Kind::Refused,
        Subject::Status | Subject::Statuses => Kind::Status,
        // A batch is refused as a whole in one part with no id.
        Subject::Parts if *expected == Value::List(vec![Value::Parts(PartIds::Unnamed)]) => {
            Kind::Accepted
        }
        Subject::ErrorCode => Kind::Code,
        Subject::Header(_) | Subject::Spelling(_) => Kind::Header(flaw_of(expected, actual)),
        Subject::Unchanged { .. } => Kind::Changed,
        _ => Kind::Content(flaw_of(expected, actual)),
    }
}

fn successes(tally: &Value) -> u32 {
    let Value::Tally(counts) = tally else {
        return 0;
    };
    let is_success = |status: &Status| Value::Status(*status).is_success();
    let counts = counts.iter().filter(|(status, _)| is_success(status));
    counts.fold(0, |sum, (_, count)| sum.saturating_add(*count))
}

fn flaw_of(expected: &Value, actual: &Value) -> Flaw {
    let is_nothing = |value: &Value| match value {
        Value::List(values) => values.is_empty(),
        value => matches!(value, Value::Absent | Value::Empty | Value::Nodes(0)),
    };
    let lacks = |some: &[Value], all: &[Value]| all.iter().any(|value| !some.contains(value));
    match (expected, actual) {
        _ if is_nothing(actual) && (*expected != Value::Absent) => Flaw::Missing,
        _ if is_nothing(expected) => Flaw::Extra,
        (Value::List(wanted), Value::List(got)) => match (lacks(got, wanted), lacks(wanted, got)) {
            (false, false) if wanted.len() == got.len() => Flaw::Order,
            _ => Flaw::Wrong,
        },
        _ => Flaw::Wrong,
    }
}

/// Without what is particular to the case: the name of a metadata header, or the way to an element.
fn subject_of(subject: &Subject) -> String {
    match subject {
        Subject::Header(name) | Subject::Unchanged { fact: name, .. } => general(name).into(),
        Subject::Spelling(_) => "case of metadata names".into(),
        Subject::Xml(path) => {
            let bare: String = (path.split('['))
                .map(|part| part.rsplit(']').next().unwrap_or(part))
                .collect();
            let mut names = bare
                .split('/')
                .filter(|part| !["*", "name()"].contains(part));
            // These say little, or are the user's own.
            let is_inside = |name: &str| ["Metadata", "PageList", "Block", "Tag"].contains(&name);
            let outer = (names.clone().find(|name| is_inside(name)))
                .filter(|_| !path.ends_with("NextMarker"));
            format!("<{}>", outer.or(names.next_back()).unwrap_or_default())
        }
        Subject::Body => "body".into(),
        Subject::Parts => "parts".into(),
        other => other.to_string(),
    }
}

//! Looks for one recorded test that shows all that a case demands.

use std::sync::LazyLock;

use super::situation::Facts;
use super::traffic::{self, Fault};
use crate::report::model::{CaseResult, RecordedResponse, Role};
use crate::selftest::message::family;
use crate::selftest::recorded::{RECORDED, Recorded};
use crate::selftest::run::SUITE;
use crate::suite::case::step::{Action, Mode};
use crate::suite::case::{Case, OPT_IN_TAGS};
use crate::suite::expect::Expect;
use crate::suite::expect::matcher::Matcher;

/// Each recorded test, as its exchanges with their facts.
static TESTS: LazyLock<Vec<Vec<(&Recorded, Facts)>>> = LazyLock::new(|| {
    let tests = RECORDED.chunk_by(|a, b| a.test() == b.test());
    tests.map(|rows| traffic::of_test(rows, None)).collect()
});

/// `result` is the case's on the built-in endpoint.
pub fn is_recorded(case: &Case, result: &CaseResult) -> bool {
    demands(case, result).is_some_and(|demands| {
        TESTS.iter().any(|test| {
            let mut starts = (1..=test.len()).map(|end| &test[..end]);
            demands
                .iter()
                .all(|demand| starts.any(|rows| demand.is_shown_by(rows)))
        })
    })
}

/// One request that a case judges.
struct Demand<'c> {
    operation: &'static str,
    expect: &'c Expect,
    /// The built-in endpoint's, which meets `expect`.
    answer: &'c RecordedResponse,
    fault: Fault,
    /// The writes that led up to a success, each as its operation and its facts.
    history: Vec<(&'static str, Facts)>,
}

pub fn admits(expect: &Expect, status: u16, code: Option<&str>) -> bool {
    (expect.status.is_empty() || expect.status.iter().any(|own| own.admits(status)))
        && (expect.error_code.is_empty()
            || expect
                .error_code
                .iter()
                .any(|own| Some(own.as_str()) == code))
        && expect
            .any_of
            .iter()
            .all(|group| group.iter().any(|choice| admits(choice, status, code)))
}

impl Demand<'_> {
    /// By the last of these exchanges.
    fn is_shown_by(&self, rows: &[(&Recorded, Facts)]) -> bool {
        let Some(((row, facts), earlier)) = rows.split_last() else {
            return false;
        };
        let happened = |(operation, needed): &(&str, Facts)| {
            earlier.iter().any(|(row, facts)| {
                row.operation == *operation && row.status < 300 && needed.is_subset(facts)
            })
        };
        row.operation == self.operation
            && row.status / 100 == self.answer.status / 100
            && admits(self.expect, row.status, row.error_code.as_deref())
            && self.has_same_reason(row)
            && self.fault.is_in(facts)
            && self.has_same_parts(row)
            && self.history.iter().all(happened)
    }

    /// A case that takes any refusal is not shown by one whose code tells of another fault.
    fn has_same_reason(&self, row: &Recorded) -> bool {
        let own = self.answer.headers.get("x-ms-error-code");
        let code = row.error_code.as_ref();
        code.is_none_or(|code| own == Some(code) || self.expect.asks_for_code(code))
    }

    /// The recorded answer has each header and element that the case asks for, and none that it rules out.
    fn has_same_parts(&self, row: &Recorded) -> bool {
        let headers = self.expect.headers.iter().all(|(name, matcher)| {
            let name = name.as_str();
            let recorded = row
                .response_headers
                .iter()
                .find(|(own, _)| family(own) == family(name));
            let is_state = name.ends_with("-state")
                || name.ends_with("-status")
                || name.ends_with("-encrypted");
            match (matcher, self.answer.headers.get(name), recorded) {
                (Matcher::Value { optional: true, .. }, ..) | (_, None, None) => true,
                (_, Some(own), Some((_, recorded))) => {
                    !is_state || own == recorded || name == "x-ms-copy-status"
                }
                _ => false,
            }
        });
        let own_body = self.answer.body.as_ref().map_or("", |body| &body.excerpt);
        let elements = self.expect.xml.iter().all(|(path, _)| {
            let names = path
                .text
                .split('/')
                .map(|part| part.split('[').next().unwrap_or_default());
            let mut names = names
                .take_while(|name| *name != "Metadata")
                .filter(|name| name.starts_with(char::is_uppercase));
            let recorded = row.response_body.as_deref();
            recorded.is_some_and(|body| {
                names.all(|name| {
                    body.contains(&format!("<{name}")) == own_body.contains(&format!("<{name}"))
                })
            })
        });
        headers && elements
    }
}

fn has_own_fixtures(case: &Case) -> bool {
    let example = Case::of_example(&SUITE.specs[&case.operation]);
    example
        .is_none_or(|example| format!("{:?}", example.fixtures) != format!("{:?}", case.fixtures))
}

/// None for a case whose reason no recording could be seen to share: a race, a count, a wait or a kind of account.
fn demands<'c>(case: &'c Case, result: &'c CaseResult) -> Option<Vec<Demand<'c>>> {
    if OPT_IN_TAGS.iter().any(|tag| case.has_tag(tag)) || traffic::has_unseen_setting(case) {
        return None;
    }
    let traffic = traffic::of_case(result, None)?;
    let mut judged = traffic
        .iter()
        .enumerate()
        .filter(|(_, (exchange, _))| exchange.role == Role::Step);
    let mut demands = Vec::new();
    for step in &case.steps {
        let request = match &step.action {
            Action::Request(request) if matches!(request.mode, Mode::Repeat(_)) => return None,
            Action::Request(request) if !request.is_setup => request,
            Action::Request(_) => continue,
            Action::Wait(time) if time.as_millis() < 1100 => continue,
            _ => return None,
        };
        let (position, (exchange, facts)) = judged.next().filter(|_| step.when.is_empty())?;
        let answer = exchange.response.as_ref()?;
        let later = traffic[position..]
            .iter()
            .find(|(exchange, _)| exchange.role == Role::Control);
        let control = later.filter(|(control, _)| {
            request.control.is_some()
                && control
                    .response
                    .as_ref()
                    .is_some_and(RecordedResponse::is_success)
        });
        let fault = match control {
            None => Fault::whole(facts),
            Some((_, other)) => Fault::between(facts, other)?,
        };
        let (operation, expect) = (exchange.request.operation()?.id(), &request.call.expect);
        let mut history = Vec::new();
        if answer.is_success() {
            // Values that a success reads back follow from the case's own data, which no recording has.
            let reads_back = !expect.body.is_empty()
                || !expect.xml.is_empty()
                || !expect
                    .any_of
                    .iter()
                    .flatten()
                    .all(|choice| choice.body.is_empty() && choice.xml.is_empty());
            let is_write = !exchange.is_read();
            let is_about_effect =
                is_write && (has_own_fixtures(case) || !request.call.unchanged.is_empty());
            if reads_back || is_about_effect || operation != case.operation {
                return None;
            }
            // The first exchange makes the case's container.
            for (earlier, facts) in &traffic[1..position] {
                if !earlier.is_read() && earlier.response.as_ref()?.is_success() {
                    history.push((earlier.request.operation()?.id(), facts.clone()));
                }
            }
        }
        demands.push(Demand {
            operation,
            expect,
            answer,
            fault,
            history,
        });
    }
    judged.next().is_none().then_some(demands)
}

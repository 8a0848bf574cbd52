//! Decides what an answer that differs means for its case.

use super::purpose::Purpose;
use super::record::shorten;
use super::transcript::Transcript;
use crate::check::{Difference, Subject, Value};
use crate::endpoint::Target;
use crate::endpoint::auth::redact::Redactor;
use crate::endpoint::transport::outgoing::Outgoing;
use crate::endpoint::transport::response::Response;
use crate::protocol::operation::Operation;
use crate::report::model::{Mismatch, Outcome, Role};
use crate::runner::halt::{Halt, Transient, Way};
use crate::suite::case::Case;
use crate::suite::case::needs::Capability;
use crate::suite::expect::Expect;

const MAX_MISMATCH_TEXT: usize = 1200;

pub struct Judge<'j> {
    pub case: &'j Case,
    pub target: &'j Target,
    pub transcript: &'j Transcript<'j>,
}

impl Judge<'_> {
    /// Whether the answer ends the case, whatever was expected of it.
    pub fn says_unavailable(&self, response: &Response, expect: &Expect) -> bool {
        self.unavailable(None, response, expect).is_some()
    }

    /// An answer that says nothing about the rule: the endpoint lacks, forbids or has no time for what was asked.
    fn unavailable(
        &self,
        request: Option<(&Outgoing, bool)>,
        response: &Response,
        expect: &Expect,
    ) -> Option<Halt> {
        if response.status == 202
            && !expect
                .parts
                .iter()
                .any(|(_, part)| part.asks_for_status(503))
            && let Some(answer) = response.overloaded_part()
        {
            return Some(Halt::overloaded(self.target.printable(&answer)));
        }
        if response.status < 400 {
            return None;
        }
        let code = response.error_code().unwrap_or_default();
        if expect.asks_for_code(&code) {
            return None;
        }
        if code == "PublicAccessNotPermitted" && self.case.needs.has(Capability::PublicAccess) {
            return Some(Halt::skipped(
                "needs public access, which the account forbids",
            ));
        }
        if response.has_timed_out() {
            return Some(Halt::overloaded(self.target.printable(&response.answer())));
        }
        if code == "AuthorizationPermissionMismatch"
            && let Some((request, _)) = request
            && let Some(lack) = self
                .target
                .credentials
                .shortfall(request.grant.as_ref(), request.operation())
        {
            return Some(Halt::skipped(format!("needs {lack}")));
        }
        if !response.says_not_implemented() || expect.asks_for_status(501) {
            return None;
        }
        let answer = self.target.printable(&response.answer());
        let operation = request
            .and_then(|(request, _)| request.operation())
            .map_or("a request", Operation::id);
        let is_under_test = request.is_some_and(|(_, is_under_test)| is_under_test)
            || operation == self.case.operation
            || request.is_some_and(|(request, _)| self.makes_own_blob_type(request));
        Some(match is_under_test {
            true => Halt::new(
                Outcome::Unsupported,
                format!("the endpoint does not implement this ({answer})"),
            ),
            false => Halt::blocked(format!(
                "the endpoint does not implement {operation} as the case uses it ({answer})"
            )),
        })
    }

    /// An endpoint with no page blobs has no Put Page either, though no case gets as far as asking.
    fn makes_own_blob_type(&self, request: &Outgoing) -> bool {
        let own = Operation::with_id(&self.case.operation).and_then(Operation::blob_type);
        own.is_some_and(|own| {
            request
                .headers
                .get("x-ms-blob-type")
                .is_some_and(|sent| sent == own)
        })
    }

    /// Records an exchange, and says what it means if it differs.
    pub fn settle(
        &self,
        request: &Outgoing,
        response: &Response,
        purpose: Purpose,
        differences: Vec<Difference>,
        times: Option<u32>,
    ) -> Result<(), Halt> {
        let is_under_test = purpose.is_example || (purpose.is_judged && !self.case.names_operation);
        let unavailable =
            self.unavailable(Some((request, is_under_test)), response, purpose.expect);
        let exchange = self.transcript.record(
            request,
            Some(response),
            purpose,
            times,
            unavailable.is_some() || !differences.is_empty(),
        );
        if let Some(halt) = unavailable {
            return Err(halt);
        }
        let way = way_after(request, response, &differences);
        self.require_none(differences, purpose, exchange)
            .map_err(|halt| Halt {
                way: if purpose.is_judged { way } else { Way::Closed },
                transient: (response.status >= 500)
                    .then(|| Transient::new(self.target.printable(&response.answer()))),
                ..halt
            })
    }

    pub fn require_none(
        &self,
        differences: Vec<Difference>,
        purpose: Purpose,
        exchange: Option<usize>,
    ) -> Result<(), Halt> {
        match differences.is_empty() {
            true => Ok(()),
            false => Err(self.halt(differences, purpose, exchange)),
        }
    }

    pub fn halt(
        &self,
        differences: Vec<Difference>,
        purpose: Purpose,
        exchange: Option<usize>,
    ) -> Halt {
        let mismatch = |mut difference: Difference| {
            redact(&mut difference, &self.target.redactor);
            Mismatch {
                difference,
                location: purpose.location.clone(),
                effect_of: purpose.effect_of.cloned(),
                exchange,
            }
        };
        let halt = match purpose.role {
            _ if purpose.is_judged => Halt {
                reason: None,
                ..Halt::new(Outcome::Fail, "")
            },
            Role::Control | Role::Effect => {
                Halt::blocked("the control, which corrects the step's fault, did not work")
            }
            Role::Observation => {
                Halt::blocked("a fixture could not be read, to see whether it changed")
            }
            Role::Setup | Role::Step => Halt::blocked("the set-up did not work"),
        };
        Halt {
            mismatches: differences.into_iter().map(mismatch).collect(),
            ..halt
        }
    }
}

pub fn way_after(request: &Outgoing, response: &Response, differences: &[Difference]) -> Way {
    let is_other_outcome = |difference: &Difference| {
        let own = difference.simplest();
        let is_other = |choice: &Value| choice.is_success() != response.is_success();
        own.subject == Subject::Status && own.expected.choices().iter().any(is_other)
    };
    let is_other_batch = |difference: &Difference| match &difference.subject {
        Subject::InPart(_, subject) => **subject == Subject::Status,
        subject => *subject == Subject::Parts,
    };
    if response.status >= 500 || differences.iter().any(is_other_batch) {
        Way::Closed
    } else if request.method.is_safe() || !differences.iter().any(is_other_outcome) {
        Way::Open
    } else if response.is_success() {
        Way::ReadsOnly
    } else {
        Way::Closed
    }
}

/// Leaves no secret in it, and nothing large.
fn redact(difference: &mut Difference, redactor: &Redactor) {
    let name = difference.subject.name_mut().map_or("", |name| {
        *name = shorten(redactor.header_name(name), MAX_MISMATCH_TEXT);
        name
    });
    for value in [&mut difference.expected, &mut difference.actual] {
        // Its words quote all the text in it, so a secret shows in them wherever it is.
        let words = value.stored();
        let safe = shorten(redactor.header(name, &words), MAX_MISMATCH_TEXT);
        if safe != words {
            *value = Value::Text(safe);
        }
    }
    if let Some(nearest) = &mut difference.nearest {
        redact(nearest, redactor);
    }
}

//! Sends an operation's example, once a run, to see whether the endpoint has the operation at all.

use std::collections::HashMap;
use std::sync::{Arc, Mutex};

use tokio::sync::OnceCell;

use super::halt::Halt;
use super::schedule::slot::Slot;
use super::sending::guard;
use super::{Runner, blank_result, lock};
use crate::protocol::operation::Operation;
use crate::protocol::version::ApiVersion;
use crate::report::model::{CaseResult, ExampleFault, Outcome};
use crate::suite::case::{ACCOUNT_SETTINGS, Case};

/// What a probe has for an id. No case can have it.
pub const ID: &str = "example";

#[derive(Clone, Default)]
struct Finding {
    /// Set where the endpoint says that it does not implement the operation.
    unsupported: Option<String>,
    fault: Option<ExampleFault>,
}

/// By operation, version and whether the example may change the account.
type Findings = HashMap<(String, ApiVersion, bool), Arc<OnceCell<Finding>>>;

#[derive(Default)]
pub struct Probes(Mutex<Findings>);

impl Probes {
    /// Adds what the example shows to the result of a case that did not pass.
    /// That can change its outcome, so where the run stops first, the case is unfinished.
    pub async fn explain(&self, runner: &Runner, result: &mut CaseResult) -> Result<(), Halt> {
        let own = self.finding(runner, &result.operation, result).await?;
        result.example_fault = own.fault;
        // An endpoint may refuse a faulty request before it notices that it lacks the operation.
        if own.unsupported.is_some() && result.outcome != Outcome::Unsupported {
            let verdict = result.exchanges_to_verdict().len();
            result.exchanges.truncate(verdict);
            (result.mismatches, result.later_mismatches) = (Vec::new(), Vec::new());
            (result.outcome, result.reason) = (Outcome::Unsupported, own.unsupported);
        } else if let Some(reader) = other_reader(result) {
            result.reader_fault = self.finding(runner, reader.id(), result).await?.fault;
        }
        Ok(())
    }

    async fn finding(
        &self,
        runner: &Runner,
        operation: &str,
        result: &CaseResult,
    ) -> Result<Finding, Halt> {
        let may_set = result.tags.iter().any(|tag| tag == ACCOUNT_SETTINGS);
        let key = (operation.to_owned(), result.api_version, may_set);
        let cell = lock(&self.0).entry(key).or_default().clone();
        let find = async || {
            let finding = probe(runner, operation, result.api_version, may_set).await;
            runner.stopper.check().map(|()| finding.unwrap_or_default())
        };
        cell.get_or_try_init(find).await.cloned()
    }
}

/// The operation of a read that differs, unless that is the case's own.
fn other_reader(result: &CaseResult) -> Option<Operation> {
    let read = result.decisive_exchange().filter(|own| own.is_read())?;
    (read.request.operation()).filter(|reader| reader.id() != result.operation)
}

/// None where the example works, or cannot be tried.
async fn probe(
    runner: &Runner,
    operation: &str,
    version: ApiVersion,
    may_set: bool,
) -> Option<Finding> {
    let mut example = Case::of_example(runner.specs.get(operation)?)?;
    example.id = ID.into();
    if guard::changes_settings(&example) {
        example
            .tags
            .push(may_set.then(|| ACCOUNT_SETTINGS.to_owned())?);
    }
    if runner
        .target
        .capabilities
        .reason_to_skip(&example.needs, version)
        .is_some()
    {
        return None;
    }
    let mut result = blank_result(&example, version);
    let halt = runner
        .attempts(&example, &Slot::new(runner, None), &mut result)
        .await
        .err()?;
    runner.note_ending(halt, &mut result);
    let fault = result.fault_as_example()?;
    Some(Finding {
        unsupported: result
            .reason
            .filter(|_| result.outcome == Outcome::Unsupported),
        fault: Some(fault),
    })
}

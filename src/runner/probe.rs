//! Sends an operation's example, once a run, to see whether the endpoint has the operation at all.

use std::collections::HashMap;
use std::sync::{Arc, Mutex};

use tokio::sync::OnceCell;

use super::halt::Halt;
use super::schedule::slot::Slot;
use super::sending::guard;
use super::{Runner, blank_result, lock};
use crate::protocol::version::ApiVersion;
use crate::report::model::{CaseResult, ExampleFault, Exchange, Outcome};
use crate::suite::case::{ACCOUNT_SETTINGS, Case};

/// What a probe has for an id. No case can have it.
pub const ID: &str = "example";

#[derive(Default)]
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
        let may_set = result.tags.iter().any(|tag| tag == ACCOUNT_SETTINGS);
        let key = (result.operation.clone(), result.api_version, may_set);
        let cell = lock(&self.0).entry(key).or_default().clone();
        let find = async || {
            let finding = probe(runner, &result.operation, result.api_version, may_set).await;
            runner.stopper.check().map(|()| finding.unwrap_or_default())
        };
        let finding = cell.get_or_try_init(find).await?;
        result.example_fault.clone_from(&finding.fault);
        // An endpoint may refuse a faulty request before it notices that it lacks the operation.
        if finding.unsupported.is_some() && result.outcome != Outcome::Unsupported {
            (result.outcome, result.mismatches) = (Outcome::Unsupported, Vec::new());
            result.reason.clone_from(&finding.unsupported);
        }
        Ok(())
    }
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
    let last = result.exchanges.last()?;
    let is_own = |exchange: &Exchange| {
        exchange
            .request
            .operation()
            .is_some_and(|own| own.id() == operation)
    };
    let response = last.response.as_ref()?;
    let fault = match halt.outcome {
        Outcome::Skipped | Outcome::Error => return None,
        _ if is_own(last) && !response.is_success() => {
            ExampleFault::Refused(runner.target.printable(&response.answer()))
        }
        Outcome::Fail => ExampleFault::Wrong,
        // Its own fixture is made with it.
        _ if result.exchanges.iter().any(is_own) => ExampleFault::Wrong,
        // What it needs first does not work, which says nothing of the operation.
        _ => return None,
    };
    Some(Finding {
        unsupported: halt.reason.filter(|_| halt.outcome == Outcome::Unsupported),
        fault: Some(fault),
    })
}

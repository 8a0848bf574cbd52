//! Runs cases against a target: scheduling, attempts and clean-up.

mod account_settings;
mod attempts;
mod fixtures;
mod halt;
mod presence;
mod probe;
pub mod schedule;
pub mod sending;
mod session;
mod steps;
pub mod stop;

use std::collections::{HashMap, HashSet};
use std::sync::{Arc, Mutex, MutexGuard, OnceLock, PoisonError};
use std::time::{Duration, Instant};

use futures_util::{StreamExt, stream};
use tokio::sync::{OnceCell, RwLock, Semaphore, SemaphorePermit};

use self::attempts::holds_settings;
use self::halt::Halt;
use self::presence::Presence;
use self::probe::Probes;
use self::schedule::plan;
use self::schedule::slot::Slot;
use self::session::record;
use self::stop::{Stop, Stopper};
use crate::endpoint::Target;
use crate::endpoint::preflight::capabilities::SoftDelete;
use crate::endpoint::service_properties::ClockHook;
use crate::endpoint::service_properties::change::Values;
use crate::protocol::operation::Operation;
use crate::protocol::version::ApiVersion;
use crate::report::model::{CaseResult, ChangedSettings, Outcome};
use crate::suite::case::needs::Capability;
use crate::suite::case::{ACCOUNT_SETTINGS, Case};
use crate::suite::spec::Specs;
use crate::support::secret::masked_in_data;

pub const DEFAULT_JOBS: u16 = 32;
/// How long a stopping run tries to remove each container.
const CLEANUP_GRACE: Duration = Duration::from_secs(10);

/// A case that waits gives up its place among the jobs, but not its memory.
const MAX_WAITING: usize = 256;

pub struct Options {
    pub jobs: u16,
    pub allow_outside_writes: bool,
    /// The user named no version, so a case that is newer than the default runs at its own.
    pub uses_own_versions: bool,
    /// For an endpoint whose clock can be moved, so that waits take no time.
    pub advance_clock: Option<Box<ClockHook>>,
}

impl Default for Options {
    fn default() -> Self {
        Self {
            jobs: DEFAULT_JOBS,
            allow_outside_writes: false,
            uses_own_versions: false,
            advance_clock: None,
        }
    }
}

pub struct Runner {
    pub target: Target,
    specs: Arc<Specs>,
    options: Options,
    slots: Semaphore,
    /// Shared by the cases in flight, unless one changes the account.
    account: RwLock<()>,
    pub stopper: Stopper,
    probes: Probes,
    /// Whether the endpoint refuses each version that some case has for its own.
    refusals: Mutex<HashMap<ApiVersion, Arc<OnceCell<bool>>>>,
    unanswered: Mutex<HashMap<String, Instant>>,
    /// The operations for which the endpoint stayed busy while it answered others.
    always_busy: Mutex<HashSet<Option<Operation>>>,
    leftovers: Mutex<Vec<String>>,
    changed_settings: Mutex<Vec<ChangedSettings>>,
    presence: OnceLock<Presence>,
}

impl Runner {
    pub fn new(target: Target, specs: Arc<Specs>, options: Options) -> Self {
        Self {
            target,
            specs,
            slots: Semaphore::new(options.jobs.into()),
            account: RwLock::default(),
            options,
            stopper: Stopper::default(),
            probes: Probes::default(),
            refusals: Mutex::default(),
            unanswered: Mutex::default(),
            always_busy: Mutex::default(),
            leftovers: Mutex::default(),
            changed_settings: Mutex::default(),
            presence: OnceLock::new(),
        }
    }

    pub fn leftover_containers(&self) -> Vec<String> {
        let mut names = lock(&self.leftovers).clone();
        names.sort_unstable();
        names.dedup();
        names
    }

    pub fn changed_settings(&self) -> Vec<ChangedSettings> {
        let mut changed = lock(&self.changed_settings).clone();
        let sections = changed.iter_mut().flat_map(|own| &mut own.sections);
        for Values {
            before,
            written,
            now,
            ..
        } in sections
        {
            for xml in [Some(before), written.as_mut(), now.as_mut()]
                .into_iter()
                .flatten()
            {
                *xml = self.target.redactor.text(xml);
            }
        }
        changed
    }

    /// The cases that may have made the endpoint die or hang: the one that has waited longest first.
    pub fn in_flight(&self) -> Vec<String> {
        let unanswered = lock(&self.unanswered);
        let is_dead = matches!(self.stopper.reason(), Some(Stop::Unanswered(_)));
        let mut ids: Vec<_> = unanswered
            .keys()
            .filter(|id| is_dead && *id != probe::ID)
            .cloned()
            .collect();
        ids.sort_by_key(|id| unanswered.get(id).copied());
        ids
    }

    /// Runs each case at each version. Each result goes to `finished` as it comes.
    pub async fn run(
        &self,
        cases: &[&Case],
        versions: &[ApiVersion],
        mut finished: impl FnMut(CaseResult),
    ) {
        let plan = plan::in_order(cases, versions);
        let (together, alone) =
            plan.split_at(plan.partition_point(|(case, _)| !case.has_tag(ACCOUNT_SETTINGS)));
        stream::iter(together)
            .then(async |planned| (planned, self.turn().await))
            .map(|(&(case, version), permit)| self.run_in_slot(case, version, permit))
            .buffer_unordered(usize::from(self.options.jobs) + MAX_WAITING)
            .for_each(|result| {
                finished(result);
                std::future::ready(())
            })
            .await;
        for &(case, version) in alone {
            finished(self.run_case(case, version).await);
        }
    }

    pub async fn run_case(&self, case: &Case, version: ApiVersion) -> CaseResult {
        self.run_in_slot(case, version, None).await
    }

    /// Waits for a place among the jobs.
    pub async fn turn(&self) -> Option<SemaphorePermit<'_>> {
        self.slots.acquire().await.ok()
    }

    pub async fn run_in_slot<'a>(
        &'a self,
        case: &'a Case,
        version: ApiVersion,
        permit: Option<SemaphorePermit<'a>>,
    ) -> CaseResult {
        let _turn = match case.has_tag(ACCOUNT_SETTINGS) {
            true => (None, Some(self.account.write().await)),
            false => (Some(self.account.read().await), None),
        };
        let (started, slot) = (Instant::now(), Slot::new(self, permit));
        let version = match self.options.uses_own_versions {
            true => case.needs.own_version(),
            false => version,
        };
        let mut result = blank_result(case, version);
        let ending = match self.check_applies(case, version).await {
            Ok(()) => self.attempts(case, &slot, &mut result).await,
            skipped => skipped,
        };
        if let Err(halt) = ending {
            self.note_ending(halt, &mut result);
        }
        if result.outcome.is_problem()
            && result.outcome != Outcome::Error
            && case.names_operation
            && let Err(halt) = Box::pin(self.probes.explain(self, &mut result)).await
        {
            self.note_ending(halt, &mut result);
        }
        result.duration_ms = u64::try_from(started.elapsed().as_millis()).unwrap_or(u64::MAX);
        result
    }

    fn note_ending(&self, halt: Halt, result: &mut CaseResult) {
        (result.outcome, result.mismatches) = (halt.outcome, halt.mismatches);
        if result.outcome != Outcome::Fail {
            result.later_mismatches.clear();
        }
        result.reason = halt
            .reason
            .map(|reason| record::shorten(self.target.redactor.text(&reason), 1000));
    }

    async fn check_applies(&self, case: &Case, version: ApiVersion) -> Result<(), Halt> {
        let mut capabilities = self.target.capabilities;
        if holds_settings(case) {
            // This is judged once the settings are held.
            capabilities.soft_delete = match case.needs.has(Capability::SoftDelete) {
                true => SoftDelete::On,
                false => SoftDelete::Off,
            };
        }
        if let Some(reason) = capabilities.reason_to_skip(&case.needs, version) {
            return Err(Halt::skipped(reason));
        }
        if self.options.uses_own_versions && version != ApiVersion::DEFAULT {
            let cell = lock(&self.refusals).entry(version).or_default().clone();
            let is_refused = cell.get_or_init(|| Box::pin(self.target.refuses(version)));
            if *self.stopper.unless_stopped(is_refused).await? {
                return Err(Halt::skipped(format!(
                    "needs API version {version}, which the endpoint does not accept"
                )));
            }
        }
        Ok(())
    }

    /// Comes only in a run that is stopping. After a busy endpoint, clean-up waits as long again as the cases did.
    async fn cleanup_deadline(&self) {
        self.stopper.grace(CLEANUP_GRACE).await;
        if matches!(self.stopper.reason(), Some(Stop::Busy(..))) {
            self.stopper.grace(self.target.throttle.patience).await;
        }
    }

    /// The case's own container goes last, and stays if another does: `clean` knows those by its marker.
    async fn clean_up(&self, containers: Vec<String>, version: ApiVersion) {
        let mut left = Vec::new();
        for (position, name) in containers.into_iter().enumerate().rev() {
            let must_stay = position == 0 && !left.is_empty();
            if must_stay || !self.remove(&name, version).await {
                left.insert(0, name);
            }
        }
        lock(&self.leftovers).extend(left);
    }

    async fn remove(&self, container: &str, version: ApiVersion) -> bool {
        let is_removed = tokio::select! {
            removed = self.target.remove_container(container, version) => removed.is_ok(),
            () = self.cleanup_deadline() => false,
        };
        lock(&self.leftovers).retain(|left| left != container);
        is_removed
    }
}

fn lock<T>(mutex: &Mutex<T>) -> MutexGuard<'_, T> {
    mutex.lock().unwrap_or_else(PoisonError::into_inner)
}

fn blank_result(case: &Case, api_version: ApiVersion) -> CaseResult {
    CaseResult {
        id: case.id.clone(),
        operation: case.operation.clone(),
        outcome: Outcome::Pass,
        api_version,
        title: masked_in_data(&case.title),
        location: case.location.clone(),
        tags: case.tags.clone(),
        rules: case.rules.clone(),
        evidence: Some(case.evidence),
        reason: None,
        mismatches: Vec::new(),
        later_mismatches: Vec::new(),
        example_fault: None,
        reader_fault: None,
        unobserved: Vec::new(),
        container: String::new(),
        exchanges: Vec::new(),
        retries: Vec::new(),
        duration_ms: 0,
        baseline: None,
    }
}

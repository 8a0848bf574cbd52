//! What `run` and `explore` do around their work: the preflight, the heartbeat, interrupts, and the reports.

use std::collections::{BTreeMap, BTreeSet};
use std::process::ExitCode;
use std::sync::Arc;
use std::time::{Duration, Instant};

use indicatif::ProgressBar;

use super::target_args::TargetArgs;
use super::{CommandError, output};
use crate::endpoint::{Target, TargetError};
use crate::protocol::time::Timestamp;
use crate::protocol::version::{ApiVersion, VersionChoice};
use crate::report::Report;
use crate::report::formats::{OutputFolder, terminal};
use crate::report::model::RunInfo;
use crate::runner::stop::Stop;
use crate::runner::{Options, Runner};
use crate::suite::spec::Specs;
use crate::support::signal::{INTERRUPTED, Interrupts};

/// How long an interrupted preflight may take to remove its container.
const PREFLIGHT_GRACE: Duration = Duration::from_secs(5);

pub struct Visit<'a> {
    pub args: &'a TargetArgs,
    /// What the reports call the run.
    pub name: Option<&'a str>,
    pub choices: &'a [VersionChoice],
    /// The preflight finds out whether the endpoint accepts these.
    pub clients_versions: BTreeSet<ApiVersion>,
    pub specs: Arc<Specs>,
    pub options: Options,
    pub progress: ProgressBar,
    /// Such as `Running 3 cases`.
    pub purpose: String,
}

pub struct Ended {
    pub run: RunInfo,
    is_interrupted: bool,
    /// How much of the screen a warning took before the first case.
    warning_lines: usize,
}

impl Visit<'_> {
    pub async fn pay<T>(
        self,
        mut target: Target,
        work: impl AsyncFnOnce(&Runner, &[ApiVersion], &ProgressBar) -> T,
    ) -> Result<(Ended, T), CommandError> {
        let (started, clock, choices) = (Timestamp::now(), Instant::now(), self.choices);
        let mut interrupts = Interrupts::listen()?;
        let mut is_interrupted = false;
        let given_up = async {
            interrupts.next().await;
            is_interrupted = true;
            let _ = tokio::time::timeout(PREFLIGHT_GRACE, interrupts.next()).await;
        };
        let mut versions = VersionChoice::resolve(choices, ApiVersion::NEWEST);
        let mut accepted_versions = BTreeMap::new();
        let preflight = async {
            versions = VersionChoice::resolve(choices, target.latest(choices).await?);
            target.preflight(&versions).await?;
            let control = versions.last().copied().unwrap_or(ApiVersion::DEFAULT);
            accepted_versions = target.try_versions(self.clients_versions, control).await;
            Ok::<_, TargetError>(())
        };
        tokio::select! {
            ready = preflight => ready?,
            () = given_up => {}
        }
        let runner = Runner::new(target, self.specs, self.options);
        if is_interrupted {
            runner.stopper.stop(Stop::Interrupted);
        }
        let (target, progress) = (&runner.target, &self.progress);
        let at = match versions.last() {
            Some(latest) if choices == [VersionChoice::Latest] => {
                format!(" at API version {latest}")
            }
            _ => String::new(),
        };
        let mut warning = String::new();
        let mut run = RunInfo {
            rerun_arguments: self.args.rerun_arguments(target),
            ..RunInfo::default()
        };
        let stay = async {
            let newest = versions.iter().max().unwrap_or(&ApiVersion::DEFAULT);
            runner.arrive(*newest).await;
            run.changed_settings = runner.changed_settings();
            warning = terminal::short_settings_warning(&run);
            let (purpose, url) = (&self.purpose, &target.endpoint.url);
            output::line(format_args!("{warning}{purpose} against {url}{at}"));
            let outcome = tokio::select! {
                outcome = work(&runner, &versions, progress) => outcome,
                never = runner.keep_heartbeat() => match never {},
            };
            runner.leave().await;
            outcome
        };
        let outcome = tokio::select! {
            outcome = stay => outcome,
            never = stop_on_interrupt(&mut interrupts, &runner, progress) => match never {},
        };
        progress.finish_and_clear();
        let stop = runner.stopper.reason();
        let run = RunInfo {
            changed_settings: runner.changed_settings(),
            tool_version: env!("CARGO_PKG_VERSION").to_owned(),
            name: (self.name).map_or_else(|| self.args.default_name(target), str::to_owned),
            endpoint: target.endpoint.url.clone(),
            account: target.endpoint.account.clone(),
            server: target.server.clone(),
            profile: target.capabilities.profile.name().to_owned(),
            api_versions: versions,
            accepted_versions,
            started: started.iso(),
            duration_ms: u64::try_from(clock.elapsed().as_millis()).unwrap_or(u64::MAX),
            stopped: stop.as_ref().map(Stop::to_string),
            failed_fast: matches!(stop, Some(Stop::FailedFast(_))),
            in_flight: runner.in_flight(),
            leftover_containers: runner.leftover_containers(),
            ..run
        };
        let ended = Ended {
            run,
            is_interrupted: stop == Some(Stop::Interrupted),
            warning_lines: warning.lines().count(),
        };
        Ok((ended, outcome))
    }
}

impl Ended {
    /// Writes and shows the report, even if the baseline could not be written. `compared` says what an update did.
    pub fn publish(
        &self,
        report: &Report,
        folder: &OutputFolder,
        compared: Result<Option<Option<String>>, CommandError>,
        is_verbose: bool,
    ) -> Result<ExitCode, CommandError> {
        let written = folder.write(report);
        output::line(terminal::render_below(
            self.warning_lines,
            report,
            is_verbose,
        )?);
        written?;
        if let Some(update) = compared?.flatten() {
            output::line(update);
        }
        let page = folder.path().join("report.html");
        output::line(format_args!("Reports: {}", page.display()));
        Ok(match report.is_green() {
            _ if self.is_interrupted => ExitCode::from(INTERRUPTED),
            true => ExitCode::SUCCESS,
            false => ExitCode::FAILURE,
        })
    }
}

async fn stop_on_interrupt(
    interrupts: &mut Interrupts,
    runner: &Runner,
    progress: &ProgressBar,
) -> std::convert::Infallible {
    interrupts.next().await;
    runner.stopper.stop(Stop::Interrupted);
    progress.suspend(|| {
        output::note("Removing containers. Interrupt again to leave them to `blobspec clean`.")
    });
    interrupts.next().await;
    runner.stopper.abandon();
    std::future::pending().await
}

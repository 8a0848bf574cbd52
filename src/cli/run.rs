//! `blobspec run`

use std::collections::{BTreeMap, BTreeSet};
use std::path::PathBuf;
use std::process::ExitCode;
use std::time::{Duration, Instant};

use indicatif::{ProgressBar, ProgressStyle};

use super::baseline_args::BaselineArgs;
use super::fail_fast::FailFast;
use super::rerun::RerunArgs;
use super::suite_args::SuiteArgs;
use super::target_args::TargetArgs;
use super::{CommandError, dry_run, output};
use crate::endpoint::{Target, TargetError};
use crate::protocol::time::Timestamp;
use crate::protocol::version::{ApiVersion, VersionChoice};
use crate::report::Report;
use crate::report::baseline::Baseline;
use crate::report::clients::needs::NEEDS;
use crate::report::formats::{OutputFolder, terminal};
use crate::report::model::{CaseResult, RunInfo};
use crate::report::store::Store;
use crate::runner::sending::guard::steps_writing_outside;
use crate::runner::stop::Stop;
use crate::runner::{DEFAULT_JOBS, Options, Runner};
use crate::suite::Suite;
use crate::suite::case::Case;
use crate::suite::select::Selection;
use crate::suite::select::Shard;
use crate::support::signal::{INTERRUPTED, Interrupts};
use crate::support::words::counted;

/// How long an interrupted preflight may take to remove its container.
const PREFLIGHT_GRACE: Duration = Duration::from_secs(5);

#[derive(Debug, clap::Args)]
pub struct Args {
    #[command(flatten)]
    suite: SuiteArgs,
    /// The x-ms-version to send, or `latest`; repeat it to run at several [default: 2023-11-03, or a newer case's first]
    #[arg(long = "api-version", value_name = "V")]
    api_versions: Vec<VersionChoice>,
    /// How many cases run at once
    #[arg(long, short, value_name = "N", default_value_t = DEFAULT_JOBS, value_parser = clap::value_parser!(u16).range(1..=1024))]
    jobs: u16,
    /// The folder for the reports [default: reports/latest, or reports/rerun with --cause]
    #[arg(long, value_name = "DIR")]
    out: Option<PathBuf>,
    /// What the reports call this run
    #[arg(long, value_name = "LABEL")]
    name: Option<String>,
    #[command(flatten)]
    baseline: BaselineArgs,
    #[command(flatten)]
    rerun: RerunArgs,
    /// Stop at the first case that is not green
    #[arg(long)]
    fail_fast: bool,
    /// Show every cause, feature and operation, and every case that is not green in full
    #[arg(long, short)]
    verbose: bool,
    /// Run the Ith of N equal parts, counted from 1
    #[arg(long, value_name = "I/N", value_parser = parse_shard)]
    shard: Option<Shard>,
    /// Say what would run and about what it would cost, with no request
    #[arg(long)]
    dry_run: bool,
    /// Let steps write outside the containers that the run creates
    #[arg(long)]
    allow_outside_writes: bool,
    #[command(flatten)]
    target: TargetArgs,
}

fn parse_shard(text: &str) -> Result<Shard, String> {
    let shard = text.split_once('/').and_then(|(index, count)| {
        Some(Shard {
            index: index.parse().ok()?,
            count: count.parse().ok()?,
        })
    });
    shard
        .filter(|shard| (1..=shard.count).contains(&shard.index))
        .ok_or_else(|| "write I/N with I from 1 to N, such as 2/3".into())
}

pub fn execute(args: &Args) -> Result<ExitCode, CommandError> {
    let mut selection = Selection {
        shard: args.shard,
        ..args.suite.selection()
    };
    let suite = match args.rerun.rerun.is_some() || args.baseline.needs_whole_suite() {
        true => Suite::load(&args.suite.cases),
        false => selection.load(&args.suite.cases),
    }?;
    let mut versions = args.api_versions.clone();
    let earlier = args.rerun.load()?;
    if let Some((earlier, path)) = earlier.as_ref().zip(args.rerun.rerun.as_ref()) {
        if earlier.ids.is_empty() {
            output::line(format_args!(
                "Every case in {} is green, so there is nothing to run again",
                path.display()
            ));
            return Ok(ExitCode::SUCCESS);
        }
        earlier.narrow(&mut selection, &suite)?;
        if versions.is_empty() {
            versions.clone_from(&earlier.versions);
        }
    }
    let out = args.rerun.out(args.out.as_deref())?;
    let cases = selection.apply(&suite)?;
    if !args.allow_outside_writes {
        refuse_outside_writes(&cases)?;
    }
    let baseline = args.baseline.load(&suite, args.dry_run)?;
    let chosen = args.target.choose()?;
    if args.dry_run {
        dry_run::describe(&cases, &versions, chosen.config.capabilities()?);
        return Ok(ExitCode::SUCCESS);
    }
    let target = chosen.config.build()?;
    let folder = OutputFolder::prepare(&out)?;
    let store = folder.store();
    let run = args.run(target, &suite, &cases, &versions, baseline.as_ref(), &store);
    let Ended {
        mut report,
        stop,
        warning_lines,
    } = super::runtime()?.block_on(run)?;
    report
        .run
        .rerun_arguments
        .extend(args.rerun_selection(&selection));
    // The report is written even if the baseline cannot be.
    let compared =
        baseline.map(|baseline| args.baseline.compare(baseline, &mut report, &store, &suite));
    report.run.rerun = earlier.as_ref().map(|earlier| earlier.compare(&report));
    let written = folder.write(&report);
    output::line(terminal::render_below(
        warning_lines,
        &report,
        args.verbose,
    )?);
    written?;
    if let Some(update) = compared.transpose()?.flatten() {
        output::line(update);
    }
    output::line(format_args!(
        "Reports: {}",
        out.join("report.html").display()
    ));
    if let Some((earlier, rerun)) = earlier.zip(report.run.rerun.as_ref()) {
        output::line(earlier.last_line(rerun));
    }
    Ok(match stop {
        Some(Stop::Interrupted) => ExitCode::from(INTERRUPTED),
        _ if report.is_green() => ExitCode::SUCCESS,
        _ => ExitCode::FAILURE,
    })
}

fn refuse_outside_writes(cases: &[&Case]) -> Result<(), String> {
    let locations = cases.iter().flat_map(|case| steps_writing_outside(case));
    let places: BTreeSet<_> = locations.map(|at| (&at.file, at.line)).collect();
    if places.is_empty() {
        return Ok(());
    }
    let lines: String = places
        .iter()
        .map(|(file, line)| format!("\n  {file}:{line}"))
        .collect();
    Err(format!(
        "{} would write outside the run's containers; write below /${{container}}/, tag a case that sets service properties `account-settings`, or add --allow-outside-writes{lines}",
        counted(places.len(), "step")
    ))
}

struct Ended {
    report: Report,
    stop: Option<Stop>,
    /// How much of the screen a warning took before the first case.
    warning_lines: usize,
}

impl Args {
    async fn run(
        &self,
        mut target: Target,
        suite: &Suite,
        cases: &[&Case],
        choices: &[VersionChoice],
        baseline: Option<&Baseline>,
        store: &Store,
    ) -> Result<Ended, CommandError> {
        let (started, clock) = (Timestamp::now(), Instant::now());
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
            let of_clients = NEEDS.api_versions(cases.iter().map(|case| &*case.id));
            let control = versions.last().copied().unwrap_or(ApiVersion::DEFAULT);
            accepted_versions = target.try_versions(of_clients, control).await;
            Ok::<_, TargetError>(())
        };
        tokio::select! {
            ready = preflight => ready?,
            () = given_up => {}
        }
        let options = Options {
            jobs: self.jobs,
            allow_outside_writes: self.allow_outside_writes,
            uses_own_versions: choices.is_empty(),
            advance_clock: None,
        };
        let runner = Runner::new(target, suite.specs.clone(), options);
        if is_interrupted {
            runner.stopper.stop(Stop::Interrupted);
        }
        let (target, progress) = (&runner.target, progress_bar(cases.len() * versions.len()));
        let at = match versions.last() {
            Some(latest) if choices == [VersionChoice::Latest] => {
                format!(" at API version {latest}")
            }
            _ => String::new(),
        };
        let mut fail_fast = self.fail_fast.then_some(FailFast {
            stopper: &runner.stopper,
            baseline,
            awaited: cases.len() * versions.len(),
        });
        let (mut results, mut warning) = (Vec::new(), String::new());
        let mut run = RunInfo {
            rerun_arguments: self.target.rerun_arguments(target),
            ..RunInfo::default()
        };
        let work = async {
            let newest = versions.iter().max().unwrap_or(&ApiVersion::DEFAULT);
            runner.arrive(*newest).await;
            run.changed_settings = runner.changed_settings();
            warning = terminal::short_settings_warning(&run);
            output::line(format_args!(
                "{warning}Running {} against {}{at}",
                counted(cases.len(), "case"),
                target.endpoint.url
            ));
            let finished = |mut result| {
                if let Some(fail_fast) = &mut fail_fast {
                    fail_fast.see(&mut result);
                }
                advance(&progress, &result);
                results.push(store.put(result));
            };
            tokio::select! {
                () = runner.run(cases, &versions, finished) => {}
                never = runner.keep_heartbeat() => match never {},
            }
            runner.leave().await;
        };
        tokio::select! {
            () = work => {}
            never = stop_on_interrupt(&mut interrupts, &runner, &progress) => match never {},
        }
        progress.finish_and_clear();
        let stop = runner.stopper.reason();
        let run = RunInfo {
            changed_settings: runner.changed_settings(),
            tool_version: env!("CARGO_PKG_VERSION").to_owned(),
            name: self
                .name
                .clone()
                .unwrap_or_else(|| self.target.default_name(target)),
            endpoint: target.endpoint.url.clone(),
            account: target.endpoint.account.clone(),
            server: target.server.clone(),
            profile: target.capabilities.profile.name().to_owned(),
            api_versions: versions,
            accepted_versions,
            started: started.iso(),
            duration_ms: u64::try_from(clock.elapsed().as_millis()).unwrap_or(u64::MAX),
            shard: self.shard,
            filtered: self.suite.is_filtered(),
            stopped: stop.as_ref().map(Stop::to_string),
            failed_fast: matches!(stop, Some(Stop::FailedFast(_))),
            in_flight: runner.in_flight(),
            leftover_containers: runner.leftover_containers(),
            ..run
        };
        Ok(Ended {
            report: Report::new(run, results),
            stop,
            warning_lines: warning.lines().count(),
        })
    }

    fn rerun_selection(&self, selection: &Selection) -> Vec<String> {
        let paths = self
            .suite
            .cases
            .iter()
            .map(|path| ["--cases".to_owned(), path.display().to_string()]);
        let included = selection
            .included_tags()
            .map(|tag| ["--include".to_owned(), tag.to_owned()]);
        let allowed = self
            .allow_outside_writes
            .then(|| "--allow-outside-writes".to_owned());
        paths.chain(included).flatten().chain(allowed).collect()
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

/// Drawn only on a terminal.
fn progress_bar(length: usize) -> ProgressBar {
    let style = ProgressStyle::with_template("[{bar:30}] {pos}/{len} {wide_msg}")
        .map(|style| style.progress_chars("=> "));
    ProgressBar::new(length as u64)
        .with_style(style.unwrap_or_else(|_| ProgressStyle::default_bar()))
}

fn advance(progress: &ProgressBar, result: &CaseResult) {
    progress.set_message(format!("{} {}", result.outcome, result.id));
    progress.inc(1);
}

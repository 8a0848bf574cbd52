//! `blobspec run`

use std::collections::BTreeSet;
use std::path::PathBuf;
use std::process::ExitCode;

use indicatif::{ProgressBar, ProgressStyle};

use super::baseline_args::BaselineArgs;
use super::fail_fast::FailFast;
use super::rerun::RerunArgs;
use super::suite_args::SuiteArgs;
use super::target_args::TargetArgs;
use super::visit::{Ended, Visit};
use super::{CommandError, dry_run, output};
use crate::endpoint::Target;
use crate::protocol::version::{ApiVersion, VersionChoice};
use crate::report::Report;
use crate::report::baseline::Baseline;
use crate::report::clients::needs::NEEDS;
use crate::report::formats::OutputFolder;
use crate::report::model::CaseResult;
use crate::report::store::{Brief, Store};
use crate::runner::sending::guard::steps_writing_outside;
use crate::runner::{DEFAULT_JOBS, Options, Runner};
use crate::suite::Suite;
use crate::suite::case::Case;
use crate::suite::select::Selection;
use crate::suite::select::Shard;
use crate::support::words::counted;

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
    let (ended, results) = super::runtime()?.block_on(run)?;
    let mut report = Report::new(ended.run.clone(), results);
    report
        .run
        .rerun_arguments
        .extend(args.rerun_selection(&selection));
    let compared =
        baseline.map(|baseline| args.baseline.compare(baseline, &mut report, &store, &suite));
    report.run.rerun = earlier.as_ref().map(|earlier| earlier.compare(&report));
    let status = ended.publish(&report, &folder, compared.transpose(), args.verbose)?;
    if let Some((earlier, rerun)) = earlier.zip(report.run.rerun.as_ref()) {
        output::line(earlier.last_line(rerun));
    }
    Ok(status)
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

impl Args {
    async fn run(
        &self,
        target: Target,
        suite: &Suite,
        cases: &[&Case],
        choices: &[VersionChoice],
        baseline: Option<&Baseline>,
        store: &Store,
    ) -> Result<(Ended, Vec<Brief>), CommandError> {
        let visit = Visit {
            args: &self.target,
            name: self.name.as_deref(),
            choices,
            clients_versions: NEEDS.api_versions(cases.iter().map(|case| &*case.id)),
            specs: suite.specs.clone(),
            options: Options {
                jobs: self.jobs,
                allow_outside_writes: self.allow_outside_writes,
                uses_own_versions: choices.is_empty(),
                advance_clock: None,
            },
            progress: progress_bar(),
            purpose: format!("Running {}", counted(cases.len(), "case")),
        };
        let work = async |runner: &Runner, versions: &[ApiVersion], progress: &ProgressBar| {
            let awaited = cases.len() * versions.len();
            progress.set_length(awaited as u64);
            let mut fail_fast = self.fail_fast.then_some(FailFast {
                stopper: &runner.stopper,
                baseline,
                awaited,
            });
            let mut results = Vec::new();
            let finished = |mut result| {
                if let Some(fail_fast) = &mut fail_fast {
                    fail_fast.see(&mut result);
                }
                advance(progress, &result);
                results.push(store.put(result));
            };
            runner.run(cases, versions, finished).await;
            results
        };
        let (mut ended, results) = visit.pay(target, work).await?;
        (ended.run.shard, ended.run.filtered) = (self.shard, self.suite.is_filtered());
        Ok((ended, results))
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

/// Drawn only on a terminal.
fn progress_bar() -> ProgressBar {
    let style = ProgressStyle::with_template("[{bar:30}] {pos}/{len} {wide_msg}")
        .map(|style| style.progress_chars("=> "));
    ProgressBar::new(0).with_style(style.unwrap_or_else(|_| ProgressStyle::default_bar()))
}

fn advance(progress: &ProgressBar, result: &CaseResult) {
    progress.set_message(format!("{} {}", result.outcome, result.id));
    progress.inc(1);
}

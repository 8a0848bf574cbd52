//! `blobspec explore`

use std::io::Write;
use std::path::{Path, PathBuf};
use std::process::ExitCode;
use std::time::Duration;

use indicatif::{ProgressBar, ProgressStyle};

use super::baseline_args::BaselineArgs;
use super::target_args::TargetArgs;
use super::visit::Visit;
use super::{CommandError, output};
use crate::explore::{Event, Explorer, Finding, OLDEST_VERSION, Plan};
use crate::protocol::version::{ApiVersion, VersionChoice};
use crate::report::baseline::Baseline;
use crate::report::formats::OutputFolder;
use crate::report::model::Exploration;
use crate::report::{Report, atomic};
use crate::runner::{Options, Runner};
use crate::suite::Suite;
use crate::suite::case::EXPLORED;
use crate::suite::template::units;
use crate::support::words::counted;

const DEFAULT_TIME: Duration = Duration::from_secs(60);
/// For an endpoint that is not on this machine, and so may bill each request.
const DEFAULT_MAX_REQUESTS: u64 = 50_000;
const REMOTE_JOBS: u16 = 16;

#[derive(Debug, clap::Args)]
pub struct Args {
    /// What the sequences are made from [default: a random one]
    #[arg(long, value_name = "N")]
    seed: Option<u64>,
    /// How long to go on, such as 90s or 10m [default: 60s]
    #[arg(long, value_name = "TIME", value_parser = units::duration)]
    time: Option<Duration>,
    /// Run so many sequences, however long they take
    #[arg(long, value_name = "N", conflicts_with = "time", value_parser = clap::value_parser!(u64).range(1..))]
    sequences: Option<u64>,
    /// Start no sequence that would take the requests past N [default: 50000, or no cap on loopback]
    #[arg(long, value_name = "N")]
    max_requests: Option<u64>,
    /// The x-ms-version to send, or `latest` [default: 2023-11-03]
    #[arg(long, value_name = "V")]
    api_version: Option<VersionChoice>,
    /// How many sequences run at once [default: 16, or 1 on loopback]
    #[arg(long, short, value_name = "N", value_parser = clap::value_parser!(u16).range(1..=128))]
    jobs: Option<u16>,
    /// The folder for the reports, and for the findings in its `cases`
    #[arg(long, value_name = "DIR", default_value = "reports/explore")]
    out: PathBuf,
    /// What the reports call this run
    #[arg(long, value_name = "LABEL")]
    name: Option<String>,
    #[command(flatten)]
    baseline: BaselineArgs,
    /// Show every finding in full
    #[arg(long, short)]
    verbose: bool,
    #[command(flatten)]
    target: TargetArgs,
}

pub fn execute(args: &Args) -> Result<ExitCode, CommandError> {
    let choices = Vec::from_iter(args.api_version);
    let named = VersionChoice::resolve(&choices, ApiVersion::NEWEST);
    if named.iter().any(|version| *version < OLDEST_VERSION) {
        return Err(format!("explore needs API version {OLDEST_VERSION} or later").into());
    }
    let nothing = Suite::of_group(EXPLORED, [])?;
    let baseline = args.baseline.load(&nothing, false)?;
    let known = baseline.as_ref().map(Baseline::ids).unwrap_or_default();
    let chosen = args.target.choose()?;
    let target = chosen.config.build()?;
    let (folder, cases) = (OutputFolder::prepare(&args.out)?, args.out.join("cases"));
    atomic::check_writable(&cases.join("finding.yaml"))?;
    let mut plan = Plan {
        seed: args.seed.unwrap_or_else(|| fastrand::u64(..1_000_000)),
        time: (args.sequences.is_none()).then(|| args.time.unwrap_or(DEFAULT_TIME)),
        sequences: args.sequences,
        max_requests: (args.max_requests)
            .or((!target.endpoint.is_loopback).then_some(DEFAULT_MAX_REQUESTS)),
        version: ApiVersion::DEFAULT,
        folder: cases.clone(),
    };
    let visit = Visit {
        args: &args.target,
        name: args.name.as_deref(),
        choices: &choices,
        clients_versions: Default::default(),
        specs: nothing.specs.clone(),
        options: Options {
            // One at a time is nearly as fast there, and no sequence can then hide or cause another's difference.
            jobs: (args.jobs).unwrap_or(if target.endpoint.is_loopback {
                1
            } else {
                REMOTE_JOBS
            }),
            ..Options::default()
        },
        progress: progress_line(),
        purpose: purpose(&plan),
    };
    let (store, mut results, mut files) = (folder.store(), Vec::new(), Vec::new());
    let work = async |runner: &Runner, versions: &[ApiVersion], progress: &ProgressBar| {
        plan.version = versions.last().copied().unwrap_or(plan.version);
        progress.enable_steady_tick(Duration::from_secs(1));
        let tell = |event: Event| {
            match event {
                Event::Found(finding) => {
                    let Finding { path, text, result } = *finding;
                    progress.suspend(|| save(&path, &text))?;
                    files.push((path.display().to_string(), text));
                    results.push(store.put(result));
                }
                Event::Progress(so_far) => {
                    let found = counted(results.len(), "finding");
                    progress.set_message(format!("{found} in {}", so_far.extent()));
                }
            }
            Ok(())
        };
        Explorer::new(runner, &plan, tell).run(&known).await
    };
    let (mut ended, exploration) = super::runtime()?.block_on(visit.pay(target, work))?;
    let exploration = exploration?;
    notes(&exploration).for_each(output::line);
    let run = &mut ended.run;
    (run.exploration, run.filtered) = (Some(exploration), true);
    (run.rerun_arguments).extend(["--cases".to_owned(), cases.display().to_string()]);
    let mut report = Report::new(run.clone(), results);
    let suite = Suite::of_group(EXPLORED, files)?;
    let compared =
        baseline.map(|baseline| args.baseline.compare(baseline, &mut report, &store, &suite));
    ended.publish(&report, &folder, compared.transpose(), args.verbose)
}

fn purpose(plan: &Plan) -> String {
    let time = plan
        .time
        .map(|time| format!("for {} s", time.as_secs_f64()));
    let count = plan.sequences.map(|count| format!("{count} sequences"));
    let cap = (plan.max_requests).map(|cap| format!(" and at most {cap} requests"));
    let (extent, cap) = (time.or(count).unwrap_or_default(), cap.unwrap_or_default());
    format!("Exploring {extent}, with --seed {}{cap},", plan.seed)
}

/// A finding always has the same text, so a file that differs has been edited.
fn save(path: &Path, text: &str) -> Result<(), String> {
    match std::fs::read_to_string(path) {
        Ok(old) if old.replace("\r\n", "\n") == text => Ok(()),
        _ if path.symlink_metadata().is_ok() => {
            let path = path.display();
            output::note(format_args!(
                "Kept {path}, which is not what explore would write."
            ));
            Ok(())
        }
        _ => atomic::replace(path, |out| out.write_all(text.as_bytes())).map_err(|e| e.to_string()),
    }
}

fn notes(exploration: &Exploration) -> impl Iterator<Item = String> {
    let left_out = Vec::from_iter(exploration.left_out.iter().map(String::as_str)).join(", ");
    let notes = [
        (!left_out.is_empty()).then(|| format!("Left out what the endpoint or the credential lacks of: {left_out}.")),
        (exploration.unjudged > 0).then(|| format!("Sequences that got no verdict: {}.", exploration.unjudged)),
        (exploration.reached_cap).then(|| "Ended at the cap on requests, which --max-requests raises.".into()),
        (exploration.unshrunk > 0).then(|| {
            format!("Differences that did not come again, or were met too late to shrink: {}. The first is written whole.", exploration.unshrunk)
        }),
    ];
    notes.into_iter().flatten()
}

/// Drawn only on a terminal.
fn progress_line() -> ProgressBar {
    let style = ProgressStyle::with_template("[{elapsed}] {wide_msg}");
    ProgressBar::no_length().with_style(style.unwrap_or_else(|_| ProgressStyle::default_spinner()))
}

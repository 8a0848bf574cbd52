//! `blobspec clean`

use std::process::ExitCode;
use std::time::Duration;

use super::CommandError;
use super::builtin_args::BuiltinArgs;
use super::output;
use super::target_args::TargetArgs;
use crate::endpoint::Target;
use crate::endpoint::housekeeping::heartbeat::{Liveness, Runs};
use crate::endpoint::housekeeping::leftovers::Leftover;
use crate::endpoint::housekeeping::names::heartbeat_of;
use crate::endpoint::service_properties::change::{Section, State};
use crate::endpoint::service_properties::lock::Lock;
use crate::endpoint::service_properties::restore::{LANDING_WINDOW, Unrestored};
use crate::protocol::version::ApiVersion;
use crate::report::formats::settings::values;
use crate::suite::template::units;
use crate::support::words::counted;

/// For a run that has no heartbeat to tell by.
const DEFAULT_AGE: Duration = Duration::from_secs(3600);

#[derive(Debug, clap::Args)]
// A new built-in endpoint has nothing to clean, so its flags are accepted and not shown.
#[command(mut_args(|arg| {
    let is_hidden = BuiltinArgs::has(&arg) || arg.get_id() == "builtin";
    arg.hide(is_hidden)
}))]
pub struct Args {
    /// Leave younger containers [default: 0 for a run that is seen to be dead, else 1h]
    #[arg(long, value_name = "AGE", value_parser = parse_age)]
    older_than: Option<Duration>,
    /// Show what would change, and change nothing
    #[arg(long)]
    dry_run: bool,
    /// Put the saved settings back even where somebody has changed them since
    #[arg(long)]
    force: bool,
    /// Remove the settings' backup even where they were not all put back
    #[arg(long)]
    discard_backup: bool,
    /// The x-ms-version to send
    #[arg(long, value_name = "V", default_value_t = ApiVersion::DEFAULT)]
    api_version: ApiVersion,
    #[command(flatten)]
    target: TargetArgs,
}

fn parse_age(text: &str) -> Result<Duration, String> {
    let seconds = if text == "0" {
        Some(0)
    } else {
        units::offset(text)
            .ok()
            .and_then(|seconds| u64::try_from(seconds).ok())
    };
    seconds
        .map(Duration::from_secs)
        .ok_or_else(|| "write 0, 30m, 1h or 2d".into())
}

pub fn execute(args: &Args) -> Result<ExitCode, CommandError> {
    let chosen = args.target.choose()?;
    let mut target = chosen.config.build()?;
    super::runtime()?.block_on(async {
        target.greet(args.api_version).await?;
        let locks = target.find_locks(args.api_version).await?;
        let leftovers = target.find_leftovers(args.api_version).await?;
        let claims = locks.iter().map(|lock| lock.claim.as_str());
        let names = claims.chain(leftovers.iter().map(|leftover| leftover.name.as_str()));
        let mut cleaner = Cleaner {
            runs: target.watch_runs(names, args.api_version).await?,
            target: &target,
            args,
            counts: Counts::default(),
            kept: Vec::new(),
        };
        for lock in locks {
            cleaner.clean_lock(lock).await;
        }
        // Backwards, so that a marked container outlives those that are known by it, and a heartbeat its run's.
        for Leftover { name, age } in leftovers.iter().rev() {
            let is_needed = |kept: &String| kept.starts_with(name) || heartbeat_of(kept) == *name;
            if cleaner.is_due(name, *age, 1) && !cleaner.kept.iter().any(is_needed) {
                cleaner.remove(name, *age).await;
            }
        }
        Ok(cleaner.conclude())
    })
}

struct Cleaner<'a> {
    target: &'a Target,
    args: &'a Args,
    runs: Runs,
    counts: Counts,
    /// The containers that should have gone, and stay.
    kept: Vec<String>,
}

#[derive(Default)]
struct Counts {
    removed: usize,
    live: usize,
    young: usize,
}

impl Cleaner<'_> {
    /// `count` containers share the answer.
    fn is_due(&mut self, name: &str, age: Duration, count: usize) -> bool {
        let least = match self.runs.of(name) {
            Liveness::Live => {
                self.counts.live += count;
                return false;
            }
            Liveness::Dead => Duration::ZERO,
            Liveness::Unknown => DEFAULT_AGE,
        };
        let is_due = age >= self.args.older_than.unwrap_or(least);
        self.counts.young += if is_due { 0 } else { count };
        is_due
    }

    async fn clean_lock(&mut self, mut lock: Lock) {
        if !self.is_due(&lock.claim, lock.age, lock.containers.len()) {
            if !lock.changes.is_empty() {
                output::line("A run has changed the account's settings, and may still be going");
            }
            return;
        }
        if let Err(why) = self.restore(&mut lock).await {
            output::line(format_args!(
                "The account's settings may be left changed: {why}"
            ));
            if !self.args.discard_backup {
                output::line(advice(&why, &lock));
                self.kept.push(lock.claim);
                return;
            }
        }
        // A backup without the earlier ones would restore a case's value.
        for name in lock.containers.iter().rev() {
            if !self.remove(name, lock.age).await {
                return;
            }
        }
    }

    async fn restore(&self, lock: &mut Lock) -> Result<(), Unrestored> {
        let (target, force) = (self.target, self.args.force);
        let found = target.inspect(lock).await?;
        let is_due = |section: &Section| match section.state {
            State::AsBefore => false,
            State::Changed => true,
            State::Overwritten => force,
        };
        for section in &found {
            let fate = match section.state {
                _ if is_due(section) => "To be put back",
                State::AsBefore => "As before",
                _ => "Left as it is",
            };
            let values = target.redactor.text(&values(&section.values));
            output::line(format_args!("{fate}:\n{values}"));
        }
        let result = match self.args.dry_run {
            true => lock.check_settled(&found, force),
            false => target.put_back(lock, &found, force, None).await,
        };
        if result.is_ok() && found.iter().any(is_due) {
            output::line(match self.args.dry_run {
                true => "The account's settings would be put back",
                false => "The account's settings were put back",
            });
        }
        result
    }

    async fn remove(&mut self, name: &str, age: Duration) -> bool {
        output::line(format_args!(
            "{name}  {} old",
            indicatif::HumanDuration(age)
        ));
        let removal = self.target.remove_container(name, self.args.api_version);
        if !self.args.dry_run
            && let Err(answer) = removal.await
        {
            let answer = self.target.printable(&answer);
            output::error(format_args!("{name} was not removed: {answer}"));
            self.kept.push(name.to_owned());
            return false;
        }
        self.counts.removed += 1;
        true
    }

    fn conclude(self) -> ExitCode {
        let containers = |count| counted(count, "container");
        output::line(match self.args.dry_run {
            true => format!("{} would be removed", containers(self.counts.removed)),
            false => format!("{} removed", containers(self.counts.removed)),
        });
        for (count, why) in [
            (self.counts.live, "as their run is still going"),
            (
                self.counts.young,
                "as too young; --older-than 0 takes any age",
            ),
        ] {
            if count > 0 {
                output::line(format_args!("{} left {why}", containers(count)));
            }
        }
        ExitCode::from(u8::from(!self.args.dry_run && !self.kept.is_empty()))
    }
}

fn advice(why: &Unrestored, lock: &Lock) -> String {
    let choice = "With --force, the saved values replace those that are there now. With --discard-backup, those stay";
    let next = match why {
        Unrestored::Overwritten if lock.is_of_old_release => {
            format!("It is from blobspec 0.2.0, and does not say what the case wrote. {choice}")
        }
        Unrestored::Overwritten => choice.to_owned(),
        Unrestored::ChangeInFlight => format!(
            "Clean again in {}, when no request can be under way any more",
            indicatif::HumanDuration(LANDING_WINDOW.saturating_sub(lock.age))
        ),
        _ => "Clean again once the endpoint works".to_owned(),
    };
    format!("Their backup stays. {next}")
}

//! Runs single cases for the test threads.

use std::sync::Arc;

use tokio::runtime::Runtime;
use tokio::sync::OnceCell;
use tokio::task::AbortHandle;

use crate::endpoint::TargetError;
use crate::endpoint::config::Config;
use crate::protocol::version::{ApiVersion, VersionChoice};
use crate::report::formats::terminal;
use crate::report::model::{CaseResult, ChangedSettings, RunInfo};
use crate::runner::stop::Stop;
use crate::runner::{Options, Runner};
use crate::suite::Suite;
use crate::suite::case::Case;
use crate::support::signal::Interrupts;

pub enum Where {
    Endpoint(Box<Config>),
    #[cfg(feature = "builtin")]
    Builtin,
}

pub struct Executor {
    pub suite: Arc<Suite>,
    place: Where,
    /// Empty where the user names none.
    choices: Vec<VersionChoice>,
    runtime: Runtime,
    /// Made by the first test that runs, so that listing makes no request.
    runner: OnceCell<Result<Connected, TargetError>>,
}

#[derive(Clone)]
struct Connected {
    runner: Arc<Runner>,
    latest: ApiVersion,
    heartbeat: AbortHandle,
}

/// The version at which a test runs.
pub fn version_of(case: &Case, choice: Option<VersionChoice>, latest: ApiVersion) -> ApiVersion {
    choice.map_or(case.needs.own_version(), |choice| {
        choice.given_latest(latest)
    })
}

fn target_arguments(runner: &Runner) -> Vec<String> {
    let endpoint = &runner.target.endpoint;
    let mut arguments = vec!["--endpoint".into(), endpoint.url.clone()];
    if !endpoint.shows_account() {
        arguments.extend(["--account-name".into(), endpoint.account.clone()]);
    }
    arguments
}

fn warn_of_settings(runner: &Runner, is_news: impl Fn(&ChangedSettings) -> bool) {
    let mut run = RunInfo {
        changed_settings: runner.changed_settings(),
        rerun_arguments: target_arguments(runner),
        ..RunInfo::default()
    };
    run.changed_settings.retain(is_news);
    anstream::eprint!("{}", terminal::settings_warning(&run));
}

impl Executor {
    pub fn new(suite: Suite, place: Where, choices: Vec<VersionChoice>) -> std::io::Result<Self> {
        let runtime = tokio::runtime::Builder::new_multi_thread()
            .worker_threads(1)
            .enable_all()
            .build()?;
        Ok(Self {
            suite: Arc::new(suite),
            place,
            choices,
            runtime,
            runner: OnceCell::new(),
        })
    }

    /// As far as can be told without a request.
    pub fn reason_to_skip(&self, case: &Case, version: ApiVersion) -> Option<String> {
        let capabilities = match &self.place {
            Where::Endpoint(config) => config.capabilities().ok()?,
            #[cfg(feature = "builtin")]
            Where::Builtin => crate::loopback::capabilities_for(case),
        };
        capabilities.reason_to_skip(&case.needs, version)
    }

    /// Also returns how to run the case again from the command line.
    pub fn run(
        &self,
        case: &Case,
        choice: Option<VersionChoice>,
    ) -> Result<(CaseResult, RunInfo), TargetError> {
        self.runtime.block_on(async {
            let (result, rerun_arguments, latest) = match &self.place {
                Where::Endpoint(config) => {
                    let Connected { runner, latest, .. } = self
                        .runner
                        .get_or_init(|| self.connect(config))
                        .await
                        .clone()?;
                    (
                        runner
                            .run_case(case, version_of(case, choice, latest))
                            .await,
                        target_arguments(&runner),
                        latest,
                    )
                }
                #[cfg(feature = "builtin")]
                Where::Builtin => {
                    let version = version_of(case, choice, ApiVersion::NEWEST);
                    (
                        crate::loopback::run_alone(&self.suite, case, version).await?,
                        crate::loopback::arguments_for(case),
                        ApiVersion::NEWEST,
                    )
                }
            };
            Ok((
                result,
                RunInfo {
                    rerun_arguments,
                    api_versions: VersionChoice::resolve(&self.choices, latest),
                    ..RunInfo::default()
                },
            ))
        })
    }

    async fn connect(&self, config: &Config) -> Result<Connected, TargetError> {
        let mut target = config.build()?;
        let latest = target.latest(&self.choices).await?;
        let versions = VersionChoice::resolve(&self.choices, latest);
        target.preflight(&versions).await?;
        let options = Options {
            uses_own_versions: self.choices.is_empty(),
            ..Options::default()
        };
        let runner = Arc::new(Runner::new(target, self.suite.specs.clone(), options));
        if let Ok(mut interrupts) = Interrupts::listen() {
            let runner = runner.clone();
            self.runtime.spawn(async move {
                interrupts.next().await;
                runner.stopper.stop(Stop::Interrupted);
                interrupts.next().await;
                runner.stopper.abandon();
            });
        }
        let newest = versions.iter().max().unwrap_or(&ApiVersion::DEFAULT);
        runner.arrive(*newest).await;
        warn_of_settings(&runner, |_| true);
        let beating = runner.clone();
        let heartbeat = self
            .runtime
            .spawn(async move { beating.keep_heartbeat().await });
        Ok(Connected {
            runner,
            latest,
            heartbeat: heartbeat.abort_handle(),
        })
    }

    /// To be called after the last test.
    pub fn disconnect(&self) {
        if let Some(Ok(connected)) = self.runner.get() {
            connected.heartbeat.abort();
            self.runtime.block_on(connected.runner.leave());
            warn_of_settings(&connected.runner, |changed| !changed.by_another_run);
        }
    }

    pub fn connected(&self) -> Option<&Runner> {
        Some(&self.runner.get()?.as_ref().ok()?.runner)
    }
}

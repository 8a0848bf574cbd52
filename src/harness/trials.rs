//! Turns cases into libtest-mimic trials.

use std::collections::BTreeSet;
use std::error::Error;
use std::path::{Path, PathBuf};
use std::sync::Arc;

use libtest_mimic::{Arguments, Completion, Failed, Trial};

use super::Builder;
use super::executor::{Executor, Where, version_of};
use crate::endpoint::config::environment::variable;
use crate::protocol::profile::Profile;
use crate::protocol::version::{ApiVersion, VersionChoice};
use crate::report::baseline::Baseline;
use crate::report::formats::terminal;
use crate::report::model::{BaselineStatus, Outcome};
use crate::runner::Runner;
use crate::runner::stop::Stop;
use crate::suite::Suite;
use crate::suite::case::{Case, OPT_IN_TAGS};
use crate::suite::load::{Files, Wanted};
use crate::suite::problems::Problems;
use crate::support::signal::INTERRUPTED;

/// Cases mostly wait for the network, so there are more threads than cores.
const THREADS: usize = 16;
/// What libtest exits with when a test fails.
const FAILED: u8 = 101;
const NO_TARGET: &str = "there is no target; set BLOBSPEC_ENDPOINT or BLOBSPEC_CONNECTION_STRING, or give the \
    Builder an endpoint. AZURE_STORAGE_* is not read by tests, since it may point at production";

const BASELINE_TRIAL: &str = "baseline/names-only-cases-that-exist";

struct Plan {
    executor: Executor,
    baseline: Option<Baseline>,
    /// The user's own files and folders.
    paths: Vec<PathBuf>,
}

pub fn run(mut builder: Builder) -> Result<u8, Box<dyn Error>> {
    let mut arguments = Arguments::from_args();
    let threads = variable("RUST_TEST_THREADS").and_then(|threads| threads.parse().ok());
    arguments.test_threads = arguments.test_threads.or(threads).or(Some(THREADS));
    let place = place(&mut builder, arguments.list)?;
    let suite = load(&mut builder, &arguments)?;
    if builder.api_versions.is_empty() {
        builder
            .api_versions
            .extend(variable("BLOBSPEC_API_VERSION"));
    }
    let versions = builder
        .api_versions
        .iter()
        .map(|version| version.parse())
        .collect::<Result<BTreeSet<VersionChoice>, _>>()?;
    let baseline = builder
        .baseline
        .clone()
        .or_else(|| variable("BLOBSPEC_BASELINE").map(Into::into));
    let plan = Arc::new(Plan {
        baseline: baseline
            .map(|path| Baseline::load(&path))
            .transpose()?
            .map(|baseline| baseline.against(&suite)),
        paths: [builder.cases.as_slice(), &builder.extra_cases].concat(),
        executor: Executor::new(suite, place, versions.iter().copied().collect())?,
    });

    let conclusion = libtest_mimic::run(&arguments, trials(&plan, &builder, &versions)?);
    plan.executor.disconnect();
    let runner = plan.executor.connected();
    let leftovers = runner
        .map(|runner| runner.leftover_containers())
        .unwrap_or_default();
    if !leftovers.is_empty() {
        eprintln!(
            "warning: `blobspec clean --older-than 0` removes these containers, which were left: {}",
            leftovers.join(", ")
        );
    }
    if let Some(stop) = plan.stop() {
        eprintln!("error: the run stopped early: {stop}");
    }
    let in_flight = runner.map(Runner::in_flight).unwrap_or_default();
    if !in_flight.is_empty() {
        eprintln!(
            "note: these were in flight when the endpoint stopped answering; --skip leaves one out: {}",
            in_flight.join(", ")
        );
    }
    Ok(match plan.stop() {
        Some(Stop::Interrupted) => INTERRUPTED,
        None if !conclusion.has_failed() => 0,
        _ => FAILED,
    })
}

/// nextest starts a process for each test, so one that is asked for by name loads only its case.
fn load(builder: &mut Builder, arguments: &Arguments) -> Result<Suite, Problems> {
    let paths = [builder.cases.as_slice(), &builder.extra_cases].concat();
    let files = Files {
        has_embedded: builder.cases.is_empty(),
        paths: &paths,
    };
    let name = arguments.filter.as_deref();
    if let Some(name) = name.filter(|name| arguments.exact && *name != BASELINE_TRIAL)
        && let Some(suite) =
            Suite::load_case(name.rsplit_once('@').map_or(name, |(id, _)| id), files)
        && suite.cases.iter().all(|case| builder.selection.names(case))
    {
        // They have done their work, and those for other cases would now look like typos.
        let selection = &mut builder.selection;
        selection.include = selection.included_tags().map(Into::into).collect();
        selection.filters.clear();
        selection.excluded.clear();
        selection.tags.clear();
        return Ok(suite);
    }
    Suite::load_part(files, Wanted::default())
}

fn place(builder: &mut Builder, is_listing: bool) -> Result<Where, Box<dyn Error>> {
    let mut config = std::mem::take(&mut builder.config);
    config.profile = builder.profile.as_deref().map(Profile::named).transpose()?;
    config.fill_from_own_variables()?;
    match (config.names_a_target(), builder.falls_back_to_builtin) {
        #[cfg(feature = "builtin")]
        (false, true) => return Ok(Where::Builtin),
        (false, _) if !is_listing => return Err(NO_TARGET.into()),
        (false, _) => {}
        (true, _) => drop(config.capabilities()?),
    }
    Ok(Where::Endpoint(Box::new(config)))
}

fn trials(
    plan: &Arc<Plan>,
    builder: &Builder,
    versions: &BTreeSet<VersionChoice>,
) -> Result<Vec<Trial>, String> {
    // nextest shows a test that is ignored while it runs as a pass, so it is told of known failures now.
    let is_nextest = variable("NEXTEST").is_some();
    let suite = &plan.executor.suite;
    let mut trials = Vec::new();
    let mut choices: Vec<_> = versions.iter().copied().map(Some).collect();
    if choices.is_empty() {
        choices.push(None);
    }
    for case in builder.selection.named(suite)? {
        for &choice in &choices {
            // Listing makes no request, so it cannot know what `latest` is, nor its baseline entry.
            let version = version_of(case, choice, ApiVersion::NEWEST);
            let is_known = choice != Some(VersionChoice::Latest)
                && plan
                    .baseline
                    .as_ref()
                    .is_some_and(|baseline| baseline.entry(&case.id, version).is_some());
            let is_ignored = builder.selection.missing_include(case).is_some()
                || plan.executor.reason_to_skip(case, version).is_some()
                || (is_known && is_nextest);
            let name = match choice {
                Some(choice) if choices.len() > 1 => format!("{}@{choice}", case.id),
                _ => case.id.clone(),
            };
            let (plan, id) = (plan.clone(), case.id.clone());
            trials.push(
                Trial::ignorable_test(name, move || plan.run(&id, choice))
                    .with_ignored_flag(is_ignored),
            );
        }
    }
    if trials.is_empty() {
        return Err("no case is selected".into());
    }
    if let Some(baseline) = &plan.baseline {
        let (baseline, suite) = (baseline.clone(), suite.clone());
        trials.push(Trial::test(BASELINE_TRIAL, move || {
            let ids = suite.existing(&baseline.ids());
            let stale = baseline.stale_entries(&ids.iter().map(String::as_str).collect());
            match stale.is_empty() {
                true => Ok(()),
                false => Err(format!(
                    "the baseline has entries for cases that do not exist: {}",
                    stale.join(", ")
                )
                .into()),
            }
        }));
    }
    Ok(trials)
}

impl Plan {
    fn stop(&self) -> Option<Stop> {
        self.executor.connected()?.stopper.reason()
    }

    /// What `blobspec run` needs to find the case. With `--cases` it would not find an embedded one.
    fn selecting_arguments(&self, case: &Case) -> impl Iterator<Item = String> {
        let file = Path::new(&case.location.file);
        let is_own = file.is_file() && self.paths.iter().any(|path| file.starts_with(path));
        let paths = self.paths.iter().filter(move |_| is_own);
        let paths = paths.map(|path| ["--cases".into(), path.display().to_string()]);
        let tags = OPT_IN_TAGS.into_iter().filter(|tag| case.has_tag(tag));
        (paths.chain(tags.map(|tag| ["--include".into(), tag.into()]))).flatten()
    }

    fn run(&self, id: &str, choice: Option<VersionChoice>) -> Result<Completion, Failed> {
        let case = self
            .executor
            .suite
            .case(id)
            .ok_or("the case is not in the suite")?;
        let (mut result, mut run) = self.executor.run(case, choice)?;
        run.rerun_arguments.extend(self.selecting_arguments(case));
        result.baseline = self
            .baseline
            .as_ref()
            .and_then(|baseline| baseline.judge(&result));
        match result.outcome {
            // The run fails as a whole, with one message in place of one for each test.
            Outcome::Error if self.stop().is_some_and(|stop| stop != Stop::Interrupted) => {
                Ok(Completion::ignored_with("the run stopped early"))
            }
            _ if !result.is_green() => {
                Err(anstream::adapter::strip_str(&terminal::case_report(&result, &run)).into())
            }
            outcome if result.baseline_status() == Some(BaselineStatus::ToReview) => {
                Ok(Completion::ignored_with(format!(
                    "to review: {outcome}; `blobspec run --update-baseline` accepts it"
                )))
            }
            Outcome::Pass => Ok(Completion::Completed),
            Outcome::Skipped => Ok(Completion::ignored_with(result.reason.unwrap_or_default())),
            outcome => Ok(Completion::ignored_with(format!(
                "{outcome}, as the baseline says"
            ))),
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    fn exactly(name: &str) -> Arguments {
        Arguments::from_iter(["tests", "--exact", name])
    }

    #[test]
    fn a_case_that_is_loaded_alone_is_the_same_case() {
        let whole = Suite::load(&[]).unwrap();
        for case in whole.cases.iter().step_by(61) {
            let alone = load(&mut Builder::new(), &exactly(&case.id)).unwrap();
            assert_eq!(format!("{:?}", alone.cases), format!("{:?}", [case]));
        }
    }

    #[test]
    fn one_case_is_loaded_only_where_that_changes_nothing() {
        let folder = tempfile::tempdir().unwrap();
        let case = |id, tags| {
            format!(
                "{{id: {id}, title: T, tags: [{tags}], steps: [{{request: GET /c, expect: {{status: 200}}}}]}}"
            )
        };
        let cases = [case("a", "slow"), case("ab", "quick"), case("b", "")].join(", ");
        std::fs::write(folder.path().join("own.yaml"), format!("cases: [{cases}]")).unwrap();
        let builder = Builder::new().cases(folder.path());
        let builder = builder
            .filter("own/a")
            .filter("*/ab")
            .tag("slow")
            .tag("quick");
        for (name, loaded, named) in [
            ("own/a", 1, 1),
            ("own/a@2023-11-03", 1, 1),
            ("own/b", 3, 2),
            ("own/unknown", 3, 2),
            (BASELINE_TRIAL, 3, 2),
        ] {
            let mut builder = builder.clone();
            let suite = load(&mut builder, &exactly(name)).unwrap();
            let selected = builder.selection.apply(&suite).unwrap();
            assert_eq!(
                (suite.cases.len(), selected.len()),
                (loaded, named),
                "{name}"
            );
        }
    }
}

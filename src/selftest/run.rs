//! Runs the suite, or single cases of it, against a layered endpoint.

use std::sync::LazyLock;
use std::sync::atomic::{AtomicUsize, Ordering};

use super::layer::{self, Layer};
use crate::builtin::Options;
use crate::endpoint::config::Config;
use crate::loopback;
use crate::protocol::operation::Operation;
use crate::protocol::version::ApiVersion;
use crate::report::Report;
use crate::report::formats::terminal;
use crate::report::model::{CaseResult, Exchange, Outcome, Role, RunInfo};
use crate::report::store::Store;
use crate::runner::schedule::estimate::Estimate;
use crate::runner::{self, Runner};
use crate::suite::Suite;
use crate::suite::case::Case;
use crate::suite::select::Selection;

/// From disk, so that a built test binary also sees edited cases.
pub static SUITE: LazyLock<Suite> = LazyLock::new(|| {
    let suite = Suite::load(&["specs".into(), "cases".into()]);
    suite.unwrap_or_else(|problems| panic!("{problems}"))
});

/// Of all but the heavy cases.
pub static TRAFFIC: LazyLock<Vec<(&Case, CaseResult)>> =
    LazyLock::new(|| traffic(|case| !is_heavy(case)));

pub fn default_cases(filter: &str) -> Vec<&'static Case> {
    let selection = Selection {
        filters: vec![filter.to_owned()],
        ..Selection::default()
    };
    selection.apply(&SUITE).unwrap()
}

pub fn block_on<T>(work: impl Future<Output = T>) -> T {
    tokio::runtime::Builder::new_current_thread()
        .enable_all()
        .build()
        .unwrap()
        .block_on(work)
}

/// Runs cases together on one endpoint, in real time, as `blobspec run` does.
pub fn run_together(options: &Options, layer: Layer, cases: &[&Case]) -> Vec<CaseResult> {
    let (server, _) = layer::serve(options, layer);
    run_with(loopback::config(&server), cases)
}

/// The preflight is left to find out what kind of account it is.
pub fn run_with(config: Config, cases: &[&Case]) -> Vec<CaseResult> {
    block_on(async {
        let mut target = config.build().unwrap();
        target.preflight(&[ApiVersion::DEFAULT]).await.unwrap();
        let options = runner::Options {
            uses_own_versions: true,
            ..runner::Options::default()
        };
        let runner = Runner::new(target, SUITE.specs.clone(), options);
        let mut results = Vec::new();
        let finished = |result| results.push(result);
        runner.run(cases, &[ApiVersion::DEFAULT], finished).await;
        results.sort_by(|a, b| a.key().cmp(&b.key()));
        assert_eq!(
            (runner.stopper.reason(), runner.leftover_containers()),
            (None, Vec::new())
        );
        results
    })
}

/// Runs one case on an endpoint of its own. Also says whether the layer fired.
pub fn run_alone(layer: &Layer, case: &Case) -> (CaseResult, bool) {
    run_alone_on(&loopback::options_for(case), layer, case)
}

pub fn run_alone_on(options: &Options, layer: &Layer, case: &Case) -> (CaseResult, bool) {
    let (server, memory) = layer::serve(options, layer.clone());
    // A case for older versions only runs at the newest of them that it names.
    let version = match case.needs.before {
        Some(before) if before <= ApiVersion::DEFAULT => {
            case.needs.since.unwrap_or(ApiVersion::OLDEST_SAS)
        }
        _ => case.needs.own_version(),
    };
    let result = block_on(loopback::run_on(&server, &SUITE, case, version)).unwrap();
    (result, memory.has_fired())
}

pub fn report_of(results: Vec<CaseResult>) -> Report {
    let store = Store::default();
    let cases = results.into_iter().map(|result| store.put(result));
    Report::new(RunInfo::default(), cases.collect())
}

pub fn transparent() -> Layer {
    layer::layer(|behind, request| behind.send(request))
}

/// Whether it is slow for its requests and bytes, which a clock that jumps does not help.
pub fn is_heavy(case: &Case) -> bool {
    let estimate = Estimate::of(case);
    case.has_tag("slow") && (estimate.waiting.is_zero() || estimate.requests > 1000)
}

/// Cases with what they exchange with the plain model, cheapest first. All of them pass.
pub fn traffic(is_wanted: impl Fn(&Case) -> bool) -> Vec<(&'static Case, CaseResult)> {
    let mut cases: Vec<&Case> = SUITE.cases.iter().filter(|case| is_wanted(case)).collect();
    cases.sort_by_cached_key(|case| {
        let estimate = Estimate::of(case);
        (
            is_heavy(case),
            estimate.requests + (estimate.uploaded_bytes >> 16),
        )
    });
    let results = in_parallel(&cases, |case| run_alone(&transparent(), case).0);
    assert_green(&results);
    cases.into_iter().zip(results).collect()
}

pub fn assert_green(results: &[CaseResult]) {
    let red = results
        .iter()
        .filter(|result| !matches!(result.outcome, Outcome::Pass | Outcome::Skipped));
    let reports: Vec<String> = red
        .map(|result| terminal::case_report(result, &RunInfo::default()))
        .collect();
    assert!(
        reports.is_empty(),
        "{} cases are not green:\n{}",
        reports.len(),
        anstream::adapter::strip_str(&reports.join("\n"))
    );
}

/// The exchanges in which a case tests its own operation.
pub fn own_exchanges(result: &CaseResult) -> impl Iterator<Item = (Operation, &Exchange)> {
    let classified = result
        .exchanges
        .iter()
        .filter_map(|exchange| Some((exchange.request.operation()?, exchange)));
    classified.filter(|(operation, exchange)| {
        operation.id() == result.operation && matches!(exchange.role, Role::Step | Role::Control)
    })
}

pub fn in_parallel<T: Sync, R: Send>(items: &[T], work: impl Fn(&T) -> R + Sync) -> Vec<R> {
    let next = AtomicUsize::new(0);
    let worker = || {
        let indices = std::iter::repeat_with(|| next.fetch_add(1, Ordering::Relaxed));
        indices
            .map_while(|index| Some((index, work(items.get(index)?))))
            .collect::<Vec<_>>()
    };
    let threads = std::thread::available_parallelism().map_or(2, |cores| cores.get()) + 1;
    let mut results: Vec<(usize, R)> = std::thread::scope(|scope| {
        let workers: Vec<_> = (0..threads).map(|_| scope.spawn(worker)).collect();
        workers
            .into_iter()
            .flat_map(|worker| worker.join().unwrap())
            .collect()
    });
    results.sort_by_key(|(index, _)| *index);
    results.into_iter().map(|(_, result)| result).collect()
}

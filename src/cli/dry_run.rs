//! `blobspec run --dry-run`

use std::collections::BTreeMap;

use indicatif::BinaryBytes;

use super::output;
use crate::endpoint::preflight::capabilities::Capabilities;
use crate::protocol::version::{ApiVersion, VersionChoice};
use crate::runner::schedule::estimate::Estimate;
use crate::runner::schedule::plan;
use crate::suite::case::Case;
use crate::support::words::counted;

pub fn describe(cases: &[&Case], choices: &[VersionChoice], capabilities: Capabilities) {
    let versions = VersionChoice::resolve(choices, ApiVersion::NEWEST);
    let mut newer = 0;
    let mut by_operation: BTreeMap<String, (usize, Estimate)> = BTreeMap::new();
    let mut skipped: BTreeMap<String, usize> = BTreeMap::new();
    let mut total = (0, Estimate::default());
    for (case, version) in plan::in_order(cases, &versions) {
        let version = match choices {
            [] => case.needs.own_version(),
            _ => version,
        };
        if let Some(reason) = capabilities.reason_to_skip(&case.needs, version) {
            *skipped.entry(reason).or_default() += 1;
            continue;
        }
        newer += usize::from(!versions.contains(&version));
        let estimate = Estimate::of(case);
        for sum in [
            by_operation.entry(case.operation.clone()).or_default(),
            &mut total,
        ] {
            *sum = (sum.0 + 1, sum.1 + estimate);
        }
    }
    let width = by_operation
        .keys()
        .map(|name| name.len())
        .fold("Operation".len(), usize::max);
    output::line(format_args!(
        "{:width$}  {:>5}  {:>8}  {:>10}",
        "Operation", "cases", "requests", "uploaded"
    ));
    for (operation, (cases, estimate)) in by_operation {
        let bytes = BinaryBytes(estimate.uploaded_bytes).to_string();
        output::line(format_args!(
            "{operation:width$}  {cases:>5}  {:>8}  {bytes:>10}",
            estimate.requests
        ));
    }
    output::line(format_args!(
        "\n{} would run on a {} account, with about {} requests and {} uploaded. Nothing was sent.",
        counted(total.0, "case"),
        capabilities.profile.name(),
        total.1.requests,
        BinaryBytes(total.1.uploaded_bytes)
    ));
    if newer > 0 {
        output::line(format_args!(
            "  {newer} of them would run at a version after {}, if the endpoint accepts it",
            ApiVersion::DEFAULT
        ));
    }
    if choices.contains(&VersionChoice::Latest) {
        output::line(format_args!(
            "  `latest` is taken to be {}; the endpoint may know only an older one",
            ApiVersion::NEWEST
        ));
    }
    for (reason, cases) in skipped {
        output::line(format_args!("  {cases} would be skipped: {reason}"));
    }
}

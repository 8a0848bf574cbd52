//! Joins the reports of a sharded run into the report that one run would have written.

use std::collections::{BTreeMap, BTreeSet};

use super::Report;
use super::escape::printable;
use super::model::RunInfo;

const MAX_SHARDS_NAMED: usize = 10;

#[derive(Debug, thiserror::Error)]
#[error("{}", printable(.0))]
pub struct MergeError(String);

/// A report, and what to call it in a message.
pub type Part = (String, Report);

pub fn merge(mut parts: Vec<Part>) -> Result<Report, MergeError> {
    parts.sort_by_key(|(_, report)| report.run.shard.map(|shard| shard.index));
    check_alike(&parts)?;
    check_shards(&parts)?;
    check_overlap(&parts)?;
    let mut reports = parts.into_iter().map(|(_, report)| report);
    let mut merged = reports
        .next()
        .ok_or(MergeError("there is no report to merge".into()))?;
    for report in reports {
        absorb(&mut merged.run, report.run);
        merged.cases.extend(report.cases);
    }
    merged.run.shard = None;
    Ok(Report::new(merged.run, merged.cases))
}

/// What the parts of one run have in common.
fn identity(run: &RunInfo) -> [(&'static str, String); 6] {
    let none = || "none".to_owned();
    let versions: BTreeSet<_> = run.api_versions.iter().map(ToString::to_string).collect();
    [
        ("blobspec version", run.tool_version.clone()),
        ("API versions", Vec::from_iter(versions).join(", ")),
        ("profile", run.profile.clone()),
        ("server", run.server.clone().unwrap_or_else(none)),
        (
            "number of shards",
            run.shard.map_or_else(none, |shard| shard.count.to_string()),
        ),
        (
            "use of a baseline",
            if run.baseline.is_some() { "yes" } else { "no" }.to_owned(),
        ),
    ]
}

/// Each job of a CI matrix may start its own emulator, on any port.
fn without_port(endpoint: &str) -> String {
    let mut pieces: Vec<_> = endpoint.split('/').collect();
    if let Some(authority) = pieces.get_mut(2) {
        let split = authority
            .rsplit_once(':')
            .filter(|(_, port)| port.parse::<u16>().is_ok());
        *authority = split.map_or(authority, |(host, _)| host);
    }
    pieces.join("/")
}

fn check_alike(parts: &[Part]) -> Result<(), MergeError> {
    for pair in parts.windows(2) {
        let [(left_name, left), (right_name, right)] =
            [&pair[0], &pair[1]].map(|(name, report)| (name, &report.run));
        let unlike = |what: &str, a: &str, b: &str| {
            format!(
                "{left_name} and {right_name} are not parts of one run: they differ in their {what} ({a}; {b})"
            )
        };
        for ((what, a), (_, b)) in identity(left).into_iter().zip(identity(right)) {
            if a != b {
                return Err(MergeError(unlike(what, &a, &b)));
            }
        }
        if left.name != right.name && without_port(&left.endpoint) != without_port(&right.endpoint)
        {
            let message = unlike("endpoint", &left.endpoint, &right.endpoint);
            return Err(MergeError(
                message + "; if that is meant, give the runs the same --name",
            ));
        }
    }
    Ok(())
}

fn check_shards(parts: &[Part]) -> Result<(), MergeError> {
    let mut holders = BTreeMap::new();
    let mut count = 0;
    for (name, report) in parts {
        let Some(shard) = report.run.shard else {
            continue;
        };
        count = shard.count;
        if let Some(other) = holders.insert(shard.index, name) {
            return Err(MergeError(format!(
                "{other} and {name} are both shard {}/{count}",
                shard.index
            )));
        }
    }
    let missing = (1..=count).filter(|index| !holders.contains_key(index));
    let mut missing: Vec<_> = missing
        .take(MAX_SHARDS_NAMED + 1)
        .map(|index| format!("{index}/{count}"))
        .collect();
    if let Some(last) = missing.get_mut(MAX_SHARDS_NAMED) {
        *last = "…".into();
    }
    match &missing[..] {
        [] => Ok(()),
        [one] => Err(MergeError(format!(
            "shard {one} is missing; give the report of every shard"
        ))),
        several => Err(MergeError(format!(
            "shards {} are missing; give the report of every shard",
            several.join(", ")
        ))),
    }
}

fn check_overlap(parts: &[Part]) -> Result<(), MergeError> {
    let mut holders = BTreeMap::new();
    for (name, report) in parts {
        for case in &report.cases {
            if let Some(other) = holders.insert(case.key(), name) {
                return Err(MergeError(format!(
                    "{other} and {name} overlap: both have the case {}",
                    case.id
                )));
            }
        }
    }
    Ok(())
}

fn absorb(run: &mut RunInfo, other: RunInfo) {
    if other.started < run.started {
        run.started = other.started;
    }
    // Shards run side by side.
    run.duration_ms = run.duration_ms.max(other.duration_ms);
    // A part that broke off leaves errors that are no verdicts, whatever stopped the others.
    if other.stopped.is_some() && (run.stopped.is_none() || run.failed_fast && !other.failed_fast) {
        (run.stopped, run.failed_fast) = (other.stopped, other.failed_fast);
    }
    for (version, is_accepted) in other.accepted_versions {
        *run.accepted_versions.entry(version).or_insert(true) &= is_accepted;
    }
    run.filtered |= other.filtered;
    if let Some(other) = other.rerun {
        let rerun = run.rerun.get_or_insert_default();
        rerun.cause = rerun.cause.or(other.cause);
        rerun.tried = rerun.tried.saturating_add(other.tried);
        rerun.fixed = rerun.fixed.saturating_add(other.fixed);
    }
    for changed in other.changed_settings {
        if !run.changed_settings.contains(&changed) {
            run.changed_settings.push(changed);
        }
    }
    run.in_flight.extend(other.in_flight);
    unite(&mut run.leftover_containers, other.leftover_containers);
    if let (Some(baseline), Some(other)) = (&mut run.baseline, other.baseline) {
        unite(&mut baseline.stale_entries, other.stale_entries);
    }
}

fn unite(list: &mut Vec<String>, more: Vec<String>) {
    list.extend(more);
    list.sort();
    list.dedup();
}

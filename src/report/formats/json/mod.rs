//! Writes and reads `report.json`.

mod comments;
mod read;

use std::io::{self, Write};

use serde::Serialize;
use serde_json::json;

#[cfg(test)]
pub use self::read::load;
pub use self::read::{CauseRecord, file_at, load_all, load_with_causes, newer_format};
use crate::protocol::version::ApiVersion;
use crate::report::Report;
use crate::report::causes::Cause;
use crate::report::clients::Prospect;
use crate::report::model::FORMAT;
use crate::report::store::Brief;
use crate::report::tally::Tally;
use crate::suite::evidence::Evidence;

/// One cause or case a line, so that `grep` and version control work on it.
pub fn write(report: &Report, out: &mut impl Write) -> io::Result<()> {
    write!(out, "{{\"format\":{FORMAT},\"run\":")?;
    serde_json::to_writer(&mut *out, &report.run)?;
    // These three are made anew from the cases. Only `--cause` reads the causes back.
    let score = |tally: Tally| json!({"passed": tally.passed(), "applicable": tally.applicable()});
    let scores = json!({"essential": report.essential_tally().map(score), "recorded": report.recorded_tally().map(score), "all": score(report.tally())});
    write!(out, ",\"scores\":{scores}")?;
    let causes = report.causes()?;
    let clients = report.clients()?;
    let stored = |client| Ok(serde_json::to_string(&StoredClient::new(client, &causes))?);
    write_list(out, "clients", clients.iter().map(stored))?;
    let stored = |cause| Ok(serde_json::to_string(&StoredCause::from(cause))?);
    write_list(out, "causes", causes.iter().map(stored))?;
    write_list(out, "cases", report.cases.iter().map(Brief::json))?;
    out.write_all(b"}\n")
}

fn write_list(
    out: &mut impl Write,
    name: &str,
    items: impl Iterator<Item = io::Result<String>>,
) -> io::Result<()> {
    write!(out, ",\"{name}\":[")?;
    for (index, item) in items.enumerate() {
        out.write_all(if index == 0 { b"\n" } else { b",\n" })?;
        out.write_all(item?.as_bytes())?;
    }
    out.write_all(b"\n]")
}

#[derive(Serialize)]
struct StoredClient<'c> {
    name: &'c str,
    version: &'c str,
    verdict: &'c str,
    api_version: ApiVersion,
    api_version_accepted: Option<bool>,
    causes: Vec<usize>,
    cases: &'c [&'c str],
}

impl<'c> StoredClient<'c> {
    fn new(prospect: &'c Prospect, causes: &[Cause]) -> Self {
        let causes = prospect.causes(causes);
        Self {
            name: &prospect.client.name,
            version: &prospect.client.version,
            verdict: prospect.verdict.name(),
            api_version: prospect.client.api_version,
            api_version_accepted: prospect.is_version_accepted,
            causes: causes.iter().map(|cause| cause.number).collect(),
            cases: &prospect.cases,
        }
    }
}

#[derive(Serialize)]
struct StoredCause<'c> {
    number: usize,
    title: &'c str,
    severity: Option<u8>,
    harm: &'c str,
    evidence: Option<Evidence>,
    /// The operation to implement, where even its example goes wrong.
    lost: Option<&'c str>,
    example: &'c str,
    cases: Vec<&'c str>,
}

impl<'c> From<&'c Cause<'c>> for StoredCause<'c> {
    fn from(cause: &'c Cause) -> Self {
        Self {
            number: cause.number,
            title: &cause.title,
            severity: cause.severity.number(),
            evidence: cause.evidence(),
            harm: cause.harm,
            lost: cause.lost.as_ref().map(|lost| &*lost.operation),
            example: &cause.example.id,
            cases: cause.cases.iter().map(|case| &*case.id).collect(),
        }
    }
}

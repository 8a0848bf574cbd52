//! Tests on made-up reports. Those on real runs are in `tests/reports*.rs`.

mod baselines;
mod causes;
mod clients;
mod comparisons;
mod formats;
mod hostile_text;
mod merging;
mod ratings;
mod screen;

use std::collections::BTreeSet;

use super::Report;
use super::formats::OutputFolder;
use super::model::*;
use super::store::Store;
use crate::check::{Difference, Value};
use crate::protocol::version::ApiVersion;
use crate::suite::evidence::Evidence;
use crate::suite::rule::RuleSummary;
use crate::support::location::Location;

const OLD_VERSION: ApiVersion = ApiVersion::new(2019, 12, 12);

impl Report {
    pub fn features(&self) -> Vec<super::features::Rating> {
        self.rate_features(&self.causes().unwrap())
    }
}

fn headers(pairs: &[(&str, &str)]) -> Headers {
    pairs
        .iter()
        .map(|&(name, value)| (name.into(), value.into()))
        .collect()
}

fn exchange(line: &str, sent: &[(&str, &str)], status: u16, received: &[(&str, &str)]) -> Exchange {
    let (method, path) = line.split_once(' ').unwrap();
    let mut sent = headers(sent);
    sent.insert("x-ms-version".into(), "2023-11-03".into());
    sent.insert("x-ms-date".into(), "Fri, 18 Dec 2026 10:00:00 GMT".into());
    Exchange {
        request: RecordedRequest {
            method: method.into(),
            path: path.into(),
            headers: sent,
            ..Default::default()
        },
        response: Some(RecordedResponse {
            status,
            headers: headers(received),
            body: None,
        }),
        ..Default::default()
    }
}

fn body(text: &str) -> Option<RecordedBody> {
    Some(RecordedBody {
        length: text.len() as u64,
        crc64: crate::protocol::checksum::crc64([text]),
        excerpt: text.into(),
        truncated: false,
    })
}

fn response(case: &mut CaseResult, index: usize) -> &mut RecordedResponse {
    case.exchanges[index].response.as_mut().unwrap()
}

fn set_actual(case: &mut CaseResult, index: usize, text: &str) {
    case.mismatches[index].difference.actual = Value::Text(text.into());
}

fn case(id: &str, outcome: Outcome) -> CaseResult {
    let operation = id.split('/').next().unwrap();
    let minimal = serde_json::json!({"id": id, "operation": operation, "outcome": outcome});
    CaseResult {
        title: "A title".into(),
        location: Location {
            file: "cases/a.yaml".into(),
            line: 3,
        },
        reason: (!matches!(outcome, Outcome::Pass | Outcome::Fail))
            .then(|| format!("why it is {outcome}")),
        ..serde_json::from_value(minimal).unwrap()
    }
}

/// A snapshot that should have been refused. All that varies from run to run follows from `run`.
fn failure(run: u32) -> CaseResult {
    let container = format!("blobspec-4f2a{run}-17");
    let etag = format!("\"0x8DC00000000000{run}\"");
    let date = format!("Fri, 18 Dec 2026 10:00:0{run} GMT");
    let snapshot = format!("2026-12-18T10:00:0{run}.1234567Z");
    let id = format!("{run}0000000-0000-4000-8000-000000000000");
    let usual = [
        ("etag", &*etag),
        ("last-modified", &*date),
        ("date", &*date),
        ("x-ms-request-id", &*id),
    ];
    let mut exchanges = vec![
        exchange(
            &format!("PUT /{container}?restype=container"),
            &[],
            201,
            &[],
        ),
        exchange(
            &format!("PUT /{container}/blob"),
            &[("x-ms-blob-type", "BlockBlob")],
            201,
            &usual,
        ),
        exchange(
            &format!("PUT /{container}/blob?comp=snapshot"),
            &[("if-none-match", &etag)],
            201,
            &[("x-ms-snapshot", &snapshot), ("etag", &etag)],
        ),
    ];
    exchanges[0].role = Role::Setup;
    exchanges[1].role = Role::Setup;
    exchanges[1].request.body = vec![BodyPart::Text("hello".into())];
    let mismatch = |subject: &str, expected: &str, actual: String| Mismatch {
        difference: Difference::from_stored([subject, expected, &actual]),
        location: Location {
            file: "cases/snapshot-blob/conditions.yaml".into(),
            line: 40 + run,
        },
        effect_of: None,
        exchange: Some(2),
    };
    let url = format!(
        "http://127.0.0.1:1000{run}/devstoreaccount1/{container}/blob?snapshot={}",
        snapshot.replace(':', "%3A")
    );
    CaseResult {
        title: "A snapshot is refused when If-None-Match is the blob's ETag".into(),
        evidence: Some(Evidence::Recorded),
        rules: vec![RuleSummary {
            id: "if-none-match".into(),
            text: "When If-None-Match equals the blob's ETag, no snapshot is made.".into(),
            docs: "https://learn.microsoft.com/rest/api/storageservices/snapshot-blob".into(),
            documented: Some("Request headers".into()),
            observed: true,
            ..RuleSummary::default()
        }],
        mismatches: vec![
            mismatch("status", "412", "201".into()),
            mismatch(
                "unchanged blob: snapshots",
                "none",
                format!("{url} {etag} {date} {id}"),
            ),
        ],
        container,
        exchanges,
        duration_ms: 12,
        ..case("snapshot-blob/if-none-match-current", Outcome::Fail)
    }
}

fn report(cases: Vec<CaseResult>) -> Report {
    let endpoint = "http://127.0.0.1:10001/devstoreaccount1";
    let versions: BTreeSet<_> = cases.iter().map(|case| case.api_version).collect();
    let run = RunInfo {
        tool_version: "0.1.0".into(),
        name: "Emulator".into(),
        endpoint: endpoint.into(),
        account: "devstoreaccount1".into(),
        profile: "standard".into(),
        api_versions: versions.into_iter().collect(),
        started: "2026-12-18T10:00:00Z".into(),
        duration_ms: 1500,
        rerun_arguments: vec!["--endpoint".into(), endpoint.into()],
        ..Default::default()
    };
    let store = Store::temporary();
    Report::new(run, cases.into_iter().map(|case| store.put(case)).collect())
}

fn results(report: &Report) -> Vec<CaseResult> {
    let results = report.cases.iter().map(|case| case.load().unwrap());
    results.map(std::sync::Arc::unwrap_or_clone).collect()
}

/// All that it holds, for comparing.
fn contents(report: &Report) -> (RunInfo, Vec<CaseResult>) {
    (report.run.clone(), results(report))
}

fn changed(original: &Report, change: impl Fn(&mut CaseResult)) -> Report {
    let mut cases = results(original);
    cases.iter_mut().for_each(change);
    Report::new(original.run.clone(), report(cases).cases)
}

/// One file of the report's output folder.
fn written(report: &Report, name: &str) -> String {
    let folder = tempfile::tempdir().unwrap();
    OutputFolder::prepare(folder.path())
        .unwrap()
        .write(report)
        .unwrap();
    std::fs::read_to_string(folder.path().join(name)).unwrap()
}

fn unstyled(text: &str) -> String {
    anstream::adapter::strip_str(text).to_string()
}

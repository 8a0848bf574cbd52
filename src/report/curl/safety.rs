//! A script cannot back anything up, so a case gets one only if deleting its containers undoes all that it does.

use crate::protocol::operation::{Level, Operation, split_path};
use crate::report::model::{BodyPart, CaseResult, RecordedRequest};

/// What the case does that could last.
pub fn lasting_effect(case: &CaseResult) -> Option<&'static str> {
    let requests = case.exchanges.iter().map(|exchange| &exchange.request);
    let mut writes = requests.filter(|own| !matches!(&*own.method, "GET" | "HEAD" | "OPTIONS"));
    writes.find_map(|request| match request.operation() {
        Some(Operation::SetBlobServiceProperties) => Some("changes the account's settings"),
        _ if protects(request) => Some("can keep a blob from being deleted"),
        _ if !stays_inside(request, &case.container) => Some("writes outside its own containers"),
        _ => None,
    })
}

fn protects(request: &RecordedRequest) -> bool {
    let header = |name| request.headers.get(name);
    header("x-ms-immutability-policy-until-date").is_some()
        || header("x-ms-legal-hold").is_some_and(|hold| !hold.eq_ignore_ascii_case("false"))
}

fn stays_inside(request: &RecordedRequest, own: &str) -> bool {
    let is_own = |target: &str| {
        let (path, query) = target.split_once('?').unwrap_or((target, ""));
        // With no `restype`, the name is that of a blob in the root container.
        let is_root_blob = Level::of(path) == Level::Container && !query.contains("restype=");
        split_path(path).0.contains(own) && !is_root_blob
    };
    let names_only_own = ["x-ms-source-container-name", "x-ms-deleted-container-name"]
        .iter()
        .filter_map(|name| request.headers.get(*name))
        .all(|name| name.contains(own));
    match request.operation() {
        Some(Operation::GetUserDelegationKey) => true,
        Some(Operation::BlobBatch) => request.body.iter().all(|part| match part {
            BodyPart::Text(text) => (text.lines())
                .filter_map(|line| line.strip_suffix(" HTTP/1.1")?.split_once(' '))
                .all(|(_, target)| is_own(target)),
            _ => false,
        }),
        _ => is_own(&request.path) && names_only_own,
    }
}

//! Verdicts on clients. Whether they are true of real clients is tested in `selftest`.

use serde_json::json;

use super::*;
use crate::report::clients::Verdict::{self, Breaks, Unknown, Works};
use crate::report::clients::needs::{NEEDS, Needs};
use crate::report::clients::sign::Flaw;
use crate::report::formats::terminal;
use crate::report::merge::merge;

/// The one client breaks where the snapshot of [`failure`] is accepted.
fn verdict(cases: Vec<CaseResult>, is_accepted: Option<bool>) -> Verdict {
    let needs: Needs = serde_json::from_value(json!({
        "clients": [{"name": "app", "title": "App", "version": "1", "api_version": OLD_VERSION}],
        "signs": [{"case": failure(1).id, "request": "snapshot-blob 1", "subject": "status", "flaw": "accepted", "breaks": ["app"]}],
    }))
    .unwrap();
    let mut report = report(cases);
    (report.run.accepted_versions).extend(is_accepted.map(|own| (OLD_VERSION, own)));
    report.clients_by(&needs).unwrap()[0].verdict
}

fn failure_but(change: impl FnOnce(&mut CaseResult)) -> Vec<CaseResult> {
    let mut case = failure(1);
    change(&mut case);
    vec![case]
}

#[test]
fn only_the_known_way_of_failing_breaks_a_client() {
    assert_eq!(verdict(vec![failure(1)], Some(true)), Breaks);
    let other_subject = failure_but(|case| drop(case.mismatches.remove(0)));
    assert_eq!(verdict(other_subject, Some(true)), Works);
    let other_refusal = failure_but(|case| response(case, 2).status = 400);
    assert_eq!(verdict(other_refusal, Some(true)), Works);
    let other_request = failure_but(|case| case.mismatches[0].exchange = Some(1));
    assert_eq!(verdict(other_request, Some(true)), Works);
}

#[test]
fn what_was_not_tried_is_unknown() {
    let stopped_short = failure_but(|case| {
        case.exchanges.pop();
        case.mismatches[0].exchange = Some(1);
    });
    let not_implemented = failure_but(|case| {
        case.mismatches.clear();
        response(case, 2).status = 501;
    });
    let ended = |outcome| vec![case(&failure(1).id, outcome)];
    let (skipped, broken_off) = (ended(Outcome::Skipped), ended(Outcome::Error));
    for cases in [vec![], skipped, broken_off, stopped_short, not_implemented] {
        assert_eq!(verdict(cases, Some(true)), Unknown);
    }
}

#[test]
fn the_clients_api_version_counts() {
    let passed = || vec![case(&failure(1).id, Outcome::Pass)];
    let verdicts = [Some(true), None, Some(false)].map(|own| verdict(passed(), own));
    assert_eq!(verdicts, [Works, Unknown, Breaks]);
    assert_eq!(verdict(vec![failure(1)], None), Breaks);
}

#[test]
fn merged_parts_keep_what_each_found_out_about_versions() {
    let part = |id: &str, version, is_accepted| {
        let mut report = report(vec![case(id, Outcome::Pass)]);
        report.run.accepted_versions.insert(version, is_accepted);
        (id.to_owned(), report)
    };
    let newest = ApiVersion::NEWEST;
    let parts = vec![
        part("a/1", newest, false),
        part("a/2", newest, true),
        part("a/3", OLD_VERSION, true),
    ];
    let found = merge(parts).unwrap().run.accepted_versions;
    assert_eq!(found, [(OLD_VERSION, true), (newest, false)].into());
}

#[test]
fn every_format_names_the_cause_that_breaks_a_client() {
    let need = NEEDS.signs.iter().find(|need| {
        let sign = &need.sign;
        (&*sign.request, sign.flaw) == ("get-blob 1", Flaw::Refused)
    });
    let need = need.unwrap();
    let refused = CaseResult {
        exchanges: vec![exchange("GET /container/blob", &[], 501, &[])],
        ..case(&need.sign.case, Outcome::Unsupported)
    };
    assert!(refused.breaks_a_client() && !failure(1).breaks_a_client());
    let report = report(vec![refused]);

    let stored: serde_json::Value = serde_json::from_str(&written(&report, "report.json")).unwrap();
    let mut clients = stored["clients"].as_array().unwrap().iter();
    let client = clients.find(|own| own["name"] == need.breaks[0]).unwrap();
    assert_eq!(
        json!([client["verdict"], client["causes"], client["cases"]]),
        json!(["breaks", [1], [need.sign.case]])
    );
    let screen = unstyled(&terminal::render(&report, false).unwrap());
    assert!(screen.contains("(cause 1"), "{screen}");
    assert!(written(&report, "report.md").contains("| breaks | cause 1: "));
    assert!(written(&report, "report.html").contains("<a href=\"#?cause=1\">cause 1: "));
}

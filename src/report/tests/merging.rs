use super::*;
use crate::report::merge::{Part, merge};
use crate::suite::select::Shard;

fn shard(index: u32, count: u32) -> Part {
    let mut report = report(vec![
        case(&format!("a/{index}"), Outcome::Pass),
        case(&format!("b/{index}"), Outcome::Fail),
    ]);
    report.run.shard = Some(Shard { index, count });
    (format!("part{index}"), report)
}

#[test]
fn shards_in_any_order_give_the_whole() {
    let (first, mut second) = (shard(1, 2), shard(2, 2));
    let whole = report([results(&first.1), results(&second.1)].concat());
    second.1.run.endpoint = "http://127.0.0.1:4444/devstoreaccount1".into();
    second.1.run.name = "127.0.0.1:4444".into();
    assert_eq!(
        contents(&merge(vec![second, first]).unwrap()),
        contents(&whole)
    );
}

#[test]
fn what_went_wrong_in_any_shard_is_kept() {
    let mut parts = vec![shard(1, 2), shard(2, 2)];
    for (_, report) in &mut parts {
        report.run.baseline = Some(BaselineInfo {
            file: "known.yaml".into(),
            stale_entries: vec!["a/gone".into()],
        });
    }
    parts[1].1.run.stopped = Some("interrupted".into());
    parts[1].1.run.leftover_containers = vec!["left".into()];
    let merged = merge(parts).unwrap();
    assert_eq!(merged.stale_entries(), ["a/gone"]);
    assert_eq!(merged.run.stopped.as_deref(), Some("interrupted"));
    assert_eq!(merged.run.leftover_containers, ["left"]);
}

#[test]
fn parts_that_do_not_make_one_run_are_refused() {
    let with = |change: fn(&mut Report)| {
        let mut parts = vec![shard(1, 2), shard(2, 2)];
        change(&mut parts[1].1);
        parts
    };
    for (parts, words) in [
        (vec![shard(1, 3), shard(3, 3)], "shard 2/3 is missing"),
        (vec![shard(2, u32::MAX)], "shards 1/4294967295, 3/"),
        (vec![shard(1, 2), shard(1, 2)], "both shard 1/2"),
        (vec![shard(1, 2), shard(2, 3)], "number of shards (2; 3)"),
        (
            with(|report| report.cases[0].id = "a/1".into()),
            "both have the case a/1",
        ),
        (
            with(|report| report.run.api_versions = vec![OLD_VERSION]),
            "API versions",
        ),
        (
            with(|report| report.run.server = Some("Other".into())),
            "server",
        ),
        (
            with(|report| report.run.baseline = Some(BaselineInfo::default())),
            "baseline",
        ),
        (
            with(|report| {
                (report.run.name, report.run.endpoint) = ("b".into(), "http://b/a".into())
            }),
            "endpoint",
        ),
    ] {
        let error = merge(parts).unwrap_err().to_string();
        assert!(error.contains(words), "{error}");
    }
}

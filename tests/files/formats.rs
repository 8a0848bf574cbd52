//! What an earlier release stored still opens, whole. The files in tests/formats never change.

use serde_json::Value;

use crate::support::Folder;

fn format_1() -> Folder {
    Folder::new()
        .with("spec.yaml", include_str!("../formats/1/spec.yaml"))
        .with("cases.yaml", include_str!("../formats/1/cases.yaml"))
        .with("baseline.yaml", include_str!("../formats/1/baseline.yaml"))
        .with("report.json", include_str!("../formats/1/report.json"))
}

/// Later formats may add fields, and lose none.
fn holds(newer: &Value, older: &Value) -> bool {
    match (newer, older) {
        (Value::Object(newer), Value::Object(older)) => older
            .iter()
            .all(|(key, old)| newer.get(key).is_some_and(|new| holds(new, old))),
        (Value::Array(newer), Value::Array(older)) => {
            newer.len() == older.len() && newer.iter().zip(older).all(|(new, old)| holds(new, old))
        }
        _ => newer == older,
    }
}

#[test]
fn cases_specs_and_baselines_of_format_1_give_the_same_verdicts() {
    format_1()
        .blobspec("run --builtin --cases spec.yaml --cases cases.yaml --baseline baseline.yaml")
        .exits(0, "3 pass, 1 fail, 1 skipped");
}

#[test]
fn a_report_of_format_1_is_read_whole() {
    let folder = format_1();
    folder
        .blobspec("merge report.json --out again")
        .exits(0, "3 pass, 1 fail, 1 skipped");
    let json = |name| serde_json::from_str::<Value>(&folder.read(name)).unwrap();
    assert!(holds(&json("again/report.json"), &json("report.json")));
}

/// Cases that differ in each way, run against the baseline that 0.2.0 wrote of them.
fn run_of_each_difference() -> Folder {
    let folder = Folder::new()
        .with("cases.yaml", include_str!("differences/cases.yaml"))
        .with("baseline.yaml", include_str!("differences/baseline.yaml"));
    folder
        .blobspec("run --builtin --cases cases.yaml --baseline baseline.yaml --out new")
        .exits(0, "19 fail, 2 blocked");
    folder
}

#[test]
fn each_difference_keeps_its_words_in_a_baseline() {
    let report = run_of_each_difference().read("new/report.json");
    assert_eq!(report.matches(r#""status":"known""#).count(), 21);
}

#[test]
fn a_report_with_only_words_for_its_differences_has_the_same_causes() {
    let folder = run_of_each_difference();
    let mut report: Value = serde_json::from_str(&folder.read("new/report.json")).unwrap();
    for case in report["cases"].as_array_mut().unwrap() {
        for mismatch in case["mismatches"].as_array_mut().unwrap() {
            let typed = mismatch.as_object_mut().unwrap().remove("difference");
            assert!(typed.unwrap().is_object());
        }
    }
    let folder = folder.with("old.json", report.to_string());
    folder
        .blobspec("merge old.json --out again")
        .exits(0, "19 fail, 2 blocked");
    let again: Value = serde_json::from_str(&folder.read("again/report.json")).unwrap();
    assert_eq!(again["causes"], report["causes"]);
    for (index, case) in report["cases"].as_array().unwrap().iter().enumerate() {
        assert!(holds(
            &again["cases"][index]["mismatches"],
            &case["mismatches"]
        ));
    }
}

//! Keeps the generated files in step with the suite. `.ci/run generate` writes them anew.

use super::run::SUITE;
use crate::suite::release::Release;

pub fn is_updating() -> bool {
    std::env::var_os("BLOBSPEC_UPDATE").is_some()
}

#[track_caller]
pub fn assert_current(path: &str, text: &str) {
    if is_updating() {
        std::fs::write(path, text).unwrap();
    }
    let stored = std::fs::read_to_string(path).unwrap().replace("\r\n", "\n");
    assert!(
        stored == text,
        "{path} is out of date; run .ci/run generate"
    );
}

#[test]
fn this_releases_fingerprints_are_current() {
    let examples = SUITE
        .specs
        .values()
        .filter_map(|spec| Some((&spec.id, &spec.example.as_ref()?.fingerprint)));
    let cases = SUITE.cases.iter().map(|case| (&case.id, &case.fingerprint));
    let lines: String = examples
        .chain(cases)
        .map(|(id, fingerprint)| format!("{id} {fingerprint}\n"))
        .collect();
    assert_current(&format!("releases/{}.txt", Release::current()), &lines);
}

#[test]
fn every_released_case_id_still_exists() {
    for file in std::fs::read_dir("releases").unwrap() {
        let text = std::fs::read_to_string(file.unwrap().path()).unwrap();
        let ids = text.lines().filter_map(|line| line.split(' ').next());
        let lost: Vec<&str> = ids
            .filter(|id| id.contains('/') && SUITE.case(id).is_none())
            .collect();
        assert_eq!(lost, [""; 0]);
    }
}

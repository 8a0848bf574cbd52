use std::fs;

use BaselineStatus::*;

use super::*;
use crate::report::baseline::Baseline;

const ID: &str = "snapshot-blob/if-none-match-current";

fn suite() -> BTreeSet<&'static str> {
    [ID, "a/one", "a/two"].into()
}

fn updated(mut baseline: Baseline, cases: Vec<CaseResult>) -> Baseline {
    baseline.update(&report(cases), &suite()).unwrap();
    baseline
}

fn saved(baseline: &Baseline) -> String {
    let folder = tempfile::tempdir().unwrap();
    let path = folder.path().join("new/known.yaml");
    baseline.save(&path).unwrap();
    fs::read_to_string(path).unwrap()
}

fn loaded(bytes: impl AsRef<[u8]>) -> Result<Baseline, String> {
    let folder = tempfile::tempdir().unwrap();
    let path = folder.path().join("known.yml");
    fs::write(&path, bytes).unwrap();
    Baseline::load(&path).map_err(|error| error.to_string())
}

fn known() -> Baseline {
    updated(Baseline::default(), vec![failure(1)])
}

fn edited(notes: &str) -> Baseline {
    loaded(saved(&known()).replace("reason: ''", notes)).unwrap()
}

fn status(baseline: &Baseline, case: &CaseResult) -> Option<BaselineStatus> {
    baseline.judge(case).map(|verdict| verdict.status)
}

#[test]
fn the_file_is_sorted_and_groups_versions() {
    let old = |case| CaseResult {
        api_version: OLD_VERSION,
        ..case
    };
    let cases = vec![
        failure(1),
        old(failure(2)),
        case("a/one", Outcome::Unsupported),
        old(case("a/one", Outcome::Blocked)),
        case("a/two", Outcome::Pass),
    ];
    let baseline = updated(Baseline::default(), cases);
    insta::assert_snapshot!(
        "baseline",
        saved(&baseline).replace(env!("CARGO_PKG_VERSION"), "RELEASE")
    );
    assert_eq!(loaded(saved(&baseline)).unwrap(), baseline);
    assert_eq!(
        loaded(saved(&Baseline::default())).unwrap(),
        Baseline::default()
    );
}

#[test]
fn ids_dates_names_ports_and_lines_may_vary() {
    assert_eq!(status(&known(), &failure(2)), Some(Known));
    let elsewhere = |etag: &str, host: &str| {
        let mut case = failure(1);
        response(&mut case, 1)
            .headers
            .insert("etag".into(), format!("\"{etag}\""));
        let actual = format!("{etag} {host}/{}/blob", case.container);
        set_actual(&mut case, 1, &actual);
        case
    };
    let baseline = updated(
        Baseline::default(),
        vec![elsewhere("5d41402abc4b", "http://emulator:4000/account1")],
    );
    assert_eq!(
        status(
            &baseline,
            &elsewhere("7d793037a076", "https://other.example")
        ),
        Some(Known)
    );
}

#[test]
fn every_other_change_is_noticed() {
    let changes: [fn(&mut CaseResult); 5] = [
        |case| set_actual(case, 0, "304"),
        |case| case.mismatches.truncate(1),
        |case| case.outcome = Outcome::Blocked,
        |case| case.exchanges[2].request.path += "&timeout=1",
        |case| case.exchanges[1] = case.exchanges[2].clone(),
    ];
    for change in changes {
        let mut case = failure(2);
        change(&mut case);
        let verdict = known().judge(&case).unwrap();
        assert_eq!(
            (verdict.status, &*verdict.pinned[1]),
            (Changed, "status: expected 412, got 201")
        );
    }
    assert_eq!(status(&known(), &case(ID, Outcome::Pass)), Some(Fixed));
    assert_eq!(status(&known(), &case("a/one", Outcome::Error)), Some(New));
    assert_eq!(
        status(
            &known(),
            &CaseResult {
                api_version: OLD_VERSION,
                ..failure(1)
            }
        ),
        Some(New)
    );
    assert_eq!(status(&known(), &case(ID, Outcome::Skipped)), None);
    assert_eq!(known().stale_entries(&["a/one"].into()), [ID]);
    assert!(known().stale_entries(&suite()).is_empty());
}

#[test]
fn a_change_at_the_end_of_a_long_value_is_noticed() {
    let ending = |end| {
        let mut case = failure(1);
        set_actual(&mut case, 0, &("12\n".repeat(1000) + end));
        case
    };
    let baseline = loaded(saved(&updated(Baseline::default(), vec![ending("a")]))).unwrap();
    assert_eq!(status(&baseline, &ending("a")), Some(Known));
    assert_eq!(status(&baseline, &ending("b")), Some(Changed));
}

#[test]
fn a_flaky_case_may_pass_or_fail_and_keeps_its_entry() {
    let flaky = edited("flaky: true");
    let mut other = failure(1);
    other.mismatches.truncate(1);
    for case in [case(ID, Outcome::Pass), failure(2), other] {
        assert_eq!(status(&flaky, &case), Some(Flaky));
        assert_eq!(updated(flaky.clone(), vec![case]), flaky);
    }
    assert_eq!(status(&flaky, &case(ID, Outcome::Error)), Some(Changed));
}

#[test]
fn a_reason_survives_updates_and_spreads_to_the_same_difference() {
    let baseline = edited("reason: |\n    Tracked: #12\n    café");
    let baseline = updated(
        baseline,
        vec![CaseResult {
            api_version: OLD_VERSION,
            ..failure(2)
        }],
    );
    let baseline = loaded(saved(&updated(baseline, vec![case(ID, Outcome::Blocked)]))).unwrap();
    for (version, outcome) in [
        (OLD_VERSION, Outcome::Fail),
        (ApiVersion::DEFAULT, Outcome::Blocked),
    ] {
        let entry = baseline.entry(ID, version).unwrap();
        assert_eq!(
            (entry.outcome, entry.reason.as_deref()),
            (outcome, Some("Tracked: #12\ncafé\n"))
        );
    }
}

#[test]
fn an_update_touches_only_what_ran() {
    let old_pass = CaseResult {
        api_version: OLD_VERSION,
        ..case(ID, Outcome::Pass)
    };
    for other in [
        case("a/one", Outcome::Pass),
        case(ID, Outcome::Skipped),
        old_pass,
    ] {
        assert_eq!(updated(known(), vec![other]), known());
    }
    let mut stopped = report(vec![
        case(ID, Outcome::Error),
        case("a/one", Outcome::Error),
    ]);
    stopped.run.stopped = Some("interrupted".into());
    let mut baseline = known();
    baseline.update(&stopped, &suite()).unwrap();
    assert_eq!(baseline, known());

    assert_eq!(
        updated(known(), vec![case(ID, Outcome::Pass)]),
        Baseline::default()
    );
    baseline
        .update(&report(Vec::new()), &["a/one"].into())
        .unwrap();
    assert_eq!(baseline, Baseline::default());
}

#[test]
fn it_reads_the_same_however_it_was_saved() {
    let marked = format!("\u{feff}---\n{}", saved(&known())).replace('\n', "\r\n");
    let utf16: Vec<_> = marked.encode_utf16().flat_map(u16::to_be_bytes).collect();
    assert_eq!(loaded(utf16).unwrap(), known());
    assert_eq!(loaded(marked).unwrap(), known());
    assert_eq!(loaded("format: 1\ncases:\n").unwrap().ids(), [""; 0]);
}

#[test]
fn a_bad_file_gets_all_its_problems_with_their_lines() {
    let text = "format: 1\ncases:\n- id: a/one\n  flakey: true\n- id: a/one\n- id: a/two\n  outcome: pass\n  id: x\n";
    let error = loaded(text).unwrap_err();
    assert_eq!(error.split("\n\n").count(), 5, "{error}");
    let expected = [
        (4, "did you mean `flaky`"),
        (5, "a/one has a second"),
        (7, "there is no"),
        (8, "the key"),
    ];
    for (problem, (line, words)) in error.split("\n\n").skip(1).zip(expected) {
        assert!(
            problem.contains(words) && problem.contains(&format!("known.yml:{line}:")),
            "{error}"
        );
    }
    for (bytes, words) in [
        (&b"format: 2\nentries: {}"[..], "newer blobspec"),
        (b"cases: []", "`format` is missing"),
        (b"", "empty"),
        (b"format: 1\ncases: []\n# caf\xe9", "Windows-1252"),
    ] {
        let error = loaded(bytes).unwrap_err();
        assert!(
            error.contains(words) && !error.contains("problems"),
            "{error}"
        );
    }
    let missing = Baseline::load("no/such.yaml".as_ref()).unwrap_err();
    assert!(missing.to_string().contains("--update-baseline"));
}

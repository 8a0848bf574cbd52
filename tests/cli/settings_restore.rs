//! Settings that a run could not put back: who is told, and what `clean` does with them.

use std::sync::atomic::{AtomicBool, AtomicUsize, Ordering::SeqCst};
use std::sync::{Arc, Barrier};
use std::time::Duration;

use base64::prelude::*;

use crate::account_settings::{INCLUDE, cors, hold, retention, sandbox, set, with_owner};
use crate::support::{Ended, GET_BLOB, Mock, Reply, Sandbox, Serve};

const WARNING: &str = "The account's settings may be left changed";
const IMPATIENT: [&str; 6] = [
    INCLUDE[0],
    INCLUDE[1],
    "--timeout",
    "2",
    "--busy-timeout",
    "1",
];

fn clean(url: &str, more: &[&str]) -> Ended {
    Sandbox::new().blobspec(&[&["clean", "--endpoint", url], more].concat())
}

/// Runs a case that changes both sections, on an account that then refuses to change any more.
fn leave_changed(serve: &Serve) -> (Sandbox, Ended) {
    let has_changed = AtomicBool::new(false);
    let proxy = Mock::before(serve, move |request, pass_on| {
        match request.sets_settings() && has_changed.swap(true, SeqCst) {
            true => Reply::status(400),
            false => pass_on(),
        }
    });
    let sandbox = sandbox(&vec![(true, set(&(cors("case") + &retention(1)))); 2]);
    let ended = sandbox.run(&proxy.url, &INCLUDE).exits(1);
    (sandbox, ended.has_outcomes(&["pass", "error"]))
}

#[test]
fn they_come_first_in_the_terminal_and_in_every_report() {
    let (sandbox, ended) = leave_changed(&with_owner());
    assert!(ended.stdout.lines().nth(1).unwrap().starts_with(WARNING));
    ended
        .says("<Days>33<")
        .says("<Days>1<")
        .says("blobspec clean");
    for (name, text) in sandbox.reports() {
        let text = text.split_once("<body>").map_or(&*text, |(_, body)| body);
        let position = text.find("be put back").unwrap();
        assert!(position < 500 && text.contains("owner"), "{name}");
    }
    assert!(
        sandbox
            .read("reports/latest/badge.svg")
            .contains("left changed")
    );
}

#[test]
fn the_next_run_says_so_whatever_its_cases() {
    let serve = with_owner();
    leave_changed(&serve);
    let next = Sandbox::with_steps(&GET_BLOB.replace("200", "404"));
    let ended = next.run(&serve.url, &[]).exits(0).says("another run");
    assert!(ended.stdout.starts_with(WARNING), "{}", ended.stdout);
    assert!(
        next.reports()
            .iter()
            .all(|(_, text)| text.contains("another run has changed them"))
    );
    let ended = sandbox(&[(true, set(&retention(2)))]).run(&serve.url, &INCLUDE);
    ended
        .exits(1)
        .says("another run holds the account's settings");
    clean(&serve.url, &[]).exits(0).says("were put back");
    assert!(!next.run(&serve.url, &[]).text().contains(WARNING));
}

#[test]
fn an_outage_between_a_change_and_its_restore_is_told_too() {
    for outage in [Reply::reset, || Reply::error(503, "ServerBusy")] {
        let (serve, has_changed) = (with_owner(), AtomicBool::new(false));
        let before = serve.service_properties();
        let proxy = Mock::before(&serve, move |request, pass_on| {
            match has_changed.fetch_or(request.sets_settings(), SeqCst) {
                true => outage(),
                false => pass_on(),
            }
        });
        let sandbox = sandbox(&[(true, set(&cors("case")))]);
        sandbox
            .run(&proxy.url, &IMPATIENT)
            .exits(1)
            .says(WARNING)
            .says("(not known)");
        clean(&serve.url, &[]).exits(0);
        assert_eq!(serve.service_properties(), before);
    }
}

#[test]
fn clean_leaves_what_the_owner_changed_since_unless_it_is_told_otherwise() {
    for (flag, days) in [("--force", 33), ("--discard-backup", 365)] {
        let serve = with_owner();
        leave_changed(&serve);
        let website = "<StaticWebsite><Enabled>true</Enabled></StaticWebsite>";
        serve.set_service_properties(&(retention(365) + website));
        let changed = serve.service_properties();
        let shows_values = |ended: Ended| {
            let [before, written, now] = [33, 1, 365].map(|days| format!("<Days>{days}<"));
            ended
                .says(&before)
                .says(&written)
                .says(&now)
                .says("--force");
        };
        shows_values(clean(&serve.url, &["--dry-run"]).exits(0).says("owner"));
        assert_eq!(serve.service_properties(), changed);
        shows_values(clean(&serve.url, &[]).exits(1));
        assert_eq!(serve.service_properties(), changed.replace("case", "owner"));
        clean(&serve.url, &[flag]).exits(0);
        let expected = changed
            .replace("case", "owner")
            .replace("365", &days.to_string());
        assert_eq!(serve.service_properties(), expected);
        assert_eq!(serve.containers(), ["photos"]);
    }
}

#[test]
fn a_run_leaves_what_the_owner_changed_while_it_ran() {
    let serve = with_owner();
    let (sandbox, child) = hold(&serve);
    serve.set_service_properties(&(retention(365) + &cors("later")));
    let changed = serve.service_properties();
    crate::interrupts::signal(&child, "INT");
    sandbox
        .finish(child)
        .says("somebody may have changed it")
        .says("<Days>365<");
    assert_eq!(serve.service_properties(), changed);
}

#[test]
fn a_change_that_lands_after_the_time_out_is_awaited_and_undone() {
    let (serve, changes) = (with_owner(), AtomicUsize::new(0));
    let before = serve.service_properties();
    let proxy = Mock::before(&serve, move |request, pass_on| {
        if request.sets_settings() && changes.fetch_add(1, SeqCst) == 0 {
            std::thread::sleep(Duration::from_secs(4));
        }
        pass_on()
    });
    let sandbox = sandbox(&[(true, set(&cors("case")))]);
    sandbox
        .run(&proxy.url, &IMPATIENT[..4])
        .exits(0)
        .says("time-out");
    assert_eq!(
        proxy
            .requests()
            .iter()
            .filter(|own| own.sets_settings())
            .count(),
        4
    );
    assert_eq!(serve.service_properties(), before);
    assert_eq!(serve.containers(), ["photos"]);
}

#[test]
fn a_backup_outlasts_the_run_and_a_clean_while_its_change_may_land() {
    let (serve, gate) = (with_owner(), Arc::new(Barrier::new(2)));
    let (before, held) = (serve.service_properties(), gate.clone());
    let proxy = Mock::before(&serve, move |request, pass_on| {
        if !request.sets_settings() {
            return pass_on();
        }
        held.wait();
        let reply = pass_on();
        held.wait();
        reply
    });
    let sandbox = sandbox(&[(true, set(&cors("case")))]);
    sandbox
        .run(&proxy.url, &IMPATIENT)
        .exits(1)
        .says("may still land");
    clean(&serve.url, &["--older-than", "0"])
        .exits(1)
        .says("Clean again in");
    let later = Mock::before(&serve, |_, pass_on| pass_on().two_hours_later());
    clean(&later.url, &["--dry-run"]).says("3 containers would be removed");
    gate.wait();
    gate.wait();
    assert_ne!(serve.service_properties(), before);
    clean(&serve.url, &[]).exits(0).says("were put back");
    assert_eq!(serve.service_properties(), before);
    assert_eq!(serve.containers(), ["photos"]);
}

#[test]
fn only_what_a_case_changed_is_sent_back_and_each_section_gets_its_chance() {
    let serve = with_owner();
    let before = serve.service_properties();
    let proxy = Mock::before(&serve, |request, pass_on| {
        let body = String::from_utf8_lossy(&request.body);
        match body.contains("HourMetrics") || body.contains("<Days>33<") {
            true => Reply::status(400),
            false => pass_on(),
        }
    });
    let run = |settings: &str| sandbox(&[(true, set(settings))]).run(&proxy.url, &INCLUDE);
    run(&cors("case")).exits(0);
    assert_eq!(serve.service_properties(), before);
    run(&(cors("case") + &retention(1))).exits(1).says(WARNING);
    assert_eq!(serve.service_properties(), before.replace(">33<", ">1<"));
}

#[test]
fn a_backup_of_0_2_0_is_shown_and_restored_on_request() {
    let serve = with_owner();
    let before = serve.service_properties();
    let marker = "x-ms-meta-blobspec: temporary\r\n";
    let saved = BASE64_STANDARD.encode(before.trim_start_matches('\u{feff}'));
    let backup =
        format!("{marker}x-ms-meta-version: 2023-11-03\r\nx-ms-meta-settings: {saved}\r\n");
    serve.create_container("blobspec-settings-0123456789ab", marker);
    serve.create_container("blobspec-settings-0123456789ab-saved", &backup);
    serve.set_service_properties(&cors("case"));
    clean(&serve.url, &[]).exits(0).says("may still be going");
    clean(&serve.url, &["--older-than", "0"])
        .exits(1)
        .says("0.2.0")
        .says("owner");
    assert_ne!(serve.service_properties(), before);
    clean(&serve.url, &["--older-than", "0", "--force"]).exits(0);
    assert_eq!(serve.service_properties(), before);
    assert_eq!(serve.containers(), ["photos"]);
}

#[test]
fn clean_tells_a_live_run_from_a_dead_one_at_any_age() {
    let serve = with_owner();
    let before = serve.service_properties();
    let (_sandbox, mut child) = hold(&serve);
    let (containers, changed) = (serve.containers(), serve.service_properties());
    let later = Mock::before(&serve, |_, pass_on| pass_on().two_hours_later());
    for age in ["1h", "0"] {
        let ended = clean(&later.url, &["--older-than", age]);
        ended
            .exits(0)
            .says("4 containers left as their run is still going");
    }
    assert_eq!(
        (serve.containers(), serve.service_properties()),
        (containers, changed)
    );
    child.kill().unwrap();
    child.wait().unwrap();
    clean(&serve.url, &[]).exits(0).says("were put back");
    assert_eq!(serve.service_properties(), before);
    assert_eq!(serve.containers(), ["photos"]);
}

#[test]
fn a_run_that_was_taken_for_dead_stops() {
    let serve = with_owner();
    let (sandbox, child) = hold(&serve);
    let mut containers = serve.containers().into_iter();
    serve.delete_container(&containers.find(|name| name.ends_with("000000")).unwrap());
    sandbox
        .finish(child)
        .exits(1)
        .has_outcomes(&["error"])
        .says("took the run for dead");
}

#[test]
fn no_script_in_a_report_changes_the_account_for_good() {
    let serve = Serve::start(&["--immutable-storage"]);
    let put = |path: &str, header: &str| {
        format!(
            "{{request: 'PUT {path}', headers: {{x-ms-blob-type: BlockBlob{header}}}, expect: {{status: 200}}}}"
        )
    };
    for (steps, why) in [
        (
            set(&retention(1)).replace("202", "200"),
            "changes the account",
        ),
        (put("/theirs/blob", ""), "writes outside"),
        (
            put("/${container}/blob", ", x-ms-legal-hold: true"),
            "keep a blob from being deleted",
        ),
    ] {
        let sandbox = sandbox(&[(true, steps)]);
        let allowed = [&INCLUDE[..], &["--allow-outside-writes"]].concat();
        sandbox.run(&serve.url, &allowed).has_outcomes(&["fail"]);
        assert!(sandbox.read("reports/latest/report.md").contains(why));
        for (name, text) in sandbox.reports() {
            assert!(!text.contains("curl -X"), "{name}");
        }
    }
}

#[test]
fn an_account_that_must_keep_soft_delete_fails_no_case() {
    let run = |serve: &Serve| {
        let proxy = Mock::before(serve, |request, pass_on| {
            let body = String::from_utf8_lossy(&request.body);
            let policies = [
                "false</Enabled></Delete",
                "true</Enabled><Days>0<",
                "true</Enabled><Days>1<",
            ];
            match policies
                .iter()
                .any(|policy| body.contains(&format!("<DeleteRetentionPolicy><Enabled>{policy}")))
            {
                true => Reply::error(400, "InvalidXmlNodeValue"),
                false => pass_on(),
            }
        });
        let cases = [
            "*/soft-delete-switched-*",
            "*/permanent-once-*",
            "*/days-*",
            "*/switches-soft-delete",
        ];
        Sandbox::new()
            .blobspec(&[&["run", "--endpoint", &proxy.url], &INCLUDE[..], &cases].concat())
    };
    run(&with_owner())
        .exits(0)
        .says("5  needs an account that lets soft delete be shortened");
    // Without soft delete there is no point-in-time restore to explain it.
    run(&Serve::start(&[])).exits(1);
}

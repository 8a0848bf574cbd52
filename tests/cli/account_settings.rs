//! Cases that change the account: they run alone, and the settings come back.

use std::process::Child;
use std::sync::Mutex;
use std::time::{Duration, Instant};

use crate::support::{Mock, Reply, Request, Sandbox, Serve};

pub const INCLUDE: [&str; 2] = ["--include", "account-settings"];
const PATH: &str = "/?restype=service&comp=properties";

pub fn set(settings: &str) -> String {
    format!(
        "{{request: 'PUT {PATH}', body: '<StorageServiceProperties>{settings}</StorageServiceProperties>', expect: {{status: 202}}}}"
    )
}

pub fn retention(days: usize) -> String {
    format!(
        "<DeleteRetentionPolicy><Enabled>true</Enabled><Days>{days}</Days></DeleteRetentionPolicy>"
    )
}

pub fn cors(site: &str) -> String {
    format!(
        "<Cors><CorsRule><AllowedOrigins>https://{site}.test</AllowedOrigins><AllowedMethods>GET</AllowedMethods>\
         <AllowedHeaders/><ExposedHeaders/><MaxAgeInSeconds>5</MaxAgeInSeconds></CorsRule></Cors>"
    )
}

fn set_days(days: usize) -> String {
    set(&retention(days))
}

/// An account with settings and data of its own.
pub fn with_owner() -> Serve {
    let serve = Serve::start(&[]);
    serve.set_service_properties(&(cors("owner") + &retention(33)));
    serve.create_container("photos", "");
    serve.write_blob("/photos/cat", "meow");
    serve
}

fn expect_days(matcher: impl std::fmt::Display) -> String {
    format!(
        "{{request: 'GET {PATH}', expect: {{xml: {{StorageServiceProperties/DeleteRetentionPolicy/Days: {matcher}}}}}}}"
    )
}

/// Each case is given as whether it has the tag, and its steps.
pub fn sandbox(cases: &[(bool, String)]) -> Sandbox {
    let lines = cases.iter().enumerate().map(|(id, (is_tagged, steps))| {
        let tag = if *is_tagged { INCLUDE[1] } else { "plain" };
        format!("  - {{id: c{id}, title: A case, tags: [{tag}], steps: [{steps}]}}\n")
    });
    let sandbox = Sandbox::new();
    sandbox.write(
        "own.yaml",
        &format!("cases:\n{}", lines.collect::<String>()),
    );
    sandbox
}

/// Starts a case that sets a retention and then waits, and returns once it has.
pub fn hold(serve: &Serve) -> (Sandbox, Child) {
    let sandbox = sandbox(&[(true, format!("{}, {{wait: 10m}}", set_days(99)))]);
    let (child, started) = (sandbox.start(&serve.url, &INCLUDE), Instant::now());
    while !serve.service_properties().contains("<Days>99<") {
        assert!(started.elapsed() < Duration::from_secs(60));
        std::thread::sleep(Duration::from_millis(20));
    }
    (sandbox, child)
}

#[test]
fn only_a_tagged_case_may_set_them_and_nothing_else_outside() {
    let serve = Serve::start(&[]);
    let elsewhere = "{request: 'PUT /theirs?restype=container', expect: {status: 201}}";
    for case in [(false, set_days(1)), (true, elsewhere.to_owned())] {
        let ended = sandbox(&[case]).run(&serve.url, &INCLUDE);
        ended.exits(2).says("would write outside");
    }
    let ended = sandbox(&[(true, set_days(1))]).run(&serve.url, &[]);
    ended.refuses("add --include account-settings");
}

#[test]
fn each_runs_alone_and_the_settings_come_back_after_a_failure_too() {
    let serve = Serve::start(&["--soft-delete"]);
    let before = serve.service_properties();
    let cases = [
        (true, format!("{}, {}", set_days(1), expect_days(2))),
        (
            true,
            format!("{}, {}, {{wait: 400ms}}", expect_days(7), set_days(3)),
        ),
        (false, format!("{{wait: 200ms}}, {}", expect_days(7))),
    ];
    let ended = sandbox(&cases).run(&serve.url, &INCLUDE);
    ended.has_outcomes(&["fail", "pass", "pass"]);
    assert_eq!(serve.service_properties(), before);
    assert!(serve.containers().is_empty());
}

#[test]
fn runs_on_one_account_take_turns() {
    let serve = Serve::start(&[]);
    let before = serve.service_properties();
    let runs = [1, 2, 3].map(|days| {
        let steps = [
            expect_days("{absent: true}"),
            set_days(days),
            "{wait: 100ms}".into(),
            expect_days(days),
        ];
        let sandbox = sandbox(&vec![(true, steps.join(", ")); 3]);
        (sandbox.start(&serve.url, &INCLUDE), sandbox)
    });
    for (child, sandbox) in runs {
        sandbox.finish(child).exits(0).has_outcomes(&["pass"; 3]);
    }
    assert_eq!(serve.service_properties(), before);
    assert!(serve.containers().is_empty());
}

#[test]
fn a_default_version_is_not_set_since_it_cannot_be_removed() {
    let serve = Serve::start(&[]);
    let steps = set("<DefaultServiceVersion>2019-02-02</DefaultServiceVersion>");
    let ended = sandbox(&[(true, steps)]).run(&serve.url, &INCLUDE);
    ended.has_outcomes(&["skipped"]).says("cannot be removed");
    assert!(!serve.service_properties().contains("DefaultServiceVersion"));
}

#[cfg(unix)]
#[test]
fn an_interrupt_puts_them_back() {
    let serve = Serve::start(&[]);
    let before = serve.service_properties();
    let (sandbox, child) = hold(&serve);
    crate::interrupts::signal(&child, "INT");
    sandbox.finish(child).exits(130);
    assert_eq!(serve.service_properties(), before);
    assert!(serve.containers().is_empty());
}

#[test]
fn after_a_kill_the_next_run_stops_and_clean_puts_them_back() {
    let serve = Serve::start(&[]);
    let before = serve.service_properties();
    let (_sandbox, mut child) = hold(&serve);
    child.kill().unwrap();
    child.wait().unwrap();
    let impatient = [&INCLUDE[..], &["--busy-timeout", "0.1"]].concat();
    let next = sandbox(&[(true, set_days(1))]).run(&serve.url, &impatient);
    next.exits(1)
        .says("another run holds the account's settings");
    let arguments = ["clean", "--endpoint", &serve.url, "--older-than", "0"];
    let cleaned = Sandbox::new().blobspec(&arguments);
    cleaned.exits(0).says("were put back");
    assert_eq!(serve.service_properties(), before);
    assert!(serve.containers().is_empty());
}

#[test]
fn a_change_that_takes_time_is_waited_for_in_both_directions() {
    // What the next reads show, in place of the latest change.
    let (serve, stale) = (with_owner(), Mutex::new(Vec::new()));
    let mock = Mock::before(&serve, move |request, pass_on| {
        let mut stale = stale.lock().unwrap();
        if request.sets_settings() {
            let is_restore = String::from_utf8_lossy(&request.body).contains(">33<");
            *stale = vec![retention(if is_restore { 1 } else { 33 }); 3];
        } else if let Some(old) = stale.pop_if(|_| request.target.ends_with(PATH)) {
            let body = format!(
                "<StorageServiceProperties>{old}{}</StorageServiceProperties>",
                cors("owner")
            );
            return Reply::new(200, "", body);
        }
        pass_on()
    });
    let steps = [expect_days(33), set_days(1), expect_days(1)].join(", ");
    let ended = sandbox(&vec![(true, steps); 2]).run(&mock.url, &INCLUDE);
    ended.exits(0).has_outcomes(&["pass"; 2]);
}

#[test]
fn nothing_is_set_where_nothing_can_be_saved() {
    let refused: [fn(&Request) -> bool; 2] = [
        |request| request.target.ends_with(PATH),
        |request| request.header("x-ms-meta-backup").is_some(),
    ];
    for is_refused in refused {
        let serve = Serve::start(&[]);
        let mock = Mock::before(&serve, move |request, pass_on| match is_refused(request) {
            true => Reply::status(501),
            false => pass_on(),
        });
        let ended = sandbox(&[(true, set_days(1))]).run(&mock.url, &INCLUDE);
        ended.has_outcomes(&["blocked"]).says("could not be saved");
        assert!(!mock.requests().iter().any(Request::sets_settings));
        assert!(serve.containers().is_empty());
    }
}

//! Whatever becomes of any one request of a settings case, `clean` leaves the account as it was.

use std::sync::atomic::{AtomicUsize, Ordering::SeqCst};
use std::sync::{Arc, Mutex, OnceLock};
use std::time::Duration;

use crate::account_settings::{INCLUDE, cors, retention, sandbox, set, with_owner};
use crate::interrupts::signal_process;
use crate::support::{Mock, Reply, Request, Sandbox};

#[derive(Clone, Copy, Debug, PartialEq)]
enum Fault {
    /// Past the time-out.
    Delay,
    LoseRequest,
    LoseAnswer,
    Refuse(u16),
    Interrupt,
    KillBefore,
    KillAfter,
}

const FAULTS: [Fault; 9] = [
    Fault::Delay,
    Fault::LoseRequest,
    Fault::LoseAnswer,
    Fault::Refuse(400),
    Fault::Refuse(500),
    Fault::Refuse(504),
    Fault::Interrupt,
    Fault::KillBefore,
    Fault::KillAfter,
];

/// Runs a case of two changes with a fault at its request number `at`, and gives the requests that came.
fn try_fault(fault: Fault, at: usize) -> Vec<Request> {
    let serve = with_owner();
    let (before, count) = (serve.service_properties(), AtomicUsize::new(0));
    let (process, under_way) = (Arc::new(OnceLock::new()), Arc::new(Mutex::new(())));
    let (id, held) = (process.clone(), under_way.clone());
    let proxy = Mock::before(&serve, move |_, pass_on| {
        if count.fetch_add(1, SeqCst) != at {
            return pass_on();
        }
        let _held = held.lock().unwrap();
        match fault {
            Fault::Delay => std::thread::sleep(Duration::from_secs(3)),
            Fault::LoseRequest => return Reply::reset(),
            Fault::Refuse(status) => return Reply::status(status),
            Fault::Interrupt => signal_process(*id.wait(), "TERM"),
            Fault::KillBefore | Fault::KillAfter => signal_process(*id.wait(), "KILL"),
            Fault::LoseAnswer => {}
        }
        if fault == Fault::KillBefore {
            return Reply::reset();
        }
        let reply = pass_on();
        if fault == Fault::LoseAnswer {
            Reply::reset()
        } else {
            reply
        }
    });
    let steps = [set(&cors("case")), set(&(cors("again") + &retention(1)))];
    let sandbox = sandbox(&[(true, steps.join(", "))]);
    let impatient = [&INCLUDE[..], &["--timeout", "2", "--busy-timeout", "3"]].concat();
    let child = sandbox.start(&proxy.url, &impatient);
    process.set(child.id()).unwrap();
    let ran = sandbox.finish(child);
    drop(under_way.lock().unwrap());

    let place = format!(
        "{fault:?} at {:?}:\n{}",
        proxy.requests().get(at),
        ran.text()
    );
    if !ran.report.is_null() {
        let warns = ran.report["run"]["changed_settings"].is_array();
        assert!(warns || serve.service_properties() == before, "{place}");
        assert!(!(warns && ran.status == Some(0)), "{place}");
        let is_excused = matches!(fault, Fault::Refuse(400));
        let outcome = ran.each("outcome")[0];
        assert!(
            is_excused || ["pass", "error"].contains(&outcome),
            "{place}"
        );
    }
    let cleaned =
        Sandbox::new().blobspec(&["clean", "--older-than", "0", "--endpoint", &serve.url]);
    let place = place + &cleaned.text();
    assert_eq!(serve.service_properties(), before, "{place}");
    assert_eq!(serve.read_blob("/photos/cat"), "meow", "{place}");
    // A backup may stay only for a change of which nobody can know that it never arrived.
    if cleaned.status != Some(0) {
        assert!(cleaned.text().contains("may still land"), "{place}");
    } else {
        assert_eq!(serve.containers(), ["photos"], "{place}");
    }
    proxy.requests()
}

/// Most of a try is waiting, so many run at once.
fn sweep(is_picked: impl Fn(usize, &Request) -> bool) {
    let requests = try_fault(Fault::Delay, usize::MAX);
    let all = (0..requests.len()).flat_map(|at| FAULTS.map(|fault| (fault, at)));
    let picked = (all.enumerate()).filter(|(number, (_, at))| is_picked(*number, &requests[*at]));
    let picked: Vec<_> = picked.map(|(_, pair)| pair).collect();
    println!("{} tries on {} requests", picked.len(), requests.len());
    assert!(picked.len() > FAULTS.len());
    let queue = Mutex::new(picked);
    let next = || queue.lock().unwrap().pop();
    std::thread::scope(|scope| {
        for _ in 0..24 {
            scope.spawn(|| {
                while let Some((fault, at)) = next() {
                    try_fault(fault, at);
                }
            });
        }
    });
}

#[test]
fn each_fault_at_each_change_and_at_a_sample_of_the_other_requests() {
    sweep(|number, request| request.sets_settings() || number % 13 == 0);
}

#[test]
#[ignore = "takes a minute or two"]
fn each_fault_at_each_request() {
    sweep(|_, _| true);
}

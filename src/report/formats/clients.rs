//! What every format says of the clients.

use std::io;

use crate::report::Report;
use crate::report::causes::Cause;
use crate::report::clients::{Prospect, Verdict};

pub const HEADING: &str = "Applications";
pub const CAVEAT: &str = "Told from the faults that broke each client's ordinary work in blobspec's own tests. No client was run here, and an application may need more.";
const MAX_CAUSES_NAMED: usize = 4;

/// None where the run says nothing of any client.
pub fn worth_showing(report: &Report) -> io::Result<Vec<Prospect<'static>>> {
    let clients = report.clients()?;
    // A rerun's cases were chosen for failing, and its causes are numbered anew.
    let says_something =
        report.run.rerun.is_none() && clients.iter().any(|own| own.verdict != Verdict::Unknown);
    Ok(if says_something { clients } else { Vec::new() })
}

/// The grounds for the verdict.
pub fn why(prospect: &Prospect, causes: &[Cause]) -> String {
    let version = prospect.client.api_version;
    let words = match (prospect.verdict, prospect.is_version_accepted) {
        (Verdict::Works, _) => Some("no fault found that is known to break it".into()),
        (Verdict::Unknown, _) => Some("not all that it needs was tried".into()),
        (Verdict::Breaks, Some(false)) => {
            Some(format!("sends API version {version}, which is refused"))
        }
        (Verdict::Breaks, _) => None,
    };
    Vec::from_iter(words.into_iter().chain(named(&prospect.causes(causes)))).join("; ")
}

pub fn named(causes: &[&Cause]) -> Option<String> {
    let numbers = causes.iter().map(|cause| cause.number.to_string());
    let numbers = Vec::from_iter(numbers.take(MAX_CAUSES_NAMED)).join(", ");
    Some(match causes {
        [] => return None,
        [only] => format!("cause {numbers}: {}", only.title),
        _ if causes.len() <= MAX_CAUSES_NAMED => format!("causes {numbers}"),
        _ => format!(
            "causes {numbers} and {} more",
            causes.len() - MAX_CAUSES_NAMED
        ),
    })
}

//! How every format arranges causes, and points to what they are about.

use std::collections::BTreeMap;
use std::io;
use std::sync::Arc;

use super::failure;
use crate::report::causes::{Cause, Severity};
use crate::report::model::RunInfo;

/// The worst first, and each with its causes in their order.
pub fn by_severity<'c, 'r>(
    causes: impl IntoIterator<Item = &'c Cause<'r>>,
) -> BTreeMap<Severity, Vec<&'c Cause<'r>>> {
    let mut groups = BTreeMap::<_, Vec<_>>::new();
    for cause in causes {
        groups.entry(cause.severity).or_default().push(cause);
    }
    groups
}

pub fn heading(severity: &Severity) -> String {
    let (first, rest) = severity.name().split_at(1);
    first.to_uppercase() + rest
}

/// Where a whole operation is lost, no single case says what to implement.
pub fn show_command(cause: &Cause, run: &RunInfo) -> io::Result<String> {
    let mut shown = Arc::unwrap_or_clone(cause.example.load()?);
    if let Some(lost) = &cause.lost {
        shown.id.clone_from(&lost.operation);
    }
    Ok(failure::show_command(&shown, run))
}

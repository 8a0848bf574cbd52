//! How every format arranges causes, and points to what they are about.

use std::collections::BTreeMap;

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
pub fn show_command(cause: &Cause, run: &RunInfo) -> String {
    let lost = cause.lost.as_ref().map(|lost| lost.operation.as_str());
    failure::show_command(lost.unwrap_or(&cause.example.id), run)
}

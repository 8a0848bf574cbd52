//! The warning that the account's settings may be left changed, which every form of a report starts with.

use super::failure::clean_command;
use crate::endpoint::service_properties::change::Values;
use crate::report::escape::{printable, shortened};
use crate::report::model::RunInfo;

/// Azure's limits keep a real section shorter.
const MAX_VALUE: usize = 5000;

pub struct Warning {
    /// One printable line.
    pub headline: String,
    /// Printable lines.
    pub details: String,
    pub by_another_run: bool,
}

pub fn warnings(run: &RunInfo) -> Vec<Warning> {
    let warnings = run.changed_settings.iter().map(|changed| {
        let headline = format!(
            "The account's settings may be left changed: {}",
            changed.reason
        );
        let when = match changed.by_another_run {
            true => "If that run has ended, this",
            false => "This",
        };
        Warning {
            headline: printable(&headline).into_owned(),
            details: format!(
                "{}{when} puts back what still holds a case's value: {}",
                changed.sections.iter().map(values).collect::<String>(),
                clean_command(run)
            ),
            by_another_run: changed.by_another_run,
        }
    });
    warnings.collect()
}

/// Four lines, each ending in a line break.
pub fn values(section: &Values) -> String {
    let shown = |value: Option<&String>| {
        printable(&shortened(
            value.map_or("(not known)", |xml| xml),
            MAX_VALUE,
        ))
        .into_owned()
    };
    format!(
        "  {}\n    before:     {}\n    case wrote: {}\n    now:        {}\n",
        printable(&section.name),
        shown(Some(&section.before)),
        shown(section.written.as_ref()),
        shown(section.now.as_ref()),
    )
}

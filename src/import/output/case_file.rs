//! The text of the case file for one recording.

use std::fmt::Write;

use crate::import::reason::{LeftOut, Reason};
use crate::import::recording::exchange::Exchange;
use crate::import::translate::account::Account;
use crate::import::translate::{Translation, translate};
use crate::import::triage::secrets::Secrets;
use crate::import::triage::{Triaged, triage};
use crate::suite::case::ACCOUNT_SETTINGS;
use crate::suite::writing::{self, Head, Step};
use crate::support::excerpt::one_line;
use crate::yaml;

/// Stands in the place of an operation, at the start of each id.
pub const GROUP: &str = "imported";
/// Holds the place of the id, which depends on the files that the folder has.
const NO_ID: &str = "unnamed";

/// The text before and after the line with the id.
pub struct CaseFile([String; 2]);

impl CaseFile {
    pub fn text(&self, id: &str) -> String {
        self.0.join(&id_line(id))
    }

    pub fn without_id(&self) -> String {
        self.0.concat()
    }
}

pub fn without_id(text: &str, id: &str) -> Option<String> {
    let (before, after) = text.split_once(&id_line(id))?;
    Some([before, after].concat())
}

fn id_line(id: &str) -> String {
    // An id such as `007` needs quotes.
    format!("  - id: {}", yaml::to_string(&id).unwrap_or_default())
}

/// `name` is how the title refers to the recording.
pub fn write(name: &str, exchanges: Vec<Exchange>) -> Result<CaseFile, LeftOut> {
    let secrets = Secrets::of(&exchanges).ok_or(Reason::Secret)?;
    let Triaged {
        kept,
        dropped,
        restored,
    } = triage(exchanges)?;
    if let Some(exchange) = kept.iter().find(|exchange| secrets.are_in_bodies(exchange)) {
        return Err(exchange.blame(Reason::Secret, "in a body"));
    }
    let mut text = String::new();
    for run in dropped.chunk_by(|a, b| a.1 == b.1) {
        let numbers: Vec<String> = run.iter().map(|(number, _)| number.to_string()).collect();
        let _ = writeln!(
            text,
            "# Without request {}: {}.",
            numbers.join(", "),
            run[0].1
        );
    }
    for number in restored {
        let _ = writeln!(
            text,
            "# The recorder erased the source of request {number}, and only one blob fits."
        );
    }
    let translation = translate(&kept, Account::of(&kept)?)?;
    for note in &translation.notes {
        let _ = writeln!(text, "# {note}");
    }
    text += &layout(name, &translation).map_err(|detail| Reason::InvalidCase.because(detail))?;
    if secrets.are_in_case(&text) {
        let holds_one =
            |step: &&Step| yaml::to_string(step).is_ok_and(|text| secrets.are_in_case(&text));
        let number = translation
            .steps
            .iter()
            .find(holds_one)
            .and_then(|step| step.number);
        let exchange = kept.iter().find(|exchange| Some(exchange.number) == number);
        return Err(exchange.map_or(Reason::Secret.into(), |own| own.blame(Reason::Secret, "")));
    }
    let parts = text
        .split_once(&id_line(NO_ID))
        .ok_or(Reason::InvalidCase)?;
    Ok(CaseFile([parts.0.into(), parts.1.into()]))
}

fn layout(
    name: &str,
    Translation {
        account,
        given,
        steps,
        ..
    }: &Translation,
) -> Result<String, String> {
    let head = Head {
        id: NO_ID,
        title: format!(
            "The endpoint answers as in the recording {}",
            one_line(name)
        ),
        evidence: account.is_azure.then_some("recorded"),
        tags: Vec::from_iter(account.changes_settings.then_some(ACCOUNT_SETTINGS)),
        since: account.newest_version.map(String::from),
        requires: Some(&account.requires),
    };
    writing::case_file(GROUP, &head, given, steps)
}

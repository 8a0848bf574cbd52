//! A rehearsed sequence as a case file.

use serde_json::json;

use super::moves::title;
use super::rehearsal::Rehearsal;
use crate::report::causes::is_guarding_refusal;
use crate::suite::case::{EXPLORED, GUARD};
use crate::suite::writing::{self, Head, Step};

const HEADER: &str = "# Made by `blobspec explore`. It expects what the built-in model does, and the model is not Azure.\n";

/// `id` is the one within the group.
pub fn text(id: &str, rehearsal: &Rehearsal) -> Result<String, String> {
    let played = &rehearsal.played;
    let refusal = played.last().and_then(|last| last.refusal.as_ref());
    let is_guard = refusal.is_some_and(|(status, code)| is_guarding_refusal(*status, code));
    let moves = (played.iter()).map(|played| (&played.one, played.refusal.is_some()));
    let head = Head {
        id,
        title: title::of(&Vec::from_iter(moves)),
        tags: Vec::from_iter(is_guard.then_some(GUARD)),
        ..Head::default()
    };
    let given = (rehearsal.blobs()).map(|blob| (blob.to_string(), json!({"absent": {}})));
    let text = writing::case_file(EXPLORED, &head, &Vec::from_iter(given), &steps(rehearsal))?;
    Ok(format!("{HEADER}{text}"))
}

/// An endpoint that sends no ETag should fail only where one is needed.
fn steps(rehearsal: &Rehearsal) -> Vec<Step> {
    let mut steps = Vec::from_iter(rehearsal.steps.iter().map(|(_, step)| step.clone()));
    let conditions = steps.iter().flat_map(|step| step.headers.values());
    let sent: String = conditions.filter_map(|value| value.as_str()).collect();
    for step in &mut steps {
        (step.capture).retain(|name, header| *header != "etag" || sent.contains(name));
    }
    steps
}

//! Which writes have an outcome that the specs' rules settle. The model answers any request, but for the others it guesses.

use super::state::{State, View};
use crate::explore::moves::{Age, Extra, Kind, Place, Verb, Write};

/// A copy of a part can double a blob.
const MAX_SOURCE_BYTES: usize = 4096;

pub fn is_settled(write: &Write, state: &State) -> Option<bool> {
    let (Place { blob, age }, verb) = (write.target, write.verb);
    let (view, base) = (
        state.view(write.target)?,
        state.view(blob.at(Age::Current))?,
    );
    let history = state.history(blob)?;
    let is_addressed_rightly = match verb {
        // Whether the base's lease guards one snapshot is not documented.
        Verb::DeleteSnapshot => age != Age::Current && !base.lease_is("leased"),
        // One recording has a 404 where there is none, and no page says so.
        Verb::DeleteSnapshots => age == Age::Current && !history.snapshots.is_empty(),
        Verb::Release | Verb::Break if history.may_have_lost_broken_lease => false,
        _ => age == Age::Current,
    };
    let is_source_settled = match write.source {
        Some(source) => is_source_settled(write, source, &view, state)?,
        None => true,
    };
    Some(
        is_addressed_rightly
            && is_source_settled
            && is_target_settled(write, &view)
            && (write.extras.iter()).all(|extra| is_extra_settled(*extra, write, &view)),
    )
}

fn is_target_settled(write: &Write, view: &View) -> bool {
    use Verb::*;
    let (verb, kind) = (write.verb, write.target.blob.kind);
    if !verb.suits(kind) {
        // The rules named `blob-type`, `block-blobs-only` and `page-blobs-only`.
        let is_refused = matches!(verb, Stage | WritePages | Append | Seal);
        return is_refused && view.exists() && kind != Kind::Backup;
    }
    let has_staged = !view.uncommitted.is_empty();
    let is_onto_itself = verb == Copy && write.source == Some(write.target);
    match verb {
        Put | Commit | Stage | StageFromUrl | Delete => {}
        // Only for those do the docs say what becomes of uncommitted blocks.
        _ if has_staged && (!view.exists() || (verb.replaces() && !is_onto_itself)) => {
            return false;
        }
        // Its ETag may or may not change.
        Seal if view.answer.header("x-ms-blob-sealed").is_some() => return false,
        // No rule says whether it counts as a write, which would end the lease.
        Seal if view.lease_is("broken") => return false,
        _ => {}
    }
    // No rule says whether a blob's tags outlast an overwrite that gives none.
    let may_keep_tags = verb.replaces() && !view.tags.is_empty() && !write.has(Extra::Tags);
    !may_keep_tags
}

fn is_source_settled(write: &Write, source: Place, target: &View, state: &State) -> Option<bool> {
    let (view, verb, kind) = (state.view(source)?, write.verb, write.target.blob.kind);
    let history = state.history(source.blob)?;
    if source.blob.kind == Kind::Backup && (source.age == Age::Current || !verb.copies_a_part()) {
        return Some(false);
    }
    let size = view.bytes().len();
    let is_missing = !view.exists() && view.uncommitted.is_empty();
    Some(match verb {
        Verb::CopyIncrementally => {
            let snapshot = history.snapshot(source.age)?;
            let follows = |(blob, earlier): &(_, String)| {
                let diff = format!(
                    "GET {}&comp=pagelist&prevsnapshot=${{{earlier}}}",
                    view.path
                );
                *blob == source.blob
                    && earlier < snapshot
                    && (state.oracle.ask(&diff)).is_some_and(|diff| diff.is_success())
            };
            let copied = &state.history(write.target.blob)?.copied;
            source.blob.kind == Kind::Page
                && size > 0
                && !history.was_resized_after_a_snapshot
                && copied.as_ref().is_none_or(follows)
        }
        Verb::Copy if !view.exists() => is_missing,
        // A diff may or may not reach across it.
        Verb::Copy if source == write.target => kind != Kind::Page || history.snapshots.is_empty(),
        // A name keeps its kind, and the rule `same-type` has the refusal.
        Verb::Copy => source.blob.kind == kind || target.exists(),
        Verb::CopyFromUrl => source != write.target && source.blob.kind == kind && size > 0,
        // Azure may or may not copy the source's metadata.
        Verb::PutFromUrl => size > 0 && (!view.has_metadata() || write.has(Extra::Metadata)),
        _ => source != write.target && (is_missing || (2..=MAX_SOURCE_BYTES).contains(&size)),
    })
}

pub fn is_extra_settled(extra: Extra, write: &Write, view: &View) -> bool {
    use Verb::*;
    let verb = write.verb;
    if write.target.blob.kind == Kind::Backup || matches!(verb, DeleteSnapshot | DeleteSnapshots) {
        return false;
    }
    // Conditions are settled only for a blob that exists.
    let takes_conditions = view.exists() && !matches!(verb, Stage | StageFromUrl);
    match extra {
        Extra::Metadata => verb.replaces() || verb == Snapshot,
        Extra::Tags => verb.replaces(),
        Extra::Properties => matches!(verb, Put | Commit),
        Extra::LeaseId => false,
        Extra::NoLeaseId => view.lease_is("leased") && !verb.is_about_the_lease(),
        Extra::OtherLeaseId => view.exists() && verb != Break && !write.has(Extra::NoLeaseId),
        Extra::IfEtag | Extra::IfStaleEtag | Extra::IfNotEtag | Extra::IfNotStaleEtag => {
            takes_conditions && verb != SetTags && is_sole_condition(write)
        }
        Extra::IfNew => {
            let is_plain = !view.lease_is("leased") && view.uncommitted.is_empty();
            verb.replaces() && is_plain && is_sole_condition(write)
        }
        Extra::IfTags | Extra::IfOtherTags => {
            takes_conditions && verb != Seal && is_sole_condition(write)
        }
        Extra::IfPosition | Extra::IfOtherPosition => {
            let writes = matches!(verb, WritePages | WritePagesFromUrl | ClearPages);
            let appends = matches!(verb, Append | AppendFromUrl | Seal);
            let is_suited = verb.suits(write.target.blob.kind);
            view.exists() && is_suited && (writes || appends) && is_sole_condition(write)
        }
    }
}

/// A write may refuse several at once.
fn is_sole_condition(write: &Write) -> bool {
    write.extras.range(Extra::IfEtag..).count() == 1
}

//! A write as a request. None where the sequence so far lacks a value that it needs.

use std::collections::BTreeSet;
use std::ops::Range;

use super::state::{History, METADATA, State, View};
use crate::explore::moves::{Age, Extra, Kind, PAGE, Place, Verb, Write};
use crate::suite::writing::Step;

const BLOCK_IDS: [&str; 3] = ["AAAA", "BBBB", "CCCC"];
const UNSTAGED_ID: &str = "ZZZZ";
/// In pages.
const NEW_SIZES: [usize; 2] = [2, 4];

/// The first stretch of the source that is as long, and has no page of zeros: Azure may or may not list one as written.
fn source_pages(write: &Write, source: &View) -> Option<Range<usize>> {
    let (length, bytes) = (write.page_range().len(), source.bytes());
    let stretches = (0..bytes.len()).step_by(PAGE).map(|at| at..at + length);
    let is_written = |part: &[u8]| !part.contains(&0);
    { stretches }.find(|range| bytes.get(range.clone()).is_some_and(is_written))
}

fn range_header(range: Range<usize>) -> String {
    format!("bytes={}-{}", range.start, range.end - 1)
}

fn set(step: &mut Step, name: &str, value: impl ToString) {
    step.headers.insert(name.into(), value.to_string().into());
}

pub fn step(write: &Write, state: &State) -> Option<Step> {
    let (view, history) = (state.view(write.target)?, state.history(write.target.blob)?);
    let mut step = plain(write, &view, state)?;
    if let Some(source) = write.source {
        set(&mut step, "x-ms-copy-source", url(source, state)?);
    }
    let [own, other] = history.lease_ids();
    let given = if write.has(Extra::OtherLeaseId) {
        other
    } else {
        own
    };
    match write.verb {
        Verb::Acquire => set(&mut step, "x-ms-proposed-lease-id", given),
        Verb::Break => {}
        Verb::Change if write.has(Extra::OtherLeaseId) => return None,
        Verb::Change => {
            set(&mut step, "x-ms-lease-id", own);
            set(&mut step, "x-ms-proposed-lease-id", other);
        }
        verb if verb.is_about_the_lease()
            || write.has(Extra::OtherLeaseId)
            || sends_lease_id(write, &view) =>
        {
            set(&mut step, "x-ms-lease-id", given);
        }
        _ => {}
    }
    for extra in &write.extras {
        add(&mut step, *extra, write, &view, history, state.letter())?;
    }
    Some(step)
}

pub fn sends_lease_id(write: &Write, view: &View) -> bool {
    view.lease_is("leased")
        && !write.verb.is_about_the_lease()
        && !write.has(Extra::NoLeaseId)
        && !write.has(Extra::OtherLeaseId)
}

fn url(Place { blob, age }: Place, state: &State) -> Option<String> {
    Some(match age {
        Age::Current => format!("${{{blob}.sas_url}}"),
        _ => {
            let snapshot = state.history(blob)?.snapshot(age)?;
            format!("${{{blob}.url}}?snapshot=${{{snapshot}}}&${{sas({blob}, 'r', {snapshot})}}")
        }
    })
}

fn plain(write: &Write, view: &View, state: &State) -> Option<Step> {
    let (letter, choice) = (state.letter(), usize::from(write.choice));
    // Lengths differ too, so that a stale size shows.
    let text = letter.to_string().repeat(3 + usize::from(state.writes % 4));
    let mut step = Step::default();
    let (mut method, mut query, mut body) = ("PUT", String::new(), None);
    let mut header = |name: &str, value: &dyn ToString| set(&mut step, name, value.to_string());
    match write.verb {
        Verb::Put if write.target.blob.kind == Kind::Page => {
            header("x-ms-blob-type", &"PageBlob");
            header("x-ms-blob-content-length", &(NEW_SIZES[choice] * PAGE));
        }
        Verb::Put if write.target.blob.kind == Kind::Append => {
            header("x-ms-blob-type", &"AppendBlob");
        }
        Verb::Put | Verb::PutFromUrl => {
            header("x-ms-blob-type", &"BlockBlob");
            body = (write.verb == Verb::Put && choice == 0).then_some(text);
        }
        Verb::Stage | Verb::StageFromUrl => {
            query = format!("comp=block&blockid={}", BLOCK_IDS[choice]);
            body = (write.verb == Verb::Stage).then_some(text);
        }
        Verb::Commit => (query, body) = ("comp=blocklist".into(), Some(block_list(choice, view))),
        Verb::WritePages | Verb::WritePagesFromUrl | Verb::ClearPages => {
            let (range, is_clear) = (write.page_range(), write.verb == Verb::ClearPages);
            query = "comp=page".into();
            header(
                "x-ms-page-write",
                &if is_clear { "clear" } else { "update" },
            );
            header("x-ms-range", &range_header(range.clone()));
            if let Some(source) = write.source {
                let pages = source_pages(write, &*state.view(source)?)?;
                header("x-ms-source-range", &range_header(pages));
            }
            let pages = range.step_by(PAGE).map(|at| page(letter, at / PAGE));
            body = (write.verb == Verb::WritePages).then(|| pages.collect());
        }
        Verb::Resize => {
            query = "comp=properties".into();
            header("x-ms-blob-content-length", &write.new_size());
        }
        Verb::Renumber => {
            query = "comp=properties".into();
            header(
                "x-ms-sequence-number-action",
                &["increment", "update"][choice],
            );
            if choice == 1 {
                header("x-ms-blob-sequence-number", &(10 * u32::from(state.writes)));
            }
        }
        Verb::Append => (query, body) = ("comp=appendblock".into(), Some(text)),
        Verb::AppendFromUrl => {
            query = "comp=appendblock".into();
            if choice == 1 {
                header("x-ms-source-range", &range_header(1..2));
            }
        }
        Verb::Seal => query = "comp=seal".into(),
        Verb::Copy => {}
        Verb::CopyFromUrl => header("x-ms-requires-sync", &true),
        Verb::CopyIncrementally => query = "comp=incrementalcopy".into(),
        Verb::Snapshot => query = "comp=snapshot".into(),
        Verb::Delete | Verb::DeleteSnapshot => method = "DELETE",
        Verb::DeleteSnapshots | Verb::DeleteWithSnapshots => {
            let is_only = write.verb == Verb::DeleteSnapshots;
            method = "DELETE";
            header(
                "x-ms-delete-snapshots",
                &if is_only { "only" } else { "include" },
            );
        }
        Verb::SetMetadata => {
            query = "comp=metadata".into();
            if choice < 2 {
                header(METADATA[choice], &letter);
            }
        }
        Verb::SetProperties => {
            query = "comp=properties".into();
            header("x-ms-blob-content-type", &format!("text/{letter}"));
            if choice == 1 {
                header("x-ms-blob-content-language", &format!("x-{letter}"));
            }
        }
        Verb::SetTags => {
            let tag = |key| format!("<Tag><Key>{key}</Key><Value>{letter}</Value></Tag>");
            let tags = ["first", "second"].get(choice).map(tag).unwrap_or_default();
            query = "comp=tags".into();
            body = Some(format!("<Tags><TagSet>{tags}</TagSet></Tags>"));
            header("content-type", &"application/xml");
        }
        Verb::Acquire | Verb::Renew | Verb::Change | Verb::Release | Verb::Break => {
            query = "comp=lease".into();
            header("x-ms-lease-action", &write.verb.word());
            // No lease runs out by itself, and a break takes no time.
            match write.verb {
                Verb::Acquire => header("x-ms-lease-duration", &-1),
                Verb::Break => header("x-ms-lease-break-period", &0),
                _ => {}
            }
        }
    }
    let join = if query.is_empty() { "" } else { "?" };
    step.request = format!("{method} {}{join}{query}", view.path);
    step.body = body.map(Into::into);
    Some(step)
}

/// A page says which write made it, and where.
fn page(letter: char, index: usize) -> String {
    format!("${{repeat('{letter}{index}', {})}}", PAGE / 2)
}

fn block_list(choice: usize, view: &View) -> String {
    fn ids(blocks: &[(String, String)]) -> BTreeSet<&str> {
        blocks.iter().map(|(id, _)| id.as_str()).collect()
    }
    fn from<'a>(list: &str, ids: impl Iterator<Item = &'a &'a str>) -> String {
        ids.map(|id| format!("<{list}>{id}</{list}>")).collect()
    }
    let (old, new) = (ids(&view.committed), ids(&view.uncommitted));
    let entries = match choice {
        0 => from("Latest", old.union(&new)),
        1 => from("Uncommitted", new.difference(&old)) + &from("Committed", old.iter().rev()),
        2 => from("Uncommitted", new.iter().chain(new.first())),
        3 => from("Committed", old.iter().take(1)),
        _ => from("Latest", new.iter().chain([&UNSTAGED_ID])),
    };
    format!("<BlockList>{entries}</BlockList>")
}

fn add(
    step: &mut Step,
    extra: Extra,
    write: &Write,
    view: &View,
    history: &History,
    letter: char,
) -> Option<()> {
    let etag = |back| Some(format!("${{{}}}", history.etags.iter().nth_back(back)?));
    match extra {
        Extra::Metadata => set(step, METADATA[2], letter),
        Extra::Tags => set(step, "x-ms-tags", format!("extra={letter}")),
        Extra::Properties => {
            set(step, "x-ms-blob-content-type", format!("text/{letter}"));
            set(step, "x-ms-blob-content-language", format!("x-{letter}"));
        }
        Extra::LeaseId | Extra::NoLeaseId | Extra::OtherLeaseId => {}
        Extra::IfEtag => set(step, "if-match", etag(0)?),
        Extra::IfStaleEtag => set(step, "if-match", etag(1)?),
        Extra::IfNotEtag => set(step, "if-none-match", etag(0)?),
        Extra::IfNotStaleEtag => set(step, "if-none-match", etag(1)?),
        Extra::IfNew => set(step, "if-none-match", "*"),
        Extra::IfTags | Extra::IfOtherTags => {
            let (key, value) = view.tags.first()?;
            let value = if extra == Extra::IfTags {
                value
            } else {
                "stale"
            };
            set(step, "x-ms-if-tags", format!("\"{key}\" = '{value}'"));
        }
        Extra::IfPosition | Extra::IfOtherPosition => {
            let (name, position) = match write.target.blob.kind {
                Kind::Append => ("x-ms-blob-condition-appendpos", view.bytes().len()),
                _ => {
                    let number = view.answer.header("x-ms-blob-sequence-number")?;
                    ("x-ms-if-sequence-number-eq", number.parse().ok()?)
                }
            };
            set(
                step,
                name,
                position + usize::from(extra != Extra::IfPosition),
            );
        }
    }
    Some(())
}

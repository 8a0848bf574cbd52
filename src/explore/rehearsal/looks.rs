//! A look as a read, with what the model's answer makes it expect. None where no rule settles that.

use std::collections::BTreeSet;
use std::ops::Range;

use serde_json::{Value, json};

use super::state::{METADATA, State, View, get};
use crate::check::Subject;
use crate::explore::moves::{Age, Aspect, Blob, Kind, PAGE, Place};
use crate::protocol::xml::Element;
use crate::suite::writing::{Entries, Expect};

const LEASE: &str = "x-ms-lease-state";
const SEALED: &str = "x-ms-blob-sealed";
const PROPERTIES: [&str; 3] = ["content-type", "content-language", "x-ms-blob-type"];

pub struct Read {
    pub request: String,
    pub expect: Expect,
    pub is_refused: bool,
}

/// Get Blob shows several aspects at once. This is the one in which it differs.
pub fn aspect_of(subject: &Subject) -> Aspect {
    match subject {
        Subject::Body => Aspect::Bytes,
        Subject::Header(name) if METADATA.contains(&name.as_str()) => Aspect::Metadata,
        Subject::Header(name) if name == LEASE => Aspect::Lease,
        Subject::Header(_) => Aspect::Properties,
        _ => Aspect::Existence,
    }
}

pub fn read(aspect: Aspect, place: Place, state: &State) -> Option<Read> {
    if aspect == Aspect::Listing {
        return listing(state);
    }
    let (view, kind) = (state.view(place)?, place.blob.kind);
    let is_shown = match (kind, aspect) {
        // Only its snapshots can be read, and only for the first is more than the bytes documented.
        (Kind::Backup, _) => place.age != Age::Current && aspect <= Aspect::Bytes,
        (_, Aspect::Lease) => !state.history(place.blob)?.may_have_lost_broken_lease,
        (_, Aspect::Blocks) => kind == Kind::Block,
        (_, Aspect::Ranges | Aspect::Diff) => kind == Kind::Page,
        _ => true,
    };
    let is_only_staged = aspect == Aspect::Blocks && !view.uncommitted.is_empty();
    if !is_shown || !(view.exists() || aspect == Aspect::Existence || is_only_staged) {
        return None;
    }
    let (mut request, mut expect) = (format!("GET {}", view.path), Expect::of_status(200));
    let as_in_model = |name: &str| {
        let value = view.answer.header(name);
        (
            name.into(),
            value.map_or(json!({"absent": true}), Value::from),
        )
    };
    match aspect {
        Aspect::Existence if !view.exists() => expect = Expect::of_status(404),
        Aspect::Existence | Aspect::Listing => {}
        Aspect::Bytes => expect.body = Some(content(view.bytes())),
        Aspect::Metadata => expect.headers.extend(METADATA.map(as_in_model)),
        Aspect::Properties => {
            expect.headers.extend(PROPERTIES.map(as_in_model));
            expect.headers.extend(match kind {
                Kind::Page => Some(as_in_model("x-ms-blob-sequence-number")),
                Kind::Append if view.answer.header(SEALED).is_some() => Some(as_in_model(SEALED)),
                Kind::Append => Some((SEALED.into(), unless("true"))),
                Kind::Block | Kind::Backup => None,
            });
        }
        Aspect::Lease if place.age == Age::Current => expect.headers.extend([as_in_model(LEASE)]),
        Aspect::Lease => expect.headers.extend([(LEASE.into(), unless("leased"))]),
        Aspect::Tags => {
            request = get(&view.path, "comp=tags");
            expect.xml = columns("Tags/TagSet/Tag", ["Key", "Value"], &view.tags);
        }
        Aspect::Blocks => {
            request = get(&view.path, "comp=blocklist&blocklisttype=all");
            expect.xml = blocks(&view);
        }
        Aspect::Ranges => return ranges(get(&view.path, "comp=pagelist"), None, state),
        Aspect::Diff => return diff(place, &view, state),
    }
    Some(Read {
        request,
        expect,
        is_refused: !view.exists() && !is_only_staged,
    })
}

fn unless(value: &str) -> Value {
    json!({"optional": true, "not": value})
}

/// As text, with each whole page and each stretch of zeros in short.
fn content(bytes: &[u8]) -> Value {
    let (mut pieces, mut text, mut rest) = (Vec::new(), String::new(), bytes);
    let end_text = |pieces: &mut Vec<Value>, text: &mut String| {
        pieces.extend((!text.is_empty()).then(|| std::mem::take(text).into()));
    };
    while let Some(&first) = rest.first() {
        let zeros = rest.iter().take_while(|byte| **byte == 0).count();
        let is_page = |page: &&[u8]| page.chunks(2).all(|pair| *pair == page[..2]);
        if zeros > 0 {
            end_text(&mut pieces, &mut text);
            pieces.push(json!({"zeros": zeros}));
            rest = &rest[zeros..];
        } else if let Some(page) = rest.get(..PAGE).filter(is_page) {
            let pair = String::from_utf8_lossy(&page[..2]);
            text += &format!("${{repeat('{pair}', {})}}", PAGE / 2);
            rest = &rest[PAGE..];
        } else {
            text.push(first.into());
            rest = &rest[1..];
        }
    }
    end_text(&mut pieces, &mut text);
    match pieces.len() {
        0 => "".into(),
        1 => pieces.remove(0),
        _ => pieces.into(),
    }
}

/// Checks of two children of each element at `path`, in order.
fn columns(path: &str, [first, second]: [&str; 2], rows: &[(String, String)]) -> Entries {
    if rows.is_empty() {
        return Entries::from([(path.into(), json!({"count": 0}))]);
    }
    let (firsts, seconds): (Vec<_>, Vec<_>) = rows.iter().cloned().unzip();
    Entries::from([
        (format!("{path}/{first}"), firsts.into()),
        (format!("{path}/{second}"), seconds.into()),
    ])
}

fn blocks(view: &View) -> Entries {
    let path = "BlockList/CommittedBlocks/Block";
    let mut checks = columns(path, ["Name", "Size"], &view.committed);
    // Their order is another matter than what is stored.
    let path = "BlockList/UncommittedBlocks/Block";
    checks.insert(path.into(), json!({"count": view.uncommitted.len()}));
    for (id, size) in &view.uncommitted {
        checks.insert(format!("{path}[Name={id}]/Size"), size.as_str().into());
    }
    checks
}

fn diff(Place { blob, age }: Place, view: &View, state: &State) -> Option<Read> {
    let history = state.history(blob)?;
    let earlier = match age {
        Age::Current => Age::Newest,
        Age::Newest if history.snapshots.len() > 1 => Age::Oldest,
        _ => return None,
    };
    let query = format!(
        "comp=pagelist&prevsnapshot=${{{}}}",
        history.snapshot(earlier)?
    );
    let before = state.view(blob.at(earlier))?;
    ranges(get(&view.path, &query), Some([&before, view]), state)
        .filter(|_| !history.was_resized_after_a_snapshot)
}

/// Azure need not join ranges that touch, so each way of splitting them will do.
fn ranges(request: String, compared: Option<[&View; 2]>, state: &State) -> Option<Read> {
    let answer = state.oracle.ask(&request)?;
    if !answer.is_success() {
        return Some(Read {
            request,
            expect: Expect::of_status("4xx"),
            is_refused: true,
        });
    }
    let list = Element::parse(answer.body()).ok()?;
    let pages = |name| -> BTreeSet<usize> {
        let bound = |range: &Element, name| range.child_text(name)?.parse::<usize>().ok();
        let ranges = (list.children_named(name))
            .filter_map(|range| Some(bound(range, "Start")? / PAGE..=bound(range, "End")? / PAGE));
        ranges.flatten().collect()
    };
    let (written, cleared) = (pages("PageRange"), pages("ClearRange"));
    // Whether a diff tells of a page that has the same bytes as before is not documented.
    let is_as_before = |page: &usize| {
        let bytes = page * PAGE..(page + 1) * PAGE;
        compared.is_some_and(|[old, new]| old.bytes().get(bytes.clone()) == new.bytes().get(bytes))
    };
    if written.union(&cleared).any(is_as_before) {
        return None;
    }
    let checks = |name, ranges: &[Range<usize>]| {
        let bounds = |pages: &Range<usize>| [pages.start * PAGE, pages.end * PAGE - 1];
        let rows = ranges
            .iter()
            .map(|own| bounds(own).map(|at| at.to_string()).into());
        columns(
            &format!("PageList/{name}"),
            ["Start", "End"],
            &Vec::from_iter(rows),
        )
    };
    let mut choices = Vec::new();
    for written in splittings(&written) {
        for cleared in splittings(&cleared) {
            let mut xml = checks("PageRange", &written);
            xml.extend(checks("ClearRange", &cleared));
            choices.push(xml);
        }
    }
    let mut expect = Expect::of_status(200);
    match <[Entries; 1]>::try_from(choices) {
        Ok([only]) => expect.xml = only,
        Err(choices) => expect.any_of = choices.iter().map(|xml| json!({"xml": xml})).collect(),
    }
    Some(Read {
        request,
        expect,
        is_refused: false,
    })
}

/// The one with the fewest ranges is first.
fn splittings(pages: &BTreeSet<usize>) -> Vec<Vec<Range<usize>>> {
    let mut all: Vec<Vec<Range<usize>>> = vec![Vec::new()];
    for &page in pages {
        let joined = all.iter().cloned().filter_map(|mut ranges| {
            ranges.last_mut().filter(|last| last.end == page)?.end += 1;
            Some(ranges)
        });
        let apart = all.iter().cloned().map(|mut ranges| {
            ranges.push(page..page + 1);
            ranges
        });
        all = joined.chain(apart).collect();
    }
    all
}

fn listing(state: &State) -> Option<Read> {
    let had_snapshots = |blob: &Blob| {
        let history = &state.histories[blob];
        !history.snapshots.is_empty() || history.deleted_snapshot.is_some()
    };
    // Not every kind of account takes `snapshots`.
    let include = match state.histories.keys().any(had_snapshots) {
        true => "metadata,snapshots",
        false => "metadata",
    };
    let request = format!("GET /${{container}}?restype=container&comp=list&include={include}");
    let root = Element::parse(state.oracle.ask(&request)?.body()).ok()?;
    let list = root.child("Blobs")?;
    let bases = (list.children.iter()).filter(|item| item.child("Snapshot").is_none());
    let sizes = bases.clone().filter_map(|item| {
        let size = item.child("Properties")?.child_text("Content-Length")?;
        Some((item.child_text("Name")?.to_owned(), size.to_owned()))
    });
    let snapshots = list
        .children
        .iter()
        .filter_map(|item| item.child_text("Snapshot"));
    let snapshots = snapshots.map(|id| Some(format!("${{{}}}", state.oracle.variable_of(id)?)));
    let snapshots: Vec<String> = snapshots.collect::<Option<_>>()?;
    let path = |filter| format!("EnumerationResults/Blobs/Blob[{filter}]");
    let names = ["Name", "Properties/Content-Length"];
    let mut expect = Expect::of_status(200);
    expect.xml = columns(&path("!Snapshot"), names, &Vec::from_iter(sizes));
    let ids = match snapshots.len() {
        0 => json!({"count": 0}),
        _ => json!({"unordered": snapshots}),
    };
    expect
        .xml
        .insert(format!("{}/Snapshot", path("Snapshot")), ids);
    // A read of a blob can only ask for the names that it knows.
    for item in bases {
        let (name, metadata) = (item.child_text("Name")?, item.child("Metadata"));
        if !name.starts_with(Kind::Backup.word()) {
            let count = metadata.map_or(0, |metadata| metadata.children.len());
            let path = format!("{}[Name={name}]/Metadata/*", path("!Snapshot"));
            expect.xml.insert(path, json!({"count": count}));
        }
    }
    Some(Read {
        request,
        expect,
        is_refused: false,
    })
}

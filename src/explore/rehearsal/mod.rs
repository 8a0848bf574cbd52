//! Plays a sequence on the model, and makes the steps of a case from what happens there.

pub mod looks;
mod oracle;
mod requests;
mod settled;
mod state;

use std::collections::BTreeMap;

use serde_json::json;

use self::oracle::{Answer, Oracle};
use self::state::{History, State};
use super::moves::{Age, Aspect, Blob, Extra, Move, Place, Verb, Write};
use crate::protocol::xml::Element;
use crate::suite::writing::{Expect, Step};

/// Each has a letter.
const MAX_WRITES: u8 = 26;

/// A move, with what the model made of it.
#[derive(Clone, Debug)]
pub struct Played {
    /// A write has `Extra::LeaseId` here if it sent the id.
    pub one: Move,
    /// The status and error code.
    pub refusal: Option<(u16, String)>,
    /// It is the write that brought its blob into being.
    pub creates: bool,
}

pub struct Rehearsal {
    state: State,
    pub played: Vec<Played>,
    /// Each with the index of the first move that it is for.
    pub steps: Vec<(usize, Step)>,
}

/// A write that has been tried on a copy of the model.
pub struct Draft {
    pub played: Played,
    state: State,
    steps: Vec<Step>,
}

pub struct Look {
    pub played: Played,
    read: looks::Read,
}

impl Rehearsal {
    pub fn new(blobs: impl IntoIterator<Item = Blob>) -> Self {
        let histories = blobs.into_iter().map(|blob| (blob, History::default()));
        Self {
            state: State {
                oracle: Oracle::new(),
                histories: BTreeMap::from_iter(histories),
                writes: 0,
            },
            played: Vec::new(),
            steps: Vec::new(),
        }
    }

    /// None where a move makes no sense, or no rule settles it.
    pub fn of(moves: &[Move]) -> Option<Self> {
        let mut named = moves.to_vec();
        let places = named.iter_mut().flat_map(Move::places_mut);
        let mut rehearsal = Self::new(places.map(|place| place.blob));
        for one in moves {
            match one {
                Move::Write(write) => rehearsal.accept(rehearsal.draft(write)?),
                Move::Look(aspect, place) => {
                    rehearsal.accept_look(rehearsal.try_look(*aspect, *place)?)
                }
            }
        }
        Some(rehearsal)
    }

    pub fn blobs(&self) -> impl Iterator<Item = Blob> {
        self.state.histories.keys().copied()
    }

    /// The moves as they were given.
    pub fn moves(&self) -> Vec<Move> {
        let given = |played: &Played| {
            let mut one = played.one.clone();
            if let Move::Write(write) = &mut one {
                write.extras.remove(&Extra::LeaseId);
            }
            one
        };
        self.played.iter().map(given).collect()
    }

    pub fn snapshots_of(&self, blob: Blob) -> usize {
        let history = self.state.history(blob);
        history.map_or(0, |history| history.snapshots.len())
    }

    pub fn has_a_backup(&self) -> bool {
        let is_copy = |write: &Write| write.verb == Verb::CopyIncrementally;
        (self.played.iter()).any(|played| played.one.as_write().is_some_and(is_copy))
    }

    pub fn exists(&self, blob: Blob) -> bool {
        (self.state.view(blob.at(Age::Current))).is_some_and(|view| view.exists())
    }

    pub fn draft(&self, write: &Write) -> Option<Draft> {
        if self.state.writes == MAX_WRITES || !settled::is_settled(write, &self.state)? {
            return None;
        }
        let view = self.state.view(write.target)?;
        let mut steps = vec![requests::step(write, &self.state)?];
        let mut state = self.state.clone();
        let answer = state.oracle.send(&steps[0])?;
        let code = answer.header("x-ms-error-code").unwrap_or_default();
        let refusal = (!answer.is_success()).then(|| (answer.status(), code.to_owned()));
        // Which refusal is right where two things are wrong is not documented, and the suite tries each alone.
        steps[0].expect = Some(Expect::of_status(if refusal.is_some() {
            "4xx"
        } else {
            "2xx"
        }));
        if refusal.is_none() {
            follow_success(write, &answer, &mut state, &mut steps)?;
        }
        state.writes += 1;
        let mut sent = write.clone();
        (sent.extras).extend(requests::sends_lease_id(write, &view).then_some(Extra::LeaseId));
        let played = Played {
            one: Move::Write(sent),
            creates: refusal.is_none() && !view.exists() && write.verb.replaces(),
            refusal,
        };
        Some(Draft {
            played,
            state,
            steps,
        })
    }

    pub fn accept(&mut self, draft: Draft) {
        let index = self.played.len();
        (self.steps).extend(draft.steps.into_iter().map(|step| (index, step)));
        self.played.push(draft.played);
        self.state = draft.state;
    }

    /// Adds it only where a rule says what it does to that write.
    pub fn add_if_settled(&self, write: &mut Write, extra: Extra) {
        write.extras.insert(extra);
        let view = self.state.view(write.target);
        if !view.is_some_and(|view| settled::is_extra_settled(extra, write, &view)) {
            write.extras.remove(&extra);
        }
    }

    pub fn try_look(&self, aspect: Aspect, place: Place) -> Option<Look> {
        let read = looks::read(aspect, place, &self.state)?;
        let played = Played {
            one: Move::Look(aspect, place),
            refusal: read.is_refused.then(Default::default),
            creates: false,
        };
        Some(Look { played, read })
    }

    /// Looks that one read can show share a step.
    pub fn accept_look(&mut self, Look { played, read }: Look) {
        let same = (self.steps.last_mut()).filter(|(_, last)| last.request == read.request);
        match same.and_then(|(_, last)| last.expect.as_mut()) {
            Some(expect) => {
                expect.headers.extend(read.expect.headers);
                expect.body = expect.body.take().or(read.expect.body);
            }
            None => {
                let step = Step {
                    request: read.request,
                    expect: Some(read.expect),
                    ..Step::default()
                };
                self.steps.push((self.played.len(), step));
            }
        }
        self.played.push(played);
    }
}

/// Notes what a write has changed, and adds the steps that wait for a copy.
fn follow_success(
    write: &Write,
    answer: &Answer,
    state: &mut State,
    steps: &mut Vec<Step>,
) -> Option<()> {
    use Verb::*;
    let (Place { blob, age }, letter) = (write.target, state.letter());
    let copied = write
        .source
        .and_then(|Place { blob, age }| Some((blob, state.history(blob)?.snapshot(age)?.clone())));
    let (oracle, history) = (&mut state.oracle, state.histories.get_mut(&blob)?);
    history.views = Default::default();
    let head = format!("HEAD ${{{blob}.path}}");
    if matches!(write.verb, Copy | CopyIncrementally) {
        oracle.finish_copies();
        steps.push(await_copy(&head));
    }
    let current = oracle.ask(&head)?;
    let is_broken = current.header("x-ms-lease-state") == Some("broken");
    history.may_have_lost_broken_lease = is_broken && write.verb != Break;
    let (snapshot, etag) = (format!("snapshot_{letter}"), format!("etag_{letter}"));
    let mut capture = |variable: &str, header: &str| {
        let step = steps.last_mut()?;
        step.capture.insert(variable.into(), header.into());
        Some(())
    };
    match write.verb {
        Snapshot => {
            capture(&snapshot, "x-ms-snapshot")?;
            oracle.capture(&snapshot, answer.header("x-ms-snapshot")?);
            history.snapshots.push(snapshot);
        }
        CopyIncrementally => {
            // The id comes from the listing: see the rule `destination-snapshot`.
            let list = "GET /${container}?restype=container&comp=list&include=snapshots";
            let (list, number) = (format!("{list}&prefix={blob}"), history.snapshots.len() + 1);
            let listed = Element::parse(oracle.ask(&list)?.body()).ok()?;
            let item = listed.child("Blobs")?.children.get(number - 1)?;
            oracle.capture(&snapshot, item.child_text("Snapshot")?);
            let path = format!("EnumerationResults/Blobs/Blob[Snapshot][{number}]/Snapshot");
            steps.push(Step {
                request: list,
                expect: Some(Expect::of_status(200)),
                capture: [(snapshot.clone(), json!({"xml": path}))].into(),
                ..Step::default()
            });
            history.snapshots.push(snapshot);
            history.copied = copied;
        }
        DeleteSnapshot => {
            let deleted = history.snapshot(age)?.clone();
            history.snapshots.retain(|own| *own != deleted);
            history.deleted_snapshot = Some(deleted);
        }
        DeleteSnapshots | DeleteWithSnapshots => {
            let newest = std::mem::take(&mut history.snapshots).pop();
            history.deleted_snapshot = newest.or(history.deleted_snapshot.take());
            (history.copied, history.was_resized_after_a_snapshot) = (None, false);
        }
        Acquire if !write.has(Extra::OtherLeaseId) => {}
        Acquire | Change => history.has_second_lease_id ^= true,
        Stage | StageFromUrl | Delete | SetTags | Renew | Release | Break => {}
        _ => {
            capture(&etag, "etag")?;
            oracle.capture(&etag, current.header("etag")?);
            history.etags.push(etag);
            history.was_resized_after_a_snapshot |=
                write.verb == Resize && !history.snapshots.is_empty();
        }
    }
    Some(())
}

fn await_copy(request: &str) -> Step {
    let status = |matcher| [("x-ms-copy-status".to_owned(), matcher)].into();
    Step {
        request: request.into(),
        until: Some(Expect {
            headers: status(json!({"not": "pending"})),
            ..Expect::default()
        }),
        expect: Some(Expect {
            headers: status("success".into()),
            ..Expect::of_status(200)
        }),
        ..Step::default()
    }
}

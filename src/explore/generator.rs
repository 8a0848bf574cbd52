//! Makes random sequences, and steers them towards orders of writes that it has not tried.

use std::cmp::Reverse;
use std::iter::repeat_n;

use fastrand::Rng;

use super::moves::{Age, Aspect, Blob, Extra, Kind, Place, Verb, Write};
use super::orders::Orders;
use super::pattern::Pattern;
use super::rehearsal::{Played, Rehearsal};
use crate::endpoint::preflight::capabilities::Capabilities;
use crate::protocol::version::ApiVersion;
use crate::suite::case::needs::{CAPABILITIES, Capability, Needs};

const WRITES: usize = 20;
const MAX_DRAWS: usize = 20;
/// One write in so many is meant to be refused.
const REFUSAL_ODDS: u8 = 8;
/// A move can name only the oldest and the newest.
const MAX_SNAPSHOTS: usize = 2;
const BACKUP: Blob = Blob {
    kind: Kind::Backup,
    number: 1,
};
const KINDS: [Kind; 5] = [
    Kind::Block,
    Kind::Block,
    Kind::Page,
    Kind::Page,
    Kind::Append,
];
const OBSTACLES: [Extra; 7] = [
    Extra::NoLeaseId,
    Extra::OtherLeaseId,
    Extra::IfStaleEtag,
    Extra::IfNotEtag,
    Extra::IfNew,
    Extra::IfOtherTags,
    Extra::IfOtherPosition,
];
const MET_CONDITIONS: [Extra; 5] = [
    Extra::IfEtag,
    Extra::IfNotStaleEtag,
    Extra::IfNew,
    Extra::IfTags,
    Extra::IfPosition,
];

pub struct Generator {
    rng: Rng,
    /// What the account and the credential allow.
    allowed: Vec<Capability>,
    orders: Orders,
}

impl Generator {
    pub fn new(seed: u64, capabilities: &Capabilities) -> Self {
        let is_allowed = |capability: &Capability| {
            let needs = Needs {
                capabilities: [*capability].into(),
                ..Needs::default()
            };
            (capabilities.reason_to_skip(&needs, ApiVersion::DEFAULT)).is_none()
        };
        let all = CAPABILITIES.map(|(_, capability)| capability);
        Self {
            rng: Rng::with_seed(seed),
            allowed: all.into_iter().filter(is_allowed).collect(),
            orders: Orders::new(),
        }
    }

    fn allows(&self, needs: &[Capability]) -> bool {
        needs.iter().all(|own| self.allowed.contains(own))
    }

    /// It has no write only where every first write is avoided.
    pub fn sequence(&mut self, avoided: &[Pattern]) -> Rehearsal {
        let blobs = self.cast();
        let mut rehearsal = Rehearsal::new(blobs.iter().copied());
        self.orders.start(&blobs);
        if self.one_in(2) {
            self.add_source(&mut rehearsal, avoided);
        }
        let mut focus = blobs.first().copied();
        for count in 1..=WRITES {
            let Some(blob) = self.add_write(&mut rehearsal, focus, avoided) else {
                break;
            };
            focus = Some(blob);
            let is_thorough = count % (WRITES / 2) == 0;
            self.add_looks(&mut rehearsal, blob, is_thorough, avoided);
        }
        rehearsal
    }

    /// Two blobs of one kind, so that they can be copied to each other, and sometimes more.
    fn cast(&mut self) -> Vec<Blob> {
        let kinds = Vec::from_iter(KINDS.into_iter().filter(|kind| self.allows(kind.needs())));
        let Some([&main, &other]) = self.pick(&kinds).zip(self.pick(&kinds)).map(<[_; 2]>::from)
        else {
            return Vec::new();
        };
        let has_backup = main == Kind::Page && self.allows(Kind::Backup.needs());
        let mut blobs = vec![(main, 1), (main, 2)];
        blobs.extend((other != main && self.one_in(2)).then_some((other, 1)));
        blobs.extend(has_backup.then_some((Kind::Backup, 1)));
        (blobs
            .into_iter()
            .map(|(kind, number)| Blob { kind, number }))
        .collect()
    }

    /// Gives the second blob some content, which most copies need and chance seldom provides.
    fn add_source(&mut self, rehearsal: &mut Rehearsal, avoided: &[Pattern]) {
        let Some(blob) = rehearsal.blobs().find(|blob| blob.number == 2) else {
            return;
        };
        let writes: &[(Verb, u8)] = match blob.kind {
            Kind::Page => &[(Verb::Put, 1), (Verb::WritePages, 6)],
            Kind::Append => &[(Verb::Put, 0), (Verb::Append, 0)],
            _ => &[(Verb::Put, 0)],
        };
        for &(verb, choice) in writes {
            let write = Write {
                choice,
                ..Write::plain(verb, blob)
            };
            let draft = rehearsal.draft(&write);
            if let Some(draft) = draft.filter(|own| !is_avoided(avoided, rehearsal, &own.played)) {
                self.orders.count(&write);
                rehearsal.accept(draft);
            }
        }
    }

    /// Returns the blob that it was made for.
    fn add_write(
        &mut self,
        rehearsal: &mut Rehearsal,
        focus: Option<Blob>,
        avoided: &[Pattern],
    ) -> Option<Blob> {
        let blobs = Vec::from_iter(rehearsal.blobs());
        for _ in 0..MAX_DRAWS {
            let blob = match focus.filter(|_| !self.one_in(4)) {
                Some(blob) => blob,
                None => *self.pick(&blobs)?,
            };
            // A missing blob refuses nearly everything, which would crowd out the other refusals.
            let may_fail = self.one_in(REFUSAL_ODDS) && (rehearsal.exists(blob) || self.one_in(4));
            let verbs = self.verbs_for(blob, rehearsal, may_fail).into_iter();
            let draws = verbs.filter_map(|verb| self.draw(verb, blob, rehearsal, may_fail));
            let mut candidates = Vec::from_iter(draws);
            if !may_fail {
                candidates.sort_by_cached_key(|write| Reverse(self.orders.novelty(write)));
            }
            let drafts = candidates
                .iter()
                .filter_map(|write| Some((write, rehearsal.draft(write)?)));
            let chosen = { drafts }.find(|(_, draft)| {
                draft.played.refusal.is_some() == may_fail
                    && !is_avoided(avoided, rehearsal, &draft.played)
            });
            if let Some((write, draft)) = chosen {
                if !may_fail {
                    self.orders.count(write);
                }
                rehearsal.accept(draft);
                return Some(blob);
            }
        }
        None
    }

    /// In a random order. One that has a source comes thrice, since what it does depends on that.
    fn verbs_for(&mut self, blob: Blob, rehearsal: &Rehearsal, may_fail: bool) -> Vec<Verb> {
        let any_will_do = may_fail && self.one_in(4);
        let has_room = |blob| rehearsal.snapshots_of(blob) < MAX_SNAPSHOTS;
        let can_back_up = blob.kind == Kind::Page
            && rehearsal.blobs().any(|own| own == BACKUP)
            && has_room(BACKUP);
        let verbs = Verb::ALL.iter().copied().filter(|verb| {
            let is_possible = match verb {
                Verb::CopyIncrementally => can_back_up,
                Verb::Snapshot if !has_room(blob) => false,
                _ => verb.suits(blob.kind) || any_will_do,
            };
            is_possible
                && self.allows(verb.needs())
                && self.allows(verb.kind().map_or(&[], Kind::needs))
        });
        let mut verbs = Vec::from_iter(
            verbs.flat_map(|verb| repeat_n(verb, if verb.has_source() { 3 } else { 1 })),
        );
        verbs.sort_by_cached_key(|_| self.rng.u32(..));
        verbs
    }

    fn draw(
        &mut self,
        verb: Verb,
        blob: Blob,
        rehearsal: &Rehearsal,
        may_fail: bool,
    ) -> Option<Write> {
        let mut write = Write::plain(verb, blob);
        write.choice = self.rng.u8(..verb.choices());
        if verb == Verb::DeleteSnapshot {
            write.target.age = *self.pick(&[Age::Newest, Age::Oldest])?;
        }
        if verb == Verb::CopyIncrementally {
            let age = *self.pick(&[Age::Newest, Age::Oldest])?;
            (write.target.blob, write.source) = (BACKUP, Some(blob.at(age)));
        } else if verb.has_source() {
            let places = rehearsal.blobs().flat_map(|blob| places(blob, rehearsal));
            let is_there = |place: &Place| may_fail || rehearsal.exists(place.blob);
            write.source = Some(*self.pick(&Vec::from_iter(places.filter(is_there)))?);
        }
        let mut extras = Vec::new();
        if verb.replaces() || verb == Verb::Snapshot {
            let stored = [Extra::Metadata, Extra::Properties, Extra::Tags];
            extras.extend(stored.into_iter().filter(|_| self.one_in(3)));
        }
        match may_fail {
            true if !self.one_in(3) => extras.extend(self.pick(&OBSTACLES)),
            false if self.one_in(2) => extras.extend(self.pick(&MET_CONDITIONS)),
            _ => {}
        }
        for extra in extras
            .into_iter()
            .filter(|extra| self.allows(extra.needs()))
        {
            rehearsal.add_if_settled(&mut write, extra);
        }
        Some(write)
    }

    /// A write can reach any blob or snapshot, so each is read. What takes a request of its own is mostly read only of the blob that was written.
    fn add_looks(
        &self,
        rehearsal: &mut Rehearsal,
        written: Blob,
        is_thorough: bool,
        avoided: &[Pattern],
    ) {
        let blobs = Vec::from_iter(rehearsal.blobs());
        let deleted = blobs.iter().map(|blob| blob.at(Age::Deleted));
        let places = blobs.iter().flat_map(|blob| places(*blob, rehearsal));
        let places = Vec::from_iter(places.chain(deleted.filter(|_| is_thorough)));
        let mut look = |aspect, place| {
            let played = rehearsal.try_look(aspect, place);
            let played = played.filter(|look| !is_avoided(avoided, rehearsal, &look.played));
            played.map(|look| rehearsal.accept_look(look)).is_some()
        };
        for place in places {
            let is_close = is_thorough || place == written.at(Age::Current);
            let aspects = Aspect::ALL.iter().filter(|aspect| match aspect {
                Aspect::Existence | Aspect::Listing => false,
                Aspect::Tags => is_close && self.allows(&[Capability::Tags]),
                aspect => is_close || aspect.is_in_get_blob(),
            });
            if look(Aspect::Existence, place) {
                aspects.for_each(|aspect| _ = look(*aspect, place));
            }
        }
        if is_thorough {
            look(Aspect::Listing, written.at(Age::Current));
        }
    }

    fn pick<'a, T>(&mut self, items: &'a [T]) -> Option<&'a T> {
        // Drawn as a u32, so that a seed means the same on every platform.
        items.get(self.rng.u32(..items.len().max(1) as u32) as usize)
    }

    fn one_in(&mut self, odds: u8) -> bool {
        self.rng.u8(..odds) == 0
    }
}

fn is_avoided(avoided: &[Pattern], rehearsal: &Rehearsal, next: &Played) -> bool {
    (avoided.iter()).any(|pattern| pattern.is_completed_by(&rehearsal.played, next))
}

/// The blob and its snapshots.
fn places(blob: Blob, rehearsal: &Rehearsal) -> impl Iterator<Item = Place> + use<> {
    let ages = [Age::Current, Age::Newest, Age::Oldest].into_iter();
    (ages.take(1 + rehearsal.snapshots_of(blob))).map(move |age| blob.at(age))
}

//! What a difference needs in order to show, so that it can be avoided, and known again in another guise.

use super::moves::{Age, Aspect, Blob, Move, Place, Write};
use super::rehearsal::Played;

#[derive(Clone)]
pub struct Pattern {
    /// They come in this order, with anything between them.
    writes: Vec<Played>,
    /// The move that differs.
    last: Played,
    /// The endpoint lacks that request, whatever the model would answer.
    is_lacking: bool,
}

/// The pattern's blobs, each with the sequence's that stands for it.
#[derive(Clone)]
struct Cast {
    pairs: Vec<(Blob, Blob)>,
    /// Otherwise any blob stands for any.
    is_strict: bool,
}

impl Pattern {
    pub fn of(played: &[Played]) -> Option<Self> {
        let (last, earlier) = played.split_last()?;
        let mut writes = Vec::from_iter(writes_in(earlier).cloned());
        // A blob may come into being in any way, unless that is all that happens to it before a look.
        let looked_at = writes.pop_if(|_| last.one.as_write().is_none());
        writes.retain(|write| !is_plain_creation(write));
        writes.extend(looked_at);
        Some(Self {
            writes,
            last: last.clone(),
            is_lacking: false,
        })
    }

    /// Wrong bytes spread to whatever is done next, so there the write is avoided as well as the look.
    pub fn to_avoid(played: &[Played]) -> impl Iterator<Item = Self> + use<> {
        let write = match played {
            [
                ..,
                write,
                Played {
                    one: Move::Look(Aspect::Existence | Aspect::Bytes, _),
                    ..
                },
            ] if write.one.as_write().is_some() && !is_plain_creation(write) => {
                Self::of(&played[..played.len() - 1])
            }
            _ => None,
        };
        write.into_iter().chain(Self::of(played))
    }

    /// For a request that the endpoint lacks, whatever came before it.
    pub fn of_lack(played: &[Played]) -> Option<Self> {
        Some(Self {
            writes: Vec::new(),
            last: played.last()?.clone(),
            is_lacking: true,
        })
    }

    /// Whether `next` would meet the same difference, after `earlier`.
    pub fn is_completed_by(&self, earlier: &[Played], next: &Played) -> bool {
        if self.is_lacking {
            return Cast::new(false)
                .matching_move(&self.last.one, &next.one)
                .is_some();
        }
        let cast = Cast::new(true).matching(&self.last, next);
        cast.is_some_and(|cast| cast.finds(&self.writes, earlier))
    }

    pub fn is_met_in(&self, played: &[Played]) -> bool {
        (0..played.len()).any(|at| self.is_completed_by(&played[..at], &played[at]))
    }

    /// Whether that shrunk sequence shows this fault again: on another kind of blob, in another read, or further downstream.
    pub fn explains(&self, played: &[Played]) -> bool {
        let (Some((last, earlier)), Some(other)) = (played.split_last(), Self::of(played)) else {
            return false;
        };
        let cast = Cast::new(false);
        match (&self.last.one, &last.one) {
            (Move::Write(_), _) => (cast.matching(&self.last, last))
                .is_some_and(|cast| cast.finds(&self.writes, earlier)),
            (Move::Look(own, _), Move::Look(theirs, _)) => {
                let is_alike = shows_in(*own, *theirs) || self.writes.len() == other.writes.len();
                is_alike && cast.finds(&self.writes, earlier)
            }
            (Move::Look(aspect, _), Move::Write(_)) => {
                *aspect == Aspect::Existence && cast.finds(&self.writes, earlier)
            }
        }
    }
}

/// Whether what is wrong in one aspect can come out in the other.
fn shows_in(own: Aspect, other: Aspect) -> bool {
    use Aspect::*;
    own == other
        || matches!(
            (own, other),
            (Existence, _) | (Bytes, Ranges | Diff | Listing) | (Ranges, Diff)
        )
}

fn writes_in(played: &[Played]) -> impl Iterator<Item = &Played> {
    played.iter().filter(|own| own.one.as_write().is_some())
}

fn is_plain_creation(played: &Played) -> bool {
    let is_plain = |write: &Write| write.source.is_none() && write.extras.is_empty();
    played.creates && played.one.as_write().is_some_and(is_plain)
}

impl Cast {
    fn new(is_strict: bool) -> Self {
        Self {
            pairs: Vec::new(),
            is_strict,
        }
    }

    fn finds(&self, wanted: &[Played], played: &[Played]) -> bool {
        let Some((last, wanted)) = wanted.split_last() else {
            return true;
        };
        (0..played.len()).rev().any(|index| {
            let cast = self.matching(last, &played[index]);
            cast.is_some_and(|cast| cast.finds(wanted, &played[..index]))
        })
    }

    fn matching(&self, wanted: &Played, played: &Played) -> Option<Self> {
        (wanted.refusal == played.refusal).then(|| self.matching_move(&wanted.one, &played.one))?
    }

    fn matching_move(&self, wanted: &Move, played: &Move) -> Option<Self> {
        match (wanted, played) {
            (Move::Look(Aspect::Listing, _), Move::Look(Aspect::Listing, _)) => Some(self.clone()),
            (Move::Look(own, here), Move::Look(theirs, there)) if own == theirs => {
                self.clone().with(*here, *there)
            }
            (Move::Write(own), Move::Write(theirs))
                if own.verb == theirs.verb && own.extras.is_subset(&theirs.extras) =>
            {
                let cast = self.clone().with(own.target, theirs.target)?;
                match own.source.zip(theirs.source) {
                    Some((here, there)) => cast.with(here, there),
                    None => Some(cast),
                }
            }
            _ => None,
        }
    }

    fn with(mut self, own: Place, theirs: Place) -> Option<Self> {
        let agrees = |(a, b): &(Blob, Blob)| (*a == own.blob) == (*b == theirs.blob);
        let is_same = own.blob.kind == theirs.blob.kind && self.pairs.iter().all(agrees);
        let fits = (own.age == Age::Current) == (theirs.age == Age::Current)
            && (is_same || !self.is_strict);
        self.pairs.push((own.blob, theirs.blob));
        fits.then_some(self)
    }
}

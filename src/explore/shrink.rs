//! Cuts a sequence that differs down to one in which every move is needed.

use super::moves::{Age, Move, Verb, Write};
use super::rehearsal::Rehearsal;

/// Returns each stage from which no move can be removed. The later ones have plainer moves.
pub async fn shrink(
    start: Rehearsal,
    mut differs: impl AsyncFnMut(&Rehearsal) -> bool,
) -> Vec<Rehearsal> {
    let mut first_that_differs = async |candidates: Vec<Vec<Move>>| {
        for rehearsal in candidates.iter().filter_map(|moves| Rehearsal::of(moves)) {
            if differs(&rehearsal).await {
                return Some(rehearsal);
            }
        }
        None
    };
    let (mut best, mut stages) = (start, Vec::new());
    loop {
        let mut size = best.played.len();
        // Removing one move can free another, so single moves are tried until none can go.
        while size > 0 {
            match first_that_differs(smaller(&best.moves(), size)).await {
                Some(rehearsal) => best = rehearsal,
                None => size /= 2,
            }
            size = size.min(best.played.len());
        }
        let plainer = first_that_differs(plainer(&best)).await;
        stages.push(best);
        match plainer {
            Some(rehearsal) => best = rehearsal,
            None => return stages,
        }
    }
}

/// Without `size` moves. The last always stays.
fn smaller(moves: &[Move], size: usize) -> Vec<Vec<Move>> {
    let last = moves.len() - 1;
    let keeping = |keeps: &dyn Fn(usize, &Move) -> bool| {
        let all = moves.iter().enumerate();
        let kept = all.filter(|(index, one)| *index == last || keeps(*index, one));
        Vec::from_iter(kept.map(|(_, one)| one.clone()))
    };
    let mut candidates = Vec::new();
    if size == moves.len() {
        // A read seldom matters, and another blob does not often.
        let is_about_it = |write: &Write| write.target.blob == moves[last].target().blob;
        candidates.push(keeping(&|_, one| one.as_write().is_some_and(is_about_it)));
        candidates.push(keeping(&|_, one| one.as_write().is_some()));
    }
    for start in (0..last).step_by(size) {
        candidates.push(keeping(&|index, _| !(start..start + size).contains(&index)));
    }
    candidates.retain(|candidate| candidate.len() < moves.len());
    candidates.dedup();
    if size == 1 {
        candidates.extend(with_one_changed(moves, |_, write| {
            let without = |extra| {
                let mut write = write.clone();
                write.extras.remove(extra);
                write
            };
            write.extras.iter().map(without).collect()
        }));
    }
    candidates
}

fn plainer(rehearsal: &Rehearsal) -> Vec<Vec<Move>> {
    let moves = rehearsal.moves();
    let mut candidates = with_one_changed(&moves, |index, write| {
        let with = |change: &dyn Fn(&mut Write)| {
            let mut write = write.clone();
            change(&mut write);
            write
        };
        let mut plainer = Vec::new();
        if let Some(verb) = write.verb.plainer().filter(|_| index + 1 < moves.len()) {
            plainer.push(with(&|own| {
                (own.verb, own.source) = (verb, None);
                own.choice = own.choice.min(verb.choices() - 1);
            }));
        }
        plainer.extend((0..write.choice).map(|choice| with(&|own| own.choice = choice)));
        if let Some(source) = write.source.filter(|source| source.age != Age::Current) {
            plainer.push(with(&|own| own.source = Some(source.blob.at(Age::Current))));
        }
        plainer
    });
    let mut newest = moves.clone();
    for place in newest.iter_mut().flat_map(Move::places_mut) {
        if place.age == Age::Oldest {
            place.age = Age::Newest;
        }
    }
    candidates.extend((newest != moves).then_some(newest));
    candidates
}

fn with_one_changed(
    moves: &[Move],
    variants: impl Fn(usize, &Write) -> Vec<Write>,
) -> Vec<Vec<Move>> {
    let mut candidates = Vec::new();
    for (index, one) in moves.iter().enumerate() {
        for write in one
            .as_write()
            .map(|own| variants(index, own))
            .unwrap_or_default()
        {
            let mut candidate = moves.to_vec();
            candidate[index] = Move::Write(write);
            candidates.push(candidate);
        }
    }
    candidates
}

impl Verb {
    /// One that can leave the same state, and has no source.
    fn plainer(self) -> Option<Self> {
        match self {
            Self::StageFromUrl => Some(Self::Stage),
            Self::WritePagesFromUrl => Some(Self::WritePages),
            Self::AppendFromUrl => Some(Self::Append),
            Self::DeleteWithSnapshots => Some(Self::Delete),
            _ => (self != Self::Put && self.replaces()).then_some(Self::Put),
        }
    }
}

//! Counts the orders in which writes have come to one blob, so that the generator can prefer the rare ones.

use std::collections::BTreeMap;

use super::moves::{Age, Blob, Kind, Verb, Write};

/// A write to a blob is its verb, with or without a snapshot for its source. It can also be a source itself.
const EVENTS: usize = 2 * Verb::ALL.len() + 2;
const START: usize = EVENTS - 2;
const COPIED_FROM: usize = EVENTS - 1;

pub struct Orders {
    /// By kind and three events: how often they came in a row, and how often with others between them.
    in_a_row: Vec<u16>,
    apart: Vec<u16>,
    /// Each blob's events in the sequence that is being made.
    trails: BTreeMap<Blob, Vec<usize>>,
}

impl Orders {
    pub fn new() -> Self {
        let counts = vec![0; Kind::ALL.len() * EVENTS.pow(3)];
        Self {
            in_a_row: counts.clone(),
            apart: counts,
            trails: BTreeMap::new(),
        }
    }

    pub fn start(&mut self, blobs: &[Blob]) {
        self.trails = blobs.iter().map(|blob| (*blob, vec![START; 2])).collect();
    }

    /// The higher, the less often the write has followed what its blob has been through.
    pub fn novelty(&self, write: &Write) -> u64 {
        let rarity = |count: u16| (1 << 20) / (u64::from(count) + 1).pow(2);
        let orders = self.completed_by(subject_of(write), event_of(write));
        let apart: u64 = orders.iter().map(|order| rarity(self.apart[*order])).sum();
        let in_a_row = orders
            .last()
            .map_or(0, |order| rarity(self.in_a_row[*order]));
        in_a_row + 2 * apart / orders.len().max(1) as u64
    }

    pub fn count(&mut self, write: &Write) {
        let target = subject_of(write);
        let source = write.source.filter(|source| source.blob != target);
        let read = source.map(|source| (source.blob, COPIED_FROM));
        for (blob, event) in read.into_iter().chain([(target, event_of(write))]) {
            let orders = self.completed_by(blob, event);
            let add = |count: &mut u16| *count = count.saturating_add(1);
            (orders.iter()).for_each(|order| add(&mut self.apart[*order]));
            (orders.last().into_iter()).for_each(|order| add(&mut self.in_a_row[*order]));
            self.trails.entry(blob).or_default().push(event);
        }
    }

    /// The index of each order of three that ends with the event. That of the last three is last.
    fn completed_by(&self, blob: Blob, event: usize) -> Vec<usize> {
        let trail = self.trails.get(&blob).map_or(&[][..], Vec::as_slice);
        let index = |first, second| {
            ((blob.kind as usize * EVENTS + first) * EVENTS + second) * EVENTS + event
        };
        let pairs = (1..trail.len())
            .flat_map(|at| trail[..at].iter().map(move |first| (*first, trail[at])));
        pairs.map(|(first, second)| index(first, second)).collect()
    }
}

/// Nothing else happens to a backup, so an incremental copy counts as its source's.
fn subject_of(write: &Write) -> Blob {
    match write.source {
        Some(source) if write.target.blob.kind == Kind::Backup => source.blob,
        _ => write.target.blob,
    }
}

fn event_of(write: &Write) -> usize {
    let is_from_snapshot = write
        .source
        .is_some_and(|source| source.age != Age::Current);
    2 * write.verb as usize + usize::from(is_from_snapshot)
}

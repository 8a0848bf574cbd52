use super::generator::Generator;
use super::moves::{Move, Verb, id};
use super::pattern::Pattern;
use super::rehearsal::Rehearsal;
use super::shrink::shrink;
use crate::endpoint::preflight::capabilities::Capabilities;

const SHARED_PAGES: &str = "put_page1.copy_page2_page1.write_page1.bytes_page2";

fn rehearsed(id: &str) -> Option<Rehearsal> {
    Rehearsal::of(&id::parse(id).unwrap())
}

fn pattern(id: &str) -> Pattern {
    Pattern::of(&rehearsed(id).unwrap().played).unwrap()
}

fn sequences(count: usize, avoided: &[Pattern]) -> Vec<Rehearsal> {
    let capabilities = Capabilities {
        signs_sas: true,
        ..Capabilities::default()
    };
    let mut generator = Generator::new(1, &capabilities);
    (0..count).map(|_| generator.sequence(avoided)).collect()
}

#[test]
fn every_verb_succeeds_some_writes_are_refused_and_an_id_gives_its_sequence_back() {
    let sequences = sequences(60, &[]);
    let played = sequences.iter().flat_map(|own| &own.played);
    let writes = played.filter_map(|own| Some((own.one.as_write()?.verb, own.refusal.is_none())));
    let writes = Vec::from_iter(writes);
    for verb in Verb::ALL {
        assert!(writes.contains(&(*verb, true)), "{verb:?}");
    }
    let refused = writes.iter().filter(|(_, is_accepted)| !is_accepted);
    assert!((5..20).contains(&(100 * refused.count() / writes.len())));
    for moves in sequences.iter().take(10).map(Rehearsal::moves) {
        assert_eq!(rehearsed(&id::of(&moves)).unwrap().moves(), moves);
    }
}

#[test]
fn an_id_that_is_no_sequence_is_refused() {
    let ids = [
        "",
        "sequence-1-2",
        "put_page",
        "put_page1_9",
        "copy_page1",
        "put_pagé1",
        "put_page1_é",
        "put_page1_0",
    ];
    for id in ids {
        assert_eq!(id::parse(id), None, "{id}");
    }
    assert!(rehearsed(&["put_block1"; 27].join(".")).is_none());
}

#[test]
fn what_no_rule_settles_is_not_rehearsed() {
    for (settled, unsettled) in [
        ("put_block1_with-tags", ".put_block1"),
        ("put_block1", ".delete-snapshots_block1"),
        ("stage_block1", ".set-metadata_block1"),
        (
            "put_page1.snapshot_page1.acquire_page1",
            ".delete-snapshot_page1-snapshot",
        ),
        ("put_page1.snapshot_page1.clear_page1", ".diff_page1"),
        ("put_page1.snapshot_page1.resize_page1", ".diff_page1"),
        ("put_page1.put_page2", ".write-from-url_page1_page2"),
        (
            "put_page1.acquire_page1.break_page1.snapshot_page1",
            ".lease_page1",
        ),
    ] {
        assert!(rehearsed(settled).is_some(), "{settled}");
        assert!(
            rehearsed(&format!("{settled}{unsettled}")).is_none(),
            "{unsettled}"
        );
    }
}

#[test]
fn a_known_difference_is_avoided_on_the_blobs_that_it_touches() {
    let known = Vec::from_iter(Pattern::to_avoid(&rehearsed(SHARED_PAGES).unwrap().played));
    let whole = pattern(SHARED_PAGES);
    let meets = |rehearsal: &Rehearsal| whole.is_met_in(&rehearsal.played);
    assert!(sequences(40, &[]).iter().any(meets));
    assert!(!sequences(40, &known).iter().any(meets));
    for (id, is_met) in [
        (
            "put_page2.copy_page1_page2.snapshot_page1.write_page2_1.bytes_page1",
            true,
        ),
        ("put_page1.copy_page2_page1.write_page1.bytes_page1", false),
        ("put_page1.write_page1.copy_page2_page1.bytes_page2", false),
    ] {
        assert_eq!(meets(&rehearsed(id).unwrap()), is_met, "{id}");
    }
}

#[test]
fn one_fault_in_another_guise_is_no_new_finding() {
    for (id, is_echo) in [
        ("put_page1.copy_page2_page1.write_page2.bytes_page1", true),
        (
            "put_page1.copy_page2_page1.write_page1.snapshot_page2.ranges_page2-snapshot",
            true,
        ),
        (
            "put_page1.snapshot_page1.copy_page1_page1-snapshot.write_page1.bytes_page1-snapshot",
            false,
        ),
        (
            "put_page1.copy_page2_page1.write_page1.acquire_page2.lease_page2",
            false,
        ),
    ] {
        let played = rehearsed(id).unwrap().played;
        assert_eq!(pattern(SHARED_PAGES).explains(&played), is_echo, "{id}");
    }
}

#[tokio::test]
async fn shrinking_leaves_only_what_is_needed_in_its_plainest_form() {
    let start = "put_block1.put_page1_1_with-metadata.exists_page1.acquire_page1.write_page1_6.copy_page2_page1\
        .release_page1.snapshot_page1.write-from-url_page1_page2_2_if-etag.set-tags_page2.bytes_page2";
    let differs = async |candidate: &Rehearsal| {
        let played = candidate.played.iter().filter(|own| own.refusal.is_none());
        let verbs = Vec::from_iter(played.filter_map(|own| Some(Move::as_write(&own.one)?.verb)));
        let mut after = verbs.iter().skip_while(|verb| **verb != Verb::Copy);
        after.any(|verb| matches!(verb, Verb::WritePages | Verb::WritePagesFromUrl))
    };
    let stages = shrink(rehearsed(start).unwrap(), differs).await;
    assert_eq!(id::of(&stages.last().unwrap().moves()), SHARED_PAGES);
}

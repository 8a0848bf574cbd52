//! Holds each figure in the manual to the test that measures it.
//!
//! A page marks a figure as `<!--=NAME-->VALUE<!--/-->`, which renders as the value alone.
//! With `BLOBSPEC_UPDATE` set, the test writes its value there.

use std::sync::{LazyLock, Mutex, MutexGuard, PoisonError};

use regex::{Captures, Regex};

use super::{files, pages, read};
use crate::selftest::generated::is_updating;

static SPAN: LazyLock<Regex> =
    LazyLock::new(|| Regex::new(r"(?s)<!--=([a-z-]+)-->(.*?)<!--/-->").unwrap());
static NUMBER: LazyLock<Regex> = LazyLock::new(|| Regex::new(r"(\d+(?:[,.]\d+)*)(%?)").unwrap());

/// Tests on several threads rewrite the same pages.
pub(super) fn lock_pages() -> MutexGuard<'static, ()> {
    static PAGES: Mutex<()> = Mutex::new(());
    PAGES.lock().unwrap_or_else(PoisonError::into_inner)
}

/// As in 12,345.
pub fn number(count: usize) -> String {
    match count {
        0..1000 => count.to_string(),
        _ => format!("{},{:03}", number(count / 1000), count % 1000),
    }
}

/// As in "1,000 of 4,000 (25.0%)".
pub fn share(part: usize, whole: usize) -> String {
    let percent = 100.0 * part as f64 / whole as f64;
    format!("{} of {} ({percent:.1}%)", number(part), number(whole))
}

/// Each figure is a name and its value, and must stand on some page.
#[track_caller]
pub fn assert_figures(figures: &[(&str, String)]) {
    check(figures, |stated, measured| stated == measured);
}

/// For figures that a race or the clock can move. A count may be off by `slack`, and a percentage by a point.
#[track_caller]
pub fn assert_figures_within(slack: u32, figures: &[(&str, String)]) {
    check(figures, |stated, measured| is_near(stated, measured, slack));
}

#[track_caller]
fn check(figures: &[(&str, String)], agree: impl Fn(&str, &str) -> bool) {
    let _lock = lock_pages();
    let mut unstated: Vec<&str> = figures.iter().map(|(name, _)| *name).collect();
    let mut stale = Vec::new();
    for page in pages() {
        let mut text = read(&page);
        if is_updating() && rewritten(&text, figures) != text {
            text = rewritten(&text, figures);
            std::fs::write(&page, &text).unwrap();
        }
        for (_, [name, stated]) in SPAN.captures_iter(&text).map(|span| span.extract()) {
            unstated.retain(|other| *other != name);
            if let Some(measured) = value_of(name, figures)
                && !agree(stated, measured)
            {
                let page = page.display();
                stale.push(format!("{page}: {name} is now {measured}, not {stated}"));
            }
        }
    }
    assert!(unstated.is_empty(), "no page states {unstated:?}");
    assert!(
        stale.is_empty(),
        "figures are out of date; run .ci/run generate\n{}",
        stale.join("\n")
    );
}

fn value_of<'f>(name: &str, figures: &'f [(&str, String)]) -> Option<&'f str> {
    let (_, value) = figures.iter().find(|(own, _)| *own == name)?;
    Some(value)
}

fn rewritten(text: &str, figures: &[(&str, String)]) -> String {
    let rewrite = |span: &Captures| {
        let (name, stated) = (&span[1], &span[2]);
        // Otherwise all up to the end of the next figure would be overwritten.
        assert!(!stated.contains("<!--"), "the figure {name} is not closed");
        let value = value_of(name, figures).unwrap_or(stated);
        format!("<!--={name}-->{value}<!--/-->")
    };
    SPAN.replace_all(text, rewrite).into_owned()
}

fn is_near(stated: &str, measured: &str, slack: u32) -> bool {
    let wording = |text| NUMBER.replace_all(text, "#$2");
    let value = |found: &Captures| found[1].replace(',', "").parse().unwrap_or(f64::NAN);
    let mut pairs = NUMBER
        .captures_iter(stated)
        .zip(NUMBER.captures_iter(measured));
    wording(stated) == wording(measured)
        && pairs.all(|(a, b)| {
            let slack = if a[2].is_empty() { slack } else { 1 };
            (value(&a) - value(&b)).abs() <= f64::from(slack)
        })
}

#[test]
fn every_marked_figure_is_well_formed_and_has_a_test() {
    let _lock = lock_pages();
    let tests: String = files("src/selftest", "rs").map(read).collect();
    // Markdown takes such a line for a block of HTML, and renders nothing in it.
    let starts_a_line = Regex::new(r"(?m)^ *(- |\d+\. )?<!--=[a-z-]+-->.").unwrap();
    for page in pages() {
        let (text, page) = (read(&page), page.display());
        assert_eq!(
            SPAN.find_iter(&text).count(),
            text.matches("<!--=").count(),
            "{page}: a figure is not closed, or its name is not in lower case with hyphens"
        );
        assert!(
            !starts_a_line.is_match(&text),
            "{page}: a figure starts a line; put a word before it"
        );
        for span in SPAN.captures_iter(&text) {
            let name = &span[1];
            let is_measured = tests.contains(&format!("\"{name}\""));
            assert!(is_measured, "{page}: no test measures the figure {name}");
        }
    }
}

#[test]
fn a_rewrite_changes_only_the_given_figures() {
    let page = |apples| format!("A <!--=apples-->{apples}<!--/-->, B <!--=pears-->2<!--/-->.");
    let figures = [("apples", share(1005, 1_005_000))];
    assert_eq!(
        rewritten(&page("1"), &figures),
        page("1,005 of 1,005,000 (0.1%)")
    );
}

#[test]
fn a_varying_figure_may_be_off_only_by_its_slack() {
    let measured = "998 of 2,000 (49.9%)";
    assert!(is_near("1,001 of 2,000 (50.1%)", measured, 3));
    assert!(!is_near("1,002 of 2,000 (50.1%)", measured, 3));
    assert!(!is_near("998 of 2,000 (51.9%)", measured, 3));
    assert!(!is_near("998 of 2,000", measured, 3));
}

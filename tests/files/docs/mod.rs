//! Runs the manual's examples, as the pages have them.
//!
//! A page's code blocks are followed in order, in one folder that starts empty:
//!
//! | Block | What happens |
//! |---|---|
//! | `yaml file=NAME`, `yaml append=NAME` | It is written to that file, or added to its end |
//! | `diff file=NAME` | The file's `-` lines become the `+` lines |
//! | `yaml` | Its cases must all pass, with the argument in any `flags=`. A spec must load |
//! | `sh` | Each command must succeed |
//! | `console` | Each `$` command must print what follows it, and succeed unless `echo $?` is next |
//! | `text` | Nothing |

mod reader;
mod shell;
mod snippets;
mod transcript;

use std::path::Path;

use self::reader::follow;

fn page(name: &str) -> String {
    let docs = Path::new(env!("CARGO_MANIFEST_DIR")).join("docs");
    let text = std::fs::read_to_string(docs.join(name)).unwrap();
    text.replace('\r', "")
}

#[track_caller]
fn holds(name: &str) {
    if let Err(fault) = follow(&page(name)) {
        panic!("docs/{name}: {fault}");
    }
}

#[test]
fn the_tutorial_goes_as_shown() {
    holds("tutorial.md");
}

#[test]
fn every_recipe_works() {
    holds("cookbook.md");
}

#[test]
fn every_example_in_the_reference_works() {
    holds("case-language.md");
}

#[test]
fn a_wrong_tutorial_is_noticed() {
    let tutorial = page("tutorial.md");
    for (right, wrong, fault) in [
        ("All: 1 of 1", "All: 2 of 2", "the page shows"),
        ("$?\n2", "$?\n1", "the page shows"),
        ("$ echo $?\n2\n", "", "exits with 2"),
        ("-        expect", "-        expected", "exactly once"),
    ] {
        let found = follow(&tutorial.replacen(right, wrong, 1)).unwrap_err();
        assert!(found.contains(fault), "{wrong}: {found}");
    }
}

#[test]
fn a_recipe_that_does_not_pass_is_noticed() {
    let block = |keys: &str, status: u16| {
        let step = format!("{{request: 'GET /${{container}}/a', expect: {{status: {status}}}}}");
        format!("```yaml\n{keys}steps: [{step}]\n```\n")
    };
    let recipe = |keys, status| follow(&(block("", 404) + &block(keys, status)));
    assert_eq!(recipe("", 404), Ok(()));
    for (found, fault) in [
        (recipe("", 200), "1 fail"),
        (recipe("requires: [premium]\n", 404), "is \"skipped\""),
        (recipe("tags: [slow]\n", 404), "no case of line-4.yaml ran"),
        (follow("```sh\nblobspec rnu\n```"), "exits with 2"),
        (follow("```yml\ncases: []\n```"), "no such kind"),
        (follow("No code"), "no example"),
    ] {
        let found = found.unwrap_err();
        assert!(found.contains(fault), "{fault}: {found}");
    }
}

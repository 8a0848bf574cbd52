//! Keeps reports/evidence.md in step with the specs.

use std::collections::BTreeMap;
use std::fmt::Write;

use super::rests_on_the_docs_alone;
use crate::selftest::generated::assert_current;
use crate::selftest::run::SUITE;

const INTRODUCTION: &str = "# Azure and its documentation

This page lists the rules on which Azure differs from Microsoft's documentation, and the rules that only the documentation supports.
What Azure does is known from [recordings and public bug reports](../docs/trust.md#evidence): no case has been run against a live account.

The tables name each rule by its id, and `blobspec coverage OPERATION` prints it in full. `.ci/run generate` writes this page from `specs/`.
";

const DIFFERENCES: &str = "## Where Azure differs

Where a recording and the documentation disagree, the cases follow the recording.
In the table, *the page* is the operation's page in Microsoft's REST API reference, and *the API description* is Microsoft's Swagger file.
A *disputed* case is one that public evidence speaks against. It runs only with `--include disputed`.

| Operation | Rule | Difference |
|---|---|---|
";

const DOCS_ALONE: &str = "## Rules that rest on the docs alone

No recording or bug report shows Azure following these rules. If a case for one of them fails on a real account, the documentation may be wrong.

| Operation | Rules |
|---|---|
";

fn render() -> String {
    let mut differences: BTreeMap<(&str, &str), Vec<&str>> = BTreeMap::new();
    let mut unobserved = String::new();
    for spec in SUITE.specs.values() {
        for rule in &spec.rules {
            rule.differs.iter().for_each(|how| {
                differences
                    .entry((how.trim(), &rule.id))
                    .or_default()
                    .push(&spec.name)
            });
        }
        let ids = spec
            .rules
            .iter()
            .filter(|rule| rests_on_the_docs_alone(rule));
        let ids: Vec<String> = ids.map(|rule| format!("`{}`", rule.id)).collect();
        writeln!(unobserved, "| {} | {} |", spec.name, ids.join(", ")).unwrap();
    }
    let row = |((how, id), operations): (&(&str, &str), &Vec<&str>)| {
        let operations = if operations.len() > 3 {
            format!("{} operations", operations.len())
        } else {
            operations.join(", ")
        };
        format!(
            "| {operations} | `{id}` | {} |\n",
            how.replace('\n', " ")
                .replace('|', "\\|")
                .replace('<', "&lt;")
                .replace('*', "\\*")
        )
    };
    let mut rows: Vec<String> = differences.iter().map(row).collect();
    rows.sort();
    format!(
        "{INTRODUCTION}\n{DIFFERENCES}{}\n{DOCS_ALONE}{unobserved}",
        rows.concat()
    )
}

#[test]
fn the_page_is_current() {
    assert_current("reports/evidence.md", &render());
}

#[test]
fn every_testable_rule_has_a_case_and_every_case_a_rule() {
    SUITE
        .check_coverage()
        .unwrap_or_else(|problems| panic!("{problems}"));
    let aimless: Vec<&str> = SUITE
        .cases
        .iter()
        .filter(|case| case.rules.is_empty())
        .map(|case| case.id.as_str())
        .collect();
    assert_eq!(aimless, [""; 0]);
}

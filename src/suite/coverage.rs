//! Which cases cover which rules.

use crate::suite::Suite;
use crate::suite::case::Case;
use crate::suite::problems::Problems;
use crate::suite::spec::{Rule, Spec};

pub struct RuleCoverage<'s> {
    pub rule: &'s Rule,
    pub cases: Vec<&'s Case>,
}

impl Suite {
    pub fn coverage<'s>(&'s self, spec: &'s Spec) -> Vec<RuleCoverage<'s>> {
        let own: Vec<&Case> = self
            .cases
            .iter()
            .filter(|case| case.operation == spec.id)
            .collect();
        let covering = |rule: &'s Rule| {
            let cases = own
                .iter()
                .copied()
                .filter(|case| case.rules.iter().any(|covered| covered.id == rule.id));
            RuleCoverage {
                rule,
                cases: cases.collect(),
            }
        };
        spec.rules.iter().map(covering).collect()
    }

    /// Holds the given specs to their rules. An embedded spec that a user's case merely names is not held.
    pub fn check_coverage(&self) -> Result<(), Problems> {
        let mut problems = Problems::default();
        let given_file = |name: &str| self.given_specs.iter().find(|file| file.name == name);
        for spec in self.specs.values() {
            let given = self
                .coverage(spec)
                .into_iter()
                .filter(|entry| given_file(&entry.rule.location.file).is_some());
            for RuleCoverage { rule, cases } in given {
                let name = format!("the rule `{}` of {}", rule.id, spec.id);
                if rule.untestable.is_none() && cases.is_empty() {
                    problems.add(&rule.location, format!("{name} has no case; add one that `covers` it, or say why it is `untestable`"));
                }
                if !rule.has_evidence() {
                    problems.add(&rule.location, format!("{name} has no evidence for that operation; add `documented`, `observed`, `reported` or `relied_on_by`"));
                }
            }
        }
        problems
            .quoting(|name| Some(&given_file(name)?.text))
            .into_result()
    }
}

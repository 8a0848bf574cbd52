//! What the cases of a cause have in common, so that its title holds for all of them.

use std::collections::{BTreeMap, BTreeSet};
use std::mem::discriminant;

use super::inputs::{name_of, sent, suspects, value_of};
use super::symptom::{Kind, Symptom};
use crate::report::model::Exchange;
use crate::report::normalise::Normaliser;
use crate::suite::case::input::Input;

const MAX_VALUE: usize = 20;
/// More of them would not say which one matters.
const MAX_SHARED: usize = 2;
const MAX_ALTERNATIVES: usize = 3;

/// Of one case.
pub struct Traits {
    pub operation: String,
    /// Each with its value, where that is short and the same in every run.
    inputs: BTreeMap<Input, Option<String>>,
    pub ignored_condition: Option<String>,
    pub kind: Kind,
    pub subject: String,
    pub expected: String,
    pub answer: String,
}

impl Traits {
    pub fn of(symptom: &Symptom, culprit: Option<&Exchange>) -> Self {
        let mut inputs = culprit.map(suspects).unwrap_or_default();
        if symptom.kind == Kind::NotImplemented {
            inputs.extend(culprit.map(sent).unwrap_or_default());
        }
        // Many a case has a credential of its own only to get its request through.
        let is_about_credentials = [401, 403]
            .into_iter()
            .any(|status| symptom.expects(status) || symptom.status() == Some(status));
        let credential = culprit.and_then(|own| own.request.auth.as_deref());
        inputs.retain(|input| match input {
            Input::Credential => is_about_credentials || credential == Some("none"),
            other => *other != Input::Body,
        });
        let normaliser = Normaliser::new(symptom.case);
        let value = |input: &Input| {
            let value = value_of(input, culprit?)?;
            let is_shown = (1..=MAX_VALUE).contains(&value.len())
                && !value.ends_with('=')
                && normaliser.apply(&value) == value;
            is_shown.then_some(value)
        };
        Self {
            operation: (culprit.and_then(name_of)).unwrap_or_else(|| symptom.operation.clone()),
            inputs: inputs
                .into_iter()
                .map(|input| (input.clone(), value(&input)))
                .collect(),
            ignored_condition: symptom.ignored_condition(),
            kind: symptom.kind,
            subject: symptom.subject.clone(),
            expected: symptom.expected.clone(),
            answer: symptom.answer.clone(),
        }
    }
}

pub struct Shared<'t> {
    pub example: &'t Traits,
    pub all: &'t [Traits],
}

impl Shared<'_> {
    pub fn agree<T: PartialEq + ?Sized>(&self, on: impl Fn(&Traits) -> &T) -> bool {
        self.all.iter().all(|own| on(own) == on(self.example))
    }

    /// With whether they are several.
    pub fn operations(&self) -> (String, bool) {
        let first = &self.example.operation;
        let all = BTreeSet::from_iter(self.all.iter().map(|own| &own.operation));
        match &Vec::from_iter(all.into_iter().filter(|other| *other != first))[..] {
            [] => (first.clone(), false),
            [second] => (format!("{first} and {second}"), true),
            others => (
                format!("{first} and {} more operations", others.len()),
                true,
            ),
        }
    }

    /// The inputs that all of them have, each with its value if that is the same too.
    pub fn inputs(&self) -> Vec<(&Input, Option<&str>)> {
        let shared = self.example.inputs.iter().filter_map(|(input, value)| {
            let values = self.all.iter().map(|own| own.inputs.get(input));
            let is_same = values
                .collect::<Option<Vec<_>>>()?
                .iter()
                .all(|own| *own == value);
            Some((input, value.as_deref().filter(|_| is_same)))
        });
        Some(Vec::from_iter(shared))
            .filter(|shared| shared.len() <= MAX_SHARED)
            .unwrap_or_default()
    }

    /// Where each has one input, and those are few and of one kind.
    pub fn alternatives(&self) -> Vec<&Input> {
        let all = BTreeSet::from_iter(self.all.iter().flat_map(|own| own.inputs.keys()));
        let is_few =
            all.len() <= MAX_ALTERNATIVES && self.all.iter().all(|own| own.inputs.len() == 1);
        let is_alike = all
            .iter()
            .all(|own| Some(discriminant(*own)) == all.first().copied().map(discriminant));
        all.into_iter().filter(|_| is_few && is_alike).collect()
    }
}

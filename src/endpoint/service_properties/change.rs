//! One request that sets service properties, and what undoes a series of them.

use std::collections::{BTreeMap, BTreeSet};

use serde::{Deserialize, Serialize};

use super::document::{ServiceProperties, holds, is_made_of, is_same, to_xml};
use crate::endpoint::transport::TransportError;
use crate::endpoint::transport::response::Response;
use crate::protocol::version::ApiVersion;
use crate::protocol::xml::Element;

#[derive(Clone, Debug)]
pub struct Change {
    /// Its backup.
    pub container: String,
    /// At which the settings are read and put back.
    pub version: ApiVersion,
    /// All sections, as they were just before it.
    pub(super) before: ServiceProperties,
    /// The sections that it touches, each with the values that it may have left there.
    pub(super) written: BTreeMap<String, Vec<Element>>,
    /// It has had its effect, if any. Until then it may land at any time.
    pub(super) is_over: bool,
    /// Its backup says all of this.
    pub(super) is_stored: bool,
}

/// What the answer to a change says.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Fate {
    Refused,
    /// Or failed in a way that may have left a part of it done.
    Accepted,
    Unknown,
}

impl Fate {
    pub fn of(result: &Result<Response, TransportError>) -> Self {
        match result {
            Err(error) if error.may_have_arrived() => Self::Unknown,
            Ok(response) if response.may_be_unfinished() => Self::Unknown,
            Ok(response) if response.is_success() => Self::Accepted,
            Ok(response) if response.status == 500 && !response.says_not_implemented() => {
                Self::Accepted
            }
            _ => Self::Refused,
        }
    }
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum State {
    AsBefore,
    /// It holds what a case wrote.
    Changed,
    /// It holds what somebody else wrote.
    Overwritten,
}

/// A section that some change touched.
#[derive(Clone, Debug)]
pub struct Section {
    pub state: State,
    /// What to put back.
    pub(super) before: Element,
    /// A change that is over touched it, though the server that was asked may not show that yet.
    pub(super) was_written: bool,
    pub values: Values,
}

/// A section's values as XML, for people.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
#[serde(default)]
pub struct Values {
    pub name: String,
    pub before: String,
    /// None where it is not known, as is `now`.
    pub written: Option<String>,
    pub now: Option<String>,
}

pub(super) fn by_name(sections: Vec<Element>) -> BTreeMap<String, Vec<Element>> {
    let mut named: BTreeMap<_, Vec<_>> = BTreeMap::new();
    for section in sections {
        named.entry(section.name.clone()).or_default().push(section);
    }
    named
}

impl Change {
    /// `sent` is None for a body that is no such document.
    pub fn new(
        container: String,
        version: ApiVersion,
        before: ServiceProperties,
        sent: Option<ServiceProperties>,
    ) -> Self {
        let mut sections = sent.unwrap_or_default().sections;
        for section in &mut sections {
            // Its name before version 2013-08-15.
            if section.name == "Metrics" && before.reported("Metrics").is_none() {
                section.name = "HourMetrics".into();
            }
        }
        sections.retain(|section| before.section(&section.name).is_some());
        Self {
            container,
            version,
            before,
            written: by_name(sections),
            is_over: false,
            is_stored: true,
        }
    }

    /// What stands for it for as long as it has not been sent.
    pub fn unsent(&self) -> Self {
        Self {
            written: BTreeMap::new(),
            is_over: true,
            ..self.clone()
        }
    }

    /// Stands for a backup of 0.2.0, which does not say what was written: any section that differs may have been.
    pub(super) fn touching_all_that_differs(mut self, now: &ServiceProperties) -> Self {
        let names = self.differing(now).map(|shown| shown.name.clone());
        self.written = names.map(|name| (name, Vec::new())).collect();
        self
    }

    fn differing<'p>(&'p self, now: &'p ServiceProperties) -> impl Iterator<Item = &'p Element> {
        let sections = self.before.sections.iter().chain(&now.sections);
        let names: BTreeSet<&str> = sections.map(|section| section.name.as_str()).collect();
        names.into_iter().filter_map(|name| {
            let (before, shown) = self.before.section(name).zip(now.section(name))?;
            (!is_same(before, shown)).then_some(shown)
        })
    }

    /// Notes the answer, and the settings as they were read just after it.
    ///
    /// A faulty endpoint may store something else, clear a section that was left out, or carry out
    /// what it refuses. All that is this change's doing, unless it has a value that somebody else must have brought.
    pub fn end(&mut self, fate: Fate, after: Option<&ServiceProperties>) {
        let is_own = |shown: &&Element| {
            let written = self.written.get(&shown.name).into_iter().flatten();
            // Nobody can say what an endpoint makes of a body that we cannot read.
            (self.written.is_empty() && fate == Fate::Accepted)
                || is_made_of(shown, written.chain(self.before.section(&shown.name)))
        };
        let effects = after.into_iter().flat_map(|after| self.differing(after));
        let effects: Vec<Element> = effects.filter(is_own).cloned().collect();
        if fate == Fate::Refused {
            self.written.clear();
        }
        for effect in effects {
            self.written.insert(effect.name.clone(), vec![effect]);
        }
        self.close();
    }

    pub(super) fn close(&mut self) {
        (self.is_over, self.is_stored) = (true, false);
    }

    fn wrote(&self, shown: &Element) -> bool {
        let mut values = self.written.get(&shown.name).into_iter().flatten();
        values.any(|value| holds(shown, value))
    }

    /// Whether the settings show that it has landed, or that it would do nothing.
    pub(super) fn cannot_surprise(&self, earlier: &[Self], now: &ServiceProperties) -> bool {
        let mut names = self.written.keys();
        let is_shown = |name: &String| now.section(name).is_some_and(|shown| self.wrote(shown));
        let is_news = (self.differing(now)).any(|shown| self.written.contains_key(&shown.name));
        let is_undone = |name| (earlier.iter()).any(|change| change.written.contains_key(name));
        names.clone().all(is_shown) && (is_news || !names.any(is_undone))
    }
}

/// The sections that the changes touched, oldest change first. `now` is None where the settings cannot be read.
pub fn sections(changes: &[Change], now: Option<&ServiceProperties>) -> Vec<Section> {
    let names = changes.iter().flat_map(|change| change.written.keys());
    let names: BTreeSet<&String> = names.collect();
    let section = |name: &String| {
        let touching = changes.iter().filter(|own| own.written.contains_key(name));
        let touching: Vec<(&Change, &Element)> = touching
            .filter_map(|change| Some((change, change.before.section(name)?)))
            .collect();
        let (&(_, oldest), &(latest, _)) = touching.first().zip(touching.last())?;
        let shown = now.and_then(|now| now.section(name));
        let undone = shown.and_then(|shown| undo(&touching, shown));
        let before = undone.unwrap_or(oldest);
        Some(Section {
            state: match shown.zip(undone) {
                Some((shown, undone)) if is_same(shown, undone) => State::AsBefore,
                None if now.is_some() => State::Overwritten,
                _ => State::Changed,
            },
            before: before.clone(),
            was_written: touching.iter().any(|(change, _)| change.is_over),
            values: Values {
                name: name.clone(),
                before: to_xml(before),
                written: latest.written.get(name)?.last().map(to_xml),
                now: shown.map(to_xml),
            },
        })
    };
    names.into_iter().filter_map(section).collect()
}

/// Goes back through the changes, so that what the owner wrote between two of them stays.
/// None for a value that none of them wrote or found.
fn undo<'e>(touching: &[(&Change, &'e Element)], shown: &'e Element) -> Option<&'e Element> {
    let mut undone = None;
    for (change, before) in touching.iter().rev() {
        let value = undone.unwrap_or(shown);
        if change.wrote(value) || is_same(value, before) {
            undone = Some(*before);
        }
    }
    undone
}

#[cfg(test)]
mod tests {
    use super::*;

    fn properties(inner: &str) -> ServiceProperties {
        let xml = format!("<StorageServiceProperties>{inner}</StorageServiceProperties>");
        ServiceProperties::parse(xml.as_bytes()).unwrap()
    }

    fn days(days: u32) -> String {
        format!(
            "<DeleteRetentionPolicy><Enabled>true</Enabled><Days>{days}</Days></DeleteRetentionPolicy>"
        )
    }

    const CORS: &str = "<Cors><CorsRule><AllowedOrigins>a,b</AllowedOrigins></CorsRule></Cors>";

    fn change(before: &str, sent: &str) -> Change {
        let (before, sent) = (properties(before), Some(properties(sent)));
        Change::new(String::new(), ApiVersion::DEFAULT, before, sent)
    }

    fn plan(changes: &[Change], now: &str) -> Vec<(State, String)> {
        let sections = sections(changes, Some(&properties(now))).into_iter();
        sections.map(|own| (own.state, own.values.before)).collect()
    }

    #[test]
    fn a_series_is_undone_as_far_as_it_is_the_cases() {
        let series = [change(&days(7), &days(1)), change(&days(1), &days(2))];
        assert_eq!(plan(&series, &days(2)), [(State::Changed, days(7))]);
        assert_eq!(plan(&series, &days(1)), [(State::Changed, days(7))]);
        assert_eq!(plan(&series, &days(7)), [(State::AsBefore, days(7))]);
        assert_eq!(plan(&series, &days(30)), [(State::Overwritten, days(7))]);
        let around_the_owner = [change(&days(7), &days(1)), change(&days(30), &days(2))];
        assert_eq!(
            plan(&around_the_owner, &days(2)),
            [(State::Changed, days(30))]
        );
    }

    #[test]
    fn a_value_that_the_owner_added_is_a_change_of_theirs() {
        let allowed = "<AllowPermanentDelete>true</AllowPermanentDelete><Days>";
        let now = days(1).replace("<Days>", allowed);
        let changes = [change(&days(7), &days(1))];
        assert_eq!(plan(&changes, &now), [(State::Overwritten, days(7))]);
    }

    #[test]
    fn what_was_left_out_is_put_back_as_switched_off() {
        let on = "<StaticWebsite><Enabled>True</Enabled></StaticWebsite>";
        let off = on.replace("True", "false");
        assert_eq!(plan(&[change("", on)], on), [(State::Changed, off)]);
        assert!(properties("").would_change_website_or_analytics(&properties(on)));
        assert!(!properties(on).would_change_website_or_analytics(&properties(on)));
    }

    #[test]
    fn what_a_faulty_endpoint_makes_of_a_change_is_undone_and_the_owners_is_not() {
        let ended = |fate, after: &str| {
            let mut change = change(&(days(7) + CORS), &days(1));
            change.end(fate, Some(&properties(after)));
            let plan = plan(&[change], after).into_iter();
            plan.map(|(_, before)| before).collect::<Vec<_>>()
        };
        assert_eq!(ended(Fate::Accepted, &days(1)), [CORS.to_owned(), days(7)]);
        assert_eq!(ended(Fate::Refused, &(days(1) + CORS)), [days(7)]);
        assert_eq!(ended(Fate::Refused, &(days(7) + CORS)), [""; 0]);
        let owners = days(1) + &CORS.replace("a,b", "c");
        assert_eq!(ended(Fate::Accepted, &owners), [days(7)]);
    }

    #[test]
    fn only_a_value_that_is_new_shows_that_a_change_has_landed() {
        let first = [change(&days(7), &days(1))];
        assert!(first[0].cannot_surprise(&[], &properties(&days(1))));
        assert!(!first[0].cannot_surprise(&[], &properties(&days(7))));
        let again = change(&days(1), &days(1));
        assert!(!again.cannot_surprise(&first, &properties(&days(1))));
        assert!(again.cannot_surprise(&[], &properties(&days(1))));
    }
}

//! Checks before the run that a case uses only variables and fixtures that it has by then.

pub mod case_yaml;
mod lengths;

use std::collections::BTreeSet;

use self::case_yaml::CaseYaml;
use self::lengths::KnownLengths;
use crate::suite::case::auth::{Auth, SasKind};
use crate::suite::case::fixture::{Fixture, Kind};
use crate::suite::case::needs::Usage;
use crate::suite::case::request::Request;
use crate::suite::case::step::{Action, Call, Capture, Mode, RequestStep, Step};
use crate::suite::expect::matcher::{Matcher, Test};
use crate::suite::expect::{BodyExpect, Expect, XmlExpect};
use crate::suite::template::content::{Content, Piece};
use crate::suite::template::function::Function;
use crate::suite::template::{Expression, Template};
use crate::support::location::Location;
use crate::support::suggest::suggest;
use crate::yaml::Reader;

/// All the text that one case's functions make, since it is held in memory.
const MAX_GENERATED: u64 = 64 << 20;
const GLOBALS: [&str; 7] = [
    "container",
    "account",
    "endpoint",
    "api_version",
    "now",
    "bearer_token",
    "encryption_scope",
];

pub fn check(reader: &mut Reader, yaml: CaseYaml, fixtures: &[Fixture], steps: &[Step]) -> Usage {
    let given = yaml.node.get("given");
    let mut checker = Checker {
        reader,
        yaml,
        at: Location {
            file: yaml.location.file.clone(),
            line: given.map_or(yaml.location.line, |node| node.line),
        },
        lengths: KnownLengths::default(),
        generated: 0,
        captured: BTreeSet::new(),
        fixtures: &[],
        repeats: 0,
        usage: Usage::default(),
    };
    for (index, fixture) in fixtures.iter().enumerate() {
        checker.fixture(fixture);
        checker.fixtures = &fixtures[..=index];
    }
    checker.steps(steps);
    checker.usage
}

/// What `${NAME.attribute}` can be.
fn attributes(fixture: &Fixture) -> Vec<&'static str> {
    let mut names = Vec::new();
    match &fixture.kind {
        Kind::Bytes(_) => names.push("size"),
        Kind::Container(container) => {
            names.extend(["name", "path", "url", "lease_id"]);
            names.extend(
                ["etag", "last_modified"]
                    .iter()
                    .filter(|_| container.exists),
            );
        }
        Kind::Blob(blob) => {
            names.extend(["name", "path", "url", "sas_url", "lease_id", "size"]);
            names.extend(
                ["etag", "last_modified", "stale_etag", "version_id"]
                    .iter()
                    .filter(|_| blob.blob_type.is_some()),
            );
            names.extend(
                [
                    "snapshot",
                    "snapshot_path",
                    "snapshot_url",
                    "snapshot_sas_url",
                ]
                .iter()
                .filter(|_| blob.snapshot),
            );
        }
    }
    names
}

struct Checker<'a> {
    reader: &'a mut Reader,
    yaml: CaseYaml<'a>,
    at: Location,
    lengths: KnownLengths<'a>,
    generated: u64,
    captured: BTreeSet<&'a str>,
    /// Those built so far.
    fixtures: &'a [Fixture],
    /// How many repeats enclose this place.
    repeats: usize,
    usage: Usage,
}

impl<'a> Checker<'a> {
    fn problem(&mut self, message: String) {
        self.problem_at("", message);
    }

    /// `word` leads from the step's first line to the one that is meant.
    fn problem_at(&mut self, word: &str, message: String) {
        let case = self.yaml.location;
        if self.at.file != case.file {
            let message = format!("in the example at {}: {message}", self.at);
            self.reader.problem(case.line, message);
        } else if word.is_empty() {
            self.reader.problem(self.at.line, message);
        } else if !self.reader.is_full() {
            self.reader
                .problem(self.yaml.line_with(word, self.at.line), message);
        }
    }

    fn is_worth_reporting(&self, name: &str) -> bool {
        !self.reader.is_full() && !self.yaml.may_define(name)
    }

    fn find(&self, name: &str) -> Option<&'a Fixture> {
        self.fixtures.iter().find(|fixture| fixture.name == name)
    }

    fn need_fixture(&mut self, name: &str, what: &str, fits: fn(&Kind) -> bool) {
        if !self.find(name).is_some_and(|fixture| fits(&fixture.kind))
            && self.is_worth_reporting(name)
        {
            let fitting = self.fixtures.iter().filter(|fixture| fits(&fixture.kind));
            let hint = suggest(name, fitting.map(|fixture| &fixture.name));
            self.problem_at(
                name,
                format!("there is no {what} `{name}` in `given` before this; {hint}"),
            );
        }
    }

    fn need_resource(&mut self, name: &str) {
        if name != "container" {
            self.need_fixture(name, "blob or container", |kind| {
                !matches!(kind, Kind::Bytes(_))
            });
        }
    }

    fn is_known(&self, name: &str) -> bool {
        let is_attribute = || {
            let (fixture, attribute) = name.split_once('.')?;
            Some(attributes(self.find(fixture)?).contains(&attribute))
        };
        GLOBALS.contains(&name)
            || self.captured.contains(name)
            || (name == "index" && self.repeats > 0)
            || is_attribute() == Some(true)
    }

    /// `$container` and `{container}` would go out as they are, and could still get the expected 404.
    fn literal(&mut self, text: &str) {
        for (offset, opener) in text.match_indices(['$', '{']) {
            let (before, after) = (&text[..offset], &text[offset + 1..]);
            let after = after.strip_prefix('(').unwrap_or(after);
            let end = after.find(|c: char| !c.is_ascii_alphanumeric() && !"_.".contains(c));
            let (name, rest) = after.split_at(end.unwrap_or(after.len()));
            let is_reference = opener == "$" || (rest.starts_with('}') && !before.ends_with('$'));
            if is_reference && self.is_known(name) {
                self.not_filled_in(name);
            }
        }
    }

    fn not_filled_in(&mut self, name: &str) {
        self.problem_at(
            name,
            format!("`{name}` is plain text here; write `${{{name}}}` for the variable"),
        );
    }

    fn matcher(&mut self, matcher: &Matcher) {
        self.templates(matcher.templates());
        let Matcher::Value { tests, .. } = matcher else {
            return;
        };
        // Any value differs from a variable's bare name.
        for test in tests {
            let Test::NoneOf(values) = test else { continue };
            for name in values.iter().filter_map(Template::as_literal) {
                if self.is_known(name) && !GLOBALS.contains(&name) {
                    self.not_filled_in(name);
                }
            }
        }
    }

    fn variable(&mut self, name: &str) {
        if !self.is_known(name) && self.is_worth_reporting(name) {
            let mut known: Vec<String> = GLOBALS
                .iter()
                .chain(&self.captured)
                .map(|name| name.to_string())
                .collect();
            for fixture in self.fixtures {
                known.extend(
                    attributes(fixture)
                        .iter()
                        .map(|attribute| format!("{}.{attribute}", fixture.name)),
                );
            }
            self.problem_at(
                name,
                format!(
                    "there is no variable `{name}` here; {}",
                    suggest(name, known)
                ),
            );
        }
        if !self.usage.variables.contains(name) {
            self.usage.variables.insert(name.to_owned());
        }
    }

    fn expression(&mut self, expression: &Expression) {
        let (function, mut arguments) = match expression {
            Expression::Text(_) => return,
            Expression::Name(name) => return self.variable(name),
            Expression::Call(function, arguments) => (*function, arguments.as_slice()),
        };
        self.usage.signs_sas |= function == Function::Sas;
        let makes_sas = matches!(function, Function::Sas | Function::DelegatedSas);
        match arguments {
            [Expression::Name(name), rest @ ..] if makes_sas => {
                self.need_resource(name);
                arguments = rest;
            }
            _ if makes_sas => self.problem(format!(
                "the first argument of `{}` must name a fixture",
                function.name()
            )),
            [Expression::Name(name), rest @ ..]
                if function.takes_fixture() && self.find(name).is_some() =>
            {
                arguments = rest
            }
            _ => {}
        }
        arguments
            .iter()
            .for_each(|argument| self.expression(argument));
    }

    fn templates<'t>(&mut self, templates: impl IntoIterator<Item = &'t Template>) {
        for expression in templates.into_iter().flat_map(Template::expressions) {
            match expression {
                Expression::Text(text) => self.literal(text),
                Expression::Name(name) => self.variable(name),
                Expression::Call(..) => {
                    self.expression(expression);
                    self.count_generated(expression);
                }
            }
        }
    }

    fn count_generated(&mut self, call: &Expression) {
        match self.lengths.length(call) {
            Ok(length) if self.generated <= MAX_GENERATED => {
                self.generated += length.unwrap_or(0);
                if self.generated > MAX_GENERATED {
                    let limit = MAX_GENERATED >> 20;
                    self.problem(format!("the case's functions make more text than the limit of {limit} MiB; use {{pattern: SIZE}}"));
                }
            }
            Ok(_) => {}
            Err(message) => self.problem(message),
        }
    }

    fn content(&mut self, content: &Content) {
        if let Err(message) = self.lengths.content(content) {
            self.problem_at("range", message);
        }
        for piece in &content.0 {
            match piece {
                Piece::Text(text) => self.templates([text]),
                Piece::Of { fixture, .. } => self.need_fixture(fixture, "content", |kind| {
                    !matches!(kind, Kind::Container(_))
                }),
                Piece::Fixed(_) => {}
            }
        }
    }

    fn fixture(&mut self, fixture: &'a Fixture) {
        match &fixture.kind {
            Kind::Bytes(content) => self.content(content),
            Kind::Container(container) => {
                self.templates(container.metadata.iter().map(|(_, value)| value))
            }
            Kind::Blob(blob) => {
                blob.contents().for_each(|content| self.content(content));
                self.templates(&blob.name);
                self.templates(
                    blob.metadata
                        .iter()
                        .chain(&blob.tags)
                        .map(|(_, value)| value),
                );
                self.templates(blob.headers.iter().map(|(_, value)| value));
                if let Some(name) = &blob.container {
                    self.need_fixture(name, "container", |kind| matches!(kind, Kind::Container(_)));
                }
            }
        }
        if let Err(message) = self.lengths.add(fixture) {
            self.problem_at(&fixture.name, message);
        }
    }

    fn steps(&mut self, steps: &'a [Step]) {
        for step in steps {
            self.at.clone_from(&step.location);
            for (name, matcher) in &step.when {
                self.variable(name);
                self.matcher(matcher);
            }
            match &step.action {
                Action::Request(request) => self.request_step(request),
                Action::Concurrent(steps) => self.steps(steps),
                Action::Repeat { steps, .. } => {
                    self.repeats += 1;
                    self.steps(steps);
                    self.repeats -= 1;
                }
                Action::Wait(_) | Action::Skip(_) => {}
            }
        }
    }

    fn request_step(&mut self, step: &'a RequestStep) {
        if let Mode::Poll { until, .. } = &step.mode {
            self.expect(until);
        }
        let repeats = usize::from(matches!(step.mode, Mode::Repeat(_)));
        self.repeats += repeats;
        self.call(&step.call);
        self.repeats -= repeats;
        step.control.iter().for_each(|control| self.call(control));
    }

    fn request(&mut self, request: &Request) {
        self.templates([&request.path, &request.line_query]);
        self.templates(request.query.iter().map(|(_, value)| value));
        self.templates(request.headers.iter().map(|(_, value)| value));
        self.content(&request.body);
        if let Err(message) = self.lengths.check_content_length(request) {
            self.problem_at("content-length", message);
        }
        if let Auth::Sas(sas) = &request.auth {
            self.templates(sas.fields.iter().map(|(_, value)| value));
            if let SasKind::Service {
                fixture: Some(name),
                ..
            } = &sas.kind
            {
                self.need_resource(name);
            }
        }
        for part in request.batch.iter().flatten() {
            let repeats = usize::from(part.repeat.is_some());
            self.repeats += repeats;
            self.request(&part.request);
            self.repeats -= repeats;
        }
    }

    fn call(&mut self, call: &'a Call) {
        self.at.clone_from(&call.location);
        self.request(&call.request);
        call.unchanged
            .iter()
            .for_each(|name| self.need_resource(name));
        self.expect(&call.expect);
        for (name, capture) in &call.captures {
            if let Capture::Xml(path) = capture {
                self.templates(path.templates());
            }
            self.captured.insert(name);
            self.lengths.forget(name);
        }
        self.steps(&call.effect);
    }

    fn expect(&mut self, expect: &Expect) {
        for (_, matcher) in &expect.headers {
            self.matcher(matcher);
        }
        for body in &expect.body {
            match body {
                BodyExpect::OneOf(choices) => {
                    choices.iter().for_each(|content| self.content(content))
                }
                BodyExpect::Contains(text) => self.templates([text]),
            }
        }
        for (path, wanted) in &expect.xml {
            self.templates(path.templates());
            match wanted {
                XmlExpect::One(matcher) => self.matcher(matcher),
                XmlExpect::Values { values, .. } => self.templates(values),
                XmlExpect::Count(_) => {}
            }
        }
        expect.parts.iter().for_each(|(_, part)| self.expect(part));
        expect
            .any_of
            .iter()
            .flatten()
            .for_each(|choice| self.expect(choice));
    }
}

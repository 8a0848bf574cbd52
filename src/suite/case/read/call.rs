//! Reads a request with all that is expected of it.

use crate::suite::case::example::Example;
use crate::suite::case::step::{Call, Capture};
use crate::suite::expect::{self, Expect, Status};
use crate::support::location::Location;
use crate::yaml::{Fields, Node, Reader};

pub const CONTROL_KEYS: [&str; 12] = [
    "request", "path", "query", "headers", "omit", "body", "batch", "verbatim", "auth", "expect",
    "capture", "effect",
];

/// What steps are read against.
#[derive(Clone, Copy)]
pub struct Context<'a> {
    pub file: &'a str,
    pub example: Option<&'a Example>,
}

impl Context<'_> {
    pub fn at(&self, line: u32) -> Location {
        Location {
            file: self.file.to_owned(),
            line,
        }
    }
}

impl Call {
    /// Reads a step's call, or a control's when given the step that it corrects.
    /// The status is left empty when neither the keys nor the example give one.
    pub fn read(
        reader: &mut Reader,
        context: Context,
        fields: Fields,
        corrected: Option<&Self>,
    ) -> Self {
        let mut call = Self {
            location: context.at(fields.line),
            ..Self::default()
        };
        reader.refuse_blank(fields, &["query", "headers", "expect", "capture"]);
        if let Some(step) = corrected {
            (call.request, call.is_example) = (step.request.clone(), step.is_example);
        }
        let mut line = fields.get("request");
        if let Some(node) = line.take_if(|node| node.as_text() == Some("example")) {
            call.start_from_example(reader, context, node);
        }
        if let Some(is_verbatim) = reader.flag(fields.get("verbatim")) {
            call.request.is_verbatim = is_verbatim;
        }
        if let Some(node) = line {
            reader.convert(node, |line| call.request.set_line(line));
        }
        call.request.change(reader, fields);
        if let Some(node) = fields.get("expect") {
            let expect = reader.fields(
                node,
                "`expect`",
                &[&expect::KEYS[..], &["unchanged"]].concat(),
            );
            call.expect = Expect::from_fields(reader, expect);
            call.unchanged = reader.texts(expect.get("unchanged"));
        }
        let reads_effect = reader.flag(fields.get("effect")).unwrap_or(true);
        call.adopt_success(context, reads_effect);
        call.captures
            .extend(read_captures(reader, fields.get("capture")));
        call
    }

    pub fn read_control(reader: &mut Reader, context: Context, node: &Node, step: &Self) -> Self {
        let mut control = if node.as_text() == Some("example") {
            let mut control = Self {
                location: context.at(node.line),
                ..Self::default()
            };
            control.start_from_example(reader, context, node);
            control.adopt_success(context, true);
            control
        } else {
            let known = reader.problems.len();
            let fields = reader.fields(node, "a control", &CONTROL_KEYS);
            if fields.entries.is_empty() && reader.problems.len() == known {
                reader.problem(
                    node.line,
                    "a control corrects the step's fault; add what it changes, or write `example`",
                );
            }
            Self::read(reader, context, fields, Some(step))
        };
        control.expect_success_by_default();
        control
    }

    pub fn expect_success_by_default(&mut self) {
        if !self.expect.names_status() {
            self.expect.status.push(Status::SUCCESS);
        }
    }

    fn start_from_example(&mut self, reader: &mut Reader, context: Context, node: &Node) {
        self.is_example = true;
        match context.example {
            Some(example) => self.request = example.request.clone(),
            None => reader.problem(
                node.line,
                "there is no example here; name an `operation` whose spec has one",
            ),
        }
    }

    fn adopt_success(&mut self, context: Context, reads_effect: bool) {
        let Some(example) = context.example.filter(|_| self.is_example) else {
            return;
        };
        if !self.expect.names_status() {
            self.expect.status.clone_from(&example.expect.status);
        }
        if self.expect.status == example.expect.status {
            self.captures.clone_from(&example.captures);
            if reads_effect {
                self.expect.extend(&example.expect);
                self.effect = example.effect.clone();
            }
        }
    }
}

pub fn read_captures(reader: &mut Reader, node: Option<&Node>) -> Vec<(String, Capture)> {
    let entries = node
        .map(|node| reader.entries(node, "`capture`"))
        .unwrap_or_default();
    entries
        .iter()
        .filter_map(|entry| Some((entry.key.clone(), read_capture(reader, &entry.node)?)))
        .collect()
}

fn read_capture(reader: &mut Reader, node: &Node) -> Option<Capture> {
    match node.as_text() {
        Some("status") => Some(Capture::Status),
        Some(name) => {
            let name = name.parse().map_err(|_| {
                format!("`{name}` is not a header name; write a header, `status` or {{xml: PATH}}")
            });
            reader.accept(node.line, name).map(Capture::Header)
        }
        None => {
            let fields = reader.fields(node, "a capture", &["xml"]);
            let path = reader.required(fields, "xml");
            reader.parse(path).map(Capture::Xml)
        }
    }
}

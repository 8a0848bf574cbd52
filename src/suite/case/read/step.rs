//! Reads the steps of a case.

use std::sync::Arc;
use std::time::Duration;

use super::call::{CONTROL_KEYS, Context};
use crate::suite::case::step::{Action, Call, Mode, Repetition, RequestStep, Step};
use crate::suite::expect::matcher::Matcher;
use crate::suite::expect::{Expect, Status};
use crate::suite::template::units;
use crate::yaml::{Fields, Node, Reader};

const MAX_REPEAT: u32 = 1_000_000;
const MAX_PARALLEL: u32 = 256;
const DEFAULT_DEADLINE: Duration = Duration::from_secs(60);
/// A little over a second, after which any clock has ticked.
const NEXT_SECOND: Duration = Duration::from_millis(1050);

pub const OTHER_STEP_KEYS: [&str; 4] = ["wait", "skip", "concurrent", "steps"];
pub const REQUEST_STEP_KEYS: [&str; 9] = [
    "control", "setup", "until", "within", "repeat", "parallel", "distinct", "tally", "when",
];

impl Step {
    /// `is_setup` is what a step is that does not say.
    pub fn read_list(
        reader: &mut Reader,
        context: Context,
        node: &Node,
        is_setup: bool,
    ) -> Vec<Self> {
        if node.one_or_many().is_empty() {
            reader.problem(node.line, "the list of steps is empty; add one");
        }
        let items = reader.list(node, "steps");
        items
            .iter()
            .filter_map(|item| Self::read(reader, context, item, is_setup))
            .collect()
    }

    fn read(reader: &mut Reader, context: Context, node: &Node, is_setup: bool) -> Option<Self> {
        let action = if let Some(time) = node.get("wait") {
            reader.fields(node, "a wait", &["wait", "when"]);
            let read = |text: &str| {
                if text == "next-second" {
                    Ok(NEXT_SECOND)
                } else {
                    units::duration(text)
                }
            };
            Action::Wait(reader.convert(time, read)?)
        } else if node.get("skip").is_some() {
            let fields = reader.fields(node, "a skip", &["skip", "when"]);
            Action::Skip(reader.required_text(fields, "skip").to_owned())
        } else if let Some(list) = node.get("concurrent") {
            reader.fields(node, "a concurrent step", &["concurrent", "when"]);
            let mut steps = Self::read_list(reader, context, list, is_setup);
            if steps.len() > MAX_PARALLEL as usize {
                reader.problem(
                    node.line,
                    format!("`concurrent` has more steps than the limit of {MAX_PARALLEL}"),
                );
            }
            steps
                .iter_mut()
                .for_each(|step| step.make_concurrent(reader));
            Action::Concurrent(steps)
        } else if let Some(list) = node.get("steps") {
            let fields = reader.fields(node, "a repeated group", &["repeat", "steps", "when"]);
            let steps = Self::read_list(reader, context, list, is_setup);
            let times = reader.required(fields, "repeat")?;
            let times = reader.convert(times, |text| units::count(text, MAX_REPEAT))?;
            if u64::from(times) * u64::from(most_runs(&steps)) > u64::from(MAX_REPEAT) {
                let message = format!(
                    "the repeats within each other multiply past the limit of {MAX_REPEAT}; lower one"
                );
                reader.problem(node.line, message);
                return None;
            }
            Action::Repeat { times, steps }
        } else {
            Action::Request(Box::new(read_request(reader, context, node, is_setup)?))
        };
        if let Some(when) = node.get("when").filter(|when| when.as_text() == Some("")) {
            reader.problem(when.line, "`when` is empty; give it a value, or remove it");
        }
        let conditions = node
            .get("when")
            .map(|when| reader.entries(when, "`when`"))
            .unwrap_or_default();
        let when = conditions
            .iter()
            .map(|entry| (entry.key.clone(), Matcher::read(reader, &entry.node)))
            .collect();
        Some(Self {
            location: context.at(node.line),
            when,
            action,
        })
    }

    fn make_concurrent(&mut self, reader: &mut Reader) {
        match &mut self.action {
            Action::Request(step) if step.control.is_none() && step.call.unchanged.is_empty() => step.call.effect = Arc::default(),
            _ => reader.problem(self.location.line, "`concurrent` takes only requests without `control` or `unchanged`; move this step after it"),
        }
    }
}

/// How often the step that runs most often does.
fn most_runs(steps: &[Step]) -> u32 {
    let runs = steps.iter().map(|step| match &step.action {
        Action::Request(request) => match &request.mode {
            Mode::Repeat(repetition) => repetition.times,
            Mode::Once | Mode::Poll { .. } => 1,
        },
        Action::Concurrent(steps) => most_runs(steps),
        Action::Repeat { times, steps } => times * most_runs(steps),
        Action::Wait(_) | Action::Skip(_) => 1,
    });
    runs.max().unwrap_or(1)
}

fn read_request(
    reader: &mut Reader,
    context: Context,
    node: &Node,
    is_setup: bool,
) -> Option<RequestStep> {
    let known = reader.problems.len();
    let fields = reader.fields(
        node,
        "a step",
        &[&CONTROL_KEYS[..], &REQUEST_STEP_KEYS, &OTHER_STEP_KEYS].concat(),
    );
    if fields.get("request").is_none() && reader.problems.len() > known {
        return None;
    }
    reader.required(fields, "request")?;
    reader.refuse_blank(fields, &["tally"]);
    let mut call = Call::read(reader, context, fields, None);
    let control = fields
        .get("control")
        .map(|node| Call::read_control(reader, context, node, &call));
    let is_setup = reader.flag(fields.get("setup")).unwrap_or(is_setup);
    let mode = read_mode(reader, fields);
    match &mode {
        Mode::Repeat(repetition) if !repetition.tally.is_empty() => {
            call = tallied(reader, context, fields, repetition);
        }
        Mode::Poll { until, .. } if until.names_status() => {}
        Mode::Poll { .. } => call.expect_success_by_default(),
        _ if is_setup => call.expect_success_by_default(),
        // Headers or a body are of interest only in a success, unless the step says otherwise.
        _ if call.expect.checks_content() && call.expect.error_code.is_empty() => {
            call.expect_success_by_default()
        }
        _ if !call.expect.names_status() && reader.problems.len() == known => {
            reader.problem(
                node.line,
                "the step expects no status; add `expect: {status: ...}`, or `setup: true`",
            );
        }
        _ => {}
    }
    if !matches!(mode, Mode::Once) {
        call.effect = Arc::default();
    }
    let example = context.example.filter(|_| call.is_example);
    let usual = (control.as_ref().map(|control| &control.request))
        .or(example.map(|example| &example.request));
    call.varies = usual.map_or(Vec::new(), |usual| call.request.inputs_unlike(usual));
    Some(RequestStep {
        call,
        control: control.map(Box::new),
        is_setup,
        mode,
    })
}

/// A tallied call may get any of the tally's statuses, so it takes nothing of the example's success.
fn tallied(reader: &mut Reader, context: Context, fields: Fields, repetition: &Repetition) -> Call {
    let bare = context.example.map(|example| example.without_success());
    let mut call = Call::read(
        reader,
        Context {
            example: bare.as_ref(),
            ..context
        },
        fields,
        None,
    );
    if !call.expect.names_status() {
        call.expect.status = repetition.tally.iter().map(|(status, _)| *status).collect();
    }
    call
}

fn read_mode(reader: &mut Reader, fields: Fields) -> Mode {
    for (key, needed) in [
        ("within", "until"),
        ("parallel", "repeat"),
        ("distinct", "repeat"),
        ("tally", "repeat"),
    ] {
        if let (Some(node), None) = (fields.get(key), fields.get(needed)) {
            reader.problem(
                node.line,
                format!("`{key}` goes with `{needed}`; add that, or remove this"),
            );
        }
    }
    match (fields.get("until"), fields.get("repeat")) {
        (None, None) => Mode::Once,
        (Some(until), None) => Mode::Poll {
            until: Box::new(Expect::read(reader, until)),
            within: fields
                .get("within")
                .and_then(|node| reader.convert(node, units::duration))
                .unwrap_or(DEFAULT_DEADLINE),
        },
        (None, Some(_)) => Mode::Repeat(read_repetition(reader, fields)),
        (Some(until), Some(_)) => {
            reader.problem(
                until.line,
                "a step has `until` or `repeat`, not both; put it in a repeated group",
            );
            Mode::Once
        }
    }
}

fn read_repetition(reader: &mut Reader, fields: Fields) -> Repetition {
    let mut count = |key, max| {
        fields
            .get(key)
            .and_then(|node| reader.convert(node, |text| units::count(text, max)))
    };
    let times = count("repeat", MAX_REPEAT);
    let (times, most) = (times.unwrap_or(1), times.unwrap_or(MAX_REPEAT));
    let parallel = count("parallel", MAX_PARALLEL).unwrap_or(1);
    let names = fields
        .get("distinct")
        .map(Node::one_or_many)
        .unwrap_or_default();
    let distinct = names
        .iter()
        .filter_map(|name| reader.parse(Some(name)))
        .collect();
    let mut tally = Vec::new();
    for entry in fields
        .get("tally")
        .map(|node| reader.entries(node, "`tally`"))
        .unwrap_or_default()
    {
        let status = reader.accept(entry.line, entry.key.parse::<Status>());
        tally.extend(status.zip(reader.convert(&entry.node, |text| units::count(text, most))));
    }
    if let (Some(node), Some("1")) = (
        fields.get("distinct"),
        fields.get("repeat").and_then(Node::as_text),
    ) {
        reader.problem(
            node.line,
            "`distinct` checks nothing in one answer; raise `repeat`",
        );
    }
    Repetition {
        times,
        parallel,
        distinct,
        tally,
    }
}

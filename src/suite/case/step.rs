//! The steps of a case.

use std::sync::Arc;
use std::time::Duration;

use http::HeaderName;

use super::input::Input;
use super::request::Request;
use crate::suite::expect::matcher::Matcher;
use crate::suite::expect::xml_path::XmlPath;
use crate::suite::expect::{Expect, Status};
use crate::support::location::Location;

#[derive(Clone, Debug)]
pub struct Step {
    pub location: Location,
    pub when: Vec<(String, Matcher)>,
    pub action: Action,
}

#[derive(Clone, Debug)]
pub enum Action {
    Request(Box<RequestStep>),
    Wait(Duration),
    Concurrent(Vec<Step>),
    Repeat { times: u32, steps: Vec<Step> },
    Skip(String),
}

#[derive(Clone, Debug)]
pub struct RequestStep {
    pub call: Call,
    pub control: Option<Box<Call>>,
    pub is_setup: bool,
    pub mode: Mode,
}

/// One request with all that is expected of it.
#[derive(Clone, Debug, Default)]
pub struct Call {
    pub location: Location,
    pub request: Request,
    /// Made from the example, and so of the operation under test whatever it leaves out.
    pub is_example: bool,
    /// What sets it apart from its control, or else from the example.
    pub varies: Vec<Input>,
    pub expect: Expect,
    pub unchanged: Vec<String>,
    pub captures: Vec<(String, Capture)>,
    pub effect: Arc<[Step]>,
}

#[derive(Clone, Debug)]
pub enum Capture {
    Status,
    Header(HeaderName),
    Xml(XmlPath),
}

#[derive(Clone, Debug)]
pub enum Mode {
    Once,
    Poll {
        until: Box<Expect>,
        within: Duration,
    },
    Repeat(Repetition),
}

#[derive(Clone, Debug)]
pub struct Repetition {
    pub times: u32,
    pub parallel: u32,
    pub distinct: Vec<HeaderName>,
    pub tally: Vec<(Status, u32)>,
}

/// Calls `visit` for each step, and for those within it.
pub fn walk<'s>(steps: &'s [Step], visit: &mut dyn FnMut(&'s Step)) {
    for step in steps {
        visit(step);
        match &step.action {
            Action::Request(request) => request.calls().for_each(|call| walk(&call.effect, visit)),
            Action::Concurrent(steps) | Action::Repeat { steps, .. } => walk(steps, visit),
            Action::Wait(_) | Action::Skip(_) => {}
        }
    }
}

impl RequestStep {
    pub fn calls(&self) -> impl Iterator<Item = &Call> {
        std::iter::once(&self.call).chain(self.control.as_deref())
    }
}

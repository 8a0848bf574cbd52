//! Reads an operation's example.

use super::call::{Context, read_captures};
use crate::suite::budget::{case_weight, weight};
use crate::suite::case::example::Example;
use crate::suite::case::fingerprint;
use crate::suite::case::request::Request;
use crate::suite::case::step::Step;
use crate::suite::expect::{Expect, Status};
use crate::yaml::{Node, Reader};

/// Its steps are checked anew for every request that is made from it.
const MAX_WEIGHT: usize = 256 << 10;
pub const KEYS: [&str; 12] = [
    "given", "prepare", "request", "query", "headers", "body", "batch", "auth", "capture",
    "status", "expect", "effect",
];

impl Example {
    pub fn read(reader: &mut Reader, file: &str, node: &Node) -> Self {
        let fields = reader.fields(node, "an example", &KEYS);
        if case_weight(node, 0) > MAX_WEIGHT {
            let limit = MAX_WEIGHT >> 10;
            let message = format!("the example expands past the limit of {limit} KiB; shorten it");
            reader.problem(node.line, message);
            return Self::default();
        }
        reader.refuse_blank(fields, &["given", "query", "headers", "capture"]);
        let context = Context {
            file,
            example: None,
        };
        let mut steps = |key, is_setup| {
            let node = fields
                .get(key)
                .filter(|node| !node.one_or_many().is_empty());
            node.map(|node| Step::read_list(reader, context, node, is_setup))
                .unwrap_or_default()
        };
        let (prepare, effect) = (steps("prepare", true), steps("effect", false));
        let mut request = Request::default();
        if let Some(line) = reader.required(fields, "request") {
            reader.convert(line, |line| request.set_line(line));
        }
        request.change(reader, fields);
        let mut expect = fields
            .get("expect")
            .map(|node| Expect::read(reader, node))
            .unwrap_or_default();
        let status = reader.required(fields, "status");
        let statuses = status.map(Node::one_or_many).unwrap_or_default();
        expect.status = statuses
            .iter()
            .filter_map(|node| reader.parse::<Status>(Some(node)))
            .collect();
        if let Some(node) = status.filter(|_| statuses.is_empty()) {
            reader.problem(node.line, "`status` is an empty list; give it a value");
        }
        Self {
            location: context.at(node.line),
            fingerprint: fingerprint::of_example(fields),
            given: fields
                .get("given")
                .map(|node| reader.entries(node, "`given`"))
                .unwrap_or_default()
                .to_vec(),
            prepare,
            request,
            expect,
            captures: read_captures(reader, fields.get("capture")),
            effect: effect.into(),
            set_up_weight: ["given", "prepare"]
                .into_iter()
                .filter_map(|key| fields.get(key))
                .map(|node| case_weight(node, 0))
                .sum(),
            call_weight: [
                "request", "query", "headers", "body", "batch", "capture", "expect",
            ]
            .into_iter()
            .filter_map(|key| fields.get(key))
            .map(weight)
            .sum(),
        }
    }
}

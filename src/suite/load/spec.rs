//! Reads a spec.

use super::case::{check_id, refuse_idle_omits};
use crate::suite::case::Case;
use crate::suite::case::example::Example;
use crate::suite::spec::{Citation, Rule, Spec, Topic, operation_id};
use crate::support::location::Location;
use crate::yaml::{Fields, Node, Reader};

/// Each rule holds a copy of its spec's.
const MAX_URL: usize = 2000;
pub const OPERATION_KEYS: [&str; 7] = [
    "operation",
    "docs",
    "since",
    "tags",
    "example",
    "rules",
    "anchors",
];
pub const TOPIC_KEYS: [&str; 4] = ["topic", "docs", "rules", "anchors"];
pub const RULE_KEYS: [&str; 11] = [
    "id",
    "rule",
    "documented",
    "docs",
    "observed",
    "reported",
    "relied_on_by",
    "differs",
    "untestable",
    "guard",
    "operations",
];
pub const OBSERVED_KEYS: [&str; 4] = ["answer", "version", "recording", "operation"];
pub const REPORTED_KEYS: [&str; 4] = ["answer", "version", "source", "operation"];

impl Spec {
    pub fn read(reader: &mut Reader, file: &str, root: &Node) -> Self {
        let fields = reader.fields(root, "a spec", &OPERATION_KEYS);
        let name = reader.required_text(fields, "operation").to_owned();
        let id = operation_id(&name);
        check_id(reader, root.line, &id);
        let known = reader.problems.len();
        let example = fields
            .get("example")
            .map(|node| Example::read(reader, file, node));
        let mut spec = Self {
            id,
            name,
            since: None,
            tags: Vec::new(),
            example,
            has_faulty_example: false,
            rules: Vec::new(),
        };
        if let Some(node) = fields
            .get("example")
            .filter(|_| reader.problems.len() == known)
        {
            let case = Case::read_example(reader, &spec, file, Some(node));
            refuse_idle_omits(reader, &[case]);
        }
        spec.has_faulty_example = reader.problems.len() > known;
        let rules = read_rules(reader, file, fields, Some(&spec.id));
        Self {
            since: reader.parse(fields.get("since")),
            tags: reader.texts(fields.get("tags")),
            rules: rules.into_iter().map(|(_, rule)| rule).collect(),
            ..spec
        }
    }
}

impl Topic {
    pub fn read(reader: &mut Reader, file: &str, root: &Node) -> Self {
        let fields = reader.fields(root, "a shared spec", &TOPIC_KEYS);
        reader.required_text(fields, "topic");
        Self {
            rules: read_rules(reader, file, fields, None),
        }
    }
}

/// `operation` is None in a shared spec.
fn read_rules(
    reader: &mut Reader,
    file: &str,
    spec: Fields,
    operation: Option<&str>,
) -> Vec<(Vec<String>, Rule)> {
    let docs = reader.required_text(spec, "docs");
    let docs = if docs.len() <= MAX_URL {
        docs
    } else {
        reader.problem(
            spec.line,
            format!("`docs` is longer than the limit of {MAX_URL} characters"),
        );
        ""
    };
    let list = reader
        .required(spec, "rules")
        .map(|node| reader.list(node, "`rules`"));
    let keys = if operation.is_some() {
        &RULE_KEYS[..RULE_KEYS.len() - 1]
    } else {
        &RULE_KEYS
    };
    let read = |(position, node): (usize, &Node)| {
        let known = reader.problems.len();
        let fields = reader.fields(node, "a rule", keys);
        reader.refuse_blank(fields, &RULE_KEYS[2..]);
        let mut citations = |key, keys: &[&str; 4]| -> Vec<Citation> {
            let node = fields.get(key).filter(|node| node.as_text() != Some(""));
            let nodes = node.map(Node::one_or_many).unwrap_or_default().iter();
            nodes
                .filter_map(|node| read_citation(reader, node, key, keys, operation))
                .collect()
        };
        let observed = citations("observed", &OBSERVED_KEYS);
        let reported = citations("reported", &REPORTED_KEYS);
        let rule = Rule {
            id: reader.required_text(fields, "id").to_owned(),
            text: reader.required_text(fields, "rule").trim().to_owned(),
            location: Location {
                file: file.to_owned(),
                line: node.line,
            },
            docs: reader
                .optional_text(fields.get("docs"))
                .unwrap_or_else(|| docs.to_owned()),
            documented: reader.optional_text(fields.get("documented")),
            observed,
            reported,
            relied_on_by: reader.texts(fields.get("relied_on_by")),
            differs: reader.optional_text(fields.get("differs")),
            untestable: reader.optional_text(fields.get("untestable")),
            is_guard: reader.flag(fields.get("guard")).unwrap_or(false),
            is_main: position == 0 && operation.is_some(),
        };
        check_id(reader, node.line, &rule.id);
        if !rule.has_evidence() && reader.problems.len() == known {
            reader.problem(
                node.line,
                "the rule has no evidence; add `documented`, `observed`, `reported` or `relied_on_by`",
            );
        }
        let operations = if operation.is_some() {
            None
        } else {
            reader.required(fields, "operations")
        };
        if operations.is_some_and(|list| list.one_or_many().is_empty()) {
            reader.problem(
                node.line,
                "`operations` is an empty list; name the rule's operations",
            );
        }
        (reader.texts(operations), rule)
    };
    list.unwrap_or_default()
        .iter()
        .enumerate()
        .map(read)
        .collect()
}

fn read_citation(
    reader: &mut Reader,
    node: &Node,
    key: &str,
    keys @ [_, _, source, _]: &[&str; 4],
    operation: Option<&str>,
) -> Option<Citation> {
    let fields = reader.fields(node, &format!("`{key}`"), keys);
    let operation = match operation {
        Some(own) if fields.get("operation").is_none() => own.to_owned(),
        _ => operation_id(reader.required_text(fields, "operation")),
    };
    let answer = reader.required(fields, "answer")?;
    let (status, error_code) = reader.convert(answer, |answer| {
        let (status, code) = answer
            .split_once(' ')
            .map_or((answer, None), |(status, code)| {
                (status, Some(code.to_owned()))
            });
        let status = status
            .parse()
            .map_err(|_| format!("`{answer}` is not an answer; write 412 ConditionNotMet"));
        status.map(|status| (status, code))
    })?;
    let source = reader.required_text(fields, source).to_owned();
    Some(Citation {
        operation,
        status,
        error_code,
        version: reader.parse(fields.get("version")),
        source,
    })
}

//! Reads one case.

use std::collections::{BTreeMap, BTreeSet};

use crate::protocol::version::ApiVersion;
use crate::suite::case::Case;
use crate::suite::case::needs::{CAPABILITIES, Needs};
use crate::suite::case::read::call::Context;
use crate::suite::case::step::{Action, Step, walk};
use crate::suite::case::{fingerprint, fixture};
use crate::suite::evidence::Evidence;
use crate::suite::rule::RuleSummary;
use crate::suite::spec::Spec;
use crate::suite::validate;
use crate::suite::validate::case_yaml::CaseYaml;
use crate::support::suggest::suggest;
use crate::yaml::{Fields, Node, Reader, Value};

pub const KEYS: [&str; 14] = [
    "id",
    "title",
    "steps",
    "covers",
    "given",
    "table",
    "operation",
    "operations",
    "tags",
    "since",
    "before",
    "requires",
    "prepare",
    "evidence",
];

/// Where a case stands, and what it inherits there.
#[derive(Clone, Copy)]
pub struct Origin<'a> {
    pub file: &'a str,
    pub line: u32,
    /// The file's own keys.
    pub defaults: Fields<'a>,
    pub operation: &'a str,
    pub names_operation: bool,
    pub spec: Option<&'a Spec>,
    /// The id and line of its table's row.
    pub row: Option<(&'a str, u32)>,
    /// The YAML that messages point into, where that is not the case's own.
    pub yaml: Option<&'a Node>,
}

impl Case {
    pub fn read(reader: &mut Reader, origin: Origin, node: &Node) -> Self {
        let known = reader.problems.len();
        let fields = reader.fields(node, "a case", &KEYS);
        reader.refuse_blank(fields, &["given"]);
        let context = Context {
            file: origin.file,
            example: origin.spec.and_then(|spec| spec.example.as_ref()),
        };
        let steps = reader.required(fields, "steps");
        let mut steps = steps
            .map(|node| Step::read_list(reader, context, node, false))
            .unwrap_or_default();
        if reader.problems.len() == known && !judges(&steps) {
            reader.problem(
                origin.line,
                "the case judges nothing; add a request that is not `setup`",
            );
        }
        let example = context.example.filter(|_| uses_example(&steps));
        let prepares = reader.flag(fields.get("prepare")).unwrap_or(true);
        if let Some(example) = example.filter(|_| prepares) {
            steps.splice(..0, example.prepare.iter().cloned());
        }
        let own = fields
            .get("given")
            .map(|node| reader.entries(node, "`given`"))
            .unwrap_or_default();
        let fixtures =
            fixture::read_all(reader, example.map_or(&[], |example| &example.given), own);

        let mut tags: Vec<String> = origin
            .spec
            .map(|spec| spec.tags.clone())
            .unwrap_or_default();
        tags.extend(
            [origin.defaults, fields]
                .iter()
                .flat_map(|fields| reader.texts(fields.get("tags"))),
        );
        tags.sort();
        tags.dedup();
        let location = context.at(origin.line);
        let yaml = CaseYaml {
            location: &location,
            node: origin.yaml.unwrap_or(node),
            example: context.example,
            is_partly_read: reader.problems.len() > known,
        };
        let usage = validate::check(reader, yaml, &fixtures, &steps);
        let mut needs = declared_needs(reader, origin, fields);
        needs.infer(&fixtures, &steps, &usage);
        let id = read_id(reader, origin, fields);
        let fingerprint = fingerprint::of_case(fields, example, &needs, &tags);
        let stated = fields
            .get("evidence")
            .and_then(|node| reader.choice(node, "level of evidence", &Evidence::NAMED));
        Self {
            evidence: stated.unwrap_or_else(|| Evidence::as_checked(&id, &fingerprint)),
            id,
            operation: origin.operation.to_owned(),
            names_operation: origin.names_operation,
            title: reader.required_text(fields, "title").to_owned(),
            location,
            row: origin.row.map(|(_, line)| context.at(line)),
            example: example.map(|example| example.location.clone()),
            fingerprint,
            tags,
            rules: read_covers(reader, origin, fields.get("covers")),
            needs,
            fixtures,
            steps,
            variables: usage.variables,
        }
    }

    /// The case that sends an operation's example as it is.
    pub fn of_example(spec: &Spec) -> Option<Self> {
        let mut reader = Reader::default();
        let case = Self::read_example(&mut reader, spec, "", None);
        reader.problems.is_empty().then_some(case)
    }

    /// With the example's own YAML, problems point into that.
    pub fn read_example(reader: &mut Reader, spec: &Spec, file: &str, yaml: Option<&Node>) -> Self {
        let line = yaml.map_or(1, |node| node.line);
        let step = [("request", Node::text(line, "example"))];
        let steps = Node {
            line,
            value: Value::List(vec![Node::map(line, step)]),
        };
        let node = Node::map(
            line,
            [
                ("id", Node::text(line, "example")),
                ("title", Node::text(line, "The example")),
                ("steps", steps),
            ],
        );
        let origin = Origin {
            file,
            line,
            defaults: Fields::default(),
            operation: &spec.id,
            names_operation: true,
            spec: Some(spec),
            row: None,
            yaml,
        };
        Self::read(reader, origin, &node)
    }

    /// About how much memory it holds of its spec's and its file's text.
    pub fn inherited_weight(&self) -> usize {
        let rules = self.rules.iter().flat_map(|rule| {
            [&rule.id, &rule.text, &rule.docs]
                .into_iter()
                .chain(&rule.documented)
        });
        let texts = rules
            .chain(&self.tags)
            .chain([&self.id, &self.location.file]);
        texts.map(|text| size_of::<String>() + text.len()).sum()
    }
}

/// A case of set-up steps alone would pass whatever the endpoint did with the operation.
fn judges(steps: &[Step]) -> bool {
    steps.iter().any(|step| match &step.action {
        Action::Request(request) => !request.is_setup,
        Action::Concurrent(steps) | Action::Repeat { steps, .. } => judges(steps),
        Action::Wait(_) | Action::Skip(_) => false,
    })
}

/// To omit what is not there would send the request as it was, and test nothing. `cases` are
/// one case for each of its operations, of which only some need send the name.
pub fn refuse_idle_omits(reader: &mut Reader, cases: &[Case]) {
    let idle: Vec<_> = cases.iter().map(idle_omits).collect();
    for (key @ (line, name), hint) in idle.first().into_iter().flatten() {
        if idle.iter().all(|other| other.contains_key(key)) {
            reader.problem(
                *line,
                format!("the request has no `{name}` to omit; {hint}"),
            );
        }
    }
}

/// The hints by line and name. Those of an example's steps are its spec's.
fn idle_omits(case: &Case) -> BTreeMap<(u32, &str), &str> {
    let mut found = BTreeMap::new();
    walk(&case.steps, &mut |step| {
        if let Action::Request(request) = &step.action
            && step.location.file == case.location.file
        {
            let omits = request.calls().flat_map(|call| &call.request.idle_omits);
            found.extend(omits.map(|omit| ((omit.line, omit.name.as_str()), omit.hint.as_str())));
        }
    });
    found
}

fn uses_example(steps: &[Step]) -> bool {
    let mut found = false;
    walk(steps, &mut |step| {
        found |= matches!(&step.action, Action::Request(request) if request.calls().any(|call| call.is_example));
    });
    found
}

/// Ids go into filters, test names and shell commands, so they keep to a few characters.
fn is_id(id: &str) -> bool {
    !id.starts_with('-')
        && id
            .chars()
            .all(|c| c.is_ascii_alphanumeric() || "-_.".contains(c))
}

pub fn check_id(reader: &mut Reader, line: u32, id: &str) {
    if !is_id(id) {
        reader.problem(
            line,
            format!("`{id}` cannot be an id; use letters, digits and hyphens"),
        );
    }
}

fn read_id(reader: &mut Reader, origin: Origin, fields: Fields) -> String {
    let id = match origin.row {
        Some((row_id, _)) if fields.get("id").is_none() => row_id.to_owned(),
        Some((row_id, _)) => format!("{}-{row_id}", reader.required_text(fields, "id")),
        None => reader.required_text(fields, "id").to_owned(),
    };
    let bad_row = origin
        .row
        .filter(|(row_id, _)| !is_id(row_id.trim_start_matches('-')));
    check_id(reader, bad_row.map_or(origin.line, |(_, line)| line), &id);
    format!("{}/{id}", origin.operation)
}

fn read_covers(reader: &mut Reader, origin: Origin, node: Option<&Node>) -> Vec<RuleSummary> {
    let Some(node) = node else {
        return Vec::new();
    };
    let Some(spec) = origin.spec else {
        reader.problem(
            node.line,
            "`covers` names an operation's rules; add an `operation` that has a spec",
        );
        return Vec::new();
    };
    let find = |id: &str| {
        let rule = spec.rules.iter().find(|rule| rule.id == id);
        rule.map(|rule| rule.summary()).ok_or_else(|| {
            format!(
                "{} has no rule `{id}`; {}",
                spec.id,
                suggest(id, spec.rules.iter().map(|rule| &rule.id))
            )
        })
    };
    let mut seen = BTreeSet::new();
    node.one_or_many()
        .iter()
        .filter(|item| seen.insert(item.as_text()))
        .filter_map(|item| reader.convert(item, find))
        .collect()
}

fn declared_needs(reader: &mut Reader, origin: Origin, fields: Fields) -> Needs {
    let mut needs = Needs {
        since: origin.spec.and_then(|spec| spec.since),
        before: reader.parse(fields.get("before")),
        ..Needs::default()
    };
    for fields in [origin.defaults, fields] {
        needs.since = needs
            .since
            .max(reader.parse::<ApiVersion>(fields.get("since")));
        for item in fields
            .get("requires")
            .map(Node::one_or_many)
            .unwrap_or_default()
        {
            needs
                .capabilities
                .extend(reader.choice(item, "capability", &CAPABILITIES));
        }
    }
    // The spec's own `since` is left out: a case for several operations may predate one of them.
    if let (Some(since), Some(before)) = (fields.get("since"), needs.before)
        && reader
            .parse::<ApiVersion>(Some(since))
            .is_some_and(|since| since >= before)
    {
        reader.problem(
            since.line,
            "`since` is not earlier than `before`, so the case would never run; correct one",
        );
    }
    needs
}

//! A file of cases, with its tables expanded.

use std::collections::BTreeMap;
use std::path::Path;

use super::Wanted;
use super::case::{self, Origin};
use super::table::{Filler, Table};
use crate::suite::budget::{Budget, case_weight, weight};
use crate::suite::case::Case;
use crate::suite::spec::{Specs, operation_id};
use crate::support::suggest::nearest;
use crate::support::suggest::suggest;
use crate::yaml::{Node, Reader, Value};

const MAX_CASES: usize = 10_000;
pub const KEYS: [&str; 7] = [
    "cases",
    "operation",
    "operations",
    "tags",
    "requires",
    "since",
    "anchors",
];

/// What files are read against.
pub struct Setting<'a> {
    pub specs: &'a Specs,
    pub budget: &'a mut Budget,
    pub wanted: &'a Wanted,
}

pub fn read(reader: &mut Reader, file: &str, root: &Node, setting: Setting) -> Vec<Case> {
    let defaults = reader.fields(root, "a case file", &KEYS);
    let Some(list) = reader.required(defaults, "cases") else {
        return Vec::new();
    };
    if list.one_or_many().is_empty() {
        reader.problem(list.line, "`cases` is empty; add a case");
    }
    refuse_cases_among_anchors(reader, root);
    if misspells_its_sources(root, &KEYS) {
        return Vec::new();
    }
    let stem = Path::new(file)
        .file_stem()
        .unwrap_or_default()
        .to_string_lossy();
    let mut expansion = Expansion {
        setting,
        operations: operations_of(reader, root),
        columns: BTreeMap::new(),
        cases: Vec::new(),
        is_complete: true,
    };
    for node in reader.list(list, "`cases`") {
        let origin = Origin {
            file,
            line: node.line,
            defaults,
            operation: &stem,
            names_operation: false,
            spec: None,
            row: None,
            yaml: None,
        };
        if expansion.add_rows(reader, origin, node).is_none() {
            return expansion.cases;
        }
    }
    expansion.refuse_unused_columns(reader);
    expansion.cases
}

/// Whether the specs are needed to read the file.
pub fn names_an_operation(root: &Node) -> bool {
    let cases = root.get("cases").map(Node::one_or_many).unwrap_or_default();
    cases
        .iter()
        .chain([root])
        .any(|node| node.get("operation").or(node.get("operations")).is_some())
}

fn operations_of<'n>(reader: &mut Reader, node: &'n Node) -> Option<&'n Node> {
    if let (Some(one), Some(_)) = (node.get("operation"), node.get("operations")) {
        reader.problem(one.line, "give `operation` or `operations`, not both");
    }
    node.get("operations").or(node.get("operation"))
}

/// Without its operation or its table, all that a case takes from them would be a problem too.
fn misspells_its_sources(node: &Node, keys: &[&'static str]) -> bool {
    let Value::Map(entries) = &node.value else {
        return false;
    };
    let unknown = entries.iter().filter(|e| !keys.contains(&e.key.as_str()));
    unknown
        .filter_map(|entry| nearest(&entry.key, keys.iter().copied()))
        .any(|meant| meant.starts_with("operation") || meant == "table")
}

/// `anchors` put between two cases takes in all those below it.
fn refuse_cases_among_anchors(reader: &mut Reader, root: &Node) {
    let items = root.get("anchors").map(Node::one_or_many);
    for item in items.unwrap_or_default() {
        if item.get("id").is_some() && item.get("steps").is_some() {
            reader.problem(
                item.line,
                "a case under `anchors` never runs; move it under `cases`, or remove its `id`",
            );
        }
    }
}

/// Its methods return None where a limit ends the reading of the file.
struct Expansion<'a> {
    setting: Setting<'a>,
    /// The file's own.
    operations: Option<&'a Node>,
    /// Whether each is used, by line, opener and name, since several cases may share a table.
    columns: BTreeMap<(u32, &'static str, String), bool>,
    cases: Vec<Case>,
    /// No row has been passed over.
    is_complete: bool,
}

impl Expansion<'_> {
    fn add_rows(&mut self, reader: &mut Reader, origin: Origin, node: &Node) -> Option<()> {
        let id = node.get("id").and_then(Node::as_text).unwrap_or_default();
        let fixed_start = id.split('$').next().unwrap_or_default();
        if !self.setting.wanted.may_hold_own_id(fixed_start) {
            self.is_complete = false;
            return Some(());
        }
        if node.as_text().is_some() || misspells_its_sources(node, &case::KEYS) {
            reader.fields(node, "a case", &case::KEYS);
            if node.as_text() == Some("") {
                reader.problem(node.line, "a case is empty; remove its `-`");
            }
            self.is_complete = false;
            return Some(());
        }
        let Some(list) = node.get("table") else {
            return self.add_operations(reader, origin, node);
        };
        let table = Table::read(reader, list, "`table`", "${row.");
        let cost = weight(node) - weight(list);
        for row in &table.rows {
            let budget = &mut *self.setting.budget;
            budget.spend(reader, origin.line, cost)?;
            let filler = Filler {
                table: &table,
                row,
                reader,
                budget,
            };
            let filled = filler.case(node, "table")?;
            let row = Some((row.id, row.node.line));
            self.add_operations(reader, Origin { row, ..origin }, &filled)?;
        }
        self.note_columns(&table);
        Some(())
    }

    fn add_operations(&mut self, reader: &mut Reader, origin: Origin, node: &Node) -> Option<()> {
        let first = self.cases.len();
        let Some(list) = operations_of(reader, node).or(self.operations) else {
            self.add(reader, origin, node)?;
            case::refuse_idle_omits(reader, &self.cases[first..]);
            return Some(());
        };
        let Setting { specs, wanted, .. } = self.setting;
        self.setting.budget.spend(reader, list.line, weight(list))?;
        let table = Table::read(reader, list, "`operations`", "${op.");
        let needs_filling = table.is_named_in(node);
        for row in &table.rows {
            let spec = specs.get(row.id);
            let is_wanted = wanted.may_hold_operation(row.id);
            let is_near = |id: &String| strsim::damerau_levenshtein(id, &operation_id(row.id)) <= 2;
            let is_typo = spec.is_none() && (row.id.len() > 100 || specs.keys().any(is_near));
            if is_wanted && is_typo && !reader.is_full() {
                let hint = suggest(row.id, specs.keys());
                let message = format!("there is no spec for the operation `{}`; {hint}", row.id);
                reader.problem(row.node.line, message);
            }
            // The faults of an example are reported in its spec, and not in each case too.
            if !is_wanted || is_typo || spec.is_some_and(|spec| spec.has_faulty_example) {
                self.is_complete = false;
                continue;
            }
            case::check_id(reader, row.node.line, row.id);
            let origin = Origin {
                operation: row.id,
                names_operation: spec.is_some(),
                spec,
                ..origin
            };
            if needs_filling {
                let filler = Filler {
                    table: &table,
                    row,
                    reader,
                    budget: self.setting.budget,
                };
                let filled = filler.case(node, "operations")?;
                self.add(reader, origin, &filled)?;
            } else {
                self.add(reader, origin, node)?;
            }
        }
        if self.cases.len() - first == table.rows.len() {
            case::refuse_idle_omits(reader, &self.cases[first..]);
        }
        self.note_columns(&table);
        reader.tidy();
        (!reader.is_full()).then_some(())
    }

    fn add(&mut self, reader: &mut Reader, origin: Origin, node: &Node) -> Option<()> {
        if self.cases.len() == MAX_CASES {
            let message = format!("the file expands past the limit of {MAX_CASES} cases; split it");
            reader.problem(origin.line, message);
            return None;
        }
        let example = origin.spec.and_then(|spec| spec.example.as_ref());
        let (set_up, call) = example.map_or((0, 0), |e| (e.set_up_weight, e.call_weight));
        let cost = case_weight(node, call).saturating_add(set_up);
        self.setting.budget.spend(reader, origin.line, cost)?;
        let case = Case::read(reader, origin, node);
        let inherited = case.inherited_weight();
        self.setting.budget.spend(reader, origin.line, inherited)?;
        self.cases.push(case);
        reader.tidy();
        (!reader.is_full()).then_some(())
    }

    fn note_columns(&mut self, table: &Table) {
        for (name, column) in table.columns.iter().filter(|(name, _)| **name != "id") {
            let key = (column.line, table.opener, name.to_string());
            *self.columns.entry(key).or_default() |= column.is_used.get();
        }
    }

    /// A misspelt cell would otherwise count as one that is left out, and take its check with it.
    fn refuse_unused_columns(&self, reader: &mut Reader) {
        let named = |is_used| {
            self.columns
                .iter()
                .filter(move |(_, used)| **used == is_used)
        };
        for ((line, opener, name), _) in named(false).filter(|_| self.is_complete) {
            if reader.is_full() {
                return;
            }
            let used = named(true).map(|((_, _, name), _)| name.as_str());
            let hint = match nearest(name, used.filter(|other| other != name)) {
                Some(meant) => format!("did you mean `{meant}`?"),
                None => format!("use it as `{opener}{name}}}`, or remove it"),
            };
            reader.problem(*line, format!("nothing uses the column `{name}`; {hint}"));
        }
    }
}

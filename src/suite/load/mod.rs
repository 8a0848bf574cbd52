//! Reads files into a suite, and reports all that is wrong with them in one go.

pub(super) mod case;
pub(super) mod case_file;
pub mod source;
pub(super) mod spec;
mod table;
mod wanted;

use std::collections::HashMap;
use std::path::PathBuf;
use std::sync::Arc;

use self::case_file::Setting;
use self::source::{File, Source};
pub use self::wanted::Wanted;
use crate::suite::Suite;
use crate::suite::budget::{Budget, weight};
use crate::suite::case::Case;
use crate::suite::problems::Problems;
use crate::suite::spec::{Spec, Specs, Topic, operation_id};
use crate::support::location::Location;
use crate::support::suggest::suggest;
use crate::yaml::{self, Node};

/// After this many, no further file is read.
const MAX_PROBLEMS: usize = 10_000;

struct Document {
    file: Arc<File>,
    root: Node,
}

/// The files to read.
#[derive(Clone, Copy)]
pub struct Files<'a> {
    pub has_embedded: bool,
    pub paths: &'a [PathBuf],
}

impl<'a> Files<'a> {
    /// The embedded suite, or the files at `paths` if there are any.
    pub fn instead_of_embedded(paths: &'a [PathBuf]) -> Self {
        Self {
            has_embedded: paths.is_empty(),
            paths,
        }
    }
}

impl Suite {
    /// The embedded suite, or the files at `paths` if there are any.
    pub fn load(paths: &[PathBuf]) -> Result<Self, Problems> {
        Self::load_part(Files::instead_of_embedded(paths), Wanted::default())
    }

    /// A suite of the one case, read with as little else as will do. None says nothing of why:
    /// the whole suite does.
    pub fn load_case(id: &str, files: Files) -> Option<Self> {
        let mut suite = Self::load_part(files, Wanted::starting_with([id])).ok()?;
        suite.cases.retain(|case| case.id == id);
        (!suite.cases.is_empty()).then_some(suite)
    }

    pub fn load_part(files: Files, wanted: Wanted) -> Result<Self, Problems> {
        let mut sources = Vec::new();
        if files.has_embedded {
            sources.extend(source::embedded_specs());
            sources.extend(source::embedded_cases());
            sources.retain(|source| wanted.may_need(source));
        }
        sources.extend(source::on_disk(files.paths));
        Self::of_sources(sources, wanted)
    }

    /// Files that are not on disk, each with its name. Their cases have `group` for an operation, which has no spec.
    #[cfg(feature = "builtin")]
    pub fn of_group(
        group: &str,
        files: impl IntoIterator<Item = (String, String)>,
    ) -> Result<Self, Problems> {
        let source = |(name, text): (String, String)| Source {
            name,
            text: Ok(text.into()),
        };
        let wanted = Wanted::starting_with([format!("{group}/").as_str()]);
        Self::of_sources(files.into_iter().map(source).collect(), wanted)
    }

    fn of_sources(sources: Vec<Source>, wanted: Wanted) -> Result<Self, Problems> {
        let mut loader = Loader::new(&wanted);
        let (specs, given_specs, cases) = loader.load(sources);
        let text_of = |name: &str| Some(&*loader.files.get(name)?.text);
        loader.problems.quoting(text_of).into_result()?;
        Ok(Self {
            specs: Arc::new(specs),
            cases,
            given_specs,
        })
    }
}

struct Loader<'a> {
    problems: Problems,
    budget: Budget,
    /// By name, for the problems to quote.
    files: HashMap<String, Arc<File>>,
    wanted: &'a Wanted,
}

impl<'a> Loader<'a> {
    fn new(wanted: &'a Wanted) -> Self {
        Self {
            problems: Problems::default(),
            budget: Budget::default(),
            files: HashMap::new(),
            wanted,
        }
    }

    /// Returns the specs, the files of the given ones, and the cases.
    fn load(&mut self, sources: Vec<Source>) -> (Specs, Vec<Arc<File>>, Vec<Case>) {
        // Cases need the specs first, and a parsed file is too large to keep for long.
        let (later, first): (Vec<_>, Vec<_>) =
            sources.into_iter().partition(Source::plainly_holds_cases);
        let parsed = first.into_iter().filter_map(|source| self.parse(source));
        let (spec_files, case_files): (Vec<_>, Vec<_>) = parsed.partition(Document::is_spec);
        let given_specs = spec_files.iter().map(|own| own.file.clone()).collect();
        let mut specs = (!spec_files.is_empty()).then(|| self.read_specs(spec_files));
        let mut cases = Vec::new();
        let mut add = |loader: &mut Self, document: Document| {
            let read = loader.read_cases(&document, |loader| {
                specs.get_or_insert_with(|| loader.read_specs(Vec::new()))
            });
            cases.extend(read);
        };
        for document in case_files {
            add(self, document);
        }
        for source in later {
            if let Some(document) = self.parse(source) {
                add(self, document);
            }
        }
        cases.shrink_to_fit();
        cases.sort_by(|a, b| a.id.cmp(&b.id));
        self.refuse_repeated_ids(&cases);
        (specs.unwrap_or_default(), given_specs, cases)
    }

    fn refuse_repeated_ids(&mut self, sorted: &[Case]) {
        for pair in sorted.windows(2) {
            let (first, second) = (&pair[0], &pair[1]);
            if first.id != second.id || first.id.ends_with('/') {
                continue;
            }
            let (id, first, second) = (&first.id, &first.location, &second.location);
            let message = if first == second {
                format!("the id `{id}` is made twice here; give each row and operation its own")
            } else {
                format!("the id `{id}` is also used at {first}; rename one")
            };
            self.problems.add(second, message);
        }
    }

    fn has_given_up(&self) -> bool {
        self.budget.is_suite_spent() || self.problems.count() > MAX_PROBLEMS
    }

    fn parse(&mut self, source: Source) -> Option<Document> {
        if self.has_given_up() {
            return None;
        }
        self.problems.in_file(&source.name, |reader| {
            let file = Arc::new(File {
                name: source.name.clone(),
                text: reader.accept(0, source.text)?,
            });
            self.files.insert(file.name.clone(), file.clone());
            let (root, found) = yaml::parse_leniently(&file.text)
                .map_err(|problem| reader.problem(problem.line, problem.message))
                .ok()?;
            for problem in found {
                reader.problem(problem.line, problem.message);
            }
            self.budget.start_file();
            self.budget.spend(reader, root.line, weight(&root))?;
            Some(Document { file, root })
        })
    }

    fn read_cases<'s>(
        &mut self,
        document: &Document,
        specs: impl FnOnce(&mut Self) -> &'s Specs,
    ) -> Vec<Case> {
        // Most users' files name no operation, and need not wait for the specs.
        let specs = match case_file::names_an_operation(&document.root) {
            true => specs(self),
            false => &Specs::new(),
        };
        if self.has_given_up() {
            return Vec::new();
        }
        self.budget.start_file();
        let setting = Setting {
            specs,
            budget: &mut self.budget,
            wanted: self.wanted,
        };
        let name = &document.file.name;
        self.problems.in_file(name, |reader| {
            case_file::read(reader, name, &document.root, setting)
        })
    }

    /// The given specs, and the embedded ones that they do not replace.
    fn read_specs(&mut self, mut documents: Vec<Document>) -> Specs {
        if self.has_given_up() {
            return Specs::new();
        }
        let mut subjects = HashMap::new();
        for document in &documents {
            if let Some(other) = subjects.insert(document.subject(), document.file.name.clone()) {
                let message = format!("{other} is about the same operation or topic; remove one");
                self.problems.in_file(&document.file.name, |reader| {
                    reader.problem(document.root.line, message)
                });
            }
        }
        for source in source::embedded_specs() {
            if self.wanted.may_need(&source) && !subjects.values().any(|name| *name == source.name)
            {
                let document = self.parse(source);
                documents.extend(document.filter(|own| !subjects.contains_key(&own.subject())));
            }
        }
        let (mut specs, mut topics, problems) = (Specs::new(), Vec::new(), &mut self.problems);
        for Document { file, root } in documents {
            let name = &file.name;
            if root.get("topic").is_some() {
                topics.push(problems.in_file(name, |reader| Topic::read(reader, name, &root)));
            } else {
                let spec = problems.in_file(name, |reader| Spec::read(reader, name, &root));
                specs.insert(spec.id.clone(), spec);
            }
        }
        self.share_rules(&mut specs, &topics);
        for spec in specs.values() {
            check_rules(spec, &mut self.problems);
        }
        specs
    }

    fn share_rules(&mut self, specs: &mut Specs, topics: &[Topic]) {
        for (operations, rule) in topics.iter().flat_map(|topic| &topic.rules) {
            let Location { file, line } = &rule.location;
            self.budget.start_file();
            let cost = rule.weight().saturating_mul(operations.len());
            let is_affordable = self
                .problems
                .in_file(file, |reader| self.budget.spend(reader, *line, cost));
            for id in operations {
                if is_affordable.is_none() || self.has_given_up() {
                    return;
                }
                match specs.get_mut(id) {
                    Some(spec) => spec.rules.push(rule.for_operation(id, operations)),
                    None if !self.wanted.is_all() => {}
                    None => {
                        let hint = suggest(id, specs.keys());
                        self.problems.add(
                            &rule.location,
                            format!("there is no spec for the operation `{id}`; {hint}"),
                        );
                    }
                }
            }
        }
    }
}

impl Document {
    /// Any of a spec's own keys will do, so that one with `rules` misspelt is still read as a spec.
    fn is_spec(&self) -> bool {
        let has = |key| self.root.get(key).is_some();
        !has("cases") && ["rules", "docs", "topic"].into_iter().any(has)
    }

    /// The operation or topic that a spec is about.
    fn subject(&self) -> String {
        let name = self.root.get("operation").or(self.root.get("topic"));
        operation_id(name.and_then(Node::as_text).unwrap_or(&self.file.name))
    }
}

fn check_rules(spec: &Spec, problems: &mut Problems) {
    let mut seen = HashMap::new();
    for rule in &spec.rules {
        if let Some(other) = seen.insert(&rule.id, &rule.location) {
            problems.add(
                &rule.location,
                format!(
                    "{} also has a rule `{}` at {other}; rename one",
                    spec.id, rule.id
                ),
            );
        }
    }
}

//! A baseline as YAML. Users store this format.

use std::collections::BTreeMap;
use std::io::{self, Write};
use std::path::{Path, PathBuf};

use serde::Serialize;

use super::{Baseline, Entry, Pin};
use crate::protocol::version::ApiVersion;
use crate::report::atomic::{self, WriteError};
use crate::report::formats::json::newer_format;
use crate::report::model::Outcome;
use crate::suite::problems::Problems;
use crate::suite::release::Release;
use crate::yaml::{self, Node, Problem, Reader};

const FORMAT: u32 = 1;
const MAX_BYTES: u64 = 16 << 20;
const KEYS: [&str; 7] = [
    "id",
    "api_version",
    "outcome",
    "request",
    "differs",
    "flaky",
    "reason",
];
const HEADER: &str = "\
# The cases that are known not to pass, written by `blobspec run --update-baseline`.
# `reason` and `flaky: true` are yours to edit, and survive updates. Comments do not.
";

#[derive(Debug, thiserror::Error)]
pub enum BaselineError {
    #[error("the baseline {} does not exist; --update-baseline creates it", .0.display())]
    Missing(PathBuf),
    #[error("the baseline {} {}", .0.display(), .1)]
    Unreadable(PathBuf, String),
    #[error("{0}")]
    Invalid(String),
    #[error(transparent)]
    Write(#[from] WriteError),
}

impl Baseline {
    pub fn load(path: &Path) -> Result<Self, BaselineError> {
        if path.try_exists().is_ok_and(|exists| !exists) {
            return Err(BaselineError::Missing(path.to_owned()));
        }
        let text = crate::support::text::read(path, MAX_BYTES)
            .map_err(|problem| BaselineError::Unreadable(path.to_owned(), problem))?;
        parse(&text).map_err(|found| {
            let (file, mut problems) = (path.display().to_string(), Problems::default());
            problems.in_file(&file, |reader| reader.problems = found);
            BaselineError::Invalid(problems.quoting(|_| Some(&text)).describe("the baseline"))
        })
    }

    /// Shows before a run that `save` can work.
    pub fn check_writable(path: &Path) -> Result<(), BaselineError> {
        Ok(atomic::check_writable(path)?)
    }

    pub fn save(&self, path: &Path) -> Result<(), BaselineError> {
        Ok(atomic::replace(path, |out| self.write(out))?)
    }

    fn write(&self, out: &mut impl Write) -> io::Result<()> {
        let empty = if self.cases.is_empty() { " []" } else { "" };
        writeln!(out, "{HEADER}format: {FORMAT}\nrelease: {}", self.release)?;
        if !self.to_review.is_empty() {
            let list = BTreeMap::from([("to_review", &self.to_review)]);
            out.write_all(yaml::to_string(&list).map_err(io::Error::other)?.as_bytes())?;
        }
        writeln!(out, "cases:{empty}")?;
        for stored in self
            .cases
            .iter()
            .flat_map(|(id, entries)| grouped(id, entries))
        {
            write!(
                out,
                "\n{}",
                yaml::to_string(&[stored]).map_err(io::Error::other)?
            )?;
        }
        Ok(())
    }
}

#[derive(Serialize)]
struct Stored<'a> {
    id: &'a str,
    api_version: Versions,
    outcome: Outcome,
    #[serde(skip_serializing_if = "Option::is_none")]
    request: Option<&'a str>,
    differs: &'a [String],
    #[serde(skip_serializing_if = "std::ops::Not::not")]
    flaky: bool,
    reason: &'a str,
}

#[derive(Serialize)]
#[serde(untagged)]
enum Versions {
    One(ApiVersion),
    Several(Vec<ApiVersion>),
}

/// The versions at which a case differs in the same way share one entry.
fn grouped<'a>(
    id: &'a str,
    entries: &'a BTreeMap<ApiVersion, Entry>,
) -> impl Iterator<Item = Stored<'a>> {
    let mut groups: Vec<(&Entry, Vec<ApiVersion>)> = Vec::new();
    for (&version, entry) in entries {
        match groups.iter_mut().find(|(other, _)| *other == entry) {
            Some((_, versions)) => versions.push(version),
            None => groups.push((entry, vec![version])),
        }
    }
    groups.into_iter().map(move |(entry, versions)| Stored {
        id,
        api_version: match versions[..] {
            [version] => Versions::One(version),
            _ => Versions::Several(versions),
        },
        outcome: entry.outcome,
        request: entry.pin.request.as_deref(),
        differs: &entry.pin.differs,
        flaky: entry.flaky,
        reason: entry.reason.as_deref().unwrap_or_default(),
    })
}

fn parse(text: &str) -> Result<Baseline, Vec<Problem>> {
    let (root, problems) = yaml::parse_leniently(text).map_err(|problem| vec![problem])?;
    let mut reader = Reader { problems };
    if let Some(node) = root.get("format") {
        let message = match node.as_text().and_then(|text| text.parse().ok()) {
            Some(FORMAT) => None,
            Some(0) | None => Some(format!("write `format: {FORMAT}`")),
            Some(newer) => Some(format!("the baseline {}", newer_format(newer, FORMAT))),
        };
        // The rest of a file in another format would only give noise.
        if let Some(message) = message {
            return Err(vec![Problem::new(node.line, message)]);
        }
    }
    let fields = reader.fields(
        &root,
        "a baseline",
        &["format", "release", "to_review", "cases"],
    );
    reader.required(fields, "format");
    let mut baseline = Baseline {
        release: reader
            .parse(fields.get("release"))
            .unwrap_or(Release::FIRST),
        ..Baseline::default()
    };
    let lists = fields
        .get("to_review")
        .map(|node| reader.entries(node, "`to_review`"));
    for list in lists.unwrap_or_default() {
        let ids = reader.texts(Some(&list.node)).into_iter().collect();
        let version = reader.accept(list.line, list.key.parse::<ApiVersion>());
        baseline
            .to_review
            .extend(version.map(|version| (version, ids)));
    }
    // Deleting the last entry by hand leaves a bare `cases:`.
    if let Some(cases) = reader
        .required(fields, "cases")
        .filter(|node| node.as_text() != Some(""))
    {
        for node in reader.list(cases, "`cases`") {
            read_entry(&mut reader, node, &mut baseline);
        }
    }
    match reader.problems.is_empty() {
        true => Ok(baseline),
        false => Err(reader.problems),
    }
}

fn read_entry(reader: &mut Reader, node: &Node, baseline: &mut Baseline) {
    let fields = reader.fields(node, "an entry", &KEYS);
    let id = reader.required_text(fields, "id");
    let outcomes: Vec<_> = Outcome::ALL
        .into_iter()
        .filter(|outcome| outcome.is_problem())
        .map(|outcome| (outcome.name(), outcome))
        .collect();
    let outcome = fields
        .get("outcome")
        .and_then(|node| reader.choice(node, "baseline outcome", &outcomes));
    let entry = Entry {
        outcome: outcome.unwrap_or(Outcome::Fail),
        flaky: reader.flag(fields.get("flaky")).unwrap_or(false),
        reason: reader
            .optional_text(fields.get("reason"))
            .filter(|reason| !reason.is_empty()),
        pin: Pin::read(
            reader.optional_text(fields.get("request")),
            reader.texts(fields.get("differs")),
        ),
    };
    let versions: Vec<ApiVersion> = match fields.get("api_version") {
        Some(node) => node
            .one_or_many()
            .iter()
            .filter_map(|node| reader.parse(Some(node)))
            .collect(),
        None => vec![ApiVersion::DEFAULT],
    };
    let entries = baseline.cases.entry(id.to_owned()).or_default();
    for version in versions {
        if entries.insert(version, entry.clone()).is_some() && !id.is_empty() {
            reader.problem(
                fields.line,
                format!("{id} has a second entry for {version}; remove one"),
            );
        }
    }
}

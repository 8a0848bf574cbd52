//! Finds the files of a suite, in the binary or on disk.

use std::borrow::Cow;
use std::collections::HashSet;
use std::fs;
use std::path::{Path, PathBuf};

use include_dir::{Dir, DirEntry, include_dir};

use crate::support::text;

const MAX_FILE_BYTES: u64 = 2 << 20;
const MAX_TOTAL_BYTES: usize = 32 << 20;
const MAX_FILES: usize = 20_000;

static SPECS: Dir = include_dir!("$CARGO_MANIFEST_DIR/specs");
static CASES: Dir = include_dir!("$CARGO_MANIFEST_DIR/cases");

pub struct Source {
    /// How messages and reports name the file.
    pub name: String,
    /// The error follows the name, as in "x.yaml is not UTF-8".
    pub text: Result<Cow<'static, str>, String>,
}

/// A source that could be read.
#[derive(Debug)]
pub struct File {
    pub name: String,
    pub text: Cow<'static, str>,
}

impl Source {
    /// Whether its text alone shows that it is no spec.
    pub fn plainly_holds_cases(&self) -> bool {
        let has_key = |text: &str| text.starts_with("cases:") || text.contains("\ncases:");
        self.text.as_deref().is_ok_and(has_key)
    }
}

pub fn embedded_specs() -> Vec<Source> {
    embedded("specs", &SPECS)
}

pub fn embedded_cases() -> Vec<Source> {
    embedded("cases", &CASES)
}

fn embedded(root: &str, folder: &'static Dir) -> Vec<Source> {
    let sources = folder.entries().iter().flat_map(|entry| match entry {
        DirEntry::Dir(folder) => embedded(root, folder),
        DirEntry::File(file) if is_yaml(file.path()) => vec![Source {
            name: format!("{root}/{}", file.path().display()).replace('\\', "/"),
            text: file
                .contents_utf8()
                .map(Cow::Borrowed)
                .ok_or_else(|| "is not UTF-8".into()),
        }],
        DirEntry::File(_) => Vec::new(),
    });
    sources.collect()
}

fn is_yaml(path: &Path) -> bool {
    path.extension().is_some_and(|ending| {
        ending.eq_ignore_ascii_case("yaml") || ending.eq_ignore_ascii_case("yml")
    })
}

/// The files that `paths` name or hold, each once.
pub fn on_disk(paths: &[PathBuf]) -> Vec<Source> {
    let mut found = Found::default();
    for path in paths {
        if !collect(path, &mut found) {
            let error = "holds no .yaml or .yml file".into();
            found.sources.push(failed(path, error));
        }
    }
    if let Some(last) = found.sources.last().filter(|_| found.is_past_limit()) {
        let error = format!(
            "takes the suite past the limit of {MAX_FILES} files or {} MiB; name fewer",
            MAX_TOTAL_BYTES >> 20
        );
        return vec![failed(Path::new(&last.name), error)];
    }
    found.sources
}

#[derive(Default)]
struct Found {
    sources: Vec<Source>,
    seen: HashSet<PathBuf>,
    bytes: usize,
}

impl Found {
    fn is_past_limit(&self) -> bool {
        self.sources.len() > MAX_FILES || self.bytes > MAX_TOTAL_BYTES
    }
}

fn failed(path: &Path, error: String) -> Source {
    Source {
        name: path.display().to_string(),
        text: Err(error),
    }
}

/// Returns whether there was anything at `path`.
fn collect(path: &Path, found: &mut Found) -> bool {
    // This also ends a loop of links.
    let real = path.canonicalize().unwrap_or_else(|_| path.to_owned());
    if found.is_past_limit() || !found.seen.insert(real) {
        return true;
    }
    if !path.is_dir() {
        let text = text::read(path, MAX_FILE_BYTES);
        found.bytes += text.as_ref().map_or(0, String::len);
        found.sources.push(Source {
            name: path.display().to_string(),
            text: text.map(Cow::Owned),
        });
        return true;
    }
    let children = fs::read_dir(path).and_then(|entries| {
        entries
            .map(|entry| Ok(entry?.path()))
            .collect::<Result<Vec<_>, _>>()
    });
    let mut children = match children {
        Ok(children) => children,
        Err(error) => {
            found
                .sources
                .push(failed(path, format!("cannot be read: {error}")));
            return true;
        }
    };
    // Hidden files are those of editors and archivers, such as `._cases.yaml`.
    let is_hidden = |child: &Path| {
        child
            .file_name()
            .is_some_and(|name| name.as_encoded_bytes().starts_with(b"."))
    };
    children.retain(|child| !is_hidden(child) && (is_yaml(child) || child.is_dir()));
    children.sort();
    children
        .iter()
        .filter(|child| collect(child, found))
        .count()
        > 0
}

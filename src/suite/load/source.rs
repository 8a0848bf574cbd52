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

/// Whether a file of that name is one of the embedded cases.
pub fn is_embedded_case(name: &str) -> bool {
    (name.strip_prefix("cases/")).is_some_and(|path| CASES.contains(path))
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
        if !collect(&Place::named(path.clone()), &mut found) {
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

/// A file or a folder.
struct Place {
    path: PathBuf,
    /// With its links resolved.
    real: PathBuf,
    is_folder: bool,
}

impl Place {
    fn named(path: PathBuf) -> Self {
        Self {
            real: path.canonicalize().unwrap_or_else(|_| path.clone()),
            is_folder: path.is_dir(),
            path,
        }
    }

    /// The listing tells all about an entry that is no link, which saves several system calls.
    fn child(&self, entry: &fs::DirEntry) -> Self {
        match entry.file_type() {
            Ok(kind) if !kind.is_symlink() => Self {
                path: entry.path(),
                real: self.real.join(entry.file_name()),
                is_folder: kind.is_dir(),
            },
            _ => Self::named(entry.path()),
        }
    }
}

/// Returns whether there was anything there.
fn collect(place: &Place, found: &mut Found) -> bool {
    let path = &place.path;
    // This also ends a loop of links.
    if found.is_past_limit() || !found.seen.insert(place.real.clone()) {
        return true;
    }
    if !place.is_folder {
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
            .map(|entry| Ok(place.child(&entry?)))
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
    children.retain(|child| !is_hidden(&child.path) && (is_yaml(&child.path) || child.is_folder));
    children.sort_by(|a, b| a.path.cmp(&b.path));
    children
        .iter()
        .filter(|child| collect(child, found))
        .count()
        > 0
}

//! Keeps the README and docs/ true: their figures are the measured ones, and their links lead somewhere.

pub mod figures;
mod from_files;
mod links;

use std::path::{Path, PathBuf};

use walkdir::WalkDir;

fn files(folder: &str, ending: &str) -> impl Iterator<Item = PathBuf> {
    let entries = WalkDir::new(folder).sort_by_file_name().into_iter();
    entries
        .map(|entry| entry.unwrap().into_path())
        .filter(move |path| path.extension().is_some_and(|own| own == ending))
}

fn pages() -> impl Iterator<Item = PathBuf> {
    let outside_docs = ["README.md", "reports/evidence.md", super::evidence::REPORTS];
    let outside_docs = outside_docs.into_iter().map(PathBuf::from);
    outside_docs.chain(files("docs", "md"))
}

fn read(path: impl AsRef<Path>) -> String {
    let path = path.as_ref();
    let text = std::fs::read_to_string(path);
    text.unwrap_or_else(|error| panic!("{}: {error}", path.display()))
        .replace("\r\n", "\n")
}

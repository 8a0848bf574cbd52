//! Turns recorded traffic into case files, one for each recording.
//!
//! A file is read by `formats`, checked by `triage`, rewritten by `translator` and laid out by `case_file`.
//! Only one is in memory at a time.

mod account;
mod case_file;
mod containers;
mod content;
mod credential;
mod exchange;
mod expectation;
mod formats;
mod pauses;
pub mod reason;
mod request;
mod secrets;
mod step;
mod text;
mod translator;
mod triage;
mod values;
mod written;

use std::collections::HashSet;
use std::fs::{self, File};
use std::io::{self, Read, Write};
use std::path::{Path, PathBuf};

use walkdir::WalkDir;

use self::case_file::GROUP;
use self::reason::{LeftOut, Reason};
use crate::runner::guard::steps_writing_outside;
use crate::suite::Suite;
use crate::suite::load::Files;

const MAX_RECORDING_BYTES: u64 = 64 << 20;
const MAX_ID_BYTES: usize = 180;
/// In a folder, a file with another ending that cannot be read as text is taken to be no recording.
const ENDINGS: [&str; 4] = ["json", "yaml", "yml", "har"];

#[derive(Debug, PartialEq)]
pub enum Fate {
    Imported,
    LeftOut(LeftOut),
    /// The message follows the file's name.
    Unreadable(String),
}

pub struct Importer {
    out: PathBuf,
    /// In lower case, as some file systems ignore it.
    ids: HashSet<String>,
}

impl Importer {
    pub fn new(out: &Path) -> io::Result<Self> {
        fs::create_dir_all(out)?;
        Ok(Self {
            out: out.canonicalize()?,
            ids: HashSet::new(),
        })
    }

    /// Imports a file, or the recordings in a folder. It fails only where a case cannot be written.
    pub fn import(
        &mut self,
        root: &Path,
        mut tell: impl FnMut(&Path, Fate) -> io::Result<()>,
    ) -> io::Result<()> {
        let out = self.out.clone();
        let is_wanted = |entry: &walkdir::DirEntry| {
            let is_hidden = entry.file_name().as_encoded_bytes().starts_with(b".");
            let is_out = entry.file_type().is_dir()
                && entry.path().canonicalize().is_ok_and(|real| real == out);
            entry.depth() == 0 || !(is_hidden || is_out)
        };
        for entry in WalkDir::new(root)
            .follow_links(true)
            .sort_by_file_name()
            .into_iter()
            .filter_entry(is_wanted)
        {
            let entry = match entry {
                Ok(entry) if entry.file_type().is_dir() => continue,
                Ok(entry) => entry,
                Err(error) => {
                    let cause = error
                        .io_error()
                        .map_or("it is a loop of links".into(), io::Error::to_string);
                    tell(
                        error.path().unwrap_or(root),
                        Fate::Unreadable(format!("cannot be read: {cause}")),
                    )?;
                    continue;
                }
            };
            let name = match entry.depth() {
                0 => Path::new(entry.file_name()),
                _ => entry.path().strip_prefix(root).unwrap_or(entry.path()),
            };
            if let Some(fate) = self.import_file(entry.path(), name, entry.depth() == 0)? {
                tell(entry.path(), fate)?;
            }
        }
        Ok(())
    }

    /// None for a file in a folder that is no recording.
    fn import_file(
        &mut self,
        path: &Path,
        name: &Path,
        is_named: bool,
    ) -> io::Result<Option<Fate>> {
        let has_ending = path.extension().is_some_and(|own| {
            ENDINGS
                .iter()
                .any(|ending| own.eq_ignore_ascii_case(ending))
        });
        let entries = match crate::support::text::read(path, MAX_RECORDING_BYTES)
            .map(|text| formats::read(&text))
        {
            Ok(Some(Ok(entries))) => entries,
            Ok(Some(Err(problem))) => return Ok(Some(Fate::Unreadable(problem))),
            Ok(None) => {
                return Ok(is_named.then(|| {
                    Fate::Unreadable("is neither test-proxy JSON, VCR YAML nor HAR".into())
                }));
            }
            Err(problem) => {
                return Ok((is_named || has_ending).then_some(Fate::Unreadable(problem)));
            }
        };
        let id = self.new_id(name);
        let fate = match case_file::write(&id, &name.to_string_lossy().replace('\\', "/"), entries)
        {
            Ok(text) => self.store(&id, &text)?,
            Err(left_out) => Fate::LeftOut(left_out),
        };
        // The case of an earlier import must not go on standing for this recording.
        if fate != Fate::Imported && self.file_of(&id).exists() {
            fs::remove_file(self.file_of(&id))?;
        }
        Ok(Some(fate))
    }

    fn file_of(&self, id: &str) -> PathBuf {
        self.out.join(format!("{id}.yaml"))
    }

    /// The recording's path as one word. It names no file that another recording or the user has written.
    fn new_id(&mut self, name: &Path) -> String {
        let name = name.with_extension("");
        let parts = name.iter().map(|part| {
            let part = part.to_string_lossy();
            let words = part.split(|c: char| !c.is_ascii_alphanumeric() && !"_.".contains(c));
            words
                .filter(|word| !word.is_empty())
                .collect::<Vec<_>>()
                .join("-")
        });
        let path = parts.collect::<Vec<_>>().join(".");
        let stem = path[path.len().saturating_sub(MAX_ID_BYTES)..].trim_start_matches(['.', '-']);
        let stem = if stem.is_empty() { "recording" } else { stem };
        let mut id = stem.to_owned();
        for number in 2.. {
            if !is_users_own(&self.file_of(&id)) && self.ids.insert(id.to_ascii_lowercase()) {
                break;
            }
            id = format!("{stem}-{number}");
        }
        id
    }

    /// A case that does not load would keep the whole folder from running, so each is loaded first.
    fn store(&self, id: &str, text: &str) -> io::Result<Fate> {
        let mut draft = tempfile::Builder::new()
            .prefix(".")
            .suffix(".yaml")
            .make_in(&self.out, |path| File::create_new(path))?;
        draft.write_all(text.as_bytes())?;
        let paths = [draft.path().to_owned()];
        // The first reads no spec, and so is far quicker, but cannot say what is wrong.
        let loaded = Suite::load_case(&format!("{GROUP}/{id}"), Files::instead_of_embedded(&paths));
        let left_out = match loaded.map_or_else(|| Suite::load(&paths), Ok) {
            Err(problems) => LeftOut {
                reason: Reason::InvalidCase,
                detail: problems.first_message().to_owned(),
            },
            Ok(suite)
                if suite
                    .cases
                    .iter()
                    .any(|case| !steps_writing_outside(case).is_empty()) =>
            {
                Reason::ForeignContainer.into()
            }
            Ok(_) => {
                return draft
                    .persist(self.file_of(id))
                    .map(|_| Fate::Imported)
                    .map_err(|error| error.error);
            }
        };
        Ok(Fate::LeftOut(left_out))
    }
}

fn is_users_own(path: &Path) -> bool {
    let mut start = [0; case_file::FIRST_LINE.len()];
    let is_ours = File::open(path)
        .and_then(|mut file| file.read_exact(&mut start))
        .is_ok()
        && start == case_file::FIRST_LINE.as_bytes();
    path.symlink_metadata().is_ok() && !is_ours
}

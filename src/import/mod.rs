//! Turns recorded traffic into case files, one for each recording.
//!
//! A file is read by `recording`, checked by `triage`, rewritten by `translate` and stored by `output`.
//! Only one is in memory at a time.

mod output;
pub mod reason;
mod recording;
mod translate;
mod triage;

use std::io;
use std::path::Path;

use walkdir::WalkDir;

use self::output::case_file;
use self::output::folder::Folder;
pub use self::reason::Fate;
use self::reason::Reason;
use self::recording::abridged;
use self::recording::formats::{self, Unread};
use self::recording::traffic::Traffic;
use crate::support::secret;

const MAX_RECORDING_BYTES: usize = 64 << 20;
/// In a folder, a file with another ending that cannot be read as text is taken to be no recording.
const ENDINGS: [&str; 4] = ["json", "yaml", "yml", "har"];
/// These may follow such an ending.
const PACKED: [&str; 5] = ["gz", "zst", "xz", "bz2", "zip"];

pub struct Importer(Folder);

impl Importer {
    pub fn new(out: &Path) -> io::Result<Self> {
        Folder::open(out, false).map(Self)
    }

    /// Like `new`, but it also replaces the files of an import that were edited, or may have been.
    pub fn forced(out: &Path) -> io::Result<Self> {
        Folder::open(out, true).map(Self)
    }

    /// Stores the list of what is left out, and returns its file's name.
    pub fn finish(self, list: &str) -> io::Result<String> {
        self.0.put_list(list)
    }

    /// Imports a file, or the recordings in a folder. It fails only where a case cannot be written.
    pub fn import(
        &mut self,
        root: &Path,
        mut tell: impl FnMut(&Path, Fate) -> io::Result<()>,
    ) -> io::Result<()> {
        let out = self.0.path.clone();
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
        let own = path.file_name().unwrap_or_default().to_string_lossy();
        let own = own.to_ascii_lowercase();
        let mut endings = own.rsplit('.').skip_while(|ending| PACKED.contains(ending));
        let has_ending = endings
            .next()
            .is_some_and(|ending| ENDINGS.contains(&ending));
        let mut traffic = Traffic::default();
        let text = abridged::read(path, MAX_RECORDING_BYTES);
        match text.map(|text| formats::read(&text, path, |entry| traffic.add(entry))) {
            Ok(Ok(())) => {}
            Ok(Err(Unread::Broken(problem))) => return Ok(Some(Fate::Unreadable(problem))),
            Ok(Err(Unread::GoReplay)) => {
                return Ok(Some(Fate::LeftOut(Reason::OtherFormat.into())));
            }
            Ok(Err(Unread::NoRecording)) => {
                return Ok(is_named.then(|| {
                    Fate::Unreadable("is neither test-proxy JSON, VCR YAML nor HAR".into())
                }));
            }
            Err(problem) => {
                return Ok((is_named || has_ending).then_some(Fate::Unreadable(problem)));
            }
        }
        let name = secret::masked_in_data(&name.to_string_lossy().replace('\\', "/"));
        let case = traffic
            .finish()
            .and_then(|exchanges| case_file::write(&name, exchanges));
        self.0.put(path, &name, case).map(Some)
    }
}

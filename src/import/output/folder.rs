//! The output folder: which file is whose, and which of them an import may replace.

use std::collections::{HashMap, HashSet};
use std::fs::{self, File};
use std::io::{self, Write};
use std::path::{Path, PathBuf};

use super::case_file::{self, CaseFile, GROUP};
use super::name::{candidates, stem};
use super::seal::{self, Found};
use crate::import::reason::{Fate, LeftOut, Reason};
use crate::report::atomic;
use crate::runner::sending::guard::steps_writing_outside;
use crate::suite::Suite;
use crate::suite::load::Files;

pub struct Folder {
    pub path: PathBuf,
    replaces_edits: bool,
    /// The files' names in lower case, as some file systems ignore it.
    names: HashSet<String>,
    /// The id of each recording's case.
    ids: HashMap<String, String>,
    /// The cases of 0.2.0 by id, each with the checksum of all but its id.
    old: HashMap<String, Option<String>>,
}

impl Folder {
    pub fn open(path: &Path, replaces_edits: bool) -> io::Result<Self> {
        fs::create_dir_all(path)?;
        let (mut names, mut ids, mut old) = (HashSet::new(), HashMap::new(), HashMap::new());
        for entry in fs::read_dir(path)? {
            let name = entry?.file_name().to_string_lossy().into_owned();
            names.insert(name.to_ascii_lowercase());
            let Some(id) = name.strip_suffix(".yaml") else {
                continue;
            };
            match seal::inspect(&path.join(&name)) {
                Some(Found::Sealed { source, .. }) => drop(ids.insert(source, id.to_owned())),
                Some(Found::Old(body)) => {
                    let rest = case_file::without_id(&body, id);
                    old.insert(id.to_owned(), rest.map(seal::checksum));
                }
                _ => {}
            }
        }
        let path = path.canonicalize()?;
        Ok(Self {
            path,
            replaces_edits,
            names,
            ids,
            old,
        })
    }

    /// Brings the case of a recording up to date, or removes it if the recording now gives none.
    pub fn put(
        &mut self,
        recording: &Path,
        name: &str,
        case: Result<CaseFile, LeftOut>,
    ) -> io::Result<Fate> {
        let source = self.source_of(recording)?;
        let own = self.ids.get(&source).cloned();
        if let Some(id) = own.as_ref().filter(|_| !self.replaces_edits) {
            let written = match seal::inspect(&self.file_of(id)) {
                Some(Found::Sealed {
                    is_edited: false, ..
                }) => None,
                Some(Found::Sealed { checksum, .. }) => Some(checksum),
                _ => Some(String::new()),
            };
            if let Some(written) = written {
                return Ok(Fate::Edited {
                    file: file_name(id),
                    is_outdated: !case.is_ok_and(|case| seal::checksum(case.text(id)) == written),
                });
            }
        }
        let left_out = match case {
            Ok(case) => {
                let stem = stem(name);
                let id = own.clone().unwrap_or_else(|| self.new_id(&stem, &case));
                let text = seal::sealed(&file_name(&id), &source, &case.text(&id));
                match self.store(&id, &text)? {
                    Some(left_out) => left_out,
                    None => {
                        self.old.remove(&id);
                        self.names.insert(file_name(&id).to_ascii_lowercase());
                        let is_beside_old = own.is_none() && self.old.contains_key(&stem);
                        let beside = is_beside_old.then(|| [file_name(&id), file_name(&stem)]);
                        self.ids.insert(source, id);
                        return Ok(Fate::Imported { beside });
                    }
                }
            }
            Err(left_out) => left_out,
        };
        if let Some(id) = self.ids.remove(&source) {
            fs::remove_file(self.file_of(&id))?;
        }
        Ok(Fate::LeftOut(left_out))
    }

    /// Writes the list of what is left out, under the first name that costs nobody a file.
    pub fn put_list(&self, list: &str) -> io::Result<String> {
        let is_free = |name: &String| match seal::inspect(&self.path.join(name)) {
            Some(Found::Sealed { is_edited, .. }) => !is_edited || self.replaces_edits,
            Some(Found::Unsealed(text)) => text.is_empty() || text == list,
            _ => self.path.join(name).symlink_metadata().is_err(),
        };
        let mut names = candidates("left-out").map(|stem| stem + ".txt");
        let name = names.find(is_free).unwrap_or_default();
        let text = match list {
            "" => String::new(),
            _ => seal::sealed(&name, "list", list),
        };
        atomic::replace(&self.path.join(&name), |out| out.write_all(text.as_bytes()))
            .map_err(io::Error::other)?;
        Ok(name)
    }

    fn file_of(&self, id: &str) -> PathBuf {
        self.path.join(file_name(id))
    }

    /// A recording is known by the way from here to it, which is the same in every checkout.
    fn source_of(&self, recording: &Path) -> io::Result<String> {
        let recording = recording.canonicalize()?;
        let shared = self
            .path
            .iter()
            .zip(&recording)
            .take_while(|(a, b)| a == b)
            .count();
        let up = self.path.iter().skip(shared).map(|_| &b".."[..]);
        let down = recording
            .iter()
            .skip(shared)
            .map(|part| part.as_encoded_bytes());
        Ok(seal::checksum(Vec::from_iter(up.chain(down)).join(&b'/')))
    }

    /// A case of 0.2.0 that differs may have been edited, or be another recording's.
    fn new_id(&self, stem: &str, case: &CaseFile) -> String {
        let checksum = Some(seal::checksum(case.without_id()));
        let same = self.old.iter().filter(|(_, old)| **old == checksum);
        let is_free = |id: &String| {
            !self.names.contains(&file_name(id).to_ascii_lowercase())
                || (self.replaces_edits && self.old.contains_key(id))
        };
        let same = same.map(|(id, _)| id).min().cloned();
        same.or_else(|| candidates(stem).find(is_free))
            .unwrap_or_default()
    }

    /// A case that does not load would keep the whole folder from running, so each is loaded first.
    fn store(&self, id: &str, text: &str) -> io::Result<Option<LeftOut>> {
        let mut draft = tempfile::Builder::new()
            .prefix(".")
            .suffix(".yaml")
            .make_in(&self.path, |path| File::create_new(path))?;
        draft.write_all(text.as_bytes())?;
        let paths = [draft.path().to_owned()];
        // The first reads no spec, and so is far quicker, but cannot say what is wrong.
        let loaded = Suite::load_case(&format!("{GROUP}/{id}"), Files::instead_of_embedded(&paths));
        let suite = match loaded.map_or_else(|| Suite::load(&paths), Ok) {
            Ok(suite) => suite,
            Err(problems) => {
                return Ok(Some(Reason::InvalidCase.because(problems.first_message())));
            }
        };
        if suite
            .cases
            .iter()
            .any(|case| !steps_writing_outside(case).is_empty())
        {
            return Ok(Some(Reason::ForeignContainer.into()));
        }
        draft.persist(self.file_of(id))?;
        Ok(None)
    }
}

fn file_name(id: &str) -> String {
    format!("{id}.yaml")
}

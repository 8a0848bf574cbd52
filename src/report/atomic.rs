//! Replaces files in one step, so that no reader sees half of one, nor old ones beside new.

use std::fs::{self, File};
use std::io::{self, BufWriter, Write};
use std::path::{Path, PathBuf};

use tempfile::NamedTempFile;

pub type Writer<'a> = BufWriter<&'a File>;

#[derive(Debug, thiserror::Error)]
#[error("cannot write {}: {cause}", path.display())]
pub struct WriteError {
    path: PathBuf,
    cause: io::Error,
}

/// A file that is written in full, and not yet in its place. Dropping it removes it.
pub struct Draft {
    file: NamedTempFile,
    path: PathBuf,
}

pub fn draft(
    path: &Path,
    fill: impl FnOnce(&mut Writer) -> io::Result<()>,
) -> Result<Draft, WriteError> {
    attempt(path, |target| {
        let file = draft_beside(target)?;
        let mut writer = BufWriter::with_capacity(64 * 1024, file.as_file());
        fill(&mut writer)?;
        writer.flush()?;
        drop(writer);
        let path = path.to_owned();
        Ok(Draft { file, path })
    })
}

/// Replaces no file unless every draft could be written.
pub fn replace_all(
    drafts: impl IntoIterator<Item = Result<Draft, WriteError>>,
) -> Result<(), WriteError> {
    for Draft { file, path } in drafts.into_iter().collect::<Result<Vec<_>, _>>()? {
        attempt(&path, |target| Ok(file.persist(target)?))?;
    }
    Ok(())
}

pub fn replace(
    path: &Path,
    fill: impl FnOnce(&mut Writer) -> io::Result<()>,
) -> Result<(), WriteError> {
    replace_all([draft(path, fill)])
}

/// Creates the file's folder and shows that `replace` can work there. The file is left as it is.
pub fn check_writable(path: &Path) -> Result<(), WriteError> {
    attempt(path, |target| {
        draft_beside(target)?.as_file().write_all(b"\n")
    })
}

fn attempt<T>(path: &Path, action: impl FnOnce(&Path) -> io::Result<T>) -> Result<T, WriteError> {
    // A symbolic link stays one: the file behind it is replaced.
    let target = fs::canonicalize(path).unwrap_or_else(|_| path.to_owned());
    action(&target).map_err(|cause| WriteError {
        path: path.to_owned(),
        cause,
    })
}

fn draft_beside(path: &Path) -> io::Result<NamedTempFile> {
    if fs::metadata(path).is_ok_and(|found| !found.is_file()) {
        return Err(io::Error::other("it is not an ordinary file"));
    }
    let folder = path
        .parent()
        .filter(|folder| !folder.as_os_str().is_empty());
    let folder = folder.unwrap_or(Path::new("."));
    if folder.is_file() {
        return Err(io::Error::other(format!(
            "{} is not a folder",
            folder.display()
        )));
    }
    fs::create_dir_all(folder)?;
    // Opened by us so that it gets ordinary permissions, not a temporary file's private ones.
    tempfile::Builder::new()
        .prefix(".blobspec-")
        .make_in(folder, |path| File::create_new(path))
}

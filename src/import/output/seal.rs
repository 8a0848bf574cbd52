//! The comment that marks a file as an import's, and shows whether it has been edited since.

use std::path::Path;

use sha2::{Digest, Sha256};

use crate::support::text;

const START: &str = "# Made by `blobspec import`, and replaced only while unedited: ";
/// All that 0.2.0 wrote. It tells neither the recording nor of any edit.
const OLD_LINE: &str =
    "# Made by `blobspec import`. Importing the recording again replaces this file.";
const MAX_BYTES: u64 = 64 << 20;

pub enum Found {
    Sealed {
        source: String,
        /// Of the body as it was written.
        checksum: String,
        is_edited: bool,
    },
    /// The body of a case that 0.2.0 wrote.
    Old(String),
    /// Any other file's text.
    Unsealed(String),
}

pub fn checksum(bytes: impl AsRef<[u8]>) -> String {
    let digest = Sha256::digest(bytes);
    digest[..8]
        .iter()
        .map(|byte| format!("{byte:02x}"))
        .collect()
}

/// `source` is one word for what the file is made from. The name tells a file from a user's copy of it.
pub fn sealed(name: &str, source: &str, body: &str) -> String {
    format!("{START}{name} {source} {}\n{body}", checksum(body))
}

/// None for a link, and for what is not there or is no text.
pub fn inspect(path: &Path) -> Option<Found> {
    path.symlink_metadata().ok().filter(|own| own.is_file())?;
    // Git may have changed the line ends.
    let text = text::read(path, MAX_BYTES).ok()?.replace("\r\n", "\n");
    let (line, body) = text.split_once('\n').unwrap_or_default();
    let words = line.strip_prefix(START).unwrap_or_default();
    Some(match Vec::from_iter(words.split(' '))[..] {
        [name, source, written] if path.ends_with(name) => Found::Sealed {
            source: source.to_owned(),
            checksum: written.to_owned(),
            is_edited: written != checksum(body),
        },
        _ if line == OLD_LINE => Found::Old(body.to_owned()),
        _ => Found::Unsealed(text),
    })
}

//! The bodies that Playwright keeps in files beside its HAR.

use std::fs;
use std::path::{Component, Path, PathBuf};

use crate::import::recording::entry::{Headers, Message};

/// No case could hold more.
const MAX_BYTES: u64 = 2 << 20;

pub fn message(har: &Path, name: &str, mut headers: Headers) -> Message {
    let file = locate(har, name).and_then(|path| {
        let metadata = path.metadata().ok().filter(fs::Metadata::is_file)?;
        Some((path, metadata.len()))
    });
    let Some((path, length)) = file else {
        return Message {
            headers,
            body: None,
        };
    };
    if length > MAX_BYTES && !headers.contains_key("content-encoding") {
        headers
            .entry("content-length".into())
            .or_insert(length.to_string());
    }
    match (length <= MAX_BYTES).then(|| fs::read(path)) {
        Some(Ok(bytes)) => Message::new(headers, &bytes, false),
        _ => Message {
            headers,
            body: None,
        },
    }
}

/// A HAR may be a stranger's, so it reaches no hidden file, and none outside its folder, not even by a link.
fn locate(har: &Path, name: &str) -> Option<PathBuf> {
    let is_plain = |path: &Path| {
        path.components().all(|part| {
            matches!(part, Component::Normal(name) if !name.as_encoded_bytes().starts_with(b"."))
        })
    };
    let name = Some(Path::new(name)).filter(|name| is_plain(name))?;
    let har = har.canonicalize().ok()?;
    let folder = har.parent()?;
    let real = folder.join(name).canonicalize().ok()?;
    is_plain(real.strip_prefix(folder).ok()?).then_some(real)
}

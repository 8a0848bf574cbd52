//! The formats of recordings, told apart by their content.

mod attachment;
mod har;
mod json;
mod test_proxy;
mod vcr;

use std::path::Path;

use serde::Deserialize;
use serde::de::IgnoredAny;

use self::json::json_problem;
use super::entry::Entry;

pub enum Unread {
    NoRecording,
    /// Its users clear the API version and the block ids, so little of it could be replayed.
    GoReplay,
    /// The message follows the file's name.
    Broken(String),
}

/// Hands over one entry at a time. `path` is that of the file with the text.
pub fn read(text: &str, path: &Path, take: impl FnMut(Entry)) -> Result<(), Unread> {
    #[derive(Deserialize)]
    struct Keys {
        #[serde(rename = "Entries")]
        entries: Option<IgnoredAny>,
        #[serde(rename = "Converter")]
        converter: Option<IgnoredAny>,
        log: Option<IgnoredAny>,
        interactions: Option<IgnoredAny>,
    }
    let read = if text.trim_start().starts_with('{') {
        match serde_json::from_str::<Keys>(text) {
            Ok(Keys {
                entries: Some(_),
                converter: Some(_),
                ..
            }) => return Err(Unread::GoReplay),
            Ok(keys) if keys.entries.is_some() => Some(test_proxy::read(text, take)),
            Ok(keys) if keys.log.is_some() => Some(har::read(text, path, take)),
            Ok(keys) => keys.interactions.map(|_| vcr::read(text, take)),
            Err(error) => {
                let keys = ["\"Entries\"", "\"entries\"", "\"interactions\""];
                let was_one = keys.iter().any(|key| text.contains(key));
                was_one.then(|| Err(json_problem(error)))
            }
        }
    } else {
        let is_cassette = text.lines().any(|line| line.starts_with("interactions:"));
        is_cassette.then(|| vcr::read(text, take))
    };
    read.ok_or(Unread::NoRecording)?.map_err(Unread::Broken)
}

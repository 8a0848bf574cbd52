//! The formats of recordings, told apart by their content.

mod har;
mod json;
mod test_proxy;
mod vcr;

use serde::Deserialize;
use serde::de::IgnoredAny;

use self::json::json_problem;
use super::entry::Entry;

/// Hands over one entry at a time. None if the text is in none of the formats.
pub fn read(text: &str, take: impl FnMut(Entry)) -> Option<Result<(), String>> {
    #[derive(Deserialize)]
    struct Keys {
        #[serde(rename = "Entries")]
        entries: Option<IgnoredAny>,
        log: Option<IgnoredAny>,
        interactions: Option<IgnoredAny>,
    }
    if !text.trim_start().starts_with('{') {
        let is_cassette = text.lines().any(|line| line.starts_with("interactions:"));
        return is_cassette.then(|| vcr::read(text, take));
    }
    match serde_json::from_str::<Keys>(text) {
        Ok(keys) if keys.entries.is_some() => Some(test_proxy::read(text, take)),
        Ok(keys) if keys.log.is_some() => Some(har::read(text, take)),
        Ok(keys) => keys.interactions.map(|_| vcr::read(text, take)),
        Err(error) => {
            let keys = ["\"Entries\"", "\"entries\"", "\"interactions\""];
            let was_one = keys.iter().any(|key| text.contains(key));
            was_one.then(|| Err(json_problem(error)))
        }
    }
}

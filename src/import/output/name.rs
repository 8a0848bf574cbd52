//! Makes a case's id from its recording's path.

use std::path::Path;

const MAX_BYTES: usize = 180;
/// Each script's first small letter, and Latin spellings from there on.
const SCRIPTS: [(char, &str); 2] = [
    ('α', "a b g d e z i th i k l m n x o p r s s t y f ch ps o"),
    (
        'а',
        "a b v g d e zh z i j k l m n o p r s t u f h c ch sh shch  y  e yu ya",
    ),
];

/// The path as one word of ASCII.
pub fn stem(name: &str) -> String {
    let name = Path::new(name).with_extension("");
    let parts = name.iter().map(|part| {
        let mut part = part.to_string_lossy().into_owned();
        if !part.contains(|c: char| c.is_ascii_alphabetic()) {
            part = part.to_lowercase().chars().map(spelled).collect();
        }
        let words = part.split(|c: char| !c.is_ascii_alphanumeric() && !"_.".contains(c));
        Vec::from_iter(words.filter(|word| !word.is_empty())).join("-")
    });
    let path = Vec::from_iter(parts).join(".");
    match path[path.len().saturating_sub(MAX_BYTES)..].trim_start_matches(['.', '-']) {
        "" => "recording".into(),
        stem => stem.into(),
    }
}

/// `stem`, `stem-2` and so on.
pub fn candidates(stem: &str) -> impl Iterator<Item = String> {
    let numbered = (2_u64..).map(move |number| format!("{stem}-{number}"));
    std::iter::once(stem.to_owned()).chain(numbered)
}

fn spelled(character: char) -> String {
    let in_script = SCRIPTS.iter().find_map(|(first, letters)| {
        let index = u32::from(character).checked_sub(u32::from(*first))?;
        letters.split(' ').nth(index as usize)
    });
    match in_script {
        Some(letters) => letters.into(),
        None if character.is_ascii() => character.into(),
        None => format!("u{:x}", u32::from(character)),
    }
}

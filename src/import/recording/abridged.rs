//! Reads a JSON file that is too large for memory, without its longest strings. Those are bodies.

use std::io::{self, BufRead};
use std::path::Path;

use super::entry::ABRIDGED;
use crate::support::text;

/// Each is tried in turn, so that a long list of blocks outlasts the blocks themselves.
const LONGEST_STRINGS: [usize; 4] = [2 << 20, 256 << 10, 64 << 10, 4 << 10];

/// As `text::read`.
pub fn read(path: &Path, max_bytes: usize) -> Result<String, String> {
    let is_large = path
        .metadata()
        .is_ok_and(|file| file.len() > max_bytes as u64);
    let is_json = |start: &[u8]| start.trim_ascii_start().starts_with(b"{");
    if !is_large || !text::open(path)?.fill_buf().is_ok_and(is_json) {
        return text::read(path, max_bytes as u64);
    }
    for longest in LONGEST_STRINGS {
        let kept =
            abridge(text::open(path)?, longest, max_bytes).map_err(|error| error.to_string())?;
        if let Some(kept) = kept {
            return String::from_utf8(kept).map_err(|error| error.to_string());
        }
    }
    Err(format!(
        "is larger than the limit of {} MiB, even without its bodies",
        max_bytes >> 20
    ))
}

/// None if what is left is still too much.
fn abridge(
    mut json: impl BufRead,
    longest: usize,
    max_bytes: usize,
) -> io::Result<Option<Vec<u8>>> {
    let mut kept = Vec::new();
    let (mut string_start, mut is_cut, mut is_escaped) = (None, false, false);
    while kept.len() <= max_bytes {
        let piece = json.fill_buf()?;
        if piece.is_empty() {
            return Ok(Some(kept));
        }
        let stop = match is_escaped {
            true => 0,
            false => memchr::memchr2(b'"', b'\\', piece).unwrap_or(piece.len() - 1),
        };
        let is_quote = piece[stop] == b'"' && !is_escaped;
        is_escaped = piece[stop] == b'\\' && !is_escaped;
        if !is_cut {
            kept.extend_from_slice(&piece[..=stop]);
        }
        if let Some(start) = string_start.filter(|start| kept.len() - start > longest) {
            kept.truncate(start);
            is_cut = true;
        }
        if is_quote && is_cut {
            kept.extend(ABRIDGED.bytes().chain([b'"']));
            is_cut = false;
        }
        if is_quote {
            string_start = string_start.xor(Some(kept.len()));
        }
        json.consume(stop + 1);
    }
    Ok(None)
}

#[cfg(test)]
mod tests {
    use std::io::BufReader;

    use proptest::prelude::*;

    use super::*;

    proptest! {
        #![proptest_config(crate::seeded())]

        #[test]
        fn only_the_long_strings_go(strings in prop::collection::vec(r#"["\\aé]{0,80}"#, 0..5), piece in 1..9_usize) {
            let json = serde_json::to_vec(&strings).unwrap();
            let kept = abridge(BufReader::with_capacity(piece, &json[..]), 64, 1000).unwrap().unwrap();
            // The closing quote counts.
            let is_long = |text: &str| serde_json::to_string(text).unwrap().len() - 1 > 64;
            let expected = strings.iter().map(|text| if is_long(text) { ABRIDGED } else { text });
            prop_assert_eq!(serde_json::from_slice::<Vec<String>>(&kept).unwrap(), Vec::from_iter(expected));
        }
    }
}

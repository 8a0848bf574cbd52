//! Looks at the text itself, for what serde_yaml would misread, choke on or explain badly.

use std::collections::HashMap;

use super::{MAX_DEPTH, MAX_NODES, Problem};

pub fn problem(line: usize, message: impl Into<String>) -> Problem {
    Problem::new(u32::try_from(line).unwrap_or(u32::MAX), message)
}

pub fn too_deep() -> String {
    format!("the file is nested more than the limit of {MAX_DEPTH} deep")
}

pub fn too_large() -> String {
    format!(
        "the file expands past the limit of {MAX_NODES} values or 16 MiB; use fewer aliases, or split it"
    )
}

/// The scanner holds all of a file's values, and takes quadratic time in the depth of its
/// brackets, before it hands out the first.
pub fn refuse_unparsable(text: &str) -> Result<(), Problem> {
    let (mut depth, mut values, mut line, mut previous) = (0_usize, 0, 1, 0);
    for byte in text.bytes() {
        match byte {
            b'[' | b'{' => (depth, values) = (depth + 1, values + 1),
            b']' | b'}' => depth = depth.saturating_sub(1),
            b',' | b':' => values += 1,
            b' ' | b'\t' | b'\r' | b'\n' => {
                values += usize::from(matches!(previous, b'-' | b'?'));
                line += usize::from(byte == b'\n');
            }
            ..b' ' | 0x7f => {
                let message = format!(
                    "YAML cannot hold the control character 0x{byte:02X}; remove it, or write \\x{byte:02X} in double quotes"
                );
                return Err(problem(line, message));
            }
            _ => {}
        }
        previous = byte;
        if depth > 8 * MAX_DEPTH {
            return Err(problem(line, too_deep()));
        }
        if values > MAX_NODES {
            return Err(problem(line, too_large()));
        }
    }
    Ok(())
}

/// Whether a whole number, a boolean or null is sure to be spelt as Rust prints it, and on its
/// key's line. That saves the second pass.
pub fn has_plain_spellings(text: &str) -> bool {
    let is_break = |byte: &u8| matches!(byte, 0..=b' ' | b'[' | b']' | b'{' | b'}' | b',' | b':' | 0x80..=0xff);
    let mut follows_dash = false;
    let mut words = text.as_bytes().split(is_break).filter(|w| !w.is_empty());
    !words.any(|word| {
        let is_item = std::mem::replace(&mut follows_dash, word == b"-");
        match word {
            [b'+' | b'!', _, ..] | [b'0', b'x' | b'o' | b'b', ..] => true,
            b"True" | b"TRUE" | b"False" | b"FALSE" | b"~" | b"null" | b"Null" | b"NULL" => true,
            _ => is_item && word[0].is_ascii_digit(),
        }
    })
}

/// The offset, line and name of all that looks like an anchor and shares its name with another.
/// Some may be the text of a value or of a comment.
pub fn namesake_anchors(text: &str) -> Vec<(usize, usize, &str)> {
    let (mut found, mut counts) = (Vec::new(), HashMap::<_, usize>::new());
    let mut start = 0;
    for (line, source) in (1..).zip(text.split_inclusive('\n')) {
        let is_comment = source.trim_start().starts_with('#');
        for (offset, _) in source.match_indices('&').filter(|_| !is_comment) {
            let (before, after) = (&source[..offset], &source[offset + 1..]);
            let end = after.find(|c: char| !c.is_ascii_alphanumeric() && c != '-' && c != '_');
            let (name, rest) = after.split_at(end.unwrap_or(after.len()));
            let lead = before.trim_end();
            let starts_value = lead.is_empty()
                || lead.ends_with(['[', '{', ','])
                || (lead.ends_with([':', '-']) && lead.len() < before.len());
            let ends_name = rest.is_empty() || rest.starts_with([' ', '\t', '\r', '\n']);
            if starts_value && !name.is_empty() && ends_name {
                found.push((start + offset, line, name));
                *counts.entry(name).or_default() += 1;
            }
        }
        start += source.len();
    }
    found.retain(|(.., name)| counts[name] > 1);
    found
}

/// The parser gives no place for a second document, or for aliases that expand too far.
pub fn explain_placeless(text: &str) -> Problem {
    let is_preamble = |line: &str| line.trim().is_empty() || line.starts_with(['#', '%']);
    let rest = (1..).zip(text.lines()).skip_while(|(_, l)| is_preamble(l));
    match rest.skip(1).find(|(_, line)| line.starts_with("---")) {
        Some((line, _)) => problem(
            line,
            "a second YAML document starts here; remove the `---`, or split the file",
        ),
        None => problem(1, too_large()),
    }
}

/// Adds a remedy to a parser's error, going by the text at which it stopped.
pub fn explain(text: &str, line: usize, offset: usize, mut message: String) -> Problem {
    let source = text.lines().nth(line.saturating_sub(1)).unwrap_or_default();
    let (before, after) = text.split_at_checked(offset).unwrap_or_default();
    let word = before.rsplit([' ', '\n', '[', '{', ',']).next();
    message += if source.contains('\t') {
        "; YAML is indented with spaces, so replace the tab"
    } else if text.lines().take(line).any(|line| line.contains('\u{a0}')) {
        "; this line or one above has a no-break space, so replace it with a plain one"
    } else if source.starts_with("```") {
        "; remove the Markdown fence"
    } else if before.ends_with('$') && after.starts_with('{') {
        "; inside {...} or [...], put quotes around a value with ${...}"
    } else if word.is_some_and(|word| word.starts_with('*')) {
        "; put quotes around a value that starts with *"
    } else if after.starts_with('*') {
        "; define it with & further up, or put quotes around a value that starts with *"
    } else if after.starts_with(':') {
        "; check the indentation, and put quotes around a value with a colon and a space in it"
    } else if after.starts_with('\\') {
        "; use single quotes around a value with a backslash"
    } else {
        "; check the indentation, quotes and brackets here and just above"
    };
    problem(line, message)
}

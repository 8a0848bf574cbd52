//! Keeps an endpoint's text as text, in each place where it is shown.

use std::borrow::Cow;
use std::fmt::Write;

/// Characters that move the cursor, reorder text, cannot be seen, or are not allowed in XML.
fn is_unprintable(character: char) -> bool {
    character.is_control()
        || matches!(character,
            '\u{61c}' | '\u{200b}' | '\u{200e}' | '\u{200f}' | '\u{2028}'..='\u{202e}' | '\u{2060}'..='\u{206f}'
            | '\u{feff}' | '\u{fffe}' | '\u{ffff}' | '\u{e0000}'..='\u{e007f}')
}

/// One line, with each unprintable character spelled out, as in `\n` or `\u{1b}`.
pub fn printable(text: &str) -> Cow<'_, str> {
    if !text.contains(is_unprintable) {
        return text.into();
    }
    let mut line = String::with_capacity(text.len() + 8);
    for character in text.chars() {
        if is_unprintable(character) {
            line.extend(character.escape_default());
        } else {
            line.push(character);
        }
    }
    line.into()
}

/// Like [`printable`], but keeps line breaks.
pub fn printable_lines(text: &str) -> String {
    let lines: Vec<_> = text.split('\n').map(printable).collect();
    lines.join("\n")
}

/// For a terminal or a CI log. It keeps line breaks, tabs and colours, and no line is a workflow command.
pub fn for_terminal(text: &str) -> String {
    let line = |line: &str| {
        let shown = between_colours(line, |part| {
            Vec::from_iter(part.split('\t').map(printable)).join("\t")
        });
        let plain = anstream::adapter::strip_str(&shown).to_string();
        // GitHub reads `::` at the start of a line, and the older `##[` anywhere.
        match plain.trim_start().starts_with("::") {
            true => shown.replacen(':', "\\:", 1),
            false => shown,
        }
        .replace("##[", "##\\[")
    };
    Vec::from_iter(text.split('\n').map(line)).join("\n")
}

/// Changes the text, and keeps the escape sequences that colour it.
pub fn between_colours(text: &str, change: impl Fn(&str) -> String) -> String {
    let (mut changed, mut done) = (String::new(), 0);
    for (start, opening) in text.match_indices("\x1b[") {
        let numbers = &text[start + opening.len()..];
        let after = numbers.trim_start_matches(|c: char| c.is_ascii_digit() || c == ';');
        if let Some(rest) = after.strip_prefix('m') {
            let end = text.len() - rest.len();
            changed.extend([&change(&text[done..start]), &text[start..end]]);
            done = end;
        }
    }
    changed + &change(&text[done..])
}

/// The first `limit` characters, and how many there were.
pub fn shortened(text: &str, limit: usize) -> Cow<'_, str> {
    match text.char_indices().nth(limit) {
        Some((end, _)) => format!("{}… ({} characters)", &text[..end], text.chars().count()).into(),
        None => text.into(),
    }
}

/// Inline Markdown that makes no markup or link, and stays in its table cell.
pub fn markdown(text: &str) -> String {
    let mut escaped = String::with_capacity(text.len());
    for character in printable(text).chars() {
        match character {
            '<' => escaped.push_str("&lt;"),
            '>' => escaped.push_str("&gt;"),
            '&' => escaped.push_str("&amp;"),
            '|' => escaped.push_str("&#124;"),
            // GitHub finds mentions and mail addresses after it has read escapes.
            '@' => escaped.push_str("@<!-- -->"),
            '\\' | '`' | '*' | '_' | '[' | ']' | '~' | '#' | '$' => {
                escaped.extend(['\\', character])
            }
            _ => escaped.push(character),
        }
    }
    escaped.replace("://", "\\://").replace("www.", "www\\.")
}

/// A Markdown code block whose fence is longer than any run of backticks in it.
pub fn fenced(language: &str, text: &str) -> String {
    let longest = text.split(|c| c != '`').map(str::len).max().unwrap_or(0);
    let fence = "`".repeat(longest.max(2) + 1);
    format!("{fence}{language}\n{}\n{fence}\n", text.trim_end())
}

/// One word for a POSIX shell, with no unprintable character in it.
pub fn shell_word(text: &str) -> Cow<'_, str> {
    let is_plain = |c: char| c.is_ascii_alphanumeric() || "-_./:,@%+".contains(c);
    if !text.is_empty() && text.chars().all(is_plain) {
        text.into()
    } else if text.contains(is_unprintable) {
        format!("\"$(printf %b {})\"", printf_argument(text.as_bytes())).into()
    } else {
        format!("'{}'", text.replace('\'', r"'\''")).into()
    }
}

/// The quoted argument that makes `printf %b` write exactly these bytes.
pub fn printf_argument(bytes: &[u8]) -> String {
    let mut word = String::from("'");
    for &byte in bytes {
        match byte {
            b'\n' => word.push_str(r"\n"),
            b' '..=b'~' if byte != b'\\' && byte != b'\'' => word.push(byte.into()),
            _ => write!(word, "\\0{byte:03o}").expect("a string takes any text"),
        }
    }
    word + "'"
}

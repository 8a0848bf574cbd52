//! Shows a message with the line of the file that it is about.

use std::ops::Range;

use annotate_snippets::{AnnotationKind, Level, Renderer, Snippet};

use super::location::Location;

/// Of a longer line, only this many characters around the mark are shown.
const MAX_WIDTH: usize = 120;

/// The part of a line that is shown, and the bytes of it that a message is about.
#[derive(Debug)]
pub struct Excerpt {
    text: String,
    mark: Range<usize>,
    /// How many characters of the line come before `text`.
    skipped: usize,
}

impl Excerpt {
    /// Marks `word`, or the first of the message's `quoted` words that the line has, or else all of it.
    pub fn new(line: &str, word: Option<&str>, message: &str) -> Self {
        let line = one_line(line.trim_end());
        let mut quoted = word
            .into_iter()
            .chain(message.split('`').skip(1).step_by(2));
        let whole = line.len() - line.trim_start_matches([' ', '-']).len()..line.len();
        let mark = quoted
            .find_map(|word| find_word(&line, word))
            .unwrap_or(whole);
        let from = if line.len() > MAX_WIDTH {
            line.floor_char_boundary(mark.start.saturating_sub(MAX_WIDTH / 3))
        } else {
            0
        };
        let to = line.ceil_char_boundary(from + MAX_WIDTH);
        Self {
            text: line[from..to].to_owned(),
            mark: mark.start - from..mark.end.min(to) - from,
            skipped: line[..from].chars().count(),
        }
    }

    pub fn render(&self, at: &Location, message: &str) -> String {
        let snippet = Snippet::source(&self.text).line_start(at.line as usize);
        let snippet = snippet.annotation(AnnotationKind::Primary.span(self.mark.clone()));
        let title = Level::ERROR.no_name().primary_title(message);
        let text = Renderer::plain().render(&[title.element(snippet.path(one_line(&at.file)))]);
        // The renderer counts the column in the text that it is given.
        let shown = self.text[..self.mark.start].chars().count() + 1;
        let place = |column| format!(":{}:{column}\n", at.line);
        text.replacen(&place(shown), &place(shown + self.skipped), 1)
    }
}

pub fn one_line(text: &str) -> String {
    text.replace(char::is_control, " ")
}

fn find_word(line: &str, word: &str) -> Option<Range<usize>> {
    let is_part = |c: char| c.is_alphanumeric() || c == '_' || c == '-';
    let found = line
        .match_indices(word)
        .map(|(start, _)| start..start + word.len());
    found.take(1000).find(|span| {
        !span.is_empty()
            && !line[..span.start].ends_with(is_part)
            && !line[span.end..].starts_with(is_part)
    })
}

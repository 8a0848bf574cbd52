//! A shell word made of literal text and expansions. Literal text can never become code.

use crate::report::escape::{printable, printf_argument, shell_word};

#[derive(Clone, Debug, Default, PartialEq)]
pub struct Word(Vec<Piece>);

#[derive(Clone, Debug, PartialEq)]
enum Piece {
    Literal(String),
    /// Such as `${etag1}`. It is always of our own making.
    Expansion(String),
}

impl Word {
    pub fn literal(text: impl Into<String>) -> Self {
        Self(vec![Piece::Literal(text.into())])
    }

    pub fn expansion(code: impl Into<String>) -> Self {
        Self(vec![Piece::Expansion(code.into())])
    }

    pub fn then(mut self, other: Self) -> Self {
        self.0.extend(other.0);
        self
    }

    pub fn contains(&self, text: &str) -> bool {
        self.0
            .iter()
            .any(|piece| matches!(piece, Piece::Literal(literal) if literal.contains(text)))
    }

    /// Replaces `text` wherever it stands as literal text.
    pub fn replace(self, text: &str, with: &Self) -> Self {
        if text.is_empty() || !self.contains(text) {
            return self;
        }
        let mut pieces = Vec::new();
        for piece in self.0 {
            let Piece::Literal(literal) = piece else {
                pieces.push(piece);
                continue;
            };
            for (index, part) in literal.split(text).enumerate() {
                if index > 0 {
                    pieces.extend(with.0.iter().cloned());
                }
                pieces.push(Piece::Literal(part.to_owned()));
            }
        }
        Self(pieces)
    }

    /// For `printf %b`, so that line breaks take no lines of the script.
    pub fn with_escapes(self) -> Self {
        self.replace("\\", &Self::literal(r"\\"))
            .replace("\n", &Self::literal(r"\n"))
    }

    pub fn quoted(&self) -> String {
        if let [Piece::Literal(text)] = &self.0[..] {
            return shell_word(text).into_owned();
        }
        let mut word = String::from('"');
        for piece in &self.0 {
            match piece {
                Piece::Expansion(code) => word += code,
                Piece::Literal(text) if printable(text) != *text => {
                    word += &format!("$(printf %b {})", printf_argument(text.as_bytes()));
                }
                Piece::Literal(text) => push_double_quoted(&mut word, text),
            }
        }
        word + "\""
    }
}

fn push_double_quoted(word: &mut String, text: &str) {
    let mut characters = text.chars().peekable();
    while let Some(character) = characters.next() {
        match character {
            // Before `n` a backslash stays as it is, which keeps strings to sign readable.
            '\\' if characters.peek() == Some(&'n') => word.push('\\'),
            '\\' | '"' | '$' | '`' => word.extend(['\\', character]),
            // An interactive shell expands history inside double quotes.
            '!' => word.push_str(r#""'!'""#),
            _ => word.push(character),
        }
    }
}

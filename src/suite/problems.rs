//! All that is wrong with some files.

use std::collections::BTreeMap;
use std::fmt;

use crate::support::excerpt::{Excerpt, one_line};
use crate::support::location::Location;
use crate::support::secret::masked;
use crate::support::words::counted;
use crate::yaml::{Problem, Reader};

/// The first so many come with their source lines, and the others take a line each.
const MOST_QUOTED: usize = 20;
const MOST_SHOWN: usize = 200;
const MAX_MESSAGE: usize = 600;

#[derive(Debug, Default)]
pub struct Problems {
    /// Line 0 is the file as a whole. With each goes the word to mark, if it names one.
    found: BTreeMap<(Location, String), Option<String>>,
    excerpts: Vec<Option<Excerpt>>,
}

impl Problems {
    pub fn add(&mut self, location: &Location, message: String) {
        self.insert(&location.file, Problem::new(location.line, message));
    }

    fn insert(&mut self, file: &str, problem: Problem) {
        let (file, line) = (file.to_owned(), problem.line);
        let message: String = masked(&problem.message).chars().take(MAX_MESSAGE).collect();
        let key = (Location { file, line }, one_line(&message));
        self.found.insert(key, problem.word);
    }

    pub fn first_message(&self) -> &str {
        self.found.keys().next().map_or("", |(_, message)| message)
    }

    pub fn count(&self) -> usize {
        self.found.len()
    }

    pub fn in_file<T>(&mut self, file: &str, read: impl FnOnce(&mut Reader) -> T) -> T {
        let mut reader = Reader::default();
        let value = read(&mut reader);
        for problem in reader.problems {
            self.insert(file, problem);
        }
        value
    }

    /// Takes the source lines from the files, which `text_of` gives by name.
    pub fn quoting<'t>(mut self, text_of: impl Fn(&str) -> Option<&'t str>) -> Self {
        let excerpt = |((at, message), word): (&(Location, String), &Option<String>)| {
            let line = text_of(&at.file)?
                .lines()
                .nth((at.line as usize).checked_sub(1)?)?;
            (!line.trim().is_empty()).then(|| Excerpt::new(&masked(line), word.as_deref(), message))
        };
        self.excerpts = self.found.iter().take(MOST_QUOTED).map(excerpt).collect();
        self
    }

    pub fn into_result(self) -> Result<(), Self> {
        if self.found.is_empty() {
            Ok(())
        } else {
            Err(self)
        }
    }

    /// `place` is what the files are, as in "the suite".
    pub fn describe(&self, place: &str) -> String {
        let mut text = format!("{} in {place}", counted(self.count(), "problem"));
        for (index, (at, message)) in self.found.keys().take(MOST_SHOWN).enumerate() {
            text += if index <= MOST_QUOTED { "\n\n" } else { "\n" };
            text += &match (self.excerpts.get(index), at.line) {
                (Some(Some(excerpt)), _) => excerpt.render(at, message),
                (_, 0) => format!("{} {message}", one_line(&at.file)),
                _ => format!("{}: {message}", one_line(&at.to_string())),
            };
        }
        if self.count() > MOST_SHOWN {
            text += &format!("\nand {} more", self.count() - MOST_SHOWN);
        }
        text
    }
}

impl fmt::Display for Problems {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(&self.describe("the suite"))
    }
}

impl std::error::Error for Problems {}

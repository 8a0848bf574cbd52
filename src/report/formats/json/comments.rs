//! Blanks the lines that a person or a YAML tool may have added to a report.

use std::io::{self, BufRead, Read};

/// Leaves out the text of each line that starts with `#`, `/` or `--`. No line of JSON starts so.
pub struct WithoutComments<R> {
    source: R,
    place: Place,
}

#[derive(Clone, Copy, PartialEq)]
enum Place {
    LineStart,
    /// After a `-` that is held back, since it starts either a number or a comment.
    Dash,
    Text,
    Comment,
}

impl<R> WithoutComments<R> {
    pub fn new(source: R) -> Self {
        Self {
            source,
            place: Place::LineStart,
        }
    }
}

impl<R: BufRead> Read for WithoutComments<R> {
    fn read(&mut self, out: &mut [u8]) -> io::Result<usize> {
        loop {
            let given = self.source.fill_buf()?;
            let given = &given[..given.len().min(out.len())];
            let Some(&first) = given.first() else {
                return Ok(0);
            };
            let line = || memchr::memchr(b'\n', given).unwrap_or(given.len());
            let (kept, used, place): (&[u8], _, _) = match (self.place, first) {
                (Place::Dash, b'-') | (Place::LineStart, b'#' | b'/') => (b"", 1, Place::Comment),
                (Place::Dash, _) => (b"-", 0, Place::Text),
                (Place::LineStart, b'-') => (b"", 1, Place::Dash),
                (Place::LineStart, b' ' | b'\t') | (_, b'\n') => (&given[..1], 1, Place::LineStart),
                (Place::Comment, _) => (b"", line(), Place::Comment),
                (Place::LineStart | Place::Text, _) => (&given[..line()], line(), Place::Text),
            };
            let length = kept.len();
            out[..length].copy_from_slice(kept);
            self.source.consume(used);
            self.place = place;
            if length > 0 {
                return Ok(length);
            }
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn only_comments_go_wherever_the_reads_end() {
        let text = "---\n# a\n[\n  -1,\n\t// b\r\n\"#-/\"\n]\n#c";
        for size in [1, 2, 100] {
            let source = io::BufReader::with_capacity(size, text.as_bytes());
            let kept = io::read_to_string(WithoutComments::new(source)).unwrap();
            assert_eq!(kept, "\n\n[\n  -1,\n\t\n\"#-/\"\n]\n");
        }
    }
}

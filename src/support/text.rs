//! Reads text files as people save them.

use std::fs::{self, File};
use std::io::{self, BufRead, BufReader, Read};
use std::path::Path;

use encoding_rs::{Decoder, DecoderResult, Encoding, UTF_8, UTF_16BE, UTF_16LE};

/// The error does not name the file: callers do.
pub fn read(path: &Path, max_bytes: u64) -> Result<String, String> {
    let (file, length) = open_file(path)?;
    let mut decoded = Decoded::new(BufReader::new(file.take(max_bytes + 1)))?;
    let too_large = || format!("is larger than the limit of {} MiB", max_bytes >> 20);
    if length > max_bytes {
        return Err(too_large());
    }
    let mut text = String::new();
    text.try_reserve_exact(length as usize)
        .map_err(|_| "does not fit in the memory that is left")?;
    (decoded.read_to_string(&mut text)).map_err(|error| error.to_string())?;
    match decoded.source.get_ref().limit() {
        0 => Err(too_large()),
        _ => Ok(text),
    }
}

/// The text as UTF-8, a piece at a time. Its errors too follow the file's name.
pub fn open(path: &Path) -> Result<impl BufRead + use<>, String> {
    Decoded::new(BufReader::with_capacity(64 << 10, open_file(path)?.0))
}

/// With its length.
fn open_file(path: &Path) -> Result<(File, u64), String> {
    let metadata = fs::metadata(path).map_err(unreadable)?;
    if metadata.is_dir() {
        return Err("is a folder; name a file".into());
    }
    // Opening a pipe may wait for ever.
    if !metadata.is_file() {
        return Err("is a pipe, a socket or a device; save it as a file first".into());
    }
    Ok((File::open(path).map_err(unreadable)?, metadata.len()))
}

fn unreadable(error: io::Error) -> String {
    format!("cannot be read: {error}")
}

/// What a file that is compressed or an archive is, by its first bytes.
fn packing(start: &[u8]) -> Option<&'static str> {
    Some(match start {
        [0x1f, 0x8b, ..] => "compressed with gzip",
        [0x28, 0xb5, 0x2f, 0xfd, ..] => "compressed with zstd",
        [0xfd, b'7', b'z', b'X', b'Z', ..] => "compressed with xz",
        [0x04, 0x22, 0x4d, 0x18, ..] => "compressed with lz4",
        [b'B', b'Z', b'h', b'1'..=b'9', b'1', b'A', b'Y', ..] => "compressed with bzip2",
        [b'P', b'K', 3, 4, ..] | [b'P', b'K', 5, 6, ..] => "a zip archive",
        [b'7', b'z', 0xbc, 0xaf, ..] => "a 7z archive",
        [b'R', b'a', b'r', b'!', 0x1a, ..] => "a RAR archive",
        _ if start.get(256..262) == Some(b"\0ustar") => "a tar archive",
        _ => return None,
    })
}

struct Decoded<R> {
    source: R,
    /// None once the source has ended.
    decoder: Option<Decoder>,
    piece: String,
    /// How much of the piece has been handed out.
    used: usize,
    /// The line on which the piece ends.
    line: usize,
    /// The first byte of the last character that was begun, which is what an error in UTF-8 names.
    lead: u8,
}

impl<R: BufRead> Decoded<R> {
    fn new(mut source: R) -> Result<Self, String> {
        let start = source.fill_buf().map_err(unreadable)?;
        if let Some(packing) = packing(start) {
            return Err(format!("is {packing}; unpack it first"));
        }
        let (encoding, mark) = match start {
            [0xff, 0xfe, 0, 0, ..] | [0, 0, 0xfe, 0xff, ..] => {
                return Err("is UTF-32; save it as UTF-8".into());
            }
            [1..0x80, 0, ..] => (UTF_16LE, 0),
            [0, 1..0x80, ..] => (UTF_16BE, 0),
            _ => Encoding::for_bom(start).unwrap_or((UTF_8, 0)),
        };
        source.consume(mark);
        Ok(Self {
            source,
            decoder: Some(encoding.new_decoder_without_bom_handling()),
            piece: String::new(),
            used: 0,
            line: 1,
            lead: 0,
        })
    }

    fn decode_piece(&mut self, mut decoder: Decoder) -> Result<(), String> {
        let bytes = self.source.fill_buf().map_err(unreadable)?;
        let is_last = bytes.is_empty();
        self.piece.clear();
        self.piece.reserve(bytes.len() + 8);
        self.used = 0;
        let (result, read) =
            decoder.decode_to_string_without_replacement(bytes, &mut self.piece, is_last);
        self.line += memchr::memchr_iter(b'\n', self.piece.as_bytes()).count();
        match result {
            DecoderResult::Malformed(..) if decoder.encoding() != UTF_8 => {
                let name = decoder.encoding().name();
                return Err(format!("is not valid {name}; save it as UTF-8"));
            }
            DecoderResult::Malformed(bad, after) => {
                let start = read.checked_sub(usize::from(bad + after));
                let byte = start.and_then(|start| bytes.get(start));
                return Err(format!(
                    "is not UTF-8: line {} has the byte 0x{:02X}, so it is probably in a legacy \
                     code page such as Windows-1252; save it as UTF-8",
                    self.line,
                    byte.unwrap_or(&self.lead)
                ));
            }
            DecoderResult::InputEmpty | DecoderResult::OutputFull => {}
        }
        let lead = bytes[..read].iter().rfind(|byte| **byte >> 6 != 0b10);
        self.lead = *lead.unwrap_or(&self.lead);
        self.source.consume(read);
        self.decoder = (!is_last).then_some(decoder);
        Ok(())
    }
}

impl<R: BufRead> BufRead for Decoded<R> {
    fn fill_buf(&mut self) -> io::Result<&[u8]> {
        while self.used == self.piece.len()
            && let Some(decoder) = self.decoder.take()
        {
            self.decode_piece(decoder).map_err(io::Error::other)?;
        }
        Ok(&self.piece.as_bytes()[self.used..])
    }

    fn consume(&mut self, length: usize) {
        self.used += length;
    }
}

impl<R: BufRead> Read for Decoded<R> {
    fn read(&mut self, out: &mut [u8]) -> io::Result<usize> {
        let length = self.fill_buf()?.read(out)?;
        self.consume(length);
        Ok(length)
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    /// In pieces so small that characters straddle them.
    fn decode(bytes: Vec<u8>) -> Result<String, String> {
        let decoded = Decoded::new(BufReader::with_capacity(7, &bytes[..]))?;
        io::read_to_string(decoded).map_err(|error| error.to_string())
    }

    #[test]
    fn marks_and_utf16_give_the_same_text() {
        let utf16 =
            |text: &str, order: fn(u16) -> [u8; 2]| text.encode_utf16().flat_map(order).collect();
        for bytes in [
            "\u{feff}a: é".into(),
            utf16("\u{feff}a: é", u16::to_le_bytes),
            utf16("\u{feff}a: é", u16::to_be_bytes),
            utf16("a: é", u16::to_le_bytes),
            utf16("a: é", u16::to_be_bytes),
        ] {
            assert_eq!(decode(bytes).unwrap(), "a: é");
        }
    }

    #[test]
    fn a_legacy_code_page_is_refused_by_name() {
        for text in [&b"a: b\nc: caf\xe9"[..], b"a: b\nc\xe9: d", b"a\n\xe9: b"] {
            let error = decode(text.to_vec()).unwrap_err();
            let words = ["line 2 has the byte 0xE9", "Windows-1252"];
            assert!(words.iter().all(|word| error.contains(word)), "{error}");
        }
    }
}

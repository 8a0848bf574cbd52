//! A sequence as one word. A finding has it for its id, so that a baseline alone can replay it.

use std::fmt;

use super::{Age, Aspect, Blob, Extra, Kind, Move, Place, Verb, Write};

/// Such as `put_page1.copy_page2_page1.write_page1.bytes_page2`.
pub fn of(moves: &[Move]) -> String {
    Vec::from_iter(moves.iter().map(words)).join(".")
}

pub fn parse(id: &str) -> Option<Vec<Move>> {
    let moves: Vec<Move> = id.split('.').map(parse_move).collect::<Option<_>>()?;
    (of(&moves) == id).then_some(moves)
}

/// Numbers the blobs of each kind in the order in which they appear, so that a finding has one id whatever the seed.
pub fn renumber(moves: &mut [Move]) {
    if let [first, .., Move::Look(Aspect::Listing, any)] = moves {
        *any = first.target();
    }
    let mut seen: Vec<Blob> = Vec::new();
    for Place { blob, .. } in moves.iter_mut().flat_map(Move::places_mut) {
        if !seen.contains(blob) {
            seen.push(*blob);
        }
        let earlier = seen.iter().take_while(|own| *own != blob);
        blob.number = earlier.filter(|own| own.kind == blob.kind).count() as u8 + 1;
    }
}

fn words(one: &Move) -> String {
    let write = match one {
        Move::Look(aspect, place) => return format!("{}_{place}", aspect.word()),
        Move::Write(write) => write,
    };
    let mut words = vec![write.verb.word().to_owned(), write.target.to_string()];
    words.extend(write.source.map(|source| source.to_string()));
    words.extend((write.choice > 0).then(|| write.choice.to_string()));
    words.extend(write.extras.iter().map(|extra| extra.word().to_owned()));
    words.join("_")
}

fn parse_move(text: &str) -> Option<Move> {
    let mut words = text.split('_').peekable();
    let (first, target) = (words.next()?, parse_place(words.next()?)?);
    let Some(verb) = Verb::named(first) else {
        return Some(Move::Look(Aspect::named(first)?, target));
    };
    let source = match verb.has_source() {
        true => Some(parse_place(words.next()?)?),
        false => None,
    };
    let choice = words.next_if(|word| word.len() == 1);
    let choice = choice.map_or(Some(0), |digit| digit.parse().ok())?;
    let extras = words.map(Extra::named).collect::<Option<_>>()?;
    (choice < verb.choices()).then_some(Move::Write(Write {
        verb,
        target,
        source,
        choice,
        extras,
    }))
}

fn parse_place(word: &str) -> Option<Place> {
    let (kind, rest) = word.split_at(word.find(|c: char| c.is_ascii_digit())?);
    let (number, age) = rest.split_at(1);
    let (kind, number) = (Kind::named(kind)?, number.parse().ok()?);
    Some(Blob { kind, number }.at(Age::named(age)?))
}

impl fmt::Display for Blob {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "{}{}", self.kind.word(), self.number)
    }
}

impl fmt::Display for Place {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "{}{}", self.blob, self.age.word())
    }
}

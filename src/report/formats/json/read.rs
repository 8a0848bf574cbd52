//! Reads a `report.json` of any size into a store, one case at a time.

use std::cell::Cell;
use std::collections::BTreeSet;
use std::fmt;
use std::io::{self, BufReader, Read};
use std::path::{Path, PathBuf};

use serde::Deserialize;
use serde::de::{self, DeserializeSeed, Deserializer, IgnoredAny, MapAccess, SeqAccess, Visitor};

use super::comments::WithoutComments;
use crate::check::Subject;
use crate::report::Report;
use crate::report::causes::Cause;
use crate::report::escape::printable;
use crate::report::model::{CaseResult, FORMAT, Headers, RunInfo};
use crate::report::store::{Brief, Store};
use crate::support::text;

/// For the text from one case's end to the next one's, which is all that is in memory at once.
const MAX_STRETCH: usize = 256 << 20;

#[derive(Debug, thiserror::Error)]
#[error("{} {}", path.display(), printable(problem))]
pub struct LoadError {
    path: PathBuf,
    problem: String,
}

/// A cause as a report stores it, which another release may group or rank in another way.
#[derive(Deserialize)]
pub struct CauseRecord {
    #[serde(default)]
    pub title: String,
    pub cases: BTreeSet<String>,
}

impl From<&Cause<'_>> for CauseRecord {
    fn from(cause: &Cause) -> Self {
        Self {
            title: cause.title.clone(),
            cases: cause.cases.iter().map(|case| case.id.to_string()).collect(),
        }
    }
}

/// A report, with its causes if it stores any that can be read.
type Contents = (Report, Option<Vec<CauseRecord>>);

/// An output folder stands for its report.
pub fn file_at(path: &Path) -> PathBuf {
    match path.is_dir() {
        true => path.join("report.json"),
        false => path.to_owned(),
    }
}

pub fn load(path: &Path, store: &Store) -> Result<Report, LoadError> {
    load_with_causes(path, store).map(|(report, _)| report)
}

pub fn load_with_causes(path: &Path, store: &Store) -> Result<Contents, LoadError> {
    let path = file_at(path);
    read(&path, store).map_err(|problem| LoadError { path, problem })
}

/// Each report with its path as given.
pub fn load_all(paths: &[PathBuf]) -> Result<Vec<(String, Report)>, LoadError> {
    let store = &Store::temporary();
    paths
        .iter()
        .map(|path| Ok((path.display().to_string(), load(path, store)?)))
        .collect()
}

pub fn newer_format(found: u32, known: u32) -> String {
    format!("has format {found}, and this blobspec reads only format {known}; use a newer blobspec")
}

fn read(path: &Path, store: &Store) -> Result<Contents, String> {
    #[derive(Deserialize)]
    struct Header {
        format: u32,
    }
    let stretch = &Cell::new(0);
    let parsed = parse(path, stretch, Whole(Cases { store, stretch }));
    let format = match &parsed {
        Ok((format, _)) => Some(*format),
        // A newer format may fit none of today's fields, so its number is looked for alone.
        Err(_) => parse(path, &Cell::new(0), std::marker::PhantomData::<Header>)
            .ok()
            .map(|header| header.format),
    };
    let (_, (report, causes)) = match format {
        Some(FORMAT) | None => parsed?,
        Some(0) => return Err("is not a blobspec report: there is no format 0".into()),
        Some(newer) => return Err(newer_format(newer, FORMAT)),
    };
    let mut pairs = report.cases.windows(2);
    match pairs.find(|pair| pair[0].key() == pair[1].key()) {
        Some(pair) => Err(format!("has the case {} twice", pair[0].id)),
        None => Ok((report, causes)),
    }
}

fn parse<T>(
    path: &Path,
    stretch: &Cell<usize>,
    seed: impl for<'de> DeserializeSeed<'de, Value = T>,
) -> Result<T, String> {
    let source = WithoutComments::new(text::open(path)?);
    let source = BufReader::with_capacity(64 << 10, Bounded { source, stretch });
    let mut parser = serde_json::Deserializer::from_reader(source);
    let parsed = seed.deserialize(&mut parser);
    parsed
        .and_then(|value| parser.end().map(|()| value))
        .map_err(|error| match error.is_io() {
            true => io::Error::from(error).to_string(),
            false => format!("is not a blobspec report: {error}"),
        })
}

struct Bounded<'a, R> {
    source: R,
    stretch: &'a Cell<usize>,
}

impl<R: Read> Read for Bounded<'_, R> {
    fn read(&mut self, out: &mut [u8]) -> io::Result<usize> {
        let length = self.source.read(out)?;
        self.stretch.set(self.stretch.get() + length);
        if self.stretch.get() > MAX_STRETCH {
            return Err(io::Error::other(format!(
                "has a case or a field that is larger than the limit of {} MiB",
                MAX_STRETCH >> 20
            )));
        }
        Ok(length)
    }
}

/// Gives the format's number, and the report.
struct Whole<'a>(Cases<'a>);

impl<'de> DeserializeSeed<'de> for Whole<'_> {
    type Value = (u32, Contents);

    fn deserialize<D: Deserializer<'de>>(self, deserializer: D) -> Result<Self::Value, D::Error> {
        deserializer.deserialize_map(self)
    }
}

impl<'de> Visitor<'de> for Whole<'_> {
    type Value = (u32, Contents);

    fn expecting(&self, f: &mut fmt::Formatter) -> fmt::Result {
        f.write_str("an object with `format` and `cases`")
    }

    fn visit_map<A: MapAccess<'de>>(self, mut map: A) -> Result<Self::Value, A::Error> {
        let (mut format, mut run, mut cases) = (None, None::<RunInfo>, None);
        let mut causes = None;
        while let Some(key) = map.next_key::<String>()? {
            let is_repeated = match key.as_str() {
                "format" => format.replace(map.next_value()?).is_some(),
                "run" => run.replace(map.next_value()?).is_some(),
                "cases" => cases.replace(map.next_value_seed(self.0)?).is_some(),
                "causes" => {
                    causes = serde_json::from_value(map.next_value()?).ok();
                    false
                }
                _ => map.next_value().map(|IgnoredAny| false)?,
            };
            if is_repeated {
                return Err(de::Error::custom(format!("duplicate field `{key}`")));
            }
        }
        let format = format.ok_or_else(|| de::Error::missing_field("format"))?;
        let cases = cases.ok_or_else(|| de::Error::missing_field("cases"))?;
        Ok((
            format,
            (Report::new(run.unwrap_or_default(), cases), causes),
        ))
    }
}

#[derive(Clone, Copy)]
struct Cases<'a> {
    store: &'a Store,
    stretch: &'a Cell<usize>,
}

impl<'de> DeserializeSeed<'de> for Cases<'_> {
    type Value = Vec<Brief>;

    fn deserialize<D: Deserializer<'de>>(self, deserializer: D) -> Result<Vec<Brief>, D::Error> {
        deserializer.deserialize_seq(self)
    }
}

impl<'de> Visitor<'de> for Cases<'_> {
    type Value = Vec<Brief>;

    fn expecting(&self, f: &mut fmt::Formatter) -> fmt::Result {
        f.write_str("a list of cases")
    }

    fn visit_seq<A: SeqAccess<'de>>(self, mut list: A) -> Result<Vec<Brief>, A::Error> {
        let mut cases = Vec::new();
        while let Some(mut case) = list.next_element()? {
            self.stretch.set(0);
            lower_header_names(&mut case);
            cases.push(self.store.put(case));
        }
        Ok(cases)
    }
}

fn lower_header_names(case: &mut CaseResult) {
    for exchange in &mut case.exchanges {
        lower_names(&mut exchange.request.headers);
        if let Some(response) = &mut exchange.response {
            lower_names(&mut response.headers);
        }
    }
    for mismatch in case.mismatches.iter_mut().chain(&mut case.later_mismatches) {
        if let Subject::Header(name) = &mut mismatch.difference.subject {
            name.make_ascii_lowercase();
        }
    }
}

fn lower_names(headers: &mut Headers) {
    if headers
        .keys()
        .any(|name| name.bytes().any(|byte| byte.is_ascii_uppercase()))
    {
        let given = std::mem::take(headers).into_iter();
        headers.extend(given.map(|(name, value)| (name.to_ascii_lowercase(), value)));
    }
}

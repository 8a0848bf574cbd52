//! A request, parsed as far as every operation needs it.

use std::str::FromStr;

use bytes::Bytes;
use http::request::Parts;
use http::{HeaderMap, Uri, header};
use uuid::Uuid;

use super::{Code, Error, Result, Stage, has_header};
use crate::builtin::Options;
use crate::builtin::store::{Meter, Stamp};
use crate::protocol::account::EMULATOR_ACCOUNT;
use crate::protocol::encoding::{Query, decode};
use crate::protocol::operation::{Level, Operation, split_path};
use crate::protocol::range::ByteRange;
use crate::protocol::spelling::Spellings;
use crate::protocol::time::Timestamp;
use crate::protocol::version::ApiVersion;

const SECONDARY: &str = "devstoreaccount1-secondary";
const ACCOUNTS: [&str; 2] = [EMULATOR_ACCOUNT, SECONDARY];

/// What a URL names. Names are decoded, and empty where the path has none.
#[derive(Clone, Debug)]
pub struct Address {
    /// Whether it names the read-only copy of the account.
    pub is_secondary: bool,
    pub level: Level,
    pub container: String,
    pub blob: String,
    pub query: Query,
}

/// Which of the blobs of one name is meant.
#[derive(Clone, Debug, PartialEq)]
pub enum Generation {
    Current,
    Snapshot(String),
    Version(String),
}

impl Address {
    pub fn parse(options: &Options, host: &str, uri: &Uri) -> Result<Self> {
        let (account, path) = match (account_in_host(host), split_path(uri.path())) {
            (Some(account), _) => (account, uri.path()),
            (None, (account, _)) if ACCOUNTS.contains(&account) => {
                (account, &uri.path()[account.len() + 1..])
            }
            (None, _) => {
                let hint = format!("The only account here is {EMULATOR_ACCOUNT}.");
                return Err(Code::InvalidUri.because(hint).detail("UriPath", uri.path()));
            }
        };
        let (container, blob) = split_path(path);
        let blob = decode(blob).replace('\\', "/");
        let segments = blob.split('/').filter(|segment| *segment != ".");
        let mut blob = Vec::from_iter(segments.map(without_final_dots)).join("/");
        if options.kind.is_hierarchical() {
            let segments: Vec<_> = blob.split('/').filter(|part| !part.is_empty()).collect();
            blob = segments.join("/");
        }
        Ok(Self {
            is_secondary: account == SECONDARY,
            level: Level::of(path),
            container: decode(container).into_owned(),
            blob,
            query: Query::parse(uri.query().unwrap_or_default()),
        })
    }

    pub fn generation(&self) -> Result<Generation> {
        match (self.time_id("snapshot")?, self.time_id("versionid")?) {
            (None, None) => Ok(Generation::Current),
            (Some(id), None) => Ok(Generation::Snapshot(id)),
            (None, Some(id)) => Ok(Generation::Version(id)),
            (Some(_), Some(_)) => Err(Code::MutuallyExclusiveQueryParameters.into()),
        }
    }

    /// A snapshot or version id, in the form in which the service gives them out.
    pub fn time_id(&self, name: &str) -> Result<Option<String>> {
        self.parameter(name, |text| Some(Timestamp::parse_iso(text)?.iso_ticks()))
    }

    pub fn parameter<'a, T>(
        &'a self,
        name: &str,
        parse: impl FnOnce(&'a str) -> Option<T>,
    ) -> Result<Option<T>> {
        let parsed = |text| parse(text).ok_or_else(|| self.invalid_parameter(name));
        self.query.get(name).map(parsed).transpose()
    }

    pub fn required_parameter<'a, T>(
        &'a self,
        name: &str,
        parse: impl FnOnce(&'a str) -> Option<T>,
    ) -> Result<T> {
        self.parameter(name, parse)?
            .ok_or_else(|| Code::MissingRequiredQueryParameter.in_parameter(name))
    }

    pub fn invalid_parameter(&self, name: &str) -> Error {
        self.bad_value(name).detail("Reason", "")
    }

    /// Azure reads this parameter along with the path, and refuses it more curtly than others.
    pub fn check_snapshot_id(&self) -> Result<()> {
        let id = self.time_id("snapshot").map(drop);
        id.map_err(|_| self.bad_value("snapshot").at(Stage::Parsing))
    }

    fn bad_value(&self, name: &str) -> Error {
        let value = self.query.get(name).unwrap_or_default();
        Code::InvalidQueryParameterValue
            .in_parameter(name)
            .detail("QueryParameterValue", value)
    }

    /// The size of one page of a listing.
    pub fn max_results(&self, most: usize) -> Result<usize> {
        match self.parameter("maxresults", |text| text.parse::<i32>().ok())? {
            None => Ok(most),
            Some(..=0) => Err(Code::OutOfRangeQueryParameterValue.in_parameter("maxresults")),
            Some(wanted) => Ok(most.min(wanted as usize)),
        }
    }
}

/// Azure drops the dots that end a segment of a name.
fn without_final_dots(segment: &str) -> &str {
    match segment.trim_end_matches('.') {
        "" => segment,
        kept => kept,
    }
}

fn account_in_host(host: &str) -> Option<&'static str> {
    let (label, _) = host.split_once('.')?;
    ACCOUNTS
        .into_iter()
        .find(|account| label.eq_ignore_ascii_case(account))
}

/// The service's side of a request.
#[derive(Clone, Copy)]
pub struct Context<'a> {
    pub options: &'a Options,
    pub meter: &'a Meter,
    /// No two requests have the same.
    pub now: Stamp,
    /// The time without the clock's advances, which credentials are judged against.
    pub wall_time: Timestamp,
}

#[derive(Clone)]
pub struct Call<'a> {
    pub context: Context<'a>,
    pub operation: Operation,
    pub version: ApiVersion,
    pub host: &'a str,
    pub address: Address,
    pub headers: &'a HeaderMap,
    pub spellings: Option<&'a Spellings>,
    pub body: Bytes,
}

impl<'a> Call<'a> {
    pub fn parse(
        context: Context<'a>,
        version: ApiVersion,
        head: &'a Parts,
        body: Bytes,
    ) -> Result<Self> {
        let headers = &head.headers;
        let is_text = |value: &[u8]| str::from_utf8(value).is_ok();
        if let Some((name, _)) = headers.iter().find(|(_, v)| !is_text(v.as_bytes())) {
            return Err(Code::InvalidHeaderValue.in_header(name.as_str()));
        }
        let host = headers.get(header::HOST).and_then(|v| v.to_str().ok());
        let host = host.or(head.uri.authority().map(|a| a.as_str()));
        let host = host.unwrap_or_default();
        let address = Address::parse(context.options, host, &head.uri)?;
        let is_set = |name: &str| match (name, headers.get(name)) {
            ("x-ms-requires-sync", Some(value)) => !value.as_bytes().eq_ignore_ascii_case(b"false"),
            (_, value) => value.is_some(),
        };
        let operation = Operation::of(head.method.as_str(), address.level, &address.query, is_set);
        let names_nothing = match (address.level, address.query.get("restype")) {
            (Level::Container, None) => head.uri.path().ends_with('/'),
            (level, restype) => level == Level::Blob && restype == Some("container"),
        };
        let operation = operation.ok_or_else(|| match names_nothing {
            true => Error::from(Code::InvalidUri).detail("UriPath", head.uri.path()),
            false if address.level == Level::Account && address.query.get("comp").is_none() => {
                address.invalid_parameter("comp").at(Stage::Identifying)
            }
            false => Code::NotImplemented.because("The built-in endpoint lacks this operation."),
        })?;
        Ok(Self {
            context,
            operation,
            version,
            host,
            address,
            headers,
            spellings: head.extensions.get(),
            body,
        })
    }

    pub fn now(&self) -> Stamp {
        self.context.now
    }

    /// Whether the request's API version is that one or a later one.
    pub fn since(&self, year: u16, month: u8, day: u8) -> bool {
        self.version >= ApiVersion::new(year, month, day)
    }

    /// The account's URL as the client knows it, with a final slash.
    pub fn endpoint(&self) -> String {
        let secure = if self.context.options.https { "s" } else { "" };
        match account_in_host(self.host).is_some() {
            true => format!("http{secure}://{}/", self.host),
            false => format!("http{secure}://{}/{EMULATOR_ACCOUNT}/", self.host),
        }
    }

    /// An empty header counts as absent, and so does one that the request's version lacks.
    pub fn header(&self, name: &str) -> Option<&'a str> {
        let text = str::from_utf8(self.headers.get(name)?.as_bytes()).ok()?;
        (!text.is_empty() && has_header(self.version, name)).then_some(text)
    }

    pub fn parsed<T>(
        &self,
        name: &str,
        parse: impl FnOnce(&'a str) -> Option<T>,
    ) -> Result<Option<T>> {
        let parsed = |text| parse(text).ok_or_else(|| self.invalid(name));
        self.header(name).map(parsed).transpose()
    }

    pub fn required<T>(&self, name: &str, parse: impl FnOnce(&'a str) -> Option<T>) -> Result<T> {
        self.parsed(name, parse)?
            .ok_or_else(|| Code::MissingRequiredHeader.in_header(name))
    }

    pub fn invalid(&self, name: &str) -> Error {
        Code::InvalidHeaderValue
            .in_header(name)
            .detail("HeaderValue", self.header(name).unwrap_or_default())
    }

    pub fn forbid(&self, name: &str) -> Result<()> {
        match self.header(name) {
            Some(_) => Err(Code::UnsupportedHeader.in_header(name)),
            None => Ok(()),
        }
    }

    /// One of `choices`, in any letter case.
    pub fn choice(&self, name: &str, choices: &[&'static str]) -> Result<Option<&'static str>> {
        let find = |text: &str| choices.iter().find(|c| c.eq_ignore_ascii_case(text));
        Ok(self.parsed(name, find)?.copied())
    }

    pub fn required_choice(&self, name: &str, choices: &[&'static str]) -> Result<&'static str> {
        self.choice(name, choices)?
            .ok_or_else(|| Code::MissingRequiredHeader.in_header(name))
    }

    pub fn flag(&self, name: &str) -> Result<Option<bool>> {
        Ok(self.choice(name, &["true", "false"])?.map(|c| c == "true"))
    }

    /// From 0 to 2^63 - 1.
    pub fn number(&self, name: &str) -> Result<Option<u64>> {
        self.parsed(name, |text| i64::from_str(text).ok()?.try_into().ok())
    }

    pub fn guid(&self, name: &str) -> Result<Option<Uuid>> {
        self.parsed(name, |text| {
            let bare = text.strip_prefix('(').and_then(|t| t.strip_suffix(')'));
            let digits = bare.unwrap_or(text).replace("0x", "");
            // The last of .NET's formats is {0x…,0x…,0x…,{0x…,…}}.
            let listed = || Uuid::try_parse(&digits.replace(['{', '}', ','], "")).ok();
            match text.starts_with("{0x") {
                true => listed(),
                false => Uuid::try_parse(bare.unwrap_or(text)).ok(),
            }
        })
    }

    /// `x-ms-range` wins over `Range`.
    pub fn range_header(&self) -> &'static str {
        match self.header("range").is_some() && self.header("x-ms-range").is_none() {
            true => "range",
            false => "x-ms-range",
        }
    }

    /// The range of a read. One that cannot be read is ignored, as in HTTP.
    pub fn range(&self) -> Option<ByteRange> {
        ByteRange::parse_header(self.header(self.range_header())?)
    }

    pub fn require_empty_body(&self) -> Result<()> {
        match self.body.is_empty() {
            true => Ok(()),
            false => Err(self.invalid("Content-Length")),
        }
    }
}

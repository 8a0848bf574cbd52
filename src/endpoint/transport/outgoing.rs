//! A request with all its values filled in.

use std::borrow::Cow;

use http::{HeaderMap, HeaderName, HeaderValue, Method};
use percent_encoding::{AsciiSet, CONTROLS, utf8_percent_encode};

use crate::endpoint::auth::credentials::Grant;
use crate::protocol::batch;
use crate::protocol::encoding::{Query, encode_component};
use crate::protocol::operation::{Level, Operation};
use crate::protocol::spelling::Spellings;
use crate::protocol::time::Timestamp;
use crate::protocol::version::ApiVersion;
use crate::suite::template::payload::Payload;

/// What cannot stand in a URL. A `%` can, since cases write their own escapes.
const UNSAFE: &AsciiSet = &CONTROLS
    .add(b' ')
    .add(b'"')
    .add(b'#')
    .add(b'<')
    .add(b'>')
    .add(b'`')
    .add(b'{')
    .add(b'}');

/// The same in every run, so that reports compare.
pub const BATCH_BOUNDARY: &str = "batch_6b1f0c52-3d7e-4a98-b5c4-90e2d8a7f613";

#[derive(Clone, Debug)]
pub struct Outgoing {
    pub method: Method,
    /// Encoded, and relative to the account.
    pub path: String,
    pub query: String,
    pub headers: HeaderMap,
    pub body: Payload,
    /// They follow the body, and are signed and framed as the request is sent.
    pub batch: Option<Vec<Outgoing>>,
    /// Set where the path and these header names must go out as they are written.
    pub verbatim: Option<Spellings>,
    /// The run's own credential, unless set.
    pub grant: Option<Grant>,
    /// How reports name `grant`.
    pub grant_label: Option<String>,
    /// The version whose signing rules apply.
    pub version: ApiVersion,
    /// The length of the longest body that the answer may rightly have.
    pub expected_length: u64,
    /// Whether more than the start of the answer's body is worth keeping.
    pub reads_body: bool,
}

impl Outgoing {
    /// A request with the headers that every request has.
    pub fn new(method: Method, path: &str, query: &str, version: ApiVersion) -> Self {
        let has_length = matches!(method, Method::PUT | Method::POST | Method::PATCH);
        let request = Self {
            method,
            path: utf8_percent_encode(path, UNSAFE).to_string(),
            query: utf8_percent_encode(query, UNSAFE).to_string(),
            headers: HeaderMap::with_capacity(8),
            body: Payload::default(),
            batch: None,
            verbatim: None,
            grant: None,
            grant_label: None,
            version,
            expected_length: 0,
            reads_body: false,
        };
        let request = request
            .with("x-ms-version", version)
            .with("x-ms-date", Timestamp::now().http());
        if has_length {
            request.with("content-length", 0)
        } else {
            request
        }
    }

    /// For values that we make ourselves. One that cannot be sent is left out.
    pub fn with(mut self, name: &'static str, value: impl ToString) -> Self {
        if let Ok(value) = HeaderValue::try_from(value.to_string()) {
            self.headers.insert(HeaderName::from_static(name), value);
        }
        self
    }

    pub fn with_headers(mut self, headers: &HeaderMap) -> Self {
        self.headers.extend(headers.clone());
        self
    }

    pub fn with_parameter(mut self, name: &str, value: &str) -> Self {
        let separator = if self.query.is_empty() { "" } else { "&" };
        self.query
            .extend([separator, name, "=", &encode_component(value)]);
        self
    }

    pub fn with_body(mut self, body: Payload) -> Self {
        if body.is_empty() {
            return self;
        }
        let length = body.len();
        self.body = body;
        self.with("content-length", length)
    }

    /// With its batch in its body. `dress` gives each part's target and headers.
    pub fn framed(&self, dress: impl Fn(&Self) -> (String, HeaderMap)) -> Cow<'_, Self> {
        let Some(parts) = &self.batch else {
            return Cow::Borrowed(self);
        };
        let boundary = batch::boundary(&self.headers).unwrap_or(BATCH_BOUNDARY);
        let mut framed = Self {
            batch: None,
            ..self.clone()
        };
        for (id, part) in parts.iter().enumerate() {
            let (target, headers) = dress(part);
            let line = format!("{} {target}", part.method);
            let text = batch::request_part(boundary, id, &line, &headers);
            framed.body.append(text.into());
        }
        framed.body.append(batch::end(boundary).into());
        if let Some(length) = framed.headers.get_mut("content-length") {
            *length = framed.body.len().into();
        }
        Cow::Owned(framed)
    }

    pub fn reading_body(self) -> Self {
        Self {
            reads_body: true,
            ..self
        }
    }

    pub fn path_and_query(&self) -> String {
        if self.query.is_empty() {
            self.path.clone()
        } else {
            format!("{}?{}", self.path, self.query)
        }
    }

    pub fn operation(&self) -> Option<Operation> {
        let has_header = |name: &str| self.headers.contains_key(name);
        Operation::of(
            self.method.as_str(),
            Level::of(&self.path),
            &Query::parse(&self.query),
            has_header,
        )
    }
}

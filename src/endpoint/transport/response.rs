//! An endpoint's answer.

use std::borrow::Cow;

use http::HeaderMap;
use http::header::AsHeaderName;

use crate::protocol::batch::{self, Part};
use crate::protocol::checksum::crc64;
use crate::protocol::error_body::{ErrorBody, says_not_implemented};
use crate::protocol::spelling::Spellings;

#[derive(Clone, Debug, Default)]
pub struct Response {
    pub status: u16,
    pub headers: HeaderMap,
    /// Known only for a verbatim request.
    pub spellings: Option<Spellings>,
    pub body: Body,
    /// An answer with no body has no place for a code before the version that added the header.
    pub cannot_carry_code: bool,
    /// Set for a listing that was joined from several answers.
    pub pages: Option<u32>,
}

#[derive(Clone, Debug, Default)]
pub struct Body {
    /// All of a small body, and the start of a large one.
    pub start: Vec<u8>,
    pub length: u64,
    pub crc64: String,
}

impl From<Vec<u8>> for Body {
    fn from(bytes: Vec<u8>) -> Self {
        Self {
            length: bytes.len() as u64,
            crc64: crc64([&bytes]),
            start: bytes,
        }
    }
}

impl Body {
    pub fn is_whole(&self) -> bool {
        self.start.len() as u64 == self.length
    }
}

impl Response {
    /// A header that comes several times is joined with commas.
    pub fn header(&self, name: impl AsHeaderName) -> Option<Cow<'_, str>> {
        header_text(&self.headers, name)
    }

    /// The answers within that to a batch.
    pub fn parts(&self) -> Result<Vec<Part<Self>>, String> {
        let boundary = batch::boundary(&self.headers)
            .ok_or("its Content-Type is not multipart/mixed with a boundary")?;
        if !self.body.is_whole() {
            return Err("it is longer than the limit".into());
        }
        let parts = batch::responses(boundary, &self.body.start)?.into_iter();
        let parts = parts.map(|Part { id, message }| {
            let (head, body) = message.into_parts();
            let message = Self {
                status: head.status.as_u16(),
                headers: head.headers,
                body: body.into(),
                ..Self::default()
            };
            Part { id, message }
        });
        Ok(parts.collect())
    }

    /// The answer of a batch's part that the server had no time for. The other parts may have been carried out.
    pub fn overloaded_part(&self) -> Option<String> {
        let mut parts = self.parts().ok()?.into_iter().map(|part| part.message);
        let part = parts.find(|part| part.status == 503 || part.has_timed_out())?;
        Some(format!("{} for a part", part.answer()))
    }

    pub fn is_success(&self) -> bool {
        self.status / 100 == 2
    }

    pub fn error_body(&self) -> Option<ErrorBody> {
        (self.status >= 300)
            .then(|| ErrorBody::parse(&self.body.start))
            .flatten()
    }

    pub fn error_code(&self) -> Option<String> {
        self.header("x-ms-error-code")
            .map(Cow::into_owned)
            .or_else(|| Some(self.error_body()?.code))
    }

    /// Such as `412 ConditionNotMet`.
    pub fn answer(&self) -> String {
        match self.error_code() {
            Some(code) => format!("{} {code}", self.status),
            None => self.status.to_string(),
        }
    }

    pub fn refuses_credential(&self) -> bool {
        matches!(self.status, 401 | 403)
    }

    /// The server, or something before it, could not serve the request.
    pub fn is_trouble(&self) -> bool {
        self.status >= 500 || self.status == 429
    }

    /// Set where the server or a copy's source is overloaded.
    pub fn busy_answer(&self) -> Option<String> {
        match self.status {
            429 | 503 => Some(self.answer()),
            _ => (self.passing_source_fault()).map(|code| format!("{code} at the copy source")),
        }
    }

    fn passing_source_fault(&self) -> Option<Cow<'_, str>> {
        let codes = ["ServerBusy", "InternalError", "OperationTimedOut"];
        self.header("x-ms-copy-source-error-code")
            .filter(|code| self.status >= 400 && codes.contains(&&**code))
    }

    /// Whether a busy answer says that a write was not carried out. A gateway's own 503 does not.
    pub fn says_not_carried_out(&self) -> bool {
        self.error_code().as_deref() == Some("ServerBusy") || self.passing_source_fault().is_some()
    }

    /// Somebody gave up waiting for the request, which may take effect yet.
    pub fn may_be_unfinished(&self) -> bool {
        self.has_timed_out() || (matches!(self.status, 408 | 502..) && !self.says_not_carried_out())
    }

    /// Azure's own time-out, after which the request may have been carried out.
    pub fn has_timed_out(&self) -> bool {
        self.status == 500 && self.error_code().as_deref() == Some("OperationTimedOut")
    }

    pub fn says_not_implemented(&self) -> bool {
        says_not_implemented(self.status, || self.error_code())
    }
}

pub fn header_text(headers: &HeaderMap, name: impl AsHeaderName) -> Option<Cow<'_, str>> {
    let values = headers
        .get_all(name)
        .into_iter()
        .map(|value| match value.to_str() {
            Ok(text) => text.into(),
            Err(_) => String::from_utf8_lossy(value.as_bytes()),
        });
    values.reduce(|all, value| format!("{all}, {value}").into())
}

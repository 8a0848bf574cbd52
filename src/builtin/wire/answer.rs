//! A response in the making.

use std::borrow::Cow;

use bytes::Bytes;
use http::{HeaderMap, HeaderName, HeaderValue, Response, StatusCode, header};

use super::{Xml, has_header};
use crate::builtin::store::Stamp;
use crate::protocol::spelling::Spellings;
use crate::protocol::version::ApiVersion;

const MAX_CLIENT_REQUEST_ID_BYTES: usize = 1024;
const QUOTES_ETAGS: ApiVersion = ApiVersion::new(2011, 8, 18);

#[must_use]
pub struct Answer {
    status: u16,
    headers: Vec<(Cow<'static, str>, String)>,
    body: Bytes,
}

impl Answer {
    pub fn new(status: u16) -> Self {
        Self {
            status,
            headers: Vec::with_capacity(24),
            body: Bytes::new(),
        }
    }

    /// A later header replaces an earlier one of the same name.
    pub fn header(mut self, name: impl Into<Cow<'static, str>>, value: impl ToString) -> Self {
        self.headers.push((name.into(), value.to_string()));
        self
    }

    pub fn optional(self, name: &'static str, value: Option<impl ToString>) -> Self {
        self.headers(value.map(|value| (name, value)))
    }

    pub fn headers<N: Into<Cow<'static, str>>, V: ToString>(
        self,
        headers: impl IntoIterator<Item = (N, V)>,
    ) -> Self {
        let add = |answer: Self, (name, value)| answer.header(name, value);
        headers.into_iter().fold(self, add)
    }

    pub fn modified(self, stamp: Stamp) -> Self {
        self.header("etag", stamp.etag())
            .header("last-modified", stamp.time.http())
    }

    /// Names the server, and the request that had those headers.
    pub fn identified(self, request_id: String, request: &HeaderMap) -> Self {
        let client_id = (request.get("x-ms-client-request-id"))
            .and_then(|id| id.to_str().ok())
            .filter(|id| id.len() <= MAX_CLIENT_REQUEST_ID_BYTES);
        self.header("server", "blobspec")
            .header("x-ms-request-id", request_id)
            .optional("x-ms-client-request-id", client_id)
    }

    pub fn body(self, body: Bytes) -> Self {
        Self { body, ..self }
    }

    pub fn bytes(&self) -> &[u8] {
        &self.body
    }

    pub fn xml(self, xml: Xml) -> Self {
        self.header("content-type", "application/xml")
            .body(xml.finish().into())
    }

    pub fn into_response(self, version: ApiVersion, is_head: bool) -> Response<Bytes> {
        let mut response = Response::new(self.body);
        *response.status_mut() = StatusCode::from_u16(self.status).unwrap_or_default();
        if !matches!(self.status, 204 | 304) {
            let length = response.body().len().into();
            response
                .headers_mut()
                .insert(header::CONTENT_LENGTH, length);
        }
        let names = self.headers.iter().map(|(name, _)| &**name);
        let spellings: Spellings = names
            .filter(|name| name.contains(char::is_uppercase))
            .collect();
        if !spellings.is_empty() {
            response.extensions_mut().insert(spellings);
        }
        for (name, mut value) in self.headers {
            if name == "etag" && version >= QUOTES_ETAGS {
                value = format!("\"{value}\"");
            }
            if has_header(version, &name)
                && let Ok(name) = HeaderName::from_bytes(name.as_bytes())
                && let Ok(value) = HeaderValue::try_from(value)
            {
                response.headers_mut().insert(name, value);
            }
        }
        if is_head {
            response.body_mut().clear();
            // Azure describes no body here, and its C++ SDK parses whatever is said to be XML.
            if self.status >= 400 {
                response.headers_mut().remove(header::CONTENT_TYPE);
                response.headers_mut().remove(header::CONTENT_LENGTH);
            }
        }
        response
    }
}

//! Sends one request exactly as written, and reads the answer within bounds.

mod error;
pub mod outgoing;
pub mod response;
pub mod throttle;
mod tls;
mod verbatim;

use std::convert::Infallible;
use std::net::{Ipv4Addr, SocketAddr};
use std::time::Duration;

use futures_util::{StreamExt, stream};
use http::{HeaderMap, Method, Uri};
use hyper_util::client::proxy::matcher::Matcher;
use reqwest::{Client, Url};
use rustls::ClientConfig;

pub use self::error::{Obstacle, TransportError};
use self::outgoing::Outgoing;
use self::response::{Body, Response};
use super::config::address::Endpoint;
use crate::protocol::checksum::Crc64;
use crate::protocol::version::ApiVersion;
use crate::suite::template::payload::Payload;

/// How much is kept of a body that a check reads, and of any other.
const MAX_KEPT: usize = 8 << 20;
const MAX_KEPT_UNREAD: usize = 128 << 10;
/// A response may be this long even where the case expects less.
const MAX_UNEXPECTED_BODY: u64 = 256 << 20;
const ERROR_CODE_HEADER: ApiVersion = ApiVersion::new(2017, 7, 29);
const MAX_HEADERS: usize = 2000;
/// hyper prepares room for this many in every answer, so only a second try pays for the most.
const USUAL_MAX_HEADERS: usize = 256;
const LARGEST_UNSTREAMED: u64 = 64 << 10;
/// Shorter than the 5 s after which Node's servers close an idle connection.
const IDLE: Duration = Duration::from_secs(3);
/// How long an upload on a fresh connection waits for a refusal of its headers.
const HOLD_BACK: Duration = Duration::from_millis(500);

#[derive(Debug)]
pub struct Transport {
    pooled: Client,
    unpooled: Client,
    tls: ClientConfig,
    /// The one that reqwest takes from the environment, without its credential.
    pub proxy: Option<Uri>,
    timeout: Duration,
}

/// The parts of a request that its credential goes into.
pub struct Signed {
    pub url: Url,
    /// The path and query of the request line, which for a verbatim request are not the URL's.
    pub target: String,
    pub headers: HeaderMap,
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Connection {
    Pooled,
    /// For a second try. A new connection cannot have been closed as idle or spoilt by another
    /// answer, and a slow start lets a server refuse an upload and close before a write fails.
    Fresh,
}

impl Transport {
    pub fn new(
        endpoint: &Endpoint,
        ca_pem: Option<&str>,
        timeout: Duration,
    ) -> Result<Self, String> {
        let proxy = (endpoint.url.parse().ok().filter(|_| !endpoint.is_loopback))
            .and_then(|uri| Some(Matcher::from_system().intercept(&uri)?.uri().clone()));
        let proxy_scheme = proxy.as_ref().and_then(Uri::scheme_str);
        let tls = match ca_pem {
            Some(pem) => tls::client_config(pem),
            None if endpoint.is_https || proxy_scheme == Some("https") => tls::system_config(),
            // Loading the system's certificates would take longer than a small run.
            None => tls::unused_config(),
        }?;
        let client = |max_headers, max_idle| {
            let mut builder = Client::builder()
                .redirect(reqwest::redirect::Policy::none())
                .retry(reqwest::retry::never())
                // Another crate of the user's may have switched these on.
                .no_gzip()
                .no_brotli()
                .no_zstd()
                .no_deflate()
                .http1_only()
                .http1_max_headers(max_headers)
                .pool_max_idle_per_host(max_idle)
                .pool_idle_timeout(IDLE)
                .tls_backend_preconfigured(tls.clone());
            if proxy.is_none() {
                builder = builder.no_proxy();
            }
            // Not every system resolves such a name.
            if endpoint.host.ends_with(".localhost") {
                let loopback = SocketAddr::from((Ipv4Addr::LOCALHOST, 0));
                builder = builder.resolve(&endpoint.host, loopback);
            }
            (builder.build()).map_err(|error| format!("cannot set up the HTTP client: {error}"))
        };
        Ok(Self {
            pooled: client(USUAL_MAX_HEADERS, usize::MAX)?,
            unpooled: client(MAX_HEADERS, 0)?,
            tls,
            proxy,
            timeout,
        })
    }

    pub async fn send(
        &self,
        outgoing: &Outgoing,
        Signed {
            url,
            target,
            headers,
        }: Signed,
        connection: Connection,
    ) -> Result<Response, TransportError> {
        let mut request = reqwest::Request::new(outgoing.method.clone(), url);
        let has_length = headers.contains_key("content-length");
        *request.body_mut() = upload(&outgoing.body, has_length, connection);
        *request.headers_mut() = headers;
        let exchange = async {
            if let Some(spellings) = &outgoing.verbatim {
                let sent = verbatim::send(request, &target, &outgoing.body, spellings, &self.tls);
                let (answer, spellings) = Box::pin(sent).await?;
                return Ok(Response {
                    spellings: Some(spellings),
                    ..read(answer, outgoing).await?
                });
            }
            let client = match connection {
                Connection::Pooled => &self.pooled,
                Connection::Fresh => &self.unpooled,
            };
            let answer = client.execute(request).await?;
            if answer.status() == 407 && self.proxy.is_some() {
                let cause = "proxy authorization required".into();
                return Err(TransportError::Connect(cause, Obstacle::Other));
            }
            read(answer, outgoing).await
        };
        let timeout = self.time_allowed(outgoing);
        tokio::time::timeout(timeout, exchange)
            .await
            .unwrap_or(Err(TransportError::Timeout(timeout)))
    }

    fn time_allowed(&self, outgoing: &Outgoing) -> Duration {
        // Azure allows Put Block List twice the time of any other operation.
        let commits = outgoing.method == Method::PUT && outgoing.query.contains("comp=blocklist");
        // A large transfer gets a second more for each MiB.
        let length = outgoing.body.len().max(outgoing.expected_length);
        self.timeout * (1 + u32::from(commits)) + Duration::from_secs(length >> 20)
    }
}

async fn read(
    mut answer: reqwest::Response,
    outgoing: &Outgoing,
) -> Result<Response, TransportError> {
    let limit = outgoing.expected_length.max(MAX_UNEXPECTED_BODY);
    let kept = match outgoing.reads_body {
        true => MAX_KEPT,
        false => MAX_KEPT_UNREAD,
    };
    let (mut body, mut digest) = (Body::default(), Crc64::default());
    while let Some(chunk) = answer.chunk().await? {
        body.length += chunk.len() as u64;
        if body.length > limit {
            return Err(TransportError::TooLong(limit));
        }
        digest.update(&chunk);
        let room = kept - body.start.len();
        body.start
            .extend_from_slice(&chunk[..chunk.len().min(room)]);
    }
    body.crc64 = digest.finish();
    let status = answer.status().as_u16();
    let is_bodiless = outgoing.method == Method::HEAD || status == 304;
    Ok(Response {
        status,
        cannot_carry_code: is_bodiless && outgoing.version < ERROR_CODE_HEADER,
        headers: std::mem::take(answer.headers_mut()),
        spellings: None,
        body,
        pages: None,
    })
}

fn upload(payload: &Payload, has_length: bool, connection: Connection) -> Option<reqwest::Body> {
    let chunks = || stream::iter(payload.chunks().map(Ok::<_, Infallible>));
    let paced = async |(index, chunk)| {
        match index {
            0 => tokio::time::sleep(HOLD_BACK).await,
            // Lets the connection notice an answer between two writes.
            _ => tokio::task::yield_now().await,
        }
        chunk
    };
    Some(match payload.len() {
        0 => return None,
        1..=LARGEST_UNSTREAMED if has_length => payload.to_vec().into(),
        _ if connection == Connection::Fresh => {
            reqwest::Body::wrap_stream(chunks().enumerate().then(paced))
        }
        _ => reqwest::Body::wrap_stream(chunks()),
    })
}

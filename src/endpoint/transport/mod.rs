//! Sends one request exactly as written, and reads the answer within bounds.

mod pool;
mod route;
mod tls;

use std::convert::Infallible;
use std::error::Error;
use std::time::Duration;

use bytes::Bytes;
use futures_util::{StreamExt, stream};
use http::header::ACCEPT;
use http::{HeaderMap, HeaderValue, Method};
use http_body_util::combinators::UnsyncBoxBody;
use http_body_util::{BodyExt, Full, StreamBody};
use hyper::body::{Body as _, Frame, Incoming};
use hyper::client::conn::http1;
use hyper_util::rt::TokioIo;

use self::pool::Pool;
use self::route::{Route, Stream};
use super::address::Endpoint;
use super::outgoing::Outgoing;
use super::response::{Body, Response};
use crate::protocol::checksum::Crc64;
use crate::protocol::respelling::Respelling;
use crate::protocol::spelling::Spellings;
use crate::protocol::version::ApiVersion;
use crate::suite::template::payload::Payload;

/// How much is kept of a body that a check reads, and of any other.
const MAX_KEPT: usize = 8 << 20;
const MAX_KEPT_UNREAD: usize = 128 << 10;
/// A response may be this long even where the case expects less.
const MAX_UNEXPECTED_BODY: u64 = 256 << 20;
const ERROR_CODE_HEADER: ApiVersion = ApiVersion::new(2017, 7, 29);
const MOST_ROOM: Room = Room {
    headers: 2000,
    bytes: 400 << 10,
};
/// hyper prepares the headers' room for every answer, and a connection keeps its buffer. So only a second try pays for the most.
const USUAL_ROOM: Room = Room {
    headers: 256,
    bytes: 64 << 10,
};
const LARGEST_UNSTREAMED: u64 = 64 << 10;
/// How long an upload on a fresh connection waits for a refusal of its headers.
const HOLD_BACK: Duration = Duration::from_millis(500);

type Upload = UnsyncBoxBody<Bytes, Infallible>;
type Request = http::Request<Upload>;
/// With only its head read.
type Answer = http::Response<Incoming>;
type Sender = http1::SendRequest<Upload>;

/// For an answer's head.
struct Room {
    headers: usize,
    bytes: usize,
}

#[derive(Debug)]
pub struct Transport {
    route: Route,
    pool: Pool,
    timeout: Duration,
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Connection {
    Pooled,
    /// For a second try. A new connection cannot have been closed as idle or spoilt by another
    /// answer, and a slow start lets a server refuse an upload and close before a write fails.
    Fresh,
}

#[derive(Clone, Debug, PartialEq, thiserror::Error)]
pub enum TransportError {
    #[error("cannot connect: {0}")]
    Connect(String),
    #[error("no complete answer within the time-out of {} s", .0.as_secs_f64())]
    Timeout(Duration),
    #[error("the connection was lost before the answer was complete")]
    Lost,
    #[error("the answer is not valid HTTP: {0}")]
    Broken(String),
    #[error("the answer's body is longer than the limit of {} MiB", .0 >> 20)]
    TooLong(u64),
}

impl Transport {
    pub fn new(
        endpoint: &Endpoint,
        ca_pem: Option<&str>,
        timeout: Duration,
    ) -> Result<Self, String> {
        Ok(Self {
            route: Route::new(endpoint, ca_pem)?,
            pool: Pool::default(),
            timeout,
        })
    }

    pub fn has_proxy(&self) -> bool {
        self.route.has_proxy()
    }

    /// `target` and `headers` are the request's, with its credential.
    pub async fn send(
        &self,
        outgoing: &Outgoing,
        target: String,
        mut headers: HeaderMap,
        connection: Connection,
    ) -> Result<Response, TransportError> {
        let has_length = headers.contains_key("content-length");
        let mut request = Request::new(upload(&outgoing.body, has_length, connection));
        if outgoing.verbatim.is_none() {
            (headers.entry(ACCEPT)).or_insert(HeaderValue::from_static("*/*"));
        }
        *request.uri_mut() = (self.route.address(target, &mut headers)).map_err(cannot_connect)?;
        *request.method_mut() = outgoing.method.clone();
        *request.headers_mut() = headers;
        // A large transfer gets a second more for each MiB.
        let length = outgoing.body.len().max(outgoing.expected_length);
        // Azure allows Put Block List twice the time of any other operation.
        let factor = if outgoing.query.contains("comp=blocklist") && outgoing.method == Method::PUT
        {
            2
        } else {
            1
        };
        let timeout = self.timeout * factor + Duration::from_secs(length >> 20);
        tokio::time::timeout(timeout, self.exchange(request, outgoing, connection))
            .await
            .unwrap_or(Err(TransportError::Timeout(timeout)))
    }

    async fn exchange(
        &self,
        request: Request,
        outgoing: &Outgoing,
        connection: Connection,
    ) -> Result<Response, TransportError> {
        if let Some(spellings) = &outgoing.verbatim {
            return Box::pin(self.exchange_verbatim(request, outgoing, spellings)).await;
        }
        if connection == Connection::Fresh {
            let mut sender = Box::pin(self.open(MOST_ROOM)).await?;
            let answer = sender.send_request(request).await.map_err(unfinished)?;
            return read(answer, outgoing).await;
        }
        let (sender, answer) = self.send_pooled(request).await?;
        let response = read(answer, outgoing).await?;
        self.pool.put(sender);
        Ok(response)
    }

    async fn send_pooled(&self, mut request: Request) -> Result<(Sender, Answer), TransportError> {
        while let Some(mut sender) = self.pool.take() {
            let mut error = match sender.try_send_request(request).await {
                Ok(answer) => return Ok((sender, answer)),
                Err(error) => error,
            };
            // It comes back if the server had closed the connection before any of it was sent.
            request = (error.take_message()).ok_or_else(|| unfinished(error.into_error()))?;
        }
        let mut sender = Box::pin(self.open(USUAL_ROOM)).await?;
        let answer = sender.send_request(request).await.map_err(unfinished)?;
        Ok((sender, answer))
    }

    /// hyper puts header names in lower case, so they are changed and read beneath it.
    async fn exchange_verbatim(
        &self,
        request: Request,
        outgoing: &Outgoing,
        spellings: &Spellings,
    ) -> Result<Response, TransportError> {
        let stream = self.route.connect().await.map_err(cannot_connect)?;
        let (stream, heads) = Respelling::new(TokioIo::new(stream));
        heads.send_as(spellings.clone());
        let mut sender = start(Box::new(TokioIo::new(stream)), MOST_ROOM).await?;
        let answer = sender.send_request(request).await.map_err(unfinished)?;
        Ok(Response {
            spellings: Some(heads.received()),
            ..read(answer, outgoing).await?
        })
    }

    async fn open(&self, room: Room) -> Result<Sender, TransportError> {
        let stream = self.route.connect().await.map_err(cannot_connect)?;
        start(stream, room).await
    }
}

async fn start(stream: Box<dyn Stream>, room: Room) -> Result<Sender, TransportError> {
    let mut builder = http1::Builder::new();
    builder.max_headers(room.headers).max_buf_size(room.bytes);
    let (sender, connection) = builder.handshake(stream).await.map_err(unfinished)?;
    // It ends when its sender and answer are dropped, and its faults show in the answer.
    tokio::spawn(connection);
    Ok(sender)
}

async fn read(answer: Answer, outgoing: &Outgoing) -> Result<Response, TransportError> {
    let limit = outgoing.expected_length.max(MAX_UNEXPECTED_BODY);
    let kept = if outgoing.reads_body {
        MAX_KEPT
    } else {
        MAX_KEPT_UNREAD
    };
    let (head, mut incoming) = answer.into_parts();
    let (mut body, mut digest) = (Body::default(), Crc64::default());
    let announced = usize::try_from(incoming.size_hint().lower());
    body.start
        .reserve_exact(announced.unwrap_or(kept).min(kept));
    while let Some(frame) = incoming.frame().await {
        let chunk = frame.map_err(unfinished)?.into_data().unwrap_or_default();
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
    let status = head.status.as_u16();
    let is_bodiless = outgoing.method == Method::HEAD || status == 304;
    Ok(Response {
        status,
        cannot_carry_code: is_bodiless && outgoing.version < ERROR_CODE_HEADER,
        headers: head.headers,
        spellings: None,
        body,
        pages: None,
    })
}

fn upload(payload: &Payload, has_length: bool, connection: Connection) -> Upload {
    let frames = || stream::iter(payload.chunks().map(|chunk| Ok(Frame::data(chunk))));
    let paced = async |(index, frame)| {
        match index {
            0 => tokio::time::sleep(HOLD_BACK).await,
            // Lets the connection notice an answer between two writes.
            _ => tokio::task::yield_now().await,
        }
        frame
    };
    match payload.len() {
        0 => Upload::default(),
        1..=LARGEST_UNSTREAMED if has_length => Full::from(payload.to_vec()).boxed_unsync(),
        _ if connection == Connection::Fresh => {
            StreamBody::new(frames().enumerate().then(paced)).boxed_unsync()
        }
        _ => StreamBody::new(frames()).boxed_unsync(),
    }
}

/// The outer errors say only which layer failed.
fn root_cause(error: &(dyn Error + 'static)) -> String {
    let causes = std::iter::successors(error.source(), |cause| Error::source(*cause));
    causes.last().unwrap_or(error).to_string()
}

fn cannot_connect(error: route::Failure) -> TransportError {
    TransportError::Connect(root_cause(&*error))
}

fn unfinished(error: hyper::Error) -> TransportError {
    let cause = root_cause(&error);
    let is_malformed = ["invalid", "too large", "unsupported", "unexpected"]
        .iter()
        .any(|word| cause.to_lowercase().contains(word));
    if is_malformed && !cause.contains("EOF") && !cause.contains("end of file") {
        TransportError::Broken(cause)
    } else {
        TransportError::Lost
    }
}

//! Sends a request whose path and header names reqwest would rewrite, on a connection of its own.

use std::convert::Infallible;
use std::sync::Arc;

use futures_util::{FutureExt, stream};
use http::header::{EXPECT, HOST};
use http::{HeaderValue, StatusCode};
use hyper::client::conn::http1;
use hyper_util::rt::TokioIo;
use rustls::ClientConfig;
use rustls::pki_types::ServerName;
use tokio::io::{AsyncRead, AsyncWrite};
use tokio::net::TcpStream;
use tokio::sync::Notify;
use tokio_rustls::TlsConnector;

use super::{MAX_HEADERS, TransportError};
use crate::protocol::respelling::Respelling;
use crate::protocol::spelling::Spellings;
use crate::suite::template::payload::Payload;

/// With the names of its headers as they came.
type Answer = Result<(reqwest::Response, Spellings), TransportError>;

/// `target` stands for the path and query of the request's URL.
pub async fn send(
    mut request: reqwest::Request,
    target: &str,
    payload: &Payload,
    spellings: &Spellings,
    tls: &ClientConfig,
) -> Answer {
    let url = request.url().clone();
    let mut message = http::Request::builder()
        .method(request.method())
        .uri(target)
        .body(request.body_mut().take().unwrap_or_default())
        .map_err(TransportError::connecting)?;
    *message.headers_mut() = std::mem::take(request.headers_mut());
    let authority = HeaderValue::try_from(url.authority()).map_err(TransportError::connecting)?;
    message.headers_mut().entry(HOST).or_insert(authority);
    let expectation = message.headers().get(EXPECT).map(HeaderValue::as_bytes);
    if expectation.is_some_and(|text| text.eq_ignore_ascii_case(b"100-continue")) {
        hold_body_until_asked(&mut message, payload);
    }

    let host = url.host_str().unwrap_or_default().trim_matches(['[', ']']);
    let stream = connect(host, url.port_or_known_default().unwrap_or(80)).await;
    let stream = stream.map_err(TransportError::connecting)?;
    if url.scheme() == "http" {
        return converse(stream, message, spellings).await;
    }
    let name = ServerName::try_from(host.to_owned()).map_err(TransportError::connecting)?;
    let stream = TlsConnector::from(Arc::new(tls.clone())).connect(name, stream);
    let stream = stream.await.map_err(TransportError::connecting)?;
    converse(stream, message, spellings).await
}

/// A server that never sends 100 Continue then times out, as it does for Azure's C++ SDK.
fn hold_body_until_asked(message: &mut http::Request<reqwest::Body>, payload: &Payload) {
    if payload.is_empty() {
        return;
    }
    let asked = Arc::new(Notify::new());
    let chunks = stream::iter(payload.chunks().map(Ok::<_, Infallible>));
    let held = asked.clone().notified_owned().map(|()| chunks);
    *message.body_mut() = reqwest::Body::wrap_stream(held.flatten_stream());
    hyper::ext::on_informational(message, move |interim| {
        if interim.status() == StatusCode::CONTINUE {
            asked.notify_one();
        }
    });
}

async fn connect(host: &str, port: u16) -> std::io::Result<TcpStream> {
    let host = match host.ends_with(".localhost") {
        true => "127.0.0.1",
        false => host,
    };
    let stream = TcpStream::connect((host, port)).await?;
    stream.set_nodelay(true)?;
    Ok(stream)
}

/// hyper puts header names in lower case, so they are changed and read beneath it.
async fn converse(
    stream: impl AsyncRead + AsyncWrite + Send + Unpin + 'static,
    request: http::Request<reqwest::Body>,
    spellings: &Spellings,
) -> Answer {
    let (stream, heads) = Respelling::new(stream);
    heads.send_as(spellings.clone());
    let (mut sender, connection) = http1::Builder::new()
        .max_headers(MAX_HEADERS)
        .handshake(TokioIo::new(stream))
        .await
        .map_err(TransportError::after_connecting)?;
    // It ends when the answer is read or dropped, and its faults show in the answer.
    tokio::spawn(connection);
    let response = sender.send_request(request).await;
    let response = response.map_err(TransportError::after_connecting)?;
    Ok((response.map(reqwest::Body::wrap).into(), heads.received()))
}

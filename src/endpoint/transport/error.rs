//! Why a request got no usable answer.

use std::error::Error;
use std::io::{self, ErrorKind};
use std::time::Duration;

use rustls::CertificateError;

#[derive(Clone, Debug, PartialEq, thiserror::Error)]
pub enum TransportError {
    /// The request did not reach the endpoint.
    #[error("cannot connect: {0}")]
    Connect(String, Obstacle),
    #[error("no complete answer within the time-out of {} s", .0.as_secs_f64())]
    Timeout(Duration),
    #[error("the connection was lost before the answer was complete")]
    Lost,
    #[error("the answer is not valid HTTP: {0}")]
    Broken(String),
    #[error("the answer's body is longer than the limit of {} MiB", .0 >> 20)]
    TooLong(u64),
}

/// What kept a connection from being made.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Obstacle {
    CertificateName,
    Certificate,
    Other,
}

type Cause<'e> = &'e (dyn Error + 'static);

/// Outermost first.
fn causes(error: Cause<'_>) -> impl Iterator<Item = Cause<'_>> {
    std::iter::successors(Some(error), |&error| {
        // An I/O error's `source` passes over the error that it wraps.
        let wrapped = (error.downcast_ref()).and_then(io::Error::get_ref);
        wrapped.map(|inner| inner as Cause).or(error.source())
    })
}

/// The outer errors say only which layer failed, and reqwest's holds the URL with its SAS.
fn root_cause(error: Cause) -> String {
    causes(error).last().unwrap_or(error).to_string()
}

impl TransportError {
    pub fn may_have_arrived(&self) -> bool {
        !matches!(self, Self::Connect(..))
    }

    pub(super) fn connecting(error: impl Error + 'static) -> Self {
        let obstacle = match causes(&error).find_map(|cause| cause.downcast_ref()) {
            Some(rustls::Error::InvalidCertificate(
                CertificateError::NotValidForName | CertificateError::NotValidForNameContext { .. },
            )) => Obstacle::CertificateName,
            Some(rustls::Error::InvalidCertificate(_)) => Obstacle::Certificate,
            _ => Obstacle::Other,
        };
        Self::Connect(root_cause(&error), obstacle)
    }

    pub(super) fn after_connecting(error: impl Error + 'static) -> Self {
        let is_malformed = |cause: Cause| {
            let kind = cause.downcast_ref().map(io::Error::kind);
            cause.downcast_ref().is_some_and(hyper::Error::is_parse)
                || matches!(kind, Some(ErrorKind::InvalidData | ErrorKind::InvalidInput))
        };
        let is_tls = causes(&error).any(|cause| cause.is::<rustls::Error>());
        match causes(&error).any(is_malformed) && !is_tls {
            true => Self::Broken(root_cause(&error)),
            false => Self::Lost,
        }
    }
}

impl From<reqwest::Error> for TransportError {
    fn from(error: reqwest::Error) -> Self {
        let error = error.without_url();
        match error.is_connect() || error.is_builder() {
            true => Self::connecting(error),
            false => Self::after_connecting(error),
        }
    }
}

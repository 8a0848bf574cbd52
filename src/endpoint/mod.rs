//! An endpoint under test: its address, credentials, transport and capabilities.

pub mod auth;
pub mod config;
pub mod housekeeping;
pub mod preflight;
pub mod service_properties;
pub mod transport;

use http::{HeaderValue, Method, header::AUTHORIZATION};
use secrecy::ExposeSecret;
use url::Position;

use self::auth::credentials::{Credentials, Grant};
use self::transport::outgoing::Outgoing;
use self::transport::response::Response;
use self::transport::{Connection, Signed, Transport, TransportError};
use crate::protocol::encoding::{Query, encode_component};
use crate::protocol::shared_key;
use crate::protocol::time::Timestamp;
use crate::protocol::version::ApiVersion;

/// The metadata name that marks a case's container as ours.
const MARKER: &str = "blobspec";
const MARKER_HEADER: &str = "x-ms-meta-blobspec";

/// Why a target cannot be used, in one message.
#[derive(Clone, Debug, thiserror::Error)]
#[error("{0}")]
pub struct TargetError(pub String);

#[derive(Debug)]
pub struct Target {
    pub endpoint: config::address::Endpoint,
    pub credentials: Credentials,
    pub capabilities: preflight::capabilities::Capabilities,
    pub redactor: auth::redact::Redactor,
    pub encryption_scope: Option<String>,
    /// Its `Server` header.
    pub server: Option<String>,
    pub names: housekeeping::names::Names,
    transport: Transport,
    pub throttle: transport::throttle::Throttle,
    /// Nothing has shown that it lacks service properties.
    pub may_have_settings: bool,
    is_profile_given: bool,
    /// How many seconds its clock is ahead of ours.
    clock_offset: i64,
}

pub fn create_marked_container(name: &str, version: ApiVersion) -> Outgoing {
    marked(name, "restype=container", version)
}

fn set_marked_metadata(name: &str, version: ApiVersion) -> Outgoing {
    marked(name, "restype=container&comp=metadata", version)
}

fn marked(container: &str, query: &str, version: ApiVersion) -> Outgoing {
    Outgoing::new(Method::PUT, &format!("/{container}"), query, version)
        .with(MARKER_HEADER, "temporary")
}

impl Target {
    pub fn now(&self) -> Timestamp {
        Timestamp::now().plus_seconds(self.clock_offset)
    }

    pub fn is_behind_proxy(&self) -> bool {
        self.transport.proxy.is_some()
    }

    /// Signs and sends. Only a token that is refused, and can be renewed, makes it send twice.
    pub async fn send(
        &self,
        request: &Outgoing,
        connection: Connection,
    ) -> Result<Response, TransportError> {
        let grant = self.grant_of(request);
        let Some(token) = &self.credentials.token else {
            return self.send_with(&grant, request, connection).await;
        };
        // Whatever this request's credential, a later one may hold the token in a header.
        token.renew_if_due(self.now(), &self.redactor).await;
        let (round, sent) = (token.round(), token.current());
        let response = self.send_with(&grant, request, connection).await?;
        // Before version 2019-12-12 an expired token gets 403.
        let is_refused = || {
            response.status == 401
                || response.error_code().as_deref() == Some("AuthenticationFailed")
        };
        if matches!(grant, Grant::Bearer) && is_refused() {
            token.renew(round, &self.redactor).await;
            if token.current().expose_secret() != sent.expose_secret() {
                return Box::pin(self.send_with(&grant, request, connection)).await;
            }
        }
        Ok(response)
    }

    fn grant_of(&self, request: &Outgoing) -> Grant {
        (request.grant.clone()).unwrap_or_else(|| self.credentials.default_grant())
    }

    async fn send_with(
        &self,
        grant: &Grant,
        request: &Outgoing,
        connection: Connection,
    ) -> Result<Response, TransportError> {
        let request = request.framed(|part| {
            let signed = self.authorize(&self.grant_of(part), part);
            (signed.target, signed.headers)
        });
        let signed = self.authorize(grant, &request);
        self.transport.send(&request, signed, connection).await
    }

    fn authorize(&self, grant: &Grant, request: &Outgoing) -> Signed {
        let mut target = request.path_and_query();
        if let Grant::Sas(sas) = grant {
            target.extend([
                if request.query.is_empty() { "?" } else { "&" },
                sas.expose_secret(),
            ]);
            // Without it the SAS's `sv` may pick the version, whatever the header says.
            let version = request
                .headers
                .get("x-ms-version")
                .and_then(|version| version.to_str().ok());
            let is_needed = |version: &&str| {
                request.grant.is_none()
                    && !request.query.contains("api-version=")
                    && self.credentials.sas_field("sv").as_deref() != Some(version)
            };
            if let Some(version) = version.filter(is_needed) {
                target.extend(["&api-version=", &encode_component(version)]);
            }
        }
        let url = self.endpoint.join(&target);
        let path = match request.verbatim {
            Some(_) => [self.endpoint.path(), &request.path].concat(),
            None => url.path().to_owned(),
        };
        let authorization = match grant {
            Grant::Key(key) => {
                let (account, query) = (&self.endpoint.account, Query::parse(&request.query));
                let text = shared_key::string_to_sign(
                    account,
                    request.method.as_str(),
                    &path,
                    &query,
                    &request.headers,
                    request.version,
                );
                Some(format!("SharedKey {account}:{}", key.sign(&text)))
            }
            Grant::Bearer => self
                .credentials
                .token
                .as_ref()
                .map(|token| format!("Bearer {}", token.current().expose_secret())),
            Grant::Anonymous | Grant::Sas(_) => None,
        };
        let mut headers = request.headers.clone();
        if let Some(value) = authorization.and_then(|text| HeaderValue::try_from(text).ok()) {
            headers.insert(AUTHORIZATION, value);
        }
        Signed {
            target: path + &url[Position::AfterPath..Position::AfterQuery],
            url,
            headers,
        }
    }
}

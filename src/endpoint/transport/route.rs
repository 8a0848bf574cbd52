//! Opens connections to an endpoint, through the proxy that the environment names if there is one.

use std::error::Error;
use std::time::Duration;

use http::header::{HOST, PROXY_AUTHORIZATION};
use http::uri::Scheme;
use http::{HeaderMap, HeaderValue, Uri};
use hyper::rt::{Read, Write};
use hyper_rustls::{FixedServerNameResolver, HttpsConnector, HttpsConnectorBuilder};
use hyper_util::client::legacy::connect::HttpConnector;
use hyper_util::client::legacy::connect::proxy::Tunnel;
use hyper_util::client::proxy::matcher::{Intercept, Matcher};
use rustls::ClientConfig;
use rustls::pki_types::ServerName;
use tower_service::Service;

use super::tls;
use crate::endpoint::address::Endpoint;

/// Keeps a firewall from forgetting a connection whose answer is slow.
const KEEP_ALIVE: Duration = Duration::from_secs(15);

pub type Failure = Box<dyn Error + Send + Sync>;

pub trait Stream: Read + Write + Send + Unpin {}

impl<S: Read + Write + Send + Unpin> Stream for S {}

#[derive(Debug)]
pub struct Route {
    /// The endpoint's scheme, host and port.
    origin: Uri,
    host: HeaderValue,
    proxy: Option<Intercept>,
    tls: ClientConfig,
}

impl Route {
    pub fn new(endpoint: &Endpoint, ca_pem: Option<&str>) -> Result<Self, String> {
        let unusable = |_| "the endpoint's host cannot be put in a request".to_owned();
        let origin: Uri = endpoint.origin().parse().map_err(unusable)?;
        let host = origin.authority().map_or("", |host| host.as_str());
        let proxy = (!endpoint.is_loopback).then(|| Matcher::from_system().intercept(&origin));
        let proxy = proxy.flatten();
        let needs_tls = is_https(&origin) || proxy.as_ref().is_some_and(|own| is_https(own.uri()));
        let tls = match ca_pem {
            Some(pem) => tls::client_config(pem),
            None if needs_tls => tls::system_config(),
            // Loading the system's certificates would take longer than a small run.
            None => tls::unused_config(),
        }?;
        Ok(Self {
            host: HeaderValue::try_from(host).map_err(|error| error.to_string())?,
            origin,
            proxy,
            tls,
        })
    }

    pub fn has_proxy(&self) -> bool {
        self.proxy.is_some()
    }

    /// Gives the request line's target for a path and query, and adds the headers that say where it goes.
    pub fn address(&self, target: String, headers: &mut HeaderMap) -> Result<Uri, Failure> {
        headers.entry(HOST).or_insert_with(|| self.host.clone());
        // A proxy reads a plain request, and only carries an encrypted one.
        let Some(proxy) = self.proxy.as_ref().filter(|_| !is_https(&self.origin)) else {
            return Ok(target.try_into()?);
        };
        if let Some(credential) = proxy.basic_auth() {
            (headers.entry(PROXY_AUTHORIZATION)).or_insert_with(|| credential.clone());
        }
        Ok(format!("http://{}{target}", self.host.to_str()?).try_into()?)
    }

    pub async fn connect(&self) -> Result<Box<dyn Stream>, Failure> {
        let mut tcp = HttpConnector::new();
        tcp.enforce_http(false);
        tcp.set_nodelay(true);
        tcp.set_keepalive(Some(KEEP_ALIVE));
        let Some(proxy) = &self.proxy else {
            return self.connect_directly(tcp).await;
        };
        if !matches!(proxy.uri().scheme_str(), Some("http" | "https")) {
            return Err("the proxy is not an http or https one".into());
        }
        let to_proxy = HttpsConnector::from((tcp, self.tls.clone()));
        if !is_https(&self.origin) {
            return open(to_proxy, proxy.uri().clone()).await;
        }
        let mut tunnel = Tunnel::new(proxy.uri().clone(), to_proxy);
        if let Some(credential) = proxy.basic_auth() {
            tunnel = tunnel.with_auth(credential.clone());
        }
        let through_tunnel = HttpsConnector::from((tunnel, self.tls.clone()));
        open(through_tunnel, self.origin.clone()).await
    }

    async fn connect_directly(&self, tcp: HttpConnector) -> Result<Box<dyn Stream>, Failure> {
        let builder = HttpsConnectorBuilder::new().with_tls_config(self.tls.clone());
        let (mut builder, mut address) = (builder.https_or_http(), self.origin.clone());
        // Not every system resolves such a name.
        if let Some(host) = self
            .origin
            .host()
            .filter(|host| host.ends_with(".localhost"))
        {
            address = address.to_string().replacen(host, "127.0.0.1", 1).parse()?;
            if is_https(&address) {
                let name = ServerName::try_from(host.to_owned())?;
                builder = builder.with_server_name_resolver(FixedServerNameResolver::new(name));
            }
        }
        open(builder.enable_http1().wrap_connector(tcp), address).await
    }
}

fn is_https(uri: &Uri) -> bool {
    uri.scheme() == Some(&Scheme::HTTPS)
}

async fn open(
    mut connector: impl Service<Uri, Response: Stream + 'static, Error = Failure>,
    address: Uri,
) -> Result<Box<dyn Stream>, Failure> {
    std::future::poll_fn(|context| connector.poll_ready(context)).await?;
    Ok(Box::new(connector.call(address).await?))
}

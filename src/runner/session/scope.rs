//! The variables and fixtures of one running case.

use std::borrow::Cow;
use std::collections::HashMap;

use http::HeaderMap;
use secrecy::ExposeSecret;

use crate::endpoint::Target;
use crate::endpoint::auth::credentials::{DelegationKey, SasRequest};
use crate::protocol::encoding::{Query, encode_path};
use crate::protocol::sas::Resource;
use crate::protocol::time::Timestamp;
use crate::protocol::version::ApiVersion;
use crate::suite::template::Scope;
use crate::suite::template::ValueError;
use crate::suite::template::payload::Payload;

/// Long enough for the slowest case. It grants only what is in the case's own container.
const SAS_SECONDS: i64 = 8 * 3600;

/// Where a blob or container fixture is. Names are not encoded.
#[derive(Clone, Debug, Default)]
pub struct Place {
    pub container: String,
    pub blob: Option<String>,
    /// The customer key that reads need.
    pub key_headers: HeaderMap,
}

impl Place {
    pub fn path(&self) -> String {
        match &self.blob {
            Some(blob) => format!("/{}/{}", self.container, encode_path(blob)),
            None => format!("/{}", self.container),
        }
    }

    pub fn resource<'a>(&'a self, account: &'a str, snapshot: Option<&'a str>) -> Resource<'a> {
        Resource {
            account,
            container: &self.container,
            blob: self.blob.as_deref(),
            snapshot,
        }
    }
}

pub struct CaseScope<'a> {
    target: &'a Target,
    version: ApiVersion,
    values: HashMap<String, String>,
    pub contents: HashMap<String, Payload>,
    pub places: HashMap<String, Place>,
    /// The `Date` of the latest response.
    pub server_date: Option<String>,
    /// The latest that a step got.
    pub delegation_key: Option<DelegationKey>,
}

impl<'a> CaseScope<'a> {
    pub fn new(target: &'a Target, version: ApiVersion, container: &str) -> Self {
        let place = Place {
            container: container.to_owned(),
            ..Place::default()
        };
        Self {
            target,
            version,
            values: HashMap::from([("container".to_owned(), container.to_owned())]),
            contents: HashMap::new(),
            places: HashMap::from([("container".to_owned(), place)]),
            server_date: None,
            delegation_key: None,
        }
    }

    pub fn set(&mut self, name: impl Into<String>, value: impl Into<String>) {
        self.values.insert(name.into(), value.into());
    }

    pub fn unset(&mut self, name: &str) {
        self.values.remove(name);
    }

    pub fn place(&self, fixture: &str) -> Result<&Place, ValueError> {
        self.places
            .get(fixture)
            .ok_or_else(|| format!("`{fixture}` is no blob or container").into())
    }

    pub fn delegation_key(&self) -> Result<&DelegationKey, ValueError> {
        let key = self.delegation_key.as_ref();
        key.ok_or_else(|| "no earlier step got a whole key from Get User Delegation Key".into())
    }

    pub fn sas_request<'p>(&self, permissions: &'p str) -> SasRequest<'p> {
        let expiry = self.target.now().plus_seconds(SAS_SECONDS);
        SasRequest {
            permissions,
            version: self.version,
            expiry,
            fields: Query::default(),
            tampered: false,
        }
    }

    fn global(&self, name: &str) -> Option<Cow<'_, str>> {
        let target = self.target;
        Some(match name {
            "account" => target.endpoint.account.as_str().into(),
            "endpoint" => target.endpoint.url.as_str().into(),
            "api_version" => self.version.to_string().into(),
            "now" => self
                .server_date
                .as_deref()
                .and_then(Timestamp::parse_http)
                .unwrap_or_else(|| target.now())
                .http()
                .into(),
            "bearer_token" => target
                .credentials
                .token
                .as_ref()?
                .current()
                .expose_secret()
                .to_owned()
                .into(),
            "encryption_scope" => target.encryption_scope.as_deref()?.into(),
            _ => return None,
        })
    }
}

impl Scope for CaseScope<'_> {
    fn variable(&self, name: &str) -> Result<Cow<'_, str>, ValueError> {
        let value = self
            .values
            .get(name)
            .map(Cow::from)
            .or_else(|| self.global(name));
        value.ok_or_else(|| {
            format!("`{name}` has no value, since the request that gives it one did not run").into()
        })
    }

    fn content(&self, fixture: &str) -> Option<&Payload> {
        self.contents.get(fixture)
    }

    fn sas(
        &self,
        fixture: &str,
        permissions: &str,
        snapshot: Option<&str>,
    ) -> Result<String, ValueError> {
        let resource = self
            .place(fixture)?
            .resource(&self.target.endpoint.account, snapshot);
        let sas = self
            .target
            .credentials
            .service_sas(resource, self.sas_request(permissions));
        sas.ok_or_else(|| "there is no key to make a SAS with".into())
    }

    fn delegated_sas(&self, fixture: &str, permissions: &str) -> Result<String, ValueError> {
        let account = &self.target.endpoint.account;
        let resource = self.place(fixture)?.resource(account, None);
        Ok(self
            .delegation_key()?
            .sas(resource, self.sas_request(permissions)))
    }
}

//! A run's secrets, and the shared access signatures made with them.

use secrecy::{ExposeSecret, SecretString};

use super::token::Token;
use crate::protocol::account::SigningKey;
use crate::protocol::encoding::Query;
use crate::protocol::operation::Operation;
use crate::protocol::sas::{self, BINDING_FIELDS, Resource};
use crate::protocol::time::Timestamp;
use crate::protocol::version::ApiVersion;
use crate::protocol::xml::Element;

/// What an account SAS needs for every case.
pub const SAS_PERMISSIONS: &str = "rwdxlact";
pub const OLDEST_DELEGATION: ApiVersion = ApiVersion::new(2018, 11, 9);

/// The run's own credential is the first of key, SAS and token that it has.
#[derive(Debug)]
pub struct Credentials {
    pub key: Option<SigningKey>,
    pub sas: Option<SecretString>,
    pub token: Option<Token>,
    pub delegation: Option<DelegationKey>,
    /// The token's role allows blobs, and not their tags. Storage Blob Data Contributor is such a
    /// role, and cannot delete versions either.
    pub is_denied_tags: bool,
}

/// How one request is authorized.
#[derive(Clone, Debug)]
pub enum Grant {
    Anonymous,
    Key(SigningKey),
    Sas(SecretString),
    /// The run's token, as it is when the request is sent.
    Bearer,
}

#[derive(Debug)]
pub struct DelegationKey {
    key: SigningKey,
    fields: Vec<(&'static str, String)>,
}

impl DelegationKey {
    pub fn parse(body: &[u8]) -> Option<Self> {
        let root = Element::parse(body).ok()?;
        let names = [
            ("skoid", "SignedOid"),
            ("sktid", "SignedTid"),
            ("skt", "SignedStart"),
            ("ske", "SignedExpiry"),
            ("sks", "SignedService"),
            ("skv", "SignedVersion"),
        ];
        let fields = names
            .into_iter()
            .map(|(field, element)| Some((field, root.child_text(element)?.to_owned())));
        let tenant = root.child_text("SignedDelegatedUserTid");
        let tenant = tenant.map(|tenant| Some(("skdutid", tenant.to_owned())));
        Some(Self {
            key: SigningKey::from_base64(root.child_text("Value")?)?,
            fields: fields.chain(tenant).collect::<Option<_>>()?,
        })
    }

    pub fn sas(&self, resource: Resource, request: SasRequest) -> String {
        request.sign(resource, &self.key, &self.fields, OLDEST_DELEGATION)
    }
}

pub struct SasRequest<'a> {
    pub permissions: &'a str,
    pub version: ApiVersion,
    pub expiry: Timestamp,
    /// Further signed fields, which win over those above. An empty one is left out.
    pub fields: Query,
    pub tampered: bool,
}

impl SasRequest<'_> {
    fn sign(
        self,
        resource: Resource,
        key: &SigningKey,
        key_fields: &[(&str, String)],
        oldest: ApiVersion,
    ) -> String {
        let kind = match (resource.blob, resource.snapshot) {
            (None, _) => "c",
            (Some(_), None) => "b",
            (Some(_), Some(_)) => "bs",
        };
        let (version, tampered) = (self.version.max(oldest), self.tampered);
        let more = key_fields
            .iter()
            .map(|(name, value)| (*name, value.as_str()))
            .chain([("sr", kind)]);
        let (signed, sent) = signed_and_sent(&self.into_fields(version, more));
        let text = sas::service_string_to_sign(resource, &signed, signed_version(&signed, version));
        finish(key, text, sent, tampered)
    }

    fn into_fields<'f>(
        self,
        version: ApiVersion,
        more: impl IntoIterator<Item = (&'f str, &'f str)>,
    ) -> Query {
        let mut fields = self.fields;
        let mut add = |name: &str, value: &str| {
            if fields.get(name).is_none() {
                fields.push(name, value);
            }
        };
        add("sv", &version.to_string());
        add("sp", self.permissions);
        add("se", &self.expiry.iso());
        more.into_iter().for_each(|(name, value)| add(name, value));
        let mut given = Query::default();
        for (name, value) in fields.iter().filter(|(_, value)| !value.is_empty()) {
            given.push(name, value);
        }
        given
    }
}

impl Credentials {
    pub fn default_grant(&self) -> Grant {
        let key = self.key.clone().map(Grant::Key);
        key.or_else(|| self.sas.clone().map(Grant::Sas))
            .or_else(|| self.token.as_ref().map(|_| Grant::Bearer))
            .unwrap_or(Grant::Anonymous)
    }

    /// A field of the run's SAS, if that is its own credential.
    pub fn sas_field(&self, name: &str) -> Option<String> {
        let sas = self.sas.as_ref().filter(|_| self.key.is_none())?;
        Query::parse(sas.expose_secret())
            .get(name)
            .map(str::to_owned)
    }

    /// What the run's credential is known to lack, if a request with `grant` has that credential.
    pub fn shortfall(&self, grant: Option<&Grant>, operation: Option<Operation>) -> Option<String> {
        use Operation::*;
        let lack_of_role = || {
            let owner = "a token with the role Storage Blob Data Owner";
            self.is_denied_tags.then(|| owner.into())
        };
        match (grant, self.default_grant()) {
            // Not even Storage Blob Data Owner has these.
            (Some(Grant::Bearer), _) | (None, Grant::Bearer)
                if matches!(
                    operation,
                    Some(GetBlobServiceProperties | SetBlobServiceProperties | GetBlobServiceStats)
                ) =>
            {
                Some("a token with a role that may manage the account's settings".into())
            }
            (Some(Grant::Bearer), _) | (None, Grant::Bearer) => lack_of_role(),
            // A user delegation SAS allows no more than the token's role does.
            (Some(Grant::Sas(sas)), _) if sas.expose_secret().contains("skoid=") => lack_of_role(),
            (None, Grant::Sas(_)) => {
                let granted = self.sas_field("sp")?;
                let special = match operation {
                    Some(FindBlobsByTags | FindBlobsByTagsInContainer) => Some('f'),
                    Some(
                        SetBlobImmutabilityPolicy | DeleteBlobImmutabilityPolicy | SetBlobLegalHold,
                    ) => Some('i'),
                    _ => None,
                };
                let missing: String = SAS_PERMISSIONS
                    .chars()
                    .chain(special)
                    .filter(|letter| !granted.contains(*letter))
                    .collect();
                (!missing.is_empty())
                    .then(|| format!("a SAS that also has the permissions `{missing}`"))
            }
            _ => None,
        }
    }

    /// A user delegation SAS where there is no account key.
    pub fn service_sas(&self, resource: Resource, request: SasRequest) -> Option<String> {
        match &self.key {
            Some(key) => Some(request.sign(resource, key, &[], ApiVersion::OLDEST_SAS)),
            None => Some(self.delegation.as_ref()?.sas(resource, request)),
        }
    }

    pub fn account_sas(
        &self,
        account: &str,
        services: &str,
        resource_types: &str,
        request: SasRequest,
    ) -> Option<String> {
        let (version, tampered) = (
            request.version.max(ApiVersion::OLDEST_SAS),
            request.tampered,
        );
        let fields = request.into_fields(version, [("ss", services), ("srt", resource_types)]);
        let text = sas::account_string_to_sign(account, &fields, signed_version(&fields, version));
        Some(finish(self.key.as_ref()?, text, fields, tampered))
    }

    /// The narrowest SAS at hand with which the service may read a copy source.
    pub fn source_sas(&self, resource: Resource, request: SasRequest) -> Option<String> {
        self.service_sas(resource, request)
            .or_else(|| Some(self.sas.as_ref()?.expose_secret().to_owned()))
    }
}

/// A binding field is given as `name:value,name:value`, of which only the names are sent.
fn signed_and_sent(fields: &Query) -> (Query, Query) {
    let (mut signed, mut sent) = (Query::default(), Query::default());
    for (field, value) in fields.iter() {
        if BINDING_FIELDS.contains(&field) {
            value.split(',').for_each(|pair| signed.push(field, pair));
            let names = value.split(',').filter_map(|pair| pair.split(':').next());
            sent.push(field, Vec::from_iter(names).join(","));
        } else {
            signed.push(field, value);
            sent.push(field, value);
        }
    }
    (signed, sent)
}

fn signed_version(fields: &Query, default: ApiVersion) -> ApiVersion {
    fields
        .get("sv")
        .and_then(|version| version.parse().ok())
        .unwrap_or(default)
}

fn finish(
    key: &SigningKey,
    mut string_to_sign: String,
    mut fields: Query,
    tampered: bool,
) -> String {
    if tampered {
        string_to_sign.push('x');
    }
    fields.push("sig", key.sign(&string_to_sign));
    fields.encode()
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_lesser_role_explains_a_refusal_of_its_token_and_of_its_sas() {
        let mut credentials = Credentials {
            key: Some(SigningKey::emulator()),
            sas: None,
            token: None,
            delegation: None,
            is_denied_tags: true,
        };
        let grants = [
            Grant::Bearer,
            Grant::Sas("sp=x&skoid=o&sig=s".into()),
            Grant::Sas("sp=x&sig=s".into()),
        ];
        let excused = |credentials: &Credentials| {
            let shortfall = |grant| credentials.shortfall(Some(grant), Some(Operation::DeleteBlob));
            grants.each_ref().map(|grant| shortfall(grant).is_some())
        };
        assert_eq!(excused(&credentials), [true, true, false]);
        credentials.is_denied_tags = false;
        assert_eq!(excused(&credentials), [false; 3]);
    }
}

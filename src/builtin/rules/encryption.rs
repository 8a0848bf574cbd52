//! Customer-provided keys and encryption scopes. Nothing is encrypted: only the checks are made.

use sha2::{Digest, Sha256};

use crate::builtin::ENCRYPTION_SCOPE;
use crate::builtin::store::Account;
use crate::builtin::wire::{Call, Code, Result};
use crate::protocol::account::ACCOUNT_SCOPE;
use crate::protocol::encoding::{base64_decode, base64_encode};

const KEY: &str = "x-ms-encryption-key";
const KEY_HASH: &str = "x-ms-encryption-key-sha256";
const ALGORITHM: &str = "x-ms-encryption-algorithm";
pub const KEY_HEADERS: [&str; 3] = [KEY, KEY_HASH, ALGORITHM];
const SCOPE: &str = "x-ms-encryption-scope";

#[derive(Clone, Debug, Default, PartialEq)]
pub enum Encryption {
    #[default]
    AccountKey,
    /// Known by its SHA-256, in base64.
    CustomerKey(String),
    Scope,
}

/// A container's default scope.
#[derive(Clone, Debug)]
pub struct ScopePolicy {
    pub default: Encryption,
    pub denies_override: bool,
}

impl ScopePolicy {
    pub fn of(call: &Call) -> Result<Option<Self>> {
        let default = call.parsed("x-ms-default-encryption-scope", Encryption::of_scope)?;
        let denies_override = call.flag("x-ms-deny-encryption-scope-override")? == Some(true);
        Ok(default.map(|default| Self {
            default,
            denies_override,
        }))
    }
}

impl Encryption {
    /// What the request asks for, or else its container.
    pub fn for_write(account: &Account, call: &Call) -> Result<Self> {
        let key = customer_key(call)?;
        let scope = match (call.header(SCOPE), call.address.query.get("ses")) {
            (Some(named), Some(signed)) if named != signed => return Err(call.invalid(SCOPE)),
            (named, signed) => named.or(signed),
        };
        let asked = match (key, scope) {
            (Some(_), Some(_)) => return Err(call.invalid(SCOPE)),
            (None, Some(name)) => Some(Self::of_scope(name)),
            (key, None) => key.map(Some),
        };
        match (asked, &account.container(&call.address)?.scope_policy) {
            (None, policy) => Ok(policy
                .as_ref()
                .map(|p| p.default.clone())
                .unwrap_or_default()),
            (Some(asked), Some(policy))
                if policy.denies_override && asked.as_ref() != Some(&policy.default) =>
            {
                Err(Code::RequestForbiddenByContainerEncryptionPolicy.into())
            }
            (Some(asked), _) => asked.ok_or(Code::EncryptionScopeNotAvailable.into()),
        }
    }

    fn of_scope(name: &str) -> Option<Self> {
        match name {
            ENCRYPTION_SCOPE => Some(Self::Scope),
            ACCOUNT_SCOPE => Some(Self::AccountKey),
            _ => None,
        }
    }

    /// A reader has to bring a customer's key, but need not name a scope.
    pub fn check_read(&self, call: &Call) -> Result<()> {
        match (self, customer_key(call)?) {
            (Self::Scope, None) => Ok(()),
            (_, key) => self.require_same(&key.unwrap_or_default()),
        }
    }

    /// `self` is the blob's, and `given` the request's.
    pub fn require_same(&self, given: &Self) -> Result<()> {
        let code = match (self, given) {
            _ if self == given => return Ok(()),
            (_, Self::AccountKey) => Code::BlobUsesCustomerSpecifiedEncryption,
            (Self::AccountKey, _) => Code::BlobDoesNotUseCustomerSpecifiedEncryption,
            _ => Code::BlobCustomerSpecifiedEncryptionMismatch,
        };
        Err(code.into())
    }

    pub fn key_hash(&self) -> Option<&str> {
        match self {
            Self::CustomerKey(hash) => Some(hash),
            _ => None,
        }
    }

    pub fn scope(&self) -> Option<&'static str> {
        (*self == Self::Scope).then_some(ENCRYPTION_SCOPE)
    }

    /// The headers with which a write confirms it.
    pub fn receipt(&self) -> impl Iterator<Item = (&'static str, &str)> {
        let headers = [
            ("x-ms-request-server-encrypted", Some("true")),
            (KEY_HASH, self.key_hash()),
            (SCOPE, self.scope()),
        ];
        let headers = headers.into_iter();
        headers.filter_map(|(name, value)| Some((name, value?)))
    }
}

fn customer_key(call: &Call) -> Result<Option<Encryption>> {
    // SDKs send the algorithm even when they have no key.
    if [KEY, KEY_HASH].map(|name| call.header(name)) == [None; 2] {
        return Ok(None);
    }
    if !call.context.options.https {
        return Err(Code::InvalidInput.because("A customer-provided key needs HTTPS."));
    }
    call.required_choice(ALGORITHM, &["AES256"])?;
    // `Call::invalid` would repeat the key in the response.
    let key = base64_decode(call.required(KEY, Some)?).filter(|key| key.len() == 32);
    let key = key.ok_or_else(|| Code::InvalidHeaderValue.in_header(KEY))?;
    let hash = base64_encode(Sha256::digest(key));
    call.required(KEY_HASH, |given| (given == hash).then_some(()))?;
    Ok(Some(Encryption::CustomerKey(hash)))
}

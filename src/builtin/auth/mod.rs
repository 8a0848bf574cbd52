//! Who may do what: Shared Key, bearer tokens, shared access signatures and anonymous reads.

mod delegation;
mod permissions;
mod sas;

use http::request::Parts;

pub use delegation::delegation_key;

use super::BEARER_TOKEN;
use super::store::{Account, PublicAccess};
use super::wire::{Call, Code, Error, Result, Stage};
use crate::protocol::account::{EMULATOR_ACCOUNT, SigningKey};
use crate::protocol::operation::Operation;
use crate::protocol::shared_key;
use crate::protocol::time::Timestamp;
use crate::protocol::version::ApiVersion;

const DATE_WINDOW_SECONDS: u64 = 15 * 60;

/// The user that the bearer token is for, and that user's tenant.
pub const USER_ID: &str = "00000000-0000-4000-8000-000000000002";
pub const TENANT_ID: &str = "00000000-0000-4000-8000-000000000001";

pub fn authorize(account: &Account, call: &Call, head: &Parts) -> Result<()> {
    if call.operation == Operation::PreflightBlobRequest {
        return Ok(());
    }
    let authorization = call.header("authorization");
    let is_signed = call.address.query.get("sig").is_some();
    // A part of a batch has the batch's version.
    if authorization.is_some() && !is_signed && head.extensions.get::<ApiVersion>().is_none() {
        call.required("x-ms-version", Some)?;
    }
    match authorization.and_then(|text| text.strip_prefix("SharedKey ")) {
        Some(credential) if !is_signed => check_shared_key(call, head, credential)?,
        _ => authorize_without_key(account, call, authorization)?,
    }
    let is_bearer = !is_signed && authorization.is_some_and(|text| text.starts_with("Bearer "));
    if call.operation == Operation::GetUserDelegationKey && !is_bearer {
        return Err(failed("Only a bearer token can get a user delegation key.").at(Stage::Serving));
    }
    Ok(())
}

/// The ways in which a copy source can be authorized, too.
pub fn authorize_without_key(
    account: &Account,
    call: &Call,
    authorization: Option<&str>,
) -> Result<()> {
    match authorization {
        _ if call.address.query.get("sig").is_some() => sas::check(account, call, authorization),
        Some(authorization) => check_bearer(call, authorization),
        None => check_anonymous(account, call),
    }
}

fn check_shared_key(call: &Call, head: &Parts, credential: &str) -> Result<()> {
    let (name, signature) = credential
        .split_once(':')
        .ok_or(Code::InvalidAuthenticationInfo)?;
    let date = call.header("x-ms-date").or(call.header("date"));
    let date = date
        .and_then(Timestamp::parse_http)
        .ok_or_else(|| failed("The request has no valid x-ms-date or Date."))?;
    let now = call.context.wall_time;
    if date.unix_seconds().abs_diff(now.unix_seconds()) > DATE_WINDOW_SECONDS {
        let (date, now) = (date.http(), now.http());
        return Err(failed(format!(
            "The request's date, {date}, is more than 15 minutes from the server's, {now}."
        )));
    }
    let signed = shared_key::string_to_sign(
        EMULATOR_ACCOUNT,
        head.method.as_str(),
        head.uri.path(),
        &call.address.query,
        call.headers,
        call.version,
    );
    if name != EMULATOR_ACCOUNT || signature != SigningKey::emulator().sign(&signed) {
        return Err(failed("The signature does not match the request."));
    }
    require_keys_allowed(call)
}

fn require_keys_allowed(call: &Call) -> Result<()> {
    match call.context.options.forbid_shared_key {
        true => Err(Code::KeyBasedAuthenticationNotPermitted.into()),
        false => Ok(()),
    }
}

fn check_bearer(call: &Call, authorization: &str) -> Result<()> {
    let token = authorization.strip_prefix("Bearer ");
    match token.filter(|token| !token.contains(' ')) {
        None => Err(Code::InvalidAuthenticationInfo.into()),
        Some(_) if call.version < ApiVersion::FIRST_BEARER => {
            Err(failed("This version takes no bearer token."))
        }
        Some(BEARER_TOKEN) => Ok(()),
        Some(_) if sends_challenges(call) => Err(challenge(Code::InvalidAuthenticationInfo)),
        Some(_) => Err(failed("The token is not valid.")),
    }
}

fn check_anonymous(account: &Account, call: &Call) -> Result<()> {
    let container = account.container(&call.address);
    let granted = container.map_or(PublicAccess::Off, |container| container.public_access);
    match permissions::public_access_needed(call) {
        Some(_) if call.context.options.forbid_public_access => {
            Err(Code::PublicAccessNotPermitted.into())
        }
        Some(needed) if granted >= needed => Ok(()),
        _ if sends_challenges(call) => Err(challenge(Code::NoAuthenticationInformation)),
        _ => Err(Code::ResourceNotFound.into()),
    }
}

fn sends_challenges(call: &Call) -> bool {
    call.since(2019, 12, 12)
}

fn challenge(code: Code) -> Error {
    let challenge = format!(
        "Bearer authorization_uri=https://login.microsoftonline.com/{TENANT_ID}/oauth2/authorize \
         resource_id=https://storage.azure.com"
    );
    code.with_status(401)
        .at(Stage::Serving)
        .header("www-authenticate", challenge)
}

fn failed(detail: impl ToString) -> Error {
    Error::from(Code::AuthenticationFailed).detail("AuthenticationErrorDetail", detail)
}

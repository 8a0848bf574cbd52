//! Fills in a case's request.

use http::header::{AUTHORIZATION, CONTENT_LENGTH};
use http::{HeaderMap, HeaderName, HeaderValue};

use crate::endpoint::Target;
use crate::endpoint::auth::credentials::{Grant, SasRequest};
use crate::endpoint::transport::outgoing::{BATCH_BOUNDARY, Outgoing};
use crate::protocol::account::SigningKey;
use crate::protocol::batch;
use crate::protocol::encoding::{Query, base64_encode, decode};
use crate::protocol::operation::split_path;
use crate::protocol::version::ApiVersion;
use crate::runner::session::scope::{CaseScope, Place};
use crate::runner::session::variables::Variables;
use crate::suite::case::auth::{Auth, SasChoice, SasKind, SasResource};
use crate::suite::case::request::{Request, refuse_unsendable_path};
use crate::suite::case::step::{Call, Capture};
use crate::suite::expect::{BodyExpect, Expect};
use crate::suite::template::ValueError;
use crate::suite::template::{Scope, Template};

/// A step's SAS may be for the whole account, so it outlives only the longest poll.
const STEP_SAS_SECONDS: i64 = 3600;

pub fn render(
    call: &Call,
    variables: &Variables,
    index: Option<u32>,
    target: &Target,
    version: ApiVersion,
) -> Result<Outgoing, ValueError> {
    let request = &call.request;
    let mut outgoing = render_request(
        request,
        &request.auth,
        &variables.scope_at(index),
        target,
        version,
    )?;
    if let Some(written) = &request.batch {
        let mut parts = Vec::new();
        for part in written {
            for turn in 0..part.times() {
                let scope = variables.scope_at(part.repeat.map(|_| turn).or(index));
                let (own, auth) = (&part.request, part.auth(request));
                let rendered = render_request(own, auth, &scope, target, outgoing.version)?;
                let mut rendered = rendered.with("content-length", 0);
                // A part has the batch's version, and may not name one.
                if own.header("x-ms-version").is_none() {
                    rendered.headers.remove("x-ms-version");
                }
                parts.push(rendered);
            }
        }
        if request.header("content-type").is_none() && !request.omits("content-type") {
            outgoing = outgoing.with("content-type", batch::content_type(BATCH_BOUNDARY));
        }
        outgoing.batch = Some(parts);
    }
    prepare_for_answer(&mut outgoing, call, &variables.scope_at(index));
    Ok(outgoing)
}

fn render_request(
    request: &Request,
    auth: &Auth,
    scope: &CaseScope,
    target: &Target,
    version: ApiVersion,
) -> Result<Outgoing, ValueError> {
    let (path, query) = request.render_target(scope)?;
    if !path.starts_with('/') {
        return Err("the request's path does not start with a slash".into());
    }
    if !request.is_verbatim {
        refuse_unsendable_path(&path)?;
    }
    let body = request.body.resolve(scope)?;
    let mut outgoing =
        Outgoing::new(request.method.clone(), &path, &query, version).with_body(body);
    outgoing
        .headers
        .extend(render_headers(&request.headers, scope)?);
    outgoing.verbatim = request.is_verbatim.then(|| request.spellings.clone());
    for name in &request.omit {
        outgoing.headers.remove(name.as_str());
    }
    if outgoing
        .headers
        .get_all(CONTENT_LENGTH)
        .iter()
        .any(|length| *length != outgoing.body.len().to_string())
    {
        return Err("a Content-Length other than the body's cannot be sent".into());
    }
    let named_version = outgoing
        .headers
        .get("x-ms-version")
        .and_then(|value| value.to_str().ok()?.parse().ok());
    outgoing.version = named_version.unwrap_or(version);
    outgoing.grant = grant(auth, &outgoing, scope, target)?;
    outgoing.grant_label = auth
        .label()
        .or_else(|| outgoing.grant.is_some().then(|| "none".into()));
    Ok(outgoing)
}

fn prepare_for_answer(outgoing: &mut Outgoing, call: &Call, scope: &CaseScope) {
    let Expect {
        body,
        xml,
        parts,
        any_of,
        ..
    } = &call.expect;
    let captures_xml = call
        .captures
        .iter()
        .any(|(_, capture)| matches!(capture, Capture::Xml(_)));
    outgoing.reads_body = captures_xml
        || !(body.is_empty() && xml.is_empty() && parts.is_empty() && any_of.is_empty());
    for body in body {
        if let BodyExpect::OneOf(choices) = body {
            let lengths = choices
                .iter()
                .filter_map(|choice| choice.resolve(scope).ok())
                .map(|payload| payload.len());
            outgoing.expected_length = lengths.fold(outgoing.expected_length, u64::max);
        }
    }
}

pub fn render_headers(
    headers: &[(HeaderName, Template)],
    scope: &dyn Scope,
) -> Result<HeaderMap, ValueError> {
    let mut map = HeaderMap::new();
    for (name, value) in headers {
        let value = HeaderValue::from_bytes(value.render(scope)?.as_bytes());
        let value = value.map_err(|_| {
            format!("`{name}` cannot be sent with a line break or a control character")
        })?;
        map.try_append(name, value)
            .map_err(|_| "the request has too many headers")?;
    }
    Ok(map)
}

fn grant(
    auth: &Auth,
    request: &Outgoing,
    scope: &CaseScope,
    target: &Target,
) -> Result<Option<Grant>, ValueError> {
    let credentials = &target.credentials;
    // The run's SAS would override a credential that the case has put into the request itself.
    let has_own_credential = request.headers.contains_key(AUTHORIZATION)
        || (request.query.contains("sig=") && Query::parse(&request.query).get("sig").is_some());
    let grant = match auth {
        Auth::Default if !has_own_credential => return Ok(None),
        Auth::Default | Auth::None => Some(Grant::Anonymous),
        Auth::Key => credentials.key.clone().map(Grant::Key),
        Auth::WrongKey => SigningKey::from_base64(&base64_encode([0x5a; 64])).map(Grant::Key),
        Auth::Bearer => credentials.token.as_ref().map(|_| Grant::Bearer),
        Auth::Sas(choice) => sas(choice, request, scope, target)?.map(|sas| Grant::Sas(sas.into())),
    };
    grant
        .map(Some)
        .ok_or_else(|| "the run does not have the step's credential".into())
}

fn sas(
    choice: &SasChoice,
    request: &Outgoing,
    scope: &CaseScope,
    target: &Target,
) -> Result<Option<String>, ValueError> {
    let mut fields = Query::default();
    for (name, value) in &choice.fields {
        fields.push(name, value.render(scope)?);
    }
    // Only minutes ago, so that it still lies within a user delegation key's life.
    let lifetime = if choice.expired {
        -600
    } else {
        STEP_SAS_SECONDS
    };
    let expiry = target.now().plus_seconds(lifetime);
    let wanted = SasRequest {
        permissions: &choice.permissions,
        version: request.version,
        expiry,
        fields,
        tampered: choice.tampered,
    };
    let account = &target.endpoint.account;
    let (resource, fixture) = match &choice.kind {
        SasKind::Account {
            services,
            resource_types,
        } => {
            return Ok(target
                .credentials
                .account_sas(account, services, resource_types, wanted));
        }
        SasKind::Service { resource, fixture } => (*resource, fixture),
    };
    let mut place = match fixture {
        Some(name) => scope.place(name)?.clone(),
        None => {
            let (container, blob) = split_path(&request.path);
            let blob = (!blob.is_empty()).then(|| decode(blob).into_owned());
            Place {
                container: container.to_owned(),
                blob,
                ..Place::default()
            }
        }
    };
    let query = Query::parse(&request.query);
    let snapshot = match resource {
        Some(SasResource::Snapshot) => {
            let own = fixture
                .as_ref()
                .and_then(|name| scope.variable(&format!("{name}.snapshot")).ok());
            Some(
                own.or(query.get("snapshot").map(Into::into))
                    .ok_or("a snapshot SAS needs a snapshot to be for")?,
            )
        }
        Some(SasResource::Container) => {
            place.blob = None;
            None
        }
        Some(SasResource::Blob) | None => None,
    };
    let resource = place.resource(account, snapshot.as_deref());
    Ok(match choice.delegated {
        true => Some(scope.delegation_key()?.sas(resource, wanted)),
        false => target.credentials.service_sas(resource, wanted),
    })
}

//! Keeps a case's writes inside its own containers.

use std::borrow::Cow;

use http::{HeaderName, HeaderValue, Method};

use crate::endpoint::transport::outgoing::Outgoing;
use crate::protocol::encoding::{Query, decode};
use crate::protocol::operation::{Operation, split_path};
use crate::protocol::spelling::Spellings;
use crate::protocol::version::ApiVersion;
use crate::suite::case::request::Request;
use crate::suite::case::step::{Action, walk};
use crate::suite::case::{ACCOUNT_SETTINGS, Case};
use crate::suite::template::Scope;
use crate::suite::template::ValueError;
use crate::suite::template::payload::Payload;
use crate::support::location::Location;

/// Stands for the case's container before it has a name.
const OWN: &str = "~own~";

/// The steps that write outside, whatever values their variables get.
pub fn steps_writing_outside(case: &Case) -> Vec<&Location> {
    let mut locations = Vec::new();
    walk(&case.steps, &mut |step| {
        if let Action::Request(step) = &step.action {
            let calls = step.calls().filter(|call| !is_plain_read(&call.request));
            let outside = calls.filter(|call| {
                at_best(&call.request).is_some_and(|request| {
                    writes_outside(&request, OWN)
                        && !(case.has_tag(ACCOUNT_SETTINGS) && sets_settings(&request))
                })
            });
            locations.extend(outside.map(|call| &call.location));
        }
    });
    locations
}

pub fn sets_settings(request: &Outgoing) -> bool {
    is_plainly(request, Operation::SetBlobServiceProperties)
}

/// Whether some step sets the account's service properties.
pub fn changes_settings(case: &Case) -> bool {
    let mut does = false;
    walk(&case.steps, &mut |step| {
        if let Action::Request(step) = &step.action {
            let mut requests = step.calls().filter_map(|call| at_best(&call.request));
            does |= requests.any(|request| sets_settings(&request));
        }
    });
    does
}

/// Most steps are, and need not be rendered to see that they are harmless.
fn is_plain_read(request: &Request) -> bool {
    let names = request.headers.iter().map(|(name, _)| name);
    is_read(&request.method, names) && request.batch.is_none() && !request.is_verbatim
}

/// The request, if each of its variables had the most harmless value.
fn at_best(request: &Request) -> Option<Outgoing> {
    let (path, mut query) = request.render_target(&Harmless).ok()?;
    // A variable at the start, such as `blob.path`, brings its own slash.
    let path = format!("/{}", path.strip_prefix('/').unwrap_or(&path));
    if query.contains(OWN) && path != "/" {
        query.insert_str(0, "restype=container&");
    }
    let mut outgoing = Outgoing::new(request.method.clone(), &path, &query, ApiVersion::DEFAULT);
    for (name, value) in &request.headers {
        let value = value
            .render(&Harmless)
            .ok()
            .and_then(|value| HeaderValue::try_from(value).ok());
        outgoing
            .headers
            .append(name, value.unwrap_or(HeaderValue::from_static(OWN)));
    }
    outgoing.verbatim = request.is_verbatim.then(Spellings::default);
    if let Some(parts) = &request.batch {
        outgoing.batch = Some(
            parts
                .iter()
                .filter_map(|part| at_best(&part.request))
                .collect(),
        );
    }
    Some(outgoing)
}

struct Harmless;

impl Scope for Harmless {
    fn variable(&self, name: &str) -> Result<Cow<'_, str>, ValueError> {
        Ok(match name {
            "container" => OWN.into(),
            _ => format!("{OWN}/blob").into(),
        })
    }

    fn content(&self, _: &str) -> Option<&Payload> {
        None
    }

    fn sas(&self, _: &str, _: &str, _: Option<&str>) -> Result<String, ValueError> {
        Ok(String::new())
    }
}

fn is_read<'h>(method: &Method, mut headers: impl Iterator<Item = &'h HeaderName>) -> bool {
    matches!(*method, Method::GET | Method::HEAD | Method::OPTIONS)
        && !headers.any(|name| name.as_str().starts_with("x-http-method"))
}

/// Whether no endpoint could take the request for another operation, or another account's.
fn is_plainly(request: &Outgoing, operation: Operation) -> bool {
    let is_known = |(name, _): &(&str, &str)| matches!(*name, "timeout" | "api-version");
    let naming_parameters = if operation == Operation::BlobBatch {
        1
    } else {
        2
    };
    request.path == "/"
        && request.operation() == Some(operation)
        && Query::parse(&request.query)
            .iter()
            .filter(|pair| !is_known(pair))
            .count()
            == naming_parameters
        && !(request.headers.keys())
            .any(|name| name == "host" || name.as_str().starts_with("x-http-method"))
}

/// Whether some server could resolve the path's dots to its first segment, or to a place outside that.
///
/// Servers differ in how often they decode, what they take for a slash and what they trim. So a
/// segment leads down once at most, and up as often as it does in any reading.
fn may_climb_out(path: &str) -> bool {
    let (mut depth, mut has_dots) = (0_usize, false);
    for (index, segment) in path.split('/').skip(1).enumerate() {
        let mut text = segment.to_owned();
        while let Some(decoded) = Some(decode(&text).into_owned()).filter(|new| *new != text) {
            text = decoded;
        }
        let (mut has_name, mut ups) = (false, 0);
        for piece in text.split(['/', '\\']) {
            let piece = piece
                .split([';', '?', '#', '\0'])
                .next()
                .unwrap_or_default();
            let is_name = piece.contains(|c: char| c != '.' && !c.is_whitespace());
            has_name |= is_name;
            has_dots |= !is_name && piece.contains('.');
            ups += usize::from(!is_name && piece.matches('.').count() > 1);
        }
        match ups {
            0 => depth += usize::from(has_name),
            _ if depth <= ups => return true,
            _ => depth -= ups,
        }
        if index == 0 && has_dots {
            return true;
        }
    }
    has_dots && depth < 2
}

/// `own` is the case's container. Its name is random, so any name that holds it is the case's too.
pub fn writes_outside(request: &Outgoing, own: &str) -> bool {
    // Anything but line breaks before the parts could be a part that is not looked at.
    let is_checked_batch = request.batch.as_ref().is_some_and(|parts| {
        !parts.iter().any(|part| writes_outside(part, own))
            && request
                .body
                .chunks()
                .all(|chunk| chunk.trim_ascii().is_empty())
    });
    if (request.batch.is_some() && !is_checked_batch)
        || (request.verbatim.is_some() && may_climb_out(&request.path))
    {
        return true;
    }
    if is_read(&request.method, request.headers.keys())
        || (is_checked_batch && is_plainly(request, Operation::BlobBatch))
        || is_plainly(request, Operation::GetUserDelegationKey)
    {
        return false;
    }
    let (container, blob) = split_path(&request.path);
    let query = Query::parse(&request.query);
    // With no blob and no `restype`, the first segment names a blob in the root container.
    let is_root_blob = blob.is_empty() && query.get("restype") != Some("container");
    // A batch names what it changes in its body.
    let is_batch = blob.is_empty()
        && (query.iter())
            .any(|(name, value)| name == "comp" && value.eq_ignore_ascii_case("batch"));
    let names_another_container = ["x-ms-source-container-name", "x-ms-deleted-container-name"]
        .iter()
        .flat_map(|name| request.headers.get_all(*name))
        .any(|name| !name.to_str().is_ok_and(|name| name.contains(own)));
    !container.contains(own)
        || decode(container).contains(['/', '\\'])
        || is_root_blob
        || (is_batch && !is_checked_batch)
        || names_another_container
        || request.headers.contains_key("x-ms-rename-source")
        || request.headers.contains_key("host")
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::protocol::version::ApiVersion;

    #[test]
    fn a_verbatim_path_is_inside_only_if_no_reading_of_it_leaves() {
        let is_outside = |method, path: &str| {
            let request = Outgoing {
                verbatim: Some(Spellings::default()),
                ..Outgoing::new(method, path, "", ApiVersion::DEFAULT)
            };
            writes_outside(&request, "own")
        };
        for path in [
            "/own/./a",
            "/own/.%2Fa",
            "/own/a/../b",
            r"/own/a\b",
            "/own/a..",
            "/own/a/b/../../c",
        ] {
            assert!(!is_outside(Method::PUT, path), "{path}");
        }
        for rest in [
            ".",
            "a/..",
            "../b/c",
            r"..\b\c",
            "%2e%2E/b/c",
            "%252e%252e%255Cb/c",
            "/../b/c",
            "./../b/c",
            "a%2Fb/../../c/d",
            r"a\b/../../c/d",
            "..;x/b/c",
            "..%20/b/c",
            ".../b/c",
            "../own/a",
        ] {
            let path = format!("/own/{rest}");
            assert!(
                is_outside(Method::PUT, &path) && is_outside(Method::GET, &path),
                "{path}"
            );
        }
    }

    #[test]
    fn a_batch_is_inside_only_if_all_its_parts_are() {
        let request = |method, path, query| Outgoing::new(method, path, query, ApiVersion::DEFAULT);
        let inside = request(Method::DELETE, "/own/blob", "");
        for (path, query) in [
            ("/", "comp=batch"),
            ("/own", "restype=container&comp=batch"),
        ] {
            let batch = |last: Outgoing| Outgoing {
                batch: Some(vec![inside.clone(), last]),
                ..request(Method::POST, path, query)
            };
            assert!(!writes_outside(&batch(inside.clone()), "own"));
            for last in [
                request(Method::DELETE, "/theirs/blob", ""),
                request(Method::DELETE, "/own", ""),
                request(Method::POST, path, query),
                inside.clone().with("host", "other"),
            ] {
                assert!(writes_outside(&batch(last), "own"));
            }
            let after = |text: &str| batch(inside.clone()).with_body(text.to_owned().into());
            assert!(!writes_outside(&after("\r\n"), "own"));
            assert!(writes_outside(&after("--a part"), "own"));
        }
    }

    #[test]
    fn only_the_cases_containers_are_renamed_or_restored() {
        for header in ["x-ms-source-container-name", "x-ms-deleted-container-name"] {
            let request = Outgoing::new(
                Method::PUT,
                "/own-new",
                "restype=container",
                ApiVersion::DEFAULT,
            );
            assert!(!writes_outside(
                &request.clone().with(header, "own-old"),
                "own"
            ));
            assert!(writes_outside(&request.with(header, "theirs"), "own"));
        }
    }

    #[test]
    fn only_writes_in_the_cases_containers_are_inside() {
        for (method, path, query, is_outside) in [
            (Method::PUT, "/own/blob", "", false),
            (Method::DELETE, "/own-second", "restype=container", false),
            (Method::GET, "/theirs/blob", "", false),
            (Method::PUT, "/theirs/own", "", true),
            (Method::PUT, "/theirs%2Fown/blob", "", true),
            (Method::DELETE, "/theirs", "restype=container", true),
            (Method::PUT, "/", "restype=service&comp=properties", true),
            (Method::PUT, "/own", "", true),
            (Method::POST, "/own", "restype=container&comp=batch", true),
            (
                Method::POST,
                "/",
                "restype=service&comp=userdelegationkey",
                false,
            ),
            (
                Method::POST,
                "/",
                "restype=service&comp=userdelegationkey&comp=batch",
                true,
            ),
        ] {
            let request = Outgoing::new(method, path, query, ApiVersion::DEFAULT);
            assert_eq!(
                writes_outside(&request, "own"),
                is_outside,
                "{path}?{query}"
            );
        }
    }
}

//! Describes a case's steps: each request as HTTP, and what is expected of it.

use super::page::Page;
use crate::check::value;
use crate::protocol::encoding::decode;
use crate::protocol::spelling::METADATA_PREFIX;
use crate::suite::case::auth::{Auth, SasKind};
use crate::suite::case::request::Request;
use crate::suite::case::step::{Action, Call, Capture, Mode, RequestStep, Step};
use crate::suite::expect::matcher::Matcher;
use crate::suite::expect::parts::PartIds;
use crate::suite::expect::{BodyExpect, Expect, XmlExpect};
use crate::support::words::counted;

pub fn describe_all(page: &mut Page, steps: &[Step]) {
    for (number, step) in (1..).zip(steps) {
        let is_setup = matches!(&step.action, Action::Request(request) if request.is_setup);
        let role = if is_setup { ", set-up" } else { "" };
        describe(page, &format!("Step {number}{role}"), step);
    }
}

fn describe(page: &mut Page, label: &str, step: &Step) {
    let heading = match step.location.file.is_empty() {
        true => label.to_owned(),
        false => format!("{label}  ({})", step.location),
    };
    page.section(heading, |page| {
        for (name, wanted) in &step.when {
            page.line(format!("Only when {name} is {}", matcher(page, wanted)));
        }
        match &step.action {
            Action::Request(request) => request_step(page, request),
            Action::Wait(time) => page.line(format!("Wait {} s", time.as_secs_f64())),
            Action::Skip(reason) => page.line(format!("Skip the case: {reason}")),
            Action::Concurrent(steps) => {
                page.line("All at once:");
                describe_all(page, steps);
            }
            Action::Repeat { times, steps } => {
                page.line(format!("{}:", counted(*times as usize, "time")));
                describe_all(page, steps);
            }
        }
    });
}

fn request_step(page: &mut Page, step: &RequestStep) {
    request(page, &step.call.request);
    match &step.mode {
        Mode::Once => {}
        Mode::Poll { until, within } => {
            page.nested(
                format!("Send again, for up to {} s, until", within.as_secs_f64()),
                |page| expect(page, until),
            );
        }
        Mode::Repeat(repetition) => {
            let heading = format!(
                "Send {}, {} at once",
                counted(repetition.times as usize, "time"),
                repetition.parallel
            );
            page.nested(heading, |page| {
                repetition
                    .distinct
                    .iter()
                    .for_each(|name| page.line(format!("header {name}: a new value each time")));
                repetition
                    .tally
                    .iter()
                    .for_each(|(status, count)| page.line(format!("{count} x {status}")));
            });
        }
    }
    answer(page, &step.call);
    if let Some(control) = &step.control {
        page.section(format!("Control  ({})", control.location), |page| {
            request(page, &control.request);
            answer(page, control);
        });
    }
}

pub fn request(page: &mut Page, request: &Request) {
    let (path, query) = request.render_target(page).unwrap_or_default();
    let query = if query.is_empty() {
        query
    } else {
        format!("?{}", query_with_variables(&query))
    };
    page.line(format!("{} {path}{query}", request.method));
    for (name, value) in &request.headers {
        let name = match request.is_verbatim {
            true => request.spellings.of(name.as_str()),
            false => name.as_str(),
        };
        page.line(format!("{name}: {}", page.value(value)));
    }
    if request.is_verbatim {
        page.line(
            "(verbatim: sent as written, and the case of the answer's metadata names counts)",
        );
    }
    if !request.body.0.is_empty() {
        page.line(format!("(body: {})", page.content(&request.body)));
    }
    let mut id = 0;
    for part in request.batch.iter().flatten() {
        let ids = PartIds::Range(id, id + part.times() - 1);
        page.nested(format!("(batch, {ids})"), |page| {
            self::request(page, &part.request)
        });
        id += part.times();
    }
    if request.batch.as_ref().is_some_and(Vec::is_empty) {
        page.line("(a batch with no parts)");
    }
    if !request.omit.is_empty() {
        page.line(format!("(without {})", request.omit.join(", ")));
    }
    if let Some(label) = request.auth.label() {
        page.line(format!(
            "(auth: {label}{})",
            sas_details(page, &request.auth)
        ));
    }
}

/// A value under `query` is percent-encoded, which would garble the variables in it.
fn query_with_variables(query: &str) -> String {
    let pairs = query.split('&').map(|pair| {
        if pair.contains("%24%7B") {
            decode(pair)
        } else {
            pair.into()
        }
    });
    pairs.collect::<Vec<_>>().join("&")
}

fn sas_details(page: &Page, auth: &Auth) -> String {
    let Auth::Sas(sas) = auth else {
        return String::new();
    };
    let mut text = match &sas.kind {
        SasKind::Account {
            services,
            resource_types,
        } => format!(", ss={services}, srt={resource_types}"),
        SasKind::Service { resource, fixture } => {
            let resource = resource
                .iter()
                .map(|resource| format!(", for a {resource:?}").to_lowercase());
            resource
                .chain(fixture.iter().map(|name| format!(", signed for {name}")))
                .collect()
        }
    };
    text.extend(
        sas.fields
            .iter()
            .map(|(name, value)| format!(", {name}={}", page.value(value))),
    );
    text
}

fn answer(page: &mut Page, call: &Call) {
    page.nested("Expect", |page| {
        expect(page, &call.expect);
        call.unchanged
            .iter()
            .for_each(|name| page.line(format!("unchanged: {name}")));
    });
    for (name, capture) in &call.captures {
        page.line(match capture {
            Capture::Status => format!("Capture {name} from the status"),
            Capture::Header(header) => format!("Capture {name} from the header {header}"),
            Capture::Xml(path) => format!("Capture {name} from xml {}", path.text),
        });
    }
    call.effect
        .iter()
        .for_each(|step| describe(page, "Effect", step));
}

fn expect(page: &mut Page, wanted: &Expect) {
    let statuses: Vec<String> = wanted.status.iter().map(ToString::to_string).collect();
    for (subject, choices) in [("status", &statuses), ("error code", &wanted.error_code)] {
        if !choices.is_empty() {
            page.line(format!("{subject}: {}", choices.join(" or ")));
        }
    }
    for (name, value) in &wanted.headers {
        let name = match wanted.spellings.metadata_name(name.as_str()) {
            Some(written) => format!("{METADATA_PREFIX}{written}"),
            None => name.to_string(),
        };
        page.line(format!("header {name}: {}", matcher(page, value)));
    }
    for body in &wanted.body {
        page.line(match body {
            BodyExpect::Contains(text) => format!("body: containing {}", page.value(text)),
            BodyExpect::OneOf(choices) => {
                let choices: Vec<String> =
                    choices.iter().map(|choice| page.content(choice)).collect();
                format!("body: {}", choices.join(", or "))
            }
        });
    }
    for (path, nodes) in &wanted.xml {
        let text = match nodes {
            XmlExpect::One(value) => matcher(page, value),
            XmlExpect::Count(count) => counted(*count, "node"),
            XmlExpect::Values { values, ordered } => {
                let values: Vec<String> = values.iter().map(|value| page.value(value)).collect();
                format!(
                    "[{}]{}",
                    values.join(", "),
                    if *ordered { "" } else { " in any order" }
                )
            }
        };
        page.line(format!("xml {}: {text}", path.text));
    }
    for (ids, part) in &wanted.parts {
        page.nested(ids.to_string(), |page| expect(page, part));
    }
    for (index, choice) in wanted
        .any_of
        .iter()
        .flat_map(|choices| choices.iter().enumerate())
    {
        page.nested(if index == 0 { "either" } else { "or" }, |page| {
            expect(page, choice)
        });
    }
}

fn matcher(page: &Page, matcher: &Matcher) -> String {
    value::expected(matcher, page).map_or_else(|error| error.0, |value| value.to_string())
}

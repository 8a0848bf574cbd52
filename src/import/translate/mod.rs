//! Turns the exchanges of one recording into the fixtures and steps of a case.

pub mod account;
mod containers;
mod content;
pub mod credential;
mod expectation;
mod hashes;
mod pauses;
mod request;
mod text;
mod tiers;
mod translator;
mod values;
mod variation;

use serde_json::json;

use self::account::Account;
use self::containers::Containers;
use self::content::{Contents, FILLER};
use self::hashes::Hashes;
use self::pauses::Pauses;
use self::tiers::Tiers;
use self::translator::Translator;
use self::values::Values;
use crate::import::reason::{LeftOut, Reason};
use crate::import::recording::blobs::Blobs;
use crate::import::recording::exchange::Exchange;
use crate::import::recording::headers::is_sent;
use crate::protocol::operation::Operation::{CopyBlob, IncrementalCopyBlob};
use crate::suite::writing::{Entries, Expect, Step};

const TOO_MUCH: &str = "the bodies are larger than the limit of 2 MiB";

pub struct Translation {
    pub account: Account,
    pub given: Vec<(String, serde_json::Value)>,
    pub steps: Vec<Step>,
    /// Where the case departs from the recording.
    pub notes: Vec<String>,
}

pub fn translate(exchanges: &[Exchange], account: Account) -> Result<Translation, LeftOut> {
    let mut translator = Translator {
        account,
        blobs: Blobs::default(),
        containers: Containers::default(),
        hashes: Hashes::default(),
        contents: Contents::default(),
        tiers: Tiers::default(),
        values: Values::default(),
        keeps_credentials: exchanges
            .iter()
            .any(|exchange| exchange.sent("authorization").is_some()),
        steps: Vec::new(),
        unchecked: Vec::new(),
    };
    let mut given = Vec::new();
    if translator.account.uses_versions {
        given.push(("versioned".to_owned(), json!({"block_blob": {}})));
        translator.steps.push(Step {
            request: "HEAD ${versioned.path}?versionid=${versioned.version_id}".into(),
            setup: true,
            ..Step::default()
        });
    }
    let mut pauses = Pauses::default();
    for (index, exchange) in exchanges.iter().enumerate() {
        let waits = exchange.with_parts().filter_map(|own| pauses.before(own));
        if let Some(seconds) = waits.max() {
            translator.steps.push(Step {
                wait: Some(format!("{seconds}s")),
                ..Step::default()
            });
        }
        let is_repeated = exchanges
            .get(index + 1)
            .is_some_and(|next| repeats(exchange, next));
        if !is_repeated {
            let earlier = exchanges[..index]
                .iter()
                .rev()
                .take_while(|earlier| repeats(earlier, exchange));
            translator.add(exchange, earlier.last());
        }
        if translator.contents.is_too_much() {
            return Err(exchange.blame(Reason::InvalidCase, TOO_MUCH));
        }
    }
    let Translator {
        account,
        blobs,
        containers,
        contents,
        unchecked,
        values,
        mut steps,
        ..
    } = translator;
    for (step, captures) in values.captures() {
        steps[step].capture.extend(captures);
    }
    given.extend(containers.fixtures().chain(contents.fixtures()));
    let mut notes = Vec::new();
    if blobs.filler_length > 0 {
        given.push((
            FILLER.to_owned(),
            json!({"bytes": {"pattern": blobs.filler_length}}),
        ));
        notes.push(format!("`{FILLER}` stands for uploads that are too large for a case, or that the recorder dropped."));
    }
    notes.extend(
        unchecked.iter().map(|number| {
            format!("The body of answer {number} is not known, so it is not checked.")
        }),
    );
    match contents.is_too_much() {
        true => Err(Reason::InvalidCase.because(TOO_MUCH)),
        false => Ok(Translation {
            account,
            given,
            steps,
            notes,
        }),
    }
}

/// Whether the client read the same thing again, with nothing between.
fn repeats(first: &Exchange, second: &Exchange) -> bool {
    let request = |exchange: &'_ Exchange| {
        let headers = exchange.request.headers.iter();
        let headers = headers.filter(|(name, _)| is_sent(name));
        (
            exchange.method.clone(),
            headers
                .map(|(name, value)| format!("{name}:{value}"))
                .collect::<Vec<_>>(),
            exchange.sent("authorization").is_some(),
        )
    };
    matches!(&*first.method, "GET" | "HEAD")
        && first.url == second.url
        && request(first) == request(second)
}

impl Translator {
    /// `first_try` is set where the client had sent the request before, to wait for this answer.
    fn add(&mut self, exchange: &Exchange, first_try: Option<&Exchange>) {
        let moved = self.blobs.follow(exchange);
        self.hashes
            .learn(exchange, &moved, self.blobs.filler_length > 0);
        let mut step = self.request(exchange, &moved);
        let mut expect = self.expectation(exchange, &moved);
        for (id, part) in exchange.parts.iter().enumerate() {
            step.batch.push(Step {
                omit: None,
                ..self.request(part, &None)
            });
            expect.parts.insert(id, self.expectation(part, &None));
        }
        self.values
            .learn(self.steps.len(), exchange, &self.account, &expect.headers);
        let state = |exchange: &'_ Exchange| {
            let headers = [
                "x-ms-lease-state",
                "x-ms-archive-status",
                "x-ms-access-tier",
            ]
            .map(|name| exchange.got(name).map(str::to_owned));
            (exchange.status, headers, exchange.listed_blobs().count())
        };
        match first_try.is_some_and(|first| state(first) != state(exchange)) {
            true => step.until = Some(expect),
            false => step.expect = Some(expect),
        }
        for own in exchange.with_parts() {
            self.containers.learn(own);
            self.tiers.learn(own);
        }
        let starts_copy =
            exchange.succeeded() && (exchange.is(CopyBlob) || exchange.is(IncrementalCopyBlob));
        if starts_copy {
            step.capture
                .insert("copy_status".into(), json!("x-ms-copy-status"));
        }
        self.steps.push(step);
        if starts_copy {
            let request = format!("HEAD {}", self.containers.address(&exchange.url, "path"));
            self.steps.push(Step {
                request,
                when: Entries::from([("copy_status".into(), json!("pending"))]),
                until: Some(Expect {
                    headers: Entries::from([(
                        "x-ms-copy-status".into(),
                        json!({"not": "pending"}),
                    )]),
                    ..Expect::default()
                }),
                ..Step::default()
            });
        }
    }
}

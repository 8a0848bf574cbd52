//! Turns the exchanges of one recording into the fixtures and steps of a case.

pub mod account;
mod containers;
mod content;
pub mod credential;
mod expectation;
mod pauses;
mod request;
mod step;
mod text;
mod tiers;
mod translator;
mod values;
mod variation;

use serde_json::json;

use self::account::Account;
use self::containers::Containers;
use self::content::Contents;
use self::pauses::Pauses;
use self::step::{Entries, Expect, Step};
use self::tiers::Tiers;
use self::translator::Translator;
use self::values::Values;
use crate::import::reason::{LeftOut, Reason};
use crate::import::recording::exchange::Exchange;
use crate::import::recording::headers::is_sent;
use crate::protocol::operation::Operation::{CopyBlob, IncrementalCopyBlob};

pub struct Translation {
    pub account: Account,
    pub given: Vec<(String, serde_json::Value)>,
    pub steps: Vec<Step>,
}

pub fn translate(exchanges: &[Exchange], account: Account) -> Result<Translation, LeftOut> {
    let mut translator = Translator {
        account,
        containers: Containers::default(),
        contents: Contents::default(),
        tiers: Tiers::default(),
        values: Values::default(),
        keeps_credentials: exchanges
            .iter()
            .any(|exchange| exchange.sent("authorization").is_some()),
        steps: Vec::new(),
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
        if let Some(seconds) = pauses.before(exchange) {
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
    }
    let Translator {
        account,
        containers,
        contents,
        values,
        mut steps,
        ..
    } = translator;
    for (step, captures) in values.captures() {
        steps[step].capture.extend(captures);
    }
    given.extend(containers.fixtures().chain(contents.fixtures()));
    match contents.is_too_much() {
        true => Err(Reason::InvalidCase.because("its bodies are larger than the limit of 2 MiB")),
        false => Ok(Translation {
            account,
            given,
            steps,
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
        let mut step = self.request(exchange);
        let expect = self.expectation(exchange);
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
        self.containers.learn(exchange);
        self.tiers.learn(exchange);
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

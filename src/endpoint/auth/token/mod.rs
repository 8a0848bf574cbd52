//! An Entra ID token, which a command can renew.

mod command;

use std::sync::{PoisonError, RwLock};
use std::time::Duration;

use base64::prelude::*;
use secrecy::{ExposeSecret, SecretString};
use serde_json::Value;
use tokio::task::JoinHandle;
use tokio::time::Instant;

use self::command::TokenCommand;
use super::redact::Redactor;
use crate::protocol::connection_string::unquote;
use crate::protocol::time::Timestamp;

/// The az CLI hands out its cached token until five minutes before the end, so asking earlier is of no use.
const RENEW_SECONDS: i64 = 120;
/// After this, requests go on with the old token while the command runs.
const BRIEF_WAIT: Duration = Duration::from_secs(2);

#[derive(Debug)]
pub struct Token {
    latest: RwLock<Fetched>,
    command: Option<TokenCommand>,
    /// The command runs once for all who wait, and goes on if they give up.
    renewing: tokio::sync::Mutex<Option<Renewal>>,
}

#[derive(Debug)]
struct Renewal {
    started: Instant,
    task: JoinHandle<Result<String, String>>,
}

#[derive(Clone, Debug)]
struct Fetched {
    secret: SecretString,
    /// In Unix seconds, as is `asked`.
    expiry: Option<i64>,
    /// When the command last ran, whatever came of it.
    asked: i64,
    /// Counts the times that it ran.
    round: u64,
    failure: Option<String>,
}

impl Token {
    pub fn fixed(text: &str) -> Result<Self, String> {
        Ok(Self::new(Fetched::new(text, None)?, None))
    }

    /// `timeout` is that of a request.
    pub fn from_command(line: &str, timeout: Duration) -> Result<Self, String> {
        let command = TokenCommand::new(line, timeout);
        let first = Fetched::printed(&command.run_blocking()?)?;
        Ok(Self::new(first, Some(command)))
    }

    fn new(first: Fetched, command: Option<TokenCommand>) -> Self {
        Self {
            latest: RwLock::new(first),
            command,
            renewing: tokio::sync::Mutex::default(),
        }
    }

    fn latest(&self) -> Fetched {
        self.latest
            .read()
            .unwrap_or_else(PoisonError::into_inner)
            .clone()
    }

    pub fn current(&self) -> SecretString {
        self.latest().secret
    }

    pub fn round(&self) -> u64 {
        self.latest().round
    }

    /// When it ends, unless it may yet be renewed.
    pub fn final_expiry(&self) -> Option<i64> {
        let latest = self.latest();
        latest
            .expiry
            .filter(|_| self.command.is_none() || latest.failure.is_some())
    }

    /// Why the latest renewal did not work.
    pub fn failure(&self) -> Option<String> {
        self.latest().failure
    }

    /// Renews it shortly before its end, or halfway there if it never had long.
    pub async fn renew_if_due(&self, now: Timestamp, redactor: &Redactor) {
        let Fetched {
            expiry,
            asked,
            round,
            ..
        } = self.latest();
        let due = |expiry: i64| {
            expiry
                .saturating_sub(RENEW_SECONDS)
                .max(asked.midpoint(expiry))
        };
        if expiry.is_some_and(|expiry| now.unix_seconds() >= due(expiry))
            && Timestamp::now().unix_seconds() > asked
        {
            self.renew_within(Some(BRIEF_WAIT), round, redactor).await;
        }
    }

    /// Runs the command, unless it has run since `round`.
    pub async fn renew(&self, round: u64, redactor: &Redactor) {
        self.renew_within(None, round, redactor).await;
    }

    async fn renew_within(&self, patience: Option<Duration>, round: u64, redactor: &Redactor) {
        let Some(command) = self.command.clone() else {
            return;
        };
        let mut renewing = self.renewing.lock().await;
        let old = self.latest();
        if old.round != round {
            return;
        }
        let Renewal { started, task } = renewing.get_or_insert_with(|| Renewal {
            started: Instant::now(),
            task: tokio::spawn(command.run()),
        });
        let printed = match patience {
            None => task.await,
            Some(patience) => match tokio::time::timeout_at(*started + patience, task).await {
                Ok(printed) => printed,
                Err(_) => return,
            },
        };
        *renewing = None;
        let printed = printed.unwrap_or_else(|error| Err(error.to_string()));
        let fetched = printed.and_then(|text| Fetched::printed(&text));
        let fetched =
            fetched.and_then(|new| redactor.learn(new.secret.expose_secret()).map(|()| new));
        let new = fetched.unwrap_or_else(|failure| Fetched {
            failure: Some(failure),
            asked: Timestamp::now().unix_seconds(),
            ..old
        });
        *self.latest.write().unwrap_or_else(PoisonError::into_inner) = Fetched {
            round: round + 1,
            ..new
        };
    }
}

impl Fetched {
    /// Takes the bare token, or the JSON that `az account get-access-token` prints.
    fn printed(text: &str) -> Result<Self, String> {
        let Ok(Value::Object(json)) = serde_json::from_str(text) else {
            return Self::new(text, None);
        };
        let token = json
            .get("accessToken")
            .or(json.get("access_token"))
            .and_then(Value::as_str);
        let expiry = json
            .get("expires_on")
            .and_then(|time| time.as_i64().or_else(|| time.as_str()?.parse().ok()));
        Self::new(
            token.ok_or("the token command printed JSON with no `accessToken`")?,
            expiry,
        )
    }

    fn new(text: &str, expiry: Option<i64>) -> Result<Self, String> {
        let token = unquote(text);
        let token = token.strip_prefix("Bearer ").unwrap_or(token);
        if token.is_empty() || !token.bytes().all(|byte| byte.is_ascii_graphic()) {
            return Err("the bearer token is empty, or is more than one word".into());
        }
        Ok(Self {
            secret: token.into(),
            expiry: expiry.or_else(|| claimed_expiry(token)),
            asked: Timestamp::now().unix_seconds(),
            round: 0,
            failure: None,
        })
    }
}

/// The `exp` of a JSON Web Token.
fn claimed_expiry(token: &str) -> Option<i64> {
    let claims = BASE64_URL_SAFE_NO_PAD
        .decode(token.split('.').nth(1)?)
        .ok()?;
    serde_json::from_slice::<Value>(&claims)
        .ok()?
        .get("exp")?
        .as_i64()
}

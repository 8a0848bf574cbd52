//! The built-in model, asked directly, with the values that a case's variables would have there.

use std::borrow::Cow;
use std::collections::HashMap;
use std::sync::LazyLock;

use bytes::Bytes;
use http::{Request, Response};

use crate::builtin::{Model, Options};
use crate::protocol::account::{EMULATOR_ACCOUNT, SigningKey};
use crate::protocol::encoding::{Query, encode_component};
use crate::protocol::sas::account_string_to_sign;
use crate::protocol::version::ApiVersion;
use crate::suite::template::payload::Payload;
use crate::suite::template::{Scope, Template, ValueError};
use crate::suite::writing::Step;

const HOST: &str = "127.0.0.1";
const CONTAINER: &str = "rehearsal";

/// Good for every request, and for every source.
static SAS: LazyLock<String> = LazyLock::new(|| {
    let version = ApiVersion::DEFAULT;
    let fields = format!("sv={version}&ss=b&srt=sco&sp=rwdxlact&se=9999-01-01");
    let signed = account_string_to_sign(EMULATOR_ACCOUNT, &Query::parse(&fields), version);
    let signature = SigningKey::emulator().sign(&signed);
    format!("{fields}&sig={}", encode_component(&signature))
});

pub struct Answer(Response<Bytes>);

impl Answer {
    pub fn status(&self) -> u16 {
        self.0.status().as_u16()
    }

    pub fn is_success(&self) -> bool {
        self.0.status().is_success()
    }

    pub fn header(&self, name: &str) -> Option<&str> {
        self.0.headers().get(name)?.to_str().ok()
    }

    pub fn body(&self) -> &[u8] {
        self.0.body()
    }
}

pub struct Oracle {
    model: Model,
    captured: HashMap<String, String>,
}

impl Clone for Oracle {
    fn clone(&self) -> Self {
        Self {
            model: self.model.fork(),
            captured: self.captured.clone(),
        }
    }
}

impl Oracle {
    /// With an empty container.
    pub fn new() -> Self {
        let oracle = Self {
            model: Model::new(&Options::default()),
            captured: HashMap::new(),
        };
        oracle.ask("PUT /${container}?restype=container");
        oracle
    }

    pub fn capture(&mut self, variable: &str, value: &str) {
        self.captured.insert(variable.into(), value.into());
    }

    /// The name of the variable that holds the value.
    pub fn variable_of(&self, value: &str) -> Option<&str> {
        let holders = self.captured.iter().filter(|(_, own)| *own == value);
        holders.map(|(name, _)| name.as_str()).min()
    }

    pub fn finish_copies(&self) {
        self.model.advance_clock(std::time::Duration::from_secs(10));
    }

    pub fn ask(&self, request: &str) -> Option<Answer> {
        self.send(&Step {
            request: request.into(),
            ..Step::default()
        })
    }

    /// None where the step cannot be sent.
    pub fn send(&self, step: &Step) -> Option<Answer> {
        let render = |text: &str| text.parse::<Template>().ok()?.render(self).ok();
        let (method, target) = step.request.split_once(' ')?;
        let join = if target.contains('?') { '&' } else { '?' };
        let body = match &step.body {
            Some(body) => render(body.as_str()?)?,
            None => String::new(),
        };
        let mut request = Request::builder()
            .method(method)
            .uri(format!(
                "/{EMULATOR_ACCOUNT}{}{join}{}",
                render(target)?,
                *SAS
            ))
            .header("host", HOST)
            .header("content-length", body.len());
        for (name, value) in &step.headers {
            request = request.header(name, render(value.as_str()?)?);
        }
        Some(Answer(self.model.handle(request.body(body.into()).ok()?)))
    }
}

impl Scope for Oracle {
    fn variable(&self, name: &str) -> Result<Cow<'_, str>, ValueError> {
        let url = |blob| format!("http://{HOST}/{EMULATOR_ACCOUNT}/{CONTAINER}/{blob}");
        Ok(match name.split_once('.') {
            Some((blob, "path")) => format!("/{CONTAINER}/{blob}").into(),
            Some((blob, "url")) => url(blob).into(),
            Some((blob, "sas_url")) => format!("{}?{}", url(blob), *SAS).into(),
            _ if name == "container" => CONTAINER.into(),
            _ => self.captured.get(name).ok_or("it has no value")?.into(),
        })
    }

    fn content(&self, _: &str) -> Option<&Payload> {
        None
    }

    fn sas(&self, _: &str, _: &str, _: Option<&str>) -> Result<String, ValueError> {
        Ok(SAS.clone())
    }
}

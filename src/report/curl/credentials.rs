//! Gives each request the kind of credential that it had in the run.

use http::{HeaderMap, HeaderName, HeaderValue};

use super::{Helper, Script, Word, header};
use crate::protocol::encoding::{Query, decode};
use crate::protocol::operation::{Operation, split_path};
use crate::protocol::sas::{Resource, account_string_to_sign, service_string_to_sign};
use crate::protocol::shared_key::string_to_sign;
use crate::protocol::time::Timestamp;
use crate::protocol::version::ApiVersion;

const SAS_FIELDS: [&str; 17] = [
    "sv", "sr", "sdd", "sp", "st", "se", "si", "sip", "spr", "ss", "srt", "ses", "rscc", "rscd",
    "rsce", "rscl", "rsct",
];
/// With the signature, these go: a user delegation SAS becomes a service SAS.
const DROPPED_FIELDS: [&str; 7] = ["sig", "skoid", "sktid", "skt", "ske", "sks", "skv"];
/// Well formed but for its last character, `=`. It is not spelled out, so that no secret scanner trips.
const WRONG_SIGNATURE: &str = "$(printf %043d 0)";
/// Stands for `$expiry` while a SAS is put together.
const EXPIRY: &str = "0000-expiry";
/// A request dated further than this from its answer was dated so on purpose.
const MAX_SKEW: i64 = 300;

impl<'a> Script<'a> {
    /// The request's URL. Its credential goes there, or into the headers.
    pub(super) fn authorised_url(&mut self, headers: &mut Vec<(&'a str, Word)>) -> Word {
        let request = &self.exchange().request;
        let url = self.url(&format!("{}{}", self.run.endpoint, request.path));
        let separator = Word::literal(if request.path.contains('?') { "&" } else { "?" });
        let authorization = match (request.auth.as_deref(), &request.sas) {
            _ if request.headers.contains_key("authorization") => None,
            (Some("none"), _) => return url,
            (label, Some(sas)) => {
                self.uses(Helper::Key);
                let is_tampered = label.is_some_and(|label| label.contains("tampered"));
                let sas = self.sas(&request.path, &Query::parse(sas), is_tampered);
                return url.then(separator).then(sas);
            }
            (Some("bearer"), _) => Some(self.token("Bearer ")),
            (Some("wrong-key"), _) => Some(
                Word::literal(format!("SharedKey {}:", self.run.account))
                    .then(Word::expansion(format!("{WRONG_SIGNATURE}="))),
            ),
            // Shared Key signs the body's length, which the parts' SAS changes.
            (label, _)
                if (label == Some("key") || self.is_beyond_sas())
                    && request.operation() != Some(Operation::BlobBatch) =>
            {
                headers.extend(self.request_date());
                let signature = self.shared_key(headers);
                headers.push(("authorization", signature));
                return url;
            }
            _ => return url.then(separator).then(Word::expansion("${sas}")),
        };
        headers.extend(self.request_date());
        headers.extend(authorization.map(|value| ("authorization", value)));
        url
    }

    /// Whether the request is about Shared Key itself, or is one that no SAS may make.
    fn is_beyond_sas(&self) -> bool {
        let request = &self.exchange().request;
        let lacks = |name| !request.headers.contains_key(name);
        lacks("x-ms-version")
            || lacks("x-ms-date")
            || self.skew() != Some(0)
            || request.path.contains("comp=acl")
    }

    /// How far off the request's date was meant to be. Nothing where it was no date.
    fn skew(&self) -> Option<i64> {
        let sent = Timestamp::parse_http(self.exchange().request.headers.get("x-ms-date")?)?;
        let answered = header(self.exchange(), "date")
            .and_then(Timestamp::parse_http)
            .unwrap_or(sent);
        let skew = sent.unix_seconds() - answered.unix_seconds();
        Some(if skew.abs() > MAX_SKEW { skew } else { 0 })
    }

    fn request_date(&mut self) -> Option<(&'a str, Word)> {
        let sent = self.exchange().request.headers.get("x-ms-date")?;
        let Some(skew) = self.skew() else {
            return Some(("x-ms-date", Word::literal(sent)));
        };
        self.uses(Helper::Clock);
        self.steps[self.current]
            .before
            .push(format!("now=$(clock $(($(date +%s) + {skew})))"));
        Some(("x-ms-date", Word::expansion("${now}")))
    }

    pub(super) fn token(&mut self, scheme: &str) -> Word {
        self.uses(Helper::Token);
        Word::literal(scheme).then(Word::expansion("${BLOBSPEC_BEARER_TOKEN}"))
    }

    fn shared_key(&mut self, headers: &[(&str, Word)]) -> Word {
        let request = &self.exchange().request;
        // The string is laid out with a stand-in for each header's value, as the shell fills those in.
        let stand_in = |name: &str| format!("<<{name}>>");
        let mut map = HeaderMap::new();
        let stand_ins = headers.iter().map(|(name, _)| (*name, stand_in(name)));
        let length = request
            .headers
            .get("content-length")
            .map(|length| ("content-length", length.clone()));
        for (name, value) in stand_ins.chain(length) {
            if let (Ok(name), Ok(value)) =
                (HeaderName::try_from(name), HeaderValue::try_from(value))
            {
                let _ = map.try_insert(name, value);
            }
        }
        let (path, query) = request.path.split_once('?').unwrap_or((&request.path, ""));
        let path = self.account_path() + path;
        let version = request
            .headers
            .get("x-ms-version")
            .and_then(|text| text.parse().ok());
        let version = version.unwrap_or(self.case.api_version);
        let text = string_to_sign(
            &self.run.account,
            &request.method,
            &path,
            &Query::parse(query),
            &map,
            version,
        );
        let mut text = self.with_values(Word::literal(text));
        for (name, value) in headers {
            text = text.replace(&stand_in(name), value);
        }
        self.uses(Helper::Key);
        self.uses(Helper::Hmac);
        let signature = Word::expansion(format!("$(hmac {})", text.with_escapes().quoted()));
        Word::literal(format!("SharedKey {}:", self.run.account)).then(signature)
    }

    /// A URL of the account, with any SAS in it made anew.
    pub(super) fn url(&mut self, url: &str) -> Word {
        let (address, query) = url.split_once('?').unwrap_or((url, ""));
        if !query.split('&').any(|pair| pair == "sig=REDACTED") {
            return self.with_values(Word::literal(url));
        }
        let is_kept = |pair: &&str| {
            let name = pair.split('=').next().unwrap_or_default();
            !SAS_FIELDS.contains(&name) && !DROPPED_FIELDS.contains(&name)
        };
        let kept: String = query
            .split('&')
            .filter(is_kept)
            .flat_map(|pair| [pair, "&"])
            .collect();
        let path = url.strip_prefix(&self.run.endpoint).unwrap_or_default();
        let sas = self.sas(path, &Query::parse(query), false);
        self.with_values(Word::literal(format!("{address}?{kept}")))
            .then(sas)
    }

    /// The same SAS for the script's own blob, where the key is at hand.
    fn sas(&mut self, path: &str, recorded: &Query, is_tampered: bool) -> Word {
        let started = Timestamp::parse_iso(&self.run.started);
        let is_expired = recorded
            .get("se")
            .and_then(Timestamp::parse_iso)
            .is_some_and(|end| Some(end) < started);
        let mut fields = Query::default();
        for (name, value) in recorded
            .iter()
            .filter(|(name, _)| SAS_FIELDS.contains(name))
        {
            fields.push(
                name,
                if name == "se" && !is_expired {
                    EXPIRY
                } else {
                    value
                },
            );
        }
        // The account SAS can stand in only for one that simply lets the blob be read.
        if is_expired
            || !recorded
                .get("sp")
                .is_some_and(|permissions| permissions.contains('r'))
        {
            self.uses(Helper::Key);
        }
        if is_tampered {
            self.uses(Helper::Signed);
            let signature = Word::expansion(format!("&sig={WRONG_SIGNATURE}%3D"));
            return with_expiry(Word::literal(fields.encode())).then(signature);
        }
        let command = self.signing_command(&fields, &self.sas_string(path, &fields));
        Word::expansion(format!("${{{}}}", self.variable("sas", None, command)))
    }

    fn sas_string(&self, path: &str, fields: &Query) -> String {
        let version = fields.get("sv").and_then(|text| text.parse().ok());
        let version = version.unwrap_or(self.case.api_version);
        let Some(kind) = fields.get("sr") else {
            return account_string_to_sign(&self.run.account, fields, version);
        };
        let (path, query) = path.split_once('?').unwrap_or((path, ""));
        let (path, query) = (decode(path), Query::parse(query));
        let (container, blob) = split_path(&path);
        let resource = Resource {
            account: &self.run.account,
            container,
            blob: (kind != "c").then_some(blob),
            snapshot: match kind {
                "bs" => query.get("snapshot"),
                "bv" => query.get("versionid"),
                _ => None,
            },
        };
        service_string_to_sign(resource, fields, version)
    }

    fn signing_command(&mut self, fields: &Query, to_sign: &str) -> String {
        self.uses(Helper::Signed);
        let query = with_expiry(Word::literal(fields.encode()));
        let to_sign = with_expiry(self.with_values(Word::literal(to_sign))).with_escapes();
        format!("signed {} {}", query.quoted(), to_sign.quoted())
    }

    /// The lines that set `$sas`, from the environment's SAS or else its key.
    pub(super) fn account_sas(&mut self) -> String {
        let version = self.case.api_version;
        // Older versions refuse the letters for versions and tags.
        let permissions = if version >= ApiVersion::new(2019, 12, 12) {
            "rwdxlacuptf"
        } else {
            "rwdlacup"
        };
        let fields = Query::parse(&format!(
            "sv={version}&ss=b&srt=sco&sp={permissions}&se={EXPIRY}"
        ));
        let command = self.signing_command(
            &fields,
            &account_string_to_sign(&self.run.account, &fields, version),
        );
        format!(
            "sas=${{AZURE_STORAGE_SAS_TOKEN-}}; sas=${{sas#\\?}}; [ -n \"$sas\" ] || sas=$({command})\n\
             : \"${{sas:?set AZURE_STORAGE_SAS_TOKEN or AZURE_STORAGE_KEY}}\""
        )
    }
}

fn with_expiry(word: Word) -> Word {
    word.replace(EXPIRY, &Word::expansion("${expiry}"))
}

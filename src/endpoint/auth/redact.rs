//! Keeps keys, signatures and tokens out of all that is shown or stored.

use std::borrow::Cow;
use std::collections::BTreeSet;
use std::fmt;
use std::sync::{LazyLock, PoisonError, RwLock};

use aho_corasick::AhoCorasick;
use regex::{Captures, Regex};

use crate::protocol::encoding::decode;
use crate::support::secret;

const MASK: &str = "REDACTED";
/// The length of a signature in base64, with its padding.
const SIGNATURE_LENGTH: usize = 44;
/// A run of this many of a secret's letters and digits turns up nowhere by chance.
const PIECE: usize = 12;

/// Secrets that say what they are. Group 1 is kept.
static LABELLED: LazyLock<Regex> = LazyLock::new(|| {
    let labels = r"\bsig(?:=|%3D)|%26sig%3D|\\u0026sig(?:=|\\u003d)|\bSharedKey(?:Lite)? [a-z0-9]+:|\bBearer |AccountKey=|</SignedVersion>\s*<Value>";
    regex(&format!(r"(?i-u)({labels})([a-z0-9+/=%._~-]+)"))
});

/// Any HMAC-SHA256 in base64: Azure quotes a signature that it refuses, with no label.
/// Group 1 is an escape before it, whose digits are no part of it. A URL within a URL is escaped twice.
static SIGNATURE: LazyLock<Regex> = LazyLock::new(|| {
    let escape = "%(?:25)?";
    let before = format!("{escape}(?:[013-7][0-9a-f]|2[0-9acde])");
    regex(&format!(
        "(?i-u)({before})?((?:[a-z0-9+/]|{escape}2[bf]){{43,}}(?:=|{escape}3d)+)"
    ))
});

/// A header's name cannot hold `=`, so a signature may stand there without its padding.
static IN_NAME: LazyLock<Regex> = LazyLock::new(|| regex(r"(?-u)[a-z0-9+%]{43,}"));

fn regex(source: &str) -> Regex {
    Regex::new(source).expect("the pattern is valid")
}

/// For a message of our own, which may quote a secret that was given in the wrong place.
pub fn message(text: &str) -> String {
    Redactor::default().text(&secret::masked(text))
}

#[derive(Default)]
pub struct Redactor {
    known: RwLock<Known>,
}

#[derive(Default)]
struct Known {
    forms: BTreeSet<String>,
    /// Without case, as header names arrive in lower case.
    matcher: Option<AhoCorasick>,
}

impl fmt::Debug for Redactor {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str("Redactor(..)")
    }
}

/// The secret, and pieces that match where an echo escapes its punctuation in any way, or cuts it short.
fn forms(secret: &str) -> impl Iterator<Item = &str> {
    let runs = secret.split(|c: char| !c.is_ascii_alphanumeric());
    let pieces = runs.filter(|run| run.len() >= PIECE).flat_map(|run| {
        let starts = (0..run.len()).step_by(PIECE);
        starts.map(|start| &run[start.min(run.len() - PIECE)..][..PIECE])
    });
    pieces.chain([secret])
}

impl Redactor {
    pub fn new<'s>(secrets: impl IntoIterator<Item = &'s str>) -> Result<Self, String> {
        let redactor = Self::default();
        redactor.learn_all(secrets)?;
        Ok(redactor)
    }

    pub fn learn(&self, secret: &str) -> Result<(), String> {
        self.learn_all([secret])
    }

    fn learn_all<'s>(&self, secrets: impl IntoIterator<Item = &'s str>) -> Result<(), String> {
        let mut known = self.known.write().unwrap_or_else(PoisonError::into_inner);
        let before = known.forms.len();
        let secrets = secrets
            .into_iter()
            .map(|secret| secret.trim_end_matches('='));
        // Anything shorter guards nothing, and would garble ordinary words.
        let secrets = secrets.filter(|secret| secret.len() >= 6);
        known
            .forms
            .extend(secrets.flat_map(forms).map(str::to_owned));
        if known.forms.len() == before {
            return Ok(());
        }
        let matcher = AhoCorasick::builder()
            .ascii_case_insensitive(true)
            .build(&known.forms);
        known.matcher = Some(matcher.map_err(|_| "a credential is far too long")?);
        Ok(())
    }

    pub fn text(&self, text: &str) -> String {
        let text = self.known_and_labelled(text);
        if text.len() < SIGNATURE_LENGTH || memchr::memchr2(b'=', b'%', text.as_bytes()).is_none() {
            return text;
        }
        let mask_signature = |found: &Captures| match decode(&decode(&found[2])).len() {
            SIGNATURE_LENGTH => format!(
                "{}{MASK}",
                found.get(1).map_or("", |escape| escape.as_str())
            ),
            _ => found[0].to_owned(),
        };
        SIGNATURE.replace_all(&text, mask_signature).into_owned()
    }

    /// Unlike `text`, it does not take any 32 bytes in base64 for one.
    pub fn holds_secret(&self, text: &str) -> bool {
        self.known_and_labelled(text) != text
    }

    pub fn header_name(&self, name: &str) -> String {
        let name = self.text(name);
        if name.len() < SIGNATURE_LENGTH - 1 {
            return name;
        }
        let mask_signature = |found: &Captures| match decode(&found[0]).len() + 1 {
            SIGNATURE_LENGTH => MASK.to_owned(),
            _ => found[0].to_owned(),
        };
        IN_NAME.replace_all(&name, mask_signature).into_owned()
    }

    /// A customer key and its hash look like signatures, but they are a case's own test data.
    pub fn header(&self, name: &str, value: &str) -> String {
        if name.contains("x-ms-encryption-key") {
            self.known_and_labelled(value)
        } else {
            self.text(value)
        }
    }

    fn known<'t>(&self, text: &'t str) -> Cow<'t, str> {
        let known = self.known.read().unwrap_or_else(PoisonError::into_inner);
        let Some(secrets) = known
            .matcher
            .as_ref()
            .filter(|secrets| text.len() >= secrets.min_pattern_len())
        else {
            return text.into();
        };
        let found = secrets.find_overlapping_iter(text);
        let mut spans: Vec<_> = found.map(|found| (found.start(), found.end())).collect();
        if spans.is_empty() {
            return text.into();
        }
        spans.sort_unstable();
        let (mut masked, mut done) = (String::new(), 0);
        for (start, end) in spans {
            if start > done || masked.is_empty() {
                masked.extend([&text[done..start], MASK]);
            }
            done = done.max(end);
        }
        (masked + &text[done..]).into()
    }

    fn known_and_labelled(&self, text: &str) -> String {
        let text = self.known(text);
        // Every label has one of these, and most headers have none.
        if !text.bytes().any(|byte| b"=%\\ <".contains(&byte)) {
            return text.into_owned();
        }
        // "A bearer token" is prose, and `Bearer authorization_uri=...` is a challenge.
        let mask = |found: &Captures| {
            let is_word = found[2]
                .trim_end_matches('.')
                .bytes()
                .all(|byte| byte.is_ascii_lowercase());
            if found[1].eq_ignore_ascii_case("bearer ")
                && (is_word || found[2].starts_with("authorization_uri"))
            {
                found[0].to_owned()
            } else {
                format!("{}{MASK}", &found[1])
            }
        };
        LABELLED.replace_all(&text, mask).into_owned()
    }
}

#[cfg(test)]
mod tests {
    use proptest::prelude::*;

    use super::*;
    use crate::protocol::account::SigningKey;
    use crate::protocol::encoding::{base64_encode, encode_component};

    #[test]
    fn what_is_no_secret_stays() {
        for text in [
            "kAFQmDzST7DWlj99KOF/cg==",
            "/c/b?comp=page&design=1",
            "Bearer authorization_uri=x",
            "needs a bearer token",
            &base64_encode([7; 64]),
        ] {
            assert_eq!(Redactor::default().text(text), text);
        }
    }

    #[test]
    fn labelled_secrets_go() {
        for label in [
            "SIG%3D",
            "%26sig%3D",
            r"\u0026sig\u003d",
            "SharedKeyLite a:",
            "BEARER ",
            "AccountKey=",
            "</SignedVersion><Value>",
        ] {
            assert_eq!(
                Redactor::default().text(&format!("{label}A1")),
                format!("{label}{MASK}")
            );
        }
        let redacted =
            Redactor::default().text("?sp=r&amp;sig=ab%2Bc&x=1 SharedKey acme:abc= bearer ey.J.x");
        assert_eq!(
            redacted,
            "?sp=r&amp;sig=REDACTED&x=1 SharedKey acme:REDACTED bearer REDACTED"
        );
    }

    proptest! {
        #![proptest_config(crate::seeded())]

        #[test]
        fn a_key_goes_wherever_it_stands(key in any::<[u8; 32]>(), before in ".{0,9}", after in ".{0,9}", encode: bool) {
            let key = base64_encode([key, key].concat());
            let echoed = if encode { encode_component(&key).into_owned() } else { key.clone() };
            let redacted = Redactor::new([key.as_str()]).unwrap().text(&format!("{before}{echoed}{after}"));
            let mut runs = key.split(['+', '/', '=']);
            prop_assert!(runs.all(|run| run.len() < PIECE || !redacted.contains(&run[..PIECE])));
            prop_assert!(redacted.contains(MASK));
        }

        #[test]
        fn a_signature_goes_without_being_known(signed in ".*", quote in "['\" >:=]", encode: bool) {
            let signature = SigningKey::emulator().sign(&signed);
            let echoed = if encode { encode_component(&signature) } else { signature.as_str().into() };
            prop_assert_eq!(Redactor::default().text(&format!("found {quote}{echoed}.")), format!("found {quote}REDACTED."));
        }
    }
}

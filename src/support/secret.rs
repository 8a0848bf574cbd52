//! Knows a key, a signature or a token by its shape alone, since a user may put one anywhere.

use std::borrow::Cow;
use std::path::Path;
use std::sync::LazyLock;

use regex::{Captures, Regex};

const MASK: &str = "REDACTED";
/// The length of an account key in base64, without its padding.
const KEY_LENGTH: usize = 86;
/// How many characters in a row are judged at once.
const WINDOW: usize = 32;

/// A JSON Web Token, or a value that its label, in group 1, calls a secret.
static DECLARED: LazyLock<Regex> = LazyLock::new(|| {
    let labels = r"(?:\b|%26)sig(?:=|%3D)|AccountKey=|\bSharedKey(?:Lite)? [a-z0-9]+:";
    regex(&format!(
        r"(?-u)((?i:{labels}))[\w+/=%.~-]{{16,}}|\beyJ[\w-]{{10,}}\.[\w.-]*"
    ))
});

/// Base64, perhaps escaped for a URL. A shorter piece of a secret is of no use to anyone.
static RUN: LazyLock<Regex> =
    LazyLock::new(|| regex(r"(?i-u)((?:[a-z0-9+/]|%2[bf]){24,})((?:=|%3d){0,2})"));

fn regex(source: &str) -> Regex {
    Regex::new(source).expect("the pattern is valid")
}

/// For a message: masks all that may be a secret, even one that is cut short.
pub fn masked(text: &str) -> String {
    mask(text, |run, is_padded| {
        (is_padded && run.len() >= 43) || looks_random(run)
    })
}

/// For data, which has hashes and bytes in base64 too: masks only whole keys and declared secrets.
pub fn masked_in_data(text: &str) -> String {
    mask(text, |run, is_padded| key_in(run, is_padded).is_some())
}

pub fn has_declared(text: &str) -> bool {
    DECLARED.is_match(text)
}

fn is_in(text: &str) -> bool {
    masked(text) != text
}

/// Refuses a value that would be shown, stored or sent as no secret may be. `place` names it.
pub fn refuse(place: &str, value: &str) -> Result<(), String> {
    // A folder that exists may have a random name.
    let is_in_new_part = || {
        let path = Path::new(value);
        let known = path.ancestors().find(|part| part.exists());
        let new = known.and_then(|known| path.strip_prefix(known).ok()?.to_str());
        is_in(new.unwrap_or(value))
    };
    match is_in(value) && is_in_new_part() {
        true => Err(format!(
            "{place} holds what looks like a key, a signature or a token, which does not belong there"
        )),
        false => Ok(()),
    }
}

/// The account keys in a text, without their padding.
pub fn keys(text: &str) -> impl Iterator<Item = String> {
    RUN.captures_iter(text)
        .filter_map(|found| key_in(&unescaped(&found[1]), !found[2].is_empty()).map(str::to_owned))
}

fn mask(text: &str, is_secret: impl Fn(&str, bool) -> bool) -> String {
    let text = DECLARED.replace_all(text, format!("${{1}}{MASK}"));
    let replacement =
        |found: &Captures| match is_secret(&unescaped(&found[1]), !found[2].is_empty()) {
            true => MASK.to_owned(),
            false => found[0].to_owned(),
        };
    RUN.replace_all(&text, replacement).into_owned()
}

fn unescaped(run: &str) -> Cow<'_, str> {
    percent_encoding::percent_decode_str(run).decode_utf8_lossy()
}

/// A key may follow a short path, or the digits of an escape such as `%20`.
fn key_in(run: &str, is_padded: bool) -> Option<&str> {
    let (before, key) = run.split_at_checked(run.len().checked_sub(KEY_LENGTH)?)?;
    let is_path = before.len() < 64 && before.ends_with('/');
    let stands_alone = before.is_empty() || is_path || ["20", "22", "3D"].contains(&before);
    (stands_alone && (is_padded || looks_random(key))).then_some(key)
}

/// Random base64 mixes cases and digits far more often than it has three small letters in a row.
/// Names and paths do the opposite, but for a commit's hash in hex, or many short folders.
fn looks_random(run: &str) -> bool {
    let is_small = u8::is_ascii_lowercase;
    let is_capital = u8::is_ascii_uppercase;
    run.as_bytes().windows(run.len().min(WINDOW)).any(|window| {
        let pairs = |holds: &dyn Fn(&u8, &u8) -> bool| {
            window.windows(2).filter(|at| holds(&at[0], &at[1])).count()
        };
        let humps = pairs(&|a, b| is_small(a) && is_capital(b));
        let drops = pairs(&|a, b| is_capital(a) && is_small(b));
        let digit_edges = pairs(&|a, b| {
            a.is_ascii_alphanumeric()
                && b.is_ascii_alphanumeric()
                && a.is_ascii_digit() != b.is_ascii_digit()
        });
        let syllables = window.windows(3).filter(|at| at.iter().all(is_small));
        let has_hex = window
            .windows(8)
            .any(|at| at.iter().all(u8::is_ascii_hexdigit));
        let slashes = window.iter().filter(|byte| **byte == b'/').count();
        !has_hex
            && slashes < 3
            && humps + drops >= 4
            && humps + digit_edges >= syllables.count() + window.len() / 8
    })
}

#[cfg(test)]
mod tests {
    use base64::prelude::*;
    use proptest::prelude::*;

    use super::*;

    #[test]
    fn names_paths_and_hashes_are_no_secrets() {
        for text in [
            "SessionRecords/BlobBaseClientTests/StartCopyFromUriAsyncWithCPKAndMD5.json",
            "/home/Ab/Dev/MyApp/CI/Run12/Out3/X86/NewDir",
            "/tmp/tmp.Xa81BcD9eF/reports/latest",
            "/builds/9ed8253a41c07b5e2f6d8c3b1a0e4f7d92c5b6a8/MyProject/TestResults",
            "/var/folders/zz/zyxvpxvq6csfxvn0n0000000000000/T/run/20261220T064844Z",
            "Content-MD5: kAFQmDzST7DWlj99KOF/cg==",
            "?design=abcdefghijklmnopqrstuvwxyz&sig=${signature}",
        ] {
            assert_eq!(masked(text), text);
        }
    }

    proptest! {
        #![proptest_config(crate::seeded())]

        #[test]
        fn a_key_is_known_when_unpadded_escaped_or_cut(bytes in any::<[u8; 64]>(), length in 60..=86_usize) {
            let key = BASE64_STANDARD_NO_PAD.encode(bytes);
            let escaped = key.replace('+', "%2B").replace('/', "%2f");
            for form in [&key[..length], &escaped] {
                prop_assert_eq!(masked(&format!("no `{form}` here")), "no `REDACTED` here");
            }
            prop_assert_eq!(Vec::from_iter(keys(&format!("PUT /box/{escaped}%3D%3D"))), [key]);
        }
    }
}

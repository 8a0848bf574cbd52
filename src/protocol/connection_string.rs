//! Azure Storage connection strings.

use std::sync::LazyLock;

use regex::Regex;
use secrecy::SecretString;

use super::account::{EMULATOR_ACCOUNT, EMULATOR_KEY};

const NAMES: [&str; 11] = [
    "AccountKey",
    "AccountName",
    "BlobEndpoint",
    "DefaultEndpointsProtocol",
    "DevelopmentStorageProxyUri",
    "EndpointSuffix",
    "FileEndpoint",
    "QueueEndpoint",
    "SharedAccessSignature",
    "TableEndpoint",
    "UseDevelopmentStorage",
];

/// The first connection string, key or token in what az prints.
static IN_JSON: LazyLock<Regex> = LazyLock::new(|| {
    let pattern = r#"["“](?:connectionString|value|accessToken)["”]\s*:\s*["“]([^"”]*)"#;
    Regex::new(pattern).expect("the pattern is valid")
});

/// A variable's assignment in any shell: its keyword, if it has one, its name and its value.
static ASSIGNMENT: LazyLock<Regex> = LazyLock::new(|| {
    let pattern = r#"(?s)^((?i:export|set)\s+"?|(?i:\$env:)|\$)?([A-Za-z_][A-Za-z0-9_]*)\s*=(.*)"#;
    Regex::new(pattern).expect("the pattern is valid")
});

#[derive(Debug)]
pub struct ConnectionString {
    pub endpoint: String,
    pub account: Option<String>,
    pub key: Option<SecretString>,
    pub sas: Option<SecretString>,
}

/// No variant quotes the input, which holds a key.
#[derive(Debug, PartialEq, thiserror::Error)]
pub enum ConnectionStringError {
    #[error("part {0} of the connection string is not of the form Name=value")]
    NotAPair(usize),
    #[error("part {0} of the connection string repeats an earlier name")]
    Repeated(usize),
    #[error("the connection string has no `;` before `{0}=`")]
    NoSeparator(&'static str),
    #[error("the connection string is JSON with no `connectionString`; give only the string")]
    Json,
    #[error("the connection string is a URL; give that as the endpoint")]
    Url,
    #[error("the connection string has neither BlobEndpoint nor AccountName")]
    NoEndpoint,
}

impl ConnectionString {
    pub fn parse(text: &str) -> Result<Self, ConnectionStringError> {
        let settings = settings(text)?;
        let get = |name: &str| {
            let setting = settings.iter().find(|(n, _)| n.eq_ignore_ascii_case(name));
            setting
                .map(|(_, value)| *value)
                .filter(|value| !value.is_empty())
        };
        let emulator = get("UseDevelopmentStorage").is_some_and(|v| v.eq_ignore_ascii_case("true"));
        let account = get("AccountName").or(emulator.then_some(EMULATOR_ACCOUNT));
        let endpoint = match (get("BlobEndpoint"), account) {
            (Some(endpoint), _) => endpoint.to_owned(),
            (None, Some(account)) if emulator => {
                let host = get("DevelopmentStorageProxyUri").unwrap_or("http://127.0.0.1");
                format!("{}:10000/{account}", host.trim_end_matches('/'))
            }
            (None, Some(account)) => format!(
                "{}://{account}.blob.{}",
                get("DefaultEndpointsProtocol").unwrap_or("https"),
                get("EndpointSuffix").unwrap_or("core.windows.net")
            ),
            (None, None) => return Err(ConnectionStringError::NoEndpoint),
        };
        Ok(Self {
            endpoint,
            account: account.map(str::to_owned),
            key: get("AccountKey")
                .or(emulator.then_some(EMULATOR_KEY))
                .map(Into::into),
            sas: get("SharedAccessSignature").map(|sas| sas.trim_start_matches('?').into()),
        })
    }
}

fn settings(text: &str) -> Result<Vec<(&str, &str)>, ConnectionStringError> {
    let mut settings: Vec<(&str, &str)> = Vec::new();
    let text = unquote(text);
    if text.starts_with(['{', '[']) {
        return Err(ConnectionStringError::Json);
    }
    if text.starts_with("http://") || text.starts_with("https://") {
        return Err(ConnectionStringError::Url);
    }
    for (index, part) in text.split(';').enumerate() {
        if part.trim().is_empty() {
            continue;
        }
        let (name, value) = part
            .split_once('=')
            .ok_or(ConnectionStringError::NotAPair(index + 1))?;
        let name = name.trim();
        if settings.iter().any(|(n, _)| n.eq_ignore_ascii_case(name)) {
            return Err(ConnectionStringError::Repeated(index + 1));
        }
        let lower = value.to_ascii_lowercase();
        let is_in_value = |name: &&str| lower.contains(&(name.to_ascii_lowercase() + "="));
        if let Some(name) = NAMES.into_iter().find(is_in_value) {
            return Err(ConnectionStringError::NoSeparator(name));
        }
        settings.push((name, trim(value)));
    }
    Ok(settings)
}

/// The value in a pasted text, without the quotes, the assignment or the JSON around it.
pub fn unquote(text: &str) -> &str {
    let in_json = IN_JSON.captures(text).and_then(|found| found.get(1));
    let text = trim(in_json.map_or(text, |value| value.as_str()));
    trim(assigned(text).unwrap_or(text))
}

fn is_quote(character: char) -> bool {
    "\"'`“”„‘’«»".contains(character)
}

fn trim(text: &str) -> &str {
    text.trim_matches(|c: char| c.is_whitespace() || is_quote(c) || ";\u{feff}\u{200b}".contains(c))
}

/// A connection string, a SAS and a padded key start with `NAME=` too, and are no assignments.
fn assigned(text: &str) -> Option<&str> {
    let found = ASSIGNMENT.captures(text)?;
    let (name, value) = (&found[2], found.get(3)?.as_str().trim_start());
    let first_part = value.split([';', '&']).next()?;
    let is_variable = name.contains('_') || !name.contains(char::is_lowercase);
    let is_whole = first_part == value || first_part.contains('=');
    let is_setting = NAMES.iter().any(|own| own.eq_ignore_ascii_case(name));
    let is_padding = value.chars().all(|c| c == '=');
    let is_bare = !is_setting && (value.starts_with(is_quote) || (is_variable && is_whole));
    (!is_padding && (found.get(1).is_some() || is_bare)).then_some(value)
}

#[cfg(test)]
mod tests {
    use proptest::prelude::*;
    use secrecy::ExposeSecret;

    use super::*;

    #[test]
    fn spelling_does_not_matter() {
        for text in [
            "DefaultEndpointsProtocol=https;AccountName=acme;AccountKey=a2V5==;EndpointSuffix=core.windows.net",
            " \"accountname = acme ; ACCOUNTKEY='a2V5==';\"\r\n",
            "AccountName=acme;AccountKey=a2V5==;EndpointSuffix=x;BlobEndpoint=https://acme.blob.core.windows.net",
        ] {
            let parsed = ConnectionString::parse(text).unwrap();
            assert_eq!(parsed.endpoint, "https://acme.blob.core.windows.net");
            assert_eq!(parsed.key.unwrap().expose_secret(), "a2V5==");
        }
    }

    #[test]
    fn development_storage_is_the_emulator() {
        let parsed = ConnectionString::parse("UseDevelopmentStorage=true").unwrap();
        assert_eq!(parsed.endpoint, "http://127.0.0.1:10000/devstoreaccount1");
        assert_eq!(parsed.key.unwrap().expose_secret(), EMULATOR_KEY);
    }

    #[test]
    fn a_sas_may_start_with_a_question_mark() {
        let parsed =
            ConnectionString::parse("BlobEndpoint=https://x;SharedAccessSignature=?sv=1&sig=2");
        assert_eq!(parsed.unwrap().sas.unwrap().expose_secret(), "sv=1&sig=2");
    }

    #[test]
    fn mistakes_are_named() {
        let error = |text| ConnectionString::parse(text).unwrap_err();
        assert_eq!(
            error("AccountName=a;oops"),
            ConnectionStringError::NotAPair(2)
        );
        assert_eq!(
            error("AccountName=a;accountname=b"),
            ConnectionStringError::Repeated(2)
        );
        assert_eq!(error("AccountKey=a2V5"), ConnectionStringError::NoEndpoint);
        for text in ["AccountName=aAccountKey=k", "AccountName=a\naccountkey=k"] {
            assert_eq!(
                error(text),
                ConnectionStringError::NoSeparator("AccountKey")
            );
        }
        assert_eq!(error(r#"{"name": "a"}"#), ConnectionStringError::Json);
        assert_eq!(error("https://a/?sig=1"), ConnectionStringError::Url);
    }

    #[test]
    fn a_value_is_found_however_it_was_pasted() {
        for value in [
            "AccountName=acme;AccountKey=a2V5==",
            "ACCOUNTNAME=acme",
            "a2V5/w==",
            "A2V5AA==",
            "SV=1&sig=a%3D",
            "sig=a=&sv=1",
            "https://acme.blob.core.windows.net/?sv=1&sig=2",
        ] {
            for form in [
                "@",
                "“@”",
                "‘@’",
                "\"@",
                "export AZURE_X=\"@\"",
                "export x=@;",
                "AZURE_X=@",
                "x='@'",
                "set X=@",
                "SET \"X=@\"",
                "$env:AZURE_X = “@”",
                "{\r\n  \"connectionString\": \"@\"\r\n}",
                "[{\"keyName\": \"key1\", \"value\": \"@\"}, {\"value\": \"other\"}]",
            ] {
                assert_eq!(unquote(&form.replace('@', value)), value, "{form}");
            }
        }
    }

    proptest! {
        #![proptest_config(crate::seeded())]

        #[test]
        fn order_case_spaces_and_quotes_do_not_matter(
            account in "[a-z0-9]{3,24}",
            key in "[A-Za-z0-9+/]{1,40}={0,2}",
            names in ("(?i-u)accountname", "(?i-u)accountkey"),
            space in "[ \t\r\n]{0,2}",
            (outer, inner) in ("\"?", "'?"),
            end in ";{0,2}",
            is_reversed: bool,
        ) {
            let mut parts = [(names.0, &account), (names.1, &key)]
                .map(|(name, value)| format!("{space}{name}{space}={space}{inner}{value}{inner}{space}"));
            if is_reversed {
                parts.reverse();
            }
            let text = format!("{space}{outer}{}{end}{outer}{space}", parts.join(";"));
            let parsed = ConnectionString::parse(&text).unwrap();
            prop_assert_eq!(parsed.endpoint, format!("https://{account}.blob.core.windows.net"));
            prop_assert_eq!(parsed.key.as_ref().map(|key| key.expose_secret()), Some(key.as_str()));
        }

        #[test]
        fn no_error_quotes_the_text(text in "(AccountName|AccountKey|hunter2|[=;'\" é]){0,9}") {
            if let Err(error) = ConnectionString::parse(&text) {
                prop_assert!(!error.to_string().contains("hunter2"));
            }
        }
    }
}

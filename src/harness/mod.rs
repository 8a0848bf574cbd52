//! Runs the suite as `cargo test` tests, one for each case.
//!
//! In a test target with `harness = false`:
//!
//! ```no_run
//! fn main() {
//!     blobspec::harness::main()
//! }
//! ```
//!
//! The target is `BLOBSPEC_ENDPOINT` or `BLOBSPEC_CONNECTION_STRING`, and `BLOBSPEC_BASELINE` names a
//! baseline. `AZURE_STORAGE_*` is never read, since it may point at production. [`Builder`] does the
//! same from code.
#![allow(clippy::needless_doctest_main)]

mod executor;
mod trials;

use std::path::PathBuf;
use std::process::ExitCode;
use std::time::Duration;

use crate::endpoint::auth::redact;
use crate::endpoint::config::Config;
use crate::report::escape::{for_terminal, printable_lines};
use crate::suite::select::Selection;
use crate::support::secret;

/// Runs the embedded suite against the target in the environment, and exits.
pub fn main() -> ! {
    Builder::new().main()
}

/// Chooses the target, the cases and the baseline. What it leaves open is taken from `BLOBSPEC_*`.
///
/// ```no_run
/// blobspec::harness::Builder::new()
///     .endpoint("http://127.0.0.1:10000/devstoreaccount1")
///     .extra_cases("tests/cases")
///     .filter("snapshot-blob/")
///     .baseline("tests/baseline.yaml")
///     .main()
/// ```
#[derive(Clone, Debug, Default)]
#[must_use = "nothing runs until `main` or `run` is called"]
pub struct Builder {
    config: Config,
    falls_back_to_builtin: bool,
    profile: Option<String>,
    cases: Vec<PathBuf>,
    extra_cases: Vec<PathBuf>,
    selection: Selection,
    api_versions: Vec<String>,
    baseline: Option<PathBuf>,
}

impl Builder {
    /// The embedded suite, with everything else from the environment.
    pub fn new() -> Self {
        Self::default()
    }

    /// Uses the built-in endpoint when neither the builder nor the environment names a target.
    #[cfg(feature = "builtin")]
    pub fn builtin(mut self) -> Self {
        self.falls_back_to_builtin = true;
        self
    }

    /// The account's URL. One whose account is `devstoreaccount1` needs no credential.
    pub fn endpoint(mut self, url: impl Into<String>) -> Self {
        self.config.endpoint = Some(url.into().into());
        self
    }

    /// The endpoint and its credential, in place of [`endpoint`](Self::endpoint).
    pub fn connection_string(mut self, text: impl Into<String>) -> Self {
        self.config.connection_string = Some(text.into().into());
        self
    }

    /// The account's key, in base64.
    pub fn account_key(mut self, key: impl Into<String>) -> Self {
        self.config.key = Some(key.into().into());
        self
    }

    /// An account SAS.
    pub fn sas_token(mut self, sas: impl Into<String>) -> Self {
        self.config.sas = Some(sas.into().into());
        self
    }

    /// An Entra ID token.
    pub fn bearer_token(mut self, token: impl Into<String>) -> Self {
        self.config.token = Some(token.into().into());
        self
    }

    /// Trusts the certificates in this PEM file, in place of the system's.
    pub fn ca_cert(mut self, path: impl Into<PathBuf>) -> Self {
        self.config.ca_file = Some(path.into());
        self
    }

    /// The kind of account: `standard`, `premium`, `hierarchical`, `block-blob` or `block-blob-hierarchical`.
    /// Without it the account is asked when the first test runs, and tests are listed as for a standard one.
    pub fn profile(mut self, name: impl Into<String>) -> Self {
        self.profile = Some(name.into());
        self
    }

    /// How long a request may take.
    pub fn timeout(mut self, timeout: Duration) -> Self {
        self.config.timeout = Some(timeout.min(Duration::from_secs(86_400)));
        self
    }

    /// Uses this file or folder in place of the embedded suite. May be repeated.
    pub fn cases(mut self, path: impl Into<PathBuf>) -> Self {
        self.cases.push(path.into());
        self
    }

    /// Adds this file or folder to the suite. May be repeated.
    pub fn extra_cases(mut self, path: impl Into<PathBuf>) -> Self {
        self.extra_cases.push(path.into());
        self
    }

    /// Keeps only cases whose ids match some filter, which is a prefix or a glob. May be repeated.
    pub fn filter(mut self, filter: impl Into<String>) -> Self {
        self.selection.filters.push(filter.into());
        self
    }

    /// Leaves out the cases whose ids match this prefix or glob. May be repeated.
    pub fn exclude(mut self, filter: impl Into<String>) -> Self {
        self.selection.excluded.push(filter.into());
        self
    }

    /// Keeps only cases with this tag, such as `core`. May be repeated.
    pub fn tag(mut self, tag: impl Into<String>) -> Self {
        self.selection.tags.push(tag.into());
        self
    }

    /// Also runs the cases tagged `slow`, `overnight`, `disputed` or `account-settings`, which are otherwise ignored tests.
    pub fn include(mut self, tag: impl Into<String>) -> Self {
        self.selection.include.push(tag.into());
        self
    }

    /// The `x-ms-version` to send, or `latest`. With several, each test's name ends in `@VERSION`.
    /// With none it is 2023-11-03, or a newer case's first version.
    pub fn api_version(mut self, version: impl Into<String>) -> Self {
        self.api_versions.push(version.into());
        self
    }

    /// A file of known differences, as `blobspec run --update-baseline` writes it.
    pub fn baseline(mut self, path: impl Into<PathBuf>) -> Self {
        self.baseline = Some(path.into());
        self
    }

    /// Runs the tests that the command line selects, and exits.
    pub fn main(self) -> ! {
        std::process::exit(self.status().into())
    }

    /// Like [`main`](Self::main), but returns, so that the caller can stop a server first.
    #[must_use = "return this from `main`, or failures go unnoticed"]
    pub fn run(self) -> ExitCode {
        self.status().into()
    }

    fn status(self) -> u8 {
        // libtest-mimic prints its own errors, which quote arguments.
        let checked = std::env::args_os()
            .skip(1)
            .try_for_each(|argument| secret::refuse("an argument", &argument.to_string_lossy()));
        let status = checked.map_err(Into::into).and_then(|()| trials::run(self));
        status.unwrap_or_else(|error| {
            let message = printable_lines(&redact::message(&error.to_string()));
            eprintln!("error: {}", for_terminal(&message));
            2
        })
    }
}

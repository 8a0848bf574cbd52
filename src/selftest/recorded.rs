//! The recorded exchanges with real Azure.
//!
//! `BLOBSPEC_RECORDINGS` lists their files, which are not part of the project.

use std::fs::File;
use std::io::{BufRead, BufReader};
use std::path::PathBuf;
use std::sync::LazyLock;

use serde::Deserialize;

use crate::report::model::Headers;
use crate::suite::spec::operation_id;

#[derive(Deserialize)]
pub struct Recorded {
    pub repo: String,
    pub commit: String,
    pub path: String,
    /// Its place in its test.
    pub seq: u32,
    pub operation: String,
    pub method: String,
    pub url: String,
    pub request_headers: Headers,
    /// Its recorder dropped most request headers.
    #[serde(default)]
    pub request_headers_partial: bool,
    pub request_body_len: Option<u64>,
    pub status: u16,
    pub error_code: Option<String>,
    pub response_headers: Headers,
    pub response_body: Option<String>,
}

impl Recorded {
    /// Tells its test from all others. Some tests were recorded again at a later commit.
    pub fn test(&self) -> [&str; 3] {
        [&self.repo, &self.path, &self.commit]
    }
}

/// The paths that an environment variable lists, as `PATH` does.
pub fn paths_in(variable: &str) -> Vec<PathBuf> {
    let list = std::env::var_os(variable);
    let list = list.unwrap_or_else(|| panic!("set {variable}, as docs/development.md describes"));
    std::env::split_paths(&list).collect()
}

/// Each test's exchanges are together, and in order.
pub static RECORDED: LazyLock<Vec<Recorded>> = LazyLock::new(|| {
    let lines = paths_in("BLOBSPEC_RECORDINGS")
        .into_iter()
        .flat_map(|path| {
            BufReader::new(flate2::read::GzDecoder::new(File::open(path).unwrap())).lines()
        });
    let rows = lines.map(|line| serde_json::from_str::<Recorded>(&line.unwrap()).unwrap());
    let mut rows: Vec<_> = rows
        .map(|row| Recorded {
            operation: operation_id(&row.operation),
            ..row
        })
        .collect();
    rows.sort_by(|a, b| (a.test(), a.seq).cmp(&(b.test(), b.seq)));
    rows
});

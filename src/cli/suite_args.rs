//! The arguments that choose cases.

use std::path::PathBuf;

use crate::suite::evidence::Evidence;
use crate::suite::select::Selection;

#[derive(Debug, clap::Args)]
pub struct SuiteArgs {
    /// Prefixes or globs of case ids, such as snapshot-blob or '*/lease-*'
    #[arg(value_name = "FILTER")]
    filters: Vec<String>,
    /// Leave out the cases that match this prefix or glob; may be repeated
    #[arg(long = "exclude", value_name = "FILTER")]
    excluded: Vec<String>,
    /// Match whole ids, and not their starts
    #[arg(long)]
    exact: bool,
    /// Use these files or folders in place of the embedded suite
    #[arg(long, value_name = "PATH")]
    pub cases: Vec<PathBuf>,
    /// Only cases with this tag, such as essential or core
    #[arg(long = "tag", value_name = "TAG")]
    tags: Vec<String>,
    /// Only cases with this level of evidence; may be repeated
    #[arg(long, value_name = "LEVEL")]
    evidence: Vec<Evidence>,
    /// Also cases with this tag: slow, overnight, disputed or account-settings
    #[arg(long, value_name = "TAG")]
    include: Vec<String>,
}

impl SuiteArgs {
    /// Whether some of the default suite may be left out.
    pub fn is_filtered(&self) -> bool {
        let lists = [&self.filters, &self.excluded, &self.tags];
        lists.iter().any(|list| !list.is_empty())
            || !self.evidence.is_empty()
            || !self.cases.is_empty()
    }

    pub fn selection(&self) -> Selection {
        Selection {
            filters: self.filters.clone(),
            exact: self.exact,
            tags: self.tags.clone(),
            evidence: self.evidence.clone(),
            include: self.include.clone(),
            excluded: self.excluded.clone(),
            ..Selection::default()
        }
    }
}

//! The folder that `--out` names, and the forms in which a report is written.

mod badge;
mod cause;
mod clients;
pub(super) mod failure;
pub(super) mod html;
pub mod json;
mod junit;
pub(super) mod markdown;
pub mod settings;
pub mod terminal;

use std::io::{self, Write};
use std::path::{Path, PathBuf};

use crate::report::Report;
use crate::report::atomic::{self, WriteError, Writer};
use crate::report::store::Store;

type Format = fn(&Report, &mut Writer) -> io::Result<()>;

const FILES: [(&str, Format); 5] = [
    ("report.json", |report, out| json::write(report, out)),
    ("report.md", |report, out| {
        out.write_all(markdown::render(report)?.as_bytes())
    }),
    ("junit.xml", |report, out| junit::write(report, out)),
    ("report.html", |report, out| html::write(report, out)),
    ("badge.svg", |report, out| badge::write(report, out)),
];

#[derive(Debug)]
pub struct OutputFolder(PathBuf);

impl OutputFolder {
    /// Creates the folder and shows that it can be written, so that no run is wasted.
    pub fn prepare(path: &Path) -> Result<Self, WriteError> {
        for (name, _) in FILES {
            atomic::check_writable(&path.join(name))?;
        }
        Ok(Self(path.to_owned()))
    }

    pub fn path(&self) -> &Path {
        &self.0
    }

    /// In this folder, since the system's temporary one is often held in memory.
    pub fn store(&self) -> Store {
        Store::in_folder(&self.0)
    }

    pub fn write(&self, report: &Report) -> Result<(), WriteError> {
        atomic::replace_all(
            FILES
                .iter()
                .map(|(name, format)| atomic::draft(&self.0.join(name), |out| format(report, out))),
        )
    }
}

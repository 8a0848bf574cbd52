//! Keeps results in a temporary file, so that a report of any size takes little memory.

use std::fs::File;
use std::io::{self, Read, Seek, SeekFrom, Write};
use std::path::Path;
use std::sync::{Arc, Mutex, PoisonError};

use super::model::{BaselineStatus, CaseResult, Outcome, Role};
use crate::protocol::version::ApiVersion;
use crate::suite::evidence::Evidence;

/// A result that cannot be written to the file stays in memory, as all do in the default store.
#[derive(Default)]
pub struct Store(Option<Arc<Mutex<File>>>);

/// What scores and lists need of a result. The rest is read back one result at a time.
#[derive(Clone, Debug)]
pub struct Brief {
    pub id: Box<str>,
    pub operation: Box<str>,
    pub api_version: ApiVersion,
    pub outcome: Outcome,
    pub baseline: Option<BaselineStatus>,
    /// As [`CaseResult::shown_evidence`] gives it.
    pub evidence: Option<Evidence>,
    pub is_essential: bool,
    pub is_core: bool,
    /// One of its steps has a SAS of its own, and not just as a way to send something else.
    pub tests_a_sas: bool,
    pub duration_ms: u64,
    /// Few results have any, so the others pay only for a pointer.
    remarks: Option<Box<Remarks>>,
    whole: Place,
}

#[derive(Clone, Debug, Default, PartialEq)]
struct Remarks {
    skip_reason: Option<String>,
    unobserved: Vec<String>,
    /// How many there were, and the first.
    retries: Option<(usize, String)>,
}

#[derive(Clone, Debug)]
enum Place {
    File {
        file: Arc<Mutex<File>>,
        offset: u64,
        length: usize,
    },
    Memory(Arc<CaseResult>),
}

impl Store {
    /// The file has no name, and goes when the process ends in any way.
    pub fn in_folder(folder: &Path) -> Self {
        let file = tempfile::tempfile_in(folder).ok();
        Self(file.map(|file| Arc::new(Mutex::new(file))))
    }

    /// For a command that has no output folder yet.
    pub fn temporary() -> Self {
        Self::in_folder(&std::env::temp_dir())
    }

    pub fn put(&self, case: CaseResult) -> Brief {
        let remarks = Remarks {
            skip_reason: (case.reason.as_ref())
                .filter(|_| case.outcome == Outcome::Skipped)
                .cloned(),
            unobserved: case.unobserved.clone(),
            retries: (case.retries.first()).map(|first| (case.retries.len(), first.clone())),
        };
        let mut steps = case.exchanges.iter().filter(|sent| sent.role == Role::Step);
        let is_about_sas =
            case.rules.is_empty() || case.rules.iter().any(|rule| rule.text.contains("SAS"));
        Brief {
            id: case.id.as_str().into(),
            operation: case.operation.as_str().into(),
            api_version: case.api_version,
            outcome: case.outcome,
            baseline: case.baseline_status(),
            evidence: case.shown_evidence(),
            is_essential: case.is_essential(),
            is_core: case.tags.iter().any(|tag| tag == "core"),
            tests_a_sas: is_about_sas && steps.any(|step| step.request.sas.is_some()),
            duration_ms: case.duration_ms,
            remarks: (remarks != Remarks::default()).then(|| Box::new(remarks)),
            whole: (self.append(&case)).unwrap_or_else(|| Place::Memory(Arc::new(case))),
        }
    }

    fn append(&self, case: &CaseResult) -> Option<Place> {
        let shared = self.0.as_ref()?;
        let mut json = Vec::with_capacity(16 << 10);
        serde_json::to_writer(&mut json, case).ok()?;
        let mut file = shared.lock().unwrap_or_else(PoisonError::into_inner);
        let offset = file.seek(SeekFrom::End(0)).ok()?;
        file.write_all(&json).ok()?;
        Some(Place::File {
            file: shared.clone(),
            offset,
            length: json.len(),
        })
    }
}

impl Brief {
    /// What a report is sorted by, and has only once.
    pub fn key(&self) -> (&str, ApiVersion) {
        (&self.id, self.api_version)
    }

    pub fn skip_reason(&self) -> Option<&str> {
        self.remarks.as_ref()?.skip_reason.as_deref()
    }

    pub fn unobserved(&self) -> &[String] {
        (self.remarks.as_ref()).map_or(&[], |remarks| &remarks.unobserved)
    }

    /// How many there were, and the first.
    pub fn retries(&self) -> Option<&(usize, String)> {
        self.remarks.as_ref()?.retries.as_ref()
    }

    pub fn load(&self) -> io::Result<Arc<CaseResult>> {
        match &self.whole {
            Place::Memory(case) => Ok(case.clone()),
            Place::File { .. } => Ok(Arc::new(serde_json::from_str(&self.json()?)?)),
        }
    }

    /// The result as `report.json` has it.
    pub fn json(&self) -> io::Result<String> {
        let (file, offset, length) = match &self.whole {
            Place::Memory(case) => return Ok(serde_json::to_string(&**case)?),
            Place::File {
                file,
                offset,
                length,
            } => (file, *offset, *length),
        };
        let read = || {
            let mut file = file.lock().unwrap_or_else(PoisonError::into_inner);
            let mut bytes = vec![0; length];
            file.seek(SeekFrom::Start(offset))?;
            file.read_exact(&mut bytes)?;
            String::from_utf8(bytes).map_err(io::Error::other)
        };
        read().map_err(|cause| {
            io::Error::other(format!(
                "cannot read the results back from their temporary file: {cause}"
            ))
        })
    }
}

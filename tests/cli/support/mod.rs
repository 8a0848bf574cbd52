//! Runs the binary in a folder of its own, and reads what it wrote.

mod mock;
mod serve;

use std::path::PathBuf;
use std::process::{Child, Command, Stdio};

use serde_json::Value;
use tempfile::TempDir;

pub use self::mock::{Mock, Reply, Request};
pub use self::serve::{EMULATOR_KEY, Serve, account_sas};

/// One step, which a mock can answer as it likes.
pub const GET_BLOB: &str = "{request: 'GET /${container}/blob', expect: {status: 200}}";

pub struct Sandbox {
    folder: TempDir,
    variables: Vec<(String, String)>,
}

impl Sandbox {
    pub fn new() -> Self {
        Self {
            folder: TempDir::new().unwrap(),
            variables: Vec::new(),
        }
    }

    /// With the cases `own/ID`, each given as its id and its steps in YAML's flow style.
    pub fn with_cases(cases: &[(impl AsRef<str>, impl AsRef<str>)]) -> Self {
        let sandbox = Self::new();
        sandbox.write_cases(cases);
        sandbox
    }

    pub fn with_steps(steps: &str) -> Self {
        Self::with_cases(&[("case", steps)])
    }

    pub fn with_copies(count: usize, steps: &str) -> Self {
        let cases: Vec<_> = (0..count).map(|n| (format!("case-{n}"), steps)).collect();
        Self::with_cases(&cases)
    }

    pub fn write_cases(&self, cases: &[(impl AsRef<str>, impl AsRef<str>)]) {
        let lines = cases.iter().map(|(id, steps)| {
            let (id, steps) = (id.as_ref(), steps.as_ref());
            format!("  - {{id: {id}, title: A case, steps: [{steps}]}}\n")
        });
        self.write(
            "own.yaml",
            &format!("cases:\n{}", lines.collect::<String>()),
        );
    }

    pub fn set(mut self, name: &str, value: &str) -> Self {
        self.variables.push((name.into(), value.into()));
        self
    }

    pub fn path(&self, name: &str) -> PathBuf {
        self.folder.path().join(name)
    }

    pub fn write(&self, name: &str, text: &str) {
        std::fs::write(self.path(name), text).unwrap();
    }

    pub fn read(&self, name: &str) -> String {
        std::fs::read_to_string(self.path(name)).unwrap()
    }

    pub fn command(&self, arguments: &[&str]) -> Command {
        let mut command = Command::new(env!("CARGO_BIN_EXE_blobspec"));
        let prefixes = ["AZURE_STORAGE_", "BLOBSPEC_", "CLICOLOR", "NO_COLOR"];
        for (name, _) in std::env::vars_os() {
            if prefixes
                .iter()
                .any(|p| name.to_string_lossy().starts_with(p))
            {
                command.env_remove(name);
            }
        }
        command
            .args(arguments)
            .envs(self.variables.iter().cloned())
            .current_dir(self.folder.path())
            .stdin(Stdio::null())
            .stdout(Stdio::piped())
            .stderr(Stdio::piped());
        command
    }

    pub fn blobspec(&self, arguments: &[&str]) -> Ended {
        self.finish(self.command(arguments).spawn().unwrap())
    }

    /// Starts `own.yaml` against `url`.
    pub fn start(&self, url: &str, more: &[&str]) -> Child {
        let mut command = self.command(&["run", "--cases", "own.yaml", "--endpoint", url]);
        command.args(more).spawn().unwrap()
    }

    pub fn run(&self, url: &str, more: &[&str]) -> Ended {
        self.finish(self.start(url, more))
    }

    pub fn finish(&self, child: Child) -> Ended {
        let output = child.wait_with_output().unwrap();
        let report = std::fs::read(self.path("reports/latest/report.json"));
        let ended = Ended {
            status: output.status.code(),
            stdout: String::from_utf8(output.stdout).unwrap(),
            stderr: String::from_utf8(output.stderr).unwrap(),
            report: report.map_or(Value::Null, |json| serde_json::from_slice(&json).unwrap()),
        };
        assert!(!ended.stderr.contains("panicked"), "{}", ended.stderr);
        ended
    }

    /// The text of every report, with its file's name.
    pub fn reports(&self) -> Vec<(&'static str, String)> {
        ["report.json", "report.html", "report.md", "junit.xml"]
            .map(|name| (name, self.read(&format!("reports/latest/{name}"))))
            .into()
    }
}

pub struct Ended {
    pub status: Option<i32>,
    pub stdout: String,
    pub stderr: String,
    /// Null if none was written.
    pub report: Value,
}

impl Ended {
    pub fn text(&self) -> String {
        format!("{}{}", self.stdout, self.stderr)
    }

    #[track_caller]
    pub fn exits(self, status: i32) -> Self {
        assert_eq!(self.status, Some(status), "{}", self.text());
        self
    }

    #[track_caller]
    pub fn says(self, words: &str) -> Self {
        assert!(
            self.text().contains(words),
            "no `{words}` in:\n{}",
            self.text()
        );
        self
    }

    /// The run did not start, and one line says why.
    #[track_caller]
    pub fn refuses(self, words: &str) -> Self {
        assert_eq!(self.text().lines().count(), 1, "{}", self.text());
        assert!(self.report.is_null());
        self.exits(2).says(words)
    }

    pub fn cases(&self) -> &[Value] {
        self.report["cases"].as_array().expect("a report")
    }

    /// That field of each case.
    pub fn each(&self, field: &str) -> Vec<&str> {
        let cases = self.cases().iter();
        cases
            .map(|case| case[field].as_str().unwrap_or(""))
            .collect()
    }

    #[track_caller]
    pub fn has_outcomes(self, outcomes: &[&str]) -> Self {
        assert_eq!(self.each("outcome"), outcomes, "{}", self.text());
        self
    }
}

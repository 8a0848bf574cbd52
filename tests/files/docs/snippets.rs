//! A page's YAML excerpts, each made into a file that is named after its line.

use std::collections::BTreeMap;

use serde_json::Value;

use super::shell::Shell;

#[derive(Default)]
pub struct Snippets {
    /// Names and texts, by the flags that they need. Those with the same flags share one run.
    case_files: BTreeMap<String, Vec<(String, String)>>,
    specs: Vec<(String, String)>,
}

impl Snippets {
    pub fn add(&mut self, line: usize, text: &str, flags: &str) {
        let name = format!("line-{line}.yaml");
        let has_key = |key: &str| text.lines().any(|line| line.starts_with(key));
        if has_key("rules:") {
            return self.specs.push((name, text.to_owned()));
        }
        let file = if has_key("cases:") {
            text.to_owned()
        } else if has_key("steps:") {
            let keys = text.replace('\n', "\n  ");
            format!("cases:\n- id: line-{line}\n  title: An excerpt\n  {keys}")
        } else {
            format!("cases:\n{text}")
        };
        let files = self.case_files.entry(flags.to_owned()).or_default();
        files.push((name, file));
    }

    pub fn run(&self) -> Result<(), String> {
        let mut shell = Shell::new();
        for (name, text) in &self.specs {
            shell.write(name, text);
            // `check` would also ask for a case for each rule.
            shell.succeed(&format!("blobspec coverage --cases {name}"))?;
        }
        self.case_files
            .iter()
            .try_for_each(|(flags, files)| all_pass(flags, files))
    }
}

fn all_pass(flags: &str, files: &[(String, String)]) -> Result<(), String> {
    let mut shell = Shell::new();
    for (name, text) in files {
        shell.write(name, text);
    }
    shell.succeed(format!("blobspec run --builtin --cases . --verbose {flags}").trim_end())?;
    let report: Value = serde_json::from_str(&shell.read("reports/latest/report.json")).unwrap();
    let cases = report["cases"].as_array().unwrap();
    if let Some(case) = cases.iter().find(|case| case["outcome"] != "pass") {
        let [place, outcome, reason] = ["location", "outcome", "reason"].map(|key| &case[key]);
        return Err(format!("the case at {place} is {outcome}: {reason}"));
    }
    // A tag such as `slow` leaves a case out of the run, and so out of the report.
    let has_run = |name: &str| {
        let mut places = cases.iter().map(|case| case["location"].to_string());
        places.any(|place| place.contains(name))
    };
    match files.iter().find(|(name, _)| !has_run(name)) {
        Some((name, _)) => Err(format!("no case of {name} ran")),
        None => Ok(()),
    }
}

//! Imports point one way, as the data flows.

use std::path::{Path, PathBuf};

use regex::Regex;

/// Lowest first. A module imports only those before it.
const MODULES: [&str; 42] = [
    "support",
    "protocol",
    "builtin",
    "yaml",
    "suite::budget",
    "suite::evidence",
    "suite::rule",
    "suite::problems",
    "suite::template",
    "suite::expect",
    "suite::case::auth",
    "suite::case::request",
    "suite::case::fixture",
    "suite::case::input",
    "suite::case::step",
    "suite::case::example",
    "suite::case::needs",
    "suite::case",
    "suite::case::fingerprint",
    "suite::case::read::call",
    "suite::case::read::step",
    "suite::case::read::example",
    "suite::validate",
    "suite::spec",
    "suite::load",
    "suite::select",
    "suite::coverage",
    "suite::release",
    "suite::schema",
    "suite::writing",
    "suite",
    "endpoint",
    "check",
    "report::model",
    "runner",
    "report",
    "import",
    "explore",
    "loopback",
    "harness",
    "cli",
    "selftest",
];

/// The most specific of `MODULES` that holds the path.
fn rank(path: &str) -> Option<usize> {
    let holds = |module: &&str| format!("{path}::").starts_with(&format!("{module}::"));
    let module = MODULES
        .iter()
        .copied()
        .filter(holds)
        .max_by_key(|module| module.len())?;
    MODULES.iter().position(|own| *own == module)
}

fn files(folder: &Path) -> Vec<PathBuf> {
    let paths = folder
        .read_dir()
        .unwrap()
        .map(|entry| entry.unwrap().path());
    let nested = paths.flat_map(|path| {
        if path.is_dir() {
            files(&path)
        } else {
            vec![path]
        }
    });
    nested
        .filter(|path| path.extension().is_some_and(|ending| ending == "rs"))
        .collect()
}

#[test]
fn no_module_imports_one_above_it() {
    let import = Regex::new(r"\b(crate|super)((?:::\w+)+)").unwrap();
    let mut upward = Vec::new();
    for file in files(Path::new("src")) {
        let stem = file.with_extension("");
        let mut module: Vec<&str> = stem
            .iter()
            .skip(1)
            .map(|part| part.to_str().unwrap())
            .collect();
        module.pop_if(|last| *last == "mod");
        if ["lib", "main"].contains(&module[0]) || module.contains(&"tests") {
            continue;
        }
        let own = rank(&module.join("::")).unwrap_or_else(|| panic!("add {module:?} to MODULES"));
        let text = std::fs::read_to_string(&file).unwrap();
        let code = text.split("mod tests {").next().unwrap();
        for found in import.captures_iter(code) {
            let parent = if &found[1] == "super" {
                module[..module.len() - 1].join("::")
            } else {
                String::new()
            };
            let path = format!("{parent}{}", &found[2]);
            let path = path.trim_start_matches("::");
            // The parts of the suite that work on the whole add their methods to its type.
            let is_extension = path == "suite::Suite" && own >= rank("suite::load").unwrap();
            if rank(path).is_some_and(|theirs| theirs > own) && !is_extension {
                upward.push(format!("{} imports {path}", file.display()));
            }
        }
    }
    assert_eq!(upward, [""; 0]);
}

//! Baselines, `diff`, `merge` and curl scripts, on real runs against the built-in endpoint.

#![cfg(feature = "builtin")]

use std::fs;
use std::io::{BufRead, BufReader};
use std::path::Path;
use std::process::{Child, Command, Stdio};

use serde_json::Value;

/// Its last step expects a wrong status, after requests that depend on what the server made.
const CASES: &str = r#"
cases:
  - id: passes
    title: A blob reads back
    given: {blob: {block_blob: {content: {pattern: 1KiB}}}}
    steps:
      - {request: "GET ${blob.path}", expect: {status: 200, body: {of: blob}}}
      - {request: "GET /${container}?restype=container&comp=list", expect: {status: 200}}
  - id: fails
    title: A part of a snapshot is appended
    given:
      source: {block_blob: {content: {pattern: 1KiB}, snapshot: true}}
      log: {append_blob: {content: "it's"}}
    steps:
      - request: PUT ${log.path}?comp=appendblock
        headers:
          x-ms-copy-source: ${source.snapshot_sas_url}
          x-ms-source-range: bytes=5-40
          x-ms-source-content-md5: ${md5(source, 5-40)}
          if-match: ${log.etag}
        expect: {status: 201}
      - request: GET ${source.path}
        headers: {if-unmodified-since: "${date(source.last_modified, -1h)}"}
        expect: {status: 412}
      - {request: "GET ${log.path}", expect: {status: 418}}
"#;

struct Project(tempfile::TempDir);

impl Project {
    fn new() -> Self {
        let project = Self(tempfile::tempdir().unwrap());
        project.write("mine.yaml", CASES);
        project
    }

    fn write(&self, name: &str, text: &str) {
        fs::write(self.0.path().join(name), text).unwrap();
    }

    fn read(&self, name: &str) -> String {
        fs::read_to_string(self.0.path().join(name)).unwrap()
    }

    /// Runs blobspec, requires the exit status, and gives all that it printed.
    #[track_caller]
    fn expect(&self, status: i32, arguments: &str) -> String {
        let output = blobspec(self.0.path(), arguments).output().unwrap();
        let text = String::from_utf8([output.stdout, output.stderr].concat()).unwrap();
        assert_eq!(output.status.code(), Some(status), "{arguments}\n{text}");
        text
    }

    #[track_caller]
    fn run(&self, status: i32, arguments: &str) -> String {
        self.expect(
            status,
            &format!("run --builtin --cases mine.yaml {arguments}"),
        )
    }
}

fn blobspec(folder: &Path, arguments: &str) -> Command {
    let mut command = Command::new(env!("CARGO_BIN_EXE_blobspec"));
    command
        .current_dir(folder)
        .args(arguments.split_whitespace());
    for (name, _) in std::env::vars_os() {
        let text = name.to_string_lossy();
        if text.starts_with("AZURE_STORAGE_")
            || text.starts_with("BLOBSPEC_")
            || text == "CLICOLOR_FORCE"
        {
            command.env_remove(name);
        }
    }
    command
}

#[test]
fn a_baseline_is_green_until_something_changes() {
    let project = Project::new();
    project.run(0, "--baseline known.yaml --update-baseline");
    let baseline = project
        .read("known.yaml")
        .replace("reason: ''", "reason: Mine");
    project.write("known.yaml", &baseline);

    project.write("mine.yaml", &format!("# Every line moves.\n{CASES}"));
    project.run(0, "--baseline known.yaml");
    project.run(0, "mine/passes --baseline known.yaml --update-baseline");
    assert_eq!(project.read("known.yaml"), baseline);

    for (from, to, verdict) in [
        ("418", "404", "1 changed"),
        ("418", "200", "1 fixed"),
        ("id: fails", "id: other", "1 new, 1 stale"),
    ] {
        project.write("mine.yaml", &CASES.replace(from, to));
        let text = project.run(1, "--baseline known.yaml");
        assert!(text.contains(verdict), "{text}");
    }
}

#[test]
fn diff_is_empty_until_a_response_changes() {
    let project = Project::new();
    project.run(1, "--out a");
    project.run(1, "--out b");
    project.expect(0, "diff a/report.json b/report.json");

    project.write("mine.yaml", &CASES.replacen("1KiB", "2KiB", 1));
    project.run(1, "--out c");
    let text = project.expect(1, "diff a b c --out matrix");
    assert!(
        text.contains("0 changed outcomes") && text.contains("+ body: 2048 bytes"),
        "{text}"
    );
    assert!(
        project
            .read("matrix/diff.md")
            .contains("| Operation | a | b | c |")
    );
    assert!(
        project
            .expect(2, "diff a mine.yaml")
            .contains("not a blobspec report")
    );
}

#[test]
fn merged_shards_equal_one_run() {
    let project = Project::new();
    project.run(1, "--out whole");
    for shard in 1..=2 {
        let arguments =
            format!("run --builtin --cases mine.yaml --shard {shard}/2 --out part{shard}");
        blobspec(project.0.path(), &arguments).output().unwrap();
    }
    assert!(
        project
            .expect(2, "merge part1 --out merged")
            .contains("shard 2/2 is missing")
    );
    project.expect(1, "merge part2 part1 --out merged");
    project.expect(0, "diff whole merged");
    assert_eq!(
        project.read("merged/badge.svg"),
        project.read("whole/badge.svg")
    );
}

struct Server(Child);

impl Drop for Server {
    fn drop(&mut self) {
        let _ = self.0.kill();
        let _ = self.0.wait();
    }
}

#[test]
#[ignore = "needs sh, curl and openssl"]
fn a_curl_script_gets_the_answers_of_the_run() {
    const PUBLISHED_KEY: &str =
        "Eby8vdM02xNOcqFlqUwJPLlmEtlCDXJ1OUzFT50uSRZ6IFsuFq2UVErCz4I6tq/K1SZFPTOtr/KBHBeksoGMGw==";
    let project = Project::new();
    let mut server = Server(
        blobspec(project.0.path(), "serve --port 0")
            .stdout(Stdio::piped())
            .spawn()
            .unwrap(),
    );
    let url = BufReader::new(server.0.stdout.as_mut().unwrap())
        .lines()
        .next()
        .unwrap()
        .unwrap();
    project.expect(
        1,
        &format!("run mine/fails --cases mine.yaml --endpoint {url} --out out"),
    );

    let markdown = project.read("out/report.md");
    let script = markdown
        .split("```sh\n")
        .nth(1)
        .unwrap()
        .split("```")
        .next()
        .unwrap();
    let mut shell = Command::new("sh");
    shell
        .args(["-c", script])
        .env("no_proxy", "*")
        .env_remove("AZURE_STORAGE_SAS_TOKEN");
    let printed = String::from_utf8(
        shell
            .env("AZURE_STORAGE_KEY", PUBLISHED_KEY)
            .output()
            .unwrap()
            .stdout,
    )
    .unwrap();

    let report: Value = serde_json::from_str(&project.read("out/report.json")).unwrap();
    let recorded = report["cases"][0]["exchanges"]
        .as_array()
        .unwrap()
        .iter()
        .map(|exchange| {
            format!(
                "{} {}\n",
                exchange["response"]["status"],
                exchange["request"]["method"].as_str().unwrap()
            )
        });
    assert!(
        printed.starts_with(&recorded.collect::<String>()),
        "{printed}"
    );
    assert!(
        printed.contains("\nit's0000000000\n") && printed.ends_with("202 DELETE\n"),
        "{printed}"
    );
}

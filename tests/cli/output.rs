//! Output that cannot be written, and text that a terminal or a CI log would act on.

use crate::support::{GET_BLOB, Sandbox};

const RUN: [&str; 4] = ["run", "--builtin", "--cases", "own.yaml"];

#[test]
#[cfg(target_os = "linux")]
fn output_that_is_lost_is_an_error() {
    let sandbox = Sandbox::with_steps(GET_BLOB);
    for arguments in [
        &RUN[..],
        &["list", "--cases", "own.yaml"],
        &["schema"],
        &["--help"],
        &["serve", "--port", "0"],
    ] {
        let full = std::fs::File::create("/dev/full").unwrap();
        let child = sandbox.command(arguments).stdout(full).spawn().unwrap();
        let ended = sandbox.finish(child).exits(2);
        ended.says("standard output").has_outcomes(&["fail"]);
    }
}

#[test]
fn no_report_is_replaced_unless_all_are() {
    let sandbox = Sandbox::with_steps(GET_BLOB);
    sandbox.blobspec(&RUN).exits(1);
    std::fs::create_dir_all(sandbox.path("out/diff.md")).unwrap();
    sandbox.write("out/diff.html", "old");
    let diff = ["diff", "reports/latest", "reports/latest", "--out", "out"];
    sandbox.blobspec(&diff).exits(2).says("diff.md");
    assert_eq!(sandbox.read("out/diff.html"), "old");
    assert_eq!(sandbox.path("out").read_dir().unwrap().count(), 2);
}

/// The limit on a file's size lets report.json through, and stops report.html.
#[test]
#[cfg(target_os = "linux")]
fn a_disk_that_fills_leaves_the_old_reports() {
    let sandbox = Sandbox::with_steps(GET_BLOB);
    sandbox.blobspec(&RUN).exits(1);
    let old = sandbox.reports();
    let blocks = old[1].1.len() / 512 - 1;
    assert!(old[0].1.len() < (blocks - 1) * 512);
    let script = format!(r#"trap '' XFSZ; ulimit -f {blocks}; exec "$@" --name new"#);
    let output = std::process::Command::new("sh")
        .args(["-c", &script, "sh", env!("CARGO_BIN_EXE_blobspec")])
        .args(RUN)
        .env("POSIXLY_CORRECT", "1")
        .current_dir(sandbox.path("."))
        .output()
        .unwrap();
    assert_eq!(output.status.code(), Some(2), "{output:?}");
    assert!(String::from_utf8_lossy(&output.stderr).contains("report.html"));
    assert_eq!(sandbox.reports(), old);
}

#[test]
fn a_users_text_is_neither_reordered_nor_a_workflow_command() {
    let text = r#""::error::a\u202eb\e[8m\n ::error::c ##[error]d""#;
    let sandbox = Sandbox::new().set("CLICOLOR_FORCE", "1");
    let rule = format!("{{id: r, rule: {text}, documented: Remarks}}");
    sandbox.write(
        "spec.yaml",
        &format!("operation: Get Note\ndocs: https://example.com\nrules: [{rule}]"),
    );
    let case = format!("{{id: a, title: {text}, covers: [r], steps: [{GET_BLOB}]}}");
    sandbox.write("own.yaml", &format!("operation: get-note\ncases: [{case}]"));
    for arguments in [
        &["show", "get-note/a"][..],
        &["list"],
        &["coverage"],
        &["coverage", "--format", "markdown"],
        &["list", "a\u{202e}b\x1b[8m\n::error::c"],
        &["run", "--builtin", "--verbose"],
    ] {
        let ended = sandbox.blobspec(&[arguments, &["--cases", "."]].concat());
        let shown = ended.says(r"a\u{202e}b").text();
        for active in ["\u{202e}", "\x1b[8m", "##["] {
            assert!(!shown.contains(active), "{shown}");
        }
        let is_command = |line: &str| line.trim_start().starts_with("::");
        assert!(!shown.lines().any(is_command), "{shown}");
    }
}

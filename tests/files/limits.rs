//! Each limit on files and cases refuses with one message, within the memory that `Folder` allows.

use std::io::Write;

use crate::support::{Folder, GET, case, refuses, step};

fn list(count: usize, item: impl Fn(usize) -> String) -> String {
    (0..count).map(item).collect::<Vec<_>>().join(", ")
}

fn rows(count: usize) -> String {
    list(count, |row| format!("r{row}"))
}

fn putting(keys: &str) -> String {
    step(&format!(
        "request: PUT /c/b, {keys}, expect: {{status: 201}}"
    ))
}

#[test]
fn an_ordinary_run_fits() {
    Folder::new()
        .blobspec("run --builtin snapshot-blob")
        .exits(0, "pass");
}

#[test]
fn file_size() {
    refuses("#".repeat((2 << 20) + 1), "limit of 2 MiB");
    let folder = Folder::new().with("a.yaml", case(&format!("steps: [{GET}]")));
    let huge = std::fs::File::create(folder.path("huge")).unwrap();
    huge.set_len(257 << 20).unwrap();
    folder
        .blobspec("run --builtin --cases a.yaml --baseline huge")
        .exits(2, "limit of 16 MiB");
}

#[test]
#[ignore = "slow; `.ci/run test` runs it"]
fn a_report_of_any_size_but_not_a_case() {
    let folder = Folder::new();
    let write = |name, cases: usize, mebibytes: usize| {
        let mut file = std::fs::File::create(folder.path(name)).unwrap();
        let filler = " ".repeat(1 << 20);
        write!(file, r#"{{"format":1,"cases":["#).unwrap();
        for index in 0..cases {
            let comma = if index == 0 { "" } else { "," };
            write!(file, r#"{comma}{{"id":"a/{index}","#).unwrap();
            (0..mebibytes).for_each(|_| file.write_all(filler.as_bytes()).unwrap());
            write!(file, r#""operation":"a","outcome":"pass"}}"#).unwrap();
        }
        write!(file, "]}}").unwrap();
    };
    write("many.json", 300, 1);
    folder
        .blobspec("merge many.json --out merged")
        .exits(0, "300 pass");
    write("one.json", 1, 257);
    folder
        .blobspec("diff one.json one.json")
        .exits(2, "limit of 256 MiB");
}

#[cfg(unix)]
#[test]
fn pipes_and_devices() {
    let folder = Folder::new();
    let made = std::process::Command::new("mkfifo")
        .arg(folder.path("pipe.yaml"))
        .status();
    assert!(made.unwrap().success());
    for arguments in ["check .", "check /dev/zero", "merge pipe.yaml --out o"] {
        folder
            .blobspec(arguments)
            .exits(2, "is a pipe, a socket or a device");
    }
}

#[test]
fn nesting() {
    refuses("[".repeat(1 << 20), "nested");
    refuses("- ".repeat(100), "nested");
    refuses("cases: &a [*a]", "nested");
    refuses(
        putting(&format!(
            "body: '${{{}1{}}}'",
            "encode(".repeat(9),
            ")".repeat(9)
        )),
        "nested",
    );
}

#[test]
fn values_and_aliases() {
    let levels = list(9, |n| {
        format!("&a{} [{}]", n + 1, list(10, |_| format!("*a{n}")))
    });
    refuses(
        format!("anchors: [&a0 x, {levels}]"),
        "limit of 500000 values",
    );
    refuses(
        format!(
            "anchors: [&a {}, {}]",
            "x".repeat(1 << 20),
            list(1000, |_| "*a".into())
        ),
        "16 MiB",
    );
    let folder = Folder::new().with("a.yaml", case(&format!("steps: [{GET}]")));
    folder
        .with("known.yaml", format!("[{}]", "a,".repeat(7 << 20)))
        .blobspec("run --builtin --cases a.yaml --baseline known.yaml")
        .exits(2, "limit of 500000 values");
}

#[test]
fn tables() {
    refuses(
        case(&format!("table: [{}], steps: [{GET}]", rows(10_001))),
        "limit of 10000 cases",
    );
    let steps = list(1000, |_| GET.into());
    refuses(
        case(&format!("table: [{}], steps: [{steps}]", rows(9000))),
        "limit of 32 MiB",
    );
    let (cell, uses) = ("x".repeat(1 << 20), "${row.big}".repeat(10_000));
    refuses(
        case(&format!(
            "table: [{{id: r, big: {cell}}}], tags: '{uses}', steps: [{GET}]"
        )),
        "limit of 32 MiB",
    );
}

#[test]
fn an_example_that_is_copied_into_many_cases() {
    let spec = |steps| {
        let prepare = list(steps, |_| GET.into());
        format!(
            "{{operation: Big, docs: D, rules: [], example: {{request: GET /c/b, status: 200, prepare: [{prepare}]}}}}"
        )
    };
    let cases = case(&format!(
        "operation: big, table: [{}], steps: [{{request: example}}]",
        rows(9000)
    ));
    for (steps, problem) in [
        (150, ("a.yaml", "limit of 32 MiB")),
        (1000, ("spec.yaml", "limit of 256 KiB")),
    ] {
        let folder = Folder::new()
            .with("spec.yaml", spec(steps))
            .with("a.yaml", &cases);
        folder
            .blobspec("check a.yaml spec.yaml")
            .has_problems(&[problem]);
    }
}

#[test]
#[ignore = "slow; `.ci/run test` runs it"]
fn many_files_together() {
    let files = |count, text: String| {
        (0..count).fold(Folder::new(), |folder, n| {
            folder.with(&format!("f{n}.yaml"), &text)
        })
    };
    let filler = format!("#{}", "x".repeat(2_000_000));
    files(17, filler)
        .blobspec("check .")
        .has_problems(&[("", "20000 files or 32 MiB")]);
    let body = "x".repeat(10_000);
    let wide = case(&format!(
        "table: [{}], steps: [{{request: PUT /c/b, body: {body}, expect: {{status: 201}}}}]",
        rows(1000)
    ));
    files(100, wide)
        .blobspec("check .")
        .has_problems(&[("", "together expand past the limit of 320 MiB")]);
}

#[test]
fn repeats() {
    refuses(putting("repeat: 1000001"), "limit of 1000000");
    refuses(putting("repeat: 2, parallel: 257"), "limit of 256");
    refuses(
        step(&format!(
            "repeat: 1001, steps: [{{repeat: 1000, steps: [{GET}]}}]"
        )),
        "multiply past the limit",
    );
    refuses(
        step(&format!("concurrent: [{}]", list(257, |_| GET.into()))),
        "limit of 256",
    );
    refuses(step("wait: 2h"), "limit of 1h");
}

#[test]
fn generated_bodies_and_text() {
    refuses(putting("body: {pattern: 2GiB}"), "limit of 1 GiB");
    refuses(putting(&format!("body: [{}]", rows(10_001))), "10000 parts");
    refuses(
        case(&format!(
            "given: {{a: {{bytes: {{zeros: 1GiB}}}}, b: {{bytes: [{{of: a}}, x]}}}}, steps: [{GET}]"
        )),
        "limit of 1 GiB",
    );
    refuses(
        putting("body: \"${repeat(repeat('a', 1MiB), 1MiB)}\""),
        "limit of 16 MiB",
    );
    let headers = list(100, |n| format!("h{n}: \"${{repeat('a', 16MiB)}}\""));
    refuses(
        putting(&format!("headers: {{{headers}}}")),
        "limit of 64 MiB",
    );
}

#[test]
fn long_maps_and_large_regular_expressions() {
    let entries = list(1001, |n| format!("k{n}: v"));
    for key in ["headers", "query"] {
        refuses(putting(&format!("{key}: {{{entries}}}")), "limit of 1000");
    }
    refuses(
        putting("until: {headers: {etag: {matches: '(a{1000}){1000}'}}}"),
        "limit of 10 MiB",
    );
}

#[test]
fn a_file_of_nothing_but_problems() {
    let cases = case(&format!(
        "{}, steps: [{GET}]",
        list(100_000, |n| format!("k{n}: v"))
    ));
    let ended = Folder::new().with("a.yaml", cases).blobspec("check a.yaml");
    assert_eq!(ended.text.matches("has no key").count(), 200);
    ended.exits(2, "more");
}

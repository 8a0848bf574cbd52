//! Answers that redirect, never end, or are not the HTTP, text or XML that they should be.

use std::io::Write;

use crate::support::{Ended, GET_BLOB, Mock, Reply, Sandbox};

const GET_XML: &str = "{request: 'GET /${container}/blob', expect: {status: 200, xml: {A/B: x}}}";

fn run(step: &str, reply: impl Fn() -> Reply + Send + Sync + 'static) -> Ended {
    Sandbox::with_steps(step).run(&Mock::for_blobs(move |_| reply()).url, &[])
}

fn endless(start: &'static str) -> Reply {
    Reply::script(move |stream| {
        stream.write_all(start.as_bytes())?;
        let chunk = "<a>".repeat(20_000);
        loop {
            stream.write_all(chunk.as_bytes())?;
        }
    })
}

#[test]
fn a_redirect_is_never_followed() {
    let elsewhere = Mock::agreeable();
    let location = format!("location: {}/c/blob\r\n", elsewhere.url);
    let redirect = move || Reply::new(307, &location, "");
    run(GET_BLOB, redirect.clone())
        .has_outcomes(&["fail"])
        .says("307");
    let mock = Mock::for_all(move |_| redirect());
    Sandbox::with_steps(GET_BLOB)
        .run(&mock.url, &[])
        .refuses("never followed");
    assert!(elsewhere.requests().is_empty());
}

#[test]
fn an_endless_body_or_head_ends_at_a_limit() {
    let ended = run(GET_BLOB, || endless("HTTP/1.1 200 OK\r\n\r\n"));
    ended
        .has_outcomes(&["error"])
        .says("longer than the limit of 256 MiB");
    let ended = run(GET_BLOB, || endless("HTTP/1.1 200 OK\r\nx-long: "));
    ended.has_outcomes(&["error"]).says("too large");
}

/// A limit on the heap makes too much memory a crash, which needs no measuring.
#[cfg(target_os = "linux")]
#[test]
fn memory_stays_bounded_with_32_endless_bodies() {
    let mock = Mock::for_blobs(|_| endless("HTTP/1.1 200 OK\r\n\r\n"));
    let sandbox = Sandbox::with_copies(32, GET_BLOB);
    let run = sandbox.command(&[
        "run",
        "--cases",
        "own.yaml",
        "--timeout",
        "3",
        "--endpoint",
        &mock.url,
    ]);
    let mut limited = std::process::Command::new("sh");
    limited.args(["-c", r#"ulimit -d 150000 && exec "$@" >/dev/null"#, "sh"]);
    limited.arg(run.get_program()).args(run.get_args());
    let child = limited
        .env_clear()
        .current_dir(sandbox.path(""))
        .spawn()
        .unwrap();
    sandbox.finish(child).exits(1).has_outcomes(&["error"; 32]);
}

fn with_headers(count: usize, length: usize) -> Reply {
    let headers: String = (0..count)
        .map(|n| format!("a-{n}: {}\r\n", "v ".repeat(length / 2)))
        .collect();
    Reply::new(200, &(headers + "x-ms-wanted: yes\r\n"), "")
}

#[test]
fn hundreds_of_headers_are_read_and_thousands_are_an_error() {
    let step = GET_BLOB.replace("200", "200, headers: {x-ms-wanted: yes}");
    run(&step, || with_headers(900, 2)).exits(0);
    run(&step, || with_headers(100, 3000)).exits(0);
    run(&step, || with_headers(3000, 2))
        .has_outcomes(&["error"])
        .says("too large");
}

#[test]
fn a_report_keeps_only_so_much_of_huge_headers() {
    let ended = run(GET_BLOB, || with_headers(300, 1000)).exits(0);
    let kept = ended.cases()[0]["exchanges"][1]["response"]["headers"].to_string();
    assert!(kept.len() < 40_000 && kept.contains("x-ms-wanted") && kept.contains("more headers"));
}

#[test]
fn what_is_not_http_is_an_error() {
    for bytes in [
        &b"hello\r\n\r\n"[..],
        b"HTTP/1.1 2000 OK\r\n\r\n",
        b"HTTP/1.1 200 OK\r\nno colon\r\n\r\n",
        b"HTTP/1.1 200 OK\r\ncontent-length: -1\r\n\r\n",
        b"HTTP/1.1 200 OK\r\ntransfer-encoding: chunked\r\n\r\nzz\r\n",
    ] {
        let ended = run(GET_BLOB, move || Reply::then_close(bytes));
        ended
            .exits(1)
            .has_outcomes(&["error"])
            .says("not valid HTTP");
    }
}

#[test]
fn bytes_that_are_not_text_are_shown_harmlessly() {
    let step = GET_BLOB.replace("200", "200, headers: {etag: a}, body: b");
    let answer = b"HTTP/1.1 200 \xff\r\netag: \xff\xc2\x9b2J\r\ncontent-length: 8\r\n\r\n\xfe\x1b[2J\0\x07\xc3";
    let mock = Mock::for_blobs(|_| Reply::Bytes(answer.into()));
    let sandbox = Sandbox::with_steps(&step).set("CLICOLOR_FORCE", "1");
    let ended = sandbox
        .run(&mock.url, &[])
        .has_outcomes(&["fail"])
        .says(r"\xfe\x1b[2J");
    for (place, text) in sandbox
        .reports()
        .into_iter()
        .skip(1)
        .chain([("the terminal", ended.text())])
    {
        assert!(
            !text.contains(['\0', '\x07', '\u{9b}']) && !text.contains("\x1b[2J"),
            "{place}"
        );
    }
}

#[test]
fn unusable_xml_fails_with_the_reason() {
    let entities = r#"<!DOCTYPE A [<!ENTITY a "x"><!ENTITY b "&a;&a;&a;">]><A><B>&a;</B></A>"#;
    for (body, reason) in [
        (b"<A><B>x</A>".to_vec(), "not usable as XML"),
        (b"<A><B>x</B>".to_vec(), "<A> is not closed"),
        (b"<A><B>\xff</B></A>".to_vec(), "not UTF-8"),
        (
            "<A>".repeat(100_000).into_bytes(),
            "nested more than 64 deep",
        ),
        (entities.into(), "DOCTYPE"),
        (b"<A><B>&x;</B></A>".to_vec(), "unknown entity"),
        (
            format!("<A>{}</A>", " ".repeat(9 << 20)).into_bytes(),
            "limit of 8 MiB",
        ),
    ] {
        let as_error = body.clone();
        run(GET_XML, move || Reply::new(200, "", &body))
            .has_outcomes(&["fail"])
            .says(reason);
        run(GET_XML, move || Reply::new(400, "", &as_error))
            .has_outcomes(&["fail"])
            .says("400");
    }
}

#[test]
fn a_flood_of_attributes_is_read() {
    let attributes: String = (0..300_000).map(|n| format!(" a{n}=''")).collect();
    let body = format!("<A{attributes}><B>x</B></A>");
    run(GET_XML, move || Reply::new(200, "", &body)).exits(0);
}

#[test]
fn a_long_listing_is_read_whole() {
    let body = format!("<A>{}<B>x</B></A>", " ".repeat(7 << 20));
    run(GET_XML, move || Reply::new(200, "", &body)).exits(0);
}

//! `HTTP_PROXY` and `HTTPS_PROXY`. Only the proxy, a mock, is ever connected to.

use std::io::{self, Write};
use std::net::TcpStream;
use std::sync::atomic::{AtomicBool, Ordering::SeqCst};

use crate::support::{EMULATOR_KEY, GET_BLOB, Mock, Reply, Sandbox, Serve};

/// `user:secret`
const CREDENTIAL: &str = "Basic dXNlcjpzZWNyZXQ=";
/// A reserved name, which resolves nowhere.
const HOST: &str = "devstoreaccount1.blob.invalid";

fn behind(proxy: &Mock, variable: &str) -> Sandbox {
    let address = proxy.url.split('/').nth(2).unwrap();
    Sandbox::with_steps(GET_BLOB)
        .set(variable, &format!("http://user:secret@{address}"))
        .set("NO_PROXY", "")
        .set("BLOBSPEC_ACCOUNT_KEY", EMULATOR_KEY)
}

#[test]
fn a_proxy_is_not_used_for_loopback() {
    let (endpoint, proxy) = (Mock::agreeable(), Mock::agreeable());
    behind(&proxy, "HTTP_PROXY")
        .run(&endpoint.url, &[])
        .exits(0);
    assert!(proxy.requests().is_empty());
}

#[test]
fn a_plain_request_goes_to_the_proxy_with_its_whole_url() {
    let proxy = Mock::agreeable();
    let url = format!("http://{HOST}:81");
    behind(&proxy, "HTTP_PROXY").run(&url, &[]).exits(0);
    let request = &proxy.blob_requests()[0];
    assert!(request.target.starts_with(&format!("{url}/blobspec-")));
    assert_eq!(request.header("host"), Some(&*format!("{HOST}:81")));
    assert_eq!(request.header("proxy-authorization"), Some(CREDENTIAL));
}

#[test]
fn an_encrypted_request_goes_through_a_tunnel_and_checks_the_endpoints_name() {
    let serve = Serve::start(&["--https"]);
    let behind_it = serve.authority().to_owned();
    let proxy = Mock::for_all(move |_| {
        let mut server = TcpStream::connect(&behind_it).unwrap();
        Reply::script(move |client| {
            client.write_all(b"HTTP/1.1 200 OK\r\n\r\n")?;
            let (mut from, mut to) = (client.try_clone()?, server.try_clone()?);
            std::thread::spawn(move || io::copy(&mut from, &mut to));
            io::copy(&mut server, client).map(drop)
        })
    });
    let ca = serve.sandbox.path("blobspec-ca.pem");
    behind(&proxy, "HTTPS_PROXY")
        .set("BLOBSPEC_CA_CERT", ca.to_str().unwrap())
        .run(&format!("https://{HOST}"), &[])
        .refuses(&format!("not valid for name \"{HOST}\""));
    let request = &proxy.requests()[0];
    assert_eq!(request.method, "CONNECT");
    assert_eq!(request.target, format!("{HOST}:443"));
    assert_eq!(request.header("proxy-authorization"), Some(CREDENTIAL));
}

#[test]
fn a_proxy_that_is_down_or_refuses_is_named_as_the_cause() {
    for (variable, scheme) in [("HTTP_PROXY", "http"), ("HTTPS_PROXY", "https")] {
        for status in [403, 407, 502, 0] {
            let proxy = Mock::for_all(move |_| Reply::status(status));
            // Nothing listens on port 1.
            let address = if status == 0 {
                "127.0.0.1:1"
            } else {
                proxy.url.split('/').nth(2).unwrap()
            };
            let sandbox =
                behind(&proxy, variable).set(variable, &format!("http://user:secret@{address}"));
            let ended = sandbox.run(&format!("{scheme}://{HOST}"), &[]);
            let text = ended
                .refuses(&format!("through the proxy {address}"))
                .text();
            assert!(
                !text.contains("secret") && !text.contains("check the key"),
                "{text}"
            );
        }
    }
}

#[test]
fn a_proxy_that_starts_to_refuse_stops_the_run() {
    for status in [403, 407] {
        let has_begun = AtomicBool::new(false);
        let proxy = Mock::for_all(move |request| {
            let is_step = !request.is_housekeeping();
            match has_begun.fetch_or(is_step, SeqCst) || is_step {
                true => Reply::status(status),
                false => Reply::housekeeping(request),
            }
        });
        let ended = behind(&proxy, "HTTP_PROXY").run(&format!("http://{HOST}"), &[]);
        ended
            .exits(1)
            .has_outcomes(&["error"])
            .says("through the proxy");
    }
}

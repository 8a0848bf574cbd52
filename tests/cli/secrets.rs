//! What an endpoint echoes of a key, signature or token reaches no report and no terminal.

use std::sync::{Arc, Mutex};

use percent_encoding::{NON_ALPHANUMERIC, percent_decode_str, utf8_percent_encode};

use crate::support::{Mock, Reply, Request, Sandbox};

const KEY: &str =
    "q7Zr4Lw9Xc2Vb8Nm+1As5Df3Gh6Jk0Lp/Qw8Er4Ty2Ui9Op7Zx3Cv5Bn1Mk6Jh0Gf+Ds8Aa4Po2Iu9Yt7Re3Wg==";
const SAS: &str = "sv=2023-11-03&sp=r&sig=Hn5Tq8Wz2Kd7Rb4Yx%2B9Mc3Vf6Lg1Ps0Ej%2F8Ua5Ni2Oo7w%3D";
const TOKEN: &str =
    "eyJ0eXAiOiJKV1QiLCJhbGci.Zm9yIGEgdGVzdCBvbmx5-LCBub3QgcmVhbA.c2lnbmF0dXJlIGhlcmU";

const STEPS: [&str; 7] = [
    "{request: 'GET /${container}/200', expect: {status: 200, headers: {x-echo: a}, body: b}}",
    "{request: 'GET /${container}/200', expect: {status: 200, xml: {Error/Message: a}}}",
    "{request: 'GET /${container}/200', expect: {status: 200, any_of: [{status: 201}, {any_of: [{headers: {x-echo: a}}]}]}}",
    "{request: 'GET /${container}/403', expect: {status: 200}}",
    "{request: 'GET /${container}/501', expect: {status: 200}}",
    "{request: 'GET /${container}/200', expect: {status: 200}, capture: {e: x-echo}},
     {request: 'PUT /${container}/403', query: {e: '${e}'}, headers: {x-e: '${e}'}, body: '${e}', expect: {status: 201}}",
    "{request: 'GET /${container}/200', auth: {sas: r}, expect: {status: 201}}",
];

/// The request's signature or token.
fn proof(request: &Request) -> String {
    match request.header("authorization") {
        Some(value) => value.rsplit([' ', ':']).next().unwrap().to_owned(),
        None => {
            let encoded = request.target.rsplit("sig=").next().unwrap();
            percent_decode_str(encoded).decode_utf8_lossy().into_owned()
        }
    }
}

fn echo(request: &Request, status: u16, known: &str) -> Reply {
    let encode = |text: &str| {
        let escaped = text.replace('+', "%2B").replace('/', "%2F");
        escaped
            .replace('=', "%3D")
            .replace(' ', "%20")
            .replace(':', "%3A")
    };
    let (proof, header) = (
        proof(request),
        request.header("authorization").unwrap_or("none"),
    );
    let forms = [
        proof.clone(),
        encode(header),
        request.target.replace('&', " "),
        known.to_owned(),
        known.replace('/', "\\/").replace('+', "\\u002B"),
        utf8_percent_encode(known, NON_ALPHANUMERIC).to_string(),
    ];
    let all = forms.join(" ");
    let names = [encode(&proof), encode(known)].map(|name| format!("x-{name}: 1\r\n"));
    let headers = format!(
        "server: {all}\r\nx-echo: {all}\r\nx-ms-error-code: {proof}\r\n{}",
        names.concat()
    );
    Reply::new(
        status,
        &headers,
        format!("<Error><Code>c</Code><Message>{all}</Message></Error>"),
    )
}

#[track_caller]
fn assert_hidden(secrets: &[String], place: &str, text: &str) {
    let text = text.to_lowercase();
    for secret in secrets.iter().map(|secret| secret.to_lowercase()) {
        let pieces = secret.split(|c: char| !c.is_ascii_alphanumeric());
        for piece in pieces.filter(|piece| piece.len() >= 16) {
            assert!(!text.contains(piece), "{place} has {piece}");
        }
    }
}

fn credentials() -> [(&'static str, &'static str, &'static str); 3] {
    [
        ("BLOBSPEC_ACCOUNT_KEY", KEY, KEY),
        (
            "BLOBSPEC_SAS_TOKEN",
            SAS,
            "Hn5Tq8Wz2Kd7Rb4Yx+9Mc3Vf6Lg1Ps0Ej/8Ua5Ni2Oo7w=",
        ),
        ("BLOBSPEC_BEARER_TOKEN", TOKEN, TOKEN),
    ]
}

#[test]
fn echoes_in_headers_header_names_and_bodies_are_redacted() {
    for (variable, value, secret) in credentials() {
        let secrets = Arc::new(Mutex::new(vec![secret.to_owned()]));
        let seen = secrets.clone();
        let mock = Mock::for_all(move |request| {
            seen.lock().unwrap().push(proof(request));
            echo(request, request.name().parse().unwrap_or(201), secret)
        });
        let cases: Vec<_> = (0..)
            .zip(STEPS)
            .map(|(n, steps)| (format!("c{n}"), steps))
            .collect();
        let sandbox = Sandbox::with_cases(&cases).set(variable, value);
        let ended = sandbox.run(
            &mock.url,
            &["--baseline", "known.yaml", "--update-baseline"],
        );
        assert_eq!(
            ended.each("outcome")[..6],
            ["fail", "fail", "fail", "fail", "unsupported", "fail"]
        );
        let mut outputs = sandbox.reports();
        outputs.push(("the baseline", sandbox.read("known.yaml")));
        outputs.push((
            "the terminal",
            sandbox.run(&mock.url, &[]).says("REDACTED").text(),
        ));
        for (place, text) in outputs {
            assert_hidden(&secrets.lock().unwrap(), place, &text);
        }
    }
}

#[test]
fn echoes_in_a_refused_preflight_are_redacted() {
    for (variable, value, secret) in credentials() {
        let mock = Mock::for_all(move |request| echo(request, 403, secret));
        let sandbox = Sandbox::with_steps(STEPS[0]).set(variable, value);
        let ended = sandbox.run(&mock.url, &[]).refuses("REDACTED");
        let secrets = [secret.to_owned(), proof(&mock.requests()[0])];
        assert_hidden(&secrets, "the terminal", &ended.text());
    }
}

#[test]
fn a_secret_in_the_wrong_place_is_not_repeated() {
    let (mock, sandbox) = (
        Mock::for_all(|_| Reply::reset()),
        Sandbox::with_steps(STEPS[0]),
    );
    let text = format!("AccountName=acme;AccountKey={KEY}");
    let secrets = credentials().map(|(.., secret)| secret.to_owned());
    for ended in [
        sandbox.run(&mock.url, &[&text]),
        sandbox.run(&text, &[]),
        sandbox.run(&format!("{}?{SAS}", mock.url), &[]),
        sandbox.blobspec(&["clean", &text]),
    ] {
        assert_hidden(&secrets, "the terminal", &ended.exits(2).text());
    }
}

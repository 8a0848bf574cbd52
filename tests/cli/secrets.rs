//! A key, signature or token that an endpoint echoes or a user misplaces reaches no report and no terminal.

use std::sync::{Arc, Mutex};

use percent_encoding::{NON_ALPHANUMERIC, percent_decode_str, utf8_percent_encode};

use crate::support::{Ended, Mock, Reply, Request, Sandbox};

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

/// Each secret as it may be pasted.
fn misplaced() -> Vec<String> {
    let (whole, cut) = ([KEY, SAS, TOKEN], [&KEY[..86], &KEY[..40], &TOKEN[..50]]);
    let signature = SAS.rsplit('=').next().unwrap();
    let string = format!("AccountName=acmeAccountKey={KEY}");
    let all = whole.into_iter().chain(cut).chain([signature, &string]);
    all.map(str::to_owned).collect()
}

#[track_caller]
fn assert_refused_unquoted(place: &str, ended: Ended) {
    let ended = ended.exits(2);
    assert!(ended.report.is_null(), "{place}");
    assert_hidden(&[KEY, SAS, TOKEN].map(str::to_owned), place, &ended.text());
}

#[test]
fn a_secret_in_the_wrong_argument_is_not_repeated() {
    let sandbox = Sandbox::with_steps(STEPS[0]).set("CLICOLOR_FORCE", "1");
    let flags = "@ --@ --tag=@ --exclude=@ --include=@ --name=@ --out=out/@ --encryption-scope=@ \
        --cases=@ --baseline=@ --rerun=@ --api-version=@ --profile=@ --jobs=@";
    let targets = "--endpoint=@ --endpoint=http://127.0.0.1:1/@ --endpoint=http://127.0.0.1:1/a/@/b \
        --endpoint=http://@.localhost:1 --connection-string=BlobEndpoint=http://127.0.0.1:1/a;AccountName=@";
    let beside_url = "--account-name=@ --ca-cert=@ --token-command=@";
    let commands = "@|clean @|list @|show @|check @|coverage @|diff @ @|merge @ --out out|\
        import @ --out out|import own.yaml --out @|completions @|serve --port @";
    let url = "--dry-run --endpoint=http://127.0.0.1:1/devstoreaccount1";
    let runs = [
        ("--builtin", flags),
        ("--dry-run", targets),
        (url, beside_url),
    ];
    let runs = runs.into_iter().flat_map(|(target, places)| {
        let places = places.split(' ');
        places.map(move |place| format!("run --cases=own.yaml {target} {place}"))
    });
    for line in runs.chain(commands.split('|').map(str::to_owned)) {
        for secret in misplaced() {
            let line = line.replace('@', &secret);
            assert_refused_unquoted(&line, sandbox.blobspec(&Vec::from_iter(line.split(' '))));
        }
    }
}

#[test]
fn a_secret_in_the_wrong_variable_is_not_repeated() {
    let url = "http://127.0.0.1:1/devstoreaccount1";
    let own = [
        "ACCOUNT_NAME",
        "CA_CERT",
        "ENCRYPTION_SCOPE",
        "PROFILE",
        "TOKEN_COMMAND",
    ];
    let own = own.map(|name| (format!("BLOBSPEC_{name}"), ("BLOBSPEC_ENDPOINT", url)));
    let targets = [
        "BLOBSPEC_ENDPOINT",
        "BLOBSPEC_CONNECTION_STRING",
        "AZURE_STORAGE_CONNECTION_STRING",
        "AZURE_STORAGE_ACCOUNT",
        "AZURE_STORAGE_SERVICE_ENDPOINT",
    ];
    let targets = targets.map(|name| (name.to_owned(), ("AZURE_STORAGE_ACCOUNT", "acme")));
    for (name, (other, value)) in own.into_iter().chain(targets) {
        for secret in misplaced() {
            let sandbox = Sandbox::with_steps(STEPS[0]);
            let sandbox = sandbox.set(other, value).set(&name, &secret);
            let ended = sandbox.blobspec(&["run", "--cases", "own.yaml", "--dry-run"]);
            assert_refused_unquoted(&name, ended);
        }
    }
}

#[test]
fn a_secret_in_a_file_is_not_quoted() {
    let sandbox = Sandbox::with_steps(STEPS[0]);
    for secret in misplaced() {
        // A long line is cut where it is shown, perhaps within the secret.
        let long = format!("cases: [{{oops: {}, title: {secret}}}]", "a ".repeat(38));
        for text in [format!("{secret}: 1"), format!("cases: {secret}"), long] {
            sandbox.write("bad.yaml", &text);
            for line in [
                "check bad.yaml",
                "run --builtin --cases own.yaml --baseline bad.yaml",
            ] {
                assert_refused_unquoted(&text, sandbox.blobspec(&Vec::from_iter(line.split(' '))));
            }
        }
    }
    let case = format!(
        "{{id: a, title: {KEY} {SAS} {TOKEN}, steps: [{}]}}",
        STEPS[0]
    );
    sandbox.write("own.yaml", &format!("cases: [{case}]"));
    for command in ["list", "show"] {
        let ended = sandbox.blobspec(&[command, "own/a", "--cases", "own.yaml"]);
        assert_hidden(
            &[KEY, SAS, TOKEN].map(str::to_owned),
            command,
            &ended.exits(0).text(),
        );
    }
}

#[test]
fn a_secret_in_a_title_or_from_the_token_command_is_masked() {
    let (sandbox, mock) = (Sandbox::new(), Mock::agreeable());
    let case = format!("{{id: a, title: {KEY} {TOKEN}, steps: [{}]}}", STEPS[0]);
    sandbox.write("own.yaml", &format!("cases: [{case}]"));
    let command = format!("echo {KEY} >&2; echo a.b.c");
    let ended = sandbox
        .run(&mock.url, &["--token-command", &command])
        .exits(1);
    assert_eq!(ended.stderr, "REDACTED\n");
    for (place, text) in sandbox
        .reports()
        .into_iter()
        .chain([("stdout", ended.stdout)])
    {
        assert_hidden(&[KEY, TOKEN].map(str::to_owned), place, &text);
    }
}

#[test]
fn a_folder_that_exists_may_have_any_name() {
    let (sandbox, name) = (Sandbox::with_steps(STEPS[0]), KEY[..40].replace('/', ""));
    std::fs::create_dir(sandbox.path(&name)).unwrap();
    let out = format!("--out={name}/new");
    let ended = sandbox.blobspec(&["run", "--builtin", "--cases", "own.yaml", &out]);
    ended.exits(1).says("Reports:");
}

//! The ways to name a target.

use crate::support::{EMULATOR_KEY, Sandbox, Serve, account_sas};

const RUN: [&str; 3] = ["run", "--cases", "own.yaml"];
const WRONG_KEY: &str = "d3Jvbmcga2V5";

/// Signs a request and a SAS, and has the endpoint follow a URL of its own.
fn copying() -> Sandbox {
    let sandbox = Sandbox::new();
    sandbox.write(
        "own.yaml",
        "cases:
  - id: copy
    title: A copy reads back
    given: {source: {block_blob: {content: abc}}}
    steps:
      - {request: 'PUT /${container}/a b', headers: {x-ms-copy-source: '${source.sas_url}'}, expect: {status: 202}}
      - {request: 'GET /${container}/a b', expect: {status: 200, body: abc}}",
    );
    sandbox
}

fn host_style(serve: &Serve) -> String {
    let url = serve.url.trim_end_matches("/devstoreaccount1");
    url.replace("127.0.0.1", "devstoreaccount1.blob.localhost")
}

#[test]
fn the_account_may_be_in_the_path_the_host_or_a_flag() {
    let serve = Serve::start(&[]);
    for url in [
        serve.url.clone(),
        format!("{}/", serve.url),
        host_style(&serve),
    ] {
        copying().run(&url, &[]).exits(0).has_outcomes(&["pass"]);
    }
    copying()
        .run(&host_style(&serve), &["--account-name", "devstoreaccount1"])
        .exits(0);
}

#[test]
fn https_needs_its_private_ca() {
    let serve = Serve::start(&["--https"]);
    let ca = serve.sandbox.path("blobspec-ca.pem");
    let ca = ca.to_str().unwrap();
    copying().run(&serve.url, &[]).refuses("--ca-cert");
    copying()
        .run(&serve.url, &["--ca-cert", "own.yaml"])
        .refuses("no PEM certificate");
    copying().run(&serve.url, &["--ca-cert", ca]).exits(0);
    copying()
        .set("BLOBSPEC_CA_CERT", ca)
        .run(&serve.url, &[])
        .exits(0);
    copying()
        .run(&host_style(&serve), &["--ca-cert", ca])
        .exits(0);
}

#[test]
fn connection_strings_work_as_people_type_them() {
    let serve = Serve::start(&[]);
    let (url, key, sas) = (&serve.url, EMULATOR_KEY, account_sas("rwdxlact"));
    let host = host_style(&serve);
    let suffix = host.split_once(".blob.").unwrap().1;
    for text in [
        format!(
            "DefaultEndpointsProtocol=http;AccountName=devstoreaccount1;AccountKey={key};BlobEndpoint={url};"
        ),
        format!(
            " \"accountname = devstoreaccount1 ; ACCOUNTKEY={key}; blobendpoint='{url}/'\"\r\n"
        ),
        format!("'BlobEndpoint={url};\n  SharedAccessSignature=?{sas}';"),
        format!(
            "DefaultEndpointsProtocol=HTTP;AccountName=devstoreaccount1;AccountKey={key};EndpointSuffix={suffix}"
        ),
        format!("UseDevelopmentStorage=True;BlobEndpoint={url}"),
        format!("export AZURE_STORAGE_CONNECTION_STRING=“BlobEndpoint={url};AccountKey={key}”"),
        format!("{{\n  \"connectionString\": \"BlobEndpoint={url};AccountKey={key}\"\n}}"),
    ] {
        let arguments = [&RUN[..], &["--connection-string", &text]].concat();
        copying()
            .blobspec(&arguments)
            .exits(0)
            .has_outcomes(&["pass"]);
    }
}

#[test]
fn a_url_a_key_and_a_sas_may_be_pasted_with_their_assignments() {
    let serve = Serve::start(&[]);
    let url = format!("$env:URL = \"{}\"", serve.url);
    let key = format!("AZURE_STORAGE_KEY={EMULATOR_KEY}");
    let sas = format!("set \"SAS=?{}\"", account_sas("rwdxlact"));
    for credential in [["--account-key", &key], ["--sas-token", &sas]] {
        copying().run(&url, &credential).exits(0);
    }
}

#[test]
fn the_variables_of_the_az_cli_name_a_target() {
    let serve = Serve::start(&[]);
    let text = format!(
        "AccountName=devstoreaccount1;AccountKey={EMULATOR_KEY};BlobEndpoint={}",
        serve.url
    );
    let account = || {
        copying()
            .set("AZURE_STORAGE_SERVICE_ENDPOINT", &serve.url)
            .set("AZURE_STORAGE_ACCOUNT", "\"devstoreaccount1\"\r")
    };
    let wrong = || account().set("AZURE_STORAGE_KEY", WRONG_KEY);
    wrong().blobspec(&RUN).refuses("check the key");
    wrong()
        .set("AZURE_STORAGE_CONNECTION_STRING", &text)
        .blobspec(&RUN)
        .exits(0);
    account()
        .set("AZURE_STORAGE_KEY", EMULATOR_KEY)
        .blobspec(&RUN)
        .exits(0);
    let reader = account().set("AZURE_STORAGE_SAS_TOKEN", &account_sas("r"));
    reader.blobspec(&RUN).refuses("the SAS must be");
}

#[test]
fn another_accounts_credential_is_left_alone() {
    let serve = Serve::start(&[]);
    let sandbox = copying()
        .set("AZURE_STORAGE_ACCOUNT", "other")
        .set("AZURE_STORAGE_KEY", WRONG_KEY);
    sandbox.run(&serve.url, &[]).exits(0);
}

#[test]
fn a_flag_beats_a_connection_string_which_beats_a_variable() {
    let serve = Serve::start(&[]);
    let bare = format!("BlobEndpoint={}", serve.url);
    let with = |text: &str| {
        copying()
            .set("BLOBSPEC_CONNECTION_STRING", text)
            .set("BLOBSPEC_ACCOUNT_KEY", WRONG_KEY)
    };
    with(&bare).blobspec(&RUN).refuses("check the key");
    with(&format!("{bare};AccountKey={EMULATOR_KEY}"))
        .blobspec(&RUN)
        .exits(0);
    let sas = account_sas("rwdxlact");
    let arguments = [&RUN[..], &["--sas-token", &sas]].concat();
    with(&format!("{bare};AccountKey={WRONG_KEY}"))
        .blobspec(&arguments)
        .exits(0);
}

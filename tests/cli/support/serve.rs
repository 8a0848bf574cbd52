//! `blobspec serve`, and a way to look into it that does not go through the runner.

use std::io::{BufRead, BufReader, Read, Write};
use std::net::TcpStream;
use std::process::Child;

use base64::prelude::*;
use hmac::{Hmac, KeyInit, Mac};
use percent_encoding::{NON_ALPHANUMERIC, utf8_percent_encode};

use super::Sandbox;

pub const EMULATOR_KEY: &str =
    "Eby8vdM02xNOcqFlqUwJPLlmEtlCDXJ1OUzFT50uSRZ6IFsuFq2UVErCz4I6tq/K1SZFPTOtr/KBHBeksoGMGw==";

pub fn account_sas(permissions: &str) -> String {
    let (expiry, version) = ("2999-01-01T00:00:00Z", "2023-11-03");
    let key = BASE64_STANDARD.decode(EMULATOR_KEY).unwrap();
    let mut mac = Hmac::<sha2::Sha256>::new_from_slice(&key).unwrap();
    let text = format!("devstoreaccount1\n{permissions}\nb\nsco\n\n{expiry}\n\n\n{version}\n\n");
    mac.update(text.as_bytes());
    let signature = BASE64_STANDARD.encode(mac.finalize().into_bytes());
    let signature = utf8_percent_encode(&signature, NON_ALPHANUMERIC);
    format!("sv={version}&ss=b&srt=sco&sp={permissions}&se={expiry}&sig={signature}")
}

pub struct Serve {
    /// Its first line.
    pub url: String,
    pub token: String,
    pub sandbox: Sandbox,
    child: Child,
}

impl Serve {
    pub fn start(more: &[&str]) -> Self {
        let sandbox = Sandbox::new();
        let mut command = sandbox.command(&["serve", "--port", "0"]);
        let mut child = command.args(more).spawn().unwrap();
        let mut lines = BufReader::new(child.stdout.take().unwrap())
            .lines()
            .map(Result::unwrap);
        let url = lines.next().unwrap();
        let token = lines.find_map(|line| Some(line.strip_prefix("Bearer token: ")?.to_owned()));
        Self {
            url,
            token: token.unwrap(),
            sandbox,
            child,
        }
    }

    /// Such as `127.0.0.1:4321`.
    pub fn authority(&self) -> &str {
        self.url.split('/').nth(2).unwrap()
    }

    pub fn create_container(&self, name: &str, headers: &str) {
        self.send("PUT", &format!("/{name}?restype=container"), headers, "");
    }

    #[cfg(unix)]
    pub fn delete_container(&self, name: &str) {
        self.send("DELETE", &format!("/{name}?restype=container"), "", "");
    }

    pub fn write_blob(&self, path: &str, content: &str) {
        let headers = "x-ms-blob-type: BlockBlob\r\n";
        self.send("PUT", &format!("{path}?"), headers, content);
    }

    #[cfg(unix)]
    pub fn read_blob(&self, path: &str) -> String {
        self.send("GET", &format!("{path}?"), "", "")
    }

    pub fn containers(&self) -> Vec<String> {
        let listing = self.send("GET", "/?comp=list", "", "");
        let names = listing.split("<Name>").skip(1);
        names
            .map(|rest| rest.split('<').next().unwrap().to_owned())
            .collect()
    }

    pub fn service_properties(&self) -> String {
        self.send("GET", "/?restype=service&comp=properties", "", "")
    }

    pub fn set_service_properties(&self, sections: &str) {
        let body = format!("<StorageServiceProperties>{sections}</StorageServiceProperties>");
        self.send("PUT", "/?restype=service&comp=properties", "", &body);
    }

    /// Gives the answer's body.
    fn send(&self, method: &str, target: &str, headers: &str, body: &str) -> String {
        let (host, sas, length) = (self.authority(), account_sas("rwdlc"), body.len());
        let mut stream = TcpStream::connect(host).unwrap();
        let request = format!(
            "{method} /devstoreaccount1{target}&{sas} HTTP/1.1\r\nhost: {host}\r\n{headers}\
             content-length: {length}\r\nconnection: close\r\n\r\n{body}"
        );
        stream.write_all(request.as_bytes()).unwrap();
        let mut answer = String::new();
        stream.read_to_string(&mut answer).unwrap();
        assert!(answer.starts_with("HTTP/1.1 20"), "{answer}");
        answer.split_once("\r\n\r\n").unwrap().1.to_owned()
    }
}

impl Drop for Serve {
    fn drop(&mut self) {
        let _ = self.child.kill();
        let _ = self.child.wait();
    }
}

//! As much of a shell as the manual's commands need, on every platform.

use std::io::{BufRead, BufReader};
use std::process::{Child, Command, Stdio};

use crate::support::{Ended, Folder};

/// Where the manual has an emulator. A server of the test's own takes its place.
const EMULATOR: &str = "http://127.0.0.1:10000/devstoreaccount1";

pub struct Shell {
    folder: Folder,
    server: Option<Server>,
}

impl Shell {
    pub fn new() -> Self {
        Self {
            folder: Folder::new(),
            server: None,
        }
    }

    pub fn read(&self, name: &str) -> String {
        self.folder.read(name)
    }

    pub fn write(&self, name: &str, text: &str) {
        std::fs::write(self.folder.path(name), text).unwrap();
    }

    pub fn run(&mut self, command: &str) -> Ended {
        if let Some((command, file)) = command.split_once(" > ") {
            let mut ended = self.run(command);
            self.write(file, &std::mem::take(&mut ended.text));
            return ended;
        }
        match command.split_once(' ') {
            Some(("cat", file)) => Ended {
                status: Some(0),
                text: self.read(file),
            },
            Some(("blobspec", arguments)) => {
                let mut arguments = arguments.replace('\'', "");
                if arguments.contains(EMULATOR) {
                    let server = self.server.get_or_insert_with(Server::start);
                    arguments = arguments.replace(EMULATOR, &server.url);
                }
                self.folder.blobspec(&arguments)
            }
            _ => panic!("the test cannot run `{command}`"),
        }
    }

    pub fn succeed(&mut self, command: &str) -> Result<(), String> {
        require_success(command, &self.run(command))
    }
}

pub fn require_success(command: &str, ended: &Ended) -> Result<(), String> {
    match ended.status {
        Some(0) => Ok(()),
        Some(status) => Err(format!("`{command}` exits with {status}:\n{}", ended.text)),
        None => Err(format!("`{command}` is killed:\n{}", ended.text)),
    }
}

struct Server {
    process: Child,
    url: String,
}

impl Server {
    fn start() -> Self {
        let mut command = Command::new(env!("CARGO_BIN_EXE_blobspec"));
        command.args(["serve", "--port", "0"]);
        let mut process = command.stdout(Stdio::piped()).spawn().unwrap();
        let output = BufReader::new(process.stdout.as_mut().unwrap());
        let url = output.lines().next().unwrap().unwrap();
        Self { process, url }
    }
}

impl Drop for Server {
    fn drop(&mut self) {
        self.process.kill().ok();
        self.process.wait().ok();
    }
}

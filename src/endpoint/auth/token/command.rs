//! Runs the user's token command, for a limited time.

use std::io::{self, Write};
use std::process::Stdio;
use std::time::Duration;

use tokio::io::{AsyncRead, AsyncReadExt};
use tokio::process::Command;

use crate::endpoint::auth::redact;

/// However short a time requests get, the az CLI may need this long.
const LEAST_LIMIT: Duration = Duration::from_secs(30);
const MAX_OUTPUT: u64 = 1 << 20;

#[derive(Clone, Debug)]
pub struct TokenCommand {
    line: String,
    limit: Duration,
}

impl TokenCommand {
    pub fn new(line: &str, timeout: Duration) -> Self {
        Self {
            line: line.to_owned(),
            limit: timeout.max(LEAST_LIMIT),
        }
    }

    /// On a thread of its own, since the caller may be inside a runtime or not.
    pub fn run_blocking(&self) -> Result<String, String> {
        let command = self.clone();
        let run = move || {
            let runtime = tokio::runtime::Builder::new_current_thread()
                .enable_all()
                .build();
            runtime.map_err(not_started)?.block_on(command.run())
        };
        let thread = std::thread::Builder::new().spawn(run);
        (thread.map_err(not_started)?.join())
            .unwrap_or_else(|_| Err("the token command failed".into()))
    }

    /// What it prints. Dropping the future ends the command.
    pub async fn run(self) -> Result<String, String> {
        let mut shell = shell(&self.line);
        // With our own standard error, a process that outlives the shell would keep our caller waiting.
        shell.stdout(Stdio::piped()).stderr(Stdio::piped());
        let child = shell.stdin(Stdio::null()).kill_on_drop(true).spawn();
        let mut child = child.map_err(not_started)?;
        let errors = tokio::spawn(pass_on(child.stderr.take()));
        let mut output = Vec::new();
        let finished = async {
            if let Some(stdout) = child.stdout.take() {
                stdout.take(MAX_OUTPUT).read_to_end(&mut output).await?;
            }
            let status = child.wait().await;
            // A process that the command left running may keep the pipe open.
            let _ = tokio::time::timeout(Duration::from_millis(200), errors).await;
            status
        };
        match tokio::time::timeout(self.limit, finished).await {
            Ok(Ok(status)) if status.success() => Ok(String::from_utf8_lossy(&output).into()),
            Ok(Ok(status)) => Err(format!("the token command failed ({status})")),
            Ok(Err(error)) => Err(format!("the token command failed: {error}")),
            Err(_) => Err(format!(
                "the token command did not finish within {} s; --timeout allows it more",
                self.limit.as_secs_f64()
            )),
        }
    }
}

async fn pass_on(stderr: Option<impl AsyncRead + Unpin>) -> Option<()> {
    let (mut stderr, mut buffer) = (stderr?, [0; 4096]);
    loop {
        let length = stderr.read(&mut buffer).await.ok().filter(|n| *n > 0)?;
        // The shell repeats a secret that was typed in the place of a command.
        let text = redact::message(&String::from_utf8_lossy(&buffer[..length]));
        let _ = io::stderr().write_all(text.as_bytes());
    }
}

fn not_started(error: io::Error) -> String {
    format!("the token command did not start: {error}")
}

#[cfg(not(windows))]
fn shell(command: &str) -> Command {
    let mut shell = Command::new("sh");
    shell.args(["-c", command]);
    shell
}

#[cfg(windows)]
fn shell(command: &str) -> Command {
    let mut shell = Command::new("cmd");
    shell.raw_arg(cmd_arguments(command));
    shell
}

/// cmd does not read the backslashes with which Rust escapes quotes. With /S it drops the outer two, and keeps the rest.
#[cfg(any(windows, test))]
fn cmd_arguments(command: &str) -> String {
    format!("/S /C \"{command}\"")
}

#[cfg(test)]
mod tests {
    use super::*;

    #[cfg(unix)]
    #[test]
    fn a_command_is_ended_at_its_limit() {
        let command = TokenCommand {
            line: "exec sleep 600".into(),
            limit: Duration::from_millis(100),
        };
        let error = command.run_blocking().unwrap_err();
        assert!(error.contains("did not finish within 0.1 s"), "{error}");
    }

    #[test]
    fn cmd_gets_a_commands_quotes_as_they_were_typed() {
        let command = r#""C:\Program Files\az.cmd" account get-access-token --query "accessToken""#;
        assert_eq!(
            cmd_arguments(command),
            r#"/S /C ""C:\Program Files\az.cmd" account get-access-token --query "accessToken"""#
        );
    }
}

//! `blobspec completions`

use std::process::ExitCode;

use clap::CommandFactory;

use super::{Cli, CommandError, output};

#[derive(Debug, clap::Args)]
pub struct Args {
    shell: clap_complete::Shell,
}

pub fn execute(args: &Args) -> Result<ExitCode, CommandError> {
    let mut script = Vec::new();
    clap_complete::generate(args.shell, &mut Cli::command(), "blobspec", &mut script);
    output::line(String::from_utf8(script)?);
    Ok(ExitCode::SUCCESS)
}

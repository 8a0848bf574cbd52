//! `blobspec check`

use std::path::PathBuf;
use std::process::ExitCode;

use super::CommandError;
use super::output;
use crate::suite::Suite;
use crate::support::words::counted;

#[derive(Debug, clap::Args)]
pub struct Args {
    /// Case and spec files, or folders of them [default: the embedded suite]
    #[arg(value_name = "PATH")]
    paths: Vec<PathBuf>,
}

pub fn execute(args: &Args) -> Result<ExitCode, CommandError> {
    let suite = Suite::load(&args.paths)?;
    suite.check_coverage()?;
    output::line(format_args!(
        "{}, and no problem",
        counted(suite.cases.len(), "case")
    ));
    Ok(ExitCode::SUCCESS)
}

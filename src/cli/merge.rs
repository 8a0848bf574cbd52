//! `blobspec merge`

use std::path::PathBuf;
use std::process::ExitCode;

use super::{CommandError, output};
use crate::report::formats::OutputFolder;
use crate::report::formats::{json, terminal};
use crate::report::merge::merge;

#[derive(Debug, clap::Args)]
pub struct Args {
    /// Each shard's report.json, or the folder that holds it
    #[arg(value_name = "REPORT", required = true)]
    reports: Vec<PathBuf>,
    /// The folder for the merged reports
    #[arg(long, value_name = "DIR")]
    out: PathBuf,
    /// Show every cause, feature and operation, and every case that is not green in full
    #[arg(long, short)]
    verbose: bool,
}

pub fn execute(args: &Args) -> Result<ExitCode, CommandError> {
    let report = merge(json::load_all(&args.reports)?)?;
    OutputFolder::prepare(&args.out)?.write(&report)?;
    output::line(terminal::render(&report, args.verbose)?);
    output::line(format_args!(
        "Reports: {}",
        args.out.join("report.html").display()
    ));
    Ok(if report.is_green() {
        ExitCode::SUCCESS
    } else {
        ExitCode::FAILURE
    })
}

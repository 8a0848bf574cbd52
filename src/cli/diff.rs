//! `blobspec diff`

use std::path::PathBuf;
use std::process::ExitCode;

use super::{CommandError, output};
use crate::report::diff::Comparison;
use crate::report::formats::json;

#[derive(Debug, clap::Args)]
pub struct Args {
    /// Two or more report.json files, or folders that hold one, the oldest first
    #[arg(value_name = "REPORT", required = true, num_args = 2..)]
    reports: Vec<PathBuf>,
    /// The folder for diff.html and diff.md, which show the runs side by side
    #[arg(long, value_name = "DIR")]
    out: Option<PathBuf>,
    /// A response header to leave out, such as a proxy's trace id; may be repeated
    #[arg(long = "ignore-header", value_name = "NAME")]
    ignored_headers: Vec<String>,
    /// Show every change
    #[arg(long, short)]
    verbose: bool,
}

pub fn execute(args: &Args) -> Result<ExitCode, CommandError> {
    let reports = json::load_all(&args.reports)?;
    let comparison = Comparison::new(&reports, &args.ignored_headers)?;
    if let Some(folder) = &args.out {
        comparison.write(folder)?;
    }
    output::line(comparison.terminal(args.verbose));
    if let Some(folder) = &args.out {
        output::line(format_args!(
            "Comparison: {}",
            folder.join("diff.html").display()
        ));
    }
    Ok(if comparison.is_empty() {
        ExitCode::SUCCESS
    } else {
        ExitCode::FAILURE
    })
}

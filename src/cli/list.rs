//! `blobspec list`

use std::process::ExitCode;

use super::suite_args::SuiteArgs;
use super::{CommandError, output};
use crate::support::secret::masked_in_data;

#[derive(Debug, clap::Args)]
pub struct Args {
    #[command(flatten)]
    suite: SuiteArgs,
}

/// Lists slow cases too, with their tags, so that one can see what there is to include.
pub fn execute(args: &Args) -> Result<ExitCode, CommandError> {
    let selection = args.suite.selection();
    let suite = selection.load(&args.suite.cases)?;
    let cases = selection.named(&suite)?;
    let width = cases
        .iter()
        .map(|case| case.id.len())
        .max()
        .unwrap_or(0)
        .min(64);
    let lines = cases.iter().map(|case| {
        let tags = if case.tags.is_empty() {
            String::new()
        } else {
            format!(" [{}]", case.tags.join(", "))
        };
        format!(
            "{:width$}  {}{tags}\n",
            case.id,
            case.title.replace(char::is_control, " ")
        )
    });
    output::line(masked_in_data(&lines.collect::<String>()));
    Ok(ExitCode::SUCCESS)
}

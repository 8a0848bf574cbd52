//! `blobspec import`

use std::collections::BTreeMap;
use std::path::PathBuf;
use std::process::ExitCode;

use super::{CommandError, output};
use crate::endpoint::auth::redact;
use crate::import::reason::Reason;
use crate::import::{Fate, Importer};
use crate::report::escape::printable;
use crate::support::words::counted;

const MOST_ERRORS_SHOWN: usize = 20;

#[derive(Debug, clap::Args)]
pub struct Args {
    /// Recordings, or folders of them: Azure SDK test-proxy JSON, VCR YAML or HAR
    #[arg(value_name = "PATH", required = true)]
    paths: Vec<PathBuf>,
    /// The folder for the case files
    #[arg(long, value_name = "DIR")]
    out: PathBuf,
    /// Also replace a recording's case if it was edited, or if 0.2.0 wrote it
    #[arg(long)]
    force: bool,
}

pub fn execute(args: &Args) -> Result<ExitCode, CommandError> {
    if let Some(missing) = args.paths.iter().find(|path| !path.exists()) {
        return Err(format!("there is no file or folder {}", missing.display()).into());
    }
    let unwritable = |error| format!("cannot write to {}: {error}", args.out.display());
    let open = if args.force {
        Importer::forced
    } else {
        Importer::new
    };
    let mut importer = open(&args.out).map_err(unwritable)?;
    let (mut list, mut reasons) = (String::new(), BTreeMap::<Reason, usize>::new());
    let (mut imported, mut edited, mut outdated, mut unreadable) = (0, 0, 0, 0);
    for path in &args.paths {
        let imports = importer.import(path, |file, fate| {
            let line = |text: &str| {
                printable(&redact::message(&format!("{}: {text}", file.display()))).into_owned()
            };
            match fate {
                Fate::Imported { beside } => {
                    imported += 1;
                    if let Some([new, old]) = beside {
                        output::note(line(&format!(
                            "its case is {new}, since 0.2.0 left a different {old}; remove that if it is this recording's"
                        )));
                    }
                }
                Fate::Edited { file, is_outdated: false } => {
                    edited += 1;
                    output::note(line(&format!("{file} was edited, and is kept; --force replaces it")));
                }
                Fate::Edited { file, is_outdated: true } => {
                    outdated += 1;
                    output::error(line(&format!(
                        "{file} is out of date, but was edited, and is kept; --force discards the edits"
                    )));
                }
                Fate::LeftOut(left_out) => {
                    *reasons.entry(left_out.reason).or_default() += 1;
                    list += &(line(&left_out.to_string()) + "\n");
                }
                Fate::Unreadable(problem) => {
                    unreadable += 1;
                    if unreadable <= MOST_ERRORS_SHOWN {
                        output::error(line(&problem));
                    }
                    list += &(line(&problem) + "\n");
                }
            }
            Ok(())
        });
        imports.map_err(unwritable)?;
    }
    let found = imported + edited + outdated + unreadable + reasons.values().sum::<usize>();
    if found == 0 {
        return Err("no recording was found; name test-proxy JSON, VCR YAML or HAR files".into());
    }
    let list_path = args.out.join(importer.finish(&list).map_err(unwritable)?);
    output::line(format_args!(
        "Imported {imported} of {} into {}",
        counted(found, "recording"),
        args.out.display()
    ));
    if !list.is_empty() {
        output::line(format_args!(
            "Left out, and listed in {}:",
            list_path.display()
        ));
    }
    let counts = reasons
        .iter()
        .map(|(reason, count)| (*count, reason.to_string()));
    let mut counts: Vec<_> = counts
        .chain([(unreadable, "cannot be read".into())])
        .filter(|(count, _)| *count > 0)
        .collect();
    counts.sort_by_key(|(count, _)| std::cmp::Reverse(*count));
    for (count, reason) in counts {
        output::line(format_args!("{count:7}  {reason}"));
    }
    let has_failed = unreadable + outdated > 0 || imported + edited == 0;
    Ok(ExitCode::from(u8::from(has_failed)))
}

//! The command line: arguments and terminal output, one file to a command.

mod baseline_args;
mod builtin_args;
mod check;
mod clean;
mod completions;
mod coverage;
mod diff;
mod dry_run;
#[cfg(feature = "builtin")]
mod explore;
mod fail_fast;
mod import;
mod list;
mod merge;
mod output;
mod rerun;
mod run;
mod schema;
#[cfg(feature = "builtin")]
mod serve;
mod show;
mod suite_args;
mod target_args;
mod visit;

use std::process::ExitCode;

use clap::{ArgMatches, CommandFactory, FromArgMatches, Parser, Subcommand};
use secrecy::SecretString;

use crate::support::secret;

/// Why a command could not do its work. The exit status is 2.
type CommandError = Box<dyn std::error::Error>;

/// Conformance tests for the Azure Blob Storage REST API
#[derive(Debug, Parser)]
#[command(name = "blobspec", version)]
struct Cli {
    #[command(subcommand)]
    command: Command,
}

#[derive(Debug, Subcommand)]
enum Command {
    /// Run cases against an endpoint, and report the differences
    Run(Box<run::Args>),
    /// Look for faults between operations, with random sequences of requests
    #[cfg(feature = "builtin")]
    Explore(Box<explore::Args>),
    /// Compare runs: changed outcomes and changed responses
    Diff(diff::Args),
    /// Join the reports of a sharded run
    Merge(merge::Args),
    /// Turn recorded traffic into case files
    Import(import::Args),
    /// List the cases
    List(list::Args),
    /// Print what a case sends and expects, or what it takes to implement an operation
    Show(show::Args),
    /// Validate case and spec files, with no request
    Check(check::Args),
    /// Show each rule with its cases and its evidence
    Coverage(coverage::Args),
    /// Print a JSON Schema of case and spec files, for editors
    Schema,
    /// Remove the containers that a killed run left
    Clean(Box<clean::Args>),
    /// Print a shell's completion script
    Completions(completions::Args),
    /// Serve the built-in endpoint on 127.0.0.1
    #[cfg(feature = "builtin")]
    Serve(serve::Args),
}

pub fn main() -> ExitCode {
    let checked = execute().and_then(|status| Ok(output::check().map(|()| status)?));
    checked.unwrap_or_else(|refusal| {
        output::error(refusal);
        ExitCode::from(2)
    })
}

fn execute() -> Result<ExitCode, CommandError> {
    let mut parser = Cli::command();
    let matches = match parser.try_get_matches_from_mut(std::env::args_os()) {
        Ok(matches) => matches,
        Err(error) if error.use_stderr() => {
            output::note(error.render().ansi().to_string().trim_end());
            return Ok(ExitCode::from(2));
        }
        Err(help) => {
            output::line(help.render().ansi());
            return Ok(ExitCode::SUCCESS);
        }
    };
    refuse_misplaced_secrets(&parser, &matches)?;
    match Cli::from_arg_matches(&matches)?.command {
        Command::Run(args) => run::execute(&args),
        #[cfg(feature = "builtin")]
        Command::Explore(args) => explore::execute(&args),
        Command::Diff(args) => diff::execute(&args),
        Command::Merge(args) => merge::execute(&args),
        Command::Import(args) => import::execute(&args),
        Command::List(args) => list::execute(&args),
        Command::Show(args) => show::execute(&args),
        Command::Check(args) => check::execute(&args),
        Command::Coverage(args) => coverage::execute(&args),
        Command::Schema => schema::execute(),
        Command::Clean(args) => clean::execute(&args),
        Command::Completions(args) => completions::execute(&args),
        #[cfg(feature = "builtin")]
        Command::Serve(args) => serve::execute(&args),
    }
}

/// Any argument but a credential may be shown, stored in a report or sent.
fn refuse_misplaced_secrets(command: &clap::Command, matches: &ArgMatches) -> Result<(), String> {
    for argument in command.get_arguments() {
        let id = argument.get_id().as_str();
        if id == "token_command" || matches.try_get_one::<SecretString>(id).is_ok() {
            continue;
        }
        for value in matches.try_get_raw(id).into_iter().flatten().flatten() {
            secret::refuse(&format!("`{argument}`"), &value.to_string_lossy())?;
        }
    }
    let inner = matches.subcommand();
    let inner = inner.and_then(|(name, matches)| Some((command.find_subcommand(name)?, matches)));
    inner.map_or(Ok(()), |(command, matches)| {
        refuse_misplaced_secrets(command, matches)
    })
}

/// One thread is enough for requests, and costs the least CPU.
fn runtime() -> std::io::Result<tokio::runtime::Runtime> {
    tokio::runtime::Builder::new_current_thread()
        .enable_all()
        .build()
}

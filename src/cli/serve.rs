//! `blobspec serve`

use std::path::PathBuf;
use std::process::ExitCode;

use super::builtin_args::BuiltinArgs;
use super::{CommandError, output};
use crate::builtin::{BEARER_TOKEN, ENCRYPTION_SCOPE, Options};
use crate::loopback;
use crate::protocol::profile::Profile;
use crate::suite::template::units;
use crate::support::signal::Interrupts;

#[derive(Debug, clap::Args)]
pub struct Args {
    /// 0 picks a free port
    #[arg(long, value_name = "N", default_value_t = 10_000)]
    port: u16,
    /// Where to write the CA's certificate with --https, for clients to trust
    #[arg(
        long,
        value_name = "FILE",
        requires = "https",
        default_value = "blobspec-ca.pem"
    )]
    ca_out: PathBuf,
    /// The kind of account
    #[arg(long, default_value = "standard")]
    profile: Profile,
    #[command(flatten)]
    account: BuiltinArgs,
    /// The most that it stores, such as 512MiB [default: 2GiB]
    #[arg(long, value_name = "SIZE", value_parser = units::size)]
    memory_limit: Option<u64>,
}

pub fn execute(args: &Args) -> Result<ExitCode, CommandError> {
    let defaults = args.account.options(args.profile);
    let options = Options {
        port: args.port,
        memory_limit: args.memory_limit.unwrap_or(defaults.memory_limit),
        ..defaults
    };
    let server = loopback::start(&options).map_err(|error| {
        format!(
            "{error}; choose a port other than {} with --port",
            args.port
        )
    })?;
    if let Some(pem) = server.ca_pem() {
        std::fs::write(&args.ca_out, pem)
            .map_err(|error| format!("cannot write {}: {error}", args.ca_out.display()))?;
    }
    super::runtime()?.block_on(async {
        let mut interrupts = Interrupts::listen()?;
        output::line(server.url());
        output::line(format_args!("Key: the published emulator key\nBearer token: {BEARER_TOKEN}\nEncryption scope: {ENCRYPTION_SCOPE}"));
        if args.account.https {
            output::line(format_args!("CA certificate: {}", args.ca_out.display()));
        }
        output::check()?;
        interrupts.next().await;
        Ok(ExitCode::SUCCESS)
    })
}

//! Starts the built-in endpoint as a target.

use crate::builtin::{self, Options, Server};
use crate::endpoint::TargetError;
use crate::endpoint::config::Config;
use crate::endpoint::preflight::capabilities::{Capabilities, SoftDelete};
use crate::protocol::profile::Profile;
use crate::protocol::version::ApiVersion;
use crate::report::model::CaseResult;
use crate::runner::{self, Runner};
use crate::suite::Suite;
use crate::suite::case::Case;
use crate::suite::case::needs::Capability;

/// The tag of the cases that need version-level immutability.
const IMMUTABLE_STORAGE: &str = "immutable-storage";

pub fn start(options: &Options) -> Result<Server, TargetError> {
    Server::start(options)
        .map_err(|error| TargetError(format!("the built-in endpoint did not start: {error}")))
}

/// With every credential that the endpoint takes.
pub fn config(server: &Server) -> Config {
    Config {
        endpoint: Some(server.url().into()),
        key: Some(crate::protocol::account::EMULATOR_KEY.into()),
        token: Some(builtin::BEARER_TOKEN.into()),
        ca_pem: server.ca_pem().map(str::to_owned),
        encryption_scope: Some(builtin::ENCRYPTION_SCOPE.to_owned()),
        ..Config::default()
    }
}

fn profile_for(case: &Case) -> Profile {
    let needs = |capability| case.needs.has(capability);
    match (
        needs(Capability::PremiumBlock),
        needs(Capability::Hierarchical),
    ) {
        (true, true) => Profile::BlockBlobHierarchical,
        (true, false) => Profile::BlockBlob,
        (false, true) => Profile::Hierarchical,
        _ if needs(Capability::Premium) => Profile::Premium,
        _ => Profile::Standard,
    }
}

/// The kind of endpoint on which the case is not skipped.
pub fn options_for(case: &Case) -> Options {
    let immutable_storage = case.has_tag(IMMUTABLE_STORAGE);
    let is_version = |name: &String| name.ends_with(".version_id");
    Options {
        https: case.needs.has(Capability::Https),
        kind: profile_for(case),
        zone_redundant: case.needs.has(Capability::ZoneRedundant),
        soft_delete: case.needs.has(Capability::SoftDelete),
        versioning: immutable_storage || case.variables.iter().any(is_version),
        immutable_storage,
        ..Options::default()
    }
}

pub fn capabilities_for(case: &Case) -> Capabilities {
    let options = options_for(case);
    Capabilities {
        profile: profile_for(case),
        is_zone_redundant: options.zone_redundant,
        soft_delete: match options.soft_delete {
            true => SoftDelete::On,
            false => SoftDelete::Off,
        },
        is_https: options.https,
        has_key: true,
        has_token: true,
        signs_sas: true,
        has_encryption_scope: true,
        ..Capabilities::default()
    }
}

/// The arguments with which `blobspec run` starts that kind of endpoint.
pub fn arguments_for(case: &Case) -> Vec<String> {
    let options = options_for(case);
    let profile = format!("--profile={}", profile_for(case).name());
    let flags = [
        ("--builtin", true),
        ("--https", options.https),
        ("--versioning", options.versioning),
        ("--immutable-storage", options.immutable_storage),
        ("--soft-delete", options.soft_delete),
        ("--zone-redundant", options.zone_redundant),
        (&profile, options.kind != Profile::Standard),
    ];
    flags
        .into_iter()
        .filter(|(_, is_set)| *is_set)
        .map(|(flag, _)| flag.to_owned())
        .collect()
}

/// Runs a case on an endpoint of its own, whose clock jumps in place of each wait.
pub async fn run_alone(
    suite: &Suite,
    case: &Case,
    version: ApiVersion,
) -> Result<CaseResult, TargetError> {
    run_on(&start(&options_for(case))?, suite, case, version).await
}

/// `server` is the case's alone, and of the kind that [`options_for`] gives.
pub async fn run_on(
    server: &Server,
    suite: &Suite,
    case: &Case,
    version: ApiVersion,
) -> Result<CaseResult, TargetError> {
    let model = server.model();
    let mut target = config(server).build()?;
    target.capabilities = capabilities_for(case);
    let options = runner::Options {
        advance_clock: Some(Box::new(move |time| model.advance_clock(time))),
        ..runner::Options::default()
    };
    Ok(Runner::new(target, suite.specs.clone(), options)
        .run_case(case, version)
        .await)
}
